format: 1
topic: machines
title: Finnish words for energies and substances
language: fi

synonyms:
  electric_drive:
    - moottori|servo*
    - sähkö|vaihde|servo|askel|oikosulku|rumpu moottori
    - sähkö käyttö|käyttöinen|toiminen|sylinteri
    - sähköinen
  electrical_cabinet:
    - sähkö|ohjaus|kytkentä|jako keskus|kaappi|kotelo|rasia
    - muuntaja|kontaktori|kojeisto|virtakisko|sähköistys
    - 0 kv
  trailing_cable: [pistotulppa|pistoke|pistokke|pistorasia, liitäntä|jatko|virta|verkko|syöttö johto|kaapeli]
  mains_supply: [verkko virta|jännite|käyttöinen, sähkö verkko, yksi|kolmi vaihe, voimavirta]
  piped_supply: [vesi|höyry|kaasu liitäntä|syöttö, vesijohto, kaasu|höyry lämmitteinen, lämmitetään höyryllä|kaasulla]
  floor_cables: [kaapeli|letku|kisko|johto ... lattialla|maassa, lattia kisko|kaapeli]
  stored_charge: [kondensaattori|invertteri|välipiiri, taajuus|taajuuden muuttaja|muunnin, servo vahvistin|ohjain]
  battery: [akku*|akun|akut|akulla|akuilla|akusto, ajo|lyijy akku, lataus asema]
  lithium_battery: [litium|lifepo, li ion*, litium|ioni|litiumioni akku]
  static_charge: [sähköstaatti, staattinen sähkö|varaus, muovi|kiriste|kutiste kalvo, jauhe maalaus]
  hydraulic:
    - hydrauli|hydrauliikka|hydraulinen|hydrostaatti
    - hydrauli sylinteri|puristin|moottori|pumppu|koneikko|vasara
    - koneikko
  pneumatic: [pneumatiikka|pneumaattinen|paineilma, paineilma sylinteri|moottori|puristin]
  combustion_engine: [diesel|bensiini|bensa*, poltto|diesel|bensiini|kaasu moottori, kaksi|neli tahti]
  hand_started: [veto|naru|käsi käynnistin|käynnistys|käynnisteinen, käynnistys naru|kampi]
  vacuum: [tyhjiö|alipaine|vakuumi kammio|säiliö|pumppu|kuivain|uuni|pakkaus, tyhjiössä|tyhjiöön]
  vacuum_grip: [imu kuppi|tarttuja|pöytä, alipaine|tyhjiö tarttuja|nostin|pöytä|kiinnitys]
  stored_energy: [jousi|jouse|vastapaino|esijännitetty|kiristyspaino, paine akku]
  elastic_material:
    - takaisinjousto|vanteutus|sidontalanka
    - jännitetty|kiristetty vanne|lanka|nauha|vaijeri
    - teräs|nauha|lanka kela
  gravity_axis:
    - pysty akseli|luisti|kelkka|liike
    - z akseli
    - puomi|masto
    - nosto varsi
    - nostetaan ja lasketaan
    - nousee ja laskee
  hot_surface:
    - lämmitin|lämmitetty|lämmitetään|kuumennin|kuumenee|kuumennet|kattila|pakoputki|lämmönvaihdin|lämmönsiirrin
    - lämmitys|sähkö vastus
    - kuuma* pinta|levy|ilma*|osa*|putki
    - lämmitetään höyryllä|kaasulla
  hot_material:
    - sula|sulaa|sulan|sulatta*|sulatus|sulatet*|valimo|kuona|bitumi|asfaltti|hehkuva|kuumaliima|juotos|taonta
    - kuuma* materiaali|metalli|tuote|aihio|kappale|vaha
  radiant_heat: [sulatus|hehkutus|karkaisu|poltto|meesa uuni, hehkuva|lämpösäteily|ahjo, infrapuna lämmitin|kuivain]
  oven:
    - uuni*|*uuni|*uunin|*uunissa|*uuniin|*uunia|*uunista
    - kuivain|kuivuri|paahdin|savustamo|lämpökäsittely|paistaa
    - kutiste|kuivaus tunneli|kammio|rumpu
    - sulatus|hehkutus|karkaisu|poltto|meesa|rumpu|tyhjiö uuni
  steam_or_hot_liquid:
    - höyry|kiehuva|keitin|keittää|pastöroi|autoklaavi|ryöppäys|astianpesukone
    - kuuma* vesi*|öljy*|neste
    - kuuma vesi|öljy
    - höyry kattila|lämmitteinen|liitäntä
    - lämmitetään höyryllä
  heated_tool:
    - saumain|kuumasaumaus|kuumalanka|juotin|kuumaliimapistooli
    - saumaus leuka|leuat|leuoi|palkki|pää*
    - ultraääni|muovi|kalvo hitsaus
    - kuumennettu terä*|leuka|työkalu|suutin
  cold_surface:
    - kryogeeni|pakastin|pakastaa|pakastettu|jäädyttää|kuivajää|hiilihappojää
    - neste|nestemäinen typpi|type*
    - kylmä pinta|levy
  flame: [poltin|liekki|tulipesä, kaasu|öljy|pelletti lämmitteinen|poltin, poltto leikkaus]
  welding:
    - hitsaus|hitsaa|hitsataan|valokaari|kovajuotto
    - mig|mag|tig
    - plasma|poltto leikkaus|leikkuri|leikkaa
    - piste|vastus hitsaus
  impact_process:
    - vasara|lävistys|lävistää|niittaus|taonta|takoo|murskain|juntta*|paalutus
    - vasara mylly
    - hydrauli|isku vasara
  vibrating: [täry*|tärytin|tärisee|tärinä|ravistin|seula|epäkeskopaino|oskilloi]
  high_pressure_jet:
    - paine|korkeapaine pesuri|pesu*
    - vesi suihku|leikkaus|leikkuri
    - korkeapaine suihku|suutin|vesi
    - hiekka|rae|kuula|kuivajää puhallus
    - sinko puhdistus
    - airless
  laser: [laser, laser leikkaus|leikkuri|hitsaus|merkkaus|kaiverrus]
  intense_light: [ultravioletti|ksenon|stroboskooppi|salamavalo, uv|uvc, infrapuna lämmitin|lamppu]
  ionizing_source: [röntgen|radioaktiivi|radiometri|isotooppi|gammasätei|säteilylähde|elektronisuihku]
  strong_magnetic_field:
    - magneetti|demagnetoi|elektrolyysi
    - nosto magneetti
    - induktio kuumennus|kuumennin|uuni|karkaisu|kela
    - piste|vastus hitsaus
  radio_frequency: [mikroaalto|radiotaajuus|radiotaajui|suurtaajuus|dielektri]
  dust: [pöly*|*pöly|*pölyä|*pölyn, jauhe|jauho|pigmentti|talkki|nukka, jauhe maalaus, maito jauhe]
  wood_dust:
    - puu pöly|puru
    - sahan puru|jauho
    - puun työstö
    - vaneri|lastulevy|massiivipuu|sahatavara|mdf
    - sahaa|sahataan|hioo|hiotaan|höylää|höylätään|jyrsii ... puuta|lauta|lankku|puutavara
  mineral_dust:
    - kvartsi|betoni|sementti|laasti|graniitti|marmori|sepeli|murske|hiekka|malmi|kiviaines|kalkki|tiili*
    - kivi|kiven*|kiveä|kiviä|sora|soraa*|soraa*|soran*
    - kivi saha|pöly
    - hiekka puhallus
  combustible_dust:
    - palava|räjähtävä|syttyvä pöly*|jauhe
    - pöly räjähdys
    - jauho|sokeri|vilja|hiili|alumiini|turve pöly|siilo
    - maito jauhe
    - jauhe maalaus
  fibres: [asbesti, lasi|hiili|mineraali|tekstiili kuitu, kivi|lasi|mineraali villa]
  fumes: [huuru|savu*|käry*|otsoni|styreeni|juottami|juotetaan, hitsaus savu|huuru|käry]
  oil_mist: [öljy|neste|lastuamisneste sumu, minimivoitelu]
  cutting_fluid: [lastuamis|leikkuu|työstö|hionta neste|öljy, emulsio]
  spraying:
    - ruiskuttaa|ruiskutetaan|sumutin|sumuttaa|sumutus|suihkuttaa
    - maali|kasvinsuojelu ruisku
    - ruisku maalaus
    - maalaus kaappi|pistooli
  harmful_liquid:
    - happo|lipeä|emäs*|emäksi|syövyttävä|liuotin|kemikaali|valkaisuaine|hartsi|isosyanaatti|elektrolyytti|peittaus
    - myrkyllinen neste
  harmful_gas:
    - ammoniakki|kloori|argon|typpi|biokaasu|otsoni|rikkivety|tukehtu
    - häkä*
    - suoja|savu|inertti kaasu
    - hiili monoksidi|dioksidi
    - myrkyllinen kaasu
    - neste|nestemäinen typpi|type*
  flammable_fluid:
    - syttyvä|liuotin|propaani|butaani|metaani|biokaasu|asetyleeni|etanoli|alkoholi|asetoni|bensiini|ohenne|tinneri
    - vety*|vedyn|lakka|lakkaa
    - maa|neste kaasu
    - polttoaine säiliö
    - palava neste|kaasu
    - kaasu poltin|lämmitteinen
  combustible_material:
    - palava|pahvi|kartonki|olki*|oljen|heinä|biomassa
    - tekstiili|vaahtomuovi|nukka|turve|turpee|pelletti|keräyspaperi
    - hake|haketta|hakkeen|hakkeelle
    - puu hake
    - sahan puru
    - paisto öljy|rasva
  mixed_material: [seka jäte, roska|kierrätysmateriaali|liinavaat|pyyhke|työvaat, lajittelematon jäte]
  self_heating:
    - itsesytty|itsekuumene
    - kuivaa|kuivataan|silittää ... pyykki|tekstiili|heinä|vilja
    - pyykin|viljan kuivaus|kuivuri
  explosive_material: [räjähde|räjähdysaine|pyrotekni|ammus|ilotulit|ruuti*|turvatyyny, orgaaninen peroksidi]
  oxidizer: [happi*|hapen|happea*|hapella|hapetin|hapettava|peroksidi|ilokaasu]
  biological_agents:
    - jätevesi|liete|liette|lanta*|komposti|bakteeri|legionella|mikrobi|teurasjäte|jäähdytystorni
    - veri|veren*
    - bio|ruoka|sairaala jäte
    - jäte astia
    - jätevesi|liete kaivo|allas|säiliö
  spillage: [vuoto|vuotaa|läikky|tippuu|valuu*|liukas|liukka|ylivuoto, märkä|öljyinen lattia]
  food_contact:
    - elintarvike|leipomo|taikina|leipä|leivä*|pizza|makkara|siipikarja|meijeri|maito|juusto|vihannes|vihanneks
    - hedelmä|peruna|salaatti|suklaa|makeis|kahvi|juoma|panimo|keittiö|kosmetiikka|lääke|lääkke|jäätelö
    - liha*|kala|kalan*|kalaa*|kaloja*|ruoka*|ruoan|ruuan|mehu*|olut|oluen
    - taikina kone|koukku
    - liha mylly
    - maito jauhe
  cleaning_agents: [pesu|puhdistus|desinfiointi aine|kemikaali, desinfioi|rasvanpoisto|vaahtopesu, cip]
  pesticides: [torjunta aine, kasvinsuojelu|herbisidi|rikkakasvimyrkky, kasvinsuojelu ruisku]
  refrigerant: [kylmä aine|kone|koneikko|kompressori, lämpö pumppu, vedenjäähdytin|jäähdytyskone]
