"""What a reviewer or an operator would stumble on in the pages of a technical file."""

import json
import re

import pytest

import techfile
from techfile.reports.document.sections.paper_blocks import count_blanks
from techfile.reports.dossier.content import content_of
from techfile.reports.dossier.drafts import drafts
from techfile.reports.dossier.folder.changes import changes, section_digests
from techfile.reports.dossier.material import material_of
from techfile.reports.word import word_bytes
from techfile.reports.word.start import start_from
from tests.conftest import EXAMPLES
from tests.word_files import DAY, PRESS, parts_of


class Pages:
    def __init__(self, path):
        self.material = material_of(techfile.assess(path, date=DAY))
        self.drafts = {draft.id: draft for draft in drafts(self.material)}

    def blocks(self, name, kind):
        return [block for block in self.drafts[name].blocks if block["kind"] == kind]

    def words(self, name):
        return json.dumps(self.drafts[name].blocks, ensure_ascii=False)

    def content(self, name):
        return content_of(self.drafts[name], self.material)


@pytest.fixture(scope="module")
def drill():
    return Pages(EXAMPLES / "hot-tapping-drill.yaml")


@pytest.fixture(scope="module")
def lift():
    return Pages(EXAMPLES / "goods-lift.yaml")


def test_a_declaration_has_no_cover_page_and_a_long_document_gets_its_page_numbers(drill):
    start = start_from(None, "en")
    declaration, manual = (parts_of(word_bytes(drill.content(name), start)) for name in ("declaration", "instructions"))
    assert not re.search(b"pageBreakBefore| TOC ", declaration["word/document.xml"])
    assert b"updateFields" not in declaration["word/settings.xml"]
    assert re.search(rb'<w:updateFields w:val="true"/><w:compat', manual["word/settings.xml"])


def test_a_change_in_a_document_without_headings_is_noticed(write):
    projects = (write("p.yaml", f"{PRESS}description: {text}\n") for text in ("It presses.", "It bends."))
    before, now = (section_digests(Pages(project).content("declaration"), DAY) for project in projects)
    assert list(changes(before, now)) == ["Changed: 'EC declaration of conformity of the machinery'."]


def test_no_warning_stands_twice_in_a_phase(drill):
    seen = set()
    for block in drill.drafts["instructions"].blocks:
        if block["kind"] == "heading":
            seen = set()
        elif block["kind"] == "warning":
            assert (block["signal"], block["hazard"]) not in seen
            seen.add((block["signal"], block["hazard"]))
    assert "Drill body and feed (body/burst); Adapter (adapter/burst)" in drill.words("instructions")


def test_a_warning_that_asks_for_upkeep_stands_under_maintenance(drill, lift):
    risks = [*drill.material.register.live, *lift.material.register.live]
    upkeep = [risk for risk in risks if re.search("intervals|examined|lubricate", risk.warning)]
    assert len(upkeep) > 8
    assert [risk.id for risk in upkeep if "maintenance" not in risk.phases] == []


def test_misuse_cannot_be_read_as_an_instruction(drill, lift):
    assert "Never use it in these ways: Use on another fluid" in drill.words("instructions")
    assert "Never use it in these ways: A heavier truck" in lift.words("instructions")


def test_the_plate_has_its_items_in_order_and_withholds_no_number_that_is_sure(drill):
    (plate,) = drill.blocks("equipment-data", "facts")
    lines = {label: "".join(cell["pieces"]) for label, cell in plate["rows"]}
    sizes = [f"DN{size}" for size in (125, 150, 200, 250, 300, 350, 400, 450, 500)]
    assert re.findall(r"(?m)^\w+", lines["Volume V"]) == ["body", *sizes]
    assert lines["Notified body's number"] == "its number after the CE marking"  # A2, D1 and E1 all have one
    assert lines["Sound engineering practice"].startswith("DN100: not to bear the CE marking")


@pytest.mark.parametrize("name", ["equipment-data", "instructions", "declaration", "risk-analysis", "test-reports"])
def test_a_draft_names_inputs_by_their_labels(drill, name):
    keys = "|".join(key for key in drill.material.inputs.labels if "_" in key and "." not in key)
    assert re.findall(rf"\b(?:{keys})\b", drill.words(name)) == []


def test_an_open_point_says_what_its_keys_stand_for(drill):
    assert "acts_ruled_out: other Union acts that do not apply" in str(drill.content("classification")["first_page"])


def test_the_checklist_agrees_with_the_index_and_loses_no_row(drill, lift):
    assert "Operating instructions: not counted as present" in drill.words("requirements-list")
    assert "Design and manufacturing drawings: present, says the project" in drill.words("requirements-list")
    for pages in (drill, lift):
        words = pages.words("requirements-list")
        assert [risk.id for risk in pages.material.register.live if risk.id not in words] == []


def test_the_test_plan_has_each_measure_with_its_situation(lift):
    rows = {row[0]["text"]: row for row in lift.blocks("test-reports", "table")[-1]["rows"]}
    for risk in lift.material.register.live:
        subject, measures, *_ = rows[risk.id]
        assert subject["note"] == risk.situation
        assert measures["pieces"][0].startswith(f"{risk.design}\n{risk.safeguard}")
        assert count_blanks(measures) == risk.unconfirmed


def test_a_check_has_the_same_figure_in_its_sentence_and_beside_it(drill):
    # 1.25 x 40 x 204.17 / 135.33 is 75.4310, and a least pressure is rounded up.
    assert "75.432\u00a0bar / 76\u00a0bar" in drill.words("design-calculations")


def test_the_reasons_for_a_step_have_no_code_in_them(lift):
    notes = [
        step["note"] + step["under"] for block in lift.blocks("design-calculations", "steps") for step in block["steps"]
    ]
    assert any(notes)
    assert not [note for note in notes if re.search(r"first\(|'\w+_\w+'", note)]


def test_a_lift_is_described_by_its_inputs_and_nobody_signs_for_an_unknown(lift):
    assert re.search(r"Give [a-z' ]+ \(wrap_angle\)", lift.words("design-calculations"))
    assert '["Rated speed", "0.63 m/s"]' in lift.words("general-description")
    assert "L-1: Rated load 5000 kg, and at most 66 persons." in lift.words("instructions")
    assert "unknown" not in lift.words("loading-agreement")
    assert lift.content("loading-agreement")["blanks"] == 2  # the heaviest piece, and the kind of truck


def test_the_sources_name_no_law_of_a_subject_that_the_project_lacks(drill, lift):
    of_drill, of_lift = ({rule.source.document for rule in each.material.assessment.rules} for each in (drill, lift))
    of_pressure = {"Directive 2014/68/EU", "PED guidelines"}
    assert of_pressure <= of_drill
    assert of_pressure.isdisjoint(of_lift)
