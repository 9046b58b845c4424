"""Rounds to twelve significant digits, which keeps a value that is exactly on a limit on it, in any unit."""

import math
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from techfile.domain.language.notation import local_digits

DIGITS = 12
_MOST_SHOWN = 9  # the last digits of a result hold only the rounding of the steps before it
_EXACT_POWERS = 22  # a float holds no higher power of ten exactly
_ALLOWANCE = 1e-3  # keeps a quotient such as 0.3 / 0.1, a hair under 3, from falling a whole digit
_POWERS = np.array([float(10**exponent) for exponent in range(_EXACT_POWERS + 1)])


def round_number(value: float) -> float:
    return float(f"{value:.{DIGITS}g}") + 0.0  # the addition turns -0.0 into 0.0


def round_column(values: NDArray[np.float64], down: bool = False) -> NDArray[np.float64]:
    """Round to the nearest, or with `down` to a number that is not larger."""
    if len(values) == 1 and values.dtype == np.float64:
        return np.array([_rounded_alone(values.item(), down)])
    return _rounded(values, down)


def _rounded_alone(number: float, down: bool) -> float:
    """The steps of `_rounded` on a plain number, which for one item take a tenth of the time."""
    if number == 0 or not math.isfinite(number):
        return number + 0.0 if down else number
    shift = DIGITS - 1 - math.floor(np.log10(abs(number)))
    if not 0 <= shift <= _EXACT_POWERS:
        return round_number(number)
    scale = float(10**shift)
    return (math.floor(number * scale + _ALLOWANCE) if down else round(number * scale)) / scale


def _rounded(values: NDArray[np.float64], down: bool) -> NDArray[np.float64]:
    with np.errstate(all="ignore"):
        shift = DIGITS - 1 - np.floor(np.log10(np.abs(values)))
        usual = (shift >= 0) & (shift <= _EXACT_POWERS)
        scale = _POWERS[np.where(usual, shift, 0).astype(np.intp)]
        scaled = values * scale
        whole = np.floor(scaled + _ALLOWANCE) if down else np.rint(scaled)
        rounded: NDArray[np.float64] = whole / scale
    for row in (np.isfinite(shift) & ~usual).nonzero()[0]:
        rounded[row] = round_number(values[row])
    return rounded


def show_number(value: float) -> str:
    """A number as people read it, in the language in use."""
    return local_digits(plain_number(value))


@lru_cache(maxsize=8192, typed=True)  # a value is printed again in each step that uses it
def plain_number(value: float, down: bool = False, up: bool = False) -> str:
    """The digits of a number that are printed, with a decimal point. `down` and `up` round it to one side only.

    It has five digits, and more where five would make a value beside a round limit look as if it were on it.

    >>> plain_number(3.14159265), plain_number(200.001), plain_number(3.14159265, down=True)
    ('3.1416', '200.001', '3.1415')
    """
    if not math.isfinite(value):
        return str(value)
    if down or up:
        digits = len(f"{abs(value):.0f}") if up and 1e5 <= abs(value) < 1e9 else 5
        context = Context(prec=digits, rounding=ROUND_FLOOR if down else ROUND_CEILING)
        return f"{context.create_decimal(repr(value + 0.0)).normalize():f}"
    coarse = float(f"{value:.3g}")
    for digits in range(5, _MOST_SHOWN + 1):
        shown = float(f"{value:.{digits}g}")
        if shown == value or shown != coarse:
            break
    if 1e5 <= abs(shown) < 1e9 and digits == 5:
        return f"{value:.0f}"
    return f"{Decimal(repr(shown + 0.0)).normalize():f}" if 1e-4 <= abs(shown) < 1e9 else f"{shown + 0.0:.{digits}g}"
