format: 1
topic: ped
title: Which tables of Annex II apply
source: {document: Directive 2014/68/EU, checked: primary}
valid_from: 2016-07-19

facts:
  ped.basis: {label: basis of classification, values: [volume, nominal_size, both], show: never}
  ped.raises_steam: {label: raises steam or superheated water, type: flag, show: never}
  ped.listed_family:
    label: fluid family by the fluid table
    values: [water, steam, air_or_nitrogen, gas, liquid, aqueous, own_liquid]
    show: never
  ped.volume_table: {label: table by volume, values: &tables [1, 2, 3, 4, 5, 6, 7, 8, 9], show: never}
  ped.dn_table: {label: table by nominal size, values: *tables, show: never}

rules:
  - id: ped.basis
    title: Vessels go by volume, piping by nominal size, and pressure accessories by either
    source: {clause: "Article 4(1); Annex II, point 3"}
    hit: first
    columns: [kind, volume, dn, "-> ped.basis"]
    rows:
      - ["vessel, fired, accumulator", "-", "-", volume]
      - [piping, "-", "-", nominal_size]
      - [safety_accessory, "-", "-", none]
      - [pressure_accessory, given, given, both]
      - [pressure_accessory, given, "-", volume]
      - [pressure_accessory, "-", given, nominal_size]
      - [pressure_accessory, "-", "-", "=ask(volume, dn)"]
    examples:
      - columns: [kind, volume, dn, "-> ped.basis"]
        rows:
          - [fired, 5, 50, volume]
          - [piping, 5, 50, nominal_size]
          - [safety_accessory, 5, 50, none]
          - [pressure_accessory, 5, 50, both]
          - [pressure_accessory, 5, "-", volume]
          - [pressure_accessory, "-", 50, nominal_size]
          - [pressure_accessory, "-", "-", unknown]

  - id: ped.one-size
    title: A pressure accessory with one size
    source: {clause: "Annex II, point 3"}
    when: {kind: pressure_accessory, ped.basis: "volume, nominal_size", ped.category: ">= SEP"}
    assume: Where a pressure accessory has only a volume or only a DN, that is the one that suits it.
    examples:
      - {given: {kind: pressure_accessory, fluid: air, ps: 10, dn: 50}, expect: {verdict: assume}}
      - {given: {kind: pressure_accessory, fluid: air, ps: 10, dn: 50, volume: 2}, expect: {verdict: none}}

  - id: ped.ps-v
    title: Pressure times volume
    source: {clause: Article 4(1)(a) and (b)}
    when: {ped.basis: "volume, both"}
    derive: ped.ps_v
    formula: ps * volume
    examples:
      - {given: {kind: vessel, ps: 0.1 MPa, volume: 0.2 m3}, expect: {ped.ps_v: 200}}

  - id: ped.ps-dn
    title: Pressure times nominal size
    source: {clause: Article 4(1)(c)}
    when: {ped.basis: "nominal_size, both"}
    derive: ped.ps_dn
    formula: ps * dn
    examples:
      - {given: {kind: piping, ps: 1600 kPa, dn: 50}, expect: {ped.ps_dn: 800}}

  - id: ped.listed-family
    title: A gas that only the user's data describe may be steam
    source: {clause: Article 4(1)(b)}
    when: not first(fluid.own, false)
    derive: ped.listed_family
    formula: fluid.family
    examples:
      - given: {fluid.family: gas}
        columns: [fluid.own, "-> ped.listed_family"]
        rows: [[yes, none], [none, gas]]

  - id: ped.raises-steam
    title: Heated equipment for steam or superheated water above 110 °C, and pressure cookers
    source: {clause: Article 4(1)(b)}
    when: {kind: "vessel, fired"}
    hit: first
    columns: [use, kind, fluid, ped.listed_family, ts_max, raises_steam, ped.group, "-> ped.raises_steam"]
    rows:
      - [pressure_cooker, "-", "-", "-", "-", "-", "-", yes]
      - ["-", vessel, "-", "-", "-", "-", "-", no]
      - ["-", "-", given, steam, not(given), "-", "-", yes]  # steam above 0.5 bar is always hotter than 110 °C
      - ["-", "-", given, "water, steam", "> 110", "-", "-", yes]
      - ["-", "-", given, "water, steam, air_or_nitrogen, gas, liquid", "-", "-", "-", no]
      - [warm_water_boiler, "-", not(given), "-", not(given), "-", "-", no]
      - ["-", "-", not(given), "-", not(given), not(given), 2, yes]
      - ["-", "-", not(given), "-", "> 110", not(given), 2, yes]
      - ["-", "-", "-", "-", not(given), given, "-", =raises_steam]
      - ["-", "-", "-", "-", "> 110", given, "-", =raises_steam]
      - ["-", "-", given, "-", "> 110", "-", 2, =raises_steam]
      - ["-", "-", "-", "-", "-", "-", "-", no]
    examples:
      - columns: [kind, use, fluid, ts_max, group, "-> ped.raises_steam"]
        rows:
          - [vessel, pressure_cooker, "-", "-", "-", yes]
          - [vessel, "-", steam, 200, "-", no]
          - [fired, "-", steam, "-", "-", yes]
          - [fired, "-", water, 110, "-", no]
          - [fired, "-", water, 110.1, "-", yes]
          - [fired, "-", water, "-", "-", unknown]
          - [fired, "-", air, 300, "-", no]
          - [fired, "-", "-", "-", "-", yes]
          - [fired, "-", "-", 110, "-", no]
          - [fired, "-", "-", 110.1, "-", yes]
          - [fired, "-", "-", 300, 1, no]
          - [fired, warm_water_boiler, "-", "-", "-", no]
          - [fired, "-", seawater, 110, "-", no]
          - [fired, "-", seawater, 110.1, "-", unknown]
          - [fired, "-", additive X, 300, 2, unknown]
      - given: {kind: fired, group: 2}
        columns: [raises_steam, ts_max, "-> ped.raises_steam"]
        rows: [[yes, "-", yes], [no, "-", no], [no, 300, no], [yes, 110, no], [yes, 110.1, yes]]

  - id: ped.steam-contradicted
    title: What is stated about raising steam agrees with the other data
    source: {clause: Article 4(1)(b)}
    when: {raises_steam: given, ped.raises_steam: given}
    require: raises_steam == ped.raises_steam
    fail: >-
      raises_steam is {raises_steam}, which contradicts the kind, the fluid or TS. Table 5 is for water or steam above
      110 °C in equipment of the kind fired, which is anything heated with a risk of overheating. Correct one of them.
    examples:
      - given: {fluid: steam, ts_max: 250}
        columns: [kind, raises_steam, "-> verdict"]
        rows: [[vessel, yes, fail], [fired, yes, pass], [fired, no, fail]]

  - id: ped.taken-as-boiler
    title: Fired equipment with no fluid named
    source: {clause: Article 4(1)(b)}
    when: {kind: fired, fluid: not(given), raises_steam: not(given), ped.raises_steam: yes}
    assume: Fired equipment with no fluid named raises steam or superheated water above 110 °C.
    examples:
      - {given: {kind: fired}, expect: {verdict: assume}}
      - {given: {kind: fired, fluid: steam}, expect: {verdict: none}}

  - id: ped.process-heater
    title: Heated equipment that raises no steam
    source: {clause: "Annex I, 5"}
    when: {kind: fired, ped.raises_steam: no, ped.category: ">= SEP"}
    note: >-
      The item is classified as a vessel, because Table 5 is only for steam or superheated water above 110 °C. From
      category I on, section 5 of Annex I on overheating still applies.
    examples:
      - {given: {kind: fired, fluid: air, ts_max: 300, ps: 10, volume: 50}, expect: {verdict: note}}
      - {given: {kind: fired, fluid: water, ts_max: 300, ps: 10, volume: 50}, expect: {verdict: none}}
      - {given: {kind: fired, fluid: air, ts_max: 300, ps: 10, volume: 1}, expect: {verdict: note}}

  - id: ped.volume-table
    title: The table for a vessel
    source: {clause: Article 4(1)(a)}
    when: {ped.basis: "volume, both"}
    hit: first
    columns: [ped.raises_steam, kind, use, ped.state, ped.group, "-> ped.volume_table"]
    rows:
      - [yes, "-", "-", "-", 2, none]
      - ["-", vessel, "extinguisher, breathing_bottle", "-", 1, 1]
      - ["-", vessel, "extinguisher, breathing_bottle", "-", 2, 2]
      - ["-", "-", "-", gas, 1, 1]
      - ["-", "-", "-", gas, 2, 2]
      - ["-", "-", "-", liquid, 1, 3]
      - ["-", "-", "-", liquid, 2, 4]
    examples:
      - columns: [kind, use, state, group, "-> ped.volume_table"]
        rows:
          - [vessel, "-", gas, 1, 1]
          - [vessel, "-", gas, 2, 2]
          - [vessel, "-", liquid, 1, 3]
          - [vessel, "-", liquid, 2, 4]
          - [vessel, extinguisher, liquid, 2, 2]
          - [vessel, breathing_bottle, "-", 1, 1]
          - [fired, "-", gas, 2, none]
          - [fired, "-", liquid, 1, 3]
          - [piping, "-", gas, 1, none]

  - id: ped.dn-table
    title: The table for piping
    source: {clause: Article 4(1)(c)}
    when: {ped.basis: "nominal_size, both"}
    columns: [ped.state, ped.group, "-> ped.dn_table"]
    rows:
      - [gas, 1, 6]
      - [gas, 2, 7]
      - [liquid, 1, 8]
      - [liquid, 2, 9]
    examples:
      - given: {kind: piping}
        columns: [state, group, "-> ped.dn_table"]
        rows: [[gas, 1, 6], [gas, 2, 7], [liquid, 1, 8], [liquid, 2, 9], [liquid, "-", unknown]]
