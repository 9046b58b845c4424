format: 1
topic: calc
title: Round plate with a central hole, by EN 12516-2
about: The smallest thickness under pressure and an axial force on the edge of the hole.
source: {document: EN 12516-2, clause: "as quoted in a thesis on a hot-tapping drill, eq. 29 to 37", checked: secondary}
uses: [lookups/pressure-wall]
assumptions:
  - What closes the hole hangs on its edge, and does not stiffen it. The axial force acts the same way as the pressure.
  - The plate has no weld within it, and no hole but the central one.
validity:
  - The joint at the rim, the wall there, and the plate's deflection are not checked.
  - >-
    Fatigue, creep, vacuum and the pressure test are not checked. EN 13445-3 asks for a fatigue assessment above 500 full
    pressure cycles.

inputs:
  diameter: {label: diameter at the support, symbol: d, unit: mm, above: 0}
  hole_diameter: {label: diameter of the hole, symbol: d_0, unit: mm, above: 0}
  edge:
    {label: support at the rim, values: [simply_supported, clamped],
     help: Clamped only if what holds the rim is much stiffer than the plate.}
  rim_thickness:
    {label: thickness of the wall that holds the rim, symbol: e_w, unit: mm, above: 0,
     help: Needed only where the plate is too thin unless its rim is clamped.}
  span_corrodes:
    {label: corrosion widens the span, type: flag, assume: no, help: Yes if the diameter at the support is that of a new bore which corrodes.,
     assumption: "Corrosion does not widen the diameter at the support, or it is given as corroded."}
  axial_force:
    {label: axial force on the edge of the hole, symbol: F_a, unit: N, at_least: 0, help: "Without the pressure on the hole, which is added."}
  poisson: {label: Poisson's ratio, symbol: ν, at_least: 0, at_most: 0.5, assume: 0.3}

facts:
  radius: {label: radius at the support, symbol: r_1, unit: mm, show: never, formula: diameter / 2}
  hole_radius: {label: radius of the hole, symbol: r_0, unit: mm, show: never, formula: hole_diameter / 2}
  log_ratio: {label: logarithm of their ratio, symbol: λ, show: never, formula: ln(radius / hole_radius)}
  denominator:
    {label: common denominator, symbol: D, unit: mm2, show: never,
     formula: (1 - poisson) * radius ** 2 + (1 + poisson) * hole_radius ** 2}
  force:
    {label: whole force on the edge of the hole, symbol: F, unit: N, unsafe: lower,
     formula: axial_force + pi * hole_radius ** 2 * pressure}
  rim_moment_pressure:
    label: radial moment at a clamped rim, from the pressure
    symbol: M_rp
    unit: N.mm/mm
    unsafe: lower
    formula: >-
      pressure / 8 * (radius ** 2 - 2 * hole_radius ** 2 + (hole_radius ** 4 * (1 - poisson - 4 * (1 + poisson) * log_ratio)
      + (1 + poisson) * radius ** 2 * hole_radius ** 2) / denominator)
  hole_moment_pressure:
    label: tangential moment at the hole with a clamped rim, from the pressure
    symbol: M_tp
    unit: N.mm/mm
    unsafe: lower
    formula: >-
      pressure / 8 * (1 - poisson ** 2) * (radius ** 4 - hole_radius ** 4 - 4 * radius ** 2 * hole_radius ** 2 * log_ratio)
      / denominator
  rim_moment_force:
    label: radial moment at a clamped rim, from the force
    symbol: M_rF
    unit: N.mm/mm
    unsafe: lower
    formula: >-
      force / (4 * pi) * (2 * (1 + poisson) * hole_radius ** 2 * log_ratio + (1 - poisson) * (radius ** 2 - hole_radius ** 2))
      / denominator
  hole_moment_force:
    label: tangential moment at the hole with a clamped rim, from the force
    symbol: M_tF
    unit: N.mm/mm
    unsafe: lower
    formula: force / (4 * pi) * (1 - poisson ** 2) * (radius ** 2 * (2 * log_ratio - 1) + hole_radius ** 2) / denominator
  rim_moment:
    {label: moment at a clamped rim, symbol: M_r, unit: N.mm/mm, unsafe: lower, formula: rim_moment_pressure + rim_moment_force}
  hole_moment:
    {label: moment at the hole with a clamped rim, symbol: M_t, unit: N.mm/mm, unsafe: lower,
     formula: hole_moment_pressure + hole_moment_force}
  # A rim that turns freely sheds its moment, and the hole takes it up.
  hinged_moment:
    label: moment at the hole with a simply supported rim
    symbol: M_s
    unit: N.mm/mm
    unsafe: lower
    source: {document: Theory of thin plates, clause: ring under a moment at its rim, checked: secondary}
    when: hole_diameter < diameter
    formula: hole_moment + 2 * rim_moment * radius ** 2 / (radius ** 2 - hole_radius ** 2)
  moment:
    label: greatest moment
    symbol: M
    unit: N.mm/mm
    unsafe: lower
    when: hole_diameter < diameter
    formula: max(rim_moment, hole_moment) if edge == 'clamped' else hinged_moment
  calculated_thickness:
    label: thickness without allowances
    symbol: e_c
    unit: mm
    unsafe: lower
    formula: sqrt(6 * moment / (1.5 * allowable_stress))
  corroded_thickness:
    label: thickness without allowances, over a span that corrosion has widened
    symbol: "e_c,c"
    unit: mm
    show: never
    supposing: {diameter: =diameter + 2 * corrosion_allowance}
    formula: calculated_thickness
  min_thickness:
    label: smallest thickness
    symbol: e_min
    unit: mm
    round_up: true
    unsafe: lower
    shown_in: terminal
    formula: (corroded_thickness if span_corrodes else calculated_thickness) + corrosion_allowance + tolerance_allowance
  min_thickness_corroded:
    label: smallest thickness if corrosion widens the span
    symbol: "e_min,c"
    unit: mm
    round_up: true
    unsafe: lower
    show: if_known
    when: {span_corrodes: no}
    formula: corroded_thickness + corrosion_allowance + tolerance_allowance
  min_thickness_hinged:
    label: smallest thickness if the rim can turn
    symbol: e_s
    unit: mm
    round_up: true
    unsafe: lower
    show: if_known
    when: {edge: clamped}
    supposing: {edge: simply_supported}
    formula: min_thickness

examples:
  - given: {pressure: 10, allowable_stress: 100, diameter: 400, hole_diameter: 200, axial_force: 5000,
            corrosion_allowance: 1, tolerance_allowance: 0}
    columns: [edge, "-> moment", "-> min_thickness"]
    rows: [[clamped, 5958.0, 16.438], [simply_supported, 18609.6, 28.283]]
  - given: {pressure: 10, allowable_stress: 100, diameter: 398, hole_diameter: 200, axial_force: 5000, edge: clamped,
            corrosion_allowance: 1, tolerance_allowance: 0}
    columns: [span_corrodes, "-> min_thickness", "-> min_thickness_hinged", "-> min_thickness_corroded"]
    rows: [[yes, 16.438, 28.283, none], [no, "-", "-", 16.438]]
  - {given: {diameter: 400, hole_diameter: 400, edge: clamped}, expect: {hinged_moment: none, moment: none}}
