format: 1
topic: calc
title: Thrust of a screw turned by a handwheel or a torque
about: The axial force that a feed screw, spindle or jack can put on the parts around it.
source: {document: VDI 2230-1, clause: "p. 76, as used in Pirinen (2021), eq. 7", checked: secondary,
  note: The lead angle is taken at the pitch diameter.}
uses: [lookups/threads]
# Only a metric thread's pitch diameter follows from its nominal diameter, so any other must state it.
hides: [nominal_diameter]
assumptions:
  - Friction in the thrust bearing is left out, so this is the most that the screw can give, and not a thrust to rely on.
validity:
  - >-
    This gives a load and checks no part. The method thread-stripping checks the threads, and nothing here the screw's core
    or buckling.
  - >-
    A lever on the handwheel, a jerk or a better lubricant gives a higher thrust. Vibration can turn back even a self-locking
    thread.

inputs:
  hand_force:
    {label: hand force, symbol: F_h, unit: N, above: 0, help: The sum of the tangential forces of both hands at the rim.}
  wheel_diameter: {label: handwheel diameter, symbol: d_h, unit: mm, above: 0}
  torque:
    {label: torque, symbol: T, unit: N.m, above: 0, unsafe: lower, shown_in: terminal,
     formula: hand_force * wheel_diameter / 2,
     source: {document: Björk (2014), clause: "p. 245, as used in Pirinen (2021), eq. 6", checked: secondary}}
  starts: {label: number of starts, symbol: z, at_least: 1, whole: true, assume: 1, assumption: The thread has one start.}
  flank_angle:
    label: angle between the flanks
    symbol: β
    unit: deg
    at_least: 0
    at_most: 90
    help: 60 deg for a metric thread, 30 for a trapezoidal and 0 for a square one.
    formula: "'60 deg' if given(thread) else ask(thread)"
  friction: {label: thread friction, symbol: μ, at_least: 0, at_most: 1, help: The lowest gives the highest thrust.}

facts:
  lead_angle:
    {label: lead angle, symbol: φ, unit: deg, unsafe: higher, formula: atan(starts * pitch / (pi * pitch_diameter))}
  friction_angle: {label: friction angle, symbol: ρ, unit: deg, unsafe: higher, formula: atan(friction / cos(flank_angle / 2))}
  thrust:
    label: thrust
    symbol: F
    unit: N
    unsafe: lower
    shown_in: terminal
    formula: 2 * torque / (pitch_diameter * tan(lead_angle + friction_angle))
  efficiency:
    {label: efficiency of the thread, symbol: η, unsafe: neither, formula: tan(lead_angle) / tan(lead_angle + friction_angle)}

rules:
  # Checks
  - id: can-turn
    title: The lead angle and the friction angle are together less than 90 deg
    source: &checks {document: Statics, clause: friction on an inclined plane, checked: secondary}
    require: lead_angle + friction_angle < '90 deg'
    refuse: With a lead angle of {lead_angle} no torque can drive the screw. Check the pitch and the pitch diameter.
  - id: self-locking  # Only a note: a screw need not lock.
    title: The thread holds its load by friction
    source: *checks
    require: lead_angle < friction_angle
    note: The lead angle {lead_angle} is not less than the friction angle {friction_angle}, so the load can turn the screw back.

examples:
  - given: {hand_force: 600, wheel_diameter: 140, thread: M24x3, friction: 0.15}
    expect: {torque: 42, thrust: 17463}
  - {given: {lead_angle: 30, friction_angle: 15}, expect: {efficiency: 0.57735}}
  # Of the checks
  - given: {friction_angle: 10}
    columns: [lead_angle, "-> can-turn", "-> self-locking"]
    rows: [[9.99, pass, pass], [10, pass, note], [79.99, pass, note], [80, refuse, note]]
