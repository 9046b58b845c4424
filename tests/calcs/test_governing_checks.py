"""Pressure parts and machine elements never pass with a governing check unmade."""

import math

import pytest
from pytest import approx

import techfile
from tests.calcs.samples import said

COVER = {"gasket_diameter": 300, "c_x": 1, "c_y": 0.35, "c_z": 1, "pressure": 16, "allowable_stress": 140}
COVER |= {"corrosion_allowance": 1, "tolerance_allowance": 0.5, "thickness": 13}
PLATE = {"pressure": 40, "diameter": 206.5, "hole_diameter": 55, "axial_force": 17463, "allowable_stress": 135.33}
PLATE |= {"corrosion_allowance": 1, "tolerance_allowance": 0.3}
THREAD = {"thread": "M10", "engaged_length": 24, "nut_shear_strength": 300, "screw_shear_strength": 480}
THREAD |= {"safety_factor": 1.5, "dilation_factor": 1}


def statuses(method, inputs, *changes):
    return [techfile.calculate(method, inputs | change).status for change in changes]


def test_a_ring_needs_its_groove():
    """DIN 471, 25 mm: the ring holds 16.2 kN, and the groove 7.0."""
    ring = {"force": "10 kN", "ring_capacity": "16.2 kN", "safety_factor": 1.5}
    assert statuses("retaining-ring", ring, {}, {"groove_capacity": "7 kN"}) == ["incomplete", "fail"]


def test_screws_need_their_tightening_factor():
    """M12 8.8 has 41.9 kN at most and 23.3 kN at least with a torque wrench, against 27.5 kN."""
    screws = {
        "force": "110 kN",
        "count": 4,
        "thread": "M12",
        "screw_class": "8.8",
        "friction": 0.14,
        "safety_factor": 1.5,
    }
    changes = ({}, {"tightening_factor": 1.8}, {"tightening_factor": 1.4})
    assert statuses("screw-group", screws, *changes) == ["incomplete", "fail", "pass"]


def test_a_bush_needs_to_be_told_that_it_has_no_radial_force():
    bush = {"axial_force": 9000, "outer_diameter": 50, "inner_diameter": 40, "allowable_pressure": 20}
    assert statuses("bush", bush, {}, {"radial_force": 0}) == ["incomplete", "pass"]


def test_a_covers_edge_factor_is_always_held_against_plate_theory():
    changes = ({}, {"bolt_circle": 355}, {"full_face": True, "c_y": 0.32}, {"full_face": True})
    assert statuses("flat-cover", COVER, *changes) == ["incomplete", "incomplete", "incomplete", "pass"]
    assert "at least 0.52" in said(techfile.calculate("flat-cover", COVER | {"bolt_circle": 355}))


def test_a_shell_is_sized_in_its_corroded_bore():
    pipe = {"bore": 46.1, "joint_coefficient": 1, "pressure": 180, "allowable_stress": 120, "thickness": 7.1}
    found = techfile.calculate("cylindrical-shell", pipe | {"corrosion_allowance": 3, "tolerance_allowance": 0})
    assert (found.status, found.facts["min_thickness"]) == ("fail", approx(52.1 * 18 / 222 + 3))


def test_a_plate_is_sized_over_a_span_that_corrodes():
    plate = PLATE | {"edge": "simply_supported", "thickness": 28}
    widened = techfile.calculate("annular-plate", plate | {"diameter": 208.5})
    corroding = techfile.calculate("annular-plate", plate | {"span_corrodes": True})
    assert (corroding.status, corroding.facts["min_thickness"]) == ("fail", approx(widened.facts["min_thickness"]))
    assert "span_corrodes" in said(techfile.calculate("annular-plate", plate))


def test_a_plate_that_rests_on_clamping_needs_a_wall_that_can_clamp():
    plate = PLATE | {"edge": "clamped", "thickness": 20}
    changes = ({}, {"rim_thickness": 6.3}, {"rim_thickness": 60}, {"thickness": 30})
    assert statuses("annular-plate", plate, *changes) == ["incomplete", "incomplete", "pass", "pass"]


@pytest.mark.parametrize("more", [{}, {"justification": "Report 7"}, {"justification": "Report 7", "elongation": 10}])
def test_a_steel_needs_its_impact_energy(more):
    assert statuses("ductility", {"material": "P265GH", "ts_min": -40}, more) == ["incomplete"]


def test_a_justification_names_each_figure_that_is_missed():
    steel = {"material": "P265GH", "impact_energy": 10, "impact_temperature": 20, "ts_min": -40, "justification": "R 7"}
    notes = " ".join(f.text for f in techfile.calculate("ductility", steel).findings if f.verdict == "note")
    assert all(figure in notes for figure in ("10 J", "27 J", "20 °C", "-40 °C"))
    assert "elongation" not in notes


def test_threads_do_not_pass_a_force_that_breaks_the_core():
    """An M10 of class 8.8 breaks at 46.4 kN."""
    found = techfile.calculate("thread-stripping", THREAD | {"force": "60 kN"})
    assert found.status == "incomplete"
    assert "core breaks" in said(found)
    light = techfile.calculate("thread-stripping", THREAD | {"force": "20 kN"})
    assert light.status == "pass"
    assert "core is not shown to hold" in " ".join(light.assumptions)


def test_threads_do_not_pass_by_an_undersize_nut():
    nut = THREAD | {"force": "20 kN", "nut_pitch_max": 8.9}
    least = techfile.calculate("thread-stripping", nut).facts["min_length"]
    assert statuses("thread-stripping", nut, {"engaged_length": math.ceil(least * 10) / 10}, {}) == [
        "incomplete",
        "pass",
    ]


@pytest.mark.parametrize(
    ("material", "form", "stress"),
    [
        ("P235GH", "tube", 170 / 1.5),
        ("P235GH", "plate", 182 / 1.5),
        ("P235GH", None, 182 / 1.5),
        ("P265GH", "tube", 192 / 1.5),
        ("1.4404", "tube", 165 / 1.5),
        ("16Mo3", "tube", None),
        ("P235GH", "bar", None),
    ],
)
def test_a_product_form_has_its_own_strength_or_is_refused(material, form, stress):
    given = {"material": material, "temperature": 200, "material_thickness": 6, "product_form": form}
    found = techfile.calculate("allowable-stress", given)
    assert (found.status, found.facts["allowable_stress"]) == (
        ("pass", approx(stress)) if stress else ("invalid", None)
    )


def test_the_drill_does_not_rest_on_the_friction_of_its_feed(drill):
    calcs = {calc.id: calc for calc in techfile.assess(drill(("friction: 0.15", "friction: 0.10"))).calcs}
    assert calcs["feed"].facts["thrust"] == approx(23870, rel=0.005)
    assert {calcs[name].status for name in ("nut_6h", "screws", "bush", "ring", "plate")} == {"pass"}
