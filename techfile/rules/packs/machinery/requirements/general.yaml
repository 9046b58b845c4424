format: 1
topic: machinery
title: The essential requirements of section 1
source: {document: Regulation (EU) 2023/1230, clause: Annex III, checked: primary}
when: {machinery.applies: yes}

# The whole section is listed for every product. Where the facts can show a requirement's cause it has two rows that
# exclude each other: with the cause it applies, and without it only if a row of the register cites it.
# Each table has a twin, so that the checklist cites the law in force.
rules:
  - &general
    id: requirements.general-regulation
    title: General remarks
    valid_from: 2027-01-20
    hit: collect
    into: requirements
    columns: [machinery.law, machinery.software, "-> requirement.id", "-> requirement.title", "-> requirement.always"]
    rows:
      - ["-", "-", 1.1.2, Principles of safety integration, yes]
      - ["-", "-", 1.1.3, Materials and products, no]
      - ["-", "-", 1.1.4, Lighting, no]
      - ["-", "-", 1.1.5, Design for handling, no]
      - ["-", "-", 1.1.6, Ergonomics, no]
      - ["-", "-", 1.1.7, Operating positions, no]
      - ["-", "-", 1.1.8, Seating, no]
      - [&new Regulation (EU) 2023/1230, yes, 1.1.9, Protection against corruption, yes]
      - [*new, no, 1.1.9, Protection against corruption, no]
    examples:
      - given: {machinery: machinery}
        columns: [features, "-> collects"]
        rows: [[[networked], [1, 2, 3, 4, 5, 6, 7, 8]], [[], [1, 2, 3, 4, 5, 6, 7, 9]]]
  - <<: *general
    id: requirements.general-directive
    source: &directive {document: Directive 2006/42/EC, clause: Annex I, checked: secondary, note: "Read in Spain's transposition (Royal Decree 1644/2008)."}
    valid_from: 2009-12-29
    valid_to: 2027-01-19
    examples: [{given: {machinery: machinery, features: [networked]}, expect: {collects: [1, 2, 3, 4, 5, 6, 7]}}]

  - &controls
    id: requirements.controls-regulation
    title: Control systems
    valid_from: 2027-01-20
    hit: collect
    into: requirements
    columns: [machinery.driven, "-> requirement.id", "-> requirement.title", "-> requirement.always"]
    rows:
      - [yes, 1.2.1, Safety and reliability of control systems, yes]
      - [no, 1.2.1, Safety and reliability of control systems, no]
      - [yes, 1.2.2, Control devices, yes]
      - [no, 1.2.2, Control devices, no]
      - [yes, 1.2.3, Starting, yes]
      - [no, 1.2.3, Starting, no]
      - [yes, 1.2.4, Stopping, yes]
      - [no, 1.2.4, Stopping, no]
      - ["-", 1.2.5, Selection of modes, no]
      - [yes, 1.2.6, Failure of a supply, yes]
      - [no, 1.2.6, Failure of a supply, no]
    examples:
      - given: {machinery: machinery}
        columns: [features, "-> collects"]
        rows: [[[hydraulic], [1, 3, 5, 7, 9, 10]], [[], [2, 4, 6, 8, 9, 11]]]
  - {<<: *controls, id: requirements.controls-directive, source: *directive, valid_from: 2009-12-29, valid_to: 2027-01-19}

  - &mechanical
    id: requirements.mechanical-regulation
    title: Mechanical risks, guards and protective devices
    valid_from: 2027-01-20
    hit: collect
    into: requirements
    columns: [machinery.moving, features, "-> requirement.id", "-> requirement.title", "-> requirement.always"]
    rows:
      - ["-", "-", 1.3.1, Loss of stability, no]
      - ["-", "-", 1.3.2, Break-up during operation, no]
      - ["-", "-", 1.3.3, Falling or ejected objects, no]
      - ["-", "-", 1.3.4, "Surfaces, edges and angles", no]
      - ["-", "-", 1.3.5, Combined machinery, no]
      - ["-", "-", 1.3.6, Varying operating conditions, no]
      - [yes, "-", 1.3.7, Moving parts, yes]
      - [no, "-", 1.3.7, Moving parts, no]
      - [yes, "-", 1.3.8, Choice of protection against moving parts, yes]
      - [no, "-", 1.3.8, Choice of protection against moving parts, no]
      - ["-", "-", 1.3.9, Uncontrolled movements, no]
      - ["-", "fixed_guard, movable_guard, light_curtain", 1.4.1, Guards and protective devices in general, yes]
      - ["-", "not(fixed_guard, movable_guard, light_curtain)", 1.4.1, Guards and protective devices in general, no]
      - ["-", "fixed_guard, movable_guard", 1.4.2, "Fixed, interlocking and adjustable guards", yes]
      - ["-", "not(fixed_guard, movable_guard)", 1.4.2, "Fixed, interlocking and adjustable guards", no]
      - ["-", light_curtain, 1.4.3, Protective devices, yes]
      - ["-", not(light_curtain), 1.4.3, Protective devices, no]
    examples:
      - given: {machinery: machinery}
        columns: [features, "-> collects"]
        rows:
          - [[fan, fixed_guard, light_curtain], [1, 2, 3, 4, 5, 6, 7, 9, 11, 12, 14, 16]]
          - [[], [1, 2, 3, 4, 5, 6, 8, 10, 11, 13, 15, 17]]
  - {<<: *mechanical, id: requirements.mechanical-directive, source: *directive, valid_from: 2009-12-29, valid_to: 2027-01-19}

  - &other
    id: requirements.other-regulation
    title: Risks from other causes
    valid_from: 2027-01-20
    hit: collect
    into: requirements
    columns: [features, "-> requirement.id", "-> requirement.title", "-> requirement.always"]
    rows:
      - ["electric_drive, electrical_cabinet, trailing_cable, battery", 1.5.1, Electricity supply, yes]
      - ["not(electric_drive, electrical_cabinet, trailing_cable, battery)", 1.5.1, Electricity supply, no]
      - ["-", 1.5.2, Static electricity, no]
      - ["hydraulic, pneumatic, combustion_engine", 1.5.3, Energy other than electricity, yes]
      - ["not(hydraulic, pneumatic, combustion_engine)", 1.5.3, Energy other than electricity, no]
      - ["-", 1.5.4, Errors of fitting, no]
      - ["-", 1.5.5, Extreme temperatures, no]
      - ["-", 1.5.6, Fire, no]
      - ["-", 1.5.7, Explosion, no]
      - ["-", 1.5.8, Noise, no]
      - ["-", 1.5.9, Vibration, no]
      - ["-", 1.5.10, Radiation, no]
      - ["-", 1.5.11, External radiation, no]
      - [laser, 1.5.12, Laser radiation, yes]
      - [not(laser), 1.5.12, Laser radiation, no]
      - ["-", 1.5.13, Emissions of hazardous substances, no]
      - ["-", 1.5.14, Being trapped in a machine, no]
      - ["-", 1.5.15, "Slipping, tripping or falling", no]
      - ["-", 1.5.16, Lightning, no]
    examples:
      - given: {machinery: machinery}
        columns: [features, "-> collects"]
        rows:
          - [[battery, pneumatic, laser], [1, 3, 4, 6, 7, 8, 9, 10, 11, 12, 13, 14, 16, 17, 18, 19]]
          - [[], [2, 3, 5, 6, 7, 8, 9, 10, 11, 12, 13, 15, 16, 17, 18, 19]]
  - {<<: *other, id: requirements.other-directive, source: *directive, valid_from: 2009-12-29, valid_to: 2027-01-19}

  - &information
    id: requirements.information-regulation
    title: Maintenance and information
    valid_from: 2027-01-20
    hit: collect
    into: requirements
    columns: [machinery.law, machinery.driven, machinery.complete, "-> requirement.id", "-> requirement.title", "-> requirement.always"]
    rows:
      - ["-", "-", "-", 1.6.1, Maintenance, no]
      - ["-", "-", "-", 1.6.2, Access to operating and servicing points, no]
      - ["-", yes, "-", 1.6.3, Isolation of energy sources, yes]
      - ["-", no, "-", 1.6.3, Isolation of energy sources, no]
      - ["-", "-", "-", 1.6.4, Operator intervention, no]
      - ["-", "-", "-", 1.6.5, Cleaning of internal parts, no]
      - ["-", "-", "-", 1.7.1, Information and warnings on the product, no]
      - ["-", "-", "-", 1.7.2, Warning of residual risks, no]
      # Partly completed machinery has marking and assembly instructions of its own.
      - ["-", "-", yes, 1.7.3, Marking, yes]
      - ["-", "-", yes, 1.7.4, Instructions, yes]
      - [Directive 2006/42/EC, "-", yes, 1.7.4.3, Sales literature, yes]
      - [*new, "-", yes, 1.7.5, Sales literature, no]
    examples:
      - columns: [machinery, features, "-> collects"]
        rows: [[machinery, [hydraulic], [1, 2, 3, 5, 6, 7, 8, 9, 10, 12]], [partly_completed, [], [1, 2, 4, 5, 6, 7, 8]]]
  - <<: *information
    id: requirements.information-directive
    source: *directive
    valid_from: 2009-12-29
    valid_to: 2027-01-19
    examples: [{given: {machinery: machinery, features: []}, expect: {collects: [1, 2, 4, 5, 6, 7, 8, 9, 10, 11]}}]
