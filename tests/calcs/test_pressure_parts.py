"""The drill's pressure parts, and each method on other numbers."""

import math
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

import techfile

EXAMPLE = Path(__file__).parents[2] / "examples" / "hot-tapping-drill.yaml"

RIGHT = {
    "steel.allowable_stress": 135.3,
    "steel.allowable_stress_20": 204.2,
    "cover.force_ratio": 2.0,
    "cover.plate_factor": 0.66,  # as the thesis reads it from the chart
    "cover.min_thickness": 29.89,
    "wall.calculated_thickness": 4.425,
    "wall.min_thickness": 5.768,
    "plate.force": 26966,
    "plate.rim_moment_pressure": 4985,
    "plate.hole_moment_pressure": 3793,
    "plate.rim_moment_force": 2423,
    "plate.hole_moment_force": 4232,
    "plate.min_thickness": 27.9,
    "plate_thesis.calculated_thickness": 15.40,
    "proof.ped.test_by_ps": 57.2,
    "proof.min_test_pressure": 75.4,
}
WALL = {"pressure": 16, "allowable_stress": 120, "corrosion_allowance": 0.5, "tolerance_allowance": 0.2}
COMPLETE = {
    "allowable-stress": {
        "material_family": "ferritic_steel",
        "temperature": 100,
        "yield_strength": 210,
        "tensile_strength": 400,
    },
    "ductility": {"material": "P265GH", "impact_temperature": -20, "ts_min": -10, "impact_energy": 27},
    "test-pressure": {"ps": 16, "stress_20": 150, "stress_ts": 100, "test_pressure": 30},
    "cylindrical-shell": WALL | {"bore": 500, "joint_coefficient": 0.85, "thickness": 5},
    "flat-cover": WALL
    | {"gasket_diameter": 300, "gasket_width": 10, "gasket_factor": 1, "bolt_circle": 340}
    | {"c_x": 1, "c_y": 0.55, "c_z": 1, "thickness": 20},
    "annular-plate": WALL
    | {"diameter": 300, "hole_diameter": 100, "edge": "clamped", "axial_force": 8000, "thickness": 30},
}


def calcs(path):
    return {calc.id: calc for calc in techfile.assess(path).calcs}


def run(method, **changes):
    return techfile.calculate(method, COMPLETE.get(method, {}) | changes)


@pytest.fixture(scope="module")
def parts():
    return calcs(EXAMPLE)


def test_the_drill_has_the_right_values(parts):
    found = {key: parts[key.split(".")[0]].facts[key.split(".", 1)[1]] for key in RIGHT}
    assert found == approx(RIGHT, rel=0.005)
    # The casting is not shown ductile and has no justification, so it stays open. So does the plate with a clamped rim.
    assert {name: c.status for name, c in parts.items() if c.status != "pass"} == {
        "casting-ductility": "incomplete",
        "plate_thesis": "incomplete",
    }
    assert parts["cover"].sweep.statuses == parts["plate"].sweep.statuses == ["fail", "pass"]
    assert parts["steel-ductility"].facts["ductility"] == "shown"
    assert parts["casting-ductility"].facts["ductility"] == "not_shown"
    assert "annular-plate.rests-on-clamping" in {f.rule for f in parts["plate_thesis"].findings if f.verdict == "note"}


def test_the_printed_slips_are_flagged_as_unsafe(parts):
    claims = [(name, claim) for name in ("steel", "cover", "wall", "plate", "proof") for claim in parts[name].claims]
    assert {name: claim.unsafe for name, claim in claims if not claim.agrees} == {
        "wall": True,
        "plate": True,
        "proof": True,
    }


def test_one_change_of_ps_runs_through(tmp_path):
    path = tmp_path / EXAMPLE.name
    path.write_text(EXAMPLE.read_text(encoding="utf-8").replace("ps: 40 bar", "ps: 80 bar"), encoding="utf-8")
    found = calcs(path)
    assert {found[name].status for name in ("cover", "wall", "plate", "proof")} == {"fail"}


@pytest.mark.parametrize(
    ("material", "temperature", "thickness", "hot", "cold"),
    [
        ("P265GH", 175, 20, (215 + 197) / 2 / 1.5, 255 / 1.5),
        ("P355GH", 20, 10, 510 / 2.4, 510 / 2.4),
        ("1.4404", 300, 10, 145 / 1.5, 260 / 1.5),
    ],
)
def test_allowable_stress_from_a_designation(material, temperature, thickness, hot, cold):
    given = {"material": material, "temperature": temperature, "material_thickness": thickness}
    facts = techfile.calculate("allowable-stress", given).facts
    assert (facts["allowable_stress"], facts["allowable_stress_20"]) == approx((hot, cold))


def test_a_forgotten_temperature_gives_no_allowable_stress():
    found = techfile.calculate("allowable-stress", {"material": "P265GH"})
    assert (found.status, found.facts["allowable_stress"]) == ("incomplete", None)


def test_a_material_alone_is_taken_cold_and_thick_and_says_so():
    found = run("material", material="s355j2")
    assert (found.status, found.facts["yield_strength"]) == ("pass", 315)
    assert "at 20 C" in (said := " ".join(found.assumptions))
    assert "100 mm thick" in said


def test_closed_forms():
    assert run("joint-coefficient", testing="random").facts["joint_coefficient"] == 0.85
    assert run("test-pressure").facts["min_test_pressure"] == approx(30)
    assert run("ductility").facts["ductility"] == "shown"
    assert run("flat-cover").facts["min_thickness"] == approx(165 * math.sqrt(1.6 / 120) + 0.7)
    # Without a weld, the hoop stress at the mean diameter is the allowable one.
    wall = run("cylindrical-shell", joint_coefficient=1).facts["calculated_thickness"]
    assert 1.6 * (500 + wall) / (2 * wall) == approx(120)


def plate_moment(pressure, force, outer, inner, nu, clamped):
    """The plate equation, integrated for the slope. Each term is a particular solution and the two free ones."""
    k = force / (2 * math.pi)  # the pressure on the hole is in the pressure's own term

    def moments(r):
        slope = np.array([-pressure * r**3 / 16 - k * r * (2 * math.log(r) - 1) / 4, r, 1 / r])
        bend = np.array([-3 * pressure * r**2 / 16 - k * (2 * math.log(r) + 1) / 4, 1, -1 / r**2])
        return slope, bend + nu * slope / r, nu * bend + slope / r

    ends = np.array([moments(inner)[1], moments(outer)[0 if clamped else 1]])
    weights = np.r_[1, np.linalg.solve(ends[:, 1:], -ends[:, 0])]
    return max(abs(moment @ weights) for r in np.linspace(inner, outer, 50) for moment in moments(r)[1:])


@pytest.mark.parametrize("edge", ["clamped", "simply_supported"])
@pytest.mark.parametrize("hole", [20, 100, 220])
def test_the_annular_plate_meets_the_plate_equation(edge, hole):
    moment = plate_moment(1.6, 8000, 150, hole / 2, 0.33, edge == "clamped")
    found = run("annular-plate", edge=edge, hole_diameter=hole, poisson=0.33)
    assert found.facts["min_thickness"] == approx(math.sqrt(4 * moment / 120) + 0.7)


@pytest.mark.parametrize("method", COMPLETE)
def test_no_missing_input_ends_in_a_pass(method):
    assert run(method).status == "pass"
    for left_out in COMPLETE[method]:
        given = {name: value for name, value in COMPLETE[method].items() if name != left_out}
        assert techfile.calculate(method, given).status == "incomplete", left_out


def test_a_flattering_chart_factor_leaves_a_cover_open():
    gasket = {"gasket_width": 20, "gasket_factor": 2, "bolt_circle": 360, "thickness": 30}
    assert [run("flat-cover", **gasket, c_y=c_y).status for c_y in (0.4, 0.6)] == ["incomplete", "pass"]


def test_a_material_that_is_not_shown_ductile_does_not_pass():
    assert [run("ductility", material=name).status for name in ("AlSi10Mg", "42CrMo4")] == ["incomplete", "fail"]


@pytest.mark.parametrize(
    ("method", "changes"),
    [
        ("material", {"material": "S999"}),
        ("material", {"material": "S355", "temperature": 250, "material_thickness": 10}),
        ("material", {"material": "CuSn12", "temperature": 200}),
        ("material", {"material": "S650MC", "material_thickness": 18}),
        ("allowable-stress", {"material_family": "fine_grained_steel"}),
        ("allowable-stress", {"temperature": 450}),
        ("allowable-stress", {"yield_strength": 500}),
        ("test-pressure", {"stress_ts": 200}),
        ("cylindrical-shell", {"pressure": 1000}),
        ("cylindrical-shell", {"pressure": 2400}),
        ("flat-cover", {"hole_diameter": 50}),
        ("flat-cover", {"pressure": 400}),
        ("annular-plate", {"hole_diameter": 300}),
        ("annular-plate", {"hole_diameter": 400}),
        ("annular-plate", {"hole_diameter": 299}),
        ("annular-plate", {"hole_diameter": 1}),
    ],
)
def test_refusals(method, changes):
    assert run(method, **changes).status == "invalid"
