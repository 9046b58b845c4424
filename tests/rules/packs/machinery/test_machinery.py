"""Machinery law, from a project file to the report."""

import json
from collections import Counter

import pytest

from techfile.rules.loading.loader import shipped_rules
from techfile.rules.register.checklists import requirement_rules
from techfile.rules.results.documents import document_rules

LAST, FIRST = "2027-01-19", "2027-01-20"
both_laws = pytest.mark.parametrize("day", [LAST, FIRST])
PLAIN = {"machinery": "machinery", "listed_category": "not_listed"}
PRESS = {"features": ["press_tool", "manual_feeding", "hydraulic"], "stroke": "100 mm", "closing_speed": "100 mm/s"}


class Report:
    def __init__(self, result):
        self.status, self.json = result.status, result.json
        law = self.json["machinery"] or {"facts": {}, "findings": []}
        self.facts = {name.removeprefix("machinery."): value for name, value in law["facts"].items()}
        self.findings = {finding["rule"].removeprefix("machinery."): finding for finding in law["findings"]}
        self.documents = {document["id"]: document for document in self.json["documents"]}
        self.duties = self.json["register"]["requirements"]

    def verdicts(self, verdict):
        return [rule for rule, finding in self.findings.items() if finding["verdict"] == verdict]

    @property
    def numbers(self):
        return {duty["id"]: duty["status"] for duty in self.duties}


@pytest.fixture
def assess(run, write):
    def call(day, product, *parts, **more):
        named = [{"id": f"p{number}", "name": "Part", **part} for number, part in enumerate(parts)]
        project = {"format": 1, "name": "Product", "product": product, "parts": named, **more}
        result = run("assess", write("p.yaml", json.dumps(project)), "--format", "json", *["--date", day] * bool(day))
        assert result.status in (0, 1), result.err
        return Report(result)

    return call


@pytest.mark.parametrize(
    ("day", "placed", "law"),
    [(None, LAST, "Directive"), (None, FIRST, "Regulation"), (LAST, FIRST, "Directive"), (FIRST, LAST, "Regulation")],
)
def test_the_law_follows_the_date_option_or_else_the_placing_on_the_market(assess, day, placed, law):
    report = assess(day, PLAIN, {"features": ["electric_drive"]}, placed_on_market=placed)
    assert report.facts["law"].startswith(law)
    assert report.documents and report.duties
    assert all(document["source"].startswith(law) for document in report.documents.values())
    assert all(duty["source"].startswith(law) for duty in report.duties)


@pytest.mark.parametrize(("day", "law"), [("2009-12-28", None), ("2009-12-29", "Directive 2006/42/EC")])
def test_no_law_is_named_before_the_directive(assess, day, law):
    report = assess(day, PLAIN, {"features": ["fan"]})
    assert report.facts.get("law") == law
    assert ("law-earlier" in report.verdicts("unknown")) == (law is None)


@both_laws
@pytest.mark.parametrize(
    ("product", "feature"), [({}, "seals"), ({"machinery": "not_machinery"}, "fan"), ({"lifts_directive": True}, "fan")]
)
def test_what_is_not_machinery_gets_nothing(assess, day, product, feature):
    report = assess(day, product, {"features": [feature]})
    assert (report.json["machinery"], report.documents, report.duties) == (None, {}, [])


@both_laws
@pytest.mark.parametrize("feature", ["electric_drive", "rotating_parts", "lifting_gear", "mobile"])
def test_an_unstated_kind_is_one_question(assess, day, feature):
    report = assess(day, {}, {"features": [feature]})
    assert list(report.findings) == ["kind-open"]
    assert {document["status"] for document in report.documents.values()} == {"unknown"}
    assert set(report.numbers.values()) == {"may_apply"}


@both_laws
def test_an_unstated_category_is_not_taken_as_unlisted(assess, day):
    report = assess(day, {"machinery": "machinery"}, {"features": ["electric_drive"]})
    assert report.json["machinery"]["status"] == "incomplete"
    assert (report.facts["procedures"], report.facts["notified_body"]) == (None, None)
    assert report.documents["notified-body-certificate"]["status"] == "unknown"


@both_laws
@pytest.mark.parametrize(
    ("part", "category", "status"),
    [
        (PRESS, "press", "fail"),
        (PRESS | {"stroke": "6 mm"}, "not_listed", "pass"),
        (PRESS | {"closing_speed": "30 mm/s"}, "not_listed", "pass"),
        (PRESS | {"features": ["press_tool"]}, "not_listed", "pass"),
        ({"features": PRESS["features"]}, None, "incomplete"),
        ({"features": ["lifts_persons"], "fall_height": "3 m"}, "not_listed", "pass"),
        ({"features": ["lifts_persons"], "fall_height": "3.01 m"}, "person_lifting", "fail"),
        ({"features": ["lifts_persons"]}, None, "incomplete"),
    ],
)
def test_the_facts_overrule_a_claim_to_be_unlisted(assess, day, part, category, status):
    report = assess(day, PLAIN, part)
    assert (report.facts["category"], report.json["machinery"]["status"]) == (category, status)


@pytest.mark.parametrize(
    ("product", "before", "after"),
    [
        ({"listed_category": "vehicle_lift"}, False, True),
        ({"listed_category": "not_listed", "self_evolving": True}, False, True),
        ({"listed_category": "band_saw"}, False, False),
        ({"listed_category": "band_saw", "fully_harmonised": False}, True, True),
    ],
)
def test_part_a_needs_a_notified_body_only_from_the_change(assess, product, before, after):
    product = {"machinery": "machinery", "fully_harmonised": True, "procedure": "internal_control"} | product
    for day, needed in ((LAST, before), (FIRST, after)):
        report = assess(day, product, {"features": []})
        assert report.facts["notified_body"] is needed
        assert ("notified-body-certificate" in report.documents) is needed
        assert bool(report.verdicts("fail")) is needed


def test_every_category_has_its_own_item_under_each_law():
    rules = {rule.id: rule for rule in shipped_rules().rules}
    for rule, name, count in (("annex-i", "item", 25), ("listing-directive", "listing", 23)):
        items = {row.outputs[f"machinery.{name}"] for row in rules[f"machinery.{rule}"].rows}
        assert len(items - {None}) == count


@pytest.mark.parametrize(
    ("product", "features", "changes"),
    [
        (PLAIN, ["electric_drive"], {"unlisted", "instructions"}),
        (PLAIN, ["hand_held_drive", "networked"], {"unlisted", "instructions", "vibration", "software"}),
        (PLAIN | {"listed_category": "vehicle_lift"}, [], {"part-a", "instructions"}),
        (PLAIN | {"listed_category": "tenoner"}, [], {"part-b", "instructions"}),
        ({"machinery": "partly_completed"}, [], {"partly"}),
    ],
)
def test_the_notes_on_the_change_are_for_this_product_and_end_with_it(assess, product, features, changes):
    for day, expected in ((LAST, {*changes, "documents"}), (FIRST, set())):
        found = assess(day, product, {"features": features}).findings
        assert {rule.removeprefix("change-") for rule in found if rule.startswith("change-")} == expected


@both_laws
def test_partly_completed_machinery_has_no_declaration_of_conformity(assess, day):
    report = assess(day, {"machinery": "partly_completed"}, PRESS)
    assert {"assembly-instructions", "incorporation-declaration"} <= report.documents.keys()
    assert not {"declaration", "instructions", "notified-body-certificate"} & report.documents.keys()
    assert (report.facts["procedures"], report.facts["noise"], report.status) == (None, None, 0)


@both_laws
def test_a_document_that_two_laws_ask_for_is_listed_once_with_both_reasons(run, drill, day):
    report = Report(run("assess", drill(), "--format", "json", "--date", day))
    sources = [reason["source"] for reason in report.documents["declaration"]["requirements"]]
    assert len(sources) == 2
    assert sum("2014/68" in source for source in sources) == 1
    assert all(reason["because"] for document in report.documents.values() for reason in document["requirements"])


def test_a_document_has_one_title_under_all_laws():
    records = [rule.record(row) for rule in document_rules(shipped_rules()) for row in range(len(rule.rows))]
    titles = {(record["document.id"], record["document.title"]) for record in records}
    assert [name for name, count in Counter(name for name, _ in titles).items() if count > 1] == []


def test_a_requirement_has_one_title():
    records = [
        rule.record(row)
        for rule in requirement_rules(shipped_rules())
        if rule.topic == "machinery"
        for row in range(len(rule.rows))
    ]
    titles = {(record["requirement.id"], record["requirement.title"]) for record in records}
    assert len(titles) == len(dict(titles))


@both_laws
@pytest.mark.parametrize(
    ("product", "features", "sections"),
    [
        (PLAIN, [], "1"),
        (PLAIN, ["hand_held_drive", "laser", "networked", "fixed_guard"], "12"),
        (PLAIN | {"special_uses": ["underground"]}, ["ride_on", "battery"], "135"),
        ({"machinery": "machinery", "listed_category": "rops"}, ["mobile"], "13"),
        ({"machinery": "lifting_accessory"}, [], "14"),
        ({}, ["lifts_persons", "mobile", "hydraulic"], "1346"),
    ],
)
def test_the_checklist_has_the_sections_that_the_facts_call_for(assess, day, product, features, sections):
    report = assess(day, product, {"features": features})
    assert len(report.duties) == len(report.numbers)
    assert {number[0] for number in report.numbers} == set(sections)
    assert ("1.1.9" in report.numbers, "1.7.4.3" in report.numbers) == (day == FIRST, day == LAST)


@both_laws
def test_a_requirement_applies_always_or_by_its_cause_or_by_a_row(assess, day):
    report = assess(day, PLAIN, {"features": ["laser", "sharp_edges"]})
    assert {report.numbers[number] for number in ("1.1.2", "1.7.3", "1.7.4", "1.5.12", "1.3.4")} == {"applies"}
    assert report.numbers["1.5.16"] == "not_raised"
    assert next(duty["rows"] for duty in report.duties if duty["id"] == "1.3.4")


@both_laws
def test_test_loads_are_for_the_highest_working_load(assess, day):
    hoist = {"features": ["lifting_gear", "electric_drive"], "lifted_load": "2 t"}
    facts = assess(day, PLAIN, hoist, {"features": [], "lifted_load": "500 kg"}).facts
    assert (facts["static_load"], facts["dynamic_load"], facts["loading_control"]) == (2500, 2200, True)


@both_laws
def test_a_test_load_is_not_guessed(assess, day):
    report = assess(day, PLAIN, {"features": ["lifting_gear"], "lifted_load": "2 t"})
    assert (report.facts["static_load"], report.facts["loading_control"]) == (None, None)
    assert any("Give lifting_power" in finding["message"] for finding in report.findings.values())


def test_low_hand_arm_vibration_is_declared_only_under_the_regulation(assess):
    tool = {"features": ["hand_held_drive"], "hand_arm_vibration": 2.5, "noise_level": 81}
    before, after = (assess(day, PLAIN, tool).facts for day in (LAST, FIRST))
    assert "does not exceed 2.5" in before["hand_arm"]
    assert "total value" in after["hand_arm"]
    assert "sound power" in before["noise"]
    assert before["noise"] == after["noise"]
