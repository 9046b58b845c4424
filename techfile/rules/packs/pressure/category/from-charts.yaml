format: 1
topic: ped
title: From the charts to the category
source: {document: Directive 2014/68/EU, checked: primary}
valid_from: 2016-07-19

facts:
  ped.by_volume:
    label: category by volume
    values: &categories [outside, excluded, SEP, I, II, III, IV]
    reason: true
    show: never
  ped.by_steam: {label: category as heated equipment, values: *categories, reason: true, show: never}
  ped.by_dn: {label: category by nominal size, values: *categories, reason: true, show: never}
  ped.special_use: {label: may be an extinguisher or a breathing bottle, type: flag, show: never}
  ped.rated: {label: category by Annex II, values: *categories, reason: true, show: never}
  ped.own_category:
    label: category
    values: *categories
    reason: true
    show: never
    settle: [ped.state, ped.group, kind, ped.basis, raises_steam, ps, volume, dn, ts_max]

rules:
  - id: ped.vessel-notes
    title: The exceptions under Tables 1 and 2
    source: {clause: "Annex II, Tables 1 and 2", note: The note on bottles stands under Table 2. It is applied to Table 1 too.}
    when: {ped.volume_table: "1, 2, 3, 4"}
    hit: first
    columns: [ped.volume_table, ped.unstable, unstable_gas, kind, use, ped.volume_chart, "-> ped.by_volume", why]
    rows:
      - [1, yes, "-", "-", "-", "I, II", III, An unstable gas raises it to III.]
      - [1, "-", yes, "-", "-", "I, II", III, An unstable gas raises it to III.]
      - ["-", "-", "-", vessel, "extinguisher, breathing_bottle", "< III", III, "The use '{use}' raises it to III."]
      - ["-", "-", "-", "-", "-", "-", =ped.volume_chart, "-"]
    examples:
      - given: {kind: vessel, state: gas, volume: 10}
        columns: [group, unstable_gas, use, ps, "-> ped.by_volume"]
        rows:
          - [1, yes, "-", 2.5, SEP]
          - [1, yes, "-", 2.6, III]
          - [1, yes, "-", 20, III]
          - [1, yes, "-", 101, IV]
          - [1, no, "-", 2.6, I]
          - [2, yes, "-", 10, I]
          - [2, "-", extinguisher, 1, III]
          - [2, "-", breathing_bottle, 100, III]
          - [2, "-", breathing_bottle, 301, IV]
      - {given: {kind: vessel, state: gas, hazard_statements: [H220, H230], ps: 5, volume: 10}, expect: {ped.by_volume: III}}

  # Where a vessel's own words suggest such a use and none is given, the fact comes to the rules as waiting for `use`.
  - id: ped.special-use
    title: An item's words suggest no extinguisher or breathing bottle, unless the list shows otherwise
    source: {clause: Article 4(1)(a)(i)}
    then: {ped.special_use: no}
    examples: [{given: {kind: vessel}, expect: {ped.special_use: no}}]

  - id: ped.use-suggested
    title: A vessel that may be an extinguisher or a breathing bottle
    source: {clause: Article 4(1)(a)(i)}
    when: {ped.special_use: not(given), ped.category_min: "[excluded..II]"}
    note: >-
      Its name or its fluid suggests a portable extinguisher or a bottle for breathing apparatus. Those are at least in
      category III, and the exclusion for transport does not hold for them. Give use, as general if it is neither.
    examples:
      - given: {ped.special_use: unknown}
        columns: [ped.category_min, "-> verdict"]
        rows: [[outside, none], [excluded, note], [II, note], [III, none]]
      - {given: {ped.category_min: II}, expect: {verdict: none}}

  - id: ped.cooker
    title: Every pressure cooker must meet Annex I
    source:
      clause: Article 4(1)(b)
      checked: unverified
      note: The article takes in all cookers, and Table 5 has no region for those up to 2 L. Category I is our reading.
    when: {ped.raises_steam: yes, use: pressure_cooker}
    hit: first
    columns: [ped.steam_chart, "-> ped.by_steam", why]
    rows:
      - [SEP, I, "Annex I applies to every pressure cooker, so it is taken as I."]
      - ["-", =ped.steam_chart, "-"]
    examples:
      - given: {kind: fired, use: pressure_cooker, ps: 1}
        columns: [volume, "-> ped.by_steam"]
        rows: [[2, I], [6, I], [60, II]]

  - id: ped.boiler
    title: Other heated equipment takes the chart's category
    source: {clause: Article 4(1)(b)}
    when: {ped.raises_steam: yes, use: not(pressure_cooker)}
    derive: ped.by_steam
    formula: ped.steam_chart
    examples:
      - {given: {kind: fired, fluid: steam, ps: 1, volume: 2}, expect: {ped.by_steam: SEP}}

  - id: ped.piping-notes
    title: The exceptions under Tables 6 and 7
    source: {clause: "Annex II, Tables 6 and 7"}
    when: {ped.dn_table: "6, 7, 8, 9"}
    hit: first
    columns: [ped.dn_table, ped.unstable, unstable_gas, ts_max, ped.dn_chart, "-> ped.by_dn", why]
    rows:
      - [6, yes, "-", "-", "I, II", III, An unstable gas raises it to III.]
      - [6, "-", yes, "-", "I, II", III, An unstable gas raises it to III.]
      - [7, "-", "-", "> 350", II, III, "TS {ts_max} is above 350 °C, which raises it to III."]
      - ["-", "-", "-", "-", "-", =ped.dn_chart, "-"]
    examples:
      - given: {kind: piping, state: gas, ps: 40}
        columns: [group, unstable_gas, ts_max, dn, "-> ped.by_dn"]
        rows:
          - [1, yes, "-", 25, SEP]
          - [1, yes, "-", 32, III]
          - [1, no, 400, 32, II]
          - [2, "-", 350, 200, II]
          - [2, "-", 350.001, 200, III]
          - [2, "-", "-", 200, unknown]
          - [2, yes, 400, 100, I]
      - {given: {kind: piping, state: gas, hazard_statements: [H220, H230], ps: 1, dn: 32}, expect: {ped.by_dn: III}}

  - id: ped.rated
    title: The category by Annex II
    hit: first
    source: {clause: Annex II}
    columns: [kind, protected_category, ped.basis, "-> ped.rated", clause, checked, why]
    rows:
      - [safety_accessory, not(given), "-", IV, &point_2 "Annex II, point 2", "-", A safety accessory is in category IV.]
      - [safety_accessory, "<= excluded", "-", IV, *point_2, "-", "What it protects has no category to take, so it is in IV."]
      - [safety_accessory, SEP, "-", SEP, *point_2, unverified, "It is made for one item under sound engineering practice."]
      - [safety_accessory, "-", "-", =protected_category, *point_2, "-", "It is made for one item, and takes its category."]
      - ["-", "-", both, "=max(ped.by_volume, ped.by_dn)", "Annex II, point 3", "-", The higher of the two stands.]
      - ["-", "-", "-", "=max(ped.by_volume, ped.by_steam, ped.by_dn)", "-", "-", "-"]
    examples:
      - given: {fluid: air, ts_max: 20, ps: 40}
        columns: [kind, protected_category, volume, dn, "-> ped.rated"]
        rows:
          - [safety_accessory, "-", "-", 10, IV]
          - [safety_accessory, II, "-", 10, II]
          - [safety_accessory, excluded, "-", 10, IV]
          - [safety_accessory, SEP, "-", 10, SEP]
          - [pressure_accessory, "-", 10, 50, II]
          - [pressure_accessory, "-", 1, 50, I]
          - [vessel, "-", 1, 50, SEP]

  - id: ped.scope
    title: The directive applies above 0.5 bar
    source: {clause: Article 1(1) and Annex II, checked: secondary}
    columns: [ps, "-> ped.own_category", clause, checked, why]
    rows:
      - ["<= 0.5", outside, Article 1(1), primary, "PS {ps} is not above 0.5 bar, where the directive starts."]
      - ["> 0.5", =ped.rated, "-", "-", "-"]
    examples:
      - given: {kind: vessel, fluid: air, volume: 5000}
        columns: [ps, "-> ped.category"]
        rows: [[0.5, outside], [50 kPa, outside], [1.513 bar(a), outside], [0.501, III], [-1, outside], ["-", unknown]]
      - {given: {kind: piping, dn: 20, ps: 100}, expect: {ped.category: SEP}}
      - {given: {ps: 0.3}, expect: {ped.category: outside}}

  - id: ped.category-min
    title: The lowest category that the missing inputs allow
    source: {clause: Article 13(1)}
    derive: ped.category_min
    formula: least(ped.category)
    examples:
      - {given: {kind: vessel, ps: 10, volume: 50}, expect: {ped.category_min: SEP}}

  - id: ped.category-max
    title: The highest category that the missing inputs allow
    source: {clause: Article 13(1)}
    derive: ped.category_max
    formula: most(ped.category)
    examples:
      - {given: {kind: vessel, ps: 10, volume: 50}, expect: {ped.category_max: III}}

  - id: ped.table
    title: The table that governs
    source: {clause: "Annex II, point 3"}
    when: {ped.category_max: ">= SEP"}
    hit: first
    columns: [ped.raises_steam, ped.basis, ped.by_volume, "-> ped.table"]
    rows:
      - [yes, "-", "> ped.by_steam", =ped.volume_table]
      - [yes, "-", "-", 5]
      - ["-", nominal_size, "-", =ped.dn_table]
      - ["-", both, "< ped.by_dn", =ped.dn_table]
      - ["-", "-", "-", =ped.volume_table]
    examples:
      - given: {ts_max: 200}
        columns: [kind, fluid, group, ps, volume, dn, "-> ped.table"]
        rows:
          - [fired, water, "-", 10, 100, "-", 5]
          - [fired, water, 1, 15, 100, "-", 1]
          - [fired, water, 1, 10, 100, "-", 5]
          - [piping, water, "-", 10, "-", 50, 7]
          - [pressure_accessory, water, "-", 40, 1, 50, 7]
          - [pressure_accessory, water, "-", 40, 2, 50, 2]
          - [vessel, water, "-", "-", 100, "-", 2]
          - [vessel, water, "-", 0.5, 100, "-", none]
          - [safety_accessory, water, "-", 10, "-", 50, none]

  - id: ped.use-of-a-vessel
    title: The special uses are those of vessels
    source: {clause: Article 4(1)(a)(i) and (b)}
    when: >-
      (use in ('extinguisher', 'breathing_bottle') and kind != 'vessel')
      or (use == 'pressure_cooker' and kind not in ('vessel', 'fired'))
    note: The exception for the use '{use}' is for the vessel itself. It was not applied to this {kind}.
    examples:
      - {given: {use: extinguisher, kind: pressure_accessory}, expect: {verdict: note}}
      - {given: {use: extinguisher, kind: vessel}, expect: {verdict: none}}
