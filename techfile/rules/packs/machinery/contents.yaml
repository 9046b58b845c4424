format: 1
topic: documents
title: What machinery law wants in the instructions and on the marking
own_meanings: [Rescue]
source: {document: Regulation (EU) 2023/1230, checked: primary}
when: {machinery.applies: yes}

# Each table has a twin, so that it cites the law in force. The clauses are the sections of the annex, alike in both.
rules:
  - &instructions
    id: contents.instructions-regulation
    title: The contents of the instructions
    source: {clause: "Annex III, 1.7.4.2"}
    valid_from: 2027-01-20
    when: {machinery.complete: yes}
    hit: collect
    into: contents
    then: {content.document: instructions}
    columns: [clause, "-> content.chapter", "-> content.title", why, "-> content.insert", "-> content.prompt"]
    rows:
      - [1.7.4.2(a), identification, Manufacturer, &maker "{about.manufacturer}, {address}[[\nAuthorised representative: {authorised_representative}]]", none, none]
      - [1.7.4.2(b), identification, Designation, &designation "{about.name}, type {model}", none, none]
      - [1.7.4.2(c), identification, Declaration of conformity, "-", declaration, none]
      - [1.7.4.2(d), description, General description, "{about.description}", none, none]
      - [1.7.4.2(e), description, Drawings and diagrams, "-", none, "the drawings and explanations that use, maintenance, repair and checks need"]
      - [1.7.4.2(f), description, Workstations, "-", none, where operators stand or sit]
      - [1.7.4.2(g), use, Intended use, "{about.limit_use}[[\nPlace of use: {about.limit_space}]][[\nMaterials and environment: {about.limit_other}]]", none, none]
      - [1.7.4.2(h), use, Misuse, "Never use it in these ways: {about.limit_misuse}", none, none]
      - [1.7.4.2(i), installation, "Assembly, installation and connection", "-", none, "how to assemble, fix and connect it, and on what"]
      - [1.7.4.2(j), installation, Installing for less noise and vibration, "-", none, how to install it so that noise and vibration are low]
      - [1.7.4.2(k), operation, "Putting into service, use and training", "Users and other people: {about.limit_users}", none, how to put it into service and how to use it]
      - [1.7.4.2(l), risks, Residual risks, "-", warnings, none]
      - [1.7.4.2(m), risks, Protective measures by the user, "-", measures, the personal protective equipment to provide]
      - [1.7.4.2(n), operation, Tools, "-", none, "the essential characteristics of the tools that may be fitted, if any"]
      - [1.7.4.2(o), installation, Stability, "-", none, "when it is stable in use, transport, assembly, dismantling, tests and breakdowns"]
      - [1.7.4.2(p), installation, "Transport, handling and storage", "[[Highest mass that is stated for transport: {mass}]]", none, "how to move and store it safely, with the mass of each part that travels alone"]
      - [1.7.4.2(q), operation, "Accidents, breakdowns and blockages", "-", none, "what to do after an accident or a breakdown, and how to clear a blockage"]
      - [1.7.4.2(r), maintenance, Adjustment and maintenance, "Life and service intervals: {about.limit_time}", none, "what the user adjusts and maintains, and how often"]
      - [1.7.4.2(s), maintenance, Safety during adjustment and maintenance, "-", none, "how to do that work safely, with its protective measures"]
      - [1.7.4.2(t), maintenance, Spare parts, "-", none, the specifications of spare parts that bear on safety]
      - [1.7.4.2(u), emissions, Noise, "[[Sound pressure level at the workstation: {noise_level}. ]][[Peak level: {noise_peak}.]]", none,
         "the noise levels that must be declared, with their uncertainty, the operating conditions and the method"]
    examples:
      - columns: [machinery, "-> collects"]
        rows: [[machinery, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21]], [partly_completed, []]]
  - <<: *instructions
    id: contents.instructions-directive
    source: &directive {document: Directive 2006/42/EC, clause: Annex I, checked: secondary, note: The items are taken from the Regulation's sections of the same numbers.}
    valid_from: 2009-12-29
    valid_to: 2027-01-19

  - id: contents.instructions-last-regulation
    title: The last items of the instructions under the Regulation
    source: {clause: "Annex III, 1.7.4.2"}
    valid_from: 2027-01-20
    when: {machinery.complete: yes}
    hit: collect
    into: contents
    then: {content.document: instructions}
    columns: [machine_features, clause, "-> content.chapter", "-> content.title", "-> content.prompt"]
    rows:
      - ["-", 1.7.4.2(v), operation, Rescue, "the precautions, devices and means for rescuing people at once and gently"]
      - [&radiating "laser, intense_light, strong_magnetic_field, radio_frequency, welding", 1.7.4.2(w), emissions, Non-ionising radiation,
         &radiation "the radiation that it emits, also for people with implanted medical devices"]
      - ["dust, wood_dust, mineral_dust, combustible_dust, fibres, fumes, oil_mist, spraying, harmful_gas, combustion_engine, welding", 1.7.4.2(x), emissions,
         Hazardous substances, "the capture or filter device that it needs, and the flow rate, the concentration or that device's effectiveness"]
    examples: [{given: {machinery: machinery}, columns: [machine_features, "-> collects"], rows: [[[], [1]], [[welding], [1, 2, 3]]]}]

  - id: contents.instructions-last-directive
    title: The last item of the instructions under the Directive
    source: {<<: *directive, clause: 1.7.4.2(v)}
    valid_from: 2009-12-29
    valid_to: 2027-01-19
    when: {machinery.complete: yes, machine_features: *radiating}
    hit: collect
    into: contents
    then: {content.document: instructions, content.chapter: emissions, content.title: Non-ionising radiation, content.prompt: *radiation}
    examples: [{given: {machinery: machinery}, columns: [machine_features, "-> collects"], rows: [[[], []], [[laser], [1]]]}]

  - &special
    id: contents.special-regulation
    title: What special kinds of machinery add to the instructions and the marking
    source: {clause: Annex III}
    valid_from: 2027-01-20
    when: {machinery.complete: yes}
    hit: collect
    into: contents
    columns:
      [machinery.food, machinery.hand_held, machinery.mobile, machinery.lifting_machine, machinery.persons, machinery,
       clause, "-> content.document", "-> content.chapter", "-> content.title", why, "-> content.prompt"]
    rows:
      - [yes, "-", "-", "-", "-", "-", 2.1.2, instructions, maintenance, Cleaning and disinfecting, "-", "the products and methods for cleaning, disinfecting and rinsing"]
      - ["-", yes, "-", "-", "-", "-", 2.2.1.1, instructions, emissions, Hand-arm vibration, "[[{hand_arm_vibration}]]",
         &vibration "the vibration values that must be declared, with their uncertainty, the operating conditions and the method"]
      - ["-", "-", yes, "-", "-", "-", 3.6.3.1, instructions, emissions, Vibration, "[[Hand-arm: {hand_arm_vibration}. ]][[Whole body: {whole_body_vibration}.]]", *vibration]
      - ["-", "-", yes, "-", "-", "-", 3.6.3.2, instructions, operation, Multiple uses, "-", "how to fit and use interchangeable equipment, if any"]
      - ["-", "-", yes, "-", "-", "-", 3.6.2, equipment-data, marking, Power and mass, "-", "nominal power in kW, usual mass in kg, and any drawbar pull and vertical load in N"]
      - ["-", "-", "-", "-", "-", lifting_accessory, 4.4.1, instructions, use, Limits of use and static test, "Static test coefficient: {machinery.static_coefficient}", the limits of use]
      - ["-", "-", "-", "-", "-", lifting_accessory, 4.3.2, equipment-data, marking, Maximum working load, "{lifted_load}", "the material, where safe use needs it"]
      - ["-", "-", "-", "-", "-", chain_rope_or_webbing, 4.3.1, equipment-data, marking, Certificate, "-", the reference of its certificate]
      - ["-", "-", "-", yes, "-", "-", 4.4.2(a), instructions, description, Lifting data, "Maximum working load: {lifted_load}", "any load table, the reactions at the supports, the tracks and the ballast"]
      - ["-", "-", "-", yes, "-", "-", 4.4.2(b) to (e), instructions, operation, "Logbook, advice and tests of lifting", "-",
         "the logbook's contents, advice where the load cannot be seen, the test report, and the tests after assembly on site"]
      - ["-", "-", "-", yes, "-", "-", 4.3.3, equipment-data, marking, Maximum working load, "{lifted_load}", "any load plate, and on a carrier for goods the ban on lifting persons"]
      - ["-", "-", "-", "-", yes, "-", "6.5", equipment-data, marking, Persons on the carrier, "-", the number of persons permitted]
    examples:
      - given: {machinery: machinery}
        columns: [features, "-> collects"]
        rows: [[[], []], [[food_contact], [1]], [[mobile], [3, 4, 5]], [[lifts_persons], [9, 10, 11, 12]]]
  - {<<: *special, id: contents.special-directive, source: *directive, valid_from: 2009-12-29, valid_to: 2027-01-19}

  - &tools
    id: contents.tools-regulation
    title: What impact tools and machinery for pesticides add to the instructions
    source: {clause: Annex III}
    valid_from: 2027-01-20
    when: {machinery.complete: yes}
    hit: collect
    into: contents
    then: {content.document: instructions}
    columns: [machinery.named, machinery.pesticides, clause, "-> content.chapter", "-> content.title", "-> content.prompt"]
    rows:
      - [impact_tool, "-", 2.2.2.2, operation, "Accessories, fasteners and cartridges", "the accessories, the fasteners and any cartridges that may be used"]
      - ["-", yes, "2.4.10(a) to (c), (f) to (h)", operation, Applying plant protection products,
         "precautions for the environment, settings against drift, the nozzles, strainers, filters and accessories to use, products that
         do not suit, and keeping the product's name on display"]
      - ["-", yes, "2.4.10(d), (e), (i) to (k)", maintenance, Calibration and inspection,
         "checks and replacement of wearing parts, calibration, daily care and wintering, national inspections, what to inspect, and how
         to connect instruments"]
    examples:
      - given: {machinery: machinery}
        columns: [features, listed_category, "-> collects"]
        rows: [[[], "-", []], [[], impact_tool, [1]], [[pesticides], "-", [2, 3]]]
  - {<<: *tools, id: contents.tools-directive, source: *directive, valid_from: 2009-12-29, valid_to: 2027-01-19}

  - id: contents.autonomous
    title: What autonomous mobile machinery adds to the instructions
    source: {clause: "Annex III, 3.6.3.3"}
    valid_from: 2027-01-20
    when: {machinery.complete: yes, machine_features: driverless}
    hit: collect
    into: contents
    then:
      {content.document: instructions, content.chapter: use, content.title: Autonomous travel,
       content.prompt: "the characteristics of its intended travel, its working areas and its danger zones"}
    examples: [{given: {machinery: machinery}, columns: [machine_features, "-> collects"], rows: [[[], []], [[driverless], [1]]]}]

  - &marking
    id: contents.marking-regulation
    title: The marking
    source: {clause: "Articles 10(5), 10(6) and 24; Annex III, 1.7.3"}
    valid_from: 2027-01-20
    when: {machinery.complete: yes}
    hit: collect
    into: contents
    then: {content.document: equipment-data, content.chapter: marking}
    columns: [machinery.law, machinery.notified_body, machine_features, "-> content.title", why, "-> content.prompt"]
    rows:
      - ["-", "-", "-", CE marking, CE, none]
      # Article 24(3) asks for it under module B too.
      - [Regulation (EU) 2023/1230, yes, "-", Notified body's number, "-", its number after the CE marking]
      - [Directive 2006/42/EC, yes, "-", Notified body's number, "-", "its number after the CE marking, only under full quality assurance"]
      - ["-", "-", "-", Manufacturer, "{about.manufacturer}, {address}", none]
      - [Regulation (EU) 2023/1230, "-", "-", Digital contact, "-", &contact "website, e-mail address or other digital contact"]
      - ["-", "-", "-", Designation, *designation, none]
      - ["-", "-", "-", Serial number, "{serial_number}", none]
      - ["-", "-", "-", Year, "{year}", none]
      - ["-", "-", explosive_atmosphere, Explosive atmosphere, "-", the marking for use in a potentially explosive atmosphere]
      - ["-", "-", "-", Data for safe use, "[[Highest voltage: {voltage}]]", "what its type needs for safe use, and the mass of any part that is lifted in use"]
    examples:
      - given: {machinery: machinery, machinery.category: not_listed}
        columns: [machine_features, "-> collects"]
        rows: [[[], [1, 4, 5, 6, 7, 8, 10]], [[explosive_atmosphere], [1, 4, 5, 6, 7, 8, 9, 10]]]
      - given: {machinery: machinery, machinery.category: vehicle_lift, procedure: type_examination, machine_features: []}
        expect: {collects: [1, 2, 4, 5, 6, 7, 8, 10]}
  - <<: *marking
    id: contents.marking-directive
    source: {<<: *directive, clause: "Annex I, 1.7.3"}
    valid_from: 2009-12-29
    valid_to: 2027-01-19
    examples: [{given: {machinery: machinery, machinery.category: not_listed, machine_features: []}, expect: {collects: [1, 4, 6, 7, 8, 10]}}]

  - &assembly
    id: contents.assembly-regulation
    title: The assembly instructions of partly completed machinery
    source: {clause: Annex XI}
    valid_from: 2027-01-20
    when: {machinery: partly_completed}
    hit: collect
    into: contents
    then: {content.document: assembly-instructions}
    columns: [clause, "-> content.chapter", "-> content.title", why, "-> content.insert", "-> content.prompt"]
    rows:
      - [Article 11(6), identification, Manufacturer, *maker, none, none]
      - [Article 11(5), identification, Designation, *designation, none, none]
      - ["Annex XI, 1", installation, Incorporation, "-", none, &conditions the conditions for incorporating it correctly and safely into the final machinery]
      - ["Annex XI, 1 and 2", risks, Residual risks, "-", warnings, none]
      - ["Annex XI, 2", use, Intended use, "{about.limit_use}", none, none]
      - ["Annex XI, 2(a)", description, General description, "{about.description}", none, none]
      - ["Annex XI, 2(b)", description, Drawings and diagrams, "-", none, "the drawings and explanations that incorporation, maintenance, repair and checks need"]
      - ["Annex XI, 2(c)", use, Misuse, "Never use it in these ways: {about.limit_misuse}", none, none]
      - ["Annex XI, 2(d)", installation, "Assembly, installation and connection", "-", none, "how to assemble, fix and connect it, and on what"]
      - ["Annex XI, 2(e)", emissions, Noise and vibration, "-", none, the noise or vibration that incorporating it is likely to reduce]
      - ["Annex XI, 2(f)", description, Essential requirements, "Applied and fulfilled: {requirements_met}", none, any others of Annex III that apply to it]
      - ["Annex XI, 2(g)", operation, Tools, "-", none, "the essential characteristics of the tools that may be fitted, if any"]
      - ["Annex XI, 2(h)", installation, Stability, "-", none, "when it is stable in transport, assembly, dismantling, tests and breakdowns"]
      - ["Annex XI, 2(i)", installation, "Transport, handling and storage", "[[Highest mass that is stated for transport: {mass}]]", none, "how to move and store it safely, with the mass of each part that travels alone"]
      - ["Annex XI, 2(j)", operation, "Accidents, breakdowns and blockages", "-", none, "what to do after an accident or a breakdown, and how to clear a blockage"]
      - ["Annex XI, 2(k)", maintenance, Adjustment and maintenance, "Life and service intervals: {about.limit_time}", none, "what the user adjusts and maintains, and how often"]
      - ["Annex XI, 2(l)", maintenance, Safety during adjustment and maintenance, "-", none, "how to do that work safely, with its protective measures"]
      - ["Annex XI, 2(m)", maintenance, Spare parts, "-", none, the specifications of spare parts that bear on safety]
      - ["Annex XI, 2(n)", identification, Version of these instructions, "[[Revision {about.revision}]]", none, which version of the instructions belongs to this model]
      - ["Annex XI, 2", use, Special kinds of final machinery, "-", none,
         "what the final machinery's instructions need, if it comes under chapters 2 to 6 of Annex III, as mobile or lifting machinery does"]
      - ["Annex XI, 3", identification, Declaration of incorporation, "-", declaration, none]
    examples:
      - columns: [machinery, "-> collects"]
        rows: [[partly_completed, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21]], [machinery, []]]
  - <<: *assembly
    id: contents.assembly-directive
    source: {document: Directive 2006/42/EC, clause: Annex VI, checked: secondary, note: It asks only for the conditions of incorporation.}
    valid_from: 2009-12-29
    valid_to: 2027-01-19
    columns: ["-> content.chapter", "-> content.title", why, "-> content.insert", "-> content.prompt"]
    rows:
      - [identification, Manufacturer, *maker, none, none]
      - [identification, Designation, *designation, none, none]
      - [description, General description, "{about.description}", none, none]
      - [use, Intended use, "{about.limit_use}", none, none]
      - [use, Misuse, "Never use it in these ways: {about.limit_misuse}", none, none]
      - [installation, Incorporation, "-", none, *conditions]
      - [risks, Residual risks, "-", warnings, none]
      - [identification, Declaration of incorporation, "-", declaration, none]
    examples: [{columns: [machinery, "-> collects"], rows: [[partly_completed, [1, 2, 3, 4, 5, 6, 7, 8]], [machinery, []]]}]

  - id: contents.partly-marking
    title: The marking of partly completed machinery, which bears no CE marking
    source: {clause: Articles 11(5) and 11(6)}
    valid_from: 2027-01-20
    when: {machinery: partly_completed}
    hit: collect
    into: contents
    then: {content.document: equipment-data, content.chapter: marking}
    columns: ["-> content.title", why, "-> content.prompt"]
    rows:
      - [Manufacturer, "{about.manufacturer}, {address}", none]
      - [Digital contact, "-", *contact]
      - [Designation, *designation, none]
      - [Serial number, "{serial_number}", none]
      - [Year, "{year}", none]
    examples: [{columns: [machinery, "-> collects"], rows: [[partly_completed, [1, 2, 3, 4, 5]], [machinery, []]]}]
