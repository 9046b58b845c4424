format: 1
topic: ped
title: The phase in operation, which can show a gas but never a liquid
source: {document: Directive 2014/68/EU, clause: Article 4(1), checked: secondary,
  note: The article goes by the vapour pressure at TS. That a gas in operation is one at TS too is an inference.}
valid_from: 2016-07-19

inputs:
  phase:
    label: phase in operation
    help: As a line list gives it. Gas or mixed makes the state gas. Liquid does not settle it, because TS is higher.
    values: [liquid, mixed, gas]
    show: if_known

rules:
  - id: ped.phase
    title: What holds gas in operation holds gas at TS
    when: {phase: given}
    columns: [phase, "-> state", why]
    rows:
      - ["mixed, gas", gas, "The phase in operation is {phase}."]
      - [liquid, none, "-"]
    examples:
      - given: {kind: piping, group: 1, ps: 10, dn: 50, ts_max: 50}
        columns: [fluid, phase, "-> ped.state"]
        rows:
          - [additive X, gas, gas]
          - [additive X, mixed, gas]
          - [additive X, liquid, unknown]
          - [water, mixed, gas]
          - [water, liquid, liquid]
          - [propane, liquid, gas]

  - id: ped.phase-contradicted
    title: A stated liquid holds no gas in operation
    when: {phase: "mixed, gas", state: liquid}
    refuse: The state is given as liquid, but the phase in operation is {phase}. Give the state as gas, or correct the phase.
    examples:
      - given: {fluid: water, ts_max: 50, state: liquid}
        columns: [phase, "-> verdict"]
        rows: [[mixed, refuse], [liquid, none]]

  - id: ped.phase-liquid
    title: A liquid in operation may count as a gas
    when: {phase: liquid, ped.state: not(given), ped.category: not(given)}
    note: >-
      The fluid is a liquid in operation, but that does not settle its state: it counts as a gas if it is a liquefied one,
      or if its vapour pressure at TS is more than 0.5 bar above the atmosphere's.
    examples:
      - given: {kind: piping, ps: 12, dn: 150, ts_max: 190, phase: liquid}
        columns: [fluid, "-> verdict"]
        rows: [[condensate, note], [water, none]]
