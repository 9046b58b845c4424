# Each table of checks ends in a row that always holds: a failed check raises the rating, and one that was not assessed
# leaves nothing to confirm. Where several fail, the reason names the first.
format: 1
topic: risks
title: Hazards of a lift's travel, doors and well
source:
  document: Directive 2014/33/EU
  checked: primary
  note: The limits are those of the lift's own checks. The situations, ratings and measures are model-labelled proposals.
when: {type: "passenger, goods_passenger"}

rules:
  - id: part.is-lift
    title: A lift, which the hazards of other lifting machines leave alone
    source: {clause: "Annex I, 1.1"}
    when: {rated_load: given}
    then: {part.is_lift: yes}
    examples: [{given: {type: passenger, rated_load: 630}, expect: {part.is_lift: yes}}]

  - id: hazard.lift-suspension
    title: Suspension that fails
    source: {clause: "Annex I, 1.3"}
    hit: collect
    into: risks
    columns:
      [en81.rope_factor_ok, asme.rope_factor_ok, en81.rope_count_ok, en81.rope_diameter_ok, en81.bending_ok,
       en81.jack_ropes_ok, asme.rope_count_ok, asme.ropes_ok, failed.none_of_jack, "-> hazard.probability", why]
    rows:
      - [no, "-", "-", "-", "-", "-", "-", "-", "-", likely, "The ropes' safety factor[[ of {rope.factor}]] fails EN 81-20[[, which asks {en81.rope_factor}]]."]
      - ["-", no, "-", "-", "-", "-", "-", "-", "-", likely, "The ropes' safety factor[[ of {rope.factor}]] fails ASME A17.1, which asks {asme.rope_factor}."]
      - ["-", "-", no, "-", "-", "-", "-", "-", "-", likely, "The number of ropes, {ropes}, fails EN 81-20."]
      - ["-", "-", "-", no, "-", "-", "-", "-", "-", likely, "The rope diameter {rope_diameter} fails EN 81-20."]
      - ["-", "-", "-", "-", no, "-", "-", "-", "-", likely, "A sheave or pulley is below the {en81.min_wheel} that EN 81-20 asks."]
      - ["-", "-", "-", "-", "-", no, "-", "-", "-", likely, "The number of ropes, {ropes}, is less than the 2 for each jack that EN 81-20 asks."]
      - ["-", "-", "-", "-", "-", "-", no, "-", "-", likely, "The car hangs in one rope alone, which fails ASME A17.1."]
      - ["-", "-", "-", "-", "-", "-", "-", no, "-", likely, "The ropes are fewer, thinner or more sharply bent than older editions of ASME A17.1 allow."]
      - ["-", "-", "-", "-", "-", "-", "-", "-", no, likely, "The jack[[, at {en81.design_pressure},]] fails EN 81-20 in its wall, its base or against buckling."]
      - ["-", "-", "-", "-", "-", "-", "-", "-", "-", unlikely,
         &no_failure "It is a lift[[ for {rated_load}]][[ at {speed}]]. No check for this hazard failed. Checks that lack inputs were not made."]
    then:
      <<: &riding
        hazard.group: mechanical
        hazard.phases: [operation, maintenance]
        hazard.exposed: [passenger, maintainer]
        hazard.residual_probability: remote
      hazard.origin: gravity
      hazard.situation: The ropes, their ends or the jack fail by overload, fatigue or wear, and the car drops.
      hazard.consequence: fall of the car; impact
      hazard.requirement: Lifts 1.3, 1.4.4
      hazard.severity: catastrophic
      hazard.design: Size the suspension until each of its checks passes. Use at least two ropes, each with its own anchorage, on large sheaves.
      hazard.safeguard: Equalise the ropes' tension and stop the lift when one goes slack. If there is a jack, fit it with a rupture valve.
      hazard.information: Give the intervals of inspection, when to discard ropes or hoses, and what may replace them.
      hazard.warning: >-
        Have the ropes, their ends and any jack inspected at the stated intervals. Take the lift out of use if a rope is
        damaged or slack.
      hazard.standards: EN 81-20, EN 81-50
    examples:
      - given: &passenger {type: passenger}
        columns: [drive, ropes, rope_diameter, sheave_diameter, "-> collects"]
        rows: [[traction, 3, 10, 400, [10]], [traction, 1, 7, 270, [3, 4, 5, 7, 8, 10]], ["-", "-", "-", "-", [10]]]
      - {given: {type: passenger, drive: hydraulic, jacks: 2, ropes: 3}, expect: {collects: [6, 10]}}
      - {given: {type: passenger, en81.rope_factor_ok: no, asme.rope_factor_ok: no}, expect: {collects: [1, 2, 10]}}
      - {given: {type: passenger, drive: hydraulic, ram_diameter: 90, en81.buckling_ok: no}, expect: {collects: [9, 10]}}

  - id: hazard.lift-overspeed
    title: A fall or overspeed that is not arrested
    source: {clause: "Annex I, 1.4.2 and 3.2"}
    hit: collect
    into: risks
    columns:
      [safety_gear, suspension, en81.gear_ok, en81.governor_ok, asme.governor_ok, en81.counterweight_gear_ok,
       en81.descent_ok, en81.several_gears_ok, asme.gear_ok, failed.none_of_stop, "-> hazard.probability", why]
    rows:
      - [no_gear, ropes, "-", "-", "-", "-", "-", "-", "-", "-", very_likely, "The car hangs in ropes, and has no safety gear."]
      - ["-", "-", no, "-", "-", "-", "-", "-", "-", "-", likely, "At {speed}, the car's safety gear ({safety_gear}) fails EN 81-20."]
      - ["-", "-", "-", no, "-", "-", "-", "-", "-", "-", likely, "The tripping speed {tripping_speed} fails EN 81-20[[ for a lift at {speed}]]."]
      - ["-", "-", "-", "-", no, "-", "-", "-", "-", "-", likely, "The tripping speed {tripping_speed} fails ASME A17.1[[ for a lift at {speed}]]."]
      - ["-", "-", "-", "-", "-", no, "-", "-", "-", "-", likely, "At {speed}, the counterweight's safety gear ({counterweight_gear}) fails EN 81-20."]
      - ["-", "-", "-", "-", "-", "-", no, "-", "-", "-", very_likely, "The direct lift has no safety gear, rupture valve or restrictor."]
      - ["-", "-", "-", "-", "-", "-", "-", no, "-", "-", likely, "On {rails} rails, the car's safety gears ({safety_gear}) fail EN 81-20."]
      - ["-", "-", "-", "-", "-", "-", "-", "-", no, "-", likely, "At {speed}, the car's safeties ({safety_gear}) are not known to meet ASME A17.1."]
      - ["-", "-", "-", "-", "-", "-", "-", "-", "-", no, likely, "A check fails EN 81-20 on the safety gear's mass or retardation, the governor's pull or rope, a rupture valve's setting, or ascending overspeed."]
      - ["-", "-", "-", "-", "-", "-", "-", "-", "-", "-", unlikely, *no_failure]
    then:
      <<: *riding
      hazard.origin: acceleration, deceleration; kinetic energy
      hazard.situation: The car or the counterweight falls or overspeeds, and is stopped too late, too hard or not at all.
      hazard.consequence: impact; injury by the deceleration
      hazard.requirement: Lifts 1.4.2, 3.2, 3.4
      hazard.severity: catastrophic
      hazard.exposure: weekly  # it acts only once the normal control has failed
      hazard.design: Choose a safety gear and governor, or a jack's rupture valve, for the real mass and speed, so that each of their checks passes.
      hazard.safeguard: Guard against overspeed both up and down. Seal the setting, and prevent a start while the device is not ready.
      hazard.information: Give the tripping speed and the periodic tests. Say that only a competent person may reset the device.
      hazard.safety_function: Detect overspeed, and stop and hold the car.
      hazard.warning: >-
        Have the governor and the safety gear tested at the stated intervals. Do not adjust or reset them unless you are
        competent to.
      hazard.standards: EN 81-20, EN 81-50
    examples:
      - given: {type: passenger, drive: traction}
        columns: [safety_gear, speed, tripping_speed, counterweight_gear, "-> collects"]
        rows:
          - [no_gear, 1, "-", "-", [1, 10]]
          - [instantaneous, 1.6, "-", instantaneous, [2, 5, 8, 10]]
          - [progressive, 1, 1.1, "-", [3, 4, 10]]
          - [progressive, 1, 1.3, "-", [10]]
      - {given: {type: passenger, suspension: direct, safety_gear: no_gear, descent_device: no_device}, expect: {collects: [6, 10]}}
      - {given: {type: passenger, safety_gear: instantaneous, rails: 4}, expect: {collects: [7, 10]}}
      - {given: {type: passenger, governor_pull: 200}, expect: {collects: [9, 10]}}

  - id: hazard.lift-buffers
    title: A car that runs past the end of its travel
    source: {clause: "Annex I, 3.3"}
    hit: collect
    into: risks
    columns: [en81.buffer_ok, asme.buffer_ok, en81.stroke_ok, asme.stroke_ok, failed.none_of_buffer_load, "-> hazard.probability", why]
    rows:
      - [no, "-", "-", "-", "-", likely, "At {speed}, the buffer type ({buffer}) fails EN 81-20."]
      - ["-", no, "-", "-", "-", likely, "At {speed}, the buffer type ({buffer}) fails ASME A17.1."]
      - ["-", "-", no, "-", "-", likely, "The buffer's stroke is {buffer_stroke}, and EN 81-20 asks {en81.min_stroke}."]
      - ["-", "-", "-", no, "-", likely, "The buffer's stroke is {buffer_stroke}, and ASME A17.1 asks {asme.min_stroke}."]
      - ["-", "-", "-", "-", no, likely, "The buffers do not suit the mass of the empty or the laden car[[, of {car_mass} and {rated_load}]], or the counterweight's are too short."]
      - ["-", "-", "-", "-", "-", unlikely, *no_failure]
    then:
      <<: *riding
      hazard.origin: acceleration, deceleration
      hazard.situation: The car runs past the last landing, and the buffers stop it too hard.
      hazard.consequence: injury to legs and spine; fall in the car
      hazard.requirement: Lifts 3.3
      hazard.severity: serious
      hazard.exposure: weekly  # it acts only once the normal control has failed
      hazard.design: Choose the buffers' type and stroke for the speed and for both the empty and the full car, so that each of their checks passes.
      hazard.safeguard: Fit final limit switches, and a switch that shows that an oil buffer has returned.
      hazard.information: Say how to check the buffers for oil and ageing, and that they must be examined after each impact.
      hazard.safety_function: Stop the drive when the car passes a terminal landing.
      hazard.warning: >-
        Keep the pit clear, and any oil buffers filled. Have the buffers examined after each impact, before the lift is
        used again.
      hazard.standards: EN 81-20, EN 81-50
    examples:
      - given: {type: passenger, buffer: linear}
        columns: [speed, buffer_stroke, "-> collects"]
        rows: [[1.6, "-", [1, 2, 6]], [1, 50, [3, 4, 6]], [1, 135, [6]]]
      - {given: {type: passenger, rated_load: 1000, buffers: 1, buffer_max_mass: 500}, expect: {collects: [5, 6]}}

  - id: hazard.lift-rails
    title: Guide rails that give way
    source: {clause: "Annex I, 3.2 and 4.3"}
    hit: collect
    into: risks
    columns:
      [en81.rail_gear_ok, en81.rail_loading_ok, en81.rail_running_ok, en81.rail_deflection_ok, "-> hazard.probability", why]
    rows:
      - [no, "-", "-", "-", likely, "In a stop by the safety gear or rupture valve the rails have {rail.gear_stress}, and EN 81-20 allows {en81.rail_gear_limit}."]
      - ["-", no, "-", "-", likely, "While loading the rails have {rail.loading_stress}, and EN 81-20 allows {en81.rail_limit}."]
      - ["-", "-", no, "-", likely, "While running the rails have {rail.running_stress}, and EN 81-20 allows {en81.rail_limit}."]
      - ["-", "-", "-", no, likely, "The rails and their brackets give {rail.deflection}, which fails EN 81-20."]
      - ["-", "-", "-", "-", unlikely, *no_failure]
    then:
      <<: *riding
      hazard.origin: moving elements
      hazard.situation: A rail or bracket bends or buckles. The car or counterweight leaves its guides, or the safety gear loses its grip.
      hazard.consequence: collision in the well; fall of the car
      hazard.requirement: Lifts 3.2, 4.3
      hazard.severity: catastrophic
      hazard.design: Size rails and brackets for loading, running and the safety gear, so that each of their checks passes. Do the same for the counterweight.
      hazard.safeguard: Fit retainers that keep car and counterweight on the rails if a shoe breaks.
      hazard.information: Give the rails' forces to the building's designer. Have rails and fixings examined after the safety gear has acted.
      hazard.warning: >-
        Do not use the lift after the safety gear has acted, until the rails and their fixings have been examined.
      hazard.standards: EN 81-20, EN 81-50
    examples:
      - given: {type: passenger, safety_gear: progressive, rail_strength: 450, rail_elongation: 20}
        columns: [rail.gear_stress, rail.loading_stress, rail.running_stress, rail.deflection, "-> collects"]
        rows: [[250, 200, 200, 5, [5]], [251, 201, 201, 5.1, [1, 2, 3, 4, 5]]]

  - id: hazard.lift-open-door-movement
    title: A car that moves with its doors open
    source: {clause: "Annex I, 2.3, 3.1 and 3.2"}
    why: &lift "It is a lift[[ for {rated_load}]][[ at {speed}]][[, with a {drive} drive]]."
    hit: collect
    into: risks
    columns: [en81.ucm_fitted, en81.ucm_distance_ok, "-> hazard.probability", why]
    rows:
      - [no, "-", likely, "The lift has no protection against unintended movement."]
      - ["-", no, likely, "In unintended movement the car stops {ucm_distance} from the landing, which fails EN 81-20."]
      - ["-", "-", unlikely, "-"]
    then:
      <<: *riding
      hazard.origin: moving element approaching a fixed part
      hazard.situation: A brake, a valve or a door contact fails, and the car leaves the landing while a person is in the doorway.
      hazard.consequence: shearing; crushing
      hazard.exposed: [passenger]
      hazard.requirement: Lifts 1.6.4, 2.3, 3.1, 3.2
      hazard.severity: catastrophic
      hazard.exposure: weekly  # it acts only once the normal control has failed
      hazard.design: Use two brake sets or two valves, each of which holds the loaded car alone, and monitor both.
      hazard.safeguard: Let the car start only with all doors shut and locked. Detect movement out of the door zone, and stop it.
      hazard.information: Give the tests of the brake or valves. Forbid bridging door contacts.
      hazard.safety_function: Stop and hold the car if it leaves the landing with a door open.
      hazard.warning: >-
        Do not stand in the doorway. Never bridge a door contact, and take the lift out of use if the car moves with its
        doors open.
      hazard.standards: EN 81-20, EN 81-50
    examples:
      - {given: *passenger, expect: {collects: [3]}}
      - {given: {type: passenger, ucm_protection: no, ucm_distance: 1300}, expect: {collects: [1, 2, 3]}}

  - id: hazard.lift-doors
    title: Powered doors
    source: {clause: "Annex I, 4.1"}
    why: *lift
    hit: collect
    into: risks
    then:
      hazard.group: mechanical
      hazard.origin: moving element approaching a fixed part
      hazard.situation: A closing door strikes or traps a person, or an opening one draws fingers into the frame.
      hazard.consequence: impact; crushing; drawing-in
      hazard.phases: [operation]
      hazard.exposed: [passenger]
      hazard.requirement: Lifts 4.1
      hazard.severity: moderate
      hazard.probability: likely
      hazard.avoidance: possible
      hazard.design: Limit the doors' force and energy. Keep their faces smooth, and the gaps to the frame narrow.
      hazard.safeguard: Fit a light curtain that reopens the doors, and a button that holds them open.
      hazard.information: Say that thin things such as a lead or a strap may not be detected, and how to test the reopening.
      hazard.safety_function: Reopen a closing door when a person is in its way.
      hazard.warning: >-
        Keep hands, leads and straps clear of the doors, and hold children back from them. Do not enter once the doors
        are closing.
      hazard.standards: EN 81-20
    examples: &every_lift [{given: *passenger, expect: {collects: [1]}}, {given: {type: none}, expect: {collects: []}}]

  - id: hazard.lift-levelling
    title: A step between car and landing
    source: {document: EN 81-20, edition: "2020", clause: 5.12.1.1.4, checked: secondary, note: The rating and measures are model-labelled proposals.}
    why: *lift
    hit: collect
    into: risks
    then:
      hazard.group: mechanical
      hazard.origin: rough or slippery surface
      hazard.situation: The car stops or creeps above or below the landing, and a person trips on the step.
      hazard.consequence: trip and fall
      hazard.phases: [operation]
      hazard.exposed: [passenger]
      hazard.requirement: Lifts 1.1; Machinery 4.1.2.8.2
      hazard.severity: moderate
      hazard.probability: likely
      hazard.avoidance: possible
      hazard.design: Use a controlled drive that stops within 10 mm of the landing at any load.
      hazard.safeguard: Relevel the car when it is more than 20 mm off. Light the sills, and mark their edges.
      hazard.information: Tell the owner to check the stopping accuracy at each landing, and to report a step.
      hazard.warning: >-
        Look at the sill before you step or wheel a load across it. Report any step between the car and the landing.
      hazard.standards: EN 81-20
    examples: *every_lift

  - id: hazard.lift-trapped
    title: People trapped in the car
    source: {clause: "Annex I, 4.4 to 4.9"}
    why: *lift
    hit: collect
    into: risks
    columns: [surroundings, "-> hazard.severity"]
    rows: [["hot_environment, cold_environment", serious], ["-", moderate]]
    then:
      hazard.group: combination
      hazard.origin: combination of hazards
      hazard.situation: A fault or a power cut stops the car between landings, and people wait in the dark without air or help.
      hazard.consequence: panic; heat or cold stress; injury while climbing out
      hazard.phases: [operation, fault_finding]
      hazard.exposed: [passenger]
      hazard.requirement: Lifts 4.4, 4.5, 4.7, 4.8, 4.9
      hazard.probability: likely
      hazard.exposure: daily
      hazard.design: Ventilate the car without power, and provide a means to move it to a landing when the supply is lost.
      hazard.safeguard: Fit a two-way alarm to a rescue service and emergency lighting, both with their own supply.
      hazard.information: Post the rescue procedure at the machine. Tell passengers to call and wait, and the owner to keep the alarm connected.
      hazard.warning: If the car stops between landings, press the alarm and wait. Do not force the doors or climb out.
      hazard.standards: EN 81-20, EN 81-28
    examples:
      - given: *passenger
        columns: [surroundings, "-> collects"]
        rows: [[[hot_environment], [1, 2]], [[], [2]]]

  - id: hazard.lift-open-well
    title: A fall into the well
    source: {clause: "Annex I, 2.1, 2.3 and 3.1"}
    why: *lift
    hit: collect
    into: risks
    columns: [en81.apron_ok, en81.balustrade_ok, "-> hazard.probability", why]
    rows:
      - [no, "-", very_likely, "The apron of {apron_height} fails EN 81-20."]
      - ["-", no, very_likely, "The balustrade is {balustrade_height} high, and EN 81-20 asks {en81.min_balustrade}."]
      - ["-", "-", likely, "-"]
    then:
      hazard.group: mechanical
      hazard.origin: height from the ground
      hazard.situation: A person falls into the well through a landing door with no car behind it, under a stalled car, or from the car's roof.
      hazard.consequence: fall from a height
      hazard.phases: [installation, operation, maintenance, fault_finding]
      hazard.exposed: [passenger, installer, maintainer, bystander]
      hazard.requirement: Lifts 2.1, 2.3, 3.1
      hazard.severity: catastrophic
      hazard.residual_probability: remote
      hazard.avoidance: impossible
      hazard.design: Enclose the well fully. Use landing doors that close and lock by themselves, and stay in their guides when pushed.
      hazard.safeguard: Fit an apron under the car and a balustrade on it. Lock the car door between landings, and fence openings during work.
      hazard.information: Give the unlocking key only to trained people. Tell them to look for the car before stepping in, and to check that the door locks again.
      hazard.safety_function: Keep each landing door locked unless the car is there, and the car still unless all are locked.
      hazard.warning: >-
        Unlock a landing door only if you are trained to. See that the car is there before you step in, and that the
        door locks behind you.
      hazard.standards: EN 81-20
    examples:
      - {given: *passenger, expect: {collects: [3]}}
      - {given: {type: passenger, apron_height: 500, roof_gap: 400, balustrade_height: 0}, expect: {collects: [1, 2, 3]}}

  - id: hazard.lift-pit-headroom
    title: Crushing in the pit or the headroom
    source: {clause: "Annex I, 2.1 and 2.2"}
    why: *lift
    hit: collect
    into: risks
    columns: [en81.headroom_ok, en81.pit_ok, "-> hazard.probability", why]
    rows:
      - [no, "-", very_likely, "The headroom of {headroom} fails EN 81-20[[, which asks {en81.min_headroom}]]."]
      - ["-", no, very_likely, "The pit of {pit_depth} fails EN 81-20[[, which asks {en81.min_pit_depth}]]."]
      - ["-", "-", likely, "-"]
    then:
      hazard.group: mechanical
      hazard.origin: moving element approaching a fixed part
      hazard.situation: The car or the counterweight moves while a person works in the pit or on the car's roof.
      hazard.consequence: crushing; shearing
      hazard.phases: [installation, maintenance, fault_finding]
      hazard.exposed: [installer, maintainer]
      hazard.requirement: Lifts 2.1, 2.2, 3.3
      hazard.severity: catastrophic
      hazard.residual_probability: remote
      hazard.design: Leave a refuge beyond each end of travel, measured with the buffers fully compressed.
      hazard.safeguard: Fit stop switches and hold-to-run inspection controls in the pit and on the roof. Screen the counterweight.
      hazard.information: Mark each refuge with its posture and the number of persons. Give the order of entering and leaving the well.
      hazard.safety_function: Prevent normal travel while a person is in the well.
      hazard.warning: >-
        Press the stop switch and take inspection control before you enter the pit or the car's roof. Know where the
        refuge is.
      hazard.standards: EN 81-20
    examples:
      - {given: *passenger, expect: {collects: [3]}}
      - {given: {type: passenger, headroom: 2800, pit_depth: 500}, expect: {collects: [1, 2, 3]}}

  - id: hazard.lift-sheave
    title: Ropes that run onto a sheave
    source: {clause: "Annex I, 1.1"}
    when: {drive: given}
    why: *lift
    hit: collect
    into: risks
    columns: [drive]
    rows: [[traction]]
    then:
      hazard.group: mechanical
      hazard.origin: rotating elements
      hazard.situation: A call starts the lift while a mechanic's hand is on the ropes, the sheave, a pulley or the governor.
      hazard.consequence: drawing-in; loss of fingers
      hazard.phases: [installation, maintenance, fault_finding]
      hazard.exposed: [installer, maintainer]
      hazard.requirement: Lifts 1.1, 1.5.2; Machinery 1.3.7, 1.3.8
      hazard.severity: serious
      hazard.probability: likely
      hazard.design: Let ropes and grooves be seen and measured without a hand near the nips.
      hazard.safeguard: Guard each nip, fit rope retainers, and put a stop switch beside the machine and the pulleys.
      hazard.information: Warn that the lift starts without notice. Forbid feeling or cleaning ropes while they move.
      hazard.warning: >-
        Switch off and lock the main switch before you touch the ropes, the sheave or the governor. The lift starts
        without notice.
      hazard.standards: EN 81-20
    examples:
      - given: {type: passenger}
        columns: [drive, "-> collects"]
        rows: [[traction, [1]], [hydraulic, []], ["-", []]]

  - id: hazard.lift-fire
    title: Use in a fire
    source: {clause: "Annex I, 4.2 and 4.10", checked: unverified}
    why: *lift
    hit: collect
    into: risks
    then:
      hazard.group: thermal
      hazard.origin: flame
      hazard.situation: In a fire the car stalls or opens at the burning floor, or the well carries fire and smoke to others.
      hazard.consequence: smoke poisoning; burn
      hazard.phases: [operation]
      hazard.exposed: [passenger, bystander]
      hazard.requirement: Lifts 4.2, 4.10
      hazard.severity: catastrophic
      hazard.probability: unlikely
      hazard.exposure: seldom
      hazard.design: Give the landing doors the fire resistance that the building needs, and line the car with materials that burn poorly.
      hazard.safeguard: On a fire signal, send the car to a safe landing and take it out of service.
      hazard.information: Post at each landing that the lift must not be used in a fire. Agree the signal with the building's designer.
      hazard.warning: Do not use the lift in a fire. Take the stairs.
      hazard.standards: EN 81-73, EN 81-58
    examples: *every_lift
