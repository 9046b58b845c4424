format: 1
topic: machinery
title: What the Regulation will change for the product
source: {document: Regulation (EU) 2023/1230, checked: primary}
valid_from: 2009-12-29
valid_to: 2027-01-19
when: {machinery.stated: yes}

rules:
  - id: machinery.change-unlisted
    title: From 20 January 2027, the procedure
    source: {clause: Articles 25(4) and 54}
    when: {machinery.part: not_listed}
    note: Units placed on the market from 20 January 2027 come under the Regulation. They stay unlisted, and use module A.
    examples: [{given: {machinery: machinery}, columns: [machinery.category, "-> verdict"], rows: [[not_listed, note], [press, none]]}]

  - id: machinery.change-part-b
    title: From 20 January 2027, the procedure
    source: {clause: Articles 25(3) and 54}
    when: {machinery.part: B}
    note: >-
      Units placed on the market from 20 January 2027 come under the Regulation, in {machinery.item}. They use module B+C, H
      or the new G; or A, if standards harmonised under the Regulation, or common specifications, cover every requirement.
    examples: [{given: {machinery: machinery}, columns: [machinery.category, "-> verdict"], rows: [[press, note], [vehicle_lift, none]]}]

  - id: machinery.change-part-a
    title: From 20 January 2027, the procedure
    source: {clause: Articles 25(2) and 54}
    when: {machinery.part: A}
    note: >-
      Units placed on the market from 20 January 2027 come under the Regulation[[, in {machinery.item}]]. What Part A lists
      needs a notified body (module B+C, H or G), even if it is built to harmonised standards.
    examples: [{given: {machinery: machinery}, columns: [machinery.category, "-> verdict"], rows: [[vehicle_lift, note], [press, none]]}]

  - id: machinery.change-certificates
    title: From 20 January 2027, certificates
    source: {clause: Article 52(2)}
    when: {machinery.notified_body: yes}
    note: Certificates and approvals that were issued under the Directive stay valid until they expire.
    examples:
      - given: {machinery: machinery, machinery.category: press}
        columns: [fully_harmonised, "-> verdict"]
        rows: [[no, note], [yes, none]]

  - id: machinery.change-documents
    title: From 20 January 2027, the documents
    source: {clause: Annexes IV and V, checked: secondary}
    note: >-
      From 20 January 2027 the declaration is an EU declaration, and names nobody to compile the file. The file must also
      say how production keeps to the design.
    examples: [{columns: [machinery, "-> verdict"], rows: [[machinery, note], [not_machinery, none]]}]

  - id: machinery.change-instructions
    title: From 20 January 2027, digital instructions
    source: {clause: Article 10(7)}
    when: {machinery.complete: yes}
    note: >-
      From 20 January 2027 the instructions may be digital: printable, and online for the product's life and at least 10 years.
      Paper is free if asked for at purchase, and non-professional users get the safety information on paper.
    examples: [{columns: [machinery, "-> verdict"], rows: [[machinery, note], [partly_completed, none]]}]

  - id: machinery.change-partly
    title: From 20 January 2027, partly completed machinery
    source: {clause: "Article 11(7); Annex III, 1.1.1"}
    when: {machinery.complete: no}
    note: >-
      From 20 January 2027 it must meet every relevant requirement that can be met before it is incorporated. The assembly
      instructions may be digital: printable, online for at least 10 years, and free on paper if asked for at purchase.
    examples: [{columns: [machinery, "-> verdict"], rows: [[machinery, none], [partly_completed, note]]}]

  - id: machinery.change-vibration
    title: From 20 January 2027, vibration
    source: {clause: "Annex III, 2.2.1.1 and 3.6.3.1"}
    when: machinery.complete and (machinery.hand_held or machinery.mobile)
    note: >-
      From 20 January 2027 hand-arm vibration is declared even at 2.5 m/s2 or less, and so is the mean peak of repeated shocks.
    examples: [{given: {machinery: machinery}, columns: [features, "-> verdict"], rows: [[[hand_held_drive], note], [[fan], none]]}]

  - id: machinery.change-software
    title: From 20 January 2027, software
    source: {clause: "Annex III, 1.1.9 and 1.2.1; Annex IV"}
    when: {machinery.software: yes}
    note: >-
      From 20 January 2027 safety software and data need protection against corruption and attack. Interventions and uploaded
      versions are logged for 5 years. The file holds the source code or logic, and describes any control by sensor data.
    examples: [{given: {machinery: machinery}, columns: [features, "-> verdict"], rows: [[[networked], note], [[fan], none]]}]

  - id: machinery.change-learning
    title: From 20 January 2027, self-evolving systems
    source: {clause: "Annex III, 1.2.1"}
    when: {machinery.learning: yes}
    note: >-
      From 20 January 2027 a self-evolving system must stay within its task and space, and keep the data of its safety
      decisions for 1 year.
    examples: [{given: {machinery: machinery}, columns: [self_evolving, "-> verdict"], rows: [[yes, note], [no, none]]}]

  - id: machinery.change-mobile
    title: From 20 January 2027, mobile machinery
    source: {clause: "Annex III, 3.2.4 and 3.5.4"}
    when: {machinery.mobile: yes}
    note: >-
      From 20 January 2027 the design must deal with overhead power lines where it can reach them, and an autonomous mode
      needs a supervisory function where that is relevant.
    examples: [{given: {machinery: machinery}, columns: [features, "-> verdict"], rows: [[[mobile], note], [[fan], none]]}]
