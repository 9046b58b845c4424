format: 1
topic: risks
title: Hazards of parts that hold or make pressure
source:
  document: ISO 12100
  edition: "2010"
  clause: Annex B, Table B.1
  checked: secondary
  note: The standard names the origins. The situations, ratings and measures are model-labelled proposals.

rules:
  - id: hazard.seal-leak
    title: A leaking seal
    source: &scalding
      checked: unverified
      note: >-
        65 °C is the threshold for touching bare metal for a second. No source was found for one for fluids. The ratings and
        measures are model-labelled proposals.
    when: {features: seals}
    hit: collect
    into: risks
    columns: &by_temperature [ps, ts_max, "-> hazard.severity", "-> hazard.consequence"]
    rows: &escaping_fluid
      - ["> 0.5", ">= 65", serious, scald or burn by the escaping fluid]
      - ["-", "-", moderate, injury by the escaping fluid; slipping]
      - ["> 0.5", not(given), serious, injury by the escaping fluid; scald if it is hot]
    then:
      hazard.group: mechanical
      hazard.origin: high pressure
      hazard.situation: A seal that is damaged, worn or wrongly assembled leaks under pressure.
      hazard.phases: [installation, operation, maintenance]
      hazard.exposed: [operator]
      hazard.requirement: PED 2.7, 4.1; Machinery 1.3.2, 1.5.4
      hazard.avoidance: possible
      hazard.probability: likely
      hazard.design: Choose seals for the fluid, PS and TS, in grooves that take them only one way.
      hazard.safeguard: Test for leaks after each assembly. Shield the operator's place from the joints.
      hazard.information: Say when to inspect and change the seals, and that a leak is never felt for by hand or tightened under pressure.
      hazard.warning: >-
        Inspect and change the seals at the stated intervals. Never feel for a leak by hand, or tighten a joint under
        pressure.
      hazard.standards: EN 1591-1
    examples:
      - given: {features: [seals]}
        columns: &escaping_columns [ps, ts_max, "-> collects"]
        rows: &escaping_examples [[0.5, 65, [2]], [0.501, 65, [1, 2]], [0.501, 64.9, [2]], [0.5, "-", [2]], [0.501, "-", [2, 3]]]
      - {given: {features: [sharp_edges], ps: 10, ts_max: 100}, expect: {collects: []}}

  - id: hazard.attachment-leak
    title: A poor attachment to a live system
    source: *scalding
    when: {features: attached_to_live_system}
    hit: collect
    into: risks
    columns: *by_temperature
    rows: *escaping_fluid
    then:
      hazard.group: mechanical
      hazard.origin: high pressure
      hazard.situation: The attachment to the pipe or valve is poorly made, and leaks or lets go when it is put under pressure.
      hazard.phases: [installation, operation]
      hazard.exposed: [operator, installer, bystander]
      hazard.requirement: PED 2.8, 2.9; Machinery 1.5.4
      hazard.probability: unlikely
      hazard.design: Use a standard flange or thread that centres itself, and cannot be mated with a lower rating.
      hazard.safeguard: Provide a test port, and test the joint before it is opened to the system.
      hazard.information: Give the tightening order, the torques and the test pressure. Say that the joint must be tested each time it is made.
      hazard.warning: >-
        Tighten the attachment in the stated order and to the stated torque. Test it for tightness each time, before you
        start work.
      hazard.standards: EN 1591-1, EN 13480-4
    examples:
      - {given: {features: [attached_to_live_system]}, columns: *escaping_columns, rows: *escaping_examples}

  - id: hazard.far-wall
    title: Cutting too deep
    source: *scalding
    when: {features: cuts_pressure_wall}
    hit: collect
    into: risks
    columns: *by_temperature
    rows: *escaping_fluid
    then:
      hazard.group: mechanical
      hazard.origin: cutting parts
      hazard.situation: The tool is fed too far and drills through the opposite wall of the pipe, where nothing seals the hole.
      hazard.phases: [operation]
      hazard.exposed: [operator, bystander]
      hazard.requirement: Machinery 1.1.2, 1.3.9
      hazard.probability: unlikely
      hazard.design: Make the stroke too short to reach the opposite wall.
      hazard.safeguard: Fit an adjustable depth stop and a scale.
      hazard.information: Give the depth of feed for each pipe size, and how to shut the pipe off if its far wall is pierced.
      hazard.warning: >-
        Work out and mark the depth of feed before you drill, and stop at the mark. Know how the pipe can be shut off.
      hazard.standards: EN ISO 20607
    examples:
      - {given: {features: [cuts_pressure_wall]}, columns: *escaping_columns, rows: *escaping_examples}

  - id: hazard.removal-under-pressure
    title: Removal before isolation
    source: *scalding
    when: {features: detachable_under_pressure}
    hit: collect
    into: risks
    columns: [ps, ts_max, "-> hazard.severity", "-> hazard.consequence"]
    rows:
      - ["> 0.5", ">= 65", catastrophic, scald by the full flow of the system; impact of the thrown part]
      - ["-", "-", serious, impact of the thrown part; injury by the jet]
      - ["> 0.5", not(given), catastrophic, impact of the thrown part; scald if the fluid is hot]
    then:
      hazard.group: mechanical
      hazard.origin: high pressure
      hazard.situation: The part is removed before the isolating valve is closed and the pressure let off.
      hazard.phases: [operation, dismantling]
      hazard.exposed: [operator, bystander]
      hazard.requirement: PED 2.3; Machinery 1.6.3
      hazard.probability: unlikely
      hazard.design: Use a connection that cannot be undone under pressure, or that leaks before it comes free.
      hazard.safeguard: Fit a bleed valve and a gauge that prove that the isolating valve holds.
      hazard.information: Put the order of removal on a sign at the connection. Say that a closed valve may pass, and must be proved tight.
      hazard.warning: >-
        Close the isolating valve, let off the pressure and prove that the valve is tight before you take the part off.
      hazard.standards: EN ISO 20607
    examples:
      - {given: {features: [detachable_under_pressure]}, columns: *escaping_columns, rows: *escaping_examples}

  - id: hazard.shaft-thrust
    title: A shaft pushed out by pressure
    when: {features: pressure_loaded_shaft}
    hit: collect
    into: risks
    # The first row only adds PS to the reason.
    columns: &with_pressure [ps]
    rows: &pressure_if_known [["> 0.5"], ["-"]]
    then:
      hazard.group: mechanical
      hazard.origin: high pressure
      hazard.situation: The pressure acts on the end of the shaft, and drives it out towards the operator.
      hazard.consequence: impact; crushing
      hazard.phases: [operation]
      hazard.exposed: [operator]
      hazard.requirement: PED 2.2.1; Machinery 1.3.3, 1.3.9
      hazard.residual_probability: remote  # a shoulder leaves the shaft no way out
      hazard.severity: serious
      hazard.probability: likely
      hazard.design: Give the shaft a shoulder that cannot pass the housing, and a self-locking feed.
      hazard.safeguard: Fit an end stop that takes the whole thrust at PS.
      hazard.information: State the thrust at PS, and tell the operator to stand clear of the shaft's line.
      hazard.warning: Stand clear of the line of the shaft. Do not release its restraint while there is pressure behind it.
      hazard.standards: EN 13445-3
    examples:
      - given: {features: [pressure_loaded_shaft]}
        columns: &pressure_columns [ps, "-> collects"]
        rows: &pressure_examples [[0.5, [2]], [0.501, [1, 2]]]

  - id: hazard.feed-nut
    title: A feed thread that fails
    when: {features: screw_feed}
    hit: collect
    into: risks
    columns: *with_pressure
    rows: *pressure_if_known
    then:
      hazard.group: mechanical
      hazard.origin: stored energy
      hazard.situation: The thread of the feed nut wears or strips, and the shaft that it holds is ejected by its load.
      hazard.consequence: impact of the ejected shaft
      hazard.phases: [operation, maintenance]
      hazard.exposed: [operator]
      hazard.requirement: PED 2.7; Machinery 1.3.2, 1.3.3
      hazard.severity: serious
      hazard.probability: unlikely
      hazard.design: Size the thread against stripping, for the feed force and the load together.
      hazard.safeguard: Fit a second retainer that carries no load in normal use.
      hazard.information: Give the play at which the nut must be changed, and how to lubricate it.
      hazard.warning: >-
        Check the play of the feed nut and lubricate it before each use. Replace it at the stated limit, and stand clear
        of the shaft's line.
      hazard.standards: EN ISO 20607
    examples:
      - {given: {features: [screw_feed]}, columns: *pressure_columns, rows: *pressure_examples}

  - id: hazard.bolts
    title: Bolts that fail
    when: {features: bolted_pressure_joint}
    hit: collect
    into: risks
    columns: [ped.state, ped.whole, "-> hazard.severity"]
    rows: [[gas, ">= II", catastrophic], ["-", ">= SEP", serious], ["-", "-", serious]]
    then:
      hazard.group: mechanical
      hazard.origin: high pressure
      hazard.situation: The bolts of a pressure-bearing joint break, because they are overtightened, worn or of too low a class.
      hazard.consequence: impact of flying parts; injury by the escaping fluid
      hazard.phases: [installation, operation]
      hazard.exposed: [operator, bystander]
      hazard.requirement: PED 2.2; Machinery 1.3.2, 1.5.4
      hazard.probability: unlikely
      hazard.design: Size the bolts for preload and pressure together, so that the joint holds with one of them lost.
      hazard.safeguard: Lock the bolts against loosening, and tighten them with a torque wrench.
      hazard.information: Give the bolts' class and torque, and when to replace them. Forbid tightening them under pressure.
      hazard.warning: Use only bolts of the stated class, tightened to the stated torque. Never tighten them under pressure.
      hazard.standards: EN 1591-1, EN 13445-3
    examples:
      - given: {features: [bolted_pressure_joint], ped.state: gas}
        columns: [ped.whole, "-> collects"]
        rows: [[outside, [3]], [SEP, [2, 3]], [I, [2, 3]], [II, [1, 2, 3]]]

  - id: hazard.pump-deadhead
    title: A pump that runs against a closed valve
    when: {features: pump}
    hit: collect
    into: risks
    then:
      hazard.group: mechanical
      hazard.origin: high pressure
      hazard.situation: The pump runs against a closed or blocked line. The liquid's pressure rises, or it boils, until the casing or a seal gives way.
      hazard.consequence: impact of flying parts; scald; injury by the jet
      hazard.phases: [operation, fault_finding]
      hazard.exposed: [operator, maintainer]
      hazard.requirement: Machinery 1.3.2, 1.5.3
      hazard.severity: serious
      hazard.probability: unlikely
      hazard.avoidance: possible
      hazard.exposure: weekly
      hazard.design: Rate casing and line for the pressure at no flow, and give the pump a bypass that cannot be shut.
      hazard.safeguard: Fit a displacement pump with a relief valve ahead of the first stop valve. Stop any pump on loss of flow.
      hazard.information: Give the least flow and the valves' positions for starting. Say that a blocked line stays under pressure after the stop.
      hazard.safety_function: Stop the pump on high pressure or loss of flow.
      hazard.warning: >-
        Do not run the pump against a closed valve. Let a blocked line cool, and relieve its pressure, before you open
        it.
      hazard.standards: EN 809
    examples:
      - columns: &by_feature [features, "-> collects"]
        rows: [[[pump], [1]], [[compressor], []]]

  - id: hazard.compressor-overrun
    title: A compressor that does not cut out
    when: {features: compressor}
    hit: collect
    into: risks
    then:
      hazard.group: mechanical
      hazard.origin: high pressure
      hazard.situation: The pressure control fails or the outlet is shut, and the compressor goes on delivering until a stage, cooler or line bursts.
      hazard.consequence: blast; impact of flying parts
      hazard.phases: [operation, maintenance]
      hazard.exposed: [operator, bystander]
      hazard.requirement: PED 2.10; Machinery 1.2.1, 1.3.2
      hazard.severity: catastrophic
      hazard.probability: unlikely
      hazard.exposure: weekly
      hazard.design: Put no stop valve between a stage and its relief valve. Unload the compressor when its control loses power.
      hazard.safeguard: Fit each stage with a relief valve for the full delivery, and a pressure limiter apart from the control.
      hazard.information: State the cut-out pressure, forbid raising it, and say how often to test the limiter.
      hazard.safety_function: Stop the compressor when the outlet pressure reaches its limit.
      hazard.warning: Never raise the cut-out pressure or run with the outlet shut. Test the limiter at the stated intervals.
      hazard.standards: EN 1012-1
    examples: [{columns: *by_feature, rows: [[[compressor], [1]], [[pump], []]]}]
