format: 1
topic: calc
title: Hydrostatic test pressure, by the PED
about: The least test pressure, from PS and the allowable stresses cold and hot.
source: {document: Directive 2014/68/EU, clause: "Annex I, 7.4", checked: primary}
uses: [ped/test-pressure]
assumptions:
  - The test is made with a liquid at room temperature. The clause is worded for vessels.
  - The stresses are those of the pressure part with the highest ratio of the cold to the hot one.
validity:
  - Whether each part, bolt and seal bears the test pressure is not checked.
  - The loading in service is taken as PS. A head of liquid or another load on top of it raises the test pressure.

inputs:
  ps: {label: maximum allowable pressure, symbol: PS, unit: bar, above: 0.5}
  stress_20: {label: allowable stress at 20 C, symbol: f_20, unit: MPa, above: 0, at_most: 2500}
  stress_ts: {label: allowable stress at TS, symbol: f_TS, unit: MPa, above: 0, at_most: 2500}
  test_pressure: {label: chosen test pressure, symbol: PT, unit: bar, above: 0}

facts:
  min_test_pressure:
    label: least test pressure
    symbol: PT_min
    unit: bar
    round_up: true
    unsafe: lower
    shown_in: terminal
    formula: max(ped.test_by_ps, ped.test_by_temperature)
    source: {checked: secondary, note: The ratio of stresses is the usual reading of the clause.}

examples:
  - columns: [ps, stress_20, stress_ts, "-> min_test_pressure"]
    rows: [[10, 150, 150, 14.3], [10, 150, 100, 18.75], [10, 150, "-", unknown]]
