"""Reads a number as engineers write it: with or without a unit, as a range, as a word, or in feet and inches."""

import re
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from techfile.domain.errors import BadValueError
from techfile.domain.facts.declaration import Fact
from techfile.domain.facts.nominal_sizes import read_size
from techfile.domain.frozen import frozen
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
_TWO_LINES = re.compile(r"[0-9] *[\r\n]\s*[0-9]")
_LONGEST = 80
_meaning_of_word = lru_cache(maxsize=64)(read_quantity)


class NoUnitError(BadValueError):
    """A bare number, where nothing tells its unit."""


@frozen
class Convention:
    """What the surroundings of a number say about it."""

    unit: str | None = ""  # of a bare number. "" is the fact's own, and None that nothing tells.
    decimal: Callable[[str], DecimalMark] = lambda digits: "." if "." in digits else None

    def number(self, digits: str) -> float:
        return read_number(digits, self.decimal(digits) if EITHER_WAY.fullmatch(digits) else None)


TYPED = Convention()  # of a flag or a YAML file: the fact's own unit, and a point is a decimal point


class _Single(NamedTuple):
    """A value that stands alone, or one end of a range."""

    text: str  # its digits, or for a word the quantity that the pack gives for it
    unit: str
    is_word: bool


def read_measure(text: str, fact: Fact, convention: Convention) -> float:
    """The number in the fact's unit. Of a range, where the fact allows one, it is the higher end."""
    plain = tidy(text).replace("(-)", "-").replace("(+)", "+")
    if len(plain) > _LONGEST or _TWO_LINES.search(text):
        raise not_a_quantity(text, fact.unit)
    if fact.written.inch_sizes:
        return read_size(plain, fact, convention.unit, convention.number)
    if fact.unit == "mm" and (match := _FEET_AND_INCHES.fullmatch(plain)):
        return converted(int(match[1]) * 12 + float(match[2]), "in", "mm")
    single = _single(plain, fact)
    ends = [single] if single else _range(plain, fact)
    if ends is None:
        read_quantity(plain, fact.unit)  # names the unit, where that is what is wrong
        raise not_a_quantity(text, fact.unit)
    unit = ends[-1].unit or ends[0].unit or convention.unit
    return max([_number(end, fact, unit, convention) for end in ends])


def in_fixed_unit(number: float, unit: str | None, fact: Fact) -> float:
    """A number that is in `unit`, in the fact's own. Raises NoUnitError where `unit` is None."""
    if unit is None:
        raise NoUnitError(tr("'{number:g}' has no unit. Add one to the cell or to the heading.", number=number))
    return converted(number, unit, fact.read_as)


def _word(text: str, fact: Fact) -> str | None:
    words = fact.written.words
    return _values_by_word(tuple(words.items())).get(unit_key(text)) if words else None


@lru_cache(maxsize=64)
def _values_by_word(words: tuple[tuple[str, tuple[str, ...]], ...]) -> dict[str, str]:
    """A word that is given for two values has the first."""
    return {unit_key(word): value for value, spellings in reversed(words) for word in spellings}


def is_word(text: str, fact: Fact) -> bool:
    """Whether the text is a word that the pack gives for a value of this number."""
    return _word(text, fact) is not None


def _single(text: str, fact: Fact) -> _Single | None:
    """None if the text is not just one value."""
    parts = split_quantity(text)
    if parts is None:
        meaning = _word(text, fact)
        return None if meaning is None else _Single(meaning, "", is_word=True)
    digits, unit = parts
    # Our keys for units ignore dashes and dots, which here would be the remains of a range.
    if ".." in text or (unit and (text[-1] == "-" or not find_conversion(unit, fact.read_as))):
        return None
    return _Single(digits, unit, is_word=False)


def _range(text: str, fact: Fact) -> list[_Single] | None:
    """The two ends, if the text is a range and the fact may be written as one."""
    if not fact.written.highest_of_range:
        return None
    for match in _BETWEEN.finditer(text):
        first = _single(text[: match.start()].strip(), fact)
        if first and (last := _single(text[match.end() :].strip(), fact)):
            return [first, last]
    return None


def _number(single: _Single, fact: Fact, unit: str | None, convention: Convention) -> float:
    if single.is_word:
        return _meaning_of_word(single.text, fact.unit)
    return in_fixed_unit(convention.number(single.text), single.unit or unit, fact)
