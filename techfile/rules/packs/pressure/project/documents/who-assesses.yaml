format: 1
topic: documents
title: Which pressure equipment the product's manufacturer assesses, and which is bought in with its own CE marking
source: {document: Directive 2014/68/EU, clause: Article 14(6), checked: primary}
valid_from: 2016-07-19

facts:
  declaration.protectable: {label: pressure equipment other than a safety accessory, type: flag, show: never}
  declaration.any_protectable: {label: the product has such equipment, type: flag, show: never}
  declaration.bought: {label: bought in with its own CE marking, type: flag, show: never}
  declaration.own: {label: the item is assessed here, type: flag, show: never}
  declaration.assessed: {label: the item or its integration is assessed here, type: flag, show: never}

rules:
  - id: declarations.protectable
    title: Pressure equipment that a safety accessory can serve
    derive: declaration.protectable
    formula: first(kind, 'safety_accessory') != 'safety_accessory'
    examples: [{columns: [kind, "-> declaration.protectable"], rows: [[vessel, yes], [safety_accessory, no], ["-", no]]}]

  - id: declarations.any-protectable
    title: Whether the product is more than safety accessories
    derive: declaration.any_protectable
    highest_of: declaration.protectable
    per: about.name
    examples: [{given: {about.name: Skid}, columns: [kind, "-> declaration.any_protectable"], rows: [[vessel, yes], [safety_accessory, no]]}]

  # A safety accessory is nearly always bought, and its category IV would decide the module of the whole product.
  - id: declarations.bought
    title: An item is the manufacturer's own unless stated, but that is asked of a safety accessory that serves other equipment
    hit: first
    columns: [bought_in, kind, declaration.any_protectable, ped.ce_mark, "-> declaration.bought"]
    rows:
      - [given, "-", "-", "-", =bought_in]
      - ["-", not(given), "-", "-", no]
      - ["-", safety_accessory, yes, yes, =ask(bought_in)]
      - ["-", "-", "-", "-", no]
    examples:
      - given: {ped.category: IV}
        columns: [bought_in, kind, declaration.any_protectable, "-> declaration.bought"]
        rows:
          - [yes, vessel, yes, yes]
          - ["-", vessel, yes, no]
          - ["-", "-", no, no]
          - ["-", safety_accessory, yes, unknown]
          - [no, safety_accessory, yes, no]
          - ["-", safety_accessory, no, no]

  - id: declarations.assessed
    title: An item with its own CE marking is not assessed again, but counts towards the integration unless it is a safety accessory
    source: {clause: Article 14(6)(a) and (b)}
    hit: first
    columns: [ped.ce_mark, declaration.bought, assembly, declaration.protectable, "-> declaration.own", "-> declaration.assessed"]
    rows:
      - [yes, no, "-", "-", yes, yes]
      - [yes, "-", given, yes, no, yes]
      - ["-", "-", "-", "-", no, no]
    examples:
      - columns: [ped.category, kind, bought_in, assembly, "-> declaration.own", "-> declaration.assessed"]
        rows:
          - [II, vessel, "-", "-", yes, yes]
          - [II, vessel, yes, skid, no, yes]
          - [II, vessel, yes, "-", no, no]
          - [IV, safety_accessory, yes, skid, no, no]
          - [SEP, vessel, "-", skid, no, no]

  - id: documents.bought-in
    title: The declarations of pressure equipment that is bought in
    source: {clause: Article 14(6)(a) and Annex IV}
    when: declaration.bought and (first(ped.ce_mark, true) or first(simple.ce_mark, false) or first(ped.claim, 'not_excluded') == 'other_directive')
    why: It is bought in with its own CE marking.
    hit: collect
    into: documents
    then:
      document.id: incorporated-declarations
      document.title: Declarations of the incorporated products
      document.content: Its maker's EU declaration of conformity, with its instructions. They must cover the fluid, PS and TS of this use.
    examples:
      - given: {kind: vessel, fluid: air, ps: 10}
        columns: [volume, exclusion, bought_in, "-> collects"]
        rows: [[50, "-", yes, [1]], [50, c, yes, [1]], [50, "-", "-", []], [1, "-", yes, []]]

  - id: documents.bought-in-parts
    title: The declarations of parts that are bought in
    source:
      document: Regulation (EU) 2023/1230
      clause: Annex IV, A(j) and A(k)
      checked: primary
      note: Directive 2006/42/EC asks the same in Annex VII A. For other products they are the evidence of the parts' conformity.
    valid_from: 2009-12-29
    when: {bought_in_parts: given}
    why: "These parts are bought in with their own CE marking: {bought_in_parts}."
    hit: collect
    into: documents
    then:
      document.id: incorporated-declarations
      document.title: Declarations of the incorporated products
      document.content: Each maker's declaration of conformity, with its instructions.
    examples: [{columns: [bought_in_parts, "-> collects"], rows: [[motor, [1]], ["-", []]]}]
