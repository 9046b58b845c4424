format: 1
topic: risks
title: Vibration
source:
  document: ISO 12100
  edition: "2010"
  clause: Annex B, Table B.1
  checked: secondary
  note: The standard names the origins. The situations, ratings and measures are model-labelled proposals.

# Unlike the input, its copy is never unknown. So a stated value raises its hazard, and other parts are not asked for one.
facts:
  part.stated_hand_arm_vibration: {label: hand-arm vibration, unit: m/s2, show: never}
  part.stated_whole_body_vibration: {label: whole-body vibration, unit: m/s2, show: never}

rules:
  - id: part.stated-hand-arm-vibration
    title: The hand-arm vibration, where it is stated
    derive: part.stated_hand_arm_vibration
    formula: hand_arm_vibration if given(hand_arm_vibration) else none
    examples: [{columns: [hand_arm_vibration, "-> part.stated_hand_arm_vibration"], rows: [[3, 3], ["-", none]]}]

  - id: part.stated-whole-body-vibration
    title: The whole-body vibration, where it is stated
    derive: part.stated_whole_body_vibration
    formula: whole_body_vibration if given(whole_body_vibration) else none
    examples: [{columns: [whole_body_vibration, "-> part.stated_whole_body_vibration"], rows: [[0.6, 0.6], ["-", none]]}]

  - id: hazard.hand-arm-vibration
    title: Vibration of the hands
    source:
      document: Directive 2002/44/EC
      clause: exposure action and limit values
      checked: secondary
      note: >-
        The action value is 2.5 m/s² and the limit 5 m/s². Both are for eight hours, so a full shift is assumed. The
        ratings and measures are model-labelled proposals.
    why: "It passes vibration to the hands[[, of {hand_arm_vibration}]]"
    hit: collect
    into: risks
    columns: [part.stated_hand_arm_vibration, machine_features, highest.hand_arm_vibration, hand_arm_vibration, "-> hazard.probability"]
    rows:
      - ["> 5", "-", "-", "-", very_likely]
      - ["(2.5..5]", "-", "-", "-", likely]
      - ["-", "hand_held_drive, pedestrian_controlled", not(given), "> 2.5", likely]
    then:
      hazard.group: vibration
      hazard.origin: vibrating equipment
      hazard.situation: The operator grips a vibrating handle or workpiece for long spells.
      hazard.consequence: white finger; damage to nerves and joints
      hazard.phases: [operation]
      hazard.exposed: [operator]
      hazard.requirement: Machinery 1.5.9, 2.2.1.1
      hazard.severity: serious
      hazard.avoidance: possible
      hazard.design: Balance the drive and the tool, and carry them on a stand so that they need not be gripped.
      hazard.safeguard: Fit handles that are isolated from the drive.
      hazard.information: >-
        Declare the value and its uncertainty. Give the daily time of use, and tell the user to keep tools sharp.
      hazard.warning: >-
        Keep to the stated daily time of use, and keep tools sharp. See a doctor if your fingers tingle, go numb or turn
        white.
      hazard.standards: EN ISO 20643
    examples:
      - given: {machine_features: []}
        columns: [hand_arm_vibration, "-> collects"]
        rows: [[2.5, []], [2.51, [2]], [5, [2]], [5.01, [1]], ["-", []]]
      - given: {machine_features: [hand_held_drive]}
        columns: [hand_arm_vibration, highest.hand_arm_vibration, "-> collects", "-> may_collect"]
        rows: [["-", "-", [], [3]], ["-", 0.1, [], []], [2.5, "-", [], []], [2.51, "-", [2, 3], []]]

  - id: hazard.whole-body-vibration
    title: Vibration of the body
    source:
      document: Directive 2002/44/EC
      clause: exposure action and limit values
      checked: unverified
      note: >-
        The action value is 0.5 m/s² and the limit 1.15 m/s². Both are for eight hours, so a full shift is assumed. The
        ratings and measures are model-labelled proposals.
    why: "It passes vibration to the body[[, of {whole_body_vibration}]]"
    hit: collect
    into: risks
    columns: [part.stated_whole_body_vibration, machine_features, highest.whole_body_vibration, whole_body_vibration, "-> hazard.probability"]
    rows:
      - ["> 1.15", "-", "-", "-", very_likely]
      - ["(0.5..1.15]", "-", "-", "-", likely]
      - ["-", ride_on, not(given), "> 0.5", likely]
    then:
      hazard.group: vibration
      hazard.origin: mobile equipment; vibrating equipment
      hazard.situation: The operator sits or stands for long spells on a machine that shakes or jolts.
      hazard.consequence: low-back disorder; injury to the spine
      hazard.phases: [operation]
      hazard.exposed: [operator]
      hazard.requirement: Machinery 1.1.8, 1.5.9, 3.6.3.1
      hazard.severity: serious
      hazard.avoidance: possible
      hazard.design: Suspend the chassis or the workplace, and keep its resonance away from that of the drive and the track.
      hazard.safeguard: Fit a suspended seat that adjusts to the driver's weight, or an isolated platform.
      hazard.information: Declare the value and its uncertainty. Give the speed for rough ground and the daily time of use.
      hazard.warning: Adjust the seat to your weight, slow down on rough ground and keep to the stated daily time of use.
      hazard.standards: EN 1032, EN ISO 10326-1
    examples:
      - given: {machine_features: []}
        columns: [whole_body_vibration, "-> collects"]
        rows: [[0.5, []], [0.501, [2]], [1.15, [2]], [1.16, [1]], ["-", []]]
      - given: {machine_features: [ride_on]}
        columns: [whole_body_vibration, highest.whole_body_vibration, "-> collects", "-> may_collect"]
        rows: [["-", "-", [], [3]], ["-", 0.1, [], []], [0.5, "-", [], []], [0.501, "-", [2, 3], []]]

  - id: hazard.unbalance-vibration
    title: Unbalanced masses
    when: {features: "fast_rotor, vibrating, compressor"}
    hit: collect
    into: risks
    columns: [features, "-> hazard.origin", "-> hazard.probability"]
    rows:
      - [vibrating, vibrating equipment; unbalanced rotating parts, likely]
      - ["-", unbalanced rotating parts, unlikely]
    then:
      hazard.group: vibration
      hazard.situation: Unbalanced masses shake the frame and the floor, and loosen or crack fasteners, pipes and guards.
      hazard.consequence: discomfort; injury by parts that come loose
      hazard.phases: [operation, maintenance]
      hazard.exposed: [operator, bystander]
      hazard.requirement: Machinery 1.5.9, 1.3.2
      hazard.severity: moderate
      hazard.avoidance: possible
      hazard.design: Balance what need not vibrate, and keep running speeds away from the resonances of the frame.
      hazard.safeguard: Mount the part on isolators, join pipes flexibly and lock the fasteners.
      hazard.information: State the dynamic loads on the foundation, and the vibration at which the machine must be stopped.
      hazard.warning: >-
        Stop the machine if it vibrates more than usual. Check its fasteners and mounts at the stated intervals.
      hazard.standards: EN 1299
    examples:
      - columns: [features, "-> collects"]
        rows: [[[fast_rotor], [2]], [[compressor], [2]], [[vibrating], [1, 2]], [[seals], []]]

  - id: hazard.cavitation-vibration
    title: A pump that cavitates, as vibration
    when: {features: pump}
    hit: collect
    into: risks
    then:
      hazard.group: vibration
      hazard.origin: cavitation
      hazard.situation: Cavitation shakes the pump and its pipes until a seal or a small branch fails.
      hazard.consequence: injury by the escaping liquid
      hazard.phases: [operation]
      hazard.exposed: [operator, maintainer]
      hazard.requirement: Machinery 1.5.9, 1.3.2
      hazard.severity: moderate
      hazard.probability: unlikely
      hazard.avoidance: possible
      hazard.design: Give the pump more suction head than it needs over its whole range of flow. Brace small branches.
      hazard.safeguard: Stop the pump on a low inlet pressure or on dry running.
      hazard.information: State the range of flow and the suction head. Forbid throttling on the suction side.
      hazard.warning: >-
        Keep the flow within the stated range. Never throttle the suction side, and stop the pump if it rattles.
      hazard.standards: EN 809, EN 1299
    examples:
      - columns: [features, "-> collects"]
        rows: [[[pump], [1]], [[seals], []]]

  - id: hazard.misalignment
    title: Drives that are out of line or worn
    hit: collect
    into: risks
    columns: [machine_features, "-> hazard.origin", "-> hazard.situation", "-> hazard.design"]
    rows:
      - - sliding_surfaces
        - scraping surfaces; misaligned moving parts; worn parts
        - Worn or misaligned supports and guides judder, and shake fasteners and welds loose.
        - Use rolling contact, or materials that slide evenly when hot. Let the supports follow thermal growth.
      - - belt_drive, chain_drive, open_gears, conveyor_belt, in_running_rolls
        - misaligned moving parts; worn parts
        - Misaligned or worn shafts, bearings and drives vibrate more and more, and shake fasteners loose.
        - Locate bearings and drives on machined seats, and let their tension and alignment be adjusted.
    then:
      hazard.group: vibration
      hazard.consequence: discomfort; injury by parts that come loose
      hazard.phases: [operation, maintenance]
      hazard.exposed: [operator, maintainer]
      hazard.requirement: Machinery 1.5.9, 1.6.1
      hazard.severity: moderate
      hazard.probability: unlikely
      hazard.avoidance: likely
      hazard.safeguard: Provide points for measuring vibration and play from outside the guards.
      hazard.information: Give the tolerances of alignment and the limits of play, and when to check them.
      hazard.warning: Check alignment, tension and play at the stated intervals, and stop the machine if its vibration grows.
      hazard.standards: EN 1299
    examples:
      - columns: [machine_features, "-> collects"]
        rows: [[[sliding_surfaces], [1]], [[chain_drive], [2]], [[rotating_parts, wear_parts], []]]
