import pytest

from techfile.rules.checker.example_cases import cases, failures
from techfile.rules.loading.loader import shipped_rules

RULES = shipped_rules()
# Formulas that share an id have their examples on one of them.
BY_ID = {rule.id: rule for rule in sorted(RULES.rules, key=lambda rule: bool(rule.examples))}


@pytest.mark.parametrize("rule", BY_ID.values(), ids=lambda rule: rule.id)
def test_each_rule_has_examples_and_meets_them(rule):
    assert list(cases(rule))
    assert failures(rule, RULES) == []
