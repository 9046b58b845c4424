format: 1
topic: ped
title: The duties of Annex I for each item
source: {document: Directive 2014/68/EU, checked: primary}
valid_from: 2016-07-19

rules:
  - id: ped.approvals
    title: Approvals of joining and testing, and material certificates
    source: {clause: "Annex I, 3.1.2, 3.1.3 and 4.3"}
    columns: [ped.category, "-> ped.joining_approval", "-> ped.ndt_approval", "-> ped.material_certificate"]
    rows:
      - ["<= SEP", no, no, none]
      - [I, no, no, statement]
      - [II, yes, no, specific_control]
      - [">= III", yes, yes, specific_control]
    examples:
      - columns: [ped.category, "-> ped.joining_approval", "-> ped.ndt_approval", "-> ped.material_certificate"]
        rows:
          - [SEP, no, no, none]
          - [I, no, no, statement]
          - [II, yes, no, specific_control]
          - [III, yes, yes, specific_control]
          - [IV, yes, yes, specific_control]

  - id: ped.marking
    title: The data to be marked, besides any CE marking
    source:
      clause: "Article 6(5) and (6); Annex I, 3.3"
      note: Point 3.3(b) lists more data, for whichever types they matter to. Those that clearly do are named here.
    hit: first
    columns: [ped.category, kind, ped.basis, "-> ped.marking"]
    rows:
      - ["<= excluded", "-", "-", []]
      - [SEP, "-", "-", [maker and address, identification]]
      - ["-", safety_accessory, "-", [maker and address, identification, year, PS, TS min and max, set pressure]]
      - ["-", fired, "-", [maker and address, identification, year, PS, TS min and max, V, PT and date, output in kW, fluid group]]
      - ["-", "-", volume, [maker and address, identification, year, PS, TS min and max, V, PT and date, fluid group]]
      - ["-", "-", nominal_size, [maker and address, identification, year, PS, TS min and max, DN, PT and date, fluid group]]
      - ["-", "-", "-", [maker and address, identification, year, PS, TS min and max, V, DN, PT and date, fluid group]]
    examples:
      - columns: [ped.category, kind, volume, dn, "-> ped.marking"]
        rows:
          - [excluded, vessel, "-", "-", []]
          - [SEP, vessel, "-", "-", [maker and address, identification]]
          - [IV, safety_accessory, "-", "-", [maker and address, identification, year, PS, TS min and max, set pressure]]
          - [I, fired, "-", "-", [maker and address, identification, year, PS, TS min and max, V, PT and date, output in kW, fluid group]]
          - [I, vessel, "-", "-", [maker and address, identification, year, PS, TS min and max, V, PT and date, fluid group]]
          - [I, piping, "-", "-", [maker and address, identification, year, PS, TS min and max, DN, PT and date, fluid group]]
          - [I, pressure_accessory, 1, 1, [maker and address, identification, year, PS, TS min and max, V, DN, PT and date, fluid group]]

  - id: ped.test-pressure
    title: The hydrostatic test pressure
    source:
      clause: "Annex I, 7.4"
      checked: secondary
      note: The clause is worded for vessels, and guideline H-02 extends it. The ratio of stresses is its usual reading.
    when: {ped.category: ">= I", ps: "> 0.5"}
    hit: first
    columns: [stress_20, stress_ts, "-> ped.test_pressure"]
    rows:
      - [given, given, "=max(ped.test_by_ps, ped.test_by_temperature)"]
      - ["-", "-", "=ped.test_by_ps"]
    examples:
      - columns: [ped.category, ps, stress_20, stress_ts, "-> ped.test_pressure"]
        rows:
          - [I, 40, "-", "-", 57.2]
          - [I, 40, 204.2, "-", 57.2]
          - [I, 40, 204.2, 135.3, 75.462]
          - [I, 40, 204.2, 200, 57.2]
          - [I, 0.5, "-", "-", none]
          - [I, 0.501, "-", "-", 0.71643]
          - [SEP, 40, "-", "-", none]

  - id: ped.test-temperature
    title: The temperature term of the test pressure
    source: {clause: "Annex I, 7.4"}
    when: given(ped.test_pressure) and not (given(stress_20) and given(stress_ts))
    note: The test pressure is only 1.43 × PS. The term for temperature may be higher; give stress_20 and stress_ts for it.
    examples:
      - {given: {ped.category: I, ps: 40}, expect: {verdict: note}}
      - {given: {ped.category: I, ps: 40, stress_20: 200, stress_ts: 150}, expect: {verdict: none}}
