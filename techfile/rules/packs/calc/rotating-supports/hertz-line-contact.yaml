format: 1
topic: calc
title: Checks of a line contact
source: {document: Thesis on a kiln cooler's support, clause: eq. 5 to 8, checked: secondary}
failure: unfit

rules:
  - id: fits
    title: A hole is larger than its pin
    when: {against: hole}
    require: other_diameter > diameter
    refuse: >-
      The hole of {other_diameter} is not larger than the pin of {diameter}. For a fit without play, use flat-contact
      with the diameter as the width.
  - id: no-second-diameter
    title: A flat has no diameter
    when: {against: flat, other_diameter: given}
    note: The diameter {other_diameter} is not used, because the other body is a flat.
  - id: narrow
    title: The half width of contact is at most 0.3 of the smaller radius
    source: &thumb
      {document: Hertz's theory, clause: narrow contact, checked: unverified,
       note: The theory asks only that the contact be narrow. 0.1 and 0.3 are rules of thumb.}
    require: width_ratio <= max_width_ratio
    refuse: >-
      The half width of contact would be {width_ratio} of the radius, and Hertz's theory is used only up to {max_width_ratio}. Use a
      method for conforming contact, or an FE model.
  - id: well-within-range
    title: The half width of contact is at most 0.1 of the smaller radius
    source: *thumb
    require: width_ratio <= 0.1
    note: The half width of contact is {width_ratio} of the radius. Above 0.1, Hertz's theory is only an estimate.
  - id: a-line
    title: The contact is at least as long as it is wide
    source: *thumb
    require: 2 * half_width <= length
    refuse: The contact would be wider than its length of {length}, so it is no line contact.
  - id: elastic
    title: The softer body stays elastic, by the maximum shear stress theory
    source: {document: Hertz's theory, clause: line contact in plane strain, checked: unverified}
    demand: shear_stress
    limit: yield_strength / 2
    unit: MPa
    pass: The shear stress below the surface is {demand}, within {limit}, which is half the yield strength.
    fail: >-
      The shear stress of {demand} is more than half the yield strength of {yield_strength}. The material yields below the
      surface, which Hertz's theory does not cover.[[ The contact must be at least {min_length} long.]]
  - id: allowable
    title: The peak pressure is allowable
    demand: pressure
    limit: allowable_pressure
    unit: MPa
    pass: The peak pressure is {demand}, and {limit} is allowed.
    fail: The peak pressure is {demand}, and {limit} is allowed. The contact must be at least {min_length} long.

examples:
  - given: {diameter: 40}
    columns: [against, other_diameter, "-> fits", "-> no-second-diameter"]
    rows: [[hole, 40.001, pass, none], [hole, 40, refuse, none], [flat, 30, none, note], [flat, "-", none, none]]
  - columns: [width_ratio, "-> narrow", "-> well-within-range"]
    rows: [[0.1, pass, pass], [0.1001, pass, note], [0.3, pass, note], [0.3001, refuse, note]]
  - given: {half_width: 1}
    columns: [length, "-> a-line"]
    rows: [[2, pass], [1.999, refuse]]
  - given: {pressure: 500}
    columns: [allowable_pressure, yield_strength, "-> allowable", "-> elastic"]
    rows: [[500, 300, pass, pass], [499.9, 299.9, fail, fail], ["-", "-", unknown, unknown]]
