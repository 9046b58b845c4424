# It is worked out for each shell, end, cone and nozzle: with its stated thickness, and with each usual one.
format: 1
topic: calc
title: The shape and the allowances of one wall of a vessel
source: {document: Geometry, clause: volumes of revolution, checked: secondary}
failure: burst
uses: [lookups/vessel/vessel-keys, lookups/vessel/wall-keys, lookups/vessel/component-keys]

inputs:
  component: {label: component, type: text}
  bare_thickness: {label: thickness that is needed without the tolerance, symbol: e_0, unit: mm}

facts:
  tolerance: {label: allowance for tolerances, symbol: c_2, unit: mm}
  analysis_thickness: {label: analysis thickness, symbol: e_a, unit: mm, formula: thickness - corrosion_allowance - tolerance}
  needed_thickness:
    label: thickness that is needed
    symbol: e_min
    unit: mm
    round_up: true
    show: if_known
    formula: max(bare_thickness / (1 - first(tube_tolerance, 0)), bare_thickness + first(plate_tolerance, 0))
  joint_coefficient: {label: joint coefficient, symbol: z}
  stress_share: {label: share of the allowable stress that may be used, symbol: k_f}
  test_joint_coefficient:
    {label: joint coefficient in the test, symbol: z_test, formula: "1",
     source: {document: EN 13445-3, clause: joint coefficient and testing group, checked: unverified}}
  test_temperature:
    {label: temperature in the test, symbol: θ_test, unit: C, formula: "'20 C'",
     source: {document: EN 13445-3, clause: "6", checked: secondary}}

  bore: {label: inside diameter, symbol: D_i, unit: mm, formula: outer_diameter - 2 * thickness}
  crown: {label: inside radius of the crown, symbol: R, unit: mm}
  knuckle: {label: inside radius of the knuckle, symbol: r, unit: mm}
  flange: {label: straight flange, symbol: h_1, unit: mm}
  knuckle_centre: {label: radius to the knuckle's centre, symbol: c, unit: mm, formula: bore / 2 - knuckle}
  crown_centre:
    {label: depth of the crown's centre, symbol: s, unit: mm, when: 0 <= knuckle_centre < crown - knuckle,
     formula: sqrt((crown - knuckle) ** 2 - knuckle_centre ** 2)}
  crown_angle:
    {label: angle from the axis to the crown's edge, symbol: θ, unit: deg, when: {crown_centre: given},
     formula: asin(knuckle_centre / (crown - knuckle))}
  depth: {label: inside depth of the dish, symbol: h_2, unit: mm}
  dish_volume: {label: volume of the dish, symbol: V_d, unit: L}
  axial_length: {label: length along the axis, symbol: l, unit: mm}
  volume: {label: volume, symbol: V, unit: L}
  unsupported_length: {label: its share of the length under vacuum, symbol: l_u, unit: mm}

  # What a nozzle sits on
  seat_diameter: {label: outside diameter of the cylinder or the crown, symbol: D_s, unit: mm}
  seat_length: {label: "length of the cylinder, or arc from the axis to the crown's edge", symbol: l_s, unit: mm}

rules:
  - id: tolerance
    title: The tolerance of plate is in mm, and that of tube in per cent. Of a component that states both, the greater counts.
    source: {document: EN 13445-3, clause: analysis thickness, checked: secondary}
    columns: [product_form, "-> tolerance"]
    rows:
      - [plate, "=max(plate_tolerance, first(tube_tolerance, 0) * thickness)"]
      - [tube, "=max(tube_tolerance * thickness, first(plate_tolerance, 0))"]
  - id: seamless
    title: Only tube is seamless, unless the component says otherwise
    derive: seamless
    formula: product_form == 'tube'
  - id: joint-coefficient
    title: The joint coefficient
    source: &groups {document: EN 13445-3, clause: joint coefficient and testing group, checked: secondary}
    hit: first
    columns: [seamless, testing_group, "-> joint_coefficient"]
    rows: [[yes, "-", 1], [no, "1, 2", 1], [no, 3, 0.85], [no, 4, 0.7]]
  - id: stress-share
    title: Testing group 4 takes 0.9 of the allowable stress
    source: *groups
    columns: [testing_group, "-> stress_share"]
    rows: [["1, 2, 3", 1], [4, 0.9]]

  - id: named-ends
    title: The radii and the straight flange of an end
    source: {document: DIN 28011 and DIN 28013, clause: proportions, checked: unverified,
             note: The flange is the shortest that they allow. The ellipse's radii are those of EN 13445-3 for the nearest torispherical end.}
    when: {type: end}
    columns: [shape, "-> crown", "-> knuckle", "-> flange"]
    rows:
      - [kloepper, =outer_diameter, =0.1 * outer_diameter, =3.5 * thickness]
      - [korbbogen, =0.8 * outer_diameter, =0.154 * outer_diameter, =3 * thickness]
      - [torispherical, =crown_radius, =knuckle_radius, 0]
      - [ellipsoidal, =bore * (0.22 * bore / inner_height + 0.02), =inner_height - 0.08 * bore, 0]
      - ["hemispherical, flat", none, none, 0]
  - id: dish
    title: The depth and the volume of a dish
    when: {type: end}
    columns: [shape, "-> depth", "-> dish_volume"]
    rows:
      - - kloepper, korbbogen, torispherical
        - =crown - crown_centre
        - >-
          =pi / 3 * (2 * (crown - crown_centre) * crown ** 2 - (2 * knuckle ** 2 + knuckle_centre ** 2 + 2 * knuckle * crown) * crown_centre
          + 3 * knuckle ** 2 * knuckle_centre * pi * (0.5 - crown_angle / '180 deg'))
      - [ellipsoidal, =inner_height, =pi / 6 * bore ** 2 * inner_height]
      - [hemispherical, =bore / 2, =pi / 12 * bore ** 3]
      - [flat, 0, 0]
  - id: extent
    title: The length and the volume
    columns: [type, "-> axial_length", "-> volume"]
    rows:
      - ["shell, nozzle", =length, =pi / 4 * bore ** 2 * length]
      - [end, =flange + depth + thickness, =dish_volume + pi / 4 * bore ** 2 * flange]
      - - cone
        - =(outer_diameter - small_diameter) / (2 * tan(half_angle))
        - =pi / 24 * (bore ** 3 - (small_diameter - 2 * thickness) ** 3) / tan(half_angle)
      - ["safety_valve, cycles", none, none]
  - id: unsupported-length
    title: Under vacuum, 0.4 of a dished end's height counts with the cylinder
    source: {document: EN 13445-3, clause: 8.5.2.2, checked: secondary}
    hit: first
    columns: [type, "-> unsupported_length"]
    rows: [[end, =flange + 0.4 * (depth + thickness)], ["shell, cone", =axial_length], ["-", none]]
  - id: seat
    title: The cylinder or the sphere that a nozzle may sit on
    hit: first
    columns: [type, shape, "-> seat_diameter", "-> seat_length"]
    rows:
      - [shell, "-", =outer_diameter, =length]
      - [not(end), "-", none, none]
      - ["-", flat, none, none]
      - ["-", hemispherical, =outer_diameter, =pi / 4 * outer_diameter]
      - ["-", "-", =2 * (crown + thickness), "=(crown + thickness) * pi * crown_angle / '180 deg'"]

  # Checks
  - id: hollow
    title: The wall leaves a bore
    source: &agreement {clause: agreement of the inputs}
    require: 2 * thickness < outer_diameter
    refuse: "{component}: a wall of {thickness} leaves no bore in a diameter of {outer_diameter}. Check both."
  - id: tapers
    title: A cone's small end is smaller than its large one, and has a bore
    source: *agreement
    when: {type: cone}
    require: 2 * thickness < small_diameter < outer_diameter
    refuse: "{component}: the small end, {small_diameter}, must be less than the large one, {outer_diameter}, and more than twice the wall."
  - id: closes
    title: The crown and the knuckle close the bore
    source: *agreement
    when: {type: end, crown: given, knuckle: given, bore: given}
    require: knuckle > 0 and given(crown_centre)
    refuse: "{component}: a crown of {crown} and a knuckle of {knuckle} cannot close a bore of {bore}. Check its dimensions."

examples:
  # The volumes are by numerical integration of the profile.
  - given: {type: end, outer_diameter: 1000, thickness: 10}
    columns: [shape, crown_radius, knuckle_radius, inner_height, "-> depth", "-> dish_volume", "-> axial_length", "-> seat_diameter"]
    rows:
      - [kloepper, "-", "-", "-", 188.89, 93.305, 233.89, 2020]
      - [korbbogen, "-", "-", "-", 248.26, 123.4, 288.26, 1620]
      - [torispherical, 1000, 100, "-", 188.89, 93.305, 198.89, 2020]
      - [ellipsoidal, "-", "-", 245, 245, 123.2, 255, 1784]
      - [hemispherical, "-", "-", "-", 490, 246.4, 500, 1000]
      - [flat, "-", "-", "-", 0, 0, 10, none]
  - {given: {type: end, shape: hemispherical, outer_diameter: 1000, thickness: 10}, expect: {unsupported_length: 200, seat_length: 785.4}}
  - {given: {type: shell, outer_diameter: 1020, thickness: 10, length: 2000}, expect: {volume: 1570.8, unsupported_length: 2000}}
  - given: {type: cone, outer_diameter: 1020, small_diameter: 520, half_angle: 45, thickness: 10}
    expect: {axial_length: 250, volume: 114.54, seat_diameter: none}
  - given: {thickness: 8, corrosion_allowance: 1, bare_thickness: 7}
    columns: [product_form, plate_tolerance, tube_tolerance, "-> analysis_thickness", "-> needed_thickness"]
    rows: [[plate, 0.3, "-", 6.7, 7.3], [tube, "-", 12.5, 6, 8], [tube, 1.5, 12.5, 5.5, 8.5], [tube, 0.3, "-", unknown, 7.3]]
  - columns: [product_form, testing_group, "-> joint_coefficient", "-> stress_share"]
    rows: [[plate, 1, 1, 1], [plate, 2, 1, 1], [plate, 3, 0.85, 1], [plate, 4, 0.7, 0.9], [tube, 4, 1, 0.9]]
  - {given: {product_form: plate, testing_group: 4}, expect: {test_joint_coefficient: 1, test_temperature: 20}}
  # Of the checks
  - given: {type: cone, outer_diameter: 100}
    columns: [thickness, small_diameter, "-> hollow", "-> tapers"]
    rows: [[49.9, 99.9, pass, pass], [50, 99, refuse, refuse], [10, 100, pass, refuse], [10, 20, pass, refuse]]
  - given: {type: end, bore: 1000}
    columns: [crown, knuckle, "-> closes"]
    rows: [[500.1, 0.001, pass], [500, 100, refuse], [800, 500, pass], [800, 500.001, refuse], [800, 0, refuse]]
