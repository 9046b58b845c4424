format: 1
topic: risks
title: Electrical hazards
source:
  document: ISO 12100
  edition: "2010"
  clause: Annex B, Table B.1
  checked: secondary
  note: The standard names the origins. The situations, ratings and measures are model-labelled proposals.

# Unlike the input, its copy is never unknown. So a stated value raises its hazard, and other parts are not asked for one.
facts:
  part.stated_voltage: {label: voltage, unit: V, show: never}

rules:
  - id: part.stated-voltage
    title: The voltage, where it is stated
    derive: part.stated_voltage
    formula: voltage if given(voltage) else none
    examples: [{columns: [voltage, "-> part.stated_voltage"], rows: [[400, 400], ["-", none]]}]

  # A part that states no voltage is taken to run on mains.
  - id: hazard.electric-shock
    title: Electric shock
    source:
      document: IEC 61140
      clause: voltage bands
      checked: secondary
      note: >-
        Up to 25 V may be touched in the dry, and extra-low voltage ends at 50 V. These are the limits for alternating
        current, which are the lower ones. The ratings and measures are model-labelled proposals.
    hit: collect
    into: risks
    columns:
      [features, voltage, part.stated_voltage, surroundings, "-> hazard.severity", "-> hazard.probability",
       "-> hazard.situation", "-> hazard.consequence"]
    rows:
      - - &electric electric_drive, electrical_cabinet
        - not(given)
        - "-"
        - &wet wet_environment, outdoors
        - catastrophic
        - likely
        - &in_the_wet Water or damaged insulation makes the casing live, while a person stands in the wet.
        - &death electric shock; electrocution
      - [*electric, not(given), "-", "-", catastrophic, unlikely, &fault A fault in the insulation makes the casing live., *death]
      - ["-", "-", "> 50", *wet, catastrophic, likely, *in_the_wet, *death]
      - ["-", "-", "> 50", "-", catastrophic, unlikely, *fault, *death]
      - ["-", "-", "(25..50]", "-", moderate, unlikely, *fault, electric shock]
      - ["-", "-", "<= 50", *wet, minor, unlikely, *in_the_wet, electric shock]
    then:
      hazard.group: electrical
      hazard.origin: parts live under fault
      hazard.phases: [installation, operation, maintenance]
      hazard.exposed: [operator, maintainer]
      hazard.requirement: Machinery 1.5.1
      hazard.avoidance: impossible
      hazard.design: Use extra-low voltage, double insulation or protective bonding, in an enclosure that suits the place.
      hazard.safeguard: >-
        Cut off the supply on a fault, by an overcurrent or residual-current device, or use an isolating transformer.
      hazard.information: >-
        State the supply and earthing that are needed. Give the interval for testing the insulation and the protective
        conductor.
      hazard.warning: >-
        Connect the machine only to an earthed supply with the stated protection. Switch off at once if you feel a
        tingle or see damage.
      hazard.standards: EN 60204-1
    examples:
      - columns: [features, surroundings, "-> collects"]
        rows: [[[electric_drive], [], [2]], [[electric_drive], [wet_environment], [1, 2]], [[], [wet_environment], []]]
      - given: {features: [electric_drive], surroundings: []}
        columns: [voltage, "-> collects"]
        rows: [[25, []], [25.1, [5]], [50, [5]], [50.1, [4]]]
      - given: {surroundings: [outdoors]}
        columns: [voltage, "-> collects"]
        rows: [[24, [6]], [50, [5, 6]], [50.1, [3, 4]]]

  - id: hazard.live-parts
    title: Live parts in an enclosure
    source:
      document: IEC 61140
      clause: voltage bands
      checked: secondary
      note: >-
        Extra-low voltage ends at 50 V. A part that states no voltage is taken to run on mains. These are the limits for
        alternating current, which are the lower ones. The ratings and measures are model-labelled proposals.
    when: {features: electrical_cabinet}
    hit: collect
    into: risks
    columns: [voltage]
    rows: [["> 50"], [not(given)]]
    then:
      hazard.group: electrical
      hazard.origin: live parts
      hazard.situation: >-
        A person touches a live terminal in the open enclosure, such as one that the main switch does not cut off.
      hazard.consequence: electric shock; electrocution
      hazard.phases: [installation, maintenance, fault_finding]
      hazard.exposed: [installer, maintainer]
      hazard.requirement: Machinery 1.5.1, 1.6.3
      hazard.severity: catastrophic
      hazard.probability: likely
      hazard.avoidance: impossible
      hazard.residual_probability: remote
      hazard.design: >-
        Use finger-safe terminals and extra-low voltage for the controls. Put resets and settings outside the enclosure.
      hazard.safeguard: Fit a lockable main switch, and a door that needs a key or a tool. Shroud what stays live.
      hazard.information: >-
        Mark the enclosure and the circuits that stay live. Allow only electricians to open it, and give the steps of
        isolation.
      hazard.warning: >-
        Only an electrician may open the enclosure. Isolate, lock and prove dead first, and beware of the marked
        circuits that stay live.
      hazard.standards: EN 60204-1
    examples:
      - columns: [features, voltage, "-> collects"]
        rows: [[[electrical_cabinet], 50, []], [[electrical_cabinet], 50.1, [1]], [[electrical_cabinet], "-", [2]], [[seals], 400, []]]

  - id: hazard.arc-flash
    title: A short circuit and its arc
    source:
      document: techfile
      clause: proposed bands of voltage and supply
      checked: unverified
      note: >-
        Up to 250 V, a short circuit is rated with the overloaded cables. A part that states no voltage is taken to have
        three phases. The bands, ratings and measures are model-labelled proposals.
    when: {features: electrical_cabinet}
    hit: collect
    into: risks
    why: "It has an enclosure with live parts[[, at {voltage}]]"
    columns:
      [voltage, part.small_supply, "-> hazard.severity", "-> hazard.situation", "-> hazard.design", "-> hazard.information"]
    rows:
      - - "> 250"
        - not(given)
        - serious
        - &arc A tool, a loose wire or dirt bridges live conductors, and an arc strikes in front of a person.
        - &busbars Rate switchgear and conductors for the short-circuit current of the supply, and insulate the busbars.
        - &arc_rated Mark the short-circuit rating. Forbid live work, and prescribe arc-rated protection for testing.
      - [not(given), not(given), serious, *arc, *busbars, *arc_rated]
      - - "> 250"
        - given
        - moderate
        - &sparks A tool or a loose wire shorts two terminals in the open enclosure, and throws sparks at the hands and face.
        - &terminals Rate the switchgear for the short-circuit current of the supply, and use shrouded terminals.
        - &largest_fuse State the largest fuse that the supply may have. Forbid live work.
      - [not(given), given, moderate, *sparks, *terminals, *largest_fuse]
    then:
      hazard.group: electrical
      hazard.origin: short circuit; arc; thermal radiation
      hazard.consequence: burn; eye injury; molten particles; fire
      hazard.phases: [installation, maintenance, fault_finding]
      hazard.exposed: [installer, maintainer]
      hazard.requirement: Machinery 1.5.1, 1.5.6
      hazard.probability: unlikely
      hazard.avoidance: impossible
      hazard.safeguard: Fit current-limiting fuses or breakers, and barriers between the circuits.
      hazard.warning: >-
        Do not work on live circuits. Use insulated tools and rated meters for testing, and shut the door before you
        switch on.
      hazard.standards: EN 60204-1
    examples:
      - given: {features: [electrical_cabinet]}
        columns: [voltage, whole.features, "-> collects"]
        rows:
          - [250, [], []]
          - [250.1, [], [1]]
          - ["-", [], [2]]
          - [250, [trailing_cable], []]
          - [250.1, [trailing_cable], [3]]
          - ["-", [trailing_cable], [4]]
      - {given: {features: [seals], voltage: 400}, expect: {collects: []}}

  - id: hazard.high-voltage
    title: High voltage
    source:
      document: IEC 61140
      clause: voltage bands
      checked: unverified
      note: >-
        High voltage begins above 1000 V. These are the limits for alternating current, which are the lower ones. The
        ratings and measures are model-labelled proposals.
    when: {part.stated_voltage: "> 1000"}
    hit: collect
    into: risks
    then:
      hazard.group: electrical
      hazard.origin: too little distance to high voltage; arc
      hazard.situation: A person or a tool comes near a high-voltage conductor, which flashes over without being touched.
      hazard.consequence: electrocution; burn
      hazard.phases: [installation, maintenance, fault_finding]
      hazard.exposed: [installer, maintainer]
      hazard.requirement: Machinery 1.5.1, 1.6.3
      hazard.severity: catastrophic
      hazard.probability: likely
      hazard.avoidance: impossible
      hazard.residual_probability: remote
      hazard.design: >-
        Put high-voltage parts in earthed metal compartments of their own, with the clearances that the voltage needs.
      hazard.safeguard: Fit earthing switches, and trapped-key locks that free the doors only once the circuit is earthed.
      hazard.information: Mark the voltage. Give the switching order, and allow only authorised persons in under a permit.
      hazard.safety_function: The doors stay locked until the circuit is isolated and earthed.
      hazard.warning: >-
        Keep out unless you are authorised and hold a permit. Isolate, lock, prove dead and earth the circuit before you
        go near.
      hazard.standards: EN IEC 60204-11
    examples:
      - columns: [voltage, "-> collects", "-> may_collect"]
        rows: [[1000, [], []], [1000.1, [1], []], ["-", [], []]]

  - id: hazard.overhead-lines
    title: Overhead power lines
    when: {machine_features: overhead_lines}
    hit: collect
    into: risks
    columns: [machine_features, "-> hazard.probability"]
    rows:
      - ["lifting_gear, slewing, lifts_persons, mobile, digging, forks, towed", likely]
      - ["-", unlikely]
    then:
      hazard.group: electrical
      hazard.origin: too little distance to high voltage; arc
      hazard.situation: The machine, a rope or the load comes near an overhead line, and the whole machine becomes live.
      hazard.consequence: electrocution; burn
      hazard.phases: [transport, installation, operation]
      hazard.exposed: [operator, installer, bystander]
      hazard.requirement: Machinery 3.5.4
      hazard.severity: catastrophic
      hazard.avoidance: impossible
      hazard.exposure: weekly
      hazard.design: >-
        Keep the height and reach no greater than the work needs. Let the operator work without touching both machine
        and ground.
      hazard.safeguard: Fit limiters for height and slewing that can be set on site, and a warning of nearby lines.
      hazard.information: >-
        State the greatest height and reach. Tell the user to agree distances with the owner of the line, and what to do
        after contact.
      hazard.safety_function: Movement stops at the limit of the working area that was set.
      hazard.warning: >-
        Keep the distance agreed with the owner of the line. After contact, keep others away until the line is dead. If
        you are on the machine, stay there. If it burns, jump clear, and never touch it and the ground at once.
      hazard.standards: EN 60204-1
    examples:
      - columns: [machine_features, "-> collects"]
        rows: [[[overhead_lines], [2]], [[overhead_lines, lifting_gear], [1, 2]], [[seals], []]]

  - id: hazard.electrical-overload
    title: Overloaded motors and cables
    when: {machine_features: "electric_drive, electrical_cabinet"}
    hit: collect
    into: risks
    then:
      hazard.group: electrical
      hazard.origin: overload; short circuit
      hazard.situation: A stalled motor, a lost phase or a loose terminal overheats a winding or a cable.
      hazard.consequence: fire; burn; smoke
      hazard.phases: [operation]
      hazard.exposed: [operator, bystander]
      hazard.requirement: Machinery 1.5.1, 1.5.6
      hazard.severity: serious
      hazard.probability: unlikely
      hazard.avoidance: possible
      hazard.design: Size motors and cables for the duty, the number of starts and the ambient temperature.
      hazard.safeguard: Protect each circuit against overcurrent and each motor against overload, with no restart by itself.
      hazard.information: State the duty and the ratings of fuses and trips. Tell the user to find the cause before a reset.
      hazard.warning: >-
        Keep within the stated duty, and keep the cooling openings clear. Find the cause before you reset a trip, and
        never fit a larger fuse.
      hazard.standards: EN 60204-1, EN ISO 19353
    examples:
      - columns: [machine_features, "-> collects"]
        rows: [[[electric_drive], [1]], [[electrical_cabinet], [1]], [[seals], []]]

  - id: hazard.trailing-cable
    title: A flexible cable
    source:
      document: IEC 61140
      clause: voltage bands
      checked: secondary
      note: >-
        Extra-low voltage ends at 50 V. A part that states no voltage is taken to run on mains. These are the limits for
        alternating current, which are the lower ones. The ratings and measures are model-labelled proposals.
    when: {features: trailing_cable}
    hit: collect
    into: risks
    columns: [voltage, surroundings, "-> hazard.probability"]
    rows:
      - ["> 50", &rough "wet_environment, outdoors, mobile, hand_held_drive", likely]
      - [not(given), *rough, likely]
      - ["> 50", "-", unlikely]
      - [not(given), "-", unlikely]
    then:
      hazard.group: electrical
      hazard.origin: live parts; short circuit
      hazard.situation: The cable is crushed, cut or pulled out of its gland, and a person grips the bare conductor.
      hazard.consequence: electric shock; electrocution
      hazard.phases: [installation, operation]
      hazard.exposed: [operator, installer, bystander]
      hazard.requirement: Machinery 1.5.1
      hazard.severity: catastrophic
      hazard.avoidance: impossible
      hazard.design: Use a heavy-duty cable with strain relief, and lead it clear of wheels, tools and edges.
      hazard.safeguard: Carry it on a reel or a festoon, and supply it through a residual-current device.
      hazard.information: Tell the user to inspect the cable and plug before use, and to replace a damaged one, not tape it.
      hazard.warning: >-
        Check the cable and plug before use, and have a damaged one replaced. Keep the cable away from water, wheels and
        edges, and do not pull on it.
      hazard.standards: EN 60204-1
    examples:
      - given: {features: [trailing_cable]}
        columns: [voltage, surroundings, "-> collects"]
        rows: [[50, [mobile], []], [50.1, [mobile], [1, 3]], [50.1, [], [3]], ["-", [mobile], [2, 4]]]
      - {given: {features: [seals], voltage: 400}, expect: {collects: []}}

  - id: hazard.stored-charge
    title: Charge that is left after isolation
    source:
      document: IEC 61140
      clause: voltage bands
      checked: secondary
      note: >-
        Extra-low voltage ends at 50 V. A part that states no voltage is taken to run on mains. These are the limits for
        alternating current, which are the lower ones. The ratings and measures are model-labelled proposals.
    when: {features: stored_charge}
    hit: collect
    into: risks
    columns: [voltage]
    rows: [["> 50"], [not(given)]]
    then:
      hazard.group: electrical
      hazard.origin: live parts
      hazard.situation: >-
        A person touches capacitors or converter terminals that are still charged after the supply is cut off.
      hazard.consequence: electric shock; burn
      hazard.phases: [maintenance, fault_finding, dismantling]
      hazard.exposed: [maintainer]
      hazard.requirement: Machinery 1.5.1, 1.6.3
      hazard.severity: catastrophic
      hazard.probability: unlikely
      hazard.avoidance: impossible
      hazard.design: Fit discharge resistors that are always connected.
      hazard.safeguard: Shroud the terminals, and show the charge by a lamp.
      hazard.information: >-
        Mark the discharge time on the enclosure. Tell the user to wait, and then to measure before touching.
      hazard.warning: After isolating, wait for the marked discharge time. Measure the voltage before you touch anything.
      hazard.standards: EN 60204-1
    examples:
      - columns: [features, voltage, "-> collects"]
        rows: [[[stored_charge], 50, []], [[stored_charge], 50.1, [1]], [[stored_charge], "-", [2]], [[seals], 400, []]]

  - id: hazard.battery
    title: A battery
    when: {features: "battery, lithium_battery"}
    hit: collect
    into: risks
    then:
      hazard.group: electrical
      hazard.origin: short circuit; overload
      hazard.situation: The battery is shorted, overcharged or damaged, and gives off gas, electrolyte or flame.
      hazard.consequence: burn; chemical burn; fire; explosion
      hazard.phases: [operation, maintenance]
      hazard.exposed: [operator, maintainer]
      hazard.requirement: Machinery 1.5.1, 1.5.6, 1.5.7
      hazard.severity: serious
      hazard.probability: unlikely
      hazard.avoidance: impossible
      hazard.design: >-
        Fix the battery in a vented housing that resists impact, with covered terminals and a fuse close to them.
      hazard.safeguard: Fit a disconnector within easy reach, and control the voltage and temperature of charging.
      hazard.information: >-
        Name the charger and the ventilation. Say what to do with a battery that is hot, swollen or leaking.
      hazard.warning: >-
        Charge only with the stated charger, in a ventilated place and away from flames. Keep metal off the terminals,
        and do not use a hot, swollen or leaking battery.
      hazard.standards: EN 60204-1, EN ISO 19353
    examples:
      - columns: [features, "-> collects"]
        rows: [[[battery], [1]], [[seals], []]]

  - id: hazard.static-discharge
    title: Static electricity
    when: {features: static_charge}
    hit: collect
    into: risks
    columns: [surroundings, "-> hazard.severity", "-> hazard.situation", "-> hazard.consequence"]
    rows:
      - - flammable_fluid, combustible_dust, explosive_material, explosive_atmosphere
        - catastrophic
        - A static spark ignites vapour, dust or explosive material.
        - explosion; fire
      - ["-", minor, "A charge builds up, and passes through a person who touches the part.", shock; a startled movement]
    then:
      hazard.group: electrical
      hazard.origin: electrostatic phenomena
      hazard.phases: [operation, maintenance]
      hazard.exposed: [operator, bystander]
      hazard.requirement: Machinery 1.5.2
      hazard.probability: likely
      hazard.avoidance: impossible
      hazard.design: Use conductive or dissipative belts, hoses and liners, and bond all metal parts to earth.
      hazard.safeguard: Fit discharge brushes or ionisers where the charge arises.
      hazard.information: Mark the earthing points, and give the interval for measuring their resistance.
      hazard.warning: Connect every earthing point before you start, and have the bonding measured at the stated intervals.
      hazard.standards: EN 60204-1, EN 1127-1
    examples:
      - columns: [features, surroundings, "-> collects"]
        rows: [[[static_charge], [], [2]], [[static_charge], [flammable_fluid], [1, 2]], [[seals], [], []]]

  - id: hazard.induced-current
    title: Induced voltages
    when: {features: "strong_magnetic_field, radio_frequency"}
    hit: collect
    into: risks
    then:
      hazard.group: electrical
      hazard.origin: electromagnetic phenomena
      hazard.situation: The field induces a voltage or heat in nearby metal, such as a handrail, a tool or a ring.
      hazard.consequence: burn; shock
      hazard.phases: [setting, operation, maintenance]
      hazard.exposed: [operator, maintainer]
      hazard.requirement: Machinery 1.5.1, 1.5.10
      hazard.severity: moderate
      hazard.probability: unlikely
      hazard.avoidance: impossible
      hazard.design: Lay feed and return conductors together, and leave no closed metal loops in the field.
      hazard.safeguard: Screen the source, and bond the metal parts near it.
      hazard.information: Forbid jewellery and loose metal within the marked zone.
      hazard.warning: Take off rings, watches and other metal before you enter the marked zone.
      hazard.standards: EN 12198-1, EN 60204-1
    examples:
      - columns: [features, "-> collects"]
        rows: [[[strong_magnetic_field], [1]], [[radio_frequency], [1]], [[seals], []]]
