format: 1
topic: risks
title: Mechanical hazards that come from the control system
source:
  document: ISO 12100
  edition: "2010"
  clause: Annex B, Table B.1
  checked: secondary
  note: The standard names the origins. The situations, ratings and measures are model-labelled proposals.

facts:
  part.own_controls: {label: it has its own controls, type: flag, show: never}

rules:
  # A lift's starting and stopping have rules of their own. An undriven part of a machine is stopped by that machine.
  - id: part.own-controls
    title: Whether starting and stopping are this product's to provide
    hit: first
    columns: [machine_features, "-> part.own_controls"]
    rows:
      - ["electric_drive, hydraulic, pneumatic, combustion_engine, control_panel", "=not first(lifts_directive, false)"]
      - ["-", "=not (first(lifts_directive, false) or given(machinery) and machinery == 'partly_completed')"]
    examples:
      - columns: [lifts_directive, machinery, machine_features, "-> part.own_controls"]
        rows:
          - [yes, "-", [electric_drive], false]
          - ["-", partly_completed, [electric_drive], true]
          - ["-", partly_completed, [rotating_parts], false]
          - [no, partly_completed, [rotating_parts], false]
          - ["-", machinery, [rotating_parts], true]
          - ["-", "-", [rotating_parts], true]

  # These first four belong once to the machine. A driven part shows that it has power, even if no drive is listed.
  - id: hazard.unexpected-start
    title: Unexpected start-up
    when: &controlled
      part.own_controls: true
      machine_features: &powered >-
        electric_drive, hydraulic, pneumatic, combustion_engine, rotating_parts, rotating_tool, abrasive_wheel,
        fast_rotor, fan, belt_drive, chain_drive, in_running_rolls, conveyor_belt, screw_conveyor, press_tool,
        moving_blade, clamp, automatic_motion, automatic_start, slewing, ride_on, pump, compressor,
        rotating_workpiece, saw_blade, roller_conveyor, winding, mixing_tool, rotating_vessel, shredding_rotor,
        power_take_off, closing_mould, compacting_ram, powered_door, piercing_tool, gripper, robot_arm, collaborative,
        driverless
    hit: collect
    into: risks
    then:
      hazard.group: mechanical
      hazard.origin: moving elements
      hazard.situation: >-
        A knocked control, a fault or a reset starts the stopped machine while someone is reaching into it.
      hazard.consequence: crushing; drawing-in; impact
      hazard.phases: [setting, operation, fault_finding]
      hazard.exposed: [operator, maintainer]
      hazard.requirement: Machinery 1.2.1, 1.2.2, 1.2.3, 1.2.4.2
      hazard.severity: serious
      hazard.probability: likely
      hazard.exposure: weekly
      hazard.design: >-
        Start only on a deliberate action. Shroud the start controls, and let no reset or closing of a guard start
        anything.
      hazard.safeguard: Remove the drives' power on a protective stop, or monitor their standstill.
      hazard.information: >-
        Warn that a stopped machine is not an isolated one. List the brief tasks for which a stop is enough.
      hazard.safety_function: After a stop, nothing moves until a deliberate start.
      hazard.warning: Do not reach into a machine that is only stopped. Isolate and lock it first.
      hazard.standards: EN ISO 14118, EN ISO 13849-1, EN 60204-1
      hazard.sized_by: machine
    examples:
      - columns: &by_machine_features [machine_features, "-> collects"]
        rows: [[[electric_drive], [1]], [[press_tool], [1]], [[seals], []]]
      - {given: {machine_features: [electric_drive], lifts_directive: yes}, expect: {collects: []}}

  - id: hazard.power-failure
    title: Power that fails and returns
    when: *controlled
    hit: collect
    into: risks
    then:
      hazard.group: mechanical
      hazard.origin: moving elements; acceleration, deceleration
      hazard.situation: >-
        The supply fails or dips, so that parts coast or are let go. Or it returns, and the machine starts by itself.
      hazard.consequence: crushing; drawing-in; impact
      hazard.phases: [operation, fault_finding]
      hazard.exposed: [operator, maintainer]
      hazard.requirement: Machinery 1.2.6
      hazard.severity: serious
      hazard.probability: unlikely
      hazard.exposure: seldom
      hazard.avoidance: possible
      hazard.design: Let brakes, clamps and valves go to their safe state without power.
      hazard.safeguard: >-
        Drop out the start command when the supply fails. Keep the protective devices working until all is at rest.
      hazard.information: Say what moves or is released when the power fails, and how to start again.
      hazard.safety_function: The return of the supply starts no dangerous movement.
      hazard.warning: >-
        If the power fails, stand clear and switch the machine off. See that nobody is in danger before you start it
        again.
      hazard.standards: EN 60204-1, EN ISO 14118
      hazard.sized_by: machine
    examples: [{columns: *by_machine_features, rows: [[[electric_drive], [1]], [[press_tool], [1]], [[seals], []]]}]

  - id: hazard.emergency-stop
    title: Stopping in an emergency
    when: *controlled
    hit: collect
    into: risks
    columns: [machine_features, "-> hazard.safeguard", "-> hazard.safety_function"]
    rows:
      - - conveyor_belt
        - Run a latching pull cord along each open side, which also acts if it goes slack. Stop what feeds the belt too.
        - The pull cord or an emergency stop halts the belt, and its release starts nothing.
      - - hand_held_drive
        - Let the hand-held drive stop when it is let go. Fit a latching emergency stop for any other drive.
        - Letting go of the drive, or the emergency stop, halts all dangerous movement.
      - - powered_door
        - Let a safety edge stop and reverse it. Fit a stop or a switch that can be found and reached from either side.
        - A stop command halts the door, which then starts only on a new command.
      - - "-"
        - Fit a latching emergency stop within reach of each place of work. It backs up the guards, and replaces none.
        - The emergency stop halts all dangerous movement, and its release starts nothing.
    then:
      hazard.group: mechanical
      hazard.origin: moving elements
      hazard.situation: Someone is caught or sees danger, and cannot stop the machine in time.
      hazard.consequence: a worse injury, as the movement goes on
      hazard.phases: [setting, operation, fault_finding]
      hazard.exposed: [operator, maintainer, bystander]
      hazard.requirement: Machinery 1.2.4.1, 1.2.4.3, 1.2.4.4
      hazard.severity: serious
      hazard.probability: unlikely
      hazard.exposure: seldom
      hazard.avoidance: possible
      hazard.design: >-
        Give stopping priority over starting. Stop as fast as is safe, together with any linked machine that adds to the
        danger.
      hazard.information: Show each means of stopping, what it stops and what stays live. Prescribe a regular test.
      hazard.warning: >-
        Learn where each means of stopping is, and keep the way to it clear. Test it regularly, and remove the danger
        before you reset it.
      hazard.standards: EN ISO 13850, EN 60204-1
      hazard.sized_by: machine
    examples:
      - columns: *by_machine_features
        rows:
          - [[electric_drive], [4]]
          - [[electric_drive, hand_held_drive], [2, 4]]
          - [[conveyor_belt], [1, 4]]
          - [[powered_door], [3, 4]]
          - [[seals], []]

  - id: hazard.isolation
    title: Isolation from energy
    when: {machine_features: *powered}
    hit: collect
    into: risks
    columns: [machine_features, "-> hazard.severity"]
    rows:
      - - walk_in_zone, confined_space, long_or_hidden_zone, conveyor_belt, screw_conveyor, automatic_motion, robot_arm, shredding_rotor, compacting_ram
        - catastrophic
      - ["-", serious]
    then:
      hazard.group: mechanical
      hazard.origin: moving elements; stored energy
      hazard.situation: A supply is left on, or another person switches it on again, while someone works on the machine.
      hazard.consequence: crushing; drawing-in; severing
      hazard.phases: [maintenance, fault_finding, dismantling]
      hazard.exposed: [maintainer]
      hazard.requirement: Machinery 1.6.3
      hazard.probability: likely
      hazard.design: Bring each kind of energy in at one point, and keep those points together and easy to reach.
      hazard.safeguard: >-
        Fit a marked, lockable isolator to each supply. A plug will do if it stays in sight of the person at work.
      hazard.information: >-
        List every supply, and what stays live. Give the steps: isolate, lock, release stored energy, try to start.
      hazard.warning: >-
        Before any work on the machine, isolate every supply, fit your own lock, release stored energy and try to start
        it.
      hazard.standards: EN ISO 14118, EN 60204-1
      hazard.sized_by: machine
    examples:
      - columns: *by_machine_features
        rows: [[[hydraulic], [2]], [[hydraulic, walk_in_zone], [1, 2]], [[walk_in_zone], []]]

  - id: hazard.mode-selection
    title: The wrong mode
    when: {machine_features: "setting_under_power, press_tool, automatic_motion, robot_arm, closing_mould"}
    hit: collect
    into: risks
    then:
      hazard.group: mechanical
      hazard.origin: moving elements
      hazard.situation: >-
        The mode is changed while someone is at the tools, or production is run in a mode with less protection.
      hazard.consequence: crushing; drawing-in
      hazard.phases: [setting, operation]
      hazard.exposed: [operator, maintainer]
      hazard.requirement: Machinery 1.2.5
      hazard.severity: serious
      hazard.probability: likely
      hazard.exposure: weekly
      hazard.design: >-
        Provide a mode for each task that needs one, and make those with less protection useless for production.
      hazard.safeguard: >-
        Fit a lockable selector with one mode in each position, and show the mode at every control station.
      hazard.information: Say which safeguards act in each mode, and who may hold the key or the code.
      hazard.safety_function: Only the selected mode acts, and a change of mode stops the machine.
      hazard.warning: Select the mode that the task needs, and take the key with you. Never run production in a setting mode.
      hazard.standards: EN 60204-1, EN ISO 13849-1
      hazard.sized_by: machine
    examples:
      - columns: *by_machine_features
        rows: [[[setting_under_power], [1]], [[press_tool], [1]], [[automatic_motion], [1]], [[seals], []]]

  - id: hazard.software-fault
    title: A fault in the software
    when: {machine_features: "programmable_control, automatic_motion, robot_arm, collaborative, driverless, learning_control"}
    hit: collect
    into: risks
    then:
      hazard.group: mechanical
      hazard.origin: moving elements; acceleration, deceleration
      hazard.situation: >-
        An error in the program, a wrong parameter or a hung controller moves the machine wrongly, or keeps it from
        stopping.
      hazard.consequence: crushing; impact
      hazard.phases: [setting, operation, fault_finding]
      hazard.exposed: [operator, maintainer]
      hazard.requirement: Machinery 1.2.1
      hazard.severity: serious
      hazard.probability: unlikely
      hazard.avoidance: possible
      hazard.design: >-
        Keep the safety functions apart from the process program, and able to overrule it. Bound each parameter.
      hazard.safeguard: >-
        Go to a safe state on a detected fault. Validate the safety software after each change, and log its versions.
      hazard.information: Say which parameters the user may change, and what to test after a change or an update.
      hazard.safety_function: A fault in the controller brings the machine to a safe stop.
      hazard.warning: >-
        Change programs and parameters only if you are authorised to. Try each change at low speed, with nobody in the
        danger zone.
      hazard.standards: EN ISO 13849-1, EN IEC 62061
      hazard.sized_by: machine
    examples:
      - columns: *by_machine_features
        rows: [[[programmable_control], [1]], [[automatic_motion], [1]], [[seals], []]]

  - id: hazard.network-corruption
    title: Corruption over a network
    when: {machine_features: networked}
    hit: collect
    into: risks
    then:
      hazard.group: mechanical
      hazard.origin: moving elements
      hazard.situation: >-
        A remote command, an attack or a lost connection moves the machine, or alters its safety software or settings.
      hazard.consequence: crushing; impact; loss of a protective measure
      hazard.phases: [setting, operation, maintenance]
      hazard.exposed: [operator, maintainer, bystander]
      hazard.requirement: Machinery 1.1.9, 1.2.1, 1.2.6
      hazard.severity: serious
      hazard.probability: unlikely
      hazard.design: >-
        Keep the safety functions independent of the network. Close every port and service that is not needed.
      hazard.safeguard: >-
        Authenticate users and updates, and log each intervention. Allow remote movement only once released at the
        machine.
      hazard.information: >-
        Say how the network must be protected, how updates are supplied, and what happens when the connection is lost.
      hazard.warning: >-
        Connect the machine only to a protected network, and keep its passwords secret. Install only the maker's
        updates, and check the safety settings afterwards.
      hazard.standards: EN ISO 13849-1, EN IEC 62061
      hazard.sized_by: machine
    examples: [{columns: *by_machine_features, rows: [[[networked], [1]], [[seals], []]]}]

  - id: hazard.remote-control
    title: Control without a cable
    when: {machine_features: remote_control}
    hit: collect
    into: risks
    why: It is controlled without a cable
    columns:
      [part.called_by_radio, "-> hazard.origin", "-> hazard.situation", "-> hazard.design", "-> hazard.safeguard",
       "-> hazard.information", "-> hazard.safety_function", "-> hazard.requirement"]
    rows:
      - - not(given)
        - moving elements; machinery mobility
        - The link is lost, or the transmitter is knocked or used out of sight, and the machine moves or fails to stop.
        - Pair one transmitter with one machine, and let only one station command at a time. Use shrouded hold-to-run controls.
        - Stop when the signal is lost or wrong, or the battery is low. Put a stop control on the transmitter.
        - Give the range, and say where to stand. Tell the user to switch the transmitter off before putting it down.
        - Loss of a valid signal stops the machine.
        - Machinery 1.2.1, 1.2.2, 3.3.1, 3.3.3
      - - given
        - moving elements
        - A transmitter is pressed by accident, by a child or from out of sight, and starts the machine with someone in its way.
        - Let only coded transmitters call it, and let a lost one be erased.
        - Let no radio command override a protective device, a stop or the isolator.
        - Give the range. Tell users to keep transmitters away from children.
        - A radio command starts no movement while a protective device is tripped.
        - Machinery 1.2.1, 1.2.2, 1.2.3
    then:
      hazard.group: mechanical
      hazard.consequence: crushing; impact
      hazard.phases: [setting, operation]
      hazard.exposed: [operator, bystander]
      hazard.severity: serious
      hazard.probability: likely
      hazard.avoidance: possible
      hazard.warning: >-
        Use the transmitter only where you can see the machine. Keep it away from children and others, and do not let
        its buttons be pressed by accident.
      hazard.standards: EN 62745, EN 60204-1
      hazard.sized_by: machine
    examples:
      - {columns: *by_machine_features, rows: [[[remote_control], [1]], [[seals], []]]}
      - {given: {machine_features: [remote_control], whole.features: [remote_control, automatic_start]}, expect: {collects: [2]}}

  - id: hazard.automatic-start
    title: A start without an operator
    when: {features: automatic_start}
    hit: collect
    into: risks
    then:
      hazard.group: mechanical
      hazard.origin: moving elements
      hazard.situation: >-
        A person takes the waiting machine to be switched off, and a sensor, a timer or a signal starts it.
      hazard.consequence: drawing-in; crushing; impact
      hazard.phases: [operation, maintenance, fault_finding]
      hazard.exposed: [operator, maintainer, bystander]
      hazard.requirement: Machinery 1.2.3, 1.7.1.2, 1.7.2
      hazard.severity: serious
      hazard.probability: likely
      hazard.exposure: weekly
      hazard.design: Allow a start by itself only in the automatic mode, and never after a protective stop.
      hazard.safeguard: Guard all that can move as if it were running. Show the waiting state by a lamp.
      hazard.information: Fix a sign that it can start by itself. Prescribe isolation even when it stands still.
      hazard.warning: >-
        The machine can start by itself. Keep clear of it, and isolate and lock it before any work, even when it
        stands still.
      hazard.standards: EN ISO 14118, EN 61310-1
      hazard.sized_by: machine
    examples: [{columns: &by_features [features, "-> collects"], rows: [[[automatic_start], [1]], [[seals], []]]}]

  - id: hazard.pedal
    title: A pedal pressed by mistake
    when: {features: foot_pedal}
    hit: collect
    into: risks
    then:
      hazard.group: mechanical
      hazard.origin: moving elements
      hazard.situation: A foot, a falling piece or a second person presses the pedal while hands are at the tool.
      hazard.consequence: crushing; shearing
      hazard.phases: [setting, operation]
      hazard.exposed: [operator]
      hazard.requirement: Machinery 1.2.2, 1.2.3
      hazard.severity: serious
      hazard.probability: likely
      hazard.avoidance: possible
      hazard.design: Hood the pedal and keep it from sliding. Require it to be released before each cycle.
      hazard.safeguard: >-
        Use a pedal that stops when let go or pressed right through, and one for each operator. Protect the hands
        separately.
      hazard.information: >-
        Warn that a pedal leaves the hands free to enter. Tell the user to take the foot off it between cycles.
      hazard.safety_function: Movement needs every selected pedal to be held, and stops when one is let go.
      hazard.warning: >-
        Take your foot off the pedal before you put your hands near the tool. Keep its hood on, and let nobody else
        press it.
      hazard.standards: EN 60204-1, EN ISO 13849-1
      hazard.sized_by: machine
    examples: [{columns: *by_features, rows: [[[foot_pedal], [1]], [[seals], []]]}]

  - id: hazard.hidden-zone
    title: A person out of sight
    when: {features: long_or_hidden_zone}
    hit: collect
    into: risks
    then:
      hazard.group: mechanical
      hazard.origin: moving elements
      hazard.situation: The machine is started while someone is in a danger zone that cannot be seen from the controls.
      hazard.consequence: drawing-in; crushing
      hazard.phases: [setting, operation, maintenance, fault_finding]
      hazard.exposed: [operator, maintainer, bystander]
      hazard.requirement: Machinery 1.2.2, 1.7.1.2
      hazard.severity: catastrophic
      hazard.probability: likely
      hazard.exposure: weekly
      hazard.avoidance: possible
      hazard.design: Place the controls where the zones can be seen, or add mirrors or cameras.
      hazard.safeguard: >-
        Sound and show a warning for long enough to get clear. Put a means of preventing the start in each hidden zone.
      hazard.information: Explain the warning, and prescribe a check of the zones before each start.
      hazard.safety_function: A start follows only after the warning, and can be prevented from each zone.
      hazard.warning: >-
        Check every danger zone before you start. If you hear or see the start warning, get clear at once or press the
        emergency stop.
      hazard.standards: EN 981, EN ISO 14118
    examples: [{columns: *by_features, rows: [[[long_or_hidden_zone], [1]], [[seals], []]]}]

  - id: hazard.shut-in
    title: Being shut in
    when: {features: walk_in_zone}
    hit: collect
    into: risks
    then:
      hazard.group: mechanical
      hazard.origin: moving elements
      hazard.situation: >-
        A door shuts behind a person, or they stand beyond the protective device, and the machine is started again.
      hazard.consequence: being trapped; crushing
      hazard.phases: [setting, maintenance, fault_finding]
      hazard.exposed: [operator, maintainer]
      hazard.requirement: Machinery 1.2.2, 1.4.3, 1.5.14
      hazard.severity: catastrophic
      hazard.probability: likely
      hazard.design: Leave no place to stand unseen. Let every door open from inside without a key or power.
      hazard.safeguard: >-
        Detect people inside, or give each a key or a lock to take in. Put the reset where it cannot be reached from
        within.
      hazard.information: >-
        Tell each person who enters to secure the door against closing. Prescribe a look round before the reset.
      hazard.safety_function: The machine cannot be reset or started while a person is inside.
      hazard.warning: >-
        Secure the door with your own lock, or take the key, before you go in. See that nobody is inside before you
        reset.
      hazard.standards: EN ISO 14118, EN ISO 14119, EN ISO 11161
    examples: [{columns: *by_features, rows: [[[walk_in_zone], [1]], [[seals], []]]}]
