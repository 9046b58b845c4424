format: 1
topic: calc
title: Check of a pendant
source: {document: Statics, clause: resolution of a force, checked: secondary}
failure: fracture

rules:
  - id: steep-enough
    title: The legs of a rated sling are at least 30 degrees from the horizontal
    source: {document: EN 818-4, clause: rating of multi-leg slings, checked: unverified}
    when: given(sharing) and sharing == 'rated_sling'
    require: {angle: ">= 30"}
    refuse: A sling is not rated for legs at {angle} from the horizontal. Use longer legs or a spreader.
  - id: rigid-load
    title: It is known how four or more pendants share the load
    when: count > 3 and not given(sharing)
    assume: >-
      No sharing is given. Under a rigid load two of the {count} pendants may take it all, so only two are counted. Where
      more surely carry, set sharing to rated_sling for three, or to equalised for all.
  - id: strong-enough
    title: The pendant may carry the force
    demand: force
    limit: allowable_force
    unit: N
    pass: Each pendant carries {demand}, and may carry {limit}.
    fail: Each pendant may carry {limit}, and must be rated for at least {demand}.

examples:
  - {columns: [count, "-> rigid-load"], rows: [[3, none], [4, assume]]}
  - {given: {sharing: rated_sling}, columns: [angle, "-> steep-enough"], rows: [[30, pass], [29.9, refuse]]}
  - {given: {force: 5000}, columns: [allowable_force, "-> strong-enough"], rows: [[5000, pass], [4999, fail], ["-", unknown]]}
