# A designation fills the strengths that the user leaves out. All are minimum values.
#
# `temperature` has no `assume`, so that a method can tell that it was left out. The look-up then takes 20 C and says so.
format: 1
topic: calc
title: Materials
source: {document: Product standards of the materials, clause: minimum values, checked: secondary}

inputs:
  material: {label: material, type: text, help: "A designation, such as S355, P265GH or 1.4404."}
  product_form:
    {label: product form, values: [plate, tube, bar],
     help: "Tube is weaker than plate. Without it plate is taken, or the only form that has data."}
  temperature: {label: temperature of the material, symbol: θ, unit: C, above: -273.15}
  material_thickness:
    {label: thickness of the stock, symbol: t_mat, unit: mm, above: 0,
     help: "Of a round bar, its diameter. Without it, the lowest listed strengths are taken."}
  material_family:
    label: family of the material
    values: [ferritic_steel, fine_grained_steel, heat_treated_steel, austenitic_steel, cast_steel,
             aluminium, aluminium_alloy, hardened_aluminium_alloy, copper_alloy, other]
    help: Cast steel is non-alloy or low-alloy. Aluminium is unalloyed. Hardened means precipitation hardening.
  yield_strength: {label: yield strength at temperature, symbol: R_e, unit: MPa, above: 0, at_most: 5000, unsafe: higher, shown_in: terminal}
  yield_strength_20: {label: yield strength at 20 C, symbol: "R_e,20", unit: MPa, above: 0, at_most: 5000, unsafe: higher}
  proof_strength_1: {label: 1 % proof strength at temperature, symbol: R_p1, unit: MPa, above: 0, at_most: 5000, unsafe: higher, show: if_known}
  proof_strength_1_20: {label: 1 % proof strength at 20 C, symbol: "R_p1,20", unit: MPa, above: 0, at_most: 5000, unsafe: higher, show: if_known}
  tensile_strength: {label: least tensile strength at 20 C, symbol: R_m, unit: MPa, above: 0, at_most: 5000, unsafe: higher, shown_in: terminal}
  elongation: {label: elongation after rupture, symbol: A_5, unit: "%", at_least: 0, at_most: 100, unsafe: higher}
  elastic_modulus: {label: elastic modulus, symbol: E, unit: MPa, at_least: 1000, at_most: 1200000, unsafe: neither, show: if_known}

facts:
  material_grade:
    label: grade
    show: never
    values: [S235, S355, S650MC, P235GH, P265GH, P355GH, 16Mo3, 25CrMo4, 42CrMo4, X5CrNi18-10, X2CrNi18-9, X2CrNiMo17-12-2,
             AlSi10Mg, CuSn12, P235GH-tube, P265GH-tube, X2CrNiMo17-12-2-tube]
  material_form: {label: form that the values are for, type: text, show: never}
  material_thickest: {label: greatest thickness with data, symbol: t_data, unit: mm, show: never}
  material_hottest: {label: highest temperature with data, symbol: θ_data, unit: C, show: never}
  material_size:
    {label: thickness for the look-up, symbol: t_ref, unit: mm, show: never,
     formula: material_thickness if given(material_thickness) else material_thickest}
  material_temperature:
    {label: temperature for the look-up, symbol: θ_ref, unit: C, show: never,
     formula: "temperature if given(temperature) else '20 C'"}
  material_yield_20: {label: listed yield strength at 20 C, symbol: "R_e,20,list", unit: MPa, show: never}
  material_yield: {label: listed yield strength at temperature, symbol: "R_e,list", unit: MPa, show: never}
  material_tensile: {label: listed tensile strength, symbol: "R_m,list", unit: MPa, show: never}
  material_yield_16: {label: yield strength up to 16 mm, symbol: R_t16, unit: MPa, show: never}
  material_yield_40: {label: yield strength up to 40 mm, symbol: R_t40, unit: MPa, show: never}
  material_yield_60: {label: yield strength up to 60 mm, symbol: R_t60, unit: MPa, show: never}
  material_proof: {label: 0.2 % proof strength, symbol: "R_p0.2,θ", unit: MPa, show: never}
  material_modulus: {label: listed elastic modulus, symbol: E_θ, unit: MPa, show: never}

rules:
  # The elongation is the lowest of any listed thickness, for proportional test pieces.
  - id: material-name
    title: Materials
    when: not (given(product_form) and product_form == 'tube')
    lookup: material
    gives: [material_grade, material_family, material_form, material_thickest, material_hottest, elongation, proof_strength_1_20]
    entries:
      - names: [S235, S235JR, S235J0, S235J2]
        facts: {material_grade: S235, material_family: ferritic_steel, material_form: hot-rolled plate or bar,
                material_thickest: 100, material_hottest: 50, elongation: 22}
        source: {document: EN 10025-2, clause: mechanical properties, checked: secondary}
      - names: [S355, S355JR, S355J0, S355J2, S355J2G3, S355K2]
        facts: {material_grade: S355, material_family: ferritic_steel, material_form: hot-rolled plate or bar,
                material_thickest: 100, material_hottest: 200, elongation: 17}
        source: {document: EN 10025-2, clause: mechanical properties, checked: secondary}
      - names: [S650MC]
        facts: {material_grade: S650MC, material_family: fine_grained_steel, material_form: thermomechanically rolled plate,
                material_thickest: 16, material_hottest: 50, elongation: 12}
        source: {document: EN 10149-2, clause: mechanical properties, checked: unverified}
      - names: [P235GH, "1.0345"]
        facts: {material_grade: P235GH, material_family: ferritic_steel, material_form: normalised plate (tube or bar may be weaker),
                material_thickest: 60, material_hottest: 400, elongation: 24}
        source: {document: EN 10028-2, edition: "2003", clause: Table 3, checked: secondary}
      - names: [P265GH, "1.0425"]
        facts: {material_grade: P265GH, material_family: ferritic_steel, material_form: normalised plate (tube or bar may be weaker),
                material_thickest: 60, material_hottest: 400, elongation: 22}
        source: {document: EN 10028-2, edition: "2003", clause: Table 3, checked: secondary}
      - names: [P355GH, "1.0473"]
        facts: {material_grade: P355GH, material_family: ferritic_steel, material_form: normalised plate (tube or bar may be weaker),
                material_thickest: 60, material_hottest: 400, elongation: 20}
        source: {document: EN 10028-2, edition: "2003", clause: Table 3, checked: secondary}
      - names: [16Mo3, "1.5415"]
        facts: {material_grade: 16Mo3, material_family: ferritic_steel, material_form: normalised plate (tube or bar may be weaker),
                material_thickest: 60, material_hottest: 450, elongation: 22}
        source: {document: EN 10028-2, edition: "2003", clause: Table 3, checked: secondary}
      - names: [25CrMo4, 25CrMo4+QT, "1.7218"]
        facts: {material_grade: 25CrMo4, material_family: heat_treated_steel, material_form: quenched and tempered round bar,
                material_thickest: 160, material_hottest: 50, elongation: 12}
        source: {document: EN 10083-3, clause: mechanical properties, checked: secondary, note: Read in a steel maker's data sheet.}
      - names: [42CrMo4, 42CrMo4+QT, "1.7225"]
        facts: {material_grade: 42CrMo4, material_family: heat_treated_steel, material_form: quenched and tempered round bar,
                material_thickest: 250, material_hottest: 50, elongation: 10}
        source: {document: EN 10083-3, clause: mechanical properties, checked: secondary}
      - names: ["1.4301", X5CrNi18-10]
        facts: {material_grade: X5CrNi18-10, material_family: austenitic_steel, material_form: solution-annealed hot-rolled plate (tube or bar may be weaker),
                material_thickest: 75, material_hottest: 450, elongation: 45, proof_strength_1_20: 250}
        source: {document: EN 10028-7, edition: "2007", clause: Table 9, checked: secondary}
      - names: ["1.4307", X2CrNi18-9]
        facts: {material_grade: X2CrNi18-9, material_family: austenitic_steel, material_form: solution-annealed hot-rolled plate (tube or bar may be weaker),
                material_thickest: 75, material_hottest: 450, elongation: 45, proof_strength_1_20: 240}
        source: {document: EN 10028-7, edition: "2007", clause: Table 9, checked: secondary}
      - names: ["1.4404", X2CrNiMo17-12-2]
        facts: {material_grade: X2CrNiMo17-12-2, material_family: austenitic_steel, material_form: solution-annealed hot-rolled plate (tube or bar may be weaker),
                material_thickest: 75, material_hottest: 450, elongation: 45, proof_strength_1_20: 260}
        source: {document: EN 10028-7, edition: "2007", clause: Table 9, checked: secondary}
      - names: [AlSi10Mg]
        facts: {material_grade: AlSi10Mg, material_family: hardened_aluminium_alloy,
                material_form: "a precipitation-hardened chill casting (it is far weaker as cast)", material_hottest: 50, elongation: 1}
        source: {document: EN 1706, clause: "as used in Pirinen (2021), Table 4", checked: secondary}
      - names: [CuSn12]
        facts: {material_grade: CuSn12, material_family: copper_alloy, material_form: cast bar, material_hottest: 50, elongation: 8}
        source: {document: Pirinen (2021), clause: "Table 6, after a maker's catalogue", checked: secondary}

  # The elongations, and the thickness and tensile strength of 1.4404, are not confirmed.
  - id: material-tube-name
    title: Materials that have data as tube
    when: given(product_form) and product_form == 'tube'
    lookup: material
    gives: [material_grade, material_family, material_form, material_thickest, material_hottest, elongation, proof_strength_1_20]
    entries:
      - names: [P235GH, "1.0345"]
        facts: {material_grade: P235GH-tube, material_family: ferritic_steel, material_form: seamless tube,
                material_thickest: 16, material_hottest: 400, elongation: 23}
        source: {document: EN 10216-2, clause: mechanical properties, checked: unverified}
      - names: [P265GH, "1.0425"]
        facts: {material_grade: P265GH-tube, material_family: ferritic_steel, material_form: seamless tube,
                material_thickest: 16, material_hottest: 400, elongation: 21}
        source: {document: EN 10216-2, clause: mechanical properties, checked: unverified}
      - names: ["1.4404", X2CrNiMo17-12-2]
        facts: {material_grade: X2CrNiMo17-12-2-tube, material_family: austenitic_steel, material_form: solution-annealed seamless tube,
                material_thickest: 60, material_hottest: 400, elongation: 40, proof_strength_1_20: 225}
        source: {document: EN 10216-5, clause: mechanical properties, checked: unverified, note: The elongation is that along the tube.}

  - id: material-cold
    title: Strengths at 20 C
    source: {clause: minimum values at room temperature}
    when: {material: given}
    hit: first
    columns: [material_grade, material_size, "-> material_yield_20", "-> material_tensile", checked]
    rows:
      - [AlSi10Mg, "-", 200, 260, secondary]
      - [CuSn12, "-", 80, 270, secondary]
      - ["-", "> material_thickest", none, none, secondary]
      - [S235, "<= 16", 235, 360, secondary]
      - [S235, "(16..40]", 225, 360, secondary]
      - [S235, "> 40", 215, 360, secondary]
      - [S355, "<= 16", 355, 470, secondary]
      - [S355, "(16..40]", 345, 470, secondary]
      - [S355, "(40..63]", 335, 470, secondary]
      - [S355, "(63..80]", 325, 470, secondary]
      - [S355, "> 80", 315, 470, secondary]
      - [S650MC, "<= 8", 650, 700, secondary]
      - [S650MC, "> 8", 630, 700, unverified]  # the standard allows 20 MPa less above 8 mm
      - [P235GH, "<= 16", 235, 360, secondary]
      - [P235GH, "(16..40]", 225, 360, secondary]
      - [P235GH, "> 40", 215, 360, secondary]
      - [P265GH, "<= 16", 265, 410, secondary]
      - [P265GH, "(16..40]", 255, 410, secondary]
      - [P265GH, "> 40", 245, 410, secondary]
      - [P355GH, "<= 16", 355, 510, secondary]
      - [P355GH, "(16..40]", 345, 510, secondary]
      - [P355GH, "> 40", 335, 510, secondary]
      - [16Mo3, "<= 16", 275, 440, secondary]
      - [16Mo3, "(16..40]", 270, 440, secondary]
      - [16Mo3, "> 40", 260, 440, secondary]
      - [25CrMo4, "<= 16", 700, 900, secondary]
      - [25CrMo4, "(16..40]", 600, 800, secondary]
      - [25CrMo4, "(40..100]", 450, 700, secondary]
      - [25CrMo4, "> 100", 400, 650, secondary]
      - [42CrMo4, "<= 16", 900, 1100, secondary]
      - [42CrMo4, "(16..40]", 750, 1000, secondary]
      - [42CrMo4, "(40..100]", 650, 900, secondary]
      - [42CrMo4, "(100..160]", 550, 800, secondary]
      - [42CrMo4, "> 160", 500, 750, secondary]
      - [X5CrNi18-10, "-", 210, 520, unverified]
      - [X2CrNi18-9, "-", 200, 500, unverified]
      - [X2CrNiMo17-12-2, "-", 220, 520, unverified]
      - [P235GH-tube, "-", 235, 360, secondary]
      - [P265GH-tube, "-", 265, 410, unverified]
      - [X2CrNiMo17-12-2-tube, "-", 190, 490, unverified]

  - id: material-yield
    title: Yield strength at temperature
    source: {clause: minimum values at temperature}
    when: {material: given}
    hit: first
    columns: [material_grade, material_temperature, material_size, "-> material_yield", clause, checked]
    rows:
      - ["-", "> material_hottest", "-", none, beyond the data, secondary]
      - ["-", "<= 20", "-", =yield_strength_20, the value at room temperature, secondary]
      - ["P235GH, P265GH, P355GH, 16Mo3", "-", "<= 16", =material_yield_16, "EN 10028-2, Table 4", secondary]
      - ["P235GH, P265GH, P355GH, 16Mo3", "-", "(16..40]", =material_yield_40, "EN 10028-2, Table 4", secondary]
      - ["P235GH, P265GH, P355GH, 16Mo3", "-", "> 40", =material_yield_60, "EN 10028-2, Table 4", secondary]
      - ["X5CrNi18-10, X2CrNi18-9, X2CrNiMo17-12-2", "-", "-", =material_proof, "EN 10028-7, Table 13", unverified]
      - ["P235GH-tube, P265GH-tube", "-", "-", =material_proof, "EN 10216-2, proof strength at temperature", unverified]
      - [X2CrNiMo17-12-2-tube, "-", "-", none, only the 1 % proof strength is listed, unverified]
      - ["-", "<= 50", "-", =yield_strength_20, "the value at room temperature, which EN 13445 takes up to 50 C", unverified]
      # Only one hot value is known. The strength falls fastest at first, so a straight line to it would overstate.
      - [S355, "> 50", "-", 203, "the value at 200 C in Pirinen (2021), 6.8; EN 10025-2 guarantees none", secondary]
    examples:
      - given: {material: P235GH, material_thickness: 16, yield_strength_20: 200}
        columns: [temperature, "-> material_yield"]
        rows: [[20, 200], [20.1, 234.97]]

  # The listed values are facts of their own, so that a given one can be held against them.
  - {id: material-fills-cold, title: Yield strength at 20 C, derive: yield_strength_20, formula: material_yield_20}
  - {id: material-fills-yield, title: Yield strength, derive: yield_strength, formula: material_yield}
  - {id: material-fills-tensile, title: Tensile strength, derive: tensile_strength, formula: material_tensile}

  # The examples of the next ten tables repeat their points. They catch a slip in editing, and confirm no value.
  - id: material-p235gh
    title: P235GH when hot
    source: {document: EN 10028-2, edition: "2003", clause: Table 4, checked: secondary}
    when: {material: given, material_grade: P235GH, material_temperature: "<= material_hottest"}
    lookup: material_temperature
    gives: [material_yield_16, material_yield_40, material_yield_60]
    between: linear
    below: [none, none, none]
    points: [[20, 235, 225, 215], [50, 227, 218, 208], [100, 214, 205, 196], [150, 198, 190, 181], [200, 182, 174, 167],
             [250, 167, 160, 153], [300, 153, 147, 140], [350, 142, 136, 130], [400, 133, 128, 122]]
    examples:
      - given: {material: P235GH}
        columns: [temperature, "-> material_yield_16", "-> material_yield_40", "-> material_yield_60"]
        rows: [
          [19.9, none, none, none], [20, 235, 225, 215], [50, 227, 218, 208], [100, 214, 205, 196],
          [150, 198, 190, 181], [200, 182, 174, 167], [250, 167, 160, 153], [300, 153, 147, 140], [350, 142, 136, 130],
          [400, 133, 128, 122],
        ]

  - id: material-p265gh
    title: P265GH when hot
    source: {document: EN 10028-2, edition: "2003", clause: Table 4, checked: secondary}
    when: {material: given, material_grade: P265GH, material_temperature: "<= material_hottest"}
    lookup: material_temperature
    gives: [material_yield_16, material_yield_40, material_yield_60]
    between: linear
    below: [none, none, none]
    points: [[20, 265, 255, 245], [50, 256, 247, 237], [100, 241, 232, 223], [150, 223, 215, 206], [200, 205, 197, 190],
             [250, 188, 181, 174], [300, 173, 166, 160], [350, 160, 154, 148], [400, 150, 145, 139]]
    examples:
      - given: {material: P265GH}
        columns: [temperature, "-> material_yield_16", "-> material_yield_40", "-> material_yield_60"]
        rows: [
          [19.9, none, none, none], [20, 265, 255, 245], [50, 256, 247, 237], [100, 241, 232, 223],
          [150, 223, 215, 206], [200, 205, 197, 190], [250, 188, 181, 174], [300, 173, 166, 160], [350, 160, 154, 148],
          [400, 150, 145, 139],
        ]

  - id: material-p355gh
    title: P355GH when hot
    source: {document: EN 10028-2, edition: "2003", clause: Table 4, checked: secondary}
    when: {material: given, material_grade: P355GH, material_temperature: "<= material_hottest"}
    lookup: material_temperature
    gives: [material_yield_16, material_yield_40, material_yield_60]
    between: linear
    below: [none, none, none]
    points: [[20, 355, 345, 335], [50, 343, 334, 324], [100, 323, 314, 305], [150, 299, 291, 282], [200, 275, 267, 259],
             [250, 252, 245, 238], [300, 232, 225, 219], [350, 214, 208, 202], [400, 202, 196, 190]]
    examples:
      - given: {material: P355GH}
        columns: [temperature, "-> material_yield_16", "-> material_yield_40", "-> material_yield_60"]
        rows: [
          [19.9, none, none, none], [20, 355, 345, 335], [50, 343, 334, 324], [100, 323, 314, 305],
          [150, 299, 291, 282], [200, 275, 267, 259], [250, 252, 245, 238], [300, 232, 225, 219], [350, 214, 208, 202],
          [400, 202, 196, 190],
        ]

  - id: material-16mo3
    title: 16Mo3 when hot
    source: {document: EN 10028-2, edition: "2003", clause: Table 4, checked: secondary}
    when: {material: given, material_grade: 16Mo3, material_temperature: "<= material_hottest"}
    lookup: material_temperature
    gives: [material_yield_16, material_yield_40, material_yield_60]
    between: linear
    below: [none, none, none]
    points: [[20, 275, 270, 260], [50, 273, 268, 258], [100, 264, 259, 250], [150, 250, 245, 236], [200, 233, 228, 220],
             [250, 213, 209, 202], [300, 194, 190, 183], [350, 175, 172, 165], [400, 159, 156, 150], [450, 147, 145, 139]]
    examples:
      - given: {material: 16Mo3}
        columns: [temperature, "-> material_yield_16", "-> material_yield_40", "-> material_yield_60"]
        rows: [
          [19.9, none, none, none], [20, 275, 270, 260], [50, 273, 268, 258], [100, 264, 259, 250],
          [150, 250, 245, 236], [200, 233, 228, 220], [250, 213, 209, 202], [300, 194, 190, 183], [350, 175, 172, 165],
          [400, 159, 156, 150], [450, 147, 145, 139],
        ]

  - id: material-4301
    title: 1.4301 when hot
    source: {document: EN 10028-7, edition: "2007", clause: Table 13, checked: unverified, note: Only the 1 % values are confirmed.}
    when: {material: given, material_grade: X5CrNi18-10, material_temperature: "<= material_hottest"}
    lookup: material_temperature
    gives: [material_proof, proof_strength_1]
    between: linear
    below: [none, proof_strength_1_20]
    points: [[20, 210, 250], [50, 190, 228], [100, 157, 191], [150, 142, 172], [200, 127, 157],
             [250, 118, 145], [300, 110, 135], [350, 104, 129], [400, 98, 125], [450, 95, 122]]
    examples:
      - given: {material: "1.4301"}
        columns: [temperature, "-> material_proof", "-> proof_strength_1"]
        rows: [
          [19.9, none, 250], [20, 210, 250], [50, 190, 228], [100, 157, 191], [150, 142, 172], [200, 127, 157],
          [250, 118, 145], [300, 110, 135], [350, 104, 129], [400, 98, 125], [450, 95, 122],
        ]

  - id: material-4307
    title: 1.4307 when hot
    source: {document: EN 10028-7, edition: "2007", clause: Table 13, checked: unverified, note: Only the 1 % values are confirmed.}
    when: {material: given, material_grade: X2CrNi18-9, material_temperature: "<= material_hottest"}
    lookup: material_temperature
    gives: [material_proof, proof_strength_1]
    between: linear
    below: [none, proof_strength_1_20]
    points: [[20, 200, 240], [50, 180, 218], [100, 147, 181], [150, 132, 162], [200, 118, 147],
             [250, 108, 137], [300, 100, 127], [350, 94, 121], [400, 89, 116], [450, 85, 112]]
    examples:
      - given: {material: "1.4307"}
        columns: [temperature, "-> material_proof", "-> proof_strength_1"]
        rows: [
          [19.9, none, 240], [20, 200, 240], [50, 180, 218], [100, 147, 181], [150, 132, 162], [200, 118, 147],
          [250, 108, 137], [300, 100, 127], [350, 94, 121], [400, 89, 116], [450, 85, 112],
        ]

  - id: material-4404
    title: 1.4404 when hot
    source: {document: EN 10028-7, edition: "2007", clause: Table 13, checked: unverified, note: Only the 1 % values are confirmed.}
    when: {material: given, material_grade: X2CrNiMo17-12-2, material_temperature: "<= material_hottest"}
    lookup: material_temperature
    gives: [material_proof, proof_strength_1]
    between: linear
    below: [none, proof_strength_1_20]
    points: [[20, 220, 260], [50, 200, 237], [100, 166, 199], [150, 152, 181], [200, 137, 167],
             [250, 127, 157], [300, 118, 145], [350, 113, 139], [400, 108, 135], [450, 103, 130]]
    examples:
      - given: {material: "1.4404"}
        columns: [temperature, "-> material_proof", "-> proof_strength_1"]
        rows: [
          [19.9, none, 260], [20, 220, 260], [50, 200, 237], [100, 166, 199], [150, 152, 181], [200, 137, 167],
          [250, 127, 157], [300, 118, 145], [350, 113, 139], [400, 108, 135], [450, 103, 130],
        ]

  - id: material-p235gh-tube
    title: P235GH tube when hot
    source: {document: EN 10216-2, clause: proof strength at temperature, checked: secondary, note: Read in two programs.}
    when: {material: given, material_grade: P235GH-tube, material_temperature: "<= material_hottest"}
    lookup: material_temperature
    gives: [material_proof]
    between: linear
    below: [none]
    points: [[20, 235], [100, 198], [150, 187], [200, 170], [250, 150], [300, 132], [350, 120], [400, 112]]
    examples:
      - given: {material: "P235GH", product_form: tube}
        columns: [temperature, "-> material_proof"]
        rows: [[19.9, none], [20, 235], [100, 198], [150, 187], [200, 170], [250, 150], [300, 132], [350, 120], [400, 112]]

  - id: material-p265gh-tube
    title: P265GH tube when hot
    source: {document: EN 10216-2, clause: proof strength at temperature, checked: unverified, note: Read in one program.}
    when: {material: given, material_grade: P265GH-tube, material_temperature: "<= material_hottest"}
    lookup: material_temperature
    gives: [material_proof]
    between: linear
    below: [none]
    points: [[20, 265], [100, 226], [150, 213], [200, 192], [250, 171], [300, 154], [350, 141], [400, 134]]
    examples:
      - given: {material: "P265GH", product_form: tube}
        columns: [temperature, "-> material_proof"]
        rows: [[19.9, none], [20, 265], [100, 226], [150, 213], [200, 192], [250, 171], [300, 154], [350, 141], [400, 134]]

  - id: material-4404-tube
    title: 1.4404 tube when hot
    source: {document: EN 10216-5, clause: proof strength at temperature, checked: unverified, note: Only the value at 20 C is confirmed.}
    when: {material: given, material_grade: X2CrNiMo17-12-2-tube, material_temperature: "<= material_hottest"}
    lookup: material_temperature
    gives: [proof_strength_1]
    between: linear
    below: [proof_strength_1_20]
    points: [[20, 225], [100, 200], [150, 180], [200, 165], [250, 153], [300, 145], [350, 139], [400, 135]]
    examples:
      - given: {material: "1.4404", product_form: tube}
        columns: [temperature, "-> proof_strength_1"]
        rows: [[19.9, 225], [20, 225], [21, 224.688], [100, 200], [150, 180], [200, 165], [250, 153], [300, 145], [350, 139], [400, 135]]

  - id: material-modulus-ferritic
    title: Elastic modulus of 16Mo3
    source: {document: EN 13445-3, clause: physical properties of steels, checked: unverified,
             note: The value at 450 C is from Aaltonen (2017). A straight line joins it to 210 GPa.}
    when: {material: given, material_grade: 16Mo3, material_temperature: "<= material_hottest"}
    lookup: material_temperature
    gives: [material_modulus]
    between: linear
    below: ["'210 GPa'"]
    points: [[20, 210 GPa], [450, 178.4 GPa]]
    examples:
      - {given: {material: 16Mo3}, columns: [temperature, "-> material_modulus"], rows: [[20, 210000], [235, 194200]]}

  - id: material-modulus-austenitic
    title: Elastic modulus of austenitic steel
    source: {document: EN 13445-3, clause: physical properties of steels, checked: secondary,
             note: Both values are from Aaltonen (2017). A straight line joins them.}
    when: {material: given, material_grade: "X5CrNi18-10, X2CrNi18-9, X2CrNiMo17-12-2, X2CrNiMo17-12-2-tube",
           material_temperature: "<= material_hottest"}
    lookup: material_temperature
    gives: [material_modulus]
    between: linear
    below: ["'200 GPa'"]
    points: [[20, 200 GPa], [450, 163.5 GPa]]
    examples:
      - given: {material: "1.4301"}
        columns: [temperature, "-> material_modulus"]
        rows: [[20, 200000], [235, 181750]]

  - id: material-modulus
    title: Elastic modulus
    source: {document: EN 1993-1-1, clause: 3.2.6, checked: secondary, note: Read in design aids to the standard.}
    when: {material: given}
    hit: first
    columns: [material_grade, material_temperature, "-> elastic_modulus"]
    rows:
      - ["16Mo3, X5CrNi18-10, X2CrNi18-9, X2CrNiMo17-12-2, X2CrNiMo17-12-2-tube", "-", =material_modulus]
      - ["not(AlSi10Mg, CuSn12)", "<= 50", 210 GPa]
      - ["-", "-", none]

  - id: material-temperature-range
    title: The temperature is within the data of the material
    source: {clause: range of the data, checked: unverified, note: "The lower end is a choice: cold does not lower the strength, but it does lower the toughness."}
    when: {material: given}
    require: material_temperature >= '-50 C' and material_temperature <= material_hottest
    refuse: The data of {material} go from -50 C to {material_hottest}. For {material_temperature}, leave out material and give its values.
  - id: material-thickness-range
    title: The thickness is within the data of the material
    when: {material: given, material_thickness: given, material_thickest: given}
    require: material_thickness <= material_thickest
    refuse: The data of {material} go up to {material_thickest}. For {material_thickness}, leave out material and give its values.
  - id: material-as-plate
    title: A material that is asked for as plate has data as plate
    when: given(material) and given(product_form) and product_form == 'plate'
    require: {material_grade: "not(25CrMo4, 42CrMo4, AlSi10Mg, CuSn12)"}
    refuse: The data of {material} are those of {material_form}. For plate, leave out material and give its values.
  - id: material-as-bar
    title: A material that is asked for as bar has data as bar
    when: given(material) and given(product_form) and product_form == 'bar'
    require: {material_grade: "S235, S355, 25CrMo4, 42CrMo4, CuSn12"}
    refuse: The data of {material} are those of {material_form}. For bar, leave out material and give its values.
  - id: material-hot-s355
    title: S355 above 50 C is at most 40 mm thick
    when: {material: given, material_grade: S355, material_temperature: "> 50"}
    require: {material_size: "<= 40"}
    refuse: Above 50 C the data of S355 go up to 40 mm. Give material_thickness, or leave out material and give its values.

  - id: material-above-cold  # Only a note: a certificate may show more than the table.
    title: The yield strength at 20 C is not above the listed one
    when: {material_yield_20: given}
    require: yield_strength_20 <= material_yield_20
    note: >-
      The yield strength at 20 C is given as {yield_strength_20}, but only {material_yield_20} is listed for {material}.
      Use a higher one only if it is guaranteed for this stock.
  - id: material-above-yield  # Only a note: a certificate may show more than the table.
    title: The yield strength is not above the listed one
    when: {material_yield: given}
    require: yield_strength <= material_yield
    note: >-
      The yield strength is given as {yield_strength}, but only {material_yield} is listed for {material}.
      Use a higher one only if it is guaranteed for this stock.
  - id: material-above-tensile  # Only a note: a certificate may show more than the table.
    title: The tensile strength is not above the listed one
    when: {material_tensile: given}
    require: tensile_strength <= material_tensile
    note: >-
      The tensile strength is given as {tensile_strength}, but only {material_tensile} is listed for {material}.
      Use a higher one only if it is guaranteed for this stock.

  - id: material-taken-as
    title: The product form
    when: {material: given, material_grade: given}
    assume: Values looked up for {material} are those of {material_form}.
  - id: material-taken-cold
    title: The temperature is given
    when: {material: given}
    require: given(temperature)
    assume: No temperature is given, so {material} is taken at 20 C.
  - id: material-taken-thick
    title: The thickness is given
    when: {material: given, material_thickest: given}
    require: given(material_thickness)
    assume: No material_thickness is given, so {material} is taken as {material_thickest} thick. Thinner stock may be stronger.

examples:
  - columns: [material, material_thickness, "-> yield_strength_20", "-> tensile_strength", "-> material-thickness-range"]
    rows:
      - [AlSi10Mg, 500, 200, 260, none]
      - [CuSn12, 500, 80, 270, none]
      - [S235, 16, 235, 360, pass]
      - [S235, 16.01, 225, 360, pass]
      - [S235, 40, 225, 360, pass]
      - [S235, 40.01, 215, 360, pass]
      - [S235, 100, 215, 360, pass]
      - [S235, 100.01, "-", "-", refuse]
      - [S355, 16, 355, 470, pass]
      - [S355, 16.01, 345, 470, pass]
      - [S355, 40, 345, 470, pass]
      - [S355, 40.01, 335, 470, pass]
      - [S355, 63, 335, 470, pass]
      - [S355, 63.01, 325, 470, pass]
      - [S355, 80, 325, 470, pass]
      - [S355, 80.01, 315, 470, pass]
      - [S355, 100, 315, 470, pass]
      - [S355, 100.01, "-", "-", refuse]
      - [S650MC, 8, 650, 700, pass]
      - [S650MC, 8.01, 630, 700, pass]
      - [S650MC, 16, 630, 700, pass]
      - [S650MC, 16.01, "-", "-", refuse]
      - [P235GH, 16, 235, 360, pass]
      - [P235GH, 16.01, 225, 360, pass]
      - [P235GH, 40, 225, 360, pass]
      - [P235GH, 40.01, 215, 360, pass]
      - [P235GH, 60, 215, 360, pass]
      - [P235GH, 60.01, "-", "-", refuse]
      - [P265GH, 16, 265, 410, pass]
      - [P265GH, 16.01, 255, 410, pass]
      - [P265GH, 40, 255, 410, pass]
      - [P265GH, 40.01, 245, 410, pass]
      - [P265GH, 60, 245, 410, pass]
      - [P265GH, 60.01, "-", "-", refuse]
      - [P355GH, 16, 355, 510, pass]
      - [P355GH, 16.01, 345, 510, pass]
      - [P355GH, 40, 345, 510, pass]
      - [P355GH, 40.01, 335, 510, pass]
      - [P355GH, 60, 335, 510, pass]
      - [P355GH, 60.01, "-", "-", refuse]
      - [16Mo3, 16, 275, 440, pass]
      - [16Mo3, 16.01, 270, 440, pass]
      - [16Mo3, 40, 270, 440, pass]
      - [16Mo3, 40.01, 260, 440, pass]
      - [16Mo3, 60, 260, 440, pass]
      - [16Mo3, 60.01, "-", "-", refuse]
      - [25CrMo4, 16, 700, 900, pass]
      - [25CrMo4, 16.01, 600, 800, pass]
      - [25CrMo4, 40, 600, 800, pass]
      - [25CrMo4, 40.01, 450, 700, pass]
      - [25CrMo4, 100, 450, 700, pass]
      - [25CrMo4, 100.01, 400, 650, pass]
      - [25CrMo4, 160, 400, 650, pass]
      - [25CrMo4, 160.01, "-", "-", refuse]
      - [42CrMo4, 16, 900, 1100, pass]
      - [42CrMo4, 16.01, 750, 1000, pass]
      - [42CrMo4, 40, 750, 1000, pass]
      - [42CrMo4, 40.01, 650, 900, pass]
      - [42CrMo4, 100, 650, 900, pass]
      - [42CrMo4, 100.01, 550, 800, pass]
      - [42CrMo4, 160, 550, 800, pass]
      - [42CrMo4, 160.01, 500, 750, pass]
      - [42CrMo4, 250, 500, 750, pass]
      - [42CrMo4, 250.01, "-", "-", refuse]
      - [X5CrNi18-10, 75, 210, 520, pass]
      - [X5CrNi18-10, 75.01, "-", "-", refuse]
      - [X2CrNi18-9, 75, 200, 500, pass]
      - [X2CrNi18-9, 75.01, "-", "-", refuse]
      - [X2CrNiMo17-12-2, 75, 220, 520, pass]
      - [X2CrNiMo17-12-2, 75.01, "-", "-", refuse]
  - columns: [material, temperature, material_thickness, "-> yield_strength", "-> material-temperature-range", "-> material-hot-s355"]
    rows:
      - [S355, "-", "-", 315, pass, none]
      - [S355, -50, 10, 355, pass, none]
      - [S355, -50.1, 10, "-", refuse, none]
      - [S355, 50, 50, 335, pass, none]
      - [S355, 50.1, 40, 203, pass, pass]
      - [S355, 200, 40.01, "-", pass, refuse]
      - [S355, 200, "-", "-", pass, refuse]
      - [S355, 200.1, 30, "-", refuse, pass]
      - [S235, 50.1, 10, "-", refuse, none]
      - [P235GH, 20, 16, 235, pass, none]
      - [P235GH, 20.3, 16, 234.92, pass, none]
      - [P235GH, 400, 16, 133, pass, none]
      - [P235GH, 400.1, 16, "-", refuse, none]
      - [P265GH, 225, 16.01, 189, pass, none]
      - [P265GH, 400, 40, 145, pass, none]
      - [P355GH, 400, 40.01, 190, pass, none]
      - [16Mo3, 450, "-", 139, pass, none]
      - ["1.4301", 450, "-", 95, pass, none]
      - ["1.4307", 450, "-", 85, pass, none]
      - ["1.4404", 450, "-", 103, pass, none]
  - columns: [material, temperature, "-> elastic_modulus", "-> proof_strength_1", "-> elongation", "-> material_family"]
    rows:
      - [S650MC, 50, 210000, unknown, 12, fine_grained_steel]
      - [P265GH, 50.1, unknown, unknown, 22, ferritic_steel]
      - [16Mo3, 450, 178400, unknown, 22, ferritic_steel]
      - ["1.4307", 450, 163500, 112, 45, austenitic_steel]
      - ["1.4301", 0, 200000, 250, 45, austenitic_steel]
      - [AlSi10Mg, 20, unknown, unknown, 1, hardened_aluminium_alloy]
  - columns: [material, temperature, material_thickness, "-> material-taken-as", "-> material-taken-cold", "-> material-taken-thick"]
    rows: [[S235, "-", "-", assume, assume, assume], [S235, 20, 10, assume, pass, pass]]
  - given: {material: P265GH, material_thickness: 10, temperature: 200}
    columns: [yield_strength_20, yield_strength, tensile_strength,
              "-> material-above-cold", "-> material-above-yield", "-> material-above-tensile"]
    rows: [[265, 205, 410, pass, pass, pass], [265.1, 205.1, 410.1, note, note, note]]
  - given: {product_form: tube}
    columns: [material, temperature, material_thickness, "-> yield_strength", "-> tensile_strength", "-> material-thickness-range"]
    rows:
      - [P235GH, 200, 16, 170, 360, pass]
      - [P235GH, 20, 16.01, "-", "-", refuse]
      - [P265GH, 200, 6, 192, 410, pass]
      - ["1.4404", 20, 6, 190, 490, pass]
      - ["1.4404", 100, 6, unknown, 490, pass]
      - [S355, 20, 6, refused, refused, "-"]
  - columns: [material, product_form, "-> material-as-plate", "-> material-as-bar"]
    rows: [[P265GH, plate, pass, none], [P265GH, bar, none, refuse], [42CrMo4, plate, refuse, none], [42CrMo4, bar, none, pass]]
