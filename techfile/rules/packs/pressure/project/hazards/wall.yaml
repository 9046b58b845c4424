# The rules go by ped.whole, the category before exclusions: an air receiver that another directive covers bursts all the
# same. Most start at category I or II, so that a small item gets few rows.
format: 1
topic: risks
title: Hazards of pressure, to the wall that holds it
source:
  document: Directive 2014/68/EU
  checked: primary
  note: The directive names the hazards. The situations, ratings, measures and the categories that raise them are model-labelled proposals.

vocabulary:
  energies:
    pressure_cycles: is put under pressure and relieved often, or sees a pulsating pressure
  substances:
    abrasive_fluid: holds a fluid under pressure that carries solids or droplets at speed

facts:
  part.holds_air: {label: it holds air, type: flag, show: never}
  part.stated_ps: {label: PS, unit: bar, show: never}
  hazard.coldest: {label: lowest stated temperature, unit: C, show: never}

rules:
  - id: hazard.burst
    title: Bursting
    source: {clause: "Annex I, 2.2"}
    when: {ps: "> 0.5"}
    hit: collect
    into: risks
    columns: [ped.state, ped.category, ped.whole, "-> hazard.severity"]
    rows:
      - [gas, ">= II", "-", catastrophic]
      - [gas, excluded, ">= II", catastrophic]
      - ["-", "-", ">= I", serious]
      # No row holds for every item, so one whose size or fluid is missing is to be confirmed, and not rated low.
      - [gas, "-", "<= SEP", serious]
      - [liquid, "-", "<= SEP", moderate]
      - [not(given), "-", "<= SEP", serious]
    then:
      <<: &pressure
        hazard.group: mechanical
        hazard.origin: high pressure
        hazard.consequence: impact of flying parts; injury by the escaping fluid
        hazard.phases: [operation]
        hazard.exposed: [operator, bystander]
      hazard.situation: A pressure-bearing wall or weld bursts, because it is flawed, or too weak for its load and temperature.
      hazard.requirement: PED 2.2, 3.1.2; Machinery 1.3.2
      hazard.probability: unlikely
      hazard.design: Size the walls for PS at TS and for the weight of the contents. Have welds made by qualified people, and examined.
      hazard.safeguard: Make a proof test before first use. Keep people who are not needed out of the area.
      hazard.information: Mark PS and TS. Forbid welding or drilling on the wall, and use after a dent or a bulge.
      hazard.warning: >-
        Keep within the marked PS and TS. Never weld or drill the wall, and take the equipment out of service if it is
        dented or bulged.
      hazard.standards: EN 13445-3, EN 13480-3
    examples:
      - given: {kind: vessel, fluid: air, volume: 50}
        columns: [ps, "-> collects"]
        rows: [[0.5, []], [0.501, [4]], [2, [3]], [10, [1, 3]]]
      - given: {kind: piping, ps: 10, dn: 20, ts_max: 20}
        columns: [fluid, "-> collects"]
        rows: [[water, [5]], ["-", [6]]]
      - {given: {kind: vessel, ps: 10}, expect: {collects: []}}
      - given: {ps: 10, ped.state: gas, ped.category: excluded}
        columns: [ped.whole, "-> collects"]
        rows: [[I, [3]], [II, [2, 3]]]

  - id: part.holds-air
    title: Whether the fluid is air, which leaves water behind when it is compressed
    source: {clause: "Annex I, 2.5"}
    derive: part.holds_air
    formula: part.holds_thin_gas and not given(fluid.cas)  # of the two, only nitrogen has a CAS number
    examples: [{columns: [fluid, "-> part.holds_air"], rows: [[air, yes], [nitrogen, no], [steam, no], ["-", no]]}]

  - id: hazard.wall-thinning
    title: Corrosion and wear
    source: {clause: "Annex I, 2.6 and 2.7"}
    hit: collect
    into: risks
    columns:
      [kind, ped.whole, ped.state, part.holds_air, features, surroundings, "-> hazard.severity",
       "-> hazard.probability"]
    rows:
      - [&walls "vessel, piping, fired, pressure_accessory", ">= II", gas, yes, "-", "-", catastrophic, likely]
      - [*walls, ">= II", gas, "-", &attacking "harmful_liquid, abrasive_fluid", "-", catastrophic, likely]
      - [*walls, ">= II", gas, "-", "-", corrosive_environment, catastrophic, likely]
      - [*walls, ">= II", gas, "-", "-", "-", catastrophic, unlikely]
      - [*walls, ">= I", "-", "-", *attacking, "-", serious, likely]
      - [*walls, ">= I", "-", "-", "-", corrosive_environment, serious, likely]
      - [*walls, ">= I", "-", "-", "-", "-", serious, unlikely]
      - ["-", "-", "-", "-", abrasive_fluid, "-", moderate, likely]
    then:
      <<: *pressure
      hazard.phases: [operation, maintenance]
      hazard.situation: Corrosion or erosion thins the wall over the years, from inside or under its insulation, until it gives way.
      hazard.requirement: PED 2.6, 2.7, 4.1; Machinery 1.3.2
      hazard.design: Choose a material that resists the fluid and its condensate. Add an allowance for the whole life, and avoid crevices.
      hazard.safeguard: Coat or line the wall, keep water out of the insulation, and make the parts that wear most replaceable.
      hazard.information: State the corrosion allowance, the least thickness, where and how often to measure it, and the fluids allowed.
      hazard.warning: >-
        Use only the permitted fluids. Have the wall measured at the stated intervals, and take it out of service at the
        least thickness.
      hazard.standards: EN 13445-3, EN 13480-3
    examples:
      - given: {kind: vessel, ped.state: gas}
        columns: [ped.whole, fluid, features, surroundings, "-> collects"]
        rows:
          - [SEP, air, [harmful_liquid], [corrosive_environment], []]
          - [SEP, air, [abrasive_fluid], [], [8]]
          - [I, air, [harmful_liquid], [corrosive_environment], [5, 6, 7]]
          - [I, air, [], [], [7]]
          - [II, steam, [], [], [4, 7]]
          - [II, air, [harmful_liquid], [corrosive_environment], [1, 2, 3, 4, 5, 6, 7]]

  - id: hazard.pressure-fatigue
    title: Fatigue of the wall
    source: {clause: "Annex I, 2.2.3(b) and 6(d)"}
    hit: collect
    into: risks
    columns: [kind, ped.whole, ped.state, features, "-> hazard.severity", "-> hazard.probability"]
    rows:
      - [*walls, ">= II", gas, &cycled "pressure_cycles, compressor, quick_closure, vibrating", catastrophic, likely]
      - [*walls, ">= I", "-", *cycled, serious, likely]
      - [*walls, ">= II", gas, "-", catastrophic, unlikely]
      - [*walls, ">= II", "-", "-", serious, unlikely]
      - ["-", "-", "-", pressure_cycles, moderate, likely]
    then:
      <<: *pressure
      hazard.phases: [operation, maintenance]
      hazard.situation: Cycles of pressure or temperature, or vibration, grow a crack at a weld or a nozzle until the wall breaks below PS.
      hazard.requirement: PED 2.2.1, 2.2.3; Machinery 1.3.2
      hazard.design: Count the cycles of the whole life, and design for them with smooth transitions and fully penetrated welds.
      hazard.safeguard: Damp pulsation, keep vibrating machines off the wall, and fit a cycle counter.
      hazard.information: State the number and range of cycles allowed, where to look for cracks, and when the life ends.
      hazard.warning: >-
        Record the pressure cycles, and have the welds examined for cracks. Take the equipment out of service when its
        stated life ends.
      hazard.standards: EN 13445-3, EN 13480-3
    examples:
      - given: {kind: vessel, ped.state: gas}
        columns: [ped.whole, features, "-> collects"]
        rows:
          [[SEP, [pressure_cycles], [5]], [I, [], []], [I, [compressor], [2]], [II, [], [3, 4]], [II, [vibrating], [1, 2, 3, 4]]]

  - id: estimate.coldest
    title: The lowest temperature that is stated, so that an absent one is not asked for
    source: {clause: "Annex I, 7.5"}
    derive: hazard.coldest
    formula: min(first(ts_max, none), first(lowest_temperature, none))
    examples:
      - columns: [ts_max, lowest_temperature, "-> hazard.coldest"]
        rows: [[50, -10, -10], [-40, "-", -40], ["-", "-", none]]

  - id: hazard.brittle-fracture
    title: Brittle fracture
    source: {clause: "Annex I, 4.1(a) and 7.5"}
    when: {kind: *walls}
    hit: collect
    into: risks
    # Below 20 °C, an impact test at room temperature no longer shows that the steel is tough.
    columns: [ped.whole, ped.state, hazard.coldest, features, surroundings, "-> hazard.severity", "-> hazard.probability"]
    rows:
      - [">= II", gas, "< 20", "-", "-", catastrophic, unlikely]
      - [">= II", gas, "-", cold_surface, "-", catastrophic, unlikely]
      - [">= II", gas, "-", "-", &frost "cold_environment, outdoors", catastrophic, unlikely]
      - [">= I", "-", "< 20", "-", "-", serious, unlikely]
      - [">= I", "-", "-", cold_surface, "-", serious, unlikely]
      - [">= I", "-", "-", "-", *frost, serious, unlikely]
      - [">= II", gas, "-", "-", "-", catastrophic, remote]
    then:
      <<: *pressure
      hazard.situation: The wall is under pressure while weather, the fluid or expanding gas has chilled it, and shatters without leaking first.
      hazard.requirement: PED 4.1, 7.5; Machinery 1.3.2
      hazard.design: Use a material that is tough at the lowest temperature. For steel, as a rule, 14 % elongation and 27 J at 20 °C or at that temperature if lower.
      hazard.safeguard: Limit the rate of blow-down, and keep the pressure off until the wall is warm enough.
      hazard.information: Mark the lowest allowable temperature, and say that it holds for start-up and pressure tests too.
      hazard.warning: >-
        Do not put the equipment under pressure while it is colder than its marked lowest temperature, even for a test.
      hazard.standards: EN 13445-2, EN 13480-2
    examples:
      - given: {kind: vessel, ped.state: gas}
        columns: [ped.whole, ts_max, features, surroundings, "-> collects"]
        rows:
          - [SEP, 19.9, [cold_surface], [outdoors], []]
          - [I, 20, [], [], []]
          - [I, 19.9, [cold_surface], [outdoors], [4, 5, 6]]
          - [II, 20, [], [], [7]]
          - [II, 19.9, [cold_surface], [cold_environment], [1, 2, 3, 4, 5, 6, 7]]

  - id: part.stated-ps
    title: PS where it is stated, so that an absent one raises no vacuum
    source: {clause: "Annex I, 2.2.1"}
    derive: part.stated_ps
    formula: first(ps, none)
    examples: [{columns: [ps, "-> part.stated_ps"], rows: [[-0.5, -0.5], ["-", none]]}]

  - id: hazard.vacuum-collapse
    title: Collapse under vacuum
    source: {clause: "Annex I, 2.2.1 and 2.5"}
    hit: collect
    into: risks
    columns: [features, part.stated_ps, kind, fluid.family, ped.state, ped.whole, "-> hazard.severity", "-> hazard.probability"]
    rows:
      - ["-", "< 0", *walls, "-", "-", "-", serious, likely]
      - ["-", given, "vessel, fired", "water, steam", gas, ">= III", serious, unlikely]
      - ["-", "[0..0.5]", vessel, "-", "-", "-", moderate, unlikely]  # a tank, whose wall is thin
      - [vacuum, "-", "-", "-", "-", "-", serious, unlikely]
    then:
      <<: *pressure
      hazard.origin: vacuum
      hazard.situation: Suction, draining or condensing vapour leaves a vacuum inside, and the wall buckles inwards.
      hazard.consequence: impact; release of the contents
      hazard.phases: [operation, maintenance]
      hazard.requirement: PED 2.2.1, 2.2.3, 2.5
      hazard.design: Design the wall against buckling under a full vacuum.
      hazard.safeguard: Where it cannot take one, fit a vacuum breaker or an open vent for the fastest draining or cooling.
      hazard.information: Mark the lowest allowable pressure. Tell the user to open the vent before draining or cooling.
      hazard.warning: Open the vent before you drain the equipment or let it cool. Keep above the marked lowest pressure.
      hazard.standards: EN 13445-3, EN 13480-3
    examples:
      - given: {kind: vessel, fluid: air, volume: 100}
        columns: [ps, "-> collects"]
        rows: [[-0.01, [1]], [0, [3]], [0.5, [3]], [0.501, []]]
      - given: {kind: vessel, fluid: steam, ts_max: 200, ps: 10}
        columns: [volume, "-> collects"]
        rows: [[100, []], [101, [2]]]
      - {given: {features: [vacuum]}, expect: {collects: [4]}}

  - id: hazard.hidden-damage
    title: A wall that cannot be examined
    source: {clause: "Annex I, 2.4"}
    when: {kind: "vessel, fired", ped.whole: ">= II"}
    hit: collect
    into: risks
    columns: [ped.state, "-> hazard.severity"]
    rows: [[gas, catastrophic], ["-", serious]]
    then:
      <<: *pressure
      hazard.phases: [operation, maintenance]
      hazard.situation: The inside or a weld cannot be reached for inspection, so a damaged vessel is passed and stays in service.
      hazard.requirement: PED 2.4, 3.4; Machinery 1.6.1
      hazard.probability: unlikely
      hazard.design: Provide openings through which the whole inside can be seen, and keep welds clear of supports.
      hazard.safeguard: Make insulation removable at the welds. Where there can be no opening, provide points for testing from outside.
      hazard.information: Give the method, places and intervals of inspection. Say that national rules may ask for more.
      hazard.warning: Have the inside and the welds inspected at the stated intervals, and as national rules demand.
      hazard.standards: EN 13445-5
    examples:
      - given: {ped.state: gas}
        columns: &by_kind [kind, ped.whole, "-> collects"]
        rows: [[vessel, I, []], [vessel, II, [1, 2]], [piping, II, []]]

  - id: hazard.external-fire
    title: A fire outside
    source: {clause: "Annex I, 2.12"}
    when: {kind: "vessel, piping, fired"}
    hit: collect
    into: risks
    columns: [ped.whole, ped.group, ped.state, kind, surroundings, "-> hazard.probability"]
    rows:
      - [">= I", 1, "-", "-", "-", unlikely]
      - [">= II", "-", "-", "-", "flammable_fluid, combustible_material", unlikely]
      - [">= II", "-", gas, "vessel, fired", "-", remote]
    then:
      <<: *pressure
      hazard.group: thermal
      hazard.origin: explosion
      hazard.situation: A fire nearby weakens the wall and raises the pressure, until the equipment bursts.
      hazard.consequence: blast; impact of flying parts; spread of the fire
      hazard.requirement: PED 2.12
      hazard.severity: catastrophic
      hazard.avoidance: possible
      hazard.design: Keep the contents small, and site the equipment where nothing that burns can gather beside or under it.
      hazard.safeguard: Size the relief for a fire, or provide blow-down, fire insulation or a water spray.
      hazard.information: Say whether the design allows for a fire, what must be kept away, and to clear the area if one starts.
      hazard.warning: >-
        Keep anything that burns away from the equipment. If a fire starts nearby, clear the area and warn the fire
        service of the pressure.
      hazard.standards: EN 764-7
    examples:
      - given: {kind: vessel, ped.state: gas, surroundings: [combustible_material]}
        columns: [ped.whole, ped.group, "-> collects"]
        rows: [[SEP, 1, []], [I, 1, [1]], [I, 2, []], [II, 2, [2, 3]]]

  - id: hazard.fired-overheating
    title: Overheating of heated equipment
    source: {clause: "Annex I, 5"}
    when: {kind: fired, ps: "> 0.5"}
    hit: collect
    into: risks
    columns: [ped.whole, "-> hazard.severity"]
    rows: [[">= II", catastrophic], ["-", serious]]
    then:
      <<: *pressure
      hazard.group: thermal
      hazard.origin: explosion
      hazard.phases: [operation, maintenance]
      hazard.situation: Heating goes on with too little fluid or flow, or through a layer of deposits, and the overheated wall tears open.
      hazard.consequence: blast; scald; impact of flying parts
      hazard.requirement: PED 2.11.3, 5
      hazard.probability: likely
      hazard.residual_probability: remote
      hazard.design: Keep the heat flux low and the heated walls covered. Let residual heat escape without power, and provide for sampling and blow-down.
      hazard.safeguard: Fit limiters for level, flow and temperature that are independent of the control, and lock the heating out.
      hazard.information: Give the fluid's quality, and the intervals for descaling and for testing the limiters. Forbid refilling when it has run dry and is hot.
      hazard.safety_function: Cut off the heating on low level, low flow or high temperature.
      hazard.warning: >-
        Check the level and test the limiters at the stated intervals. If it has run dry, shut off the heat and do not
        refill until it is cold.
      hazard.standards: EN 12953-1, EN 12952-1
    examples:
      - given: {kind: fired}
        columns: [ps, ped.whole, "-> collects"]
        rows: [[0.5, outside, []], [0.501, SEP, [2]], [5, I, [2]], [5, II, [1, 2]]]

  - id: hazard.piping-loads
    title: Expansion and support of piping
    source: {clause: "Annex I, 6(a)"}
    when: {kind: piping, ped.whole: ">= I"}
    hit: collect
    into: risks
    columns: [ped.whole, ped.state, "-> hazard.severity"]
    rows: [[">= II", gas, catastrophic], ["-", "-", serious]]
    then:
      <<: *pressure
      hazard.situation: Restrained expansion, a missing support or a forced fit overloads a flange, a bellows or a nozzle, and it breaks.
      hazard.consequence: injury by the escaping fluid; impact of the whipping or falling pipe
      hazard.phases: [installation, operation]
      hazard.requirement: PED 2.2.1, 6
      hazard.probability: unlikely
      hazard.design: Route the pipe so that it can expand. Calculate it hot, cold and full of test water, with the loads on the nozzles.
      hazard.safeguard: Fit anchors and guides for those loads, ties on bellows, and barriers where vehicles pass.
      hazard.information: Give the supports' places and settings, and the route of buried pipe. Forbid pulling flanges into line, and hanging loads on the pipe.
      hazard.warning: Do not pull flanges into line, move supports, climb on the pipe or hang loads from it.
      hazard.standards: EN 13480-3
    examples:
      - given: {ped.state: gas}
        columns: *by_kind
        rows: [[piping, SEP, []], [piping, I, [2]], [piping, II, [1, 2]], [vessel, II, []]]

  - id: hazard.water-hammer
    title: Water hammer
    source: {clause: "Annex I, 2.5 and 6(b)"}
    when: {kind: piping}
    hit: collect
    into: risks
    columns: [ped.whole, ped.state, fluid.family, features, "-> hazard.severity", "-> hazard.probability"]
    rows:
      - [">= I", gas, "water, steam", "-", catastrophic, likely]
      - [">= I", liquid, "-", "-", serious, unlikely]
      - [">= SEP", liquid, "-", pump, moderate, unlikely]
    then:
      <<: *pressure
      hazard.situation: A valve shuts fast, a pump trips or steam meets condensate, and the surge breaks a fitting or throws the pipe off its supports.
      hazard.requirement: PED 2.2.3, 2.5, 6
      hazard.design: Keep the flow slow, and design for the surge. Lay vapour lines with a fall, and drain each low point.
      hazard.safeguard: Fit slow-closing valves or a surge vessel, and on steam lines traps and a warm-up bypass.
      hazard.information: Give the closing times and the order of filling or warming up. Tell the user to shut down if the pipe bangs.
      hazard.warning: Open and close valves slowly, and drain and warm a steam line before use. Shut down if the pipe bangs.
      hazard.standards: EN 13480-3
    examples:
      - given: {kind: piping, features: [pump]}
        columns: [ped.whole, ped.state, fluid, "-> collects"]
        rows:
          [[SEP, gas, steam, []], [I, gas, steam, [1]], [I, gas, air, []], [outside, liquid, water, []],
           [SEP, liquid, water, [3]], [I, liquid, water, [2, 3]]]

  - id: hazard.pressure-test
    title: The pressure test
    source: {clause: "Annex I, 3.2.2 and 7.4"}
    when: {ps: given, ped.whole: ">= I"}
    hit: collect
    into: risks
    then:
      <<: *pressure
      hazard.situation: A wall, a blank or a plug lets go in the pressure test, with people beside it and perhaps air inside.
      hazard.phases: [installation, maintenance]
      hazard.exposed: [installer, maintainer, bystander]
      hazard.requirement: PED 2.5, 3.2.2, 7.4
      hazard.severity: serious
      hazard.probability: unlikely
      hazard.exposure: seldom
      hazard.design: Test with a liquid, vented at the top, and design blanks and supports for the test. Test with gas only after examining the joints.
      hazard.safeguard: Close off the area, raise the pressure in steps from behind a shield, and fit a relief valve to the test pump.
      hazard.information: Give the test pressure, fluid and temperature. Tell testers to lower the pressure before they go near.
      hazard.warning: Vent all air before a hydraulic test, and clear the area. Lower the pressure before you go near.
      hazard.standards: EN 13445-5, EN 13480-5
    examples:
      - given: {ps: 10}
        columns: [ped.whole, "-> collects"]
        rows: [[SEP, []], [I, [1]]]
