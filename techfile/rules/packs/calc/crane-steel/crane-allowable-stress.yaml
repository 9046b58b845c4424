format: 1
topic: calc
title: Checks of stresses in crane steel
source: {document: FEM 1.001, clause: 3.2.1.1, checked: secondary}
failure: collapse

rules:
  - id: steel
    title: The material is a non-alloy or low-alloy steel
    when: {material_family: given}
    require: {material_family: "ferritic_steel, fine_grained_steel, heat_treated_steel, cast_steel"}
    refuse: This method is for non-alloy and low-alloy steel, not for {material_family}.
  - id: reference-steel
    title: The reference steel has 510 or 520 MPa
    require: {reference_strength: "510, 520"}
    refuse: The reference steel has 510 MPa in FEM 1.001 and 520 MPa in SFS 4020, not {reference_strength}.
  - id: normal
    title: The normal stress is allowed
    when: stressed
    demand: normal_stress
    limit: allowable_stress
    unit: MPa
    pass: The normal stress is {demand}, and {limit} is allowed.
    fail: The normal stress is {demand}, and only {limit} is allowed.
  - id: shear
    title: The shear stress is allowed
    when: stressed
    demand: shear_stress
    limit: allowable_shear
    unit: MPa
    pass: The shear stress is {demand}, and {limit} is allowed.
    fail: The shear stress is {demand}, and only {limit} is allowed.
  - id: combined
    title: The equivalent stress is allowed
    when: stressed
    demand: equivalent_stress
    limit: allowable_stress
    unit: MPa
    pass: The equivalent stress is {demand}, and {limit} is allowed.
    fail: The equivalent stress is {demand}, and only {limit} is allowed.
  - id: no-part
    title: A part is checked
    require: stressed
    assume: Only the allowable stresses are worked out. No part is checked against them here.

examples:
  - given: {allowable_stress: 160}
    columns: [values_only, normal_stress, shear_stress, "-> normal", "-> combined", "-> no-part"]
    rows:
      - ["-", "-", "-", unknown, unknown, pass]
      - [yes, "-", "-", none, none, assume]
      - [yes, 100, "-", pass, unknown, pass]
      - [yes, "-", 50, unknown, unknown, pass]
  - {columns: [material, "-> steel"], rows: [[S355, pass], ["1.4301", refuse], [AlSi10Mg, refuse]]}
  - given: {yield_strength: 240, tensile_strength: 360, load_case: I}
    columns: [normal_stress, shear_stress, "-> normal", "-> shear", "-> combined"]
    rows: [[160, 0, pass, pass, pass], [160.1, 0, fail, pass, fail], [0, 92.4, pass, fail, fail], [10, 92.3, pass, pass, fail]]
  - {columns: [reference_strength, "-> reference-steel"], rows: [[510, pass], [520, pass], [515, refuse]]}
  - {given: {shear_stress: 100, allowable_shear: 100}, expect: {shear: pass}}
