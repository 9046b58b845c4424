format: 1
topic: calc
title: Differential thermal expansion of two parts
about: How far two parts of the same length or radius grow, and the free travel that the joint between them needs.
source: {document: Aaltonen (2017), clause: "3.1, Table 1", checked: secondary}
failure: seizure
assumptions:
  - Both parts start at one temperature, end at a uniform temperature each, and expand freely.
  - Only this one state is looked at. While they heat or cool, the parts may differ more, or the other way.
validity:
  - The clearance must be the least that tolerances, dirt and scale leave. The force in a joint that binds is not worked out.

inputs:
  length: {label: length or radius, symbol: L, unit: mm, above: 0}
  start_temperature: {label: start temperature, symbol: t_0, unit: C, above: -273.15}
  temperature: {label: end temperature, symbol: t, unit: C, above: -273.15, help: Of both parts.}
  temperature_1: {label: end temperature of part 1, symbol: t_1, unit: C, above: -273.15, formula: temperature}
  temperature_2: {label: end temperature of part 2, symbol: t_2, unit: C, above: -273.15, formula: temperature}
  coefficients:
    label: reading of the coefficients
    values: [means, averaged]
    help: >-
      'means' if each is the mean from the start to the end temperature, as most material standards list them from 20 C.
      'averaged' if each holds at one temperature only, so that those at the start and the end are to be averaged.
  # The upper bound is above that of plastics, and catches a forgotten e-6.
  coefficient_1: {label: coefficient of part 1, symbol: α_1, unit: 1/K, at_least: 0, at_most: 0.001}
  coefficient_2: {label: coefficient of part 2, symbol: α_2, unit: 1/K, at_least: 0, at_most: 0.001}
  start_coefficient_1: {label: coefficient of part 1 at the start, symbol: α_01, unit: 1/K, at_least: 0, at_most: 0.001}
  start_coefficient_2: {label: coefficient of part 2 at the start, symbol: α_02, unit: 1/K, at_least: 0, at_most: 0.001}
  clearance:
    {label: clearance, symbol: c, unit: mm, at_least: 0,
     help: "The free travel at the start temperature, in the direction in which the parts move. Radial for a radius."}

facts:
  mean_coefficient_1:
    label: mean coefficient of part 1
    symbol: α_m1
    unit: 1/K
    show: never
    formula: (start_coefficient_1 + coefficient_1) / 2 if coefficients == 'averaged' else coefficient_1
  mean_coefficient_2:
    label: mean coefficient of part 2
    symbol: α_m2
    unit: 1/K
    show: never
    formula: (start_coefficient_2 + coefficient_2) / 2 if coefficients == 'averaged' else coefficient_2
  expansion_1:
    label: expansion of part 1
    symbol: ΔL_1
    unit: mm
    unsafe: neither
    formula: mean_coefficient_1 * length * (temperature_1 - start_temperature)
  expansion_2:
    label: expansion of part 2
    symbol: ΔL_2
    unit: mm
    unsafe: neither
    formula: mean_coefficient_2 * length * (temperature_2 - start_temperature)
  difference:
    label: difference in expansion
    symbol: ΔL
    unit: mm
    round_up: true
    unsafe: lower
    shown_in: terminal
    formula: abs(expansion_2 - expansion_1)

rules:
  # Checks
  - id: room-to-expand
    title: The clearance takes up the difference in expansion
    source: {document: Aaltonen (2017), clause: "3.1", checked: secondary}
    demand: difference
    limit: clearance
    unit: mm
    pass: The parts move {demand} against each other, and have {limit} of clearance.
    fail: The clearance is {limit}, and must be at least {difference}.

examples:
  - given: {length: 1000, start_temperature: 20, temperature: 120, coefficient_1: 12e-6, coefficient_2: 18e-6,
            start_coefficient_1: 10e-6, start_coefficient_2: 14e-6}
    columns: [coefficients, temperature_1, "-> expansion_1", "-> expansion_2", "-> difference"]
    rows:
      - [means, "-", 1.2, 1.8, 0.6]
      - [averaged, "-", 1.1, 1.6, 0.5]
      - [means, 220, 2.4, 1.8, 0.6]
      - [means, -80, -1.2, 1.8, 3]
  # Of the checks
  - given: {difference: 2}
    columns: [clearance, "-> room-to-expand"]
    rows: [[2, pass], [1.999, fail], ["-", unknown]]
