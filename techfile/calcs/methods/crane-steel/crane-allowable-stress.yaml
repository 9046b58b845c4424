format: 1
topic: calc
title: Allowable stresses of crane steel, by FEM 1.001
about: The allowable normal and shear stress in each of the three load cases, and a check of given stresses against them.
source: {document: FEM 1.001, clause: 3.2.1.1, checked: secondary}
uses: [lookups/structural-steel]
assumptions:
  - The strengths are the guaranteed minima for the thickness used, not the top of a range.
  - The stresses come from the loads of that load case, with their dynamic and amplifying factors.
validity:
  - These stresses guard the parent metal against yielding only. Buckling, fatigue, welds and bolts need checks of their own.
  - >-
    The equivalent stress is that of one normal stress and one shear stress. It does not hold for normal stresses in two
    directions.

inputs:
  load_case:
    label: load case
    values: [I, II, III]
    help: I is service without wind, II is service with wind, and III is exceptional loads.
  reference_strength:
    label: tensile strength of the reference steel
    symbol: R_m52
    unit: MPa
    above: 0
    assume: 510
    help: 510 MPa in FEM 1.001, or 520 MPa in SFS 4020.
  normal_stress: {label: normal stress, symbol: σ, unit: MPa, at_least: 0, help: "Its magnitude, or 0 if there is none."}
  shear_stress: {label: shear stress, symbol: τ, unit: MPa, at_least: 0, help: "Its magnitude, or 0 if there is none."}
  values_only:
    label: only the allowable stresses are wanted
    type: flag
    assume: no
    help: Give yes where other calculations hold the parts against them. A stress that is given is checked all the same.
    assumption: A part's stresses are to be checked here. For the allowable stresses alone, set values_only to yes.

facts:
  stressed:
    {label: a part is checked, type: flag, show: never, formula: given(normal_stress) or given(shear_stress) or not values_only}
  safety_factor: {label: safety factor of the load case, symbol: ν_E, unsafe: lower}
  yield_ratio:
    {label: yield over tensile strength, symbol: k, show: never, formula: yield_strength / tensile_strength}
  reference_yield: {label: yield strength of the reference steel, symbol: R_e52, unit: MPa, show: never, formula: "'360 MPa'"}
  allowable_stress: {label: allowable normal stress, symbol: σ_a, unit: MPa, round_down: true, unsafe: higher, shown_in: terminal}
  allowable_shear:
    label: allowable shear stress
    symbol: τ_a
    unit: MPa
    round_down: true
    unsafe: higher
    shown_in: terminal
    formula: allowable_stress / sqrt(3)
  equivalent_stress:
    label: equivalent stress
    symbol: σ_cp
    unit: MPa
    show: if_known
    unsafe: lower
    formula: sqrt(normal_stress ** 2 + 3 * shear_stress ** 2)

rules:
  - id: safety-factor
    title: The safety factor of each load case
    columns: [load_case, "-> safety_factor"]
    rows: [[I, 1.5], [II, 1.33], [III, 1.1]]
  - id: ordinary-steel
    title: A steel with a reserve beyond yield
    when: {yield_ratio: "<= 0.7"}
    derive: allowable_stress
    formula: yield_strength / safety_factor
  - id: high-strength-steel
    title: A steel with a high yield strength, in proportion to the reference steel
    when: {yield_ratio: "> 0.7"}
    derive: allowable_stress
    formula: (yield_strength + tensile_strength) / (reference_yield + reference_strength) * reference_yield / safety_factor

examples:
  - columns: [yield_strength, tensile_strength, load_case, reference_strength, "-> allowable_stress", "-> allowable_shear"]
    rows:
      - [240, 360, I, "-", 160, 92.376]
      - [240, 360, II, "-", 180.45, 104.183]
      - [240, 360, III, "-", 218.18, 125.967]
      - [350, 500, I, "-", 233.333, 134.715]
      - [350.1, 500, I, "-", 234.510, 135.395]
      - [650, 880, II, 520, 470.608, 271.706]
  - {given: {normal_stress: 100, shear_stress: 50}, expect: {equivalent_stress: 132.288}}
