format: 1
topic: calc
title: Checks of a thread against stripping
source: {document: VDI 2230-1, clause: length of engagement, checked: secondary}
failure: fracture

rules:
  - id: thread-shape
    title: The pitch diameter lies between the minor and the nominal diameter
    require: "'0 mm' < nut_minor_diameter and nut_minor_diameter < pitch_diameter and pitch_diameter < nominal_diameter"
    refuse: No metric thread has a diameter of {nominal_diameter}, a pitch of {pitch} and a pitch diameter of {pitch_diameter}.
  - id: limits-of-size
    title: The limits of size let the threads fit together and overlap
    require: >-
      nut_minor_diameter <= nut_minor_max and nut_minor_max < screw_pitch_min and screw_pitch_min <= pitch_diameter
      and screw_pitch_min <= nut_pitch_max and nut_pitch_max < screw_major_min and screw_major_min <= nominal_diameter
    refuse: >-
      The limits of size do not suit this thread. They must rise from the nut's minor diameter ({nut_minor_max}) over the
      screw's pitch diameter ({screw_pitch_min}) and the nut's ({nut_pitch_max}) to the screw's major diameter
      ({screw_major_min}), and leave no more metal than the basic profile.
  - id: nut-not-undersize
    title: The nut's largest pitch diameter is not below the basic one
    source: {document: ISO 965-1, clause: tolerance positions G and H, checked: secondary}
    require: nut_pitch_max >= pitch_diameter
    note: >-
      The nut's largest pitch diameter {nut_pitch_max} is below the basic {pitch_diameter}, as no standard nut's is. If it is
      the screw's limit, the stripping force comes out too high: leave nut_pitch_max out.
  - id: standard-nut-holds
    title: A pass does not rest on a nut that is tighter than any standard one
    source: {document: ISO 965-1, clause: tolerance positions G and H, checked: secondary}
    when: nut_pitch_max < pitch_diameter and given(engaged_length) and min_length <= engaged_length
    require: standard_length <= engaged_length
    open: The thread holds only in a nut that is tighter than any standard one. A 6H nut needs {standard_length} engaged.
  - id: core-can-hold
    title: The force is not beyond what the screw's core can bear
    source: {document: Statics, clause: maximum shear stress theory, checked: secondary}
    require: safety_factor * force <= core_force
    open: >-
      The screw's core breaks at {core_force} or less, which is too little for {force} with a safety factor of {safety_factor},
      whatever the threads hold. Take a larger or stronger screw.
  - id: nut-wide-enough
    title: The nut is at least 1.4 diameters wide
    when: {nut_width: given}
    require: {width_ratio: ">= 1.4"}
    refuse: The nut is {width_ratio} diameters wide. Its widening under load is known only from 1.4.
  - id: not-too-long
    title: The engaged length is at most 2.5 diameters
    source: {document: Thesis on a hot-tapping drill, clause: 6.6.1, checked: secondary}
    when: {engaged_length: given}
    require: engaged_length <= 2.5 * nominal_diameter
    refuse: Threads beyond 2.5 diameters cannot be counted on. Give no more than that as the engaged length.
  - id: long-enough
    title: The engaged length is enough
    demand: min_length
    limit: engaged_length
    unit: mm
    pass: The {weaker}'s thread is the weaker. It needs {min_length} engaged and has {limit}.
    fail: The {weaker}'s thread is the weaker. It has {limit} engaged, and needs at least {min_length}.
  - id: length-can-do
    title: The shortest engaged length is at most 2.5 diameters
    source: {document: Thesis on a hot-tapping drill, clause: 6.6.1, checked: secondary}
    require: min_length <= 2.5 * nominal_diameter
    note: The length needed is over 2.5 diameters, so a longer nut will not do. Take a larger thread or a stronger {weaker}.

examples:
  - {given: {core_force: 3000, safety_factor: 1.5}, columns: [force, "-> core-can-hold"], rows: [[2000, pass], [2000.1, open]]}
  - given: {pitch_diameter: 9, min_length: 10, standard_length: 11}
    columns: [nut_pitch_max, engaged_length, "-> standard-nut-holds"]
    rows: [[9, 10, none], [8.99, 9.99, none], [8.99, 10, open], [8.99, 10.99, open], [8.99, 11, pass]]
  - given: {min_length: 10, nominal_diameter: 10}
    columns: [engaged_length, "-> long-enough", "-> not-too-long"]
    rows: [[9.99, fail, pass], [10, pass, pass], [25, pass, pass], [25.01, pass, refuse]]
  - {given: {nominal_diameter: 10}, columns: [min_length, "-> length-can-do"], rows: [[25, pass], [25.01, note]]}
  - {given: {nominal_diameter: 10}, columns: [nut_width, "-> nut-wide-enough"], rows: [[14, pass], [13.99, refuse]]}
  - {given: {pitch_diameter: 9}, columns: [nut_pitch_max, "-> nut-not-undersize"], rows: [[9, pass], [8.99, note]]}
  - given: {nominal_diameter: 10}
    columns: [nut_minor_diameter, pitch_diameter, "-> thread-shape"]
    rows: [[0.01, 9.99, pass], [0, 9, refuse], [8.99, 9, pass], [9, 9, refuse], [8, 10, refuse]]
  - given: {nut_minor_diameter: 8, pitch_diameter: 9, nominal_diameter: 10}
    columns: [nut_minor_max, screw_pitch_min, nut_pitch_max, screw_major_min, "-> limits-of-size"]
    rows: [[8, 9, 9, 10, pass], [8.99, 9, 9.99, 10, pass], [7.99, 9, 9, 10, refuse], [9, 9, 9, 10, refuse],
           [8, 9.01, 9.1, 10, refuse], [8, 9, 8.99, 10, refuse], [8, 9, 10, 10, refuse], [8, 9, 9, 10.01, refuse]]
