format: 1
topic: calc
title: Checks of a joint that must let two parts expand
source: {document: Thesis on a kiln cooler's support, clause: "3.1", checked: secondary}
failure: seizure

rules:
  - id: room-to-expand
    title: The clearance takes up the difference in expansion
    demand: difference
    limit: clearance
    unit: mm
    pass: The parts move {demand} against each other, and have {limit} of clearance.
    fail: The clearance is {limit}, and must be at least {difference}.

examples:
  - given: {difference: 2}
    columns: [clearance, "-> room-to-expand"]
    rows: [[2, pass], [1.999, fail], ["-", unknown]]
