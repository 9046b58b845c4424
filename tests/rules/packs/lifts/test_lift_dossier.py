"""Traction, well, governor, safety gear, jack and car: the worked examples, what would pass, and what cannot be."""

import json
import math
import random
import re

import pytest

import techfile
from tests.conftest import EXAMPLES
from tests.findings import message, verdicts
from tests.rules.packs.lifts.samples import HYDRAULIC, TRACTION

NUMBER = r"([\d.]+)"
CASES = ("en81.traction-loading", "en81.traction-braking", "en81.traction-stalled")


EN = {"standard": "en81", "type": "passenger", "drive": "traction", "rated_load": 1000, "car_area": 2.31, "speed": 1}
PRINTED = TRACTION | {"car_pulley_mass": 0, "counterweight_pulley_mass": 0}
JACK = {
    **{"drive": "hydraulic", "rated_load": 630, "car_mass": 600, "roping": 2, "ram_diameter": 90, "ram_bore": 80},
    **{"ram_length": 5500, "ram_mass": 58, "ram_head_mass": 70, "cylinder_bore": 124, "jack_yield": 355},
    **{"relief_pressure": 5.5},
}


def test_the_worked_examples(lifts):
    well = {"headroom": 3800, "balustrade_height": 1100}
    pit = {"car_runby": 100, "buffer_stroke": 135, "car_underside": 300, "apron_height": 750, "pit_refuge": "lying"}
    masses = EN | {"car_mass": 1100, "counterweight_mass": 1600, "buffers": 2, "buffer_full_force": 22000}
    expected = [
        (PRINTED, {"loading_ratio": 1.4417, "braking_ratio": 1.5691, "stalled_ratio": 13.471, "stalled_limit": 6.8889}),
        (PRINTED, {"loading_limit": 2.6247, "braking_limit": 2.0772, "governor_force": 1385.8}),
        (TRACTION | well, {"jump": 89.6, "top_overtravel": 464.6, "min_headroom": 4214.6}),
        (EN | pit, {"min_pit_depth": 1120}),
        (masses, {"car_buffer_force": 82404, "counterweight_buffer_force": 62784, "buffer_load_ratio": 2.1358}),
        (EN | {"speed": 4, "buffer": "dissipation", "buffer_speed": 3.2}, {"min_stroke": 521.92}),
        (EN | {"car_mass": 1100, "cable_mass": 15, "compensation_mass": 85}, {"gear_mass": 2200}),
        (JACK, {"full_load_pressure": 3.9908, "min_cylinder_wall": 3.7252, "min_ram_wall": 2.2582}),
        (JACK, {"ram_slenderness": 182.7, "buckling_force": 35257, "buckling_limit": 41452}),
        (EN | {"roof_gap": 450, "handrail_gap": 550}, {"min_balustrade": 1100, "min_vent_area": 0.0231}),
        (EN | {"apron_height": 750, "door_height": 2000}, {"max_ucm_distance": 950}),
    ]
    for item, (_, facts) in zip(lifts([inputs for inputs, _ in expected]), expected, strict=True):
        assert {name: item["facts"][f"en81.{name}"] for name in facts} == pytest.approx(facts, rel=1e-4)


def traction_by_hand(lift):
    """The three cases from the rope forces of EN 81-50, 5.11.3, for a hardened V groove."""
    g, r, ropes, chains = 9.81, lift["roping"], lift["rope_mass"] / lift["roping"], lift["compensation_mass"]
    car, weight, tension = lift["car_mass"], lift["counterweight_mass"], lift["tensioner_mass"]

    def ratio(load, a):
        k, shared = (r * r + 2) / 3, tension * g / 2 / r
        on_car = (car + load) * (g + a) / r + shared + lift["car_pulley_mass"] * a / r
        on_weight = weight * (g - a) / r + shared - lift["counterweight_pulley_mass"] * a / r
        low = (on_car + ropes * (g + k * a)) / (on_weight + chains * (g - a) / r)
        high = (on_car + (chains + lift["cable_mass"]) * (g + a) / r) / (on_weight + ropes * (g - k * a))
        return max(low, 1 / low, high, 1 / high)

    def limit(mu):
        return math.exp(mu / math.sin(math.radians(lift["groove_angle"] / 2)) * math.radians(lift["wrap_angle"]))

    a, load = lift["braking_deceleration"], lift["rated_load"]
    stalled = (min(car + lift["cable_mass"], weight) + chains + tension / 2) / (lift["rope_mass"] + tension / 2)
    return [
        ratio(1.25 * load, 0) <= limit(0.1),
        max(ratio(load, a), ratio(0, -a)) <= limit(0.1 / (1 + r * lift["speed"] / 10)),
        stalled >= limit(0.2),
    ]


def random_lifts(count):
    pick = random.Random(1).randint
    for _ in range(count):
        ropes = pick(20, 400)
        yield EN | {
            **{"groove": "v", "groove_hardened": "yes", "groove_angle": pick(35, 50), "wrap_angle": pick(100, 180)},
            **{"car_mass": pick(700, 2000), "counterweight_mass": pick(200, 3500), "roping": pick(1, 4)},
            **{"rope_mass": ropes, "compensation_mass": ropes * pick(0, 1), "cable_mass": pick(0, 40)},
            **{"tensioner_mass": 100 * pick(0, 1), "car_pulley_mass": pick(0, 40), "counterweight_pulley_mass": 15},
            **{"braking_deceleration": pick(5, 9) / 10},
        }


def passed_cases(item):
    return [verdicts(item)[rule] == "pass" for rule in CASES]


def test_traction_agrees_with_a_separate_calculation(lifts):
    designs = list(random_lifts(80))
    expected = list(map(traction_by_hand, designs))
    assert all({True, False} == set(case) for case in zip(*expected, strict=True))
    assert list(map(passed_cases, lifts(designs))) == expected


@pytest.mark.parametrize(("name", "fact"), [("counterweight_mass", "counterweight"), ("wrap_angle", "wrap_angle")])
def test_the_range_that_traction_offers_is_just_what_passes(lifts, name, fact):
    designs, offered = list(random_lifts(80)), 0
    for design, item in zip(designs, lifts(designs), strict=True):
        low, high = (item["facts"].get(f"en81.{end}_{fact}") for end in ("min", "max"))
        tried = range(1, 181 if name == "wrap_angle" else 6000, 1 if name == "wrap_angle" else 25)
        if low is None:
            assert not any(all(traction_by_hand(design | {name: value})) for value in tried)
            continue
        offered += 1
        passes = [all(traction_by_hand(design | {name: value})) for value in (low - 1, low, high, high + 1)]
        assert passes == [False, True, True, name == "wrap_angle" and high == 180 and passes[-1]]
    assert 10 < offered < len(designs)


def test_a_counterweight_is_failed_early_only_where_no_ropes_could_pass(lifts):
    designs = [design for design in random_lifts(400) if design["counterweight_mass"] < 1200]
    absent = dict.fromkeys(("rope_mass", "compensation_mass", "cable_mass"))
    items = lifts([design | absent for design in designs])
    failed = [design for design, item in zip(designs, items, strict=True) if "en81.balance" in verdicts(item)]
    assert len(failed) > 20
    for design in failed:
        masses = [{"rope_mass": s, "compensation_mass": c} for s in (1, 300, 3000) for c in (0, 300, 3000, 30000)]
        assert not any(all(traction_by_hand(design | each)) for each in masses)


# The lift, the check that it fails, the input to put back, and the words around each value that is said to pass.
REMEDIES = [
    (TRACTION | {"counterweight_mass": 600}, "traction-loading", "counterweight_mass", r"of (\S+ \w+) to (\S+ \w+)\."),
    (TRACTION | {"wrap_angle": 90}, "traction-braking", "wrap_angle", r"angle of (\d+) ° to (\d+) °"),
    (
        TRACTION | {"rope_mass": 160, "compensation_mass": 100},
        "traction-stalled",
        "wrap_angle",
        r"angle of (\d+) ° to (\d+) °",
    ),
    (TRACTION | {"headroom": 3500, "speed": 1.5917}, "headroom", "headroom", r"One of (\S+ \w+)"),
    (TRACTION | {"pit_depth": 900, "car_runby": 150.013}, "pit-depth", "pit_depth", r"One of (\S+ \w+)"),
    (TRACTION | {"pit_design_force": 1000}, "pit-floor", "pit_design_force", r"One for (\S+ \w+)"),
    (TRACTION | {"gear_braking_force": 9000}, "gear-least-retardation", "gear_braking_force", r"of (\S+ \w+) to"),
    (TRACTION | {"gear_braking_force": 90000}, "gear-most-retardation", "gear_braking_force", r"to (\S+ \w+) would"),
    (TRACTION | {"governor_pull": 100}, "governor-pull", "governor_pull", r"pull of (\S+ \w+)"),
    (TRACTION | {"governor_sheave_diameter": 99}, "governor-sheave", "governor_sheave_diameter", r"One of (\S+ \w+)"),
    (
        TRACTION | {"governor_rope_breaking_load": 5000},
        "governor-rope",
        "governor_rope_breaking_load",
        r"for (\S+ \w+)",
    ),
    (TRACTION | {"ucm_distance": 1300}, "ucm-distance", "ucm_distance", r"Up to (\S+ \w+) would"),
    (HYDRAULIC | {"buffer_full_force": 9000}, "springs-firm", "buffer_full_force", r"of (\S+ \w+) to"),
    (HYDRAULIC | {"buffer_full_force": 90000}, "springs-soft", "buffer_full_force", r"to (\S+ \w+) on"),
    (HYDRAULIC | {"cylinder_wall": 2}, "cylinder-wall", "cylinder_wall", r"wall of (\S+ \w+)"),
    (HYDRAULIC | {"cylinder_base": 2}, "cylinder-base", "cylinder_base", r"One of (\S+ \w+)"),
    (HYDRAULIC | {"ram_bore": 98}, "ram-wall", "ram_bore", r"up to (\S+ \w+)"),
    (HYDRAULIC | {"ram_length": 9000}, "buckling", "ram_length", r"up to (\S+ \w+)"),
    (HYDRAULIC | {"pipe_wall": 1}, "pipe-wall", "pipe_wall", r"wall of (\S+ \w+)"),
    (HYDRAULIC | {"hose_burst_pressure": 9}, "hose", "hose_burst_pressure", r"for (\S+ \w+)"),
    (HYDRAULIC | {"relief_pressure": 9}, "relief-valve", "relief_pressure", r"or to (\S+ \w+)"),
    (HYDRAULIC | {"rupture_speed": 1}, "rupture-valve", "rupture_speed", r"Set it to (\S+ \S+)"),
]


@pytest.mark.parametrize("options", [[], ["--us-units"]])
def test_what_is_said_to_pass_does_when_it_is_put_back_as_printed(lifts, options):
    mended = []
    failing = lifts([lift for lift, *_ in REMEDIES], *options)
    for item, (lift, check, name, pattern) in zip(failing, REMEDIES, strict=True):
        assert verdicts(item)[f"en81.{check}"] == "fail", check
        values = re.search(pattern, message(item, f"en81.{check}")).groups()
        mended += [(lift | {name: value}, CASES if "traction" in check else [f"en81.{check}"]) for value in values]
    for item, (lift, rules) in zip(lifts([lift for lift, _ in mended]), mended, strict=True):
        assert {verdicts(item)[rule] for rule in rules} == {"pass"}, (rules, lift)


def test_the_ram_wall_that_is_said_to_pass_does(lifts):
    (thin,) = lifts([HYDRAULIC | {"ram_bore": 98}])
    wall = float(re.search(rf"A wall of {NUMBER} mm", message(thin, "en81.ram-wall"))[1])
    assert verdicts(lifts([HYDRAULIC | {"ram_bore": 100 - 2 * wall}])[0])["en81.ram-wall"] == "pass"


def test_what_already_breaks_a_limit_fails_without_the_other_inputs(lifts):
    oil = {"drive": "hydraulic", "rated_load": 1000}
    expected = [
        (EN | {"car_mass": 1000, "counterweight_mass": 100}, "balance"),
        (EN | {"counterweight_mass": 100}, "balance"),
        (TRACTION | {"counterweight_mass": 600, "cable_mass": None}, "traction-loading"),
        (TRACTION | {"counterweight_mass": 600, "groove": None, "wrap_angle": None}, "traction-loading"),
        (EN | {"headroom": 2900}, "headroom"),
        (EN | {"pit_depth": 600}, "pit-depth"),
        (EN | {"pit_design_force": 30000}, "pit-floor"),
        (EN | {"gear_max_mass": 900}, "gear-most-mass"),
        (EN | {"governor_pull": 250}, "governor-pull"),
        (EN | {"ucm_distance": 1300}, "ucm-distance"),
        (oil | {"ram_diameter": 40, "ram_bore": 0, "ram_length": 6000}, "buckling"),
        (oil | {"relief_pressure": 7, "hose_burst_pressure": 30}, "hose"),
    ]
    for item, (_, check) in zip(lifts([lift for lift, _ in expected]), expected, strict=True):
        assert (item["status"], verdicts(item)[f"en81.{check}"]) == ("fail", "fail")


def test_a_counterweight_that_only_heavy_ropes_could_save_is_left_open(lifts):
    light = EN | {"car_mass": 1000, "counterweight_mass": 100, "stall_device": "yes"}
    heavy, usual = (EN | {"car_mass": 1000, "counterweight_mass": mass} for mass in (10000, 1500))
    assert [item["status"] for item in lifts([light, heavy, usual])] == ["incomplete", "incomplete", "pass"]


def test_impossible_data_is_refused_with_the_reason(lifts):
    expected = [
        (TRACTION | {"wrap_angle": 400, "wraps": 2}, "at most 180° for a single wrap, and 360°"),
        (TRACTION | {"wrap_angle": 200}, "at most 180° for a single wrap"),
        (TRACTION | {"braking_deceleration": 0.3}, "0.5"),
        (TRACTION | {"rope_mass": 0}, "ropes of no mass"),
        (TRACTION | {"groove": "u", "groove_opening": 200}, "nothing to lie on"),
        (TRACTION | {"gear_min_mass": 3000}, "above its greatest"),
        (TRACTION | {"roof_height": 300}, "below the car's clear height"),
        (HYDRAULIC | {"ram_bore": 110}, "leaves no wall"),
        (HYDRAULIC | {"ram_bore": 100}, "leaves no wall"),
        (HYDRAULIC | {"cylinder_bore": 80}, "does not fit"),
    ]
    for item, (_, reason) in zip(lifts([lift for lift, _ in expected]), expected, strict=True):
        assert item["status"] == "invalid"
        assert [reason in finding["message"] for finding in item["findings"]] == [True], item["findings"]


@pytest.mark.parametrize("whole", [TRACTION, HYDRAULIC], ids=["traction", "hydraulic"])
def test_an_example_makes_every_check_and_none_vanishes_with_an_input(lifts, whole):
    # Without these, other rules apply.
    names = [name for name in whole if name not in ("standard", "drive", "accessible_type", "loading")]
    first, *others = lifts([whole, *(whole | {name: None} for name in names)])
    assert first["status"] == "pass"
    assert not [finding["rule"] for finding in first["findings"] if finding["message"].startswith("Not assessed")]
    made = {rule for rule, verdict in verdicts(first).items() if verdict == "pass"}
    assert len(made) > 45
    assert {
        name: gone for name, item in zip(names, others, strict=True) if (gone := made - verdicts(item).keys())
    } == {}


def test_six_inputs_leave_one_line_for_each_subject(run):
    flags = ["--type=passenger", "--drive=hydraulic", "--rated-load=630", "--car-area=1.54", "--speed=0.6"]
    lines = run("lift", "--standard=en81", *flags).out.partition("Not assessed")[2].partition("Assumed")[0]
    subjects = re.findall(r"^(\S.*?) {2,}Give", lines, re.MULTILINE)
    assert len(subjects) == len(set(subjects))
    assert {"Jack", "Headroom", "Pit", "Guide rails"} <= set(subjects)
    assert "Traction" not in lines
    assert len(lines.partition("Not checked by techfile")[0].strip().splitlines()[1:]) == len(subjects)


def test_a_failed_check_raises_its_hazard_and_the_components_need_certificates(write):
    faults = {"counterweight_mass": 600, "headroom": 3000, "governor_pull": 100, "top_vent_area": 0}
    items = {"good": TRACTION, "bad": TRACTION | faults, "oil": HYDRAULIC | {"pipe_wall": 1, "cylinder_wall": 2}}
    project = {
        **{"format": 1, "name": "Lifts", "parts": [{"id": name, "features": []} for name in items]},
        "lifts": {"items": [item | {"id": name.upper(), "part": name} for name, item in items.items()]},
    }
    result = techfile.assess(write("p.yaml", json.dumps(project)))
    why = {risk.id: risk.because for risk in result.register.rows}
    assert {"bad/lift-slipping-ropes", "bad/lift-poor-ventilation", "oil/lift-burst-line"} <= why.keys()
    assert not {"good/lift-slipping-ropes", "good/lift-poor-ventilation", "good/lift-burst-line"} & why.keys()
    for raised in ("bad/lift-pit-headroom", "bad/lift-overspeed", "oil/lift-suspension"):
        assert "fails" in why[raised]
        assert "fails" not in why["good/" + raised.partition("/")[2]]
    assert len([document for document in result.documents if document.id.startswith("certificate-")]) == 7


def test_the_summary_leaves_out_a_class_that_no_lift_has(run):
    assert "ASME class" not in run("assess", EXAMPLES / "more" / "passenger-lift.yaml").out
