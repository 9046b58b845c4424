"""An existing risk assessment is read as people keep it."""

import datetime
import io
from pathlib import Path

import openpyxl
import pytest
from openpyxl.styles import Font

from techfile.domain.errors import TechfileError
from techfile.domain.model.register.word_lists import is_phrase
from techfile.inputs.assessments import read_assessment
from techfile.rules.register.imported.words import heading_words
from techfile.rules.suggestions.knowledge import shipped_packs

WORDS = heading_words()


def read(text, encoding="utf-8"):
    return read_assessment(text.encode(encoding), Path("old.csv"), WORDS)


def read_book(book):
    book.save(stream := io.BytesIO())
    return read_assessment(stream.getvalue(), Path("old.xlsx"), WORDS)


def filled(book, name, rows, merged=()):
    sheet = book.create_sheet(name)
    for row in rows:
        sheet.append(row)
    for cells in merged:
        sheet.merge_cells(cells)
    return sheet


def hazards(found):
    return [" / ".join(row.texts("situation")) for row in found.rows]


@pytest.mark.parametrize(
    ("text", "roles"),
    [
        (
            "No.,Hazard,Who might be harmed,S,P,Risk,Control measures,S,P,Risk,Done?\n"
            "1,Nip,Operator,3,2,6,Guard,3,1,3,yes",
            "number situation exposed initial.severity initial.probability initial.level measures "
            "residual.severity residual.probability residual.level status",
        ),
        (
            "Lfd. Nr.;Lebensphase;Gefaehrdung;Schadensausmaß;Eintrittswahrscheinlichkeit;"
            "Schutzmaßnahme;Restrisiko;Termin\n"
            "1;Betrieb;Quetschen;schwer;selten;Zaun;gering;KW 12",
            "number phases situation initial.severity initial.probability measures residual.level due",
        ),
        (
            "Vaaratilanne;Seuraukset;Todennäköisyys;Riskin suuruus;Toimenpiteet;Vastuuhenkilö\n"
            "Melu;Vakava;Mahdollinen;4;Kotelo;AB",
            "situation initial.severity initial.probability initial.level measures owner",
        ),
        (
            "Nro;Tyyppi tai ryhmä;Alkuperä;Seuraukset;Todennäköisyys;Ehkäisy\n"
            "1;Mekaaninen;Hihna;Sormi katkeaa;Pieni;Suojus",
            "number group situation consequence initial.probability measures",
        ),
        (
            "Hazard,LO,FE,DPH,NP,HRN,Risk level,Action\nNip,8,2.5,4,1,80,High,Guard",
            "situation initial.probability initial.exposure initial.severity initial.factor "
            "initial.score initial.level measures",
        ),
        (
            "Residual risk,Measures,Probability,Severity,Hazard\nlow,Guard,2,3,Nip\nTotal,,2,3,",
            "residual.level measures initial.probability initial.severity situation",
        ),
        (
            "Risk,Existing controls,Rating,Further action,Cost\nA hand is drawn in,None,B,Guard,120",
            "situation measures initial.level measures other",
        ),
        (
            "Hazard,S,K,Reason for the severity\nNip,2,1,It is a very slow belt that stalls at the slightest touch",
            "situation initial.severity initial.factor-k other",
        ),
        (
            "Hazard;Before measures;;Measures;After measures;\n;Severity;Likelihood;;Severity;Likelihood\n"
            "Nip;A;2;Guard;A;1",
            "situation initial.severity initial.probability measures residual.severity residual.probability",
        ),
    ],
)
def test_each_column_is_told_by_its_heading_and_its_cells(text, roles):
    (row,) = read(text, "cp1252").rows
    assert [cell.role.replace("factor-np", "factor") for cell in row.cells] == roles.split()


@pytest.mark.parametrize(
    "text",
    [
        ",,After measures,,,,Before measures,\nRisk,P,S,Measures,Risk,P,S,Hazard\n2,1,2,Guard,12,4,3,Nip",
        ",,Residual risk,Measures,,,Initial risk,Hazard\nRisk,P,S,,Risk,P,S,\n2,1,2,Guard,12,4,3,Nip",
        ",,,After measures,,,Before measures,\nHazard,Measures,S,P,Risk,S,P,Risk\nNip,Guard,2,1,2,3,4,12",
        ",,Before measures,,,,After measures,\nHazard,S,P,Risk,Measures,S,P,Risk\nNip,3,4,12,Guard,2,1,2",
        ",,,,,Initial risk,,\nHazard,Measures,S,P,Risk,S,P,Risk\nNip,Guard,2,1,2,3,4,12",
        ",Before measures,,,,,,\nHazard,S,P,Risk,S,P,Risk,Measures\nNip,3,4,12,2,1,2,Guard",
        "Residual risk,P,S,Measures,Risk,P,S,Hazard\n2,1,2,Guard,12,4,3,Nip",
        "Hazard,S before,S after,P before,P after,Initial risk,Residual risk\nNip,3,2,4,1,12,2",
    ],
)
def test_a_stage_that_stands_over_one_column_holds_for_its_whole_rating(text):
    (row,) = read(text).rows
    for stage, values in (("initial", ["3", "4", "12"]), ("residual", ["2", "1", "2"])):
        found = {cell.factor: cell.text for cell in row.cells if cell.stage == stage}
        assert found == dict(zip(("severity", "probability", "level"), values, strict=True))


def test_a_target_after_further_measures_is_not_the_initial_rating():
    (row,) = read("Hazard,S,P,Residual risk,Further action,S,P,Risk\nNip,3,4,12,Guard,2,1,2").rows
    assert row.texts("initial.severity", "initial.probability") == ["3", "4"]


def test_a_workbook_with_titles_merged_cells_sections_and_several_sheets():
    book = openpyxl.Workbook()
    book.active.append(["Risikobeurteilung Förderer"])
    rows = [
        ["Risikobeurteilung"],
        ["Maschine:", "Förderer", None, "Bearbeiter:", "Konstruktion"],
        [],
        ["Nr.", "Gefährdung", "Risiko vorher", None, "Maßnahme", "Risiko nachher", None, "Termin"],
        [None, None, "S", "W", None, "S", "W"],
        ["Mechanische Gefährdungen"],
        [1, "Einziehen am Gurt", 3, 2, "Verkleidung", 3, 1, datetime.datetime(2026, 3, 1)],
        [None, None, None, None, "Warnschild"],
        [2, "Quetschen am Schieber", 2, 2, "Abstand", 2, 1],
        [None, None, 3, 1, "Zustimmtaster", 2, 1, None, "ohne Überschrift"],
        [3, "Schneiden am Messer", 2, 1, "entfällt"],
        [4],
        [],
        [None, None, None, None, None, None, None, "Unterschrift"],
    ]
    merged = ["A1:H1", "A4:A5", "B4:B5", "C4:D4", "E4:E5", "F4:G4", "A6:H6", "B7:B8", "A9:A10", "B9:B10"]
    filled(book, "Mechanik", rows, merged)["B11"].font = Font(strike=True)
    filled(book, "Elektrik", [["Gefährdung", "Risiko"], ["Stromschlag", "hoch"]])
    filled(book, "Legende", [["Schwere", "Beschreibung"], [1, "leicht"]])
    filled(book, "Alt", [["Gefährdung", "Risiko"], ["Veraltet", "hoch"]]).sheet_state = "hidden"
    found = read_book(book)
    pusher = "Quetschen am Schieber"
    assert hazards(found) == ["Einziehen am Gurt", pusher, pusher, "Schneiden am Messer", "Stromschlag"]
    first, _, third, struck, _ = found.rows
    assert (first.texts("measures"), first.texts("due")) == (["Verkleidung\nWarnschild"], ["2026-03-01"])
    assert (first.row, first.section, first.group) == ("7", "Mechanische Gefährdungen", "mechanical")
    assert [cell.text for cell in third.cells if cell.stage == "residual"] == ["2", "1"]
    assert third.by_heading["I"] == "ohne Überschrift"
    assert [row for row in found.rows if row.is_struck] == [struck]
    assert found.notes == ["Risikobeurteilung", "Maschine: | Förderer | Bearbeiter: | Konstruktion", "Unterschrift"]
    said = "\n".join(found.messages)
    assert "Hidden sheets were not read: 'Alt'" in said
    assert "'Sheet' and 'Legende'" in said


def test_repeated_headings_hints_and_a_second_table_are_no_rows_but_a_bare_hazard_is():
    found = read(
        "Hazard,Severity,Probability,Measure\n,(1-4),(1-5),\nNoise,,,\n"
        "Hazard from the belt,high,likely,Protective measure\n"
        "Hazard,Severity,Probability,Measure\nElectrical hazards,,,\nShock,4,1,RCD\n\nMeasure,Hazard,Risk\n"
        "Lid,Dust,low\n"
    )
    assert hazards(found) == ["Noise", "Hazard from the belt", "Shock", "Dust"]
    assert found.rows[2].group == "electrical"


@pytest.mark.parametrize(
    ("text", "error"),
    [
        ("", "No row of headings"),
        ("Tag,PS\nV-1,10", "No row of headings"),
        ("No,Risk,Action\n1,high,Fit a guard", "No row of headings"),
        ("Hazard,Severity\n", "no hazards below"),
    ],
)
def test_what_is_no_assessment_is_refused(text, error):
    with pytest.raises(TechfileError, match=error):
        read(text)


def test_the_other_languages_name_only_hazards_and_sources_that_english_has():
    packs = {pack.language: pack.assessments for pack in shipped_packs() if pack.assessments}
    english = packs["en"]
    assert set(english.enough_alone) <= english.hazards.keys()
    assert not english.hazards.keys() & english.sources.keys()
    for words in (packs["de"], packs["fi"]):
        assert words.hazards.keys() <= english.hazards.keys()
        assert words.sources.keys() <= english.sources.keys()
        assert words.groups.keys() == english.groups.keys()
        assert all(is_phrase(phrase) for phrases in words.hazards.values() for phrase in phrases)
