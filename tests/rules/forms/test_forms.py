import pytest

from techfile import TechfileError
from techfile.domain.facts.tabular import Tabular

TABLE = "facts: {x: {label: x, unit: kg}}\nrules:\n- {id: r, title: T, columns: [a, '-> x'], rows: [%s]}"


def test_an_overlap_in_a_unique_table_is_an_error(pack, apply):
    with pytest.raises(TechfileError, match="This row and row 1 both match"):
        apply(pack(TABLE % "['<= 5', 1], ['>= 5', 2]"), a=[5.0])


def test_a_gap_in_a_table_is_refused(pack, apply, values):
    run = apply(pack(TABLE % "['< 5', 1], ['> 5', 2]"), a=[4.0, 5.0])
    assert values(run, "x") == [1.0, {"No row of 'T' covers these values."}]


def test_division_by_zero_is_refused(pack, apply):
    run = apply(
        pack("facts: {x: {label: x, unit: kg}}\nrules: [{id: r, title: T, derive: x, formula: a / b}]"),
        a=[1, 1],
        b=[0, 2],
    )
    assert [refused.rows.tolist() for refused in run.refused] == [[True, False]]


@pytest.mark.parametrize(("between", "expected"), [("linear", 1.25), ("next_up", 2.0), ("next_down", 1.0)])
def test_a_lookup_interpolates_extends_and_never_clamps(pack, apply, values, between, expected):
    rules = pack(f"""
        facts: {{x: {{label: x, unit: m2}}}}
        rules:
          - id: r
            title: T
            lookup: a
            gives: [x]
            between: {between}
            points: [[100, 1], [500, 2]]
            above: [2 + (a - 500) / 100]
    """)
    run = apply(rules, a=[200.0, 500.0, 700.0, 99.0, None])
    assert values(run, "x") == [expected, 2.0, 4.0, {"'T' covers only 100 kg to 500 kg."}, {"a"}]


def test_a_catalogue_matches_names_exactly(pack, apply, values):
    rules = pack("""
        facts: {x: {label: x, unit: mm}}
        rules:
          - {id: r, title: T, lookup: name, gives: [x], entries: [{names: [M12, M 12x1.75], facts: {x: 1.75}}]}
    """)
    assert values(apply(rules, name=["m12", "M120"]), "x") == [1.75, {"'T' has no such name. Its names: M12."}]


def test_a_check_gives_verdict_and_utilisation(pack, apply, values):
    rules = pack("""
        facts: {ok: {label: ok, type: flag}, use: {label: use, type: number}}
        rules:
          - {id: r, title: T, demand: a * 3, limit: b, fail: Too heavy., verdict: ok, utilisation: use}
    """)
    run = apply(rules, a=[0.1, 1.0, None], b=[0.3, 2.0, 1.0])
    assert values(run, "ok") == [True, False, {"a"}]
    assert values(run, "use")[:2] == [1.0, 1.5]


def test_each_item_is_totalled_over_its_own_table(pack, apply, values):
    rules = pack("""
          loads: {label: loads, columns: [b]}
        facts:
          moment: {label: moment, unit: kg, over: loads, formula: a * b}
    """)
    short, other, long = Tabular({"b": [1.0, 2.0]}), Tabular({"b": [10.0, 20.0]}), Tabular({"b": [1.0, 1.0, 5.0]})
    found = apply(rules, a=[1.0, 2.0, 3.0, 4.0, 5.0], loads=[short, long, other, None, short])
    assert values(found, "moment") == [3, 14, 90, {"loads"}, 15]
