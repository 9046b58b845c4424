format: 1
topic: calc
title: Checks of a screw group
source: {document: Thesis on a hot-tapping drill, clause: eq. 15 to 17, checked: secondary}
failure: fracture

rules:
  - id: thread-shape
    title: The pitch diameter lies between the minor and the nominal diameter
    require: "'0 mm' < minor_diameter and minor_diameter < pitch_diameter and pitch_diameter < nominal_diameter"
    refuse: No thread has a diameter of {nominal_diameter}, a pitch diameter of {pitch_diameter} and a minor diameter of {minor_diameter}.
  - id: strengths
    title: The yield strength is not above the tensile strength
    source: {document: ISO 898-1, clause: minimum mechanical properties at room temperature, checked: secondary}
    when: {screw_tensile_strength: given}
    require: screw_yield_strength <= screw_tensile_strength
    refuse: The yield strength {screw_yield_strength} is above the tensile strength {screw_tensile_strength}. Check both, and the class.
  - id: strong-enough
    title: The screws carry the force
    demand: safety_factor * screw_force
    limit: preload
    unit: N
    pass: With the safety factor each screw takes {demand}, and may be tightened to {limit}.
    fail: With the safety factor each screw takes {demand}, and may be tightened only to {limit}. It takes at least {min_count} screws.
  - id: stays-closed
    title: The lowest preload keeps the joint closed
    source: {document: VDI 2230-1, clause: tightening factor, checked: unverified}
    demand: screw_force
    limit: preload / tightening_factor
    unit: N
    pass: Each screw takes {demand}, and its lowest preload is {limit}.
    fail: Each screw takes {demand}, and its preload may be only {limit}.[[ It takes at least {min_count} screws.]]
  - id: no-scatter
    title: The tightening factor is given
    source: {document: VDI 2230-1, clause: tightening factor, checked: unverified}
    require: given(tightening_factor)
    assume: The fewest screws are counted without the scatter of tightening. It may take more to keep the joint closed.

examples:
  - {columns: [tightening_factor, "-> no-scatter"], rows: [["-", assume], [1.8, pass]]}
  - given: {preload: 3000, safety_factor: 1.5, tightening_factor: 2}
    columns: [screw_force, "-> strong-enough", "-> stays-closed"]
    rows: [[1500, pass, pass], [1501, pass, fail], [2000, pass, fail], [2001, fail, fail]]
  - given: {nominal_diameter: 10}
    columns: [minor_diameter, pitch_diameter, "-> thread-shape"]
    rows: [[0.01, 9.99, pass], [8.99, 9, pass], [9, 9, refuse], [8, 10, refuse]]
  - {given: {nominal_diameter: 1.226869, pitch: 1}, expect: {thread-shape: refuse}}
  - {given: {screw_tensile_strength: 800}, columns: [screw_yield_strength, "-> strengths"], rows: [[800, pass], [800.1, refuse]]}
