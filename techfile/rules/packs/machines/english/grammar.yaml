format: 1
topic: machines
title: How English text is read
language: en

grammar:
  signs:
    - the|and|with|without|of|for|by|from|to|at|into|onto|is|are|has|have|it|its|that|which|this|no|not|or|when|only
    - machine|unit|drive|frame|guard|control|supply|hydraulic|electric|conveyor
    # These would else be taken for the German name of a machine.
    - elevator|separator|stapler|ventilator|torn|tore|compresses
  endings: {s: "", es: "", ies: y, ves: fe}
  negations:
    - no|not|non|without|never|neither|nor|lacks|excluding|unsuitable
    - free of|from
    - instead of
    - closed|inaccessible to the
    - out of reach of the
    - out of reach of
    - rather than
    - isn|aren|doesn|don t
    - not|never to be used|operated|installed
    - not|never intended|designed|meant|suitable|made|approved to be used
    - not|never intended|designed|meant|suitable|made|approved for
    - not|never for
  negations_after:
    - free
    - ": no|none"
    - is|are absent|excluded|forbidden|prohibited
    - is|are not fitted|included|supplied|present|allowed
    - is|are kept out|away|behind|clear
    - has|have no access
  alternatives: [or, nor]
  ends_of_negation:
    - and|but|with|which|that|while|so|when|because|as|if|until|than|only|except
    - the|its|their|on|to|at|around|over|from|near|between|under|behind|by
  ends_of_subject:
    - for|with|of|to|in|on|at|from|by|and|that|which|where|behind|after|under|between|beside|without
    - has|have|uses|feeds|loads|unloads|serves|supplies|carries|drives|moves|holds|takes|picks|protects|guards|cools
  components:
    - support|frame|guard|attachment|accessory|adapter|bracket|stand|trolley|hook|beam|boom|ballast|cab|cabinet|controller
    - gripper|tool|fixture|fence|enclosure|hood|cover|housing|bearing|shaft|gearbox|valve|lid|runway|track|foundation|tester
  false_friends:
    - press* ... button|pushbutton|key|switch|start|stop|reset|trigger|lever
    - button|key|switch ... pressed
    - press fit*
    - press release
    - pressed steel
    - welded|riveted|painted|coated|galvanised|galvanized|machined|sealed
    - seat|safety|tool belt
    - supply|safety|cold|energy|cable|drag|kinematic chain
    - spring|summer|autumn season
    - in spring
    - gate valve
    - leaf blower
    - logic|stage|safety|guard|access|interlocked|loading gate
    - laser pointer
    - mobile phone|app|network
    - hot swap*|standby
    - hot tap*
    - cold bend*|form*|roll*|work*|metal|start|water
    - coin|backup|clock battery
    - fan fold*
    - 0 bar feed|stock|swings|moves|travels
    - rolling|roller|ball|needle bearing
    - child lock|process
    - pallet|storage|server rack
    - fire extinguisher|door|alarm|brigade
    - public address|holiday
    - stand alone
    - stack of
    - dust|vapour|vapor|point cloud
    - spark|drain|filler|glow|oil|sealing plug
    - oil|coolant sump
    - cable gland
    - sight|safety|magnifying|reading glass
    - threaded rod|bar|hole|insert|stud|fitting|connection|joint
    - bread|toilet|kitchen|spring|sausage roll
    - rolls on|along|over|back|away
    - protective|safety|cab roof
    - roll|bearing cage
    - fuel injector
    - smoke detector|alarm
    - oxygen sensor|monitor
    - exhaust air|duct|filter|hood
    - air dryer|drier
    - dozer|wiper|turbine|rotor blade
    - engine block|part|component|coolant
    - pull|guide rope
    - clamp* ... nut|handwheel
    - clamp* ... by hand
    - manual|hand|toggle clamp|vice|vise
    - unmanned operation|shift|production|running
    - underground car|garage|station|tank
    - concrete|stone|brick|granite|marble floor|foundation|base|plinth|bench|wall
  # Each would else be given the parts and the type C standard of the kind whose name it holds.
  other_kinds:
    - heat|fuel|hand|infusion|breast pump
    - filter|wine|fruit|cider|juice|oil|screw|belt|pellet|tablet|cheese|heat|laminating|veneer|ironing|garment|trouser|leg press
    - paper|card|label|fabric guillotine
    - paper|sheet|laundry|linen|towel|carton folding machine
    - paper|office|document shredder
    - patient|bath|ceiling hoist
    - floor|orbital|disc|belt|detail sander
    - earth|ground|post|hole|ice auger
    - rock|well|core|directional drilling machine
    - ceiling|desk fan
    - handheld|cordless|portable circular|band saw
    - hand held circular|band saw
    - handheld|cordless|hand planer|sander|mixer|blender|blower
    - hand held planer|sander|mixer|blender|blower
    - robot|robotic mower|cleaner|vacuum
    - robot|robotic lawn mower
    - microwave|pizza|combi|convection oven
