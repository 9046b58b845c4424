format: 1
topic: machinery
title: Conformity assessment of machinery
source: {document: Regulation (EU) 2023/1230, clause: Article 25, checked: primary}
when: {machinery.stated: yes}

facts:
  machinery.listed: {label: the law in force lists it, type: flag, show: never}
  machinery.alone: {label: the manufacturer may assess it alone, type: flag, show: never}
  machinery.harmonised: {label: standards published for the Regulation cover everything, type: flag, show: never}
  machinery.unconfirmed: {label: module A rests on standards that may not be listed for the Regulation, type: flag, show: never}
  machinery.chosen_allowed: {label: the chosen procedure is allowed, type: flag, show: never}
  machinery.procedures: {label: procedures allowed, type: list, show: always, shown_in: terminal}
  machinery.notified_body: {label: notified body needed, type: flag, show: always, shown_in: terminal}
  machinery.declaration: {label: declaration, type: text, show: always}

rules:
  - id: machinery.harmonised-regulation
    title: Standards that are listed only under the Directive do not open module A
    source: &listing
      clause: Articles 20(1), 25(3) and 52
      note: Article 52 carries certificates over, not standards. Another reading takes Article 51(2) to carry the list over too.
    valid_from: 2027-01-20
    derive: machinery.harmonised
    formula: first(harmonised_under, 'regulation') == 'regulation' and fully_harmonised
    examples:
      - given: {machinery: machinery}
        columns: [fully_harmonised, harmonised_under, "-> machinery.harmonised"]
        rows: [[yes, regulation, yes], [yes, directive, no], [yes, "-", yes], [no, regulation, no], ["-", "-", unknown]]

  - id: machinery.unconfirmed-regulation
    title: Module A for a listed category, where the project does not say under which law its standards are listed
    source: *listing
    valid_from: 2027-01-20
    derive: machinery.unconfirmed
    formula: >-
      first(machinery.listed, false) and first(machinery.alone, false) and not given(harmonised_under)
      and first(procedure, 'internal_control') == 'internal_control'
    examples:
      - given: {machinery: machinery, fully_harmonised: yes}
        columns: [machinery.category, harmonised_under, procedure, "-> machinery.unconfirmed"]
        rows: [[press, "-", "-", yes], [press, regulation, "-", no], [press, "-", type_examination, no], [not_listed, "-", "-", no]]

  - id: machinery.listing-open-regulation
    title: Whether the standards are listed under the Regulation
    source: *listing
    valid_from: 2027-01-20
    when: {machinery.unconfirmed: yes}
    open: >-
      Module A is open to this category only by standards or common specifications that are published for Regulation (EU)
      2023/1230, and that cover its new requirements too. Those listed under Directive 2006/42/EC are not carried over, and
      without others a notified body is needed. Check the Official Journal, then under product give harmonised_under.
    examples:
      - given: {machinery: machinery, machinery.category: press, fully_harmonised: yes}
        columns: [harmonised_under, "-> verdict"]
        rows: [["-", open], [regulation, none]]

  - id: machinery.procedures-regulation
    title: The modules that the Regulation allows
    valid_from: 2027-01-20
    when: {machinery.complete: yes}
    hit: first
    columns: [machinery.part, machinery.harmonised, "-> machinery.procedures", "-> machinery.listed", "-> machinery.alone", clause]
    rows:
      - [A, "-", [B+C, H, G], yes, no, Article 25(2)]
      - [not_listed, "-", [A], no, yes, Article 25(4)]
      - ["-", yes, [A, B+C, H, G], yes, yes, Article 25(3)]
      - ["-", "-", [B+C, H, G], yes, no, Article 25(3)]
    examples:
      - given: {machinery: machinery}
        columns: [machinery.category, fully_harmonised, "-> machinery.procedures", "-> machinery.notified_body"]
        rows:
          - [vehicle_lift, yes, [B+C, H, G], yes]
          - [press, yes, [A, B+C, H, G], no]
          - [press, no, [B+C, H, G], yes]
          - [press, "-", unknown, unknown]
          - [not_listed, "-", [A], no]

  - id: machinery.procedures-directive
    title: The procedures that the Directive allows
    source: &article-12 {document: Directive 2006/42/EC, clause: Article 12, checked: secondary, note: &spain "Read in Spain's transposition (Royal Decree 1644/2008)."}
    valid_from: 2009-12-29
    valid_to: 2027-01-19
    when: {machinery.complete: yes}
    hit: first
    columns:
      [machinery.category, fully_harmonised, "-> machinery.procedures", "-> machinery.listed", "-> machinery.alone", clause]
    rows:
      - [not_listed, "-", [Annex VIII], no, yes, Article 12(2)]
      - ["-", yes, [Annex VIII, Annex IX + VIII(3), Annex X], yes, yes, Article 12(3)]
      - ["-", "-", [Annex IX + VIII(3), Annex X], yes, no, Article 12(4)]
    examples:
      - given: {machinery: machinery}
        columns: [machinery.category, fully_harmonised, "-> machinery.procedures", "-> machinery.notified_body"]
        rows:
          - [vehicle_lift, yes, [Annex VIII, Annex IX + VIII(3), Annex X], no]
          - [press, no, [Annex IX + VIII(3), Annex X], yes]
          - [press, "-", unknown, unknown]
          - [not_listed, "-", [Annex VIII], no]

  - &notified-body
    id: machinery.notified-body-regulation
    title: A notified body takes part unless the manufacturer may assess alone, and does
    valid_from: 2027-01-20
    derive: machinery.notified_body
    formula: >-
      machinery.complete and (not machinery.alone or machinery.listed and given(procedure) and procedure != 'internal_control')
    examples:
      - given: {machinery: machinery, machinery.category: press, fully_harmonised: yes}
        columns: [procedure, "-> machinery.notified_body"]
        rows: [["-", no], [internal_control, no], [type_examination, yes]]
      - {given: {machinery: partly_completed}, expect: {machinery.notified_body: no}}
  - {<<: *notified-body, id: machinery.notified-body-directive, source: *article-12, valid_from: 2009-12-29, valid_to: 2027-01-19}

  - &standards-open
    id: machinery.standards-open-regulation
    title: Whether harmonised standards cover everything
    valid_from: 2027-01-20
    when: machinery.complete and given(machinery.category) and not given(machinery.notified_body)
    open: >-
      This category needs a notified body unless it is built to harmonised standards that cover every relevant requirement.
      Under product, give fully_harmonised.
    examples:
      - given: {machinery: machinery, machinery.category: press}
        columns: [fully_harmonised, procedure, "-> verdict"]
        rows: [["-", "-", open], [no, "-", none], ["-", type_examination, none]]
  - {<<: *standards-open, id: machinery.standards-open-directive, source: *article-12, valid_from: 2009-12-29, valid_to: 2027-01-19}

  - id: machinery.chosen-regulation
    title: The chosen procedure
    valid_from: 2027-01-20
    when: {machinery.complete: yes, procedure: given, machinery.unconfirmed: no}
    require: machinery.alone if procedure == 'internal_control' else machinery.listed
    fail: "The Regulation does not allow {procedure} for this product.[[ It allows: {machinery.procedures}.]]"
    pass: The Regulation allows {procedure} for this product.
    verdict: machinery.chosen_allowed
    examples:
      - given: {machinery: machinery, machinery.category: press, fully_harmonised: yes, procedure: internal_control}
        columns: [harmonised_under, "-> verdict"]
        rows: [[directive, fail], ["-", none]]
      - given: {machinery: machinery, harmonised_under: regulation}
        columns: [machinery.category, fully_harmonised, procedure, "-> verdict"]
        rows:
          - [vehicle_lift, yes, internal_control, fail]
          - [press, yes, internal_control, pass]
          - [press, no, internal_control, fail]
          - [press, "-", internal_control, unknown]
          - [press, "-", unit_verification, pass]
          - [not_listed, "-", type_examination, fail]

  - id: machinery.chosen-directive
    title: The chosen procedure
    source: *article-12
    valid_from: 2009-12-29
    valid_to: 2027-01-19
    when: {machinery.complete: yes, procedure: given}
    require: machinery.alone if procedure == 'internal_control' else machinery.listed and procedure != 'unit_verification'
    fail: "The Directive does not allow {procedure} for this product.[[ It allows: {machinery.procedures}.]]"
    pass: The Directive allows {procedure} for this product.
    verdict: machinery.chosen_allowed
    examples:
      - given: {machinery: machinery}
        columns: [machinery.category, fully_harmonised, procedure, "-> verdict"]
        rows:
          - [vehicle_lift, yes, internal_control, pass]
          - [press, no, internal_control, fail]
          - [press, no, quality_assurance, pass]
          - [press, "-", unit_verification, fail]
          - [not_listed, "-", type_examination, fail]

  - id: machinery.learning-scope
    title: What Part A covers of a machine that learns
    source: {clause: "Annex I, Part A, item 6"}
    valid_from: 2027-01-20
    when: {machinery.item: given, machinery.learning: yes, machinery: not(safety_component), machinery.category: "< removable_transmission"}
    note: >-
      Part A and its modules cover only the self-evolving systems, and only those not placed on the market by themselves.
      The rest of the product follows its own category.
    examples:
      - given: {machinery: machinery, machinery.category: not_listed}
        columns: [self_evolving, "-> verdict"]
        rows: [[yes, note], [no, none]]
      - given: {machinery: machinery, machinery.category: removable_transmission, self_evolving: yes}
        expect: {verdict: none}

  - &partly
    id: machinery.partly-regulation
    title: Partly completed machinery
    source: {clause: Article 11}
    valid_from: 2027-01-20
    when: {machinery: partly_completed}
    require: not given(procedure)
    fail: Partly completed machinery has no conformity assessment procedure. Remove procedure, or change the kind of product.
    pass: >-
      Partly completed machinery has no conformity assessment, and no CE marking under this law. It goes with assembly
      instructions and a declaration of incorporation.
    examples:
      - given: {machinery: partly_completed}
        columns: [procedure, "-> verdict"]
        rows: [["-", pass], [internal_control, fail]]
  - <<: *partly
    id: machinery.partly-directive
    source: {document: Directive 2006/42/EC, clause: Article 13, checked: secondary, note: *spain}
    valid_from: 2009-12-29
    valid_to: 2027-01-19

  - id: machinery.declaration-regulation
    title: The declaration under the Regulation
    source: {clause: Articles 21 and 22}
    valid_from: 2027-01-20
    columns: [machinery.complete, "-> machinery.declaration"]
    rows: [[yes, EU declaration of conformity], [no, EU declaration of incorporation]]
    examples:
      - columns: [machinery, "-> machinery.declaration"]
        rows: [[machinery, EU declaration of conformity], [partly_completed, EU declaration of incorporation]]

  - id: machinery.declaration-directive
    title: The declaration under the Directive
    source: {document: Directive 2006/42/EC, clause: Annex II, checked: secondary, note: *spain}
    valid_from: 2009-12-29
    valid_to: 2027-01-19
    columns: [machinery.complete, "-> machinery.declaration"]
    rows: [[yes, EC declaration of conformity], [no, declaration of incorporation]]
    examples:
      - columns: [machinery, "-> machinery.declaration"]
        rows: [[machinery, EC declaration of conformity], [partly_completed, declaration of incorporation]]
