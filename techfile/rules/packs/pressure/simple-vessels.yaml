format: 1
topic: ped
title: Simple pressure vessels, which exclusion (c) hands to Directive 2014/29/EU
source: {document: Directive 2014/29/EU, checked: primary}
valid_from: 2016-07-19

# The inputs have long names so that no line list's column of materials or walls is taken for one. The materials'
# properties and the stress calculation of Annex I are not covered.

inputs:
  simple_vessel_material:
    label: material of a simple vessel
    help: Steel is non-alloy quality steel. Aluminium is unalloyed, or an alloy that does not age-harden.
    values: [steel, aluminium, other]
    show: if_known
  simple_vessel_tmin: {label: lowest working temperature of a simple vessel, unit: C, above: -273.15, show: if_known}
  simple_vessel_wall:
    label: thinnest wall of a simple vessel
    unit: mm
    help: The least actual thickness of the cylinder and the ends.
    above: 0
    show: if_known

facts:
  simple.sized: {label: within the sizes of a simple pressure vessel, type: flag, show: never}
  simple.made_so: {label: of the material and temperatures of a simple pressure vessel, type: flag, show: never}
  ped.simple_limits: {label: within the limits of a simple pressure vessel, type: flag, show: never}
  simple.ce_mark: {label: CE marking under 2014/29/EU, type: flag, show: if_known}
  simple.notified_body: {label: notified body under 2014/29/EU, type: flag, show: if_known}
  simple.modules: {label: modules under 2014/29/EU, type: list, show: if_known}
  simple.test_pressure: {label: least test pressure under 2014/29/EU, unit: bar, show: if_known}
  simple.least_wall: {label: least wall under 2014/29/EU, unit: mm, show: never}

rules:
  - id: simple.sizes
    title: The pressure, size and temperature of a simple pressure vessel
    source: &scope {clause: Article 1}
    when: given(ped.claim) and ped.claim == 'simple_vessel' or first(fluid.family, 'gas') == 'air_or_nitrogen' and kind == 'vessel'
    hit: first
    columns: [ps, ped.ps_v, ts_max, "-> simple.sized"]
    rows:
      - ["(0.5..30]", "<= 10000", not(given), yes]
      - ["(0.5..30]", "<= 10000", "[-50..300]", yes]
      - ["-", "-", "-", no]
    examples:
      - columns: [kind, fluid, ps, volume, ts_max, "-> simple.sized"]
        rows:
          - [vessel, air, 30, 100, 300, yes]
          - [vessel, air, 30, 100, 300.001, no]
          - [vessel, air, 30, 100, -50, yes]
          - [vessel, air, 30, 100, -50.001, no]
          - [vessel, air, 30.001, 100, 50, no]
          - [vessel, air, 0.5, 100, 50, no]
          - [vessel, air, 0.501, 100, 50, yes]
          - [vessel, air, 10, 1000, 50, yes]
          - [vessel, air, 10, 1000.001, 50, no]
          - [vessel, nitrogen, 30, 100, "-", yes]
          - [vessel, nitrogen, 30.001, 100, "-", no]
          - [vessel, nitrogen, 0.5, 100, "-", no]
          - [vessel, nitrogen, 0.501, 100, "-", yes]
          - [vessel, nitrogen, 10, 1000, "-", yes]
          - [vessel, nitrogen, 10, 1000.001, "-", no]
          - [vessel, steam, 10, 100, 200, none]
          - [fired, air, 10, 100, 50, none]

  - id: ped.simple-limits
    title: The limits of a simple pressure vessel
    source: *scope
    when: {kind: vessel, fluid.family: air_or_nitrogen, fluid.cryogenic: not(yes), use: general, chamber: not(given)}
    derive: ped.simple_limits
    formula: simple.sized
    examples:
      - given: {kind: vessel, volume: 100}
        columns: [fluid, ps, "-> ped.simple_limits"]
        rows: [[air, 11, yes], [air, 40, no], [liquid nitrogen, 11, none]]

  - id: ped.simple-vessel
    title: An item that looks like a simple pressure vessel
    source: *scope
    when: {ped.simple_limits: yes, exclusion: not_excluded, ped.item: not(given)}
    note: >-
      This may be a simple pressure vessel under 2014/29/EU instead: one welded in series, of plain shape, in non-alloy
      quality steel (-50 to 300 °C) or in aluminium that does not age-harden (to 100 °C). If so, declare the exclusion.
    examples:
      - given: {kind: vessel, fluid: air, volume: 100}
        columns: [ps, exclusion, "-> verdict"]
        rows: [[11, "-", note], [40, "-", none], [11, simple_vessel, none]]

  - id: simple.made-so
    title: The material and the temperatures of a simple pressure vessel, as far as they are given
    source: {clause: Article 1(1)(b) and (e)}
    when: {ped.claim: simple_vessel}
    derive: simple.made_so
    formula: >-
      first(simple_vessel_tmin, 0) >= -50 and first(simple_vessel_material, 'steel') != 'other'
      and (first(simple_vessel_material, 'steel') != 'aluminium' or first(ts_max, 0) <= 100)
    examples:
      - given: {exclusion: c}
        columns: [simple_vessel_material, simple_vessel_tmin, ts_max, "-> simple.made_so"]
        rows:
          - ["-", "-", "-", yes]
          - [steel, -50, 200, yes]
          - [steel, -50.1, 200, no]
          - [aluminium, "-", 100, yes]
          - [aluminium, "-", 100.1, no]
          - [other, "-", 50, no]

  - id: simple.route
    title: The conformity assessment of a simple pressure vessel
    source: {clause: Article 13}
    when: {ped.claim: simple_vessel, ped.excluded: yes}
    columns: [ped.ps_v, "-> simple.ce_mark", "-> simple.notified_body", "-> simple.modules", clause]
    rows:
      - ["<= 50", no, no, [], Articles 4(2) and 6(2)]
      - ["(50..200]", yes, yes, [B+C, B+C1], Article 13(1) and (2)(c)]
      - ["(200..3000]", yes, yes, [B+C1, B+C2], Article 13(1) and (2)(b)]
      - ["> 3000", yes, yes, [B+C1], Article 13(1) and (2)(a)]
    examples:
      - given: {exclusion: c, kind: vessel, fluid: air, ps: 10}
        columns: [volume, "-> simple.ce_mark", "-> simple.notified_body", "-> simple.modules"]
        rows:
          - [5, no, no, []]
          - [5.01, yes, yes, [B+C, B+C1]]
          - [20, yes, yes, [B+C, B+C1]]
          - [20.01, yes, yes, [B+C1, B+C2]]
          - [300, yes, yes, [B+C1, B+C2]]
          - [300.1, yes, yes, [B+C1]]
          - [1001, none, none, none]

  - id: simple.marked
    title: A simple pressure vessel above 50 bar·L
    source: {clause: "Articles 6(2), 13 and 16; Annex I, 2.1; Annex III, 1.1"}
    when: {simple.ce_mark: yes}
    note: >-
      Under Directive 2014/29/EU it needs the CE marking, an EU declaration of conformity and a notified body, though it
      needs none of them under the PED. The modules open to it are {simple.modules}. Module B, the EU-type examination, comes
      before manufacture, and needs a prototype unless the vessel is made wholly to harmonised standards. Its wall is at
      least 2 mm thick in steel and 3 mm in aluminium. The CE marking goes with the year's last two digits, and under module C1
      or C2 with the notified body's number.
    examples: [{columns: [simple.ce_mark, "-> verdict"], rows: [[yes, note], [no, none]]}]

  - id: simple.sound-practice
    title: A simple pressure vessel of up to 50 bar·L
    source: {clause: "Articles 4(2), 6(2) and 6(7)"}
    when: {simple.ce_mark: no}
    note: >-
      Up to 50 bar·L, Directive 2014/29/EU asks for sound engineering practice, the inscriptions of its Annex III and
      instructions. It gives no CE marking.
    examples: [{columns: [simple.ce_mark, "-> verdict"], rows: [[no, note], [yes, none]]}]

  - id: simple.test-pressure
    title: The test pressure of a simple pressure vessel
    source: {clause: "Annex II, 2.3.1(b), 3.2.3(c) and 4.2(d); Annex I, 2.1.1", note: "It is 1.5 times the design pressure, which is at least PS."}
    when: {simple.ce_mark: yes}
    derive: simple.test_pressure
    formula: 1.5 * ps
    examples: [{given: {simple.ce_mark: yes, ps: 11}, expect: {simple.test_pressure: 16.5}}]

  - id: simple.least-wall
    title: The least wall of a simple pressure vessel
    source: {clause: "Annex I, 2.1"}
    when: {simple.ce_mark: yes, simple_vessel_wall: given}
    hit: first
    columns: [simple_vessel_material, "-> simple.least_wall"]
    rows: [[aluminium, 3], ["-", 2]]
    examples:
      - given: {simple.ce_mark: yes, simple_vessel_wall: 4}
        columns: [simple_vessel_material, "-> simple.least_wall"]
        rows: [[steel, 2], [aluminium, 3], ["-", unknown]]

  - id: simple.wall
    title: The wall of a simple pressure vessel is not thinner than the least
    source: {clause: "Annex I, 2.1"}
    when: {simple.ce_mark: yes, simple_vessel_wall: given}
    demand: simple.least_wall
    limit: simple_vessel_wall
    unit: mm
    pass: The wall is {limit} thick, and {demand} is the least. The stress may call for more, and was not calculated.
    fail: The wall is {limit} thick, and must be at least {demand}.
    examples:
      - given: {simple.ce_mark: yes}
        columns: [simple_vessel_material, simple_vessel_wall, "-> verdict"]
        rows: [[steel, 2, pass], [steel, 1.99, fail], [aluminium, 3, pass], [aluminium, 2.99, fail], [steel, "-", none]]
