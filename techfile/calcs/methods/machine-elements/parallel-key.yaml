format: 1
topic: calc
answers: Machinery 1.3.2
title: Parallel key
own_meanings: [round, square]
about: The shortest key for a torque, by the pressure on hub and shaft and by shear.
source: {document: Airila et al. (2010), clause: "eq. 4.3-18 and 4.3-19, as used in Jyrämö (2015), Annex 3", checked: secondary}
failure: fracture
uses: [lookups/keys]
assumptions:
  - One key carries the whole torque, evenly along its straight length, and the hub covers all of it.
  - Chamfers of the key and the keyways are left out.
validity:
  - >-
    The keyway weakens the shaft, which is not checked here. The method shaft-soderberg does that, with the keyway's notch
    factor.
  - The hub's wall is not checked, nor fretting, nor the wear of a hub that slides or of a torque that reverses.

inputs:
  torque: {label: highest torque, symbol: T, unit: N.m, above: 0}
  allowable_pressure:
    {label: allowable pressure, symbol: p_all, unit: MPa, above: 0, at_most: 2500,
     help: "That of the weakest of hub, shaft and key, with shocks and reversal allowed for."}
  allowable_shear: {label: allowable shear stress of the key, symbol: τ_all, unit: MPa, above: 0, at_most: 2500}
  ends:
    {label: ends of the key, values: [round, square], assume: round, help: "Form A is round, and form B square.",
     assumption: "The key has round ends, which carry nothing."}
  length: {label: key length, symbol: l, unit: mm, above: 0}

facts:
  hub_length:
    label: length for the hub, over its keyway's whole depth
    symbol: l_hub
    unit: mm
    unsafe: lower
    formula: 2 * torque / (allowable_pressure * hub_depth * (diameter + hub_depth))
  # The hub's keyway is deeper than the key reaches, so the length above is too short on its own.
  # Both flanks of the key take the same force, which acts at the surface of the shaft.
  contact_height: {label: height of the key above the shaft, symbol: h_c, unit: mm, show: never, formula: key_height - shaft_depth}
  contact_length:
    label: length for the hub, over the height that the key touches
    symbol: l_c
    unit: mm
    unsafe: lower
    formula: 2 * torque / (allowable_pressure * contact_height * diameter)
    source: {document: Statics, clause: force at the surface of the shaft, checked: secondary}
  shaft_length:
    label: length for the shaft
    symbol: l_shaft
    unit: mm
    unsafe: lower
    formula: 2 * torque / (allowable_pressure * shaft_depth * (diameter - shaft_depth))
  shear_length:
    {label: length for shear of the key, symbol: l_key, unit: mm, unsafe: lower,
     formula: 2 * torque / (allowable_shear * key_width * diameter)}
  straight_length:
    {label: straight length needed, symbol: l_s, unit: mm, show: never,
     formula: "max(hub_length, contact_length, shaft_length, shear_length)"}
  min_length:
    label: shortest key
    symbol: l_min
    unit: mm
    round_up: true
    unsafe: lower
    shown_in: terminal
    formula: straight_length + key_width if ends == 'round' else straight_length

rules:
  # Checks
  - id: fits-keyways
    title: The key stands out of the shaft, and fits the two keyways
    require: shaft_depth < key_height and key_height <= shaft_depth + hub_depth
    refuse: A key {key_height} high does not suit keyways of {shaft_depth} in the shaft and {hub_depth} in the hub.
  - id: fits-shaft
    title: The keyway is narrower than the shaft, ends short of its axis, and has side walls
    require: >-
      2 * shaft_depth < diameter and key_width ** 2 < 4 * shaft_depth * (diameter - shaft_depth)
    refuse: A keyway {key_width} wide and {shaft_depth} deep does not suit a shaft of {diameter}.
  - id: long-enough
    title: The key is long enough
    demand: min_length
    limit: length
    unit: mm
    pass: The key needs {min_length} and has {limit}.
    fail: The key has {limit}, and needs at least {min_length}.
  - id: carries-evenly
    title: The straight length needed is at most 1.3 shaft diameters
    source: {document: DIN 6892, clause: method C, checked: unverified}
    require: straight_length <= 1.3 * diameter
    open: >-
      The key needs {straight_length} of straight length, and carries evenly only up to 1.3 shaft diameters. Take a thicker
      shaft or a spline, or work out how the load spreads.

examples:
  - given: {torque: 73.5, diameter: 30, key: 10x8, allowable_pressure: 140, allowable_shear: 200}
    expect: {hub_length: 9.555, contact_length: 11.667, shaft_length: 8.4, shear_length: 2.45}
    columns: [ends, "-> min_length"]
    rows: [[square, 11.667], [round, 21.667]]
  # Of the checks
  - given: {shaft_depth: 5, hub_depth: 3}
    columns: [key_height, "-> fits-keyways"]
    rows: [[5, refuse], [5.01, pass], [8, pass], [8.01, refuse]]
  - given: {diameter: 10}
    columns: [key_width, shaft_depth, "-> fits-shaft"]
    rows: [[3, 4.99, pass], [3, 5, refuse], [7.99, 2, pass], [8, 2, refuse]]
  - {given: {min_length: 20}, columns: [length, "-> long-enough"], rows: [[20, pass], [19.99, fail]]}
  - {given: {diameter: 10}, columns: [straight_length, "-> carries-evenly"], rows: [[13, pass], [13.01, open]]}
