format: 1
topic: machinery
title: Test coefficients, working coefficients and loading control
source: {document: Regulation (EU) 2023/1230, checked: primary}
when: {machinery.stated: yes, machinery.lifting: yes}

facts:
  machinery.lifting_machine: {label: it lifts by a mechanism of its own, type: flag, show: never}
  machinery.powered: {label: it lifts under power, type: flag, show: never}
  machinery.static_coefficient: {label: static test coefficient, type: number, show: always}
  machinery.static_load: {label: static test load, unit: kg, round_up: true, show: always}
  machinery.dynamic_coefficient: {label: dynamic test coefficient, type: number, show: always}
  machinery.dynamic_load: {label: dynamic test load, unit: kg, round_up: true, show: always}
  machinery.rope_coefficient: {label: working coefficient of wire ropes, type: number, show: always}
  machinery.chain_coefficient: {label: working coefficient of chains and fittings, type: number, show: always}
  machinery.textile_coefficient: {label: working coefficient of textile slings, type: number, show: always}
  machinery.loading_control: {label: loading control needed, type: flag, show: always}

# Both laws have the same figures. Each rule has a twin, so that a report cites the law in force.
rules:
  - id: machinery.lifting-machine
    title: Lifting machinery, as against what is hung from it or built into it
    source: {clause: Article 3}
    derive: machinery.lifting_machine
    formula: machinery in ('machinery', 'partly_completed', 'interchangeable_equipment')
    examples:
      - given: {features: [lifting_gear]}
        columns: [machinery, "-> machinery.lifting_machine"]
        rows: [[machinery, yes], [lifting_accessory, no]]

  - id: machinery.powered
    title: Whether the lifting is powered
    source: {clause: "Annex III, 4.2"}
    derive: machinery.powered
    formula: >-
      machinery.lifting_machine and (lifting_power == 'powered' or not given(lifting_power) and machinery.driven)
    examples:
      - given: {machinery: machinery, lifted_load: 100}
        columns: [features, lifting_power, "-> machinery.powered"]
        rows: [[[hydraulic], "-", yes], [[hydraulic], manual, no], [[], powered, yes], [[], "-", unknown]]

  - id: machinery.powered-assumed
    title: The drive is taken to lift
    source: {clause: "Annex III, 4.2"}
    when: {machinery.lifting_machine: yes, machinery.driven: yes, lifting_power: not(given)}
    assume: "The product has a drive, so it is taken to lift under power. If it lifts by hand, state lifting_power: manual."
    examples:
      - given: {machinery: machinery, features: [lifting_gear, hydraulic]}
        columns: [lifting_power, "-> verdict"]
        rows: [["-", assume], [powered, none]]

  - &tests
    id: machinery.tests-regulation
    title: Test coefficients and test loads
    source: {clause: "Annex III, 4.1.2.3"}
    valid_from: 2027-01-20
    when: {machinery: "machinery, partly_completed, interchangeable_equipment, lifting_accessory"}
    hit: first
    columns:
      - machinery.lifting_machine
      - machinery.powered
      - "-> machinery.static_coefficient"
      - "-> machinery.static_load"
      - "-> machinery.dynamic_coefficient"
      - "-> machinery.dynamic_load"
    rows:
      - [no, "-", 1.5, =1.5 * lifted_load, none, none]
      - ["-", no, 1.5, =1.5 * lifted_load, 1.1, =1.1 * lifted_load]
      - ["-", "-", 1.25, =1.25 * lifted_load, 1.1, =1.1 * lifted_load]
    examples:
      - given: {lifted_load: 2000, features: []}
        columns:
          - machinery
          - lifting_power
          - "-> machinery.static_coefficient"
          - "-> machinery.static_load"
          - "-> machinery.dynamic_coefficient"
          - "-> machinery.dynamic_load"
        rows:
          - [lifting_accessory, "-", 1.5, 3000, none, none]
          - [machinery, manual, 1.5, 3000, 1.1, 2200]
          - [machinery, powered, 1.25, 2500, 1.1, 2200]
          - [machinery, "-", unknown, unknown, 1.1, 2200]
  - <<: *tests
    id: machinery.tests-directive
    source: {document: Directive 2006/42/EC, clause: "Annex I, 4.1.2.3", checked: secondary, note: &spain "Read in Spain's transposition (Royal Decree 1644/2008)."}
    valid_from: 2009-12-29
    valid_to: 2027-01-19

  - &working
    id: machinery.working-regulation
    title: Working coefficients, doubled for the lifting of persons
    source: {clause: "Annex III, 4.1.2.4, 4.1.2.5 and 6.1.1"}
    valid_from: 2027-01-20
    columns: [machinery.persons, "-> machinery.rope_coefficient", "-> machinery.chain_coefficient", "-> machinery.textile_coefficient"]
    rows: [[no, 5, 4, 7], [yes, 10, 8, 14]]
    examples:
      - given: {machinery: machinery}
        columns: [features, "-> machinery.rope_coefficient", "-> machinery.chain_coefficient", "-> machinery.textile_coefficient"]
        rows: [[[lifting_gear], 5, 4, 7], [[lifts_persons], 10, 8, 14], [[fan], none, none, none]]
  - <<: *working
    id: machinery.working-directive
    source: {document: Directive 2006/42/EC, clause: "Annex I, 4.1.2.4, 4.1.2.5 and 6.1.1", checked: secondary, note: *spain}
    valid_from: 2009-12-29
    valid_to: 2027-01-19

  - &loading
    id: machinery.loading-regulation
    title: Loading control from 1,000 kg or 40,000 N.m, and for persons
    source: {clause: "Annex III, 4.2.2 and 6.1.2"}
    valid_from: 2027-01-20
    when: {machinery.lifting_machine: yes}
    hit: first
    columns: [machinery.powered, machinery.persons, lifted_load, overturning_moment, features, "-> machinery.loading_control"]
    rows:
      - [no, "-", "-", "-", "-", no]
      - ["-", yes, "-", "-", "-", yes]
      - ["-", "-", ">= 1000", "-", "-", yes]
      - ["-", "-", "-", not(given), &stable "not(tall_or_top_heavy, slewing, mobile, ride_on)", no]
      - ["-", "-", "-", ">= 40000", "-", yes]
      - ["-", "-", "-", "-", "-", no]
    examples:
      - given: {machinery: machinery}
        columns: [lifting_power, features, lifted_load, overturning_moment, "-> machinery.loading_control"]
        rows:
          - [manual, [], 5000, "-", no]
          - [powered, [lifts_persons], 200, "-", yes]
          - [powered, [], 1000, "-", yes]
          - [powered, [], 999.99, "-", no]
          - [powered, [slewing], 999.99, "-", unknown]
          - [powered, [], 500, 40000, yes]
          - [powered, [], 500, 39999.9, no]
          - [powered, [], "-", "-", unknown]
  - <<: *loading
    id: machinery.loading-directive
    source: {document: Directive 2006/42/EC, clause: "Annex I, 4.2.2 and 6.1.2", checked: secondary, note: *spain}
    valid_from: 2009-12-29
    valid_to: 2027-01-19

  - &devices
    id: machinery.loading-devices-regulation
    title: Loading control
    source: {clause: "Annex III, 4.2.2 and 6.1.2"}
    valid_from: 2027-01-20
    when: {machinery.loading_control: yes}
    optional: true
    note: Fit devices that warn the driver, and prevent dangerous movements, on overload or too high an overturning moment.
    examples:
      - given: {machinery: machinery, lifting_power: powered, features: []}
        columns: [lifted_load, "-> verdict"]
        rows: [[1000, note], [999, none], ["-", unknown]]
  - <<: *devices
    id: machinery.loading-devices-directive
    source: {document: Directive 2006/42/EC, clause: "Annex I, 4.2.2 and 6.1.2", checked: secondary, note: *spain}
    valid_from: 2009-12-29
    valid_to: 2027-01-19

  - id: machinery.moment-assumed
    title: Lifting machinery that does not overturn
    source: {clause: "Annex III, 4.2.2"}
    when: {machinery.powered: yes, machinery.persons: no, lifted_load: "< 1000", overturning_moment: not(given), features: *stable}
    assume: No overturning_moment is given, so it is taken to be under the 40,000 N.m from which loading control is needed.
    examples:
      - given: {machinery: machinery, lifting_power: powered, features: []}
        columns: [lifted_load, "-> verdict"]
        rows: [[999.99, assume], [1000, none]]

  - &remark
    id: machinery.coefficients-regulation
    title: Test loads
    source: {clause: "Annex III, 4.1.2.3 to 4.1.2.5"}
    valid_from: 2027-01-20
    when: machinery == 'chain_rope_or_webbing' or machinery.static_load > 0
    optional: true
    note: >-
      The coefficients are the law's general rule. That for textiles needs proof of very good material and suitable manufacture,
      and is otherwise higher.[[ The test loads are for {lifted_load}, the highest working load of any part.]]
    examples:
      - {given: {machinery: lifting_accessory}, columns: [lifted_load, "-> verdict"], rows: [[100, note], ["-", unknown]]}
      - {given: {machinery: lifting_accessory}, columns: [machinery.static_load, "-> verdict"], rows: [[0, none], [0.01, note]]}
  - <<: *remark
    id: machinery.coefficients-directive
    source: {document: Directive 2006/42/EC, clause: "Annex I, 4.1.2.3 to 4.1.2.5", checked: secondary, note: *spain}
    valid_from: 2009-12-29
    valid_to: 2027-01-19
