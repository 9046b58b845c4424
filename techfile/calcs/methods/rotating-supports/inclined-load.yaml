format: 1
topic: calc
title: Weight on a slope, and friction at a sliding support
about: The load along a slope, the load normal to it on a sliding support, and the friction there.
source: {document: Statics, clause: weight on an inclined plane with Coulomb friction, checked: secondary}
assumptions:
  - The body is at rest or moves steadily, and its supports bear at right angles to the slope.
  - Friction is taken as a load that adds to the weight's pull. It is not counted on to hold the body.
validity:
  - The supports are not checked against these loads, nor is the body checked against sliding or tipping.

inputs:
  mass: {label: mass, symbol: m, unit: kg, above: 0}
  weight: {label: weight, symbol: G, unit: N, above: 0, formula: mass * g}
  slope: {label: slope, symbol: z, unit: "%", at_least: 0, help: Rise over horizontal run.}
  angle: {label: angle to the horizontal, symbol: α, unit: deg, at_least: 0, at_most: 90, formula: atan(slope)}
  share:
    {label: share of the weight on the sliding support, symbol: k, above: 0, at_most: 1, assume: 1,
     assumption: The sliding support carries the whole weight.}
  friction: {label: coefficient of friction, symbol: μ, at_least: 0, at_most: 2, help: The highest to be expected.}

facts:
  axial_load:
    {label: load along the slope, symbol: F_x, unit: N, unsafe: lower, shown_in: terminal, formula: weight * sin(angle)}
  normal_load:
    {label: normal load on the sliding support, symbol: F_n, unit: N, unsafe: lower, formula: share * weight * cos(angle)}
  friction_force:
    label: friction force
    symbol: F_μ
    unit: N
    unsafe: lower
    show: if_known
    shown_in: terminal
    formula: friction * normal_load
  total_axial_load:
    label: axial load with friction
    symbol: F_tot
    unit: N
    help: What the locating support holds, or what it takes to move the body uphill.
    unsafe: lower
    show: if_known
    shown_in: terminal
    formula: axial_load + friction_force

examples:
  - given: {weight: 1000, slope: 75, share: 0.5, friction: 0.2}
    expect: {axial_load: 600, normal_load: 400, friction_force: 80, total_axial_load: 680}
  - {given: {mass: 100, angle: 30}, expect: {axial_load: 490.5, normal_load: 849.57, friction_force: unknown}}
