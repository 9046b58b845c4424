format: 1
topic: lift
title: Lifts as a subject

subject:
  title: Lifts
  help: Check one lift, or a list, against EN 81-20, ASME A17.1 and the forklift classes of EN 1991-1-1.
  tab: Lift
  heading: Check a lift
  lead: Against EN 81-20, ASME A17.1 and the forklift classes of EN 1991-1-1. A unit may follow any number.
  section: lifts
  part: lifts
  names: [goods lift, passenger lift, traction lift, freight elevator, passenger elevator, traction elevator]
  id_headings: [Lift No]
  lists_documents: yes
  lists_clauses: yes
  details: dossier
  checks_sheet: yes
  # A project of lifts that are all under their own directive need not say that it is no machinery.
  sets_for_product: {lifts_directive: lift.directive}
  short_command: yes
