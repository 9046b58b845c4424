format: 1
topic: calc
title: Parallel key
about: The shortest key for a torque, by the pressure on hub and shaft and by shear.
source: {document: Thesis on a roll former, clause: Annex 3, checked: secondary}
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

examples:
  - given: {torque: 73.5, diameter: 30, key: 10x8, allowable_pressure: 140, allowable_shear: 200}
    expect: {hub_length: 9.555, contact_length: 11.667, shaft_length: 8.4, shear_length: 2.45}
    columns: [ends, "-> min_length"]
    rows: [[square, 11.667], [round, 21.667]]
