# An S-N curve holds only while the steel around the joint stays elastic. Each method says what that takes of its stresses.
format: 1
topic: calc
title: Limit of an S-N curve by the yield strength
source:
  document: EN 1993-1-9
  edition: "2005"
  clause: 8 (1)
  checked: secondary
  note: Read in other programs' notes on the standard.
uses: [lookups/sn-curve]
assumptions:
  - The nominal stress must stay within the yield strength, and its range within 1.5 times the yield strength.
  - >-
    The joint is of steel and under normal stress. A range of shear stress has a curve of its own and a limit lower by the
    root of 3, and the two together are not checked.
  - The static strength and the buckling of the part are not checked.

inputs:
  yield_strength:
    label: yield strength at temperature
    symbol: R_e
    unit: MPa
    above: 0
    at_most: 5000
    show: never
    help: Needed for a hot joint, and for stresses that a steel of 235 MPa would not bear elastically.
  notch_factor:
    label: given stress over nominal stress
    symbol: K_t
    at_least: 1
    at_most: 100
    assume: 1
    show: never
    help: For notch or hot-spot stresses. It serves only to hold the nominal stress against the yield strength.
    assumption: The stresses are held against the yield strength in full, as nominal stresses are.
  needed_yield:
    {label: yield strength that the curve needs, symbol: "R_e,min", unit: MPa, round_up: true, unsafe: lower, show: never}

facts:
  range_ratio: {label: highest nominal range over the yield strength, symbol: k_e, show: never, formula: "1.5"}
  mild_yield:
    label: yield strength of mild steel
    symbol: "R_e,S235"
    unit: MPa
    show: never
    source: {document: EN 10025-2, clause: mechanical properties, checked: secondary}
    formula: "'235 MPa'"
  elastic_range:
    label: largest range that the yield strength allows
    symbol: Δσ_e
    unit: MPa
    unsafe: higher
    show: never
    formula: range_ratio * notch_factor * (yield_strength if given(yield_strength) else mild_yield)

rules:
  - id: elastic
    title: The nominal stresses are within what the yield strength allows
    when: {yield_strength: given}
    require: needed_yield <= yield_strength
    refuse: >-
      The curve holds for these stresses only with a yield strength of at least {needed_yield}, and the steel has
      {yield_strength}. Lower the stresses, or assess low-cycle fatigue. For notch stresses, give notch_factor.
  - id: yield-known
    title: The yield strength is known where it can govern
    when: not given(yield_strength)
    require: needed_yield <= mild_yield and temperature_factor == 1
    open: >-
      The curve holds for these stresses only with a yield strength of at least {needed_yield} at the joint's temperature.
      Give yield_strength, and for notch stresses notch_factor.
  - id: mild-steel
    title: The yield strength is given
    when: not given(yield_strength) and needed_yield <= mild_yield and temperature_factor == 1
    assume: No yield strength is given, so it is taken as at least {needed_yield}, which mild steel has.

examples:
  - {columns: [yield_strength, notch_factor, "-> elastic_range"], rows: [["-", "-", 352.5], [355, 2, 1065]]}
  - columns: [needed_yield, yield_strength, temperature_factor, "-> elastic", "-> yield-known", "-> mild-steel"]
    rows:
      - [355, 355, 1, pass, none, none]
      - [355.1, 355, 1, refuse, none, none]
      - [235, "-", 1, none, pass, assume]
      - [235.1, "-", 1, none, open, none]
      - [50, "-", 0.999, none, open, none]
