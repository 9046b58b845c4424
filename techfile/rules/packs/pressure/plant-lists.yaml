format: 1
topic: ped
title: How to tell the inputs among the many columns of a plant's own list. The translations are model-labelled.

# No plant's fluid code belongs here: NG is natural gas in one list and nitrogen in the next.

spellings:
  kind:
    vague_headings: [Type, Art, Bauart, Typ, Tyyppi, Item type]
    own_subjects:
      [line*, pip*, vessel*, tank*, valve*, component*, ped, dgrl, classif*, "*leitung*", rohr*, behälter*, apparat*, putki*,
       linja*, säiliö*]
    heading_words: [type, kind, "*art", "*typ", "*tyyppi"]
    other_subjects:
      [trac*, coat*, paint*, insul*, lining, jacket*, flange*, gasket*, connection*, joint*, weld*, support*, driver, motor,
       actuator, material*, ndt, nde, clean*, from, to, "*heizung", isolier*, dämm*, anstrich, beschicht*, "*saatto", eriste*]
  fluid:
    paired_headings:
      - [&fluid [Fluid, Service, Medium, Process fluid, Fluid service, Commodity], [Name, Description, Desc, Descr]]
      - [[Fluid, Medium], [Service, Process, Flowing, Handled, Operating, Operation]]
    code_headings:
      - [*fluid, [Code, ID, Identifier, Symbol, Abbreviation, Abbr]]
      - [[Comm, Product, Media], [Code]]
    vague_headings: [Service]  # often one letter of the line number
    own_subjects: &contents
      [line*, pip*, vessel*, tank*, valve*, component*, ped, dgrl, classif*, "*leitung*", rohr*, behälter*, apparat*, putki*,
       linja*, säiliö*, fluid*, medi*, service*, commodity, product*, content*, stream*, flowing, system, produkt*, stoff*,
       sisäl*, virtaava, aine*]
    heading_words: [fluid*, "*medium", media, service, commodity, product, content*, produkt, "*stoff", "*aine", tuote]
    cell_words:
      [water, steam, air, gas, oil, nitrogen, oxygen, hydrogen, condensate, acid, glycol, diesel, ammonia, methanol,
       ethanol, methane, propane, butane, brine, caustic, "*wasser", "*dampf", "*luft", "*öl", erdgas, stickstoff, "*vesi",
       "*höyry", "*ilma", "*kaasu", "*öljy", typpi]
    other_subjects:
      [trac*, jacket*, heat*, cooling, utility, winteri*, "*test", hydro, pneumatic, quench*, regenerat*, extinguish*,
       clean*, flush*, purg*, seal*, barrier, insul*, coat*, paint*,
       actuator, from, to, density, viscosity, velocity, flow, temp*, press*, phase, state, group, category, class,
       "*heizung", heiz*, spül*, isolier*, "*saatto", eriste*]
    prefixes: [HP, MP, LP, high pressure, medium pressure, low pressure, high-pressure, medium-pressure, low-pressure]
    suffixes: [system, supply, return, header, distribution]
    noun_first: true
  ps:
    paired_headings:
      - [&design [Design, Des, Dsgn, Desn], [Pressure, Press, Pres, Pr, P]]
    doubtful_headings:
      Set Pres: &set A set pressure is not the PS of the valve's body, which may be higher.
      Ansprechdruck: *set
      Einstelldruck: *set
    heading_words: [press*, pres, "*druck", "*paine"]
    other_subjects: &not_the_design_limit
      [trac*, jacket*, coil, "*test", hydro, pneumatic, from, upstream, downstream, actuator, flange*, rating, class, nominal,
       ambient, external, ext, vacuum, drop, loss, diff*, back, vapo*, critical, steamout, "*heizung", heiz*, nenn*, "*saatto"]
    followed_by: ts_max
  ts_max:
    paired_headings:
      - [*design, [Temperature, Temp, Tmp, T]]
    heading_words: [temp*, "*temperatur", "*lämpötila"]
    other_subjects: *not_the_design_limit
    # No air temperature on record reaches this, so a higher value beside AMB is the highest.
    words_up_to: {AMB: 60, Ambient: 60}
  volume:
    vague_headings: [Capacity]
    own_subjects: &size
      [line*, pip*, vessel*, tank*, valve*, component*, ped, dgrl, classif*, "*leitung*", rohr*, behälter*, apparat*, putki*,
       linja*, säiliö*, dimension*, size*, dia, diam*, geometr*, material*, class, abmessung*, maße, nennweite, mitat, koko]
    heading_words: [vol, volum*, "*volumen", capacity, "*inhalt", "*tilavuus"]
    other_subjects:
      [flow*, rate, specific, heat*, pump*, relie*, rated, trac*, jacket*, insul*, paint*, coat*, "*strom", förder*, "*virta"]
  dn:
    unit_headings:
      DN: [Diameter DN, Dia DN]
    paired_headings:
      - [[Nominal, Nom, Line, Pipe], [Size, Pipe size, Line size]]
      - [[Nominal, Nom], [Diameter, Dia, Diam, Bore]]
    own_subjects: *size
    heading_words: [size, dia, diam*, dn, nps, nb, bore, "*weite", "*durchmesser", "*koko"]
    other_subjects:
      [trac*, jacket*, insul*, coat*, orifice, bolt*, gasket*, support*, mesh, particle, cable, motor, actuator, outer,
       outside, od, wall, from, to, "*heizung", isolier*, dämm*, "*saatto", eriste*]
    between_sizes: [D, E, F, G, H, J, K, L, M, N, P, Q, R, T]  # a relief valve's orifice, as in 2H3
  state:
    ambiguous:
      headings: [State, Fluid state, Aggregatzustand]
      means: phase
      beside: fluid
      why: Line lists give the phase in operation, but Article 4 goes by the vapour pressure at TS.
    unmistakable_words: [ped, dgrl, ts]
    not_filled_where: {phase: [mixed, gas]}
    other_subjects: [trac*, jacket*, "*test", purg*, flush*, "*heizung", "*saatto"]
  group:
    own_subjects: *contents
    unmistakable_words: [ped, dgrl, fluid*]
    other_subjects: [trac*, jacket*, material*, werkstoff*, weld*, ndt, inspection, paint*, insul*]
  phase:
    headings: [Fluid Phase]
    weak_headings: [Physical state, Olomuoto, Faasi, Betriebszustand]
    paired_headings:
      - [[Operating, Operation, Oper, Op, Normal, Normal operating, Normal operation, Working, Betrieb, Betriebsdaten],
         [Phase, State, Fluid phase, Fluid state, Aggregatzustand]]
      - [[Flow, Flowing, Medium, Process, Service], [Phase]]
      - [[Phase], [G/L, L/G, V/L, L/V, G/L/M, L/G/M, V/L/M, L/V/M]]
    vague_headings: [Phase]
    heading_words: [phase, state]
    other_subjects: [trac*, jacket*, "*test", project, construction, motor, electric*, power]
    words:
      gas: [G, V, Vap, Vapour, Vapor, Gaseous, Steam, Liquefied gas, Supercritical, gasförmig, Dampf, dampfförmig, Kaasu, Höyry]
      mixed:
        [M, Mix, Mixed phase, Two-phase, 2-phase, 2-ph, 2P, Multiphase, Multi, Gas/liquid, Liquid/gas,
         Vapour/liquid, Vapor/liquid, Liquid/vapour, Liquid/vapor, Gas+liquid, Liquid+gas, G/L, L/G, V/L, L/V, G+L, L+G, V+L,
         L+V, zweiphasig, Kaksifaasi]
      liquid: [L, Liq, flüssig, Flüssigkeit, Neste]
  declared_category:
    vague_headings: [Kategorie, Luokka]
