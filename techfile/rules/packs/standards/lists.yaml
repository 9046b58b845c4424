format: 1
topic: documents
title: Which lists of harmonised standards bear on the product
source: {document: Regulation (EU) No 1025/2012, clause: Article 10(6), checked: secondary}

inputs:
  standard.act: {label: act under which standards are listed, type: text}
  standard.list: {label: file of the list in the folder harmonised, type: text}
  standard.list_of: {label: "the earlier act whose list that is, where none is known under this one", type: text}
  standard.brief: {label: the note on the list in a few words, type: text}
  standard.needs_date: {label: the declaration gives the day on which each reference was published, type: flag}
  standard.decides_procedure: {label: the procedure rests on harmonised standards, type: flag}
  standard.needs_type: {label: "the type of standard, B or C, of which the procedure needs one", values: [B, C]}
  standard.id: {label: standard without its year, type: text}
  standard.not_for_hazards: {label: a hazard that cites the standard is no reason to propose it, type: flag}
  standard.subject: {label: what the standard is about, type: text}

rules:
  - id: standards.lists-directive
    title: The list under the Machinery Directive
    valid_from: 2009-12-29
    valid_to: 2027-01-19
    when: {machinery.applies: yes}
    why: No list was found under Regulation (EU) 2023/1230, which applies from 20 January 2027. It does not carry this one over.
    hit: collect
    into: standard_lists
    then: {standard.act: Directive 2006/42/EC, standard.list: machinery,
      standard.brief: &none None was found under the Machinery Regulation (from 20 January 2027).}
    columns: [fully_harmonised, machinery.listed, machinery.category, "-> standard.decides_procedure", "-> standard.needs_type"]
    rows:
      - ["-", "-", "-", no, none]
      - [yes, yes, "not(presence_detection, powered_guard, logic_unit)", yes, C]
      - [yes, yes, "presence_detection, powered_guard, logic_unit", yes, B]  # the standards of these safeguards are of type B
    examples:
      - given: {machinery: machinery, fully_harmonised: yes}
        columns: [machinery.category, "-> collects"]
        rows: [[not_listed, [1]], [press, [1, 2]], [logic_unit, [1, 3]]]

  - id: standards.lists-regulation
    title: No list is known under the Machinery Regulation
    source: {document: Regulation (EU) 2023/1230, clause: "Articles 20(1) and 52; Annex V, Part A, point 7", checked: primary}
    valid_from: 2027-01-20
    when: {machinery.applies: yes}
    why: >-
      No list was found under Regulation (EU) 2023/1230, which applies from 20 January 2027. It does not carry the Directive's
      list over, so look in the Official Journal before you claim a presumption of conformity.
    hit: collect
    into: standard_lists
    then: {standard.act: Regulation (EU) 2023/1230, standard.list: machinery, standard.list_of: Directive 2006/42/EC, standard.brief: *none}
    columns: [machinery.complete, "-> standard.needs_date"]
    rows: [["-", no], [yes, yes]]
    examples: [{columns: [machinery, "-> collects"], rows: [[machinery, [1, 2]], [partly_completed, [1]], [not_machinery, []]]}]
