"""Well, governor, jack, pipes and doors against a separate calculation in SI units, and slips that must not pass."""

import math
import random

import pytest

from tests.rules.packs.lifts.samples import HYDRAULIC, TRACTION

G = 9.81
REFUGES = {"upright": 2.0, "crouching": 1.0, "lying": 0.5}


def random_lifts(count):
    chance = random.Random(2)
    pick, choose = chance.randint, chance.choice
    for index in range(count):
        ram = pick(60, 180)
        lift = {
            **{"standard": "en81", "type": "passenger", "rated_load": pick(300, 2500), "car_mass": pick(400, 2500)},
            **{"cable_mass": pick(0, 30), "speed": pick(2, 10) / 10, "roping": choose([1, 2, 4])},
            **{
                "roof_height": pick(2300, 2700),
                "roof_equipment_height": pick(2700, 4000),
                "headroom": pick(3800, 5600),
            },
            **{
                "top_shoe_height": pick(2700, 4400),
                "balustrade_height": choose([0, 700, 1100]),
                "roof_gap": pick(9, 600),
            },
            **{"roof_refuge": choose(["upright", "crouching"]), "pit_refuge": choose(list(REFUGES))},
            **{"car_runby": pick(20, 250), "buffer_stroke": pick(65, 200), "car_underside": pick(150, 600)},
            **{"apron_height": pick(750, 1200), "pit_equipment_height": pick(20, 900), "pit_depth": pick(1100, 2600)},
            **{"door_height": pick(2000, 2300), "ucm_distance": pick(800, 1300), "governor_groove_angle": pick(30, 60)},
            **{"governor_tension_mass": pick(20, 90), "governor_rope_mass": pick(3, 40)},
            **{"governor_rope_breaking_load": pick(8000, 30000)},
        }
        if index % 3 == 0:
            yield lift | {"drive": "traction", "counterweight_runby": pick(50, 400), "counterweight_buffer_stroke": 150}
            continue
        yield lift | {
            **{"drive": "hydraulic", "suspension": "direct" if lift["roping"] == 1 else "ropes", "jacks": pick(1, 3)},
            **{"ram_overtravel": pick(50, 300), "ram_diameter": ram, "ram_bore": choose([0, ram - 6, ram - 16])},
            **{"ram_length": pick(1000, 8000), "ram_mass": pick(30, 200), "ram_head_mass": pick(0, 120)},
            **{"cylinder_bore": ram + 30, "cylinder_wall": pick(3, 9), "jack_yield": choose([235, 355])},
            **{"jack_strength": 510, "relief_pressure": pick(20, 90) / 10, "hose_burst_pressure": pick(20, 70)},
            **{"pipe_bore": pick(20, 60), "pipe_wall": pick(15, 40) / 10, "pipe_yield": 235},
        }


def well_by_hand(lift):
    """For each check, what is asked and what there is."""
    m = {name: value / 1000 for name, value in lift.items() if not isinstance(value, str)}
    rise = m.get("ram_overtravel") or m["counterweight_runby"] + m["counterweight_buffer_stroke"]
    rise += 0 if lift.get("suspension") == "direct" else 0.035 * lift["speed"] ** 2
    on_roof = m["roof_height"] + max(REFUGES[lift["roof_refuge"]], m["balustrade_height"] + 0.3)
    above = max(on_roof, m["roof_equipment_height"] + 0.5, m["top_shoe_height"] + 0.1)
    under_car = m["car_underside"] + max(REFUGES[lift["pit_refuge"]], m["pit_equipment_height"] + 0.3)
    below = max(under_car, m["apron_height"] + 0.135)
    slack_side = G * (lift["governor_tension_mass"] + lift["governor_rope_mass"]) / 2
    grip = math.exp(0.2 * math.pi / math.sin(math.radians(lift["governor_groove_angle"]) / 2))
    balustrade = 0 if m["roof_gap"] <= 0.3 else 0.7 if m["roof_gap"] <= 0.35 else 1.1
    return {
        "headroom": (rise + above, m["headroom"]),
        "pit-depth": (m["car_runby"] + m["buffer_stroke"] + below, m["pit_depth"]),
        "governor-rope": (8 * slack_side * grip, lift["governor_rope_breaking_load"]),
        "ucm-distance": (m["ucm_distance"], min(1.2, m["apron_height"] + 0.2, m["door_height"] - 1)),
        "balustrade": (balustrade, m["balustrade_height"]),
    }


def jack_by_hand(lift):
    outer, inner, length = (lift[f"ram_{name}"] / 1000 for name in ("diameter", "bore", "length"))
    carried = lift["roping"] * (lift["car_mass"] + lift["cable_mass"] + lift["rated_load"]) / lift["jacks"]
    static = G * (carried + lift["ram_mass"] + lift["ram_head_mass"]) / (math.pi * outer**2 / 4) / 1e6
    overload = max(1.4, lift["relief_pressure"] / static)
    pressure = static * overload / 1.4
    area, moment = math.pi * (outer**2 - inner**2) / 4, math.pi * (outer**4 - inner**4) / 64
    slenderness = length / math.sqrt(moment / area)
    euler, stocky = math.pi**2 * 210e9 * moment / length**2, area * (510e6 - 300e6 * (slenderness / 100) ** 2)
    force = overload * G * (carried + 0.64 * lift["ram_mass"] + lift["ram_head_mass"])

    def wall(bore, steel):
        return 3.91 * pressure * lift[bore] / (2 * lift[steel])

    hollow = {"ram-wall": (wall("ram_bore", "jack_yield") + 0.5, 500 * (outer - inner))} if inner else {}
    return hollow | {
        "cylinder-wall": (wall("cylinder_bore", "jack_yield") + 1, lift["cylinder_wall"]),
        "pipe-wall": (wall("pipe_bore", "pipe_yield") + 0.5, lift["pipe_wall"]),
        "hose": (8 * pressure, lift["hose_burst_pressure"]),
        "relief-valve": (lift["relief_pressure"], 1.7 * static),
        "buckling": (force, (euler if slenderness >= 100 else stocky) / 2),
    }


def test_each_check_agrees_with_a_separate_calculation(lifts):
    designs, seen = list(random_lifts(60)), {}
    for design, item in zip(designs, lifts(designs), strict=True):
        found = {finding["rule"]: finding for finding in item["findings"]}
        expected = well_by_hand(design) | (jack_by_hand(design) if design["drive"] == "hydraulic" else {})
        for name, (demand, limit) in expected.items():
            finding = found[f"en81.{name}"]
            assert finding["verdict"] == ("pass" if demand <= limit + 1e-9 else "fail"), (name, design)
            if limit:
                assert finding["utilisation"] == pytest.approx(demand / limit, rel=1e-3), (name, design)
            seen.setdefault(name, set()).add(finding["verdict"])
    assert all(verdicts == {"pass", "fail"} for verdicts in seen.values())


def test_a_slip_that_flatters_the_lift_does_not_pass(lifts):
    in_metres = [
        *("counterweight_runby", "counterweight_buffer_stroke", "top_shoe_height", "car_runby", "car_underside"),
        *("pit_equipment_height", "roof_gap", "ucm_distance", "governor_rope_diameter"),
    ]
    slips = [
        *(TRACTION | {name: 0.3} for name in in_metres),
        *(HYDRAULIC | {name: 0.3} for name in ("ram_length", "ram_bore", "ram_overtravel", "pipe_bore")),
        TRACTION | {"counterweight_buffer_stroke": 50},
        TRACTION | {"car_height": None, "roof_height": 235, "roof_equipment_height": 270},
        TRACTION | {"gear_engaging_force": 0.4},
        TRACTION | {"top_vent_area": 100},
        TRACTION | {"door_height": 21000},
        TRACTION | {"door_width": 8000},
        HYDRAULIC | {"hose_burst_pressure": 200},
        HYDRAULIC | {"pipe_yield": 2350},
        HYDRAULIC | {"roping": 1, "relief_pressure": 2.8},
        HYDRAULIC | {"full_load_pressure": 1, "relief_pressure": 1.4, "ram_head_mass": None},
        HYDRAULIC | {"full_load_pressure": 4.4, "relief_pressure": 7.2, "cylinder_wall": 8, "hose_burst_pressure": 90},
    ]
    statuses = [item["status"] for item in lifts([TRACTION, HYDRAULIC, *slips])]
    assert [index for index, status in enumerate(statuses) if status == "pass"] == [0, 1]
