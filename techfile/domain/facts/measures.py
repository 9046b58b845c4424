"""Reads a number as engineers write it: with or without a unit, as a range, as a word, or in feet and inches."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from techfile.domain.errors import BadValueError
from techfile.domain.facts.declaration import Fact
from techfile.domain.facts.nominal_sizes import read_size
from techfile.domain.translation import tr
from techfile.domain.units.conversion import find_conversion, unit_key
from techfile.domain.units.quantities import (
    EITHER_WAY,
    DecimalMark,
    converted,
    not_a_quantity,
    read_number,
    read_quantity,
    split_quantity,
    tidy,
)

_BETWEEN = re.compile(r"\.\.\.?|[…/~&÷-]|(?<![a-z])(?:to|bis)(?![a-z])", re.IGNORECASE)
_FEET_AND_INCHES = re.compile(r"""([0-9]+) ?(?:'|ft)[ -]*([0-9]+(?:\.[0-9]+)?) ?(?:"|''|in)""")
_LONGEST = 80


class NoUnitError(BadValueError):
    """A bare number, where nothing tells its unit."""


@dataclass(frozen=True)
class Convention:
    """What the surroundings of a number say about it."""

    unit: str | None = ""  # of a bare number. "" is the fact's own, and None that nothing tells.
    decimal: Callable[[str], DecimalMark] = lambda digits: "." if "." in digits else None

    def number(self, digits: str) -> float:
        return read_number(digits, self.decimal(digits) if EITHER_WAY.fullmatch(digits) else None)


TYPED = Convention()  # of a flag or a YAML file: the fact's own unit, and a point is a decimal point


def read_measure(text: str, fact: Fact, convention: Convention) -> float:
    """The number in the fact's unit. Of a range, where the fact allows one, it is the higher end."""
    plain = tidy(text).replace("(-)", "-").replace("(+)", "+")
    if len(plain) > _LONGEST or re.search(r"[0-9] *[\r\n]\s*[0-9]", text):
        raise not_a_quantity(text, fact.unit)
    if fact.written.inch_sizes:
        return read_size(plain, fact, convention.unit, convention.number)
    if fact.unit == "mm" and (match := _FEET_AND_INCHES.fullmatch(plain)):
        return converted(int(match[1]) * 12 + float(match[2]), "in", "mm")
    ends = [plain] if _is_single(plain, fact) else _range(plain, fact)
    if ends is None:
        read_quantity(plain, fact.unit)  # names the unit, where that is what is wrong
        raise not_a_quantity(text, fact.unit)
    stated = [parts[1] for end in ends if (parts := split_quantity(end)) and parts[1]]
    return max(_single(end, fact, stated[-1] if stated else convention.unit, convention) for end in ends)


def in_fixed_unit(number: float, unit: str | None, fact: Fact) -> float:
    """A number that is in `unit`, in the fact's own. Raises NoUnitError where `unit` is None."""
    if unit is None:
        raise NoUnitError(tr("'{number:g}' has no unit. Add one to the cell or to the heading.", number=number))
    return converted(number, unit, fact.read_as)


def _word(text: str, fact: Fact) -> str | None:
    key = unit_key(text)
    for value, words in fact.written.words.items():
        if key in map(unit_key, words):
            return value
    return None


def is_word(text: str, fact: Fact) -> bool:
    """Whether the text is a word that the pack gives for a value of this number."""
    return _word(text, fact) is not None


def _is_single(text: str, fact: Fact) -> bool:
    parts = split_quantity(text)
    if parts is None:
        return is_word(text, fact)
    # Our keys for units ignore dashes and dots, which here would be the remains of a range.
    return ".." not in text and (not parts[1] or (text[-1] != "-" and bool(find_conversion(parts[1], fact.read_as))))


def _range(text: str, fact: Fact) -> list[str] | None:
    """The two ends, if the text is a range and the fact may be written as one."""
    if not fact.written.highest_of_range:
        return None
    for match in _BETWEEN.finditer(text):
        ends = [text[: match.start()].strip(), text[match.end() :].strip()]
        if all(_is_single(end, fact) for end in ends):
            return ends
    return None


def _single(text: str, fact: Fact, unit: str | None, convention: Convention) -> float:
    parts = split_quantity(text)
    if parts is None:
        return read_quantity(_word(text, fact) or text, fact.unit)
    return in_fixed_unit(convention.number(parts[0]), parts[1] or unit, fact)
