format: 1
topic: machinery
title: The noise and vibration data that the instructions must declare
source: {document: Regulation (EU) 2023/1230, checked: primary}
when: {machinery.stated: yes, machinery.complete: yes}

facts:
  machinery.noise: {label: noise to declare, type: text, show: always}
  machinery.peak_noise: {label: peak noise to declare, type: text, show: always}
  machinery.hand_arm: {label: hand-arm vibration to declare, type: text, show: always}
  machinery.whole_body: {label: whole-body vibration to declare, type: text, show: always}

# Where a level is not given, the result is the rule itself, which holds whatever is measured.
rules:
  - &noise
    id: machinery.noise-regulation
    title: Sound pressure and sound power
    source: {clause: "Annex III, 1.7.4.2(u)"}
    valid_from: 2027-01-20
    when: &audible machinery in ('machinery', 'interchangeable_equipment') or machinery.driven or given(noise_level) or given(noise_peak)
    hit: first
    columns: [noise_level, "-> machinery.noise"]
    rows:
      - - not(given)
        - &no-level "depends on the sound pressure level (noise_level): the level if over 70 dB(A), else that it is not; over 80 dB(A) the sound power too"
      - ["> 80", &power "the sound pressure level and the sound power level, with their uncertainty"]
      - ["> 70", &pressure "the sound pressure level, with its uncertainty"]
      - ["-", &quiet that the sound pressure level does not exceed 70 dB(A)]
    examples:
      - given: {machinery: machinery}
        columns: [noise_level, "-> machinery.noise"]
        rows: [["-", *no-level], [70, *quiet], [70.01, *pressure], [80, *pressure], [80.01, *power]]
      - {given: {machinery: lifting_accessory, features: []}, expect: {machinery.noise: none}}
  - <<: *noise
    id: machinery.noise-directive
    source: &directive-noise {document: Directive 2006/42/EC, clause: "Annex I, 1.7.4.2(u)", checked: secondary, note: &spain "Read in Spain's transposition (Royal Decree 1644/2008)."}
    valid_from: 2009-12-29
    valid_to: 2027-01-19

  - &peak
    id: machinery.peak-regulation
    title: Peak sound pressure
    source: {clause: "Annex III, 1.7.4.2(u)"}
    valid_from: 2027-01-20
    when: *audible
    hit: first
    columns: [noise_peak, "-> machinery.peak_noise"]
    rows:
      - [not(given), &no-peak "depends on the peak level (noise_peak): the value if over 63 Pa, which is 130 dB(C)"]
      - ["> 130", &peak-value "the C-weighted peak value, with its uncertainty"]
      - ["-", nothing]
    examples:
      - given: {machinery: machinery}
        columns: [noise_peak, "-> machinery.peak_noise"]
        rows: [["-", *no-peak], [130, nothing], [130.01, *peak-value]]
  - {<<: *peak, id: machinery.peak-directive, source: *directive-noise, valid_from: 2009-12-29, valid_to: 2027-01-19}

  - id: machinery.hand-arm-regulation
    title: Hand-arm vibration, however low
    source: {clause: "Annex III, 2.2.1.1 and 3.6.3.1"}
    valid_from: 2027-01-20
    when: machinery.hand_held or machinery.mobile
    then: {machinery.hand_arm: &both "the total value and the mean peak of repeated shocks, with their uncertainty"}
    examples:
      - given: {machinery: machinery, hand_arm_vibration: 1}
        columns: [features, "-> machinery.hand_arm"]
        rows: [[[hand_held_drive], *both], [[mobile], *both], [[fan], none]]

  - id: machinery.hand-arm-directive
    title: Hand-arm vibration over 2.5 m/s2
    source: {document: Directive 2006/42/EC, clause: "Annex I, 2.2.1.1 and 3.6.3.1", checked: secondary, note: *spain}
    valid_from: 2009-12-29
    valid_to: 2027-01-19
    when: machinery.hand_held or machinery.mobile
    hit: first
    columns: [hand_arm_vibration, "-> machinery.hand_arm"]
    rows:
      - [not(given), &no-value "depends on the measured value (hand_arm_vibration): the value if over 2.5 m/s2, else that it is not"]
      - ["> 2.5", &total "the total value, with its uncertainty"]
      - ["-", &low that it does not exceed 2.5 m/s2]
    examples:
      - given: {machinery: machinery, features: [hand_held_drive]}
        columns: [hand_arm_vibration, "-> machinery.hand_arm"]
        rows: [["-", *no-value], [2.5, *low], [2.501, *total]]

  - &whole-body
    id: machinery.whole-body-regulation
    title: Whole-body vibration over 0.5 m/s2
    source: {clause: "Annex III, 3.6.3.1"}
    valid_from: 2027-01-20
    when: {machinery.mobile: yes}
    hit: first
    columns: [whole_body_vibration, "-> machinery.whole_body"]
    rows:
      - [not(given), &no-rms "depends on the measured value (whole_body_vibration): the value if over 0.5 m/s2, else that it is not"]
      - ["> 0.5", &rms "the highest weighted r.m.s. value, with its uncertainty"]
      - ["-", &smooth that it does not exceed 0.5 m/s2]
    examples:
      - given: {machinery: machinery, features: [ride_on]}
        columns: [whole_body_vibration, "-> machinery.whole_body"]
        rows: [["-", *no-rms], [0.5, *smooth], [0.5001, *rms]]
  - <<: *whole-body
    id: machinery.whole-body-directive
    source: {document: Directive 2006/42/EC, clause: "Annex I, 3.6.3.1", checked: secondary, note: *spain}
    valid_from: 2009-12-29
    valid_to: 2027-01-19
