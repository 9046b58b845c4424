format: 1
topic: calc
title: Miner's sum over a spectrum of stress ranges
source:
  document: IIW recommendations for fatigue design of welded joints and components
  clause: Palmgren-Miner sum
  checked: secondary
  note: As used in Saarentola (2020), Annex III.
uses: [lookups/sn-curve]
assumptions: [The order of the cycles does not matter.]

inputs:
  spectrum: {label: ranges of one repeat, columns: [stress_range, count], show: never}
  count: {label: cycles, symbol: n, at_least: 0, show: never}
  miner_limit:
    label: limit of Miner's sum
    symbol: D_lim
    above: 0
    at_most: 1
    assume: 0.5
    show: never
    assumption: Miner's sum may reach 0.5. Where the mean stress varies much, a lower limit may be needed.
  repeats_per_year: {label: repeats a year, symbol: f, unit: 1/year, above: 0, show: never}
  required_life: {label: required life, symbol: L_req, unit: years, above: 0, show: never}
  required_repeats:
    label: required repeats
    symbol: R_req
    above: 0
    unsafe: lower
    show: never
    formula: required_life * repeats_per_year
    help: Give 1 if the cycles are those of the whole life.

spellings:
  stress_range: {headings: [Range, Ranges, Δσ, Delta sigma, Schwingbreite, Jännitysvaihtelu]}
  count: {headings: [Counts, Cycles, "n", Number of cycles, Lastspiele, Syklit]}

facts:
  row_damage: {label: damage of the cycles, symbol: D_i, unsafe: lower, show: never, formula: count / endurance}
  highest_range:
    {label: highest range, symbol: Δσ_max, unit: MPa, unsafe: lower, show: never, over: spectrum, take: max,
     formula: stress_range if count > 0 else '0 MPa'}
  cycles: {label: cycles in one repeat, symbol: n_tot, unsafe: lower, show: never, over: spectrum, formula: count}
  damage: {label: damage of one repeat, symbol: D_1, unsafe: lower, show: never, over: spectrum, formula: row_damage}
  life_repeats:
    {label: life in repeats, symbol: R, unsafe: higher, shown_in: terminal, when: {cycles: "> 0"}, formula: miner_limit / damage}
  life_cycles: {label: life in cycles, symbol: N_f, unsafe: higher, formula: life_repeats * cycles}
  life_years:
    {label: life, symbol: L, unit: years, round_down: true, unsafe: higher, show: if_known, shown_in: terminal,
     formula: life_repeats / repeats_per_year}
  miner_sum:
    {label: Miner's sum over the required life, symbol: D, unsafe: lower, show: if_known, formula: required_repeats * damage}
  # Beyond the knee, damage falls faster than this assumes. So the factor is enough, but may be lower than it need be.
  stress_scale:
    label: factor on all stresses that is enough
    symbol: k_σ
    round_down: true
    unsafe: higher
    show: never
    when: {cycles: "> 0"}
    formula: min(1, (miner_limit / miner_sum) ** (1 / slope))

rules:
  - id: some-cycles
    title: At least one range has cycles
    require: {cycles: "> 0"}
    refuse: Every count is zero. Give the cycles of each range.
  - id: high-cycle
    title: Every range is on the curve, which starts at 10,000 cycles
    require: highest_range <= curve_top
    refuse: >-
      The range {highest_range} is above {curve_top}, where the curve starts.
      Check the unit, lower the range, or assess low-cycle fatigue.
  - id: one-life
    title: The required repeats cover the required life
    source: {document: Arithmetic, clause: agreement of the inputs, checked: secondary}
    when: {required_life: given}
    require: required_repeats >= required_life * repeats_per_year
    refuse: "{required_repeats} repeats do not cover {required_life}. Give only one of required_repeats and required_life."
  - id: varying-slope
    title: The slope beyond the knee is that for varying ranges
    require: slope_after_knee <= 2 * slope - 1
    open: >-
      An exponent of {slope_after_knee} beyond the knee is for a constant range. Among larger ranges the small ones do more
      damage than that, so the life may be flattered. Leave out slope_after_knee.

examples:
  - given: {spectrum: [[100, 1000], [50, 100000], [400, 0]], fat: 100, required_repeats: 1000}
    expect: {highest_range: 100, cycles: 101000, damage: 0.00506878, life_repeats: 98.6431, stress_scale: 0.462050}
  - columns: [cycles, "-> some-cycles"]
    rows: [[0.001, pass], [0, refuse]]
  - given: {curve_top: 500}
    columns: [highest_range, "-> high-cycle"]
    rows: [[500, pass], [500.1, refuse]]
  - given: {required_life: 10, repeats_per_year: 100}
    columns: [required_repeats, "-> one-life"]
    rows: [[1000, pass], [999, refuse]]
  - {columns: [slope_after_knee, "-> varying-slope"], rows: [[5, pass], [5.01, open]]}
  - {given: {spectrum: [[100, 1000], [400, 0.01]]}, expect: {highest_range: 400}}
  - given: {damage: 0.1, miner_sum: 4}
    columns: [cycles, "-> life_repeats", "-> stress_scale"]
    rows: [[0, none, none], [0.01, 5, 0.5]]
