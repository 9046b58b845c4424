format: 1
topic: calc
title: S-N curve of a welded joint
source:
  document: IIW recommendations for fatigue design of welded joints and components
  clause: S-N curves
  checked: secondary
  note: As used in Saarentola (2020), eq. 4 and Annex III, and in Aaltonen (2017), eq. 3 and 4.
assumptions:
  - The stresses are of the kind that the FAT class is for, nominal or effective notch stress, and they are elastic.
  - Compression counts in full. Any allowance for thickness, misalignment or weld treatment is already in the FAT class.
  - There is no corrosion or creep, and no range is so small that it does no damage.

inputs:
  stress_range:
    {label: stress range, symbol: Δσ, unit: MPa, above: 0, show: never, help: "From lowest to highest: twice the amplitude."}
  fat:
    label: FAT class
    symbol: FAT
    unit: MPa
    above: 0
    at_most: 1000
    show: never
    help: >-
      The range that the detail bears for 2 million cycles. For nominal stress, take the detail's class. For notch stress
      in steel with a 1 mm radius, it is 225 with principal stress and 200 with von Mises stress.
  partial_factor:
    label: partial factor on strength
    symbol: γ_Mf
    at_least: 1
    assume: 1
    show: never
    assumption: The partial factor is 1, which leaves no margin. Give a higher one where a failure could harm somebody.
  elastic_modulus: {label: elastic modulus at temperature, symbol: E_T, unit: MPa, at_least: 1000, at_most: 1200000, show: never}
  reference_modulus: {label: elastic modulus at 20 °C, symbol: E_20, unit: MPa, at_least: 1000, at_most: 1200000, show: never}
  slope:
    label: slope exponent down to the knee
    symbol: m_1
    at_least: 1
    at_most: 25
    assume: 3
    show: never
    assumption: The slope exponent is 3, as for normal stress in a welded joint.
  knee_cycles:
    label: cycles at the knee
    symbol: N_k
    at_least: 2000000
    assume: 10000000
    show: never
    assumption: The knee is at 10 million cycles, as for normal stress.
  slope_after_knee:
    label: slope exponent beyond the knee
    symbol: m_2
    at_least: 1
    at_most: 50
    show: never
    formula: 2 * slope - 1
    help: The default is that for varying ranges, and is on the safe side for a constant one.

facts:
  temperature_factor:
    label: temperature factor
    symbol: k_T
    show: never
    formula: elastic_modulus / reference_modulus if given(elastic_modulus) or given(reference_modulus) else 1
  fat_at_temperature:
    {label: FAT class at temperature, symbol: FAT_T, unit: MPa, unsafe: higher, show: never, formula: temperature_factor * fat}
  design_fat:
    {label: design FAT class, symbol: FAT_d, unit: MPa, unsafe: higher, show: never, formula: fat_at_temperature / partial_factor}
  knee_range:
    label: range at the knee
    symbol: Δσ_k
    unit: MPa
    unsafe: higher
    show: never
    formula: design_fat * (2000000 / knee_cycles) ** (1 / slope)
  endurance:
    label: cycles to failure
    symbol: N
    unsafe: higher
    show: never
    formula: knee_cycles * (knee_range / stress_range) ** (slope if stress_range >= knee_range else slope_after_knee)
  curve_top:
    label: range at 10,000 cycles, where the curve starts
    symbol: Δσ_top
    unit: MPa
    unsafe: higher
    show: never
    formula: knee_range * (knee_cycles / 10000) ** (1 / slope)
    source: {clause: start of the S-N curves, checked: unverified, note: Low-cycle fatigue is outside the recommendations.}

pictures:
  curves:
    - title: S-N curve
      caption: The design curve, with the partial factor and the temperature in it. Each dot is a stress range of this calculation.
      x: endurance
      y: stress_range
      y_range: [knee_range / 3, curve_top]
      against: {required: required_cycles}

rules:
  - id: not-stiffer
    title: The modulus at temperature is not above that at 20 °C
    require: {temperature_factor: "<= 1"}
    refuse: >-
      The modulus at temperature, {elastic_modulus}, is above that at 20 °C, {reference_modulus}.
      Swap them, or leave both out for a cold part.
  - id: flatter-after-knee
    title: The curve is no steeper beyond the knee
    require: slope_after_knee >= slope
    refuse: The exponent beyond the knee, {slope_after_knee}, is below {slope}, the one before it. Check both.
  - id: not-hot
    title: Room temperature
    when: not given(elastic_modulus) and not given(reference_modulus)
    assume: The joint is not hot. If it is, give elastic_modulus and reference_modulus.

examples:
  - given: {fat: 100}
    columns: [stress_range, "-> endurance"]
    rows: [[100, 2000000], [58.6, 9938873], [58.4, 10068986], [20, 2137469933]]
  - given: {fat: 225, partial_factor: 1.35}
    expect: {knee_range: 97.467, curve_top: 974.67}
  - given: {fat: 225, reference_modulus: 200000}
    columns: [elastic_modulus, "-> fat_at_temperature", "-> not-stiffer"]
    rows: [[163500, 183.9375, pass], [200000, 225, pass], [200001, "-", refuse]]
  - columns: [slope_after_knee, "-> flatter-after-knee"]
    rows: [[3, pass], [2.99, refuse]]
  - {given: {fat: 100}, expect: {not-hot: assume}}
