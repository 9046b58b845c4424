# Names: English, German and Finnish come first, then the CAS number and synonyms. The German and Finnish names are
# model-labelled. A word that may mean fluids of different groups or states (gas, oil, condensate, HCl) is left out.
#
# fluid.gas_above is the temperature at which the vapour pressure, or a blend's bubble pressure, is 1.513 bar absolute.
# For a product of varying make-up it and fluid.flash_point are the lowest such products have, and the _max facts are
# the highest. techfile asks in between, so a range that is too wide costs a question and never gives a wrong category.
#
# fluid.statements holds only the H-codes that bear on Article 13. Annex VI was read in a consolidated text that lacks
# the latest amendments. An entry whose source names no document takes it, and any note it lacks, from the rule's.
format: 1
topic: ped
title: Fluids
valid_from: 2016-07-19

facts:
  fluid.cas: {label: CAS number, type: text, show: never}
  fluid.family: {label: fluid family, values: [water, steam, air_or_nitrogen, gas, liquid, aqueous, own_liquid], show: never}
  fluid.gas_above: {label: the gas limit, unit: C, show: never}
  fluid.gas_above_max: {label: the highest gas limit of such products, unit: C, show: never}
  fluid.flash_point: {label: the listed flash point, unit: C, show: never}
  fluid.flash_point_max: {label: the highest flash point of such products, unit: C, show: never}
  fluid.group: {label: the listed group, values: [1, 2], show: never}
  fluid.unstable: {label: listed as unstable, type: flag, show: never}
  fluid.own: {label: described by the user's data alone, type: flag, show: never}
  # These three bear only on the exclusions.
  fluid.cryogenic: {label: named as a cryogenic liquid, type: flag, show: never}
  fluid.in_drinks: {label: found in a drink or used to drive one out, type: flag, show: never}
  fluid.antifreeze: {label: an antifreeze or water with one, type: flag, show: never}

rules:
  - id: ped.fluids
    title: The fluid table
    source:
      document: Regulation (EC) No 1272/2008
      clause: Annex VI Table 3
      checked: secondary
      note: >-
        The gas limit is from CoolProp 8.1, and any flash point from IEC 60079-20-1:2010 as tabulated in
        chemicals 1.5.2.
    lookup: fluid
    unlisted: none
    gives: [fluid.cas, fluid.family, fluid.gas_above, fluid.gas_above_max, fluid.statements, fluid.flash_point,
            fluid.flash_point_max, fluid.group, fluid.unstable, fluid.cryogenic, fluid.in_drinks, fluid.antifreeze,
            fluid.own]
    entries:
      # Water, steam, air and nitrogen
      - names: [water, Wasser, vesi, "7732-18-5", H2O, R718, cooling water, cooling water supply, cooling water return,
          chilled water, cold water, hot water, warm water, superheated water, heating water, district heating water,
          boiler water, boiler feed water, BFW, feed water, make-up water, fire water, demin water, demineralised water,
          demineralized water, deionised water, deionized water, DI water, distilled water, softened water,
          purified water, drinking water, potable water, tap water, fresh water, raw water, service water,
          utility water, steam condensate, steam cond, steam cond.,
          Kühlwasser, Kaltwasser, Warmwasser, Heißwasser, Heizwasser, Heizungswasser,
          Fernwärmewasser, Kesselwasser, Speisewasser, Kesselspeisewasser, Löschwasser, Feuerlöschwasser, VE-Wasser,
          Deionat, vollentsalztes Wasser, Trinkwasser, Frischwasser, Rohwasser, Brauchwasser, Dampfkondensat,
          jäähdytysvesi, kylmä vesi, kuuma vesi, lämmin vesi, lämmitysvesi, kaukolämpövesi, kattilavesi, syöttövesi,
          lisävesi, palovesi, sammutusvesi, ionivaihdettu vesi, käyttövesi, talousvesi, juomavesi, raakavesi,
          höyrylauhde, Kuehlwasser, Fernwaermewasser, Loeschwasser, Feuerloeschwasser]
        facts: {fluid.cas: "7732-18-5", fluid.family: water, fluid.gas_above: 111.6, fluid.statements: []}
        source: &water {document: CoolProp 8.1, clause: saturation of water at 1.513 bar absolute, checked: secondary,
          note: Water and steam have no hazard class.}
      - names: [steam, Dampf, höyry, water vapour, water vapor, saturated steam, superheated steam, HP steam, MP steam,
          LP steam, high pressure steam, medium pressure steam, low pressure steam, live steam, main steam,
          condensate steam, flash steam,
          process steam, clean steam, pure steam, Wasserdampf, Sattdampf, Heißdampf, überhitzter Dampf, Frischdampf,
          Prozessdampf, Reindampf, HD-Dampf, MD-Dampf, ND-Dampf, Hochdruckdampf, Mitteldruckdampf, Niederdruckdampf,
          vesihöyry, kylläinen höyry, tulistettu höyry, tuorehöyry, prosessihöyry, korkeapainehöyry, välipainehöyry,
          matalapainehöyry, ueberhitzter Dampf]
        facts: {fluid.family: steam, fluid.statements: []}
        source: *water
      - names: [air, Luft, ilma, R729, compressed air, instrument air, plant air, service air, utility air, control air,
          starting air, breathing air, dry air, Druckluft, Pressluft, Instrumentenluft, Steuerluft, Werksluft,
          Arbeitsluft, Atemluft, paineilma, instrumentti-ilma, työilma, tehdasilma, hengitysilma]
        facts: {fluid.family: air_or_nitrogen, fluid.gas_above: -190.6, fluid.statements: [], fluid.in_drinks: yes}
        source: {document: Safety data sheets, clause: "Airgas 001002, section 2", checked: secondary,
          note: &coolprop The gas limit is from CoolProp 8.1.}
      - names: [nitrogen, Stickstoff, typpi, "7727-37-9", N2, R728, nitrogen gas, gaseous nitrogen, typpikaasu]
        facts: {fluid.cas: "7727-37-9", fluid.family: air_or_nitrogen, fluid.gas_above: -192.2, fluid.statements: [],
          fluid.in_drinks: yes}
        source: &nitrogen {document: Safety data sheets, clause: "ChemicalBook CB2159243, section 2", checked: secondary,
          note: *coolprop}
      - names: [liquid nitrogen, Flüssigstickstoff, nestetyppi, LN2, liquid N2, liquefied nitrogen, Fluessigstickstoff]
        facts: {fluid.family: air_or_nitrogen, fluid.gas_above: -192.2, fluid.statements: [], fluid.cryogenic: yes}
        source: *nitrogen

      # Fuels
      - names: [natural gas, Erdgas, maakaasu, "8006-14-2", CNG, LNG, compressed natural gas, liquefied natural gas,
          Flüssigerdgas, nesteytetty maakaasu, Fluessigerdgas, liquid natural gas]
        facts: {fluid.cas: "8006-14-2", fluid.family: gas, fluid.statements: [H220]}
        source: &fuel_gas {document: techfile's estimate, clause: fuel gases, checked: unverified,
          note: "H220 is that of methane, propane and butane in Annex VI of Regulation 1272/2008, and was not read for
          the mixture. It counts as a gas at any TS, liquefied or not."}
      - names: [LPG, Flüssiggas, nestekaasu, 68476-85-7, liquefied petroleum gas, autogas, Fluessiggas]
        facts: {fluid.cas: 68476-85-7, fluid.family: gas, fluid.statements: [H220]}
        source: *fuel_gas
      - names: [fuel gas, Brenngas, polttokaasu, Heizgas]
        facts: {fluid.family: gas, fluid.statements: [H220]}
        source: *fuel_gas
      - names: [biogas, Biogas, biokaasu, biomethane, digester gas, Biomethan, Faulgas, Klärgas, biometaani, Klaergas]
        facts: {fluid.family: gas, fluid.statements: [H220]}
        source: *fuel_gas
      - names: [petrol, Benzin, bensiini, 86290-81-5, gasoline, motor gasoline, Ottokraftstoff, moottoribensiini]
        facts: {fluid.cas: 86290-81-5, fluid.family: liquid, fluid.gas_above: 45, fluid.gas_above_max: 90,
          fluid.flash_point: -46, fluid.statements: [H224]}
        source: {document: techfile's estimate, clause: petrol, checked: unverified, note: "The flash point is from IEC
          60079-20-1:2010. The H-code and the gas limits, for winter to summer grades, were not read in a source."}
      - names: [kerosene, Kerosin, kerosiini, "8008-20-6", kerosine, jet fuel, Jet A, Jet A-1, Flugturbinenkraftstoff,
          lentopetroli]
        facts: {fluid.cas: "8008-20-6", fluid.family: liquid, fluid.gas_above: 140, fluid.gas_above_max: 330,
          fluid.flash_point: 28, fluid.flash_point_max: 75, fluid.statements: [H226]}
        source: &fuel {document: techfile's estimate, clause: liquid fuels, checked: unverified,
          note: &ranges The H-codes and both ranges are wide estimates that were not read in a source.}
      - names: [diesel, Diesel, diesel, 68334-30-5, diesel fuel, diesel oil, Dieselkraftstoff, Dieselöl, dieselöljy,
          dieselpolttoaine, Dieseloel]
        facts: {fluid.cas: 68334-30-5, fluid.family: liquid, fluid.gas_above: 160, fluid.gas_above_max: 400,
          fluid.flash_point: 52, fluid.flash_point_max: 96, fluid.statements: [H226]}
        source: &gas_oil {document: techfile's estimate, clause: diesel and light fuel oil, checked: unverified,
          note: "The lowest flash point is that of fuel oil No. 2 in IEC 60079-20-1:2010. The other limits are wide
          estimates that were not read in a source."}
      - names: [light fuel oil, leichtes Heizöl, kevyt polttoöljy, 68476-30-2, LFO, light heating oil, marine gas oil,
          Heizöl EL, Heizöl leicht, Heizöl extra leicht, kevytöljy, leichtes Heizoel, Heizoel EL, Heizoel leicht,
          Heizoel extra leicht]
        facts: {fluid.cas: 68476-30-2, fluid.family: liquid, fluid.gas_above: 160, fluid.gas_above_max: 420,
          fluid.flash_point: 52, fluid.flash_point_max: 130, fluid.statements: [H226]}
        source: *gas_oil
      - names: [heavy fuel oil, schweres Heizöl, raskas polttoöljy, 68476-33-5, residual fuel oil, Schweröl, Heizöl S,
          Heizöl schwer, raskasöljy, schweres Heizoel, Schweroel, Heizoel S, Heizoel schwer]
        facts: {fluid.cas: 68476-33-5, fluid.family: liquid, fluid.gas_above: 160, fluid.gas_above_max: 600,
          fluid.flash_point: 60, fluid.flash_point_max: 260, fluid.statements: []}
        source: *fuel
      - names: [biodiesel, Biodiesel, biodiesel, FAME, fatty acid methyl ester, Fettsäuremethylester,
          Fettsaeuremethylester]
        facts: {fluid.family: liquid, fluid.gas_above: 160, fluid.gas_above_max: 400, fluid.flash_point: 93,
          fluid.flash_point_max: 200, fluid.statements: []}
        source: *fuel
      - names: [crude oil, Rohöl, raakaöljy, "8002-05-9", Erdöl, Rohoel, Erdoel]
        facts: {fluid.cas: "8002-05-9", fluid.family: liquid, fluid.statements: [H225]}
        source: {document: techfile's estimate, clause: crude oil, checked: unverified, note: "The H-code was not read
          in a source. Most crudes are flammable liquids of category 1 or 2, though a heavy one may not be. Dissolved
          gas decides the vapour pressure, so the state must be given."}

      # Gases
      - names: [oxygen, Sauerstoff, happi, "7782-44-7", O2, oxygen gas, gaseous oxygen, liquid oxygen, GOX, LOX,
          Flüssigsauerstoff, happikaasu, nestehappi, Fluessigsauerstoff, liquid O2, liquefied oxygen]
        facts: {fluid.cas: "7782-44-7", fluid.family: gas, fluid.gas_above: -178.9, fluid.statements: [H270]}
        source: {clause: Annex VI entry 008-001-00-8, checked: secondary}
      - names: [hydrogen, Wasserstoff, vety, "1333-74-0", H2, hydrogen gas, liquid hydrogen, LH2, vetykaasu, liquid H2,
          liquefied hydrogen]
        facts: {fluid.cas: "1333-74-0", fluid.family: gas, fluid.gas_above: -251.3, fluid.statements: [H220]}
        source: {clause: Annex VI entry 001-001-00-9, checked: secondary}
      - names: [argon, Argon, argon, "7440-37-1", argon gas, liquid argon, Flüssigargon, nesteargon, Fluessigargon,
          liquefied argon]
        facts: {fluid.cas: "7440-37-1", fluid.family: gas, fluid.gas_above: -181.9, fluid.statements: [],
          fluid.in_drinks: yes}
        source: {document: Safety data sheets, clause: "AGA EIGA003A, section 2", checked: secondary, note: *coolprop}
      - names: [helium, Helium, helium, "7440-59-7", helium gas, liquid helium, Flüssighelium, nestehelium,
          Fluessighelium]
        facts: {fluid.cas: "7440-59-7", fluid.family: gas, fluid.gas_above: -268.5, fluid.statements: []}
        source: {document: Safety data sheets, clause: "SOL 061A, section 2", checked: secondary, note: *coolprop}
      - names: [neon, Neon, neon, "7440-01-9", liquid neon]
        facts: {fluid.cas: "7440-01-9", fluid.family: gas, fluid.gas_above: -244.7, fluid.statements: []}
        source: &inert {document: techfile's estimate, clause: gases without a hazard class of Article 13,
          checked: unverified, note: The gas limit is from CoolProp 8.1. The classification was not read in a source.}
      - names: [krypton, Krypton, krypton, "7439-90-9"]
        facts: {fluid.cas: "7439-90-9", fluid.family: gas, fluid.gas_above: -148.0, fluid.statements: []}
        source: *inert
      - names: [xenon, Xenon, ksenon, "7440-63-3"]
        facts: {fluid.cas: "7440-63-3", fluid.family: gas, fluid.gas_above: -100.8, fluid.statements: []}
        source: *inert
      - names: [carbon dioxide, Kohlendioxid, hiilidioksidi, 124-38-9, CO2, R744, liquid carbon dioxide, liquid CO2,
          LCO2, Kohlenstoffdioxid, liquefied carbon dioxide, liquefied CO2]
        facts: {fluid.cas: 124-38-9, fluid.family: gas, fluid.gas_above: -73.4, fluid.statements: [],
          fluid.in_drinks: yes}
        source: {document: Safety data sheets, clause: "Jewagas, Kohlendioxid, section 2", checked: secondary,
          note: "It is solid at 1.513 bar, so the gas limit is the sublimation temperature, from the NIST WebBook's
          Antoine equation in chemicals 1.5.2, taken 4 K beyond its range."}
      - names: [carbon monoxide, Kohlenmonoxid, hiilimonoksidi, 630-08-0, Kohlenstoffmonoxid, häkä]
        facts: {fluid.cas: 630-08-0, fluid.family: gas, fluid.gas_above: -187.8, fluid.statements: [H220, H331]}
        source: {clause: Annex VI entry 006-001-00-2, checked: secondary}
      - names: [chlorine, Chlor, kloori, "7782-50-5", Cl2, chlorine gas, Chlorgas, kloorikaasu, liquid chlorine,
          liquefied chlorine]
        facts: {fluid.cas: "7782-50-5", fluid.family: gas, fluid.gas_above: -24.4, fluid.statements: [H270, H331]}
        source: {clause: Annex VI entry 017-001-00-7, checked: secondary}
      - names: [hydrogen chloride, Chlorwasserstoff, kloorivety, "7647-01-0", anhydrous hydrogen chloride, HCl gas,
          vetykloridi]
        facts: {fluid.cas: "7647-01-0", fluid.family: gas, fluid.gas_above: -77.6, fluid.statements: [H331]}
        source: {clause: Annex VI entry 017-002-00-2, checked: secondary}
      - names: [hydrogen sulphide, Schwefelwasserstoff, rikkivety, "7783-06-4", H2S, vetysulfidi, hydrogen sulfide]
        facts: {fluid.cas: "7783-06-4", fluid.family: gas, fluid.gas_above: -52.0, fluid.statements: [H220, H330]}
        source: {clause: Annex VI entry 016-001-00-4, checked: secondary}
      - names: [sulphur dioxide, Schwefeldioxid, rikkidioksidi, "7446-09-5", SO2, R764, sulfur dioxide]
        facts: {fluid.cas: "7446-09-5", fluid.family: gas, fluid.gas_above: -0.7, fluid.statements: [H331]}
        source: {clause: Annex VI entry 016-011-00-9, checked: secondary}
      - names: [sulphur hexafluoride, Schwefelhexafluorid, rikkiheksafluoridi, "2551-62-4", SF6, sulfur hexafluoride]
        facts: {fluid.cas: "2551-62-4", fluid.family: gas, fluid.gas_above: -57.5, fluid.statements: []}
        source: {document: techfile's estimate, clause: sulphur hexafluoride, checked: unverified,
          note: "It is solid at 1.513 bar, so the gas limit is the sublimation temperature, from Landolt-Börnstein's
          equation in chemicals 1.5.2. The classification was not read in a source."}
      - names: [nitrous oxide, Distickstoffmonoxid, dityppioksidi, 10024-97-2, N2O, R744A, dinitrogen monoxide,
          dinitrogen oxide, laughing gas, Lachgas, Distickstoffoxid, ilokaasu, typpioksiduuli]
        facts: {fluid.cas: 10024-97-2, fluid.family: gas, fluid.gas_above: -81.5, fluid.statements: [H270],
          fluid.unstable: yes, fluid.in_drinks: yes}
        source: {document: Safety data sheets, clause: International Chemical Safety Card 0067, checked: unverified,
          note: "The gas limit is from CoolProp 8.1. It is listed as unstable after PED Guideline B-21, whose examples
          of non-flammable gases were not read to the end."}
      - names: [acetylene, Acetylen, asetyleeni, 74-86-2, C2H2, ethyne, Azetylen, Ethin, etyyni]
        facts: {fluid.cas: 74-86-2, fluid.family: gas, fluid.gas_above: -77.5, fluid.statements: [H220],
          fluid.unstable: yes}
        source: {clause: Annex VI entry 601-015-00-0, checked: secondary, note: The gas limit is from the VDI Heat Atlas
          equation in chemicals 1.5.2. PED Guideline B-21 names it as unstable.}
      - names: [ethylene oxide, Ethylenoxid, etyleenioksidi, 75-21-8, oxirane, Oxiran, eteenioksidi]
        facts: {fluid.cas: 75-21-8, fluid.family: gas, fluid.gas_above: 21.1, fluid.statements: [H220, H331],
          fluid.unstable: yes}
        source: {clause: Annex VI entry 603-023-00-X, checked: secondary, note: The gas limit is from CoolProp 8.1. PED
          Guideline B-21 names it as unstable.}
      - names: [methane, Methan, metaani, 74-82-8, CH4, R50, liquid methane, liquefied methane]
        facts: {fluid.cas: 74-82-8, fluid.family: gas, fluid.gas_above: -156.4, fluid.statements: [H220]}
        source: {clause: Annex VI entry 601-001-00-4, checked: secondary}
      - names: [ethane, Ethan, etaani, 74-84-0, C2H6, R170, liquid ethane, liquefied ethane]
        facts: {fluid.cas: 74-84-0, fluid.family: gas, fluid.gas_above: -80.8, fluid.statements: [H220]}
        source: {clause: Annex VI entry 601-002-00-X, checked: secondary}
      - names: [propane, Propan, propaani, 74-98-6, C3H8, R290, liquid propane, liquefied propane]
        facts: {fluid.cas: 74-98-6, fluid.family: gas, fluid.gas_above: -32.6, fluid.statements: [H220]}
        source: {clause: Annex VI entry 601-003-00-5, checked: secondary}
      - names: [butane, Butan, butaani, 106-97-8, n-butane, n-Butan, n-butaani, R600, liquid butane, liquefied butane]
        facts: {fluid.cas: 106-97-8, fluid.family: gas, fluid.gas_above: 10.5, fluid.statements: [H220]}
        source: {clause: Annex VI entry 601-004-00-0, checked: secondary}
      - names: [isobutane, Isobutan, isobutaani, 75-28-5, i-butane, 2-methylpropane, R600a]
        facts: {fluid.cas: 75-28-5, fluid.family: gas, fluid.gas_above: -1.0, fluid.statements: [H220]}
        source: {clause: Annex VI entry 601-004-00-0, checked: secondary}
      - names: [ethylene, Ethylen, eteeni, 74-85-1, C2H4, R1150, ethene, Ethen, etyleeni, liquid ethylene,
          liquefied ethylene]
        facts: {fluid.cas: 74-85-1, fluid.family: gas, fluid.gas_above: -96.6, fluid.statements: [H220]}
        source: {clause: Annex VI entry 601-010-00-3, checked: secondary}
      - names: [propylene, Propylen, propeeni, 115-07-1, R1270, propene, Propen, propyleeni, liquid propylene,
          liquefied propylene]
        facts: {fluid.cas: 115-07-1, fluid.family: gas, fluid.gas_above: -38.4, fluid.statements: [H220]}
        source: {clause: Annex VI entry 601-011-00-9, checked: secondary}
      - names: [dimethyl ether, Dimethylether, dimetyylieetteri, 115-10-6, RE170]
        facts: {fluid.cas: 115-10-6, fluid.family: gas, fluid.gas_above: -15.2, fluid.statements: [H220]}
        source: {clause: Annex VI entry 603-019-00-8, checked: secondary}

      # Refrigerants
      - names: [ammonia, Ammoniak, ammoniakki, "7664-41-7", NH3, R717, anhydrous ammonia, ammonia gas,
          vedetön ammoniakki, liquid ammonia, liquefied ammonia, liquid NH3]
        facts: {fluid.cas: "7664-41-7", fluid.family: gas, fluid.gas_above: -25.0, fluid.statements: [H221, H331]}
        source: {clause: Annex VI entry 007-001-00-5, checked: secondary}
      - names: [R22, R22, R22, 75-45-6, HCFC-22, chlorodifluoromethane]
        facts: {fluid.cas: 75-45-6, fluid.family: gas, fluid.gas_above: -31.9, fluid.statements: []}
        source: *inert
      - names: [R23, R23, R23, 75-46-7, HFC-23, trifluoromethane]
        facts: {fluid.cas: 75-46-7, fluid.family: gas, fluid.gas_above: -74.8, fluid.statements: []}
        source: *inert
      - names: [R32, R32, R32, 75-10-5, HFC-32, difluoromethane, Difluormethan, difluorimetaani]
        facts: {fluid.cas: 75-10-5, fluid.family: gas, fluid.gas_above: -43.5, fluid.statements: [H220]}
        source: {document: Safety data sheets, clause: "Sinclair SHP-180ERC manual, components of the refrigerant",
          checked: secondary, note: "The gas limit is from CoolProp 8.1. In category 1B it would carry H221, which is
          group 1 too."}
      - names: [R134a, R134a, R134a, 811-97-2, HFC-134a, "1,1,1,2-tetrafluoroethane"]
        facts: {fluid.cas: 811-97-2, fluid.family: gas, fluid.gas_above: -16.9, fluid.statements: []}
        source: {document: Safety data sheets, clause: "Sinclair SHP-180ERC manual, components of the refrigerant",
          checked: secondary, note: *coolprop}
      - names: [R404A, R404A, R404A]
        facts: {fluid.family: gas, fluid.gas_above: -37.5, fluid.statements: []}
        source: {document: Safety data sheets, clause: "Honeywell Genetron 404A, section 2", checked: secondary,
          note: *coolprop}
      - names: [R407C, R407C, R407C]
        facts: {fluid.family: gas, fluid.gas_above: -34.9, fluid.statements: []}
        source: {document: Safety data sheets, clause: "Sinclair SHP-180ERC manual, components of the refrigerant",
          checked: secondary, note: *coolprop}
      - names: [R410A, R410A, R410A]
        facts: {fluid.family: gas, fluid.gas_above: -43.2, fluid.statements: []}
        source: {document: Safety data sheets, clause: "Arthur Friedrichs R410A, section 2", checked: secondary,
          note: *coolprop}
      - names: [R448A, R448A, R448A]
        facts: {fluid.family: gas, fluid.gas_above: -37.6, fluid.statements: []}
        source: *inert
      - names: [R449A, R449A, R449A]
        facts: {fluid.family: gas, fluid.gas_above: -37.2, fluid.statements: []}
        source: *inert
      - names: [R452A, R452A, R452A]
        facts: {fluid.family: gas, fluid.gas_above: -38.3, fluid.statements: []}
        source: *inert
      - names: [R454B, R454B, R454B]
        facts: {fluid.family: gas, fluid.gas_above: -42.4, fluid.statements: [H220]}
        source: {document: techfile's estimate, clause: R454B, checked: unverified, note: "The gas limit is from
          CoolProp 8.1. The H-code is that of its components, R32 and R1234yf, and was not read for the blend."}
      - names: [R507A, R507A, R507A, R507]
        facts: {fluid.family: gas, fluid.gas_above: -38.0, fluid.statements: []}
        source: *inert
      - names: [R513A, R513A, R513A]
        facts: {fluid.family: gas, fluid.gas_above: -20.1, fluid.statements: []}
        source: *inert
      - names: [R1234yf, R1234yf, R1234yf, 754-12-1, HFO-1234yf, "2,3,3,3-tetrafluoropropene"]
        facts: {fluid.cas: 754-12-1, fluid.family: gas, fluid.gas_above: -19.9, fluid.statements: [H220]}
        source: {document: Safety data sheets, clause: "Würth R-1234yf, section 2", checked: secondary,
          note: "The gas limit is from CoolProp 8.1. In category 1B it would carry H221, which is group 1 too."}
      - names: [R1234ze(E), R1234ze(E), R1234ze(E), 29118-24-9, R1234ze, HFO-1234ze, HFO-1234ze(E)]
        facts: {fluid.cas: 29118-24-9, fluid.family: gas, fluid.gas_above: -9.4, fluid.statements: []}
        source: {document: techfile's estimate, clause: R1234ze(E), checked: unverified, note: "The gas limit is from
          CoolProp 8.1. It can burn when warm, but not at the 20 °C at which gases are classified. That was not read in
          a source."}

      # Solvents
      - names: [methanol, Methanol, metanoli, 67-56-1, CH3OH, MeOH, methyl alcohol, Methylalkohol]
        facts: {fluid.cas: 67-56-1, fluid.family: liquid, fluid.gas_above: 75.0, fluid.flash_point: 9,
          fluid.statements: [H225, H331, H370]}
        source: {clause: Annex VI entry 603-001-00-X, checked: secondary}
      - names: [ethanol, Ethanol, etanoli, 64-17-5, C2H5OH, EtOH, ethyl alcohol, Ethylalkohol, etyylialkoholi]
        facts: {fluid.cas: 64-17-5, fluid.family: liquid, fluid.gas_above: 88.9, fluid.flash_point: 12,
          fluid.statements: [H225], fluid.in_drinks: yes}
        source: {clause: Annex VI entry 603-002-00-5, checked: secondary}
      - names: [isopropanol, Isopropanol, isopropanoli, 67-63-0, isopropyl alcohol, 2-propanol, propan-2-ol,
          Isopropylalkohol, isopropyylialkoholi]
        facts: {fluid.cas: 67-63-0, fluid.family: liquid, fluid.gas_above: 92.6, fluid.flash_point: 12,
          fluid.statements: [H225]}
        source: {clause: Annex VI entry 603-117-00-0, checked: secondary, note: &vdi "The gas limit is from the VDI Heat
          Atlas equation and the flash point from IEC 60079-20-1:2010, both as tabulated in chemicals 1.5.2."}
      - names: [n-butanol, n-Butanol, n-butanoli, 71-36-3, 1-butanol, butan-1-ol, n-butyl alcohol]
        facts: {fluid.cas: 71-36-3, fluid.family: liquid, fluid.gas_above: 129.5, fluid.flash_point: 35,
          fluid.statements: [H226]}
        source: {clause: Annex VI entry 603-004-00-6, checked: secondary, note: *vdi}
      - names: [acetone, Aceton, asetoni, 67-64-1, propanone, propan-2-one, Azeton]
        facts: {fluid.cas: 67-64-1, fluid.family: liquid, fluid.gas_above: 68.3, fluid.flash_point: -20,
          fluid.statements: [H225]}
        source: {clause: Annex VI entry 606-001-00-8, checked: secondary}
      - names: [methyl ethyl ketone, Methylethylketon, metyylietyyliketoni, 78-93-3, MEK, butanone, 2-butanone, Butanon,
          butanoni]
        facts: {fluid.cas: 78-93-3, fluid.family: liquid, fluid.gas_above: 92.7, fluid.flash_point: -10,
          fluid.statements: [H225]}
        source: {clause: Annex VI entry 606-002-00-3, checked: secondary, note: *vdi}
      - names: [ethyl acetate, Ethylacetat, etyyliasetaatti, 141-78-6, Essigsäureethylester, Essigsaeureethylester]
        facts: {fluid.cas: 141-78-6, fluid.family: liquid, fluid.gas_above: 89.9, fluid.flash_point: -4,
          fluid.statements: [H225]}
        source: {clause: Annex I Table 2.6.1, checked: secondary, note: "The H-code follows from the flash point of IEC
          60079-20-1:2010. The gas limit is from the VDI Heat Atlas equation. Both are as tabulated in chemicals
          1.5.2."}
      - names: [tetrahydrofuran, Tetrahydrofuran, tetrahydrofuraani, 109-99-9, THF]
        facts: {fluid.cas: 109-99-9, fluid.family: liquid, fluid.gas_above: 78.8, fluid.flash_point: -14,
          fluid.statements: [H225]}
        source: {clause: Annex VI entry 603-025-00-0, checked: secondary}
      - names: [pentane, Pentan, pentaani, 109-66-0, n-pentane, n-Pentan, n-pentaani, R601]
        facts: {fluid.cas: 109-66-0, fluid.family: liquid, fluid.gas_above: 48.3, fluid.flash_point: -40,
          fluid.statements: [H225]}
        source: {clause: Annex VI entry 601-006-00-1, checked: secondary}
      - names: [hexane, Hexan, heksaani, 110-54-3, n-hexane, n-Hexan, n-heksaani]
        facts: {fluid.cas: 110-54-3, fluid.family: liquid, fluid.gas_above: 82.1, fluid.flash_point: -22,
          fluid.statements: [H225]}
        source: {clause: Annex VI entry 601-037-00-0, checked: secondary}
      - names: [heptane, Heptan, heptaani, 142-82-5, n-heptane, n-Heptan, n-heptaani]
        facts: {fluid.cas: 142-82-5, fluid.family: liquid, fluid.gas_above: 112.6, fluid.flash_point: -7,
          fluid.statements: [H225]}
        source: {clause: Annex VI entry 601-008-00-2, checked: secondary}
      - names: [cyclohexane, Cyclohexan, sykloheksaani, 110-82-7]
        facts: {fluid.cas: 110-82-7, fluid.family: liquid, fluid.gas_above: 94.7, fluid.flash_point: -17,
          fluid.statements: [H225]}
        source: {clause: Annex VI entry 601-017-00-1, checked: secondary}
      - names: [benzene, Benzol, bentseeni, 71-43-2, C6H6]
        facts: {fluid.cas: 71-43-2, fluid.family: liquid, fluid.gas_above: 93.7, fluid.flash_point: -11,
          fluid.statements: [H225]}
        source: {clause: Annex VI entry 601-020-00-8, checked: secondary}
      - names: [toluene, Toluol, tolueeni, 108-88-3, methylbenzene]
        facts: {fluid.cas: 108-88-3, fluid.family: liquid, fluid.gas_above: 125.3, fluid.flash_point: 4,
          fluid.statements: [H225]}
        source: {clause: Annex VI entry 601-021-00-3, checked: secondary}
      - names: [ethylbenzene, Ethylbenzol, etyylibentseeni, 100-41-4]
        facts: {fluid.cas: 100-41-4, fluid.family: liquid, fluid.gas_above: 151.8, fluid.flash_point: 15,
          fluid.statements: [H225]}
        source: {clause: Annex VI entry 601-023-00-4, checked: secondary}
      - names: [xylene, Xylol, ksyleeni, "1330-20-7", xylenes, mixed xylenes, o-xylene, m-xylene, p-xylene]
        facts: {fluid.cas: "1330-20-7", fluid.family: liquid, fluid.gas_above: 151.8, fluid.gas_above_max: 160.2,
          fluid.flash_point: 23, fluid.flash_point_max: 32.2, fluid.statements: [H226]}
        source: {clause: Annex VI entry 601-022-00-9, checked: secondary, note: "The gas limits are CoolProp 8.1's for
          ethylbenzene, which technical xylene holds, and o-xylene. The flash points run from the floor of category 3 to
          Wikidata's for o-xylene in chemicals 1.5.2."}
      - names: [styrene, Styrol, styreeni, 100-42-5, styrene monomer, vinylbenzene]
        facts: {fluid.cas: 100-42-5, fluid.family: liquid, fluid.gas_above: 161.3, fluid.flash_point: 30,
          fluid.statements: [H226]}
        source: {clause: Annex VI entry 601-026-00-0, checked: secondary, note: *vdi}

      # Oils
      - names: [hydraulic oil, Hydrauliköl, hydrauliöljy, hydrauliikkaöljy, Hydraulikoel]
        facts: {fluid.family: liquid, fluid.gas_above: 200, fluid.gas_above_max: 600, fluid.flash_point: 82,
          fluid.flash_point_max: 330, fluid.statements: []}
        source: &oil {document: techfile's estimate, clause: oils, checked: unverified, note: *ranges}
      - names: [lubricating oil, Schmieröl, voiteluöljy, lube oil, lubrication oil, turbine oil, gear oil, engine oil,
          compressor oil, Turbinenöl, Getriebeöl, Motoröl, Motorenöl, turbiiniöljy, vaihteistoöljy, moottoriöljy,
          Schmieroel, Turbinenoel, Getriebeoel, Motoroel, Motorenoel]
        facts: {fluid.family: liquid, fluid.gas_above: 200, fluid.gas_above_max: 600, fluid.flash_point: 120,
          fluid.flash_point_max: 330, fluid.statements: []}
        source: *oil
      - names: [thermal oil, Thermalöl, kuumaöljy, heat transfer oil, thermo oil, Thermoöl, Wärmeträgeröl,
          lämmönsiirtoöljy, termoöljy, Thermaloel, Thermooel, Waermetraegeroel]
        facts: {fluid.family: liquid, fluid.gas_above: 180, fluid.gas_above_max: 600, fluid.flash_point: 45,
          fluid.flash_point_max: 280, fluid.statements: []}
        source: {document: techfile's estimate, clause: heat transfer oils, checked: unverified,
          note: "The ranges are wide estimates, from light synthetic fluids to heavy mineral oils, that were not read in
          a source. A silicone oil may have a higher flash point."}
      - names: [transformer oil, Transformatorenöl, muuntajaöljy, insulating oil, Trafoöl, Isolieröl,
          Transformatorenoel, Trafooel, Isolieroel]
        facts: {fluid.family: liquid, fluid.gas_above: 200, fluid.gas_above_max: 600, fluid.flash_point: 100,
          fluid.flash_point_max: 330, fluid.statements: []}
        source: *oil
      - names: [vegetable oil, Pflanzenöl, kasviöljy, rapeseed oil, sunflower oil, soybean oil, palm oil, Rapsöl,
          Sonnenblumenöl, Palmöl, rypsiöljy, Pflanzenoel, Rapsoel, Sonnenblumenoel, Palmoel]
        facts: {fluid.family: liquid, fluid.gas_above: 150, fluid.gas_above_max: 600, fluid.flash_point: 100,
          fluid.flash_point_max: 350, fluid.statements: []}
        source: *oil

      # Glycols
      - names: [ethylene glycol, Ethylenglykol, etyleeniglykoli, 107-21-1, MEG, monoethylene glycol, ethanediol,
          "ethane-1,2-diol", Monoethylenglykol, monoetyleeniglykoli]
        facts: {fluid.cas: 107-21-1, fluid.family: liquid, fluid.gas_above: 211.0, fluid.flash_point: 111.1,
          fluid.statements: [], fluid.antifreeze: yes}
        source: {clause: Annex VI entry 603-027-00-1, checked: secondary, note: "The gas limit is from the VDI Heat
          Atlas equation and the flash point from Wikidata, both as tabulated in chemicals 1.5.2. They hold for the
          undiluted glycol."}
      - names: [propylene glycol, Propylenglykol, propyleeniglykoli, 57-55-6, monopropylene glycol, "propane-1,2-diol",
          "1,2-propanediol", Monopropylenglykol]
        facts: {fluid.cas: 57-55-6, fluid.family: liquid, fluid.gas_above: 201.6, fluid.flash_point: 99,
          fluid.flash_point_max: 107, fluid.statements: [], fluid.antifreeze: yes}
        source: {document: Safety data sheets, clause: International Chemical Safety Card 0321, checked: secondary,
          note: "The gas limit is from CoolProp 8.1. The card's flash point is 101 °C, and the range runs from CAMEO's
          to Wikidata's. They hold for the undiluted glycol."}
      - names: [water-glycol, Wasser-Glykol, vesi-glykoli, glycol-water, water/glycol, glycol/water,
          water-glycol mixture, Glykol-Wasser, Wasser/Glykol, Wasser-Glykol-Gemisch, Glykol-Wasser-Gemisch, glykolivesi,
          vesi-glykoliseos]
        facts: {fluid.family: aqueous, fluid.gas_above: 111.6, fluid.gas_above_max: 140, fluid.statements: [],
          fluid.antifreeze: yes}
        source: {document: techfile's estimate, clause: water with up to 80 % of glycol, checked: unverified,
          note: "The upper gas limit, and that such a mixture has no flash point, were not read in a source."}

      # Solutions in water
      - names: [seawater, Meerwasser, merivesi, Seewasser, ballast water, Ballastwasser, painolastivesi]
        facts: {fluid.family: aqueous, fluid.gas_above: 111.6, fluid.gas_above_max: 114, fluid.statements: []}
        source: {document: CoolProp 8.1, clause: seawater with up to 12 % of salt, checked: secondary}
      - names: [brine, Salzsole, suolaliuos, salt water, sodium chloride solution, calcium chloride solution,
          Salzwasser, suolavesi]
        facts: {fluid.family: aqueous, fluid.gas_above: 111.6, fluid.gas_above_max: 150, fluid.statements: []}
        source: {document: techfile's estimate, clause: solutions in water, checked: unverified,
          note: &solution "The gas limit runs from that of water to an estimate for the strongest usual solution, which
          was not read in a source."}
      - names: [caustic soda, Natronlauge, natronlipeä, "1310-73-2", NaOH, sodium hydroxide, sodium hydroxide solution,
          caustic soda solution, Natriumhydroxid, natriumhydroksidi]
        facts: {fluid.cas: "1310-73-2", fluid.family: liquid, fluid.gas_above: 111.6, fluid.gas_above_max: 210,
          fluid.statements: []}
        source: {document: techfile's estimate, clause: caustic soda solution, checked: unverified,
          note: The classification (corrosive only) and the upper gas limit were not read in a source. The lower is that
          of water.}
      - names: [caustic potash, Kalilauge, kalilipeä, "1310-58-3", KOH, potassium hydroxide,
          potassium hydroxide solution, Kaliumhydroxid, kaliumhydroksidi]
        facts: {fluid.cas: "1310-58-3", fluid.family: liquid, fluid.gas_above: 111.6, fluid.gas_above_max: 210,
          fluid.statements: []}
        source: {clause: Annex VI entry 019-002-00-8, checked: unverified, note: *solution}
      - names: [sulphuric acid, Schwefelsäure, rikkihappo, "7664-93-9", H2SO4, Schwefelsaeure, sulfuric acid]
        facts: {fluid.cas: "7664-93-9", fluid.family: liquid, fluid.gas_above: 111.6, fluid.gas_above_max: 370,
          fluid.statements: []}
        source: {clause: Annex VI entry 016-020-00-8, checked: unverified, note: *solution}
      - names: [hydrochloric acid, Salzsäure, suolahappo, muriatic acid, Salzsaeure]
        facts: {fluid.family: liquid, fluid.gas_above: 45, fluid.gas_above_max: 125, fluid.statements: []}
        source: {clause: Annex VI entry 017-002-01-X, checked: unverified, note: "The gas limits, for 38 % acid and for
          the azeotrope, are estimates that were not read in a source."}

    examples:
      - {given: {fluid: Water}, expect: {fluid.gas_above: 111.6}}
      - {given: {fluid: waters}, expect: {fluid.gas_above: none}}
      - {given: {fluid: Acetylen}, expect: {fluid.unstable: yes}}
      - columns: [fluid, "-> fluid.family", "-> fluid.gas_above", "-> fluid.flash_point", "-> fluid.flash_point_max"]
        rows:
          - [KÜHLWASSER, water, 111.6, none, none]
          - [HP steam, steam, none, none, none]
          - [R-717, gas, -25, none, none]
          - [67-56-1, liquid, 75, 9, none]
          - [dieselöljy, liquid, 160, 52, 96]
          - [condensate, none, none, none, none]
