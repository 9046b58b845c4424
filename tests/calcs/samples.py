"""Whole calculations for the tests that every method must pass: from the example projects, or the method's own file."""

from functools import cache
from pathlib import Path

import techfile
from techfile.domain.errors import TechfileError
from techfile.domain.facts.tabular import Tabular
from techfile.rules.checker.example_cases import cases
from techfile.rules.loading.methods import method_rules

EXAMPLES = Path(__file__).parents[2] / "examples"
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


def run(method, inputs):
    """None where a value is refused as it is read. Any other exception fails the test."""
    try:
        return techfile.calculate(method, inputs)
    except TechfileError:
        return None


def passes(found):
    return found is not None and found.status == "pass"


def said(found):
    return " ".join(finding.text for finding in found.findings)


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


def inputs_of(calc):
    return {given.name: as_typed(given.value) for given in calc.given if given.origin != "assumed"}


@cache
def _from_projects():
    """For each method the example projects' inputs, made to pass: a failure would hide what a spoilt input lets by."""
    found = {}
    for calc in (calc for path in sorted(EXAMPLES.glob("*.yaml")) for calc in techfile.assess(path).calcs):
        inputs = inputs_of(calc)
        if calc.status == "fail" and calc.method.id in SIZES:
            inputs = resized(calc.method.id, inputs)
        found.setdefault(calc.method.id, []).append(inputs)
    return found


def _passing(method, candidates):
    return [inputs for inputs in candidates if passes(run(method, inputs))]


@cache
def own_samples(method):
    """The examples in the method's file that are whole calculations and pass."""
    given = [case.given for case in cases(method_rules(method).declared.packs[-1])]
    return [inputs_of(run(method, inputs)) for inputs in _passing(method, given)]


@cache
def samples(method):
    """Those of the example projects, and the method's own where none of these passes."""
    found = _from_projects().get(method, [])
    if _passing(method, found):
        return found
    assert own_samples(method), f"Add to the examples of {method} a whole calculation that passes."
    return [*found, *own_samples(method)]


def passing_samples(method):
    return _passing(method, samples(method))
