"""A row that names a calculation stays open until that calculation reaches the row's own PLr."""

import pytest

from techfile.pipeline.decisions import editing

PROJECT = """\
format: 1
decisions: rig.decisions.yaml
name: Rig
calcs:
  - {id: to-d, method: series-pl, inputs: {levels: [d, e], required_pl: c}}
  - {id: to-c, method: series-pl, inputs: {levels: [c, e], required_pl: c}}
risk:
  own:
    - {id: a, group: mechanical, origin: gravity, situation: A lid falls., consequence: impact, severity: serious,
       probability: likely, safety_function: The brake holds., plr: {severity: S2, exposure: F1, avoidance: P2},
       status: implemented, accepted_by: QA, calculation: NAMED}
"""
WEARS_OUT = """\
  - {id: part, method: component-mttfd, inputs: {b10d: 100000, days_per_year: 220, hours_per_day: 8, cycle_time: 600}}
  - id: pair
    method: performance-level
    inputs: {category: "3", channel_1: [[=part.mttfd, 99]], channel_2: [[=part.mttfd, 99]], ccf_score: 70}
  - {id: x, method: series-pl, inputs: {levels: [e, =pair.pl]}}
"""


def project(named, more=""):
    return PROJECT.replace("NAMED", named).replace("risk:\n", f"{more}risk:\n")


def one(method, inputs):
    return f"  - {{id: x, method: {method}, inputs: {{{inputs}}}}}\n"


@pytest.mark.parametrize(
    ("named", "more", "proof", "pl", "standing", "point"),
    [
        ("to-d", "", "reached", "d", "closed", None),
        ("to-c", "", "too_low", "c", "fails", "failure"),
        ("absent", "", "unknown", "", "prove", "incomplete"),
        ("x", one("series-pl", "levels: [d], required_pl: e"), "fails", "d", "fails", "failure"),
        (
            "x",
            one("performance-level", "category: '3', channel_1: [[50, 99]]"),
            "incomplete",
            "",
            "prove",
            "incomplete",
        ),
        ("x", one("crushing-gap", "body_part: hand, gap: 100"), "no_pl", "", "prove", "incomplete"),
        ("x", WEARS_OUT, "fails", "d", "fails", "failure"),  # the part lasts for 9.5 years of 20
        ("x", WEARS_OUT.replace("600}", "600, mission_time: 9}"), "reached", "d", "closed", None),
    ],
)
def test_an_accepted_row_closes_only_if_its_calculation_proves_it(new_work, named, more, proof, pl, standing, point):
    assessment = new_work(project(named, more)).assess()
    (row,) = (risk for risk in assessment.risks if risk.id == "general/a")
    assert (row.plr.level, row.proof, row.achieved_pl, row.standing) == ("d", proof, pl, standing)
    assert row.level == (row.residual if standing == "closed" else row.initial).level
    assert [each.kind for each in assessment.open_points if each.subject == row.id] == [point] * bool(point)
    assert assessment.failed == (point == "failure")


@pytest.mark.parametrize(("levels", "status"), [("[d, d]", "pass"), ("[d, d, d, d]", "fail")])
def test_the_rows_plr_serves_where_the_calculation_states_none(new_work, levels, status):
    calc = new_work(project("x", one("series-pl", f"levels: {levels}"))).assess().calcs[-1]
    assert (calc.inputs["required_pl"], calc.status) == ("d", status)
    assert "general/a" in calc.assumptions[-1]


def test_a_row_without_a_calculation_is_not_proved_and_one_can_be_named_in_each_editor(new_work, run):
    work = new_work(PROJECT.replace(", calculation: NAMED", "")).run()
    assert (work.risks["general/a"]["proof"], work.risks["general/a"]["achieved_pl"]) == ("none", "")
    assert "No calculation shows that it reaches PLr d" in work.workbook.with_suffix(".html").read_text(
        encoding="utf-8"
    )
    with work.edit() as book:
        assert book.row("general/a")["Calculation"].value is None
        book.fill("general/a", {"Calculation": "TO-C"})
    assert (work.run().risks["general/a"]["standing"], work.status) == ("fails", 1)
    work.on_the_page(editing.decide, "rows", "general/a", {"calculation": "to-d"})
    assert work.afresh().risks["general/a"]["standing"] == "closed"
    assert run("risk", work.project, "--format=csv").out.splitlines()[0].endswith("question,calculation,old_rating")


def test_a_calculation_that_waits_for_its_row_does_not_hide_that_a_profile_was_written(new_work):
    lines = "pressure_equipment: {lists: [{file: lines.csv, profile: plant.xlsx}]}\n"
    work = new_work(project("x", one("series-pl", "levels: [d]")) + lines)
    work.project.with_name("lines.csv").write_text("id,kind,fluid,ps (bar),ts_max (C),dn\nL-1,piping,XQ,10,20,100\n")
    assessment = work.assess()
    assert assessment.calcs[-1].inputs["required_pl"] == "d"
    assert any(text.startswith("Wrote") and "plant.xlsx" in text for text in assessment.messages)
