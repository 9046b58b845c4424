format: 1
topic: calc
title: Checks of an annular plate
source: {document: EN 12516-2, clause: "as quoted in a thesis on a hot-tapping drill, eq. 29 to 37", checked: secondary}
failure: burst

rules:
  - id: hole-inside
    title: The hole is smaller than the plate
    require: hole_diameter < diameter
    refuse: The hole, {hole_diameter}, is not smaller than the plate, {diameter}. Check both.
  - id: thin-plate
    title: The thickness that is needed is at most a quarter of the diameter, and at most the width of the ring
    source: {document: Theory of thin plates, clause: usual range, checked: unverified}
    require: calculated_thickness <= min(diameter / 4, (diameter - hole_diameter) / 2)
    refuse: The plate would be {calculated_thickness} thick between {hole_diameter} and {diameter}. That is too thick for a plate formula.
  - id: bending-governs
    title: The shear stress round the hole is at most half the allowable stress
    source: {document: Statics, clause: maximum shear stress theory, checked: secondary}
    require: force <= pi * hole_diameter * calculated_thickness * allowable_stress / 2
    refuse: A force of {force} may punch through round a hole of {hole_diameter}. This method covers only bending.
  - id: thick-enough
    title: The plate is thick enough
    demand: min_thickness
    limit: thickness
    unit: mm
    pass: The plate needs {min_thickness} and has {limit}.
    fail: The plate has {limit}, and needs at least {min_thickness}.
  - id: rests-on-clamping
    title: The plate is thick enough even if its rim can turn
    source: {document: Theory of thin plates, clause: ring under a moment at its rim, checked: secondary}
    when: edge == 'clamped' and given(thickness) and min_thickness <= thickness
    require: min_thickness_hinged <= thickness
    note: >-
      The plate is thick enough only if its rim is clamped, which takes a wall much stiffer than the plate.
      With a rim that turns freely it needs {min_thickness_hinged}.
  - id: wall-can-clamp
    title: A wall that is relied on to clamp the plate is at least as thick as the plate
    source: {document: Theory of thin plates, clause: support of the rim, checked: unverified,
             note: "A thinner wall bends more easily than the plate. A thicker one need not clamp it fully."}
    when: edge == 'clamped' and given(thickness) and min_thickness <= thickness and thickness < min_thickness_hinged
    require: rim_thickness >= thickness
    open: >-
      A wall of {rim_thickness} cannot clamp a plate of {thickness}. Take the rim as simply supported, for which the plate
      needs {min_thickness_hinged}.
  - id: rests-on-span
    title: The plate is thick enough even if corrosion widens its span
    source: {document: Geometry, clause: corroded dimensions, checked: secondary}
    when: not span_corrodes and given(thickness) and min_thickness <= thickness
    require: min_thickness_corroded <= thickness
    note: >-
      The plate passes only if its diameter at the support stays {diameter}. If that is a bore which corrodes, it needs
      {min_thickness_corroded}: set span_corrodes to yes.

examples:
  - given: {min_thickness: 10}
    columns: [thickness, "-> thick-enough"]
    rows: [[10, pass], [9.99, fail]]
  - given: {edge: clamped, min_thickness: 10, min_thickness_hinged: 15}
    columns: [thickness, "-> rests-on-clamping"]
    rows: [[15, pass], [14.99, note], [10, note], [9.99, none]]
  - given: {edge: clamped, min_thickness: 10, min_thickness_hinged: 15}
    columns: [thickness, rim_thickness, "-> wall-can-clamp"]
    rows: [[15, 5, none], [14.99, 14.99, pass], [14.99, 14.98, open], [10, 5, open], [10, "-", unknown], [9.99, 5, none]]
  - given: {min_thickness: 10, min_thickness_corroded: 11}
    columns: [thickness, "-> rests-on-span"]
    rows: [[11, pass], [10.99, note], [10, note], [9.99, none]]
  - given: {diameter: 100, allowable_stress: 100}
    columns: [hole_diameter, calculated_thickness, force, "-> hole-inside", "-> thin-plate", "-> bending-governs"]
    rows:
      - [10, 25, 39269.9081699, pass, pass, pass]
      - [10, 25.01, 39290, pass, refuse, refuse]
      - [80, 10, 1, pass, pass, pass]
      - [80, 10.01, 1, pass, refuse, pass]
      - [99.9, 0.01, 1, pass, pass, pass]
      - [100, 1, 1, refuse, refuse, pass]
