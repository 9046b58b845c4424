# Each rope force is linear in the counterweight, so each case bounds it from below and from above. Nothing is offered
# unless it passes all three cases, and each end is rounded inwards.
format: 1
topic: lift
title: The counterweights and wrap angles with which traction holds
source: {document: EN 81-50, edition: "2020", clause: "5.11.2", checked: secondary, note: The three cases solved for one input.}
when: {begun.traction: yes, drive: traction}
group: traction

facts:
  en81.min_counterweight: {label: lightest counterweight for traction, unit: kg, round_up: true, show: if_known}
  en81.max_counterweight: {label: heaviest counterweight for traction, unit: kg, round_down: true, show: if_known}
  en81.min_wrap_angle: {label: least wrap angle for traction, unit: deg, show: if_known}
  en81.max_wrap_angle: {label: greatest wrap angle for traction, unit: deg, show: if_known}
  traction.per_full: {label: counterweight for each newton with the full car braking, type: number, show: never}
  traction.per_empty: {label: counterweight for each newton with the empty car braking, type: number, show: never}
  traction.to_slip: {label: least mass on the lighter side for the ropes to slip when stalled, unit: kg, show: never}
  traction.lightest: {label: lower bound of the counterweight, unit: kg, show: never}
  traction.heaviest: {label: upper bound of the counterweight, unit: kg, show: never}
  traction.wrap_to_grip: {label: lower bound of the wrap angle, unit: deg, show: never}
  traction.wrap_to_slip: {label: upper bound of the wrap angle, unit: deg, show: never}
  traction.wrap_out_of_reach: {label: wrap angle that grip takes and the sheave cannot have, unit: deg, show: never}

rules:
  - id: traction.counterweight-bounds
    title: The bounds on the counterweight
    when: given(en81.loading_ratio) and given(en81.braking_ratio) and given(en81.braking_limit)
    formulas:
      traction.per_full: roping / (g - braking_deceleration)
      traction.per_empty: roping / (g + braking_deceleration)
      traction.to_slip: 0 if stall_device else en81.stalled_limit * (rope_mass + tensioner_mass / 2) - compensation_mass - tensioner_mass / 2
      traction.lightest: >-
        ceil(max(1, traction.to_slip, counterweight_mass + max(
        traction.car_low / en81.loading_limit - traction.weight_low,
        traction.car_high / en81.loading_limit - traction.weight_high,
        (traction.full_car_low / en81.braking_limit - traction.full_weight_low) * traction.per_full,
        (traction.full_car_high / en81.braking_limit - traction.full_weight_high) * traction.per_full,
        (traction.empty_car_low / en81.braking_limit - traction.empty_weight_low) * traction.per_empty,
        (traction.empty_car_high / en81.braking_limit - traction.empty_weight_high) * traction.per_empty)))
      traction.heaviest: >-
        floor(counterweight_mass + min(
        traction.car_low * en81.loading_limit - traction.weight_low,
        traction.car_high * en81.loading_limit - traction.weight_high,
        (traction.full_car_low * en81.braking_limit - traction.full_weight_low) * traction.per_full,
        (traction.full_car_high * en81.braking_limit - traction.full_weight_high) * traction.per_full,
        (traction.empty_car_low * en81.braking_limit - traction.empty_weight_low) * traction.per_empty,
        (traction.empty_car_high * en81.braking_limit - traction.empty_weight_high) * traction.per_empty))
    examples:
      - given: &printed
          {type: passenger, drive: traction, rated_load: 800, car_mass: 900, counterweight_mass: 1300, roping: 2, speed: 1.6,
           rope_mass: 72.67, compensation_mass: 72.67, cable_mass: 6.3, groove: v, groove_angle: 38, groove_hardened: yes,
           wrap_angle: 180}
        expect: {traction.lightest: 880, traction.heaviest: 1744}

  - id: traction.counterweight-range
    title: The counterweights that pass all three cases
    when: traction.lightest <= traction.heaviest and traction.to_slip <= car_mass + cable_mass
    then: {en81.min_counterweight: =traction.lightest, en81.max_counterweight: =traction.heaviest}
    examples:
      - given: {drive: traction, wrap_angle: 180, car_mass: 900, cable_mass: 0, traction.heaviest: 1000}
        columns: [traction.lightest, traction.to_slip, "-> en81.min_counterweight"]
        rows: [[1000, 900, 1000], [1001, 900, none], [1000, 900.1, none]]

  - id: traction.wrap-bounds
    title: The bounds on the wrap angle
    when: given(en81.loading_ratio) and given(en81.braking_ratio) and given(en81.braking_friction) and given(en81.stalled_ratio)
    formulas:
      traction.wrap_to_grip: >-
        ceil(180 / pi * max(ln(en81.loading_ratio) / en81.loading_friction, ln(en81.braking_ratio) / en81.braking_friction))
      traction.wrap_to_slip: >-
        floor(min(180 * first(wraps, 1), none if stall_device else 180 / pi * ln(en81.stalled_ratio) / en81.stalled_friction))
    examples:
      - given: *printed
        columns: [wraps, stall_device, "-> traction.wrap_to_grip", "-> traction.wrap_to_slip"]
        rows: [["-", "-", 111, 180], [2, "-", 111, 242], [2, yes, 111, 360]]

  - id: traction.wrap-range
    title: The wrap angles that pass all three cases
    when: {traction.wrap_to_grip: given}
    hit: first
    columns: [traction.wrap_to_grip, "-> en81.min_wrap_angle", "-> en81.max_wrap_angle", "-> traction.wrap_out_of_reach"]
    rows:
      - ["<= traction.wrap_to_slip", =traction.wrap_to_grip, =traction.wrap_to_slip, none]
      - ["-", none, none, =traction.wrap_to_grip]
    examples:
      - given: {drive: traction, groove: v, traction.wrap_to_slip: 180}
        columns: [traction.wrap_to_grip, "-> en81.min_wrap_angle", "-> traction.wrap_out_of_reach"]
        rows: [[180, 180, none], [181, none, 181]]
