"""Machine elements: the drill and the roll former, other numbers, and bad input."""

from functools import cache
from math import cos, pi, radians
from pathlib import Path

import pytest

import techfile

EXAMPLES = Path(__file__).parents[2] / "examples"
DRILL, FORMER = "hot-tapping-drill", "roll-former"

# For each method, inputs that pass and of which none may be left out.
SOUND = {
    "screw-thrust": {"torque": 100, "pitch": 6, "pitch_diameter": 27, "flank_angle": 30, "friction": 0.1},
    "pressure-force": {"pressure": "2 MPa", "diameter": 100},
    "thread-stripping": {
        "thread": "M10",
        "force": 20000,
        "engaged_length": 8,
        "nut_shear_strength": 480,
        "screw_shear_strength": 480,
        "nut_width": 16,
        "safety_factor": 2,
    },
    "screw-group": {
        "thread": "M20",
        "screw_class": 8.8,
        "friction": 0.12,
        "force": "400 kN",
        "count": 8,
        "tightening_factor": 1.8,
        "safety_factor": 2,
    },
    "shaft-soderberg": {
        "torque_mean": 200,
        "torque_amplitude": 50,
        "bending_amplitude": 100,
        "notch_factor": 2,
        "bending_notch_factor": 1.5,
        "yield_strength": 600,
        "fatigue_strength": 300,
        "safety_factor": 2,
        "diameter": 30,
    },
    "bush": {
        "axial_force": 9000,
        "radial_force": 0,
        "outer_diameter": 50,
        "inner_diameter": 40,
        "allowable_pressure": 20,
    },
    "retaining-ring": {"force": 5000, "ring_capacity": 12000, "groove_capacity": 15000, "safety_factor": 2},
    "bearing-life": {
        "type": "roller",
        "radial_force": 5000,
        "axial_force": 4000,
        "radial_factor": 0.4,
        "axial_factor": 1.5,
        "static_radial_factor": 0.5,
        "static_axial_factor": 0.9,
        "speed": 1000,
        "required_life": 10000,
        "dynamic_rating": 64000,
        "static_rating": 61000,
        "static_safety_factor": 2,
    },
    "parallel-key": {"torque": 500, "diameter": 50, "allowable_pressure": 100, "allowable_shear": 60, "length": 80},
}


def run(method, **changes):
    inputs = SOUND[method] | changes
    return techfile.calculate(method, {name: value for name, value in inputs.items() if value is not None})


@cache
def calcs(example):
    return {calc.id: calc for calc in techfile.assess(EXAMPLES / f"{example}.yaml").calcs}


@pytest.mark.parametrize(
    ("example", "calc", "right"),
    [
        (DRILL, "feed", {"thrust": 17463}),
        (DRILL, "quill", {"force": 13273}),
        (DRILL, "nut", {"simplified_ratio": 0.356, "shear_area": 1903, "stripping_force": 152247, "safety": 8.72}),
        (DRILL, "nut", {"strength_ratio": 0.617}),
        (DRILL, "nut_6h", {"shear_area": 1760}),  # with the tabulated D2 max of 22.316 mm
        (DRILL, "screws", {"assembly_stress": 524.4, "stress_area": 84.26, "preload": 44187, "safety": 15.18}),
        (DRILL, "shaft", {"torque_mean": 632.5, "min_diameter": 34.29}),
        (DRILL, "bush", {"face_pressure": 10.22, "allowable_pressure": 53.3}),
        (DRILL, "ring", {"allowable_force": 54730}),
        (FORMER, "shaft_hub", {"min_diameter": 17.02}),
        (FORMER, "shaft_keyway", {"min_diameter": 18.71}),
        (FORMER, "shaft_bent", {"min_diameter": 37.16}),  # 300 N.m, at 335 and 208 MPa
        (FORMER, "bearing", {"equivalent_load": 1500, "min_dynamic_rating": 6722, "life": 730020}),
        (FORMER, "key", {"hub_length": 9.555, "shaft_length": 8.40, "shear_length": 2.45, "min_length": 11.67}),
    ],
)
def test_the_examples_give_the_right_values(example, calc, right):
    result = calcs(example)[calc]
    assert {name: result.facts[name] for name in right} == pytest.approx(right, rel=0.005)
    assert result.status == "pass"


def test_the_drills_printed_values_are_flagged():
    claims = {c.name: (c.agrees, c.unsafe) for calc in ("nut", "screws", "shaft") for c in calcs(DRILL)[calc].claims}
    assert claims == {
        "simplified_ratio": (False, None),
        "stress_area": (False, True),
        "safety": (False, True),
        "min_diameter": (False, False),
    }


def test_the_drills_nut_is_the_weaker_and_noted_as_undersize():
    assert calcs(DRILL)["nut"].facts["weaker"] == "nut"
    assert [f.verdict for f in calcs(DRILL)["nut"].findings if f.rule.endswith("not-undersize")] == ["note"]


def power_screw(lead):
    """The thrust of SOUND's screw, by the form without angles."""
    friction = 0.1 / cos(radians(15))
    return 2 * 100e3 / 27 * (pi * 27 - friction * lead) / (lead + pi * friction * 27)


@pytest.mark.parametrize(
    ("method", "changes", "expected"),
    [
        ("screw-thrust", {}, {"thrust": power_screw(6)}),
        ("screw-thrust", {"starts": 3}, {"thrust": power_screw(18)}),
        ("pressure-force", {"inner_diameter": 60}, {"force": 3200 * pi}),
        ("screw-group", {}, {"stress_area": 244.79, "preload": 130400, "min_count": 7}),
        ("shaft-soderberg", {}, {"combined_moment": 500, "min_diameter": (32e6 / 600 / pi) ** (1 / 3)}),
        ("bush", {"radial_force": 8000, "length": 25}, {"face_pressure": 40 / pi, "bore_pressure": 8}),
        ("bush", {"axial_force": 0, "outer_diameter": None, "radial_force": 8000, "length": 25}, {"min_length": 10}),
        ("retaining-ring", {"groove_capacity": 11000}, {"allowable_force": 5500}),
        ("bearing-life", {}, {"equivalent_load": 8000, "life": 1024e6 / 60000, "static_safety": 10}),
        ("bearing-life", {"type": "ball", "required_life": 8000}, {"life": 512e6 / 60000}),
        ("parallel-key", {}, {"key_width": 14, "min_length": 1e6 / (100 * 3.5 * 50) + 14}),
    ],
)
def test_other_numbers(method, changes, expected):
    result = run(method, **changes)
    assert {name: result.facts[name] for name in expected} == pytest.approx(expected, rel=0.001)
    assert result.status == "pass"


def test_with_equal_materials_the_screw_strips_first():
    """By hand, with the tabulated limits of M10 6H/6g: D1 max 8.676 and d2 min 8.862 mm."""
    area = pi * 8.676 * 8 / 1.5 * (0.75 + (8.862 - 8.676) / 3**0.5)
    facts = run("thread-stripping").facts
    assert facts["weaker"] == "screw"
    assert facts["stripping_force"] == pytest.approx(0.91 * 480 * area, rel=0.005)


@pytest.mark.parametrize(
    ("method", "size", "smallest", "step"),
    [
        ("thread-stripping", "engaged_length", "min_length", 0.01),
        ("screw-group", "count", "min_count", 1),
        ("shaft-soderberg", "diameter", "min_diameter", 0.01),
        ("bush", "outer_diameter", "min_outer_diameter", 0.01),
        ("retaining-ring", "ring_capacity", "min_capacity", 1),
        ("bearing-life", "dynamic_rating", "min_dynamic_rating", 1),
        ("parallel-key", "length", "min_length", 0.01),
    ],
)
def test_the_smallest_size_is_where_the_verdict_turns(method, size, smallest, step):
    least = run(method, **{size: None}).facts[smallest]
    assert [run(method, **{size: least + change}).status for change in (-step, step)] == ["fail", "pass"]


@pytest.mark.parametrize("method", SOUND)
def test_an_absent_input_leaves_it_incomplete(method):
    statuses = {name: run(method, **{name: None}).status for name in SOUND[method]}
    assert statuses == dict.fromkeys(SOUND[method], "incomplete")


@pytest.mark.parametrize(
    ("method", "changes", "status"),
    [
        ("screw-thrust", {"pitch": 5000}, "invalid"),
        ("pressure-force", {"inner_diameter": 120}, "invalid"),
        ("thread-stripping", {"thread": "M11"}, "invalid"),
        ("thread-stripping", {"nut_width": 13}, "invalid"),
        ("thread-stripping", {"nut_pitch_max": 5}, "invalid"),
        ("thread-stripping", {"engaged_length": 30}, "invalid"),
        ("screw-group", {"screw_class": "9.8"}, "invalid"),
        ("screw-group", {"thread": "M42"}, "invalid"),
        ("screw-group", {"pitch": 30}, "invalid"),
        ("screw-group", {"tightening_factor": 4}, "fail"),
        ("shaft-soderberg", {"fatigue_strength": 700}, "invalid"),
        ("shaft-soderberg", {"material": "42CrMo4", "material_thickness": 16, "yield_strength": None}, "invalid"),
        ("bush", {"outer_diameter": 30}, "invalid"),
        ("bush", {"axial_force": 0}, "invalid"),
        ("bush", {"radial_force": 8000}, "incomplete"),
        ("retaining-ring", {"groove_capacity": 9000}, "fail"),
        ("bearing-life", {"radial_force": 0, "axial_force": 0}, "invalid"),
        ("bearing-life", {"dynamic_rating": 15000, "required_life": 1}, "invalid"),
        ("bearing-life", {"static_rating": 12000}, "fail"),
        ("parallel-key", {"diameter": 250}, "invalid"),
        ("parallel-key", {"diameter": 10, "key": "14x9"}, "invalid"),
        ("parallel-key", {"torque": 1000, "length": 200}, "incomplete"),
    ],
)
def test_what_must_not_pass(method, changes, status):
    assert run(method, **changes).status == status
