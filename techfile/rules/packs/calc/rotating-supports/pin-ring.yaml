format: 1
topic: calc
title: Checks of a ring of pins
source: {document: Statics, clause: equal elastic pins between rigid rings, checked: secondary}
failure: fracture

rules:
  - id: enough-left
    title: At least three pins are left
    when: lost_pins > 0
    require: pins_left >= 3
    refuse: With {lost_pins} lost, fewer than three of the {pins} pins are left, and the ring is free to move.
  - id: opposite
    title: Pins are lost on both sides only where their number is even
    when: lost_pins > 0 and lost_on == 'both_sides'
    require: floor(pins / 2) == pins / 2
    refuse: Of {pins} pins, none is opposite another. Set lost_on to one_side.
  - id: strong-enough
    title: The pin force is allowable
    demand: design_pin_load
    limit: allowable_load
    unit: N
    pass: A pin takes up to {demand}, and may take {limit}.
    fail: A pin may take {limit}, and must be good for at least {design_pin_load}.

examples:
  - columns: [pins, lost_pins, lost_on, "-> enough-left", "-> opposite"]
    rows:
      - [4, 1, one_side, pass, none]
      - [3, 1, one_side, refuse, none]
      - [6, 1, both_sides, pass, pass]
      - [4, 1, both_sides, refuse, pass]
      - [200, 1, both_sides, pass, pass]
      - [7, 1, both_sides, pass, refuse]
      - [3, 0, both_sides, none, none]
  - given: {load: 1000, pins: 10}
    columns: [sharing_factor, allowable_load, "-> strong-enough"]
    rows: [[2, 400, pass], [2, 399.9, fail], ["-", 400, unknown], [2, "-", unknown]]
