format: 1
topic: lift
title: Conformity routes of the Lifts Directive
source: {document: Directive 2014/33/EU, checked: primary}
when: {lift.en81: yes}

facts:
  lift.directive: {label: under the Lifts Directive, type: flag, show: never}
  lift.routes: {label: "conformity routes, by annex", type: list}

rules:
  - id: lift.directive
    title: The directive is for speeds above 0.15 m/s
    source: {clause: Article 1(2)(a)}
    derive: lift.directive
    formula: not given(speed) or speed > 0.15
    examples:
      - columns: [speed, "-> lift.directive"]
        rows: [[0.15, no], [0.151, yes], ["-", yes]]

  - id: lift.in-scope
    title: The directive's scope
    source: {clause: Article 1}
    when: {lift.directive: yes}
    assume: The lift serves a building permanently, runs faster than 0.15 m/s, and is not among those that 2014/33/EU leaves out.
    examples: [{given: {speed: 1}, expect: {verdict: assume}}]

  - id: lift.law-earlier
    title: The law before the directive
    source: {clause: Article 47}
    valid_to: 2016-04-19
    when: {lift.directive: yes}
    open: Directive 2014/33/EU replaced 95/16/EC on 20 April 2016. No pack holds the earlier law, so the routes and documents may not apply.
    examples: [{columns: [speed, "-> verdict"], rows: [[1, open], [0.15, none]]}]

  - id: lift.routes
    title: The conformity assessment procedures, by their annexes
    source: {clause: Article 16(1)}
    when: {lift.directive: yes}
    hit: first
    columns: [route, "-> lift.routes"]
    rows:
      - [not(given), [IV B+V, IV B+X, IV B+XII, XI+V, XI+X, XI+XII, VIII, XI]]
      - [model_lift, [IV B+V, IV B+X, IV B+XII]]
      - [quality_system, [XI+V, XI+X, XI+XII]]
      - [unit_verification, [VIII]]
      - [design_examination, [XI]]
    examples:
      - columns: [route, "-> lift.routes"]
        rows:
          - ["-", [IV B+V, IV B+X, IV B+XII, XI+V, XI+X, XI+XII, VIII, XI]]
          - [model_lift, [IV B+V, IV B+X, IV B+XII]]
          - [quality_system, [XI+V, XI+X, XI+XII]]
          - [unit_verification, [VIII]]
          - [design_examination, [XI]]
