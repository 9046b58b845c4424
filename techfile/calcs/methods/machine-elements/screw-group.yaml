format: 1
topic: calc
title: Group of screws under an axial force, by the preload of VDI 2230
about: The preload that a screw may be tightened to, against its share of the force, and the fewest screws.
source: {document: VDI 2230-1, clause: permissible assembly preload, checked: secondary}
uses: [lookups/screw-classes]
shows: [stress_area]
assumptions:
  - The force is static, acts along the screws through the group's centre, and is shared equally.
  - The thread is metric, and the shank is no thinner than its stress diameter.
  - A property class gives the strength at room temperature.
validity:
  - >-
    This sizes the screws, and is not the whole proof of VDI 2230. It leaves out the stress that the force adds to the
    preload, embedding, thermal expansion, prying, fatigue, slip and the pressure under the head.
  - The screws are taken as tightened up to the permissible preload. No clamping force is kept in reserve for a gasket.
  - Stripping of the threads is not checked. The method thread-stripping does that, with the preload as its force.

inputs:
  force: {label: axial force on the group, symbol: F, unit: N, above: 0}
  count: {label: number of screws, symbol: i, at_least: 1, at_most: 1000, whole: true}
  friction: {label: thread friction, symbol: μ_G, above: 0, at_most: 1}
  yield_share:
    {label: share of the yield strength used in tightening, symbol: ν, above: 0, at_most: 1, assume: 0.9,
     assumption: Tightening uses 90 % of the yield strength.}
  safety_factor: {label: required safety factor, symbol: n, at_least: 1}
  tightening_factor:
    {label: tightening factor, symbol: α_A, at_least: 1,
     help: "The highest preload over the lowest that the tool gives, such as 1.8 for a torque wrench."}

facts:
  torsion_ratio:
    label: torsion over tension in tightening
    symbol: k_τ
    show: never
    formula: 3 * pitch_diameter / (2 * stress_diameter) * (pitch / (pi * pitch_diameter) + 1.155 * friction)
  assembly_stress:
    label: permissible assembly stress
    symbol: σ_M
    unit: MPa
    unsafe: higher
    formula: yield_share * screw_yield_strength / sqrt(1 + 3 * torsion_ratio ** 2)
  preload:
    {label: permissible preload, symbol: F_M, unit: N, unsafe: higher, shown_in: terminal, formula: assembly_stress * stress_area}
  breaking_force:
    {label: least breaking force of a screw, symbol: F_m, unit: N, unsafe: higher, show: if_known,
     formula: screw_tensile_strength * stress_area}
  screw_force: {label: force on one screw, symbol: F_A, unit: N, unsafe: lower, formula: force / count}
  safety: {label: safety factor, symbol: S, unsafe: higher, shown_in: terminal, formula: preload / screw_force}
  min_count:
    label: fewest screws
    symbol: i_min
    unsafe: lower
    shown_in: terminal
    formula: >-
      ceil((max(safety_factor, tightening_factor) if given(tightening_factor) else safety_factor) * force / preload)

examples:
  - given: {thread: M12, screw_class: "8.8", friction: 0.1, force: 17463, count: 6, safety_factor: 1.5}
    expect: {assembly_stress: 524.4, preload: 44189, safety: 15.183, min_count: 1}
  - {given: {screw_tensile_strength: 800, stress_area: 84.3}, expect: {breaking_force: 67440}}
