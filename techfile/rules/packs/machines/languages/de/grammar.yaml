format: 1
topic: machines
title: How German text is read
language: de

grammar:
  signs:
    - der|das|dem|des|ein|eine|einer|eines|einem|einen|und|oder|mit|ohne|für|fuer|von|vom|zum|zur|auf|aus|im|bei
    - über|ueber|durch|nach|ist|sind|wird|werden|nicht|kein|keine|keinen|sich|auch|nur|zwei|sie|ä|ö|ü
    - "*htung|*ltung|*erung|*hrung|*igung|*llung|*zung|*ungen"
    - "*maschine|*maschinen|*anlage|*gerät|*aggregat|*antrieb|*einheit|*zylinder|*schrank|*presse|*förderer"
    - hydraulik*|pneumatik*|elektrisch*|schutz*
  endings: {e: "", n: "", s: "", en: "", er: "", es: "", em: "", ern: ""}
  stems: {band: [bänd], blatt: [blätt], kran: [krän], napf: [näpf], ofen: [öfen], rad: [räd], schlauch: [schläuch]}
  letters: {ä: ae, ö: oe, ü: ue}
  compounds_from: 5
  longest_gap: 7
  negations:
    - kein|keine|keinen|keinem|keiner|keines|keinerlei|ohne|nicht|nie|niemals|weder|statt|anstatt|anstelle
    - frei von
    - verzicht auf
    - ohne|statt|anstelle ein|eine|einen|einer|eines
    - nicht|nie|niemals für|von|mit|im|in|bei|zum|zur|unter
    - nicht|nie|niemals für den|die|das
    - nicht|nie|niemals für den einsatz|betrieb im|in|bei|unter
    - nicht|nie|niemals zum einsatz|betrieb im|in|bei|unter
    - kein|keine einsatz|betrieb|verwendung|zugang|zutritt im|in|bei|für
    - unzugänglich|ungeeignet|gesperrt für
    - außerhalb der reichweite von
  negations_after:
    - frei
    - entfällt|entfallen
    - ": nein|keine|keiner|entfällt"
    - gibt es nicht|keine|keinen
    - ist|sind|wird|werden nicht vorhanden|verbaut|eingebaut|eingesetzt|verwendet|benötigt|vorgesehen|erlaubt|zulässig|enthalten
    - nicht vorhanden|verbaut|erforderlich|vorgesehen
    - ist|sind verboten|untersagt|ausgeschlossen
    - hat|haben keinen zugang|zutritt
  negating_starts: [un|nicht]
  negating_ends: [frei|sfrei|nfrei|enfrei|los|slos|nlos|enlos]
  most_words_denied: 2
  alternatives: [oder|noch|bzw]
  ends_of_negation:
    - und|aber|sondern|mit|nur|wenn|weil|dass|als|bis|außer|sowie|ist|sind|wird|werden|hat|haben
    - der|die|das|den|dem|des|ein|eine|einen|einem|einer|eines
    - an|am|auf|in|im|um|über|von|vom|vor|bei|beim|zu|zum|zur|zwischen|unter|hinter|durch|aus|für
  ends_of_subject:
    - für|mit|ohne|von|vom|zu|zum|zur|in|im|an|am|auf|aus|bei|und|hinter|vor|nach|unter|zwischen|neben
    - der|des|einer|eines|welche|welcher|welches
    - hat|haben|besitzt|nutzt|beschickt|versorgt|trägt|treibt|bewegt|hält|nimmt|schützt|kühlt|wird|werden
  components:
    - gestell|rahmen|halter|halterung|ständer|adapter|zubehör|haken|traverse|ausleger|kabine|steuerung|schaltschrank
    - greifer|werkzeug|vorrichtung|zaun|schutzzaun|haube|schutzhaube|gehäuse|lager|welle|getriebe|ventil|deckel|prüfstand
  false_friends:
    - geschweißt|verschweißt|angeschweißt|genietet|vernietet|lackiert|geschliffen|gefräst|gestanzt
    - schweiß konstruktion|naht|nähte|rahmen|gestell|teil|baugruppe
    - bohrung|gewindebohr|passfeder|federring|federführend|sicherungsschraube
    - schwelle|wellenlänge|kurzwelle
    - energie|schlepp|liefer|kühl|sicherheits|prozess kette
    - sicherheits gurt
    - laser pointer
    - mobil telefon|funk|gerät
    - automobil|immobil
    - nadel|rollen|kugel|wälz lager
    - kinder sicherung
    - feuer lösch|wehr|verzink
    - rauch melder
    - sauerstoff sensor|überwachung
    - schau|sicherheits|schutz|acryl|plexi glas
    - pufferbatterie|knopfzelle
    - beton|stein|granit boden|fundament|sockel|platte|wand
    - fundament|baustein|schornstein
    - durchmesser|druckmesser|durchflussmesser|drehzahlmesser|entfernungsmesser|messergebnis|messerfassung|beschleunigungsmesser
    - staubdicht|staubgeschützt|spritzwassergeschützt|wasserdicht|säurebeständig|säurefest|frostschutz
    - anschluss|reihen|schraub klemme
    - klemmen kasten|leiste
    - hand spanner|schraubstock
    - spannung|entspann|spannweite
    - kranz|krank
    - druckluft trockner
    - kälte trockner
    - motor block|raum|haube
    - eingreif|übergreif|angreif|zugreif|hineingreif
    - bürstenlos|kohlebürste
    - schleifring|schleifleitung|schleife
    - allein stehend
    - versand|versandt
    - programmgemäß|lieferprogramm
    - absperrschieber|messschieber|dampfdruck|kohlensäure|leiterbahn
    - gewinde|dieselbe|substanz|distanz|instanz|konstanz|windmesser|druckwelle|funkwelle|schallwelle
    - veröffentlich
    - steigleitung|bauleiter|schichtleiter|betriebsleiter|schutzleiter|halbleiter|leiterplatte
  # Each would else be given the parts and the type C standard of the kind whose name it holds.
  other_kinds:
    - wärme|kraftstoff|hand|infusions|luft pumpe
    - filter|wein|obst|saft|öl|schnecken|band|pellet|tabletten|käse|heiß|furnier|bügel|transfer|brikettier presse
    - papier|stapel schere|schneider
    - akten schredder
    - hand|akku|schlag|kern|gesteins bohrmaschine
    - hand|akku|tauch kreissäge|bandsäge|hobelmaschine|schleifmaschine
    - boden|parkett|exzenter|winkel schleifmaschine
    - decken|tisch ventilator
    - laub gebläse
    - mäh|saug|reinigungs roboter
    - mikrowellen|pizza|kamin|kachel ofen
    - licht schranke
    - geschirr spülmaschine
    - straßen|graben fräse|fräsmaschine
    - schwimm|saug bagger
