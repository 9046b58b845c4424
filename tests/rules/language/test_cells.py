"""Each way in which a cell says why it holds."""

import pytest

from techfile.domain.facts.columns import Column
from techfile.domain.facts.declaration import Fact
from techfile.domain.facts.scope import Scope
from techfile.rules.language.cells import parse_cell

FACTS = {
    "mass": Fact(label="mass", unit="kg"),
    "most": Fact(label="rated load", unit="kg"),
    "size": Fact(label="size", values=("small", "medium", "large")),
    "hot": Fact(label="it is hot", type="flag"),
    "tags": Fact(label="tags", type="list"),
}


@pytest.mark.parametrize(
    ("name", "cell", "value", "words"),
    [
        ("mass", "given", 4.0, "mass is 4 kg"),
        ("mass", "not(given)", None, "mass is not given"),
        ("mass", "(1..5], >= 9", 4.0, "mass 4 kg is above 1 kg and at most 5 kg or at least 9 kg"),
        ("mass", "not(< 2)", 4.0, "mass 4 kg is not below 2 kg"),
        ("mass", "not(< 2)", None, "mass is not below 2 kg"),
        ("mass", "<= most", 4.0, "mass 4 kg is at most rated load 8 kg"),
        ("size", "small, large", "large", "size is large"),
        ("size", "> small", "large", "size (large) is above small"),
        ("size", "not(> medium)", "small", "size (small) is not above medium"),
        ("hot", "yes", True, "it is hot"),
        ("tags", "red, blue", ("red", "round"), "tags include red"),
        ("tags", "not(green, blue)", ("red",), "tags do not include green or blue"),
    ],
)
def test_a_cell_says_why_it_holds(name, cell, value, words):
    given = {"most": 8.0, name: value}
    scope = Scope(1, {each: Column.constant(given[each], FACTS[each], 1) for each in given})
    parsed = parse_cell(cell, name, FACTS)
    assert parsed.test(scope).true[0]
    assert parsed.describe(scope, 0) == words
