format: 1
topic: product
title: What holds for the whole product

inputs:
  schemes:
    label: the chosen schemes
    type: list
    help: Voluntary schemes whose documents are wanted too.
    values: [armatur_100]
    assume: []
    assumption: No voluntary scheme is chosen.
