"""An item and a calculation about it have one test pressure."""

import pytest
from pytest import approx

import techfile
from techfile.domain.errors import TechfileError

HOT, COLD = 1.25 * 40 * 200 / 125, 1.43 * 40
STRESSES = "stress_20: 200, stress_ts: 125, test_pressure: 120"


@pytest.fixture
def project(write):
    def call(*calcs, items=("id: A, part: p", "id: B, part: q", "id: C, part: q, ps: 20")):
        lines = [
            "format: 1",
            "name: Plant",
            "parts: [{id: p, features: []}, {id: q, features: []}]",
            "pressure_equipment:",
            "  common: {kind: vessel, fluid: water, ps: 40, ts_max: 200, volume: 10}",
            "  items:",
            *(f"    - {{{item}}}" for item in items),
            "calcs:",
            *(f"  - {{id: c{number}, {calc}}}" for number, calc in enumerate(calcs)),
        ]
        return techfile.assess(write("plant.yaml", "\n".join(lines)))

    return call


def proof(ps, stresses=STRESSES, part=""):
    return f"method: test-pressure, inputs: {{ps: {ps}, {stresses}}}" + f", part: {part}" * bool(part)


def pressures(found):
    return [item.facts["ped.test_pressure"] for item in found.items]


def test_the_drills_items_have_the_test_pressure_of_their_calculations(drill):
    found = {item.id: item for item in techfile.assess(drill()).items}
    assert [found[name].facts["ped.test_pressure"] for name in ("body", "DN200", "DN500")] == approx(
        [75.4, 75.4, 75.4 * 25 / 40], rel=0.001
    )
    assert "The allowable stress at TS is taken from the calculation proof." in found["body"].assumptions


def test_only_the_item_that_is_referred_to_takes_the_stresses(project):
    found = project(proof("=B.ps", part="q"))
    assert pressures(found) == approx([COLD, HOT, COLD / 2])
    assert [item.facts["ped.hot_test_pressure"] for item in found.items] == [None, approx(HOT), None]
    assert [any(f.rule == "ped.test-temperature" for f in item.findings) for item in found.items] == [True, False, True]


def test_without_a_reference_it_is_about_the_items_of_its_part_that_it_fits(project):
    found = project(proof(20, part="q"))
    assert (pressures(found), found.calcs[0].status) == (approx([COLD, COLD, HOT / 2]), "pass")


def test_without_a_part_it_is_about_an_only_item(project):
    assert pressures(project(proof(40), items=["id: A"])) == approx([HOT])
    assert pressures(project(proof(40))) == approx([COLD, COLD, COLD / 2])


def test_the_highest_of_two_calculations_governs(project):
    found = project(proof("=A.ps"), proof("=A.ps", "stress_20: 200, stress_ts: 100, test_pressure: 120"))
    assert pressures(found)[0] == approx(100)
    assert [[f.verdict for f in calc.findings if f.rule == "same-as-item"] for calc in found.calcs] == [["note"], []]


@pytest.mark.parametrize(
    ("calc", "own"), [(proof("=A.ps"), ", stress_20: 200, stress_ts: 100"), (proof(30, part="p"), "")]
)
def test_a_calculation_that_contradicts_its_item_does_not_pass(project, calc, own):
    found = project(calc, items=[f"id: A, part: p{own}"])
    assert found.calcs[0].status == "incomplete"
    assert "for the item A" in found.calcs[0].findings[-1].text
    assert pressures(found) == approx([100 if own else COLD])


def test_a_refused_calculation_gives_nothing(project):
    found = project(proof("=A.ps", "stress_20: 100, stress_ts: 200"))
    assert (found.calcs[0].status, found.items[0].facts.get("stress_20")) == ("invalid", None)


def test_another_calculation_reads_the_one_value(project):
    found = project("method: pressure-force, inputs: {pressure: =A.ped.test_pressure, diameter: 100}", proof("=A.ps"))
    assert found.calcs[0].inputs["pressure"] == approx(HOT)


def test_a_stress_that_rests_on_the_test_pressure_is_a_cycle(project):
    with pytest.raises(TechfileError, match="c0 and the item A wait for each other"):
        project(proof("=A.ps", "stress_20: =30 * A.ped.test_pressure, stress_ts: 125"))


def test_an_item_and_its_calculation_print_the_same_digits(run, drill):
    # 1.25 × 40 × 204.17 / 135.33 is 75.4310…, and a least pressure is never rounded down.
    shown = run("assess", drill(), "--explain").out
    assert "Least test pressure: 75.432 bar, because" in shown  # the item
    assert "least test pressure 75.432 bar" in shown  # the calculation
