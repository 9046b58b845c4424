format: 1
topic: ped
title: What rules a declared exclusion out
source:
  document: Directive 2014/68/EU
  clause: Article 1(2)
  checked: primary
  note: The article says what each point covers. What that rules out is reasoned from its words.
valid_from: 2016-07-19
when: {ped.claim: given}

# An input that is absent, or a fluid that is not listed, rules nothing out. The item's note states the condition instead.

facts:
  ped.cushion: {label: has a gas cushion, type: flag, show: never}
  ped.is_liquid: {label: the fluid may be a liquid at room temperature, type: flag, show: never}
  ped.beside_liquid: {label: a liquid is among the other fluids, type: flag, show: never}
  ped.wrong_equipment: {label: the exclusion is for other equipment, type: flag, show: never}
  ped.equipment_covered: {label: what the exclusion asks of the equipment, type: text, show: never}
  ped.wrong_fluid: {label: the exclusion is for another fluid, type: flag, show: never}
  ped.fluid_covered: {label: what the exclusion asks of the fluid, type: text, show: never}
  ped.misfit: {label: the exclusion is ruled out, type: flag, show: never}
  ped.tank_height: {label: greatest height of liquid, unit: mm, show: never}
  ped.tank_ps: {label: highest PS that the head of liquid can explain, unit: bar, show: never}

rules:
  - id: ped.cushion
    title: A gas cushion that is stated
    derive: ped.cushion
    formula: first(gas_cushion, false)
    examples: [{given: {exclusion: j}, columns: [gas_cushion, "-> ped.cushion"], rows: [[yes, yes], ["-", no]]}]

  - id: ped.exclusion-equipment
    title: An exclusion that the item's use or kind rules out
    hit: first
    columns: [ped.claim, use, ped.cushion, chamber, kind, "-> ped.wrong_equipment", clause, checked, "-> ped.equipment_covered"]
    rows:
      - - transport
        - extinguisher, breathing_bottle
        - "-"
        - "-"
        - "-"
        - yes
        - Article 1(2)(s) and Article 4(1)(a)(i)
        - secondary
        - Article 4 takes in all portable extinguishers and breathing bottles, and Directive 2010/35/EU leaves them out.
      - ["other_directive, military, ship_or_aircraft", "-", "-", "-", "-", no, "-", "-", none]
      - [aerosol, "breathing_bottle, pressure_cooker, warm_water_boiler", "-", "-", "-", yes, "-", "-",
         &use "It does not cover equipment for this use."]
      - [not(aerosol), not(general), "-", "-", "-", yes, "-", "-", *use]
      - ["water_network, simple_vessel, casing, flexible_casing, heating_system", "-", yes, "-", "-", yes, "-", "-",
         "It does not cover an accumulator or an expansion vessel."]
      - ["simple_vessel, drink_bottle, drink_vessel", "-", "-", given, "-", yes, "-", "-",
         "It does not cover a vessel with several chambers."]
      - ["-", "-", "-", "-", not(given), no, "-", "-", none]
      - ["simple_vessel, aerosol, flexible_casing, drink_bottle, drink_vessel, liquid_tank", "-", "-", "-", not(vessel), yes,
         "-", "-", "It is only for vessels."]
      - [cable_pipe, "-", "-", "-", not(piping), yes, Article 1(2)(m), "-", Point (m) is only for pipes.]
      - [heating_system, "-", "-", "-", "not(vessel, piping)", yes, Article 1(2)(t), "-", Point (t) names only radiators and pipes.]
      - [high_voltage_enclosure, "-", "-", "-", "not(vessel, piping)", yes, Article 1(2)(l), "-", Point (l) is only for the enclosures.]
      - [casing, "-", "-", "-", "piping, fired, safety_accessory", yes, Article 1(2)(j), "-",
         "Point (j) is for casings and machinery. Pressure is a significant design factor of piping, boilers and safety accessories."]
      - [silencer, "-", "-", "-", "fired, safety_accessory", yes, Article 1(2)(p), "-", Point (p) is only for the silencers.]
      - ["water_network, well_control, transport", "-", "-", "-", fired, yes, "-", "-",
         "It does not cover boilers or other fired equipment."]
      - ["-", "-", "-", "-", "-", no, "-", "-", none]
    examples:
      - given: {kind: vessel}
        columns: [exclusion, use, gas_cushion, chamber, "-> ped.wrong_equipment"]
        rows:
          - [s, breathing_bottle, "-", "-", yes]
          - [s, extinguisher, "-", "-", yes]
          - [s, "-", yes, "-", no]
          - [ship, extinguisher, "-", "-", no]
          - [d, extinguisher, "-", "-", no]
          - [d, breathing_bottle, "-", "-", yes]
          - [e, extinguisher, "-", "-", yes]
          - [o, "-", yes, "-", yes]
          - [r, "-", yes, "-", no]
          - [r, "-", "-", jacket, yes]
      - columns: [exclusion, kind, "-> ped.wrong_equipment"]
        rows:
          - [q, "-", no]
          - [q, piping, yes]
          - [u, piping, yes]
          - [m, vessel, yes]
          - [m, piping, no]
          - [t, safety_accessory, yes]
          - [t, vessel, no]
          - [l, fired, yes]
          - [j, piping, yes]
          - [j, pressure_accessory, no]
          - [p, safety_accessory, yes]
          - [b, fired, yes]
          - [a, fired, no]

  - id: ped.is-liquid
    title: A fluid that is not known to be a gas at room temperature
    when: {ped.fluids: given}
    derive: ped.is_liquid
    formula: first(fluid.family, 'liquid') not in ('steam', 'air_or_nitrogen', 'gas')
    examples:
      - given: {exclusion: r, ped.fluids: a; b}
        columns: [fluid, "-> ped.is_liquid"]
        rows: [[water, yes], [beer, yes], [CO2, no]]

  - id: ped.beside-liquid
    title: Whether the chamber holds a liquid beside this fluid
    when: {ped.fluids: given}
    derive: ped.beside_liquid
    highest_of: ped.is_liquid
    per: ped.item
    without_own: true
    examples: [{given: {exclusion: r, ped.fluids: a; b, ped.item: 1, fluid: water}, expect: {ped.beside_liquid: none}}]

  - id: ped.exclusion-fluid
    title: An exclusion that the item's fluid rules out
    hit: first
    columns: [ped.claim, hazard_statements, "-> ped.wrong_fluid", clause, "-> ped.fluid_covered"]
    rows:
      - - water_network
        - "-"
        - >-
          =first(fluid.family, 'water') not in ('water', 'aqueous', 'own_liquid') or first(fluid.antifreeze, false)
          or first(ped.state, 'liquid') == 'gas' or first(ped.group, 2) == 1
        - Article 1(2)(b)
        - Point (b) is only for water, and not for superheated water.
      - - simple_vessel
        - "-"
        - >-
          =first(fluid.family, 'air_or_nitrogen') != 'air_or_nitrogen' or first(fluid.cryogenic, false)
          or first(state, 'gas') == 'liquid' or first(ped.group, 2) == 1
        - Article 1(2)(c)
        - A simple pressure vessel holds only air or nitrogen, as a gas and at no less than -50 °C.
      - - high_voltage_enclosure, cable_pipe
        - "-"
        - =first(fluid.family, 'gas') == 'steam'
        - Article 1(2)(l) and (m)
        - An enclosure for electrical equipment or cables holds no steam.
      - - silencer
        - "-"
        - =first(ped.state, 'gas') == 'liquid' and not given(ped.fluids)
        - Article 1(2)(p)
        - An exhaust or inlet silencer carries a gas.
      - - drink_bottle, drink_vessel
        - not(given)
        - &no_drink >-
          =first(fluid.family, 'water') not in ('water', 'own_liquid')
          and not (first(ped.beside_liquid, false) and (first(fluid.in_drinks, false) or first(fluid.family, 'water') == 'steam'))
        - &drinks Article 1(2)(q) and (r)
        - &only_drinks Points (q) and (r) are only for drinks. A gas that drives one out counts only where the drink is named too.
      - ["drink_bottle, drink_vessel", "H220, H221, H270, H300, H301, H304, H310, H311, H314, H330, H331, H370", yes, *drinks,
         Its hazard statements are not those of a drink.]
      - ["drink_bottle, drink_vessel", "-", *no_drink, *drinks, *only_drinks]
      - - heating_system
        - "-"
        - >-
          =first(ts_max, 0) > 110 or first(ped.state, 'liquid') == 'gas' or not first(fluid.antifreeze, false)
          and (first(fluid.family, 'water') not in ('water', 'aqueous', 'own_liquid') or given(ped.group) and ped.group == 1)
        - Article 1(2)(t) and Article 4(2)
        - Point (t) is only for warm water, up to 110 °C, with or without antifreeze.
      - - liquid_tank
        - "-"
        - >-
          =first(ped.state, 'liquid') == 'gas' and not (first(ped.beside_liquid, false) and not first(ped.is_liquid, true))
          and not (given(fluid.gas_above) and given(ts_max) and ts_max <= fluid.gas_above)
        - Article 1(2)(u)
        - Point (u) is only for liquids whose own vapour is at no more than 0.5 bar at TS.
      - ["-", "-", no, "-", none]
    examples:
      - columns: [exclusion, fluid, ts_max, "-> ped.wrong_fluid"]
        rows:
          - [b, water, 50, no]
          - [b, seawater, 50, no]
          - [b, sewage, 50, no]
          - [b, "-", "-", no]
          - [b, water, 150, yes]
          - [b, diesel, 30, yes]
          - [b, water-glycol, 30, yes]
          - [c, air, 50, no]
          - [c, liquid nitrogen, 20, yes]
          - [c, argon, 20, yes]
          - [l, steam, 150, yes]
          - [l, SF6, 50, no]
          - [p, air, 50, no]
          - [p, hydraulic oil, 50, yes]
          - [q, beer, 20, no]
          - [r, water, 130, no]
          - [r, methanol, 20, yes]
          - [r, CO2, 20, yes]
          - [t, water, 110, no]
          - [t, water, 110.1, yes]
          - [t, water, "-", no]
          - [t, ethylene glycol, 90, no]
          - [t, thermal oil, 40, yes]
          - [t, steam, "-", yes]
          - [u, methanol, 50, no]
          - [u, propane, 50, yes]
          - [u, ammonia, -25, no]
          - [u, ammonia, -24.9, yes]
          - [a, propane, 50, no]
      - given: {fluid: additive X}
        columns: [exclusion, state, group, hazard_statements, "-> ped.wrong_fluid"]
        rows:
          - [b, "-", 1, "-", yes]
          - [t, "-", 1, "-", yes]
          - [c, gas, 2, "-", no]
          - [c, gas, 1, "-", yes]
          - [c, liquid, 2, "-", yes]
          - [r, "-", "-", H226, no]
          - [r, "-", "-", H301, yes]
      - given: {ped.beside_liquid: yes, ped.fluids: a; b, ts_max: 40}
        columns: [exclusion, fluid, "-> ped.wrong_fluid"]
        rows: [[r, CO2, no], [r, propane, yes], [u, nitrogen, no]]

  - id: ped.exclusion-misfit
    title: An exclusion that the item's own data rule out
    hit: first
    columns: [ped.wrong_equipment, ped.wrong_fluid, "-> ped.misfit"]
    rows:
      - [yes, "-", yes]
      - ["-", yes, yes]
      - ["-", "-", "=ped.special_use and ped.claim not in ('other_directive', 'military', 'ship_or_aircraft')"]
    examples:
      - given: {kind: vessel, fluid: air, ped.special_use: unknown}
        columns: [exclusion, "-> ped.misfit"]
        rows: [[s, unknown], [ship, no]]
      - given: {ts_max: 50}
        columns: [exclusion, kind, fluid, "-> ped.misfit"]
        rows: [[b, piping, water, no], [b, piping, methanol, yes], [t, fired, water, yes], [b, "-", "-", no]]

  - id: ped.tank-height
    title: How high the liquid in a tank can stand
    source:
      clause: Article 1(2)(u)
      checked: unverified
      note: The directive has no such figures. They are those of a cylinder about ten diameters tall, and a given height stands.
    when: {ped.claim: liquid_tank}
    hit: first
    columns: [height, volume, "-> ped.tank_height"]
    rows:
      - [given, "-", =height]
      - ["-", "<= 100", 2500]
      - ["-", "<= 1000", 5000]
      - ["-", "<= 10000", 11000]
      - ["-", "<= 100000", 24000]
      - ["-", "-", 50000]
    examples:
      - given: {exclusion: u}
        columns: [height, volume, "-> ped.tank_height"]
        rows:
          - [30 m, 1000, 30000]
          - ["-", 100, 2500]
          - ["-", 100.1, 5000]
          - ["-", 1000, 5000]
          - ["-", 1001, 11000]
          - ["-", 10000, 11000]
          - ["-", 10001, 24000]
          - ["-", 100000, 24000]
          - ["-", 100001, 50000]

  - id: ped.tank-ps
    title: The pressure at the bottom of a tank with 0.5 bar of gas above its liquid
    source:
      clause: Article 1(2)(u)
      checked: unverified
      note: 0.2 bar for each metre is the head of a liquid twice as dense as water. It is a generous choice, not the directive's.
    when: {ped.claim: liquid_tank}
    derive: ped.tank_ps
    formula: 0.5 + 0.2 * ped.tank_height / 1000
    examples: [{given: {exclusion: u, height: 10 m}, expect: {ped.tank_ps: 2.5}}]
