format: 1
topic: documents
title: What the law wants in the instructions and on the marking of pressure equipment
source: {document: Directive 2014/68/EU, checked: primary}
valid_from: 2016-07-19

rules:
  - id: contents.ped-instructions
    title: The operating instructions
    source: {clause: "Annex I, 3.4"}
    when: {declaration.assessed: yes}
    hit: collect
    into: contents
    then: {content.document: instructions}
    columns: [clause, "-> content.chapter", "-> content.title", why, "-> content.insert", "-> content.prompt"]
    rows:
      - ["Annex I, 3.4(b)", identification, Data of the marking, "-", marking, none]
      - ["Annex I, 3.4(b)", description, Drawings and diagrams, "-", none, the documents and drawings that a reader of the instructions needs]
      - ["Annex I, 3.4(a)", use, Intended use, &use "{about.limit_use}[[\nPlace of use: {about.limit_space}]][[\nMaterials and environment: {about.limit_other}]]", none, none]
      - ["Annex I, 3.4(c)", use, Misuse, "Never use it in these ways: {about.limit_misuse}", none, none]
      - ["Annex I, 3.4(a)", installation, Mounting, "-", none, "how to mount it, and how to join it with other pressure equipment"]
      - ["Annex I, 3.4(a)", operation, Putting into service and use, "[[Users and other people: {about.limit_users}]]", none, how to put it into service and how to use it]
      - ["Annex I, 1.2", risks, Residual risks, "-", warnings, none]
      - ["Annex I, 3.4(a)", maintenance, Maintenance and the user's checks, "-", none, "what the user maintains and checks, and how often"]
      - ["Annex I, 3.4(c) and 2.2.3(b)", maintenance, What limits its life, "Life and service intervals: {about.limit_time}", none,
         "the design hours in creep, the design cycles and the corrosion allowance, where they matter"]
      - ["Annex I, 2.7", maintenance, Wear, "-", none, "the measures against severe erosion or abrasion, if it can arise"]
    examples: [{columns: [ped.category, "-> collects"], rows: [[I, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]], [SEP, []]]}]

  - id: contents.ped-sound-practice
    title: Adequate instructions and the identification under sound engineering practice
    source: {clause: "Articles 4(3), 6(5) and 6(6)"}
    when: {ped.category: SEP, declaration.assessed: no, declaration.bought: no}
    hit: collect
    into: contents
    columns: ["-> declaration.names_items", "-> content.document", "-> content.chapter", "-> content.title", why, "-> content.insert", "-> content.prompt"]
    rows:
      - [no, instructions, use, Intended use, *use, none, none]
      - [yes, instructions, use, Limits under sound engineering practice, "PS {ps}, TS up to {ts_max}", none, none]
      - [no, instructions, risks, Residual risks, "-", warnings, none]
      - [no, equipment-data, marking, Manufacturer, &maker "{about.manufacturer}, {address}", none, none]
      - [no, equipment-data, marking, Designation, &designation "{about.name}, type {model}", none, none]
      - [no, equipment-data, marking, Serial number, "{serial_number}", none, none]
      - [yes, equipment-data, marking, Sound engineering practice, "not to bear the CE marking under Directive 2014/68/EU", none, none]
    examples: [{columns: [ped.category, "-> collects"], rows: [[SEP, [1, 2, 3, 4, 5, 6, 7]], [I, []]]}]

  - id: contents.ped-marking
    title: The marking
    source: {clause: "Annex I, 3.3"}
    when: {declaration.assessed: yes}
    hit: collect
    into: contents
    then: {content.document: equipment-data, content.chapter: marking}
    columns: [declaration.followed, kind, volume, dn, use, ped.components, ped.set_pressure, clause, "-> declaration.names_items", "-> content.title", why, "-> content.prompt"]
    rows:
      - ["-", "-", "-", "-", "-", "-", "-", Article 19(1), no, CE marking, CE, none]
      - [">= A2", "-", "-", "-", "-", "-", "-", Article 19(4), no, Notified body's number, "-", its number after the CE marking]
      - ["-", "-", "-", "-", "-", "-", "-", Article 6(6), no, Manufacturer, *maker, none]
      - ["-", "-", "-", "-", "-", "-", "-", "Annex I, 3.3(a)", no, Designation, *designation, none]
      - ["-", "-", "-", "-", "-", "-", "-", "Annex I, 3.3(a)", no, Serial number, "{serial_number}", none]
      - ["-", "-", "-", "-", "-", "-", "-", "Annex I, 3.3(a)", no, Year, "{year}", none]
      - ["-", "-", "-", "-", "-", "-", "-", "Annex I, 3.3(a)", yes, Maximum allowable pressure PS, "{ps}", none]
      - ["-", "-", "-", "-", "-", "-", "-", "Annex I, 3.3(a)", yes, Maximum allowable temperature TS, "{ts_max}", none]
      - ["-", "-", "-", "-", "-", "-", "-", "Annex I, 3.3(a)", no, Minimum allowable limits, "-", "the lowest allowable temperature, and any lowest pressure"]
      - ["-", "-", given, "-", "-", "-", "-", "Annex I, 3.3(b)", yes, Volume V, "{volume}", none]
      - ["-", "-", "-", given, "-", "-", "-", "Annex I, 3.3(b)", yes, Nominal size DN, "{dn}", none]
      - ["-", "-", "-", "-", "-", not(given), "-", "Annex I, 3.3(b)", no, Test pressure PT and date, "-", "the test pressure that was applied, and the day of the test"]
      - ["-", "-", "-", "-", "-", given, "-", "Annex I, 3.3(b)", yes, Test pressure PT and date, "{ped.test_pressure}", the day of the test]
      - ["-", "-", "-", "-", "-", "-", not(given), "Annex I, 3.3(b)", no, Set pressure, "-", "the set pressure of the safety device, if there is one"]
      - ["-", "-", "-", "-", "-", "-", given, "Annex I, 3.3(b)", yes, Set pressure, "{ped.set_pressure}", none]
      - ["-", fired, "-", "-", "-", "-", "-", "Annex I, 3.3(b)", no, Output and supply, "[[{voltage}]]", the output in kW]
      - ["-", "-", "-", "-", "extinguisher, breathing_bottle", "-", "-", "Annex I, 3.3(b)", no, Filling, "-", "the filling ratio, the maximum filling mass and the tare"]
      - ["-", "-", "-", "-", "-", "-", "-", "Annex I, 3.3(b)", yes, Fluid group, "{ped.group}[[ ({fluid})]]", none]
      - ["-", "-", "-", "-", "-", "-", "-", "Annex I, 3.3(b)", no, Use, "-", "its intended use and any supply voltage, where its safety needs them"]
      - ["-", "-", "-", "-", "-", "-", "-", "Annex I, 3.3(c)", no, Warnings, "-", "warnings against misuse that is known to occur, if any"]
    examples:
      - given: {kind: vessel, volume: 100}
        columns: [ped.category, ped_module, "-> collects"]
        rows: [[I, A, [1, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 18, 19, 20]], [II, A2, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 18, 19, 20]]]
      - given: {kind: vessel, volume: 100, ped.category: I, ped_module: A, ped.components: x, ped.set_pressure: 10 bar}
        expect: {collects: [1, 3, 4, 5, 6, 7, 8, 9, 10, 13, 15, 18, 19, 20]}

  # Each module that is open to these categories has a notified body in production, so the choice need not be known.
  - id: contents.ped-body-number
    title: The notified body's number before a module is chosen
    source: {clause: Article 19(4)}
    when: {declaration.assessed: yes, ped_module: not(given), ped.category: "II, III, IV", ped.modules: "A2, H, H1"}
    hit: collect
    into: contents
    then: {content.document: equipment-data, content.chapter: marking, content.title: Notified body's number, content.prompt: its number after the CE marking}
    examples:
      - given: {kind: vessel}
        columns: [ped.category, ped_module, "-> collects"]
        rows: [[I, "-", []], [II, "-", [1]], [III, "-", [1]], [IV, "-", [1]], [II, A2, []]]

  - id: contents.simple-vessel
    title: The inscriptions and instructions of a simple pressure vessel
    source: {document: Directive 2014/29/EU, clause: Annex III, checked: primary}
    when: {simple.ce_mark: "yes, no", declaration.bought: no}
    hit: collect
    into: contents
    columns: [simple.ce_mark, clause, "-> declaration.names_items", "-> content.document", "-> content.chapter", "-> content.title", why, "-> content.prompt"]
    rows:
      - [yes, "Article 16 and Annex III, 1.1", no, spv-inscriptions, marking, CE marking, CE, "the year's last two digits, and the notified body's number"]
      - ["-", "Annex III, 1.2", yes, spv-inscriptions, marking, Limits, &limits "PS {ps}, Tmax {ts_max}, Tmin {simple_vessel_tmin}, V {volume}", none]
      - ["-", "Annex III, 1.2", no, spv-inscriptions, marking, Manufacturer, *maker, none]
      - ["-", "Annex III, 1.2", no, spv-inscriptions, marking, Type and serial number, "{model}, {serial_number}", none]
      - ["-", "Annex III, 1.3", no, spv-inscriptions, marking, Data plate, "-", "if there is one: how it is kept from being reused, and its vacant space for further data"]
      - ["-", "Annex III, 2(a)", no, instructions, identification, Manufacturer, *maker, none]
      - ["-", "Annex III, 2(a)", no, instructions, identification, Designation, *designation, none]
      - ["-", "Annex III, 2(a)", yes, instructions, identification, Limits of the vessel, *limits, none]
      - ["-", "Annex III, 2(b)", no, instructions, use, Intended use, *use, none]
      - ["-", "Annex III, 2(c)", no, instructions, maintenance, Installation and maintenance of the vessel, "-", what the vessel's safety needs in installation and maintenance]
    examples: [{columns: [simple.ce_mark, "-> collects"], rows: [[yes, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]], [no, [2, 3, 4, 5, 6, 7, 8, 9, 10]]]}]
