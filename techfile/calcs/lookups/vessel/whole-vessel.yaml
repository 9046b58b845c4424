# What it finds becomes findings of the item. The checks that rest only on the item's facts are in rules/packs/pressure/project/design.yaml.
format: 1
topic: calc
title: A vessel as a whole
source: {document: EN 13445-3, clause: design by formula, checked: secondary}
failure: burst
uses: [lookups/vessel/vessel-keys]

inputs:
  kind: {label: kind, type: text}
  exclusion: {label: declared exclusion, type: text, assume: not_excluded}
  ps: {label: maximum allowable pressure, symbol: PS, unit: bar}
  ends: {label: number of ends, symbol: n, whole: true}
  flat_ends: {label: flat ends, type: text}
  not_cylinders: {label: ends and cones, type: text}
  has_cycles: {label: pressure cycles are listed, type: flag}
  stated_volume: {label: stated volume, symbol: V_s, unit: L}
  own_volume: {label: volume of the components, symbol: V_c, unit: L}

rules:
  - id: unfired
    title: Equipment other than an unfired vessel
    when: {kind: "not(vessel, accumulator)"}
    open: Its components are calculated as those of an unfired vessel, by EN 13445-3, which may not cover its kind.
  - id: simple-vessel
    title: The wall and the test of a simple pressure vessel
    source: {document: Directive 2014/29/EU, clause: Annex I, checked: secondary}
    when: {exclusion: simple_vessel}
    open: >-
      Its components are calculated by EN 13445-3. A simple pressure vessel has lower allowable stresses and a test pressure of its
      own, which are not applied to them. Verify it elsewhere.
    examples: [{columns: [exclusion, "-> verdict"], rows: [[simple_vessel, open], [pipeline, none]]}]
  - id: under-pressure
    title: A PS of no more than 0.5 bar
    source: {document: Directive 2014/68/EU, clause: Article 1(1), checked: primary}
    when: {ps: "<= 0.5"}
    open: With a PS of {ps} the directive gives no test pressure, so its components are not all calculated.
  - id: closed
    title: The vessel has two ends
    source: {document: Geometry, clause: agreement of the inputs, checked: secondary}
    require: ends == 2
    fail: A vessel has two ends, and this one lists {ends}. List each as a component of the type end, with the shape flat for a cover.
  - id: flat-end
    title: Flat ends
    when: {flat_ends: given}
    open: "A flat end is not calculated: {flat_ends}. Verify it elsewhere. The method flat-cover checks a bolted one."
  - id: volume
    title: The stated volume agrees with the components
    source: {document: Directive 2014/68/EU, clause: Article 2(10), checked: secondary, note: The 1 % for rounding is a choice. The directive has no such figure.}
    when: {stated_volume: given, own_volume: given}
    require: abs(stated_volume - own_volume) <= 0.01 * own_volume
    open: >-
      The volume is stated as {stated_volume}, but the components hold {own_volume}. The greater gives the category.
      Leave the volume out, or check the components.
  - id: fatigue
    title: Fatigue
    source: {clause: 5.4.2, checked: unverified}
    require: {has_cycles: yes}
    open: >-
      No pressure cycles are listed, and the formulas hold for at most 500 full ones. List them as components of the type cycles,
      or verify fatigue elsewhere.
  - id: vacuum-stated
    title: Vacuum
    source: &vacuum {clause: "8"}
    require: given(vacuum)
    open: Whether it can see a vacuum is not stated. Give vacuum, which is 0 if it cannot.
  - id: vacuum-on-ends
    title: Ends, cones and openings under vacuum
    source: *vacuum
    when: given(vacuum) and vacuum > 0
    open: "Only the cylinders are calculated for {vacuum} from outside. Verify the openings and these elsewhere: {not_cylinders}."
  - id: group-4
    title: The conditions of testing group 4
    source: {document: EN 13445-5, clause: testing groups, checked: unverified}
    when: given(testing_group) and testing_group == 4
    open: >-
      Testing group 4 is allowed only for some fluids, sizes and steels, and can need a higher test pressure. techfile applies
      neither rule. Verify both elsewhere.

examples:
  - columns: [kind, ps, ends, "-> unfired", "-> under-pressure", "-> closed"]
    rows: [[vessel, 0.501, 2, none, none, pass], [fired, 0.5, 1, open, open, fail], [accumulator, 1, 3, none, none, fail]]
  - given: {own_volume: 1000}
    columns: [stated_volume, "-> volume"]
    rows: [[990, pass], [989.95, open], [1010, pass], [1010.05, open], ["-", none]]
  - columns: [flat_ends, has_cycles, vacuum, testing_group, "-> flat-end", "-> fatigue", "-> vacuum-stated", "-> vacuum-on-ends", "-> group-4"]
    rows: [[lid, no, "-", 4, open, open, open, none, open], ["-", yes, 0, 3, none, pass, pass, none, none],
           ["-", yes, 0.001, "-", none, pass, pass, open, none]]
