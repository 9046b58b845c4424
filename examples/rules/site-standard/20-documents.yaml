# A document that has the id of a shipped one, such as `instructions`, is the same document with one more reason.
format: 1
topic: documents
title: Documents that the site asks for
source: {document: Site standard 12 (made up), checked: unverified}

rules:
  - id: site.documents
    title: What an item that is inspected needs
    source: {clause: "5"}
    when: {site.inspection_interval: given}
    why: The site inspects it at intervals.
    hit: collect
    into: documents
    columns: ["-> document.id", "-> document.title", "-> document.content"]
    rows:
      - [site-inspection-plan, Inspection plan, "What is inspected, how and by whom."]
      - [instructions, Operating instructions, How the item is isolated and opened for inspection.]
    examples:
      - {columns: [site.inspection_interval, "-> collects"], rows: [[2, [1, 2]], [none, []]]}
