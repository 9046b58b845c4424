format: 1
topic: documents
title: The papers of each conformity assessment module of the Pressure Equipment Directive
source: {document: Directive 2014/68/EU, clause: Annex III, checked: primary}
valid_from: 2016-07-19

facts:
  declaration.followed:
    label: module that the papers follow
    values:
      [B(design), A, A2, D1, E1, B(design)+D, B(design)+F, B(production)+E, B(production)+C2, H,
       B(production)+D, B(production)+F, G, H1]
    show: never

rules:
  # Until a module is stated, it may be any of the item's own category. The papers of just those then wait for it.
  - id: documents.ped-module
    title: The stated module if it is allowed, or else any that is open to the item
    source: {clause: Article 14(2) and (3)}
    when: {declaration.assessed: yes}
    hit: first
    columns: [declaration.module_allowed, ped_module, ped.modules, "-> declaration.followed"]
    rows:
      - ["-", B(design), B(design), B(design)]
      - ["-", A2, A2, A2]
      - ["-", D1, D1, D1]
      - ["-", E1, E1, E1]
      - ["-", B(design)+D, B(design)+D, B(design)+D]
      - ["-", B(design)+F, B(design)+F, B(design)+F]
      - ["-", B(production)+E, B(production)+E, B(production)+E]
      - ["-", B(production)+C2, B(production)+C2, B(production)+C2]
      - ["-", H, H, H]
      - ["-", B(production)+D, B(production)+D, B(production)+D]
      - ["-", B(production)+F, B(production)+F, B(production)+F]
      - ["-", G, G, G]
      - ["-", H1, H1, H1]
      - [yes, "-", "-", =ped_module]
      - ["-", not(given), A, A]
      - ["-", "-", "-", none]
    examples:
      - given: {kind: vessel}
        columns: [ped.category, ped_module, "-> declaration.followed"]
        rows: [[I, "-", A], [I, H, H], [II, D1, D1], [II, "-", unknown], [III, A2, none], [SEP, A, none]]

  - id: documents.ped-type
    title: Module B, EU-type examination
    when: {declaration.followed: "B(design), B(design)+D, B(design)+F, B(production)+E, B(production)+C2, B(production)+D, B(production)+F"}
    why: Where module B is followed.
    hit: collect
    into: documents
    then: {document.of_procedure: yes}
    columns: [declaration.followed, "-> document.id", "-> document.title", clause, "-> document.content"]
    rows:
      - - "-"
        - notified-body-application
        - &application Application to the notified body
        - Annex III, module B, point 3
        - >-
          For the examination of the type: the manufacturer's name and address, a statement that no other body has the same
          application, and the technical documentation with the approvals of joining and testing.
      - - "-"
        - supporting-evidence
        - &evidence Supporting evidence for the design
        - Annex III, module B, point 3
        - &used The documents that were used, above all where harmonised standards are not applied in full, and any test results needed.
      - - &production B(production)+E, B(production)+C2, B(production)+D, B(production)+F
        - specimens
        - Specimens and planned manufacturing tests
        - Annex III, module B (production type), point 3
        - Which specimens represent the production, and the tests that are provided for in manufacture.
      - - *production
        - type-examination
        - EU-type examination certificate
        - Annex III, module B (production type), points 5 to 7
        - Of the production type, with its annexes, its additions for changes and the evaluation report. It runs for 10 years.
      - - B(design), B(design)+D, B(design)+F
        - type-examination
        - EU-type examination certificate
        - Annex III, module B (design type), points 2 and 6
        - >-
          Of the design type, with its annexes, its additions for changes and the evaluation report. It runs for 10 years. This
          module does not allow design by experiment.
    examples:
      - columns: [declaration.followed, "-> collects"]
        rows: [[B(production)+F, [1, 2, 3, 4]], [B(design)+D, [1, 2, 5]], [G, []]]

  - id: documents.ped-quality
    title: The modules with a quality system
    when: {declaration.followed: "D1, E1, B(design)+D, B(production)+E, H, B(production)+D, H1"}
    why: Where the module has a quality system.
    hit: collect
    into: documents
    then: {document.of_procedure: yes}
    columns: [declaration.followed, "-> document.id", "-> document.title", clause, "-> document.content"]
    rows:
      - - D1, E1
        - notified-body-application
        - *application
        - Annex III, modules D1 and E1, point 5.1
        - >-
          For the quality system: the manufacturer's name and address, a statement that no other body has the same application,
          the type that is planned, the system's documentation and the technical documentation.
      - - B(design)+D, B(production)+D, B(production)+E
        - notified-body-application
        - *application
        - Annex III, modules D and E, point 3.1
        - >-
          For the quality system: the manufacturer's name and address, a statement that no other body has the same application,
          the type that is planned, the system's documentation, and the approved type's documentation and certificate.
      - - H, H1
        - notified-body-application
        - *application
        - Annex III, modules H and H1, point 3.1
        - >-
          For the quality system: the manufacturer's name and address, a statement that no other body has the same application,
          the system's documentation, and the technical documentation of one model of each type.
      - - D1, B(design)+D, B(production)+D
        - quality-system-documentation
        - &manual Documentation of the quality system
        - Annex III, modules D and D1
        - "For production, final inspection and testing: aims and organisation, processes with the approved joining procedures, tests, quality records and monitoring."
      - - B(production)+E
        - quality-system-documentation
        - *manual
        - Annex III, module E
        - "For final inspection and testing: aims and organisation, tests, quality records and monitoring."
      - - E1
        - quality-system-documentation
        - *manual
        - Annex III, module E1
        - "For final inspection and testing: aims and organisation, the approved joining procedures, tests, quality records and monitoring."
      - - H, H1
        - quality-system-documentation
        - *manual
        - Annex III, modules H and H1, point 3.2
        - "For design, manufacture, final inspection and testing: aims and organisation, design specifications and control, processes with the approved joining procedures, tests, quality records and monitoring."
      - - "-"
        - quality-system
        - Approval of the quality system
        - "-"
        - The notified body's decision, the changes that it approved, and its audit and visit reports. It reassesses every 3 years.
      - - H1
        - notified-body-application
        - *application
        - Annex III, module H1, points 4.1 and 4.2
        - Another one for the examination of each new design.
      - [H1, supporting-evidence, *evidence, "Annex III, module H1, point 4.2", *used]
      - - H1
        - design-examination
        - EU design examination certificate
        - Annex III, module H1, points 4.3 and 6.2
        - With its annexes, and its additions for changes. Its number goes in the declaration.
    examples:
      - columns: [declaration.followed, "-> collects"]
        rows:
          - [D1, [1, 4, 8]]
          - [E1, [1, 6, 8]]
          - [B(production)+E, [2, 5, 8]]
          - [H, [3, 7, 8]]
          - [H1, [3, 7, 8, 9, 10, 11]]
          - [A2, []]

  - id: documents.ped-visits
    title: The notified body's visits under a quality system
    source: {clause: Article 14(4)}
    when:
      declaration.followed: B(design)+D, B(production)+E, H, B(production)+D, H1
      declaration.own: yes
      ped.category: ">= III"
      ped.table: 1, 2, 3, 5
      kind: vessel, fired, accumulator
    why: Where equipment of Table 1, 2, 3 or 5 in category III or IV is made under a quality system.
    hit: collect
    into: documents
    then:
      document.id: production-schedule
      document.title: Production schedule for the notified body
      document.content: >-
        The intended schedule. The body visits at least twice in the first year. Of a one-off in category III under module H,
        it makes each final assessment (Article 14(5)).
    examples:
      - given: {kind: vessel, fluid: air, ps: 10, ts_max: 50, ped_module: H}
        columns: [volume, "-> collects"]
        rows: [[300, [1]], [100, []]]

  - id: documents.ped-checks
    title: The modules in which the notified body checks the equipment itself
    hit: collect
    into: documents
    then: {document.of_procedure: yes}
    columns: [declaration.followed, "-> document.id", "-> document.title", clause, why, "-> document.content"]
    rows:
      - - A2, B(production)+C2
        - final-assessment
        - Records of the final assessment
        - Annex III, module A2, point 4, and module C2, point 3
        - &random Where module A2 or C2 is followed.
        - The manufacturer's own final inspection and proof test of each item, which the notified body monitors.
      - - A2, B(production)+C2
        - notified-body-checks
        - Record of the notified body's checks
        - Annex III, module A2, point 4, and module C2, point 3
        - *random
        - Which body was chosen, and its unexpected visits and samples. The module names no certificate.
      - - B(design)+F, B(production)+F
        - unit-certificate
        - Certificate of conformity
        - Annex III, module F, points 4.1 and 4.2
        - Where module F is followed.
        - The notified body examines and tests every item, with the approvals of personnel and the material certificates.
      - - G
        - unit-certificate
        - Certificate of conformity
        - Annex III, module G, points 2 and 4
        - Where module G is followed.
        - That of the unit verification. The documentation for it holds the approvals of procedures and personnel.
      - - ">= A2"
        - equipment-data
        - Equipment data and marking
        - Article 19(4)
        - Where a notified body takes part in the control of production.
        - The notified body's identification number follows the CE marking.
    examples:
      - columns: [declaration.followed, "-> collects"]
        rows: [[A, []], [B(design), []], [A2, [1, 2, 5]], [B(design)+F, [3, 5]], [G, [4, 5]], [D1, [5]]]

  - id: documents.ped-cooker
    title: Module B for a cooker's design leaves its production in category II to a notified body
    source: {clause: "Article 14(2); Annex II, Table 5"}
    when: {declaration.assessed: yes, declaration.cooker_design: yes, ped.category: II}
    why: Module B covers only the cooker's design.
    hit: collect
    into: documents
    then:
      document.id: notified-body-certificate
      document.title: Notified body's certificate or approval
      document.content: For production, the approval or the record of checks under module A2, D1 or E1.
    examples:
      - given: {kind: vessel, use: pressure_cooker}
        columns: [ped.category, ped_module, "-> collects"]
        rows: [[II, B(design), [1]], [I, B(design), []], [II, H, []]]
