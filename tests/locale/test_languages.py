"""German and Finnish as a user meets them: how one is chosen, how figures look, and that no result changes."""

import csv
import datetime
import json
import re
import zipfile
from pathlib import Path

import openpyxl
import pandas as pd
import pypdf
import pytest

import techfile
from techfile.domain.expressions.syntax import parse_expression
from techfile.domain.facts.declaration import Fact
from techfile.domain.facts.parsing import read_value
from techfile.domain.language.choices import choice_label
from techfile.domain.language.citations import cited, with_laws_named
from techfile.domain.language.languages import current_language, using_language
from techfile.domain.language.notation import show_date
from techfile.domain.language.phrases import capitalised, listed
from techfile.domain.translation import tr

EXAMPLES = Path(__file__).parents[2] / "examples"
PROJECTS = [
    path
    for folder in (".", "more", "finished")
    for path in sorted((EXAMPLES / folder).glob("*.yaml"))
    if ".decisions" not in path.name
]
SAW = "format: 1\nname: Saw\nproduct: {machinery: machinery}\n"
PIN = {"force": "1 kN", "shear_planes": 1, "allowable_shear": 100, "diameter": 10.5}
NOTICES = {"de": "von einem Sprachmodell", "fi": "Kielimalli on kääntänyt"}


@pytest.mark.parametrize(
    ("arguments", "start"),
    [
        (["--lang", "de", "calc", "nothing"], "Fehler: "),
        (["calc", "--lang=fi", "nothing"], "Virhe: "),
        (["calc", "nothing", "--lang", "DE"], "Fehler: "),
        (["calc", "nothing"], "Error: "),
        (["calc", "--lang", "sv"], "Error: --lang: 'sv' is not a language that techfile has. Use one of: en, de, fi."),
        (["calc", "--lang"], "Error: --lang: Name a language after it: en, de, fi."),
    ],
)
def test_the_flag_may_stand_anywhere(run, arguments, start):
    result = run(*arguments)
    assert (result.status, result.err[: len(start)]) == (2, start)
    assert current_language() == "en"


@pytest.mark.parametrize("command", ["", "ped", "check", "check lift", "assess", "rules", "rules show", "serve"])
def test_every_help_has_the_flag_and_follows_it(run, command):
    shown = run(*command.split(), "--help", "--lang", "de").out
    assert shown.startswith("Aufruf: techfile")
    assert "--lang [en|de|fi]" in shown
    assert not re.search(r"Options|\[default|\[required|Show this", shown)


@pytest.mark.parametrize(
    ("arguments", "problem"),
    [
        ("assess", "'PROJECT.yaml' fehlt"),
        ("asess", "'asess' ist kein Befehl. Meinten Sie 'assess'?"),
        ("rules --", "Geben Sie einen Befehl an: list, show"),
        ("assess a --formt", "'--formt' ist hier keine Option"),
        ("assess a --format b", "Der Wert von --format"),
        ("assess a b", "'b' ist mehr, als"),
        ("assess a --date", "--date braucht einen Wert"),
        ("assess a --pdf=1", "--pdf hat keinen Wert"),
    ],
)
def test_a_wrong_call_is_explained_in_the_language(run, arguments, problem):
    result = run("--lang=de", *arguments.split())
    assert result.status == 2
    assert f"Fehler: {problem}" in result.err


@pytest.mark.parametrize(
    "text",
    ["language: fi\nformat: 1\nname: [", "{format: 1, language: fi, nam: Saw}", "language: 'fi' # ours\r\nformat: 9"],
)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_the_errors_of_a_project_are_in_its_language_unless_the_flag_is_given(run, write, text, encoding):
    path = write("saw.yaml", text, encoding)
    assert re.match(r"Virhe: .*, rivi \d", run("assess", path).err)
    assert re.match(r"Error: .*, line \d", run("assess", path, "--lang=en").err)
    with pytest.raises(techfile.TechfileError, match=r"rivi \d"):
        techfile.assess(path)
    with pytest.raises(techfile.TechfileError, match=r"Zeile \d"):
        techfile.assess(path, language="de")


def test_an_unknown_language_in_a_project_has_its_line(run, write):
    result = run("assess", write("saw.yaml", SAW + "language: deutsch\n"))
    assert "line 4: 'deutsch' is not a language that techfile has. Use one of: en, de, fi." in result.err


def test_an_input_of_a_users_pack_keeps_its_flag(run, write):
    pack = """
        format: 1
        topic: sign
        title: Signs
        subject: {title: Signs, help: Check a sign.}
        inputs: {lang: {label: its language, values: [sv, de]}}
    """
    call = ["check", "sign", "--rules", write("packs/subject.yaml", pack).parent, "--format=json"]
    assert run(*call, "--lang", "sv").facts("lang") == ["sv"]
    assert run(*call, "--lang", "xx", "--techfile-lang", "de").err.startswith("Fehler: --lang")


def test_a_result_keeps_its_language_after_the_call():
    calc = techfile.calculate("pin-shear", PIN, language="de")
    assert "10,5 mm" in calc.steps[-1].substituted
    assert calc.verdict != techfile.calculate("pin-shear", PIN).verdict
    frame = pd.DataFrame([{"kind": "vessel", "fluid": "air", "ps": 11, "ts_max": 60, "volume": 90}])
    assert techfile.classify_ped(frame, language="fi")["ped.category"].tolist() == ["II"]
    with pytest.raises(techfile.TechfileError, match="'sv' is not a language"):
        techfile.check_lifts(frame, language="sv")


@pytest.mark.parametrize(
    ("language", "figures", "day", "formula"),
    [
        ("en", "1500.5, 12,000, 7", "2026-03-09", "max(1.5 × x, 2) if x > 0.1 else 0"),
        ("de", "1500,5, 12\xa0000, 7", "09.03.2026", "max(1,5 × x; 2) wenn x > 0,1 sonst 0"),
        ("fi", "1500,5, 12\xa0000, 7", "9.3.2026", "max(1,5 × x; 2) jos x > 0,1 muuten 0"),
    ],
)
def test_numbers_dates_and_formulas_follow_the_language(language, figures, day, formula):
    with using_language(language):
        assert tr("{a:g}, {b:,}, {c}", a=1500.5, b=12000, c=7) == figures
        assert tr("{day}", day=datetime.date(2026, 3, 9)) == show_date("2026-03-09") == day
        assert [show_date(text) for text in ("in May", "2026-13-01")] == ["in May", "2026-13-01"]
        assert parse_expression("max(1.5 * x, 2) if x > 0.1 else 0").printed(str) == formula


def test_no_comma_parts_the_members_of_a_list_beside_a_decimal_comma():
    with using_language("de"):
        assert listed(["1,5 m", "2 m", "3 m"]) == "1,5 m; 2 m und 3 m"
        assert listed(["V-1", "V-2", "V-3"]) == "V-1, V-2 und V-3"
        assert [capitalised(text) for text in ("äußerer Druck", "σ ist")] == ["Äußerer Druck", "σ ist"]


@pytest.mark.parametrize("value", [1.998, 23.5, 1500.0, 0.125, 123450.0, 2e-7])
def test_a_printed_limit_can_be_typed_back(value):
    limit = Fact(label="highest pressure", unit="bar", round_down=True)
    with using_language("de"):
        assert read_value(limit.words(value), limit) == value


def test_a_word_with_two_meanings_has_two_translations(run):
    assert "Personenaufzug" in run("lift", "--type=passenger", "--rated-load=630", "--lang=de").out
    assert techfile.calculate("bearing-life", {}, language="de").method.facts["speed"].label == "Drehzahl"
    with using_language("de"):
        assert choice_label("passenger") == "Fahrgast"


def test_codes_and_a_users_own_words_stay():
    with using_language("de"):
        assert Fact(label="class", values=("8.8", "10.9")).words("8.8") == "8.8"
        assert Fact(label="thread", type="text").words("M12x1.5") == "M12x1.5"
        assert choice_label("head", ["head", "foot"]) == "Kopf"
        assert choice_label("head", ["head", "tail_end"]) == "head"
        assert cited("Site book, part two and Table 3") == "Site book, part two and Table 3"
        assert cited("EN 81-20") == "EN 81-20"
        assert with_laws_named("PED 2.3; Machinery 1.6.3; Site 4") == "PED 2.3; Maschinen 1.6.3; Site 4"


@pytest.mark.parametrize(
    ("english", "german", "finnish"),
    [
        ("Directive 2006/42/EC", "Richtlinie 2006/42/EG", "direktiivi 2006/42/EY"),
        ("Regulation (EC) No 1272/2008", "Verordnung (EG) Nr. 1272/2008", "asetus (EY) N:o 1272/2008"),
        (
            "Article 4(3) and Annex I, 2.10",
            "Artikel 4 Absatz 3 und Anhang I, 2.10",
            "4 artiklan 3 kohta ja liite I, 2.10",
        ),
        ("Articles 1 and 4(3)", "Artikel 1 und Artikel 4 Absatz 3", "1 artikla ja 4 artiklan 3 kohta"),
        (
            "Article 6(2) and (7), 1.2",
            "Artikel 6 Absatz 2 und Artikel 6 Absatz 7, 1.2",
            "6 artiklan 2 kohta ja 6 artiklan 7 kohta, 1.2",
        ),
        (
            "Article 4(1)(a)(i) and (b)",
            "Artikel 4 Absatz 1 Buchstabe a Ziffer i und Artikel 4 Absatz 1 Buchstabe b",
            "4 artiklan 1 kohdan a alakohdan i alakohta ja 4 artiklan 1 kohdan b alakohta",
        ),
        ("Article 3(a)", "Artikel 3(a)", "artikla 3(a)"),
        ("limits of the method", "Grenzen des Verfahrens", "menetelmän rajat"),
    ],
)
def test_a_citation_is_translated_around_its_numbers(english, german, finnish):
    for language, expected in (("en", english), ("de", german), ("fi", finnish)):
        with using_language(language):
            assert cited(english) == expected


@pytest.mark.parametrize("language", ["en", "de"])
def test_each_translated_document_says_so_and_names_its_language(run, write, tmp_path, language):
    project, out = write("saw.yaml", f"{SAW}language: {language}\n"), tmp_path / "out"
    run("assess", project, "-o", out)
    run("dossier", project, "-o", out, "--html")
    texts = {path.name: path.read_text(encoding="utf-8") for path in out.glob("*.html")}
    assert all(f'<html lang="{language}">' in text for text in texts.values())
    for path in out.glob("*.docx"):
        with zipfile.ZipFile(path) as package:
            texts[path.name] = package.read("word/document.xml").decode()
            assert f'<w:lang w:val="{language}' in package.read("word/styles.xml").decode()
    texts["workbook"] = str([list(sheet.values) for sheet in openpyxl.load_workbook(out / "saw.xlsx")])
    assert len(texts) > 8
    assert {NOTICES["de"] in text or "were translated" in text for text in texts.values()} == {language == "de"}


def test_a_pdf_says_so_too_and_has_decimal_commas(run, tmp_path):
    pairs = (f"{name}={value}" for name, value in PIN.items())
    run("calc", "pin-shear", *pairs, "-o", tmp_path / "pin.pdf", "--lang=fi")
    pdf = pypdf.PdfReader(tmp_path / "pin.pdf")
    text = " ".join(" ".join(page.extract_text() for page in pdf.pages).split())
    assert NOTICES["fi"] in text
    assert "10,5" in text
    assert "10.5" not in text
    assert pdf.trailer["/Root"]["/Lang"] == "fi"


def test_a_csv_file_keeps_its_columns_values_and_points(run):
    def rows(language):
        shown = run("ped", EXAMPLES / "line-list.csv", "--kind=piping", "--format=csv", "--lang", language).out
        return [{**row, "problems": bool(row["problems"])} for row in csv.DictReader(shown.splitlines())]

    for english, german in zip(rows("en"), rows("de"), strict=True):
        assert list(english) == list(german)
        assert {name for name in english if english[name] != german[name]} <= {"ped.marking"}


FOR_PROGRAMS = {"id", "ids", "rule", "rules", "status", "kind", "method", "missing", "standing", "checked", "group"}
FOR_PROGRAMS |= {"level", "factors", "part_inputs", "units", "clause", "document", "date", "fingerprint", "phases"}
FOR_PROGRAMS |= {"ped.category", "ped.modules", "ped.state", "machinery.law", "procedure", "type", "drive"}


def results_in(data, path=()):
    """Every key, number and flag, and the texts that programs read."""
    if isinstance(data, dict | list) and data:
        for key, value in data.items() if isinstance(data, dict) else enumerate(data):
            yield from results_in(value, (*path, key))
        return
    keys = [key for key in path if isinstance(key, str)]
    is_key = keys[-1] in FOR_PROGRAMS or not {"factors", "part_inputs", "units", "fingerprint"}.isdisjoint(keys)
    yield path, "a sentence" if isinstance(data, str) and ("labels" in keys or not is_key) else data


@pytest.mark.parametrize("project", PROJECTS, ids=lambda path: path.stem)
def test_the_results_are_the_same_in_every_language(run, project):
    def results(language):
        result = run("assess", project, "--format=json", "--lang", language)
        # That the user's own texts lack a translation is told in these and in the reservations.
        data = {key: value for key, value in result.json.items() if key not in ("own_texts", "messages")}
        for declaration in (*data["declarations"], *data.get("declarations_to_sign", ())):
            del declaration["reservations"]
        for risk in data["risks"]:
            risk.pop("english_digests", None)  # by which `diff` compares it with an English result
        return {("exit status",): result.status, **dict(results_in(data))}

    english = results("en")
    for other in map(results, ("de", "fi")):
        assert {path for path in english | other if english.get(path, ...) != other.get(path, ...)} == set()


@pytest.mark.parametrize(
    ("language", "unit", "shown"),
    [
        ("de", "years", "25 a"),
        ("de", "1/year", "25 1/a"),
        ("de", "rpm", "25 U/min"),
        ("fi", "years", "25 a"),
        ("fi", "1/year", "25 1/a"),
        ("fi", "rpm", "25 r/min"),
    ],
)
def test_a_unit_that_is_an_english_word_becomes_a_symbol_that_reads_back(language, unit, shown):
    fact = Fact(label="it", unit=unit)
    with using_language(language):
        assert (fact.words(25.0), fact.english(25.0), read_value(shown, fact)) == (shown, f"25 {unit}", 25)


def test_a_joint_declaration_names_its_acts_in_its_language(run):
    found = json.loads(run("assess", EXAMPLES / "hot-tapping-drill.yaml", "--lang=de", "--format=json").out)
    acts = {
        line["label"].partition(":")[0] for line in found["declarations_to_sign"][0]["lines"] if ":" in line["label"]
    }
    assert acts == {"Richtlinie 2014/68/EU", "Richtlinie 2006/42/EG"}
    assert "EU-Konformitätserklärung" in [each["title"] for each in found["documents"]]


def test_a_reader_is_shown_no_codes_or_folder_names(run):
    assert "EN 81-20, ASME A17.1" in run("lift", "--standard=en81,asme", "--type=passenger", "--rated-load=630").out
    assert "Maschinenelemente" in run("calc", "--lang=de").out


def test_a_workbook_says_what_the_english_values_of_its_register_mean(run, write, tmp_path):
    run("risk", write("saw.yaml", f"{SAW}language: de\n"), "-o", tmp_path / "saw.xlsx")
    book = openpyxl.load_workbook(tmp_path / "saw.xlsx", data_only=True)
    first, maps = (str(list(sheet.values)) for sheet in (book.worksheets[0], book["Heatmaps"]))
    assert all(entry in first for entry in ("serious = schwer", "high = hoch", "operation = Betrieb", "proposed = "))
    assert "katastrophal" in maps
    assert "catastrophic" not in maps
    register = book["Risikoregister"]
    heading = next(cell for cell in register[1] if cell.value == "Wahrscheinlichkeit")
    assert register.column_dimensions[heading.column_letter].width > len(heading.value)
