"""Every method with each input left out or spoilt in turn, and each printed size typed back."""

import random
from functools import cache
from pathlib import Path

import pytest

import techfile
from techfile.domain.errors import TechfileError
from techfile.domain.facts.tabular import Tabular
from techfile.rules.loading.methods import shipped_methods

EXAMPLES = Path(__file__).parents[2] / "examples"
LIFE = {"fat": 90.0, "repeats_per_year": 100.0, "required_life": 10.0}
NOT_IN_EXAMPLES = {
    "fatigue-history": LIFE | {"history": [0, 80, 20, 60]},
    "fatigue-spectrum": LIFE | {"spectrum": [[80, 5], [30, 100]]},
    "material": {"material": "P265GH", "temperature": 200.0, "material_thickness": 10.0},
}
# For each method its load, and for each input the result that is just enough.
SIZES = {
    "annular-plate": ("pressure", {"thickness": "min_thickness"}),
    "beam": ("force", {"section_modulus": "min_section_modulus"}),
    "bearing-life": ("required_life", {"dynamic_rating": "min_dynamic_rating"}),
    "bush": ("axial_force", {"outer_diameter": "min_outer_diameter"}),
    "cylindrical-shell": ("pressure", {"thickness": "min_thickness"}),
    "fatigue-life": ("required_life", {"stress_range": "allowed_range"}),
    "fillet-weld": ("force", {"throat": "min_throat"}),
    "flat-contact": ("force", {"width": "min_width"}),
    "flat-cover": ("pressure", {"thickness": "min_thickness"}),
    "hertz-line-contact": ("allowable_pressure", {"length": "min_length"}),
    "hollow-section": ("moment", {"width": "lightest_width", "thickness": "lightest_thickness"}),
    "lug": ("force", {"width": "required_width", "end_distance": "required_end_distance"}),
    "parallel-key": ("torque", {"length": "min_length"}),
    "pendant-force": ("mass", {"allowable_force": "force"}),
    "pin-joint": ("force", {"diameter": "min_diameter"}),
    "pin-shear": ("force", {"diameter": "min_diameter"}),
    "retaining-ring": ("ring_capacity", {"force": "allowable_force"}),
    "screw-group": ("force", {"count": "min_count"}),
    "shaft-soderberg": ("power", {"diameter": "min_diameter"}),
    "test-pressure": ("ps", {"test_pressure": "min_test_pressure"}),
    "thermal-expansion": ("length", {"clearance": "difference"}),
    "thread-stripping": ("force", {"engaged_length": "min_length"}),
}
SIGNED = {
    "temperature",
    "impact_temperature",
    "ts_min",
    "start_temperature",
    "sill_stress",
    "full_stress",
    "empty_stress",
}
MAY_BE_ZERO = SIGNED | {
    *("normal_stress", "shear_stress"),
    *("axial_force", "radial_force", "other_force", "load", "moment", "torque", "torque_mean", "bending_amplitude"),
    *("amplitude_share", "axle_share", "friction", "slope", "gap", "lost_pins", "lowest_weight"),
    *("corrosion_allowance", "tolerance_allowance", "coefficient_2", "start_coefficient_2", "pressure-force.pressure"),
}
# Without these, only a result is lost, or a cross-check that the method's assumptions name.
ONLY_FOR_A_RESULT = {
    *("ballast.block_mass", "inclined-load.friction", "slewing-stop.arm", "flat-cover.hole_diameter"),
}


def run(method, inputs):
    """None where a value is refused as it is read. Any other exception fails the test."""
    try:
        return techfile.calculate(method, inputs)
    except TechfileError:
        return None


def passes(found):
    return found is not None and found.status == "pass"


def as_typed(value):
    if not isinstance(value, Tabular):
        return value
    rows = [list(map(as_typed, row)) for row in zip(*map(value.values, value.columns), strict=True)]
    return rows if len(value.columns) > 1 else [row[0] for row in rows]


def resized(method, inputs):
    """With the sizes that the method prints, digit for digit."""
    sizes = SIZES[method][1]
    found = techfile.calculate(method, {name: value for name, value in inputs.items() if name not in sizes})
    printed = {name: found.method.facts[result].digits(found.facts[result]) for name, result in sizes.items()}
    return inputs | {name: float(digits) for name, digits in printed.items()}


@cache
def samples():
    """For each method the examples' inputs, made to pass: a failure would hide what a spoilt input lets through."""
    found = {method: [inputs] for method, inputs in NOT_IN_EXAMPLES.items()}
    for calc in (calc for path in sorted(EXAMPLES.glob("*.yaml")) for calc in techfile.assess(path).calcs):
        inputs = {given.name: as_typed(given.value) for given in calc.given if given.origin != "assumed"}
        if calc.status == "fail" and calc.method.id in SIZES:
            inputs = resized(calc.method.id, inputs)
        found.setdefault(calc.method.id, []).append(inputs)
    return found


def each_input(method):
    """Once each, in the first calculation that has it."""
    return {name: inputs for inputs in reversed(samples()[method]) for name in inputs}.items()


@pytest.mark.parametrize("method", shipped_methods())
def test_a_pass_without_an_input_says_what_took_its_place(method):
    for name, inputs in each_input(method):
        found = techfile.calculate(method, inputs | {name: None})
        if passes(found) and f"{method}.{name}" not in ONLY_FOR_A_RESULT:
            filled = name in found.inputs or name in found.facts
            said = " ".join([*found.assumptions, *(f.text for f in found.findings if f.verdict == "unknown")])
            assert filled or any(words in said for words in (f"No {name} is given", f"Give {name}.")), name


@pytest.mark.parametrize("method", shipped_methods())
def test_an_impossible_value_never_passes(method):
    for name, inputs in each_input(method):
        if not isinstance(inputs[name], float):
            continue
        runs = [run(method, inputs | {name: value}) for value in (0, -abs(inputs[name]) or -1, 1e-12, 1e12)]
        zero, negative, tiny, huge = map(passes, runs)
        assert not zero or MAY_BE_ZERO & {name, f"{method}.{name}"}, name
        assert not negative or name in SIGNED, name
        assert not huge or runs[3].method.facts[name].unit != "MPa", name
        if tiny and huge and runs[3].utilisation:
            assert runs[2].utilisation != runs[3].utilisation, f"the verdict does not rest on {name}"


@pytest.mark.parametrize("method", SIZES)
def test_a_printed_size_passes_when_it_is_typed_back(method):
    inputs, load, chance = samples()[method][0], SIZES[method][0], random.Random(method)
    for scale in (1, *(chance.uniform(0.3, 1.2) for _ in range(3))):
        sized = resized(method, inputs | {load: inputs[load] * scale})
        assert techfile.calculate(method, sized).status == "pass", sized


def test_the_shortest_line_contact_is_within_the_theory():
    inputs = samples()["hertz-line-contact"][0] | {"allowable_pressure": 5000}
    assert techfile.calculate("hertz-line-contact", resized("hertz-line-contact", inputs)).status == "pass"
