# The materials look-up, kept to what the rules for steel structures cover. Each check comes along where a method reads its facts.
format: 1
topic: calc
title: Structural steel
source: {document: Product standards of the materials, clause: range of the data, checked: unverified}
uses: [lookups/materials]
assumptions:
  - The material is a ductile non-alloy or low-alloy steel, at no more than 50 C. Brittle fracture in the cold is not checked.

rules:
  - id: strengths
    title: The yield strength is not above the tensile strength
    require: yield_strength <= tensile_strength
    refuse: The yield strength {yield_strength} is above the tensile strength {tensile_strength}. Check both.
    examples:
      - {given: {tensile_strength: 500}, columns: [yield_strength, "-> verdict"], rows: [[500, pass], [500.1, refuse]]}
  - id: not-hot
    title: The steel is at most 50 C warm
    source: {note: "The limit is a choice: the tensile strength and the stiffness are known only at room temperature."}
    when: {temperature: given}
    require: {temperature: "<= 50"}
    refuse: This method uses properties at room temperature. It holds up to 50 C, not at {temperature}.
    examples:
      - {columns: [temperature, "-> verdict"], rows: [[50, pass], [50.1, refuse]]}
