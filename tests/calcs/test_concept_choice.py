"""Requirements lists and weighted scores. The cooler's own are tested with its other calculations."""

import random
from itertools import product

import numpy as np
import pytest

import techfile
from tests.calcs.samples import said

SCALE = {"lowest_weight": 1, "highest_weight": 5}


def scored(weights, scores, **more):
    criteria = [[f"c{index}", *row] for index, row in enumerate(zip(weights, scores, strict=True))]
    return techfile.calculate(
        "concept-scores", {"concepts": list("ABCD"[: len(scores[0])]), "criteria": criteria} | more
    )


def rows(table, *columns):
    return list(zip(*map(table.values, columns), strict=True)) if table else []


def outcome(lead):
    return ["overturned", "tied", "holds"][np.sign(lead) + 1]


def test_the_sensitivity_agrees_with_trying_every_set_of_weights():
    chance, seen = random.Random(1), set()
    for _ in range(80):
        weights, step = np.array([chance.randint(1, 5) for _ in range(4)]), chance.randint(1, 2)
        scores = np.array([[chance.randint(-1, 3) for _ in "ABC"] for _ in weights])
        facts = scored(weights, scores, weight_change=step, **SCALE).facts
        seen.add((facts["one_at_a_time"], facts["factorial"]))
        base = weights @ scores
        if (base == base.max()).sum() > 1:
            assert facts["factorial"] == facts["one_at_a_time"] == "no_winner"
            continue
        best = base.argmax()
        tried = np.array(list(product(*(range(max(1, w - step), min(5, w + step) + 1) for w in weights))))
        changed, leads = (tried != weights).sum(axis=1), (tried @ scores)[:, [best]] - tried @ scores
        least = np.delete(leads, best, axis=1).min(axis=1)
        assert facts["winner"] == "ABC"[best]
        assert facts["one_at_a_time"] == outcome(least[changed <= 1].min())
        assert facts["factorial"] == outcome(least.min())
        upsetting = {f"c{(row != weights).argmax()}" for row in tried[(changed == 1) & (least <= 0)]}
        assert {name for (name,) in rows(facts.get("single_changes"), "criterion")} == upsetting
        for rival, lead, changes in rows(facts["worst_cases"], "rival", "least_lead", "fewest_changes"):
            against = leads[:, "ABC".index(rival)]
            enough = changed[against < 0 if lead else against == 0]
            assert lead == against.min()
            assert (changes or "").count(" at ") == (enough.min() if enough.size else 0)
    assert {one for one, _ in seen} == {"no_winner", "overturned", "tied", "holds"}
    assert {("holds", "overturned"), ("holds", "tied"), ("holds", "holds")} <= seen


def test_forty_criteria_need_no_list_of_corners():
    found = scored([3] * 40, [[2, 1]] * 22 + [[1, 2]] * 18, weight_change=1, **SCALE)
    [(lead, changes)] = rows(found.facts["worst_cases"], "least_lead", "fewest_changes")
    assert (found.facts["lead"], found.facts["one_at_a_time"]) == (12, "holds")
    assert (lead, changes.count(" at ")) == (12 - 40, 13)


def test_the_change_that_overturns_the_winner_is_named():
    found = scored([3, 2], [[3, 1], [1, 3]], **SCALE)
    changes = rows(found.facts["single_changes"], "criterion", "new_weight", "new_winner")
    assert changes == [("c0", 1, "B"), ("c1", 5, "B")]
    assert "B passes it with 'c1' at 5" in said(found)


def test_a_tie_of_decimal_weights_is_a_tie():
    found = scored([0.1, 0.2, 0.3], [[1, 0, 0], [1, 0, 0], [0, 1, 0]], lowest_weight=0, highest_weight=1)
    assert rows(found.facts["ranking"], "rank", "concept") == [(1, "A"), (1, "B"), (3, "C")]
    assert "no winner: a tie between A and B" in said(found)


def test_without_a_scale_there_are_totals_but_no_sensitivity():
    found = scored([1], [[1, 2]])
    assert (found.status, found.facts["winner"], found.facts["factorial"]) == ("incomplete", "B", None)


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"concepts": ["A"]}, "at least two"),
        ({"concepts": ["A", "a"]}, "more than once"),
        ({"concepts": ["A", "B", "C"]}, "2 scores for 3 concepts"),
        ({"criteria": [["x", 1, [1, 2]], ["X", 1, [1, 2]]]}, "more than once"),
        ({"criteria": [["x", 0, [1, 2]]], "lowest_weight": 0}, "All weights are zero"),
        ({"highest_weight": 2}, "outside the scale"),
        ({"lowest_weight": 3, "highest_weight": 3, "weight_change": 1}, "not below"),
    ],
)
def test_scores_that_do_not_fit_are_refused(given, words):
    found = scored([3], [[1, 2]], **SCALE | given)
    assert found.status == "invalid"
    assert words in said(found)


@pytest.mark.parametrize(
    ("requirements", "status", "words"),
    [
        ([["Safe", "demand", "yes"], ["Quiet", "wish", "no"]], "pass", "'Quiet'"),
        ([["Safe", "demand", "not met"], ["Light", "demand", "not yet known"]], "fail", "not met: 'Safe'."),
        ([["Safe", "demand", "met"], {"requirement": "Light", "kind": "demand"}], "incomplete", "met: 'Light'."),
        ([["Quiet", "wish", "met"]], "invalid", "only wishes"),
    ],
)
def test_only_the_demands_decide(requirements, status, words):
    found = techfile.calculate("requirements-list", {"requirements": requirements})
    assert found.status == status
    assert words in said(found)
