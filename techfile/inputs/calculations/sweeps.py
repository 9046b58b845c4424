"""The values that a sweep gives an input: a list, or a range such as `13 m to 19 m step 0.5 m`."""

import math
import re

import numpy as np

from techfile.domain.errors import BadValueError, quoted
from techfile.domain.facts.declaration import Fact, Value
from techfile.domain.facts.measures import TYPED, Convention
from techfile.domain.facts.parsing import read_value, within_range
from techfile.domain.units.conversion import conversion
from techfile.domain.units.quantities import split_quantity
from techfile.domain.units.rounding import round_column

MOST_POINTS = 100_000
TOO_MANY = f"A sweep may have {MOST_POINTS:,} points at most. Take larger steps."
_RANGE = re.compile(r"(.+?) +to +(.+?),? +step +(.+)")


def read_axis(written: object, fact: Fact) -> list[Value]:
    if fact.type in ("table", "list"):
        raise BadValueError(f"A {fact.type} cannot be swept. Choose another input.")
    if isinstance(written, list) and written:
        return list(dict.fromkeys(read_value(cell, fact) for cell in written))
    match = _RANGE.fullmatch(written.strip()) if isinstance(written, str) and fact.type == "number" else None
    parts = [part for text in (match.groups() if match else ()) if (part := split_quantity(text))]
    if match is None or len(parts) < 3:
        raise BadValueError(f"{quoted(written)} is no sweep. Write a list like [1, 2], or '1 to 9 step 2'.")
    # In '13 to 19 m step 1', all three are in metres.
    unit = next((unit for _, unit in parts if unit), "")
    first, last = (float(read_value(text, fact, Convention(unit))) for text in match.groups()[:2])  # type: ignore[arg-type]
    unit = parts[2][1] or unit
    step = abs(TYPED.number(parts[2][0])) * (conversion(unit, fact.read_as).factor if unit else 1)
    if not math.isfinite(step):
        raise BadValueError(f"The step {quoted(match[3])} is too large. Check the number and its unit.")
    if step == 0:
        raise BadValueError("The step is 0. Give a step above 0.")
    if abs(last - first) / step >= MOST_POINTS:
        raise BadValueError(TOO_MANY)
    count = math.floor(abs(last - first) / step + 1e-9) + 1
    values = first + math.copysign(step, last - first) * np.arange(count)
    values[np.abs(values) < step * 1e-9] = 0
    return [within_range(number, fact) for number in round_column(values).tolist()]
