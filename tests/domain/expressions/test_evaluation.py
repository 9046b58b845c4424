import numpy as np
import pytest

from techfile.domain.errors import BadValueError
from techfile.domain.expressions.evaluation import evaluate
from techfile.domain.expressions.syntax import parse_expression
from techfile.domain.facts.columns import Column
from techfile.domain.facts.declaration import Fact
from techfile.domain.facts.scope import Scope

NUMBER = Fact(label="a number", type="number")


def value(text):
    columns = {"asme.class": Column.known(np.array([4.0])), "gap": Column.missing("gap", NUMBER, 1)}
    column = evaluate(parse_expression(text), Scope(1, columns))
    return "unknown" if column.unknown[0] else column.value(0)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("sqrt(asme.class) + 2 ** 3", 10),
        ("floor(0.3 / 0.1)", 3),
        ("0.1 * 3 <= 0.3", True),
        ("1 < asme.class < 3", False),
        ("gap * 0", "unknown"),
        ("gap ** 0", "unknown"),
        ("max(gap, 1)", "unknown"),
        ("gap > 1 or asme.class == 4", True),
        ("gap > 1 and asme.class == 5", False),
        ("not gap > 1", "unknown"),
        ("1 if gap > 1 else 1", 1),
        ("1 if gap > 1 else 2", "unknown"),
        ("first(gap, asme.class)", 4),
    ],
)
def test_values_and_three_valued_logic(text, expected):
    assert value(text) == expected


@pytest.mark.parametrize("text", ["open('x')", "(1).real", "[1][0]", "lambda: 1", "2 ^ 3", "-" * 60 + "1", "f'{gap}'"])
def test_only_arithmetic_is_taken(text):
    with pytest.raises(BadValueError):
        value(text)
