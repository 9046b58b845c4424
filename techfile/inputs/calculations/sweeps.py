"""Reads the values that a sweep gives an input: a list, or a range such as `13 m to 19 m step 0.5 m`."""

import math
import re
from collections.abc import Collection, Sized

import numpy as np

from techfile.domain.errors import BadValueError, quoted
from techfile.domain.facts.declaration import Fact, Value
from techfile.domain.facts.measures import TYPED, Convention
from techfile.domain.facts.parsing import read_value, within_range
from techfile.domain.translation import tr
from techfile.domain.units.conversion import conversion
from techfile.domain.units.quantities import split_quantity
from techfile.domain.units.rounding import round_column

_MOST_POINTS = 100_000
_RANGE = re.compile(r"(.+?) +to +(.+?),? +step +(.+)")


def read_axis(written: object, fact: Fact) -> list[Value]:
    if fact.type in ("table", "list"):
        raise BadValueError(tr("A {type} cannot be swept. Choose another input.", type=fact.type))
    if isinstance(written, list) and written:
        return list(dict.fromkeys(read_value(cell, fact) for cell in written))
    match = _RANGE.fullmatch(written.strip()) if isinstance(written, str) and fact.type == "number" else None
    parts = [part for text in (match.groups() if match else ()) if (part := split_quantity(text))]
    if match is None or len(parts) < 3:
        raise BadValueError(
            tr("{text} is no sweep. Write a list like [1, 2], or '1 to 9 step 2'.", text=quoted(written))
        )
    # In '13 to 19 m step 1', all three are in metres.
    unit = next((unit for _, unit in parts if unit), "")
    first, last = (float(read_value(text, fact, Convention(unit))) for text in match.groups()[:2])  # type: ignore[arg-type]
    unit = parts[2][1] or unit
    step = abs(TYPED.number(parts[2][0])) * (conversion(unit, fact.read_as).factor if unit else 1)
    if not math.isfinite(step):
        raise BadValueError(tr("The step {step} is too large. Check the number and its unit.", step=quoted(match[3])))
    if step == 0:
        raise BadValueError(tr("The step is 0. Give a step above 0."))
    if abs(last - first) / step >= _MOST_POINTS:
        raise _too_many_points()
    count = math.floor(abs(last - first) / step + 1e-9) + 1
    values = first + math.copysign(step, last - first) * np.arange(count)
    values[np.abs(values) < step * 1e-9] = 0
    return [within_range(number, fact) for number in round_column(values).tolist()]


def check_size(axes: Collection[Sized]) -> None:
    if len(axes) > 2:
        raise BadValueError(tr("A sweep goes over one or two inputs. Remove one."))
    if math.prod(map(len, axes)) > _MOST_POINTS:
        raise _too_many_points()


def _too_many_points() -> BadValueError:
    return BadValueError(tr("A sweep may have {most:,} points at most. Take larger steps.", most=_MOST_POINTS))
