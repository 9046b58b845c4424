format: 1
topic: part
title: The features from which hazards follow. Each meaning completes "The part …" or "The product …".

vocabulary:
  parts:
    rotating_parts: has shafts, couplings, drums or wheels that turn within reach
    rotating_tool: turns a cutting tool
    abrasive_wheel: turns a grinding or cutting-off wheel
    fast_rotor: has a flywheel, an impeller or another rotor that runs on, or that could burst
    fan: has a fan
    belt_drive: has belts and pulleys
    chain_drive: has chains and sprockets
    open_gears: has gears or a rack outside a gearbox
    in_running_rolls: has rolls that draw material in between them
    conveyor_belt: has a belt that runs over drums and idlers
    inclined_conveyor: carries material up or down a slope
    screw_conveyor: has an auger or a mixing blade in a trough
    closing_movement: moves towards a fixed or another moving part
    shearing_movement: moves close past another part
    press_tool: closes a press, punch or bending tool
    moving_blade: drives a knife, a shear blade or a saw band
    clamp: clamps a workpiece under power
    moving_workpiece: moves, swings or feeds out a workpiece that people can reach
    automatic_motion: moves by program over an area, as a robot or a gantry does
    slewing: slews a structure or a counterweight
    sharp_edges: has sharp edges
    protruding_parts: has corners or parts that stand out where people pass
    ejected_parts: can throw out chips, workpieces or pieces of a tool
    falling_material: carries loose material or goods above people
    lifting_gear: lifts loads
    ropes_or_chains: holds a load by ropes, chains or slings
    lifts_persons: lifts people
    pinned_joint: is held together by pins that are put in on site
    tall_or_top_heavy: could tip over
    mobile: travels over the ground or on rails
    ride_on: carries its driver
    raised_workplace: has a platform, a ladder or a place to work above the ground
    walkway: has floors or steps that people walk on
    walk_in_zone: has a space that a person can enter whole
    fixed_guard: has fixed guards
    movable_guard: has guards or doors that open
    light_curtain: is guarded by a light curtain
    hand_held_drive: has a drive that the operator holds
    foot_pedal: is started by a pedal
    control_panel: has controls and displays
    programmable_control: is controlled by software
    networked: has a data connection or remote access
    remote_control: is controlled without a cable
    automatic_start: starts by itself, on a signal or a level
    long_or_hidden_zone: has danger zones that cannot be seen from the controls
    seals: has seals that hold pressure
    bolted_pressure_joint: has bolts that hold pressure
    quick_closure: has a cover or door that holds pressure and opens without tools
    safety_valve: has a valve or disc that discharges pressure
    hoses: has hoses under pressure
    detachable_under_pressure: is taken off a system that stays under pressure
    attached_to_live_system: is fitted on site to a system in service
    cuts_pressure_wall: cuts into a wall that holds pressure
    pressure_loaded_shaft: has a shaft that the pressure pushes outwards
    screw_feed: holds a loaded shaft by a feed thread
    pump: pumps a liquid
    compressor: compresses a gas
    air_outlet: supplies compressed air to a hose or a nozzle in a person's hand
    sliding_surfaces: has surfaces that rub or scrape
    wear_parts: has bearings, liners or other parts that wear out in service
  energies:
    electric_drive: is driven electrically
    electrical_cabinet: has an enclosure with live parts
    trailing_cable: is supplied by a flexible cable
    stored_charge: has capacitors or a frequency converter
    battery: has a traction or storage battery
    static_charge: rubs or moves material that takes a static charge
    hydraulic: is driven hydraulically
    pneumatic: is driven by compressed air
    combustion_engine: has a combustion engine
    vacuum: has a vacuum inside it
    vacuum_grip: holds a load by suction
    stored_energy: has a spring, an accumulator or a raised mass
    elastic_material: bends or tensions material that can spring back
    gravity_axis: has a slide, ram or arm that would fall without power
    hot_surface: has surfaces that get hot
    hot_material: handles hot or molten material
    radiant_heat: radiates heat
    cold_surface: has surfaces or fluids that get very cold
    flame: has a burner or an open flame
    impact_process: hammers, punches, crushes or drops material
    vibrating: vibrates by design, or has an unbalanced mass
    laser: has a laser
    intense_light: gives off ultraviolet light, infrared light or that of an arc
    ionizing_source: has an X-ray tube or a radioactive source
    strong_magnetic_field: has strong magnets, or carries very large currents
    radio_frequency: heats or transmits at radio frequency
  substances:
    dust: gives off dust
    combustible_dust: handles a dust that can burn
    fibres: gives off fibres
    fumes: gives off fumes or smoke
    oil_mist: gives off a mist of oil or coolant
    spraying: sprays a liquid
    harmful_liquid: holds a corrosive, irritant or toxic liquid
    harmful_gas: holds or gives off a toxic or asphyxiant gas
    flammable_fluid: holds a flammable liquid or gas
    combustible_material: holds oil or other material that can burn
    explosive_material: handles explosives or unstable substances
    oxidizer: holds oxygen or another oxidizer
    biological_agents: holds material in which germs can grow
    spillage: can spill oil, water or material onto the floor
  tasks:
    manual_feeding: is fed or unloaded by hand
    tool_change: has tools or rolls that are changed by hand
    jam_clearing: jams, and is cleared by hand
    setting_under_power: is set, threaded or adjusted while it can move
    cleaning_inside: is cleaned inside or underneath
    manual_lifting: has parts or material that people lift
    manual_force: is cranked, pushed or tightened by hand
    repetitive_work: is worked with short, repeated movements
    awkward_posture: is worked bent, kneeling or overhead
    monitoring: is watched for long spells, or gives many alarms
    fine_visual_work: needs close looking
    confined_space: has a closed space that people enter
    site_assembly: is put together or taken apart on site
    serviced_by_user: can be opened, serviced or changed by its user
  environment:
    outdoors: is used out of doors
    wet_environment: is used in the wet
    dusty_environment: is used in dust or fog
    corrosive_environment: is used in salty or polluted air
    hot_environment: is used in a hot place
    cold_environment: is used in frost
    explosive_atmosphere: is used where the air may be explosive
    electromagnetic_disturbance: is used near welders, transmitters or large drives
    poor_lighting: is used in poor light
    overhead_lines: is used near overhead power lines
    public_access: can be reached by the public
