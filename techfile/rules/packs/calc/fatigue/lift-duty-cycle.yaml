format: 1
topic: calc
title: Checks of a life under a lift's duty cycle
source: {document: IIW recommendations for fatigue design of welded joints and components, clause: Palmgren-Miner sum, checked: secondary}
failure: fatigue

rules:
  - id: lasts
    title: Miner's sum is within its limit
    demand: miner_sum
    limit: miner_limit
    pass: Miner's sum is {demand}, and may be {limit}.[[ The joint lasts {life_years}.]]
    fail: >-
      Miner's sum is {demand}, and may be only {limit}.[[ The joint lasts {life_years}.]]
      All stresses times {stress_scale} would pass.
  # The thesis's ways give its figures, but never the verdict alone.
  - id: lasts-in-full
    title: Miner's sum is within its limit without the thesis's simplifications
    when: scaling == 'from_zero' or counting == 'simplified'
    demand: full_miner_sum
    limit: miner_limit
    pass: Scaled from the empty car and counted by reservoir, Miner's sum is {demand}, and may be {limit}.
    fail: Scaled from the empty car and counted by reservoir, Miner's sum is {demand}, and may be only {limit}.
  - id: within-rated-load
    title: The load is not above the rated load
    source: {document: Thesis on a goods lift, clause: 4.2 and Annex III, checked: secondary}
    require: {load_share: "<= 1"}
    refuse: The load {load} is above the rated load {rated_load}. Check both.
  - id: thesis-way
    title: The thesis's simplifications
    source: {document: Thesis on a goods lift, clause: 4.2 and Annex III, checked: secondary}
    when: scaling == 'from_zero' or counting == 'simplified'
    note: >-
      Scaling from zero and simplified counting can flatter the life, most at a part load or with no axle on the sill.
      For a design, leave out scaling and counting.

examples:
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
