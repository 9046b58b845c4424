"""The expected days and editions are those of Decisions (EU) 2021/76, 2023/1586, 2024/1329 and 2025/165."""

from datetime import date

import pytest

import techfile
from techfile.domain.model.paperwork.declarations import bracketed
from techfile.rules.loading.loader import shipped_rules
from techfile.rules.results.standards.journal import journal, journal_names
from techfile.rules.results.standards.proposals import proposal_rules
from techfile.rules.results.standards.references import references
from techfile.rules.results.standards.verdicts import judged

MACHINE = "machinery: machinery, listed_category: not_listed"


@pytest.fixture
def assessed(write):
    def call(product, day="2026-11-02", more="", name="Unit"):
        return techfile.assess(write("p.yaml", f"format: 1\nname: {name}\nproduct: {{{product}}}\n{more}"), date=day)

    return call


def declared(assessment, label):
    (declaration,) = assessment.papers.to_sign
    return next(bracketed(text) for own, text in declaration.lines if label in own)


def points(assessment, kind):
    return [name for point in assessment.open_points if point.kind == kind for name in point.ids]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("en iso12100 : 2010", ["EN ISO 12100:2010"]),
        ("SFS-EN ISO 13849\u20131:2023:en", ["SFS EN ISO 13849-1:2023"]),
        ("DIN EN 60204-1 (VDE 0113-1):2019-06", ["DIN EN 60204-1:2019"]),
        ("EN 12622:2009 + A1:2013, EN 619 (2022) and EN 620", ["EN 12622:2009+A1:2013", "EN 619:2022", "EN 620"]),
        ("EN 81-3:2000+A1:2008/AC:2009", ["EN 81-3:2000+A1:2008/AC:2009"]),
        ("EN 13445-1 to -3:2021", ["EN 13445-1:2021", "EN 13445-2:2021", "EN 13445-3:2021"]),
        ("EN 81-20/50", ["EN 81-20", "EN 81-50"]),
        ("EN 13480 part 3", ["EN 13480-3"]),
        ("EN ISO 12100-2010", ["EN ISO 12100:2010"]),
        ("EN 619:2022, clauses 4.1 and 4.2 (OJ L 194, 2.8.2023); AD 2000", ["EN 619:2022", "AD 2000"]),
        ("ISO EN 12100 Ed. 2010; EN 60 204.1:2018", ["EN ISO 12100:2010", "EN 60204-1:2018"]),
        ("EN ISO 13 849 Teil 1:2023", ["EN ISO 13849-1:2023"]),
        ("EN ISO 13849-1:2023, -2:2012", ["EN ISO 13849-1:2023", "EN ISO 13849-2:2012"]),
        ("EN ISO 13849-1 & 2", ["EN ISO 13849-1", "EN ISO 13849-2"]),
        ("EN ISO 12100:2010, 13850:2015; 14120", ["EN ISO 12100:2010", "EN ISO 13850:2015", "EN ISO 14120"]),
        ("EN 620:2002/A1 2010", ["EN 620:2002/A1:2010"]),
        ("EN 60204-1:2018, 400 V and 50 Hz; EN 619, 2022", ["EN 60204-1:2018", "EN 619:2022"]),
        ("none; seven 12 volt lamps", []),
    ],
)
def test_references_are_read_however_they_are_written(text, expected):
    assert [str(each) for each in references(text)] == expected


@pytest.mark.parametrize(
    ("name", "text", "day", "status"),
    [
        ("lifts", "EN 81-20:2014", "2022-07-26", "to_be_withdrawn"),
        ("lifts", "EN 81-20:2014", "2022-07-27", "withdrawn"),
        ("lifts", "DIN EN 81-20:2014-11", "2026-11-02", "withdrawn"),
        ("lifts", "EN 81-20:2020", "2021-01-26", "listed_later"),
        ("lifts", "EN 81-20:2020", "2021-01-27", "listed"),
        ("lifts", "EN 81-20", "2026-11-02", "undated"),
        ("lifts", "EN 12385-5", "2026-11-02", "withdrawn"),
        ("lifts", "EN 81-21:2009", "2026-11-02", "withdrawn"),
        ("machinery", "DIN EN ISO 12100:2011-03", "2026-11-02", "listed"),
        ("machinery", "EN ISO 12100:2011", "2026-11-02", "other_edition"),
        ("machinery", "ISO 12100:2010", "2026-11-02", "other_edition"),
        ("machinery", "prEN ISO 12100:2010", "2026-11-02", "other_edition"),
        ("machinery", "DIN EN ISO 13849-1:2016", "2027-01-19", "to_be_withdrawn"),
        ("machinery", "EN 12622:2009", "2026-11-02", "other_edition"),
        ("machinery", "DIN EN 12622:2014", "2026-11-02", "listed"),
        ("machinery", "EN ISO 11202:2010", "2026-11-02", "other_edition"),
        ("machinery", "EN ISO 11202:2010/A1:2021", "2026-11-02", "listed"),
        ("machinery", "EN 62061:2005", "2026-11-02", "withdrawn"),
        ("machinery", "EN 50434:2014", "2026-11-02", "restricted"),
        ("machinery", "EN 60204-1:2006", "2026-11-02", "other_edition"),
        ("machinery", "EN 954-1:1996", "2026-11-02", None),
        ("ped", "EN 13445", "2026-11-02", "undated"),
    ],
)
def test_a_reference_is_judged_on_the_day(name, text, day, status):
    verdict = judged(*references(text), journal(name), date.fromisoformat(day))
    assert (verdict and verdict.status) == status


def test_every_listed_reference_is_found_again_as_the_journal_writes_it():
    for each in map(journal, journal_names()):
        for edition in (edition for number in each.lines for edition in each.editions(number)):
            if not edition.withdrawn_on:
                verdict = judged(*references(edition.reference), each, each.collected)
                assert verdict.status == ("restricted" if edition.restricted else "listed"), edition.reference


def test_every_standard_that_a_pack_proposes_is_listed():
    for rule in proposal_rules(shipped_rules()):
        for name in (rule.record(row)["standard.id"] for row in range(len(rule.rows))):
            editions = [e for each in journal_names() for e in journal(each).editions(references(name)[0].number)]
            assert any(e.reference.startswith(f"{name}:") and not e.withdrawn_on for e in editions), name


def test_a_withdrawn_standard_is_declared_as_such_and_is_open_until_it_is_moved(assessed):
    found = assessed(f"{MACHINE}, standards: ['EN ISO 12100:2010', 'EN 62061:2005 (clause 6)', ASME B20.1]")
    text = declared(found, "Standards")
    assert "(clause 6)" in text
    assert "EN 62061:2005 was withdrawn from the Official Journal on 2023-10-11. No presumption" in text
    assert "is claimed from ASME B20.1" in text
    assert points(found, "standards") == ["EN 62061:2005"]
    assert "2026-08-21" in found.papers.list_notes[0]
    assert "20 January 2027" in found.papers.list_notes[1]
    moved = assessed(f"{MACHINE}, other_specifications: 'EN 62061:2005'")
    assert not points(moved, "standards")
    assert "no presumption of conformity is claimed: EN 62061:2005" in declared(moved, "Standards")


def test_nothing_is_called_listed_under_the_regulation(assessed):
    found = assessed(f"{MACHINE}, standards: 'EN ISO 12100:2010; EN 620:2021 (OJ of 2027-01-15)'", "2027-01-20")
    assert {each.status for each in found.papers.standards} == {"no_list"}
    assert declared(found, "Standards").count("[date of publication in the Official Journal") == 1


@pytest.mark.parametrize(
    ("standards", "doubted"),
    [
        ("EN 12622:2009+A1:2013", False),
        ("EN ISO 12100:2010", True),
        ("EN 12622:2009+A1:2013; EN 62061:2005", True),
        ("EN ISO 12100:2010; EN 60204-1:2018", True),
        ("EN 12622:2001; EN ISO 16092-1:2018", True),
    ],
)
def test_self_assessment_of_a_listed_machine_needs_listed_standards(assessed, standards, doubted):
    found = assessed(f"machinery: machinery, listed_category: press, fully_harmonised: yes, standards: '{standards}'")
    assert any("fully_harmonised" in point.text for point in found.open_points) == doubted


def test_proposals_come_from_the_kind_the_features_the_hazards_and_the_methods(assessed):
    calc = "calcs: [{id: b, method: allowable-stress, inputs: {material: P265GH, "
    calc += "product_form: plate, material_thickness: 5, temperature: 20}}]"
    found = assessed(f"{MACHINE}, features: [hydraulic, belt_drive]", name="Press brake", more=calc)
    by_name = {each.reference.partition(":")[0]: each for each in found.papers.standards}
    assert by_name["EN 12622"].reference == "EN 12622:2009+A1:2013"
    assert by_name["EN ISO 4413"].status == "listed"
    assert by_name["EN ISO 14120"].rows
    assert by_name["EN 10028-2"].status == "not_listed"  # it is listed only for pressure equipment
    assert not any(each.named for each in by_name.values())
    assert "EN " not in declared(found, "Standards")


@pytest.mark.parametrize(
    ("features", "day", "expected"),
    [
        ("hydraulic", "2026-11-02", {}),
        ("electric_drive", "2026-11-02", {"emc": "applies", "rohs": "may_apply"}),
        ("explosive_atmosphere, outdoors", "2026-11-02", {"atex": "may_apply", "outdoor_noise": "may_apply"}),
        (
            "networked",
            "2027-12-10",
            {"emc": "applies", "radio": "may_apply", "rohs": "may_apply", "cyber_resilience": "not_yet"},
        ),
        (
            "networked",
            "2027-12-11",
            {"emc": "applies", "radio": "may_apply", "rohs": "may_apply", "cyber_resilience": "applies"},
        ),
        ("battery", "2026-11-02", {"emc": "may_apply", "rohs": "may_apply", "batteries": "applies"}),
    ],
)
def test_other_acts_follow_the_features_of_any_part_and_the_day(assessed, features, day, expected):
    found = assessed(MACHINE, day, more=f"parts: [{{id: a, name: A, features: [{features}]}}]")
    assert {act.id: act.status for act in found.papers.other_acts} == expected


@pytest.mark.parametrize(
    ("stated", "still_open"),
    [
        ("place: Oulu", ["emc", "rohs"]),
        ("other_legislation: none", ["emc"]),
        ("other_legislation: Directive 2014/30/EU", []),
        ("acts_ruled_out: [emc, rohs]", []),
    ],
)
def test_an_act_is_open_and_a_blank_until_it_is_declared_or_ruled_out(assessed, stated, still_open):
    found = assessed(f"{MACHINE}, features: [electric_drive], {stated}")
    assert points(found, "other_acts") == still_open
    assert ("[Directive 2014/30/EU" in declared(found, "Other Union")) == ("emc" in still_open)


def test_a_safeguard_may_rest_on_standards_of_type_b(assessed):
    product = "machinery: safety_component, listed_category: logic_unit, fully_harmonised: yes"
    assert not assessed(f"{product}, standards: [EN ISO 13849-1:2023]").papers.procedure_doubt
    assert assessed(f"{product}, standards: [EN ISO 12100:2010]").papers.procedure_doubt


def test_an_edition_that_its_amendment_replaced_is_told_its_last_day():
    (reference,) = references("EN 13445-2:2021")
    before, after = (judged(reference, journal("ped"), date(2026, 7, day)) for day in (30, 31))
    assert (before.status, after.status) == ("to_be_withdrawn", "other_edition")
    assert "left the list on 2026-07-31" in after.remark


def test_a_list_in_brackets_needs_no_quotes(assessed):
    found = assessed(f"{MACHINE}, standards: [EN ISO 12100:2010, EN 60204-1:2018]")
    assert [each.reference for each in found.papers.standards if each.named] == ["EN ISO 12100:2010", "EN 60204-1:2018"]


def test_the_terminal_names_a_standard_that_is_withdrawn(run, write):
    project = write("p.yaml", f"format: 1\nname: U\nproduct: {{{MACHINE}, standards: [EN 62061:2005]}}")
    assert "To settle: EN 62061:2005." in " ".join(run("assess", project).out.split())


@pytest.mark.parametrize(
    ("item", "code", "other_code"),
    [("kind: vessel, volume: 50 L", "EN 13445-3", "EN 13480"), ("kind: piping, dn: 200", "EN 13480-3", "EN 13445")],
)
def test_an_item_is_proposed_only_the_code_of_its_kind(write, item, code, other_code):
    items = f"pressure_equipment: {{items: [{{id: A, {item}, fluid: air, ps: 10 bar, ts_max: 20 C}}]}}"
    standards = techfile.assess(write("item.yaml", f"format: 1\nname: A\n{items}\n")).papers.standards
    assert any(each.rows for each in standards if each.reference.startswith(code))
    assert not [each for each in standards if each.reference.startswith(other_code)]
