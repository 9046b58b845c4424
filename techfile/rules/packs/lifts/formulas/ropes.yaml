format: 1
topic: lift
title: Suspension ropes
source: {document: EN 81-50, edition: "2020", clause: "5.12", checked: secondary}
when: {suspension: ropes}
group: suspension_ropes

inputs:
  mean_pulley_diameter:
    label: mean pulley diameter
    math: D_m
    unit: mm
    above: 0
    help: Of all pulleys but the sheave. By default the smallest, which is on the safe side.
    only_for: &traction {drive: traction}
    show: if_known
  wraps:
    label: passes over the sheave
    math: w
    type: number
    at_least: 1
    at_most: 2
    whole: true
    help: 1 by default, or 2 for a double wrap, whose secondary pulley counts twice in simple_bends.
    only_for: *traction
    show: if_known

facts:
  rope.factor: {label: the ropes' safety factor, math: S, type: number, show: if_known}
  rope.sf: {label: rope factor by EN 81-50, math: S_f, symbol: Sf, type: number, show: if_known}
  rope.best_factor: {label: safety factor without the ropes' own weight, type: number, show: never}
  rope.plain_factor: {label: the same with a roping ratio of 1, type: number, show: never}
  rope.speed: {label: rope speed, unit: m/s, show: never}
  rope.smallest_wheel: {label: smallest sheave or pulley, unit: mm, show: never}
  rope.smallest_given: {label: smallest of the sheave and pulley that are given, unit: mm, show: never}
  rope.n_sheave: {label: equivalent pulleys of the sheave, math: N_t, symbol: Nequiv(t), type: number, show: never}
  rope.n_pulleys: {label: equivalent number of the pulleys, math: N_p, symbol: Nequiv(p), type: number, show: never}
  rope.ratio: {label: sheave to rope ratio, math: R, symbol: Dt/dr, type: number, show: never}

rules:
  - id: rope.factor
    title: The ropes' safety factor, with the rated load at the lowest landing
    source: {document: EN 81-20, edition: "2020", clause: 5.5.2.2, checked: secondary}
    formulas:
      rope.speed: speed * roping
      rope.plain_factor: ropes * rope_breaking_load / (g * (first(car_mass, 0) + rated_load))
      # No roping ratio is waited for where all the ropes together break under the car.
      rope.best_factor: rope.plain_factor * (1 if not given(roping) and rope.plain_factor < 1 else roping)
      rope.factor: >-
        ropes * roping * rope_breaking_load
        / (g * (car_mass + rated_load + rope_mass + (tensioner_mass / 2 if given(tensioner_mass) else 0)))
    examples:
      - given: {ropes: 5, roping: 2, rope_breaking_load: 49.05 kN, car_mass: 1400, rated_load: 1000, rope_mass: 100, speed: 1.6}
        expect: {rope.factor: 20, rope.speed: 3.2}
      # Half of the compensation's tension device hangs from the car.
      - given: {ropes: 5, roping: 2, rope_breaking_load: 49.05 kN, car_mass: 1400, rated_load: 1000, rope_mass: 100, tensioner_mass: 1250}
        expect: {rope.factor: 16}
      - given: {ropes: 2, car_mass: 1000, rated_load: 1000}
        columns: [rope_breaking_load, roping, "-> rope.best_factor"]
        rows: [[9810, "-", unknown], [9800.19, "-", 0.999], [4905, 2, 1]]

  - id: rope.roping-assumed
    title: Ropes that together break under the car
    source: {document: EN 81-20, edition: "2020", clause: 5.5.2.2, checked: secondary}
    when: not given(roping) and given(rope.best_factor) and (lift.en81 or lift.asme)
    assume: >-
      All the ropes together break under the laden car, so they are failed at a roping ratio of 1 without waiting for the
      real one. Check the unit of rope_breaking_load, and give roping.
    examples:
      - given: {ropes: 2, car_mass: 1000, rated_load: 1000}
        columns: [rope_breaking_load, roping, "-> verdict"]
        rows: [[500, "-", assume], [500, 2, none], [50 kN, "-", none]]

  - id: rope.smallest-wheel
    title: The smallest wheel that the ropes bend over
    source: {document: EN 81-20, edition: "2020", clause: 5.5.2.1, checked: secondary}
    hit: first
    columns: [drive, simple_bends, reverse_bends, pulley_diameter, "-> rope.smallest_wheel"]
    rows:
      - [hydraulic, "-", "-", "-", =pulley_diameter]
      - ["-", 0, 0, not(given), =sheave_diameter]
      - ["-", "-", "-", "-", "=min(sheave_diameter, pulley_diameter)"]
    examples:
      - given: {ropes: 4, sheave_diameter: 400}
        columns: [drive, simple_bends, reverse_bends, pulley_diameter, "-> rope.smallest_wheel"]
        rows: [[hydraulic, "-", "-", 500, 500], [traction, 0, 0, "-", 400], [traction, 1, 0, 320, 320], [traction, 1, 0, "-", unknown]]

  - id: rope.smallest-given
    title: One wheel that is too small fails the ropes, whatever the other is
    source: {document: EN 81-20, edition: "2020", clause: 5.5.2.1, checked: secondary}
    derive: rope.smallest_given
    formula: min(first(sheave_diameter, none), first(pulley_diameter, none))
    examples:
      - given: {ropes: 4}
        columns: [sheave_diameter, pulley_diameter, "-> rope.smallest_given"]
        rows: [[400, 320, 320], [400, "-", 400], ["-", 320, 320], ["-", "-", none]]

  - id: rope.v-groove
    title: Table 2 of EN 81-50, V grooves
    source: {clause: "5.12, Table 2"}
    when: {groove: v}
    lookup: groove_angle
    gives: [rope.n_sheave]
    between: linear
    points: [[35, 18.5], [36, 16], [38, 12], [40, 10], [42, 8], [45, 6.5], [50, 5]]
    examples:
      - given: {drive: traction, groove: v}
        columns: [groove_angle, "-> rope.n_sheave"]
        rows: [
          [34, refused], [35, 18.5], [36, 16], [38, 12], [39, 11], [40, 10], [42, 8], [45, 6.5], [50, 5], [51, refused],
        ]

  - id: rope.undercut-groove
    title: Table 2 of EN 81-50, undercut U grooves
    source: {clause: "5.12, Table 2"}
    when: {groove: undercut}
    lookup: groove_angle
    gives: [rope.n_sheave]
    between: linear
    points: [[75, 2.5], [80, 3.0], [85, 3.8], [90, 5.0], [95, 6.7], [100, 10.0], [105, 15.2]]
    examples:
      - given: {drive: traction, groove: undercut}
        columns: [groove_angle, "-> rope.n_sheave"]
        rows: [[74, refused], [75, 2.5], [80, 3], [85, 3.8], [90, 5], [97.5, 8.35], [105, 15.2], [106, refused]]

  - id: rope.u-groove
    title: A plain U groove
    source: {clause: "5.12, Table 2"}
    when: {groove: u}
    then: {rope.n_sheave: 1}
    examples: [{given: {drive: traction, groove: u}, expect: {rope.n_sheave: 1}}]

  - id: rope.sf
    title: The safety factor that the bending of the ropes calls for
    source: {clause: 5.12.3}
    when: {drive: traction}
    formulas:
      rope.n_pulleys: >-
        0 if simple_bends + reverse_bends == 0
        else (sheave_diameter / first(mean_pulley_diameter, pulley_diameter)) ** 4 * (simple_bends + 4 * reverse_bends)
      rope.ratio: sheave_diameter / rope_diameter
      rope.sf: >-
        10 ** (2.6834 - log10(695850000 * (first(wraps, 1) * rope.n_sheave + rope.n_pulleys) / rope.ratio ** 8.567)
        / log10(77.09 * rope.ratio ** -2.894))
    examples:
      - given:
          {drive: traction, sheave_diameter: 240, rope_diameter: 6.5, groove: v, groove_angle: 38, pulley_diameter: 294,
           simple_bends: 2, reverse_bends: 0}
        expect: {rope.sf: 23.535}  # published as 23.54
      - {given: {drive: traction, simple_bends: 0, reverse_bends: 0}, expect: {rope.n_pulleys: 0}}
      - given: {drive: traction, sheave_diameter: 600, simple_bends: 2, reverse_bends: 0}  # the Korean adoption's two examples
        columns: [groove, groove_angle, rope_diameter, pulley_diameter, mean_pulley_diameter, wraps, "-> rope.sf"]
        rows: [[v, 40, 10, 400, 500, "-", 11.898], [u, "-", 13, 600, "-", 2, 10.975]]

  - id: rope.single-wrap
    title: The passes over the sheave
    source: {clause: 5.12.2}
    when: {wraps: not(given), rope.sf: given}
    assume: The ropes pass over the sheave once. Give wraps for a double wrap.
    examples: [{given: {drive: traction, rope.sf: 15}, columns: [wraps, "-> verdict"], rows: [["-", assume], [2, none]]}]

  - id: rope.smallest-as-mean
    title: The mean pulley
    source: {clause: 5.12.2}
    when: not given(mean_pulley_diameter) and given(rope.sf) and simple_bends + reverse_bends > 1
    assume: For the bending of the ropes, all pulleys are as small as the smallest. Give mean_pulley_diameter if some are larger.
    examples:
      - given: {drive: traction, rope.sf: 15, reverse_bends: 0}
        columns: [simple_bends, mean_pulley_diameter, "-> verdict"]
        rows: [[2, "-", assume], [1, "-", none], [2, 400, none]]
