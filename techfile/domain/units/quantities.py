"""Reads text such as `40 bar` as a number in a fixed unit."""

import math
import re
from typing import Literal

from techfile.domain.errors import BadValueError, quoted
from techfile.domain.translation import tr
from techfile.domain.units.conversion import conversion
from techfile.domain.units.rounding import round_number

DecimalMark = Literal[".", ","] | None

NUMBER = r"[+-]?(?:[0-9]{1,3}(?: [0-9]{3})+(?:[.,][0-9]*)?|[0-9][0-9.,]*|[.,][0-9]+)(?:[eE][+-]?[0-9]+)?"
_QUANTITY = re.compile(rf"({NUMBER}) ?([^0-9.,+-].*)?")
_RECIPROCAL = re.compile(r" 1/(?=[A-Za-z°])")  # as in 12e-6 1/K
EITHER_WAY = re.compile(r"[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}")  # 1.500 or 1,500: a decimal mark, or one of thousands
_GROUPED = {mark: re.compile(rf"[+-]?[1-9][0-9]{{0,2}}(?:\{mark}[0-9]{{3}})+") for mark in ".,"}
_PLAIN_SIGNS = {
    **{code: chr(code - 0xFEE0) for code in range(0xFF01, 0xFF5F)},  # full-width forms
    **dict.fromkeys(map(ord, "−–—‐‑"), "-"),
    **dict.fromkeys(map(ord, "”“„″˝"), '"'),
    **dict.fromkeys(map(ord, "’‘′´"), "'"),
    **dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff\xad"), ""),
}


def tidy(text: str) -> str:
    """The text with single plain spaces, plain signs and digits, and nothing invisible."""
    return " ".join((text if text.isascii() else text.translate(_PLAIN_SIGNS)).split())


def read_number(text: str, decimal: DecimalMark = None) -> float:
    """A number with either decimal mark. `decimal` decides only `1.500` and `1,500`, which can be read two ways."""
    digits = text.replace(" ", "")
    if EITHER_WAY.fullmatch(digits):
        if decimal is None:
            raise _ambiguous(digits)
        digits = digits if decimal in digits else re.sub("[.,]", "", digits)
    elif _GROUPED["."].fullmatch(digits) or _GROUPED[","].fullmatch(digits):
        digits = re.sub("[.,]", "", digits)
    elif "." in digits and "," in digits:
        cut = max(digits.rfind("."), digits.rfind(","))
        if _GROUPED["," if digits[cut] == "." else "."].fullmatch(digits[:cut]):
            digits = re.sub("[.,]", "", digits[:cut]) + digits[cut:]
    try:
        number = float(digits.replace(",", "."))
    except ValueError:
        number = math.nan
    if not math.isfinite(number):
        raise BadValueError(tr("{text} is not a number. Write it like 1500.5.", text=quoted(text)))
    return number


def _ambiguous(digits: str) -> BadValueError:
    small, large = float(digits.replace(",", ".")), re.sub("[.,]", "", digits)
    return BadValueError(
        tr(
            "{text} can mean {small:g} or {large}. Write {decimal} or {large}.",
            text=quoted(digits),
            small=small,
            large=large,
            decimal=f"{digits}0",
        )
    )


def split_quantity(text: str) -> tuple[str, str] | None:
    """The digits, and the unit if there is one."""
    plain = tidy(text)
    match = _QUANTITY.fullmatch(_RECIPROCAL.sub(" /", plain) if " 1/" in plain else plain)
    return (match[1], match[2] or "") if match else None


def read_quantity(text: str, unit: str) -> float:
    """A quantity as it is typed in a pack. A bare number is in `unit`, and a point is a decimal point.

    >>> read_quantity("0,1 MPa", "bar"), read_quantity("392 °F", "C")
    (1.0, 200.0)
    """
    if (parts := split_quantity(text)) is None:
        raise not_a_quantity(text, unit)
    return converted(read_number(parts[0], "." if "." in parts[0] else None), parts[1], unit)


def converted(number: float, spelling: str, unit: str) -> float:
    """A number that is in the unit `spelling`, in the fixed `unit`. With no spelling it is only rounded."""
    value = conversion(spelling, unit).apply(number) if spelling else round_number(number)
    if not math.isfinite(value):
        raise BadValueError(
            tr("{number:g} {unit} is too large. Check the number and its unit.", number=number, unit=spelling)
        )
    return value


def not_a_quantity(text: str, unit: str) -> BadValueError:
    example = f"12.5 {unit}".strip()
    return BadValueError(tr("{text} is not a quantity. Write it like '{example}'.", text=quoted(text), example=example))
