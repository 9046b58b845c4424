format: 1
topic: ped
title: What an excluded item is told
source: {document: Directive 2014/68/EU, clause: Article 1(2), checked: primary}
valid_from: 2016-07-19
when: {ped.category: excluded, ped.claim: given}

facts:
  ped.exclusion_terms: {label: conditions of the exclusion, type: text, show: never}
  ped.other_law: {label: law that applies instead, type: text, show: never}

rules:
  - id: ped.exclusion-terms
    title: The conditions of each point that the data cannot show, and the law that takes the item instead
    source: {checked: unverified, note: "The conditions were read in the article. Laws that it does not name were not read."}
    columns: [ped.claim, clause, checked, "-> ped.exclusion_terms", "-> ped.other_law"]
    rows:
      - - pipeline
        - Article 1(2)(a)
        - "-"
        - >-
          Point (a) holds only from the last isolation device within an installation outwards, and for equipment designed
          specifically for the pipeline.
        - National law on pipelines applies instead.
      - - water_network
        - Article 1(2)(b)
        - "-"
        - >-
          Point (b) holds only for a network that supplies, distributes or discharges water, with its associated equipment,
          and for the headraces of hydroelectric plants. It does not cover whatever else holds water.
        - National law on water networks applies instead.
      - - simple_vessel
        - Article 1(2)(c)
        - primary
        - >-
          Point (c) holds only for a welded, unfired vessel for air or nitrogen that is made in series, as a round cylinder
          with dished or flat ends or as two dished ends. It must be of non-alloy quality steel (-50 to 300 °C) or of
          aluminium that does not age-harden (-50 to 100 °C), and not made for nuclear use, ships or aircraft.
        - Directive 2014/29/EU on simple pressure vessels applies instead.
      - - aerosol
        - Article 1(2)(d)
        - secondary
        - >-
          Point (d) holds only for a dispenser of metal, glass or plastic that is not refilled and has a release device.
          Glass and plastic ones have lower limits of size than the 1 L of metal ones.
        - Directive 75/324/EEC on aerosol dispensers applies instead.
      - - vehicle
        - Article 1(2)(e)
        - "-"
        - >-
          Point (e) holds only for equipment that serves the functioning of a motor vehicle or trailer, an agricultural or
          forestry vehicle, or a two- or three-wheeler or quadricycle. It does not cover what a vehicle only carries.
        - >-
          Vehicle type-approval applies instead: Regulation (EU) 2018/858, which replaced Directive 2007/46/EC, or
          Regulation (EU) No 167/2013 or No 168/2013.
      - - other_directive
        - Article 1(2)(f)
        - "-"
        - >-
          Point (f) holds only if the law on machinery, lifts, low voltage, medical devices, gas appliances or explosive
          atmospheres covers the item.
        - >-
          That act applies instead, to the pressure hazard too: Directive 2006/42/EC or Regulation (EU) 2023/1230, Directive
          2014/33/EU, Directive 2014/35/EU, Regulation (EU) 2017/745, Regulation (EU) 2016/426, or Directive 2014/34/EU.
      - - military
        - Article 1(2)(g)
        - "-"
        - Point (g) holds only for arms, munitions and war material under Article 346(1)(b) TFEU, made for military purposes alone.
        - National law on defence equipment applies instead.
      - - nuclear
        - Article 1(2)(h)
        - "-"
        - Point (h) holds only if the item is specifically designed for nuclear use, and its failure may release radioactivity.
        - National law on nuclear safety applies instead.
      - - well_control
        - Article 1(2)(i)
        - "-"
        - >-
          Point (i) holds only for what contains or controls the pressure of a petroleum, gas, geothermal or storage well:
          the wellhead, the blow-out preventers, the manifolds and all upstream of them.
        - National law on mining and drilling applies instead.
      - - casing
        - Article 1(2)(j)
        - "-"
        - >-
          Point (j) holds only if strength, rigidity and stability in operation decide the design, and pressure is not a
          significant design factor. Keep the evidence of that.
        - "Machinery law applies instead, where the item is machinery or part of it: Directive 2006/42/EC or Regulation (EU) 2023/1230."
      - - blast_furnace
        - Article 1(2)(k)
        - "-"
        - >-
          Point (k) holds only for blast furnaces and direct-reduction cupolas with their cooling, recuperators, dust
          extractors and scrubbers, and for gas converters and pans for molten metal.
        - National law applies instead, and machinery law where the item is part of a machine.
      - - high_voltage_enclosure
        - Article 1(2)(l)
        - "-"
        - Point (l) holds only for the enclosure of high-voltage equipment, such as switchgear, a transformer or a rotating machine.
        - National law on electrical installations applies instead.
      - - cable_pipe
        - Article 1(2)(m)
        - "-"
        - Point (m) holds only for a pressurised pipe that contains a transmission system, such as power or telephone cables.
        - National law applies instead.
      - - ship_or_aircraft
        - Article 1(2)(n)
        - "-"
        - >-
          Point (n) holds only for ships, rockets, aircraft and mobile offshore units, and for equipment specifically
          intended to be installed on board or to propel them. A fixed platform is not among them.
        - >-
          Maritime or aviation law applies instead, such as the flag state's rules with Directive 2014/90/EU on marine
          equipment, or Regulation (EU) 2018/1139 on civil aviation.
      - - flexible_casing
        - Article 1(2)(o)
        - "-"
        - Point (o) holds only if the item consists of a flexible casing, as a tyre or an air cushion does. A hose is piping.
        - The law for that kind of product applies instead, such as that on tyres, toys or general product safety.
      - - silencer
        - Article 1(2)(p)
        - "-"
        - Point (p) holds only for an exhaust or inlet silencer.
        - The law of the machine or vehicle that it belongs to applies instead.
      - - drink_bottle
        - Article 1(2)(q)
        - "-"
        - Point (q) holds only for a bottle or can of a carbonated drink for final consumption, and not for a keg or a gas cylinder.
        - The law on packaging applies instead, with Regulation (EC) No 1935/2004 on materials in contact with food.
      - - drink_vessel
        - Article 1(2)(r)
        - "-"
        - Point (r) holds only for a vessel designed to transport and distribute drinks, and not for one that makes or stores them.
        - National law applies instead, with Regulation (EC) No 1935/2004 on materials in contact with food.
      - - transport
        - Article 1(2)(s)
        - primary
        - >-
          Point (s) holds only if the rules for carrying dangerous goods cover the item. They do not cover a vessel made for
          stationary use alone. It never holds for a bottle for breathing apparatus or a portable extinguisher: for those,
          give use.
        - >-
          Directive 2008/68/EC (ADR, RID and ADN) and Directive 2010/35/EU on transportable pressure equipment apply instead,
          or the IMDG Code at sea and the ICAO's rules by air.
      - - heating_system
        - Article 1(2)(t)
        - "-"
        - >-
          Point (t) holds only for a radiator or a pipe in a warm water heating system, up to 110 °C. It does not cover
          boilers, tanks, expansion vessels or valves.
        - The law on construction products and national building law apply instead.
      - - liquid_tank
        - Article 1(2)(u)
        - "-"
        - >-
          Point (u) holds only if the gas above the liquid is never at more than 0.5 bar, so that the rest of PS is the head
          of the liquid. A vessel that a pump fills and holds under pressure is not such a tank.
        - National law on tanks and on what they store applies instead.
    examples:
      - given: {ped.category: excluded}
        columns: [exclusion, "-> ped.other_law"]
        rows:
          - [c, Directive 2014/29/EU on simple pressure vessels applies instead.]
          - [d, Directive 75/324/EEC on aerosol dispensers applies instead.]
          - ["-", none]

  - id: ped.excluded-on-terms
    title: An exclusion is a claim with conditions
    note: "{ped.exclusion_terms} {ped.other_law}"
    examples:
      - given: {kind: vessel, fluid: air, ps: 10, volume: 50}
        columns: [exclusion, "-> verdict"]
        rows: [[s, note], [b, none], ["-", none]]
