format: 1
topic: calc
title: Lug in tension, by allowable stress
about: >-
  The smallest width across the hole and distance from the hole to the end, by the mean stresses and by the proportions of
  EN 1993-1-8, which often ask for more.
source: {document: Thesis on a crane's ballast boom, clause: eq. 11 to 14, checked: secondary}
assumptions:
  - The hole is central, and the force acts along the lug and in its plane. Several lugs share it equally.
  - Stresses are means over the section, so the steel must be ductile and the load static.
  - The allowable stress under the force in service stands for the design strength under the design force.
validity:
  - The lug must be thick enough not to dish, and the pin must fill the hole. Neither is checked.
  - The pin, and its bearing on the lug, are not checked here. The method pin-joint checks them.
  - A side load, fatigue and the lug's attachment are not checked. The method fillet-weld checks a weld.

inputs:
  force: {label: force on the joint, symbol: F, unit: N, above: 0}
  count: {label: number of lugs, symbol: n, whole: true, at_least: 1, at_most: 1000, assume: 1}
  thickness: {label: thickness of one lug, symbol: t, unit: mm, above: 0}
  hole_diameter: {label: diameter of the hole, symbol: d_0, unit: mm, above: 0}
  allowable_stress: {label: allowable normal stress, symbol: σ_a, unit: MPa, above: 0, at_most: 2500}
  allowable_shear: {label: allowable shear stress, symbol: τ_a, unit: MPa, above: 0, at_most: 2500}
  width: {label: width across the hole, symbol: b, unit: mm, above: 0}
  end_distance:
    {label: end distance, symbol: a, unit: mm, above: 0, help: "From the edge of the hole, not its centre, to the end of the lug."}

facts:
  lug_force: {label: force on one lug, symbol: F_1, unit: N, unsafe: lower, formula: force / count}
  min_width:
    label: width for the mean stress alone
    symbol: b_σ
    unit: mm
    round_up: true
    unsafe: lower
    formula: lug_force / (allowable_stress * thickness) + hole_diameter
  min_end_distance:
    label: end distance for the mean shear alone
    symbol: a_τ
    unit: mm
    round_up: true
    unsafe: lower
    formula: lug_force / (2 * allowable_shear * thickness)
  net_stress:
    label: stress in the net section
    symbol: σ
    unit: MPa
    show: if_known
    unsafe: lower
    when: width > hole_diameter
    formula: lug_force / ((width - hole_diameter) * thickness)
  tear_out_stress:
    {label: shear stress behind the hole, symbol: τ, unit: MPa, show: if_known, unsafe: lower, formula: lug_force / (2 * end_distance * thickness)}
  # Mean stresses leave out the bending of the ring round the pin. These sizes allow for it.
  ring_width:
    label: width for the ring round the pin
    symbol: b_EN
    unit: mm
    round_up: true
    unsafe: lower
    source: &ring {document: EN 1993-1-8, edition: "2005", clause: "Table 3.9, type A", checked: secondary}
    formula: min_width + 2 * hole_diameter / 3
  ring_end_distance:
    label: end distance for the ring round the pin
    symbol: a_EN
    unit: mm
    round_up: true
    unsafe: lower
    source: *ring
    formula: lug_force / (2 * allowable_stress * thickness) + 2 * hole_diameter / 3
  required_width:
    {label: smallest width, symbol: b_min, unit: mm, round_up: true, unsafe: lower, shown_in: terminal,
     formula: "max(min_width, ring_width)"}
  required_end_distance:
    {label: smallest end distance, symbol: a_min, unit: mm, round_up: true, unsafe: lower, shown_in: terminal,
     formula: "max(min_end_distance, ring_end_distance)"}

examples:
  - given: {force: 1275667, hole_diameter: 55, allowable_stress: 470.608, allowable_shear: 271.706}
    columns: [count, thickness, "-> min_width", "-> min_end_distance"]
    rows: [[1, 45, 115.237, 52.167], [2, 18, 130.297, 65.209]]
  - given: {force: 100 kN, thickness: 10, hole_diameter: 30, allowable_stress: 200}
    columns: [allowable_shear, "-> ring_width", "-> ring_end_distance", "-> required_width", "-> required_end_distance"]
    rows: [[115, 100, 45, 100, 45], [100, 100, 45, 100, 50]]
  - {given: {width: 30, hole_diameter: 30}, expect: {net_stress: none}}
