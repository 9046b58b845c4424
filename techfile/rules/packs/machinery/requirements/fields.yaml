format: 1
topic: documents
title: What a rule says of an essential requirement

inputs:
  requirement.id: {label: number of the requirement, type: text}
  requirement.title: {label: its subject, type: text}
  requirement.always: {label: it applies whatever the hazards, type: flag}
