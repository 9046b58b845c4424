format: 1
topic: machines
title: How Finnish text is read
language: fi

grammar:
  signs:
    - ei|eikä|ole|ovat|oli|joka|jota|jonka|jossa|jolla|jotka|että|sekä|myös|tai|kun|sen|sitä|siinä|ilman|kanssa|avulla
    - ja|varten|mukaan|käsin|kaksi|voi|ä|ö
    - "*ssä|*llä|*stä|*ään|*taan|*ainen|*oinen|*llinen|*ksen|*essa|*ossa|*assa|*eella|*olla"
    - "*kone|*laite|*kuljet*|*mella|*puristin|*yksikkö|*nosturi"
    - koneen*|koneess*|hydrauliik*|hydraulinen|sähkö*|käyt*
  # The longest end that fits is taken. These are the weak grades, and the stems of other cases and of the plural.
  stems:
    kka: [ka, kko, koi]
    kkä: [kä, kkö, köi]
    kki: [ki, kke, kei]
    kko: [ko]
    kkö: [kö]
    kku: [ku]
    ppa: [pa, ppo, poi]
    ppi: [pi, ppe, pei]
    ppo: [po]
    ppu: [pu]
    tta: [ta, tto, toi]
    tti: [ti, tte, tei]
    tto: [to]
    ttö: [tö]
    ttu: [tu]
    tty: [ty]
    nki: [ngi, nke]
    nko: [ngo]
    nka: [nga, nko]
    nta: [nna]
    ntä: [nnä]
    nti: [nni]
    nto: [nno]
    ntö: [nnö]
    mpu: [mmu]
    mpi: [mme, mpe]
    lta: [lla, lto]
    lti: [lli]
    rto: [rro]
    hto: [hdo]
    htö: [hdö]
    ytä: [ydä, ydi, yti]
    ata: [ada, ato]
    ita: [ida, ito]
    ito: [ido]
    eto: [edo]
    uto: [udo]
    oto: [odo]
    itu: [idu]
    lku: [lu]
    lkku: [lku]
    lka: [la, lko, loi]
    uku: [u]
    ppy: [py]
    aite: [aitte]
    uote: [uotte]
    ike: [ikke]
    hde: [hte]
    nne: [nte]
    rre: [rte]
    äte: [ätte]
    ytin: [yttim]
    etin: [ettim]
    itin: [ittim]
    otin: [ottim]
    utin: [uttim]
    atin: [attim]
    ltin: [lttim]
    llin: [ltim]
    ljin: [lkim]
    nnin: [ntim]
    hdin: [htim]
    in: [im]
    nen: [s]
    ton: [ttom]
    tön: [ttöm]
    us: [uks]
    ys: [yks]
    os: [oks]
    ös: [öks]
    las: [laa, lai]
    ngas: [nkaa, nkai]
    rras: [rtaa, rtai]
    ysi: [yde, ytt, yte, ys]
    esi: [ede, ett, ete]
    rsi: [rre, rte, rtt]
    nsi: [nne, nte, ntt]
    a: [oi, oj, ia, ie, iss, ill]
    ä: [iä, ie, iss, ill]
    i: [e]
  compounds_from: 5
  # Finnish has no articles to end a negation, so it reaches only the next word, and that must be in the partitive.
  negations:
    - ei|eikä|ilman|eivät
    - ei|eikä|eivät ole|sisällä|käytä|käytetä|tarvita|tarvitse|vaadi|sovellu|synny|tuota|kuulu|käsitellä|käsittele
    - ei|eikä saa|voi käyttää
    - ei|eikä ole tarkoitettu|suunniteltu|hyväksytty
    - ei|eikä ole tarkoitettu|suunniteltu|hyväksytty käytettäväksi
    - ei|eikä ole|tarvita|tarvitse|käytetä lainkaan|ollenkaan|mitään|erillistä|omaa|myöskään
    - ilman erillistä|omaa|mitään|ulkoista
    - ei pääsyä
  negations_after:
    - ": ei"
    - ei ole|käytetä|tarvita|synny|sallita
    - ei ole lainkaan|ollenkaan|asennettu|käytössä
    - ei ole pääsyä
    - sijaan|sijasta|asemesta
  denied_forms:
    - "*aa|*ää|*ta|*tä|*ia|*iä|*ja|*jä|*ua|*yä|*oa|*öä|*ea|*eä"
    - "*nen|*sti|*käyttöön|*tiloihin|*tiloissa|*ille|*yleisöllä|lapsilla|ulkona|käsin"
  negating_starts: [epä]
  negating_ends: [ton|tön|ttom*|ttöm*|vapaa*]
  most_words_denied: 0
  alternatives: [tai|eikä]
  ends_of_negation: [ja|mutta|vaan|vain|joka|jota|jossa|kun|jos|koska|sekä|on|ovat]
  ends_of_subject:
    - ja|sekä|joka|jota|jossa|jolla|jonka|johon|ilman|varten|kanssa|kuuluu|kuuluvat|sisältää|käyttää
    - "*ssa|*ssä"
  components: [runko|teline|suojus|koukku|puomi|ohjain|tarttuja|työkalu|kiinnitin|kotelo|laakeri|akseli|venttiili]
  false_friends:
    - hitsattu|hitsatu|niitattu|maalattu|hiottu|koneistettu|hitsausliitos|hitsausliitoks|hitsaussauma
    - energiansiirto|toimitus|kylmä|tuotanto|turva ketju
    - laser osoitin
    - neula|rulla|kuula laakeri
    - lapsi lukko
    - savu ilmaisin|hälytin
    - happi anturi
    - näkö|turva|suoja|pleksi lasi
    - betoni|kivi lattia|perustus|laatta|seinä|anturat
    - pöly tiivis|suoja
    - roiske tiivis|suoja|vesi
    - haponkestävä|haponkestäv
    - teräs*|teräks*
    - ilman virtaus|lämpötila|kosteus|suodatin|jäähdytin|avulla|vaihto
    - kuuman|kylmän|lämpimän|puhtaan|puristetun ilman
    - akusti|akuutti
    - aitoa|aidosti
    - porrastettu|porrastus
    - portaaton|portaattom|portaali|portaittain
    - raportti
    - yksinkertai|yksinomai|yksinomaan
    - suunnittelu|laskenta|tuotanto|huolto ohjelma|ohjelmisto
    - sahalaita|jalkaterä
    - harjoit|heinäkuu|lihas|lakais|katoa|katoami|kitkakerroin|kitkakertoim|painosorv|höyrynpaine
    - moottori tie|öljy
    - puristus lujuus|jännitys|voima
  # Each would else be given the parts and the type C standard of the kind whose name it holds.
  other_kinds:
    - lämpö|polttoaine|käsi|infuusio|pyörän pumppu
    - suodatin|suoto|viini|mehu|öljy|ruuvi|pelletti|tabletti|juusto|kuuma|lämpö|viilu|briketti puristin
    - paperi|asiakirja silppuri
    - käsi|akku|isku|kallio|timantti porakone
    - käsi|akku|upotus pyörösaha|sirkkeli|höylä|vannesaha|hiomakone
    - lattia|epäkesko|kulma hiomakone
    - katto|pöytä|lehti puhallin|tuuletin
    - robotti ruohonleikkuri
    - mikroaalto|pizza|yhdistelmä|kiertoilma uuni
    - potilas nostin|nosturi
    - astian pesukone
    - pyykki linko
