"""The catalogue's template is current, and no sentence of the code or the packs bypasses it."""

import re

import pytest

from techfile.domain.yaml_file import parse_yaml
from techfile.locale.extract import PACKAGE, TEMPLATE, InContext, python_messages, script_messages
from techfile.rules.language.pack_texts import prose_facts, with_texts
from techfile.rules.loading.pack_files import all_shipped_paths, shipped_file
from tests.locale.literals import faults
from tests.locale.pseudo import current_template, strings_in


def test_the_template_is_current():
    is_current = TEMPLATE.read_text(encoding="utf-8") == current_template()  # too long for pytest to compare
    assert is_current, "Run: python -m techfile.locale.extract"


def test_the_template_has_no_line_numbers_and_no_date():
    assert not re.search(r"^#: .*:\d+|Date:", current_template(), re.MULTILINE)
    assert '#: techfile/calcs/methods/crane-steel/pin-shear.yaml\nmsgid "force on one plane"' in current_template()


def test_no_sentence_in_python_bypasses_the_catalogue():
    assert [fault for path in sorted(PACKAGE.rglob("*.py")) for fault in faults(path)] == []


def test_messages_are_found_wherever_a_call_stands():
    python = """A = translatable("One.")\nf"{tr('Two.')} {tr(A)}"\ntr_count("A row.", "{count} " "rows.", 2)"""
    assert list(python_messages(python)) == ["One.", "Two.", ("A row.", "{count} rows.")]
    assert list(python_messages('tr_in("verb", "Open")')) == [InContext("verb", "Open")]
    script = 'h(tr("One {a}.", { a: tr("Two.") }), `${tr("Three.")}:`, trCount("A row.", "Rows.", n, { b }));'
    assert set(script_messages(script)) == {"One {a}.", "Two.", "Three.", ("A row.", "Rows.")}


PACK = """
    title: Gates
    source: {document: Site book, clause: second part, note: Read twice.}
    subject: {title: Gates, section: gates, reminders: [{fact: heavy, label: Mass, text: "Weigh {items}."}]}
    inputs:
      drive: {label: drive, symbol: D_g, values: [by hand, motor], assume: motor, assumption: It has a motor.}
      name: {label: name, type: text, written: {headings: [Gate name], doubtful_headings: {Tag: It may be a door.}}}
    facts:
      sign: {label: sign, type: text}
      zone: {label: zone, type: text}
    rules:
      - id: signs
        title: Signs
        columns: [drive, -> sign, -> zone, why, clause]
        rows: [[by hand, Push here, outer zone, "{drive} needs one", third part], [motor, =name, none, "-", "-"]]
        examples: [{given: {drive: by hand}, expect: {sign: Push here}}]
      - {id: outer, title: Outer gates, when: {zone: outer zone}, assume: It is locked.}
"""


def test_only_what_people_read_is_taken_from_a_pack():
    pack = parse_yaml(PACK, "gates.yaml").data
    changed = with_texts(pack, lambda text: f"<{text}>", prose_facts([pack]))
    assert [text[1:-1] for _, text in strings_in(changed) if text.startswith("<")] == [
        *("Gates", "Read twice.", "Gates", "Mass", "Weigh {items}.", "drive", "It has a motor."),
        *("name", "It may be a door.", "sign", "zone"),
        *("Signs", "Push here", "{drive} needs one", "Outer gates", "It is locked."),
    ]
    assert pack == parse_yaml(PACK, "gates.yaml").data


# What stands under these keys is a citation, a name, a value or an expression.
NO_SENTENCES = {"examples", "spellings", "written", "id_headings", "document", "edition", "clause", "names", "values"}
NO_SENTENCES |= {"formula", "formulas", "when", "require", "limit", "demand", "supposing", "hazard.origin"}
NO_SENTENCES |= {"synonyms", "grammar", "own_meanings", "machine_names", "subject_names", "assessments"}


@pytest.mark.parametrize("path", all_shipped_paths(), ids=lambda path: path.relative_to(PACKAGE).as_posix())
def test_no_sentence_of_a_pack_is_overlooked(path, prose):
    """As it would be under a key that is new to the format. Rows also hold clauses, so there it takes a full stop."""
    left = list(strings_in(with_texts(shipped_file(path).data, lambda text: "", prose)))
    choices = {text for keys, text in left if keys[-1] == "values"}
    for keys, text in left:
        if NO_SENTENCES.isdisjoint(keys) and text not in choices and not text.startswith("="):
            assert not re.search(r"[a-z] [a-z]+\.$" if "rows" in keys else r"[a-z]{2} [a-z]+ [a-z]{2}", text), keys


@pytest.fixture(scope="module")
def prose():
    return prose_facts(shipped_file(path).data for path in all_shipped_paths())
