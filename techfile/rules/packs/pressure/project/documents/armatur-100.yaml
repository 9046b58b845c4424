format: 1
topic: documents
title: Documents of the German Armatur 100 scheme for valves
source:
  document: Armatur 100
  edition: "2006"
  checked: secondary
  note: The list was read in Pirinen (2021), Table 1, which applies the scheme, and is numbered as it is there.

rules:
  - id: documents.armatur-100
    title: The eleven documents of Armatur 100
    source: {clause: list of documents}
    when: {schemes: armatur_100}
    why: The project chooses Armatur 100.
    hit: collect
    into: documents
    columns: ["-> document.id", "-> document.title", clause, "-> document.content"]
    rows:
      - [general-description, General description, document 1, A description of the valve or device.]
      - - equipment-data
        - Equipment data and marking
        - document 2
        - Class, type reference, size, pressure, temperatures, fluid, use and special features.
      - [drawings, Design and manufacturing drawings, document 3, Drawings of the design and for manufacture.]
      - [drawing-explanations, Explanations of the drawings, document 4, What explains the drawings and the function.]
      - [material-specifications, Material specifications, document 5, Material standards and particular appraisals.]
      - [design-calculations, Design calculations, document 6, The strength calculations.]
      - [standards-list, List of the standards applied, document 7, The standards that the design follows.]
      - [test-reports, Test reports, document 8, The reports of the tests made.]
      - [qualifications, Qualifications of procedures and personnel, document 9, The qualifications and approvals held.]
      - [risk-analysis, Risk analysis and assessment, document 10, The analysis of the hazards.]
      - [instructions, Operating instructions, document 11, The instructions for use.]
    examples:
      - {given: {schemes: [armatur_100]}, expect: {collects: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]}}
      - {given: {schemes: []}, expect: {collects: []}}
