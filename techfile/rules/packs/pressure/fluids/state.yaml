format: 1
topic: ped
title: Whether the fluid counts as a gas or as a liquid
source: {document: Directive 2014/68/EU, clause: Article 4(1)(a), checked: primary}
valid_from: 2016-07-19

# A gas is the same fluid, and counts as a gas, under a name such as "liquid xenon".
spellings:
  fluid:
    prefixes: [liquid, liquefied, liquified, refrigerated, cryogenic, flüssiges, flüssiger, verflüssigtes, nestemäinen, nesteytetty]
    suffixes: [liquid, liquefied, refrigerated, flüssig, verflüssigt]

facts:
  ped.fluid_state: {label: state by vapour pressure, values: [liquid, gas], reason: true, show: never}
  ped.gas_by_codes: {label: a gas by its hazard statements, type: flag, show: never}
  ped.state_disputed: {label: state contradicted, type: flag, show: never}
  ped.if_gas: {label: category as a gas, values: &categories [outside, excluded, SEP, I, II, III, IV], show: never}
  ped.if_liquid: {label: category as a liquid, values: *categories, show: never}
  ped.trade_category: {label: category with water's line at 110 °C, values: *categories, show: never}

rules:
  - id: ped.vapour-pressure
    title: Gases, liquefied or not, and liquids whose vapour pressure at TS is above 1.513 bar absolute
    source:
      checked: secondary
      note: The 20 °C is from Regulation 1272/2008, Annex I, 1.0, where a gas is wholly gaseous at that temperature.
    when: {fluid.family: given, ped.gas_by_codes: no}
    hit: first
    columns: [fluid.family, fluid.gas_above, fluid.gas_above_max, ts_max, "-> ped.fluid_state", why]
    rows:
      - [steam, "-", "-", "-", gas, Steam is a gas.]
      - ["gas, air_or_nitrogen", "-", "-", "-", gas, The fluid is a gas.]
      - [own_liquid, "<= 20", "-", "-", gas, "The fluid is a gas at room temperature, and counts as one when liquefied."]
      - [own_liquid, not(given), "-", "-", liquid, Your fluid file gives it as a liquid.]
      - ["-", not(given), "-", "-", none, "-"]
      - ["-", "-", "-", "> fluid.gas_above_max", gas, "At TS {ts_max} the fluid counts as a gas (above {fluid.gas_above_max})."]
      - ["-", "-", given, "> fluid.gas_above", =ask(state), "-"]
      - ["-", "-", "-", "> fluid.gas_above", gas, "At TS {ts_max} the fluid counts as a gas (above {fluid.gas_above})."]
      - ["-", "-", "-", "-", liquid, "At TS {ts_max} the fluid is a liquid (up to {fluid.gas_above})."]
    examples:
      - columns: [fluid, ts_max, "-> ped.fluid_state"]
        rows:
          - [water, 111.6, liquid]
          - [water, 111.61, gas]
          - [water, "-", unknown]
          - [steam, 100, gas]
          - [nitrogen, "-", gas]
          - [nitrogen, -196, gas]
          - [propane, -42, gas]
          - [additive X, 20, none]
      - {given: {fluid.family: own_liquid, fluid.statements: none, fluid.gas_above: none}, expect: {ped.fluid_state: liquid}}
      - given: {fluid.family: liquid, fluid.gas_above: 170, fluid.gas_above_max: 400}
        columns: [ts_max, "-> ped.fluid_state"]
        rows: [[170, liquid], [170.1, unknown], [400, unknown], [400.1, gas]]
      - given: {fluid.family: own_liquid, fluid.statements: none, fluid.gas_above_max: none, ts_max: -40}
        columns: [fluid.gas_above, "-> ped.fluid_state"]
        rows: [[20, gas], [20.1, liquid]]
      - {given: {fluid.family: liquid, fluid.gas_above: none, ts_max: 20}, expect: {ped.fluid_state: none}}
      - {given: {fluid.family: gas, fluid.gas_above: none, ts_max: -50}, expect: {ped.fluid_state: gas}}

  - id: ped.gas-statements
    title: Hazard statements that only a gas can have
    source: {checked: secondary}
    when: {ped.gas_by_codes: yes}
    why: Its hazard statements are those of a gas.
    then: {ped.fluid_state: gas}
    examples:
      - columns: [hazard_statements, "-> ped.fluid_state"]
        rows: [[H280, gas], [H225, none]]

  - id: ped.gas-codes
    title: The hazard statements of a gas, given for a fluid that techfile does not list
    source: {checked: secondary}
    hit: first
    columns: [fluid, fluid.family, fluid.statements, hazard_statements, "-> ped.gas_by_codes"]
    rows:
      - [given, not(given), &gas_codes "H220, H221, H230, H231, H232, H270, H280, H281", "-", yes]
      - ["-", not(given), "-", not(given), no]
      - ["-", not(given), "-", *gas_codes, yes]
      - ["-", not(given), "-", "-", no]
      - ["-", own_liquid, *gas_codes, "-", yes]
      - ["-", "-", "-", not(given), no]
      - ["-", own_liquid, "-", *gas_codes, yes]
      - ["-", "-", "-", "-", no]
    examples:
      - given: {fluid: additive X}
        columns: [fluid.family, fluid.statements, hazard_statements, "-> ped.gas_by_codes"]
        rows: [[none, H280, "-", yes], [none, H225, "-", no], [own_liquid, none, H220, yes], [own_liquid, none, H225, no]]
      - columns: [fluid.family, fluid.statements, hazard_statements, "-> ped.gas_by_codes"]
        rows: [[none, none, H281, yes], [none, none, "-", no], [own_liquid, H280, "-", yes], [own_liquid, H225, "-", no]]

  - id: ped.state-disputed
    title: The stated state against the fluid's
    when: {state: given, ped.fluid_state: given}
    derive: ped.state_disputed
    formula: state != ped.fluid_state
    examples:
      - columns: [fluid, ts_max, state, "-> ped.state_disputed"]
        rows:
          - [water, 150, liquid, yes]
          - [water, 150, gas, no]
          - [water, 150, "-", none]

  - id: ped.if-gas
    title: The category as a gas
    when: {ped.state_disputed: yes}
    derive: ped.if_gas
    formula: most(ped.own_category)
    supposing: {ped.state: gas}
    examples:
      - given: {kind: vessel, fluid: water, ts_max: 150, state: liquid, ps: 10, volume: 50}
        expect: {ped.if_gas: II, ped.if_liquid: SEP}

  - id: ped.if-liquid
    title: The category as a liquid
    when: {ped.state_disputed: yes}
    derive: ped.if_liquid
    formula: most(ped.own_category)
    supposing: {ped.state: liquid}
    examples:
      - given: {kind: piping, fluid: water, ts_max: 150, state: liquid, group: 1, ps: 600, dn: 50}
        expect: {ped.if_gas: II, ped.if_liquid: III}

  - id: ped.state
    title: The state that is used
    hit: first
    columns: [ped.if_liquid, ped.state_disputed, ped.fluid_state, state, fluid, fluid.gas_above, "-> ped.state", why]
    rows:
      - ["> ped.if_gas", yes, "-", "-", "-", "-", liquid, "The stated state differs, and liquid is the stricter."]
      - ["-", yes, "-", "-", "-", "-", gas, "The stated state differs, and gas is the stricter."]
      - ["-", "-", given, "-", "-", "-", =ped.fluid_state, "-"]
      - ["-", "-", "-", given, "-", "-", =state, "The fluid is a {state}, as stated."]
      - ["-", "-", "-", "-", not(given), "-", "=ask(fluid, state)", "-"]
      - ["-", "-", "-", "-", "-", given, =ped.fluid_state, "-"]
      - ["-", "-", "-", "-", "-", "-", =state, "-"]
    examples:
      - given: {kind: piping, group: 1, dn: 50}
        columns: [fluid, ts_max, state, ps, "-> ped.state"]
        rows:
          - [water, 150, liquid, 500, gas]
          - [water, 150, liquid, 501, liquid]
          - [water, 50, gas, 10, gas]
          - [water, 50, "-", 10, liquid]
          - [water, "-", liquid, 10, liquid]
          - [water, "-", "-", 10, unknown]
          - [additive X, 50, gas, 10, gas]
          - [additive X, 50, "-", 10, unknown]
          - ["-", 50, "-", 10, unknown]

  - id: ped.state-contradicted
    title: The stated state agrees with the fluid
    when: {ped.state_disputed: yes}
    note: >-
      The state is given as {state}, but the fluid counts as a {ped.fluid_state} here. As a gas the category is
      {ped.if_gas}, and as a liquid {ped.if_liquid}: the stricter stands.
    examples:
      - {given: {fluid: water, ts_max: 150, state: liquid}, expect: {verdict: note}}
      - {given: {fluid: water, ts_max: 90, state: liquid}, expect: {verdict: none}}

  - id: ped.state-unconfirmed
    title: A stated liquid can be confirmed only with TS
    when: {state: liquid, ped.fluid_state: not(given), ts_max: not(given), fluid.gas_above: given}
    note: The fluid is taken as a liquid, as stated. That holds only for TS up to {fluid.gas_above}. Give ts_max to confirm it.
    examples:
      - {given: {fluid: water, state: liquid}, expect: {verdict: note}}
      - {given: {fluid: water, state: liquid, ts_max: 20}, expect: {verdict: none}}

  - id: ped.liquefied-gas
    title: A gas that is kept liquid by cold
    when: {ped.fluid_state: gas, ts_max: "<= fluid.gas_above", fluid.family: "gas, air_or_nitrogen, own_liquid"}
    note: >-
      Article 4 names liquefied gases with the gases, so the tables for gases apply at any TS. Another reading takes it
      as a liquid, because at TS {ts_max} its vapour pressure is low. Do not rely on that without a notified body.
    examples:
      - columns: [fluid, ts_max, "-> verdict"]
        rows: [[nitrogen, -192.2, note], [nitrogen, -192.1, none], [water, 20, none]]

  - id: ped.stated-liquid
    title: A liquid that techfile does not know
    when: {ped.state: liquid, fluid.gas_above: not(given), ped.category: ">= SEP"}
    assume: >-
      A fluid that is stated to be a liquid is no liquefied or refrigerated gas, and its vapour pressure at TS is at most
      0.5 bar above atmospheric pressure. Otherwise give the state as gas.
    examples:
      - given: {kind: piping, ps: 10, dn: 50, ts_max: 20, group: 2}
        columns: [fluid, state, "-> verdict"]
        rows: [[additive X, liquid, assume], [additive X, gas, none], [water, liquid, none]]

  - id: ped.stated-liquid-in-range
    title: A liquid of varying make-up, at a TS where some such products count as a gas
    when: {ped.state: liquid, fluid.gas_above: given, ts_max: given, ped.fluid_state: not(given), ped.category: ">= SEP"}
    assume: >-
      A product that is stated to be a liquid has a vapour pressure at TS of at most 0.5 bar above atmospheric pressure,
      although others of its name have more.
    examples:
      - given: {kind: piping, ps: 10, dn: 50, group: 1, state: liquid, fluid.family: liquid, fluid.gas_above: 170, fluid.gas_above_max: 400}
        columns: [ts_max, "-> verdict"]
        rows: [[170, none], [170.1, assume], [400.1, none]]

  - id: ped.trade-category
    title: Water between 110 and 111.6 °C, taken as a gas
    source: {checked: secondary, note: "The line at 110 °C is trade practice, not the directive's."}
    when: {fluid.family: water, ts_max: "> 110", ped.state: liquid}
    derive: ped.trade_category
    formula: most(ped.own_category)
    supposing: {ped.state: gas}
    examples:
      - given: {kind: vessel, fluid: water, ps: 10, volume: 50}
        columns: [ts_max, "-> ped.trade_category"]
        rows: [[110, none], [110.01, II], [111.6, II], [111.7, none]]

  - id: ped.trade-reading
    title: The other reading of water just above 110 °C
    source: {checked: secondary}
    when: {ped.trade_category: given}
    note: >-
      At TS {ts_max} water is still a liquid by its vapour pressure. Much of the trade counts it as a gas above 110 °C,
      which would give the category {ped.trade_category}.
    examples:
      - {given: {kind: vessel, fluid: water, ps: 10, volume: 50, ts_max: 111}, expect: {verdict: note}}
      - {given: {kind: vessel, fluid: water, ps: 10, volume: 50, ts_max: 110}, expect: {verdict: none}}
