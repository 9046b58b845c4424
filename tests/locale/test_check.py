"""Every shipped language is whole, each kind of fault in a catalogue is found, and an update loses nothing."""

import pytest

from techfile.locale.check import all_faults, faults
from techfile.locale.distinct import Distinct
from techfile.locale.update import entries, read_catalogue, update_catalogues

HEADER = """# German, by a model.
msgid ""
msgstr ""
"Language: de\\n"
"Content-Type: text/plain; charset=UTF-8\\n"
"Plural-Forms: nplurals=2; plural=(n != 1);\\n"
"""
GERMAN = """
msgid "{part} is above 0.5 bar[[, at {place}]]. See 5.4.2."
msgstr "{part} liegt über 0,5 bar[[, bei {place}]]. Siehe 5.4.2."

msgid "One row of 1,500 fails."
msgid_plural "{count:,} rows of 1,500 fail."
msgstr[0] "Eine Zeile von 1 500 versagt."
msgstr[1] "{count:,} Zeilen von 1 500 versagen."

msgid "Summary"
msgstr "Übersicht"

msgid "Sources"
msgstr "Quellen"

msgctxt "choice"
msgid "low"
msgstr "niedrig"

msgctxt "choice"
msgid "high"
msgstr "hoch"
"""
SETS = [Distinct("sheets", ["Summary", "Sources", "Lists"], are_sheets=True), Distinct("levels", ["low", "high"])]


def test_every_shipped_language_is_whole():
    found = all_faults()
    assert not found[:20], f"{len(found)} faults. Run: python -m techfile.locale.check"


@pytest.fixture
def found_after(write):
    wanted = entries(read_catalogue(write("techfile.pot", HEADER + GERMAN)))

    def call(old, new):
        assert old in HEADER + GERMAN
        return list(faults(write("de.po", (HEADER + GERMAN).replace(old, new, 1)), wanted, SETS))

    return call


def test_a_good_catalogue_has_no_fault(found_after):
    assert found_after("", "") == []


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        ('msgid "Sources"\nmsgstr "Quellen"', "", "missing"),
        ('"Quellen"', '""', "empty"),
        ('"hoch"', '" "', "empty"),
        ('msgid "Sources"', '#, fuzzy\nmsgid "Sources"', "fuzzy"),
        ('"Quellen"', '"Quellen"\n\nmsgid "Gone"\nmsgstr "Weg"', "outdated"),
        ("{part} liegt", "{teil} liegt", "places differ"),
        ("{part} liegt", "{part} { liegt", "places differ"),
        ("{count:,} Zeilen", "{count} Zeilen", "places differ"),
        ("{count:,} Zeilen", "Zeilen", "places differ"),
        ("[[, bei {place}]]", ", bei {place}", "optional parts"),
        ("[[, bei {place}]]", "[[, bei]] {place}", "optional parts"),
        ('\nmsgstr[1] "{count:,} Zeilen von 1 500 versagen."', "", "2 plural forms"),
        ('versagen."', 'versagen."\nmsgstr[2] "Viele."', "cannot be read"),
        ("über 0,5", "über 5,0", "numbers differ"),
        ("über 0,5", "über 0,05", "numbers differ"),
        ("Siehe 5.4.2", "Siehe 5.2.4", "numbers differ"),
        ("Zeilen von 1 500", "Zeilen von 1.500", "numbers differ"),
        ("Zeilen von 1 500", "Zeilen von 1,500", "numbers differ"),
        ("Übersicht", "Übersicht über alle Ergebnisse hier", "too long"),
        ("Übersicht", "Ein/Aus", "Excel forbids"),
        ("Übersicht", "QUELLEN", "must differ as sheets"),
        ("Übersicht", "Lists", "must differ as sheets"),
        ('"hoch"', '"niedrig"', "must differ as levels"),
        ("Language: de", "Language: fi", "Language: de"),
        ('msgstr "Quellen"', 'msgtsr "Quellen"', "cannot be read"),
    ],
)
def test_a_fault_is_found(found_after, old, new, fault):
    (found,) = found_after(old, new)
    assert fault in found


def test_a_value_with_a_translation_of_its_own_must_differ_too(write):
    path = write("de.po", f'{HEADER}{GERMAN}\nmsgctxt "choice: low, high"\nmsgid "high"\nmsgstr "niedrig"\n')
    levels = Distinct("levels", ["low", "high"], own_context="choice: low, high")
    (found,) = faults(path, entries(read_catalogue(path)), [levels])
    assert "must differ as levels" in found


def test_an_update_adds_what_is_new_and_keeps_what_is_gone(write):
    path = write("de.po", HEADER + GERMAN)
    update_catalogues(write("techfile.pot", HEADER + GERMAN.replace('"Sources"', '"Books"').replace('"low"', '"mid"')))
    text = path.read_text(encoding="utf-8")
    assert 'msgid "Books"\nmsgstr ""' in text
    assert '#~ msgid "Sources"\n#~ msgstr "Quellen"' in text
    update_catalogues(write("techfile.pot", HEADER + GERMAN))
    assert path.read_text(encoding="utf-8") == HEADER + GERMAN


def test_a_header_alone_gets_every_sentence_with_its_own_number_of_forms(write):
    path = write("pl.po", HEADER.replace("nplurals=2", "nplurals=3"))
    update_catalogues(write("techfile.pot", HEADER + GERMAN))
    assert 'msgstr[2] ""' in path.read_text(encoding="utf-8")
    assert len(entries(read_catalogue(path))) == 6
