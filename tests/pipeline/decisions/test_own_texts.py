"""Users give their own texts in several languages, and what is missing is listed."""

import json

import jsonschema
import pytest
from ruamel.yaml import YAML

import techfile
from techfile.domain.errors import TechfileError
from techfile.domain.model.own_texts import text_key
from techfile.pipeline.decisions import editing as decide
from techfile.pipeline.decisions import store
from techfile.web.packs import Packs
from techfile.web.workspace.project import OpenProject
from techfile.web.workspace.saving import Edit
from tests.any_language import KeyedBook, editing
from tests.pipeline.decisions.conftest import PROJECT
from tests.word_files import text_of

A, BURST = "general/a", "tank/burst"
PLAIN = PROJECT.replace(
    "risk:\n",
    """\
description: A rig for tests.
product: {signatory: Head of design}
limits: {use: Testing lids.}
calcs:
  - {id: lid, title: Force on the lid, method: pressure-force, inputs: {pressure: 10 bar, diameter: 100 mm}}
risk:
  ruled_out: {radiation: It has no source.}
""",
)
GERMAN = {
    "Test rig": "Prüfstand",
    "A rig for tests.": "Ein Stand für Versuche.",
    "Head of design": "Leitung der Konstruktion",
    "Tank": "Behälter",
    "Force on the lid": "Kraft am Deckel",
    "Testing lids.": "Deckel prüfen.",
    "A lid falls.": "Ein Deckel fällt.",
    "Fit a stay.": "Eine Stütze anbringen.",
    "It has no source.": "Er hat keine Quelle.",
}


def with_german(text, pattern="{{en: {en}, de: {de}}}"):
    for english, german in GERMAN.items():
        text = text.replace(f": {english}", ": " + pattern.format(en=english, de=german))
    return text


def lacking(work):
    return {each["text"]: each["state"] for each in work.json["own_texts"] if each["remedy"]}


def sign(work):
    work.on_the_page(decide.accept_rows, [A, BURST], "Ann")
    work.on_the_page(decide.decide, "sign_off", "approved", {"by": "Bo"})


def is_reopened(assessment):
    return any(each.review for each in (*assessment.risks, *assessment.decisions.sign_offs))


def test_texts_in_the_project_file_reach_every_place_and_reopen_nothing(new_work):
    work = new_work(PLAIN)
    sign(work)
    work.project.write_text(with_german(PLAIN), "utf-8")
    found = work.assess(language="de")
    rows = {risk.id: risk for risk in found.risks}
    assert [
        found.about.name,
        found.about.description,
        rows[BURST].part,
        found.calcs[0].title,
        found.register.limits["use"],
        rows[A].situation,
        rows[A].design,
        next(cover.reason for cover in found.register.coverage if cover.group == "radiation"),
    ] == [text for english, text in GERMAN.items() if english != "Head of design"]
    assert "Leitung der Konstruktion" in str(found.declarations[0].lines)
    assert {text.text for text in found.own_texts.lacking} == {"impact", "A door falls.", "A hatch falls."}
    english = work.assess()
    assert (english.about.name, is_reopened(found), is_reopened(english)) == ("Test rig", False, False)
    assert not english.untranslated


@pytest.mark.parametrize("text", [PLAIN, PLAIN.replace("decisions: rig.decisions.yaml\n", "")], ids=["file", "none"])
def test_the_sheet_takes_translations_and_one_whose_original_changed_is_outdated(new_work, text):
    work = new_work(text).run("--lang=de")
    assert lacking(work).keys() >= GERMAN.keys()
    assert work.assess(language="de").untranslated
    with editing(work.workbook) as book:
        book.fill(A, status="accepted", accepted_by="Ann")
        book.line("sign_off", "approved", "by").value = "Bo"
    with editing(work.run("--lang=de").workbook) as book:
        for original in lacking(work):
            book.decide("translations", original, de=GERMAN.get(original, original))
    work.run("--lang=de")
    assert lacking(work) == {}
    assert KeyedBook(work.workbook).cell(A, "design").value == "Eine Stütze anbringen."
    work.run()  # the translations in the cells are no edits
    assert (work.risks[A]["design"], work.risks[A]["review"]) == ("Fit a stay.", "")
    assert {each["reason"] for each in work.json["register"]["origins"]} == {"", "It has no source."}
    assert work.json["decisions"]["sign_off"][0]["holds"]
    work.change("Testing lids.", "Testing doors.")
    assert lacking(work.run("--lang=de")) == {"Testing doors.": "outdated"}
    assert work.json["register"]["limits"]["use"] == "Testing doors."
    assert "Deckel prüfen." in str(
        [cell.value for cell in KeyedBook(work.workbook).field("translations", "Testing doors.", "de").parent["H"]]
    )


def test_a_translation_in_the_project_file_is_outdated_once_its_original_changes(new_work):
    work = new_work(with_german(PLAIN)).run()
    work.change("Testing lids.", "Testing doors.")
    for _ in range(2):
        assert lacking(work.run("--lang=de"))["Testing doors."] == "outdated"
    work.change("Deckel prüfen.", "Türen prüfen.")
    assert work.assess(language="de").register.limits["use"] == "Türen prüfen."


def test_the_file_of_decisions_takes_a_text_in_several_languages(work):
    work.file.write_text(
        f"format: 1\nrows:\n  {BURST}:\n    design: {{fi: Paksumpi seinä., de: Dickere Wand.}}\n", "utf-8"
    )
    german, english = work.assess(language="de"), work.assess()
    assert [next(r.design for r in each.risks if r.id == BURST) for each in (german, english)] == [
        "Dickere Wand.",
        "Paksumpi seinä.",
    ]
    assert [text.places[0].id for text in english.own_texts.lacking] == [f"rows/{BURST}/design"]


def test_a_translation_into_a_texts_own_language_does_not_replace_it(work):
    german = work.assess(language="de")
    record = decide.decide(german, "translations", text_key("Fit a stay."), {"en": "Do nothing."})
    store.save_record(work.file, record, german.decisions.version)
    found = work.assess()
    assert next(risk.design for risk in found.risks if risk.id == A) == "Fit a stay."
    assert any("is not used" in message for message in found.messages)


def test_on_the_page_a_shown_translation_is_no_edit_and_a_new_text_is_in_the_pages_language(new_work):
    german = new_work(with_german(PLAIN)).assess(language="de")
    record = decide.decide(german, "rows", A, {"design": "Eine Stütze anbringen.", "safeguard": "Ein Gitter."})
    assert record.entry("rows", A).fields == {"safeguard": "Ein Gitter."}
    assert record.entry("translations", text_key("Ein Gitter.")).fields == {"language": "de"}


def test_the_schema_takes_texts_in_several_languages(run, tmp_path):
    run("new", "schema", "-o", tmp_path / "schema.json")
    validator = jsonschema.Draft202012Validator(json.loads((tmp_path / "schema.json").read_text("utf-8")))
    data = YAML(typ="safe").load(with_german(PLAIN))
    assert validator.is_valid(data)
    assert not validator.is_valid(data | {"description": {"german": "Ein Stand."}})


def test_the_page_edits_the_original_and_leaves_the_translation_in_the_file(new_work):
    work = new_work(with_german(PLAIN)).run()
    project = OpenProject(work.project, work.project.parent, Packs())
    with project.in_use():
        assert project.data["limits"] == {"use": "Testing lids."}
        project.edit([Edit(("limits", "use"), "Testing doors.")])
        project.decide(lambda found: decide.accept_rows(found, [A], "Ann"))
    assert work.project.read_text("utf-8") == with_german(PLAIN).replace("Testing lids.", "Testing doors.")
    assert work.assess(language="de").register.limits["use"] == "Testing doors."


def test_an_english_text_that_is_not_first_is_pointed_out(work):
    work.change("name: Tank", "name: {de: Behälter, en: Tank}")
    assert any("line 8: the first language" in message for message in work.assess().messages)


def test_an_input_that_is_no_prose_is_refused_in_several_languages(new_work):
    work = new_work(PLAIN.replace("signatory: Head of design", "standards: {en: EN 1, de: EN 2}"))
    with pytest.raises(TechfileError, match="'standards' is the same in every language"):
        work.assess()


def test_a_dossier_lists_what_is_missing_and_keeps_an_edited_document_in_another_language(new_work):
    work = new_work(with_german(PLAIN))
    techfile.dossier(work.project, work.out)
    edited = work.out / "10-instructions.docx"
    edited.write_bytes(theirs := edited.read_bytes() + b" ")
    made = techfile.dossier(work.project, work.out, language="de")
    assert (edited.read_bytes(), "10-instructions.docx" in made.messages[1]) == (theirs, True)
    instructions = text_of(work.out / "10-instructions.new.docx")
    assert ("Deckel prüfen." in instructions, "Testing lids." in instructions) == (True, False)
    assert "A hatch falls." in text_of(work.out / "00-index.docx")
    techfile.dossier(work.project, work.out)
    assert (edited.read_bytes(), (work.out / "10-instructions.new.docx").exists()) == (theirs, False)
