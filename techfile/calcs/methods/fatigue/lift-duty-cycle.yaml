format: 1
topic: calc
answers: Lifts 1.2; Machinery 1.3.2, 4.1.2.3
title: Fatigue life of a joint in a lift car that is loaded by truck
about: >-
  The life of a welded joint, from its stress in three load cases. One repeat is a duty cycle: an axle crosses the sill,
  the car makes one trip, and the axle crosses the sill again.
source: {document: Saarentola (2020), clause: 4.2 and Annex III, checked: secondary}
failure: fatigue
uses: [lookups/miner-sum, lookups/elastic-stress]
# With curve_top and elastic_range among them, the shared checks of the highest range come along.
shows: [life_repeats, life_years, miner_sum, highest_range, curve_top, stress_scale, elastic_range, needed_yield]
hides: [spectrum, needed_yield]
assumptions:
  - Every duty cycle has the same load, and the car is emptied after each. Empty trips are not counted.
  - Only the heavier axle counts, and it does not strike the sill.
  - The stress is linear in the load. The three stresses are at one point and in one direction, each with its sign.
validity:
  - The tripping of the safety gear, a run onto the buffers and re-levelling are not among the cycles.

inputs:
  sill_stress: {label: stress with the rated load on the sill, symbol: σ_sill, unit: MPa}
  full_stress: {label: stress with the rated load in the car, symbol: σ_full, unit: MPa}
  empty_stress: {label: stress in the empty car, symbol: σ_0, unit: MPa}
  load: {label: load, symbol: m, unit: kg, above: 0, help: With the truck.}
  rated_load: {label: rated load, symbol: Q, unit: kg, above: 0}
  load_share: {label: load over rated load, symbol: M, above: 0, at_most: 1, unsafe: lower, formula: load / rated_load}
  axle_share:
    {label: share of the load on the heavier axle, symbol: V, at_least: 0, at_most: 1, help: 0 where no axle crosses the sill.}
  acceleration: {label: acceleration and braking, symbol: a, unit: m/s2, above: 0, at_most: 9.81}
  scaling:
    label: scaling to a part load
    values: [from_empty, from_zero]
    assume: from_empty
    assumption: At a part load, the stress lies between that of the empty car and that of the rated load.
    help: from_zero is the way of Saarentola (2020). It scales the car's own weight down with the load, and can flatter the life.
  counting:
    label: counting
    values: [reservoir, simplified]
    assume: reservoir
    assumption: The duty cycle is counted by the reservoir method.
    help: simplified is the way of Saarentola (2020). It takes its third range from zero, and with no axle it counts only the trip.

facts:
  unscaled:
    {label: stress that does not follow the load, symbol: σ_c, unit: MPa, show: never,
     formula: empty_stress if scaling == 'from_empty' else '0 MPa'}
  sill_peak:
    {label: stress with the axle on the sill, symbol: σ_s, unit: MPa, show: never,
     formula: unscaled + (sill_stress - unscaled) * axle_share * load_share if axle_share > 0 else empty_stress}
  at_rest:
    {label: stress in the loaded car, symbol: σ_r, unit: MPa, show: never,
     formula: unscaled + (full_stress - unscaled) * load_share}
  speeding_up:
    {label: stress on starting upwards, symbol: σ_up, unit: MPa, show: never, formula: at_rest * (g + acceleration) / g}
  slowing_down:
    {label: stress on braking, symbol: σ_br, unit: MPa, show: never, formula: at_rest * (g - acceleration) / g}
  first_range:
    {label: first range, symbol: Δσ_1, unit: MPa, show: never,
     formula: abs(sill_peak - empty_stress)}
  second_range:
    {label: second range, symbol: Δσ_2, unit: MPa, show: never,
     formula: abs((sill_peak if axle_share > 0 else speeding_up) - slowing_down)}
  third_range:
    {label: third range, symbol: Δσ_3, unit: MPa, show: never,
     formula: abs(speeding_up) if axle_share > 0 else '0 MPa'}
  peak_stress:
    {label: highest stress of either sign, symbol: σ_max, unit: MPa, show: never,
     formula: "max(abs(empty_stress), abs(sill_peak), abs(speeding_up))"}
  full_miner_sum:
    label: Miner's sum without the simplifications of Saarentola (2020)
    symbol: D_full
    show: never
    when: scaling == 'from_zero' or counting == 'simplified'
    supposing: {scaling: from_empty, counting: reservoir}
    formula: miner_sum
  damages: {label: damage of each range, columns: [stress_range, count, endurance, row_damage], over: spectrum}

rules:
  - {id: reservoir, title: Cycles counted by reservoir, when: {counting: reservoir}, routine: cycles.lift_trip, gives: [spectrum]}
  - {id: simplified, title: One cycle of each range, when: {counting: simplified}, routine: cycles.three_ranges, gives: [spectrum]}
  - id: needed-yield
    title: The yield strength at which the nominal stress stays elastic
    source: {document: IIW recommendations for fatigue design of welded joints and components, clause: scope, checked: unverified,
             note: The limit on the range is also that of EN 1993-1-9. That on the highest stress was not confirmed.}
    derive: needed_yield
    formula: max(highest_range / range_ratio, peak_stress) / notch_factor

  # Checks
  - id: lasts
    title: Miner's sum is within its limit
    source: &checks {document: IIW recommendations for fatigue design of welded joints and components, clause: Palmgren-Miner sum, checked: secondary}
    demand: miner_sum
    limit: miner_limit
    pass: Miner's sum is {demand}, and may be {limit}.[[ The joint lasts {life_years}.]]
    fail: >-
      Miner's sum is {demand}, and may be only {limit}.[[ The joint lasts {life_years}.]]
      All stresses times {stress_scale} would pass.
  # The ways of Saarentola (2020) give that thesis's figures, but never the verdict alone.
  - id: lasts-in-full
    title: Miner's sum is within its limit without the simplifications of Saarentola (2020)
    source: *checks
    when: scaling == 'from_zero' or counting == 'simplified'
    demand: full_miner_sum
    limit: miner_limit
    pass: Scaled from the empty car and counted by reservoir, Miner's sum is {demand}, and may be {limit}.
    fail: Scaled from the empty car and counted by reservoir, Miner's sum is {demand}, and may be only {limit}.
  - id: within-rated-load
    title: The load is not above the rated load
    source: {document: Saarentola (2020), clause: 4.2 and Annex III, checked: secondary}
    require: {load_share: "<= 1"}
    refuse: The load {load} is above the rated load {rated_load}. Check both.
  - id: thesis-way  # Only a note: it explains what another check decided.
    title: The simplifications of Saarentola (2020)
    source: {document: Saarentola (2020), clause: 4.2 and Annex III, checked: secondary}
    when: scaling == 'from_zero' or counting == 'simplified'
    note: >-
      Scaling from zero and simplified counting can flatter the life, most at a part load or with no axle on the sill.
      For a design, leave out scaling and counting.

examples:
  - given: {full_stress: 100, load_share: 1, axle_share: 1, acceleration: 0.981}
    columns: [sill_stress, empty_stress, notch_factor, "-> needed_yield"]
    rows: [[300, 20, "-", 300], [50, 20, 2, 55], [-100, 20, "-", 140], [50, 200, "-", 200]]
  - given: {sill_stress: 137, full_stress: 38, empty_stress: 17, load_share: 1, acceleration: 0.5, fat: 225,
            partial_factor: 1.35, repeats_per_year: 100000}
    columns: [scaling, counting, axle_share, "-> life_repeats", "-> life_years"]
    rows:
      - [from_zero, simplified, 0, 5.04302e13, "-"]
      - [from_zero, simplified, 0.001, 2.70143e8, "-"]
      - [from_zero, simplified, 0.9, 2.65507e6, "-"]
      - [from_zero, reservoir, 0.9, 2.67146e6, "-"]
      - [from_empty, reservoir, 0.9, 2.5087e6, 25.087]
  - given: {spectrum: [[200, 1], [100, 2]], fat: 100}
    expect: {damages: [[200, 1, 250000, 4e-6], [100, 2, 2000000, 1e-6]]}
  # Of the checks
  - given: {damage: 0.0001, cycles: 1, repeats_per_year: 500}
    columns: [required_life, "-> lasts"]
    rows: [[10, pass], [10.01, fail]]
  - given: {rated_load: 1000}
    columns: [load, "-> within-rated-load"]
    rows: [[1000, pass], [1001, refuse]]
  # With no axle on the sill, the whole cycle has one range of 100 MPa, which FAT 100 bears 2 million times.
  - given: {sill_stress: 0, empty_stress: 0, full_stress: 100, load_share: 1, axle_share: 0, acceleration: 1e-9, fat: 100}
    columns: [counting, required_repeats, "-> lasts", "-> lasts-in-full"]
    rows: [[simplified, 999000, pass, pass], [simplified, 1001000, pass, fail], [reservoir, 1001000, fail, none]]
  - {given: {counting: simplified, full_miner_sum: 0.5}, expect: {lasts-in-full: pass}}
  - {given: {scaling: from_zero}, expect: {thesis-way: note}}
  - {given: {counting: simplified}, expect: {thesis-way: note}}
