"""Every open point can be closed by a named person, and never a failure."""

from pathlib import Path

import pytest

import techfile
from techfile.domain.errors import TechfileError
from techfile.domain.translation import using_catalogue
from techfile.pipeline.decisions import editing
from tests.locale.pseudo import catalogue

EXAMPLES = Path(__file__).parents[3] / "examples"
LIFT = """\
format: 1
decisions: rig.decisions.yaml
name: Lift
lifts:
  items:
    - {id: L-1, type: passenger, standard: en81, rated_load: 630 kg, car_width: 1100 mm, car_depth: 1400 mm}
"""
CLOSED = {"status": "verified_elsewhere", "reference": "Report 12", "by": "Ann"}


def close_everything(work):
    with work.edit() as book:
        book.fill_all("Risk register", {"Status": "implemented", "Accepted by": "Ann", "To confirm, give": None})
        book.fill_all("Questions", {"Answer": "no"})
        book.fill_all("Coverage", {"Reason for ruling it out": "Not in this design."})
        book.fill_all("Requirements", {"Status": "met", "Evidence": "File 3", "Decided by": "Ann"})
        book.fill_all("Documents", {"Reference": "D-7"})
        book.fill_all(
            "Checks to close", {"Status": "verified elsewhere", "Reference or reason": "R-1", "Decided by": "Bo"}
        )
        for row in book.book["Summary"].iter_rows():
            if row[1].fill.fgColor.rgb.endswith("FFFCE8") and not row[1].value:
                row[1].value = "Stated"


@pytest.mark.parametrize("kind", ["machine", "lift"])
def test_from_a_draft_to_no_open_point_through_the_workbook_alone(new_work, run, kind):
    work = new_work(LIFT)
    if kind == "machine":
        work.project.unlink()
        run("new", "project", work.project)
    assert (work.run("--strict").json["draft"], work.file.exists()) == (True, False)
    assert kind == "machine" or work.status == 1
    close_everything(work)
    if "sign_off" in work.run().open or "requirements" in work.open:  # the answers to questions changed the rows
        close_everything(work)
        with work.edit() as book:
            book.fill_all("Requirements", {"Review": None})
            for label in ("Prepared on", "Checked on", "Approved on"):
                book.line(label).value = "2027-01-02"
        work.run()
    assert (work.afresh("--strict").open, work.status, work.json["draft"]) == ([], 0, False)
    assert [each["holds"] for each in work.json["decisions"]["sign_off"]] == [True] * 3
    assert run("assess", work.project, "--strict").status == 0
    if kind == "lift":
        (item,) = work.json["items"]
        closed = [finding for finding in item["findings"] if "closed_as" in finding]
        assert {finding["verdict"] for finding in closed} == {"unknown"}
        assert len(closed) == item["checks"]["not_assessed"] > 10
        assert item["verdict"].startswith("partly checked")
        report, screen = (work.out / "rig.html").read_text(encoding="utf-8"), run("assess", work.project).out
        assert "verified elsewhere, says Bo" in report
        assert "verified elsewhere" in screen
        assert "verified elsewhere" in work.read().book["Checks"]["C"][-1].value


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_each_open_point_of_an_example_leads_to_something_that_can_be_edited(path):
    found = techfile.assess(path)
    for point in found.open_points:
        target = point.target
        assert target.section or target.decisions
        assert not (point.is_failure and target.decisions)
        if target.decisions not in ("answers", "rows"):
            assert {(target.decisions, key) for key in target.decision_keys} <= found.decisions.contexts.keys()


def doors(assessment):
    return next(check for check in assessment.decisions.checks if check.rule == "unchecked.doors")


def open_checks(assessment):
    return {key for point in assessment.open_points for key in point.target.decision_keys}


@pytest.mark.parametrize("lacking", [{"by": " "}, {"reference": "-"}, {"status": None}])
def test_a_check_needs_its_status_its_grounds_and_a_name(new_work, lacking):
    work = new_work(LIFT)
    key = doors(work.assess()).key
    work.on_the_page(editing.decide, "checks", key, CLOSED | lacking)
    found = work.assess()
    assert (key in open_checks(found), bool(doors(found).decision.lacks)) == (True, True)


def test_a_closed_check_and_a_signature_open_again_with_the_design_and_not_with_the_language(new_work):
    work = new_work(LIFT)
    key = doors(work.assess()).key
    work.on_the_page(editing.decide, "checks", key, CLOSED)
    work.on_the_page(editing.accept_rows, [risk.id for risk in work.assess().risks], "Ann")
    work.on_the_page(editing.decide, "sign_off", "approved", {"by": "Bo"})
    work.change("630 kg", "0.63 t  ")
    work.on_the_page(editing.confirm, "sign_off", "approved")
    with using_catalogue(catalogue()):
        found = techfile.assess(work.project)
        assert open_checks(found).isdisjoint([key, "approved"])
        assert not any(risk.review for risk in found.risks)
    work.change("0.63 t", "675 kg")
    assert open_checks(work.assess()) >= {key, "approved"}
    report = (work.run().out / "rig.html").read_text(encoding="utf-8")
    assert ("no longer stands" in report, "<td>Bo</td>" in report) == (True, False)
    with work.edit() as book:
        book.fill(key, {"Review": None}, "Checks to close")
        book.line("Approved by: to review").value = None
    assert "<td>Bo</td>" in (work.run().out / "rig.html").read_text(encoding="utf-8")
    assert key not in open_checks(work.assess())
    work.on_the_page(editing.decide, "checks", key, {"reference": "Report 13"})
    assert "approved" in open_checks(work.assess())


def test_a_failure_cannot_be_closed(new_work):
    work = new_work(LIFT.replace("1400 mm", "2100 mm"))
    found = work.assess()
    failure = found.open_points[0]
    assert (failure.is_failure, failure.target.section, failure.target.keys) == (True, "lift", ("L-1",))
    key = f"lift/L-1/{failure.rules[0]}"
    with pytest.raises(TechfileError):
        editing.decide(found, "checks", key, CLOSED)
    work.file.write_text(f"format: 1\nchecks:\n  {key}: {{status: not_applicable, reference: No, by: Ann}}\n")
    assert (work.assess().failed, work.assess().open_points[0]) == (True, failure)


def test_a_requirement_is_met_for_its_item_s_inputs_and_never_beside_a_failure(new_work):
    work = new_work(LIFT.replace("1400 mm", "2100 mm"))
    found = work.assess()
    rows = editing.dismiss_rows(found, [risk.id for risk in found.risks], "Ann", "Not here.")
    failing = next(d for d in found.register.duties if any(pointer.state == "fail" for pointer in d.pointers))
    other = next(d for d in found.register.duties if d.law and all(p.state != "fail" for p in d.pointers))
    for duty in (failing, other):
        rows = editing.decide(found, "requirements", duty.id, {"status": "met", "reason": "Seen.", "by": "Ann"}, rows)
    work.on_the_page(lambda _: rows)
    assert open_checks(work.assess()) & {failing.id, other.id} == {failing.id}
    work.change("2100 mm", "1400 mm")
    assert other.id in open_checks(work.assess())


def test_another_act_that_is_verified_elsewhere_is_declared_and_closes_no_other(new_work):
    machine = "product: {machinery: machinery}\nparts: [{id: drive, features: [electric_drive], voltage: 400 V}]\n"
    work = new_work(LIFT.partition("lifts:")[0] + machine)
    before = {act.id for act in work.assess().papers.other_acts if act.is_open}
    work.on_the_page(editing.decide, "checks", "acts/product/emc", CLOSED)
    papers = work.assess().papers
    assert {act.id for act in papers.other_acts if act.is_open} == before - {"emc"}
    assert any("Directive 2014/30/EU" in text.splitlines() for _, text in papers.to_sign[0].lines)

    work.change("400 V", "230 V")
    reopened, reason = work.assess(), "features or quantities have changed"
    assert [act.id for act in reopened.papers.other_acts if reason in act.explanation] == ["emc"]
    (point,) = [point for point in reopened.open_points if point.kind == "other_acts"]
    assert f"Directive 2014/30/EU: The product's {reason}" in point.text


def test_what_a_method_leaves_open_is_closed_and_stays_incomplete(new_work):
    history = "{history: [0, 100, 0, 100, 0], fat: 90, required_repeats: 1000, counting: rainflow_once}"
    work = new_work(f"{LIFT}calcs:\n  - {{id: weld, method: fatigue-history, inputs: {history}}}\n")
    (point,) = [point for point in work.assess().open_points if point.ids == ("weld",)]
    assert point.kind == "incomplete"
    for key in point.target.decision_keys:
        work.on_the_page(editing.decide, "checks", key, CLOSED)
    found = work.assess()
    assert ([p for p in found.open_points if p.ids == ("weld",)], found.calcs[0].status) == ([], "incomplete")


def test_requirements_and_documents_count_once_they_are_answered_in_full(new_work):
    machine = "product: {machinery: machinery}\nparts: [{id: drive, features: [belt_drive]}]\n"
    work = new_work(LIFT.partition("lifts:")[0] + machine).run()
    duties = work.json["register"]["requirements"]
    uncited = [duty["id"] for duty in duties if not duty["rows"]][:3]
    cited = next(duty["id"] for duty in duties if duty["rows"])
    documents = [document["id"] for document in work.json["documents"] if document["status"] == "missing"][:4]
    with work.edit() as book:
        for name in (*uncited, cited):
            book.fill(name, {"Status": "N/A", "Reason": "It has none.", "Decided by": "Ann"}, "Requirements")
        book.fill(uncited[1], {"Decided by": None}, "Requirements")
        book.fill(uncited[2], {"Status": "not met"}, "Requirements")
        book.fill(documents[0], {"Status": "present"}, "Documents")
        book.fill(documents[1], {"Status": "not applicable", "Reason": "No parts.", "Decided by": "Ann"}, "Documents")
        book.fill(documents[2], {"Status": "in work", "Reference": "D-1"}, "Documents")
        book.fill(documents[3], {"Reference": "tbd"}, "Documents")
    assert work.run().said == ""
    assert open_checks(work.assess()) & {*uncited, cited, *documents} == {*uncited[1:], cited, *documents[2:]}
    assert work.read().row(documents[2], "Documents")["Status"].value == "in work"
    work.change("[belt_drive]", "[belt_drive, laser]")
    assert uncited[0] in open_checks(work.assess())


def test_what_else_is_typed_on_these_sheets_is_named(work):
    with work.run().edit() as book:
        book.rows("Documents")[0]["Why"].value = "Mine"
    assert "'Documents'" in work.run().said
