"""The methods for rotating supports, and the cooler that they were proved on."""

from math import cos, pi, radians, sin, sqrt
from pathlib import Path

import numpy as np
import pytest

import techfile
from techfile.domain.errors import TechfileError

EXAMPLE = Path(__file__).parents[2] / "examples" / "kiln-cooler-support.yaml"
RIGHT = {
    "expansion-averaged": {"expansion_1": 14.66, "expansion_2": 19.39, "difference": 4.73},
    "expansion": {"expansion_1": 16.16, "expansion_2": 20.98, "difference": 4.82},
    "cooler": {"axial_load": 18869, "normal_load": 264167, "friction_force": 30379},
    "bed": {"torque": 58080},
    "ring": {"sine_share_load": 19311, "sine_share_increase": 8.54, "equilibrium_load": 24538},
    "principal-cold": {"life_cycles": 878420, "life_years": 1.11},
    "mises-cold": {"life_cycles": 879534, "life_years": 1.115},
    "principal-hot": {"fat_at_temperature": 183.9, "life_cycles": 4.80e5, "life_years": 0.61},
    "mises-hot": {"fat_at_temperature": 163.5, "life_cycles": 4.80e5, "life_years": 0.61},
    "in-hole": {"pressure": 201.6, "area": 423.2},
    "in-slot": {"pressure": 1264, "area": 67.5},
    "flat-30": {"pressure": 37.2},
    "flat-20": {"pressure": 55.8},
}
HEATED = {"length": "2 m", "start_temperature": 20, "coefficient_1": 23e-6, "coefficient_2": 12e-6}
RING = {"load": 1000, "pins": 12}
ROLLER = {"force": 5000, "length": 20, "diameter": 30, "elastic_modulus": "210 GPa", "other_modulus": "110 GPa"}


@pytest.fixture(scope="module")
def cooler():
    return {calc.id: calc for calc in techfile.assess(EXAMPLE).calcs}


@pytest.mark.parametrize("name", RIGHT)
def test_the_cooler_gives_the_recomputed_values(cooler, name):
    assert {key: cooler[name].facts[key] for key in RIGHT[name]} == pytest.approx(RIGHT[name], rel=0.005)


def test_the_coolers_printed_slips_are_flagged_as_unsafe(cooler):
    claims = {claim.name: (claim.agrees, claim.unsafe) for calc in cooler.values() for claim in calc.claims}
    assert claims == dict.fromkeys(
        ["difference", "normal_load", "friction_force", "equilibrium_load", "damaged_pin_load"], (False, True)
    )


def test_the_coolers_pins_fail(cooler):
    welds = ["principal-cold", "mises-cold", "principal-hot", "mises-hot"]
    others = {name: calc.status for name, calc in cooler.items() if calc.status != "pass"}
    assert others == dict.fromkeys([*welds, "ring", "in-hole", "in-slot", "requirements"], "fail")


def test_the_coolers_best_concept_wins_by_one_point_and_does_not_hold(cooler):
    facts = cooler["concepts"].facts
    ranking = facts["ranking"]
    assert ranking.values("concept") == [f"Concept {number}" for number in (5, 3, 1, 2, 4)]
    assert ranking.values("total") == [407, 406, 402, 391, 363]
    assert (facts["lead"], facts["one_at_a_time"], facts["factorial"]) == (1, "overturned", "overturned")


@pytest.mark.parametrize(("clearance", "status"), [(3.6, "pass"), (3.59, "fail")])
def test_parts_at_different_temperatures(clearance, status):
    given = {"coefficients": "means", "temperature_1": "-40 C", "temperature_2": "55 C", "clearance": clearance}
    found = techfile.calculate("thermal-expansion", HEATED | given)
    assert (found.facts["expansion_1"], found.facts["difference"]) == pytest.approx((-2.76, 3.6))
    assert found.status == status


def test_a_mass_on_a_ramp():
    facts = techfile.calculate("inclined-load", {"mass": "2 t", "angle": 20, "friction": 0.3}).facts
    assert facts["total_axial_load"] == pytest.approx(19620 * (sin(radians(20)) + 0.3 * cos(radians(20))))


def test_masses_on_both_sides_of_a_drum():
    facts = techfile.calculate("bed-torque", {"masses": [["1 t", "0.5 m"], [200, -250]], "speed": 12}).facts
    assert (facts["torque"], facts["power"]) == pytest.approx((450 * 9.81, 450 * 9.81 * 12 * pi / 30))


@pytest.mark.parametrize(
    ("pins", "lost", "sides"),
    [(3, 0, 1), (7, 0, 1), (7, 2, 1), (9, 6, 1), (12, 3, 1), (6, 1, 2), (12, 4, 2), (40, 1, 2)],
)
def test_pin_forces_agree_with_a_spring_model_turned_through_a_circle(pins, lost, sides):
    gone = {index + side * pins // 2 for index in range(lost) for side in range(sides)}
    places = np.array([2 * pi * index / pins for index in range(pins) if index not in gone])
    turn = np.linspace(0, 2 * pi, 3600)
    loads = [1000 * np.cos(turn), 1000 * np.sin(turn), np.full_like(turn, 50 / 0.2)]
    # Equal springs take the forces of least energy that are in equilibrium.
    forces = np.linalg.pinv([-np.sin(places), np.cos(places), np.ones_like(places)]) @ loads
    given = {"load": 1000, "pins": pins, "torque": 50, "radius": 200, "sharing_factor": 1.5, "lost_pins": lost}
    found = techfile.calculate(
        "pin-ring", given | {"lost_on": ["one_side", "both_sides"][sides - 1], "allowable_load": 1e6}
    )
    assert found.status == "pass"
    assert found.facts["design_pin_load"] == pytest.approx(1.5 * np.abs(forces).max(), rel=1e-5)


def test_the_sine_share_of_six_pins():
    facts = techfile.calculate("pin-ring", {"load": 1000, "pins": 6, "lost_pins": 1, "lost_on": "one side"}).facts
    assert (facts["sine_share_load"], facts["sine_share_increase"]) == pytest.approx((1000 / 4, 100 / 3))


@pytest.mark.parametrize(("against", "curvature"), [("hole", -1 / 25), ("flat", 0), ("cylinder", 1 / 25)])
def test_line_contact_agrees_with_the_form_in_radii(against, curvature):
    modulus, radius = 1 / (0.91 / 210e3 + (1 - 0.34**2) / 110e3), 1 / (1 / 15 + curvature)
    pressure = sqrt(250 * modulus / (pi * radius))
    given = {
        "against": against,
        "other_diameter": 50,
        "other_poisson": 0.34,
        "allowable_pressure": 600,
        "yield_strength": 400,
    }
    found = techfile.calculate("hertz-line-contact", ROLLER | given)
    assert found.facts["pressure"] == pytest.approx(pressure)
    assert found.facts["half_width"] == pytest.approx(2 * radius * pressure / modulus)
    assert found.facts["min_length"] == pytest.approx(20 * (pressure / 600) ** 2)
    assert found.status == ("pass" if pressure < 600 else "fail")


def test_a_flat_without_a_width_gets_the_smallest():
    found = techfile.calculate("flat-contact", {"force": "9 kN", "length": 30, "allowable_pressure": 40})
    assert (found.status, found.facts["min_width"]) == ("incomplete", 7.5)


@pytest.mark.parametrize(
    ("method", "given", "missing"),
    [
        ("thermal-expansion", HEATED | {"temperature": 90}, "coefficients"),
        ("thermal-expansion", HEATED | {"temperature": 90, "coefficients": "averaged"}, "start_coefficient_1"),
        ("inclined-load", {"weight": 100}, "slope"),
        ("pin-ring", RING | {"torque": 5}, "radius"),
        ("pin-ring", RING | {"lost_pins": 1}, "lost_on"),
        ("pin-ring", RING | {"allowable_load": 1e6}, "sharing_factor"),
        ("hertz-line-contact", ROLLER | {"against": "flat"}, "allowable_pressure"),
        ("hertz-line-contact", ROLLER | {"against": "hole", "allowable_pressure": 1e4}, "other_diameter"),
    ],
)
def test_a_missing_input_is_asked_for(method, given, missing):
    found = techfile.calculate(method, given)
    assert found.status == "incomplete"
    assert missing in found.missing


@pytest.mark.parametrize(
    ("method", "given", "words"),
    [
        ("bed-torque", {"masses": [[10, -5]]}, "heavier side"),
        ("pin-ring", RING | {"lost_pins": 10, "lost_on": "one_side"}, "free to move"),
        ("pin-ring", RING | {"lost_pins": 50, "lost_on": "both_sides"}, "free to move"),
        ("pin-ring", RING | {"pins": 9, "lost_pins": 1, "lost_on": "both_sides"}, "opposite"),
        ("hertz-line-contact", ROLLER | {"against": "hole", "other_diameter": 30}, "not larger"),
        ("hertz-line-contact", ROLLER | {"against": "hole", "other_diameter": 30.02}, "conforming"),
        ("hertz-line-contact", ROLLER | {"against": "flat", "length": 1}, "no line contact"),
    ],
)
def test_what_is_out_of_range_is_refused(method, given, words):
    found = techfile.calculate(method, given)
    assert found.status == "invalid"
    assert any(words in finding.text for finding in found.findings)


def test_a_coefficient_without_its_power_of_ten_is_refused():
    with pytest.raises(TechfileError, match="impossible"):
        techfile.calculate("thermal-expansion", HEATED | {"coefficient_1": 11.3})
