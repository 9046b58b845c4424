"""Packs that are broken on purpose. What each should show is worked out by hand from its rows."""

import datetime
from copy import copy
from types import SimpleNamespace

import pytest

from techfile.domain.facts.columns import Column
from techfile.pipeline.item_facts import checked_topics
from techfile.rules.checker import check
from techfile.rules.checker.scenario import Scenario
from techfile.rules.checker.tables import TableChecker
from techfile.rules.engine.run import evaluate
from techfile.rules.library import RuleGroup
from techfile.rules.loading.loader import shipped_rules

SIZE = "facts: {size: {label: size, values: [small, large]}}\n"


def tables_of(rules, chosen=None):
    group = RuleGroup("", rules, rules.declared.packs)
    return TableChecker(group, chosen or rules.rules, [Scenario(rules.on(datetime.date.today()))])


@pytest.fixture
def table(pack):
    """The faults of one table that gives `size`."""

    def call(columns, rows, more="", head=SIZE, before=""):
        rule = f"- {{id: t, title: T, columns: [{columns}, '-> size'], rows: {rows}, {more}}}"
        found = tables_of(pack(f"{head}rules:\n{before}{rule}"))
        assert found.unproved() == []
        return list(found.faults())

    return call


def kinds(faults):
    return [fault.kind for fault in faults]


def test_a_gap_of_one_point_is_found(table):
    (fault,) = table("a", [["< 5", "small"], ["> 5", "large"]])
    assert (fault.kind, fault.rule, fault.given, fault.place) == ("gap", "t", {"a": 5}, "pack.yaml, line 12")


def test_an_overlap_of_one_point_is_found_only_in_a_unique_table(table):
    rows = [["<= 5", "small"], [">= 5", "large"]]
    (fault,) = table("a", rows)
    assert (fault.kind, fault.given) == ("overlap", {"a": 5})
    assert "Rows 1 and 2" in fault.message
    assert table("a", rows, "hit: first") == []


def test_a_row_behind_a_wider_one_never_fires(table):
    (fault,) = table("a", [["< 10", "small"], ["[2..3]", "large"], ["-", "large"]], "hit: first")
    assert fault.message.startswith("Row 2 can never fire. This input meets its cells, but row 1 comes first")
    assert 2 <= fault.given["a"] <= 3


def test_the_when_is_taken_into_account(table):
    assert table("a", [["> 5", "large"]], "when: {a: '> 5'}") == []
    assert table("a", [["> 5", "large"]], "when: a > 5") == []
    (fault,) = table("a", [["> 5", "large"], ["<= 5", "small"]], "when: {a: '> 5'}")
    assert "not the rule's 'when'" in fault.message
    assert fault.given["a"] <= 5


def test_declared_ranges_and_whole_numbers_are_taken_into_account(pack):
    def faults(declared, rows):
        rules = pack(f"  n: {{label: n, type: number, {declared}}}\n{SIZE}{rule(rows)}")
        return list(tables_of(rules).faults())

    def rule(rows):
        return f"rules: [{{id: t, title: T, columns: [n, '-> size'], rows: {rows}}}]"

    rows = [["[1..2]", "small"], ["[3..9]", "large"]]
    assert faults("at_least: 1, at_most: 9, whole: true", rows) == []
    assert 2 < faults("at_least: 1, at_most: 9", rows)[0].given["n"] < 3
    assert faults("above: 0, at_most: 9, whole: true", [*rows, ["> 9", "large"]])[0].message.startswith("Row 3 can")


def test_choices_texts_and_absent_inputs(table):
    assert table("colour", [["< green", "small"], ["blue", "large"]])[0].given == {"colour": "green"}
    assert table("name", [["x", "small"], ["y", "large"]])[0].given["name"] not in ("x", "y")
    assert table("name", [["x", "small"], ["not(x)", "large"]]) == []
    assert table("a", [["given", "small"]])[0].given == {}
    assert table("a", [["given", "small"], ["not(given)", "large"]]) == []


def test_a_list_may_hold_both_words_or_neither(table):
    head = "  tags: {label: tags, type: list, values: [x, y, z]}\n" + SIZE
    gap, overlap = table("tags", [["x", "small"], ["y", "large"]], head=head)
    assert (gap.given, overlap.given) == ({"tags": ()}, {"tags": ("x", "y")})


def test_cells_that_compare_two_facts(table):
    (fault,) = table("a", [["< b", "small"], ["> b", "large"]])
    assert fault.given["a"] == fault.given["b"]
    assert table("a", [["<= b", "small"], ["> b", "large"]]) == []
    rows = [["> b", "> 5", "small"], ["-", "-", "large"]]
    assert kinds(table("a, b", rows, "hit: first, when: {a: '< 5'}")) == ["dead row"]


PRODUCT = {
    "head": "  p: {label: p, type: number, above: 0}\n  v: {label: v, type: number, above: 0}\n"
    + SIZE.replace("{size", "{pv: {label: pv, type: number}, size"),
    "before": "- {id: pv, title: T, derive: pv, formula: p * v}\n",
}


def test_a_gap_in_a_product_is_found_only_where_its_factors_can_reach_it(pack):
    """The example in the description of the search."""

    def faults(side):
        rules = pack(f"""
              width: {{label: width, unit: m, above: 0, at_most: {side}}}
              height: {{label: height, unit: m, above: 0, at_most: {side}}}
            facts:
              area: {{label: area, unit: m2, formula: width * height}}
              size: {{label: size, values: [small, large]}}
            rules:
            - {{id: t, title: T, columns: [area, '-> size'], rows: [['<= 10', small], ['> 12', large]]}}
        """)
        found = tables_of(rules)
        assert found.unproved() == []
        return list(found.faults())

    (gap,) = faults(100)
    assert gap.kind == "gap"
    assert 10 < gap.given["width"] * gap.given["height"] <= 12
    assert kinds(faults(3)) == ["dead row"]


def test_a_column_that_follows_from_others_leaves_only_what_can_occur(table):
    rows = [["<= 2", "<= 3", "<= 6", "small"], ["> 2", "-", "-", "large"], ["<= 2", "> 3", "-", "large"]]
    assert table("p, v, pv", rows, **PRODUCT) == []
    assert kinds(table("p, v, pv", [*rows, ["<= 2", "<= 3", "> 6", "large"]], **PRODUCT)) == ["dead row"]
    rows[0][2] = "<= 5.99"
    (fault,) = table("p, v, pv", rows, **PRODUCT)
    p, v = fault.given["p"], fault.given["v"]
    assert (fault.kind, p <= 2, v <= 3, p * v > 5.99) == ("gap", True, True, True)


def test_a_derived_choice_is_followed_back_to_the_inputs(table):
    head = SIZE.replace("{size", "{grade: {label: grade, values: [A, B, C]}, size")
    rule = "- {id: g, title: G, %s columns: [a, '-> grade'], rows: [['< 1', A], ['>= 1', B]]}\n"
    assert table("grade", [["A", "small"], ["B", "large"]], head=head, before=rule % "") == []
    gap, dead = table("grade", [["A", "small"], ["C", "large"]], head=head, before=rule % "")
    assert (gap.given["a"] >= 1, dead.kind) == (True, "dead row")
    (gap,) = table("grade", [["A, B", "small"]], head=head, before=rule % "when: {colour: not(red)},")
    assert gap.given == {"colour": "red"}


def test_a_gap_that_is_meant_excuses_only_itself(table):
    meant = "gaps: [{when: {a: '> 9'}, why: Beyond the tests.}]"
    assert table("a", [["<= 9", "small"]], meant) == []
    assert table("a", [["< 9", "small"]], meant)[0].given == {"a": 9}
    assert kinds(table("a", [["<= 9", "small"], ["> 9", "large"]], meant)) == ["unused gap"]


def test_two_rules_may_not_give_one_fact_to_one_item(table):
    other = "- {id: o, title: O, when: {a: '>= 5'}, then: {size: large}}\n"
    assert table("b", [["-", "small"]], "when: {a: '< 5'}", before=other) == []
    (fault,) = table("b", [["-", "small"]], "when: {a: '<= 5'}", before=other)
    assert (fault.kind, fault.given) == ("conflict", {"a": 5})


def test_examples_that_fail_or_are_missing_and_faults_of_another_day(pack):
    rules = pack(f"""
        {SIZE}
        rules:
          - {{id: bare, title: T, note: n}}
          - id: old
            title: T
            valid_from: 2001-01-01
            valid_to: 2001-12-31
            columns: [a, "-> size"]
            rows: [["< 5", small], ["> 5", large]]
            examples: [{{given: {{a: 1}}, expect: {{size: large}}}}]
    """)
    group = RuleGroup("", rules, rules.declared.packs)
    library = SimpleNamespace(day=None, groups=[group], entries=list(group.entries()))
    faults = check(library, library.entries, checked_topics(shipped_rules())).faults
    assert [(f.kind, f.rule) for f in faults] == [("example", "old"), ("no example", "bare"), ("gap", "old")]
    assert faults[0].place == "pack.yaml, line 20"
    assert faults[2].day == datetime.date(2001, 1, 1)


@pytest.mark.parametrize("number", range(1, 10))
def test_a_chart_without_one_row_has_a_gap_that_the_whole_chart_puts_in_that_row(number):
    rules = shipped_rules("ped").on(datetime.date.today())
    chart = next(rule for rule in rules.rules if rule.id == f"ped.table-{number}")
    for index in {number % len(chart.rows), len(chart.rows) - 2}:
        broken = copy(chart)
        broken.rows = chart.rows[:index] + chart.rows[index + 1 :]
        (gap,) = (f for f in tables_of(rules.replacing(chart, broken), [broken]).faults() if f.kind == "gap")
        assert gap.given.keys() <= rules.declared.inputs
        given = {name: Column.constant(value, rules.declared.facts[name], 1) for name, value in gap.given.items()}
        assert evaluate(rules, given, 1, chart.writes).origin(next(iter(chart.writes)), 0) == (chart, index)
