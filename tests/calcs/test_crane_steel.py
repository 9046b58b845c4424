"""The crane's example with both tensile strengths, and each method on other numbers."""

import math
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

import techfile

EXAMPLE = Path(__file__).parents[2] / "examples" / "crane-ballast-boom.yaml"

# With 880 MPa, with 700 MPa
BY_STRENGTH = {
    "steel.allowable_stress": (470.6, 415.2),
    "steel.allowable_shear": (271.7, 239.7),
    "pendant_pin.min_diameter": (54.67, 58.20),
    "arm.min_section_modulus": (870446, 986505),
    "side_arm.min_section_modulus": (213747, 242246),
    "pin_a.min_diameter": (57.41, 61.11),
    "adapter_pin.min_diameter": (88.71, 94.44),
    "adapter_bolts.min_diameter": (62.73, 66.78),
    "cylinder_lug.min_width": (115.2, 123.3),
    "cylinder_lug.min_end_distance": (52.2, 59.1),
    "fork_lugs.min_end_distance": (65.2, 73.9),
    "lug_weld.allowable_weld_stress": (271.7, 239.7),
    "arm_weld.allowable_weld_stress": (271.7, 239.7),
}
ALWAYS = {
    "pendant.force": 1275667,
    "pendant.horizontal_force": 351622,
    "pin_a.shear_force": 703243,
    "stop.torque": 826958,
    "stop.force": 3358744,
    "side_arm.moment": 100600,
    "lug_weld.weld_stress": 123.4,
    "arm_weld.weld_stress": 62.2,
    "arm_weld_bent.weld_stress": 619.7,
    "lug_weld_bent.weld_stress": (637833 / 406 + 175811 * 92.5 / (18 * 185 + 185**2 / 3)) / 13,
    "side_arm_sheared.equivalent_stress": math.hypot(100.6e6 / 578336, 3**0.5 * 1.125 * 574805 / (16 * 242)),
    "pendant_joint.bearing_stress": 644,
    "counterweight.mass": 171100,
    "arm_section.section_modulus": 578336,
    "arm_section.torsion_modulus": 878200,
}
FAIL_WITH_880 = {"pin_a", "adapter_bolts", "cylinder_lug", "fork_lugs", "pendant_joint", "arm_section", "arm_weld_bent"}
SLIPS = [
    "arm_section.section_modulus",
    "thick_steel.yield_strength",
    "lug_weld_bent.weld_stress",
    "arm_weld_bent.weld_stress",
]


@pytest.fixture(scope="module")
def crane(tmp_path_factory):
    strong = tmp_path_factory.mktemp("crane") / EXAMPLE.name
    text = EXAMPLE.read_text(encoding="utf-8").replace(
        "values_only: yes", "values_only: yes\n      tensile_strength: 880"
    )
    strong.write_text(text, encoding="utf-8")
    return {
        strength: {calc.id: calc for calc in techfile.assess(path).calcs}
        for strength, path in ((880, strong), (700, EXAMPLE))
    }


@pytest.mark.parametrize(("column", "strength"), [(0, 880), (1, 700)])
def test_the_example_gives_the_right_values(crane, column, strength):
    right = ALWAYS | {name: values[column] for name, values in BY_STRENGTH.items()}
    found = {f"{calc.id}.{name}": value for calc in crane[strength].values() for name, value in calc.facts.items()}
    assert {name: found[name] for name in right} == approx(right, rel=0.005)


@pytest.mark.parametrize(
    ("strength", "failing"),
    [(880, FAIL_WITH_880), (700, FAIL_WITH_880 | {"pendant_pin", "arm", "adapter_pin"})],
)
def test_the_undersized_parts_fail(crane, strength, failing):
    unmet = {name: calc.status for name, calc in crane[strength].items() if calc.status != "pass"}
    assert unmet == dict.fromkeys(failing, "fail") | dict.fromkeys(["pendant", "lug_weld_bent"], "incomplete")


@pytest.mark.parametrize(("strength", "wrong"), [(880, []), (700, list(BY_STRENGTH))])
def test_the_wrong_claims_are_flagged_as_unsafe(crane, strength, wrong):
    flagged = {
        f"{calc.id}.{c.name}": c.unsafe for calc in crane[strength].values() for c in calc.claims if not c.agrees
    }
    assert flagged == dict.fromkeys([*wrong, *SLIPS], True)


def test_the_top_of_the_tensile_range_is_noted(crane):
    notes = {key: [f.rule for f in calcs["steel"].findings if "-above-" in f.rule] for key, calcs in crane.items()}
    assert notes == {880: ["crane-allowable-stress.material-above-tensile"], 700: []}


def test_the_ballast_table(crane):
    results = crane[700]["counterweight"].sweep.results
    points = [(tonnes, radius) for tonnes in (*range(20, 241, 20), 250) for radius in range(13, 20)]
    assert list(results["mass"]) == approx([13_000 * tonnes / radius for tonnes, radius in points])
    assert list(results["blocks"]) == [-(-13 * tonnes // (10 * radius)) for tonnes, radius in points]


JOINT = {
    "force": 200e3,
    "load_factor": 1.5,
    "yield_strength": 355,
    "tensile_strength": 490,
    "plate_yield_strength": 275,
    "middle_thickness": 30,
    "cheek_thickness": 20,
    "gap": 2,
    "replaceable": False,
    "diameter": 50,
}
PASSING = {
    "crane-allowable-stress": {
        "yield_strength": 690,
        "tensile_strength": 770,
        "load_case": "III",
        "normal_stress": 300,
        "shear_stress": 0,
    },
    "pendant-force": {"mass": 3000, "angle": 30, "allowable_force": 60e3},
    "pin-shear": {"force": 703243, "shear_planes": 2, "allowable_shear": 271.7, "diameter": 45},
    "pin-joint": JOINT,
    "lug": {
        "force": 90e3,
        "thickness": 12,
        "hole_diameter": 32,
        "allowable_stress": 150,
        "allowable_shear": 75,
        "width": 104,
        "end_distance": 60,
    },
    "beam": {
        "support": "simply_supported",
        "force": 8e3,
        "length": 3e3,
        "allowable_stress": 160,
        "section_modulus": 5e4,
    },
    "hollow-section": {"moment": 5000, "allowable_stress": 100, "yield_strength": 355, "width": 100, "thickness": 5},
    "fillet-weld": {"force": 50e3, "moment": 2000, "width": 50, "depth": 150, "allowable_stress": 240, "throat": 4},
    "slewing-stop": {"mass": 500, "radius": "4 m", "speed": 3, "stop_time": 2},
    "ballast": {"charted_mass": 900, "charted_radius": 2000, "radius": 1500},
}
EXPECTED = {
    "crane-allowable-stress": {"allowable_stress": 1460 / 870 * 360 / 1.1},
    "pendant-force": {"force": 6000 * 9.81, "horizontal_force": 3000 * 9.81 * math.sqrt(3)},
    "pin-shear": {"min_diameter": 40.593, "shear_stress": 221.09},
    "pin-joint": {"shear_resistance": 461814, "bearing_resistance": 618750, "bending_resistance": 6534.8},
    "lug": {"min_width": 82, "min_end_distance": 50, "net_stress": 7500 / 72, "tear_out_stress": 62.5},
    "beam": {"moment": 6000, "min_section_modulus": 37500, "bending_stress": 120},
    "hollow-section": {"section_modulus": 54220, "lightest_width": 120, "lightest_thickness": 4},
    "fillet-weld": {"weld_stress": (125 + 2e6 / 15000) / 4},
    "slewing-stop": {"torque": 400 * math.pi},
    "ballast": {"mass": 1200},
}


@pytest.mark.parametrize("method", PASSING)
def test_other_numbers(method):
    result = techfile.calculate(method, PASSING[method])
    assert result.status == "pass"
    assert {name: result.facts[name] for name in EXPECTED[method]} == approx(EXPECTED[method], rel=1e-4)


@pytest.mark.parametrize("method", PASSING)
def test_no_input_may_be_left_out(method):
    for left_out in PASSING[method]:
        inputs = {name: value for name, value in PASSING[method].items() if name != left_out}
        assert techfile.calculate(method, inputs).status == "incomplete", left_out


@pytest.mark.parametrize(
    "change",
    [
        {},
        {"middle_thickness": 16, "cheek_thickness": 8, "gap": 0, "plate_yield_strength": 355, "tensile_strength": 360},
        {"middle_thickness": 8},
        {"replaceable": True, "clearance": 0.2},
        {"replaceable": True, "clearance": 0.2, "middle_thickness": 10},
        {"replaceable": True, "clearance": 3},
    ],
)
def test_the_smallest_pin_is_the_one_that_just_passes(change):
    smallest = techfile.calculate("pin-joint", JOINT | change).facts["min_diameter"]
    around = [techfile.calculate("pin-joint", JOINT | change | {"diameter": smallest * k}) for k in (0.9999, 1.0001)]
    assert [result.status for result in around] == ["fail", "pass"]


def test_no_lighter_section_passes():
    load = {"moment": 40e3, "allowable_stress": 230, "yield_strength": 355}
    widths, walls = [120, 140, 160, 180, 200], [4, 5, 6, 8, 10]
    best = techfile.calculate("hollow-section", load | {"sizes": [[b, t] for b in widths for t in walls]}).facts
    sweep = techfile.calculate(
        "hollow-section", load, sweep={"width": widths, "thickness": walls}, tabulate=["mass_per_metre"]
    ).sweep
    masses = np.where(np.array(sweep.statuses) == "pass", sweep.results["mass_per_metre"], np.inf)
    row, column = divmod(int(masses.argmin()), len(walls))
    assert (best["lightest_width"], best["lightest_thickness"]) == (widths[row], walls[column])


@pytest.mark.parametrize(
    ("method", "change"),
    [
        ("crane-allowable-stress", {"yield_strength": 800}),
        ("crane-allowable-stress", {"reference_strength": 400}),
        ("crane-allowable-stress", {"material": "AlSi10Mg"}),
        ("pin-joint", {"material": "P265GH", "temperature": 300}),
        ("pin-joint", {"tensile_strength": 300}),
        ("lug", {"width": 32}),
        ("beam", {"position": 3500}),
        ("hollow-section", {"thickness": 40}),
        ("hollow-section", {"allowable_stress": 400}),
        ("fillet-weld", {"length": 150}),
    ],
)
def test_refusals(method, change):
    assert techfile.calculate(method, PASSING[method] | change).status == "invalid"
