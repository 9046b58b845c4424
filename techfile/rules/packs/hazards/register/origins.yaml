format: 1
topic: risks
title: The origins of hazards that a register must have considered
source:
  document: ISO 12100
  edition: "2010"
  clause: Annex B, Table B.1
  checked: secondary
  note: The names are shortened. The table is a starting checklist, and no proof that nothing else is there.

rules:
  - id: origins.table-b1
    title: Groups and origins
    hit: collect
    into: origins
    columns: ["-> hazard.group", "-> hazard.origin"]
    rows:
      - - mechanical
        - acceleration, deceleration; angular parts; moving element approaching a fixed part; cutting parts;
          elastic elements; falling objects; gravity; height from the ground; high pressure; instability; kinetic energy;
          machinery mobility; moving elements; rotating elements; rough or slippery surface; sharp edges; stored energy;
          vacuum
      - - electrical
        - arc; electromagnetic phenomena; electrostatic phenomena; live parts; too little distance to high voltage;
          overload; parts live under fault; short circuit; thermal radiation
      - [thermal, explosion; flame; hot or cold objects or materials; radiation from heat sources]
      - - noise
        - cavitation; exhaust system; gas leaking at high speed; manufacturing process; moving parts; scraping surfaces;
          unbalanced rotating parts; whistling pneumatics; worn parts
      - - vibration
        - cavitation; misaligned moving parts; mobile equipment; scraping surfaces; unbalanced rotating parts;
          vibrating equipment; worn parts
      - [radiation, ionizing source; low-frequency fields; optical radiation; radio-frequency fields]
      - - substance
        - aerosol; biological agent; combustible; dust; explosive; fibre; flammable; fluid; fume; gas; mist; oxidizer
      - - ergonomic
        - access; indicators and displays; control devices; effort; flicker, dazzle, shadow; local lighting;
          mental overload or underload; posture; repetitive activity; visibility
      - - environment
        - dust and fog; electromagnetic disturbance; lightning; moisture; pollution; snow; temperature; water; wind;
          lack of oxygen
      - [combination, combination of hazards]
    examples: [{expect: {collects: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]}}]
