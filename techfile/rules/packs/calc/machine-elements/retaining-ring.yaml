format: 1
topic: calc
title: Checks of a retaining ring
source: {document: Thesis on a hot-tapping drill, clause: eq. 26, checked: secondary}
failure: fracture

rules:
  - id: ring-holds
    title: The ring holds the force
    demand: min_capacity
    limit: ring_capacity
    unit: N
    pass: The ring needs a capacity of {min_capacity} and has {limit}.
    fail: The ring has a capacity of {limit}, and needs at least {min_capacity}.
  - id: groove-holds
    title: The groove holds the force
    demand: min_capacity
    limit: groove_capacity
    unit: N
    pass: The groove needs a capacity of {min_capacity} and has {limit}.
    fail: The groove has a capacity of {limit}, and needs at least {min_capacity}.
  - id: ring-alone
    title: The groove's capacity is given
    require: given(groove_capacity)
    assume: The allowable force is that of the ring alone. The groove often holds less.

examples:
  - {columns: [groove_capacity, "-> ring-alone"], rows: [["-", assume], [1000, pass]]}
  - given: {min_capacity: 1000}
    columns: [ring_capacity, groove_capacity, "-> ring-holds", "-> groove-holds"]
    rows: [[1000, 999.9, pass, fail], [999.9, 1000, fail, pass]]
