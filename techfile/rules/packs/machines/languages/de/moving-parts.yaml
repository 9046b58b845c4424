format: 1
topic: machines
title: German words for parts that turn, cut, close or move
language: de

synonyms:
  rotating_parts:
    - welle
    - kupplung
    - bürste
    - spindel
    - gelenk|antriebs|kardan welle
    - drehend|rotierend teil|walze|arm|scheibe|trommel
    - seil rolle|scheibe
    - kugel gewindetrieb
  rotating_tool:
    - "*bohr*"
    - fräse|fräst|fräser|fräsmaschine|fräskopf|frässpindel|fräswerkzeug
    - reibahle|schlegel|messerkopf|lochsäge|freischneider|motorhacke|bearbeitungszentrum
    - mäh*|mäher|mähwerk|gemäht
    - werkzeug|motor spindel
    - rotierend|drehend werkzeug|messer
  rotating_workpiece:
    - dreh maschine|bank|futter|automat|zentrum
    - spann futter|zange
    - backenfutter|planscheibe|reitstock|spindelstock|stangenlader|drechsel
    - zwischen spitzen
  saw_blade:
    - "*säge*|sägt"
    - kreis|kapp|ketten|format|tisch|gehrungs|platten säge
    - säge blatt|kette|aggregat
    - hobel
    - messer welle
    - kreis messer
  abrasive_wheel:
    - schleif|polier*|schärfmaschine
    - schleif|trenn|diamant|schrupp|fächer scheibe
    - schleif band|bock|maschine
    - winkel|trenn schleifer
  fast_rotor:
    - schwungrad|schwungmasse|laufrad|rotor|zentrifug|turbine|dekanter|nachlauf|schleudergang
    - läuft ... nach dem abschalten
  fan: [ventilator|lüfter|gebläse|propeller|exhaustor]
  belt_drive: [riemen, riemen scheibe|trieb|antrieb, keil|zahn|flach riemen]
  chain_drive: [ketten rad|trieb|antrieb|schutz, rollen|antriebs kette, über|per ... kette, kettengetrieben]
  open_gears: [ritzel, zahn rad|stange|kranz, stirn|kegel rad, offen verzahnung|getriebe]
  in_running_rolls:
    - walze|walzwerk|kalander|laminator|kaschier|ausrollmaschine|laufband|profiliermaschine|rollform|rundbiege
    - wäsche|heiß|mulden mangel
    - einzugs|vorschub|andruck|biege|form rolle
    - rollen paar
  conveyor_belt:
    - förderer|fließband
    - förder|transport|zuführ|austrags|abzugs|aufgabe|halden|einlauf|auslauf band
    - gurt|band förderer
    - förder gurt
    - trag rolle
    - umlenk|antriebs trommel
  roller_conveyor: [rollen|ketten|platten|paletten|hänge förderer, rollen bahn|gang, rollgang, angetrieben rolle]
  inclined_conveyor:
    - schräg|steig|steil förderer|band
    - becherwerk|elevator|haldenband
    - ansteigend|geneigt band|förderband|förderer|gurtförderer
  screw_conveyor:
    - förder|dosier|austrags|zuführ|misch|press|extruder schnecke
    - schnecken förderer|presse|trog
    - extruder|fleischwolf|erdbohrer
    - schnecke|schnecken
  winding: [wickler|wickelt|aufwick|abwick|aufgewickelt|abgewickelt|haspel|spule, seil|kabel|wickel trommel, winde]
  mixing_tool:
    - mischer|rührwerk|rührer|rührt*|rührmaschine|mischt*|schlagbesen|knet*|kneter|geknetet
    - misch werkzeug|arm|welle|flügel|schnecke
  rotating_vessel:
    - dreh tisch|teller|trommel|rohr
    - rund tisch|schalttisch|takttisch
    - karussell
    - misch|sieb|wasch trommel
    - drehend|rotierend bottich|trommel|schüssel|tisch|kessel|behälter
    - bottich|trommel|schüssel|tisch dreht|rotiert
  shredding_rotor:
    - schredder|shredder|zerkleiner|häcksler|häckselt|granulator|brecher|mulcher|holzhacker
    - schneid|hammer mühle
    - brech backe|kammer|raum
  hopper: [trichter|bunker|*silo, vorrats behälter, annahme|schütt grube|gosse]
  power_take_off: [zapf welle, dreipunkt, traktor|schlepper ... angetrieben|gezogen|angebaut, vom traktor|schlepper]
  closing_movement:
    - stößel|stempel|schieber|schlitten|stellantrieb|gegengewicht|kipper|hinteranschlag|aktor*|linearantrieb
    - hydraulik|pneumatik|druckluft|hub|elektro|press zylinder
    - quetsch stelle|gefahr
    - schließt|presst|kippt|schiebt
    - verfahrbar|kippbar tisch|rahmen|balken
  shearing_movement: [schere|scherstelle|guillotine|gestänge|teleskop|zellenrad, flach|platten schieber]
  press_tool:
    - "*presse"
    - "*stanz*"
    - crimp|schmiede|tiefzieh|abkant|prägt|prägen|prägewerkzeug
    - press|biege werkzeug
    - hydraulik|exzenter|abkant|gesenkbiege presse
  closing_mould:
    - spritzgieß|spritzguss|druckguss|druckgieß|thermoform|vulkanis|schließeinheit|formwerkzeug|gießform|heizplatte
    - heiz|furnier|heiß presse
  compacting_ram:
    - ballen|müll|abfall|karton|brikettier presse
    - spalter|spaltkeil|spaltet|presscontainer|pressschild
    - abfall|müll verdichter
  moving_blade:
    - messer|klinge|guillotine|schneidwerk|schneidemaschine|aufschnitt|slicer|längsschneid|querschneid
    - band|bügel|stich|säbel säge
    - säge band
    - hecken schere
    - messer balken
  piercing_tool:
    - nadel|nagler|nagelt|tacker|klammergerät|heftet|nietet|nieten*|nietmaschine|nähmaschine|näht|stickmaschine
  clamp:
    - spannt*|spannen*|gespannt|spanner|schraubstock|niederhalter|klemmt*|geklemmt
    - spann vorrichtung|zylinder|backe|pratze
    - kraft spannfutter
  gripper: [greifer|greift*|manipulator|endeffektor|greifzange, pick and place]
  moving_workpiece:
    - auswerfer|ausstoßer|stangenmaterial|langgut|auslauftisch
    - werkstück|blech|profil|rohr schwenkt|schwingt|fährt
  automatic_motion:
    - cnc
    - portal|shuttle|palettierer|regalbediengerät|verschiebewagen
    - servo|linear achse
    - 0 achs*
    - werkzeug|paletten wechsler
  robot_arm: [roboter|cobot|scara*|knickarm, kollaborierend|kollaborativ roboter]
  collaborative:
    - cobot|kollabor|mrk|zaunlos|kraftbegrenz
    - kollaborierend|kollaborativ roboter
    - ohne|kein schutzzaun|zaun|umzäunung
    - gemeinsam arbeitsraum|arbeitsbereich
  powered_door:
    - schiebe|dreh|roll|sektional|garagen|hof|schnelllauf|falt|hallen tor
    - tor
    - automatik|karussell tür
    - automatisch|kraftbetätigt tür
    - schranke|drehkreuz|poller|rollladen
    - tor|tür antrieb|flügel|blatt
  scissor_mechanism:
    - scheren hub*|bühne|tisch|mechanismus|arbeitsbühne
    - hub tisch
    - hebe bühne
    - kipp mulde|pritsche|aufbau
    - lade brücke|bordwand
    - hubladebühne
    - behälter|fass|kisten kipper
  slewing: [schwenk kran|arm|werk|ausleger, drehkran|ausleger|oberwagen|bagger|drehwerk]
  sharp_edges:
    - scharf*
    - grat|grate*|gratig
    - blech|schrott|spänen|verschnitt
    - glas|glasscheibe|glasplatte|glasflasche
    - stahl band|coil
  protruding_parts:
    - vorstehend|hervorstehend|überstehend|herausragend|auskragend
    - ragt|ragen ... heraus|hervor
    - niedrig kopfhöhe|durchgang
  ejected_parts:
    - späne|spänen|splitter|rückschlag|funkenflug
    - wegschleuder|weggeschleudert|herausgeschleudert|schleudert|wegfliegend|schweißspritzer
    - späne förderer
    - berst|zug prüfung|versuch
  sliding_surfaces: [abstreifer|schaber|reibung|reibt*|kratzer, gleit bahn|lager|führung|fläche|schuh|leiste]
  wear_parts: [verschleiß|auskleidung, brems belag|beläge|backe]
