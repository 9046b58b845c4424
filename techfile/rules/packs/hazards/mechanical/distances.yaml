format: 1
topic: risks
title: Mechanical hazards that a gap, an opening, a distance or a stroke decides
source:
  document: ISO 12100
  edition: "2010"
  clause: Annex B, Table B.1
  checked: secondary
  note: The standard names the origins. The situations, ratings and measures are model-labelled proposals.

facts:
  part.presses: {label: it closes a press tool, type: flag, show: never}
  part.has_curtain: {label: it has a light curtain, type: flag, show: never}
  part.has_openings: {label: it has a guard with openings, type: flag, show: never}
  # Each has no value for a part that it does not concern, so that such a part is asked for nothing.
  gap.least: {label: least gap for that part of the body, unit: mm, show: never}
  gap.margin: {label: gap beyond the least, unit: mm, show: never}
  guard.least_distance: {label: least distance for that opening, symbol: least distance, unit: mm, show: never}
  curtain.reach: {label: reach through the light curtain before it detects, unit: mm, show: never}
  curtain.least_distance: {label: least distance of the light curtain, symbol: least distance, unit: mm, show: never}

rules:
  - id: gap.least
    title: The least gap that does not crush
    source: &gaps
      document: ISO 13854
      edition: "2017"
      clause: minimum gaps
      checked: secondary
      note: They guard against crushing only. The ratings and measures are model-labelled proposals.
    when: {gap: given}
    derive: gap.least
    formula: reach.least_gap
    examples: [{given: {body_part: hand}, columns: [gap, "-> gap.least"], rows: [[10, 100], ["-", none]]}]

  - id: gap.margin
    title: How much of the gap is to spare
    source: *gaps
    when: {gap: given}
    hit: first
    columns: [gap, body_part, "-> gap.margin"]
    # A gap that is enough for the whole body needs no body part.
    rows: [[">= 500", not(given), =gap - 500], ["-", "-", =gap - gap.least]]
    examples:
      - columns: [gap, body_part, "-> gap.margin"]
        rows: [[80, hand, -20], [499.9, "-", unknown], [500, "-", 0]]

  - id: hazard.crushing
    title: A closing gap
    hit: collect
    into: risks
    source: *gaps
    columns: [features, gap, gap.margin, body_part, "-> hazard.severity", "-> hazard.probability", why]
    rows:
      - - "-"
        - given
        - "< 0"
        - ">= head"
        - catastrophic
        - likely
        - &narrow "The gap closes to {gap}[[, less than the {gap.least} that the {body_part} needs]]"
      - ["-", given, "< 0", "< head", serious, likely, *narrow]
      - ["-", given, ">= 0", "-", serious, remote, "The gap of {gap} is enough[[: the {body_part} needs {gap.least}]]"]
      - - closing_movement
        - not(given)
        - "-"
        - "< head"
        - serious
        - likely
        - &no_gap "It has a closing movement[[ that the {body_part} can enter]], and no gap is given"
      - [closing_movement, not(given), "-", ">= head", catastrophic, likely, *no_gap]
    then:
      hazard.group: mechanical
      hazard.origin: moving element approaching a fixed part
      hazard.situation: A part of the body is caught in a gap that closes.
      hazard.consequence: crushing
      hazard.phases: [setting, operation, maintenance]
      hazard.exposed: [operator, maintainer]
      hazard.requirement: Machinery 1.3.7, 1.3.8
      hazard.design: >-
        Keep the gap at or above the least for the largest part of the body that can enter, or limit the force to a
        harmless one.
      hazard.safeguard: >-
        Where neither holds, keep people out by a guard, or stop the movement by a sensitive edge or a light curtain.
      hazard.information: Mark the crushing points. Warn against stops, packing or fittings that narrow the gap.
      hazard.warning: Keep every part of your body out of the closing gap. Put nothing there that makes it narrower.
      hazard.standards: EN ISO 13854, EN ISO 13857
      hazard.sized_by: closing
    examples:
      - given: {features: []}
        columns: [gap, body_part, "-> collects", "-> may_collect"]
        rows:
          - [299.999, head, [1], []]
          - [300, head, [3], []]
          - [179.999, leg, [2], []]
          - [180, leg, [3], []]
          - [100, "-", [], [1, 2, 3]]
          - [500, "-", [3], []]
          - ["-", "-", [], []]
      - given: {features: [closing_movement]}
        columns: [body_part, "-> collects", "-> may_collect"]
        rows: [[leg, [4], []], [head, [5], []], ["-", [], [4, 5]]]

  - id: part.presses
    title: Whether a part closes a press tool
    hit: first
    # A stroke alone may as well be that of a gate or a ram.
    columns: [features, surroundings, product.is_press, product.listed_as, "-> part.presses"]
    rows:
      - [press_tool, "-", "-", "-", true]
      - ["-", "-", "-", press, true]
      - ["-", "-", given, "-", &strokes "=given(stroke) or given(closing_speed)"]
      - ["-", not(given), "-", "-", false]
      - ["-", press_tool, "-", "-", *strokes]
      - ["-", "-", "-", "-", false]
    examples:
      - columns: [features, stroke, closing_speed, listed_category, "-> part.presses"]
        rows:
          - [[press_tool], "-", "-", "-", true]
          - [[], 100, "-", press, true]
          - [[], "-", 0.1, press, true]
          - [[], "-", "-", press, false]
          - [[closing_movement], 6000, 0.2, not_listed, false]

  - id: hazard.press-tool
    title: A closing press tool
    when: {part.presses: true}
    hit: collect
    into: risks
    source:
      document: Regulation (EU) 2023/1230
      clause: Annex I, Part B, 9
      checked: primary
      note: The law lists presses by these limits. The ratings are model-labelled proposals. A slower press maims too.
    why: "It closes a press tool[[, with a stroke of {stroke}]][[, at {closing_speed}]]"
    columns: [stroke, closing_speed, "-> hazard.probability"]
    rows:
      - ["> 6", "> 0.03", very_likely]
      - ["<= 6", "-", likely]
      - ["-", "<= 0.03", likely]
      # What is not given is taken at its worst.
      - [not(given), not(given), very_likely]
      - ["> 6", not(given), very_likely]
      - [not(given), "> 0.03", very_likely]
    then:
      hazard.group: mechanical
      hazard.origin: moving element approaching a fixed part
      hazard.situation: >-
        A hand is between the tools as they close, from the front, a side or the rear, or on a repeated stroke.
      hazard.consequence: crushing; loss of fingers or a hand
      hazard.phases: [setting, operation]
      hazard.exposed: [operator, bystander]
      hazard.requirement: Machinery 1.3.7, 1.3.8.2, 1.4.3
      hazard.severity: serious
      hazard.exposure: constant
      hazard.residual_probability: unlikely
      hazard.design: >-
        Use closed tools or automatic feed where the work allows. Keep the opening and the closing speed as small as it
        needs.
      hazard.safeguard: >-
        Protect the front by a light curtain, a beam that travels with the tool or an interlocked guard. Guard the sides
        and rear. Duplicate and monitor the valves or the clutch and brake.
      hazard.information: >-
        Say how to set the safeguard for each tool, where it is muted, and how to hold small pieces. Prescribe a test of
        it and of the stopping time.
      hazard.safety_function: A hand in the tool zone stops the closing stroke, and no single fault gives a stroke.
      hazard.warning: >-
        Never put a hand between the tools. Test the safeguard before each shift and after each tool change, and hold
        small pieces with an aid.
      hazard.standards: EN ISO 13855, EN ISO 13849-1, EN ISO 13851
    examples:
      - given: {features: [press_tool]}
        columns: [stroke, closing_speed, "-> collects"]
        rows:
          - [6.01, 0.0301, [1]]
          - [6, 0.0301, [2]]
          - [6.01, 0.03, [3]]
          - ["-", "-", [4]]
          - [6.01, "-", [5]]
          - [6, "-", [2]]
          - ["-", 0.0301, [6]]
          - ["-", 0.03, [3]]
      - {given: {features: []}, expect: {collects: [], may_collect: []}}

  - id: part.has-curtain
    title: Whether a part has a light curtain
    hit: first
    columns: &has_curtain [features, curtain_resolution, "-> part.has_curtain"]
    rows: [[light_curtain, "-", true], ["-", given, true], ["-", "-", false]]
    examples:
      - columns: *has_curtain
        rows: [[[light_curtain], "-", true], [[], 14, true], [[], "-", false]]

  - id: part.has-openings
    title: Whether a part has a guard with openings
    hit: first
    columns: &has_openings [guard_opening, opening_shape, guard_distance, part.has_curtain, "-> part.has_openings"]
    rows:
      - [given, "-", "-", "-", true]
      - ["-", given, "-", "-", true]
      - ["-", "-", given, false, true]
      - ["-", "-", "-", "-", false]
    examples:
      - columns: *has_openings
        rows:
          - [8, "-", "-", true, true]
          - ["-", slot, "-", true, true]
          - ["-", "-", 100, false, true]
          - ["-", "-", 100, true, false]

  - id: guard.least-distance
    title: The least distance behind an opening
    source: &openings
      document: ISO 13857
      clause: Table 4
      checked: secondary
      note: >-
        For the arms of people of 14 and over. The easing for short slots is not used, and reaching over or under the
        guard is not checked. The ratings and measures are model-labelled proposals.
    when: {part.has_openings: true}
    derive: guard.least_distance
    formula: reach.arm_distance
    examples:
      - given: {opening_shape: slot}
        columns: [guard_opening, "-> guard.least_distance"]
        rows: [[20, 120], [120.01, none]]

  - id: hazard.guard-opening
    title: Reaching through a guard
    when: {part.has_openings: true}
    hit: collect
    into: risks
    source: *openings
    columns: [guard_opening, guard_distance, surroundings, "-> hazard.probability", why]
    rows:
      - - "<= 120"
        - < guard.least_distance
        - "-"
        - likely
        - >-
          The guard has openings[[ of {guard_opening}]][[ ({opening_shape})]][[ that need a distance of
          {guard.least_distance}]][[, and is {guard_distance} from the hazard]]
      - ["> 120", "-", "-", likely, "The guard's openings[[ of {guard_opening}]] are beyond the table's 120 mm"]
      - - "<= 120"
        - ">= guard.least_distance"
        - public_access
        - likely
        - >-
          The public can reach the guard, and the table does not hold for children[[. For others {guard_distance} is
          enough, as openings of {guard_opening} need {guard.least_distance}]]
      - - "<= 120"
        - ">= guard.least_distance"
        - "-"
        - remote
        - >-
          The distance of {guard_distance} is enough: openings of {guard_opening} ({opening_shape}) need
          {guard.least_distance}
    then:
      hazard.group: mechanical
      hazard.origin: moving elements
      hazard.situation: A finger, a hand or an arm reaches the moving parts through an opening in the guard.
      hazard.consequence: crushing; drawing-in; severing
      hazard.phases: [operation, maintenance]
      hazard.exposed: [operator, maintainer, bystander]
      hazard.requirement: Machinery 1.4.1, 1.4.2.1
      hazard.severity: serious
      hazard.residual_probability: remote
      hazard.design: >-
        Keep the openings small enough, or the guard far enough off, for ISO 13857. Check reaching over, under and round
        it too.
      hazard.safeguard: Make the guard too stiff to be pushed closer. Fit a tunnel where material has to pass.
      hazard.information: Give the openings and the distance that a replacement guard must keep. Forbid cutting into it.
      hazard.warning: Never reach through, over or under a guard. Do not move it or cut into it.
      hazard.standards: EN ISO 13857, EN ISO 14120
      hazard.sized_by: machine
    examples:
      - given: {features: [], opening_shape: square}
        columns: [guard_opening, guard_distance, surroundings, "-> collects", "-> may_collect"]
        rows:
          - [120, 849.9, [], [1], []]
          - [120, 850, [], [4], []]
          - [120, 850, [public_access], [3, 4], []]
          - [120.01, 849.9, [], [2], []]
          - [120.01, 850, [public_access], [2], []]
          - [20, "-", [], [], [1, 4]]
      - {given: {features: [fixed_guard]}, expect: {collects: [], may_collect: []}}
      - given: {features: [], surroundings: [public_access], guard_opening: 120.01, guard.least_distance: 850}
        columns: [guard_distance, "-> collects"]
        rows: [[849.9, [2]], [850, [2]]]

  - id: curtain.reach
    title: The reach through a light curtain
    source: &curtains
      document: ISO 13855
      edition: "2010"
      clause: approach at right angles to the curtain
      checked: secondary
      note: >-
        The 2024 edition has other allowances. Reaching over the curtain is not checked. The ratings and measures are
        model-labelled proposals.
    when: {part.has_curtain: true}
    derive: curtain.reach
    formula: reach.through_curtain
    examples: [{given: {curtain_resolution: 30}, expect: {curtain.reach: 128}}]

  - id: curtain.least-distance
    title: The least distance of a light curtain
    source: *curtains
    when: {part.has_curtain: true}
    derive: curtain.least_distance
    formula: reach.curtain_distance
    examples: [{given: {curtain_resolution: 14, stopping_time: 0.165}, expect: {curtain.least_distance: 330}}]

  # The curtain's safety function, and so its PLr, is that of guard-defeat.
  - id: hazard.curtain-distance
    title: A light curtain that is too close
    when: {part.has_curtain: true}
    hit: collect
    into: risks
    source: *curtains
    columns: [curtain_resolution, guard_distance, guard_opening, "-> hazard.probability", why]
    rows:
      - - "<= 70"
        - < curtain.least_distance
        - "-"
        - very_likely
        - >-
          It has a light curtain[[ at {guard_distance}]][[. A resolution of {curtain_resolution} and a stopping time of
          {stopping_time} need {curtain.least_distance}]]
      - ["> 70", "-", "-", likely, "Its resolution[[ of {curtain_resolution}]] is beyond the formula's 70 mm"]
      # One distance cannot show that both a guard and a curtain are far enough off.
      - - "<= 70"
        - ">= curtain.least_distance"
        - given
        - likely
        - >-
          The distance of {guard_distance} may be the guard's or the curtain's, which needs {curtain.least_distance}.
          Describe the two as separate parts
      - - "<= 70"
        - ">= curtain.least_distance"
        - not(given)
        - remote
        - >-
          The distance of {guard_distance} is enough: a resolution of {curtain_resolution} and a stopping time of
          {stopping_time} need {curtain.least_distance}
    then:
      hazard.group: mechanical
      hazard.origin: moving elements; acceleration, deceleration
      hazard.situation: A hand passes the light curtain, and reaches the danger before the movement has stopped.
      hazard.consequence: crushing; severing
      hazard.phases: [setting, operation, maintenance]
      hazard.exposed: [operator]
      hazard.requirement: Machinery 1.3.8.2, 1.4.3
      hazard.severity: serious
      hazard.residual_probability: remote
      hazard.design: >-
        Keep the stopping time short and the resolution fine. Work out the distance with a worn brake and the worst
        load.
      hazard.safeguard: >-
        Fix the curtain no closer than ISO 13855 allows. Close the ways over, under and round it, and the space behind
        it.
      hazard.information: >-
        Mark the stopping time and the least distance. Prescribe measuring the time regularly, and forbid moving the
        curtain.
      hazard.warning: >-
        Do not move the light curtain, or reach round it. Test it before each shift, and have the stopping time measured
        at the stated intervals.
      hazard.standards: EN ISO 13855, EN ISO 13849-1
      hazard.sized_by: machine
    examples:
      - given: {features: [light_curtain], stopping_time: 0.1}
        columns: [curtain_resolution, guard_distance, guard_opening, "-> collects", "-> may_collect"]
        rows:
          - [70, 1009.9, "-", [1], []]
          - [70, 1010, "-", [4], []]
          - [70, 1010, 8, [3], []]
          - [70.01, 1010, "-", [2], []]
          - [14, "-", "-", [], [1, 4]]
      - {given: {features: []}, expect: {collects: [], may_collect: []}}
      - given: {features: [light_curtain], curtain_resolution: 70.01, curtain.least_distance: 1010}
        columns: [guard_distance, guard_opening, "-> collects"]
        rows: [[1009.9, "-", [2]], [1010, "-", [2]], [1010, 8, [2]]]
