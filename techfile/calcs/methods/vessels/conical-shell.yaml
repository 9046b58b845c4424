format: 1
topic: calc
title: Cone between two cylinders, by EN 13445-3
about: The wall of a cone without knuckles and of its two junctions, and the pressure that they bear.
source: {document: EN 13445-3, clause: 7.6.4, checked: secondary}
failure: burst
answers: PED 2.2.3
uses: [lookups/analysis-thickness]
assumptions:
  - The cone and the cylinders on both sides of it have one thickness and one steel, and the cone has no knuckle.
  - >-
    No other junction lies within 2 √(D·e) of either end along the cylinder, or within 2 √(D·e / cos α) along the cone.
    These distances are unverified.
validity:
  - Openings, flanges and supports are not checked, nor vacuum or the pressure test.

inputs:
  outer_diameter: {label: outside diameter at the large end, symbol: D_e, unit: mm, above: 0}
  small_diameter: {label: outside diameter at the small end, symbol: d_e, unit: mm, above: 0}
  half_angle: {label: half angle at the apex, symbol: α, unit: deg, above: 0, at_most: 89}
  checked_part:
    {label: what is checked, values: [whole, large_end, small_end], assume: whole, assumption: The cone and both its junctions are checked.,
     help: "For a junction with a weaker cylinder, check that end again with the cylinder's wall and steel."}

facts:
  calculated_thickness:
    label: thickness of the cone itself, without allowances
    symbol: e_c
    unit: mm
    unsafe: lower
    formula: pressure * outer_diameter / ((2 * allowable_stress * joint_coefficient + pressure) * cos(half_angle))
  wall: {label: wall that counts, symbol: e_w, unit: mm, show: never, when: {analysis_thickness: "> 0"}, formula: analysis_thickness}
  large_mean: {label: mean diameter at the large end, symbol: D_c, unit: mm, show: never, formula: outer_diameter - wall}
  small_mean: {label: mean diameter at the small end, symbol: d_c, unit: mm, show: never, formula: small_diameter - wall}
  angle_term:
    {label: term for the angle, symbol: k_α, show: never, formula: tan(half_angle) / (1 + 1 / sqrt(cos(half_angle)))}
  cone_pressure:
    label: pressure that the cone itself bears
    symbol: P_c
    unit: bar
    unsafe: higher
    formula: 2 * allowable_stress * joint_coefficient * wall * cos(half_angle) / large_mean
  beta:
    label: factor of the large end
    symbol: β
    unsafe: lower
    source: &large {clause: 7.6.6}
    formula: sqrt(large_mean / wall) * angle_term / 3 - 0.15
  large_end_pressure:
    label: pressure that the junction at the large end bears
    symbol: P_l
    unit: bar
    unsafe: higher
    source: *large
    when: {beta: "> 0"}
    formula: 2 * allowable_stress * wall / (beta * large_mean)
  small_beta:
    label: factor of the small end
    symbol: β_H
    show: never
    source: &small {clause: 7.6.8, checked: unverified}
    formula: 0.4 * sqrt(small_mean / wall) * angle_term + 0.5
  small_end_pressure:
    label: pressure that the junction at the small end bears
    symbol: P_s
    unit: bar
    unsafe: higher
    source: *small
    formula: 2 * allowable_stress * joint_coefficient * wall / (small_mean * small_beta)
  max_pressure:
    label: maximum permissible pressure
    symbol: P_max
    unit: bar
    round_down: true
    unsafe: higher
    shown_in: terminal
    formula: >-
      min(cone_pressure, large_end_pressure, small_end_pressure) if checked_part == 'whole' else
      (min(cone_pressure, large_end_pressure) if checked_part == 'large_end' else small_end_pressure)
  junction_thickness: {label: "thickness for the cone and both junctions, without allowances", symbol: e_j, unit: mm, unsafe: lower}
  min_thickness:
    label: smallest thickness
    symbol: e_min
    unit: mm
    round_up: true
    unsafe: lower
    shown_in: terminal
    formula: max(calculated_thickness, junction_thickness) + corrosion_allowance + tolerance_allowance

rules:
  - id: junction-thickness
    title: The thickness for the cone and both junctions
    derive: junction_thickness
    lowest: analysis_thickness
    at_which: max_pressure >= pressure
    up_to: small_diameter / 2

  # Checks
  - id: tapers
    title: The small end is smaller than the large one, and has a bore
    source: {document: Geometry, clause: agreement of the inputs, checked: secondary}
    require: 2 * thickness < small_diameter < outer_diameter
    refuse: The small end, {small_diameter}, must be less than the large one, {outer_diameter}, and more than twice the wall.
  - id: angle-range
    title: The half angle is at most 75°
    source: &range {clause: 7.6.1, checked: unverified}
    require: {half_angle: "<= 75"}
    refuse: The half angle is {half_angle}, and the formulas hold up to 75°.
  - id: not-too-thin
    title: The analysis thickness times cos α is more than 0.001 of the diameter
    source: *range
    when: {analysis_thickness: "> 0"}
    require: wall * cos(half_angle) / (small_mean if checked_part == 'small_end' else large_mean) > 0.001
    refuse: Only {analysis_thickness} of the wall counts, which is too thin for these formulas. Choose a thicker wall.
  - id: bears
    title: The cone and its junctions bear the pressure
    when: {checked_part: whole}
    demand: pressure
    limit: max_pressure
    unit: bar
    pass: The cone and its junctions bear {max_pressure}, and the pressure is {pressure}.
    fail: >-
      The cone and its junctions bear {max_pressure}, and the pressure is {pressure}. They need a wall of at least {min_thickness}.

  - id: end-bears
    title: The junction at one end bears the pressure
    when: {checked_part: "large_end, small_end"}
    demand: pressure
    limit: max_pressure
    unit: bar
    pass: This end bears {max_pressure}, and the pressure is {pressure}. The other end is not checked here.
    fail: This end bears {max_pressure}, and the pressure is {pressure}. It needs a wall of at least {min_thickness}.

examples:
  # A published sheet gives a factor of 1.3 for the large end.
  - given: {outer_diameter: 1014, small_diameter: 404, half_angle: 30, pressure: 6, allowable_stress: 168.75, joint_coefficient: 0.7,
            corrosion_allowance: 2, tolerance_allowance: 4, thickness: 10}
    expect: {calculated_thickness: 2.9661, min_thickness: 8.9661, cone_pressure: 8.1029, large_end_pressure: 10.095,
             small_end_pressure: 14.645, beta: 1.3241, max_pressure: 8.1029, bears: pass}
  # The junction at the large end governs.
  - given: {outer_diameter: 2000, small_diameter: 600, half_angle: 45, pressure: 4, allowable_stress: 150, joint_coefficient: 1,
            corrosion_allowance: 0, tolerance_allowance: 0, thickness: 8}
    expect: {calculated_thickness: 3.7662, min_thickness: 6.6224, cone_pressure: 8.5194, large_end_pressure: 5.3484,
             small_end_pressure: 19.568, beta: 2.2527, max_pressure: 5.3484, bears: pass}
  - given: {allowable_stress: 100, outer_diameter: 1000.005, half_angle: 60}
    columns: [analysis_thickness, beta, "-> wall", "-> large_end_pressure", "-> not-too-thin"]
    rows: [[0, 0, none, none, none], [0.005, 0, 0.005, none, refuse], [0.005, 0.005, 0.005, 2, refuse]]
  - given: {cone_pressure: 8, large_end_pressure: 7, small_end_pressure: 6}
    columns: [checked_part, "-> max_pressure"]
    rows: [[whole, 6], [large_end, 7], [small_end, 6]]
  # Of the checks
  - given: {max_pressure: 10}
    columns: [checked_part, pressure, "-> bears", "-> end-bears"]
    rows: [[whole, 10, pass, none], [large_end, 10, none, pass], [small_end, 10, none, pass], [small_end, 10.1, none, fail]]
  - given: {outer_diameter: 1000, thickness: 10}
    columns: [small_diameter, half_angle, "-> tapers", "-> angle-range"]
    rows: [[20.1, 75, pass, pass], [999, 75, pass, pass], [20, 75.1, refuse, refuse], [1000, 75.1, refuse, refuse]]
  - given: {large_mean: 1000, half_angle: 60, max_pressure: 10}
    columns: [analysis_thickness, pressure, "-> not-too-thin", "-> bears"]
    rows: [[2.01, 10, pass, pass], [2, 10.01, refuse, fail]]
