format: 1
topic: risks
title: Hazards of pressure, in operation
source:
  document: Directive 2014/68/EU
  checked: primary
  note: The directive names the hazards. The situations, ratings, measures and the categories that raise them are model-labelled proposals.

vocabulary:
  tasks:
    filled_under_pressure: is filled or emptied under pressure, through a connection that is made each time

facts:
  hazard.steam_disputed: {label: what is said of raising steam is contradicted, type: flag, show: never}

rules:
  - id: hazard.overpressure
    title: Allowable limits exceeded
    source: {clause: "Annex I, 2.10 and 7.3"}
    when: {ps: "> 0.5", ped.whole: ">= I", kind: "vessel, piping, fired, pressure_accessory"}
    hit: collect
    into: risks
    columns: &by_energy [ped.state, ped.whole, "-> hazard.severity"]
    rows: [[gas, ">= II", catastrophic], ["-", "-", serious]]
    then:
      <<: &pressure
        hazard.group: mechanical
        hazard.origin: high pressure
        hazard.consequence: bursting; impact of flying parts
        hazard.phases: [operation]
        hazard.exposed: [operator, bystander]
      hazard.situation: The supply, a failed regulator or the warming of shut-in fluid takes the equipment above its PS or TS.
      hazard.phases: [installation, operation]
      hazard.requirement: PED 2.10, 2.11, 7.3
      hazard.probability: unlikely
      hazard.design: Choose PS and TS at or above the most that the supply can give.
      hazard.safeguard: Fit a gauge and a relief device or limiter, or provide for them in the system. Keep a short surge within 10 % above PS.
      hazard.information: Tell the user to compare the system's limits with the marking before connecting, and which protection is theirs to fit.
      hazard.warning: >-
        Connect the equipment only to a system that cannot exceed its marked PS and TS. Never shut in a liquid that can
        warm up.
      hazard.standards: EN 764-7, EN ISO 4126-1
    examples:
      - given: {kind: vessel, fluid: air, volume: 200}
        columns: [ps, "-> collects"]
        rows: [[0.5, []], [0.51, [2]], [2, [1, 2]]]
      - {given: {kind: vessel, fluid: air, volume: 5, ps: 10}, expect: {collects: []}}
      - {given: {kind: safety_accessory, fluid: air, ps: 10}, expect: {collects: []}}
      - given: {kind: vessel, state: liquid, ped.whole: I}
        columns: [ps, "-> collects"]
        rows: [[0.5, []], [0.501, [2]]]

  - id: hazard.compressed-gas
    title: Energy stored in a gas
    source: {clause: "Annex I, 2.3"}
    when: {ps: "> 0.5", ped.state: gas}
    hit: collect
    into: risks
    columns: [ped.whole, "-> hazard.probability"]
    rows: [[">= I", likely], ["-", unlikely]]
    then:
      hazard.group: mechanical
      hazard.origin: stored energy
      hazard.situation: The chamber is opened after it has been shut off, while gas or flashing liquid is still trapped in it.
      hazard.consequence: impact of a thrown cover or plug; injury by the jet
      hazard.phases: [maintenance, dismantling]
      hazard.exposed: [operator, maintainer]
      hazard.requirement: PED 2.3, 2.5; Machinery 1.6.3
      hazard.severity: serious
      hazard.design: Give every chamber that can be shut off a vent that discharges away from people.
      hazard.safeguard: Fit a gauge that shows the trapped pressure, and closures that leak before they come free.
      hazard.information: "Say that pressure stays after shutting off. Give the order of work: shut off, lock, vent, read the gauge, open."
      hazard.warning: >-
        Before you open the equipment, shut it off, lock the valves, vent it and read the gauge. Pressure stays after
        shutting off.
      hazard.standards: EN 764-7
    examples:
      - columns: [state, ps, ped.whole, "-> collects"]
        rows: [[gas, 0.5, outside, []], [gas, 0.501, SEP, [2]], [gas, 10, I, [1, 2]], [liquid, 10, I, []]]

  - id: hazard.draining-venting
    title: Fluid that cannot be drained or vented
    source: {clause: "Annex I, 2.5"}
    when: {kind: "vessel, piping, fired", ped.whole: ">= I"}
    hit: collect
    into: risks
    columns:
      [ped.group, surroundings, part.holds_air, "-> hazard.severity", "-> hazard.probability", "-> hazard.situation"]
    rows:
      - - 1
        - "-"
        - "-"
        - serious
        - likely
        - &stays Liquid stays in a low point, or air in a high one. It freezes, reacts with the next filling, or drives out a plug.
      - ["-", "-", yes, moderate, likely, "Condensate is not drained. It rusts the bottom, freezes, or is shot into the line."]
      - ["-", "cold_environment, outdoors", "-", moderate, likely, *stays]
      - ["-", "-", "-", moderate, unlikely, *stays]
    then:
      <<: *pressure
      hazard.consequence: cracked wall; injury by the escaping fluid
      hazard.phases: [installation, operation, maintenance]
      hazard.exposed: [operator, maintainer]
      hazard.requirement: PED 2.5
      hazard.avoidance: possible
      hazard.design: Put a drain at each low point and a vent at each high one, with a fall towards the drain and no dead legs.
      hazard.safeguard: Drain condensate automatically, keep drains from freezing, and cap those that could be opened by mistake.
      hazard.information: Say how and when to drain and vent, and that a drain from which nothing comes may be blocked.
      hazard.warning: >-
        Drain and vent at the stated intervals, standing clear of the outlet. If nothing comes out, take the drain to be
        blocked.
      hazard.standards: EN 13445-1, EN 13480-1
    examples:
      - given: {kind: vessel}
        columns: [ped.whole, ped.group, fluid, surroundings, "-> collects"]
        rows: [[SEP, 1, "-", [], []], [I, 1, "-", [], [1, 4]], [I, 2, air, [], [2, 4]], [I, 2, "-", [outdoors], [3, 4]]]

  - id: hazard.dangerous-fluid
    title: Release of a group 1 fluid
    source: {clause: "Article 13(1)(a), and Annex I, 2.3, 2.9 and 6"}
    when: {ped.group: 1}
    hit: collect
    into: risks
    columns: *by_energy
    rows: [["-", ">= I", catastrophic], [gas, "-", catastrophic], ["-", "-", serious]]
    then:
      hazard.group: substance
      hazard.origin: fluid
      hazard.situation: A flammable, oxidising or toxic fluid escapes at a joint, a vent or a drain.
      hazard.consequence: fire; explosion; poisoning
      hazard.phases: [operation, maintenance]
      hazard.exposed: [operator, maintainer, bystander]
      hazard.requirement: PED 2.3, 2.9; Machinery 1.5.6, 1.5.7, 1.5.13
      hazard.probability: unlikely
      hazard.design: Use few joints, welded where possible. Lead vents and drains to a safe place.
      hazard.safeguard: Provide ventilation, leak detection, a shut-off that can be reached from outside the area, and one on each large branch.
      hazard.information: Mark the fluid at each take-off point. Give the purging procedure and what to do at a leak, and refer to the safety data sheet.
      hazard.warning: >-
        Read the fluid's safety data sheet, and purge the equipment before you open it. At a leak, leave the area and
        shut off from a safe place.
      hazard.standards: EN 1591-1, EN ISO 14123-1
    examples:
      - columns: [group, state, ped.whole, "-> collects"]
        rows: [[1, liquid, SEP, [3]], [1, liquid, I, [1, 3]], [1, gas, SEP, [2, 3]], [2, gas, I, []]]

  - id: hazard.unstable-fluid
    title: A fluid that decomposes
    source: {clause: "Annex I, 2.2.1 and 2.3"}
    when: {ps: given}
    hit: collect
    into: risks
    columns: [ped.unstable, unstable_gas, why]
    rows:
      - [yes, "-", "The fluid[[, {fluid},]] is an unstable gas by its listing or its hazard statements, at PS {ps}."]
      - ["-", yes, "The fluid[[, {fluid},]] is stated to be an unstable gas, at PS {ps}."]
    then:
      <<: *pressure
      hazard.group: substance
      hazard.origin: explosive
      hazard.situation: Heat, sudden compression or a catalyst starts the gas decomposing, without any air, and faster than a valve can relieve.
      hazard.consequence: explosion; impact of flying parts
      hazard.requirement: PED 2.2.1, 2.2.3, 2.3; Machinery 1.5.7
      hazard.severity: catastrophic
      hazard.probability: likely
      hazard.design: Keep pressure, temperature and bore below those at which it decomposes, or design for the decomposition. Use no material that promotes it.
      hazard.safeguard: Fit arresters, slow-opening valves and a shut-off that acts on temperature.
      hazard.information: State the limits, the forbidden materials and how to purge. Tell people to leave if the equipment warms by itself.
      hazard.warning: >-
        Keep within the stated pressure and temperature, and use only the permitted materials. Leave at once if the
        equipment warms by itself.
      hazard.standards: EN 764-7, EN 1127-1
    examples:
      - given: {ps: 1}
        columns: [fluid, unstable_gas, "-> collects"]
        rows: [[acetylene, "-", [1]], [propane, yes, [2]], [propane, "-", []]]

  - id: hazard.filling-discharge
    title: Filling and discharge
    source: {clause: "Annex I, 2.9"}
    hit: collect
    into: risks
    columns: [features, use, kind, ped.group, ped.whole, "-> hazard.severity", "-> hazard.probability"]
    rows:
      - [filled_under_pressure, "-", "-", 1, "-", catastrophic, likely]
      - [filled_under_pressure, "-", "-", "-", "-", serious, likely]
      - ["-", "extinguisher, breathing_bottle", vessel, "-", "-", serious, likely]
      - ["-", "-", vessel, 1, ">= II", catastrophic, unlikely]
    then:
      <<: *pressure
      hazard.situation: The vessel is overfilled, or filled from the wrong supply, or the connection is undone or torn off while fluid flows.
      hazard.consequence: bursting; impact of the coupling or the toppling vessel; injury by the escaping fluid
      hazard.requirement: PED 2.9, 3.3
      hazard.design: Leave room for the contents to expand. Use couplings that fit only the right supply, and a base that is stable full or empty.
      hazard.safeguard: Fit an overfill cut-off, a check or excess-flow valve, and a bleed that relieves the coupling before it is undone.
      hazard.information: Mark the fluid and the highest filling pressure, level or mass. Give the order of connecting and disconnecting.
      hazard.warning: >-
        Check the fluid and the connection before you fill, and stop at the marked limit. Shut off and vent the hose
        before you undo it.
      hazard.standards: EN 764-7
    examples:
      - given: {kind: vessel}
        columns: [features, use, ped.group, ped.whole, "-> collects"]
        rows:
          [[[filled_under_pressure], "-", 1, I, [1, 2]], [[], extinguisher, 2, III, [3]], [[], "-", 1, II, [4]], [[], "-", 2, II, []]]

  - id: hazard.quick-closure
    title: A quick closure opened under pressure
    source: {clause: "Annex I, 2.3"}
    hit: collect
    into: risks
    columns: [features, use, kind, ped.whole, "-> hazard.severity"]
    rows:
      - [quick_closure, "-", "-", ">= I", catastrophic]
      - [quick_closure, "-", "-", "-", serious]
      - ["-", pressure_cooker, "vessel, fired", "-", serious]
    then:
      <<: *pressure
      hazard.origin: high pressure; stored energy
      hazard.situation: The cover is released while pressure or hot liquid remains, or pressure is let in while it is only partly locked.
      hazard.consequence: impact of the thrown cover; injury by the expelled contents
      hazard.requirement: PED 2.3; Machinery 1.3.3
      hazard.probability: likely
      hazard.residual_probability: remote
      hazard.design: Let the pressure itself lock the closure, and let the seal open while a catch still holds the cover.
      hazard.safeguard: Interlock the closure with pressure, temperature and the inlet. Fit a device that shows whether it is safe to open.
      hazard.information: Say that a pressure too low for the gauge can throw the cover. Forbid forcing it, and say when to check the lock for wear.
      hazard.safety_function: Keep the closure locked while pressure or temperature is unsafe, and the inlet shut until it is locked.
      hazard.warning: >-
        Open the cover only when the vent is open and the contents have cooled. Never force it, and lock it fully before
        you let pressure in.
      hazard.standards: EN 13445-5
    examples:
      - given: {kind: vessel}
        columns: [features, use, ped.whole, "-> collects"]
        rows: [[[quick_closure], "-", SEP, [2]], [[quick_closure], "-", I, [1, 2]], [[], pressure_cooker, I, [3]], [[], "-", I, []]]

  - id: hazard.relief-discharge
    title: The discharge of a safety valve
    source: {clause: "Annex I, 2.3"}
    hit: collect
    into: risks
    columns: [features, kind, ped.group, "-> hazard.severity"]
    rows:
      - [safety_valve, "-", 1, catastrophic]
      - ["-", safety_accessory, 1, catastrophic]
      - [safety_valve, "-", "-", serious]
      - ["-", safety_accessory, "-", serious]
    then:
      <<: *pressure
      hazard.situation: A safety valve or bursting disc opens without warning, and its jet hits a person or its recoil breaks the outlet pipe.
      hazard.consequence: injury by the jet or the fluid; impact
      hazard.exposed: [operator, maintainer, bystander]
      hazard.requirement: PED 2.3; Machinery 1.3.3
      hazard.probability: unlikely
      hazard.design: Keep the working pressure well below the set pressure, and point the outlet away from where people go.
      hazard.safeguard: Lead the discharge to a safe place, through a drained pipe that is anchored for the recoil.
      hazard.information: Mark the outlet and the area to keep clear. Prescribe eye and ear protection for testing the valve.
      hazard.warning: >-
        Keep clear of the outlet of the safety valve, which opens without warning. Wear eye and ear protection when you
        test it.
      hazard.standards: EN ISO 4126-1, EN 764-7
    examples:
      - columns: [features, kind, ped.group, "-> collects"]
        rows: [[[safety_valve], vessel, 1, [1, 3]], [[], safety_accessory, 1, [2, 4]], [[safety_valve], vessel, 2, [3]], [[], vessel, 1, []]]

  - id: hazard.relief-failure
    title: A safety accessory that does not act
    source: {clause: "Annex I, 2.11 and 3.2.3"}
    hit: collect
    into: risks
    columns: [features, kind]
    rows: [[safety_valve, "-"], ["-", safety_accessory]]
    then:
      <<: *pressure
      hazard.phases: [operation, maintenance]
      hazard.situation: The safety valve or limiter is stuck, blocked, shut off, too small or wrongly set, and nobody knows until it is needed.
      hazard.requirement: PED 2.11, 3.2.3; Machinery 1.3.2
      hazard.severity: catastrophic  # what it protects may be far larger than itself
      hazard.probability: unlikely
      hazard.design: Size it for the greatest inflow and the back pressure. Give it no other task, and no stop valve before or after it.
      hazard.safeguard: Seal the setting, keep dirt and ice out, and provide a means to test it. Interlock any change-over valves.
      hazard.information: Mark the set pressure. Give the intervals for testing and overhaul, and forbid plugging a valve that weeps.
      hazard.warning: >-
        Never plug, shut off or readjust a safety valve. Have it tested at the stated intervals, and replace one that
        weeps.
      hazard.standards: EN ISO 4126-1, EN 764-7
    examples:
      - columns: [features, kind, "-> collects"]
        rows: [[[safety_valve], vessel, [1]], [[], safety_accessory, [2]], [[], vessel, []]]

  - id: estimate.steam-disputed
    title: The check on raising steam fails
    source: {clause: Article 4(1)(b)}
    derive: hazard.steam_disputed
    formula: given(raises_steam) and given(ped.raises_steam) and raises_steam != ped.raises_steam
    examples:
      - given: {fluid: water, ts_max: 180}
        columns: [kind, raises_steam, "-> hazard.steam_disputed"]
        rows: [[vessel, yes, yes], [fired, yes, no], [fired, "-", no]]

  - id: hazard.misclassified
    title: A classification that fails its check
    source: {clause: "Articles 1(2), 13 and 14"}
    when: {ped.category: ">= SEP"}
    hit: collect
    into: risks
    columns:
      [declared_category, ped.category, ped.whole, exclusion, ped.excluded, hazard.steam_disputed, "-> hazard.severity", why]
    rows:
      - [given, "> declared_category", ">= II", "-", "-", "-", catastrophic,
         &too_low "The declared category is {declared_category}[[, but the item is in {ped.category}]]."]
      - [given, "> declared_category", "-", "-", "-", "-", serious, *too_low]
      - ["-", "-", ">= II", &excluded "not(not_excluded, other_directive)", no, "-", catastrophic,
         &not_met "The exclusion '{exclusion}' is declared[[, but the item does not meet its terms and is in {ped.category}]]."]
      - ["-", "-", "-", *excluded, no, "-", serious, *not_met]
      - ["-", "-", "-", "-", "-", yes, serious, "raises_steam is {raises_steam}, which contradicts the kind, the fluid or TS."]
    then:
      <<: *pressure
      hazard.situation: The item is built and assessed under lighter rules than its data call for, so a flaw in its design, material or welds is not found.
      hazard.requirement: PED 1.1, 3.1.2, 3.1.3, 4.3
      hazard.probability: likely
      hazard.residual_probability: remote
      hazard.design: Correct the data, and build and assess the item for its true category. Or lower PS or the size until the declared one is true.
      hazard.safeguard: Keep it off the market and out of service until its welds, material certificates and assessment meet that category.
      hazard.information: A warning cannot make up for this. Correct the marking and the declaration, and tell those who have the item already.
      hazard.warning: >-
        Do not put the equipment into service until its marking and declaration show the category that its data call
        for.
      hazard.standards: EN 13445-1, EN 13480-1
    examples:
      - given: {kind: vessel, fluid: air, ps: 10}
        columns: [volume, declared_category, "-> collects"]
        rows: [[50, I, [1, 2]], [50, II, []], [50, "-", []], [10, SEP, [2]], [1, outside, [2]]]
      - {given: {kind: vessel, fluid: air, ps: 10, volume: 10, exclusion: f, declared_category: outside}, expect: {collects: []}}
      - given: {kind: vessel, fluid: air, ps: 40, exclusion: simple_vessel}
        columns: [volume, "-> collects"]
        rows: [[5, [4]], [10, [3, 4]], [50, [3, 4]]]
      - {given: {kind: vessel, fluid: water, ts_max: 180, ps: 10, volume: 50, raises_steam: yes}, expect: {collects: [5]}}
