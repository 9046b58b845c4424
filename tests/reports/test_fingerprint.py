"""The same inputs and date give the same bytes, and the fingerprint follows the inputs and the packs."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.workbooks import Sheets

EXAMPLES = Path(__file__).parents[2] / "examples"
DATE = "--date=2026-12-21"
PACK = "format: 1\ntopic: ped\ntitle: Site rules\ninputs:\n  owner: {label: owner, type: text, show: if_known}\n"
LIST = "id,kind,fluid,ps,volume,ts_max\nA,vessel,air,10,50,20\nB,vessel,air,,5,20\n"
# All in one process, as each start costs time.
SCRIPT = """
import sys
from techfile.cli import main
for name in ("hot-tapping-drill", "goods-lift"):
    main(["assess", f"{name}.yaml", "-o", "out", "--format=json", sys.argv[1]])
main(["ped", "line-list.csv", "--kind=piping", "-o", "out/list.html", "--format=json", sys.argv[1]])
main(["calc", "fatigue-life", "stress_range=200", "fat=100", "-o", "out/calc.html", "--format=json", sys.argv[1]])
"""


def test_the_same_bytes_in_another_folder_and_with_another_hash_seed(tmp_path):
    found = []
    for seed, folder in (("1", tmp_path / "one"), ("2", tmp_path / "another one")):
        shutil.copytree(EXAMPLES, folder)
        command, env = [sys.executable, "-c", SCRIPT, DATE], os.environ | {"PYTHONHASHSEED": seed}
        out = subprocess.run(command, cwd=folder, env=env, capture_output=True, check=True).stdout
        found.append({"json": out} | {path.name: path.read_bytes() for path in folder.glob("out/*.html")})
    assert len(found[0]) == 5
    assert found[0]["json"].count(b'"fingerprint"') == 4
    assert [name for name in found[0] if found[0][name] != found[1][name]] == []


def test_a_second_run_onto_the_same_folder_gives_the_same_bytes(new_rig):
    rig = new_rig("rig", "assess")
    found = [(rig.attempt(DATE).out, rig.path.with_suffix(".html").read_bytes()) for _ in range(2)]
    assert found[0] == found[1]


def test_a_project_s_fingerprint_follows_its_values_and_the_register_s_edits(new_rig):
    rig = new_rig("rig", "assess")
    first = rig.run().json["fingerprint"]
    summary = dict(Sheets(rig.path)["Summary"].values)
    assert (summary["Inputs (SHA-256)"], summary["Rule packs (SHA-256)"]) == (first["inputs"], first["packs"])
    assert all(digest in rig.path.with_suffix(".html").read_text(encoding="utf-8") for digest in first.values())
    rig.change("name: Test rig", "name:   'Test rig'  # a remark")
    assert rig.run().json["fingerprint"] == first
    rig.change("50 L", "51 L")
    second = rig.run().json["fingerprint"]
    with rig.edit() as table:
        table["general/a", "Comment"] = "Seen."
    third = rig.run().json["fingerprint"]
    assert len({found["inputs"] for found in (first, second, third)}) == 3
    assert first["packs"] == second["packs"] == third["packs"]


@pytest.mark.parametrize(
    ("old", "new", "same"),
    [
        ("\n", "\r\n", True),
        (",", ";", True),
        ("air,10,", "air,1 MPa,", True),
        ("air,10,", "air,10.001,", False),
        ("A,", "C,", False),
        ("air,,", "air,much,", False),
    ],
)
def test_a_list_s_fingerprint_follows_what_was_read(run, write, old, new, same):
    before = run("ped", write("a/one.csv", LIST), "--format=json").json["fingerprint"]
    after = run("ped", write("b/two.csv", LIST.replace(old, new)), "--format=json").json["fingerprint"]
    assert (before["inputs"] == after["inputs"]) == same
    assert before["packs"] == after["packs"]


def test_the_packs_digest_follows_their_text_and_not_their_place(run, write):
    def found(name=None, text=PACK):
        rules = ["--rules", write(f"{name}/site.yaml", text).parent] if name else []
        return run("ped", write("list.csv", LIST), "--format=json", *rules).json["fingerprint"]

    shipped, own, changed = found(), found("a"), found("c", PACK.replace("label: owner", "label: keeper"))
    assert found("b", PACK.replace("\n", "\r\n")) == own
    assert len({each["packs"] for each in (shipped, own, changed)}) == 3
    assert shipped["inputs"] == own["inputs"] == changed["inputs"]


def test_a_calculation_s_fingerprint_follows_its_inputs(run):
    def found(stress):
        return run("calc", "fatigue-life", f"stress_range={stress}", "fat=100", "--format=json").json["fingerprint"]

    assert found("200") == found("200 MPa") != found("201")
