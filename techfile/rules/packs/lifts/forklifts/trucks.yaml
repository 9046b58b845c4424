format: 1
topic: lift
title: Fourteen forklift trucks
source:
  document: Saarentola (2020)
  clause: Annex I
  checked: secondary
  note: Saarentola (2020) took the weights from the makers' data sheets of 2020. Check them against the truck's own plate.

facts:
  model.mass: {label: listed mass, unit: kg, show: never}
  model.payload: {label: listed capacity, unit: kg, show: never}
  model.axle: {label: listed axle load, unit: kg, show: never}

rules:
  - id: lift.trucks
    title: The table of trucks
    when: {truck: given}
    lookup: truck
    gives: [model.mass, model.payload, model.axle]
    entries:
      - {names: [Hyundai 10BTR-9, 10BTR-9], facts: {model.mass: 2405, model.payload: 1000, model.axle: 2895}}
      - {names: [Hyundai 15BTR-9, 15BTR-9], facts: {model.mass: 2840, model.payload: 1500, model.axle: 3775}}
      - {names: [Clark C20CL, C20CL], facts: {model.mass: 3691, model.payload: 2000, model.axle: 5045}}
      - {names: [Toyota 06-8FD20F, 06-8FD20F], facts: {model.mass: 3290, model.payload: 2000, model.axle: 4600}}
      - {names: [Toyota 8FBMKT20, 8FBMKT20], facts: {model.mass: 4198, model.payload: 2000, model.axle: 5358}}
      - {names: [MaxHolland FD20T, FD20T], facts: {model.mass: 3350, model.payload: 2000, model.axle: 4756}}
      - {names: [Clark C32CL, C32CL], facts: {model.mass: 4490, model.payload: 3200, model.axle: 6513}}
      - {names: [Rocla EP35N, EP35N], facts: {model.mass: 5591, model.payload: 3500, model.axle: 8186}}
      - {names: [Linde E35SH, E35SH], facts: {model.mass: 5592, model.payload: 3500, model.axle: 8103}}
      - {names: [Maximal M-series 3.5t, M-series 3.5t], facts: {model.mass: 4750, model.payload: 3500, model.axle: 7090}}
      - {names: [Maximal Mini FD50T-M, Mini FD50T-M], facts: {model.mass: 7100, model.payload: 5000, model.axle: 10500}}
      - {names: [Rocla EP50 2, EP50 2], facts: {model.mass: 7549, model.payload: 5000, model.axle: 11282}}
      - {names: [Kalmar DCG50-6, DCG50-6], facts: {model.mass: 8300, model.payload: 5000, model.axle: 12450}}
      - {names: [Kalmar ECG50-6, ECG50-6], facts: {model.mass: 8500, model.payload: 5000, model.axle: 12650}}
    examples:
      - {given: {truck: clark c20cl}, expect: {model.mass: 3691, model.payload: 2000, model.axle: 5045}}
      - {given: {truck: Clark}, expect: {model.mass: refused}}

  - id: lift.truck-weights
    title: A listed truck's weights, fully laden
    when: {model.mass: given}
    then: {truck_mass: =model.mass, truck_payload: =model.payload}
    examples:
      - {given: {truck: Linde E35SH, truck_payload: 1000}, expect: {truck_mass: 5592, truck_payload: 1000}}

  - id: lift.truck-axle
    title: The listed axle load holds only for the listed weights
    when: given(model.mass) and truck_mass == model.mass and truck_payload == model.payload
    derive: truck_axle_load
    formula: model.axle
    examples:
      - {given: {truck: Linde E35SH}, expect: {truck_axle_load: 8103}}
      - {given: {truck: Linde E35SH, truck_payload: 1000}, expect: {truck_axle_load: unknown}}
