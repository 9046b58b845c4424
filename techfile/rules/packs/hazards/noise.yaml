format: 1
topic: risks
title: Noise
source:
  document: ISO 12100
  edition: "2010"
  clause: Annex B, Table B.1
  checked: secondary
  note: The standard names the origins. The situations, ratings and measures are model-labelled proposals.

# Unlike the input, its copy is never unknown. So a stated value raises its hazard, and other parts are not asked for one.
facts:
  part.stated_noise_peak: {label: peak sound level, unit: dB(C), show: never}
  part.noise_source: {label: main source of noise, values: [not named, compressed air, moving parts, the process], show: never}
  part.noise_unmeasured: {label: a noisy product that states no level, type: flag, show: never}

rules:
  - id: part.stated-noise-peak
    title: The peak sound level, where it is stated
    derive: part.stated_noise_peak
    formula: noise_peak if given(noise_peak) else none
    examples: [{columns: [noise_peak, "-> part.stated_noise_peak"], rows: [[135, 135], ["-", none]]}]

  - id: part.noise-source
    title: What a sound level is put down to
    hit: first
    columns: [features, machine_features, "-> part.noise_source"]
    rows:
      - - &process >-
          impact_process, press_tool, rotating_tool, abrasive_wheel, moving_blade, flame, saw_blade, shredding_rotor,
          piercing_tool, high_pressure_jet, rotating_workpiece, digging
        - "-"
        - the process
      - ["-", *process, the process]
      - - &moving >-
          electric_drive, hand_held_drive, combustion_engine, hydraulic, rotating_parts, fast_rotor, fan, belt_drive,
          chain_drive, open_gears, in_running_rolls, conveyor_belt, screw_conveyor, pump, compressor, vibrating
        - "-"
        - moving parts
      - ["-", *moving, moving parts]
      - [pneumatic, "-", compressed air]
      - ["-", pneumatic, compressed air]
      - ["-", "-", not named]
    examples:
      - columns: [features, machine_features, "-> part.noise_source"]
        rows:
          - [[press_tool, hydraulic], [], the process]
          - [[], [press_tool], the process]
          - [[fan], [], moving parts]
          - [[], [compressor], moving parts]
          - [[pneumatic], [], compressed air]
          - [[], [pneumatic], compressed air]
          - [[seals], [], not named]

  # Only the row of the whole product has machine_features, so the level is asked for once.
  - id: part.noise-unmeasured
    title: The level is asked for where something makes noise and no part states one
    hit: first
    columns: [machine_features, highest.noise_level, "-> part.noise_unmeasured"]
    rows: [["-", given, no], [*process, "-", yes], [*moving, "-", yes], [pneumatic, "-", yes], ["-", "-", no]]
    examples:
      - columns: [machine_features, highest.noise_level, "-> part.noise_unmeasured"]
        rows: [[[press_tool], "-", yes], [[fan], "-", yes], [[pneumatic], "-", yes], [[fan], 60, no], [[seals], "-", no]]

  - id: hazard.noise
    title: Noise at the workstation
    source:
      document: Regulation (EU) 2023/1230; Directive 2003/10/EC
      clause: Annex III, 1.7.4.2(u); Article 3
      checked: secondary
      note: >-
        Noise is declared above 70 dB(A). The action values of 80 and 85 dB(A) are for a day's exposure, so a full shift
        at the workstation is assumed. The ratings and measures are model-labelled proposals.
    when: given(noise_level) or part.noise_unmeasured
    why: "It makes noise[[, of {noise_level} at the workstation]]"
    hit: collect
    into: risks
    columns:
      [part.noise_source, noise_level, part.little_noise, "-> hazard.origin", "-> hazard.severity", "-> hazard.probability",
       "-> hazard.consequence"]
    rows:
      - [the process, "> 85", not(given), manufacturing process; moving parts, serious, very_likely, &deaf permanent hearing loss; tinnitus]
      - [the process, "(80..85]", not(given), manufacturing process; moving parts, serious, likely, *deaf]
      - [the process, "(70..80]", "-", manufacturing process; moving parts, minor, likely, &tired discomfort; missed warnings]
      - [moving parts, "> 85", not(given), moving parts, serious, very_likely, *deaf]
      - [moving parts, "(80..85]", not(given), moving parts, serious, likely, *deaf]
      - [moving parts, "(70..80]", "-", moving parts, minor, likely, *tired]
      - [compressed air, "> 85", not(given), whistling pneumatics, serious, very_likely, *deaf]
      - [compressed air, "(80..85]", not(given), whistling pneumatics, serious, likely, *deaf]
      - [compressed air, "(70..80]", "-", whistling pneumatics, minor, likely, *tired]
      - [not named, "> 85", not(given), other, serious, very_likely, *deaf]
      - [not named, "(80..85]", not(given), other, serious, likely, *deaf]
      - [not named, "(70..80]", "-", other, minor, likely, *tired]
    then:
      hazard.group: noise
      hazard.situation: People work or stay beside the running machine.
      hazard.phases: [operation]
      hazard.exposed: [operator, bystander]
      hazard.requirement: Machinery 1.5.8, 1.7.4.2(u)
      hazard.avoidance: possible
      hazard.design: Choose a quiet drive and process, and low speeds. Stiffen or damp the panels that radiate sound.
      hazard.safeguard: Enclose or silence the source, and mount it on isolators.
      hazard.information: >-
        Declare the measured level and how it was measured. Prescribe hearing protection where it is needed.
      hazard.warning: >-
        Wear hearing protection near the running machine where the stated level calls for it, and keep its covers shut.
      hazard.standards: EN ISO 11688-1
    examples:
      - given: {features: [press_tool], machine_features: []}
        columns: &by_level [noise_level, "-> collects"]
        rows: [[70, []], [70.1, [3]], [80, [3]], [80.1, [2]], [85, [2]], [85.1, [1]]]
      - given: {features: [fan], machine_features: []}
        columns: *by_level
        rows: [[70, []], [70.1, [6]], [80, [6]], [80.1, [5]], [85, [5]], [85.1, [4]]]
      - given: {features: [pneumatic], machine_features: []}
        columns: *by_level
        rows: [[70, []], [70.1, [9]], [80, [9]], [80.1, [8]], [85, [8]], [85.1, [7]]]
      - given: {features: [seals], machine_features: []}
        columns: *by_level
        rows: [[70, []], [70.1, [12]], [80, [12]], [80.1, [11]], [85, [11]], [85.1, [10]]]
      - columns: [features, machine_features, highest.noise_level, "-> may_collect"]
        rows: [[[fan], [], "-", []], [[], [fan], "-", [4, 5, 6]], [[], [fan], 75, []], [[], [seals], "-", []]]
      - {given: {machine_features: [open_gears], whole.features: [open_gears, automatic_start]}, expect: {may_collect: [6]}}

  - id: hazard.peak-noise
    title: Bangs
    source:
      document: Regulation (EU) 2023/1230; Directive 2003/10/EC
      clause: Annex III, 1.7.4.2(u); Article 3
      checked: secondary
      note: >-
        The peak is declared above 130 dB(C), and the lower action value is 135 dB(C). The ratings and measures are
        model-labelled proposals.
    why: "It makes bangs[[, with a peak level of {noise_peak}]]"
    hit: collect
    into: risks
    columns:
      [part.stated_noise_peak, machine_features, highest.noise_peak, noise_peak, part.noise_source, "-> hazard.severity",
       "-> hazard.origin"]
    rows:
      - ["> 135", "-", "-", "-", the process, serious, manufacturing process]
      - ["(130..135]", "-", "-", "-", the process, moderate, manufacturing process]
      - ["-", impact_process, not(given), "> 135", "-", serious, manufacturing process]
      - ["> 135", "-", "-", "-", not(the process), serious, other]
      - ["(130..135]", "-", "-", "-", not(the process), moderate, other]
    then:
      hazard.group: noise
      hazard.situation: A blow, a break-through or a sudden release makes a bang near a person.
      hazard.consequence: sudden hearing damage; tinnitus
      hazard.phases: [setting, operation]
      hazard.exposed: [operator, bystander]
      hazard.requirement: Machinery 1.5.8, 1.7.4.2(u)
      hazard.probability: likely
      hazard.avoidance: impossible
      hazard.design: Spread each blow over time, as with a sheared tool, a damped stroke or a lower drop.
      hazard.safeguard: Enclose the point of impact, and line chutes and bins.
      hazard.information: Declare the peak level. Prescribe hearing protection for even a short stay.
      hazard.warning: Wear hearing protection near the machine, even for a short stay.
      hazard.standards: EN ISO 11688-1
    examples:
      - given: {machine_features: []}
        columns: [noise_peak, "-> collects"]
        rows: [[130, []], [130.1, [5]], [135, [5]], [135.1, [4]], ["-", []]]
      - given: {machine_features: [impact_process]}
        columns: [noise_peak, highest.noise_peak, "-> collects", "-> may_collect"]
        rows: [["-", "-", [], [3]], ["-", 120, [], []], [135, "-", [2], []], [135.1, "-", [1, 3], []]]
      - given: {features: [press_tool], machine_features: []}
        columns: [noise_peak, "-> collects"]
        rows: [[130, []], [130.1, [2]]]

  # The rest are sources that a level measured on a new machine in steady work does not show.

  - id: hazard.exhaust-noise
    title: An exhaust or blow-off
    when: {features: "combustion_engine, compressor"}
    hit: collect
    into: risks
    then:
      hazard.group: noise
      hazard.origin: exhaust system
      hazard.situation: A person stands by the exhaust, intake or blow-off, or its silencer has failed or been taken off.
      hazard.consequence: hearing damage; missed warnings
      hazard.phases: [operation, maintenance]
      hazard.exposed: [operator, maintainer, bystander]
      hazard.requirement: Machinery 1.5.8
      hazard.severity: moderate
      hazard.probability: unlikely
      hazard.avoidance: possible
      hazard.design: Point intakes and outlets away from workplaces.
      hazard.safeguard: Fit silencers that only a tool can remove.
      hazard.information: Forbid running without the silencers, and give the interval for inspecting them.
      hazard.warning: Do not run the machine without its silencers. Wear hearing protection near the intake and the exhaust.
      hazard.standards: EN ISO 11688-1
    examples:
      - columns: [features, "-> collects"]
        rows: [[[combustion_engine], [1]], [[compressor], [1]], [[seals], []]]

  - id: hazard.pneumatic-noise
    title: Escaping compressed air
    when: {machine_features: pneumatic}
    hit: collect
    into: risks
    then:
      hazard.group: noise
      hazard.origin: whistling pneumatics; gas leaking at high speed
      hazard.situation: Valves, nozzles and leaking couplings let out air near a person's head.
      hazard.consequence: hearing damage; stress
      hazard.phases: [operation, maintenance]
      hazard.exposed: [operator, maintainer]
      hazard.requirement: Machinery 1.5.8
      hazard.severity: moderate
      hazard.probability: likely
      hazard.avoidance: possible
      hazard.design: Use the lowest pressure that works, low-noise nozzles and couplings that vent before they part.
      hazard.safeguard: Fit silencers to exhaust ports, or pipe the air away.
      hazard.information: Give the interval for finding leaks and changing silencers.
      hazard.warning: Keep your head away from air outlets. Have leaks and missing silencers put right at once.
      hazard.standards: EN ISO 4414, EN ISO 11688-1
    examples:
      - columns: [machine_features, "-> collects"]
        rows: [[[pneumatic], [1]], [[seals], []]]

  - id: hazard.discharge-noise
    title: A safety valve that blows
    when: {features: safety_valve}
    hit: collect
    into: risks
    then:
      hazard.group: noise
      hazard.origin: gas leaking at high speed
      hazard.situation: The valve or disc lets out gas or vapour without warning, or is tested, while a person is near.
      hazard.consequence: sudden hearing damage; a startled movement
      hazard.phases: [operation, maintenance]
      hazard.exposed: [operator, maintainer, bystander]
      hazard.requirement: PED 2.3; Machinery 1.5.8
      hazard.severity: moderate
      hazard.probability: unlikely
      hazard.avoidance: impossible
      hazard.exposure: seldom
      hazard.design: Keep the working pressure well below the set pressure, and put the outlet far from workplaces.
      hazard.safeguard: Pipe the discharge away, through a silencer that does not reduce its capacity.
      hazard.information: Mark the outlet, and prescribe hearing protection for testing the valve.
      hazard.warning: Keep away from the outlet of the safety valve. Wear hearing protection when you test it.
      hazard.standards: EN ISO 11688-1
    examples:
      - columns: [features, "-> collects"]
        rows: [[[safety_valve], [1]], [[seals], []]]

  - id: hazard.cavitation-noise
    title: A pump that cavitates, as noise
    when: {features: pump}
    hit: collect
    into: risks
    then:
      hazard.group: noise
      hazard.origin: cavitation
      hazard.situation: A starved pump or a throttling valve cavitates, and is much louder than declared.
      hazard.consequence: discomfort; missed warnings
      hazard.phases: [operation]
      hazard.exposed: [operator, bystander]
      hazard.requirement: Machinery 1.5.8
      hazard.severity: minor
      hazard.probability: unlikely
      hazard.avoidance: likely
      hazard.design: Keep the suction line short and wide, and take large pressure drops in stages.
      hazard.safeguard: Show the liquid level and the clogging of the suction filter.
      hazard.information: >-
        State the lowest inlet pressure or level, and the range of temperature. Name the noise as a reason to stop.
      hazard.warning: Stop the pump if it crackles or grows loud, and check the level and the suction filter.
      hazard.standards: EN 809, EN ISO 11688-1
    examples:
      - columns: [features, "-> collects"]
        rows: [[[pump], [1]], [[hydraulic], []], [[seals], []]]

  - id: hazard.unbalance-noise
    title: A rotor out of balance, as noise
    when: {machine_features: "fast_rotor, fan, abrasive_wheel, vibrating"}
    hit: collect
    into: risks
    then:
      hazard.group: noise
      hazard.origin: unbalanced rotating parts
      hazard.situation: An unbalanced rotor makes casings, ducts and guards drone.
      hazard.consequence: discomfort; tiredness; missed warnings
      hazard.phases: [operation, maintenance]
      hazard.exposed: [operator, bystander]
      hazard.requirement: Machinery 1.5.8
      hazard.severity: minor
      hazard.probability: likely
      hazard.avoidance: likely
      hazard.design: Keep the running speed away from the resonances of panels and ducts.
      hazard.safeguard: Join ducts flexibly, and damp the panels.
      hazard.information: Give the interval for cleaning the rotor and tightening the panels.
      hazard.warning: Clean the rotor and tighten the panels at the stated intervals.
      hazard.standards: EN ISO 11688-1
    examples:
      - columns: [machine_features, "-> collects"]
        rows: [[[fast_rotor], [1]], [[vibrating], [1]], [[seals], []]]

  - id: hazard.wear-noise
    title: Parts that wear or scrape
    when: {machine_features: "chain_drive, open_gears, sliding_surfaces"}
    hit: collect
    into: risks
    columns: [machine_features, "-> hazard.origin", "-> hazard.situation"]
    rows:
      - [sliding_surfaces, scraping surfaces; worn parts, Dry or worn sliding surfaces squeal and scrape.]
      - ["-", worn parts, "Worn bearings, chains or gears grow louder than the declared level."]
    then:
      hazard.group: noise
      hazard.consequence: discomfort; stress; missed warnings
      hazard.phases: [operation, maintenance]
      hazard.exposed: [operator, bystander]
      hazard.requirement: Machinery 1.5.8, 1.6.1
      hazard.severity: minor
      hazard.probability: likely
      hazard.avoidance: likely
      hazard.design: Pair materials that run quietly, and let play be taken up.
      hazard.safeguard: Lubricate automatically, or from outside the guards.
      hazard.information: Give the intervals for lubrication and the limits of wear.
      hazard.warning: Lubricate at the stated intervals, and have worn parts replaced when the machine grows louder.
      hazard.standards: EN ISO 11688-1
    examples:
      - columns: [machine_features, "-> collects"]
        rows: [[[chain_drive], [2]], [[sliding_surfaces], [1, 2]], [[seals], []]]
