format: 1
topic: lift
title: The codes side by side
source:
  document: Saarentola (2020)
  clause: "5.1"
  checked: secondary
group: goods

facts:
  real.axle_force: {label: the real truck's axle force, unit: N, show: if_known}
  proposal.sill_force: {label: "sill force that Saarentola (2020) proposes, which is no requirement", unit: N}
  en81.shortfall: {label: shortfall of EN 81-20, unit: "%", decimals: 1, show: if_known}
  asme.shortfall: {label: shortfall of ASME A17.1, unit: "%", decimals: 1, show: if_known}
  ec1.shortfall: {label: shortfall of EN 1991-1-1, unit: "%", decimals: 1, show: if_known}
  proposal.shortfall: {label: shortfall of the proposal, unit: "%", decimals: 1, show: if_known}
  lift.governing_force: {label: governing force, unit: N}
  lift.governing: {label: governed by, type: text}

rules:
  - id: lift.real-force
    title: The real axle force, and how far each code's is below it
    when: {lift.by_truck: yes}
    formulas:
      real.axle_force: g * truck_axle_load
      en81.shortfall: 100 * (real.axle_force - en81.sill_force) / real.axle_force
      asme.shortfall: 100 * (real.axle_force - asme.platform_force) / real.axle_force
      ec1.shortfall: 100 * (real.axle_force - ec1.axle_force) / real.axle_force
      proposal.shortfall: 100 * (real.axle_force - proposal.sill_force) / real.axle_force
    examples:
      - given: {rated_load: 5000, truck_mass: 3000, truck_payload: 2000, truck_axle_load: 4500, truck_in_rated_load: yes}
        expect: {real.axle_force: 44145, en81.shortfall: 33.333, asme.shortfall: 11.111, ec1.shortfall: -42.711, proposal.shortfall: 0}

  - id: proposal.sill-force
    title: One sill force for both codes, as Saarentola (2020) proposes. It is no requirement.
    source: {clause: "6.3"}
    when: {lift.by_truck: yes}
    derive: proposal.sill_force
    formula: >-
      0.9 * g * rated_load if rated_load < 9000 or (not given(truck_axle_load) and lift.laden_truck <= 0.9 * rated_load)
      else max(0.9 * g * rated_load, real.axle_force)
    examples:
      - given: {loading: truck}
        columns: [rated_load, truck_mass, truck_payload, truck_axle_load, "-> proposal.sill_force"]
        rows:
          - [5000, "-", "-", "-", 44145]
          - [8999, "-", "-", 8500, 79452]
          - [9000, "-", "-", 8500, 83385]
          - [9000, "-", "-", 8000, 79461]
          - [9000, 5000, 3100, "-", 79461]
          - [9000, 5000, 3101, "-", unknown]

  - id: proposal.range
    title: The proposal is for a laden truck within the rated load
    source: {clause: "6.3"}
    when: {lift.least_laden: "> rated_load"}
    note: The proposal of Saarentola (2020) presumes a laden truck within the rated load, so its force does not cover this one.
    examples:
      - given: {rated_load: 5000, truck_mass: 3000}
        columns: [truck_payload, "-> verdict"]
        rows: [[2000, none], [2001, note]]

  - id: lift.governing-force
    title: The highest static force, of the codes and of the real truck where its axle load is given
    derive: lift.governing_force
    formula: max(en81.sill_force, asme.platform_force, ec1.axle_force, first(real.axle_force, none))
    examples:
      - {given: {type: passenger, rated_load: 1000}, expect: {lift.governing_force: 3924}}
      - {given: {rated_load: 5000, truck_mass: 3000, truck_payload: 2000, truck_in_rated_load: yes}, expect: {lift.governing_force: 63000}}

  - id: lift.governing
    title: What governs
    when: {lift.governing_force: given}
    hit: first
    columns: [en81.sill_force, asme.platform_force, ec1.axle_force, "-> lift.governing"]
    rows:
      - [">= lift.governing_force", "-", "-", EN 81-20]
      - ["-", ">= lift.governing_force", "-", ASME A17.1]
      - ["-", "-", ">= lift.governing_force", EN 1991-1-1]
      - ["-", "-", "-", the real truck]
    examples:
      - given: {type: goods_passenger, truck_in_rated_load: yes}
        columns: [rated_load, loading, truck_mass, truck_payload, truck_axle_load, "-> lift.governing"]
        rows:
          - [5000, manual, "-", "-", "-", EN 81-20]
          - [5000, vehicle, "-", "-", "-", ASME A17.1]
          - [5000, truck, 3000, 2000, 4500, EN 1991-1-1]
          - [3000, truck, 2000, 1000, 2900, the real truck]

  - id: lift.real-above-en81
    title: The real axle load against EN 81-20
    when: {en81.shortfall: "> 0"}
    note: >-
      The real axle force {real.axle_force} exceeds the {en81.sill_force} of EN 81-20, which falls {en81.shortfall} short. A
      sill that conforms is overloaded by this truck. Design it for the real force.
    examples:
      - given: &lift {rated_load: 5000, truck_mass: 3000, truck_payload: 1500, truck_in_rated_load: yes}
        columns: [truck_axle_load, "-> verdict"]
        rows: [[3000, none], [3001, note]]
      - {given: *lift, columns: [en81.shortfall, "-> verdict"], rows: [[0, none], [0.01, note]]}

  - id: lift.real-above-asme
    title: The real axle load against ASME A17.1
    when: {asme.shortfall: "> 0"}
    note: >-
      The real axle force {real.axle_force} exceeds the {asme.platform_force} of ASME A17.1, which falls {asme.shortfall}
      short. A platform that conforms is overloaded by this truck. Design it for the real force.
    examples:
      - given: *lift
        columns: [truck_axle_load, "-> verdict"]
        rows: [[4000, none], [4001, note]]
      - {given: *lift, columns: [asme.shortfall, "-> verdict"], rows: [[0, none], [0.01, note]]}

  - id: lift.real-above-ec1
    title: The real axle load against its forklift class
    when: {ec1.shortfall: "> 0"}
    note: >-
      The real axle force {real.axle_force} exceeds the {ec1.axle_force} of its class {ec1.class} in EN 1991-1-1, which falls
      {ec1.shortfall} short. Apply the dynamic factor to the real force.
    examples:
      - given: *lift
        columns: [truck_axle_load, "-> verdict"]
        rows: [[4077, none], [4078, note]]
      - {given: *lift, columns: [ec1.shortfall, "-> verdict"], rows: [[0, none], [0.01, note]]}

  - id: lift.real-above-sill
    title: The real axle load against the sill's design force
    when: {lift.by_truck: yes}
    demand: real.axle_force
    limit: sill_design_force
    unit: N
    optional: true
    pass: The sill is designed for {limit}, and the real axle puts {demand} on it at rest.
    open: The sill is designed for {limit}, but the real axle puts {demand} on it even at rest. Strengthen it, whatever the codes ask.
    examples:
      - given: {truck_axle_load: 4000}
        columns: [sill_design_force, "-> verdict"]
        rows: [[39240, pass], [39239, open]]

  - id: lift.piece-above-sill
    title: A heavy piece against the sill's design force
    source: {document: techfile, clause: inputs, checked: secondary, note: "A comparison of two inputs, with no figure from a code."}
    when: lift.goods and loading != 'vehicle' and g * heaviest_piece > sill_design_force
    open: >-
      The heaviest piece, {heaviest_piece}, weighs more than the {sill_design_force} that the sill is designed for. Strengthen the
      sill, or show that the piece never rests on it with its whole weight.
    examples:
      - given: {heaviest_piece: 4000}
        columns: [loading, sill_design_force, "-> verdict"]
        rows: [[concentrated, 39240, none], [concentrated, 39239, open], [vehicle, 39239, none]]

pictures:
  bars:
    - title: Sill and axle forces
      caption: A lift can conform to a code whose force is less than that of the real truck. The proposal is no requirement.
      bars:
        EN 81-20: en81.sill_force
        ASME A17.1: asme.platform_force
        EN 1991-1-1, static: ec1.axle_force
        Proposal of Saarentola (2020): proposal.sill_force
        The sill's design force: sill_design_force
      against: {the real truck: real.axle_force}

tables:
  - title: Sill and axle forces
    when: {lift.goods: yes}
    columns: [By, Force, Shortfall against the real truck, Remark]
    rows:
      - [EN 81-20, "{en81.sill_force}", "{en81.shortfall}", at the middle of the sill]
      - [ASME A17.1, "{asme.platform_force}", "{asme.shortfall}", "at the worst place[[; class {asme.class}]]"]
      - [EN 1991-1-1, "{ec1.axle_force}", "{ec1.shortfall}", "static[[; class {ec1.class}]][[; dynamic {ec1.dynamic_axle_force}]]"]
      - [The real truck, "{real.axle_force}", "", "front axle, static"]
      - [Proposal of Saarentola (2020), "{proposal.sill_force}", "{proposal.shortfall}", "0.90 g Q; not a requirement"]
      - [Governing, "{lift.governing_force}", "", "{lift.governing}"]

  - title: Loading agreement
    when: {lift.goods: yes}
    columns: [Subject, Agreed]
    signed_by: [Customer, Supplier]
    rows:
      - [Rated load, "{rated_load}"]
      - [Car area, "{car_area}"]
      - [Loading, "{loading}"]
      - [Heaviest piece, "{heaviest_piece}"]
      - [Handling device, "{truck}", {lift.by_truck: yes}]
      - [Mass of the empty device, "{truck_mass}", {lift.by_truck: yes}]
      - [Greatest load on it, "{truck_payload}", {lift.by_truck: yes}]
      - [Laden, "{lift.laden_truck}"]
      - [Greatest axle load, "{truck_axle_load}", {lift.by_truck: yes}]
      - [Tyres, "{tyres}", {lift.by_truck: yes}]
      - ["The device counts in the rated load, and may travel", "{truck_in_rated_load}", {lift.by_truck: yes}]
      - [Class by ASME A17.1, "{asme.class}"]
      - [Most on the platform while loading (ASME), "{asme.truck_limit}"]
      - [Forklift class by EN 1991-1-1, "{ec1.class}"]
      - [Governing static force on the sill, "{lift.governing_force}[[, by {lift.governing}]]"]
      - [The sill is designed for, "{sill_design_force}"]
      - [Sign by EN 81-20, "{en81.sign}[[: {truck_mass}]]"]
      - [Class sign by ASME A17.1, "{asme.sign}"]
      - [Sign on riders by ASME A17.1, "{asme.riders_sign}"]
