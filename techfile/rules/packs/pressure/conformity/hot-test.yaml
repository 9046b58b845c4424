# Without the allowable stresses, the least test pressure of a warm item is only a lower bound. This result stands beside it
# in every report, and is then unknown.
format: 1
topic: ped
title: The test pressure for the loading at TS
source: {document: Directive 2014/68/EU, clause: "Annex I, 7.4", checked: secondary,
         note: The ratio of stresses is the usual reading of the clause.}
valid_from: 2016-07-19

facts:
  ped.hot_test_pressure: {label: "test pressure for TS, which governs if higher", unit: bar, round_up: true}

rules:
  - id: ped.hot-test-pressure
    title: The test pressure for the loading at TS
    when: given(ped.test_pressure) and ts_max > 20
    derive: ped.hot_test_pressure
    formula: ped.test_by_temperature
    examples:
      - given: {ps: 40}
        columns: [ped.category, ts_max, stress_20, stress_ts, "-> ped.hot_test_pressure"]
        rows:
          - [I, 200, 200, 125, 80]
          - [I, 20.1, "-", "-", unknown]
          - [I, "-", "-", "-", unknown]
          - [I, 20, "-", "-", none]
          - [SEP, 200, 200, 125, none]
