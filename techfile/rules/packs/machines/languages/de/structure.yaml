format: 1
topic: machines
title: German words for lifting, travelling, guarding, controls and parts under pressure
language: de

synonyms:
  falling_material:
    - herabfall|herunterfall|stapelt|gestapelt|hochregal
    - hänge förderer|bahn
    - schwebend last
    - über ... verkehrsweg|gehweg|arbeitsplatz|arbeitsplätz
  lifting_gear:
    - "*kran*"
    - hebezeug|hubwerk|traverse|tragfähigkeit|traglast|wagenheber|lastaufnahme|regalbediengerät|vakuumheber
    - ketten|seil|flaschen zug*
    - elektro kettenzug|seilzug
    - seil|hand|hub winde
    - last haken
    - hub tisch|mast|gerüst|säule|vorrichtung|einrichtung
    - hebe bühne|vorrichtung|gerät
    - güter|lasten|bau|material aufzug
    - hebt|heben ... last|lasten|palette|fahrzeug|behälter|kiste|fass|fässer
    - last|lasten|palette|fahrzeug ... gehoben|angehoben
    - wll
  ropes_or_chains:
    - "*seil*"
    - schäkel|anschlagmittel|rundschlinge
    - hub|last|anschlag kette
    - ketten|seil zug*
    - elektro kettenzug|seilzug
    - hebe band|gurt
    - seil trommel|winde
  lifts_persons:
    - hubarbeitsbühne|hubsteiger|arbeitskorb|personenkorb
    - treppenlift|personenaufzug|personenbeförderung|patientenlifter|rollstuhllift
    - hebt|heben|befördert ... person|mitarbeiter|patient|monteur
    - personen ... gehoben|angehoben
  fixed_landings:
    - haltestelle|ladestelle
    - güter|lasten|bau|material|speise aufzug
    - zwischen ... etage|stockwerk|geschoss|ebene
  rail_guided:
    - kran bahn|schiene
    - schienen geführt|gebunden|fahrzeug
    - auf schiene
    - einschienen|laufkatze|verschiebewagen|regalbediengerät|fahrschiene
  rope_guided: [seil bahn|kran, kabel kran, trag|zug seil]
  roof_support: [schreitausbau|schildausbau|strebausbau|grubenstempel]
  pinned_joint: [steck|sicherungs|verbindungs bolzen, bolzen verbindung, verbolzt|klappstecker|federstecker]
  tall_or_top_heavy:
    - "*mast"
    - turm*
    - umkipp|kippgefahr|kopflastig|stativ|lenkrolle|freistehend
    - frei stehend
    - hoh* schwerpunkt
  free_standing: [tisch gerät|modell|maschine, steht auf ... tisch|werkbank|theke|arbeitsplatte]
  moved_into_place:
    - transportabel|transportierbar|versetzbar|umsetzbar|staplertasche|gabeltasche|anschlagpunkt
    - transport|kran|hebe öse
    - mit|per ... stapler|kran ... versetzt|umgesetzt|transportiert|aufgestellt
  mobile:
    - fahrbar*|mobil*|selbstfahrend|dumper|unterwagen|lokomotive
    - fahr antrieb|werk|gestell|motor
    - raupen|ketten fahrwerk|fahrzeug
  ride_on: [aufsitz|lenkrad|überrollbügel|rops, fahrer sitz|kabine|haus|stand|platz]
  carries_workers: [pflanzmaschine, ernte|sortier|mitfahr plattform|stand, arbeiter|helfer|personen fahren ... mit]
  driverless: [fahrerlos|autonom|unbemannt, fts|ftf|agv|amr, ohne fahrer, mobil roboter, mäh|saug|transport roboter]
  pedestrian_controlled: [mitgänger|deichselgeführt|deichselstapler|führungsholm|handgeschoben]
  towed:
    - anhänger|angehängt|deichsel|zugöse|zugmaul|anhängekupplung
    - von|vom ... traktor|schlepper|fahrzeug|pkw gezogen
  outriggers: [abstützung|pratzen, stütz bein|fuß|füße|zylinder]
  forks: [gabel zinke|stapler|hubwagen|träger, gabeln|schaufel|hubwagen, rad|front|teleskop|hof lader]
  digging:
    - bagger|gräbt*|ausheb*|aushub|abbruch|pflug|pflüg|rammgerät|pfahlramme|bohrgerät|kernbohr|erdbohr
    - graben|stubben|wurzel fräse
    - erd kabel
    - in den|das boden|erdreich ... gebohrt|gerammt
  raised_workplace:
    - leiter*|leitern|steigleiter|laufsteg|podest|empore|baugerüst
    - dach|hallendach|flachdach
    - wartungs|arbeits|bedien bühne|plattform
    - in der höhe
  walkway: [laufsteg|treppe|gitterrost|trittstufe|trittbrett|begehbar|aufstieg]
  walk_in_zone:
    - "*zaun*|umzäun|eingezäunt|begehbar|hintertret"
    - roboter|fertigungs zelle
    - spritz|lackier|strahl kabine
    - zelle|einhausung ... betreten
  fixed_guard:
    - schutz gitter|blech|abdeckung|verkleidung
    - riemen|ketten|kupplungs schutz
    - verkleidet|verkleidung
    - feststehend ... schutzeinrichtung
  movable_guard:
    - verriegel|zuhaltung|sicherheitsschalter|türschalter
    - schutz tür|haube|klappe
    - wartungs|zugangs tür|klappe
    - beweglich ... schutzeinrichtung
  light_curtain: [licht vorhang|vorhänge|gitter, bws]
  presence_sensing:
    - licht schranke|taster
    - laser|sicherheits|flächen scanner
    - schalt|kontakt|tritt|sicherheits leiste|matte
    - lidar|bumper|personenerkennung|präsenzmelder
  two_hand_control: [zweihand|beidhändig, beiden händen, zwei hand]
  hand_held_drive:
    - handgehalten|handgeführt|handmaschine|elektrowerkzeug|presslufthammer|freischneider
    - ketten|motor säge
    - winkel schleifer
    - hand bohrmaschine|kreissäge
    - in der hand gehalten
  foot_pedal: [pedal, fuß schalter|taster|hebel|betätig|bedien]
  control_panel:
    - hmi
    - touch*
    - joystick|display|tastatur|steuerflasche
    - bedien pult|feld|panel|tafel|terminal|gerät
    - steuer pult|stand|hebel
    - druck|hänge taster
  programmable_control:
    - sps|plc|cnc
    - software|firmware|mikrocontroller|mikroprozessor|programm|computer|rechnergesteuert|rezept
    - steuer platine
    - elektronisch steuerung|gesteuert
  networked:
    - ethernet|internet|cloud|netzwerk|vernetzt|profinet|modbus|bluetooth|leitsystem|leitrechner|telemetrie
    - wlan|wifi|iot|scada|vpn|gsm|app
    - opc ua
    - fern wartung|zugriff|überwachung|diagnose
  remote_control: [funk, kabellos|drahtlos|handsender|ferngesteuert, funk|fern steuerung|bedienung|fernsteuerung]
  learning_control: [ki, neuronal|selbstlernend|lernt*, maschinell lernen, künstlich intelligenz, deep learning]
  automatic_start:
    - startet|anläuft|läuft|öffnet|schließt|schaltet automatisch|selbsttätig|selbstständig
    - automatisch|selbsttätig anlauf|start|wiederanlauf|gestartet|eingeschaltet
    - automatik betrieb
    - unbeaufsichtigt|zeitschaltuhr|zeitgesteuert|thermostat|fernstart
    - schwimmer|druck|niveau schalter
    - induktions schleife
  linked_machines:
    - verkettet|verkettung|vorgeschaltet|nachgeschaltet|vorgelagert|nachgelagert
    - fertigungs|produktions|verpackungs|montage|abfüll linie|straße
    - teil einer linie
  combined_machine:
    - kombimaschine|kombinationsmaschine|multifunktion|mehrzweckmaschine|universalmaschine
    - kombiniert maschine
    - abricht dickenhobel
  long_or_hidden_zone: [unübersichtlich, nicht einsehbar, tot* winkel, mehrere etagen|räume|ebenen|stockwerke]
  seals: [dichtung|dichtring|stopfbuchse, o ring, gleitring|wellen dichtung]
  bolted_pressure_joint: [flansch|mannloch, verschraubt deckel]
  quick_closure: [autoklav|sterilisator|schnellverschluss|bajonettverschluss]
  safety_valve: [sicherheits|überdruck|druckbegrenzungs ventil, berst scheibe]
  hoses: [schlauch, flexibel|flexible leitung]
  detachable_under_pressure: [unter druck ... abgenommen|ausgebaut|demontiert|gezogen|entfernt, wechselarmatur]
  attached_to_live_system: [anbohr, hot tap*, unter druck stehend leitung|rohr, in betrieb befindlich leitung|rohr]
  cuts_pressure_wall: [anbohr, hot tap*, bohrt|bohren ... unter druck]
  pressure_loaded_shaft:
    - druckbelastet|druckbeaufschlagt welle|spindel|stange
    - welle|spindel|bohrstange durch ... stopfbuchse|dichtung
  screw_feed: [vorschub mutter|gewinde|spindel, gewinde vorschub]
  filled_under_pressure:
    - flaschen füllung|abfüllung
    - füll anschluss|kupplung
    - unter druck gefüllt|befüllt|entleert
    - füllt|befüllt ... gasflasche|druckflasche|feuerlöscher
  pressure_cycles: [pulsier|pulsation, druck wechsel|zyklen|schwankung|stöße]
  abrasive_fluid: [abrasiv medium|medien|flüssigkeit|fluid, feststoffhaltig|suspension, pneumatisch förderung]
  material_line:
    - spritzbeton|strahlkessel|putzmaschine
    - beton|mörtel|estrich|putz|schlamm|dickstoff|gülle pumpe
    - pumpt|fördert ... beton|mörtel|estrich|schlamm
    - pneumatisch förderung|förderer
  pump: [pumpe|pumpt]
  compressor: [kompressor|verdichter, verdichtet ... luft|gas]
  air_outlet: [blas|druckluft|ausblas pistole|lanze, reifen füll*]
  inflates: [aufpump|aufgepumpt|aufblas|aufgeblasen, reifen füll*, reifen ... befüllt|gefüllt]
  vehicle_docking: [lade|überlade|verlade brücke|rampe, überbrückt ... lkw|ladefläche]
  cuts_vegetation: [gras|rasen*|hecke*|gestrüpp|unterholz|unkraut|freischneider]
  can_be_ridden: [mitfahren|mitfährt|mitfahrt, auf ... last|gabel|palette ... fahren]
