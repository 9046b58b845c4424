format: 1
topic: calc
title: Checks of a flat cover
source: {document: EN 12516-2, clause: "as quoted in a thesis on a hot-tapping drill, eq. 21 and 22", checked: secondary}
failure: burst

rules:
  - id: thin-plate
    title: The thickness that is needed is at most a quarter of the diameter
    source: {document: Theory of thin plates, clause: usual range, checked: unverified}
    require: calculated_thickness <= gasket_diameter / 4
    refuse: The cover would be {calculated_thickness} thick on {gasket_diameter}. That is too thick for a plate formula.
  - id: bolts-outside
    title: The bolts are outside the gasket
    when: {bolt_circle: given, full_face: no}
    require: bolt_circle > gasket_diameter
    refuse: The bolt circle, {bolt_circle}, is not outside the gasket, {gasket_diameter}. Check both.
  - id: hole-inside
    title: An opening is inside the gasket, and has a factor above 1
    when: {hole_diameter: given}
    require: hole_diameter < gasket_diameter and c_z > 1
    refuse: An opening of {hole_diameter} must be inside the gasket, {gasket_diameter}, and needs a c_z above 1.
  - id: gasket-is-a-ring
    title: The gasket is narrower than its mean diameter
    when: {gasket_width: given}
    require: gasket_width < gasket_diameter
    refuse: A gasket of {gasket_diameter} cannot be {gasket_width} wide. Check both.
  - id: chart-read-well
    title: The factor for the edge is not over 5 % below that of plate theory
    source: &theory
      {document: Theory of thin plates, clause: round plate under a central pressure and a ring load, checked: unverified,
       note: "The 5 % is a choice, for the reading of a chart."}
    when: {full_face: no}
    require: c_y >= 0.95 * plate_factor
    pass: With this gasket and bolt circle, plate theory gives a factor for the edge of {plate_factor}, and {c_y} is used.
    open: With this gasket and bolt circle, plate theory gives a factor for the edge of {plate_factor}, not {c_y}. Read the chart again.
  - id: edge-factor-possible
    title: The factor for the edge is not over 5 % below the least that any gasket gives
    source: *theory
    when: given(least_plate_factor) and not given(plate_factor)
    require: c_y >= 0.95 * least_plate_factor
    open: Whatever the gasket, plate theory gives a factor for the edge of at least {least_plate_factor}, not {c_y}. Read the chart again.
  - id: thick-enough
    title: The cover is thick enough
    demand: min_thickness
    limit: thickness
    unit: mm
    pass: The cover needs {min_thickness} and has {limit}.
    fail: The cover has {limit}, and needs at least {min_thickness}.

examples:
  - given: {min_thickness: 10}
    columns: [thickness, "-> thick-enough"]
    rows: [[10, pass], [9.99, fail]]
  - given: {gasket_diameter: 100}
    columns: [calculated_thickness, bolt_circle, hole_diameter, c_z, gasket_width,
              "-> thin-plate", "-> bolts-outside", "-> hole-inside", "-> gasket-is-a-ring"]
    rows:
      - [25, 100.1, 99.9, 1.001, 99.9, pass, pass, pass, pass]
      - [25.01, 100, 100, 1.5, 100, refuse, refuse, refuse, refuse]
      - [10, "-", 50, 1, "-", pass, none, refuse, none]
  - {given: {plate_factor: 0.6}, columns: [c_y, "-> chart-read-well"], rows: [[0.57, pass], [0.5699, open]]}
  - {given: {least_plate_factor: 0.6}, columns: [c_y, "-> edge-factor-possible"], rows: [[0.57, pass], [0.5699, open]]}
  - {given: {c_y: 0.6}, columns: [full_face, "-> chart-read-well"], rows: [[no, unknown], [yes, none]]}
