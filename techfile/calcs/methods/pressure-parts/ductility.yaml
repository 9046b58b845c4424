format: 1
topic: calc
title: Ductility of a pressure part's material, by the PED
about: Whether elongation and impact energy show that a steel is ductile enough. For other metals the directive sets no figures.
source: {document: Directive 2014/68/EU, clause: "Annex I, 7.5", checked: primary}
uses: [lookups/materials]
assumptions:
  - No other criterion, such as thickness or the fluid, calls for higher values.
  - A looked-up elongation is the lowest of any thickness. Yours may be higher.
validity:
  - The impact energy must be guaranteed for this stock, by its standard or its certificate. It is not looked up.
  - Welds, heat-affected zones and cold-formed parts are not checked, nor ageing or attack by the fluid.

inputs:
  impact_energy: {label: impact energy of an ISO V test piece, symbol: KV, unit: J, at_least: 0}
  impact_temperature: {label: temperature of the impact test, symbol: θ_KV, unit: C, above: -273.15}
  ts_min: {label: lowest operating temperature, symbol: TS_min, unit: C, above: -273.15, at_most: 1000}
  justification:
    label: justification
    type: text
    help: Where the directive's figures do not show the material ductile, how that is dealt with.

facts:
  steel:
    {label: a steel, type: flag, show: never,
     formula: "material_family in ('ferritic_steel', 'fine_grained_steel', 'heat_treated_steel', 'austenitic_steel', 'cast_steel')"}
  min_elongation: {label: least elongation of a steel, symbol: A_min, unit: "%", show: never, formula: "'14 %'"}
  min_impact_energy: {label: least impact energy of a steel, symbol: KV_min, unit: J, show: never, formula: "'27 J'"}
  max_impact_temperature:
    {label: highest temperature for the impact test, symbol: θ_max, unit: C, show: never, formula: "min(ts_min, '20 C')"}
  ductility: {label: ductility, values: [not_shown, elongation_only, shown], unsafe: higher, shown_in: terminal}

rules:
  - id: how-far-shown
    title: How far ductility is shown
    hit: first
    columns: [steel, elongation, impact_energy, impact_temperature, "-> ductility"]
    rows:
      - [no, "-", "-", "-", not_shown]
      - [yes, "< min_elongation", "-", "-", not_shown]
      - [yes, "-", not(given), "-", elongation_only]
      - [yes, "-", ">= min_impact_energy", "<= max_impact_temperature", shown]
      - [yes, "-", "-", "-", not_shown]

examples:
  - columns: [material_family, elongation, impact_energy, impact_temperature, ts_min, "-> ductility"]
    rows:
      - [aluminium, 40, "-", "-", "-", not_shown]
      - [cast_steel, 13.99, "-", "-", "-", not_shown]
      - [cast_steel, 14, "-", "-", "-", elongation_only]
      - [ferritic_steel, 14, 27, 20, 30, shown]
      - [ferritic_steel, 14, 26.99, 20, 30, not_shown]
      - [ferritic_steel, 14, 27, 20.1, 30, not_shown]
      - [ferritic_steel, 14, 27, -20, -20, shown]
      - [ferritic_steel, 14, 27, -20, -20.1, not_shown]
      - [ferritic_steel, 14, 27, -20, "-", unknown]
