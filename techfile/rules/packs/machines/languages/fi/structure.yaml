format: 1
topic: machines
title: Finnish words for lifting, travelling, guarding, controls and parts under pressure
language: fi

synonyms:
  falling_material:
    - putoava|pinoaa|pinotaan|pinoaja|kuormalavahylly
    - riippu kuljetin
    - riippuva taakka|kuorma
    - kulkutien|työpisteen|ihmisten yläpuolella
  lifting_gear:
    - nosturi|nostin|talja|vinssi|vintturi|tunkki
    - nosto laite|puomi|palkki|koukku|pöytä|kyky|kapasiteetti|apuväline|orsi|magneetti
    - tavara|rakennus|hyllystö hissi
    - nostaa|nostetaan|nostamaan ... kuorma|taakka|lava*|ajoneuvo|tavara|kontti|säiliö
    - kuorman|taakan|taakkojen|kuormien nosto
    - wll
  ropes_or_chains:
    - köysi|vaijeri|raksi*|nostoraksi|sakkeli
    - nosto|kuorma ketju|liina|vyö*|hihna
    - ketju talja|nostin
    - köysi|vaijeri rumpu|nostin
  lifts_persons:
    - henkilö nostin|nosto|kori|hissi
    - nosto kori
    - porras|pyörätuoli hissi
    - potilas nostin
    - nostaa|nostetaan ... henkilö|ihmis|työntekij|potila
  fixed_landings: [pysähdys|lastaus taso, tavara|rakennus|ruoka hissi, kerrosten|tasojen väli, kerroksesta toiseen]
  rail_guided:
    - nosturi rata
    - kiskoilla|kiskoja|kiskoa|kiskolla
    - kisko ohjattu|vaunu
    - ajo kisko
    - siirto vaunu
    - hyllystö hissi
  rope_guided: [köysi rata, kaapeli nosturi, veto köysi]
  roof_support: [katto tuki|tuet|tuen*, kaivos tuki|tuet]
  pinned_joint: [tappi liitos, lukitus|liitos|nivel tappi, sokka|sokkatappi|jousisokka]
  tall_or_top_heavy:
    - masto|torni|kaatua|kaatumi|kolmijalka|yläpainoi
    - vapaasti seisova
    - korkea painopiste
    - kääntyvä pyörä
  free_standing: [pöytä malli|kone, pöydän|työpöydän|tiskin päällä|päälle]
  moved_into_place:
    - siirrettävä|siirreltävä|trukkitasku
    - nosto silmukka|korva|piste|lenkki
    - siirretään ... trukilla|nosturilla
  mobile:
    - itsekulkeva|ajettava|liikuteltava|dumpperi|alavaunu|veturi
    - tela|pyörä alusta
    - ajo moottori|koneisto|voimansiirto|nopeus
    - kulkee|liikkuu pyörillä|kiskoilla|teloilla
  ride_on: [ohjaamo|ohjauspyörä|turvakaari|rops, päältä ajettava, kuljettajan istuin|paikka]
  carries_workers: [istutuskone, poiminta|lajittelu|istutus taso|lava, työntekijät|poimijat ... kyydissä]
  driverless:
    - kuljettajaton|vihivaunu|vihitrukki|automaattitrukki|autonomi|miehittämätön|itseohjautuva
    - agv|amr
    - ilman kuljettajaa
    - mobiili robotti
    - robotti ruohonleikkuri|imuri
  pedestrian_controlled: [käyden|kävellen ohjattava, perässä käveltävä, ohjaus aisa, työnnettävä]
  towed: [hinattava|hinataan|perävaunu|peräkärry, veto aisa|koukku|silmukka, vedetään ... traktorilla|autolla]
  outriggers: [tuki jalka, taitto jalka]
  forks:
    - haarukka|trukkipiikki|kurottaja
    - kauha|kauhan|kauhalla|kauhassa
    - pyörä|etu kuormaaja|kuormain
    - lavansiirto|pinoamis vaunu|trukki
  digging:
    - kaivaa|kaivu*|kaivinkone|kaivetaan|kaivanto|paalutus|purkutyö|kyntö|kantojyrsin|timanttiporaus|porausvaunu
    - maa kaira|kaapeli
  raised_workplace:
    - tikkaat|tikkai|tikas|kulkusilta|parvi|rakennusteline
    - katto|katolla|katolle|katon
    - hoito|huolto|työ|työskentely taso
    - korkealla
  walkway: [kulku silta|taso, porras|askelma*|astinlauta, ritilä taso]
  walk_in_zone:
    - aidattu|aitaus|aidoitu
    - aita|aidan*|aidalla*|aidat*
    - turva|suoja|verkko aita
    - robotti solu
    - maalaus kaappi|kammio
  fixed_guard: [suojus|koteloitu, suoja verkko|levy|pelti|kotelo, hihna|ketju|kytkin suojus, kiinteä suojus|suoja]
  movable_guard:
    - toimintaankytke|turvakytkin|turvarajakytkin|ovikytkin|turvalukko
    - kytketty toimintaan
    - toimintaan kytketty
    - avattava|saranoitu|lukittuva suojus|kansi|kupu|luukku
    - turva|suoja|huolto ovi*|portti|luukku
  light_curtain: [valo verho]
  presence_sensing:
    - valo kenno|puomi
    - laser|turva|alue skanneri
    - tunto|turva matto|reuna|puskuri
    - lidar|läsnäolotunnist
  two_hand_control: [kaksinkäsin|kaksikäsi, kahden käden, molemmilla|kahdella käsillä|kädellä]
  hand_held_drive:
    - käsikone|käsityökone|sähkötyökalu|piikkausvasara
    - kädessä|käsin pidettävä|kannateltava
    - moottori|raivaus saha
    - kulma hiomakone
  foot_pedal: [poljin, jalka kytkin|poljin|ohjaus|käyttöinen]
  control_panel:
    - hmi
    - joystick|näppäimistö|painike|painonappi
    - ohjaus paneeli|pulpetti|sauva|taulu|vipu
    - käyttö paneeli|liittymä
    - kosketus näyttö
    - riippu|käsi ohjain
  programmable_control:
    - plc|cnc
    - logiikka|ohjelmisto|ohjelmoi|ohjelma
    - mikro ohjain
    - tietokone|resepti|ohjauskortti|mikroprosessori
    - elektroninen ohjaus
  networked:
    - ethernet|internet|pilvipalvelu|profinet|modbus|bluetooth|telemetria
    - wlan|wifi|iot|scada|vpn|gsm
    - opc ua
    - tieto|lähi|tehdas verkko
    - verkko yhteys
    - langaton verkko|yhteys
    - etä yhteys|huolto|valvonta|päivitys|tuki
    - mobiili|puhelin sovellus
  remote_control: [langaton, radio|kauko|etä ohjaus|ohjain|ohjattu|ohjattava|säädin]
  learning_control: [tekoäly|koneoppimi|syväoppimi|neuroverkko|itseoppiva|oppii*]
  automatic_start:
    - käynnistyy|avautuu|sulkeutuu|toimii automaattisesti|itsestään
    - automaatti käynnistys|ajo*|tila*
    - automaattinen käynnistys|uudelleenkäynnistys
    - ajastin|termostaatti|etäkäynnistys
    - pinta|uimuri|paine kytkin
    - induktio silmukka
  linked_machines:
    - tuotanto|pakkaus|kokoonpano|pullotus|prosessi|valmistus|kone linja
    - osa* linjaa
    - edeltävä|seuraava kone*
  combined_machine: [yhdistelmä kone, monitoimi, oiko tasohöylä]
  long_or_hidden_zone: [katve, näkymättömissä, ei näy ohjauspaika*, useassa|useaan kerroksessa|kerrokseen|huoneessa]
  seals: [tiiviste|tiivistepesä|poksi, o rengas]
  bolted_pressure_joint: [laippa|miesluukku, pultattu kansi]
  quick_closure: [autoklaavi|sterilointilaite|sterilisaattori, pika suljin|sulku*|lukitus, bajonetti]
  safety_valve: [varo|ylipaine|paineenrajoitus venttiili, murto levy|kalvo]
  hoses: [letku]
  detachable_under_pressure: [irrotetaan|poistetaan ... paineenalai|paineellis, paineenalaisena|paineellisena irrot*]
  attached_to_live_system:
    - paineenalainen|paineellinen putki|linja|poraus|haaroitus
    - hot tap*
    - käytössä oleva* putki|linja
  cuts_pressure_wall:
    - paineenalainen|paineellinen poraus|haaroitus
    - hot tap*
    - poraa|porataan ... paineenalai|paineellis
  pressure_loaded_shaft: [painekuormitettu akseli|kara*, paine työntää ... akseli|kara*, akseli ... tiivisteen läpi]
  screw_feed: [syöttö mutteri|kierre, kierre syöttö]
  filled_under_pressure:
    - täyttö liitin|liitäntä
    - kaasupullojen|pullojen|sammuttimien täyttö
    - täytetään|tyhjennetään paineella|paineellisena
  pressure_cycles: [sykkivä|sykkii|pulsaatio, paine vaihtelu|sykli|jakso|isku, paineen vaihtelu]
  abrasive_fluid: [kuluttava neste|aine*|liete, kiintoainepitoi, pneumaattinen siirto|kuljetus]
  material_line:
    - ruiskubetoni
    - betoni|laasti|tasoite|liete|massa pumppu
    - pumppaa ... betoni|laasti|lietet
    - pneumaattinen siirto|kuljetus|kuljetin
  pump: [pumppu|pumppaa|pumpataan|pumppaus]
  compressor: [kompressori, puristaa ilmaa|kaasua]
  air_outlet: [puhallus|paineilma pistooli, renkaan|renkaiden täyttö]
  inflates: [renkaan|renkaiden täyttö, täyttää ... renkaa|renkai, rengas ... täytetään]
  vehicle_docking: [kuormaus|lastaus silta|ramppi]
  cuts_vegetation: [ruoho|nurmi|pensas|pensai|vesakko|rikkaruoho|piennar|pientare, raivaus saha]
  can_be_ridden: [kyydissä|kyytiin]
