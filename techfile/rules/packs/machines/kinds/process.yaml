# What is usual on each kind is model-labelled. The standards are those that the Official Journal lists under 2006/42/EC.
format: 1
topic: machines
title: Machines that process materials, fluids and waste

machines:
  - id: injection-moulder
    title: Injection moulding machine
    field: &plastics Plastics and waste
    names: [injection moulding|molding|moulder|molder|press]
    standards: [EN ISO 20430]
    category: plastics_moulding
    features: [control_panel, programmable_control]
    parts:
      - {id: mould, name: Mould and clamping unit, features: [closing_mould, movable_guard, tool_change], likely: [jam_clearing, setting_under_power, steam_or_hot_liquid], give: [force]}
      - {id: injection, name: Injection unit, features: [hot_material, hot_surface, closing_movement], likely: [fumes, screw_conveyor, raised_workplace, spillage], give: [surface_temperature]}
      - &hydraulic_drive {id: drive, name: Drive and electrics, features: [electric_drive, electrical_cabinet], likely: [hydraulic], give: [power, voltage]}

  - id: extruder
    title: Extruder
    field: *plastics
    names: [extruder, extrusion line|machine]
    standards: [EN 1114-1]
    standard_note: EN 1114-1 is for plastics and rubber.
    features: [control_panel]
    likely: [linked_machines]
    parts:
      - id: barrel
        name: Screw, barrel and die
        features: [screw_conveyor, hot_material, hot_surface]
        likely: [fumes, tool_change, jam_clearing, setting_under_power, spillage, raised_workplace]
        give: [surface_temperature]
      - &drive {id: drive, name: Drive and electrics, features: [electric_drive, electrical_cabinet], likely: [belt_drive], give: [power, voltage]}

  - id: shredder
    title: Shredder or granulator
    field: *plastics
    names: [shredder, granulator, hammer mill]
    standards: [EN 12012-1]
    standard_note: EN 12012-1 is for plastics and rubber.
    features: [control_panel]
    parts:
      - id: rotor
        name: Hopper and cutting chamber
        features: [shredding_rotor, ejected_parts, jam_clearing, tool_change, sharp_edges]
        likely: [hopper, fast_rotor, movable_guard, dust, combustible_material, manual_feeding, cleaning_inside, spillage]
      - *drive

  - id: baling-press
    title: Baling press or waste compactor
    field: *plastics
    names: [baling|bale|waste press, baler, compactor]
    standards: [EN 16500, EN 16252, EN 16486]
    standard_note: EN 16500 is for vertical baling presses, EN 16252 for horizontal ones, and EN 16486 for compactors.
    features: [control_panel]
    likely: [untrained_users, tall_or_top_heavy]
    parts:
      - id: chamber
        name: Chamber and ram
        features: [compacting_ram, jam_clearing]
        likely: [movable_guard, manual_feeding, elastic_material, gravity_axis, walk_in_zone, sharp_edges, combustible_material, manual_lifting]
        give: [force]
      - *hydraulic_drive

  - id: winder
    title: Winder or slitter
    field: *plastics
    names: [winder|rewinder|unwinder|slitter|coiler, winding|slitting machine]
    standards: [EN 13418]
    standard_note: EN 13418 is for plastic or rubber film and sheet.
    features: [control_panel]
    likely: [long_or_hidden_zone]
    parts:
      - id: reel
        name: Reels and rolls
        features: [winding, in_running_rolls, setting_under_power]
        likely: [moving_blade, static_charge, manual_lifting, closing_movement, pneumatic]
        give: [moving_speed]
      - *drive

  - id: air-compressor
    title: Air compressor
    field: &process Process
    names: [compressor]
    standards: [EN 1012-1]
    standard_note: EN 1012-1 is for air. A compressor for process gas has EN 1012-3.
    likely: [automatic_start]
    parts:
      - {id: pump, name: Compressor, features: [compressor, hot_surface, safety_valve], likely: [hoses, air_outlet], give: [surface_temperature]}
      - {id: drive, name: Drive and electrics, features: [electric_drive, electrical_cabinet], likely: [belt_drive, fan], give: [power, voltage]}

  - id: pump-unit
    title: Pump unit
    field: *process
    names: [pump, pumping set|unit|station|skid]
    standards: [EN 809]
    likely: [automatic_start, moved_into_place]
    parts:
      - {id: pump, name: Pump and coupling, features: [pump], likely: [rotating_parts, seals, fixed_guard, hot_surface, spillage, harmful_liquid]}
      - &motor {id: drive, name: Motor, features: [electric_drive], give: [power, voltage]}

  - id: vacuum-pump
    title: Vacuum pump
    field: *process
    names: [vacuum pump]
    standards: [EN 1012-2]
    likely: [automatic_start, moved_into_place]
    parts:
      - {id: pump, name: Pump and exhaust, features: [vacuum], likely: [rotating_parts, hot_surface, oil_mist, harmful_gas]}
      - *motor

  - id: industrial-fan
    title: Fan or dust extractor
    field: *process
    names: [fan, blower, dust extractor|collector]
    standard_note: No type C standard is listed for fans. An indoor extractor of wood dust has EN 16770.
    likely: [automatic_start, moved_into_place]
    parts:
      - {id: impeller, name: Impeller and casing, features: [fan, fast_rotor], likely: [fixed_guard, cleaning_inside, dust, belt_drive, sharp_edges]}
      - *motor

  - id: centrifuge
    title: Centrifuge
    field: *process
    names: [centrifuge, decanter, centrifugal separator]
    standards: [EN 12547]
    features: [control_panel]
    parts:
      - {id: bowl, name: Rotor and casing, features: [fast_rotor, rotating_parts], likely: [movable_guard, ejected_parts, cleaning_inside, harmful_liquid, spillage], give: [energy]}
      - *drive

  - id: industrial-mixer
    title: Industrial mixer or agitator
    field: *process
    names: [mixer, blender, agitator, mixing tank|vessel|machine]
    standard_note: No type C standard is listed for mixers in general. Those for food, and for plastics and rubber, have their own.
    features: [control_panel]
    parts:
      - id: vessel
        name: Vessel and mixing tool
        features: [mixing_tool, cleaning_inside]
        likely: [movable_guard, dust, manual_lifting, confined_space, closing_movement, spillage]
      - *drive

  - id: industrial-oven
    title: Industrial oven or furnace
    field: *process
    names: [oven, furnace, kiln, drying tunnel|chamber]
    standards: [EN 746-1]
    standard_note: A burner has EN 746-2 too, and an oven in which flammable vapour is given off EN 1539.
    features: [control_panel]
    parts:
      - id: chamber
        name: Chamber and load
        features: [oven, hot_surface]
        likely: [radiant_heat, fumes, combustible_material, walk_in_zone, manual_lifting, fibres]
        give: [surface_temperature]
      - {id: heating, name: Heating and electrics, features: [electrical_cabinet], likely: [flame, fan], give: [power, voltage]}

  - id: parts-washer
    title: Industrial parts washer
    field: *process
    names: [part|component|crate|tunnel|spray washer, degreaser]
    standards: [EN 12921-1]
    standard_note: Parts 2 to 4 of EN 12921 add what each kind of cleaning liquid needs.
    features: [control_panel, wet_environment]
    parts:
      - {id: chamber, name: Washing chamber, features: [spraying, cleaning_agents], likely: [steam_or_hot_liquid, movable_guard, gravity_axis, spillage, manual_lifting, cleaning_inside]}
      - {id: drive, name: Pump and electrics, features: [pump, electric_drive, electrical_cabinet], give: [power, voltage]}

  - id: pressure-washer
    title: High-pressure cleaner
    field: *process
    names: [pressure|jet|power washer|cleaner, water jetter]
    standards: [EN 60335-2-79, EN 1829-1]
    standard_note: Which of the two applies depends on the pressure.
    features: [wet_environment]
    likely: [outdoors, untrained_users]
    parts:
      - {id: lance, name: Lance and hose, features: [high_pressure_jet, hoses, spillage], likely: [ejected_parts, steam_or_hot_liquid, cleaning_agents, floor_cables]}
      - {id: drive, name: Pump and drive, features: [pump], likely: [electric_drive, trailing_cable], give: [power, voltage]}

  - id: generating-set
    title: Generating set
    field: *process
    names: [generating|generator set, genset, diesel|petrol|standby|portable generator]
    standards: [EN ISO 8528-13]
    features: [control_panel]
    likely: [outdoors, automatic_start, moved_into_place]
    parts:
      - {id: engine, name: Engine, features: [combustion_engine, flammable_fluid, hot_surface], likely: [fan, belt_drive, battery, steam_or_hot_liquid], give: [power]}
      - {id: generator, name: Alternator and outlets, features: [electrical_cabinet], likely: [trailing_cable], give: [voltage]}
