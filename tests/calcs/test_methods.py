"""What every method must have. Its figures are tested by subject, in the other files here."""

import datetime

import pytest

from techfile.rules.checker.example_cases import cases, failures
from techfile.rules.forms.check import Check
from techfile.rules.loading.methods import Methods, method_rules, shipped_methods

METHODS = Methods(datetime.date(2026, 12, 21))
pytestmark = pytest.mark.parametrize("name", shipped_methods())


def test_it_has_examples_and_meets_them(name):
    rules = method_rules(name)
    owners = [*rules.declared.packs, *(rule for rule in rules.rules if rule.examples)]
    expected = {key for owner in owners for case in cases(owner) for key in case.expect}
    assert [failure for owner in owners for failure in failures(owner, rules)] == []
    assert expected.issuperset(METHODS.described(name).main_results)
    assert expected.issuperset(rule.id for rule in rules.rules if isinstance(rule, Check) and not rule.examples)


def test_it_says_what_a_reviewer_needs(name):
    method = METHODS.described(name)
    assert method.about, "Give it `about`."
    assert method.assumptions, "Give it `assumptions`."
    assert method.main_results, "Give a result `shown_in: terminal`."
    numbers = {key: fact for key, fact in method.named.items() if fact.type == "number"}
    assert [key for key, fact in numbers.items() if not fact.symbol] == []
    assert len({fact.symbol for fact in numbers.values()}) == len(numbers)
    assert [key for key in method.results if key in numbers and not numbers[key].unsafe] == []


def test_each_check_says_when_it_passes_and_the_method_says_how_a_part_fails(name):
    failing = [rule for rule in METHODS[name].rules.rules if isinstance(rule, Check) and rule.consequence == "fail"]
    assert [check.id for check in failing if not check.reports_pass] == []
    assert bool(METHODS.described(name).failure) == bool(failing), "A method has `failure` if a check can fail."
