format: 1
topic: ped
title: How the inputs are written in English, German and Finnish lists. The translations are model-labelled.

# Operating pressure, test pressure, PN and operating temperature are left out on purpose: they are not PS or TS.
# Nor is the phase in operation the state.

spellings:
  kind:
    headings: [Type, Equipment type, Art, Bauart, Tyyppi]
    weak_headings: [Equip type, Item type, Equipment kind, Typ, Laitetyyppi]
    words:
      vessel:
        [Pressure vessel, Drum, Column, Tank, Heat exchanger, Exchanger, Filter, Separator, Reactor, Receiver,
         Air receiver, Behälter, Behaelter, Druckbehälter, Druckkessel, Kolonne, Wärmetauscher,
         Wärmeübertrager, Reaktor, Abscheider, Säiliö, Painesäiliö, Paineastia, Lämmönvaihdin, Lämmönsiirrin]
      accumulator:
        [Hydraulic accumulator, Bladder accumulator, Diaphragm accumulator, Piston accumulator, Expansion vessel,
         Expansion tank, Surge vessel, Hydrophore, Pulsation damper, Pulsation dampener, Druckspeicher, Hydrospeicher,
         Hydraulikspeicher, Blasenspeicher, Membranspeicher, Kolbenspeicher, Ausdehnungsgefäß, Ausdehnungsgefaess,
         Ausdehnungsbehälter, Druckausdehnungsgefäß, Membranausdehnungsgefäß, Windkessel, Pulsationsdämpfer, Paineakku,
         Paisunta-astia, Paisuntasäiliö, Kalvopaisunta-astia, Painevesisäiliö,
         Hydropneumatic tank, Hydropneumatic vessel, Hydropneumatic, Bladder tank, Bladder vessel, Diaphragm tank,
         Diaphragm vessel, Membrane tank, Membrane vessel, Expansion drum, Surge tank, Surge suppressor, Surge absorber,
         Pulsation suppressor, Suction stabiliser, Suction stabilizer, Water hammer arrester, Water hammer arrestor,
         Hydrophor, Hydrofor, Membranbehälter, Membrangefäß, Membrandruckbehälter, Druckstoßdämpfer, Druckschlagdämpfer,
         Wasserschlagdämpfer, Kalvopainesäiliö, Hydrauliakku]
      piping: [Pipe, Pipework, Line, Hose, Rohrleitung, Rohr, Leitung, Schlauch, Putkisto, Putki, Putkilinja, Letku]
      fired:
        [Boiler, Steam boiler, Steam generator, Fired heater, Process heater, Fired equipment, Kessel, Dampfkessel,
         Dampferzeuger, Kattila, Höyrykattila]
      pressure_accessory:
        [Valve, Control valve, Shut-off valve, Ball valve, Gate valve, Check valve, Strainer, Ventil, Armatur,
         Absperrventil, Druckhaltendes Ausrüstungsteil, Venttiili, Paineenalainen lisälaite]
      safety_accessory:
        [Safety valve, Relief valve, Safety relief valve, Pressure relief valve, Pressure safety valve, PSV,
         Bursting disc, Rupture disc, Sicherheitsventil, Berstscheibe, Varoventtiili, Varolaite, Murtolevy]
  fluid:
    headings: [Medium, Service, Contents, Sisältö]
    weak_headings: [Fluid name, Content, Media, Durchflussstoff, Betriebsmedium, Virtaava aine, Väliaine]
    several: true
  ps:
    headings:
      [Design Pressure, Design Press, Max allowable pressure, MAWP, Auslegungsdruck, max. zul. Druck, Suunnittelupaine]
    weak_headings:
      [Pressure Design, Press Design, Des Press, Design Pres, Design P, Max allowable working pressure,
       Max allow pressure, maximal zulässiger Druck, zulässiger Druck, Druck Auslegung, Auslegung Druck,
       Suurin sallittu paine, Suurin sallittu käyttöpaine, Suunnittelu paine, Paine suunnittelu]
    needs_unit: true
    highest_of_range: true
    words: {"0": [ATM, ATM., Atmos, Atmospheric, drucklos], "-1": [FV, Full Vacuum, Vollvakuum]}
  ts_max:
    headings:
      [TS, TS max, Design Temp, Design Temp Max, Design Temperature, Auslegungstemperatur, max. zul. Temperatur,
       Suunnittelulämpötila]
    weak_headings:
      [Temperature Design, Temp Design, Des Temp, Design T, Max allowable temperature, Max allowable temp,
       Design Temp min/max, Design Temperature min/max, TS min/max, maximal zulässige Temperatur, max. zul. Temp,
       Temperatur Auslegung, Auslegung Temperatur, Korkein sallittu lämpötila, Suurin sallittu lämpötila,
       Lämpötila suunnittelu]
    highest_of_range: true
  volume:
    headings: [V, Vol, Capacity, Volumen, Inhalt, Tilavuus]
    weak_headings: [Rauminhalt, Total volume]
    needs_unit: true
  dn:
    headings: [Size, Line Size]
    weak_headings: [Pipe size, Nominal size, Nominal diameter, Nom size, Nominal bore, NB, Pipe NB, Line NB]
    unit_headings:
      DN: [DN, NW, Nennweite, Nimelliskoko]
      inch: [NPS, SizeNPS, 'Line "', Nominal pipe size]
    inch_sizes:
      {0.125: 6, 0.25: 8, 0.375: 10, 0.5: 15, 0.75: 20, 1: 25, 1.25: 32, 1.5: 40, 2: 50, 2.5: 65, 3: 80, 3.5: 90, 4: 100,
       5: 125, 6: 150, 8: 200, 10: 250, 12: 300, 14: 350, 16: 400, 18: 450, 20: 500, 22: 550, 24: 600, 26: 650, 28: 700,
       30: 750, 32: 800, 34: 850, 36: 900, 38: 950, 40: 1000, 42: 1050, 44: 1100, 46: 1150, 48: 1200, 52: 1300,
       54: 1350, 56: 1400, 60: 1500, 64: 1600, 72: 1800}
  bore: {only_with: height}
  height: {only_with: bore}
  state:
    headings: [Fluid state, Aggregatzustand, Stated state]
    paired_headings:
      - [[State, Fluid state, Physical state, Aggregatzustand], [PED, DGRL, at TS, bei TS, Article 4, Art. 4]]
    words:
      gas:
        [G, V, Vap, Vapour, Vapor, Gaseous, Steam, Liquefied gas, Two-phase, Gas/liquid, Liquid/gas, G/L, L/G, V/L, L/V,
         M, Mixed, 2-phase, Multiphase, gasförmig, Dampf, dampfförmig, Kaasu, Höyry]
      liquid: [L, Liq, flüssig, Flüssigkeit, Neste]
  group:
    headings: [Fluid group, PED Fluid Group, Fluidgruppe]
    weak_headings: [PED group, Gruppe, Sisällön ryhmä, Ryhmä]
    prefixes: [Fluid group, Group, Gruppe, Gr, Ryhmä]
    words: {"1": [I], "2": [II]}
  hazard_statements:
    headings: [H-codes, H-statements, H-phrases, H-Sätze, Gefahrenhinweise, Vaaralausekkeet]
  flash_point:
    headings: [Flammpunkt, Leimahduspiste]
  unstable_gas:
    headings: [Instabiles Gas, Epästabiili kaasu]
    weak_headings: [Unstable]
  use:
    suggested_by:
      [extinguish, breathing, SCBA, SCUBA, diving bottle, diving cylinder, dive cylinder, nitrox, trimix, heliox, ABC powder,
       Feuerlöscher, Feuerloescher, Löschpulver, Atemluft, Atemschutz, Pressluftatmer, Tauchflasche, sammutin, hengitysilma,
       paineilmalaite, sukelluspullo]
    words:
      extinguisher: [Fire extinguisher, Portable extinguisher, Feuerlöscher, Käsisammutin]
      pressure_cooker: [Schnellkochtopf, Painekeitin]
  chamber:
    headings: [Kammer, Druckraum, Kammio]
    part_of_id: true
  assembly:
    headings: [Baugruppe, Laitekokonaisuus]
  declared_category:
    headings: [PED Category, Kategorie, Luokka]
    weak_headings: [PED Cat, DGRL Kategorie, PED Kategorie, PED luokka]
    prefixes: &category_prefixes [PED Category, PED Cat, Category, Cat, Kategorie, Kat, Luokka]
    words: &category_words
      outside: [Outside PED, Out of scope, Not PED, Non-PED]
      SEP: ["0", Art. 4.3, Article 4.3, Artikel 4.3, Art. 4 Abs. 3, Art. 3.3, "4.3", Sound engineering practice, GIP]
      I: ["1"]
      II: ["2"]
      III: ["3"]
      IV: ["4"]
  protected_category: {prefixes: *category_prefixes, words: *category_words}
  exclusion:
    prefixes: [Article 1(2), Art. 1(2), "1(2)"]
    words:
      # A lone N means no more often than it means point (n), so ships must be named.
      not_excluded: ["no", none, nein, ei]
      pipeline: [a]
      water_network: [b]
      simple_vessel: [c]
      aerosol: [d]
      vehicle: [e]
      other_directive: [f, machinery, lift, low voltage, medical device, gas appliance, ATEX]
      military: [g]
      nuclear: [h]
      well_control: [i]
      casing: [j]
      blast_furnace: [k]
      high_voltage_enclosure: [l]
      cable_pipe: [m]
      ship_or_aircraft: [ship, aircraft]
      flexible_casing: [o]
      silencer: [p]
      drink_bottle: [q]
      drink_vessel: [r]
      transport: [s]
      heating_system: [t]
      liquid_tank: [u]
