format: 1
topic: calc
title: Torque of a bed of material in a rotating drum
about: The torque that holds masses off the axis, and the power to keep them there.
source: {document: Statics, clause: moment of weights about an axis, checked: secondary}
assumptions:
  - Each arm is the horizontal distance from the axis to a mass's centre of gravity.
  - The drum turns steadily. Friction in its supports, losses in the drive and starting are not included.
validity:
  - The drive and the supports are not checked against the torque or the power.

inputs:
  masses: {label: masses, columns: [mass, arm]}
  mass: {label: mass, symbol: m, unit: kg, above: 0}
  arm: {label: horizontal arm, symbol: e, unit: mm, help: Positive on the rising side and negative on the other.}
  speed: {label: speed of the drum, symbol: n, unit: rpm, above: 0}

facts:
  moment: {label: moment of one mass, symbol: T_i, unit: N.m, show: never, formula: mass * g * arm}
  moments: {label: moment of each mass, columns: [mass, arm, moment], over: masses}
  torque: {label: torque, symbol: T, unit: N.m, unsafe: lower, shown_in: terminal, formula: moment, over: masses}
  power: {label: power, symbol: P, unit: W, unsafe: lower, show: if_known, formula: 2 * pi * speed * torque}

rules:
  # Checks
  # A negative torque would pass every check that it is fed into.
  - id: sense
    title: The torque is not negative
    require: torque >= 0
    refuse: The torque comes out as {torque}. Measure the arms as positive on the heavier side.

examples:
  - {given: {masses: [[1650, 1784.3], [917.5, 3244]]}, expect: {torque: 58080}}
  - {given: {masses: [[100, 500], [50, -200]], speed: 30}, expect: {torque: 392.4, power: 1232.76}}
  - {given: {masses: [[100, 500], [50, -200]]}, expect: {moments: [[100, 500, 490.5], [50, -200, -98.1]]}}
  # Of the checks
  - columns: [torque, "-> sense"]
    rows: [[0, pass], [-0.001, refuse]]
