format: 1
topic: ped
title: Pressure equipment as a subject

subject:
  title: Pressure equipment
  help: Classify one item, or a list, under the Pressure Equipment Directive 2014/68/EU.
  heading: Classify pressure equipment
  lead: By Directive 2014/68/EU. A unit may follow any number, as in 1,6 MPa. What you leave empty is unknown.
  sheet: Classification
  section: pressure_equipment
  part: product
  names:
    [air receiver, receiver tank, air tank, air reservoir, air vessel, pressure vessel, pressure tank, buffer vessel,
     expansion vessel, accumulator, autoclave, boiler, steam generator, heat exchanger,
     Druckbehälter, Druckluftbehälter, Druckluftkessel, Windkessel, Ausdehnungsgefäß, Druckspeicher, Hydrospeicher,
     Autoklav, Dampfkessel, Dampferzeuger, Wärmetauscher,
     painesäiliö, paineilmasäiliö, paineastia, paisunta-astia, paineakku, autoklaavi, höyrykattila, höyrynkehitin,
     lämmönvaihdin]
  charts: yes
  details: duties
  numbers_heading: Test pressures and margins
  headline: [ped.max_ps]
  reminders:
    - fact: ped.notified_body
      label: Notified body
      text: The Pressure Equipment Directive requires one for {items}.
  short_command: yes
  always_loaded: yes  # the general hazards read its temperatures and fluids
  takes_fluids: yes
  has_components: yes
  hook: pressure
