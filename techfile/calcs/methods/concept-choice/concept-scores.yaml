format: 1
topic: calc
title: Weighted scores of concepts, and their sensitivity
own_meanings: [weight]
about: >-
  Which concept has the highest weighted total, and whether it stays ahead when the weights change, one at a time and in
  every combination.
source: {document: Pahl et al. (2007), clause: "pp. 110 to 112 and 118, as used in Aaltonen (2017), Annexes VI and VII", checked: secondary}
assumptions:
  - A higher score is better, and all criteria are scored on one scale.
  - Only the weights are varied, each by itself within the scale. Their sum is not held, and the scores are taken as sure.
  - Every concept meets the demands. A high total does not make up for one that is unmet.
validity:
  - >-
    The totals only rank the concepts, and show none to be safe. The method requirements-list holds a concept against its
    demands.

inputs:
  concepts: {label: concepts, columns: [concept]}
  criteria: {label: criteria, columns: [criterion, weight, scores]}
  concept: {label: concept, type: text}
  criterion: {label: criterion, type: text}
  weight: {label: weight, symbol: w, at_least: 0, at_most: 1000000}
  scores: {label: scores, columns: [score], help: "One for each concept, in their order."}
  score: {label: score, symbol: s, at_least: -1000000, at_most: 1000000}
  lowest_weight: {label: lowest weight of the scale, symbol: w_min, at_least: 0, at_most: 1000000}
  highest_weight: {label: highest weight of the scale, symbol: w_max, above: 0, at_most: 1000000}
  weight_change:
    label: largest change of a weight
    symbol: Δw
    above: 0
    help: Up or down. Left out, each weight goes over the whole scale.
    formula: highest_weight - lowest_weight
  # Columns of the results. No rule gives them singly, so they stand here and are hidden.
  rank: {label: rank, symbol: r}
  total: {label: weighted total, symbol: S}
  new_weight: {label: changed to, symbol: w_new}
  new_winner: {label: winner then, type: text}
  rival: {label: rival, type: text}
  least_lead: {label: winner's least lead, symbol: ΔS_min}
  fewest_changes: {label: fewest changes that put it ahead or else level, type: text}
hides: [rank, total, new_weight, new_winner, rival, least_lead, fewest_changes]

facts:
  ranking: {label: ranking, columns: [rank, concept, total]}
  winner: {label: winner, type: text, shown_in: terminal}
  best_total: {label: highest total, symbol: S_max, unsafe: neither}
  lead: {label: lead over the next, symbol: ΔS, unsafe: higher}
  one_at_a_time:
    {label: one-at-a-time sensitivity, values: &outcomes [no_winner, overturned, tied, holds], unsafe: higher,
     shown_in: terminal}
  factorial: {label: factorial sensitivity, values: *outcomes, unsafe: higher, shown_in: terminal}
  single_changes:
    {label: single changes that alter the first place, columns: [criterion, weight, new_weight, new_winner], show: if_known}
  worst_cases:
    {label: worst combination against each rival, columns: [rival, least_lead, fewest_changes], show: if_known}
  easiest_upset: {label: easiest upset, type: text, show: never}

rules:
  - id: totals
    title: Sum of weight times score for each concept
    routine: concepts.totals
    gives: [ranking, winner, best_total, lead]
  - id: sensitivity
    title: Totals with the weights at the ends of their ranges
    routine: concepts.sensitivity
    gives: [one_at_a_time, factorial, single_changes, worst_cases, easiest_upset]

  # Checks
  - id: one-winner  # Only a note: a close choice is no defect of a machine.
    title: One concept has the highest total
    require: lead > 0
    pass: The winner is {winner}, with a total of {best_total} and a lead of {lead}.
    note: "There is no winner: {winner}, at a total of {best_total}."
  - id: holds-singly  # Only a note: a close choice is no defect of a machine.
    title: The winner stays ahead when one weight changes
    when: lead > 0
    require: one_at_a_time == 'holds'
    pass: The winner stays ahead when any one weight changes by up to {weight_change}.
    note: The winner is {one_at_a_time} when just one weight changes by up to {weight_change}.
  - id: holds-in-combination  # Only a note: a close choice is no defect of a machine.
    title: The winner stays ahead in every combination of the weights
    when: lead > 0
    require: factorial == 'holds'
    pass: The winner stays ahead in every combination of changes by up to {weight_change}.
    note: "The winner is {factorial} in some combinations of the weights. With the fewest changes, {easiest_upset}."

examples:
  # A leads by 5 times the last weight, less the other two.
  - given: {concepts: [A, B], criteria: [[Cost, 2, [2, 3]], [Mass, 2, [2, 3]], [Life, 2, [5, 0]]], lowest_weight: 0,
            highest_weight: 5}
    columns: [weight_change, "-> winner", "-> best_total", "-> lead", "-> one_at_a_time", "-> factorial"]
    rows:
      - [0.5, A, 18, 6, holds, holds]
      - [1, A, 18, 6, holds, overturned]
      - [1.2, A, 18, 6, tied, overturned]
      - ["-", A, 18, 6, overturned, overturned]
  # Of the checks
  - columns: [lead, one_at_a_time, factorial, "-> one-winner", "-> holds-singly", "-> holds-in-combination"]
    rows:
      - [0.001, holds, holds, pass, pass, pass]
      - [0.001, holds, tied, pass, pass, note]
      - [1, tied, overturned, pass, note, note]
      - [0, no_winner, no_winner, note, none, none]
