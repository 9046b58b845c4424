"""The examples in the descriptions of trying cases and of finding thresholds."""

from techfile.rules.engine.thresholds import find_thresholds

GRADES = """
    facts:
      grade: {label: grade, values: [low, high], settle: [colour, a]}
    rules:
      - id: grade
        title: Grades
        columns: [colour, a, "-> grade"]
        rows:
          - [red, "<= 20", low]
          - [red, "> 20", high]
          - [not(red), "<= 50", low]
          - [not(red), "> 50", high]
"""
LOADS = """
    facts:
      load: {label: load, unit: kg, formula: a * b}
      heavy: {label: heavy, type: flag}
    rules:
      - id: heavy
        title: Heavy
        hit: first
        columns: [a, load, "-> heavy"]
        rows:
          - ["> 20", "%s 200", "yes"]
          - ["-", "-", "no"]
"""


def test_a_fact_is_known_where_all_cases_agree_and_waits_only_for_what_decides(pack, apply, values):
    items = {"a": [10.0, 30.0, None, 60.0], "colour": [None, None, "blue", None]}
    assert values(apply(pack(GRADES), **items), "grade") == ["low", {"colour"}, {"a"}, "high"]


def test_without_settle_no_cases_are_tried(pack, apply, values):
    rules = pack(GRADES.replace(", settle: [colour, a]", ""))
    assert values(apply(rules, a=[10.0], colour=[None]), "grade") == [{"colour"}]


def test_a_limit_on_a_linear_formula_is_a_threshold_of_its_number(pack, apply):
    def thresholds(sign):
        rules = pack(LOADS % sign)
        scope = apply(rules, a=[None], b=[4.0]).scope
        return sorted(each.values[0] for each in find_thresholds(rules, "a", ["heavy"], frozenset(), scope))

    assert thresholds("<=") == [20, 50]
    assert 49.999 < thresholds("<")[1] < 50
