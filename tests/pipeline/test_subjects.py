"""A subject that only a pack declares, through every way in and out. The categories are those of Annex II B."""

import json
import shutil
import subprocess
import sys
from pathlib import Path

import openpyxl
import pandas as pd
import pytest

import techfile
from techfile import TechfileError, assess, check

ATEX = Path(__file__).parents[2] / "examples" / "rules" / "atex"
READERS = {
    "hazard.yaml": """
        format: 1
        topic: risks
        title: Ignition
        source: {document: Site standard, clause: "1", checked: unverified}
        rules:
          - id: hazard.site-ignition
            title: Ignition
            when: {atex.category: 1}
            hit: collect
            into: risks
            then:
              {hazard.group: thermal, hazard.origin: explosion, hazard.situation: The item ignites the air.,
               hazard.consequence: burn, hazard.severity: serious, hazard.probability: unlikely}
        """,
    "document.yaml": """
        format: 1
        topic: documents
        title: Certificates
        source: {document: Site standard, clause: "2", checked: unverified}
        rules:
          - id: site.certificate
            title: A certificate
            when: {atex.atmosphere: dust}
            hit: collect
            into: documents
            then: {document.id: dust-certificate, document.title: Certificate for dust}
        """,
}
PROJECT = """
    format: 1
    name: Mixer
    parts: [{id: tank, name: Tank}]
    pressure_equipment:
      items: [{id: V-1, part: tank, kind: vessel, fluid: air, ps: 11 bar, ts_max: 60 C, volume: 90 L}]
    atex:
      common: {marked_category: 2, marked_for: gas}
      items:
        - {id: probe, part: tank, zone: 0}
        - {id: motor, zone: 1}
      lists: [{file: lamps.csv}]
    calcs:
      - {id: lid, method: pressure-force, inputs: {pressure: 10 bar, diameter: =motor.seal_diameter}}
    """
SEAL = "format: 1\ntopic: atex\ntitle: Seals\ninputs: {seal_diameter: {label: seal diameter, unit: mm}}\n"


def test_the_rows_of_a_frame():
    frame = pd.DataFrame({"Ex zone": [0, 1, 2, "Zone 20", 21, 22, None, 3]})
    result = check("atex", frame, rules=[ATEX], fill={"marked_category": 2, "marked_for": "G"})
    assert result["atex.category"].tolist()[:6] == [1, 2, 3, 1, 2, 3]
    assert result["status"].tolist() == ["fail", "pass", "pass", "fail", "fail", "fail", "incomplete", "invalid"]


@pytest.mark.parametrize(
    ("subject", "options", "message"),
    [
        ("atex", {}, "'atex' is not a subject. Use one of: ped, lift."),
        ("lift", {"fill": {"sped": 1}}, "'sped' is not an input. Did you mean 'speed'"),
        ("lift", {"fluids": "fluids.csv"}, "'lift' has no fluids"),
    ],
)
def test_a_wrong_call(subject, options, message):
    with pytest.raises(TechfileError, match=message):
        check(subject, pd.DataFrame({"id": ["a"]}), **options)


@pytest.fixture
def project(write):
    """The project file, and the folder of its packs."""
    for name, text in READERS.items():
        write(f"own/{name}", text)
    folder = write("own/seal.yaml", SEAL).parent
    shutil.copy(ATEX / "subject.yaml", folder)
    write("lamps.csv", "Zone,Marked for,Apparatus\n22,D,L-1\n")
    return write("mixer.yaml", PROJECT.replace("zone: 1}", "zone: 1, seal_diameter: 100 mm}")), folder


def test_a_project_whose_calculations_hazards_and_documents_read_the_subject(project):
    path, folder = project
    found = assess(path, rules=[folder])
    assert {item.id: item.status for item in found.items} == {
        "V-1": "pass",
        "probe": "fail",
        "motor": "pass",
        "L-1": "pass",
    }
    assert list(found.stated) == ["tank", "atex", "general"]
    assert found.calcs[0].facts["force"] == pytest.approx(7854, abs=1)  # 1 MPa on a circle of 100 mm
    assert [risk.id for risk in found.risks if "site-ignition" in risk.id] == ["tank/site-ignition"]
    certificate = next(document for document in found.documents if document.id == "dust-certificate")
    assert certificate.requirements[0].items == ("L-1",)


def test_a_mistake_in_its_section_gets_its_line(write):
    path = write("mixer.yaml", "format: 1\nname: Mixer\natex:\n  items:\n    - {id: motor, zoen: 1}\n")
    with pytest.raises(TechfileError, match=r"line 5: 'zoen' is not a known key here\. Did you mean 'zone'"):
        assess(path, rules=[ATEX])


def test_a_list_and_its_workbook(run, write, tmp_path):
    items = write("items.csv", "Zone,Device,Marked category,Marked for\n1,M-1,3,G\n21,M-2,2,GD\n")
    result = run("check", "atex", items, "--rules", ATEX, "-o", tmp_path / "out.xlsx", "--format", "json")
    assert (result.status, result.facts("atex.category")) == (1, [2, 2])
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    assert [item["id"] for item in result.items] == ["M-1", "M-2"]
    assert {"M-1", "M-2"} <= {cell for row in book["Ex equipment"].values for cell in row}
    assert any("Category 3 is not enough for zone 1" in str(cell) for row in book["Checks"].values for cell in row)


def test_the_schema_has_its_section(run, tmp_path):
    assert run("new", "schema", tmp_path / "schema.json", "--rules", ATEX).status == 0
    keys = json.loads((tmp_path / "schema.json").read_text(encoding="utf-8"))["properties"]
    assert "zone" in keys["atex"]["properties"]["items"]["items"]["properties"]
    assert "zone" not in keys["lifts"]["properties"]["items"]["items"]["properties"]
    assert "fluids" in keys["pressure_equipment"]["properties"].keys() - keys["atex"]["properties"].keys()


def test_one_new_folder_ships_a_subject_and_a_users_of_that_name_goes_on_working(write, tmp_path):
    package = shutil.copytree(Path(techfile.__file__).parent, tmp_path / "techfile", ignore=lambda *_: ["__pycache__"])
    shutil.copytree(ATEX, package / "rules" / "packs" / "explosion")
    stricter = (ATEX / "subject.yaml").read_text(encoding="utf-8").replace("- [2, 3, gas]", "- [2, 2, gas]")
    write("own/atex.yaml", stricter)
    write("mixer.yaml", "format: 1\nname: Mixer\natex: {items: [{id: motor, zone: 2}]}\n")
    program = (
        "import techfile\n"
        "for rules in ([], ['own']):\n"
        "    found = techfile.assess('mixer.yaml', rules=rules)\n"
        "    print(found.items[0].facts['atex.category'], found.replaced)"
    )
    done = subprocess.run([sys.executable, "-c", program], cwd=tmp_path, capture_output=True, text=True, check=False)
    assert done.stdout.splitlines() == ["3 []", "2 ['subject atex']"], done.stderr


def test_an_input_that_lifts_have_too_is_read_by_its_plain_name(write):
    pack = """
        format: 1
        topic: cranes
        title: Cranes
        source: {document: Site standard, clause: "1", checked: unverified}
        subject: {title: Cranes}
        inputs: {rated_load: {label: capacity, unit: kg}}
        rules: [{id: crane.load, title: Load, require: rated_load <= 1000, fail: It is too heavy.}]
        """
    project = """
        format: 1
        name: Yard
        cranes:
          common: {rated_load: 500}
          items: [{id: A}, {id: B, rated_load: 2 t}, {id: C, rated_load: }]
          lists: [{file: cranes.csv}]
        """
    write("cranes.csv", "Tag,Rated load (kg)\nD,1001\n")
    found = assess(write("yard.yaml", project), rules=[write("own/cranes.yaml", pack).parent])
    assert [item.status for item in found.items] == ["pass", "fail", "incomplete", "fail"]
