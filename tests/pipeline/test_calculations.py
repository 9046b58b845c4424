"""How calculations behave, shown on a method of the user's own."""

import re

import openpyxl
import pytest

import techfile

TIE = """
format: 1
topic: calc
title: A tie
about: A bar in tension.
failure: fracture
source: {document: Statics, clause: tension, checked: unverified}
inputs:
  force: {label: force, symbol: F, unit: N, above: 0, formula: mass * g, over: masses}
  masses: {label: masses, columns: [mass]}
  mass: {label: mass, symbol: m, unit: kg, above: 0}
  strength: {label: strength, symbol: f, unit: MPa, above: 0, assume: 100}
  area: {label: area, symbol: A, unit: mm2, above: 0}
facts:
  needed:
    label: area needed
    symbol: A_min
    unit: mm2
    unsafe: lower
    shown_in: terminal
    formula: force / strength if force > '100 N' else '1 mm2'
rules:
  - {id: enough, title: Enough, demand: needed, limit: area, unit: mm2, pass: It holds., fail: "It needs {demand}."}
  - {id: range, title: Light loads, require: force <= '1000 kN', refuse: Too heavy.}
"""
HEAD = """\
format: 1
name: Test
pressure_equipment:
  items:
    - {id: V-1, kind: vessel, fluid: air, ps: 10, volume: 90, ts_max: 20, part: lid}
    - {id: HW 2/3, kind: vessel, fluid: air, volume: 90, ts_max: 20}
parts: [{id: lid, features: []}]
calcs:
"""


@pytest.fixture
def own(write):
    return write("own/tie.yaml", TIE).parent


@pytest.fixture
def tie(own):
    return lambda inputs, **more: techfile.calculate("tie", inputs, rules=[own], **more)


@pytest.fixture
def project(run, write, own):
    """The calculations start on line 9."""

    def call(*entries, options=("--format=json",)):
        lines = "".join(f"  - {{method: tie, {entry}}}\n" for entry in entries)
        return run("assess", write("p.yaml", HEAD + lines), "--rules", own, *options)

    return call


def test_steps_show_the_branch_that_was_taken(tie):
    found = tie({"force": "2 kN", "area": 25})
    (step,) = found.steps
    assert (step.formula, step.substituted, step.result) == ("F / f", "2000 N / 100 MPa", "20 mm²")
    assert step.note == "Because F (2000 N) > 100 N."
    assert (found.status, found.utilisation, found.assumptions) == ("pass", 0.8, ["Strength is taken as 100 MPa."])
    assert tie({"force": 50, "area": 25}).steps[0].note == "Because F (50 N) ≤ 100 N."


def test_a_table_is_summed_and_an_input_that_plays_no_part_is_named(tie):
    assert tie({"masses": [100, "0.2 t"]}).facts["needed"] == pytest.approx(300 * 9.81 / 100)
    origins = {given.name: given.origin for given in tie({"masses": [1], "force": 500}).given}
    assert origins == {"force": "", "masses": "not used", "strength": "assumed"}


def test_without_the_size_the_smallest_is_given_and_nothing_passes(tie):
    found = tie({"force": 2000})
    assert (found.status, found.missing, found.facts["needed"]) == ("incomplete", ["area"], 20)
    assert "masses (or directly force)" in tie({"area": 1}).findings[-1].message


def test_outside_its_range_a_method_concludes_nothing(tie):
    found = tie({"force": "1001 kN", "area": 1e9}, claimed={"needed": 5})
    assert (found.status, found.facts, found.claims[0].agrees) == ("invalid", {"needed": None}, None)


@pytest.mark.parametrize(
    ("claimed", "agrees", "unsafe"),
    [
        ("12.40", True, None),
        ("12.42", False, False),
        ("12.28", False, True),
        ("12", True, None),
        ("0.1 cm2", False, True),
    ],
)
def test_a_claim_is_compared_and_never_decides(tie, claimed, agrees, unsafe):
    found = tie({"force": 1235, "area": 13}, claimed={"needed": claimed})
    assert (found.claims[0].agrees, found.claims[0].unsafe, found.status) == (agrees, unsafe, "pass")


def test_a_sweep_beside_a_chosen_point_does_not_decide(tie):
    found = tie({"force": 1000, "area": 15}, sweep={"force": "1 to 3 kN step 1", "strength": [100, 200]})
    assert found.sweep.results["needed"] == [10, 5, 20, 10, 30, 15]
    assert found.sweep.statuses == ["pass", "pass", "fail", "pass", "fail", "pass"]
    assert found.status == "fail"  # the strength has no value of its own, so every point counts
    assert found.inputs == {"force": 3000, "strength": 100, "area": 15}
    assert tie({"force": 1000, "area": 15}, sweep={"force": "1 kN to 3 kN step 1 kN"}).status == "pass"


@pytest.mark.parametrize(
    ("more", "message"),
    [
        ({"sweep": {"force": "1 to 1000000 step 1"}}, "100,000 points"),
        ({"sweep": {"force": "1 to 1000 step 1", "area": "1 to 1000 step 1"}}, "100,000 points"),
        ({"sweep": {"force": "1 to 2 step 0"}}, "step above 0"),
        ({"sweep": {"force": "0 to 2 step 1"}}, "must be above 0"),
        ({"sweep": {"force": "1 to 2"}}, "is no sweep"),
        ({"sweep": {"force": [1], "area": [1], "strength": [1]}}, "one or two inputs"),
        ({"claimed": {"neded": 1}}, "Did you mean 'needed'"),
        ({"tabulate": ["needed"]}, "Add 'sweep'"),
    ],
)
def test_bad_requests_are_refused(tie, more, message):
    with pytest.raises(techfile.TechfileError, match=message):
        tie({}, **more)


def test_references_run_in_any_order_and_convert_units(project):
    calcs = project(
        "id: second, inputs: {force: =first-one.force * 2 + '1 kN', area: =first-one.needed * 4}",
        "id: first-one, inputs: {force: =V-1.ps * '2000 mm2', area: 20}",
        "id: rows, inputs: {masses: [=second.force / g, 1], area: 99}",
    ).json["calcs"]
    assert [calc["facts"]["needed"] for calc in calcs] == pytest.approx([50, 20, 50.0981])
    assert [calc["status"] for calc in calcs] == ["pass"] * 3


def test_no_default_stands_in_for_a_reference_without_a_value(project):
    first, second = project(
        'id: a, inputs: {force: 500, area: 99, strength: "=[HW 2/3].ps"}', "id: b, inputs: {force: =a.needed * '1 MPa'}"
    ).json["calcs"]
    assert (first["status"], first["missing"], first["facts"]) == ("incomplete", ["HW 2/3.ps"], {"needed": None})
    assert second["missing"] == ["a.needed"]


def test_a_reference_out_of_range_is_invalid(project):
    result = project("id: a, inputs: {force: 500, area: 99, strength: =-V-1.ps}")
    assert (result.status, result.json["calcs"][0]["status"]) == (1, "invalid")


@pytest.mark.parametrize(
    ("entries", "message"),
    [
        (["id: a, inputs: {force: =V-1.ps}"], "line 9: This gives a stress or a pressure, and force is a force"),
        (["id: a, inputs: {force: =V-2.ps}"], "line 9: 'V-2' is not the id .* Did you mean 'V-1'"),
        (["id: a", "id: b, inputs: {force: =a.forse}"], "line 10: 'a' has no fact 'forse'. Did you mean 'force'"),
        (["id: a, inputs: {force: =b.force}", "id: b, inputs: {force: =a.force}"], r"line (9|10): .*wait for each"),
        (["id: a, inputs: {force: =a.force}"], "line 9: .* a -> a"),
        (["id: a, inputs: {strength: V-1.ps}"], "line 9: .* write =V-1.ps"),
        (["id: a, inputs: {strength: =ps}"], "line 9: 'ps' does not say whose"),
        (["id: a, inputs: {strength: =V-1.fluid}"], "line 9: V-1.fluid is a text"),
        (["id: a, inputs: {strength: =V-1.ps +}"], r"line 9: '=V-1.ps \+' is not an expression"),
        (["id: V-1"], "line 9: The id 'V-1' is already in use"),
        (["id: a, part: led"], "line 9: .* Did you mean 'lid'"),
        (["id: a, inputs: {masses: [1, x]}"], "line 9: Row 2: 'x' is not a quantity"),
        (["id: a, sweep: {force: [1]}", "id: b, inputs: {area: =a.needed}"], "line 10: .* each point of its sweep"),
    ],
)
def test_a_wrong_reference_is_refused_with_its_line(project, entries, message):
    result = project(*entries)
    assert result.status == 2
    assert re.search(message, result.err)


def test_a_failure_shows_in_the_summary_and_raises_a_risk(project, tmp_path):
    entry = "id: bar, part: lid, inputs: {force: 2 kN, area: 10}, sweep: {force: [1000, 2000, 4000]}"
    result = project(entry, options=["--format=json", "-o", tmp_path])
    (risk,) = (risk for risk in result.json["risks"] if risk["id"] == "lid/calc-bar")
    book = openpyxl.load_workbook(tmp_path / "p.xlsx")
    assert result.status == 1
    assert "It needs 20 mm²." in risk["because"]
    assert ("bar: fail", "It needs 20 mm².") in list(book["Summary"].values)
    assert ("F / f\n= 2000 N / 100 MPa\nBecause F (2000 N) > 100 N.", 20) in [
        r[4:6] for r in book["Calculations"].values
    ]
    assert (4000, 40, "fail") in [row[:3] for row in book["Calculation tables"].values]
    assert len(book["Calculation tables"]._charts) == 1
    assert not any("calc-" in risk["id"] for risk in project(entry.replace("area: 10", "area: 20")).json["risks"])


def test_the_command_lists_describes_and_runs(run, own):
    assert "bed-torque" in run("calc").out
    assert "Light loads" in run("calc", "tie", "--rules", own).out
    assert run("calc", "tie", "force=2 kN", "area=19", "--rules", own).status == 1
    swept = run("calc", "tie", "area=15", "--sweep", "force=[1000, 2000]", "--rules", own, "--format=csv")
    assert swept.out == "force,needed,status\n1000,10,pass\n2000,20,fail\n"
    assert "Did you mean 'bed-torque'" in run("calc", "bed-tork").err
    assert run("calc", "tie", "force", "--rules", own).status == 2


def test_a_pack_cannot_call_other_code(run, write):
    rule = "  - {id: r, title: R, routine: os.system, gives: [needed]}\n"
    result = run("calc", "tie", "--rules", write("own/tie.yaml", TIE + rule).parent)
    assert (result.status, "is not a routine" in result.err) == (2, True)


def test_a_title_stays_text_in_the_list_of_methods(run, write):
    own = write("own/tie.yaml", TIE.replace("title: A tie", "title: =1+1")).parent
    assert run("calc", "tie", "--rules", own, "--format=csv").out.endswith("tie,own,'=1+1\n")
