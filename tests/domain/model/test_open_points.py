"""A result says how far it goes: its counts of checks, its verdict, and a project's one list of open points."""

import csv
import html
import io
import json
import re

import openpyxl
import pandas as pd
import pytest

import techfile
from techfile.domain.model.conclusions import CheckCounts, Conclusion
from tests.conftest import EXAMPLES

LIFT = ["--type", "goods_passenger", "--rated-load", "5 t", "--car-area", "8.9", "--loading", "manual"]
LIFT += ["--heaviest-piece", "900"]
VESSEL = ["--kind", "vessel", "--fluid", "air", "--ps", "11", "--volume", "90", "--ts-max", "60"]
# Three checks of one input each, so that the counts follow from the inputs alone.
PACK = """
    format: 1
    topic: ped
    title: Site rules
    source: {document: Site standard, clause: "1", checked: unverified}
    inputs:
      site_a: {label: a, unit: bar}
      site_b: {label: b, unit: bar}
      site_c: {label: c, unit: bar}
    rules:
      - {id: site.a, title: Check A, demand: site_a, limit: ps, unit: bar, optional: true, pass: A ok., fail: A bad.}
      - {id: site.b, title: Check B, demand: site_b, limit: ps, unit: bar, optional: true, pass: B ok., fail: B bad.}
      - {id: site.c, title: Check C, demand: site_c, limit: ps, unit: bar, optional: true, pass: C ok., fail: C bad.}
"""


def cells(path, sheet=None):
    sheets = [each for each in openpyxl.load_workbook(path) if sheet in (None, each.title)]
    return [row for each in sheets for row in each.iter_rows(values_only=True)]


def pins(count):
    """Each is 1 MN on 10 mm, and so far beyond any steel."""
    calc = "{id: pin%d, method: pin-shear, inputs: {force: %d kN, diameter: 10, shear_planes: 1, allowable_shear: 100}}"
    return "format: 1\nname: Pins\ncalcs:\n" + "".join(f"  - {calc % (n, 1000 + n)}\n" for n in range(count))


@pytest.mark.parametrize(
    ("status", "counts", "work", "text"),
    [
        ("pass", (4, 0, 0), "checked", "pass: 4 checks passed"),
        ("pass", (3, 0, 20), "checked", "partly checked: 3 checks passed, 20 not assessed"),
        ("pass", (0, 0, 2), "calculated", "not checked: 2 checks not assessed"),
        ("pass", (0, 0, 0), "checked", "not checked"),
        ("pass", (0, 0, 0), "calculated", "calculated"),
        ("pass", (1, 0, 0), "classified", "classified: 1 check passed"),
        ("fail", (2, 1, 3), "checked", "fail: 1 check failed, 2 passed, 3 not assessed"),
        ("invalid", (0, 0, 0), "classified", "invalid"),
    ],
)
def test_pass_is_said_only_where_there_were_checks_and_all_were_made(status, counts, work, text):
    assert Conclusion(status, CheckCounts(*counts), work).text == text


def test_each_row_of_a_list_counts_its_own_checks(run, write):
    rules = write("rules/site.yaml", PACK).parent
    rows = write("list.csv", "id,site_a,site_b,site_c\nall,1,2,3\none,1,,\nbad,12,1,\nodd,x,1,1\n")
    expected = [(3, 0, 0), (1, 0, 2), (1, 1, 1), (0, 0, 0)]
    command = ["ped", rows, *VESSEL, "--rules", rules, "--format"]
    assert [tuple(item["checks"].values()) for item in run(*command, "json").items] == expected
    heading, *lines = csv.reader(io.StringIO(run(*command, "csv").out))
    assert heading[-3:] == ["checks_passed", "checks_failed", "checks_not_assessed"]
    assert [tuple(map(int, line[-3:])) for line in lines] == expected


def test_a_frame_has_the_counts_after_all_its_other_columns():
    frame = pd.DataFrame({"kind": ["piping"], "ps": [16], "dn": [100], "fluid": ["air"], "area": ["north"]})
    assert list(techfile.classify_ped(frame).columns[-4:]) == [
        "area",
        *("checks_passed", "checks_failed", "checks_not_assessed"),
    ]


def test_a_partly_checked_lift_never_shows_as_a_pass(run, tmp_path):
    item = run("lift", *LIFT, "--format", "json").items[0]
    verdicts = [finding["verdict"] for finding in item["findings"]]
    assert item["status"] == "pass"
    assert item["checks"] == {"passed": verdicts.count("pass"), "failed": 0, "not_assessed": verdicts.count("unknown")}
    words = f"partly checked: {verdicts.count('pass')} checks passed, {verdicts.count('unknown')} not assessed"
    assert run("lift", *LIFT, "-o", tmp_path / "lift.xlsx").out.split("Result")[-1].strip() == words
    rows = cells(tmp_path / "lift.xlsx", "Lifts") + cells(tmp_path / "lift.xlsx", "Loading agreement")
    assert sum(words in row for row in rows) == 2
    assert not any("pass" in row for row in rows)
    run("lift", *LIFT, "-o", tmp_path / "lift.html")
    page = (tmp_path / "lift.html").read_text(encoding="utf-8")
    assert f'<span class="warning">{words}</span>' in page
    assert '<span class="good">pass' not in page


def test_an_item_that_was_only_classified_says_so(run, tmp_path):
    result = run("ped", *VESSEL, "-o", tmp_path / "vessel.xlsx")
    assert result.out.split()[-1] == "classified"
    assert not re.search(r"\bpass\b", result.out)
    assert not any("pass" in row for row in cells(tmp_path / "vessel.xlsx"))


def test_a_calculation_without_a_check_and_its_sweep_say_calculated(run):
    result = run("calc", "pressure-force", "pressure=40 bar", "diameter=65", "--sweep", "diameter=[60, 70]")
    assert result.out.count("calculated") >= 3
    assert not re.search(r"\bpass\b", result.out)


def test_a_calculation_keeps_its_titles_beside_the_counts(run, write):
    checks = run("assess", write("pins.yaml", pins(1)), "--format", "json").json["calcs"][0]["checks"]
    assert [checks.pop(key) for key in ("passed", "failed", "not_assessed")] == [0, 1, 0]
    assert checks
    assert all(rule.startswith("pin-shear.") and isinstance(title, str) for rule, title in checks.items())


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


@pytest.mark.parametrize(
    "words",
    [
        "--kind vessel --ps 11 bar --volume 0.09 m3 --fluid compressed air --ts-max 60 C",
        "--ps=1,1 MPa --volume 90 --kind vessel --fluid air --ts-max -10 °C --explain",
    ],
)
def test_a_value_with_a_space_needs_no_quotes(run, words):
    facts = run("ped", *words.split(), "--format", "json").items[0]["facts"]
    assert (facts["ps"], facts["volume"], facts["ped.category"]) == (11, 90, "II")


def test_a_list_after_an_unquoted_value_is_still_the_list(run, write):
    rows = write("rows.csv", "id,dn\nA,100\n")
    flags = ["--kind", "piping", "--fluid", "air", "--format", "json", "--ps", "16", "bar"]
    assert run("ped", *flags, rows).facts("ps") == [16]
    assert "absent.csv" in run("ped", *flags, "absent.csv").err


def test_a_calculations_value_needs_no_quotes(run):
    result = run("calc", "pressure-force", "pressure=4", "MPa", "diameter=0.1", "m", "--format", "json")
    assert result.json["calcs"][0]["facts"]["force"] == pytest.approx(31415.9, rel=1e-5)
