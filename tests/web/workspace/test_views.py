import io
import json
import re
import threading
from pathlib import Path

import openpyxl
import pytest

import techfile.web
from techfile import assess
from techfile.domain.language.languages import languages
from techfile.inputs.calculations.request_reader import CalcEntry
from techfile.web.packs import Packs, one_list_at_a_time
from techfile.web.views.state import VIEWS

ROOT = Path(__file__).parents[3]
SCRIPTS = "".join(path.read_text("utf-8") for path in Path(techfile.web.__file__).parent.glob("static/**/*.js"))


def schema_keys(schema, definitions, path=()):
    """Each key that the schema allows, as a path without positions in lists."""
    if "$ref" in schema:
        schema = definitions[schema["$ref"].rpartition("/")[2]]
    variants = [each.get("then", each) for key in ("anyOf", "oneOf", "allOf") for each in schema.get(key, ())]
    for inner in (*variants, schema.get("items"), schema.get("additionalProperties")):
        if isinstance(inner, dict):
            yield from schema_keys(inner, definitions, path)
    for name, inner in schema.get("properties", {}).items():
        yield (*path, name)
        if isinstance(inner, dict):
            yield from schema_keys(inner, definitions, (*path, name))


def form_keys(node, path=()):
    for inner in node.get("entry", node).get("fields", ()):
        yield (*path, inner["name"]), inner
        if group := inner.get("group"):
            yield from (((*path, group), inner), ((*path, group, inner["name"]), inner))
        yield from form_keys(inner, (*path, inner["name"]))


def test_the_page_can_enter_every_key_of_a_project_file(skid, run, tmp_path):
    run("new", "schema", tmp_path / "schema.json")
    schema = json.loads((tmp_path / "schema.json").read_text("utf-8"))
    fields = dict(form_keys(skid.get("form").json()))
    # A calculation's inputs are in its method's form, and the format number is never typed.
    wanted = {key for key in schema_keys(schema, schema["$defs"]) if key[:2] != ("calcs", "inputs")} - {("format",)}
    # A text has one field, and its other languages are given in the step Translations.
    wanted = {key for key in wanted if not (key[-1] in languages() and key[:-1] in fields)}
    assert len(wanted) > 300
    assert wanted - fields.keys() == set()
    kinds = {node.get("type", "text") for node in fields.values()} - {"text", "number"}
    assert {kind for kind in kinds if not re.search(rf'type === "{kind}"|\b{kind}: \w+Editor', SCRIPTS)} == set()
    steps = {node["step"] for key, node in fields.items() if key[0] == "product" and len(key) == 2}
    assert {step for step in steps if f'productFields("{step}")' not in SCRIPTS} == set()
    assert {("calcs", key) for key in CalcEntry.model_fields} <= fields.keys()


def test_a_users_subject_has_its_form_and_its_results(skid):
    own = type(skid)(skid.path, Packs("2026-12-21", [ROOT / "examples/rules/atex"]))
    form = own.get("form").json()
    section = next(subject["section"] for subject in form["subjects"] if subject["id"] == "atex")
    assert (section, "items", "zone") in dict(form_keys(form))
    own.edit((f"{section}/items/0", {"id": "F-1", "zone": "1"}))
    # Directive 1999/92/EC, Annex II B: zone 1 takes category 1 or 2.
    assert own.state(view="items", about=["atex", "0"])["view"]["chosen"]["headline"][0][1] == "2"


def test_every_view_can_be_given_whatever_it_is_about(skid):
    for view in VIEWS:
        for about in ([], ["0"], ["ped", "1"], ["ped", "-1"], ["nothing", "99"]):
            assert skid.get("state", view=view, about=about).status_code == 200


def test_what_has_no_result_is_asked_first_and_not_again_once_nobody_knows(skid):
    path = ["pressure_equipment", "items", 0, "volume"]
    state = skid.edit("pressure_equipment/items/0/volume")
    assert (state["question"]["path"], state["question"]["owner"]) == (path, "V-1")
    assert ("items.ped", path) in [(point["step"], point["path"]) for point in state["points"]]
    state = skid.edit(("pressure_equipment/items/0/volume", None))
    assert (state["question"] or {}).get("path") != path
    assert path in [point["path"] for point in state["points"]]


def test_only_facts_of_the_right_dimension_are_offered(skid):
    def offered(name):
        return {
            each["reference"]: each["value"]
            for each in skid.get("references/pressure-force", name=name, calc="lid").json()
        }

    assert offered("pressure")["=V-2.ps"] == "4 bar"
    assert not [each for each in offered("pressure") if re.search("volume|ts_max|lid", each)]


def test_a_paste_with_headings_is_read_as_a_list_is(skid):
    def pasted(text):
        return skid.post("pasted/ped", {"text": text}).json()

    found = pasted("Tag\tDesign pressure (MPa)\tVolume (m3)\tColour\r\nV-9\t1,6\t0,0012345\tred\r\n")
    assert found["items"] == [{"id": "V-9", "ps": "16 bar", "volume": "1.2345 L"}]
    assert "Colour" in found["notes"][-1]
    assert pasted("V-9\tvessel\tair\t11\nV-10\tpiping\twater\t4\n") == {"items": None}
    assert "Nothing was pasted" in pasted("Tag\tPS (bar)\tDN\nA\tmuch\t50\n")["errors"][0]["message"]


def test_a_pasted_row_without_an_id_gets_none_by_which_it_could_overwrite_another(skid):
    def ids(text):
        return [item.get("id") for item in skid.post("pasted/ped", {"text": text}).json()["items"]]

    assert ids("PS (bar)\tVolume (L)\n4\t5\n6\t7\n") == [None, None]
    assert ids("Tag\tPS (bar)\n A \t4\n\t6\n101\t8\n") == ["A", None, "101"]


def test_a_list_is_included_once_its_profile_makes_it_readable(skid):
    (skid.path / "lines.csv").write_text("Tag,Type,DN,Design Pressure\nA,pipe,100,1600\n")
    entry = {"file": "lines.csv", "profile": "plant.xlsx"}
    assert skid.edit(("pressure_equipment/lists/0", entry))["drafts"]
    asked = next(q for q in skid.post("questions/ped", {"entry": entry}).json()["questions"] if q["sheet"] == "Columns")
    answer = {"sheet": "Columns", "row": asked["row"], "cells": asked["cells"] | {"unit": "kPa"}}
    assert skid.post("questions/ped", {"entry": entry, "answers": [answer]}).json()["readable"]
    assert skid.edit()["drafts"] == []
    assert assess(skid.file).items[-1].facts["ps"] == 16
    assert [row[0] for row in skid.get("listed/ped", first=2).json()["table"]["rows"]] == ["A"]


def test_a_long_list_holds_up_no_other_view(skid):
    started, finish = threading.Event(), threading.Event()
    busy = threading.Thread(target=one_list_at_a_time(lambda: (started.set(), finish.wait(60))))
    busy.start()
    try:
        started.wait()
        assert skid.client.post("/api/ped", json={"inputs": {"ps": "4"}}).status_code == 200
        assert (skid.state()["assessed"], busy.is_alive()) == (True, True)
    finally:
        finish.set()


def test_every_output_is_downloaded(skid):
    found = {each["id"]: skid.get(f"outputs/{each['id']}").content for each in skid.get("outputs").json()["downloads"]}
    assert "Risk register" in openpyxl.load_workbook(io.BytesIO(found["workbook"]), read_only=True).sheetnames
    assert json.loads(found["json"])["project"]["name"] == "Skid"
    assert b"10-instructions.docx" in found["dossier"]
    assert (found["pdf"][:4], b"V-1" in found["report"], b"V-1" in found["csv"]) == (b"%PDF", True, True)


@pytest.mark.parametrize(
    ("asked", "file"),
    [
        ({"example": "belt-conveyor"}, "belt-conveyor.yaml"),
        ({"name": "Skid", "description": "a: [b\n# c"}, "skid-2.yaml"),
        ({"name": "../Our press", "kind": "press-brake"}, "our-press.yaml"),
        ({"name": "Press brake", "kind": "other"}, "press-brake.yaml"),
    ],
)
def test_a_new_project_takes_a_free_name_and_can_be_assessed(skid, asked, file):
    assert skid.post("projects", asked).json() == {"file": file}
    found = assess(skid.path / file)
    assert found.about.name == asked.get("name", "Belt conveyor")
    assert asked.get("kind") != "other" or found.register.machine_kind is None
    assert found.decisions.path.name == file.replace(".yaml", ".decisions.yaml")
