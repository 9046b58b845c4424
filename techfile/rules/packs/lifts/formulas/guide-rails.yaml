format: 1
topic: lift
title: Guide rails
source: {document: EN 81-50, edition: "2020", checked: secondary}
when: {lift.en81: yes}
group: guide_rails

# Positions are from the point midway between the rails: x along the car's depth, and y along the line of the rails.

inputs:
  rail: {label: rail section, type: text, help: "T70/A, or T89 or T90 with /A or /B. For another, give its properties.", show: if_known}
  rail_area: {label: rail cross-section, symbol: A, unit: mm2, above: 0, show: if_known}
  rail_ix: {label: rail second moment about x, symbol: Ix, unit: mm4, above: 0, show: if_known}
  rail_iy: {label: rail second moment about y, symbol: Iy, unit: mm4, above: 0, show: if_known}
  rail_wx: {label: rail section modulus about x, symbol: Wx, unit: mm3, above: 0, show: if_known}
  rail_wy: {label: rail section modulus about y, symbol: Wy, unit: mm3, above: 0, show: if_known}
  rail_neck: {label: thickness of the rail's neck, symbol: c, unit: mm, above: 0, show: if_known}
  rail_strength: {label: tensile strength of the rail, symbol: Rm, unit: MPa, above: 0, show: if_known}
  rail_elongation: {label: elongation of the rail's steel, symbol: A5, unit: "%", above: 0, show: if_known}
  rail_mass: {label: mass of one line of rails, symbol: Mg, unit: kg, at_least: 0, show: if_known}
  rail_extra_force:
    label: other vertical force on one rail
    symbol: Fp
    unit: N
    help: The push-through force of its clips, and any equipment that it carries, times its impact factor.
    at_least: 0
    show: if_known
  rails: {label: number of car rails, symbol: n, type: number, at_least: 2, whole: true, show: if_known}
  bracket_spacing: {label: bracket spacing, symbol: l, unit: mm, at_least: 100, show: if_known}
  bracket_deflection: {label: deflection of brackets and building, math: δ_str, unit: mm, at_least: 0, show: if_known}
  shoe_spacing: {label: distance between the car's guide shoes, symbol: h, unit: mm, at_least: 100, show: if_known}
  shoes: {label: guide shoes, values: [roller, sliding], show: if_known}
  lining_length: {label: length of a sliding shoe's lining, only_for: {shoes: sliding, standard: en81}, math: l_s, unit: mm, above: 0, show: if_known}
  lining_half_width: {label: half the width of that lining, only_for: {shoes: sliding, standard: en81}, symbol: b, unit: mm, above: 0, show: if_known}
  rail_height: {label: height of the rail section, only_for: {shoes: sliding, standard: en81}, symbol: h1, unit: mm, above: 0, show: if_known}
  rail_foot: {label: depth of the rail's foot at the neck, only_for: {shoes: sliding, standard: en81}, symbol: f, unit: mm, above: 0, show: if_known}
  guiding:
    label: guiding
    values: [central, offset]
    help: Central sets the car's centre, the suspension and the middle of the sill on the axes of the rails.
    show: if_known
  centre_x: {label: x of the car's centre, symbol: xC, unit: mm, show: if_known}
  centre_y: {label: y of the car's centre, symbol: yC, unit: mm, show: if_known}
  suspension_x: {label: x of the suspension, symbol: xS, unit: mm, show: if_known}
  suspension_y: {label: y of the suspension, symbol: yS, unit: mm, show: if_known}
  car_x: {label: x of the empty car's centre of mass, symbol: xP, unit: mm, show: if_known}
  car_y: {label: y of the empty car's centre of mass, symbol: yP, unit: mm, show: if_known}
  sill_x: {label: x of the middle of the sill, symbol: xi, unit: mm, help: "With central guiding, by default the worse end.", show: if_known}
  sill_y: {label: y of the middle of the sill, symbol: yi, unit: mm, show: if_known}
  load_x: {label: x of the displaced load, symbol: xQ, unit: mm, help: By default an eighth of the depth to the worse side., show: if_known}
  load_y: {label: y of the displaced load, symbol: yQ, unit: mm, help: By default an eighth of the width to the worse side., show: if_known}
  counterweight_mass: {label: counterweight mass, math: W, group: traction, unit: kg, above: 0, show: if_known}
  counterweight_depth: {label: counterweight depth, only_for: {drive: traction, standard: en81}, math: D_w, unit: mm, above: 0, show: if_known}
  counterweight_width: {label: counterweight width, only_for: {drive: traction, standard: en81}, math: W_w, unit: mm, above: 0, show: if_known}
  counterweight_shoe_spacing: {label: distance between the counterweight's shoes, only_for: {drive: traction, standard: en81}, math: h_w, unit: mm, at_least: 100, show: if_known}

facts:
  rail.loading_fx: {label: rail force Fx while loading, math: F_xl, unit: N, show: if_known}
  rail.loading_fy: {label: rail force Fy while loading, math: F_yl, unit: N, show: if_known}
  rail.running_fx: {label: rail force Fx while running, math: F_xr, unit: N, show: if_known}
  rail.running_fy: {label: rail force Fy while running, math: F_yr, unit: N, show: if_known}
  rail.gear_fx: {label: rail force Fx with safety gear or rupture valve, math: F_xs, unit: N, show: if_known}
  rail.gear_fy: {label: rail force Fy with safety gear or rupture valve, math: F_ys, unit: N, show: if_known}
  rail.gear_fv: {label: vertical rail force with safety gear or rupture valve, math: F_vs, unit: N, show: if_known}
  rail.running_sigma_y: {label: rail bending from Fx while running, math: σ_y, unit: MPa, show: if_known}
  rail.running_sigma_x: {label: rail bending from Fy while running, math: σ_x, unit: MPa, show: if_known}
  rail.running_flange: {label: rail flange stress while running, math: σ_F, unit: MPa, show: if_known}
  rail.running_delta_x: {label: rail deflection from Fx while running, math: δ_x, unit: mm, show: if_known}
  rail.loading_stress: {label: highest rail stress while loading, math: σ_l, unit: MPa, show: if_known}
  rail.running_stress: {label: highest rail stress while running, math: σ_r, unit: MPa, show: if_known}
  rail.gear_stress: {label: highest rail stress with safety gear or rupture valve, math: σ_s, unit: MPa, show: if_known}
  rail.deflection: {label: highest rail deflection, math: δ, unit: mm, show: if_known}
  rail.counterweight_fx: {label: counterweight rail force Fx, math: F_xw, unit: N, show: if_known}
  rail.counterweight_fy: {label: counterweight rail force Fy, math: F_yw, unit: N, show: if_known}
  rail.per_x: {label: side force per unit of moment about y, math: c_x, type: number, show: never}
  rail.per_y: {label: side force per unit of moment about x, math: c_y, type: number, show: never}
  rail.bend_y: {label: bending stress per newton of Fx, math: b_y, type: number, show: never}
  rail.bend_x: {label: bending stress per newton of Fy, math: b_x, type: number, show: never}
  rail.flange: {label: flange stress per newton of Fx, math: b_F, type: number, show: never}
  rail.give_x: {label: deflection per newton of Fx, math: d_x, type: number, show: never}
  rail.give_y: {label: deflection per newton of Fy, math: d_y, type: number, show: never}
  rail.own_force: {label: vertical force on a rail, symbol: Fv, unit: N, show: never}
  rail.running_mx: {label: moment of car and centred load along x about the suspension, math: M_xr, unit: N.mm, show: never}
  rail.running_my: {label: moment of car and centred load along y about the suspension, math: M_yr, unit: N.mm, show: never}
  rail.gear_mx: {label: moment of car and centred load along x about the rails, math: M_xg, unit: N.mm, show: never}
  rail.gear_my: {label: moment of car and centred load along y about the rails, math: M_yg, unit: N.mm, show: never}
  rail.shift_x: {label: moment of the load's displacement along x, math: M_xQ, unit: N.mm, show: never}
  rail.shift_y: {label: moment of the load's displacement along y, math: M_yQ, unit: N.mm, show: never}
  rail.k1: {label: impact factor of the safety gear, symbol: k1, type: number, show: never}
  rail.k2: {label: impact factor of running, symbol: k2, type: number, show: never}
  rail.gear_bending: {label: rail bending with safety gear, math: σ_m, unit: MPa, show: never}
  rail.braked_fx: {label: rail force Fx with safety gear, math: F_xg, unit: N, show: never}
  rail.braked_fy: {label: rail force Fy with safety gear, math: F_yg, unit: N, show: never}
  rail.braked_fv: {label: vertical rail force with safety gear, math: F_vg, unit: N, show: never}
  rail.braked_stress: {label: rail stress with safety gear, math: σ_g, unit: MPa, show: never}
  rail.by_valve: {label: a rupture valve stops the car, type: flag, show: never}
  rail.valve_k1: {label: impact factor of the rupture valve, symbol: k1, type: number, show: never}
  rail.valve_fx: {label: rail force Fx with rupture valve, math: F_xv, unit: N, show: never}
  rail.valve_fy: {label: rail force Fy with rupture valve, math: F_yv, unit: N, show: never}
  rail.valve_stress: {label: rail stress with rupture valve, math: σ_v, unit: MPa, show: never}
  rail.axle_stress: {label: highest rail stress under the real axle, unit: MPa, show: if_known}
  rail.axle_deflection: {label: highest rail deflection with the real axle, unit: mm, show: if_known}
  rail.slenderness: {label: slenderness, symbol: λ, type: number, show: never}
  rail.omega_370: {label: omega at Rm 370, math: ω_370, type: number, show: never}
  rail.omega_520: {label: omega at Rm 520, math: ω_520, type: number, show: never}
  rail.omega: {label: buckling factor, symbol: ω, type: number, show: if_known}

rules:
  - id: rail.sections
    title: The table of rail sections
    source: {document: Guide rail data in published calculations, clause: sections, checked: secondary}
    when: {rail: given}
    lookup: rail
    gives: [rail_area, rail_ix, rail_iy, rail_wx, rail_wy, rail_neck]
    entries:
      - names: [T70/A, T70A]
        facts: {rail_area: 940, rail_ix: 409500, rail_iy: 188600, rail_wx: 9169, rail_wy: 5389, rail_neck: 6}
      - names: [T89, T89/A, T89A, T89/B, T89B]
        facts: {rail_area: 1577, rail_ix: 598300, rail_iy: 524100, rail_wx: 14350, rail_wy: 11780, rail_neck: 10}
      - names: [T90/A, T90A, T90/B, T90B, T90]
        facts: {rail_area: 1725, rail_ix: 1020000, rail_iy: 524800, rail_wx: 20860, rail_wy: 11660, rail_neck: 10}
    examples:
      - columns: [rail, "-> rail_wy"]
        rows: [[t89, 11780], [T89/B, 11780], [T 89-A, 11780], [T90 B, 11660], [T70/B, refused]]

  - id: rail.central
    title: A car that is guided and hung at its centre
    source: {clause: Annex C}
    when: {guiding: central}
    then:
      {centre_x: 0, centre_y: 0, suspension_x: 0, suspension_y: 0, sill_y: 0,
       sill_x: "=car_depth / 2 if car_x >= 0 else -car_depth / 2"}
    examples:
      - {given: {guiding: central, car_depth: 1400, car_x: -65}, expect: {suspension_x: 0, sill_x: -700}}
      - {given: {guiding: central, car_depth: 1400}, columns: [car_x, "-> sill_x"], rows: [[0, 700], [-0.001, -700]]}

  - id: rail.unit-effects
    title: What one newton at a guide shoe does to the rail
    source: {clause: "5.10.2, 5.10.5 and 5.10.6"}
    formulas:
      rail.per_x: 1 / (rails * shoe_spacing)
      rail.per_y: 1 / (rails / 2 * shoe_spacing)
      rail.bend_y: 3 * bracket_spacing / 16 / rail_wy
      rail.bend_x: 3 * bracket_spacing / 16 / rail_wx
      rail.flange: >-
        1.85 / rail_neck ** 2 if shoes == 'roller' else 6 * (rail_height - lining_half_width - rail_foot)
        / (rail_neck ** 2 * (lining_length + 2 * (rail_height - rail_foot)))
      rail.give_x: 0.7 * bracket_spacing ** 3 / (48 * 210000 * rail_iy)
      rail.give_y: 0.7 * bracket_spacing ** 3 / (48 * 210000 * rail_ix)
      rail.own_force: g * rail_mass + rail_extra_force
    examples:
      - given: {shoes: sliding, rail_neck: 10, rail_height: 62, rail_foot: 11, lining_half_width: 15, lining_length: 114}
        expect: {rail.flange: 0.01}

  - id: rail.lining-fits
    title: A lining lies on the rail's blade
    source: {clause: 5.10.5}
    when: {rail.flange: "<= 0"}
    refuse: The lining's half width and the rail's foot together exceed the rail's height. Check the three.
    examples:
      - given: {shoes: sliding, rail_neck: 10, rail_height: 62, rail_foot: 11, lining_length: 114}
        columns: [lining_half_width, "-> verdict"]
        rows: [[51, refuse], [50, none]]

  - id: rail.loading
    title: The rails while the car is loaded
    source: {clause: C.2.3, checked: unverified, note: That the lever arms are taken from the suspension was not confirmed.}
    formulas:
      rail.loading_fx: abs(g * car_mass * (car_x - suspension_x) + en81.sill_force * (sill_x - suspension_x)) * rail.per_x
      rail.loading_fy: abs(g * car_mass * (car_y - suspension_y) + en81.sill_force * (sill_y - suspension_y)) * rail.per_y
      rail.loading_stress: >-
        max(rail.loading_fx * rail.bend_y + rail.loading_fy * rail.bend_x + rail.own_force / rail_area,
        rail.loading_fx * rail.flange)
    examples:
      - given:
          {type: passenger, rated_load: 1000, car_mass: 1000, car_x: 100, car_y: 50, guiding: central, car_depth: 2000,
           rails: 2, shoe_spacing: 3000}
        expect: {rail.loading_fx: 817.5, rail.loading_fy: 163.5}

  - id: rail.moments
    title: The load, displaced by an eighth of each side in turn
    source: {clause: Annex C}
    formulas:
      rail.running_mx: g * (en81.design_load * (centre_x - suspension_x) + car_mass * (car_x - suspension_x))
      rail.running_my: g * (en81.design_load * (centre_y - suspension_y) + car_mass * (car_y - suspension_y))
      rail.gear_mx: g * (en81.design_load * centre_x + car_mass * car_x)
      rail.gear_my: g * (en81.design_load * centre_y + car_mass * car_y)
      rail.shift_x: g * en81.design_load * (load_x - centre_x if given(load_x) else car_depth / 8)
      rail.shift_y: g * en81.design_load * (load_y - centre_y if given(load_y) else car_width / 8)
    examples:
      - {given: {type: passenger, rated_load: 1000, car_depth: 1600}, expect: {rail.shift_x: 1962000}}

  - id: rail.impact
    title: Table 14 of EN 81-20, impact factors
    source: {document: EN 81-20, edition: "2020", clause: Table 14, checked: secondary}
    columns: [safety_gear, "-> rail.k1"]
    rows: [[instantaneous, 5], [captive_roller, 3], [progressive, 2], [no_gear, none]]
    examples:
      - columns: [safety_gear, "-> rail.k1"]
        rows: [[instantaneous, 5], [captive_roller, 3], [progressive, 2], [no_gear, none]]

  - id: rail.running-impact
    title: Table 14 of EN 81-20, the impact factor of running
    source: {document: EN 81-20, edition: "2020", clause: Table 14, checked: secondary}
    then: {rail.k2: 1.2}
    examples: [{given: {rails: 2}, expect: {rail.k2: 1.2}}]

  - id: rail.running
    title: The rails while the car runs
    source: {clause: "5.10.2 to 5.10.6, Annex C"}
    formulas:
      rail.running_fx: >-
        rail.k2 * rail.per_x * (abs(rail.running_mx + rail.shift_x) if given(load_x) else abs(rail.running_mx) + rail.shift_x)
      rail.running_fy: >-
        rail.k2 * rail.per_y * (abs(rail.running_my + rail.shift_y) if given(load_y) else abs(rail.running_my) + rail.shift_y)
      rail.running_sigma_y: rail.running_fx * rail.bend_y
      rail.running_sigma_x: rail.running_fy * rail.bend_x
      rail.running_flange: rail.running_fx * rail.flange
      rail.running_delta_x: rail.running_fx * rail.give_x
      rail.running_stress: >-
        max(rail.running_flange, rail.own_force / rail_area + max(
        rail.running_sigma_y + rail.k2 * rail.per_y * abs(rail.running_my) * rail.bend_x,
        rail.running_sigma_x + rail.k2 * rail.per_x * abs(rail.running_mx) * rail.bend_y))
    examples:
      - given:
          {type: passenger, rated_load: 1275, car_mass: 1200, guiding: central, car_x: -65, car_y: 0, load_x: 175,
           load_y: -263, rails: 2, shoe_spacing: 3200, bracket_spacing: 1700, rail_wy: 11400, rail_wx: 20800,
           rail_iy: 515000, rail_neck: 9, shoes: roller}
        expect:
          {rail.running_fx: 266.94, rail.running_sigma_y: 7.4638, rail.running_flange: 6.0968,
           rail.running_delta_x: 0.17684, rail.running_fy: 1233.6, rail.running_sigma_x: 18.904}

  - id: rail.slenderness
    title: The rail's slenderness between brackets
    source: {clause: 5.10.3}
    when: {safety_gear: not(no_gear)}
    derive: rail.slenderness
    formula: bracket_spacing / sqrt(min(rail_ix, rail_iy) / rail_area)
    examples:
      - given: {safety_gear: progressive, bracket_spacing: 2000, rail_ix: 900000, rail_iy: 400000, rail_area: 1000}
        expect: {rail.slenderness: 100}

  - id: rail.omega-370
    title: The omega method for Rm 370, for a slenderness of 20 to 250
    source: {clause: 5.10.3}
    when: {safety_gear: not(no_gear)}
    columns: [rail.slenderness, "-> rail.omega_370"]
    rows:
      - ["[20..60]", "=0.00012920 * rail.slenderness ** 1.89 + 1"]
      - ["(60..85]", "=0.00004627 * rail.slenderness ** 2.14 + 1"]
      - ["(85..115]", "=0.00001711 * rail.slenderness ** 2.35 + 1.04"]
      - ["(115..250]", "=0.00016887 * rail.slenderness ** 2"]
    gaps:
      - {when: {rail.slenderness: "< 20, > 250"}, why: The formulas hold only from 20 to 250.}
    examples:
      - given: {safety_gear: progressive}
        columns: [rail.slenderness, "-> rail.omega_370"]
        rows: [
          [19.9, refused], [20, 1.0372], [60, 1.2965], [60.1, 1.2965], [85, 1.6227],
          [85.1, 1.6269], [115, 2.2309], [115.1, 2.2372], [250, 10.554], [250.1, refused],
        ]

  - id: rail.omega-520
    title: The omega method for Rm 520, for a slenderness of 20 to 250
    source: {clause: 5.10.3}
    when: {safety_gear: not(no_gear)}
    columns: [rail.slenderness, "-> rail.omega_520"]
    rows:
      - ["[20..50]", "=0.00008240 * rail.slenderness ** 2.06 + 1.021"]
      - ["(50..70]", "=0.00001895 * rail.slenderness ** 2.41 + 1.05"]
      - ["(70..89]", "=0.00002447 * rail.slenderness ** 2.36 + 1.03"]
      - ["(89..250]", "=0.00025330 * rail.slenderness ** 2"]
    gaps:
      - {when: {rail.slenderness: "< 20, > 250"}, why: The formulas hold only from 20 to 250.}
    examples:
      - given: {safety_gear: progressive}
        columns: [rail.slenderness, "-> rail.omega_520"]
        rows: [
          [19.9, refused], [20, 1.0605], [50, 1.2815], [50.1, 1.2867], [70, 1.58],
          [70.1, 1.5853], [89, 2.0054], [89.1, 2.0109], [250, 15.831], [250.1, refused],
        ]

  - id: rail.omega
    title: The omega method, for Rm of 370 to 520 MPa
    source: {clause: 5.10.3}
    when: {safety_gear: not(no_gear)}
    columns: [rail_strength, "-> rail.omega"]
    rows:
      - ["[370..520]", "=rail.omega_370 + (rail.omega_520 - rail.omega_370) * (rail_strength - 370) / 150"]
    gaps:
      - {when: {rail_strength: "< 370, > 520"}, why: It is interpolated between the two steels and not beyond.}
    examples:
      - given: {safety_gear: progressive, rail.omega_370: 2, rail.omega_520: 3}
        columns: [rail_strength, "-> rail.omega"]
        rows: [[369, refused], [370, 2], [445, 2.5], [520, 3], [521, refused]]

  - id: rail.gear
    title: The rails when the safety gear acts
    source: {clause: "5.10.2 to 5.10.5, Annex C"}
    when: {safety_gear: not(no_gear)}
    formulas:
      rail.braked_fx: >-
        rail.k1 * rail.per_x * (abs(rail.gear_mx + rail.shift_x) if given(load_x) else abs(rail.gear_mx) + rail.shift_x)
      rail.braked_fy: >-
        rail.k1 * rail.per_y * (abs(rail.gear_my + rail.shift_y) if given(load_y) else abs(rail.gear_my) + rail.shift_y)
      rail.braked_fv: rail.k1 * g * (en81.empty_mass + en81.design_load) / rails + rail.own_force
      rail.gear_bending: >-
        max(rail.braked_fx * rail.bend_y + rail.k1 * rail.per_y * abs(rail.gear_my) * rail.bend_x,
        rail.braked_fy * rail.bend_x + rail.k1 * rail.per_x * abs(rail.gear_mx) * rail.bend_y)
      rail.braked_stress: >-
        max(rail.gear_bending + rail.braked_fv / rail_area, rail.omega * rail.braked_fv / rail_area + 0.9 * rail.gear_bending,
        rail.braked_fx * rail.flange)
    examples:
      - given:
          {type: passenger, rated_load: 1000, car_mass: 1000, car_x: 0, car_y: 0, guiding: central, car_depth: 1600,
           car_width: 1200, rails: 2, shoe_spacing: 3000, safety_gear: progressive, rail_mass: 100, rail_extra_force: 0}
        expect: {rail.braked_fx: 654, rail.braked_fy: 981, rail.braked_fv: 20601}
      # The safety gear also stops what hangs from the car: 2 × 9.81 × (1000 + 50 + 450 + 1000) / 2.
      - given: {type: passenger, rated_load: 1000, car_mass: 1000, cable_mass: 50, compensation_mass: 450, rails: 2,
                safety_gear: progressive, rail_mass: 0, rail_extra_force: 0}
        expect: {rail.braked_fv: 24525}

  - id: rail.by-valve
    title: A hydraulic lift is taken to have a rupture valve, unless it is given another device
    source: {document: EN 81-20, edition: "2020", clause: Table 14, checked: secondary}
    hit: first
    columns: [drive, suspension, descent_device, "-> rail.by_valve"]
    rows:
      - ["-", "-", given, "=descent_device == 'rupture_valve' and first(drive, 'hydraulic') == 'hydraulic'"]
      - [given, "-", "-", "=drive == 'hydraulic'"]
      - ["-", given, "-", "=suspension == 'direct'"]
      - ["-", "-", "-", no]
    examples:
      - columns: [drive, suspension, descent_device, "-> rail.by_valve"]
        rows:
          - [hydraulic, ropes, "-", yes]
          - ["-", direct, "-", yes]
          - ["-", "-", rupture_valve, yes]
          - [hydraulic, direct, restrictor, no]
          - [traction, "-", rupture_valve, no]
          - [traction, "-", "-", no]
          - ["-", "-", "-", no]

  - id: rail.valve-impact
    title: Table 14 of EN 81-20, the impact factor of a rupture valve
    source: {document: EN 81-20, edition: "2020", clause: Table 14, checked: secondary}
    when: {rail.by_valve: yes}
    then: {rail.valve_k1: 2}
    examples: [{given: {drive: hydraulic}, expect: {rail.valve_k1: 2}}]

  # The jack stops the car, so this is the running case with another factor: no braking force buckles the rails.
  - id: rail.valve
    title: The rails when the rupture valve acts
    source: {clause: "5.10.2 to 5.10.5, Annex C", note: That the lever arms are taken from the suspension is derived.}
    when: {rail.by_valve: yes}
    formulas:
      rail.valve_fx: rail.valve_k1 / rail.k2 * rail.running_fx
      rail.valve_fy: rail.valve_k1 / rail.k2 * rail.running_fy
      rail.valve_stress: >-
        max(rail.valve_fx * rail.flange, rail.own_force / rail_area + max(
        rail.valve_fx * rail.bend_y + rail.valve_k1 * rail.per_y * abs(rail.running_my) * rail.bend_x,
        rail.valve_fy * rail.bend_x + rail.valve_k1 * rail.per_x * abs(rail.running_mx) * rail.bend_y))
    examples:
      - given: {drive: hydraulic, rail.running_fx: 600, rail.running_fy: 1200}
        expect: {rail.valve_fx: 1000, rail.valve_fy: 2000}

  - id: rail.stop
    title: The worse of the stops by safety gear and by rupture valve
    source: {clause: "5.10.2 to 5.10.5, Annex C"}
    formulas:
      rail.gear_fx: max(rail.braked_fx, rail.valve_fx)
      rail.gear_fy: max(rail.braked_fy, rail.valve_fy)
      rail.gear_fv: max(rail.braked_fv, rail.own_force if rail.by_valve else none)
      rail.gear_stress: max(rail.braked_stress, rail.valve_stress)
    examples:
      - columns: [rail.braked_stress, rail.valve_stress, "-> rail.gear_stress"]
        rows: [[100, 120, 120], [100, none, 100], [none, 120, 120], [none, none, none]]

  - id: rail.deflection
    title: The greatest deflection of any case
    source: {clause: 5.10.6}
    derive: rail.deflection
    formula: >-
      bracket_deflection + max(max(rail.loading_fx, rail.running_fx, rail.gear_fx) * rail.give_x,
      max(rail.loading_fy, rail.running_fy, rail.gear_fy) * rail.give_y)
    examples:
      - given:
          {bracket_deflection: 1, rail.loading_fx: 1000, rail.running_fx: 300, rail.gear_fx: none, rail.loading_fy: 0,
           rail.running_fy: 1500, rail.gear_fy: none, rail.give_x: 0.002, rail.give_y: 0.001}
        expect: {rail.deflection: 3}

  - id: rail.axle-stress
    title: The loading case with the real truck's axle on the sill
    source: &axle {clause: C.2.3, checked: unverified, note: "The standard's loading case, with the real axle at rest for its force."}
    when: {lift.by_truck: yes}
    derive: rail.axle_stress
    formula: rail.loading_stress
    supposing: {en81.sill_force: =real.axle_force}
    examples:
      - given: &truck
          {type: goods_passenger, rated_load: 5000, truck_axle_load: 4000, truck_in_rated_load: yes, car_mass: 3000, car_x: 0,
           car_y: 0, guiding: central, car_width: 2000, car_depth: 3000, rails: 2, shoe_spacing: 3000, rail: T89, shoes: roller,
           bracket_spacing: 2000, bracket_deflection: 0, rail_mass: 0, rail_extra_force: 0, safety_gear: progressive}
        expect: {rail.axle_stress: 312.29}

  - id: rail.axle-deflection
    title: The greatest deflection with the real truck's axle on the sill
    source: *axle
    when: {lift.by_truck: yes}
    derive: rail.axle_deflection
    formula: rail.deflection
    supposing: {en81.sill_force: =real.axle_force}
    examples: [{given: *truck, expect: {rail.axle_deflection: 10.399}}]

  - id: rail.counterweight
    title: The two rails of a counterweight that is off centre by 10 % of its depth and 5 % of its width
    source: {clause: Annex C}
    when: {counterweight_mass: given}
    formulas:
      rail.counterweight_fx: rail.k2 * g * counterweight_mass * 0.1 * counterweight_depth / (2 * counterweight_shoe_spacing)
      rail.counterweight_fy: rail.k2 * g * counterweight_mass * 0.05 * counterweight_width / counterweight_shoe_spacing
    examples:
      - given: {counterweight_mass: 1300, counterweight_depth: 160, counterweight_width: 850, counterweight_shoe_spacing: 1500}
        expect: {rail.counterweight_fx: 81.62, rail.counterweight_fy: 433.6}
