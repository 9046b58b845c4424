# What is usual on each kind is model-labelled. The standards are those that the Official Journal lists under 2006/42/EC.
format: 1
topic: machines
title: Machines that convey and lift

machines:
  - id: belt-conveyor
    title: Belt conveyor
    field: &field Conveying and lifting
    names: [belt conveyor, conveyor belt, conveyor]
    standards: [EN 620, EN 619]
    standard_note: EN 620 is for bulk materials, and EN 619 for unit loads.
    features: [control_panel]
    likely: &conveying [automatic_start, long_or_hidden_zone, linked_machines]
    parts: &belt_and_drive
      - id: belt
        name: Belt, drums and idlers
        features: [conveyor_belt]
        likely: [fixed_guard, jam_clearing, cleaning_inside, setting_under_power, falling_material, spillage]
        give: [moving_speed]
      - &drive {id: drive, name: Drive and electrics, features: [electric_drive, electrical_cabinet], likely: [chain_drive], give: [power, voltage]}

  - id: bulk-conveyor
    title: Belt conveyor for bulk materials
    field: *field
    names: [bulk|troughed|stockpile conveyor, bulk|troughed belt conveyor]
    standards: [EN 620]
    features: [control_panel]
    likely: *conveying
    parts: *belt_and_drive

  - id: roller-conveyor
    title: Roller or chain conveyor
    field: *field
    names: [roller|chain|pallet|slat conveyor]
    standards: [EN 619]
    features: [control_panel]
    likely: *conveying
    parts:
      - {id: track, name: Track and loads, features: [roller_conveyor], likely: [closing_movement, jam_clearing, falling_material, fixed_guard], give: [moving_speed]}
      - *drive

  - id: screw-conveyor
    title: Screw conveyor
    field: *field
    names: [screw|auger conveyor|feeder, grain auger, auger]
    standards: [EN 618]
    features: [control_panel]
    likely: [automatic_start]
    parts:
      - {id: screw, name: Screw and trough, features: [screw_conveyor], likely: [fixed_guard, jam_clearing, cleaning_inside, dust, spillage]}
      - *drive

  - id: bucket-elevator
    title: Bucket elevator
    field: *field
    names: [bucket|grain elevator]
    standards: [EN 618]
    features: [control_panel]
    likely: *conveying
    parts:
      - id: leg
        name: Leg and buckets
        features: [conveyor_belt, inclined_conveyor]
        likely: [fixed_guard, jam_clearing, cleaning_inside, dust, combustible_dust, raised_workplace]
      - *drive

  - id: lifting-table
    title: Scissor lifting table
    field: *field
    names: [lift|lifting|scissor table, scissor lift table]
    standards: [EN 1570-1]
    standard_note: EN 1570-1 is for tables that serve up to two fixed landings.
    features: [control_panel]
    likely: [tall_or_top_heavy]
    parts:
      - id: platform
        name: Platform and scissors
        features: [scissor_mechanism, lifting_gear, shearing_movement, gravity_axis]
        likely: [closing_movement, falling_material, raised_workplace, presence_sensing, cleaning_inside, fixed_landings]
        give: [lifted_load]
      - &hydraulic_drive {id: drive, name: Drive and electrics, features: [electric_drive, electrical_cabinet], likely: [hydraulic], give: [power, voltage]}

  - id: vehicle-lift
    title: Vehicle lift
    field: *field
    names: [vehicle|car|garage|post|column lift, vehicle|car hoist]
    standards: [EN 1493]
    category: vehicle_lift
    features: [control_panel]
    likely: [site_assembly, tall_or_top_heavy, second_person]
    parts:
      - id: carrier
        name: Arms or platform
        features: [lifting_gear, gravity_axis, closing_movement, scissor_mechanism]
        likely: [ropes_or_chains, shearing_movement, awkward_posture, spillage, protruding_parts, wear_parts]
        give: [lifted_load]
      - *hydraulic_drive

  - id: overhead-crane
    title: Overhead travelling crane
    field: *field
    names: [overhead|bridge|gantry|travelling|traveling|eot crane, crane]
    standards: [EN 15011]
    standard_note: EN 15011 is for bridge and gantry cranes.
    features: [control_panel]
    likely: [remote_control, site_assembly, second_person]
    parts:
      - &hoist {id: hoist, name: Hoist and hook, features: [lifting_gear, ropes_or_chains], likely: [winding, wear_parts], give: [lifted_load]}
      - {id: bridge, name: Bridge and runway, features: [rail_guided, closing_movement, raised_workplace], likely: [rotating_parts], give: [fall_height]}
      - &plain_drive {id: drive, name: Drives and electrics, features: [electric_drive, electrical_cabinet], give: [power, voltage]}

  - id: jib-crane
    title: Slewing jib crane
    field: *field
    names: [jib|slewing|pillar|davit crane]
    standards: [EN 14985]
    features: [control_panel]
    likely: [site_assembly]
    parts:
      - *hoist
      - {id: jib, name: Jib and pillar, features: [slewing], likely: [tall_or_top_heavy, raised_workplace, manual_force], give: [overturning_moment]}
      - *plain_drive

  - id: mobile-crane
    title: Mobile crane
    field: *field
    names: [mobile|crawler|truck|terrain|spider|mini crane]
    standards: [EN 13000]
    features: [control_panel, outdoors]
    likely: &on_site [sloping_ground, overhead_lines, road_traffic, second_person]
    parts:
      - *hoist
      - {id: boom, name: Boom and superstructure, features: [slewing, gravity_axis, hydraulic], likely: [pinned_joint, raised_workplace], give: [overturning_moment]}
      - &carrier {id: carrier, name: Carrier and drive, features: [mobile, tall_or_top_heavy], likely: [ride_on, outriggers, combustion_engine], give: [power]}

  - id: loader-crane
    title: Loader crane
    field: *field
    names: [loader|lorry|timber|forestry crane, knuckle boom crane]
    standards: [EN 12999]
    features: [control_panel, outdoors]
    likely: [overhead_lines, road_traffic, second_person, remote_control]
    parts:
      - {id: boom, name: Column and boom, features: [lifting_gear, slewing, gravity_axis, hydraulic], likely: [shearing_movement, ropes_or_chains], give: [lifted_load, overturning_moment]}
      - {id: base, name: Base and stabilisers, features: [outriggers, tall_or_top_heavy], likely: [raised_workplace]}

  - id: telehandler
    title: Telescopic handler
    field: *field
    names: [telehandler, telescopic handler|forklift|loader, variable reach truck]
    standards: [EN 1459-1]
    standard_note: EN 1459-1 is for rough-terrain trucks that do not slew.
    features: [control_panel, outdoors]
    likely: *on_site
    parts:
      - {id: boom, name: Boom and forks, features: [forks, lifting_gear, gravity_axis, hydraulic], likely: [falling_material, tool_change], give: [lifted_load]}
      - *carrier

  - id: hoist
    title: Powered hoist or winch
    field: *field
    names: [chain|rope|electric hoist, hoist, winch]
    standards: [EN 14492-2, EN 14492-1]
    standard_note: EN 14492-2 is for hoists, and EN 14492-1 for winches.
    features: [control_panel]
    likely: [raised_workplace]
    parts: [*hoist, *plain_drive]

  - id: forklift
    title: Forklift truck
    field: *field
    names: [fork lift, fork|lift|reach|counterbalance truck]
    standards: [EN ISO 3691-1, EN 16307-1]
    standard_note: These leave out driverless trucks and trucks of variable reach.
    features: [control_panel]
    likely: [sloping_ground, road_traffic]
    parts:
      - {id: truck, name: Truck and seat, features: [mobile, ride_on, tall_or_top_heavy], give: [moving_speed, whole_body_vibration]}
      - &mast {id: mast, name: Mast and forks, features: [forks, lifting_gear, hydraulic], likely: [shearing_movement, ropes_or_chains, gravity_axis, falling_material], give: [lifted_load]}
      - {id: drive, name: Drive, likely: [battery, electric_drive], give: [power]}

  - id: pallet-stacker
    title: Pedestrian pallet truck or stacker
    field: *field
    names: [pallet truck|stacker|jack, pedestrian|walkie|electric stacker]
    standards: [EN ISO 3691-1, EN 16307-1]
    standard_note: A truck that is pushed by hand has EN ISO 3691-5.
    likely: [sloping_ground]
    parts:
      - {id: truck, name: Truck and tiller, features: [mobile, pedestrian_controlled], likely: [tall_or_top_heavy], give: [moving_speed]}
      - *mast
      - {id: drive, name: Drive, likely: [battery, electric_drive], give: [power, voltage]}

  - id: dock-leveller
    title: Dock leveller
    field: *field
    names: [dock leveller|leveler|ramp|plate]
    standards: [EN 1398]
    features: [control_panel, vehicle_docking]
    likely: [road_traffic, wet_environment, site_assembly]
    parts:
      - {id: deck, name: Deck and lip, features: [scissor_mechanism, shearing_movement, gravity_axis, walkway], likely: [raised_workplace, closing_movement, cleaning_inside]}
      - *hydraulic_drive
