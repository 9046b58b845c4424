import math

import pytest

from techfile.domain.errors import BadValueError
from techfile.domain.expressions.dimensions import with_units
from techfile.domain.expressions.evaluation import evaluate
from techfile.domain.expressions.syntax import parse_expression
from techfile.domain.facts.columns import Column
from techfile.domain.facts.declaration import Fact
from techfile.domain.facts.scope import Scope

GIVEN = {"p": (40, "bar"), "d": (65, "mm"), "m": (2, "kg"), "n": (60, "rpm"), "w": (1000, "W"), "a": (30, "deg")}
GIVEN |= {"slope": (2.5, "%"), "rate": (500, "1/year"), "noise": (80, "dB(A)")}


def value(text, unit):
    facts = {name: Fact(label=name, type="number", unit=own) for name, (_, own) in GIVEN.items()}
    scope = Scope(1, {name: Column.constant(float(number), facts[name], 1) for name, (number, _) in GIVEN.items()})
    expression = with_units(parse_expression(text), facts, Fact(label="it", type="number", unit=unit))
    return evaluate(expression, scope).value(0)


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("p", "MPa", 4),
        ("p * pi / 4 * d ** 2", "N", 4 * math.pi / 4 * 65**2),
        ("m * g * d", "N.m", 2 * 9.81 * 0.065),
        ("w / (2 * pi * n)", "N.m", 1000 / (2 * math.pi)),
        ("3600 / n", "h", 1),
        ("1000 / rate", "years", 2),
        ("(d ** 3) ** (1 / 3) + '1 m'", "mm", 1065),
        ("sqrt(d * d) * sin(a)", "mm", 32.5),
        ("atan(slope)", "deg", math.degrees(math.atan(0.025))),
        ("ceil(d / '10 mm') * '10 mm'", "mm", 70),
        ("max(0, d) if p >= '4 MPa' else none", "mm", 65),
        ("noise", "dB(A)", 80),
    ],
)
def test_units_are_converted(text, unit, expected):
    assert value(text, unit) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("text", "unit", "message"),
    [
        ("m", "N", "gives a mass, and it is a force"),
        ("d + 1", "mm", "adds or compares a length and a plain number"),
        ("1 if d > p else 2", "", "adds or compares"),
        ("sin(slope)", "", "takes an angle"),
        ("ceil(d)", "mm", "takes a plain number"),
        ("d ** slope", "mm", "only to a fixed number"),
        ("d + '1 furlong'", "mm", "not a unit"),
        ("noise", "", "dB"),
    ],
)
def test_what_does_not_fit_is_refused(text, unit, message):
    with pytest.raises(BadValueError, match=message):
        value(text, unit)
