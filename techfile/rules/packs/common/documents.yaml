format: 1
topic: documents
title: What a rule says of a document. Rules that give the same id ask for the same document.

inputs:
  document.id: {label: document, type: text}
  document.title: {label: title, type: text}
  document.content: {label: what it must hold, type: text}
  document.of_procedure: {label: it belongs to a procedure that must be chosen, type: flag}
