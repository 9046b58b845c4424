"""Designs that a lenient reading would pass, in the methods for crane steel, fatigue and rotating supports."""

from math import sqrt

import pytest

import techfile

LUG = {"force": "100 kN", "thickness": 20, "hole_diameter": 40, "allowable_stress": 235 / 1.5, "allowable_shear": 90.5}
SLING = {"angle": 45, "allowable_force": "14.715 kN"}  # a leg of 1.5 t
STEEL = {"yield_strength": 240, "tensile_strength": 360, "load_case": "I"}
ROLLER = {"force": 5000, "length": 20, "diameter": 30, "against": "flat", "allowable_pressure": 2000}
ROLLER |= {"elastic_modulus": "210 GPa", "other_modulus": "210 GPa"}  # a peak of 782 MPa
HEATED = {"length": 1000, "start_temperature": 20, "temperature": 120, "coefficients": "means"}
HEATED |= {"coefficient_1": 12e-6, "coefficient_2": 18e-6}
HOT = {"elastic_modulus": "180 GPa", "reference_modulus": "210 GPa"}
FEW = {"fat": 160, "required_repeats": 1}
TRIP = {"sill_stress": 0, "empty_stress": 0, "full_stress": 100, "load_share": 1, "axle_share": 0, "acceleration": 0.1}
TUBE = {"moment": 5000, "allowable_stress": 400, "material": "S650MC", "material_thickness": 8, "width": 200}


def test_a_lug_needs_the_proportions_of_en_1993():
    found = techfile.calculate("lug", LUG | {"width": 72, "end_distance": 28})
    side = 150e3 / (2 * 20 * 235)
    assert found.status == "fail"
    sizes = found.facts["required_width"], found.facts["required_end_distance"]
    assert sizes == pytest.approx((2 * (side + 40 / 3) + 40, side + 80 / 3))


@pytest.mark.parametrize(
    ("count", "sharing", "carrying"),
    [(2, None, 2), (3, None, 3), (4, None, 2), (8, None, 2), (4, "rated_sling", 3), (4, "equalised", 4)],
)
def test_only_the_legs_that_surely_carry_are_counted(count, sharing, carrying):
    found = techfile.calculate("pendant-force", SLING | {"mass": "4 t", "count": count, "sharing": sharing})
    assert found.facts["force"] == pytest.approx(4000 * 9.81 * sqrt(2) / carrying)
    assert found.status == ("pass" if carrying == 4 else "fail")
    assert any("rigid load" in text for text in found.assumptions) == (count > 3 and not sharing)


@pytest.mark.parametrize(
    ("method", "inputs", "status"),
    [
        ("lug", LUG | {"width": 98.5, "end_distance": 42.7}, "fail"),
        ("lug", LUG | {"width": 98.6, "end_distance": 42.6}, "fail"),
        ("lug", LUG | {"width": 98.6, "end_distance": 42.7}, "pass"),
        ("lug", LUG | {"width": 90}, "fail"),
        ("pendant-force", SLING | {"mass": "3.15 t", "count": 4, "sharing": "rated_sling"}, "pass"),
        ("pendant-force", SLING | {"mass": 100, "count": 4, "sharing": "rated_sling", "angle": 20}, "invalid"),
        ("pendant-force", {"mass": 100, "angle": 45}, "incomplete"),
        ("crane-allowable-stress", STEEL, "incomplete"),
        ("crane-allowable-stress", STEEL | {"normal_stress": 150}, "incomplete"),
        ("crane-allowable-stress", STEEL | {"values_only": True}, "pass"),
        ("crane-allowable-stress", STEEL | {"values_only": True, "normal_stress": 170}, "fail"),
        ("hollow-section", TUBE | {"thickness": 8}, "pass"),
        ("hollow-section", TUBE | {"thickness": 12}, "invalid"),
        ("hertz-line-contact", ROLLER, "incomplete"),
        ("hertz-line-contact", ROLLER | {"yield_strength": 460}, "fail"),
        ("hertz-line-contact", ROLLER | {"yield_strength": 480}, "pass"),
        ("pin-ring", {"load": 1000, "pins": 12, "sharing_factor": 2}, "incomplete"),
        ("thermal-expansion", HEATED, "incomplete"),
        ("fatigue-life", {"stress_range": 900, "fat": 160, "required_cycles": 1e4}, "incomplete"),
        ("fatigue-life", {"stress_range": 533, "fat": 160, "required_cycles": 1e4, "yield_strength": 355}, "invalid"),
        ("fatigue-life", {"stress_range": 532, "fat": 160, "required_cycles": 1e4, "yield_strength": 355}, "pass"),
        ("fatigue-life", {"stress_range": 900, "fat": 225, "required_cycles": 1e4, "notch_factor": 3}, "pass"),
        ("fatigue-life", HOT | {"stress_range": 200, "fat": 160, "required_cycles": 1e4}, "incomplete"),
        ("fatigue-spectrum", FEW | {"spectrum": [[50, 1000], [400, 1]]}, "incomplete"),
        ("fatigue-spectrum", FEW | {"spectrum": [[50, 1000], [300, 1]], "slope_after_knee": 22}, "incomplete"),
        ("fatigue-history", FEW | {"history": [-400, -380], "yield_strength": 355}, "invalid"),
        ("lift-duty-cycle", FEW | TRIP | {"full_stress": 300}, "incomplete"),
        # Simplified counting leaves out the loading, whose one range of 101 MPa FAT 100 bears 1.94 million times.
        ("lift-duty-cycle", TRIP | {"fat": 100, "required_repeats": 1e6, "counting": "simplified"}, "fail"),
    ],
)
def test_the_verdict(method, inputs, status):
    assert techfile.calculate(method, inputs).status == status


def test_a_range_above_yield_asks_for_the_yield_strength():
    found = techfile.calculate("fatigue-life", {"stress_range": 900, "fat": 160, "required_cycles": 1e4})
    (asked,) = (finding.text for finding in found.findings if finding.verdict == "unknown")
    assert "600 MPa" in asked
    assert "yield_strength" in asked
