format: 1
topic: lift
title: EN 81-20, unintended movement and ascending overspeed
source: {document: EN 81-20, edition: "2020", checked: secondary}
when: {lift.en81: yes}
group: movement
answers: Lifts 3.2

inputs:
  ucm_protection: {label: protection against unintended movement, type: flag, help: With the doors open., show: if_known}
  ucm_distance:
    label: stopping distance in unintended movement
    unit: mm
    at_least: 5
    help: How far from the landing the car stops, with any load up to the rated one.
    show: if_known
  ascending_protection: {label: protection against ascending overspeed, type: flag, only_for: &traction {drive: traction, standard: en81}, show: if_known}
  ascending_retardation: {label: retardation of the empty ascending car, unit: m/s2, above: 0, only_for: *traction, show: if_known}

facts:
  en81.max_ucm_distance: {label: longest stopping distance in unintended movement, math: s_max, unit: mm, round_down: true, show: if_known}
  movement.distance_so_far: {label: longest stopping distance for what is given so far, unit: mm, round_down: true, show: never}
  # Verdicts, for the risk register.
  en81.ucm_fitted: {label: unintended movement is guarded against, type: flag, show: never}
  en81.ucm_distance_ok: {label: the stopping distance in unintended movement meets EN 81-20, type: flag, show: never}
  en81.ascending_fitted: {label: ascending overspeed is guarded against, type: flag, show: never}
  en81.ascending_gentle: {label: the ascending car is stopped gently enough, type: flag, show: never}

rules:
  - id: en81.ucm
    title: Protection against unintended movement
    source: {clause: 5.6.7, checked: unverified, note: That some lifts may go without its detection was not confirmed.}
    when: {begun.movement: yes}
    require: {ucm_protection: yes}
    optional: true
    pass: The lift has a protection against unintended movement.
    open: >-
      The lift has no protection against unintended movement. Every lift needs one. Its detection is said to be waived only
      where the car never levels with open doors and is stopped by the machine's brake: confirm that in the standard, or fit one.
    verdict: en81.ucm_fitted
    examples: [{columns: [ucm_protection, "-> verdict"], rows: [[yes, pass], [no, open]]}]

  - id: movement.longest-distance
    title: The car stops within 1200 mm, with no more than 200 mm under the apron and 1000 mm of the door left open
    source: &distance {clause: 5.6.7.5, note: The least of the three is derived.}
    when: begun.movement or begun.car
    derive: en81.max_ucm_distance
    formula: min(1200, apron_height + 200, door_height - 1000)
    examples:
      - columns: [apron_height, door_height, "-> en81.max_ucm_distance"]
        rows: [[750, 2000, 950], [900, 2000, 1000], [1100, 2300, 1200]]

  - id: movement.distance-so-far
    title: The same from the inputs that are given
    source: *distance
    when: {ucm_distance: given, en81.max_ucm_distance: not(given)}
    derive: movement.distance_so_far
    formula: en81.max_ucm_distance
    supposing: {apron_height: "=first(apron_height, none)", door_height: "=first(door_height, none)"}
    examples: [{given: {ucm_distance: 800}, columns: [apron_height, "-> movement.distance_so_far"], rows: [["-", 1200], [750, 950]]}]

  - id: en81.ucm-distance
    title: Stopping distance in unintended movement
    source: *distance
    when: begun.movement and (given(ucm_distance) or first(ucm_protection, true))
    demand: ucm_distance
    limit: en81.max_ucm_distance
    require: not ucm_distance > movement.distance_so_far
    unit: mm
    optional: true
    pass: In unintended movement the car stops {demand} from the landing, within {limit}.
    fail: >-
      In unintended movement the car stops too late, {ucm_distance} from the landing.[[ Up to {en81.max_ucm_distance} would
      pass.]][[ What is given so far allows {movement.distance_so_far} at most.]] Stop it sooner. Up to 1200 mm, a longer apron
      and a higher door also help.
    verdict: en81.ucm_distance_ok
    examples:
      - columns: [apron_height, door_height, ucm_distance, "-> verdict"]
        rows: [[750, 2000, 950, pass], [750, 2000, 951, fail], ["-", "-", 1200, unknown], ["-", "-", 1201, fail]]

  - id: en81.ucm-means
    title: What the protection against unintended movement acts on
    source: {clause: 5.6.7.3}
    when: {begun.movement: yes, ucm_protection: yes}
    note: >-
      Unintended movement must be detected by the end of the unlocking zone. The protection acts on the car, the counterweight,
      the ropes, the sheave, its shaft on two bearings, or the hydraulics. A brake serves only if it is redundant and monitors itself.
    examples: [{given: {ucm_protection: yes}, expect: {verdict: note}}]

  - id: en81.ascending
    title: Protection against ascending overspeed
    source: {clause: 5.6.6}
    when: {begun.movement: yes, drive: traction}
    require: {ascending_protection: yes}
    optional: true
    pass: The lift has a protection against ascending overspeed.
    fail: The traction lift has no protection against ascending overspeed. Fit one.
    verdict: en81.ascending_fitted
    examples:
      - columns: [drive, ascending_protection, "-> verdict"]
        rows: [[traction, yes, pass], [traction, no, fail], [hydraulic, no, none]]

  - id: en81.ascending-retardation
    title: Retardation in ascending overspeed
    source: {clause: 5.6.6.3, note: "The clause number is that of the Korean adoption, carried over."}
    when: begun.movement and drive == 'traction' and first(ascending_protection, true)
    demand: ascending_retardation
    limit: g
    unit: m/s2
    optional: true
    pass: The empty ascending car is slowed at {demand}, and {limit} is the most.
    fail: The empty ascending car is slowed at {demand}, so people leave the floor. Brake it at {limit} or less.
    verdict: en81.ascending_gentle
    examples: [{given: {drive: traction}, columns: [ascending_retardation, "-> verdict"], rows: [[9.81, pass], [9.82, fail]]}]

  - id: en81.ascending-means
    title: What the protection against ascending overspeed acts on
    source: {clause: 5.6.6.2}
    when: {begun.movement: yes, ascending_protection: yes, drive: traction}
    note: >-
      The protection against ascending overspeed acts on the car, the counterweight, the ropes, the sheave, or its shaft on two
      bearings. The machine's brake serves only if it is redundant and monitors itself.
    examples: [{given: {drive: traction, ascending_protection: yes}, expect: {verdict: note}}]
