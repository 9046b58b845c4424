format: 1
topic: lift
title: EN 81-20, the mass that the safety gear stops
source: {document: EN 81-20, edition: "2020", checked: secondary}
when: {lift.en81: yes}
group: safety_gears
answers: Lifts 3.2

inputs:
  gear_min_mass:
    label: least mass in the safety gear's certificate
    <<: &certified
      unit: kg
      help: For this rail, its lubrication and the tripping speed.
      only_for: {standard: en81, safety_gear: [instantaneous, captive_roller, progressive]}
      show: if_known
    at_least: 0
  gear_max_mass: {<<: *certified, label: greatest mass in the safety gear's certificate, above: 0}
  gear_braking_force:
    label: braking force of the safety gear
    math: F_b
    unit: N
    above: 0
    help: The total of a progressive gear.
    only_for: {standard: en81, safety_gear: progressive}
    show: if_known

facts:
  en81.empty_mass: {label: mass of the empty car with its cable and compensation, group: general, math: P′, unit: kg, show: never}
  en81.gear_mass: {label: mass that the safety gear stops, math: m, unit: kg, show: if_known}
  en81.gear_retardation: {label: retardation by the safety gear in free fall, math: a, unit: m/s2, show: if_known}
  gear.least_force: {label: least braking force, unit: N, round_up: true, show: never}
  gear.most_force: {label: greatest braking force, unit: N, round_down: true, show: never}
  # Verdicts, for the risk register.
  en81.gear_not_overloaded: {label: the safety gear is certified for so much, type: flag, show: never}
  en81.gear_not_underloaded: {label: the safety gear is certified for so little, type: flag, show: never}
  en81.gear_stops: {label: the safety gear brakes hard enough, type: flag, show: never}
  en81.gear_gentle: {label: the safety gear brakes gently enough, type: flag, show: never}

rules:
  - id: lift.empty-mass
    title: The empty car with what hangs from it
    group: general
    source: &hanging {clause: 5.2.1.8.5, note: "The clause number is that of the Korean adoption, carried over."}
    derive: en81.empty_mass
    formula: car_mass + first(cable_mass, 0) + first(compensation_mass, 0)
    examples: [{given: &car {car_mass: 1100, cable_mass: 15, compensation_mass: 85}, expect: {en81.empty_mass: 1200}}]

  - id: lift.nothing-hangs
    title: A travelling cable or compensation that is not given
    group: general
    source: *hanging
    when: given(car_mass) and (not given(cable_mass) or (not given(compensation_mass) and first(drive, 'traction') == 'traction'))
    assume: A travelling cable or compensation whose mass is not given adds nothing to the mass of the car.
    examples:
      - given: {car_mass: 1100}
        columns: [drive, cable_mass, compensation_mass, "-> verdict"]
        rows: [[traction, 5, "-", assume], [hydraulic, "-", "-", assume], [hydraulic, 5, "-", none], [traction, 5, 0, none]]

  - id: gear.mass
    title: The laden car
    source: &range {clause: 5.6.2.1.1.1 and 5.4.2.2.1, note: "Derived. The first clause number is that of the Korean adoption."}
    when: (begun.gear_mass or given(car_mass)) and first(safety_gear, 'progressive') != 'no_gear'
    derive: en81.gear_mass
    formula: en81.empty_mass + en81.design_load
    examples: [{given: {<<: *car, type: passenger, rated_load: 1000}, expect: {en81.gear_mass: 2200}}]

  - id: en81.gear-most-mass
    title: Greatest mass of the safety gear
    source: *range
    when: {begun.gear_mass: yes}
    demand: en81.gear_mass
    limit: gear_max_mass
    require: first(en81.empty_mass, 0) + rated_load <= gear_max_mass
    unit: kg
    optional: true
    pass: The safety gear stops {demand}, and is certified for up to {limit}.
    fail: >-
      The safety gear is certified for up to {gear_max_mass}, and the laden car is heavier.[[ Use one whose range has
      {en81.gear_mass}.]]
    verdict: en81.gear_not_overloaded
    examples:
      - given: {type: passenger, rated_load: 1000}
        columns: [car_mass, gear_max_mass, "-> verdict"]
        rows: [[1200, 2200, pass], [1200, 2199, fail], ["-", 1000, unknown], ["-", 999, fail]]

  - id: en81.gear-least-mass
    title: Least mass of the safety gear
    source: *range
    when: {begun.gear_mass: yes}
    demand: gear_min_mass
    limit: en81.gear_mass
    unit: kg
    optional: true
    pass: The safety gear stops {limit}, and is certified from {demand}.
    fail: The safety gear is certified from {demand}, and would stop the lighter car too hard. Use one whose range has {limit}.
    verdict: en81.gear_not_underloaded
    examples:
      - given: &laden {type: passenger, rated_load: 1000, car_mass: 1000}
        columns: [gear_min_mass, "-> verdict"]
        rows: [[2000, pass], [2001, fail]]

  - id: gear.retardation
    title: A progressive gear stops the laden car in free fall at 0.2 g to 1 g
    source: &retardation {clause: 5.6.2.1.3}
    when: begun.gear_mass and first(safety_gear, 'progressive') == 'progressive'
    formulas:
      en81.gear_retardation: gear_braking_force / en81.gear_mass - g
      gear.least_force: 1.2 * g * en81.gear_mass
      gear.most_force: 2 * g * en81.gear_mass
    examples:
      - given: {<<: *laden, car_mass: 1200, gear_braking_force: 35 kN}
        expect: {en81.gear_retardation: 6.0991, gear.least_force: 25898.4, gear.most_force: 43164}

  - id: en81.gear-least-retardation
    title: Least retardation by the safety gear
    source: *retardation
    demand: 0.2 * g
    limit: en81.gear_retardation
    unit: m/s2
    optional: true
    pass: The safety gear slows the falling car at {limit}, and {demand} is the least.
    fail: >-
      The safety gear slows the falling car at {limit}, which is less than 0.2 g. A braking force of {gear.least_force} to
      {gear.most_force} would pass.
    verdict: en81.gear_stops
    examples: [{given: *laden, columns: [gear_braking_force, "-> verdict"], rows: [[23544, pass], [23543, fail]]}]

  - id: en81.gear-most-retardation
    title: Greatest retardation by the safety gear
    source: *retardation
    demand: en81.gear_retardation
    limit: g
    unit: m/s2
    optional: true
    pass: The safety gear slows the falling car at {demand}, and {limit} is the most.
    fail: >-
      The safety gear slows the falling car at {demand}, which is more than 1 g. A braking force of {gear.least_force} to
      {gear.most_force} would pass.
    verdict: en81.gear_gentle
    examples: [{given: *laden, columns: [gear_braking_force, "-> verdict"], rows: [[39240, pass], [39241, fail]]}]
