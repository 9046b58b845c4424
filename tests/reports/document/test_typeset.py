"""A formula is read back as a person would read it, and must mean what the expression means."""

import ast
import math
import random

import pytest

from techfile.domain.expressions.syntax import Expression
from techfile.domain.facts.declaration import Fact, Source
from techfile.domain.model.calculation import CalculationStep
from techfile.reports.document import typeset

VALUES = {"a": 1.5, "b": -2.0, "c": 3e-07, "d": 4.0}
FUNCTIONS = {"sqrt": math.sqrt, "floor": math.floor, "ceil": math.ceil, "abs": abs, "max": max}
SIGNS = {"−": "-", "·": "*", "×": "*", "≤": "<=", "=": "==", "≠": "!="}
FENCES = {"()": "", "||": "abs", "⌊⌋": "floor", "⌈⌉": "ceil"}


def read(node):
    """A row has no brackets of its own. Only a fraction bar, a root sign and a raised exponent group without them."""
    kind, *parts = node
    if kind == "fence":
        return f"{FENCES[parts[0]]}({read(parts[1])})"
    if isinstance(parts[0], str):
        return " ".join(parts[0].translate(str.maketrans(SIGNS)).replace(",\u2002else", " else").split()) + " "
    forms = {"frac": "(({})/({}))", "sup": "{}**({})", "sqrt": "sqrt({})", "row": "{}" * len(parts)}
    return forms[kind].format(*map(read, parts))


def value(text):
    try:
        found = eval(text, FUNCTIONS | VALUES)
    except (ArithmeticError, ValueError, TypeError):
        return None
    return None if isinstance(found, complex) else found


def lines(text, result=1.0):
    number = Fact(label="result", type="number")
    operands = {name: (Fact(label=name, symbol=name, type="number"), own) for name, own in VALUES.items()}
    expression = Expression(text, ast.parse(text, mode="eval").body, tuple(VALUES))
    source = Source(document="A test", clause="1", checked="unverified")
    return typeset.lines(CalculationStep("x", number, result, source, expression=expression, operands=operands))


def formula(chance, depth):
    if not depth:
        return chance.choice([*VALUES, "2", "0.5"])
    forms = ["{} + {}", "{} - {}", "{} * {}", "{} / {}", "{} ** {}", "-{}", "sqrt(abs({}))", "max({}, {})"]
    forms += ["{} if {} <= {} else {}", "{} if not ({} < {} or a < b) and d > a else {}"]
    return chance.choice(forms).format(*(f"({formula(chance, chance.randrange(depth))})" for _ in range(4)))


def test_brackets_keep_the_value():
    chance, compared = random.Random(7), 0
    for text in (formula(chance, 4) for _ in range(1500)):
        if (expected := value(text)) is not None:
            compared += 1
            for line in lines(text)[:-1]:
                assert value(read(line)) == pytest.approx(expected, rel=1e-6), f"{text} is set as {read(line)}"
    assert compared > 1000


@pytest.mark.parametrize(
    ("text", "symbols", "numbers"),
    [
        ("a - (d - a)", "a-(d-a)", "1.5-(4-1.5)"),
        ("(a * d) + (a)", "a*d+a", "1.5*4+1.5"),
        ("b ** 2", "b**(2)", "(-2)**(2)"),
        ("a * b", "a*b", "1.5*(-2)"),
    ],
)
def test_only_the_brackets_that_are_needed(text, symbols, numbers):
    assert [read(line).replace(" ", "") for line in lines(text)[:2]] == [symbols, numbers]


def test_a_unit_is_raised_with_its_number_and_a_subscript_is_lowered():
    fact = Fact(label="diameter", symbol="d_min", unit="mm")
    expression = Expression("d ** 2", ast.parse("d ** 2", mode="eval").body, ("d",))
    source = Source(document="A test", clause="1", checked="unverified")
    symbols, numbers, _ = typeset.lines(CalculationStep("x", fact, 9.0, source, "", expression, {"d": (fact, 3.0)}))
    assert symbols[1] == ["sub", ["name", "d"], ["text", "min"]]
    assert read(numbers).replace(" ", "") == "(3mm)**(2)"


@pytest.mark.parametrize(
    ("text", "shown"),
    [("max(a, b, d)", "max(1.5,4)"), ("2 * max(a, 2 * b)", "2*1.5"), ("max(a, min(b, none), d)", "max(1.5,4)")],
)
def test_an_argument_that_does_not_apply_is_left_out_of_the_numbers(text, shown, monkeypatch):
    monkeypatch.setitem(VALUES, "b", None)
    assert read(lines(text)[1]).replace(" ", "") == shown
