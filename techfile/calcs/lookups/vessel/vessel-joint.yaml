format: 1
topic: calc
title: The joint between two components of a vessel
source: {document: Geometry, clause: agreement of the inputs, checked: secondary}
failure: burst

inputs:
  component: {label: component, type: text}
  other: {label: the next component, type: text}
  joins: {label: what it joins, values: [no_cone, cone_and_shell, cone_and_other]}
  diameter: {label: outside diameter, symbol: D_1, unit: mm}
  other_diameter: {label: outside diameter of the next, symbol: D_2, unit: mm}
  thickness: {label: thickness, symbol: e_1, unit: mm}
  other_thickness: {label: thickness of the next, symbol: e_2, unit: mm}
  shell_length: {label: length of the shell, symbol: l_1, unit: mm}
  cone_length: {label: length of the cone along the axis, symbol: l_2, unit: mm}
  half_angle: {label: half angle of the cone, symbol: α, unit: deg}

facts:
  reach:
    {label: length that a junction needs, symbol: l_j, unit: mm, show: never,
     formula: "2 * sqrt(diameter * max(thickness, other_thickness))"}

rules:
  - id: fit
    title: The components fit each other
    # The thinner wall lies within the thicker: they may be flush on the outside, on the inside, or between the two.
    require: abs(diameter - other_diameter) <= 2 * abs(thickness - other_thickness)
    fail: "{component} does not fit {other}: their outside diameters are {diameter} and {other_diameter}. Check both, or put a cone between them."
  - id: cone-junction
    title: The junction of a cone
    source: {document: EN 13445-3, clause: 7.6.1, checked: unverified}
    when: {joins: "cone_and_shell, cone_and_other"}
    require: joins == 'cone_and_shell' and shell_length >= reach and cone_length / cos(half_angle) >= reach / sqrt(cos(half_angle))
    open: >-
      The junction of {component} and {other} is not covered. The method needs a cylinder beside the cone, and about {reach} of each
      without another junction.

examples:
  - given: {diameter: 1000, thickness: 10}
    columns: [other_diameter, other_thickness, "-> fit"]
    rows: [[1000, 10, pass], [1004, 12, pass], [1004.01, 12, fail], [800, 10, fail]]
  - given: {diameter: 1000, thickness: 10, other_thickness: 8, half_angle: 60}
    columns: [joins, shell_length, cone_length, "-> cone-junction"]
    rows: [[cone_and_shell, 200, 141.5, pass], [cone_and_shell, 199.9, 141.5, open], [cone_and_shell, 200, 141.4, open],
           [cone_and_other, 200, 200, open], [no_cone, 1, 1, none]]
