format: 1
topic: machines
title: German words for tasks, people and surroundings
language: de

synonyms:
  manual_feeding:
    - hand|händisch|manuell ... eingelegt|zugeführt|beschickt|aufgegeben|entnommen|geschoben|aufgelegt|beladen|entladen|einlegen|zuführen|entnehmen
    - legt|legen|führt|schiebt|entnimmt ... von hand
    - hand beschickung|vorschub|einlage|aufgabe
    - manuell beschickung|zuführung|entnahme
    - bediener|werker|mitarbeiter legt|entnimmt|schiebt|beschickt
    - schiebe stock
  tool_change:
    - umrüst|umgerüstet|wechselwerkzeug
    - werkzeug|messer|format|walzen|sägeblatt|scheiben|form wechsel
    - werkzeug|messer|walze|sägeblatt ... gewechselt|getauscht|ausgetauscht
  jam_clearing: [verstopf|blockade|blockier|verklemm|materialstau|brückenbildung|störungsbeseitigung, stau]
  setting_under_power:
    - einricht betrieb|modus
    - tipp betrieb
    - teach|einfädel|eingefädelt
    - bei laufend maschine ... eingestellt|justiert
  cleaning_inside:
    - gereinigt|reinigung|reinigt|reinigen|ausgewaschen|abgespritzt|gesäubert|ausgespült
    - nass gereinigt|reinigung
  blade_cleaning: [messer|klinge ... gereinigt|abgewischt|geschärft, messer reinigung, schleifapparat]
  manual_lifting:
    - sack|säcke|säcken|sackware
    - hand|händisch|manuell ... gehoben|angehoben|getragen|gestapelt|gekippt|entleert
    - hebt|trägt|stapelt ... von hand
    - bediener|werker|mitarbeiter hebt|trägt
    - 0 kg kiste|karton|fass|rolle
  manual_force:
    - kurbel|muskelkraft
    - hand rad|hebel|kurbel|pumpe|betätigt|betrieben|winde
    - hand|händisch|manuell ... geschoben|gezogen|gedreht|geschwenkt|angezogen|bewegt|verfahren
  repetitive_work:
    - repetitiv|monoton|kurzzyklisch|akkord
    - wiederholend bewegung|tätigkeit|handgriff
    - kurz taktzeit
    - alle paar sekunden
  awkward_posture: [kniend|gebückt|hockend|kriechen*|kriechend|beengt|zwangshaltung|überkopf, über kopf]
  monitoring: [leitwarte|leitstand|messwarte, alarme, überwacht|beobachtet ... bildschirm|monitor]
  fine_visual_work: [mikroskop|lupe|feinarbeit, sicht prüfung|kontrolle]
  confined_space:
    - mannloch|zisterne|pumpensumpf
    - eng raum|räume
    - einstiegs öffnung|luke
    - wartungs|arbeits grube
    - behälter|tank|silo|grube ... betreten|befahren
    - in den|das|die behälter|tank|silo|grube ... einsteigen|steigen
  site_assembly:
    - vor ort ... montiert|aufgebaut|zusammengebaut|errichtet|abgebaut
    - baustelle ... montiert|aufgebaut|errichtet
    - bausatz|baustellenmontage
  serviced_by_user:
    - heimwerker|eigenwartung
    - vom benutzer|betreiber|bediener|kunden ... gewartet|repariert
    - benutzer|betreiber|bediener wartet
  varied_work:
    - lohnfertigung|einzelfertigung|universell|vielseitig
    - verschieden|unterschiedlich|wechselnd material|werkstück|werkstoff|zubehör
  left_unattended: [unbefugt|unberechtigt, unbeaufsichtigt abgestellt|stehen]
  carried_about: [rückentragbar|rucksack|tragbar, trage griff|gurt, schulter gurt]
  second_person:
    - helfer|einweiser|anschläger|hilfskraft
    - zwei|mehrere|0 bediener|personen|mitarbeiter|werker
    - zweit* person|bediener|mann
    - zu zweit
  lone_work: [allein*|alleine|alleinarbeit|einzelarbeitsplatz|einmann|abgelegen, ein mann bedienung]
  outdoors:
    - im freien
    - draußen|freiluft|witterung|baustelle|steinbruch|garten|weinberg|parkplatz|einfahrt
    - außen bereich|einsatz|aufstellung|anlage
    - regen*|regenwetter|wald|forst*|hof|hafen|acker*
    - auf dem feld
  wet_environment:
    - feucht|nässe|spritzwasser|schlachthof|wäscherei|waschanlage|abgespritzt|tauchpumpe|untergetaucht
    - nass bereich|raum|zelle|umgebung|reinigung|gereinigt
  dusty_environment: [staubig|neblig|steinbruch|sägewerk|gießerei|zementwerk, nebel]
  corrosive_environment:
    - offshore|küste|meerwasser|seewasser|salzhaltig|salzwasser|salznebel|schwimmbad
    - korrosiv|aggressiv atmosphäre|umgebung|luft
    - an bord
  hot_environment:
    - tropen*|tropisch|wüste|gießerei|stahlwerk|kesselhaus|hitzearbeit
    - heiß umgebung|klima|halle
    - hoh* umgebungstemperatur
  cold_environment: [frost|winter|schnee*|minusgrad|arktisch, kühl|tiefkühl haus|lager|raum|zelle, kalt umgebung|klima]
  explosive_atmosphere: [atex, raffinerie|tankstelle|explosionsgefährdet, explosionsfähig atmosphäre, ex zone|bereich]
  electromagnetic_disturbance:
    - emv
    - umspannwerk|störfeld|störstrahlung
    - elektromagnetisch störung
    - neben|nahe ... schweißgerät|sender|radar
  poor_lighting: [dunkel|dämmerung|unbeleuchtet|nachts, bei nacht, schlecht licht|beleucht]
  site_lighting: [tageslicht, hallen|raum|umgebungs beleuchtung|licht]
  open_pit: [tauchpumpe, pumpen|abwasser|gülle|brunnen schacht|grube, offen grube|becken|behälter|kanal]
  bystanders: [umstehend|unbeteiligt|zuschauer, dritte personen, personen|mitarbeiter|kollegen ... vorbei*]
  overhead_lines: [frei|ober|hochspannungs leitung, fahrdraht]
  public_access:
    - öffentlich|passant|fußgänger|anwohner|besucher|publikum|mieter|supermarkt|schule*|grundschule
    - krankenhaus|hotel|spielplatz|gehweg|einkaufszentrum|parkhaus|parkplatz|waschsalon|wohnanlage|mehrfamilienhaus
    - gäste*
  children:
    - kind|kinder*|schüler|schule*|grundschule|spielplatz|haushalt|wohnhaus|wohngebiet|privatgarten|privathaus
    - zu hause
    - kita
  untrained_users:
    - ungeschult|ungelernt|laien|verbraucher|heimwerker|hobby|privatanwender
    - privatkunde|vermietung|verleih|mietgerät|selbstbedienung|auszubildend|studierend
    - ohne|keine schulung|einweisung|unterweisung|ausbildung
    - nicht geschult|eingewiesen|unterwiesen
  road_traffic:
    - autobahn|straßenrand|straßenverkehr|straßenbau|werksverkehr|staplerverkehr|verladehof
    - verkehr
    - öffentlich straße
    - auf|an|neben ... straße
    - gabelstaplern|staplern
  sloping_ground: [hang|hanglage|steilhang|böschung|gefälle|gelände|steigung, uneben|weich boden|untergrund]
  underground: [untertage|bergwerk|bergbau|tunnelbau|stollen|unterirdisch, unter tage]
