format: 1
topic: ped
title: Margins, and the audit of a declared category
source: {document: Directive 2014/68/EU, clause: Annex II, checked: secondary}
valid_from: 2016-07-19

# While a number is varied, ped.category_min keeps the category that the item has now.

rules:
  - id: ped.max-ps
    title: The highest PS that keeps the category
    when: {ped.category: given, ps: given}
    derive: ped.max_ps
    highest: ps
    such_that: {ped.category: "<= ped.category_min"}
    examples:
      - given: {state: gas, group: 2, ts_max: 200}
        columns: [kind, ps, volume, dn, "-> ped.max_ps"]
        rows:
          - [vessel, 25, 33.421, "-", 29.921]
          - [vessel, 2, 2000, "-", 4]
          - [vessel, 5, 2000, "-", none]
          - [vessel, 0.2, 2000, "-", 0.5]
          - [piping, 10, "-", 32, none]
          - [piping, 10, "-", 50, 20]

  - id: ped.ps-for-lower
    title: The highest PS that gives a lower category
    when: {ped.category: given, ped.category_min: ">= I", kind: not(safety_accessory), ps: given}
    derive: ped.ps_for_lower
    highest: ps
    such_that: {ped.category: "< ped.category_min"}
    examples:
      - given: {kind: vessel, state: gas, group: 2}
        columns: [ps, volume, "-> ped.ps_for_lower"]
        rows: [[10, 10, 5], [10, 50, 4], [5, 2000, 4], [2, 5000, 0.5], [2, 10, none]]

  - id: ped.volume-for-lower
    title: The largest volume that gives a lower category
    when: {ped.category: given, ped.category_min: ">= I", ped.basis: "volume, both", volume: given}
    derive: ped.volume_for_lower
    highest: volume
    such_that: {ped.category: "< ped.category_min"}
    examples:
      - given: {kind: vessel, state: gas, group: 2}
        columns: [ps, volume, "-> ped.volume_for_lower"]
        rows: [[10, 50, 20], [100, 1.5, 1], [2000, 0.5, none]]

  - id: ped.dn-for-lower
    title: The largest DN that gives a lower category
    when: {ped.category: given, ped.category_min: ">= I", ped.basis: "nominal_size, both", dn: given}
    derive: ped.dn_for_lower
    highest: dn
    such_that: {ped.category: "< ped.category_min"}
    examples:
      - given: {kind: piping, state: gas, group: 2, ts_max: 200}
        columns: [ps, dn, "-> ped.dn_for_lower"]
        rows: [[40, 200, 100], [10, 200, 100], [40, 50, 32], [10, 50, none]]

  - id: ped.declared-too-low
    title: The declared category is high enough
    when: {declared_category: given, ped.category_max: ">= SEP"}
    require: {ped.category: "<= declared_category"}
    fail: The declared category is {declared_category}, but the item is in {ped.category_min} at least. Correct it.
    pass: The declared category {declared_category} is not too low.
    examples:
      - given: {kind: vessel, ps: 10, volume: 50}
        columns: [fluid, declared_category, "-> verdict"]
        rows:
          - [air, I, fail]
          - [air, II, pass]
          - [air, III, pass]
          - ["-", II, unknown]
          - ["-", III, pass]
          - ["-", outside, fail]
      - {given: {ped.category: excluded, declared_category: outside}, expect: {verdict: none}}
      - {given: {ped.category: SEP, declared_category: outside}, expect: {verdict: fail}}

  - id: ped.declared-higher
    title: A declared category above the right one
    source: {clause: Article 14(3) and Article 4(3), checked: primary}
    when: declared_category > ped.category_max and declared_category >= 'SEP' and given(declared_category)
    note: >-
      The declared category is {declared_category}, but the rules give at most: {ped.category_max}. A higher category's
      module may be chosen, but an item below category I gets no CE marking by it.
    examples:
      - columns: [ped.category, declared_category, "-> verdict"]
        rows: [[II, III, note], [II, II, none], [outside, SEP, note], [outside, excluded, none], [II, "-", none]]
