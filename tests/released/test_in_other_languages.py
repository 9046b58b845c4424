"""What users have stored in German and in Finnish opens whole, whatever the translations have become since."""

import shutil
from pathlib import Path

import pytest

import techfile

STORED = Path(__file__).parent / "format-1" / "languages"


@pytest.mark.parametrize(("workbook", "language"), [("rig-de.xlsx", "fi"), ("rig-fi.xlsx", "de")])
def test_a_workbook_has_its_edits_and_no_others(workbook, language):
    found = techfile.assess(STORED / "rig.yaml", date="2026-12-24", workbook=STORED / workbook, language=language)
    rows = found.decisions.record.entries("rows")
    assert {name: dict(entry.fields) for name, entry in rows.items()} == {
        "general/lid": {"status": "implemented", "accepted_by": "Design engineer"},
        "tank/burst": {"owner": workbook},
    }
    lid = next(risk for risk in found.risks if risk.id == "general/lid")
    assert (lid.standing, lid.design) == ("closed", {"de": "Eine Stütze anbringen.", "fi": "Asenna tuki."}[language])
    assert next(each.status for each in found.documents if each.id == "drawings") == "present"
    assert next(each.reason for each in found.register.coverage if each.origin == "lightning") == "Nur in Räumen."


def test_a_finnish_result_and_a_german_profile_are_read(run, tmp_path):
    assert run("ped", STORED / "result-fi.xlsx", "--format=json").facts("ped.category") == ["II"]
    profile = shutil.copy(STORED / "plant-de.xlsx", tmp_path)
    found = run("ped", STORED / "lines.csv", "--kind=piping", "--profile", profile, "--format=json")
    assert found.facts("ped.category") == ["II"]
