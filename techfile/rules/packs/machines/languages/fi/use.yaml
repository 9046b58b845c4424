format: 1
topic: machines
title: Finnish words for tasks, people and surroundings
language: fi

synonyms:
  manual_feeding:
    - syötetään|asetetaan|ladataan|poistetaan|työnnetään|syöttää|asettaa|poistaa|panostetaan ... käsin|manuaalisesti
    - käsin syöt*|asetet*|ladat*|panost*
    - käsi syöttö|syöttöinen
    - käyttäjä|työntekijä|operaattori syöttää|asettaa|poistaa|laittaa
    - työntö kapula
  tool_change:
    - työkalun|terän|terien|muotin|telan|laikan|työkalujen vaihto|vaihtami
    - työkalu|terä*|muotti|laikka ... vaihdetaan
    - vaihdettava terä*|työkalu
    - asetuksen vaihto
  jam_clearing: [tukos|tukkeutu|tukkeuma|jumiutu|juuttu|ruuhka|holvaantu, jumi|jumit|jumin]
  setting_under_power:
    - asetus|ryömintä|nykäys|opetus ajo*|tila*|käyttö
    - opetetaan|pujotus|pujotetaan
    - säädetään ... käydessä|pyöriessä
  cleaning_inside: [puhdistetaan|puhdistus|puhdistami|puhdistaa|pestään|huuhdellaan]
  blade_cleaning: [terä* ... puhdistetaan|pestään|pyyhitään|teroitetaan, terän|terien puhdistus|teroitus]
  manual_lifting:
    - säkki
    - nostetaan|kannetaan|pinotaan|kaadetaan|nostaa|kantaa ... käsin
    - käsin nost*|kann*
    - käyttäjä|työntekijä nostaa|kantaa
  manual_force:
    - kampi*|käsikampi|veivi
    - käsi pyörä|vipu|pumppu|käyttöinen|voima|vinssi
    - työnnetään|vedetään|kierretään|kiristetään|käännetään|pyöritetään|siirretään ... käsin
  repetitive_work: [toisto työ|liike, toistuva liike|työ*, yksitoikkoi|urakkatyö|vaihetyö, muutaman sekunnin välein]
  awkward_posture:
    - polvillaan|kumarassa|kumartu|kyykyssä|ryömi|ahdas|ahtaa*|ahtai*
    - hankala asento|työasento
    - pään yläpuolella
  monitoring: [valvomo|hälytykset|hälytyksiä, valvoo|seuraa ... näyttö|prosessi]
  fine_visual_work: [mikroskooppi|suurennuslasi|tarkkuustyö, silmämääräinen|visuaalinen tarkastus]
  confined_space:
    - miesluukku|säiliötyö
    - suljettu|ahdas|ahtaa* tila*
    - huolto|rasva kuilu|monttu
    - mennään|menee|kiipeää ... säiliöön|siiloon|kaivoon
  site_assembly:
    - kootaan|asennetaan|pystytetään|puretaan ... paikalla|työmaalla|kohteessa
    - paikan päällä
    - pystytys|rakennussarja
  serviced_by_user: [käyttäjä|omistaja|asiakas huoltaa|korjaa, käyttäjän huolto|huollettav, tee se itse]
  varied_work: [yleiskäyttöi|monikäyttöi|alihankinta, erilai*|vaihtelev* materiaali|kappale|työkappale|lisälaite]
  left_unattended: [asiaton|luvaton, ilman valvontaa, jätetään ... vartioimatta|valvomatta]
  carried_about: [kannettava|reppu, kanto kahva|hihna|valjaat, olka hihna]
  second_person:
    - apumies|apumiehe|avustaja|merkinantaja|apulainen
    - kaksi|kahden|usea*|0 käyttäjä|henkilö|työntekijä|asentaja
    - toinen henkilö|käyttäjä|työntekijä
  lone_work: [yksin*|yksintyöskentely|syrjäinen, yhden käyttäjän|henkilön|miehen]
  outdoors:
    - ulko käyttö|tila|alue|ilma
    - ulkona
    - työmaa|louhos|puutarha|satama|pysäköintialue|taivasalla
    - piha*|metsä*|pellolla|pelloilla|sateessa|sateelle|säälle
  wet_environment:
    - kostea|kosteus|roiskeet|roiskevesi|teurastamo|pesula|uppopumppu|upotettu|autopesu
    - märkä tila*|ympäristö|olosuhte
    - pestään ... vedellä|painepesurilla|letkulla
  dusty_environment: [pölyinen|sumuinen|sumussa|louhos|sahalaitos|valimo|sementtitehda|sementtitehta]
  corrosive_environment:
    - offshore|rannikko|merivesi|meriilmasto|suolainen|suolavesi|suolasumu|uimahalli|laivassa|aluksella
    - meri ilmasto
    - syövyttävä ympäristö|ilma*
  hot_environment:
    - trooppinen*|aavikko|valimo|terästehda|terästehta|kattilahuone
    - kuuma* ympäristö|ilmasto|tila*|halli|olosuhte
  cold_environment:
    - pakkanen|pakkas|talvi|arktinen
    - lumi*|lumen*|lunta|lumessa
    - kylmä|pakaste varasto|huone|tila*|ympäristö
    - kylmiö|pakastamo
  explosive_atmosphere: [atex, jalostamo|räjähdysvaaralli|huoltoasema, räjähdyskelpoinen ilmaseos, ex tila*|alue]
  electromagnetic_disturbance: [emc, sähköasema, sähkömagneettinen häiriö, hitsauskoneiden|lähettimen|tutkan lähellä]
  poor_lighting: [pimeä|hämärä|valaisematon|yöllä|öisin, huono|heikko valo*|valaistus]
  site_lighting: [päivänvalo, yleis|halli|hallin valaistus]
  open_pit: [uppopumppu|pumppaamo, jätevesi|liete|pumppu kaivo|allas, avoin|avo kaivo|allas|säiliö|kuoppa|kanava]
  bystanders: [sivullinen|ohikulkija|katsoja, muut|muita työntekij|ihmis]
  overhead_lines: [ilma|voima|ajo johto, sähkö|voima linja, ajolanka|ajolanga]
  public_access:
    - yleisö|julkinen|jalankulkija|asukas|asukka|vierailija|kauppakeskus|myymälä
    - sairaala|hotelli|leikkipaikka|jalkakäytävä|kerrostalo|taloyhtiö|pysäköintihalli|pysäköintialue
    - koulun|koulussa|kouluissa|kadulla
  children:
    - lapsi*|lapse*|lasten*|lapsia|oppilas|päiväkoti
    - leikkipaikka|kotitalous|kotitalouks|kotikäyttö|omakotitalo|kotipiha
    - kotona|koulun|koulussa|kouluissa
  untrained_users:
    - kouluttamaton|kuluttaja|maallikko|harrastaja|vuokraamo
    - vuokrakone|vuokrataan|itsepalvelu|opiskelija|kotikäyttäjä
    - ilman koulutusta|opastusta|perehdytystä
    - ei vaadi koulutusta
  road_traffic:
    - liikenne|maantie|tietyö|tienvarsi|lastauslaituri|trukkeja|trukkien
    - moottori tie
    - tiellä*|teillä*|kadulla
    - yleisellä|yleisillä tiellä|teillä
  sloping_ground: [rinne*|rinteessä*|rinteissä*|penger|maasto|ojan*, epätasainen|pehmeä|kalteva maa*|alusta]
  underground: [kaivos|maanalainen|tunnelityö|louhinta, maan alla]
