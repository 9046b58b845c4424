format: 1
topic: ped
title: Several chambers, several fluids, and assemblies
source: {document: Directive 2014/68/EU, clause: Article 13(2), checked: primary}
valid_from: 2016-07-19

# Each chamber, and each fluid of a chamber, is classified as a row of its own. So is a gas cushion. An item of the kind
# accumulator comes to the rules as a vessel with a gas cushion.

facts:
  ped.item: {label: item, type: number, show: never}
  ped.fluids: {label: fluids, type: text, show: if_known}
  ped.cushion_added: {label: a gas cushion is among the fluids, type: flag, show: never}
  ped.others: {label: category of the other chambers, values: &categories [outside, excluded, SEP, I, II, III, IV], show: never}
  ped.whole: {label: category before exclusions, values: *categories, reason: true, show: never}
  ped.chamber_category: {label: category of the chamber, values: *categories, show: if_known}
  ped.integrated: {label: category, values: *categories, show: never}
  ped.protected: {label: protected category, values: *categories, show: never}
  ped.assembly_category: {label: category of the assembly, values: *categories, show: if_known}
  ped.assembly_modules: {label: modules of the assembly, type: list, show: if_known}
  ped.protection_category: {label: category of the assembly's protection, values: *categories, show: if_known}

rules:
  - id: ped.single
    title: A row is a whole item with one fluid, unless the list shows otherwise
    then: {ped.item: none, ped.fluids: none, ped.cushion_added: none}
    examples:
      - {given: {kind: vessel}, expect: {ped.item: none, ped.fluids: none}}

  - id: ped.others
    title: The highest of the other chambers and fluids
    when: {ped.item: given}
    derive: ped.others
    highest_of: ped.own_category
    per: ped.item
    without_own: true
    examples:
      - {given: {ped.item: 1, ped.own_category: II}, expect: {ped.others: none}}

  - id: ped.whole
    title: A vessel takes the highest category of its chambers
    hit: first
    columns: [ped.others, why]
    rows:
      - ["> ped.own_category", "Another chamber is in {ped.others}, and the highest stands for the vessel."]
      - ["-", "-"]
    then: {ped.whole: "=max(ped.own_category, ped.others)"}
    examples:
      - columns: [ped.own_category, ped.others, "-> ped.whole"]
        rows: [[I, III, III], [III, I, III], [outside, II, II], [I, none, I], [I, unknown, unknown], [IV, unknown, IV]]

  - id: ped.chamber-category
    title: A chamber's own category
    when: {chamber: given}
    derive: ped.chamber_category
    formula: ped.own_category
    examples:
      - {given: {chamber: shell, ped.own_category: I, ped.others: III}, expect: {ped.chamber_category: I}}

  - id: ped.several-fluids
    title: The fluid that gives the highest category stands
    when: {ped.fluids: given}
    note: "The chamber holds several fluids ({ped.fluids}).[[ {fluid} is shown, because it can give the highest category.]]"
    examples:
      - {given: {ped.fluids: a; b, fluid: a, ped.category: I}, expect: {verdict: note}}
      - {given: {fluid: a, ped.category: I}, expect: {verdict: none}}

  - id: ped.gas-cushion
    title: A gas cushion is one more fluid of the chamber
    source: {checked: secondary, note: That the gas counts on the whole volume is the reading of the PED guidelines.}
    when: {ped.cushion_added: yes, ped.category_max: ">= SEP"}
    note: >-
      The vessel is taken to have a gas cushion, as an accumulator or an expansion vessel has. The gas counts on the whole
      volume, and is taken to be nitrogen. Name any other gas among the fluids. If it holds no gas, give gas_cushion as no.
    examples:
      - {given: {ped.cushion_added: yes, ped.category: SEP}, expect: {verdict: note}}
      - {given: {ped.category: IV}, expect: {verdict: none}}

  - id: ped.no-gas-cushion
    title: A vessel that is classified by a liquid
    when: {ped.volume_table: "3, 4", kind: "vessel, fired, pressure_accessory", gas_cushion: not(given), ped.category: "[SEP..III]"}
    assume: >-
      A vessel of liquid holds no gas under pressure, unless one is named among its fluids. With a gas cushion, as in an
      accumulator or an expansion vessel, its category can be far higher: give gas_cushion.
    examples:
      - given: {ps: 330, volume: 10, dn: 50, ts_max: 60}
        columns: [kind, fluid, gas_cushion, "-> verdict"]
        rows:
          - [vessel, water, "-", assume]
          - [pressure_accessory, water, "-", assume]
          - [vessel, water, no, none]
          - [vessel, air, "-", none]
          - [piping, water, "-", none]
      - given: {kind: vessel, ped.volume_table: 3}
        columns: [ped.category, "-> verdict"]
        rows: [[III, assume], [IV, none]]

  - id: ped.assembly-items
    title: Safety accessories do not count towards an assembly's category
    source: {clause: Article 14(6)(b) and (c)}
    when: {assembly: given}
    hit: first
    columns: [kind, protected, "-> ped.integrated", "-> ped.protected"]
    rows:
      - [safety_accessory, "-", none, none]
      - ["-", no, =ped.category, none]
      - ["-", "-", =ped.category, =ped.category]
    examples:
      - given: {assembly: skid, ped.category: IV}
        columns: [kind, protected, "-> ped.integrated", "-> ped.protected"]
        rows: [[safety_accessory, "-", none, none], [vessel, no, IV, none], [vessel, "-", IV, IV]]

  - id: ped.integration
    title: An assembly's integration is assessed by its highest category
    source: {clause: Article 14(6)(b)}
    when: {assembly: given}
    derive: ped.assembly_category
    highest_of: ped.integrated
    per: assembly
    examples:
      - {given: {assembly: skid, kind: vessel, ped.category: II}, expect: {ped.assembly_category: II}}

  - id: ped.protection
    title: An assembly's protection is assessed by the highest category that it protects
    source: {clause: Article 14(6)(c)}
    when: {assembly: given}
    derive: ped.protection_category
    highest_of: ped.protected
    per: assembly
    examples:
      - {given: {assembly: skid, kind: vessel, ped.category: II}, expect: {ped.protection_category: II}}

  - id: ped.assembly
    title: How an assembly is assessed
    source: {clause: Article 14(6)}
    when: given(ped.assembly_category) and ped.assembly_category >= 'I'
    note: >-
      In its assembly, each item that has no CE marking yet is assessed by its own category, the integration by category
      {ped.assembly_category}, and the protection against exceeding the limits by the highest category that it protects.
    examples:
      - given: {assembly: skid, kind: vessel}
        columns: [ped.category, "-> verdict"]
        rows: [[SEP, none], [I, note]]

  - id: ped.accessory-in-assembly
    title: A safety accessory's category against what its assembly protects
    source: {clause: "Annex II, point 2"}
    when: {kind: safety_accessory, protected_category: given, ped.protection_category: "> ped.category"}
    note: >-
      This accessory takes category {ped.category}, but its assembly protects an item of {ped.protection_category}. It must
      not be what protects that item.
    examples:
      - given: {kind: safety_accessory, ps: 10, ped.protection_category: II}
        columns: [protected_category, "-> verdict"]
        rows: [[I, note], [II, none]]
