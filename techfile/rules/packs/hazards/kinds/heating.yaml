format: 1
topic: risks
title: Hazards of ovens, hot tools, welding and stored heat or cold
source:
  document: ISO 12100
  edition: "2010"
  clause: Annex B, Table B.1
  checked: secondary
  note: The standard names the origins. The situations, ratings and measures are model-labelled proposals.

rules:
  - id: hazard.oven-opening
    title: Opening a heated chamber
    when: {features: oven}
    hit: collect
    into: risks
    then:
      hazard.group: thermal
      hazard.origin: hot or cold objects or materials; radiation from heat sources
      hazard.situation: >-
        Hot air or steam rushes out as the door is opened, or a person touches the door, the racks or the hot goods.
      hazard.consequence: burn; scald
      hazard.phases: [operation, maintenance]
      hazard.exposed: [operator, maintainer]
      hazard.requirement: Machinery 1.5.5
      hazard.severity: serious
      hazard.probability: likely
      hazard.avoidance: possible
      hazard.design: Let the door open in two steps, and stay open. Put the loading at a height where the goods can be seen.
      hazard.safeguard: >-
        Stop the fan and the heating when the door opens. Let a chamber that can be entered be opened from inside.
      hazard.information: Give the cooling time. Prescribe heat-resistant gloves, and a place to set hot goods down.
      hazard.warning: >-
        Open the door a little first, standing behind it. Wear dry heat-resistant gloves, and let the chamber cool
        before you clean or enter it.
      hazard.standards: EN ISO 13732-1
    examples: [{columns: [features, "-> collects"], rows: [[[oven], [1]], [[seals], []]]}]

  - id: hazard.oven-overheating
    title: A chamber that overheats
    when: {features: oven}
    hit: collect
    into: risks
    then:
      hazard.group: thermal
      hazard.origin: flame; explosion
      hazard.situation: The temperature control or the ventilation fails, and the charge, its vapours or deposits ignite.
      hazard.consequence: fire; explosion; smoke poisoning
      hazard.phases: [operation]
      hazard.exposed: [operator, bystander]
      hazard.requirement: Machinery 1.5.6, 1.5.7, 1.2.1
      hazard.severity: catastrophic
      hazard.probability: unlikely
      hazard.exposure: weekly
      hazard.design: Size the ventilation for the most vapour that a charge can give off, and let ducts be cleaned.
      hazard.safeguard: >-
        Fit an independent temperature limiter with a manual reset, and allow heating only with the airflow proved.
      hazard.information: Give the materials and the amount of solvent that may go in, and the cleaning intervals.
      hazard.safety_function: An excess temperature or a loss of airflow shuts off the heating.
      hazard.warning: >-
        Put in only the permitted materials and amounts, and clean out deposits. If it burns inside, keep the door shut
        and cut off the heat.
      hazard.standards: EN 746-1, EN 1539, EN ISO 19353
    examples: [{columns: [features, "-> collects"], rows: [[[oven], [1]], [[seals], []]]}]

  - id: hazard.scalding
    title: Steam and hot liquid
    when: {features: steam_or_hot_liquid}
    hit: collect
    into: risks
    then:
      hazard.group: thermal
      hazard.origin: hot or cold objects or materials
      hazard.situation: >-
        Steam or hot liquid splashes, boils over or escapes when the part is filled, opened or drained, or when a hose
        fails.
      hazard.consequence: scald
      hazard.phases: [operation, maintenance]
      hazard.exposed: [operator, maintainer, bystander]
      hazard.requirement: Machinery 1.5.5
      hazard.severity: serious
      hazard.probability: likely
      hazard.design: Leave room above the highest level, and lead vents, overflows and drains away from people.
      hazard.safeguard: >-
        Keep lids locked or stop the pump while the contents are hot, and fit splash shields and a temperature limiter.
      hazard.information: Mark the highest level. Give the cooling time, and prescribe gloves, an apron and a face shield.
      hazard.warning: >-
        Let it cool before you open or drain it, and keep your face away from the opening. Do not overfill it, and
        add no water if it holds hot oil.
      hazard.standards: EN ISO 13732-1
    examples: [{columns: [features, "-> collects"], rows: [[[steam_or_hot_liquid], [1]], [[seals], []]]}]

  - id: hazard.heated-tool
    title: A heated tool
    when: {features: heated_tool}
    hit: collect
    into: risks
    then:
      hazard.group: thermal
      hazard.origin: hot or cold objects or materials
      hazard.situation: >-
        A hand touches hot jaws, a wire, a nozzle or molten material during threading or clearing, even after the
        machine has stopped.
      hazard.consequence: burn; fire
      hazard.phases: [setting, operation, maintenance, fault_finding]
      hazard.exposed: [operator, maintainer]
      hazard.requirement: Machinery 1.5.5, 1.5.6
      hazard.severity: moderate
      hazard.probability: likely
      hazard.avoidance: possible
      hazard.design: Let material be threaded and cleared away from the hot parts, and draw them back from it on a stop.
      hazard.safeguard: Shield the hot parts, show when they are hot, and limit their temperature.
      hazard.information: Fix a hot-surface sign, and give the cooling time.
      hazard.warning: >-
        Let the tool cool before you thread, clear or clean near it, or wear heat-resistant gloves. It stays hot after
        switching off.
      hazard.standards: EN ISO 13732-1
    examples: [{columns: [features, "-> collects"], rows: [[[heated_tool], [1]], [[seals], []]]}]

  - id: hazard.welding-spatter
    title: Sparks and hot work
    when: {features: welding}
    hit: collect
    into: risks
    then:
      hazard.group: thermal
      hazard.origin: flame; hot or cold objects or materials
      hazard.situation: >-
        Sparks, spatter or the hot workpiece burn a person, or ignite clothing, things nearby or what a closed workpiece
        once held.
      hazard.consequence: burn; eye injury; fire; explosion
      hazard.phases: [setting, operation]
      hazard.exposed: [operator, bystander]
      hazard.requirement: Machinery 1.5.5, 1.5.6, 1.5.7
      hazard.severity: serious
      hazard.probability: likely
      hazard.avoidance: possible
      hazard.design: Aim the sparks into a tray, and use hoses and covers that do not burn.
      hazard.safeguard: Screen the work. Fit flashback arresters to fuel gas, and holders for the cylinders.
      hazard.information: >-
        Give the distance to anything that burns. Prescribe flame-resistant clothing, and a check for fire afterwards.
      hazard.warning: >-
        Clear away all that can burn, and wear flame-resistant clothing and eye protection. Never weld or cut a closed
        or uncleaned container.
      hazard.standards: EN ISO 19353, EN ISO 13732-1
    examples: [{columns: [features, "-> collects"], rows: [[[welding], [1]], [[seals], []]]}]

  - id: hazard.welding-circuit
    title: The welding circuit
    when: {features: welding}
    hit: collect
    into: risks
    then:
      hazard.group: electrical
      hazard.origin: live parts
      hazard.situation: >-
        Where it works by electric current, a person touches the electrode and the work, or the current returns through
        an earth lead or disturbs an implant.
      hazard.consequence: electric shock; burn; failure of an implant
      hazard.phases: [setting, operation, maintenance]
      hazard.exposed: [operator, maintainer]
      hazard.requirement: Machinery 1.5.1, 1.5.10
      hazard.severity: catastrophic
      hazard.probability: unlikely
      hazard.design: Keep the no-load voltage low, and clamp the return lead close to the work.
      hazard.safeguard: Switch the circuit off between welds and when a guard opens. Insulate the torch and its connections.
      hazard.information: State the no-load voltage, and the distance that people with implants must keep.
      hazard.warning: >-
        Keep your gloves and clothes dry, and switch off before you change an electrode. Keep away if you have a
        pacemaker.
      hazard.standards: EN 60204-1, EN 12198-1
    examples: [{columns: [features, "-> collects"], rows: [[[welding], [1]], [[seals], []]]}]

  - id: hazard.thermal-runaway
    title: A lithium battery that catches fire
    when: {machine_features: lithium_battery}
    hit: collect
    into: risks
    then:
      hazard.group: thermal
      hazard.origin: flame; explosion
      hazard.situation: >-
        A damaged, overheated or wrongly charged lithium battery heats itself, perhaps hours later, and gives off flame
        and toxic gas.
      hazard.consequence: fire; poisoning; explosion
      hazard.phases: [transport, operation, maintenance, dismantling]
      hazard.exposed: [operator, maintainer, bystander]
      hazard.requirement: Machinery 1.5.6, 1.5.7, 1.5.13, 3.5.1
      hazard.severity: catastrophic
      hazard.probability: unlikely
      hazard.exposure: weekly
      hazard.design: Use proved cells, kept apart in a housing that resists impact and vents away from people.
      hazard.safeguard: Monitor each cell's voltage and temperature, and disconnect the battery beyond their limits.
      hazard.information: >-
        Give the charger, the temperatures for charging and storage, and what to do after a knock or in a fire.
      hazard.safety_function: A cell beyond its limits disconnects the battery.
      hazard.warning: >-
        Charge only with the stated charger, away from exits and from anything that burns. If the battery is damaged,
        hot or smoking, keep away and call the fire service.
      hazard.standards: EN ISO 19353, EN 60204-1
    examples: [{columns: [machine_features, "-> collects"], rows: [[[lithium_battery], [1]], [[seals], []]]}]

  - id: hazard.refrigerant
    title: A refrigerant that escapes
    when: {features: refrigerant}
    hit: collect
    into: risks
    then:
      hazard.group: substance
      hazard.origin: gas; flammable
      hazard.situation: >-
        Refrigerant escapes from a damaged or opened circuit. It freezes the skin, drives out the air, or burns.
      hazard.consequence: frostbite; suffocation; fire
      hazard.phases: [operation, maintenance, dismantling]
      hazard.exposed: [operator, maintainer, bystander]
      hazard.requirement: Machinery 1.5.13, 1.5.5, 1.5.6
      hazard.severity: serious
      hazard.probability: unlikely
      hazard.exposure: weekly
      hazard.design: Keep the charge small for the room, with brazed joints and pipes that are out of harm's way.
      hazard.safeguard: Limit the pressure. For a large or flammable charge, fit a detector and ventilation.
      hazard.information: >-
        Mark the refrigerant and its mass, and give the smallest room. Allow only qualified people to open the circuit.
      hazard.warning: Do not damage or open the circuit. At a leak, keep flames away, ventilate and leave the room.
      hazard.standards: EN 378-2
    examples: [{columns: [features, "-> collects"], rows: [[[refrigerant], [1]], [[seals], []]]}]
