"""Unsafe lifts do not pass, and a lift's result says what it left out."""

import json
import math
import re
from pathlib import Path

import pytest
from ruamel.yaml import YAML

import techfile
from tests.findings import verdicts

EXAMPLE = Path(__file__).parents[4] / "examples" / "goods-lift.yaml"
ASME = {"standard": "asme", "type": "passenger", "drive": "traction", "rated_load": "3500 lb", "car_area": "38 ft2"}
FREIGHT = {"standard": "asme", "type": "goods_passenger", "loading": "manual", "car_area": 10}
EN = {"standard": "en81", "type": "passenger", "rated_load": 1600, "car_width": 1400, "car_depth": 2400, "speed": 0.5}
DIRECT = EN | {"drive": "hydraulic", "suspension": "direct", "safety_gear": "no_gear"}
RAILS = {
    **{"car_mass": 1300, "rail": "T89/B", "rail_strength": 370, "rail_elongation": 20, "rail_mass": 120},
    **{"rail_extra_force": 0, "rails": 2, "bracket_deflection": 0, "bracket_spacing": 3000, "shoe_spacing": 2800},
    **{"shoes": "roller", "guiding": "central", "car_x": 0, "car_y": 0},
}
TRUCK = EN | {"truck_mass": 1000, "truck_payload": 600, "truck_axle_load": 1400, "truck_in_rated_load": "yes"}
WEAK_ROPES = {"ropes": 3, "roping": 1, "rope_breaking_load": "30 kN", "speed": 1}
BROKEN_ROPES = {"drive": "traction", "ropes": 3, "rope_breaking_load": 500, "car_mass": 1000}
OIL = {"speed": "500 fpm", "buffer": "oil"}


@pytest.fixture
def lift(run):
    def call(inputs):
        flags = [f"--{name.replace('_', '-')}={value}" for name, value in inputs.items()]
        return run("lift", *flags, "--format=json").items[0]

    return call


@pytest.mark.parametrize(
    ("inputs", "rule", "status"),
    [
        (ASME | {"safety_gear": "no_gear"}, "asme.free-fall", "fail"),
        (ASME | {"safety_gear": "instantaneous", "speed": "500 fpm"}, "asme.safety-gear", "incomplete"),
        (ASME | {"persons": 60}, "asme.plate", "incomplete"),
        (ASME | {"ropes": 1}, "asme.rope-count", "fail"),
        (ASME | {"ropes": 1, "drive": "hydraulic"}, "asme.rope-count", "fail"),
        (ASME | {"ropes": 2}, "asme.ropes", "incomplete"),
        (ASME | {"drive": "hydraulic", "rope_diameter": 10, "pulley_diameter": 200}, "asme.ropes", "incomplete"),
        (ASME | WEAK_ROPES, "asme.rope-factor", "fail"),
        (ASME | OIL | {"buffer_stroke": "17 in"}, "asme.stroke-rounded", "incomplete"),
        (ASME | OIL | {"buffer_stroke": "16 in"}, "asme.stroke", "fail"),
        (ASME | {"speed": 0.5, "buffer": "spring", "buffer_stroke": 38}, "asme.stroke-rounded", "incomplete"),
        (FREIGHT | {"rated_load": 2400}, "asme.freight-rounded", "incomplete"),
        (FREIGHT | {"rated_load": 2390}, "asme.freight-minimum", "fail"),
        (EN | {"drive": "hydraulic", "safety_gear": "no_gear"}, "lift.suspension-needed", "incomplete"),
        (DIRECT | {"descent_device": "none"}, "en81.direct-fall", "fail"),
        (DIRECT | {"roping": 2}, "lift.suspension-contradicted", "invalid"),
        (DIRECT | RAILS, "en81.rail-deflection", "fail"),
        (EN | {"drive": "hydraulic", "jacks": 2, "ropes": 3}, "en81.jack-ropes", "fail"),
        (EN | {"rails": 4, "safety_gear": "instantaneous"}, "en81.several-gears", "fail"),
        (EN | {"roping": 2, "simple_bends": 0, "reverse_bends": 0}, "lift.pulleys-contradicted", "incomplete"),
        (EN | {"tripping_speed": 3}, "en81.governor", "fail"),
        (EN | {"drive": "traction", "rope_diameter": 10, "pulley_diameter": 300}, "en81.bending-ratio", "fail"),
        (TRUCK | {"sill_design_force": "10 kN"}, "lift.real-above-sill", "incomplete"),
        (EN | {"loading": "concentrated", "heaviest_piece": 1500, "sill_design_force": "10 kN"},
         "lift.piece-above-sill", "incomplete"),
    ],
)  # fmt: skip
def test_an_unsafe_or_doubtful_lift_does_not_pass(lift, inputs, rule, status):
    item = lift(inputs)
    assert (item["status"], verdicts(item)[rule]) == (status, "unknown" if status == "incomplete" else "fail")


@pytest.mark.parametrize(
    ("inputs", "rule", "verdict"),
    [
        (EN | BROKEN_ROPES, "en81.rope-factor", "fail"),
        (ASME | BROKEN_ROPES, "asme.rope-factor", "fail"),
        # A factor of 7.06 at 1:1, so 14.1 at 2:1.
        (EN | BROKEN_ROPES | {"rope_breaking_load": "60 kN"}, "en81.rope-factor", "unknown"),
        (ASME | BROKEN_ROPES | {"rope_breaking_load": "60 kN"}, "asme.rope-factor", "unknown"),
        # 7.09 is below the table's lowest, and 11.8 below the factor for either drive.
        (ASME | BROKEN_ROPES | {"rope_breaking_load": "60 kN", "roping": 1}, "asme.rope-factor", "fail"),
        (EN | {"ropes": 2, "roping": 1, "rope_breaking_load": "150 kN", "car_mass": 1000}, "en81.rope-factor", "fail"),
        # Only oil buffers are allowed at 2.5 m/s, with 421 mm by EN 81-20 and 421.1 mm by ASME A17.1.
        (EN | {"speed": 2.5, "buffer_stroke": 420}, "en81.stroke", "fail"),
        (EN | {"speed": 2.5, "buffer_stroke": 422}, "en81.stroke", "pass"),
        (ASME | {"speed": 2.5, "buffer_stroke": 400}, "asme.stroke", "fail"),
        (EN | {"speed": 1, "buffer_stroke": 10}, "en81.stroke", "unknown"),  # a non-linear one has no least stroke
        ({"buffer": "spring", "buffer_stroke": 64}, "en81.stroke", "fail"),
        ({"buffer": "spring", "buffer_stroke": 30}, "asme.stroke", "fail"),
        ({"rated_load": 630, "persons": 9}, "en81.plate", "fail"),
        ({"type": "goods_passenger", "rated_load": 1000, "sill_design_force": 5800}, "en81.sill", "fail"),
        ({"type": "goods_passenger", "rated_load": 1000, "sill_design_force": 5900}, "en81.sill", "unknown"),
    ],
)
def test_what_already_breaks_a_limit_fails_without_the_other_inputs(lift, inputs, rule, verdict):
    assert verdicts(lift(inputs))[rule] == verdict


def test_asme_names_the_fall_of_a_direct_lift(lift):
    direct = ASME | {"drive": "hydraulic", "suspension": "direct", "safety_gear": "no_gear"}
    bare, guarded = (lift(direct | {"descent_device": device}) for device in ("no_device", "rupture_valve"))
    assert (bare["status"], guarded["status"]) == ("incomplete", "pass")
    assert verdicts(guarded)["unchecked.asme-direct-fall"] == "unknown"


def test_the_rails_of_a_direct_lift_take_the_rupture_valve_s_impact(lift):
    item = lift(DIRECT | RAILS)
    fx, fy = 2 * 9.81 * 1600 * 300 / (2 * 2800), 2 * 9.81 * 1600 * 175 / 2800
    bending = 3 * 3000 / 16 * max(fx / 11780, fy / 14350)
    assert item["facts"]["rail.gear_stress"] == pytest.approx(bending + 9.81 * 120 / 1577)
    assert item["facts"]["rail.deflection"] == pytest.approx(
        0.7 * 3000**3 / 48 / 210000 * max(fx / 524100, fy / 598300)
    )
    assert any("rupture valve" in sentence for sentence in item["assumptions"])
    assert "unchecked.direct-stop" in verdicts(lift(DIRECT | RAILS | {"descent_device": "restrictor"}))


def test_the_rupture_valve_can_govern_beside_a_safety_gear(lift):
    offset = {
        "guiding": "offset",
        "centre_x": 800,
        "car_x": 800,
        "suspension_x": -200,
        "centre_y": 0,
        "suspension_y": 0,
    }
    item = lift(DIRECT | RAILS | offset | {"safety_gear": "progressive"})
    assert item["facts"]["rail.gear_fx"] == pytest.approx(2 * 9.81 * (1600 * 1300 + 1300 * 1000) / (2 * 2800))


def test_rails_that_meet_the_code_s_force_but_not_the_real_axle(lift):
    item = lift(TRUCK | RAILS | {"drive": "traction", "safety_gear": "progressive", "bracket_spacing": 2500})
    assert item["facts"]["rail.axle_deflection"] == pytest.approx(
        0.7 * 9.81 * 1400 * 1200 / (2 * 2800) * 2500**3 / 48 / 210000 / 524100
    )
    assert (item["status"], verdicts(item)["en81.rail-real-axle"]) == ("incomplete", "unknown")


@pytest.mark.parametrize("standard", ["en81", "asme"])
@pytest.mark.parametrize(
    ("drive", "subjects"),
    [({"drive": "traction"}, {"traction"}), ({"drive": "hydraulic"}, {"jack"}), ({}, {"traction", "jack"})],
)
def test_what_is_not_checked_is_named_for_the_drive(lift, standard, drive, subjects):
    item = lift(EN | drive | {"standard": standard, "car_depth": 2000})
    titles = " ".join(finding["message"] for finding in item["findings"] if finding["verdict"] == "unknown")
    named = set(re.findall(r"\w+", titles.lower().replace("for each jack", "")))
    assert named & {"traction", "jack", "headroom", "pit", "doors"} == subjects | {"headroom", "pit", "doors"}
    assert item["status"] == "pass"


def test_no_check_vanishes_with_an_input(run, write):
    whole = YAML(typ="safe").load(EXAMPLE)["lifts"]["items"][0]
    del whole["part"]
    # Without these, other rules apply: fewer codes, no passengers, or perhaps a truck that is counted separately.
    # Without the groove, traction has no input left, and is one line in the place of its three checks.
    kept = ("id", "standard", "public_passengers", "truck_in_rated_load", "groove")
    names = [name for name in whole if name not in kept]
    items = [whole, *({key: whole[key] for key in whole if key != name} | {"id": f"no-{name}"} for name in names)]
    project = write("p.yaml", json.dumps({"format": 1, "name": "Lifts", "lifts": {"items": items}}))
    first, *others = run("assess", project, "--format=json").items
    checks = {rule for rule, verdict in verdicts(first).items() if verdict != "note"}
    assert len(checks) > 40
    assert {item["id"]: gone for item in others if (gone := checks - verdicts(item).keys())} == {}


@pytest.mark.parametrize(("drive", "part"), [("hydraulic", "pawl device"), ("traction", "the brake")])
def test_a_separate_truck_names_the_parts_of_its_drive(lift, drive, part):
    item = lift(TRUCK | {"drive": drive, "truck_in_rated_load": "no"})
    (note,) = [f["message"] for f in item["findings"] if f["rule"].startswith("en81.separate-truck-")]
    assert part in note
    assert "2600 kg" in note


def test_the_user_is_told_which_edition_is_listed(lift):
    assert any("EN 81-20:2020" in sentence for sentence in lift(EN | {"date": "2026-01-15"})["assumptions"])
    assert verdicts(lift(EN | {"date": "2020-06-01"}))["en81.edition-earlier"] == "note"


def test_the_example_s_weld_holds_under_the_moving_axle_and_the_thesis_s_would_not():
    weld = next(calc for calc in techfile.assess(EXAMPLE).calcs if calc.id == "weld")
    peak, rest = 17 + 2 * 120 * 3775 / 5000, 38 * 0.5 / 9.81

    def years(section):
        fat = 225 / 1.35 * section
        large = [peak - 17, peak - (38 - rest)]  # the trip's own range does next to no damage
        return 0.5 / math.fsum((each / fat) ** 3 / 2e6 for each in large) / 50_000

    assert (weld.status, weld.facts["life_years"]) == ("pass", pytest.approx(years(1.5), rel=1e-3))
    assert round(years(1)) == 9
    assert [claim.unsafe for claim in weld.claims] == [True]
