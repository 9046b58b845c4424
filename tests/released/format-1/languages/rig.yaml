format: 1
decisions: rig.decisions.yaml
name: {en: Test rig, de: Prüfstand, fi: Koepenkki}
pressure_equipment:
  items:
    - {id: tank, part: tank, kind: vessel, fluid: air, ps: 10 bar, volume: 50 L, ts_max: 20 C}
parts:
  - {id: tank, name: Tank}
risk:
  own:
    - {id: lid, group: mechanical, origin: gravity, situation: A lid falls., consequence: impact,
       severity: serious, probability: likely, design: Fit a stay.}
