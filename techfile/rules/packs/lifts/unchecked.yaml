# Each is listed as not assessed, so that a lift with every input given is not taken for wholly checked. Remove a subject
# here when it gets its checks. They cite no code, because a result lists each clause that is cited as applied.
format: 1
topic: lift
title: Lifts, what is not checked
source: {document: techfile, clause: not checked, checked: secondary}

rules:
  - id: unchecked.traction
    title: Traction
    source: {note: "In EN 81-20 it is 5.5.3."}
    when: {drive: traction, suspension: ropes}
    unchecked: techfile does not check traction. Show that the ropes grip while the car is loaded and braked, and slip when it is stalled.
    examples:
      - {given: {drive: traction}, expect: {verdict: unchecked}}
      - {given: {drive: hydraulic}, expect: {verdict: none}}

  - id: unchecked.machine
    title: Machine and brake
    when: {drive: traction, suspension: ropes}
    unchecked: techfile does not check the machine, its brake or its beams. It gives only the loads that they must hold.
    examples:
      - {given: {drive: traction}, expect: {verdict: unchecked}}
      - {given: {drive: hydraulic}, expect: {verdict: none}}

  - id: unchecked.ascending
    title: Protection against ascending overspeed
    source: {note: "In EN 81-20 it is 5.6.6."}
    when: {drive: traction, suspension: ropes}
    unchecked: techfile does not check what stops a car that overspeeds upwards.
    examples:
      - {given: {drive: traction}, expect: {verdict: unchecked}}
      - {given: {drive: hydraulic}, expect: {verdict: none}}

  - id: unchecked.counterweight
    title: Counterweight, its rails and its buffers
    when: (drive == 'traction' and suspension == 'ropes') or given(counterweight_mass)
    unchecked: techfile does not check the counterweight's frame, the stress and deflection of its rails, or its buffers.
    examples:
      - {given: {drive: traction}, expect: {verdict: unchecked}}
      - {given: {drive: hydraulic}, expect: {verdict: none}}

  - id: unchecked.rope-ends
    title: Rope ends and compensation
    when: {suspension: ropes}
    unchecked: techfile does not check the ropes' ends and anchorages, or any compensation.
    examples:
      - {given: {drive: traction}, expect: {verdict: unchecked}}
      - {given: {suspension: direct}, expect: {verdict: none}}

  - id: unchecked.jack
    title: Jack
    source: {note: "In EN 81-20 it is 5.9.3.2."}
    when: {drive: hydraulic}
    unchecked: techfile does not check the jack. Show that its ram and cylinder bear the pressure, and that it does not buckle.
    examples:
      - {given: {drive: hydraulic}, expect: {verdict: unchecked}}
      - {given: {drive: traction}, expect: {verdict: none}}

  - id: unchecked.hydraulics
    title: Pipes, hoses, valves and pawl device
    when: {drive: hydraulic}
    unchecked: techfile does not check pipes, hoses, the valves and their settings, or a pawl device and its load on the rails.
    examples:
      - {given: {drive: hydraulic}, expect: {verdict: unchecked}}
      - {given: {drive: traction}, expect: {verdict: none}}

  - id: unchecked.direct-stop
    title: Guide rails in a stop without safety gear or rupture valve
    when: lift.en81 and first(safety_gear, 'progressive') == 'no_gear' and suspension == 'direct' and not rail.by_valve
    unchecked: >-
      With no safety gear and no rupture valve, the rails have no impact case here, in stress or in deflection. Work it out for
      the pawl device or buffers that stop the car.
    examples:
      - {given: {suspension: direct, safety_gear: no_gear, descent_device: restrictor}, expect: {verdict: unchecked}}
      - {given: {suspension: direct, safety_gear: no_gear}, expect: {verdict: none}}

  - id: unchecked.gear-mass
    title: Mass range of the safety gear
    when: {safety_gear: not(no_gear)}
    unchecked: techfile does not check that the safety gear's certificate covers this mass and rail, or how hard it brakes.
    examples:
      - {given: {safety_gear: progressive}, expect: {verdict: unchecked}}
      - {given: {safety_gear: no_gear}, expect: {verdict: none}}

  - id: unchecked.governor-rope
    title: Governor rope and pull
    source: {note: "In EN 81-20 it is 5.6.2.2.1."}
    when: {safety_gear: not(no_gear)}
    unchecked: techfile does not check the governor's rope, its sheave or its pull on the safety gear.
    examples:
      - {given: {safety_gear: progressive}, expect: {verdict: unchecked}}
      - {given: {safety_gear: no_gear}, expect: {verdict: none}}

  - id: unchecked.buffer-load
    title: Load range of the buffers
    unchecked: techfile does not check that the buffers suit the mass of the empty and of the full car.
    examples: &every_lift [{given: {rated_load: 630}, expect: {verdict: unchecked}}]

  - id: en81.non-linear-buffer
    title: Stroke of a non-linear buffer
    when: given(buffer) and buffer == 'non_linear'
    unchecked: A non-linear buffer is proved by its type test. Check that its certificate covers this mass and speed.
    examples:
      - {given: {buffer: non_linear}, expect: {verdict: unchecked}}
      - {given: {buffer: linear}, expect: {verdict: none}}

  - id: unchecked.headroom
    title: Headroom
    source: {note: "In EN 81-20 it is 5.2.5.7."}
    unchecked: techfile does not check the headroom, or the refuge on the car's roof.
    examples: *every_lift

  - id: unchecked.pit
    title: Pit
    source: {note: "In EN 81-20 it is 5.2.5.8."}
    unchecked: techfile does not check the pit, its refuge or its floor, or whether a space below it calls for a safety gear on a counterweight.
    examples: *every_lift

  - id: unchecked.car
    title: Car frame, floor, walls and roof
    unchecked: techfile does not check the strength of the car and its sling, or its height, apron, balustrade and ventilation.
    examples: *every_lift

  - id: unchecked.doors
    title: Doors and locks
    unchecked: techfile does not check the doors of car and landings, or their locks.
    examples: *every_lift

  - id: unchecked.unintended-movement
    title: Protection against unintended movement
    source: {note: "In EN 81-20 it is 5.6.7."}
    unchecked: techfile does not check what stops a car that leaves a landing with its doors open.
    examples: *every_lift

  - id: unchecked.well
    title: Well, machinery spaces and electrics
    unchecked: techfile does not check the well's walls and clearances, the machinery spaces, the controls or the electrics.
    examples: *every_lift

  - id: unchecked.asme-rails
    title: Guide rails by ASME
    when: {lift.asme: yes}
    unchecked: techfile does not check guide rails by ASME A17.1. Any rail results are those of EN 81-20.
    examples:
      - {given: {standard: [asme]}, expect: {verdict: unchecked}}
      - {given: {standard: [en81]}, expect: {verdict: none}}

  - id: unchecked.asme-direct-fall
    title: Protection of a direct lift against free fall by ASME
    when: {lift.asme: yes, suspension: direct}
    unchecked: techfile does not check what ASME A17.1 asks to keep a direct hydraulic lift from falling.
    examples:
      - {given: {standard: [asme], suspension: direct}, expect: {verdict: unchecked}}
      - {given: {standard: [asme], drive: traction}, expect: {verdict: none}}

  - id: unchecked.asme-counterweight-gear
    title: Type of the counterweight's safeties by ASME
    when: lift.asme and first(counterweight_gear, 'no_gear') != 'no_gear'
    unchecked: techfile does not check the counterweight's safeties by ASME A17.1.
    examples:
      - {given: {counterweight_gear: instantaneous}, expect: {verdict: unchecked}}
      - {given: {counterweight_gear: no_gear}, expect: {verdict: none}}

  - id: unchecked.asme-overload
    title: Overload setting by ASME
    when: {lift.asme: yes, lift.en81: no, overload_setting: given}
    unchecked: techfile checks the overload setting only by EN 81-20, which is not chosen.
    examples:
      - {given: {standard: [asme], overload_setting: 700}, expect: {verdict: unchecked}}
      - {given: {overload_setting: 700}, expect: {verdict: none}}

  - id: unchecked.ec1-floor
    title: Floors by EN 1991-1-1
    when: {lift.ec1: yes}
    unchecked: >-
      Of EN 1991-1-1, techfile checks only a forklift's vertical force on the sill. It does not check the floors, the horizontal
      force, or the loads of other vehicles and goods.
    examples:
      - {given: {standard: [ec1]}, expect: {verdict: unchecked}}
      - {given: {standard: [en81]}, expect: {verdict: none}}

  - id: unchecked.lift-code
    title: Car area, ropes, safety gear, buffers and rails
    when: {lift.en81: no, lift.asme: no}
    unchecked: No lift code is chosen, so car area, ropes, safety gear, buffers and rails are not checked. Add en81 or asme to the standard.
    examples:
      - {given: {standard: [ec1]}, expect: {verdict: unchecked}}
      - {given: {standard: [asme]}, expect: {verdict: none}}
