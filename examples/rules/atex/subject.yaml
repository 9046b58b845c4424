# A subject of your own, with no Python. Try: techfile check atex --zone 1 --rules examples/rules/atex
# In a project file its items stand under `atex:`, as those of pressure equipment do under `pressure_equipment:`.
format: 1
topic: atex
title: The equipment category for a zone with an explosive atmosphere
source:
  document: Directive 1999/92/EC
  clause: Annex II B
  checked: secondary
  note: Read in a manufacturer's summary of the directive, not in the legal text.

subject:
  title: Ex equipment
  help: Find the equipment category that a zone needs under Directive 1999/92/EC, and check a marking against it.
  heading: Choose equipment for a zone
  lead: By Directive 1999/92/EC, for places other than mines.
  id_headings: [Device, Apparatus]
  checks_sheet: yes

inputs:
  zone:
    label: zone
    help: 0, 1 and 2 are for gas, vapour or mist, and 20, 21 and 22 for dust.
    values: [0, 1, 2, 20, 21, 22]
    shown_in: terminal
    written: {headings: [Ex zone, ATEX zone], prefixes: [Zone]}
  marked_category:
    label: marked category
    help: The figure on the plate. In II 2 G it is 2.
    values: [1, 2, 3]
    shown_in: terminal
  marked_for:
    label: marked for
    help: The letter on the plate. G is gas, D is dust, and GD is both.
    values: [gas, dust, both]
    shown_in: terminal
    written: {words: {gas: [G], dust: [D], both: [GD]}}

facts:
  atex.category: {label: equipment category, values: [1, 2, 3], required: true, reason: true, shown_in: terminal}
  atex.atmosphere: {label: atmosphere, values: [gas, dust], shown_in: terminal}

rules:
  - id: atex.category
    title: The least protective category that a zone allows. Category 1 protects best.
    why: Zone {zone} needs equipment of category {atex.category} or better, for {atex.atmosphere}.
    columns: [zone, "-> atex.category", "-> atex.atmosphere"]
    rows:
      - [0, 1, gas]
      - [1, 2, gas]
      - [2, 3, gas]
      - [20, 1, dust]
      - [21, 2, dust]
      - [22, 3, dust]
    examples:
      - columns: [zone, "-> atex.category", "-> atex.atmosphere"]
        rows: [[0, 1, gas], [1, 2, gas], [2, 3, gas], [20, 1, dust], [21, 2, dust], [22, 3, dust]]

  - id: atex.risk-assessment
    title: The explosion protection document may ask for another category
    when: {zone: given}
    assume: The site's explosion protection document does not ask for another category.
    examples: [{given: {zone: 1}, expect: {verdict: assume}}]

  - id: atex.marked-category
    title: The marked category is good enough for the zone
    when: given(marked_category) or given(marked_for)
    require: marked_category <= atex.category
    fail: Category {marked_category} is not enough for zone {zone}. Choose equipment of category {atex.category} or better.
    pass: Category {marked_category} is enough.
    examples:
      - columns: [zone, marked_category, "-> verdict"]
        rows: [[1, 1, pass], [1, 2, pass], [1, 3, fail], [20, 2, fail], [22, 3, pass], ["-", 2, unknown], [1, "-", none]]
      - {given: {zone: 1, marked_for: gas}, expect: {verdict: unknown}}

  - id: atex.marked-for
    title: The equipment is marked for the zone's atmosphere
    when: given(marked_category) or given(marked_for)
    require: >-
      marked_for == 'both' or (marked_for == 'gas' and atex.atmosphere == 'gas')
      or (marked_for == 'dust' and atex.atmosphere == 'dust')
    fail: The equipment is marked for {marked_for} only. Choose equipment for {atex.atmosphere}.
    pass: The marking covers the zone's atmosphere.
    examples:
      - columns: [zone, marked_for, "-> verdict"]
        rows: [[1, gas, pass], [1, dust, fail], [21, gas, fail], [21, dust, pass], [21, both, pass], [1, "-", none]]
      - {given: {zone: 1, marked_category: 2}, expect: {verdict: unknown}}

  - id: atex.substance
    title: The equipment suits the substance
    when: given(marked_category) or given(marked_for)
    unchecked: The explosion group and the temperature class are not checked. Hold them against the substance.
    examples: [{columns: [marked_category, "-> verdict"], rows: [[2, unchecked], ["-", none]]}]
