format: 1
topic: documents
title: The standards that are proposed for pressure equipment
source: {document: techfile, clause: proposals of standards, checked: secondary, note: Model-labelled from the titles in the Official Journal. The standards' scopes were not read.}
valid_from: 2016-07-19

rules:
  - id: standards.lists-ped
    title: The list under the Pressure Equipment Directive
    source: {document: Directive 2014/68/EU, clause: Article 12, checked: primary}
    when: {declaration.assessed: yes}
    hit: collect
    into: standard_lists
    then: {standard.act: Directive 2014/68/EU, standard.list: ped}
    examples: [{columns: [ped.category, "-> collects"], rows: [[I, [1]], [SEP, []]]}]

  - id: standards.lists-simple-vessels
    title: No list is held for simple pressure vessels
    source: {document: Directive 2014/29/EU, clause: Article 12, checked: secondary}
    when: {simple.ce_mark: yes, declaration.bought: no}
    why: techfile holds no list under Directive 2014/29/EU, so standards for simple pressure vessels are not checked.
    hit: collect
    into: standard_lists
    then: {standard.act: Directive 2014/29/EU}
    examples: [{columns: [simple.ce_mark, "-> collects"], rows: [[yes, [1]], [no, []]]}]

  - id: standards.ped-kinds
    title: Standards by the kind of item
    when: {declaration.own: yes}
    why: "For this kind of pressure equipment[[: {kind}]]."
    hit: collect
    into: standards
    # A hazard of the wall cites both the code for vessels and that for piping. The kind tells which to propose.
    columns: [kind, use, "-> standard.id", "-> standard.subject", "-> standard.not_for_hazards"]
    rows:
      - [vessel, general, EN 13445-1, "unfired vessels: general", yes]
      - [vessel, general, EN 13445-2, "unfired vessels: materials", yes]
      - [vessel, general, EN 13445-3, "unfired vessels: design", yes]
      - [vessel, general, EN 13445-4, "unfired vessels: fabrication", yes]
      - [vessel, general, EN 13445-5, "unfired vessels: inspection and testing", yes]
      - [piping, "-", EN 13480-1, "metallic piping: general", yes]
      - [piping, "-", EN 13480-2, "metallic piping: materials", yes]
      - [piping, "-", EN 13480-3, "metallic piping: design", yes]
      - [piping, "-", EN 13480-4, "metallic piping: fabrication", yes]
      - [piping, "-", EN 13480-5, "metallic piping: inspection and testing", yes]
      - [fired, general, EN 12952-1, water-tube boilers, no]
      - [fired, general, EN 12953-1, shell boilers, no]
      - [accumulator, "-", EN 14359, gas-loaded accumulators, no]
      - [pressure_accessory, "-", EN 16668, metallic valves as pressure accessories, no]
      - [pressure_accessory, "-", EN 12266-1, pressure tests of valves, no]
      - [safety_accessory, "-", EN ISO 4126-1, safety valves, no]
      - ["-", pressure_cooker, EN 12778, domestic pressure cookers, no]
      - ["-", extinguisher, EN 3-8, portable fire extinguishers, no]
    examples:
      - given: {ped.category: II}
        columns: [kind, use, "-> collects"]
        rows: [[vessel, general, [1, 2, 3, 4, 5]], [fired, pressure_cooker, [17]], [pressure_accessory, general, [14, 15]]]

  - id: standards.ped-duties
    title: Standards for the duties of Annex I
    when: {declaration.assessed: yes}
    hit: collect
    into: standards
    columns: [declaration.own, assembly, ped.category, "-> standard.id", "-> standard.subject", why]
    rows:
      - [yes, "-", "-", EN 10204, inspection documents of materials, The materials need certificates.]
      - [yes, "-", ">= I", EN ISO 9606-1, qualification of welders for steel, &welded Where steel is welded.]
      - [yes, "-", ">= I", EN ISO 15614-1, welding procedure tests for steel, *welded]
      - [yes, "-", ">= III", EN ISO 9712, certification of NDT personnel, Where joints are tested in category III or IV.]
      - ["-", given, "-", EN 764-7, safety systems, An assembly must be protected.]
    examples:
      - given: {kind: vessel}
        columns: [ped.category, assembly, "-> collects"]
        rows: [[I, "-", [1, 2, 3]], [III, skid, [1, 2, 3, 4, 5]]]
