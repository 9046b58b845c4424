from datetime import date

import pytest

from techfile import TechfileError
from techfile.rules.checker.example_cases import failures
from techfile.rules.results.explanation import Explainer

SIZES = """
    facts:
      size: {label: size, values: [small, large], required: true, settle: [colour, a]}
      total: {label: total, unit: kg}
    rules:
      - id: size
        title: Sizes
        hit: %s
        columns: [total, colour, "-> size"]
        rows:
          - ["<= 10", "-", small]
          - ["(10..20]", red, small]
          - ["(10..20]", not(red), large]
          - ["> 20", "-", large]
        examples:
          - {given: {a: 10, b: 1, colour: red}, expect: {size: %s}}
      - {id: total, title: Total, derive: total, formula: a + b}
"""


@pytest.mark.parametrize("hit", ["unique", "first"])
def test_rules_chain_whatever_their_order_and_ask_only_for_what_matters(pack, apply, values, hit):
    rules = pack(SIZES % (hit, "small"))
    run = apply(
        rules, a=[9.0, 15.0, 15.0, None, None], b=[1.0, 0, 0, 30, None], colour=[None, "blue", None, None, "red"]
    )
    assert values(run, "size")[:3] == ["small", "large", {"colour"}]
    assert values(run, "total")[3:] == [{"a"}, {"a", "b"}]


def test_the_trace_keeps_rule_and_row_and_reads_as_words(pack, apply):
    run = apply(pack(SIZES % ("unique", "small")), a=[1.0, 14.0], b=[1.0, 1.0], colour=["red", "blue"])
    assert [(rule.id, row) for rule, row in (run.origin("size", item) for item in (0, 1))] == [("size", 0), ("size", 2)]
    assert [step.text for step in Explainer(run).steps(["size"], 1)] == [
        "Given: a 14 kg, b 1 kg, colour blue.",
        "Total: 15 kg, because it is a + b = 14 kg + 1 kg.",
        "Size: large, because total 15 kg is above 10 kg and at most 20 kg and colour is blue.",
    ]


def test_a_wrong_example_fails_with_its_line(pack):
    rules = pack(SIZES % ("unique", "large"))
    rule = next(rule for rule in rules.rules if rule.id == "size")
    assert failures(rule, rules) == ["pack.yaml, line 24: size is 'small', and the example expects 'large'."]


def test_editions_coexist_and_the_date_chooses(pack, apply, values):
    rules = pack("""
        facts: {x: {label: x, unit: kg}}
        rules:
          - {id: old, title: T, derive: x, formula: a, valid_from: 2010-01-01, valid_to: 2027-01-19}
          - {id: new, title: T, derive: x, formula: 2 * a, valid_from: 2027-01-20}
    """)
    assert values(apply(rules.on(date(2027, 1, 19)), a=[1.0]), "x") == [1.0]
    assert values(apply(rules.on(date(2027, 1, 20)), a=[1.0]), "x") == [2.0]
    with pytest.raises(TechfileError, match="already has it from another rule"):
        apply(rules, a=[1.0])
