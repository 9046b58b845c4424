"""In a pseudo-language the commands show no English of ours, and their results stay the same.

What may stay is what the user wrote, and what is typed or cited: keys, choice values, flags, units and names.
"""

import html
import json
import re
import shutil
import zipfile
from functools import cache
from pathlib import Path

import openpyxl
import pypdf
import pytest

import techfile
from techfile.domain import disk_cache
from techfile.domain.language import citations
from techfile.domain.model.lists import profile_sheets
from techfile.domain.translation import Catalogue, using_catalogue
from techfile.domain.yaml_file import read_yaml
from techfile.inputs.profile.cell_answers import ANY_COLUMN, EMPTY, STRUCK
from techfile.rules.language.pack_texts import citations_in, prose_facts, translated, with_texts
from techfile.rules.loading.pack_files import all_shipped_paths, shipped_file
from tests.locale.pseudo import MARK, catalogue, english_in, pseudo, strings_in, undone, words

EXAMPLES = Path(__file__).parents[2] / "examples"
STORED = Path(__file__).parents[1] / "released" / "format-1"
PROJECTS = ["hot-tapping-drill", "goods-lift", "kiln-cooler-support", "more/press-brake"]
PIN = ["calc", "pin-shear", "force=1000kN", "shear_planes=1", "allowable_shear=100", "diameter=10"]
RESULTS = {
    "ped": ["ped", "--kind=vessel", "--fluid=propane", "--ps=16", "--volume=500", "--ts-max=50", "--explain"],
    "ped unknown": ["ped", "--kind=piping", "--ps=16"],
    "lift": ["lift", "--type=goods_passenger", "--rated-load=2000", "--car-area=5", "--explain"],
    "calc": [*PIN, "--explain"],
    "list": ["ped", "line-list.csv", "--kind=piping"],
    "profile": ["ped", "plant/lines.xlsx", "--kind=piping", "--profile=plant/answered-profile.xlsx"],
    **{name: ["assess", f"{name}.yaml", "-o", "out"] for name in PROJECTS},
}
OTHERS = {
    "explained project": ["assess", "roll-former.yaml", "--explain"],
    "new profile": ["ped", "plant/lines.xlsx", "--kind=piping", "--profile=out/profile.xlsx"],
    "list workbook": ["ped", "line-list.csv", "--kind=piping", "-o", "out/list.xlsx"],
    "dossier": ["dossier", "hot-tapping-drill.yaml", "-o", "out"],
    "pdf": [*PIN, "-o", "out/pin.pdf"],
    "bad command": ["asess"],
    "bad option": ["assess", "absent.yaml", "--formt"],
    "bad form": ["assess", "misshapen.yaml"],
    "diff": ["diff", "roll-former.yaml", "changed.yaml"],
    "methods": ["calc"],
    "method": ["calc", "fatigue-spectrum"],
    "rules": ["rules", "list", "pin-joint"],
    "rule": ["rules", "show", "pin-shear.shear"],
    "help": ["--help"],
    "ped help": ["ped", "--help"],
    "assess help": ["assess", "--help"],
    "bad value": ["ped", "--kind=vessel", "--ps=16 kg"],
    "bad method": ["calc", "pin-sher"],
    "bad input": ["calc", "pin-shear", "forse=1"],
    "no file": ["assess", "absent.yaml"],
    "bad project": ["assess", "spoilt.yaml"],
}
TYPED = """
    techfile assess ped lift calc risk diff serve rules list show export check new columns rete table json csv xlsx html
    docx classification pdf yaml out sqrt max min abs sin cos tan atan asin acos log exp ceil floor barg mpa gpa rpm deg
"""
NOT_OURS = ["OPTIONS", "COMMAND ARGS", "path", "str", "int"]  # Typer's placeholders for what is typed
# A flag with the placeholder for its value, a place in a rule's sentence, the id of a fact's formula, and a digest.
_NO_LANGUAGE = re.compile(r"(?<![\w-])--[a-z][a-z0-9-]*( [A-Z][A-Z=-]+\b)?|\{\w+\}|\bformula\.(?=\w)|\b[0-9a-f]{8,}\b")
_CITING_WORDS = re.compile(rf"\b(?:{'|'.join(map(re.escape, citations.WORDS))})(?!\w)")
_WORD_TEXT = re.compile(r"word/(document|header\d*|footer\d*)\.xml")
_FIELD = re.compile(r"<w:instrText.*?</w:instrText>")
_MARKUP = re.compile(r"<(style|script)\b.*?</\1>|<[^>]*>", re.DOTALL)


@cache
def shipped_phrases():
    """What the packs hold besides their texts for people."""
    packs = [shipped_file(path).data for path in all_shipped_paths()]
    prose = prose_facts(packs)
    found = {*TYPED.split(), *NOT_OURS, *(path.stem for path in all_shipped_paths())}
    found.update(part for path in all_shipped_paths() for part in path.parts)
    for pack in packs:
        cited = set(citations_in(pack))
        for keys, text in strings_in(with_texts(pack, lambda text: "", prose)):
            if text in cited and keys[-1] in ("document", "clause", "rows"):
                found.update([] if citations.is_descriptive(text) else _CITING_WORDS.split(text))
            elif {"examples", "spellings", "written"}.isdisjoint(keys):
                found.update([text, *re.split("[;.]", text)])
        found.update(pack.get("inputs", {}), pack.get("facts", {}), *pack.get("vocabulary", {}).values())
    return set(map(words, found))


def profile_phrases():
    """A stored profile is read back by these, so they are English in every language."""
    sheets = profile_sheets.SHEETS.values()
    found = [*profile_sheets.SHEETS, *(field.heading for sheet in sheets for field in sheet.fields)]
    found += [profile_sheets.CHOICES_SHEET, profile_sheets.HEADINGS, "Listed fluids", "Also give", "Your notes"]
    found += [profile_sheets.UNKNOWN, profile_sheets.LEAVE_OUT, profile_sheets.KEEP, STRUCK, EMPTY, ANY_COLUMN]
    return set(map(words, found))


def texts_of(path):
    """What a person reads in a file. A workbook's formulas and hidden sheets are not among it."""
    if path.suffix == ".xlsx":
        sheets = [sheet for sheet in openpyxl.load_workbook(path, data_only=True) if sheet.sheet_state == "visible"]
        cells = [cell for sheet in sheets for row in sheet.values for cell in row if isinstance(cell, str)]
        return [*(sheet.title for sheet in sheets), *cells]
    if path.suffix == ".docx":
        with zipfile.ZipFile(path) as package:
            parts = [package.read(name).decode() for name in package.namelist() if _WORD_TEXT.fullmatch(name)]
        return [html.unescape(_MARKUP.sub(" ", _FIELD.sub("", part))) for part in parts]
    if path.suffix == ".pdf":
        return [page.extract_text() for page in pypdf.PdfReader(path).pages]
    text = path.read_text(encoding="utf-8")
    if path.suffix == ".html":
        return [html.unescape(_MARKUP.sub(" ", text))]
    if path.suffix == ".yaml":
        data = read_yaml(path).data
        return [*(text for _, text in strings_in(data)), *(key for keys, _ in strings_in(data) for key in keys)]
    return re.split(r"[,;\n]", text)


def users_phrases(arguments):
    texts = list(arguments)
    for path in (Path(argument.rpartition("=")[2]) for argument in arguments):
        texts += [path.name, path.stem, *(texts_of(path) if path.is_file() and "profile" not in path.name else ())]
    return set(map(words, texts))


def quoted_from(phrases, text):
    """What the text quotes of these phrases. A likely hazard gives the user's own words as its reason."""
    quotes = map(words, re.findall(r"'([^']+)'", text))
    return {quote for quote in quotes if any(f" {' '.join(quote)} " in f" {' '.join(each)} " for each in phrases)}


@pytest.fixture
def folder(tmp_path, monkeypatch):
    shutil.copytree(EXAMPLES, tmp_path, dirs_exist_ok=True)
    (tmp_path / "out").mkdir()
    project = (EXAMPLES / "roll-former.yaml").read_text(encoding="utf-8")
    (tmp_path / "changed.yaml").write_text(project.replace("diameter: 30", "diameter: 12"), encoding="utf-8")
    (tmp_path / "spoilt.yaml").write_text(project.replace("calcs:", "calks:"), encoding="utf-8")
    (tmp_path / "misshapen.yaml").write_text("{format: 1, name: Saw, placed_on_market: [1]}")
    monkeypatch.chdir(tmp_path)
    # A user's text that is wrapped within a table would not be recognised.
    monkeypatch.setattr("techfile.reports.terminal.screen._WIDTH_OF_A_PIPE", 2000)
    return tmp_path


@pytest.mark.parametrize("name", RESULTS | OTHERS)
def test_no_english_escapes(run, folder, name):
    arguments = (RESULTS | OTHERS)[name]
    known = shipped_phrases() | users_phrases(arguments) | (profile_phrases() if "profile" in name else set())
    with using_catalogue(catalogue()):
        result = run(*arguments)
    shown = {"terminal": result.out + result.err}
    shown |= {path.name: " ǀé ".join(texts_of(path)) for path in (folder / "out").glob("[!.]*.*")}
    assert all(MARK in text for text in shown.values()), shown["terminal"]
    known |= quoted_from(users_phrases(arguments), " ".join(shown.values()))
    left = {where: sorted(english_in(_NO_LANGUAGE.sub("", text), known)) for where, text in shown.items()}
    if any(left.values()):
        pytest.fail(json.dumps(left), pytrace=False)


KEYS = {"id", "ids", "rule", "rules", "status", "kind", "method", "missing", "standing", "checked", "group"}


def is_for_programs(path):
    """An item's verdict is a phrase for people, as is the rule and row of an explanation. A finding's are keys."""
    return path[-2:] == ("findings", "verdict") or (path[-1] in KEYS and {"labels", "explanation"}.isdisjoint(path))


_ARTICLES = re.compile(r"articles? \d+(?:\(\w+\)|(?:,| and| to) (?:\d+|\(\w+\)))*")


def with_articles_in_full(text):
    """A translation repeats what English leaves out: 'Articles 6(5) and (6)' is 'Article 6(5) and Article 6(6)'."""
    with using_catalogue(Catalogue()):
        return _ARTICLES.sub(lambda found: citations.cited(found[0].capitalize()).lower(), text)


def differences(english, other, path=()):
    """Only sentences may differ, and only by their language."""
    if isinstance(english, dict) and list(english) == list(other):
        for key in english:
            yield from differences(english[key], other[key], (*path, key))
    elif isinstance(english, list) and len(english) == len(other):
        for pair in zip(english, other, strict=True):
            yield from differences(*pair, path)
    elif isinstance(english, str) and isinstance(other, str) and MARK in other and not is_for_programs(path):
        if with_articles_in_full(undone(english)) != with_articles_in_full(undone(other)):
            yield path, english, other
    elif english != other:
        yield path, english, other


@pytest.mark.parametrize("name", RESULTS)
def test_the_results_are_those_of_the_english_run(run, folder, name):
    arguments = [*(each for each in RESULTS[name] if each not in ("-o", "out")), "--format=json"]
    english = run(*arguments)
    with using_catalogue(catalogue()):
        other = run(*arguments)
    assert english.json["items"] or english.json["calcs"] or english.json["risks"]
    assert other.status == english.status
    found = {path: texts for path, *texts in differences(english.json, other.json)}
    if name in (*PROJECTS, "profile"):
        # It covers the texts of a register, and the names that a profile's fluids are given.
        found.pop(("fingerprint", "inputs"), None)
    if found:
        pytest.fail("\n".join(f"{'.'.join(path)}: {texts}" for path, texts in found.items()), pytrace=False)


def test_a_register_that_was_edited_in_english_keeps_its_edits(run, tmp_path):
    def decided(folder):
        shutil.copytree(STORED / "out", folder)
        risks = run("assess", STORED / "hot-tapping-drill.yaml", "-o", folder, "--format=json").json["risks"]
        return {risk["id"]: (risk["status"], risk["accepted_by"], risk["owner"]) for risk in risks}

    english = decided(tmp_path / "english")
    with using_catalogue(catalogue()):
        assert decided(tmp_path / "other") == english
    assert english["body/burst"][0] != "proposed"


def test_a_language_leaves_nothing_in_the_caches_of_another():
    def title():
        return techfile.calculate("beam", {}).method.title

    with using_catalogue(catalogue()):
        first = title()
    stored = disk_cache.FOLDER.glob("*.pack")
    assert not [path for path in stored if MARK.encode() + "Ţĥé".encode() in path.read_bytes()]
    assert first == pseudo(title())
    assert title().isascii()


def test_a_translation_with_other_places_is_not_used():
    class Careless(Catalogue):
        def gettext(self, message):
            return "Der Druck ist {druck}."

    with using_catalogue(Careless()):
        assert translated("The pressure is {ps}.") == "The pressure is {ps}."
        assert translated("It is {druck}.") == "Der Druck ist {druck}."


def test_english_is_found_beside_the_pseudo_language():
    text = pseudo("The {part} fails at {ps}.").format(part="feed nut", ps="40 bar") + " See the feed below."
    assert english_in(text, {("feed", "nut"), ("bar",)}) == {"see the feed below"}
