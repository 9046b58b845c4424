format: 1
topic: ped
title: The exclusions, as the user declares them
source: {document: Directive 2014/68/EU, clause: Article 1(2), checked: primary}
valid_from: 2016-07-19

facts:
  ped.held: {label: the exclusion holds for this row, type: flag, reason: true, show: never}
  ped.size_covered: {label: what the exclusion asks of the size, type: text, show: never}
  ped.refusal: {label: why the exclusion does not hold, type: text, show: never}
  ped.kept: {label: not excluded, type: flag, show: never}
  ped.others_kept: {label: another chamber or fluid is not excluded, type: flag, show: never}
  ped.excluded: {label: excluded, type: flag, reason: true, show: never}

rules:
  - id: ped.claim
    title: The exclusion that is declared, if any
    when: {exclusion: not(not_excluded)}
    derive: ped.claim
    formula: exclusion
    examples: [{columns: [exclusion, "-> ped.claim"], rows: [[s, transport], ["-", none]]}]

  - id: ped.exclusion
    title: Whether the declared exclusion holds at the item's size
    when: given(ped.claim) and most(ped.whole) > 'outside' and not ped.misfit
    why: "Excluded as declared ({ped.claim})."
    hit: first
    columns:
      [ped.claim, ped.whole, simple.made_so, simple.sized, kind, ps, volume, ped.ps_v, "-> ped.held", clause, checked, why,
       "-> ped.size_covered"]
    rows:
      - [other_directive, "<= I", "-", "-", "-", "-", "-", "-", yes, &f Article 1(2)(f), "-",
         "It is no higher than category I and is declared to be under another directive, so it is excluded.", none]
      - [other_directive, "-", "-", "-", "-", "-", "-", "-", no, *f, "-",
         "Above category I, another directive does not exclude it.", none]
      - [simple_vessel, "-", yes, yes, "-", "-", "-", "-", yes, &c Article 1(2)(c), "-", "-", none]
      - [simple_vessel, "-", "-", "-", "-", "-", "-", "-", no, *c, "-", &beyond It is beyond the exclusion's limits.,
         "A simple pressure vessel has at most 30 bar and 10,000 bar·L, and works from -50 °C to 300 °C in non-alloy steel or
         to 100 °C in aluminium."]
      - [aerosol, "-", "-", "-", "-", "-", "[0.05..1]", "-", yes, &d Article 1(2)(d), secondary, "-", none]
      - [aerosol, "-", "-", "-", "-", "-", "-", "-", no, *d, secondary, *beyond,
         Directive 75/324/EEC covers only dispensers of 50 mL to 1 L.]
      - [drink_vessel, "-", "-", "-", vessel, "<= 7", "-", "<= 500", yes, &r Article 1(2)(r), "-", "-", none]
      - [drink_vessel, "-", "-", "-", "-", "-", "-", "-", no, *r, "-", *beyond,
         Only drink vessels up to 7 bar and 500 bar·L are excluded.]
      # The directive gives no size for a radiator. This one is chosen far above any.
      - [heating_system, "-", "-", "-", vessel, "-", "> 500", "-", no, Article 1(2)(t), unverified, *beyond,
         "Point (t) names only radiators and pipes, and a vessel of over 500 L is taken to be a tank."]
      - [liquid_tank, "-", "-", "-", "-", "> ped.tank_ps", "-", "-", no, Article 1(2)(u), unverified,
         "With 0.5 bar of gas above it, a liquid {ped.tank_height} high explains a PS of {ped.tank_ps} at most.",
         "Point (u) allows 0.5 bar of gas above the liquid, and the liquid's head does not explain the rest of PS. For a tank
         that is more than ten diameters tall, give its height."]
      - ["-", "-", "-", "-", "-", "-", "-", "-", yes, "-", "-", "-", none]
    examples:
      - given: {kind: vessel, fluid: air}
        columns: [exclusion, ps, volume, "-> ped.held"]
        rows:
          - [f, 10, 20, yes]
          - [f, 10, 20.001, no]
          - [f, 10, "-", unknown]
          - [f, 0.5, 20, none]
          - [c, 30, 100, yes]
          - [c, 31, 100, no]
          - [d, 10, 0.0499, no]
          - [d, 10, 0.05, yes]
          - [d, 10, 1, yes]
          - [d, 10, 1.001, no]
          - [r, 7, 50, none]
          - [transport, "-", "-", yes]
          - ["-", 10, 20, none]
      - given: {kind: vessel, fluid: water, ts_max: 20}
        columns: [exclusion, ps, volume, "-> ped.held"]
        rows:
          - [r, 7, 50, yes]
          - [r, 7.001, 50, no]
          - [r, 5, 100, yes]
          - [r, 5, 100.001, no]
          - [t, 6, 500, yes]
          - [t, 6, 500.1, no]
          - [u, 1.5, 1000, yes]
          - [u, 1.501, 1000, no]

  - id: ped.kept
    title: A chamber or a fluid that no exclusion takes out
    when: {ped.item: given}
    derive: ped.kept
    formula: ped.own_category >= 'SEP' and not (given(ped.claim) and not ped.misfit and ped.held)
    examples:
      - given: {ped.item: 1}
        columns: [ped.own_category, exclusion, "-> ped.kept"]
        rows: [[II, transport, no], [II, "-", yes], [SEP, "-", yes], [outside, "-", no]]
      - {given: {ped.item: 1, ped.own_category: II, exclusion: transport, ped.misfit: unknown}, expect: {ped.kept: unknown}}

  - id: ped.others-kept
    title: Whether another chamber or fluid is not excluded
    when: {ped.item: given}
    derive: ped.others_kept
    highest_of: ped.kept
    per: ped.item
    without_own: true
    examples:
      - {given: {ped.item: 1, ped.kept: yes}, expect: {ped.others_kept: none}}

  - id: ped.excluded
    title: A vessel is excluded as a whole or not at all
    when: {ped.claim: given}
    hit: first
    columns: [ped.misfit, ped.others_kept, "-> ped.excluded", why]
    rows:
      - [yes, "-", no, The declared exclusion is for other equipment or another fluid.]
      - ["-", yes, no, The exclusion does not hold for all its chambers and fluids.]
      - ["-", "-", =ped.held, "-"]
    examples:
      - given: {exclusion: transport, ped.held: yes}
        columns: [ped.misfit, ped.others_kept, "-> ped.excluded"]
        rows: [[yes, none, no], [none, yes, no], [no, no, yes]]

  - id: ped.refusal
    title: Why a declared exclusion does not hold
    when: {ped.excluded: no}
    hit: first
    columns: [ped.wrong_equipment, ped.wrong_fluid, ped.size_covered, "-> ped.refusal"]
    rows:
      - [yes, "-", "-", =ped.equipment_covered]
      - ["-", yes, "-", =ped.fluid_covered]
      - ["-", "-", given, =ped.size_covered]
      - ["-", "-", "-", It must hold for every chamber and every fluid of the item.]
    examples:
      - given: {fluid: water, ts_max: 20, ps: 8, volume: 50, exclusion: r}
        columns: [kind, "-> ped.refusal"]
        rows: [[piping, It is only for vessels.], [vessel, Only drink vessels up to 7 bar and 500 bar·L are excluded.]]

  - id: ped.category
    title: The category, after the exclusions
    source: {clause: Article 1 and Annex II, checked: secondary}
    hit: first
    columns: [ped.excluded, ped.claim, ped.held, "-> ped.category", clause, checked]
    rows:
      - [yes, "-", "-", excluded, Article 1(2), primary]
      - ["-", other_directive, no, "=max(ped.whole, 'II')", "-", "-"]  # the same, but tells what an unknown one can be
      - [no, "-", "-", =ped.whole, "-", "-"]  # the same, but its reason says why the exclusion does not hold
      - ["-", "-", "-", =ped.whole, "-", "-"]
    examples:
      - given: {kind: vessel, fluid: air, ps: 10}
        columns: [exclusion, volume, "-> ped.category", "-> ped.category_min"]
        rows: [[f, 20, excluded, excluded], [f, 50, II, II], [f, "-", unknown, excluded], ["-", 20, I, I]]

  - id: ped.exclusion-limits
    title: A declared exclusion holds
    when: {ped.claim: not(other_directive), ped.excluded: given, ped.category_max: ">= excluded"}
    require: {ped.excluded: yes}
    fail: >-
      The exclusion '{ped.claim}' is declared, but the item's data do not meet its terms. {ped.refusal} Remove the exclusion,
      or correct the data.
    examples:
      - given: {kind: vessel, fluid: water, ts_max: 20, volume: 50, exclusion: r}
        columns: [ps, "-> verdict"]
        rows: [[7, pass], [8, fail], [0.5, none]]

  - id: ped.pipeline-station
    title: Standard equipment in a pipeline's stations stays in
    source: {clause: Article 1(2)(a)}
    when: {ped.claim: pipeline, kind: not(piping)}
    note: The exclusion of pipelines does not cover standard equipment, as in pressure reduction or compression stations.
    examples:
      - {given: {exclusion: a, kind: vessel}, expect: {verdict: note}}
      - {given: {exclusion: a, kind: piping}, expect: {verdict: none}}

  - id: ped.above-category-i
    title: Another directive excludes only up to category I
    source: {clause: Article 1(2)(f)}
    when: {ped.claim: other_directive, ped.held: no}
    note: The item is above category I, so this directive applies beside the other one.
    examples:
      - given: {kind: vessel, fluid: air, ps: 10, exclusion: f}
        columns: [volume, "-> verdict"]
        rows: [[20, none], [50, note]]
