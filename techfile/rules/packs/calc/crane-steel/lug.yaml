format: 1
topic: calc
title: Checks of a lug
source: {document: Thesis on a crane's ballast boom, clause: eq. 11 to 14, checked: secondary}
failure: fracture

rules:
  - id: hole-fits
    title: The lug is wider than its hole
    when: {width: given}
    require: width > hole_diameter
    refuse: The width {width} leaves nothing beside a hole of {hole_diameter}.
  - id: stresses
    title: The allowable shear stress is not above the allowable normal stress
    require: allowable_shear <= allowable_stress
    refuse: The allowable shear stress {allowable_shear} is above the allowable normal stress {allowable_stress}. Check both.
  - id: net-section
    title: The section beside the hole is enough
    demand: net_stress
    limit: allowable_stress
    unit: MPa
    pass: The stress beside the hole is {demand}, and {limit} is allowed.
    fail: The stress beside the hole is {demand}, and only {limit} is allowed. The width must be at least {required_width}.
  - id: tear-out
    title: The pin does not tear out
    demand: tear_out_stress
    limit: allowable_shear
    unit: MPa
    pass: The shear stress behind the hole is {demand}, and {limit} is allowed.
    fail: The shear stress behind the hole is {demand}, and only {limit} is allowed. The end distance must be at least {required_end_distance}.
  # Mean stresses leave out the bending of the ring round the pin, which often governs.
  - id: ring
    title: The lug has the width that the ring round the pin needs
    source: &ring {document: EN 1993-1-8, edition: "2005", clause: "Table 3.9, type A", checked: secondary}
    demand: ring_width
    limit: width
    unit: mm
    pass: The ring round the pin needs a width of {demand}, and has {limit}.
    fail: The ring round the pin needs a width of {demand}, and has only {limit}.
  - id: ring-end
    title: The lug has the end distance that the ring round the pin needs
    source: *ring
    demand: ring_end_distance
    limit: end_distance
    unit: mm
    pass: The ring round the pin needs an end distance of {demand}, and has {limit}.
    fail: The ring round the pin needs an end distance of {demand}, and has only {limit}.

examples:
  - given: {force: 100 kN, thickness: 10, hole_diameter: 30, allowable_stress: 200, allowable_shear: 100}
    columns: [width, end_distance, "-> net-section", "-> tear-out"]
    rows: [[80, 50, pass, pass], [79.9, 49.9, fail, fail]]
  - given: {hole_diameter: 30, allowable_stress: 200}
    columns: [width, allowable_shear, "-> hole-fits", "-> stresses"]
    rows: [[30.1, 200, pass, pass], [30, 200.1, refuse, refuse]]
  - given: {ring_width: 100, ring_end_distance: 45}
    columns: [width, end_distance, "-> ring", "-> ring-end"]
    rows: [[100, 45, pass, pass], [99.9, 45, fail, pass], [100, 44.9, pass, fail]]
