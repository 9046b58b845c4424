format: 1
topic: risks
title: Mechanical hazards that guards leave, or bring with them
source:
  document: ISO 12100
  edition: "2010"
  clause: Annex B, Table B.1
  checked: secondary
  note: The standard names the origins. The situations, ratings and measures are model-labelled proposals.

rules:
  # A safeguard needs the level of the hazard behind it, and a press tool leaves no time to pull back.
  - id: hazard.guard-defeat
    title: A defeated safeguard
    hit: collect
    into: risks
    columns: [features, part.has_curtain, part.presses, "-> hazard.avoidance"]
    rows:
      - [movable_guard, "-", true, impossible]
      - ["-", true, true, impossible]
      - [movable_guard, "-", "-", possible]
      - ["-", true, "-", possible]
    then:
      hazard.group: mechanical
      hazard.origin: moving elements
      hazard.situation: >-
        An interlock or a light curtain fails, or is bypassed because it hinders the work, and the machine runs
        unprotected.
      hazard.consequence: crushing; drawing-in; severing
      hazard.phases: [setting, operation, maintenance, fault_finding]
      hazard.exposed: [operator, maintainer]
      hazard.requirement: Machinery 1.1.2, 1.4.1, 1.4.2.2, 1.4.3
      hazard.severity: serious
      hazard.probability: likely
      hazard.design: >-
        Remove the reason to bypass it: give a view of the process, a quick restart, and a safe mode for each task.
      hazard.safeguard: >-
        Use coded, concealed switches on fixings that cannot be undone. Monitor them, and any muting or blanking.
      hazard.information: Forbid bypassing and spare actuators. Prescribe a test of each device, and say how often.
      hazard.safety_function: An open guard, a broken beam or a fault in either stops the dangerous movement.
      hazard.warning: >-
        Never bypass an interlock or a protective device. Test each at the stated intervals, and do not use the machine
        if one fails.
      hazard.standards: EN ISO 14119, EN ISO 13849-1
      hazard.sized_by: machine
    examples:
      - columns: [features, "-> collects"]
        rows: [[[movable_guard], [3]], [[light_curtain], [4]], [[movable_guard, light_curtain, press_tool], [1, 2, 3, 4]], [[seals], []]]

  - id: hazard.run-down
    title: Parts that run on
    hit: collect
    into: risks
    # A stopping time that belongs to a light curtain is judged with the curtain's distance.
    columns: [features, stopping_time, part.has_curtain, "-> hazard.probability", why]
    rows:
      - [fast_rotor, "-", "-", likely, "It has a rotor that runs on[[, with a stopping time of {stopping_time}]]"]
      - [movable_guard, "-", "-", unlikely, It has a guard that opens]
      - ["-", given, false, likely, "Its stopping time is {stopping_time}"]
    then:
      hazard.group: mechanical
      hazard.origin: kinetic energy; rotating elements
      hazard.situation: >-
        A person opens a guard or reaches in after the stop command, and gets to the parts before they are at rest.
      hazard.consequence: cutting; entanglement; crushing
      hazard.phases: [setting, operation, maintenance, fault_finding]
      hazard.exposed: [operator, maintainer]
      hazard.requirement: Machinery 1.3.8, 1.4.2.2
      hazard.severity: serious
      hazard.exposure: weekly
      hazard.avoidance: possible
      hazard.design: Keep the inertia low and brake the drive, so that it stops before a hand can get there.
      hazard.safeguard: Where it cannot, lock the guard shut until standstill, also when the power fails.
      hazard.information: Give the stopping time and mark it at the access. Prescribe a regular check of the brake.
      hazard.safety_function: The guard stays locked until the dangerous movement has ended.
      hazard.warning: Wait until everything is at rest before you open a guard or reach in. Never brake a part by hand.
      hazard.standards: EN ISO 14119, EN ISO 13855
      hazard.sized_by: machine
    examples:
      - columns: [features, stopping_time, "-> collects"]
        rows:
          - [[fast_rotor], "-", [1]]
          - [[movable_guard], "-", [2]]
          - [[], 5, [3]]
          - [[light_curtain], 0.1, []]
          - [[], "-", []]

  - id: hazard.guard-removed
    title: A fixed guard left off
    when: {features: fixed_guard}
    hit: collect
    into: risks
    then:
      hazard.group: mechanical
      hazard.origin: moving elements
      hazard.situation: A fixed guard is taken off for cleaning or repair, and the machine is run without it.
      hazard.consequence: drawing-in; crushing; entanglement
      hazard.phases: [operation, maintenance]
      hazard.exposed: [operator, maintainer]
      hazard.requirement: Machinery 1.4.1, 1.4.2.1
      hazard.severity: serious
      hazard.probability: likely
      hazard.design: Let routine work be done with the guard on. Make it light and easy to put back.
      hazard.safeguard: >-
        Use captive fasteners that need a tool, and a guard that will not stay in place without them. Interlock it if it
        comes off often.
      hazard.information: >-
        Mark the hazard behind the guard. Prescribe a check that all guards are on before each restart.
      hazard.warning: >-
        Isolate and lock the machine before you take off a guard. Fix every guard back in place before you start again.
      hazard.standards: EN ISO 14120
      hazard.sized_by: machine
    examples: [{columns: [features, "-> collects"], rows: [[[fixed_guard], [1]], [[seals], []]]}]
