format: 1
topic: ped
title: What follows from the category
source: {document: Directive 2014/68/EU, checked: primary}
valid_from: 2016-07-19

facts:
  ped.cooker: {label: pressure cooker, type: flag, show: never}
  ped.warm_water: {label: warm-water assembly of Article 4(2), type: flag, show: never}

rules:
  - id: ped.warm-water
    title: Hand-fed solid-fuel assemblies for warm water
    source: {clause: Article 4(2)}
    when: {use: warm_water_boiler, ped.category: ">= SEP"}
    hit: first
    columns: [ts_max, ped.ps_v, "-> ped.warm_water"]
    rows:
      - ["<= 110", "> 50", yes]
      - ["-", "-", no]
    examples:
      - given: {kind: fired, use: warm_water_boiler, fluid: water, ps: 2}
        columns: [ts_max, volume, "-> ped.warm_water"]
        rows: [[110, 25, no], [110, 25.001, yes], [110.001, 100, no]]

  - id: ped.warm-water-open
    title: Whether a warm-water boiler is such an assembly
    source: {clause: Article 4(2)}
    when: use == 'warm_water_boiler' and ped.category >= 'SEP' and not given(ped.warm_water)
    open: Whether this boiler needs CE marking depends on ps, volume and ts_max. Give them.
    examples:
      - given: {kind: fired, use: warm_water_boiler, fluid: water, ps: 2, ts_max: 95}
        columns: [volume, "-> verdict"]
        rows: [["-", open], [20, none]]

  - id: ped.is-cooker
    title: A pressure cooker
    source: {clause: Article 4(1)(b)}
    derive: ped.cooker
    formula: use == 'pressure_cooker' and kind in ('vessel', 'fired')
    examples:
      - columns: [use, kind, "-> ped.cooker"]
        rows: [[pressure_cooker, vessel, yes], [pressure_cooker, piping, no], ["-", "-", no]]

  - id: ped.cooker-design
    title: The design of a pressure cooker
    source: {clause: "Annex II, Table 5"}
    when: {ped.cooker: yes, ped.whole: "I, II"}
    note: >-
      The design of a pressure cooker is assessed by a module of category III at least, whatever its own category. The modules
      shown are whole procedures of category III, which satisfy both readings of that. The other reading, closer to the
      words, is module B for the design alone, with a module of the cooker's own category for production. Module A alone is
      never enough. Agree the reading, and any exclusion, with the notified body.
    examples:
      - given: {kind: vessel, use: pressure_cooker, ps: 1}
        columns: [volume, "-> verdict"]
        rows: [[6, note], [300, none]]

  - id: ped.warm-water-duties
    title: What a warm-water assembly must meet
    source: {clause: "Article 4(2); Annex II, Table 4"}
    when: {ped.warm_water: yes}
    note: >-
      Whatever its category, this hand-fed warm-water assembly must meet points 2.10, 2.11, 3.4, 5(a) and 5(d) of Annex I,
      by module B(design) or H.
    examples:
      - given: {kind: fired, use: warm_water_boiler, fluid: water, ps: 2, ts_max: 95}
        columns: [volume, "-> verdict", "-> ped.category", "-> ped.modules", "-> ped.ce_mark", "-> ped.notified_body"]
        rows: [[100, note, SEP, [B(design), H], yes, yes], [20, none, SEP, [], no, no]]

  - id: ped.modules
    title: Conformity assessment modules
    source: {clause: Article 14(2)}
    hit: first
    columns: [ped.category, ped.cooker, ped.warm_water, "-> ped.modules", clause, why]
    rows:
      - ["<= excluded", "-", "-", [], Article 1, "-"]
      - ["-", "-", yes, [B(design), H], "Annex II, Table 4", "-"]
      - [SEP, "-", "-", [], Article 4(3), Sound engineering practice needs no conformity assessment.]
      - - I, II
        - yes
        - "-"
        - &category_iii [B(design)+D, B(design)+F, B(production)+E, B(production)+C2, H]
        - Annex II, Table 5
        - The design of a pressure cooker is assessed by a module of category III at least.
      - [I, "-", "-", &category_i [A], "-", "-"]
      - [II, "-", "-", &category_ii [A2, D1, E1], "-", "-"]
      - [III, "-", "-", *category_iii, "-", "-"]
      - [IV, "-", "-", &category_iv [B(production)+D, B(production)+F, G, H1], "-", "-"]
    examples:
      - given: {kind: vessel}
        columns: [ped.category, use, "-> ped.modules"]
        rows:
          - [excluded, "-", []]
          - [SEP, "-", []]
          - [I, "-", [A]]
          - [II, "-", [A2, D1, E1]]
          - [III, "-", [B(design)+D, B(design)+F, B(production)+E, B(production)+C2, H]]
          - [IV, "-", [B(production)+D, B(production)+F, G, H1]]
          - [I, pressure_cooker, [B(design)+D, B(design)+F, B(production)+E, B(production)+C2, H]]

  - id: ped.assembly-modules
    title: The modules for an assembly's integration
    source: {clause: Article 14(2) and (6)(b)}
    when: {assembly: given}
    hit: first
    columns: [ped.assembly_category, ped.warm_water, ped.cooker, "-> ped.assembly_modules"]
    rows:
      - ["-", yes, "-", [B(design), H]]
      - ["I, II", "-", yes, *category_iii]
      - [I, "-", "-", *category_i]
      - [II, "-", "-", *category_ii]
      - [III, "-", "-", *category_iii]
      - [IV, "-", "-", *category_iv]
      - ["-", "-", "-", []]
    examples:
      - given: {assembly: skid}
        columns: [ped.assembly_category, "-> ped.assembly_modules"]
        rows:
          - [SEP, []]
          - [I, [A]]
          - [II, [A2, D1, E1]]
          - [III, [B(design)+D, B(design)+F, B(production)+E, B(production)+C2, H]]
          - [IV, [B(production)+D, B(production)+F, G, H1]]

  - id: ped.ce-mark
    title: CE marking under this directive
    source: {clause: Article 19(1)}
    hit: first
    columns: [ped.category, ped.warm_water, "-> ped.ce_mark", clause, why]
    rows:
      - [">= I", "-", yes, "-", "-"]
      - ["-", yes, yes, "-", "-"]
      - ["<= excluded", "-", no, Article 1, "-"]
      - [SEP, "-", no, Article 4(3), The item must not bear the CE marking on account of this directive.]
    examples:
      - columns: [ped.category, "-> ped.ce_mark"]
        rows: [[outside, no], [SEP, no], [I, yes], [IV, yes]]

  - id: ped.notified-body
    title: Every module but A involves a notified body
    source: {clause: Article 14(2) and Annex III}
    hit: first
    columns: [ped.category, ped.cooker, ped.warm_water, "-> ped.notified_body", clause]
    rows:
      - [">= II", "-", "-", yes, "-"]
      - [I, yes, "-", yes, "Annex II, Table 5"]
      - ["-", "-", yes, yes, "Annex II, Table 4"]
      - ["<= I", "-", "-", no, "-"]
    examples:
      - given: {kind: vessel}
        columns: [ped.category, use, "-> ped.notified_body"]
        rows: [[SEP, "-", no], [I, "-", no], [II, "-", yes], [I, pressure_cooker, yes]]
