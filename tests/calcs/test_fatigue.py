"""Fatigue: the goods lift, the cooler's pins, and each method against a separate calculation."""

from collections import Counter
from itertools import pairwise, product
from pathlib import Path

import numpy as np
import pytest

import techfile
from techfile.calcs.routines import cycles
from techfile.domain.errors import BadValueError, TechfileError
from techfile.domain.facts.tabular import Tabular

EXAMPLE = Path(__file__).parents[2] / "examples" / "goods-lift.yaml"
ASTM = [-2, 1, -3, 5, -1, 3, -4, 4, -2]
TEN_YEARS = {"required_life": 10}
LIFT = {
    "sill_stress": 137,
    "full_stress": 38,
    "empty_stress": 17,
    "acceleration": 0.5,
    "fat": 225,
    "partial_factor": 1.35,
}
# The thesis's Table 5, misprint and all: loads of 10 to 100 %, by axle share.
SHARES = [0, 0.5, 0.6, 0.7, 0.8, 0.85, 0.9]
PRINTED = [
    [5.03e18, 4.03e11, 7.96e11, 1.42e12, 1.44e12, 1.13e12, 8.18e11],
    [1.57e17, 9.91e11, 4.42e11, 1.58e11, 6.08e10, 3.94e10, 2.62e10],
    [2.07e16, 1.31e11, 5.63e10, 1.88e10, 6.78e9, 4.29e9, 2.80e9],
    [4.92e15, 2.87e10, 1.05e10, 3.30e9, 1.19e9, 7.57e8, 5.00e8],
    [1.61e15, 7.55e9, 2.47e9, 7.92e8, 2.98e8, 1.94e8, 1.30e8],
    [6.47e14, 2.34e9, 7.40e8, 2.48e8, 9.76e7, 6.45e7, 4.39e7],
    [3.00e14, 8.54e8, 2.72e8, 9.51e7, 3.86e7, 2.59e7, 1.78e7],
    [1.54e14, 3.60e8, 1.17e8, 4.21e7, 1.76e7, 1.19e7, 8.27e6],
    [8.53e13, 1.70e8, 5.61e7, 2.08e7, 8.87e6, 5.06e6, 4.24e6],
    [5.03e13, 8.80e7, 2.95e7, 1.12e7, 4.85e6, 3.44e6, 2.66e6],
]


def endurance(stress_range, fat):
    above = 2e6 * (fat / stress_range) ** 3
    return above if above <= 1e7 else 1e7 * (fat * 0.2 ** (1 / 3) / stress_range) ** 5


def repeats(ranges, fat):
    return 0.5 / sum(1 / endurance(each, fat) for each in ranges)


def reservoir(history):
    """Fill the history with water from peak to peak, and drain it at the deepest point until it is dry."""
    peak = history.index(max(history))
    ground = history[peak:] + history[: peak + 1]
    water, ranges = [max(ground)] * len(ground), []
    while depth := max(depths := [w - g for w, g in zip(water, ground, strict=True)]):
        ranges.append(depth)
        drain = depths.index(depth)
        water = [min(w, max(ground[min(i, drain) : max(i, drain) + 1])) for i, w in enumerate(water)]
    return ranges


def counted(history, counting):
    spectrum = cycles.count(Tabular({"stress": history}), counting)["spectrum"]
    return dict(zip(spectrum.values("stress_range"), spectrum.values("count"), strict=True))


@pytest.fixture(scope="module")
def calcs():
    return {calc.id: calc for calc in techfile.assess(EXAMPLE).calcs}


def test_the_goods_lift(calcs):
    assert {calc.status for calc in calcs.values()} == {"pass"}
    assert [calcs[name].facts["spring_rate"] for name in ("rail-x", "rail-y")] == pytest.approx([14629, 11225], 1e-4)
    (claim,) = calcs["weld-table"].claims
    assert (claim.agrees, claim.unsafe, claim.computed) == (False, False, pytest.approx(6.06e6, 5e-3))


def test_the_seventy_lives(calcs):
    lives, expected = calcs["weld-table"].sweep.results["life_repeats"], []
    for tenths, share in product(range(1, 11), SHARES):
        sill, low, high = 13.7 * tenths * share, 3.8 * tenths * 9.31 / 9.81, 3.8 * tenths * 10.31 / 9.81
        expected.append(repeats([abs(sill - 17), abs(sill - low), high] if share else [high - low], 225 / 1.35))
    assert lives == pytest.approx(expected, 1e-8)
    printed = np.ravel(PRINTED)
    assert printed[np.abs(np.array(lives) / printed - 1) > 5e-3].tolist() == [5.06e6]


def test_true_reservoir_counting_of_the_thesis_duty_cycle():
    inputs = LIFT | {"load_share": 1, "axle_share": 0.9, "scaling": "from_zero"}
    assert techfile.calculate("lift-duty-cycle", inputs).facts["life_repeats"] == pytest.approx(2.67e6, 1e-3)


@pytest.mark.parametrize(("load", "axle", "sign"), [(1, 0.9, 1), (0.4, 0.1, 1), (0.7, 0, 1), (0.6, 0.8, -1)])
def test_a_duty_cycle_on_other_numbers(load, axle, sign):
    stresses = {"sill_stress": 90 * sign, "full_stress": 50 * sign, "empty_stress": 20 * sign}
    inputs = stresses | {"load_share": load, "axle_share": axle, "acceleration": 0.981, "fat": 71}
    sill, rest = 20 + 70 * load * axle, 20 + 30 * load
    ranges = reservoir([20, sill, rest, 0.9 * rest, rest, 1.1 * rest, rest, sill])
    assert techfile.calculate("lift-duty-cycle", inputs).facts["life_repeats"] == pytest.approx(repeats(ranges, 71))


@pytest.mark.parametrize(
    ("stress_range", "fat", "cold", "hot_fat"), [(296, 225, 878420, 183.9), (263, 200, 879534, 163.5)]
)
def test_the_cooler_pins(stress_range, fat, cold, hot_fat):
    inputs = {"stress_range": stress_range, "fat": fat, "cycles_per_year": 788400, "required_life": "12 months"}
    found = techfile.calculate("fatigue-life", inputs)
    assert (found.status, found.facts["life_cycles"]) == ("pass", pytest.approx(cold, 1e-5))
    hot = techfile.calculate("fatigue-life", inputs | {"elastic_modulus": "163.5 GPa", "reference_modulus": "200 GPa"})
    assert hot.status == "fail"
    values = [hot.facts[name] for name in ("fat_at_temperature", "life_cycles", "life_years")]
    assert values == pytest.approx([hot_fat, 4.80e5, 0.61], 5e-3)


@pytest.mark.parametrize("stress_range", [20, 150])
def test_a_constant_range_and_the_largest_that_passes(stress_range):
    life = endurance(stress_range, 80 / 1.25)
    inputs = {"stress_range": stress_range, "fat": 80, "partial_factor": 1.25, "required_cycles": life}
    facts = techfile.calculate("fatigue-life", inputs).facts
    assert (facts["life_cycles"], facts["allowed_range"]) == pytest.approx((life, stress_range))


def test_a_spectrum_passes_at_the_scale_that_its_failure_names():
    def run(scale):
        inputs = {"spectrum": [[120 * scale, 2], [30 * scale, 500]], "fat": 71}
        return techfile.calculate("fatigue-spectrum", inputs | {"repeats_per_year": 5000, "required_life": 20})

    life, found = repeats([120] * 2 + [30] * 500, 71), run(1)
    assert [found.facts[name] for name in ("life_repeats", "life_cycles", "life_years")] == pytest.approx(
        [life, 502 * life, life / 5000]
    )
    assert (found.status, run(found.facts["stress_scale"]).status) == ("fail", "pass")


def test_rainflow_counts_the_example_of_astm_e1049():
    assert counted(ASTM, "rainflow_once") == {3: 0.5, 4: 1.5, 6: 0.5, 8: 1, 9: 0.5}
    assert counted(ASTM, "rainflow") == {3: 1, 4: 1, 7: 1, 9: 1}


@pytest.mark.parametrize("counting", ["rainflow", "reservoir"])
def test_counting_is_that_of_a_literal_reservoir(counting):
    random = np.random.default_rng(1)
    for size in random.integers(4, 40, 300):
        history = [1, 0, *random.integers(-4, 5, size).tolist()]  # few levels, for plateaus and equal peaks
        assert counted(history, counting) == Counter(reservoir(history))
        once = counted(history, "rainflow_once")
        assert sum(2 * r * n for r, n in once.items()) == sum(abs(b - a) for a, b in pairwise(history))


@pytest.mark.parametrize("history", [[0, 5], [5, 0], [0, 0, 5, 5], [5, 2, 2, 0]])
def test_one_swing_is_a_cycle_when_it_repeats(history):
    assert (counted(history, "rainflow"), counted(history, "rainflow_once")) == ({5: 1}, {5: 0.5})


@pytest.mark.parametrize("history", [[3], [3, 3, 3], [1, 2, 3], [1, np.nan, 0], [1, np.inf, 0], [1e308, -1e308]])
def test_a_history_that_cannot_be_counted(history):
    with pytest.raises(BadValueError):
        counted(history, "rainflow")


def test_a_long_history_has_a_short_table_with_all_its_damage():
    history = np.random.default_rng(2).normal(0, 30, 300).round(2).tolist()
    facts = techfile.calculate("fatigue-history", {"history": history, "fat": 90}).facts
    bands = facts["bands"]
    assert facts["life_repeats"] == pytest.approx(repeats(reservoir(history), 90))
    assert bands.size <= 20
    assert (bands.numbers("count").sum(), bands.numbers("row_damage").sum()) == pytest.approx(
        (facts["cycles"], facts["damage"])
    )


def test_a_rail_on_other_numbers():
    found = techfile.calculate("rail-spring-rate", {"elastic_modulus": 2e5, "second_moment": "50 cm4", "span": "2 m"})
    assert found.facts["spring_rate"] == pytest.approx(600)


@pytest.mark.parametrize(
    ("method", "inputs", "status"),
    [
        ("fatigue-life", {"stress_range": 600}, "invalid"),
        ("fatigue-life", {"stress_range": 50, "elastic_modulus": 2e5, "reference_modulus": 1.6e5}, "invalid"),
        ("fatigue-life", {"stress_range": 50, "elastic_modulus": 1.6e5, "required_cycles": 1}, "incomplete"),
        ("fatigue-life", {"stress_range": 50}, "incomplete"),
        ("fatigue-spectrum", {"spectrum": [[50, 0]], "required_repeats": 1}, "invalid"),
        ("fatigue-spectrum", {"spectrum": [[50, 9], [600, 1]], "required_repeats": 1}, "invalid"),
        ("fatigue-life", {"stress_range": 50, "required_cycles": 9, **TEN_YEARS, "cycles_per_year": 1}, "invalid"),
        ("fatigue-history", {"history": [0, 9], "required_repeats": 9, **TEN_YEARS, "repeats_per_year": 1}, "invalid"),
        ("fatigue-spectrum", {"required_repeats": 1}, "incomplete"),
        ("fatigue-history", {"history": [7, 7], "required_repeats": 1}, "invalid"),
        ("fatigue-history", {"history": [0, 50], "required_life": 1}, "incomplete"),
        ("fatigue-history", {"history": [0, 50], "required_repeats": 2, "counting": "rainflow_once"}, "incomplete"),
        ("fatigue-history", {"required_repeats": 1}, "incomplete"),
        ("fatigue-history", {"history": [0, 600], "required_repeats": 1}, "invalid"),
        ("lift-duty-cycle", LIFT | {"sill_stress": 2000, "load_share": 1, "axle_share": 1}, "invalid"),
        ("lift-duty-cycle", LIFT | {"load": 6, "rated_load": 5, "axle_share": 0.5, "required_repeats": 1}, "invalid"),
        ("lift-duty-cycle", LIFT | {"load_share": 1, "required_repeats": 1}, "incomplete"),
    ],
)
def test_what_is_missing_or_out_of_range_never_passes(method, inputs, status):
    assert techfile.calculate(method, {"fat": 90} | inputs).status == status


def test_a_value_that_is_no_number_is_refused_with_its_row():
    with pytest.raises(TechfileError, match="Row 2"):
        techfile.calculate("fatigue-history", {"history": [1, np.nan, 3], "fat": 90})
