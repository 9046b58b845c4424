"""LibreOffice works out the formulas, and they agree with the engine.

The results that techfile stored are taken out first. So any result in such a workbook is LibreOffice's own.
"""

import shutil
from itertools import product
from pathlib import Path

import pytest

from techfile.rules.loading.rating_methods import PLR, load_rating_method, rating_names
from tests.reuse import reusing
from tests.workbooks import keep_formulas_of, stored_values

COMPANY = Path(__file__).parents[3] / "examples" / "rules" / "company-matrix.yaml"
METHODS = [*rating_names(), str(COMPANY)]
WITH_FORMULAS = ["Summary", "Risk register", "Heat maps", "Coverage", "techfile lists"]  # and what those read


def scale_of(method):
    return load_rating_method(method, (), COMPANY if method == str(COMPANY) else None).scale


def results(path, names):
    found = {
        name: [
            [round(v, 9) if isinstance(v, float) else v for v in row if v != ""] for row in stored_values(path, name)
        ]
        for name in names
    }
    return {name: list(filter(None, rows)) for name, rows in found.items()}


def forget_results(rig):
    keep_formulas_of(rig.path, WITH_FORMULAS)
    assert rig.state is None
    assert {row[1] for row in stored_values(rig.path, "Risk register")} == {"Standing", ""}


def add_every_combination(rig, method):
    """They are typed as rows without formulas. The run that follows rates them, and gives them their formulas."""
    factors, levels = scale_of(method).combinations, scale_of(PLR).combinations
    factors = [*factors, ("", *factors[0][1:]), ("no such", *factors[0][1:]), [f" {w.upper()} " for w in factors[-1]]]
    with rig.edit() as table:
        starts = [table.place(heading) + 1 for heading in ("Old rating", "Safety function")]
        starts.insert(1, next(at for at, heading in enumerate(table.headings, 1) if heading.startswith("Residual")))
        status, last = table.place("Status"), table.sheet.max_row
        for index, initial in enumerate(factors):
            row = last + 1 + index
            for start, words in zip(starts, (initial, factors[-1 - index], levels[index % len(levels)]), strict=True):
                for column, word in enumerate(words, start):
                    table.sheet.cell(row, column, word)
            table.sheet.cell(row, 1, f"r{index}")
            table.sheet.cell(
                row, status, ["proposed", "implemented", "accepted", "implemented", "dismissed"][index % 5]
            )
            table.sheet.cell(row, status + 1, "Ann")


def add_every_standing(rig):
    choices = {
        "Status": [None, "proposed", "accepted", " Implemented", "dismissed", "done"],
        "Accepted by": [None, " \n", "Ann"],
        "Review": [None, "Look."],
        "Reason": [None, "Why."],
        "Comment": [None, "So."],
        "To confirm, give": [None, "mass"],
        "Severity": [None, "serious"],
        "Residual severity": [None, "minor"],
    }
    with rig.edit() as table:
        headings = table.headings
        for index, values in enumerate(product(*choices.values())):
            row = {"ID": f"r{index}", "Probability": "likely", "Residual probability": "remote"}
            row |= dict(zip(choices, values, strict=True))
            table.sheet.append([row.get(heading) for heading in headings])
        for name, reason, status in product(("?", "N/A", "Na"), (" TBD", "…", "?|-?"), ("implemented", "dismissed")):
            row |= {"ID": None, "Review": None, "To confirm, give": None, "Comment": None}
            row |= {"Accepted by": name, "Reason": reason, "Status": status}
            table.sheet.append([row.get(heading) for heading in headings])


def test_every_formula_agrees_with_the_engine(new_rig, libreoffice):
    rigs, sheets = {}, ["Summary", "Risk register", "Heat maps"]
    for index, method in enumerate(METHODS):
        rigs[method] = rig = new_rig(f"method{index}").run("--rating", method)
        add_every_combination(rig, method)
        rig.run("--rating", method)
        rated = {tuple(risk["initial"]["factors"].values()) for risk in rig.risks.values() if risk["initial"]["level"]}
        assert rated >= set(scale_of(method).combinations)
    rigs["standings"] = rig = new_rig("standings").start()
    add_every_standing(rig)
    assert len({risk["standing"] for risk in rig.run().risks.values()}) == 7
    engine = {name: results(rig.path, sheets) for name, rig in rigs.items()}
    for rig in rigs.values():
        forget_results(rig)
    libreoffice(*(rig.path for rig in rigs.values()))
    for name, rig in rigs.items():
        for sheet, rows in results(rig.path, sheets).items():
            for ours, theirs in zip(engine[name][sheet], rows, strict=True):
                assert theirs == ours, (name, sheet)


def test_the_draft_mark_and_the_heat_maps_follow_edits(new_rig, libreoffice):
    changes = {
        "nothing": lambda table: None,
        "rated": lambda table: table.update("general/a", {"Severity": "minor", "Probability": "remote"}),
        "reopened": lambda table: table.update("general/a", {"Status": "accepted"}),
        "flagged": lambda table: table.update("general/b", {"Review": "Look."}),
        "added": lambda table: table.add_row({"Hazardous situation": "One more"}),
        "cleared": lambda table: [setattr(cell, "value", None) for cell in table.sheet[2]],
        "reason gone": lambda table: setattr(table.book["Coverage"]["E2"], "value", None),
    }
    closed = new_rig("closed").start()
    closed.close_all()
    forget_results(closed.run())
    rigs = {name: new_rig(name) for name in changes}
    for name, rig in rigs.items():
        rig.path.write_bytes(closed.path.read_bytes())
        with rig.edit() as table:
            changes[name](table)
    libreoffice(*(rig.path for rig in rigs.values()))
    assert [name for name, rig in rigs.items() if not rig.state.startswith("DRAFT")] == ["nothing", "rated"]
    before = results(rigs["rated"].path, ["Heat maps"])["Heat maps"][4:8]
    assert before == [
        ["catastrophic", 0, 0, 0, 0],
        ["serious", 0, 0, 0, 0],
        ["moderate", 0, 0, 0, 0],
        ["minor", 1, 0, 0, 0],
    ]


def test_a_missing_program_fails_only_where_nothing_may_be_skipped(need, monkeypatch):
    for value, outcome in (("", pytest.skip.Exception), ("1", pytest.fail.Exception)):
        monkeypatch.setenv("TECHFILE_NO_SKIPS", value)
        with pytest.raises(outcome, match="It is not installed"):
            need(None, "It")


def test_a_save_without_edits_is_not_taken_for_one(run, tmp_path, libreoffice):
    examples = shutil.copytree(COMPANY.parents[1], tmp_path / "examples")
    projects = sorted(examples.glob("*.yaml"))
    with reusing():
        first = [run("assess", project, "-o", tmp_path, "--format=json") for project in projects]
    libreoffice(*tmp_path.glob("*.xlsx"))
    for project, before in zip(projects, first, strict=True):
        with reusing():
            after = run("assess", project, "-o", tmp_path, "--format=json")
        assert after.err.splitlines()[1:] == [line for line in before.err.splitlines() if "decisions:" not in line]
        assert after.json["risks"] == before.json["risks"]
    assert [*examples.glob("*.kept"), *examples.glob("*.decisions.yaml")] == []
