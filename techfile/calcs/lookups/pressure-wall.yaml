# What every pressure wall has. The allowances have no default, because zero would flatter the design.
format: 1
topic: calc
title: The pressure, stress and allowances of a wall
source: {document: EN 12516-2, clause: "as used in Pirinen (2021), 6.8", checked: secondary}
assumptions:
  - The pressure is internal and predominantly static, and includes any head of liquid.
  - The allowable stress is that at the highest temperature, for stock of this thickness.

inputs:
  pressure: {label: calculation pressure, symbol: p, unit: bar, above: 0}
  allowable_stress:
    {label: allowable stress at temperature, symbol: f, unit: MPa, above: 0, at_most: 2500, help: The method allowable-stress gives it.}
  corrosion_allowance: {label: allowance for corrosion and wear, symbol: c_1, unit: mm, at_least: 0}
  tolerance_allowance: {label: allowance for tolerances, symbol: c_2, unit: mm, at_least: 0}
  thickness: {label: chosen thickness, symbol: e, unit: mm, above: 0}
