format: 1
topic: documents
title: The declarations under machinery law
own_meanings: [Notified body]
source: {document: Regulation (EU) 2023/1230, checked: primary}
valid_from: 2009-12-29

inputs:
  # Nothing can give it, so it is the blank in the place of a procedure that is not chosen, or not allowed.
  declaration.open_procedure: {label: procedure followed, type: text}

facts:
  declaration.procedure:
    label: procedure to declare
    values: [internal_control, type_examination, quality_assurance, unit_verification]
    show: never

rules:
  - id: declarations.procedure
    title: The chosen procedure if it is allowed, or else the only one
    source: {clause: "Annex V, Part A, points 8 and 9"}
    valid_from: 2027-01-20
    <<: &procedure
      when: {machinery.stated: yes, machinery.complete: yes}
      derive: declaration.procedure
      formula: >-
        procedure if given(machinery.chosen_allowed) and machinery.chosen_allowed
        else 'internal_control' if not given(procedure) and given(machinery.listed) and not machinery.listed
        else none
      examples:
        - given: {machinery: machinery}
          columns: [machinery.category, procedure, "-> declaration.procedure"]
          rows:
            - [not_listed, "-", internal_control]
            - [not_listed, type_examination, none]
            - [press, type_examination, type_examination]
            - [press, internal_control, none]
            - [press, "-", none]
  - <<: *procedure
    id: declarations.procedure-directive
    title: The chosen procedure if it is allowed, or else the only one
    source: {document: Directive 2006/42/EC, clause: Article 12, checked: secondary}
    valid_to: 2027-01-19

  - id: declarations.machinery-regulation
    title: EU declaration of conformity of machinery and related products
    source: {clause: "Annex V, Part A"}
    valid_from: 2027-01-20
    when: {machinery.stated: yes, machinery.complete: yes}
    hit: collect
    into: declarations
    then: {declaration.joins: Regulation (EU) 2023/1230}
    columns: [machinery.lifting_machine, declaration.procedure, "-> declaration.label", why]
    rows:
      - ["-", "-", 1. Product, &product "{about.name}, type {model}, batch or serial number {serial_number}[[, year {year}]]"]
      - - "-"
        - "-"
        - 2. Manufacturer
        - &maker "{about.manufacturer}, {address}[[\nAuthorised representative: {authorised_representative}]]"
      - - yes
        - "-"
        - 3. Place of use
        - "Only for lifting machinery that is permanently installed, and can be assembled only there: {installed_at}"
      - ["-", "-", 4. Responsibility, This declaration of conformity is issued under the sole responsibility of the manufacturer.]
      - ["-", "-", 5. Object of the declaration, &object "{about.description}[[ (revision {about.revision})]]"]
      - - "-"
        - "-"
        - 6. Legislation
        - >-
          The object described above is in conformity with Regulation (EU) 2023/1230 (OJ L 165, 29.6.2023, p. 1). That it
          fulfils the applicable essential health and safety requirements of Annex III has been demonstrated.
      - ["-", "-", 6. Other Union legislation, "{other_legislation}"]
      - - "-"
        - "-"
        - 7. Standards and specifications
        - "{standards}"
      - - "-"
        - type_examination
        - 8. Notified body
        - >-
          The notified body {notified_body} performed the EU type-examination (module B) and issued the certificate
          {certificate}, followed by conformity to type based on internal production control (module C).
      - ["-", quality_assurance, 8. Notified body, "{notified_body}, for conformity based on full quality assurance (module H)."]
      - ["-", unit_verification, 8. Notified body, "{notified_body}, for conformity based on unit verification (module G)."]
      - ["-", internal_control, 9. Procedure, The product is subject to internal production control (module A).]
      - - "-"
        - not(given)
        - 8 or 9. Procedure
        - &open |-
          {declaration.open_procedure}[[, one of {machinery.procedures}]]
          Where a notified body takes part: {notified_body}, certificate {certificate}
      - ["-", "-", 10. Signed for and on behalf of, &behalf "{about.manufacturer}[[\nDeclaration No {declaration_number}]]"]
      - ["-", "-", Place and date of issue, &issue "{place}, {declaration.date}"]
      - ["-", "-", Name and function, "{signatory}"]
      - ["-", "-", Signature, "{declaration.signature}"]
    examples:
      - given: {features: []}
        columns: [machinery, machinery.category, procedure, "-> collects"]
        rows:
          - [machinery, not_listed, "-", [1, 2, 4, 5, 6, 7, 8, 12, 14, 15, 16, 17]]
          - [machinery, vehicle_lift, unit_verification, [1, 2, 4, 5, 6, 7, 8, 11, 14, 15, 16, 17]]
          - [lifting_accessory, not_listed, type_examination, [1, 2, 4, 5, 6, 7, 8, 13, 14, 15, 16, 17]]
          - [partly_completed, "-", "-", []]
      - given: {machinery: machinery, machinery.category: not_listed, features: [lifting_gear]}
        expect: {collects: [1, 2, 3, 4, 5, 6, 7, 8, 12, 14, 15, 16, 17]}

  - id: declarations.incorporation-regulation
    title: EU declaration of incorporation of partly completed machinery
    source: {clause: "Annex V, Part B"}
    valid_from: 2027-01-20
    when: {machinery.stated: yes, machinery.complete: no}
    hit: collect
    into: declarations
    columns: ["-> declaration.label", why]
    rows:
      - [1. Partly completed machinery, *product]
      - [2. Manufacturer, *maker]
      - [3. Responsibility, This declaration of incorporation is issued under the sole responsibility of the manufacturer.]
      - [4. Object of the declaration, *object]
      - - 5. Requirements
        - "These essential health and safety requirements of Annex III of Regulation (EU) 2023/1230 (OJ L 165, 29.6.2023,
          p. 1) are applied, and their fulfilment has been demonstrated: {requirements_met}. The technical documentation was
          drawn up in accordance with Annex IV, Part B.\nOther Union legislation with which it conforms: {other_legislation}"
      - [6. Standards and specifications, "{standards}"]
      - - 7. Undertaking
        - &undertaking >-
          On a reasoned request by the national authorities, we undertake to transmit relevant information on the partly
          completed machinery, without prejudice to our intellectual property rights. Method: {transmission}
      - - 8. Putting into service
        - >-
          The partly completed machinery shall not be put into service until the final machinery into which it is to be
          incorporated has been declared in conformity with Regulation (EU) 2023/1230.
      - [9. Signed for and on behalf of, *behalf]
      - [Place and date of issue, *issue]
      - [Name and function, "{signatory}"]
      - [Signature, "{declaration.signature}"]
    examples:
      - columns: [machinery, "-> collects"]
        rows: [[partly_completed, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]], [machinery, []], [not_machinery, []]]

  - id: declarations.machinery-directive
    title: EC declaration of conformity of the machinery
    source:
      document: Directive 2006/42/EC
      clause: Annex II 1.A
      checked: secondary
      note: The declarations' particulars were read in a national transposition and in guides.
    valid_to: 2027-01-19
    when: {machinery.stated: yes, machinery.complete: yes}
    hit: collect
    into: declarations
    then: {declaration.joins: Directive 2006/42/EC}
    columns: [declaration.procedure, "-> declaration.label", why]
    rows:
      - ["-", Manufacturer, *maker]
      - ["-", Authorised to compile the technical file, "{file_compiler}"]
      - ["-", Machinery, *product]
      - ["-", Description and function, *object]
      - - "-"
        - Legislation
        - The machinery fulfils all the relevant provisions of Directive 2006/42/EC (OJ L 157, 9.6.2006, p. 24).
      - ["-", Other Union legislation, "{other_legislation}"]
      - - type_examination
        - Notified body
        - "{notified_body} carried out the EC type-examination of Annex IX, and issued the certificate {certificate}."
      - [quality_assurance, Notified body, "{notified_body} approved the full quality assurance system of Annex X."]
      - [not(given), Procedure, *open]
      - ["-", Standards and specifications, "{standards}"]
      - ["-", Signed for and on behalf of, *behalf]
      - ["-", Place and date of issue, *issue]
      - ["-", Name and function, "{signatory}"]
      - ["-", Signature, "{declaration.signature}"]
    examples:
      - columns: [machinery, machinery.category, procedure, "-> collects"]
        rows:
          - [machinery, not_listed, "-", [1, 2, 3, 4, 5, 6, 10, 11, 12, 13, 14]]
          - [machinery, press, quality_assurance, [1, 2, 3, 4, 5, 6, 8, 10, 11, 12, 13, 14]]
          - [machinery, press, unit_verification, [1, 2, 3, 4, 5, 6, 9, 10, 11, 12, 13, 14]]
          - [partly_completed, "-", "-", []]

  - id: declarations.incorporation-directive
    title: Declaration of incorporation of partly completed machinery
    source: {document: Directive 2006/42/EC, clause: Annex II 1.B, checked: secondary}
    valid_to: 2027-01-19
    when: {machinery.stated: yes, machinery.complete: no}
    hit: collect
    into: declarations
    columns: ["-> declaration.label", why]
    rows:
      - [Manufacturer, *maker]
      - [Authorised to compile the technical documentation, "{file_compiler}"]
      - [Partly completed machinery, *product]
      - [Description and function, *object]
      - - Requirements
        - "These essential requirements of Directive 2006/42/EC (OJ L 157, 9.6.2006, p. 24) are applied and fulfilled:
          {requirements_met}. The technical documentation is compiled in accordance with Annex VII, part B.\nOther Union
          legislation with which it conforms: {other_legislation}"
      - [Undertaking, *undertaking]
      - - Putting into service
        - >-
          The partly completed machinery must not be put into service until the final machinery into which it is to be
          incorporated has been declared in conformity with Directive 2006/42/EC, where that applies.
      - [Signed for and on behalf of, *behalf]
      - [Place and date of issue, *issue]
      - [Name and function, "{signatory}"]
      - [Signature, "{declaration.signature}"]
    examples:
      - columns: [machinery, "-> collects"]
        rows: [[partly_completed, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]], [machinery, []], [not_machinery, []]]

  - id: declarations.machinery-none
    title: No declaration until the kind of product is known
    source: {clause: Articles 2 and 3}
    when: given(machinery.stated) and not given(machinery.applies)
    why: No declaration is drafted under machinery law until the project says what the product is. Under product, give machinery.
    hit: collect
    into: declarations
    then: {declaration.label: Machinery, declaration.instead_of: declarations.machinery-regulation}
    examples: [{columns: [features, "-> collects"], rows: [[[fan], [1]], [[seals], []]]}]
