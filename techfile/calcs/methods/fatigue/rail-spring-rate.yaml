format: 1
topic: calc
title: Spring rate of a guide rail
about: The stiffness of a rail midway between two brackets, as a spring for a model of the car.
source: {document: Saarentola (2020), clause: Annex II, checked: secondary}
assumptions:
  - The rail is simply supported on two rigid brackets. A continuous rail is stiffer, and brackets that give make it softer.
  - Shear and twisting of the rail are negligible.
validity: [The rail's stresses and deflection are not checked here. They are among the checks of a lift.]

inputs:
  elastic_modulus: {label: elastic modulus, symbol: E, unit: MPa, at_least: 1000, at_most: 1200000}
  second_moment:
    {label: second moment of area, symbol: I, unit: mm4, above: 0, help: About the axis at right angles to the force.}
  span: {label: bracket spacing, symbol: L, unit: mm, above: 0}

facts:
  spring_rate:
    {label: spring rate, symbol: k, unit: N/mm, unsafe: neither, shown_in: terminal,
     formula: 48 * elastic_modulus * second_moment / span ** 3}

examples:
  - given: {elastic_modulus: 207 GPa, span: 1400}
    columns: [second_moment, "-> spring_rate"]
    rows: [[404 cm4, 14629], [310 cm4, 11225]]
