format: 1
topic: machines
title: German names of machines and equipment
language: de

machine_names:
  log-splitter: [holz|brennholz|keil|kegel spalter, spaltmaschine|sägespaltautomat]
  wood-chipper: [häcksler|holzhacker|hackmaschine|buschhacker]
  pick-up-baler: [rundballen|quaderballen|sammel|hochdruck|stroh|heu presse]
  tractor-mower: [mähwerk|mulcher, schlegel|scheiben|kreisel|trommel|böschungs mäher]
  lawn-mower: ["*mäher", rasen traktor]
  crop-sprayer: [feld|pflanzenschutz|anhänge|anbau spritze, pflanzenschutzgerät]
  feed-mixer: [futter mischwagen|mischer]
  spreader: [dünger|dung|mist|kalk|salz streuer]
  hedge-trimmer: [hecken schere|schneider]
  excavator: [bagger]
  loader: [rad|kompakt|hof|raupen lader]
  work-platform: [arbeitsbühne|hubsteiger|scherenbühne]
  tower-crane: [turm|turmdreh|bau|schnellmontage kran]
  builders-hoist: [bau|material|schräg aufzug]
  concrete-mixer: [beton|mörtel|zement|estrich|freifall mischer|mischmaschine]
  masonry-saw: [stein|fliesen|ziegel|beton säge|trennmaschine, fugenschneider|fliesenschneider]
  plate-compactor: [rüttel|vibrations platte, stampfer|plattenverdichter]
  crusher: [brecher|brechanlage]
  concrete-pump: [beton|mörtel|estrich|putz pumpe, putzmaschine|betonspritzmaschine]
  sliding-gate: [schiebe|hof|einfahrts tor, tor]
  swing-gate: [dreh|flügel|drehflügel|falt tor]
  overhead-door: [sektional|roll|garagen|schnelllauf|industrie|hallen tor, rollladen|rollgitter]
  pedestrian-door: [automatik|karussell|schiebe|dreh tür, automatisch tür]
  barrier: [schranke|schrankenanlage]
  dough-mixer: [teig|spiral kneter|knetmaschine, knetmaschine|kneter]
  planetary-mixer: [planeten rührmaschine|rührwerk|mischer, anschlagmaschine|küchenmaschine]
  dough-sheeter: [ausrollmaschine|teigausroller]
  food-slicer: [aufschnitt|brotschneide|aufschnittschneide maschine, allesschneider|slicer]
  mincer: [fleisch wolf, winkelwolf|automatenwolf]
  bowl-cutter: [kutter]
  meat-band-saw: [knochen|fleisch|fisch|lebensmittel säge|bandsäge, bandsäge für lebensmittel|fleisch|knochen]
  rack-oven: [stikken|back|bäckerei ofen]
  vegetable-peeler: [kartoffel|gemüse schälmaschine|schäler]
  belt-conveyor: [förderer|fließband, gurt|band förderer, förder|transport band]
  bulk-conveyor: [halden band, muldengurt|schüttgut förderer]
  roller-conveyor: [rollen|ketten|paletten|platten förderer, rollenbahn|rollgang]
  screw-conveyor: [schnecken|spiral förderer, förder|dosier|getreide schnecke]
  bucket-elevator: [becherwerk|elevator|becherförderer]
  lifting-table: [hub tisch]
  vehicle-lift: [hebebühne, fahrzeug|auto lift]
  overhead-crane: ["*kran|krananlage", brücken|portal|hallen|lauf kran]
  jib-crane: [schwenk|säulendreh|wand|ausleger kran]
  mobile-crane: [mobil|fahrzeug|auto|raupen|mini kran]
  loader-crane: [lade|forst|knickarm kran]
  telehandler: [teleskop lader|stapler]
  hoist: [ketten|seil|elektro zug, hubwerk|hebezeug|winde]
  forklift: [stapler]
  pallet-stacker: [hubwagen, deichsel|mitgänger|hochhub stapler, hubwagen oder stapler]
  dock-leveller: [lade|überlade brücke]
  press-brake: [abkant|gesenkbiege presse, abkant|schwenkbiege maschine|bank, kantbank]
  hydraulic-press: [presse, hydraulik|hydraulisch|tiefzieh|werkstatt|richt presse]
  pneumatic-press: [pneumatik|pneumatisch|druckluft presse]
  mechanical-press: [mechanisch|exzenter|kurbel|stanz|servo|spindel presse, stanze|stanzmaschine|stanzautomat]
  guillotine-shear: [tafel|schlag|blech|profilstahl schere]
  lathe: [dreh maschine|bank|automat|zentrum]
  machining-centre: [bearbeitungs|fräs zentrum, cnc fräse|fräsmaschine|maschine]
  milling-machine: [fräsmaschine|bohrwerk, universal|konsol|metall fräse]
  pillar-drill: [bohrmaschine]
  grinding-machine: [schleif|polier maschine, schleifbock|doppelschleifer]
  metal-saw: [metall|kalt|bügel|stahl säge|bandsäge|kreissäge|sägemaschine, bandsäge für metall|stahl]
  laser-cutter: [laser schneidmaschine|schneidanlage|schneider|anlage|beschrifter|gravierer|schweißanlage|maschine]
  plate-rolls: [rundbiege|walzenbiege|profilier|rollform maschine|anlage, rundwalze|blechwalze|rollformer]
  tube-bender: [rohr|dorn|draht|betonstahl biegemaschine|bieger]
  pallet-wrapper: [paletten|stretch|folien|drehteller wickler|wickelmaschine]
  form-fill-seal:
    - schlauchbeutel|blister|absack|tiefziehverpackungs maschine|anlage
    - füll und siegelmaschine
    - traysealer
  bottle-filler: [abfüll|füll|verschließ maschine|anlage|linie, füller|verschließer]
  case-packer: [kartonierer|sammelpacker|kartonaufrichter|kartonverschließer, kartonier|verpackungs maschine]
  palletiser: [palettierer, palettier maschine|anlage]
  strapping-machine: [umreifungs maschine|automat|anlage]
  injection-moulder: [spritzgieß|spritzguss maschine|anlage]
  extruder: [extruder, extrusions anlage|linie]
  shredder: [schredder|shredder|zerkleinerer|granulator, schneid|hammer mühle]
  baling-press: [ballen|müll|abfall|karton presse, abfall|müll verdichter, presscontainer]
  winder: [wickler|rollenschneider|haspel, wickel|längsschneide maschine]
  air-compressor: [kompressor|verdichter|kompressoranlage]
  pump-unit: [pumpe, pumpen aggregat|station|anlage]
  vacuum-pump: [vakuum pumpe]
  industrial-fan: [ventilator|gebläse|lüfter|entstauber|absauganlage]
  centrifuge: [zentrifuge|dekanter|separator]
  industrial-mixer: [mischer|rührwerk, misch maschine|anlage, rühr behälter|kessel]
  industrial-oven: ["*ofen", trocken kammer|tunnel]
  parts-washer: [teile|kisten|durchlauf waschmaschine|waschanlage|reinigungsanlage, entfettungsanlage]
  pressure-washer: [hochdruck reiniger]
  generating-set: [strom erzeuger|aggregat|erzeugungsaggregat, diesel|benzin generator]
  robot-cell: [roboter, roboter zelle|anlage|station|arm]
  cobot:
    - cobot
    - kollaborierend|kollaborativ roboter|roboteranwendung|roboterzelle
    - cobot|mrk zelle|anwendung|arbeitsplatz
  welding-robot: [schweiß roboter|zelle|roboterzelle, roboter schweißzelle|schweißanlage]
  driverless-truck:
    - fts|ftf|agv|amr
    - fahrerlos|autonom transportfahrzeug|transportsystem|fahrzeug|stapler|flurförderzeug
    - mobil|transport roboter
  escalator: [roll|fahr treppe|steig]
  storage-lift: [lager lift|turm, umlaufregal|paternoster|verschieberegal]
  tail-lift: [ladebordwand|hubladebühne]
  tyre-changer: [reifen montiermaschine|montiergerät|montagemaschine]
  washer-extractor: [waschmaschine|waschschleudermaschine]
  floor-scrubber: [scheuersaug|kehr|bodenreinigungs maschine]
  printing-machine: [druck maschine|presse]
  labeller: [etikettierer, etikettier maschine|anlage]
  spray-booth: [spritz|lackier|beschichtungs kabine]
  plasma-cutter: [plasma|brenn|autogen schneidanlage|schneidmaschine|schneidtisch|schneider]
  motor-hoe: [motorhacke, garten|boden fräse]
  snow-thrower: [schnee fräse|schleuder]
  dumper: [dumper|muldenkipper]
  tumble-dryer: [wäsche|trommel trockner]
  ironer: [wäsche|heiß|mulden mangel, bügelmaschine]
  wheel-balancer: [wuchtmaschine]
  bin-tipper: [behälter|kisten|tonnen|fass kipper, hebekippgerät]
  table-saw: [kreissäge|formatsäge|plattensäge|tischsäge]
  cross-cut-saw: [kapp|gehrungs|pendel|wipp|brennholz säge|kreissäge, kappanlage]
  band-saw: [band säge]
  planer: [hobelmaschine|dickenhobel|abrichte|abrichthobel]
  spindle-moulder: [tisch fräse|fräsmaschine]
  cnc-router: [oberfräse|portalfräse, holz bearbeitungszentrum]
  wide-belt-sander: [breitband|langband schleifmaschine|schleifer]

subject_names:
  ped:
    - druckluft|druck|windkessel|ausdehnungs|puffer behälter|gefäß|kessel
    - druckluft|druck|hydro|blasen|membran speicher|tank
    - windkessel|autoklav|wärmetauscher|wärmeübertrager
    - dampf kessel|erzeuger
  lift:
    - personen|lasten|güter|treibscheiben aufzug
