format: 1
topic: lift
title: Lifts, what is given
own_meanings: [passenger]
source: {document: EN 81-20, edition: "2020", checked: secondary}
group: general

inputs:
  standard:
    label: the codes to meet
    type: list
    help: Any of en81, asme and ec1. By default the two lift codes; the forces of EN 1991-1-1 are shown in any case.
    values: [en81, asme, ec1]
    value_labels: {en81: EN 81-20, asme: ASME A17.1, ec1: EN 1991-1-1}
    assume: [en81, asme]
    assumption: No standard is named, so the lift is checked against both EN 81-20 and ASME A17.1.
    show: if_known
  type: {label: type, values: [passenger, goods_passenger], help: For ASME a goods passenger lift is a freight elevator.}
  drive: {label: drive, values: [traction, hydraulic]}
  rated_load: {label: rated load, symbol: Q, unit: kg, above: 0, shown_in: terminal}
  car_width: {label: car width, math: W_car, unit: mm, at_least: 100, help: "Inside, along the sill.", show: if_known}
  car_depth: {label: car depth, math: D_car, unit: mm, at_least: 100, help: Inside., show: if_known}
  car_area:
    label: car area
    math: A
    symbol: area
    unit: m2
    above: 0
    help: By default width times depth. EN 81-20 takes it 1 m above the floor, with any entrance recess deeper than 100 mm.
    shown_in: terminal
  persons: {label: persons on the plate, type: number, at_least: 1, whole: true, show: if_known}
  loading:
    label: loading
    group: goods
    values: [manual, vehicle, truck, concentrated]
    help: By hand or hand truck, with motor vehicles, by a powered truck, or with heavy pieces and no truck.
    shown_in: terminal
  heaviest_piece: {label: heaviest piece, group: goods, unit: kg, above: 0, help: With its hand truck; or the vehicle., show: if_known}
  truck: {label: truck model, group: goods, type: text, help: One of the listed trucks. It fills in the three weights., show: if_known}
  truck_mass: {label: mass of the empty truck, group: goods, unit: kg, above: 0, show: if_known}
  truck_payload: {label: load on the truck, group: goods, unit: kg, at_least: 0, show: if_known}
  truck_axle_load: {label: load on the laden truck's front axle, group: goods, unit: kg, above: 0, show: if_known}
  tyres: {label: tyres, group: goods, values: [pneumatic, solid], show: if_known}
  truck_in_rated_load:
    label: truck in the rated load
    group: goods
    type: flag
    help: Yes if truck and goods together stay within the rated load. If no, the truck must leave before the car moves.
    show: if_known
  sill_design_force: {label: force that the sill is designed for, group: goods, unit: N, above: 0, help: The total., show: if_known}
  declared_class: {label: declared ASME class, group: goods, values: [A, B, C1, C2, C3], help: To be audited., show: if_known}
  public_passengers:
    label: carries passengers under ASME 2.16.4
    group: goods
    type: flag
    help: Whether others than the operator and freight handlers ride in a freight elevator.
    assume: no
    assumption: Under ASME A17.1, only the operator and freight handlers ride in a freight elevator.
    show: if_known
  route:
    label: conformity route
    values: [model_lift, quality_system, unit_verification, design_examination]
    help: Points (a) to (d) of Article 16(1) of Directive 2014/33/EU.
    show: if_known
  speed: {label: rated speed, symbol: v, unit: m/s, above: 0, show: if_known}
  overload_setting: {label: load at which overload is detected, unit: kg, above: 0, show: if_known}
  car_mass: {label: mass of the empty car and sling, symbol: P, unit: kg, above: 0, show: if_known}
  suspension: {label: suspension, values: [ropes, direct], help: Direct is a hydraulic lift without ropes., show: if_known}
  jacks:
    label: number of jacks
    math: n
    group: jack
    type: number
    at_least: 1
    whole: true
    assume: 1
    assumption: A hydraulic lift has one jack.
    show: if_known
  descent_device:
    label: device against the fall of a hydraulic lift
    group: hydraulics
    values: [rupture_valve, restrictor, no_device]
    show: if_known
  ropes: {label: number of ropes, math: n_r, group: suspension_ropes, type: number, at_least: 1, whole: true, show: if_known}
  roping: {label: roping ratio, math: r, only_for: {suspension: ropes}, type: number, at_least: 1, help: "2 for 2:1.", show: if_known}
  rope_diameter: {label: rope diameter, group: suspension_ropes, symbol: d, unit: mm, above: 0, show: if_known}
  rope_breaking_load: {label: least breaking load of one rope, math: F_min, group: suspension_ropes, unit: N, above: 0, show: if_known}
  rope_mass: {label: mass of the ropes that hang with the car, math: M_r, group: suspension_ropes, unit: kg, at_least: 0, help: At the lowest landing., show: if_known}
  sheave_diameter: {label: sheave diameter, math: D_t, group: suspension_ropes, only_for: {drive: traction}, symbol: Dt, unit: mm, above: 0, help: Pitch diameter., show: if_known}
  pulley_diameter: {label: pulley diameter, math: D_p, group: suspension_ropes, symbol: Dp, unit: mm, above: 0, help: The smallest., show: if_known}
  groove: {label: sheave groove, group: suspension_ropes, only_for: {drive: traction}, values: [v, undercut, u], show: if_known}
  groove_angle: {label: angle of the V or of the undercut, math: θ, group: suspension_ropes, only_for: {drive: traction}, unit: deg, above: 0, show: if_known}
  simple_bends: {label: pulleys with a simple bend, math: N_ps, group: suspension_ropes, only_for: {drive: traction}, symbol: Nps, type: number, at_least: 0, whole: true, show: if_known}
  reverse_bends: {label: pulleys with a reverse bend, math: N_pr, group: suspension_ropes, only_for: {drive: traction}, symbol: Npr, type: number, at_least: 0, whole: true, help: "Between two fixed pulleys less than 200 rope diameters apart, with the plane turned by more than 120°.", show: if_known}
  safety_gear: {label: the car's safety gear, group: safety_gears, values: [no_gear, instantaneous, captive_roller, progressive], show: if_known}
  counterweight_gear: {label: the counterweight's safety gear, group: safety_gears, values: [no_gear, instantaneous, progressive], show: if_known}
  tripping_speed: {label: governor tripping speed, group: governor, unit: m/s, above: 0, show: if_known}
  buffer: {label: buffer type, group: buffering, values: [linear, non_linear, dissipation], help: Spring is linear and oil is dissipation., show: if_known}
  buffer_stroke: {label: buffer stroke, math: h_b, group: buffering, unit: mm, above: 0, help: "Of the car's. For a non-linear one, 90 % of its height.", show: if_known}

facts:
  lift.en81: {label: EN 81-20 is chosen, type: flag, show: never}
  lift.asme: {label: ASME A17.1 is chosen, type: flag, show: never}
  lift.ec1: {label: EN 1991-1-1 is chosen, type: flag, show: never}
  lift.goods: {label: carries goods, type: flag, show: never}
  lift.by_truck: {label: loaded by truck, type: flag, show: never}
  lift.laden_truck: {label: laden truck, group: goods, unit: kg, show: if_known}
  lift.least_laden: {label: least that the laden truck weighs, unit: kg, show: never}

rules:
  - id: lift.codes
    title: The chosen codes
    source: &own {document: techfile, clause: inputs, checked: secondary, note: "Bookkeeping, with no figure from a code."}
    hit: first
    columns: [standard, "-> lift.en81"]
    rows: [[en81, yes], ["-", no]]
    examples:
      - {given: {standard: [asme]}, expect: {lift.en81: no}}
      - {given: {rated_load: 1000}, expect: {lift.en81: yes, lift.asme: yes, lift.ec1: no}}

  - id: lift.asme-chosen
    title: The chosen codes
    source: *own
    hit: first
    columns: [standard, "-> lift.asme"]
    rows: [[asme, yes], ["-", no]]
    examples: [{given: {standard: [en81]}, expect: {lift.asme: no}}]

  - id: lift.ec1-chosen
    title: The chosen codes
    source: *own
    hit: first
    columns: [standard, "-> lift.ec1"]
    rows: [[ec1, yes], ["-", no]]
    examples: [{given: {standard: [ec1]}, expect: {lift.ec1: yes}}]

  - id: lift.car-area
    title: The area of a rectangular car
    source: {clause: 5.4.2.1}
    when: {car_width: given, car_depth: given}
    derive: car_area
    formula: car_width * car_depth / 1000000
    examples: [{given: {car_width: 1.1 m, car_depth: 1400}, expect: {car_area: 1.54}}]

  - id: lift.area-contradicted
    title: A given area agrees with width and depth
    source: *own
    when: {car_width: given, car_depth: given}
    demand: car_width * car_depth / 1000000
    limit: car_area + 0.005  # a given area is usually rounded
    unit: m2
    fail: The car area is given as {car_area}, but width and depth give {demand}. Correct one, or give the area alone.
    examples:
      - given: {car_width: 1005, car_depth: 1000}
        columns: [car_area, "-> verdict"]
        rows: [[1, pass], [0.99999, fail]]

  - id: lift.area-larger
    title: A given area that is larger than width times depth
    source: *own
    when: given(car_width) and given(car_depth) and car_area > car_width * car_depth / 1000000 + 0.005
    note: The car area {car_area} is more than width times depth, and was used. Check that the rest, such as a recess, is there.
    examples:
      - given: {car_width: 1000, car_depth: 1000}
        columns: [car_area, "-> verdict"]
        rows: [[1.005, none], [1.00501, note]]

  - id: lift.suspension-contradicted
    title: A direct lift has no ropes
    source: *own
    when: &roped >-
      first(drive, 'hydraulic') == 'traction' or given(ropes) or given(rope_diameter) or given(rope_breaking_load)
      or (given(roping) and roping > 1)
    require: {suspension: ropes}
    refuse: The suspension is given as direct, but the lift has a traction drive, ropes or a roping ratio. Correct one of them.
    examples:
      - columns: [drive, suspension, "-> verdict"]
        rows: [[traction, direct, refuse], [traction, "-", pass], [hydraulic, direct, none]]
      - {given: {suspension: direct}, columns: [roping, "-> verdict"], rows: [[1, none], [1.001, refuse]]}

  - id: lift.pulleys-contradicted
    title: A roping ratio takes pulleys
    source: *own
    when: roping > 1 and simple_bends + reverse_bends == 0
    open: >-
      A roping ratio of {roping} takes a pulley, but none is counted, so the bending of the ropes is understated. Give
      simple_bends and pulley_diameter.
    examples:
      - columns: [roping, simple_bends, reverse_bends, "-> verdict"]
        rows: [[1.001, 0, 0, open], [1, 0, 0, none], [2, 1, 0, none]]

  - id: lift.nothing-applies
    title: EN 1991-1-1 is only about trucks
    source: *own
    when: {lift.en81: no, lift.asme: no, lift.by_truck: no}
    open: Nothing was checked, because no lift code is chosen and no truck loads the lift. Add en81 or asme to the standard.
    examples:
      - {given: {standard: [ec1], type: passenger}, expect: {verdict: open}}
      - {given: {standard: [ec1], loading: truck}, expect: {verdict: none}}

  - id: lift.truck-implied
    title: A lift with a truck's weights is loaded by truck
    source: *own
    when: given(truck) or given(truck_mass) or given(truck_axle_load) or first(truck_payload, 0) > 0
    then: {loading: truck}
    examples:
      - {given: {truck_mass: 3000}, expect: {loading: truck}}
      - {given: {truck_payload: 0.01}, expect: {loading: truck}}

  - id: lift.roped
    title: A traction lift hangs in ropes
    source: *own
    when: *roped
    then: {suspension: ropes}
    examples:
      - columns: [drive, ropes, "-> suspension"]
        rows: [[traction, "-", ropes], [hydraulic, 4, ropes], [hydraulic, "-", unknown]]
      - {columns: [roping, "-> suspension"], rows: [[1, unknown], [1.001, ropes]]}

  - id: lift.suspension-needed
    title: Only a direct lift may go without a safety gear
    source: *own
    when: given(safety_gear) and safety_gear == 'no_gear' and not given(suspension)
    open: The car has no safety gear, which only a direct hydraulic lift may do without. Give suspension, as ropes or direct.
    examples:
      - given: {safety_gear: no_gear, drive: hydraulic}
        columns: [suspension, "-> verdict"]
        rows: [["-", open], [direct, none]]

  - id: lift.use
    title: How the lift is used
    source: *own
    hit: first
    columns: [type, loading, heaviest_piece, declared_class, "-> lift.goods", "-> lift.by_truck"]
    rows:
      - [passenger, not(given), not(given), not(given), no, no]
      - ["-", "-", "-", "-", yes, "=loading == 'truck'"]
    examples:
      - columns: [type, loading, "-> lift.goods", "-> lift.by_truck"]
        rows: [[passenger, "-", no, no], [passenger, manual, yes, no], [goods_passenger, "-", yes, unknown], ["-", truck, yes, yes]]
      - {given: {type: passenger, heaviest_piece: 500}, expect: {lift.goods: yes}}

  - id: lift.laden-truck
    title: The laden truck
    source: *own
    when: {lift.by_truck: yes}
    formulas:
      lift.laden_truck: truck_mass + truck_payload
      lift.least_laden: max(first(truck_mass, 0) + first(truck_payload, 0), first(truck_axle_load, 0))
    examples:
      - {given: {truck_mass: 3290, truck_payload: 2 t}, expect: {lift.laden_truck: 5290, lift.least_laden: 5290}}
      - {given: {truck_mass: 3290}, expect: {lift.laden_truck: unknown, lift.least_laden: 3290}}

  - id: lift.axle-possible
    title: An axle carries no more than the whole truck
    source: *own
    when: {truck_axle_load: given, lift.laden_truck: given}
    demand: truck_axle_load
    limit: lift.laden_truck
    unit: kg
    refuse: The axle load {demand} is above the laden truck's {limit}. Check the three weights and their units.
    examples:
      - given: {truck_mass: 3000, truck_payload: 2000}
        columns: [truck_axle_load, "-> verdict"]
        rows: [[5000, pass], [5001, refuse]]

  - id: lift.truck-contradicted
    title: A truck's weights agree with the loading
    group: goods
    source: *own
    when: loading != 'truck' and (given(truck) or given(truck_mass) or given(truck_axle_load))
    open: >-
      The loading is given as {loading}, but there are weights of a truck, which were not used. If a powered truck enters the
      car, say truck. A hand truck belongs in heaviest_piece.
    examples: [{given: {loading: manual, truck_mass: 80}, expect: {verdict: open}}]

  - id: lift.piece
    title: No piece is heavier than the rated load
    group: goods
    source: {clause: 5.4.2.2}
    when: given(heaviest_piece) or (lift.goods and not lift.by_truck)
    demand: heaviest_piece
    limit: rated_load
    unit: kg
    optional: true
    pass: The heaviest piece, {demand}, is within the rated load.
    fail: The heaviest piece, {demand}, is above the rated load {limit}. No class allows that. Raise the rated load.
    examples:
      - given: {rated_load: 1000}
        columns: [heaviest_piece, loading, "-> verdict"]
        rows: [[1000, "-", pass], [1001, "-", fail], ["-", concentrated, unknown], ["-", truck, none]]

  - id: lift.payload
    title: The truck's load is within the rated load
    group: goods
    source: {clause: 5.4.2.2}
    when: {lift.by_truck: yes}
    demand: truck_payload
    limit: rated_load
    unit: kg
    optional: true
    pass: The load on the truck, {demand}, is within the rated load.
    fail: The load on the truck, {demand}, is above the rated load {limit}. Raise the rated load, or split the load.
    examples:
      - given: {rated_load: 1000, loading: truck}
        columns: [truck_payload, "-> verdict"]
        rows: [[1000, pass], [1001, fail]]
