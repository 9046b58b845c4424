format: 1
topic: machinery
title: What a project says of its product under machinery law
source: {document: Regulation (EU) 2023/1230, clause: Articles 2 and 3, checked: primary}

spellings:
  bought_in_parts: {wording: prose}

inputs:
  machinery:
    label: kind of product
    help: A product that machinery law leaves out is not_machinery.
    values:
      - not_machinery
      - machinery
      - partly_completed
      - interchangeable_equipment
      - safety_component
      - lifting_accessory
      - chain_rope_or_webbing
      - removable_transmission
    show: if_known
  lifts_directive:
    label: it is a lift under the Lifts Directive
    type: flag
    help: Such a lift is not machinery, whatever drives it.
    show: never
  listed_category:
    label: listed category
    help: >-
      Is it one of the dangerous kinds that Annex IV of the Directive or Annex I of the Regulation lists, such as a saw or
      a press? If it is none of them, it is not_listed.
    values: &categories
      - not_listed
      - circular_saw
      - surface_planer
      - thicknesser
      - band_saw
      - combined_woodworking
      - tenoner
      - spindle_moulder
      - chainsaw
      - press
      - plastics_moulding
      - rubber_moulding
      - underground
      - refuse_truck
      - person_lifting
      - presence_detection
      - powered_guard
      - logic_unit
      - rops
      - fops
      # Those of Part A stand last, as rules find them by their order.
      - removable_transmission
      - transmission_guard
      - vehicle_lift
      - impact_tool
    show: never
  self_evolving:
    label: a safety function that evolves by machine learning
    type: flag
    help: The Regulation lists such components and systems, whatever the product's other category.
    show: never
  cold_metal:
    label: the press works cold metal
    type: flag
    help: Only such presses are listed. It is taken to be so for a press_tool, and is asked for any other hand-fed stroke.
    show: never
  carrier_height:
    label: height from which a lifted person could fall
    unit: mm
    at_least: 0
    help: By default the highest fall_height of any part.
    show: never
  fully_harmonised:
    label: harmonised standards cover every requirement
    type: flag
    help: >-
      It is built to standards for its category that are harmonised under the law in force, and cover all that applies.
      Under the Regulation, common specifications count too.
    show: if_known
  harmonised_under:
    label: law under which those standards are listed
    help: Asked for only under the Regulation, whose module A needs standards or common specifications published for it.
    values: [directive, regulation]
    show: if_known
  procedure:
    label: chosen procedure
    help: Modules A, B+C, H and G of the Regulation. The first three are Annexes VIII, IX and X of the Directive.
    values: [internal_control, type_examination, quality_assurance, unit_verification]
    show: if_known
  bought_in_parts:
    label: parts that are bought in with their own CE marking
    type: text
    help: Those that are not among the parts. One that is says bought_in itself.
    show: never
  special_uses:
    label: uses with requirements of their own
    type: list
    help: Food stands for cosmetics and medicines too.
    values: [food, wood, pesticides, underground]
    assume: []
    assumption: It has no special use (food, wood, pesticides, underground) beyond what the category implies.
    show: never
  lifting_power: {label: what powers the lifting, values: [manual, powered], show: never}
  series_production: {label: it is made in series, type: flag, show: never}
  incorporates_products:
    label: it incorporates products that have a declaration of their own
    type: flag
    show: never
  sensor_controlled: {label: sensor data control its safety-related operations, type: flag, show: never}

facts:
  machinery.applies: {label: under machinery law, type: flag, shown_in: data}
  # Results wait for this flag, so that an unstated kind gives one question and not a page of unknowns.
  machinery.stated: {label: stated to be under machinery law, type: flag, show: never}
  machinery.complete: {label: machinery or a related product, type: flag, show: never}
  machinery.law: {label: law in force, values: [Directive 2006/42/EC, Regulation (EU) 2023/1230], shown_in: terminal}
  machinery.category: {label: category, values: *categories, show: always, shown_in: terminal}
  machinery.driven: {label: it has a drive, type: flag, show: never}
  machinery.moving: {label: it has moving parts, type: flag, show: never}
  machinery.software: {label: it has software or a data link, type: flag, show: never}
  machinery.hand_held: {label: it is hand-held or hand-guided, type: flag, show: never}
  machinery.mobile: {label: it is mobile, type: flag, show: never}
  machinery.lifting: {label: it lifts loads or persons, type: flag, show: never}
  machinery.persons: {label: it lifts persons, type: flag, show: never}
  machinery.learning: {label: it has a self-evolving safety function, type: flag, show: never}

rules:
  - id: machinery.driven
    title: A drive other than muscle
    hit: first
    columns: [features, "-> machinery.driven"]
    rows:
      - ["electric_drive, hydraulic, pneumatic, combustion_engine, hand_held_drive, power_take_off, powered_door, robot_arm, driverless", yes]
      - ["-", no]
    examples: [{columns: [features, "-> machinery.driven"], rows: [[[hydraulic], yes], [[manual_force], no]]}]

  - id: machinery.moving
    title: Parts that move
    hit: first
    columns: [features, "-> machinery.moving"]
    rows:
      - - >-
          rotating_parts, rotating_tool, abrasive_wheel, fast_rotor, fan, belt_drive, chain_drive, open_gears,
          in_running_rolls, conveyor_belt, screw_conveyor, closing_movement, shearing_movement, press_tool, moving_blade,
          clamp, moving_workpiece, automatic_motion, slewing, pump, compressor, gravity_axis, impact_process, vibrating,
          screw_feed, automatic_start, setting_under_power, rotating_workpiece, saw_blade, roller_conveyor, winding,
          mixing_tool, rotating_vessel, shredding_rotor, power_take_off, closing_mould, compacting_ram, powered_door,
          scissor_mechanism, piercing_tool, gripper, robot_arm, collaborative, digging
        - yes
      - ["-", "=given(stroke) or given(closing_speed)"]
    examples:
      - columns: [features, stroke, "-> machinery.moving"]
        rows: [[[fan], "-", yes], [[seals], "-", no], [[], 10, yes]]

  - id: machinery.software
    title: Software that can be corrupted
    source: {clause: "Annex III, 1.1.9"}
    hit: first
    columns: [features, "-> machinery.software"]
    rows:
      - ["programmable_control, networked, remote_control, automatic_motion, robot_arm, collaborative, driverless, learning_control", yes]
      - ["-", "=machinery.learning or given(listed_category) and listed_category == 'logic_unit'"]
    examples:
      - columns: [features, self_evolving, "-> machinery.software"]
        rows: [[[networked], "-", yes], [[], yes, yes], [[electric_drive], "-", no]]

  - id: machinery.learning
    title: A safety function that evolves by machine learning
    source: {clause: "Annex I, Part A, items 5 and 6"}
    derive: machinery.learning
    formula: given(self_evolving) and self_evolving
    examples: [{columns: [self_evolving, "-> machinery.learning"], rows: [[yes, yes], [no, no], ["-", no]]}]

  - id: machinery.hand-held
    title: Portable hand-held or hand-guided machinery
    source: {clause: "Annex III, 2.2"}
    hit: first
    columns: [features, "-> machinery.hand_held"]
    rows:
      - [hand_held_drive, yes]
      - ["-", "=given(listed_category) and listed_category in ('chainsaw', 'impact_tool')"]
    examples:
      - columns: [features, listed_category, "-> machinery.hand_held"]
        rows: [[[hand_held_drive], "-", yes], [[], chainsaw, yes], [[], "-", no]]

  - id: machinery.mobile
    title: Machinery with risks from its mobility
    source: {clause: "Annex III, 3.1.1"}
    hit: first
    columns: [features, "-> machinery.mobile"]
    rows:
      - ["mobile, ride_on, driverless, pedestrian_controlled, towed", yes]
      - ["-", "=given(listed_category) and listed_category == 'refuse_truck'"]
    examples:
      - columns: [features, listed_category, "-> machinery.mobile"]
        rows: [[[ride_on], "-", yes], [[], refuse_truck, yes], [[], "-", no]]

  - id: machinery.persons
    title: The lifting of persons
    source: {clause: "Annex III, 6"}
    hit: first
    columns: [features, "-> machinery.persons"]
    rows:
      - [lifts_persons, yes]
      - ["-", "=given(carrier_height) or given(listed_category) and listed_category == 'person_lifting'"]
    examples:
      - columns: [features, listed_category, "-> machinery.persons"]
        rows: [[[lifts_persons], "-", yes], [[], person_lifting, yes], [[lifting_gear], "-", no]]

  - id: machinery.lifting
    title: Lifting operations
    source: {clause: "Annex III, 4.1.1"}
    hit: first
    columns: [features, "-> machinery.lifting"]
    rows:
      - ["lifting_gear, ropes_or_chains, forks", yes]
      - - "-"
        - >-
          =machinery.persons or given(lifted_load) or given(lifting_power)
          or given(machinery) and machinery in ('lifting_accessory', 'chain_rope_or_webbing')
          or given(listed_category) and listed_category == 'vehicle_lift'
    examples:
      - columns: [features, lifted_load, machinery, "-> machinery.lifting"]
        rows:
          - [[lifting_gear], "-", "-", yes]
          - [[], 100, "-", yes]
          - [[], "-", lifting_accessory, yes]
          - [[], "-", machinery, no]

  - id: machinery.applies
    title: Whether machinery law applies
    hit: first
    columns: [machinery, "-> machinery.applies", "-> machinery.stated", "-> machinery.complete"]
    rows:
      - - not(given)
        - >-
          =false if given(lifts_directive) and lifts_directive
          else ask(machinery) if machinery.driven or machinery.moving or machinery.lifting or machinery.mobile
          or given(listed_category) or given(procedure) else false
        - no
        - "=ask(machinery)"
      - [not_machinery, no, no, no]
      - [partly_completed, yes, yes, no]
      - ["-", yes, yes, yes]
    examples:
      - columns: [machinery, features, listed_category, "-> machinery.applies"]
        rows:
          - ["-", [seals], "-", no]
          - ["-", [electric_drive], "-", unknown]
          - ["-", [rotating_parts], "-", unknown]
          - ["-", [lifting_gear], "-", unknown]
          - ["-", [], press, unknown]
          - [not_machinery, [electric_drive], "-", no]
          - [partly_completed, [], "-", yes]
          - [machinery, [], "-", yes]
      - {given: {features: [electric_drive], lifts_directive: yes}, expect: {machinery.applies: no}}

  - id: machinery.kind-open
    title: Whether the product is machinery
    when: not given(machinery) and not given(machinery.applies)
    open: >-
      The product may be machinery. Under product, give machinery: for example machinery, partly_completed or
      not_machinery. A lift under the Lifts Directive is not machinery.
    examples: [{columns: [features, "-> verdict"], rows: [[[fan], open], [[seals], none]]}]

  - id: machinery.kind-assumed
    title: A product without a drive or moving parts
    when: not given(machinery) and not machinery.applies and not (given(lifts_directive) and lifts_directive)
    assume: No drive or moving part is listed, so the product is taken not to be machinery.
    examples: [{columns: [features, "-> verdict"], rows: [[[seals], assume]]}, {given: {lifts_directive: yes}, expect: {verdict: none}}]

  - id: machinery.kind-denied
    title: A product that moves, and is stated not to be machinery
    when: given(machinery) and machinery == 'not_machinery' and (machinery.driven or machinery.moving or machinery.lifting)
    assume: The product is driven, moves or lifts. It is taken to be outside machinery law only because the project says so.
    examples: [{given: {machinery: not_machinery}, columns: [features, "-> verdict"], rows: [[[fan], assume], [[], none]]}]

  - id: machinery.law-earlier
    title: The law before the Directive
    source: {document: Directive 2006/42/EC, clause: its date of application, checked: secondary}
    valid_to: 2009-12-28
    when: {machinery.stated: yes}
    open: Directive 2006/42/EC applies from 29 December 2009. No pack holds the law before that day.
    examples: [{given: {machinery: machinery}, expect: {verdict: open}}]

  - id: machinery.law-directive
    title: The Directive applies until it is repealed
    source: {clause: Article 51(2)}
    valid_from: 2009-12-29
    valid_to: 2027-01-19
    then: {machinery.law: Directive 2006/42/EC}
    examples: [{given: {machinery: machinery}, expect: {machinery.law: Directive 2006/42/EC}}]

  - id: machinery.law-regulation
    title: The Regulation applies from 20 January 2027
    source: {clause: Article 54}
    valid_from: 2027-01-20
    then: {machinery.law: Regulation (EU) 2023/1230}
    examples: [{given: {machinery: machinery}, expect: {machinery.law: Regulation (EU) 2023/1230}}]
