"""The expected papers are those of PED Annexes I, III and IV, and of Annexes I and II B of the Lifts Directive."""

import pytest

import techfile
from techfile.domain.model.paperwork.declarations import bracketed
from techfile.pipeline.packs import load_methods
from techfile.rules.loading.loader import shipped_rules
from techfile.rules.register.checklists import citations, requirement_rules

# Annex II, Table 2 at 10 bar: the categories end at 50, 200, 1000 and 3000 bar·L.
VOLUMES = {"SEP": 5, "I": 20, "II": 100, "III": 300, "IV": 400}
AIR = "fluid: air, ps: 10, ts_max: 50"
APPLY, SYSTEM = (
    {"notified-body-application"},
    {"notified-body-application", "quality-system", "quality-system-documentation"},
)
TYPE = APPLY | {"type-examination", "supporting-evidence"}
CHECKS = {"final-assessment", "notified-body-checks"}
BY_MODULE = {
    ("I", "A"): set(),
    ("II", "A2"): CHECKS,
    ("II", "D1"): SYSTEM,
    ("III", "B(design)+F"): TYPE | {"unit-certificate"},
    ("III", "B(production)+C2"): TYPE | CHECKS | {"specimens"},
    ("III", "B(production)+E"): TYPE | SYSTEM | {"specimens", "production-schedule"},
    ("IV", "G"): {"unit-certificate"},
    ("IV", "H1"): SYSTEM | {"design-examination", "supporting-evidence", "production-schedule"},
}
OF_MODULES = set().union(*BY_MODULE.values()) | {"notified-body-certificate"}
LIFT = "lifts: {items: [{id: L-1, type: passenger, rated_load: 630, car_area: 1.5, speed: 1, %s}]}\n"


def vessel(category, more=""):
    return f"{{id: V-{category}, kind: vessel, {AIR}, volume: {VOLUMES[category]}{more}}}"


@pytest.fixture
def assessed(write):
    def call(*items, product="", more="", day="2026-11-02"):
        equipment = f"pressure_equipment: {{items: [{', '.join(items)}]}}\n" if items else ""
        path = write("p.yaml", f"format: 1\nname: Unit\nproduct: {{{product}}}\n{equipment}{more}")
        return techfile.assess(path, date=day)

    return call


def duties(assessment):
    return {duty.id: duty for duty in assessment.register.duties}


def words(declaration):
    return bracketed("\n".join(f"{label}: {text}" for label, text in declaration.lines))


@pytest.mark.parametrize(("category", "module"), BY_MODULE)
def test_documents_follow_the_module(assessed, category, module):
    found = assessed(
        vessel(category), product=f"ped_module: {module}", more="documents: {notified-body-certificate: C-1}"
    )
    assert {each.id for each in found.documents} & OF_MODULES == BY_MODULE[category, module]
    assert all(each.status == "missing" for each in found.documents)


def test_without_a_module_only_the_papers_of_the_categorys_own_wait_for_it(assessed):
    waiting = {each.id: each for each in assessed(vessel("II")).documents if each.status == "unknown"}
    assert waiting.keys() == CHECKS | SYSTEM
    assert {reason.missing for each in waiting.values() for reason in each.requirements} == {("ped_module",)}


def test_to_have_the_papers_of_every_module_chooses_none(assessed):
    papers = f"documents: {{{', '.join(f'{name}: R-1' for name in OF_MODULES)}}}"

    def asked(product):
        points = assessed(vessel("II"), product=product, more=papers).open_points
        return [point.target.inputs for point in points if point.kind == "documents_unknown"]

    assert asked("") == [("ped_module",)]
    assert asked("ped_module: D1") == []


def test_the_ped_checklist_has_only_what_can_bind_the_equipment(assessed):
    assert not duties(assessed(vessel("SEP")))
    alone = duties(assessed(vessel("I")))
    assert {"PED 2.1", "PED 3.2.2", "PED 7.4"} <= {name for name, duty in alone.items() if duty.status == "applies"}
    assert not [name for name in alone if name.startswith(("PED 5", "PED 6", "PED 2.8", "PED 3.2.3", "PED 4.2(c)"))]
    pipe = f"{{id: P, kind: piping, {AIR}, dn: 200, assembly: S}}"
    skid = duties(assessed(vessel("III", ", assembly: S"), pipe))
    assert {"PED 2.8", "PED 3.2.3", "PED 4.2(c)", "PED 6(b)"} <= skid.keys()
    assert "PED 6(e)" not in skid
    assert skid["PED 6(a)"].items == ["P"]
    boiler = "{id: B, kind: fired, use: warm_water_boiler, fluid: water, ps: 2, ts_max: 95, volume: 100}"
    assert list(duties(assessed(boiler))) == [
        f"PED {n}" for n in ["2.10", "2.11.1", "2.11.2", "2.11.3", "3.4", "5(a)", "5(d)"]
    ]


def test_a_point_shows_what_to_look_at_and_stays_open(assessed):
    calc = (
        "calcs: [{id: t, method: test-pressure, inputs: {ps: 10, stress_20: 150, stress_ts: 150, test_pressure: 12}}]\n"
    )
    found = assessed(vessel("I"), more=f"{calc}documents: {{test-reports: T-1}}")
    proof = duties(found)["PED 3.2.2"]
    assert [(each.id, each.state) for each in proof.pointers] == [("t", "fail"), ("test-reports", "present")]
    assert proof in found.register.unanswered_duties
    assert "t" not in [each.id for each in duties(found)["PED 3.2.1"].pointers]


def test_the_lift_checklist_follows_the_drive(assessed):
    traction = duties(assessed(more=LIFT % "drive: traction"))
    assert traction["Lifts 1.4.4"].status == "applies"
    assert traction["Lifts 1.2"].rows
    assert list(traction).index("Lifts 4.9") < list(traction).index("Lifts 4.10")
    assert "Lifts 1.4.4" not in duties(assessed(more=LIFT % "drive: hydraulic"))


def test_a_check_of_any_pack_says_itself_what_it_answers(write):
    pack = write(
        "rules/own.yaml",
        "format: 1\ntopic: ped\ntitle: Site\nsource: {document: Site rules, clause: '1', checked: primary}\n"
        "rules: [{id: site.ps, title: Site limit, answers: PED 2.10, demand: ps, limit: 8, fail: Too high.}]",
    )
    project = write("p.yaml", f"format: 1\nname: U\npressure_equipment: {{items: [{vessel('I')}]}}")
    pointers = duties(techfile.assess(project, rules=[pack.parent]))["PED 2.10"].pointers
    assert (pointers[0].id, pointers[0].text) == ("site.ps", "Site limit: fail")


def test_whatever_a_method_or_a_check_answers_is_on_a_checklist():
    rules, methods = shipped_rules(), load_methods(None, ())
    ids = [rule.record(row)["requirement.id"] for rule in requirement_rules(rules) for row in range(len(rule.rows))]
    known = [
        (cited.law or "machinery", cited.numbers[0])
        for name in ids
        for cited in citations(name)
        if "preliminary" not in name
    ]
    texts = {rule.answers for rule in rules.rules} | {methods.described(name).answers for name in methods.ids}
    for law, numbers in (cited for text in texts for cited in citations(text)):
        for number in numbers:
            assert any(law == own and point[: len(number)] == number[: len(point)] for own, point in known), (
                law,
                number,
            )


def test_several_acts_have_one_declaration_and_keep_their_ids(assessed):
    product = "machinery: machinery, listed_category: not_listed, ped_module: B(design)+F, signatory: the director"
    found = assessed(vessel("III"), product=f"{product}, type_certificate: T-7", day="2027-03-01")
    (single,) = found.papers.to_sign
    assert {each.id: each.part_of for each in found.declarations} == dict.fromkeys(
        ["declarations.ped", "declarations.machinery-regulation"], single.id
    )
    text = words(single)
    assert [text.count(each) for each in ("the director", "sole responsibility", "has been demonstrated")] == [1, 1, 2]
    assert "EU-type examination certificate (design type) T-7" in text
    assert "module A" in text


def test_a_declaration_of_incorporation_is_never_joined(assessed):
    found = assessed(vessel("I"), product="machinery: partly_completed")
    assert {each.id for each in found.papers.to_sign} == {"declarations.ped", "declarations.incorporation-directive"}


def test_an_assembly_is_declared_with_its_items_of_sound_practice(assessed):
    found = assessed(vessel("II", ", assembly: S"), vessel("SEP", ", assembly: S"), product="ped_module: A2")
    text = words(found.papers.to_sign[0])
    assert "without the CE marking: V-SEP" in text
    assert "V-SEP: module" not in text
    assert "Certificate" not in text


def test_a_model_lift_names_both_bodies(assessed):
    product = "notified_body: One, type_notified_body: Other, lift_installation: final_inspection"
    found = assessed(product=product, more=LIFT % "drive: traction, route: model_lift")
    assert "Part B by Other" in words(found.papers.to_sign[0])
    assert "Annex V was carried out by One" in words(found.papers.to_sign[0])
    assert "final-inspection" in [each.id for each in found.documents]


def test_the_contents_are_filled_from_the_facts_or_are_marked_blanks(assessed):
    product = "machinery: machinery, listed_category: not_listed, features: [fumes, laser]"
    found = assessed(
        vessel("I"), product=product, more="limits: {use: Drying air.}", day="2027-03-01"
    ).papers.contents()
    clauses = [item.source.clause for item in found if item.document == "instructions"]
    letters = [clause[-2] for clause in clauses if clause.startswith("1.7.4.2(")]
    assert "".join(letters) == "abcdefghijklmnopqrstuvwx"
    texts = {item.title: bracketed(item.text) for item in found}
    assert texts["Intended use"] == "Drying air."
    assert texts["Misuse"] == "Never use it in these ways: [foreseeable misuse]"
    assert texts["Maximum allowable pressure PS"] == "V-I: 10 bar"
    assert "Notified body's number" not in texts
    assert all(item.text or item.insert for item in found)


def test_the_assembly_instructions_have_every_item_of_annex_xi(assessed):
    found = assessed(product="machinery: partly_completed", day="2027-03-01").papers.contents()
    letters = [item.source.clause[-2] for item in found if item.source.clause.startswith("Annex XI, 2(")]
    assert "".join(letters) == "abcdefghijklmn"


def test_a_declaration_that_states_its_module_offers_no_others(assessed):
    text = words(assessed(vessel("II", ", assembly: S"), product="ped_module: A2").papers.to_sign[0])
    assert "module A2" in text
    assert "D1" not in text


def test_a_heated_vessel_has_point_5_to_check(assessed):
    assert "PED 5(a)" in duties(assessed(vessel("II"), product="machinery: not_machinery, features: [flame]"))
