format: 1
topic: ped
title: The fluid group
source: {document: Directive 2014/68/EU, clause: Article 13(1), checked: primary}
valid_from: 2016-07-19

facts:
  ped.stated_hazard: {label: hazard by the given statements, values: &hazards [other, flammable_3, group_1], show: never}
  ped.listed_hazard: {label: hazard by the listed statements, values: *hazards, show: never}
  ped.hazard: {label: hazard class, values: *hazards, show: never}
  ped.flash_low: {label: flash point, unit: C, show: never}
  ped.flash_high: {label: highest possible flash point, unit: C, show: never}
  ped.fluid_group: {label: group by Article 13, values: [1, 2], reason: true, show: never}
  ped.stated_group: {label: stated group, values: [1, 2], show: never}
  ped.stated_unstable: {label: unstable by its statements, type: flag, show: never}
  ped.listed_unstable: {label: unstable by its listed statements, type: flag, show: never}
  ped.unstable: {label: unstable gas, type: flag, show: never}
  ped.implied_fluid: {label: the fluid follows from the kind or use, type: flag, show: never}

rules:
  - id: ped.stated-hazard
    title: The hazard classes of Article 13, by the given H-codes
    source: &codes
      clause: Article 13(1)(a)
      checked: secondary
      note: The classes were read in the directive, which gives no H-codes. Those are from Regulation 1272/2008.
    when: {hazard_statements: given}
    hit: first
    columns: [hazard_statements, "-> ped.stated_hazard"]
    rows: &classes
      - ["H200, H201, H202, H203, H204, H205", group_1]  # (i) explosives
      - ["H220, H221, H230, H231, H232", group_1]        # (ii) flammable gases
      - [H270, group_1]                                  # (iii) oxidising gases
      - ["H224, H225", group_1]                          # (iv) flammable liquids 1 and 2
      - [H228, group_1]                                  # (vi) flammable solids
      - ["H240, H241, H242", group_1]                    # (vii), (xiii) self-reactive, organic peroxides
      - [H250, group_1]                                  # (viii), (ix) pyrophoric
      - ["H260, H261", group_1]                          # (x) flammable gas with water
      - ["H271, H272", group_1]                          # (xi), (xii) oxidising liquids and solids
      - ["H300, H310, H330, H331", group_1]              # (xiv) to (xvi) acute toxicity
      - [H370, group_1]                                  # (xvii) organ toxicity, single exposure
      - ["H226, H227", flammable_3]                      # (v) only above the flash point
      - ["-", other]
    examples:
      - columns: [hazard_statements, "-> ped.stated_hazard"]
        rows: &class_examples
          - [H201, group_1]
          - [[H280, H221], group_1]
          - [H270, group_1]
          - [H225, group_1]
          - [H228, group_1]
          - [H242, group_1]
          - [H250, group_1]
          - [H261, group_1]
          - [H272, group_1]
          - [H331, group_1]
          - [[H226, H370], group_1]
          - [H226, flammable_3]
          - [[H301, H311, H332, H314, H350, H371], other]
          - [[], other]

  - id: ped.listed-hazard
    title: The hazard classes of Article 13, by the fluid table's H-codes
    source: *codes
    when: {fluid.statements: given}
    hit: first
    columns: [fluid.statements, "-> ped.listed_hazard"]
    rows: *classes
    examples:
      - columns: [fluid.statements, "-> ped.listed_hazard"]
        rows: *class_examples

  - id: ped.hazard
    title: The worse of the given and the listed hazard
    derive: ped.hazard
    formula: max(ped.stated_hazard, ped.listed_hazard)
    examples:
      - {given: {fluid: water, hazard_statements: H330}, expect: {ped.hazard: group_1}}
      - {given: {fluid: additive X}, expect: {ped.hazard: none}}

  - id: ped.flash-point
    title: A given flash point stands before a listed one, unless it is above all that the fluid can have
    hit: first
    columns: [flash_point, fluid.flash_point, "-> ped.flash_low", "-> ped.flash_high"]
    rows:
      - [given, given, &lower "=min(flash_point, first(fluid.flash_point_max, fluid.flash_point))", *lower]
      - [given, "-", =flash_point, =flash_point]
      - ["-", given, =fluid.flash_point, "=first(fluid.flash_point_max, fluid.flash_point)"]
      - ["-", "-", none, none]
    examples:
      - columns: [flash_point, fluid.flash_point, fluid.flash_point_max, "-> ped.flash_low", "-> ped.flash_high"]
        rows:
          - [70, 55, 100, 70, 70]
          - [100, 30, none, 30, 30]
          - [100, none, none, 100, 100]
          - ["-", 55, 100, 55, 100]
          - ["-", 55, none, 55, 55]
          - ["-", none, none, none, none]

  - id: ped.flash-contradicted
    title: The given flash point agrees with the fluid
    when: {flash_point: given, ped.flash_high: "< flash_point"}
    note: The flash point is given as {flash_point}, but {fluid} has {ped.flash_high} at most. The lower stands.
    examples:
      - given: {fluid: oil, fluid.flash_point: 30, fluid.flash_point_max: none}
        columns: [flash_point, "-> verdict"]
        rows: [[30, none], [31, note]]

  - id: ped.fluid-group
    title: Group 1 by hazard class, or by TS above the flash point
    source: {note: The 93 °C is where GHS category 4 of flammable liquids ends. It was read in guides to the GHS.}
    hit: first
    columns: [ped.hazard, fluid.group, ts_max, ped.flash_low, fluid, "-> ped.fluid_group", why, checked]
    rows:
      - [group_1, "-", "-", "-", "-", 1, Its hazard class puts it in group 1., "-"]
      - ["-", 1, "-", "-", given, 1, It is listed in group 1., "-"]
      - ["-", "-", "> ped.flash_high", "-", "-", 1, "TS is above its flash point ({ped.flash_high}): group 1.", "-"]
      - ["-", "-", "> ped.flash_low", "-", "-", =ask(flash_point), "-", "-"]
      - [flammable_3, "-", "> 93", not(given), "-", 1, "TS is above any flash point of its class: group 1.", secondary]
      - [flammable_3, "-", "-", not(given), "-", =ask(flash_point), "-", "-"]
      - [not(given), "-", "-", "-", not(given), "=ask(fluid, group)", "-", "-"]
      - [not(given), not(given), "-", "-", "-", =ask(group), "-", "-"]
      - ["-", "-", "-", given, "-", 2, "TS is not above its flash point ({ped.flash_low}): group 2.", "-"]
      - [not(given), "-", "-", "-", "-", 2, It is listed in group 2., "-"]
      - ["-", "-", "-", "-", "-", 2, "It has no hazard class of Article 13: group 2.", "-"]
    examples:
      - columns: [fluid, hazard_statements, flash_point, ts_max, "-> ped.fluid_group"]
        rows:
          - [water, "-", "-", "-", 2]
          - ["-", H225, "-", "-", 1]
          - ["-", H226, 40, 40, 2]
          - ["-", H226, 40, 40.1, 1]
          - ["-", H226, 40, "-", unknown]
          - ["-", H226, "-", 93, unknown]
          - ["-", H226, "-", 93.1, 1]
          - ["-", H314, "-", 20, 2]
          - [additive X, "-", 180, 181, 1]
          - [additive X, "-", 180, 180, unknown]
          - [additive X, "-", "-", 20, unknown]
      - given: {fluid: oil, fluid.family: liquid, fluid.flash_point: 110, fluid.flash_point_max: 230, fluid.statements: [], fluid.group: none}
        columns: [ts_max, "-> ped.fluid_group"]
        rows: [[110, 2], [110.1, unknown], [230, unknown], [230.1, 1]]
      - {given: {fluid: additive X}, columns: [fluid.group, "-> ped.fluid_group"], rows: [[1, 1], [2, 2]]}

  - id: ped.implied-fluid
    title: Equipment whose fluid goes without saying
    source: {clause: Article 4(1)(a)(i) and (b)}
    when: {fluid: not(given), group: not(given), hazard_statements: not(given), flash_point: not(given)}
    hit: first
    columns: [use, kind, raises_steam, ts_max, "-> ped.implied_fluid"]
    rows:
      - [not(general), "-", "-", "-", yes]
      - ["-", fired, given, "-", =raises_steam]
      - ["-", fired, "-", not(given), yes]
      - ["-", fired, "-", "> 110", yes]
      - ["-", "-", "-", "-", no]
    examples:
      - columns: [kind, use, fluid, "-> ped.implied_fluid"]
        rows:
          - [fired, "-", "-", yes]
          - [vessel, extinguisher, "-", yes]
          - [vessel, "-", "-", no]
          - [fired, "-", thermal oil, none]
      - given: {kind: fired}
        columns: [raises_steam, ts_max, "-> ped.implied_fluid"]
        rows: [[no, 300, no], ["-", 110, no], ["-", 110.1, yes]]

  - id: ped.taken-as-group-2
    title: A special use with no fluid named
    source: {clause: Article 4(1)(a)(i) and (b)}
    when: {ped.implied_fluid: yes, use: not(general)}
    assume: With no fluid named, an extinguisher, a breathing bottle, a cooker or a warm-water boiler holds one of group 2.
    examples:
      - {given: {kind: vessel, use: breathing_bottle}, expect: {verdict: assume}}
      - {given: {kind: vessel, use: breathing_bottle, fluid: oxygen}, expect: {verdict: none}}

  - id: ped.stated-group
    title: A group that is not stated is not waited for
    when: {group: given}
    derive: ped.stated_group
    formula: group
    examples:
      - {given: {group: 1}, expect: {ped.stated_group: 1}}
      - {given: {fluid: water}, expect: {ped.stated_group: none}}

  - id: ped.group
    title: The group that is used
    hit: first
    columns: [ped.stated_group, ped.fluid_group, ped.implied_fluid, "-> ped.group", why]
    rows:
      - [1, "-", "-", 1, "It is in group 1, as stated."]
      - ["-", given, "-", =ped.fluid_group, "-"]
      - [2, "-", "-", 2, "It is in group 2, as stated."]
      - ["-", "-", yes, 2, "No fluid is named, and it is taken to be in group 2."]
      - ["-", "-", "-", =ped.fluid_group, "-"]
    examples:
      - given: {kind: vessel}
        columns: [fluid, hazard_statements, group, "-> ped.group"]
        rows:
          - [water, "-", "-", 2]
          - [water, "-", 1, 1]
          - ["-", H220, 2, 1]
          - ["-", H226, 2, 2]
          - ["-", H226, "-", unknown]
          - [additive X, "-", 1, 1]
          - [additive X, "-", "-", unknown]
          - ["-", "-", "-", unknown]
      - {given: {kind: fired}, expect: {ped.group: 2}}
      - {given: {kind: vessel, fluid: additive X, flash_point: 100, ts_max: 50}, expect: {ped.group: unknown}}

  - id: ped.group-contradicted
    title: The stated group agrees with the fluid
    when: {group: given, ped.fluid_group: given}
    require: group == ped.fluid_group
    note: The group is given as {group}, but Article 13 puts the fluid in group {ped.fluid_group}. The stricter, group 1, stands.
    examples:
      - columns: [hazard_statements, group, "-> verdict"]
        rows: [[H220, 2, note], [H280, 1, note], [H220, 1, pass], ["-", 2, none]]

  - id: ped.group-unconfirmed
    title: A stated group 2 for a fluid that can burn
    when: >-
      given(group) and group == 2 and not given(ped.fluid_group)
      and (given(ped.hazard) or (given(ped.flash_low) and not (given(ts_max) and given(flash_point))))
    note: >-
      The fluid is taken as group 2, as stated. That holds only while TS is not above its flash point. Give ts_max and
      flash_point to confirm it.
    examples:
      - {given: {hazard_statements: H226, group: 2}, expect: {verdict: note}}
      - {given: {hazard_statements: H226, group: 2, flash_point: 40, ts_max: 30}, expect: {verdict: none}}

  - id: ped.no-flash-point
    title: A fluid known only by its hazard statements
    when: >-
      given(ped.fluid_group) and ped.fluid_group == 2 and not given(fluid.group) and not given(ped.flash_low)
      and (not given(fluid.statements) or first(fluid.own, false))
    assume: A fluid that is given by hazard statements alone has no flash point below TS.
    examples:
      - {given: {hazard_statements: H314}, expect: {verdict: assume}}
      - {given: {fluid: additive X, fluid.statements: H314, fluid.own: yes}, expect: {verdict: assume}}
      - {given: {fluid: water}, expect: {verdict: none}}
      - {given: {hazard_statements: H314, flash_point: 200, ts_max: 20}, expect: {verdict: none}}

  - id: ped.stated-unstable
    title: Chemically unstable gases, by H-code
    source: {document: PED guidelines, clause: B-21, checked: secondary, note: Some unstable gases have neither code.}
    when: {hazard_statements: given}
    hit: first
    columns: [hazard_statements, "-> ped.stated_unstable"]
    rows: &unstable_codes [["H230, H231", yes], ["-", no]]
    examples:
      - columns: [hazard_statements, "-> ped.stated_unstable"]
        rows: [[[H220, H230], yes], [H220, no]]

  - id: ped.listed-unstable
    title: Chemically unstable gases, by the H-codes of the fluid table or of your own fluids
    source: {document: PED guidelines, clause: B-21, checked: secondary, note: Some unstable gases have neither code.}
    when: {fluid.statements: given}
    hit: first
    columns: [fluid.statements, "-> ped.listed_unstable"]
    rows: *unstable_codes
    examples:
      - columns: [fluid.statements, "-> ped.listed_unstable"]
        rows: [[[H220, H231], yes], [H220, no]]

  - id: ped.unstable
    title: A gas that its H-codes or the fluid table show to be unstable
    source: {clause: "Annex II, Tables 1 and 6"}
    derive: ped.unstable
    formula: first(fluid.unstable, false) or first(ped.stated_unstable, false) or first(ped.listed_unstable, false)
    examples:
      - columns: [hazard_statements, fluid.unstable, "-> ped.unstable"]
        rows: [[H231, none, yes], [H220, yes, yes], ["-", none, no]]
