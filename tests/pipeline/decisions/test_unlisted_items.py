"""Equipment that is named but not listed stays open, and blanks in the declaration reach the verdict."""

from dataclasses import replace
from pathlib import Path

import pytest

import techfile
from techfile.domain.model.paperwork.declarations import blank
from techfile.reports.wording.summaries import project_verdict

PRESS = """\
format: 1
decisions: rig.decisions.yaml
name: Press
description: Two Air Receivers feed it.
parts: [{id: frame, name: Frame}]
"""
ITEM = "pressure_equipment:\n  items: [{id: V-1, kind: vessel, fluid: air, ps: 10 bar, volume: 50 L, ts_max: 20 C}]\n"
KEY = "unlisted/product/ped"


def unlisted(work):
    return [point.text for point in work.assess().open_points if KEY in point.target.decision_keys]


def test_it_is_open_until_the_subject_has_an_item(new_work):
    work = new_work(PRESS)
    (text,) = unlisted(work)
    assert "“Air Receivers”" in text
    work.change("Two Air Receivers feed it.", "A radio receiver starts it.")
    assert unlisted(work) == []
    assert unlisted(new_work(PRESS + ITEM, "listed")) == []


@pytest.mark.parametrize(
    ("description", "named"),
    [
        ("Two goods lifts serve the store.", [("goods lifts",)]),
        ("Ein Lastenaufzug für das Lager.", [("Lastenaufzug",)]),
        ("Varastossa on tavarahissi, joka kulkee kahden kerroksen väliä.", [("tavarahissi",)]),
        ("A scissor lift feeds a bucket elevator.", []),
    ],
)
def test_a_lift_is_named_only_by_an_unmistakable_name(write, description, named):
    project = f"format: 1\nname: S-1\ndescription: {description}\nparts: [{{id: frame, name: Frame}}]\n"
    assessment = techfile.assess(write("store.yaml", project))
    assert [each.words for each in assessment.unlisted] == named


def test_a_person_closes_it_for_the_equipment_that_was_named(new_work):
    work = new_work(PRESS).run()
    with work.edit() as book:
        closing = {"Status": "not applicable", "Reference or reason": "The customer supplies them.", "Decided by": "Bo"}
        book.fill(KEY, closing, "Checks to close")
    assert unlisted(work.run()) == []
    work.change("feed it.", "feed it, and it has an accumulator.")
    assert len(unlisted(work)) == 1


def test_the_verdict_is_green_only_where_the_declaration_is_filled():
    finished = techfile.assess(Path(__file__).parents[3] / "examples" / "finished" / "small-vessel.yaml")
    assert project_verdict(finished)[1] == "good"
    (declaration,) = finished.declarations
    with_a_blank = replace(declaration, lines=[*declaration.lines, ("Model", blank("model"))])
    text, tone = project_verdict(replace(finished, declarations=[with_a_blank]))
    assert ("has blanks" in text, tone) == (True, "warning")
