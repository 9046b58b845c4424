format: 1
topic: calc
title: List of demands and wishes
own_meanings: [state]
about: Whether a design meets every demand of its requirements list, and which wishes it leaves.
source: {document: Pahl et al. (2007), clause: "pp. 146, 147 and 153, as used in Aaltonen (2017), Annex V", checked: secondary}
failure: unfit
assumptions: [Each state is the author's own statement. Nothing here proves it.]
validity:
  - Only the requirements on the list are looked at. Whether the list is complete is not checked.

inputs:
  requirements: {label: requirements, columns: [requirement, kind, state]}
  requirement: {label: requirement, type: text}
  kind: {label: kind, values: [wish, demand]}
  state:
    label: state
    values: [not_met, not_known, met]
    assume: not_known
    written: {words: {met: ["yes"], not_met: ["no"], not_known: [unknown, not yet known, open]}}

facts:
  demands: {label: demands, symbol: n_D, whole: true, unsafe: neither, over: requirements, formula: 1 if kind == 'demand' else 0}
  demands_met:
    {label: demands met, symbol: n_met, unsafe: higher, shown_in: terminal, over: requirements,
     formula: 1 if kind == 'demand' and state == 'met' else 0}
  demands_not_met:
    {label: demands not met, symbol: n_not, unsafe: lower, shown_in: terminal, over: requirements,
     formula: 1 if kind == 'demand' and state == 'not_met' else 0}
  demands_not_known:
    {label: demands not yet known, symbol: n_open, unsafe: lower, shown_in: terminal,
     formula: demands - demands_met - demands_not_met}
  wishes: {label: wishes, symbol: n_W, unsafe: neither, over: requirements, formula: 1 if kind == 'wish' else 0}
  wishes_met:
    {label: wishes met, symbol: n_Wmet, unsafe: higher, over: requirements,
     formula: 1 if kind == 'wish' and state == 'met' else 0}
  unmet_names: {label: the demands that are not met, type: text, show: never}
  open_names: {label: the demands that are not yet known, type: text, show: never}
  wish_names: {label: the wishes that are not known to be met, type: text, show: never}

rules:
  - id: names
    title: Names of what is outstanding
    routine: concepts.outstanding
    gives: [unmet_names, open_names, wish_names]

  # Checks
  - id: has-demands
    title: The list has at least one demand
    require: demands > 0
    refuse: The list has only wishes, so no design could fail it. Mark what must be met as a demand.
  - id: none-unmet
    title: No demand is unmet
    require: demands_not_met == 0
    pass: No demand is stated to be unmet.
    fail: "Demands not met: {unmet_names}."
  - id: all-known
    title: It is known of each demand whether it is met
    require: demands_not_known == 0
    open: "Demands not yet known to be met: {open_names}."
  - id: wishes-left  # Only a note: a wish need not be met.
    title: The wishes are met
    require: wishes_met == wishes
    note: "Wishes not met, or not yet known: {wish_names}."

examples:
  - given: {requirements: [[A, demand, met], [B, demand, "no"], {requirement: C, kind: demand}, [D, wish, met], [E, wish, "no"]]}
    expect: {demands: 3, demands_met: 1, demands_not_met: 1, demands_not_known: 1, wishes: 2, wishes_met: 1}
  # Of the checks
  - columns: [requirements, "-> has-demands", "-> none-unmet", "-> all-known", "-> wishes-left"]
    rows:
      - [[[A, demand, met], [B, wish, met]], pass, pass, pass, pass]
      - [[[A, demand, not_met], [B, wish, not_known]], pass, fail, pass, note]
      - [[[A, demand, not_known], [B, wish, not_met]], pass, pass, open, note]
      - [[[B, wish, met]], refuse, pass, pass, pass]
  # A whole calculation that passes
  - {given: {requirements: [[Carries the load, demand, met]]}, expect: {none-unmet: pass}}
