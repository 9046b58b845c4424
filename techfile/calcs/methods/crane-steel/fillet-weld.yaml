format: 1
topic: calc
title: Fillet weld, by the simple method of allowable stress
about: The stress on the throat under a force and a bending moment, and the smallest throat.
source: {document: Thesis on a crane's ballast boom, clause: eq. 20 and 21, checked: secondary}
assumptions:
  - All stress on the throat counts as shear, whatever its direction. The force's and the moment's shares are added in full.
  - The weld metal is at least as strong as the parent metal, and the load is static.
  - The force acts through the centre of the weld, so there is no torsion. The joined parts are not checked.
validity:
  - A lap joint longer than 150 throats carries unevenly along its length, which is not allowed for.
  - Each run of weld must be at least 30 mm and six throats long. Only their total length is checked.
  - Fatigue is not checked. The methods fatigue-life, fatigue-spectrum and fatigue-history check it.

inputs:
  force: {label: resultant force, symbol: F, unit: N, at_least: 0}
  moment: {label: bending moment, symbol: M, unit: N.m, at_least: 0, help: Give 0 if there is none.}
  width: {label: width of the part, symbol: b, unit: mm, above: 0, help: For a weld all round a rectangle. The side along the axis of bending.}
  depth: {label: depth of the part, symbol: h, unit: mm, above: 0, help: For a weld all round a rectangle. The side across the axis of bending.}
  length:
    {label: effective length, symbol: l, unit: mm, above: 0, help: Of all runs together and without end craters., formula: 2 * (width + depth)}
  line_modulus:
    label: section modulus of the weld as a line
    symbol: W_l
    unit: mm2
    above: 0
    source: {document: Statics, clause: weld treated as a line, checked: secondary}
    formula: width * depth + depth ** 2 / 3
  allowable_stress: {label: allowable normal stress of the parent metal, symbol: σ_a, unit: MPa, above: 0, at_most: 2500}
  weld_factor: {label: weld factor, symbol: β, at_least: 1, assume: 1, help: Above 1 it lowers the allowable stress.}
  throat: {label: throat, symbol: a, unit: mm, above: 0}

facts:
  allowable_weld_stress:
    label: allowable stress of the weld
    symbol: σ_wa
    unit: MPa
    round_down: true
    unsafe: higher
    formula: allowable_stress / (weld_factor * sqrt(3))
  line_load:
    label: highest force per length
    symbol: q
    unit: N/mm
    unsafe: lower
    source: {document: Statics, clause: weld treated as a line, checked: secondary}
    formula: force / length + moment / line_modulus if moment > 0 else force / length
  weld_stress:
    {label: stress on the throat, symbol: σ_w, unit: MPa, show: if_known, unsafe: lower, shown_in: terminal, formula: line_load / throat}
  least_throat:
    label: least throat of any weld that carries load
    symbol: a_0
    unit: mm
    show: never
    source: {document: EN 1993-1-8, edition: "2005", clause: 4.5.2, checked: secondary, note: Read in design guides to the standard.}
    formula: "'3 mm'"
  min_throat:
    label: smallest throat
    symbol: a_min
    unit: mm
    round_up: true
    unsafe: lower
    shown_in: terminal
    formula: max(line_load / allowable_weld_stress, least_throat)

examples:
  - given: {force: 637833, moment: 0, width: 18, depth: 185, throat: 12.728, allowable_stress: 470.608}
    expect: {weld_stress: 123.431, allowable_weld_stress: 271.706, min_throat: 5.782}
  - given: {force: 60 kN, width: 150, depth: 150, throat: 4, allowable_stress: 173.205}
    columns: [moment, "-> weld_stress", "-> min_throat"]
    rows: [[0, 25, 3], [0.5, 25.00417, 3], [12000, 125, 5]]
  - given: {length: 600}
    columns: [force, moment, line_modulus, "-> line_load"]
    rows: [[60 kN, 0, "-", 100], [0, 0.01, 1000, 0.01]]
