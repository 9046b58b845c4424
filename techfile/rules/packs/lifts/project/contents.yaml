format: 1
topic: documents
title: What the Lifts Directive wants in the instructions and on the plate in the car
source: {document: Directive 2014/33/EU, checked: primary}
valid_from: 2016-04-20
when: {lift.directive: yes}

rules:
  - id: contents.lift-instructions
    title: The instructions
    source: {clause: "Annex I, 6.2"}
    hit: collect
    into: contents
    then: {content.document: instructions}
    columns: [clause, "-> content.chapter", "-> content.title", why, "-> content.insert", "-> content.prompt"]
    rows:
      - [Article 7(6), identification, Installer, "{installer}", none, none]
      - [Article 7(5), identification, Designation, &designation "{about.name}, type {model}", none, none]
      - ["Annex I, 6.2(a)", description, Drawings and diagrams, "-", none, "the plans and diagrams for use, maintenance, inspection, repair and rescue"]
      - ["Annex I, 6.2(a)", use, Intended use, "{about.limit_use}[[\nPlace of use: {about.limit_space}]][[\nMaterials and environment: {about.limit_other}]]", none, none]
      - ["Annex I, 1.1", use, Misuse, "Never use it in these ways: {about.limit_misuse}", none, none]
      - ["Annex I, 6.2(a)", operation, Normal use, "[[Users and other people: {about.limit_users}]]", none, how to use and load the lift]
      - ["Annex I, 6.2(a) and 4.4", operation, Rescue, "-", none, how to release and evacuate people who are trapped in the car]
      - ["Annex I, 1.1", risks, Residual risks, "-", warnings, none]
      - ["Annex I, 6.2(a)", maintenance, "Maintenance, inspection, repair and periodic checks", "Life and service intervals: {about.limit_time}", none, "what is to be done, how, and how often"]
      - ["Annex I, 6.1", maintenance, Safety components, "-", none, "their makers' instructions for assembly, connection, adjustment and maintenance"]
      - ["Annex I, 6.2(b)", maintenance, Logbook, "-", none, the logbook for repairs and periodic checks]
    examples: [{columns: [speed, "-> collects"], rows: [[1, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]], [0.15, []]]}]

  - id: contents.lift-capacity
    title: The load and the persons in the instructions
    source: {clause: "Annex I, 6.2(a)"}
    hit: collect
    into: contents
    why: "Rated load {rated_load}[[, and at most {persons} persons]]."
    then: {content.document: instructions, content.chapter: use, content.title: Intended use, declaration.names_items: yes}
    examples: [{columns: [speed, "-> collects"], rows: [[1, [1]], [0.15, []]]}]

  - id: contents.lift-plate
    title: The plate in the car
    source: {clause: "Annex I, 5.1"}
    hit: collect
    into: contents
    then: {content.document: car-plate, content.chapter: marking}
    columns: [clause, "-> declaration.names_items", "-> content.title", why, "-> content.prompt"]
    rows:
      - [Article 19, no, CE marking, CE, none]
      - [Article 19, no, Notified body's number, "-", its number after the CE marking]
      - [Article 7(6), no, Installer, "{installer}", none]
      - [Article 7(5), no, Designation, *designation, none]
      - [Article 7(5), no, Serial number, "{serial_number}", none]
      - ["-", no, Year, "{year}", none]
      - ["-", yes, Rated load, "{rated_load}", none]
      - ["-", yes, Most persons, "{persons}", none]
      - ["Annex I, 5.2", no, Escape without help, "-", "the instructions for it, only if the lift allows it"]
    examples: [{columns: [speed, "-> collects"], rows: [[1, [1, 2, 3, 4, 5, 6, 7, 8, 9]], [0.15, []]]}]
