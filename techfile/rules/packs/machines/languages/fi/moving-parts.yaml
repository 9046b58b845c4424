format: 1
topic: machines
title: Finnish words for parts that turn, cut, close or move
language: fi

synonyms:
  rotating_parts:
    - akseli
    - akseli kytkin
    - harja
    - taittopyörä|köysipyörä|kuularuuvi|johtoruuvi|kardaani
    - pyörivä osa*|tela*|varsi|rumpu|laikka
  rotating_tool:
    - pora*|poraus|porakone|poranterä
    - jyrsin|jyrsi*|jyrsintä
    - kara|karan*|karaa*|karalle*|karassa*|karamoottori
    - kalvain|kierteitys|reikäsaha|raivaussaha|niittokone|työstökeskus|koneistuskeskus
    - ruohon leikkuri
    - pyörivä terä*|työkalu
  rotating_workpiece: [sorvi|sorvaus|sorvaa|sorvat*, istukka, kärkipylkkä|karalaatikko|tangonsyöttö, kärkien välissä]
  saw_blade:
    - saha*|sahaus|sirkkeli
    - pyörö|katkaisu|moottori|ketju|jiiri|pöytä saha
    - sahan terä
    - terä ketju
    - pyörö terä
    - höylä|höylää
  abrasive_wheel:
    - hioma|hionta|hioo|hiotaan|kiillotus|teroituskone|smirgeli
    - laikka
    - hioma|katkaisu|timantti laikka
    - hioma nauha|kone
    - timantti terä
  fast_rotor: [vauhtipyörä|siipipyörä|juoksupyörä|roottori|sentrifugi|linko|linkous|turbiini|dekantteri|jälkipyörin]
  fan: [puhallin|tuuletin|potkuri]
  belt_drive:
    - hihna pyörä|käyttö|veto|välitys|suojus
    - kiila|hammas|latta|käyttö|moniura hihna
    - hihnan|hihnojen välityksellä
    - hihnavetoi
  chain_drive:
    - ketju pyörä|käyttö|veto|välitys|suojus
    - rulla|käyttö|veto ketju
    - ketjun|ketjujen välityksellä
    - ketjuvetoi
    - ketjulla
  open_gears: [hammas pyörä|tanko|kehä|ratas|rattai, avo hammastus|vaihde]
  in_running_rolls:
    - tela|telan*|telat*|telaa*|telojen|teloilla|teloja|telalla*|telalle*|telapari|telasto
    - valssi|valssaus|kalanteri|laminaattori|mankeli|kaulauskone|nippi*|juoksumatto
    - syöttö|veto|puristus|paino|taivutus|muovaus tela|rulla
    - rulla muovaus|pari
    - rullien väli
  conveyor_belt: [kuljetin|liukuhihna, hihna kuljetin|syötin, kuljetin|syöttö|poisto hihna, veto|taitto rumpu]
  roller_conveyor: [rulla|ketju|lamelli|lava|riippu kuljetin, rulla rata|pöytä, vetävä rulla]
  inclined_conveyor: [kalteva|nouseva|vino kuljetin|hihna, nousu|nosto kuljetin, elevaattori]
  screw_conveyor:
    - ruuvi kuljetin|syötin|puristin
    - syöttö|annostelu|purku|siirto|kuljetus|sekoitus ruuvi
    - kierukka|ekstruuderi|suulakepuristin|lihamylly|kaira
  winding:
    - kela|kelan*|kelalle*|kelalta*|kelat*|kelaa*|kelain
    - kelaus|kelata*|rullain|puola|puolaus|vinssi|vintturi|haspeli
    - köysi|kaapeli|vaijeri rumpu|kela
  mixing_tool:
    - sekoitin|sekoittaa|sekoitetaan|vatkain|vispilä|vaivaa
    - taikina koukku|kone
    - sekoitus terä*|lapa|varsi|akseli|ruuvi|elin
    - betoni mylly
  rotating_vessel:
    - pyörivä kulho|pata|rumpu|pöytä|säiliö|uuni
    - pyörö|kääntö|pyöritys|indeksointi pöytä
    - karuselli
    - rumpu seula|uuni
    - kulho|pata|rumpu|pöytä pyörii
  shredding_rotor:
    - silppuri|silppua|repijä|rouhin|murskain|murskaa|murskaus|hakkuri|haketin|hakettaa|granulaattori
    - vasara mylly
  hopper: [suppilo|siilo|bunkkeri, vastaanotto|kaato monttu|kuoppa|tasku]
  power_take_off:
    - voimanotto|voimanulosotto
    - traktori käyttöinen|vetoinen
    - traktorin nivelakseli|perään|nostolaite
    - kolmipiste
  closing_movement:
    - puskin|työnnin|luisti|kelkka|toimilaite|vastapaino|takavaste|karamoottori
    - sylinteri
    - hydrauli|paineilma|nosto|sähkö sylinteri
    - puristumis vaara|kohta
    - sulkeutuu|puristaa|työntää|kallistaa|kippaa
    - liikkuva|kallistuva pöytä|palkki|runko
  shearing_movement:
    - sakset|saksi*|giljotiini|vivusto|teleskooppi|sulkusyötin|lokerosyötin
    - suuntais|levy leikkuri
    - leikkautumis
  press_tool:
    - puristin
    - särmäys|särmää|särmätään|lävistys|lävistää|lävistin|meisto|meisti*|syväveto|taonta
    - puristin|taivutus työkalu
    - hydrauli|epäkesko|särmäys puristin
  closing_mould: [muotti, ruiskuvalu|painevalu|lämpömuovaus|vulkanoi|sulkuyksikkö, kuuma|lämpö|viilu puristin]
  compacting_ram:
    - paalain|paalaa|paalaus|halkoja|halkaisee|halkaisu|halkomakone|klapikone|briketöi
    - jäte|pahvi|paali|paalaus puristin
  moving_blade:
    - veitsi|veitse|veitsi*|leikkuri|giljotiini|viipaloi
    - terä|terän*|terää*|terät*|terien*|teriä*|terällä*|terillä*|terään*|terälle*
    - leikkuu terä*
    - vanne|kaari|pisto|puukko saha
    - sahan vanne
  piercing_tool: [neula|naulain|naulaa|nitoja|hakasnaulain|niittaa|niittaus|ompelu|ompelee]
  clamp:
    - kiinnitin|ruuvipenkki|pidätin
    - ruuvi puristin
    - kiinnitys leuka|leuat|sylinteri
    - kiinnittää|lukitsee ... kappale
  gripper: [tarttuja|tarttuu|kahmari|koura|manipulaattori]
  moving_workpiece:
    - ulostyönnin|ulosheitin|tankomateriaali
    - pitkä|pitki* tanko|putki|profiili|lauta
    - työkappale|levy|profiili|putki kääntyy|heilahtaa|liikkuu
  automatic_motion:
    - cnc
    - lavaaja|lavauskone|siirtovaunu|hyllystöhissi|portaalirobotti|lineaariyksikkö
    - servo|lineaari akseli
    - 0 akselinen
    - työkalun|paletin vaihtaja
  robot_arm: [robotti|kobotti|cobot|scara*, yhteistyö robotti]
  collaborative:
    - kobotti|cobot|aidaton
    - yhteistyö robotti
    - ilman aitaa|aitoja|turvaaitaa|aitausta
    - ilman turva aitaa|aitoja
    - yhteinen työtila|työalue
    - voimarajoit
  powered_door:
    - portti
    - nosto|rulla|automaatti|pyörö|pika|autotallin|taitto ovi*
    - automaattinen|konekäyttöinen ovi*
    - ajoneuvo|sulku|pysäköinti puomi
    - ovi koneisto|lehti
  scissor_mechanism:
    - saksi nostin|lava|nosto*|mekanismi|pöytä
    - nosto pöytä
    - kippi lava
    - kuormaus silta
    - takalaita|perälauta|auto|ajoneuvo nostin
    - astian kaadin
  slewing:
    - kääntö puomi|kehä|nosturi
    - ylävaunu|kaivinkone|kaivukone|torninosturi|taavetti
    - puomi kääntyy
    - puomia käännetään
  sharp_edges:
    - terävä
    - purse*|purseet|purseita|jäyste
    - ohutlevy|pelti*|romu*
    - teräs|metalli|alumiini levy|nauha|vanne
    - lasi|lasia*|lasin*|lasilevy|lasipullo
  protruding_parts: [ulkoneva|uloke|ulokke, työntyy ulos|esiin, matala kulkukorkeus]
  ejected_parts:
    - lastu*|lastut|lastuja|lastujen
    - sirpale|sinkoutu|sinkoaa|takaisku|takapotku|kipinä
    - lastu kuljetin
    - veto|murto koe|kokee*
  sliding_surfaces: [kaavin|kaapim|kaapii|kitka*|hankaa, liuku pinta|laakeri|johde|pala|kisko]
  wear_parts: [kuluva|kuluminen|vuoraus, kulutus osa*|levy|pala|pinta, jarru pala|kenkä|hihna]
