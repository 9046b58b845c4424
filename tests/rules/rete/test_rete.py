"""The second engine against the first."""

import csv
import random
import sys
from importlib.util import find_spec
from pathlib import Path

import openpyxl
import pytest

from techfile.domain.expressions import operations
from techfile.rules.checker.example_cases import failures
from techfile.rules.engine_choice import using_engine
from techfile.rules.loading.loader import shipped_rules

EXAMPLES = Path(__file__).parents[3] / "examples"
PED = {
    "kind": ["vessel", "vessel", "piping", "piping", "fired", "pressure_accessory", "safety_accessory"],
    "ps": [0.00005, 0.5, 0.51, 4, 10, 10.001, 32, 200, 500, 1000, 3500],
    "volume": [0.00005, 0.1, 1, 2, 5, 20, 100, 1000, 1e17],
    "dn": [20, 25, 32, 100, 125, 200, 250, 350, 500],
    "ts_max": [20, 110, 111.7, 200, 360],
    "fluid": ["water", "air", "propane", "diesel", "oxygen", "acetylene", "water; propane", "unheard of"],
    "declared_category": ["", "", "", "SEP", "II"],
}
LIFT = {
    "type": ["passenger", "goods_passenger", "goods_passenger"],
    "drive": ["traction", "hydraulic"],
    "rated_load": [320, 1000, 2500, 5000, 9000, 12000],
    "car_area": [0.95, 2.4, 5, 9, 20],
    "speed": [0.15, 0.63, 1.6],
    "loading": ["manual", "vehicle", "truck", "truck", "concentrated"],
    "heaviest_piece": [200, 1250, 4000],
    "truck_mass": [900, 2840, 12000],
    "truck_payload": [1000, 2500, 9000],
    "truck_in_rated_load": ["yes", "no"],
    "tyres": ["solid", "pneumatic"],
    "sill_design_force": [20000, 45000],
}


@pytest.fixture
def rete(need):
    if sys.version_info >= (3, 13):
        pytest.skip("durable-rules does not run on this Python.")
    need(find_spec("durable"), "durable-rules")
    with using_engine("rete"):
        yield


def test_it_meets_every_example(rete):
    rules = shipped_rules()
    assert [failure for rule in rules.rules if rule.examples for failure in failures(rule, rules)] == []


@pytest.mark.parametrize("project", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_the_engines_agree_on_each_project(rete, run, project):
    found = run("assess", project, "--cross-check", "--format=json").json["cross_check"]
    assert found["agree"], found["text"]


@pytest.mark.parametrize(("command", "choices"), [("ped", PED), ("lift", LIFT)])
def test_the_engines_agree_on_random_items_with_inputs_missing(rete, run, tmp_path, command, choices):
    seeded = random.Random(8)
    rows = [[n, *(seeded.choice(v) if seeded.random() > 0.2 else "" for v in choices.values())] for n in range(250)]
    with (tmp_path / "list.csv").open("w", newline="") as stream:
        csv.writer(stream).writerows([["id", *choices], *rows])
    result = run(command, tmp_path / "list.csv", "--cross-check", "--format=json").json
    assert result["cross_check"]["agree"], result["cross_check"]["text"]
    assert {item["status"] for item in result["items"]} >= {"pass", "fail", "incomplete"}


def test_a_fault_in_the_first_engine_is_caught_and_recorded(rete, run, monkeypatch, tmp_path):
    item = ["ped", "--kind=vessel", "--fluid=air", "--ps=10", "--volume=20"]
    assert "agree on 1 item" in run(*item, "--cross-check").err
    monkeypatch.setitem(operations.COMPARISONS, "<=", operations.COMPARISONS["<"])
    monkeypatch.setitem(operations.COMPARISONS, ">", operations.COMPARISONS[">="])
    assert run(*item, "--engine=rete", "--format=json").facts("ped.category") == ["I"]
    result = run(*item, "--cross-check", "-o", tmp_path / "a.html")
    assert result.status == 1
    assert 'ped.category: "II" against "I"' in result.err
    assert "Cross-check failed" in (tmp_path / "a.html").read_text(encoding="utf-8")
    run(*item, "--cross-check", "-o", tmp_path / "a.xlsx")
    assert "The engines differ" in dict(openpyxl.load_workbook(tmp_path / "a.xlsx")["Summary"].values)


def test_it_copes_with_tiny_numbers_wide_tables_and_long_joins(rete, pack, apply, values):
    """300 cells are more than a fact may have properties, and 20 facts more than a rule may join."""
    steps = "".join(f"  s{n}: {{label: s, unit: kg, formula: a}}\n" for n in range(20))
    total = " + ".join(f"s{n}" for n in range(20))
    rows = "".join(f'      - ["({n * 5e-05:.6f}..{(n + 1) * 5e-05:.6f}]", {n}]\n' for n in range(300))
    rules = pack(
        f"facts:\n{steps}  total: {{label: t, unit: kg, formula: {total}}}\n  band: {{label: b, type: number}}\n"
        f'rules:\n  - id: t\n    title: T\n    columns: [a, "-> band"]\n    rows:\n{rows}'
    )
    evaluation = apply(rules, a=[5e-05, 5.1e-05, 0.01499, None])
    assert values(evaluation, "band") == [0, 1, 299, {"a"}]
    assert values(evaluation, "total")[0] == 0.001


def test_an_error_in_a_rule_is_not_swallowed_and_leaves_no_state(rete, pack, apply, values):
    table = '  - {id: t, title: T, columns: [a, "-> c"], rows: [["< 2", 1], ["> 1", 2]]}'
    rules = pack(f"facts:\n  c: {{label: c, type: number}}\nrules:\n{table}")
    with pytest.raises(Exception, match="both match"):
        apply(rules, a=[1.5])
    assert values(apply(rules, a=[0.0, 0.0, 3.0]), "c") == [1, 1, 2]


def test_no_fact_of_a_join_is_retracted(rete, pack, apply, values, monkeypatch):
    """durable-rules writes beyond its arrays when that is done, which spoils memory at random."""
    from durable.engine import durable_rules_engine as core

    retracted, retract = [], core.retract_fact
    monkeypatch.setattr(core, "retract_fact", lambda handle, fact: retracted.append(fact) or retract(handle, fact))
    rules = pack("""
        facts:
          x: {label: x, unit: kg, formula: a}
          y: {label: y, unit: kg, formula: b}
          total: {label: total, unit: kg, formula: x + y, when: {a: "> 0"}}
    """)
    for _ in range(2):  # the second run finds nothing left of the first
        assert values(apply(rules, a=[1.0], b=[2.0]), "total") == [3]
    assert retracted
    assert not [fact for fact in retracted if "event" in fact]


def test_without_the_extra_the_message_says_how_to_get_it(run, monkeypatch):
    for name in [name for name in sys.modules if name.startswith("techfile.rules.rete")]:
        monkeypatch.delitem(sys.modules, name)
    monkeypatch.setitem(sys.modules, "durable.engine", None)
    result = run("ped", "--ps=1", "--engine=rete")
    assert (result.status, 'pip install ".[rete]"' in result.err) == (2, True)
