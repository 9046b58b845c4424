# Section 7 is a general rule. A maker who departs from it must show equal safety, so a justification turns a
# missed figure into a note. It does not stand in for a figure that is not given.
format: 1
topic: calc
title: Checks of ductility
source: {document: Directive 2014/68/EU, clause: "Annex I, 7.5", checked: primary}
failure: fracture

rules:
  - id: stretches-enough
    title: The steel's elongation is enough
    when: steel and not (given(justification) and elongation < min_elongation)
    demand: min_elongation
    limit: elongation
    unit: "%"
    pass: The elongation must be {demand} and is {limit}.
    fail: The elongation is {limit}, and must be at least {demand}.
  - id: tough-enough
    title: The steel's impact energy is enough
    when: steel and not (given(justification) and impact_energy < min_impact_energy)
    demand: min_impact_energy
    limit: impact_energy
    unit: J
    pass: The impact energy must be {demand} and is {limit}.
    fail: The impact energy is {limit}, and must be at least {demand}.
  - id: tested-cold-enough
    title: The impact test is cold enough
    when: steel and not (given(justification) and impact_temperature > max_impact_temperature)
    require: impact_temperature <= max_impact_temperature
    pass: The impact test at {impact_temperature} is cold enough.
    fail: The impact test is made at {impact_temperature}, and must be at {max_impact_temperature} or colder.
  - id: not-steel
    title: A material other than steel has a justification
    source: {clause: "Annex I, 4.1(a) and 7.5"}
    when: not steel
    require: given(justification)
    open: >-
      Not shown ductile: the directive's figures are for steel.[[ This material stretches {elongation}, where a steel needs
      {min_elongation}.]] Show it ductile in another way, or take measures against brittle fracture, and give justification.
  - id: elongation-missed
    title: The elongation that a justification must make up for
    when: steel and given(justification) and elongation < min_elongation
    note: The elongation is {elongation}, where the directive asks for {min_elongation}. Only the justification covers that.
  - id: impact-energy-missed
    title: The impact energy that a justification must make up for
    when: steel and given(justification) and impact_energy < min_impact_energy
    note: The impact energy is {impact_energy}, where the directive asks for {min_impact_energy}. Only the justification covers that.
  - id: impact-temperature-missed
    title: The temperature of the impact test that a justification must make up for
    when: steel and given(justification) and impact_temperature > max_impact_temperature
    note: >-
      The impact test is made at {impact_temperature}, where the directive asks for {max_impact_temperature} or colder.
      Only the justification covers that.
  - id: justified
    title: Ductility rests on a justification
    source: {clause: "Annex I, 4.1(a) and 7.5"}
    when: {ductility: not_shown, justification: given}
    note: "Not shown ductile by the directive's figures, which are for steel. The justification, which is not checked here: {justification}"

examples:
  - given: {ts_min: -10}
    columns: [material_family, elongation, impact_energy, impact_temperature, justification,
              "-> stretches-enough", "-> tough-enough", "-> tested-cold-enough", "-> not-steel", "-> justified"]
    rows:
      - [ferritic_steel, 14, 27, -10, "-", pass, pass, pass, none, none]
      - [ferritic_steel, 13.99, 26.99, -9.9, "-", fail, fail, fail, none, none]
      - [ferritic_steel, 13.99, 27, -10, Report 7, none, pass, pass, none, note]
      - [ferritic_steel, 14, 26.99, -9.9, Report 7, pass, none, none, none, note]
      - [ferritic_steel, 14, "-", "-", Report 7, pass, unknown, unknown, none, none]
      - [copper_alloy, 30, "-", "-", "-", none, none, none, open, none]
      - [copper_alloy, 30, "-", "-", Report 7, none, none, none, pass, note]
  - given: {ts_min: -10, material_family: ferritic_steel, justification: Report 7}
    columns: [elongation, impact_energy, impact_temperature, "-> elongation-missed", "-> impact-energy-missed", "-> impact-temperature-missed"]
    rows: [[14, 27, -10, none, none, none], [13.99, 26.99, -9.9, note, note, note]]
