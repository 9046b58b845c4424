# What is usual on each kind is model-labelled. The standards are those that the Official Journal lists under 2006/42/EC.
format: 1
topic: machines
title: Machines that work metal

machines:
  - id: press-brake
    title: Press brake
    field: &field Metalworking
    names: [press brake, brake press, sheet|panel bender, folding machine]
    standards: [EN 12622]
    standard_note: EN 12622 is for hydraulic press brakes.
    category: press
    features: [control_panel]
    likely: [programmable_control, tall_or_top_heavy, second_person]
    parts:
      - id: tools
        name: Beam and tools
        features: [press_tool, manual_feeding, moving_workpiece, sharp_edges, tool_change]
        likely: [gravity_axis, foot_pedal, light_curtain, manual_lifting]
        give: [force, stroke, closing_speed]
      - {id: gauge, name: Back gauge and rear zone, features: [automatic_motion], likely: [walk_in_zone, movable_guard]}
      - &hydraulic_drive
        id: drive
        name: Drive and electrics
        features: [electric_drive, electrical_cabinet]
        likely: [hydraulic]
        give: [power, voltage]

  - id: hydraulic-press
    title: Hydraulic press
    field: *field
    names: [hydraulic press, press, deep drawing press, workshop|straightening|assembly|forming press]
    standards: [EN ISO 16092-1, EN ISO 16092-3]
    category: press
    features: [control_panel]
    likely: [programmable_control, tall_or_top_heavy]
    parts:
      - id: tools
        name: Slide and tools
        features: [press_tool, tool_change]
        likely: [gravity_axis, manual_feeding, light_curtain, two_hand_control, ejected_parts, sharp_edges, setting_under_power]
        give: [force, stroke, closing_speed]
      - {id: drive, name: Power unit and electrics, features: [hydraulic, electric_drive, electrical_cabinet], give: [power, voltage]}

  - id: pneumatic-press
    title: Pneumatic press
    field: *field
    names: [pneumatic|air press, pneumatic riveting|assembly|forming|bench|toggle|marking press]
    standards: [EN ISO 16092-1, EN ISO 16092-4]
    category: press
    parts:
      - id: tools
        name: Slide and tools
        features: [press_tool, tool_change]
        likely: [gravity_axis, manual_feeding, two_hand_control, ejected_parts, sharp_edges, setting_under_power]
        give: [force, stroke, closing_speed]
      - {id: drive, name: Cylinder and valves, features: [pneumatic]}

  - id: mechanical-press
    title: Mechanical power press
    field: *field
    names: [mechanical|eccentric|crank|power|stamping|punch|punching|blanking|servo|flywheel press, punching machine, turret punch]
    standards: [EN ISO 16092-1, EN ISO 16092-2]
    category: press
    features: [control_panel]
    likely: [programmable_control, tall_or_top_heavy]
    parts:
      - id: tools
        name: Slide and dies
        features: [press_tool, impact_process, tool_change, sharp_edges]
        likely: [gravity_axis, manual_feeding, light_curtain, foot_pedal, jam_clearing, setting_under_power, repetitive_work]
        give: [force, stroke, closing_speed]
      - id: drive
        name: Drive and electrics
        features: [electric_drive, electrical_cabinet]
        likely: [fast_rotor, belt_drive, pneumatic, fixed_guard]
        give: [power, voltage]

  - id: guillotine-shear
    title: Guillotine shear
    field: *field
    names: [guillotine shear, guillotine, plate|sheet|metal shear, shearing machine, ironworker]
    standards: [EN 13985]
    standard_note: EN 13985 is for shears that cut metal.
    features: [control_panel]
    likely: [second_person, tall_or_top_heavy]
    parts:
      - id: blade
        name: Blade and hold-downs
        features: [moving_blade, shearing_movement, clamp, manual_feeding, sharp_edges, tool_change]
        likely: [foot_pedal, fixed_guard, gravity_axis, impact_process, manual_lifting]
        give: [force]
      - {id: rear, name: Back gauge and rear zone, features: [closing_movement], likely: [walk_in_zone, falling_material, light_curtain]}
      - *hydraulic_drive

  - id: lathe
    title: Lathe
    field: *field
    names: [lathe, turning machine|centre|center]
    standards: [EN ISO 23125]
    standard_note: EN ISO 23125 is for lathes that cut metal.
    features: [control_panel]
    likely: [fine_visual_work]
    parts:
      - id: spindle
        name: Chuck and workpiece
        features: [rotating_workpiece, ejected_parts, sharp_edges]
        likely: [movable_guard, cutting_fluid, clamp, manual_lifting, setting_under_power, hot_surface]
      - {id: carriage, name: Carriage and tools, features: [closing_movement, tool_change], likely: [rotating_parts]}
      - &drive {id: drive, name: Drive and electrics, features: [electric_drive, electrical_cabinet], likely: [belt_drive], give: [power, voltage]}

  - id: machining-centre
    title: Machining centre
    field: *field
    names: [machining centre|center, cnc mill, cnc milling machine, cnc machine, vmc|hmc]
    standards: [EN 12417]
    features: [control_panel, programmable_control]
    likely: [networked]
    parts:
      - id: work-zone
        name: Work zone
        features: [rotating_tool, automatic_motion, ejected_parts, movable_guard, tool_change]
        likely: [cutting_fluid, oil_mist, clamp, gravity_axis, setting_under_power, cleaning_inside, manual_lifting]
      - {id: chips, name: Chip removal, features: [sharp_edges], likely: [jam_clearing, spillage]}
      - {id: drive, name: Drives and electrics, features: [electric_drive, electrical_cabinet, stored_charge], likely: [pneumatic], give: [power, voltage]}

  - id: milling-machine
    title: Milling machine
    field: *field
    names: [milling|boring machine, knee|turret|universal mill]
    standards: [EN 13128]
    features: [control_panel]
    likely: [fine_visual_work, tall_or_top_heavy]
    parts:
      - {id: spindle, name: Spindle and cutter, features: [rotating_tool, ejected_parts, tool_change], likely: [movable_guard, cutting_fluid]}
      - {id: table, name: Table and workpiece, features: [closing_movement, sharp_edges], likely: [manual_lifting, setting_under_power]}
      - *drive

  - id: pillar-drill
    title: Pillar drill
    field: *field
    names: [pillar|bench|pedestal|column|radial drill, drill press, drilling machine]
    standards: [EN 12717]
    features: [control_panel]
    likely: [tall_or_top_heavy]
    parts:
      - id: spindle
        name: Spindle and table
        features: [rotating_tool, ejected_parts, manual_feeding, tool_change, sharp_edges]
        likely: [movable_guard, moving_workpiece, cutting_fluid, gravity_axis]
      - *drive

  - id: grinding-machine
    title: Stationary grinding machine
    field: *field
    names: [grinding|polishing|linishing machine, bench|pedestal|surface|cylindrical|belt|tool grinder]
    standards: [EN ISO 16089]
    standard_note: EN ISO 16089 is for machines that grind metal.
    features: [control_panel]
    likely: [fine_visual_work]
    parts:
      - id: wheel
        name: Wheel and work rest
        features: [abrasive_wheel, ejected_parts, tool_change]
        likely: [dust, manual_feeding, fixed_guard, hot_surface, combustible_material, sharp_edges, vibrating]
      - {id: drive, name: Drive and electrics, features: [electric_drive, electrical_cabinet], give: [power, voltage]}

  - id: metal-saw
    title: Sawing machine for metal
    field: *field
    names: [metal|steel|horizontal band saw, metal|cold saw, metal cutting saw, metal cutting band saw, hacksaw]
    standards: [EN ISO 16093]
    features: [control_panel]
    parts:
      - id: saw
        name: Saw head and vice
        features: [moving_blade, tool_change, sharp_edges]
        likely: [clamp, ejected_parts, cutting_fluid, gravity_axis, movable_guard, manual_lifting, moving_workpiece]
      - *hydraulic_drive

  - id: laser-cutter
    title: Laser cutting machine
    field: *field
    names: [laser cutter|engraver|marker|welder|machine, laser cutting|engraving|marking|welding]
    standard_note: No type C standard is listed for it. EN ISO 11553-1, on laser processing machines, is listed as type B.
    features: [control_panel, programmable_control]
    likely: [networked]
    parts:
      - id: cutting
        name: Cutting zone
        features: [laser, automatic_motion, fumes]
        likely: [movable_guard, hot_material, combustible_material, intense_light, harmful_gas, oxidizer, setting_under_power]
        give: [laser_class]
      - {id: table, name: Table and sheets, features: [sharp_edges], likely: [closing_movement, manual_lifting]}
      - {id: drive, name: Source and electrics, features: [electric_drive, electrical_cabinet, stored_charge], likely: [pneumatic], give: [power, voltage]}

  - id: plate-rolls
    title: Roll bending or roll forming machine
    field: *field
    names: [plate|bending|slip roll, roll bender|former|bending|forming, rolling machine, section|ring roller]
    standard_note: &none No type C standard is listed for this kind of machine.
    features: [control_panel]
    likely: [second_person]
    parts:
      - id: rolls
        name: Rolls and workpiece
        features: [in_running_rolls, moving_workpiece, sharp_edges]
        likely: [manual_feeding, elastic_material, setting_under_power, tool_change, manual_lifting]
      - {id: drive, name: Drive and electrics, features: [electric_drive, electrical_cabinet], likely: [chain_drive, hydraulic], give: [power, voltage]}

  - id: tube-bender
    title: Tube bending machine
    field: *field
    names: [tube|pipe|bar|rebar|wire bender|bending]
    standard_note: *none
    features: [control_panel]
    parts:
      - id: head
        name: Bending head
        features: [clamp, closing_movement, moving_workpiece, tool_change]
        likely: [elastic_material, manual_feeding, foot_pedal, sharp_edges, manual_lifting]
        give: [force]
      - *hydraulic_drive
