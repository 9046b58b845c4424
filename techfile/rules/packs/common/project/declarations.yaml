format: 1
topic: documents
title: What a rule says of a line of a declaration. The line's words are the row's `why`.

inputs:
  declaration.label: {label: what the line is about, type: text}
  declaration.names_items: {label: the line names the items that it is true of, type: flag}
  declaration.objection: {label: the row is no line but a failure, type: flag}
  declaration.instead_of: {label: the declaration whose absence the row explains, type: text}
  # Nothing can give these, so they are always blanks.
  declaration.date: {label: date, type: text}
  declaration.signature: {label: signature, type: text}
  # From the head of the project file.
  about.name: {label: name of the product, type: text}
  about.description: {label: description of the product, type: text}
  about.manufacturer: {label: name of the manufacturer, type: text}
  about.revision: {label: revision, type: text}
