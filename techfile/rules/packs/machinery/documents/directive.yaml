format: 1
topic: documents
title: Documents under the Machinery Directive
source:
  document: Directive 2006/42/EC
  clause: Annex VII
  checked: secondary
  note: Read in Spain's transposition (Royal Decree 1644/2008).
valid_from: 2009-12-29
valid_to: 2027-01-19
when: {machinery.applies: yes}

rules:
  - id: documents.machinery-directive-file
    title: The technical file, or the relevant technical documentation of partly completed machinery
    why: The Machinery Directive asks for it in the file of every product in its scope.
    hit: collect
    into: documents
    columns: ["-> document.id", "-> document.title", "-> document.content"]
    rows:
      - [risk-analysis, Risk analysis and assessment, "The procedure followed, the protective measures and the residual risks."]
      - [requirements-list, List of the essential requirements, "Those of Annex I that apply; for partly completed machinery, those that are met."]
      - [drawings, Design and manufacturing drawings, "The overall drawing, the control circuits and the detailed drawings."]
      - [standards-list, List of the standards applied, "The standards and specifications used, and the requirements that they cover."]
      - [design-calculations, Design calculations, The calculation notes that are needed to check conformity.]
      - [test-reports, Test reports, "The results of tests, among them those on safe assembly and putting into service."]
    examples:
      - columns: [machinery, "-> collects"]
        rows: [[machinery, [1, 2, 3, 4, 5, 6]], [partly_completed, [1, 2, 3, 4, 5, 6]], [not_machinery, []]]
      - {given: {features: [fan]}, expect: {collects: [], may_collect: [1, 2, 3, 4, 5, 6]}}

  - id: documents.machinery-directive-complete
    title: What a finished product needs
    when: {machinery.complete: yes}
    why: The product bears the CE marking under the Machinery Directive.
    hit: collect
    into: documents
    columns: ["-> document.id", "-> document.title", clause, "-> document.content"]
    rows:
      - [general-description, General description, Annex VII A, What the product is and what it is for.]
      - [drawing-explanations, Explanations of the drawings, Annex VII A, What a reader needs to understand how it works.]
      - [equipment-data, Equipment data and marking, "Annex I, 1.7.3", "The maker and address, CE marking, designation, type, serial number and year."]
      - [instructions, Operating instructions, "Annex I, 1.7.4", "Use, misuse, residual risks, maintenance and emissions, in the language of the Member State."]
      - - declaration
        - EU declaration of conformity
        - Annex II 1.A
        - >-
          The Directive calls it the EC declaration of conformity. It names a person in the Union who is authorised to
          compile the file. Keep both for at least 10 years after the last unit was made.
    examples: [{columns: [machinery, "-> collects"], rows: [[machinery, [1, 2, 3, 4, 5]], [partly_completed, []]]}]

  - id: documents.machinery-directive-partly
    title: What goes with partly completed machinery
    when: {machinery: partly_completed}
    why: The product is partly completed machinery.
    hit: collect
    into: documents
    columns: ["-> document.id", "-> document.title", clause, "-> document.content"]
    rows:
      - [assembly-instructions, Assembly instructions, Annex VI, How to incorporate it safely into the final machinery.]
      - - incorporation-declaration
        - Declaration of incorporation
        - Annex II 1.B
        - >-
          The requirements that are met, who compiles the documentation, and that it must not yet be put into service. Keep it,
          with the documentation, for at least 10 years after the last unit was made.
    examples: [{columns: [machinery, "-> collects"], rows: [[partly_completed, [1, 2]], [machinery, []]]}]

  - id: documents.machinery-directive-cases
    title: What only some products need
    hit: collect
    into: documents
    columns:
      - machinery
      - incorporates_products
      - series_production
      - machinery.notified_body
      - machinery.lifting_machine
      - "-> document.id"
      - "-> document.title"
      - clause
      - why
      - "-> document.content"
    rows:
      - - not(partly_completed)
        - yes
        - "-"
        - "-"
        - "-"
        - incorporated-declarations
        - Declarations of the incorporated products
        - Annex VII A
        - Where the product incorporates others that have a declaration.
        - Their declarations of conformity, or those of incorporation with the assembly instructions.
      - ["-", "-", yes, "-", "-", series-measures, Measures for series production, "-", Where it is made in series., How each unit is kept in conformity.]
      - - "-"
        - "-"
        - "-"
        - yes
        - "-"
        - notified-body-certificate
        - Notified body's certificate or approval
        - Article 12 and Annex IX
        - Where a notified body assesses a listed category.
        - >-
          The approval of the quality system, or the EC type-examination certificate. Have that certificate reviewed every 5
          years, and keep it with the file for 15 years from its issue.
      - - not(partly_completed)
        - "-"
        - "-"
        - "-"
        - yes
        - test-reports
        - Test reports
        - Annex I, 4.1.3
        - It is lifting machinery.
        - The static and dynamic tests of the machinery that is ready for service.
      - - chain_rope_or_webbing
        - "-"
        - "-"
        - "-"
        - "-"
        - rope-certificate
        - Certificate of the chain, rope or webbing
        - Annex I, 4.3.1
        - Where it is a chain, a rope or webbing for lifting.
        - The maker, size, construction, material, test method and highest load in service.
    examples:
      - columns: [machinery, incorporates_products, series_production, machinery.category, fully_harmonised, features, "-> collects"]
        rows:
          - [machinery, no, no, not_listed, "-", [], []]
          - [machinery, yes, yes, press, no, [lifting_gear], [1, 2, 3, 4]]
          - [chain_rope_or_webbing, no, no, not_listed, "-", [], [5]]
