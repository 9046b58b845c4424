# A made-up company standard, to show a pack of your own. Its figures are chosen, and are no law's.
#
#   techfile ped --rules examples/rules/site-standard --kind vessel --fluid steam --ps 11 --volume 270 --ts-max 190 \
#     --relief-pressure 10.5
format: 1
topic: ped
title: Site standard for pressure equipment
source: {document: Site standard 12 (made up), checked: unverified}
when: {ped.category: ">= I"}

inputs:
  relief_pressure: {label: set pressure of the relief valve, unit: bar, above: 0, show: if_known}

facts:
  site.inspection_interval: {label: interval between inspections, unit: years, show: if_known}

rules:
  - id: site.relief
    title: The relief valve opens at PS or below
    source: {clause: "3.1"}
    demand: relief_pressure
    limit: ps
    unit: bar
    pass: The relief valve opens at {demand}, and PS is {limit}.
    fail: The relief valve opens at {demand}, above PS {limit}.
    examples:
      - given: {ped.category: I, ps: 10}
        columns: [relief_pressure, "-> verdict"]
        rows: [[10, pass], [10.1, fail], ["-", unknown]]

  - id: site.interval
    title: How often an item is inspected
    source: {clause: "4.2"}
    columns: [ped.category, ped.group, "-> site.inspection_interval"]
    rows:
      - ["I, II", 2, 6]
      - ["I, II", 1, 4]
      - ["III, IV", "-", 2]
    examples:
      - columns: [ped.category, ped.group, "-> site.inspection_interval"]
        rows: [[SEP, 2, none], [II, 2, 6], [II, 1, 4], [III, 2, 2]]
