"""Every method with each input left out or spoilt in turn, and each printed size typed back."""

import random

import numpy as np
import pytest

import techfile
from techfile.rules.loading.methods import shipped_methods
from tests.calcs.samples import SIZES, own_samples, passes, resized, run, samples

# The lists below name what may pass all the same. A new method needs no entry: it shows the same by a whole calculation
# among its own examples that passes with that input negative, zero or left out.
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


def shown_to_pass(method, name, sign):
    """Whether one of the method's own examples passes with an input of this sign, or with None without the input."""
    values = [inputs.get(name) for inputs in own_samples(method)]
    return sign in [np.sign(value) if isinstance(value, float) else value for value in values]


def each_input(method):
    """Once each, in the first calculation that has it."""
    return {name: inputs for inputs in reversed(samples(method)) for name in inputs}.items()


@pytest.mark.parametrize("method", shipped_methods())
def test_a_pass_without_an_input_says_what_took_its_place(method):
    for name, inputs in each_input(method):
        found = techfile.calculate(method, inputs | {name: None})
        if passes(found) and f"{method}.{name}" not in ONLY_FOR_A_RESULT and not shown_to_pass(method, name, None):
            filled = name in found.inputs or name in found.facts
            said = " ".join([*found.assumptions, *(f.text for f in found.findings if f.verdict == "unknown")])
            named = [f"No {name} is given", f"No {name.replace('_', ' ')} is given", f"Give {name}."]
            sayings = ["are those of"] if name == "product_form" else named
            assert filled or any(words in said for words in sayings), name


@pytest.mark.parametrize("method", shipped_methods())
def test_an_impossible_value_never_passes(method):
    for name, inputs in each_input(method):
        if not isinstance(inputs[name], float):
            continue
        runs = [run(method, inputs | {name: value}) for value in (0, -abs(inputs[name]) or -1, 1e-12, 1e12)]
        zero, negative, tiny, huge = map(passes, runs)
        assert not zero or MAY_BE_ZERO & {name, f"{method}.{name}"} or shown_to_pass(method, name, 0), name
        assert not negative or name in SIGNED or shown_to_pass(method, name, -1), name
        assert not huge or runs[3].method.facts[name].unit != "MPa", name
        if tiny and huge and runs[3].utilisation:
            assert runs[2].utilisation != runs[3].utilisation, f"the verdict does not rest on {name}"


@pytest.mark.parametrize("method", SIZES)
def test_a_printed_size_passes_when_it_is_typed_back(method):
    inputs, load, chance = samples(method)[0], SIZES[method][0], random.Random(method)
    for scale in (1, *(chance.uniform(0.3, 1.2) for _ in range(3))):
        sized = resized(method, inputs | {load: inputs[load] * scale})
        assert techfile.calculate(method, sized).status == "pass", sized


def test_the_shortest_line_contact_is_within_the_theory():
    inputs = samples("hertz-line-contact")[0] | {"allowable_pressure": 5000}
    assert techfile.calculate("hertz-line-contact", resized("hertz-line-contact", inputs)).status == "pass"
