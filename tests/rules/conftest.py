import textwrap

import pytest

from techfile.domain.facts.columns import Column
from techfile.domain.yaml_file import parse_yaml
from techfile.rules.engine.run import evaluate
from techfile.rules.loading.loader import build_rules

HEAD = """\
format: 1
topic: test
title: A test
source: {document: A made-up code, clause: "4.10", checked: unverified}
inputs:
  a: {label: a, unit: kg}
  b: {label: b, unit: kg}
  colour: {label: colour, values: [red, green, blue]}
  name: {label: name, type: text}
"""


@pytest.fixture
def pack():
    """A rule set from the text that follows the head, whose first line is line 10."""
    return lambda text: build_rules([parse_yaml(HEAD + textwrap.dedent(text).lstrip("\n"), "pack.yaml")])


@pytest.fixture
def apply():
    def call(rules, **given):
        facts = rules.declared.facts
        columns = {name: Column.given(name, facts[name], values) for name, values in given.items()}
        return evaluate(rules, columns, len(next(iter(given.values()))), list(rules.writers))

    return call


@pytest.fixture
def values():
    """A fact's values, with what an unknown one waits for in their place."""

    def call(evaluation, name):
        column = evaluation.scope[name]
        return [
            {need for need, rows in column.needs.items() if rows[row]} if column.unknown[row] else column.value(row)
            for row in range(len(column))
        ]

    return call
