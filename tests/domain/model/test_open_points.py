"""A project has one list of open points, and is a draft until it is empty."""

import html
import json

import openpyxl
import pytest

import techfile
from tests.conftest import EXAMPLES
from tests.domain.model.samples import PACK, cells, pins


def test_no_failure_is_folded_away_in_any_output(run, write, tmp_path):
    project = write("pins.yaml", pins(20))
    points = run("assess", project, "--format", "json").json["open_points"]
    assert [(point["kind"], point["subject"]) for point in points[:20]] == [("failure", f"pin{n}") for n in range(20)]
    screen = run("assess", project, "-o", tmp_path).out.partition("Do not sign: 20 failures")[2]
    first_page = (tmp_path / "pins.html").read_text(encoding="utf-8").partition("<nav")[0]
    summary = {row[0] for row in cells(tmp_path / "pins.xlsx", "Summary")}
    for name in (f"pin{n}" for n in range(20)):
        assert f" {name}: fail " in screen
        assert f">{name}<" in first_page
        assert f"{name}: fail" in summary


@pytest.mark.parametrize("example", sorted(path.stem for path in EXAMPLES.glob("*.yaml")))
def test_every_output_of_an_example_has_the_same_open_points(run, tmp_path, example):
    project = EXAMPLES / f"{example}.yaml"
    result = run("assess", project, "--format", "json").json
    screen = run("assess", project, "-o", tmp_path)
    points = [(point["subject"], point["text"]) for point in result["open_points"]]
    assert result["draft"] is True
    labels, texts = zip(*cells(tmp_path / f"{example}.xlsx", "Summary"), strict=True)
    for row, (subject, text) in enumerate(points, labels.index("Open points") + 1):
        assert (labels[row][: len(subject)], texts[row]) == (subject, text)
    page = html.unescape((tmp_path / f"{example}.html").read_text(encoding="utf-8"))
    assert all(text in page for _, text in points)
    lines = screen.out.splitlines()
    assert f"{len(points)} open points" in screen.out
    assert lines[-2:] == [f"Wrote {tmp_path / example}{suffix}" for suffix in (".xlsx", ".html")]
    # Failures are never left out, and only they may make it longer.
    assert len(lines) + len(screen.err.splitlines()) <= 60 + 3 * sum(
        p["kind"] == "failure" for p in result["open_points"][10:]
    )


def test_a_check_that_was_not_assessed_alone_keeps_a_project_a_draft(write):
    rules = write("rules/site.yaml", PACK).parent
    item = "{id: V, kind: vessel, fluid: air, ps: 2, volume: 2, ts_max: 60, site_a: 1, site_b: 1%s}"

    def not_assessed(more):
        project = write("p.yaml", f"format: 1\nname: P\npressure_equipment: {{items: [{item % more}]}}\n")
        points = techfile.assess(project, rules=[rules]).open_points
        return [(point.ids, point.rules) for point in points if point.kind == "not_assessed"]

    assert not_assessed("") == [(("V",), ("site.c",))]
    assert not_assessed(", site_c: 1") == []


def test_a_project_stops_being_a_draft_when_its_last_point_is_closed(run, write, tmp_path):
    item = {"id": "V", "kind": "vessel", "fluid": "air", "ps": 2, "volume": 2, "ts_max": 30}
    project = {"format": 1, "name": "P", "pressure_equipment": {"items": [item]}}
    project["product"] = {"machinery": "not_machinery"}

    def assessed():
        return run("assess", write("p.yaml", json.dumps(project)), "--format", "json").json

    found = {point["kind"]: point["ids"] for point in assessed()["open_points"]}
    dismissed = {"status": "dismissed", "accepted_by": "Design", "reason": "Not here."}
    project["limits"] = dict.fromkeys(found["limits"], "Stated.")
    project["risk"] = {"changes": {risk["id"]: dismissed for risk in assessed()["risks"]}}
    project["risk"]["ruled_out"] = dict.fromkeys({name.partition("/")[0] for name in found["origins"]}, "None.")
    assert [point["kind"] for point in assessed()["open_points"]] == ["documents_missing"]
    assert assessed()["draft"] is True
    run("assess", tmp_path / "p.yaml", "-o", draft := tmp_path / "draft")
    assert "DRAFT" in openpyxl.load_workbook(draft / "p.xlsx")["Summary"].oddHeader.center.text
    assert '<span class="warning">Draft' in (draft / "p.html").read_text(encoding="utf-8")
    project["documents"] = dict.fromkeys(found["documents_missing"], "D-1")
    assert (assessed()["open_points"], assessed()["draft"]) == ([], False)
    assert "No open point." in run("assess", tmp_path / "p.yaml", "-o", tmp_path).out
    assert "DRAFT" not in openpyxl.load_workbook(tmp_path / "p.xlsx")["Summary"].oddHeader.center.text
    assert '<span class="warning">Draft' not in (tmp_path / "p.html").read_text(encoding="utf-8")


def test_a_requirement_is_open_until_its_rows_are_closed(write):
    head = "format: 1\nname: Fan\nproduct: {machinery: machinery}\n"
    head += "parts: [{id: fan, name: Fan, features: [electric_drive], voltage: 230}]\n"

    def assessed(changes):
        found = techfile.assess(write("fan.yaml", head + changes), date="2026-12-24")
        return found, next(point.ids for point in found.open_points if point.kind == "requirements")

    found, before = assessed("")
    assert set(before) == {duty.id for duty in found.register.duties}
    duty = next(duty for duty in found.register.duties if duty.id == "1.5.1")
    closed = "".join(f"    {row}: {{status: implemented, accepted_by: Design}}\n" for row in duty.rows)
    assert "1.5.1" not in assessed(f"risk:\n  changes:\n{closed}")[1]
