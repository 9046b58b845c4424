format: 1
topic: machines
title: German words for energies and substances
language: de

synonyms:
  electric_drive:
    - motor|motoren|motorisch|servo*|elektrisch
    - elektro|drehstrom|getriebe|servo|schritt|asynchron|gleichstrom|trommel motor
    - elektro antrieb|zylinder|kettenzug|seilzug
    - elektrisch angetrieben|betrieben|antrieb
  electrical_cabinet:
    - schalt schrank|schränke|kasten|anlage
    - steuer|elektro|verteiler schrank|kasten
    - klemmen kasten
    - transformator|trafo|elektrik|stromschiene|sammelschiene
    - 0 kv
  trailing_cable: [stecker|steckdose|schuko|steckerfertig, netz|anschluss|verlängerungs|schlepp kabel|leitung]
  mains_supply: [netz anschluss|spannung|betrieb, stromnetz|drehstrom|einphasig|dreiphasig|starkstrom]
  piped_supply:
    - wasser|dampf|gas anschluss|versorgung|zulauf
    - leitungswasser
    - gas|dampf beheizt|befeuert
    - mit dampf|gas beheizt
  floor_cables:
    - kabel|schlauch|schiene|leitung ... auf|über dem|den boden
    - kabel|schlauch|schiene|leitung ... am boden
    - boden schiene
    - programmierhandgerät
  stored_charge: [kondensator|umrichter|wechselrichter|inverter|zwischenkreis, servo regler|verstärker]
  battery: [batterie|*akku*|ladestation]
  lithium_battery: [lithium|lifepo, li ion*, lithium|ionen akku|batterie]
  static_charge: [elektrostat, statisch aufladung|elektrizität, kunststoff|stretch|schrumpf folie, pulver beschicht]
  hydraulic:
    - hydraulik|hydraulisch|hydrostatisch
    - hydraulik zylinder|presse|motor|pumpe|aggregat|hammer
    - hydro motor|zylinder|speicher
  pneumatic: [pneumatik|pneumatisch|druckluft|pressluft, pneumatik|druckluft zylinder|motor|presse]
  combustion_engine: [diesel|benzin, verbrennungs|diesel|benzin|otto|gas motor, zweitakt|viertakt|treibgas]
  hand_started: [seilzug|reversier|hand starter|start, starterseil|anlasserkurbel]
  vacuum: [vakuum kammer|behälter|pumpe|trockner|ofen|verpack, unter vakuum, evakuiert]
  vacuum_grip:
    - saug napf|greifer|heber|platte|teller
    - vakuum greifer|heber|sauger|tisch|spann*
    - sauger|saugern
    - mit|per|durch vakuum|unterdruck gehalten|angehoben
  stored_energy:
    - feder|gegengewicht|vorgespannt|spanngewicht|gewichtsausgleich
    - druck|hydro|blasen|membran|hydraulik speicher
  elastic_material:
    - rückfeder|zurückfeder|umreifung|bindedraht
    - gespannt band|draht|seil|drähte
    - stahl|draht|band coil
    - unter zug|zugspannung
  gravity_axis:
    - vertikal|hub|senkrecht achse|schlitten
    - z achse
    - ausleger|hubmast|hubgerüst
    - gehoben und gesenkt
    - hebt und senkt
  hot_surface:
    - "*heiz*|beheizt|auspuff|wärmetauscher|wärmeübertrager|erhitzt"
    - heiß oberfläche|platte|luft|teil|rohr
    - wird|werden heiß
    - dampf kessel
    - gas|dampf beheizt
    - infrarot strahler
  hot_material:
    - schmelz|geschmolzen|gießerei|schlacke|bitumen|asphalt|glühend|heißleim|heißkleber|lötbad|schmiede
    - heiß material|metall|produkt|werkstück|wachs
  radiant_heat:
    - schmelz|glüh|härte|brenn|schmiede|drehrohr ofen
    - glühend|strahlungswärme|wärmestrahlung
    - infrarot|heiz strahler
  oven:
    - "*ofen"
    - trockner|röster|räucherkammer|wärmebehandlung|backt
    - schrumpf|trocken|heiz tunnel|kammer
    - schmelz|glüh|härte|brenn|schmiede|drehrohr|vakuum|induktions ofen
  steam_or_hot_liquid:
    - dampf|kochend|kocht*|fritteuse|frittier|blanchier|pasteuris|autoklav|spülmaschine|thermalöl|thermoöl
    - heiß wasser|öl|flüssigkeit|lauge
    - dampf kessel|beheizt|anschluss|versorgung
    - mit dampf beheizt
  heated_tool:
    - siegel|lötkolben|heißklebepistole
    - heiz draht|messer|schiene|backe
    - schweiß balken|backe
    - folien|ultraschall|kunststoff schweiß
  cold_surface:
    - kryogen|tiefkalt|tiefgekühlt|gefrier|gefroren|froster|trockeneis|kaltwassersatz
    - flüssig stickstoff
    - kalt oberfläche|platte
  flame: [brenner|flamme|autogen|feuerung, gas|öl|holz|pellet befeuert|beheizt|brenner]
  welding:
    - schweiß|lichtbogen|hartlöt
    - plasma|brenn|autogen schneid
    - mag|wig|mig verfahren|schweiß
    - punkt|widerstands schweiß
  impact_process:
    - hammer|hämmer|*stanz*|nietet|schmiede|brecher|stampfer|schlagwerk|rammgerät
    - hammer mühle
    - hydraulik hammer
  vibrating: [vibration|vibrier|rüttel|rüttler|unwucht|oszillier, schwing förderer|sieb|rinne, "*sieb", wendel förderer]
  high_pressure_jet:
    - hochdruck reinig|strahl|düse|lanze|wasser
    - wasser|sand|kugel|trockeneis strahl
    - strahl kabine|anlage|mittel|düse
    - airless
  laser: [laser, laser schneid|schweiß|beschrift|gravier]
  intense_light: [ultraviolett|xenon|stroboskop|blitzlampe, uv|uvc, infrarot strahler|lampe]
  ionizing_source: [röntgen|radioaktiv|radiometrisch|isotop|gammastrahl|elektronenstrahl|computertomograf]
  strong_magnetic_field:
    - magnet|elektromagnet|entmagnetis|elektrolyse
    - magnet abscheider|spannplatte|feld
    - last|hebe magnet
    - induktions ofen|erwärmung|härte|spule|heizung
    - punkt|widerstands schweiß
  radio_frequency: [mikrowelle|hochfrequenz|dielektrisch, hf generator|schweiß]
  dust: [staub|stäube|pulver|*mehl*|pigment|toner|talkum|flusen|spreu, pulver beschicht, milch pulver]
  wood_dust:
    - holz staub|bearbeitung|späne|mehl
    - säge mehl|späne
    - massiv|sperr|hart|weich|schnitt holz
    - spanplatte|mdf
    - sägt|schleift|hobelt|fräst|schneidet ... holz|brett|bohle
  mineral_dust:
    - quarz|beton|zement|mörtel|mauerwerk|granit|marmor|schotter|splitt|ziegel|bauschutt|gestein|naturstein
    - stein*|sand|kies|erz
    - stein säge|brecher|staub
    - sand strahl
  combustible_dust:
    - brennbar|explosionsfähig staub|stäube|pulver
    - staub explosion
    - mehl|zucker|getreide|kohle|aluminium|magnesium|stärke staub|silo|pulver
    - milch pulver
    - pulver beschicht
  fibres: [asbest|gfk|cfk, glas|kohle|keramik|mineral|textil|carbon faser, stein|glas|mineral wolle]
  fumes: [rauch*|*rauchs|rauchgas|dämpfe|qualm|ozon|styrol|löten|lötet, schweiß|löt|schneid rauch]
  oil_mist: [öl|kühlmittel|emulsions|kühlschmierstoff nebel, minimalmengenschmierung]
  cutting_fluid: [kühlschmier|kühlmittel|emulsion|schneidöl|bohrmilch, kss, kühlmittel pumpe]
  spraying: [sprüh|zerstäub|vernebel, spritz|lackier pistole|kabine, feld|pflanzenschutz spritze]
  harmful_liquid:
    - säure|lauge|ätzend|alkalisch|lösemittel|lösungsmittel
    - chemikalie|bleichmittel|isocyanat|elektrolyt|beizbad|galvani|*harz
    - giftig flüssigkeit
  harmful_gas:
    - ammoniak|chlor|argon|stickstoff|erstick|biogas|ozon|schwefelwasserstoff
    - schutz|inert|rauch|faul gas
    - kohlen monoxid|dioxid
    - giftig gas
    - flüssig stickstoff
  flammable_fluid:
    - entzündlich|entzündbar|lösemittel|lösungsmittel|propan|butan|wasserstoff
    - methan|biogas|acetylen|ethanol|alkohol|aceton|benzin|verdünnung
    - lack|lacke*
    - erd|flüssig|brenn gas
    - kraftstoff tank
    - brennbar flüssigkeit|gas
    - gas brenner|befeuert|beheizt
    - benzin motor
  combustible_material:
    - brennbar|karton|pappe|stroh|biomasse|hackschnitzel|textil|schaumstoff|flusen|altpapier
    - heu
    - säge mehl|späne
    - holz pellet|späne
    - frittier|speise öl|fett
  mixed_material: ["*müll|wertstoff|putzlappen|arbeitskleidung|handtücher", gemischt|unsortiert abfall|abfälle]
  self_heating: [selbstentzünd|selbsterhitz, trocknet|mangelt|bügelt ... wäsche|textil|heu|getreide, wäsche trockner]
  explosive_material:
    - sprengstoff|explosivstoff|pyrotechn|munition|treibladung|feuerwerk|schießpulver|airbag
    - organisch peroxid
  oxidizer: [sauerstoff|oxidationsmittel|peroxid|lachgas|brandfördernd]
  biological_agents:
    - abwasser|klärschlamm|gülle|jauche|kompost|bakterie
    - legionell|fäkal|keime|schlachtabf|stallmist|stalldung|kühlturm
    - blut
    - bio|speise|klinik abfall|abfälle|müll
    - müll tonne
    - abwasser|gülle grube|schacht|becken
  spillage: [leckage|verschütt|tropft|rutschig|überlauf|ausgelaufen, nass|ölig boden, boden ... nass|rutschig|ölig]
  food_contact:
    - lebensmittel|nahrungsmittel|bäcker|backwaren|teig*|brotteig|hefeteig|pizzateig|teigwaren
    - teigling|pizza|nudel|fleisch|wurst|geflügel|fisch*|molkerei|milch|metzger
    - brot|brote|käse*|obst|bier|wein|saft
    - gemüse|kartoffel|salat|schokolade|süßwaren|kaffee|getränk
    - brauerei|küche|gastronomie|kosmetik|pharma|arzneimittel|speiseeis|trinkwasser
    - teig knet*
    - fleisch wolf
    - milch pulver
  cleaning_agents: [reinigungs|spül|wasch|desinfektions mittel, desinfi|entfett|schaumreinig, cip]
  pesticides: [pestizid|herbizid|insektizid|fungizid|pflanzenschutz, feld|pflanzenschutz spritze]
  refrigerant: [kälte mittel|anlage|maschine|aggregat|kompressor, wärme pumpe, kaltwassersatz|kühlaggregat]
