"""Decisions, workbooks and results pass from one language to another."""

import copy
import shutil
from pathlib import Path

import openpyxl
import pytest
from openpyxl.formatting.rule import CellIsRule

import techfile
from techfile.domain.language.languages import catalogue_of, using_language
from techfile.domain.model.register.checksums import digest
from techfile.domain.model.register.edited_workbook import DATA_SHEET
from techfile.domain.model.register.risks import PACK_TEXTS
from techfile.domain.translation import using_catalogue
from techfile.pipeline.decisions import editing as decide
from techfile.pipeline.decisions import store
from techfile.pipeline.diff import diff
from techfile.reports.data.json_result import json_text
from techfile.reports.wording.reservations import reservations
from techfile.reports.wording.summaries import project_verdict
from tests.any_language import KeyedBook, editing
from tests.conftest import EXAMPLES
from tests.pipeline.decisions.conftest import PROJECT

BURST, GAS = "tank/burst", "tank/compressed-gas"
STORED = Path(__file__).parents[2] / "released" / "format-1"
WITHOUT_A_FILE = PROJECT.replace("decisions: rig.decisions.yaml\n", "")
OWN_PACK = """\
format: 1
topic: risks
title: Ours
source: {document: Works rule, clause: "1", checked: primary}
rules:
  - id: hazard.ours
    title: Ours
    when: {kind: vessel}
    hit: collect
    into: risks
    then: {hazard.group: noise, hazard.origin: cavitation, hazard.situation: Summary, hazard.consequence: Status,
           hazard.severity: minor, hazard.probability: remote}
    examples: [{given: {kind: vessel}, expect: {collects: [1]}}]
"""


def reviews(work):
    return {name: risk["review"] for name, risk in work.risks.items() if risk["review"]}


def neutral(assessment):
    """All that decisions are given for."""
    contexts = {at: each.facts for at, each in assessment.decisions.contexts.items() if at[0] != "translations"}
    return contexts, assessment.fingerprint()


def test_what_decisions_are_given_for_and_the_fingerprints_are_the_same_in_every_language(tmp_path):
    project = tmp_path / "project.yaml"
    project.write_text(
        (EXAMPLES / "kiln-cooler-support.yaml").read_text("utf-8") + "\ndecisions: decided.yaml\n", "utf-8"
    )
    english, german = (techfile.assess(project, language=language) for language in ("en", "de"))
    assert neutral(german) == neutral(english)
    assert [risk.english for risk in german.risks] == [risk.english for risk in english.risks]
    assert german.risks[0].situation != english.risks[0].situation
    for each in (english, german):
        with using_language("en" if each is english else "de"):
            (tmp_path / f"{id(each)}.json").write_text("".join(json_text(each)), "utf-8")
    assert not diff(*tmp_path.glob("*.json")).changes


def test_the_finished_example_lacks_only_its_translations_in_another_language(tmp_path):
    project = shutil.copytree(EXAMPLES / "finished", tmp_path / "finished") / "small-vessel.yaml"
    english = techfile.assess(project)
    project.write_text(project.read_text("utf-8") + "language: fi\n", "utf-8")
    finnish, german = techfile.assess(project), techfile.assess(project, language="de")
    assert (finnish.open_points, german.open_points) == ([], [])
    assert [project_verdict(each)[1] for each in (english, finnish, german)] == ["good", "good", "warning"]
    assert [len(reservations(each, each.declarations[0])) for each in (finnish, german)] == [0, 1]
    assert finnish.fingerprint() == german.fingerprint() == english.fingerprint()
    assert not (finnish.decisions.changed or german.decisions.changed)


def test_a_changed_proposal_reopens_a_row_in_any_language_and_a_corrected_translation_does_not(work, new_work):
    german = work.assess(language="de")
    store.save_record(work.file, decide.accept_rows(german, [BURST, GAS], "Ann"), german.decisions.version)
    burst = next(risk for risk in german.risks if risk.id == BURST)
    corrected = copy.copy(catalogue_of("de"))
    corrected.version = None
    corrected._singles = corrected._singles | {burst.english["design"]: "Berichtigt."}
    without = new_work(WITHOUT_A_FILE, "without").run("--lang=de")
    for project, workbook in ((work.project, None), (without.project, without.workbook)):
        with using_catalogue(corrected):
            found = {risk.id: risk for risk in techfile.assess(project, workbook=workbook).risks}
        assert (found[BURST].design, found[BURST].review) == ("Berichtigt.", "")
    # As if both had been written with the English measures of an earlier release.
    with editing(without.workbook) as book:
        for (cell,) in book.book[DATA_SHEET].iter_rows(min_row=2, max_col=1):
            cell.value = cell.value.replace(digest(burst.english["design"]), "1234")
    assert [risk.id for risk in without.assess(language="fi", workbook=without.workbook).risks if risk.review] == [
        BURST
    ]
    measures = store.read_record(work.file).record.entry("rows", BURST).given_for["measures"]
    work.file.write_text(work.file.read_text("utf-8").replace(measures, "en 0123456789"), "utf-8")
    for language in ("fi", "en"):
        assert [risk.id for risk in work.assess(language=language).risks if risk.review] == [BURST]


@pytest.mark.parametrize("text", [PROJECT, WITHOUT_A_FILE], ids=["with a file", "without"])
def test_edits_in_three_languages_are_kept_and_only_a_real_change_is_flagged(new_work, text):
    work = new_work(text).run()
    with editing(work.workbook) as book:
        book.fill(BURST, status="accepted", accepted_by="Ann", safeguard="Fit a cage.")
        book.decide("documents", "drawings", reference="D-7")
        book.line("limits", "use", "text").value = "Storing air."
    with editing(work.run("--lang=de").workbook) as book:
        assert not reviews(work)
        proposed = book.cell(GAS, "design").value
        book.fill(GAS, status="implemented", accepted_by="Bo", design=f"{proposed} Und mehr.")
        book.rule_out("lightning", "Nur in Räumen.")
        book.add_row(id="dach", situation="Das Dach fällt.")
        book.decide("documents", "instructions", status="not_applicable", reason="Nur intern.", by="Bo")
    with editing(work.run("--lang=fi").workbook) as book:
        assert not reviews(work)
        book.fill("general/b", status="dismissed", accepted_by="Cy", reason="Ovea ei ole.")
    work.run()
    assert (reviews(work), work.json["decisions"]["conflicts"]) == ({}, [])
    fresh = {risk.id: risk for risk in new_work(text, "fresh").assess().risks}
    edits = {
        (name, key): risk[key]
        for name, risk in work.risks.items()
        for key in PACK_TEXTS
        if risk[key] != getattr(fresh.get(name), key, "")
    }
    assert edits == {
        (BURST, "safeguard"): "Fit a cage.",
        (GAS, "design"): f"{proposed} Und mehr.",
        ("dach", "situation"): "Das Dach fällt.",
    }
    assert [work.risks[name]["standing"] for name in (BURST, GAS, "general/b")] == ["implement", "closed", "closed"]
    documents = {each["id"]: each["status"] for each in work.json["documents"]}
    assert (documents["drawings"], documents["instructions"]) == ("present", "not_applicable")
    assert {each["text"]: each["language"] for each in work.json["own_texts"] if each["state"] == "missing"} == {
        f"{proposed} Und mehr.": "de",
        "Das Dach fällt.": "de",
        "Nur intern.": "de",
        "Nur in Räumen.": "de",
        "Ovea ei ole.": "fi",
    }
    work.change("ps: 10 bar", "ps: 11 bar")
    assert reviews(work.run("--lang=de")).keys() >= {BURST, GAS}


def test_own_formulas_follow_our_sheets_and_words_through_libreoffice(work, libreoffice):
    with editing(work.run().workbook) as book:
        book.fill(BURST, status="implemented", accepted_by="Ann")
        standing = book.column("standing").column_letter
        own = book.register.max_column + 1
        book.register.cell(1, own, "Kommentar")
        book.register.cell(
            book.cell(BURST, "id").row, own, f'=IF({book.cell(BURST, "standing").coordinate}="closed","closed","no")'
        )
        book.register.conditional_formatting.add(f"{standing}2:{standing}99", CellIsRule("equal", ['"closed"']))
        documents = book.field("documents", "drawings", "status")
        mine = book.book.create_sheet("Mine")
        mine.append([f"=COUNTIF('Risk register'!{standing}:{standing},\"closed\")", "closed"])
        mine.append([f'=Documents!{documents.coordinate}="missing"', '=COUNTIF(Documents!B:B,"miss*")'])
        mine.append([f"=Summary!{book.line('sign_off', 'approved', 'by').coordinate}"])
        book.line("sign_off", "approved", "by").value = "Di"
        book.book["Sources"].sheet_state = "hidden"
    assert "'miss*'" in work.run("--lang=de").said
    libreoffice(work.workbook)
    for language in ("fi", "en"):
        values = openpyxl.load_workbook(work.workbook, data_only=True)
        if language == "fi":  # LibreOffice has worked these out, in the German workbook
            cells = [cell.value for row in values["Mine"].iter_rows() for cell in row]
            assert [*cells[:3], cells[4]] == [1, "closed", True, "Di"]
        work.run(f"--lang={language}")
        assert not reviews(work)
        assert list(work.json["decisions"]["record"]["columns"]) == ["own:Kommentar:0"]
    book = KeyedBook(work.workbook)
    assert book.book["Mine"]["A1"].value == f"=COUNTIF('Risk register'!{standing}:{standing},\"closed\")"
    assert book.book["Mine"]["A2"].value == f"='Documents'!{documents.coordinate}=\"missing\""
    assert book.cell(BURST, "Kommentar").value.endswith('="closed","closed","no")')
    rules = [rule.formula for each in book.register.conditional_formatting for rule in each.rules if rule.operator]
    assert (rules, book.book["Sources"].sheet_state) == ([['"closed"']], "hidden")


def test_a_users_text_that_equals_one_of_ours_is_not_translated(new_work, tmp_path):
    work = new_work(PROJECT.replace("name: Tank", "name: Whole product").replace("Fit a stay.", "Risk register"))
    (tmp_path / "packs").mkdir()
    (tmp_path / "packs" / "ours.yaml").write_text(OWN_PACK, "utf-8")
    found = work.assess(language="de", rules=[tmp_path / "packs"])
    rows = {risk.id: risk for risk in found.risks}
    assert (rows["tank/ours"].situation, rows["tank/ours"].consequence) == ("Summary", "Status")
    assert (rows[BURST].part, rows["general/a"].design) == ("Whole product", "Risk register")
    assert {text.text for text in found.own_texts.lacking} >= {"Summary", "Whole product", "Risk register"}


@pytest.mark.parametrize("project", ["decisions/lift.yaml", "imported/fan.yaml"])
def test_decisions_of_an_earlier_release_stand_in_another_language(project):
    english, finnish = (techfile.assess(STORED / project, date="2026-12-24", language=code) for code in ("en", "fi"))
    assert neutral(finnish) == neutral(english)
    assert [(r.id, r.standing) for r in finnish.risks] == [(r.id, r.standing) for r in english.risks]
    assert [p.kind for p in finnish.open_points] == [p.kind for p in english.open_points]
    if english.register.imported:
        assert finnish.register.imported.lacking == english.register.imported.lacking


def test_a_workbook_of_the_first_release_is_flagged_no_more_in_german_than_in_english():
    files = {"path": STORED / "hot-tapping-drill.yaml", "workbook": STORED / "out/hot-tapping-drill.xlsx"}
    english, german = (techfile.assess(**files, date="2026-12-24", language=code) for code in ("en", "de"))
    assert [(r.id, r.standing, r.review.count("\n")) for r in german.risks] == [
        (r.id, r.standing, r.review.count("\n")) for r in english.risks
    ]
    assert german.fingerprint() == english.fingerprint()


def test_a_diff_between_languages_shows_what_really_changed(work, tmp_path):
    def saved(language):
        path = tmp_path / f"{language}.json"
        with using_language(language):
            path.write_text("".join(json_text(work.assess())), "utf-8")
        return path

    german = saved("de")
    assert not diff(german, work.project).changes
    work.change("Fit a stay.", "Fit two stays.")
    work.on_the_page(decide.decide, "rows", BURST, {"design": "Make it thicker."})
    changes = [(each.subject, each.name) for each in diff(german, saved("fi")).changes]
    assert sorted(changes) == [(name, "design") for name in ("general/a", "general/b", "general/c", BURST)]
