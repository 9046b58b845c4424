format: 1
topic: calc
answers: Machinery 1.3.2
title: Rating life and static safety of a rolling bearing
own_meanings: [speed]
about: The life that 90 % of such bearings reach, the load rating that a required life needs, and the static safety.
source: {document: ISO 281, clause: basic rating life, checked: secondary}
failure: seizure
assumptions:
  - Load and speed are constant, and the loads include any shocks.
  - Lubrication, cleanliness and temperature are normal. No factor modifies the life.
  - A deep groove ball bearing has one row and normal clearance, unless its load factors are given.
validity:
  - The bearing's limiting speed, minimum load and permissible axial load are not checked, nor its fits or misalignment.
  - The formulas are those of a radial bearing that turns. They do not hold for a thrust bearing, or for one that only swings.
  - One bearing in ten may fail before the rating life. The life of its grease and seals is not checked.

inputs:
  type:
    label: type of bearing
    values: [deep_groove_ball, ball, roller]
    help: With an axial load, ball and roller need the four load factors from the catalogue.
  radial_force: {label: radial load, symbol: F_r, unit: N, at_least: 0}
  axial_force: {label: axial load, symbol: F_a, unit: N, at_least: 0}
  speed: {label: speed, symbol: n, unit: rpm, above: 0}
  required_life: {label: required life, symbol: L_req, unit: h, above: 0}
  dynamic_rating: {label: dynamic load rating, symbol: C, unit: N, above: 0}
  static_rating: {label: static load rating, symbol: C_0, unit: N, above: 0}
  static_safety_factor: {label: required static safety factor, symbol: s_0req, at_least: 0.5}
  radial_factor:
    label: radial load factor
    symbol: X
    at_least: 0
    help: The one that applies at this ratio of axial to radial load.
    when: &deep_groove {type: deep_groove_ball, axial_force: "> 0"}
    formula: "0.56"
  axial_factor: {label: axial load factor, symbol: Y, at_least: 0, help: The one that applies at this ratio of axial to radial load.}
  static_radial_factor:
    label: static radial load factor
    symbol: X_0
    at_least: 0
    when: *deep_groove
    formula: "0.6"
    source: &static {document: ISO 76, clause: static equivalent load, checked: secondary, note: Read in bearing makers' guides.}
  static_axial_factor:
    {label: static axial load factor, symbol: Y_0, at_least: 0, when: *deep_groove, formula: "0.5", source: *static}

facts:
  relative_axial_load:
    {label: axial load over static rating, symbol: f_a, show: never, when: *deep_groove, formula: axial_force / static_rating}
  exponent: {label: life exponent, symbol: p, show: never, formula: 10 / 3 if type == 'roller' else 3}
  # The two terms are equal at the catalogues' ratio e, so taking the greater needs no e.
  equivalent_load:
    label: equivalent load
    symbol: P
    unit: N
    unsafe: lower
    shown_in: terminal
    formula: >-
      max(radial_force, radial_factor * radial_force + axial_factor * axial_force) if axial_force > '0 N' else radial_force
  life:
    label: rating life
    symbol: L_10h
    unit: h
    unsafe: higher
    shown_in: terminal
    formula: 1000000 * (dynamic_rating / equivalent_load) ** exponent / speed
  # At least twice the load, where the life formula ends.
  min_dynamic_rating:
    label: smallest dynamic load rating
    symbol: C_min
    unit: N
    round_up: true
    unsafe: lower
    shown_in: terminal
    formula: equivalent_load * max(2, (required_life * speed / 1000000) ** (1 / exponent))
  static_load:
    label: static equivalent load
    symbol: P_0
    unit: N
    unsafe: lower
    formula: >-
      max(radial_force, static_radial_factor * radial_force + static_axial_factor * axial_force)
      if axial_force > '0 N' else radial_force
    source: *static
  static_safety: {label: static safety factor, symbol: s_0, unsafe: higher, formula: static_rating / static_load, source: *static}
  min_static_rating:
    {label: smallest static load rating, symbol: C_0min, unit: N, round_up: true, unsafe: lower,
     formula: static_safety_factor * static_load, source: *static}

rules:
  - id: deep-groove-factor
    title: Axial load factor of a deep groove ball bearing, by axial load over static rating
    source: {clause: factors X and Y of radial ball bearings,
      note: "This is the older table, without the bearing's own factor f_0. Below it Y rises on as between its first two rows,
        which is safer than holding it."}
    when: *deep_groove
    lookup: relative_axial_load
    gives: [axial_factor]
    between: linear
    points: [[0.014, 2.30], [0.028, 1.99], [0.056, 1.71], [0.084, 1.55], [0.11, 1.45], [0.17, 1.31], [0.28, 1.15],
             [0.42, 1.04], [0.56, 1.00]]
    below: [2.30 * (0.014 / relative_axial_load) ** 0.21]
    examples:
      - given: {type: deep_groove_ball, axial_force: 1}
        columns: [relative_axial_load, "-> axial_factor"]
        rows: [[0.007, 2.6604], [0.014, 2.30], [0.021, 2.145], [0.028, 1.99], [0.042, 1.85], [0.056, 1.71], [0.084, 1.55], [0.11, 1.45],
               [0.17, 1.31], [0.28, 1.15], [0.42, 1.04], [0.56, 1], [0.561, refused]]
      - {given: {type: deep_groove_ball, axial_force: 0, relative_axial_load: 0}, expect: {axial_factor: unknown}}

  # Checks
  - id: loaded
    title: The bearing has a load
    require: {equivalent_load: "> 0"}
    refuse: The equivalent load is zero. Check the loads and their factors.
  - id: within-formula
    title: The equivalent load is at most half the dynamic load rating
    source: {clause: limits of the life formula, checked: unverified}
    when: {dynamic_rating: given}
    require: equivalent_load <= 0.5 * dynamic_rating
    refuse: >-
      The load {equivalent_load} is over half the dynamic load rating, where the life formula does not
      hold.[[ The rating must be at least {min_dynamic_rating}.]]
  - id: lasts
    title: The bearing reaches the required life
    demand: required_life
    limit: life
    unit: h
    pass: The rating life is {limit}, and {demand} are required.
    fail: The rating life is {limit}, and {demand} are required. The dynamic load rating must be at least {min_dynamic_rating}.
  - id: no-dents
    title: The static load rating is enough
    source: {document: ISO 76, clause: static safety factor, checked: secondary, note: Read in bearing makers' guides.}
    demand: min_static_rating
    limit: static_rating
    unit: N
    pass: The bearing needs a static load rating of {min_static_rating} and has {limit}.
    fail: The bearing has a static load rating of {limit}, and needs at least {min_static_rating}.

examples:
  - given: {type: deep_groove_ball, radial_force: 1500, axial_force: 150, speed: 60, required_life: 25000,
            dynamic_rating: 20700, static_rating: 11300}
    expect: {equivalent_load: 1500, min_dynamic_rating: 6722, life: 730020, static_safety: 7.5333}
  - given: {type: deep_groove_ball, radial_force: 1000, static_rating: 10000}
    columns: [axial_force, "-> equivalent_load", "-> static_load"]
    rows: [[0, 1000, 1000], [0.001, 1000, 1000], [1100, 2155, 1150]]
  - given: {type: deep_groove_ball, radial_force: 0, static_rating: 10000, axial_factor: 2}
    columns: [axial_force, "-> relative_axial_load", "-> radial_factor", "-> static_radial_factor",
              "-> static_axial_factor", "-> equivalent_load", "-> static_load"]
    rows: [[0, none, unknown, unknown, unknown, 0, 0], [0.01, 0.000001, 0.56, 0.6, 0.5, 0.02, 0.005]]
  # Of the checks
  - given: {dynamic_rating: 1000}
    columns: [equivalent_load, "-> loaded", "-> within-formula"]
    rows: [[0, refuse, pass], [0.001, pass, pass], [500, pass, pass], [500.1, pass, refuse]]
  - given: {required_life: 1000, min_static_rating: 500}
    columns: [life, static_rating, "-> lasts", "-> no-dents"]
    rows: [[1000, 499.9, pass, fail], [999.9, 500, fail, pass]]
