"""Reads one cell of a list into a value, and finds the decimal marks that cells show."""

import datetime
import math
import re
from collections.abc import Iterable
from dataclasses import replace

from techfile.domain.errors import BadValueError, quoted
from techfile.domain.facts.declaration import Fact, Value
from techfile.domain.facts.measures import Convention, in_fixed_unit, is_word
from techfile.domain.facts.nominal_sizes import nominal
from techfile.domain.facts.parsing import read_value, within_range
from techfile.domain.translation import tr
from techfile.domain.units.conversion import find_conversion, unit_key
from techfile.domain.units.quantities import EITHER_WAY, DecimalMark, split_quantity, tidy
from techfile.inputs.grids.grid import text_of
from techfile.inputs.lists.headings import is_unit

# not translated: words that are recognised in users' files
_PLACEHOLDER = (
    r"-+|\?+|#?n[/.]?a\.?|#nv|#puuttuu!?|nil|null|nan|t\.?b\.?[acd]\.?|unknown|k\. ?a\.|amb\.?|ambient"
    r"|\(?hold\b[ #:.-]*[0-9]*\)?|hold[0-9]+"
)
_UNKNOWN = re.compile(_PLACEHOLDER, re.IGNORECASE)
_NOT_APPLICABLE = re.compile(r"-*|n[/.]?a\.?|nil|none", re.IGNORECASE)
# A range with an open end has no highest value.
_HALF_UNKNOWN = re.compile(
    rf"(?:{_PLACEHOLDER}) ?(?:/|~|to) ?[+-]?[0-9.,]+|[+-]?[0-9.,]+ ?(?:/|~|to) ?(?:{_PLACEHOLDER})", re.I
)
_UNKNOWN_IN_UNIT = re.compile(rf"(?:{_PLACEHOLDER}) ?([^\W\d].*|°.*|\")", re.IGNORECASE)
_PAIR_SIGNS = ("@", " at ", " bei ")  # not translated: words that are recognised in users' files
_AT = re.compile(r"\s*@\s*| +(?:at|bei) +", re.IGNORECASE)
_PLAIN = re.compile(r"(-?(?:[0-9]{1,15}(?:\.(?:[0-9]{1,2}|[0-9]{4,20}))?|0\.[0-9]{3}))(?: ([A-Za-z]+3?))?")
_WHOLE_VALUE = re.compile(r"(?:\([+-]\)|[+-]|[A-Za-z.]{2,4}[ /]{0,3})?\.?[0-9¼½¾](?:.*[^/~&-])?(?<!to)")
_LONGEST = 400
_NUMBERS, _DATES = (int, float), (datetime.date, datetime.time, datetime.timedelta)
_NUMBER_WITH_MARK = re.compile(r"[0-9]+(?:[.,][0-9]+)+")
_QUANTITY_LIKE = re.compile(r"[+-]?[0-9][0-9., ]*[^0-9.,]{0,8}[23]?")


def read_cell(cell: object, fact: Fact, convention: Convention) -> Value | None:
    """None for a cell that says that the value is not known."""
    if fact.type == "number" and isinstance(cell, str) and (match := _PLAIN.fullmatch(cell)):
        # Most cells are like this, and need none of the rest.
        if not match[2]:
            cell = float(match[1])
        elif fact.unit and (unit := find_conversion(match[2], fact.read_as)):
            return within_range(unit.apply(float(match[1])), fact)
    if fact.type == "number" and isinstance(cell, _NUMBERS) and math.isfinite(cell):
        read = nominal if fact.written.inch_sizes else in_fixed_unit
        return within_range(read(float(cell), convention.unit, fact), fact)
    if isinstance(cell, _DATES) and fact.type != "text":
        shown = quoted(str(cell).removesuffix(" 00:00:00"))
        raise BadValueError(
            tr("Excel has turned this into a date or time, {text}. Format the cell as text and retype it.", text=shown)
        )
    text = text_of(cell)
    plain = tidy(text)
    if plain.startswith(("=", "#")) and not is_placeholder(plain) and fact.type == "number":
        raise BadValueError(
            tr("{text} is an error, or a formula with no stored value. Mend it in Excel, and save.", text=quoted(text))
        )
    if not plain or is_unknown(plain, fact):
        return None
    if (fact.written.highest_of_range or fact.written.inch_sizes) and (parts := _several(text, fact)):
        return _highest(parts, fact, convention)
    if fact.written.highest_of_range and _HALF_UNKNOWN.fullmatch(plain):
        return None
    return read_value(text, fact, convention)


def is_unknown(text: str, fact: Fact) -> bool:
    """A placeholder, also one that keeps its unit: '- kg/cm2'."""
    if _UNKNOWN.fullmatch(plain := tidy(text)):
        return True
    match = _UNKNOWN_IN_UNIT.fullmatch(plain) if fact.type == "number" else None
    return bool(match and is_unit(match[1], fact))


def read_case_cell(cell: object, fact: Fact, convention: Convention) -> Value | None:
    """The most that a further design case raises its limit to. A dash says that there is none, but HOLD does not."""
    text = tidy(text_of(cell))
    if _NOT_APPLICABLE.fullmatch(text):
        return -math.inf
    return read_cell(cell, fact, convention)


def has_pairs(cells: Iterable[object]) -> bool:
    """Whether any cell may hold two inputs, as '10 bar @ 200 °C' does."""
    everything = "|".join(cell for cell in cells if isinstance(cell, str)).lower()
    return any(sign in everything for sign in _PAIR_SIGNS)


def split_pair(text: str) -> tuple[str, str]:
    """What stands before '@' and what after, on each line that has one."""
    lines = _AT.sub("@", text).splitlines() if len(text) < _LONGEST else []
    pairs = [line.split("@") for line in lines if line.strip()]
    if not pairs or max(map(len, pairs)) != 2 or not all(part for pair in pairs for part in pair):
        return text, ""
    return "\n".join(pair[0] for pair in pairs), "\n".join(after for pair in pairs for after in pair[1:])


def _several(text: str, fact: Fact) -> list[str]:
    """The values on the lines of a cell, or the ends of a range such as 'AMB / 200'. Empty if a line runs on."""
    parts = [tidy(line) for line in text.splitlines() if line.strip()]
    if len(parts) == 1 and fact.written.words_up_to:
        ends = [end.strip() for end in re.split(r"/|~|\bto\b", parts[0], maxsplit=1)]
        parts = ends if any(_ceiling(end, fact) is not None for end in ends) else parts
    if len(parts) < 2:
        return []
    whole = (is_unknown(part, fact) or is_word(part, fact) or _WHOLE_VALUE.fullmatch(part) for part in parts)
    return parts if all(whole) and not any(is_unit(part, fact) for part in parts) else []


def _ceiling(text: str, fact: Fact) -> float | None:
    """The most that a word such as 'ambient' can stand for."""
    for word, most in fact.written.words_up_to.items():
        if unit_key(word) == unit_key(text):
            return most
    return None


def _highest(parts: list[str], fact: Fact, convention: Convention) -> float | None:
    """The highest of several values. It is unknown if any part is, unless that part is sure to be lower."""
    stated = {found[1] for part in parts if (found := split_quantity(part)) and is_unit(found[1], fact)}
    if len(stated) == 1 and not convention.unit and not fact.written.inch_sizes:
        convention = replace(convention, unit=stated.pop())
    values = {part: read_cell(part, fact, convention) for part in parts}
    highest = max((value for value in values.values() if isinstance(value, int | float)), default=None)
    ceilings = [_ceiling(part, fact) for part, value in values.items() if value is None]
    return highest if highest is not None and all(n is not None and n <= highest for n in ceilings) else None


def is_placeholder(text: str) -> bool:
    return bool(_UNKNOWN.fullmatch(tidy(text)))


def decimal_marks(cells: Iterable[object], only_quantities: bool) -> set[DecimalMark]:
    """The decimal marks that these cells' numbers show, of those that can be read only one way."""
    marks: set[DecimalMark] = set()
    for cell in set(cells):
        if not isinstance(cell, str) or (only_quantities and not _QUANTITY_LIKE.fullmatch(cell.strip())):
            continue
        for digits in _NUMBER_WITH_MARK.findall(cell):
            signs = re.findall("[.,]", digits)
            if not EITHER_WAY.fullmatch(digits) and signs.count(signs[-1]) == 1:
                marks.add(signs[-1])
    return marks
