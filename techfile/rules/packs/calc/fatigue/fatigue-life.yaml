format: 1
topic: calc
title: Checks of a life at a constant range
source: {document: IIW recommendations for fatigue design of welded joints and components, clause: S-N curves, checked: secondary}
failure: fatigue

rules:
  - id: high-cycle
    title: The range is on the curve, which starts at 10,000 cycles
    require: stress_range <= curve_top
    refuse: The range {stress_range} is above {curve_top}, where the curve starts. Lower it, or assess low-cycle fatigue.
  - id: one-range
    title: A range that is given with an amplitude is twice as large
    source: {document: Arithmetic, clause: agreement of the inputs, checked: secondary}
    when: {stress_amplitude: given}
    require: stress_range == 2 * stress_amplitude
    refuse: A range of {stress_range} is not twice the amplitude of {stress_amplitude}. Give only one of them.
  - id: one-life
    title: The required cycles cover the required life
    source: {document: Arithmetic, clause: agreement of the inputs, checked: secondary}
    when: {required_life: given}
    require: required_cycles >= required_life * cycles_per_year
    refuse: "{required_cycles} cycles do not cover {required_life}. Give only one of required_cycles and required_life."
  - id: lasts
    title: The life is enough
    demand: required_cycles
    limit: life_cycles
    pass: The joint lasts {limit} cycles[[ ({life_years})]], and needs {demand}[[ ({required_life})]].
    fail: >-
      The joint lasts {limit} cycles[[ ({life_years})]], and needs {demand}[[ ({required_life})]].
      The range may be at most {allowed_range}.

examples:
  - {given: {stress_amplitude: 50}, columns: [stress_range, "-> one-range"], rows: [[100, pass], [99.9, refuse], [100.1, refuse]]}
  - given: {life_cycles: 1000000, cycles_per_year: 100000, fat: 100}
    columns: [required_life, "-> lasts"]
    rows: [[10, pass], [10.01, fail]]
  - given: {curve_top: 500}
    columns: [stress_range, "-> high-cycle"]
    rows: [[500, pass], [500.1, refuse]]
  - given: {required_life: 10, cycles_per_year: 100}
    columns: [required_cycles, "-> one-life"]
    rows: [[1000, pass], [999, refuse]]
