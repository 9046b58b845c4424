format: 1
topic: calc
title: Checks of a bush
source: {document: Thesis on a hot-tapping drill, clause: eq. 25, checked: secondary}
failure: seizure

rules:
  - id: has-a-wall
    title: The inner diameter is less than the outer
    when: {outer_diameter: given}
    require: inner_diameter < outer_diameter
    refuse: The inner diameter {inner_diameter} is not less than the outer diameter {outer_diameter}.
  - id: loaded
    title: The bush has a load
    require: axial_force > 0 or radial_force > 0
    refuse: The axial and the radial force are both zero, so there is nothing to check.
  - id: face
    title: The face carries the axial force
    when: {axial_force: "> 0"}
    demand: face_pressure
    limit: allowable_pressure
    unit: MPa
    pass: The face bears {demand}, and may bear {limit}.
    fail: The face bears {demand}, and may bear only {limit}. Its outer diameter must be at least {min_outer_diameter}.
  - id: bore
    title: The bore carries the radial force
    source: {document: Statics, clause: pressure on a projected area, checked: secondary}
    when: {radial_force: "> 0"}
    demand: bore_pressure
    limit: allowable_pressure
    unit: MPa
    pass: The bore bears {demand}, and may bear {limit}.
    fail: The bore bears {demand}, and may bear only {limit}. The length must be at least {min_length}.

examples:
  - {given: {outer_diameter: 50}, columns: [inner_diameter, "-> has-a-wall"], rows: [[49.99, pass], [50, refuse]]}
  - given: {allowable_pressure: 50, axial_force: 0.001, radial_force: 0.001}
    columns: [face_pressure, bore_pressure, "-> face", "-> bore"]
    rows: [[50, 50.01, pass, fail], [50.01, 50, fail, pass]]
  - columns: [axial_force, radial_force, "-> loaded", "-> face", "-> bore"]
    rows: [[0, 0, refuse, none, none], [0.001, "-", pass, unknown, unknown], [0, 0.001, pass, none, unknown]]
  - {given: {axial_force: 0, radial_force: 0, face_pressure: 0, bore_pressure: 0, allowable_pressure: 50}, expect: {face: none, bore: none}}
