format: 1
topic: ped
title: The nine charts of Annex II
source:
  document: Directive 2014/68/EU
  checked: secondary
  note: The charts are pictures in the directive. Their lowest lines are the words of Article 4.
valid_from: 2016-07-19

# A point on a line belongs to the lower category (Annex II, point 4). The limit of 0.5 bar is in ped.category.

facts:
  ped.volume_chart:
    label: category on the vessel chart
    values: &categories [outside, excluded, SEP, I, II, III, IV]
    reason: true
    show: never
  ped.steam_chart: {label: category on the steam chart, values: *categories, reason: true, show: never}
  ped.dn_chart: {label: category on the piping chart, values: *categories, reason: true, show: never}

pictures:
  regions:
    - &chart
      of: ped.volume_chart
      result: ped.category
      x: volume
      y: ps
      product: ped.ps_v
      x_range: [0.1, 100000]
      y_range: [0.5, 10000]
      caption: >-
        A point on a line takes the lower category. A category in brackets is the item's own, where an exception,
        another chart or another chamber overrules its region.
    - {<<: *chart, of: ped.steam_chart, y_range: [0.5, 1000]}
    - {<<: *chart, of: ped.dn_chart, x: dn, product: ped.ps_dn, x_range: [1, 10000], y_range: [0.5, 1000]}

rules:
  - id: ped.table-1
    title: Vessels for group 1 gases
    source: {clause: "Annex II, Table 1"}
    when: {ped.volume_table: 1}
    why: "Table 1 gives {ped.volume_chart}: {tests}."
    columns: [volume, ps, ped.ps_v, "-> ped.volume_chart"]
    rows:
      - ["<= 1", "<= 200",      "-",           SEP]
      - ["<= 1", "(200..1000]", "-",           III]
      - ["<= 1", "> 1000",      "-",           IV]
      - ["> 1",  "-",           "<= 25",       SEP]
      - ["> 1",  "-",           "(25..50]",    I]
      - ["> 1",  "-",           "(50..200]",   II]
      - ["> 1",  "-",           "(200..1000]", III]
      - ["> 1",  "-",           "> 1000",      IV]
    examples:
      - given: {kind: vessel, state: gas, group: 1}
        columns: [ps, volume, "-> ped.volume_chart"]
        rows: [
          [200, 0.5, SEP], [200.001, 0.5, III],
          [1000, 0.5, III], [1000.001, 0.5, IV],
          [100, 1, SEP], [100, 1.001, II],
          [5, 5, SEP], [5.001, 5, I],
          [10, 5, I], [10.001, 5, II],
          [20, 10, II], [20.001, 10, III],
          [10, 100, III], [10.001, 100, IV],
          [30, 1, SEP], [30, 1.001, I],
          [40, 1, SEP], [40, 1.001, I],
          [300, 1, III], [300, 1.001, III],
          [1500, 1, IV], [1500, 1.001, IV],
          [20, 1, SEP], [20, 1.001, SEP],
        ]

  - id: ped.table-2
    title: Vessels for group 2 gases
    source: {clause: "Annex II, Table 2"}
    when: {ped.volume_table: 2}
    why: "Table 2 gives {ped.volume_chart}: {tests}."
    columns: [volume, ps, ped.ps_v, "-> ped.volume_chart"]
    rows:
      - ["<= 1", "<= 1000",      "-",            SEP]
      - ["<= 1", "(1000..3000]", "-",            III]
      - ["<= 1", "> 3000",       "-",            IV]
      - ["> 1",  "-",            "<= 50",        SEP]
      - ["> 1",  "-",            "(50..200]",    I]
      - ["> 1",  "-",            "(200..1000]",  II]
      - ["> 1",  "-",            "(1000..3000]", III]
      - ["> 1",  "<= 4",         "> 3000",       III]
      - ["> 1",  "> 4",          "> 3000",       IV]
    examples:
      - given: {kind: vessel, state: gas, group: 2}
        columns: [ps, volume, "-> ped.volume_chart"]
        rows: [
          [1000, 0.5, SEP], [1000.001, 0.5, III],
          [3000, 0.5, III], [3000.001, 0.5, IV],
          [10, 5, SEP], [10.001, 5, I],
          [20, 10, I], [20.001, 10, II],
          [10, 100, II], [10.001, 100, III],
          [10, 300, III], [10.001, 300, IV],
          [4, 2000, III], [4.001, 2000, IV],
          [3, 1000, III], [3, 1000.001, III],
          [100, 1, SEP], [100, 1.001, I],
          [500, 1, SEP], [500, 1.001, II],
          [2000, 1, III], [2000, 1.001, III],
          [4000, 1, IV], [4000, 1.001, IV],
          [20, 1, SEP], [20, 1.001, SEP],
        ]

  - id: ped.table-3
    title: Vessels for group 1 liquids
    source: {clause: "Annex II, Table 3"}
    when: {ped.volume_table: 3}
    why: "Table 3 gives {ped.volume_chart}: {tests}."
    columns: [volume, ps, ped.ps_v, "-> ped.volume_chart"]
    rows:
      - ["<= 1", "<= 500",    "-",      SEP]
      - ["<= 1", "> 500",     "-",      II]
      - ["> 1",  "-",         "<= 200", SEP]
      - ["> 1",  "<= 10",     "> 200",  I]
      - ["> 1",  "(10..500]", "> 200",  II]
      - ["> 1",  "> 500",     "> 200",  III]
    examples:
      - given: {kind: vessel, state: liquid, group: 1}
        columns: [ps, volume, "-> ped.volume_chart"]
        rows: [
          [500, 0.5, SEP], [500.001, 0.5, II],
          [5, 40, SEP], [5.001, 40, I],
          [40, 5, SEP], [40.001, 5, II],
          [10, 100, I], [10.001, 100, II],
          [500, 10, II], [500.001, 10, III],
          [300, 1, SEP], [300, 1.001, II],
          [600, 1, II], [600, 1.001, III],
          [100, 1, SEP], [100, 1.001, SEP],
        ]

  - id: ped.table-4
    title: Vessels for group 2 liquids
    source: {clause: "Annex II, Table 4"}
    when: {ped.volume_table: 4}
    why: "Table 4 gives {ped.volume_chart}: {tests}."
    columns: [volume, ps, ped.ps_v, "-> ped.volume_chart"]
    rows:
      - ["<= 10", "<= 1000",   "-",        SEP]
      - ["<= 10", "> 1000",    "-",        I]
      - ["> 10",  "<= 10",     "-",        SEP]
      - ["> 10",  "> 10",      "<= 10000", SEP]
      - ["> 10",  "(10..500]", "> 10000",  I]
      - ["> 10",  "> 500",     "> 10000",  II]
    examples:
      - given: {kind: vessel, state: liquid, group: 2}
        columns: [ps, volume, "-> ped.volume_chart"]
        rows: [
          [1000, 5, SEP], [1000.001, 5, I],
          [10, 2000, SEP], [10.001, 2000, I],
          [20, 500, SEP], [20.001, 500, I],
          [500, 100, I], [500.001, 100, II],
          [800, 12.5, SEP], [800, 12.501, II],
          [1500, 10, I], [1500, 10.001, II],
          [800, 10, SEP], [800, 10.001, SEP],
          [5, 10, SEP], [5, 10.001, SEP],
          [10, 20, SEP], [10.001, 20, SEP],
        ]

  - id: ped.table-5
    title: Heated equipment for steam or superheated water
    source: {clause: "Annex II, Table 5"}
    when: {ped.raises_steam: yes}
    why: "Table 5 gives {ped.steam_chart}: {tests}."
    columns: [volume, ps, ped.ps_v, "-> ped.steam_chart"]
    rows:
      - ["<= 2",      "-",     "-",           SEP]
      - ["(2..1000]", "<= 32", "<= 50",       I]
      - ["(2..1000]", "<= 32", "(50..200]",   II]
      - ["(2..1000]", "<= 32", "(200..3000]", III]
      - ["(2..1000]", "<= 32", "> 3000",      IV]
      - ["(2..1000]", "> 32",  "-",           IV]
      - ["> 1000",    "-",     "-",           IV]
    examples:
      - given: {kind: fired, fluid: steam}
        columns: [ps, volume, "-> ped.steam_chart"]
        rows: [
          [10, 2, SEP], [10, 2.001, I],
          [30, 2, SEP], [30, 2.001, II],
          [40, 2, SEP], [40, 2.001, IV],
          [5, 10, I], [5.001, 10, II],
          [10, 20, II], [10.001, 20, III],
          [10, 300, III], [10.001, 300, IV],
          [32, 5, II], [32.001, 5, IV],
          [32, 50, III], [32.001, 50, IV],
          [2, 1000, III], [2, 1000.001, IV],
          [0.04, 1000, I], [0.04, 1000.001, IV],
          [0.1, 1000, II], [0.1, 1000.001, IV],
          [10, 1000, IV], [32, 500, IV], [40, 1000, IV],
        ]

  - id: ped.table-6
    title: Piping for group 1 gases
    source: {clause: "Annex II, Table 6"}
    when: {ped.dn_table: 6}
    why: "Table 6 gives {ped.dn_chart}: {tests}."
    columns: [dn, ps, ped.ps_dn, "-> ped.dn_chart"]
    rows:
      - ["<= 25",      "-", "-",       SEP]
      - ["(25..100]",  "-", "<= 1000", I]
      - ["(25..100]",  "-", "> 1000",  II]
      - ["(100..350]", "-", "<= 3500", II]
      - ["(100..350]", "-", "> 3500",  III]
      - ["> 350",      "-", "-",       III]
    examples:
      - given: {kind: piping, state: gas, group: 1}
        columns: [ps, dn, "-> ped.dn_chart"]
        rows: [
          [10, 25, SEP], [10, 25.001, I],
          [100, 25, SEP], [100, 25.001, II],
          [20, 50, I], [20.001, 50, II],
          [5, 100, I], [5, 100.001, II],
          [20, 100, II], [20, 100.001, II],
          [50, 100, II], [50, 100.001, III],
          [14, 250, II], [14.001, 250, III],
          [5, 350, II], [5, 350.001, III],
          [20, 350, III], [20, 350.001, III],
        ]

  - id: ped.table-7
    title: Piping for group 2 gases
    source: {clause: "Annex II, Table 7"}
    when: {ped.dn_table: 7}
    why: "Table 7 gives {ped.dn_chart}: {tests}."
    columns: [dn, ps, ped.ps_dn, "-> ped.dn_chart"]
    rows:
      - ["<= 32",      "-", "-",            SEP]
      - ["> 32",       "-", "<= 1000",      SEP]
      - ["(32..100]",  "-", "> 1000",       I]
      - ["> 100",      "-", "(1000..3500]", I]
      - ["(100..250]", "-", "> 3500",       II]
      - ["> 250",      "-", "(3500..5000]", II]
      - ["> 250",      "-", "> 5000",       III]
    examples:
      - given: {kind: piping, state: gas, group: 2}
        columns: [ps, dn, "-> ped.dn_chart"]
        rows: [
          [100, 32, SEP], [100, 32.001, I],
          [10, 32, SEP], [10, 32.001, SEP],
          [20, 50, SEP], [20.001, 50, I],
          [5, 200, SEP], [5.001, 200, I],
          [20, 100, I], [20, 100.001, I],
          [100, 100, I], [100, 100.001, II],
          [17.5, 200, I], [17.501, 200, II],
          [10, 350, I], [10.001, 350, II],
          [16, 250, II], [16, 250.001, II],
          [40, 250, II], [40, 250.001, III],
          [10, 500, II], [10.001, 500, III],
        ]

  - id: ped.table-8
    title: Piping for group 1 liquids
    source: {clause: "Annex II, Table 8"}
    when: {ped.dn_table: 8}
    why: "Table 8 gives {ped.dn_chart}: {tests}."
    columns: [dn, ps, ped.ps_dn, "-> ped.dn_chart"]
    rows:
      - ["<= 25", "-",         "-",       SEP]
      - ["> 25",  "-",         "<= 2000", SEP]
      - ["> 25",  "<= 10",     "> 2000",  I]
      - ["> 25",  "(10..500]", "> 2000",  II]
      - ["> 25",  "> 500",     "> 2000",  III]
    examples:
      - given: {kind: piping, state: liquid, group: 1}
        columns: [ps, dn, "-> ped.dn_chart"]
        rows: [
          [100, 25, SEP], [100, 25.001, II],
          [600, 25, SEP], [600, 25.001, III],
          [10, 25, SEP], [10, 25.001, SEP],
          [5, 400, SEP], [5.001, 400, I],
          [40, 50, SEP], [40.001, 50, II],
          [10, 400, I], [10.001, 400, II],
          [500, 50, II], [500.001, 50, III],
        ]

  - id: ped.table-9
    title: Piping for group 2 liquids
    source: {clause: "Annex II, Table 9"}
    when: {ped.dn_table: 9}
    why: "Table 9 gives {ped.dn_chart}: {tests}."
    columns: [dn, ps, ped.ps_dn, "-> ped.dn_chart"]
    rows:
      - ["<= 200", "-",         "-",       SEP]
      - ["> 200",  "<= 10",     "-",       SEP]
      - ["> 200",  "> 10",      "<= 5000", SEP]
      - ["> 200",  "(10..500]", "> 5000",  I]
      - ["> 200",  "> 500",     "> 5000",  II]
    examples:
      - given: {kind: piping, state: liquid, group: 2}
        columns: [ps, dn, "-> ped.dn_chart"]
        rows: [
          [100, 200, SEP], [100, 200.001, I],
          [600, 200, SEP], [600, 200.001, II],
          [5, 200, SEP], [5, 200.001, SEP],
          [20, 200, SEP], [20, 200.001, SEP],
          [10, 600, SEP], [10.001, 600, I],
          [20, 250, SEP], [20.001, 250, I],
          [500, 250, I], [500.001, 250, II],
          [10, 250, SEP], [10.001, 250, SEP],
        ]
