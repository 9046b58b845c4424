"""--rules: a company's own standard, and overrides."""

import json
from pathlib import Path

import pytest

from techfile.rules.loading.pack_files import CALCS, PACKS
from tests.workbooks import Sheets

SITE = Path(__file__).parents[3] / "examples" / "rules" / "site-standard"


def test_a_site_standard_in_a_list(run, write):
    vessels = write(
        "vessels.csv",
        """
        id,fluid,ps,volume,relief_pressure
        small,air,10,4,
        middling,air,10,50,10
        fuel,propane,10,10,10.5
        large,air,10,301,
        """,
    )
    result = run("ped", vessels, "--kind=vessel", "--rules", SITE, "--format", "json")
    assert [item["status"] for item in result.items] == ["pass", "pass", "fail", "incomplete"]
    assert result.facts("site.inspection_interval") == [None, 6, 4, 2]
    assert result.json["replaced"] == []


def test_a_site_standard_in_a_project(run, write, tmp_path):
    item = {"id": "V-1", "kind": "vessel", "fluid": "air", "ps": 11, "volume": 270, "relief_pressure": 11}
    project = write("p.yaml", json.dumps({"format": 1, "name": "Receiver", "pressure_equipment": {"items": [item]}}))
    result = run("assess", project, "--rules", SITE, "-o", tmp_path, "--format", "json")
    documents = {document["id"]: document["source"] for document in result.json["documents"]}
    assert result.items[0]["status"] == "pass"
    assert "Site standard 12" in documents["site-inspection-plan"]
    assert "Site standard 12" in documents["instructions"]
    assert "2014/68/EU" in documents["instructions"]


def test_the_site_standard_passes_the_checker(run):
    assert run("rules", "check", "site.", "--rules", SITE).status == 0


OVERRIDES = ["ped.simple-vessel", "ped.pipeline-station", "method ballast", "rating method hrn", "phrase part.whole"]


@pytest.fixture
def overriding(write):
    """One rule that no longer fires, and others that have no part in the result."""
    write("own/Ballast.yaml", (CALCS / "methods/crane-steel/ballast.yaml").read_text(encoding="utf-8"))
    write("own/hrn.yaml", (PACKS / "rating/hrn.yaml").read_text(encoding="utf-8"))
    text = """
        format: 1
        topic: ped
        title: Ours
        source: {document: Site standard, clause: "1", checked: unverified}
        wording: {part.whole: Everything}
        rules:
          - {id: ped.simple-vessel, title: Silenced, when: {ps: "> 5000"}, note: Never.}
          - {id: ped.pipeline-station, title: Ended, valid_to: 2020-01-01, note: Never.}
    """
    return write("own/site.yaml", text).parent


def named(text):
    return [name for name in OVERRIDES if name in " ".join(text.split())]


def in_workbook(path):
    return named(" ".join(str(cell) for row in Sheets(path)["Summary"].values for cell in row))


def test_every_override_is_named_for_an_item(run, overriding, tmp_path):
    item = ["ped", "--kind=vessel", "--fluid=air", "--ps=11", "--volume=100", "--rules", overriding]
    terminal = run(*item, "-o", tmp_path / "r.xlsx").out
    as_json = run(*item, "-o", tmp_path / "r.html", "--format", "json").json
    assert "may be a simple pressure vessel" not in " ".join(terminal.split())
    assert as_json["replaced"] == named(terminal) == in_workbook(tmp_path / "r.xlsx") == OVERRIDES
    assert named((tmp_path / "r.html").read_text(encoding="utf-8")) == OVERRIDES
    assert named(run(*item, "--format", "csv").err) == OVERRIDES


def test_every_override_is_named_for_a_register_and_a_calculation(run, overriding, write, tmp_path):
    project = write("p.yaml", "format: 1\nname: Fan\nproduct: {features: [fan]}")
    assert named(run("risk", project, "-o", tmp_path / "r.xlsx", "--rules", overriding).out) == OVERRIDES
    assert in_workbook(tmp_path / "r.xlsx") == OVERRIDES
    inputs = ["charted_mass=1", "charted_radius=1", "radius=1"]
    result = run("calc", "ballast", *inputs, "--rules", overriding, "--format", "json").json
    assert (result["replaced"], result["rules"][0]["replaces_shipped"]) == (OVERRIDES, True)


def test_the_list_of_rules_marks_them(run, overriding):
    rules = run("rules", "list", "--rules", overriding, "--format", "json").json["rules"]
    marked = {rule["id"].split(".formula")[0] for rule in rules if rule["replaces_shipped"]}
    assert {name for name in marked if not name.startswith("rating.hrn")} == {*OVERRIDES[:2], "ballast"}
    assert "rating.hrn.bands" in marked
