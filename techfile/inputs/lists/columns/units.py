"""Works out how the bare numbers of a column are meant: in which unit, and with which decimal mark."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from techfile.domain.errors import TechfileError, quoted
from techfile.domain.facts.declaration import Fact
from techfile.domain.facts.nominal_sizes import size_unit, unit_of_sizes
from techfile.domain.translation import tr
from techfile.domain.units.conversion import Conversion, find_conversion, show_unit
from techfile.domain.units.quantities import DecimalMark
from techfile.inputs.grids.grid import Table, text_of
from techfile.inputs.lists.cells import decimal_marks, is_placeholder
from techfile.inputs.lists.columns.choice import Found
from techfile.inputs.lists.headings import UNCLEAR, heading_key, is_unit, not_an_input, words_of

_UNIT_HEADINGS = {"", "unit", "units", "uom", "einheit", "yksikkoe"}
_MEASURED = re.compile(
    r"press|druck|paine|temp|lämpö|vol|weight|mass|length|thick|flow|[(\[][^)\]]*[)\]]", re.IGNORECASE
)


def check_units(units: Mapping[str, str], facts: Mapping[str, Fact]) -> None:
    """Refuses a unit that the user has given for no input, or for one of another kind."""
    for name, unit in units.items():
        if name not in facts:
            raise TechfileError(not_an_input(name, facts), "--unit")
        if not is_unit(unit, facts[name]):
            raise TechfileError(not_a_unit(unit, name), "--unit")


def not_a_unit(unit: str, name: str) -> str:
    return tr("{unit} is not a unit of {name}. Check its spelling.", unit=quoted(unit), name=name)


def unit_of_column(table: Table, column: int, name: str, fact: Fact, stated: str) -> str | None:
    """It is "" for the input's own unit, and None where nothing tells. `stated` is the user's or the heading's."""
    if fact.written.inch_sizes:
        return size_unit(stated) or unit_of_sizes(set(table.distinct(column).cells), fact)
    if stated or not fact.written.needs_unit:
        return None if stated == UNCLEAR else stated
    # Under the input's own name the numbers are in its own unit, unless the title names another.
    has_own_name = heading_key(name) in map(heading_key, table.headings[column])
    in_title = (find_conversion(word, fact.read_as) for word in words_of(table.title) if len(word) > 1)
    return "" if has_own_name and all(found in (None, Conversion(1)) for found in in_title) else None


def unit_for_display(unit: str | None, fact: Fact) -> str:
    """What `unit_of_column` gave, as a message shows it."""
    return "" if unit is None else unit.replace("° ", "°") or show_unit(fact.unit)


def has_units_beside(table: Table, column: int, fact: Fact) -> bool:
    """Whether the next column gives the unit of each row's number."""
    if heading_key(table.heading(column + 1)) not in _UNIT_HEADINGS:
        return False
    return any(is_unit(str(cell), fact) for cell in table.distinct(column + 1).cells)


def joined_with_units(cells: Sequence[Any], units: Sequence[Any]) -> list[Any]:
    return [f"{text_of(cell)} {unit}" if _is_bare(cell) else cell for cell, unit in zip(cells, units, strict=True)]


def _is_bare(cell: object) -> bool:
    return text_of(cell)[-1:].isdigit() and not is_placeholder(text_of(cell))


def decimal_mark_of(table: Table, taken: Mapping[str, Found], facts: Mapping[str, Fact]) -> DecimalMark:
    """The one mark that the list's numbers show, if there is one.

    The inputs' own numbers are asked first. Elsewhere a point counts only in a column of measurements, because 1.4571
    may be a steel and 3.1 a certificate.
    """
    marks: set[DecimalMark] = set()
    for name, found in taken.items():
        if facts[name].unit:
            marks |= decimal_marks(table.distinct(found.column).cells, only_quantities=False)
    if not marks:
        for column in set(range(len(table.columns))) - {found.column for found in taken.values()}:
            shown = decimal_marks(table.columns[column], only_quantities=True)
            marks |= shown if _MEASURED.search(table.heading(column)) else shown - {"."}
    return marks.pop() if len(marks) == 1 else None
