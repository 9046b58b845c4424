format: 1
topic: calc
title: Checks of a square hollow section
source: {document: Statics, clause: elastic bending of a beam, checked: secondary}
failure: collapse

rules:
  - id: steel
    title: The material is a non-alloy or low-alloy steel
    when: {material_family: given}
    require: {material_family: "ferritic_steel, fine_grained_steel, heat_treated_steel, cast_steel"}
    refuse: This method is for non-alloy and low-alloy steel, not for {material_family}.
  - id: corners-fit
    title: The section is wide enough for its corners
    source: {document: EN 10219-2, clause: sectional properties, checked: secondary, note: The corner radii are those of another program.}
    when: {width: given, thickness: given}
    require: flat_width >= 0
    refuse: A width of {width} has no room for a wall of {thickness}, with corners of radius {outer_radius}.
  - id: from-this-stock
    title: The wall is no thicker than its stock
    source: {document: Product standards of the materials, clause: minimum values, checked: secondary}
    when: {material: given, material_thickest: given, thickness: given}
    require: thickness <= material_size
    refuse: >-
      The strengths of {material} were looked up for {material_size}, and a wall of {thickness} may be weaker. Give its
      material_thickness, or leave out material and give its values.
  - id: stresses
    title: The allowable stress is not above the yield strength
    require: allowable_stress <= yield_strength
    refuse: The allowable stress {allowable_stress} is above the yield strength {yield_strength}. Check both.
  - id: listed
    title: A size on the list is enough
    when: {min_section_modulus: given, max_slenderness: given}
    require: {lightest_mass: given}
    note: No size on the list has {min_section_modulus} and a wall that is thick enough. Give other sizes.
  - id: bending
    title: The bending stress is allowed
    demand: bending_stress
    limit: allowable_stress
    unit: MPa
    pass: The bending stress is {demand}, and {limit} is allowed.
    fail: >-
      The bending stress is {demand}, and only {limit} is allowed. The section modulus is {section_modulus}, and must be at least
      {min_section_modulus}.[[ The lightest size that passes is {lightest_width} square, with a wall of {lightest_thickness}.]]
  - id: local-buckling
    title: The wall does not buckle before it yields
    source: {document: EN 1993-1-1, clause: "Table 5.2, class 3 in compression", checked: secondary, note: Read in the notes to a steel maker's design tables.}
    demand: slenderness
    limit: max_slenderness
    pass: The wall's slenderness is {demand}, within {limit}.
    fail: >-
      The wall's slenderness is {demand}, above {limit}, so the whole section cannot be counted
      on.[[ The lightest size that passes is {lightest_width} square, with a wall of {lightest_thickness}.]]

examples:
  - {given: {material: S650MC, material_thickness: 8}, columns: [thickness, "-> from-this-stock"], rows: [[8, pass], [8.01, refuse]]}
  - {columns: [material, "-> steel"], rows: [[S355, pass], ["1.4301", refuse], [AlSi10Mg, refuse]]}
  - given: {thickness: 5, yield_strength: 235}
    columns: [width, allowable_stress, "-> corners-fit", "-> stresses"]
    rows: [[20, 235, pass, pass], [19.995, 235.1, refuse, refuse]]
  - given: {thickness: 4, yield_strength: 235, allowable_stress: 100}
    columns: [width, bending_stress, "-> local-buckling", "-> bending"]
    rows: [[180, 100, pass, pass], [180.1, 100.1, fail, fail]]
  - given: {yield_strength: 235, sizes: [[250, 8]]}
    columns: [min_section_modulus, "-> listed"]
    rows: [[578300, pass], [578400, note]]
