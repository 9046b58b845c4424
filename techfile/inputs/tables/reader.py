"""Reads the values of a table from a grid: cell by cell, or all at once with NumPy where the text is long."""

import io
import re
from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from techfile.domain.errors import BadValueError, TechfileError, quoted
from techfile.domain.facts.declaration import Fact, Value
from techfile.domain.facts.measures import Convention
from techfile.domain.facts.parsing import read_value, within_range
from techfile.domain.facts.tabular import Tabular
from techfile.domain.translation import tr
from techfile.domain.units.conversion import Conversion, find_conversion
from techfile.domain.units.quantities import DecimalMark
from techfile.domain.units.rounding import round_column
from techfile.inputs.grids.grid import Grid, letters, text_of
from techfile.inputs.lists import ListOptions
from techfile.inputs.lists.cells import decimal_marks, read_cell
from techfile.inputs.lists.headings import Headings
from techfile.inputs.tables.amplitudes import amplitude_of, holds_amplitudes, refuse_cycles_as_history
from techfile.inputs.tables.columns import ColumnFinder
from techfile.inputs.tables.commas import split_anew
from techfile.inputs.tables.top import SAMPLE, filled_width, with_headings

_PLAIN = {
    mark: re.compile(rf" *[+-]?[0-9]{{1,30}}{f'(?:[{mark}][0-9]+)?' if mark else ''}(?:[eE][+-]?[0-9]{{1,2}})? *")
    for mark in (".", ",", None)
}


class TableReader:
    def __init__(
        self, grid: Grid, facts: Mapping[str, Fact], options: ListOptions, as_amplitudes: Collection[str] = ()
    ) -> None:
        """`as_amplitudes` are the columns of ranges that the user named as amplitudes."""
        headings = Headings(facts, options.columns)
        table = with_headings(grid, headings)
        if grid.delimiter == ",":
            table = split_anew(table, facts, headings)
        if len(table.headings) == 1 and len(table.filled) > 1 and not headings.match(table.headings[0]):
            table = replace(table, headings=[], title=f"{table.title} {table.heading(0)}")
        self._facts, self._table, self._grid = facts, table, table.grid
        finder = ColumnFinder(table, facts, options, headings)
        self._columns = finder.columns()
        self._units = {name: finder.unit(name, index) for name, index in self._columns.items()}
        self._decimal = self._decimal_mark()
        ranges = [name for name in self._columns if amplitude_of(name) and facts[name].type == "number"]
        self._doubled = [
            name for name in ranges if name in as_amplitudes or holds_amplitudes(table, self._columns[name], name)
        ]

    def table(self, cells: Mapping[str, Any]) -> Tabular:
        """What `cells` or `at_once` gave as the table, with ranges in the place of amplitudes."""
        name, *others = self._facts
        if not others and name in self._columns and self._facts[name].unit == "MPa" and not amplitude_of(name):
            refuse_cycles_as_history(self._table, self._columns[name], name, cells[name].min())
        source = self._grid.path.name
        if self._doubled:
            source = tr("{file}, with its amplitudes doubled to ranges", file=source)
        return Tabular({**cells, **{name: round_column(2 * cells[name]) for name in self._doubled}}, source)

    def _decimal_mark(self) -> DecimalMark:
        """It decides only numbers like 1.500. Where a file has nothing but such, a point is a point, as when typed."""
        if self._grid.delimiter == "," and len(self._table.filled) > 1:
            return "."
        taken = [index for name, index in self._columns.items() if self._facts[name].type == "number"]
        rows = self._grid.rows[self._table.start : self._table.start + SAMPLE]
        cells = [row[index] for row in rows for index in taken if index < len(row)]
        marks = decimal_marks(cells, False) or decimal_marks((cell for row in rows for cell in row), True)
        if not marks and self._grid.delimiter in ("\n", " ") and not any("," in cell for cell in cells):
            return "."
        return marks.pop() if len(marks) == 1 else None

    def _conversion(self, name: str) -> Conversion:
        return find_conversion(self._units[name], self._facts[name].read_as) or Conversion(1)

    def cells(self) -> dict[str, Any]:
        """The values of each column, read one by one."""
        grid, first = self._grid, self._table.start
        last = next(index for index in range(len(grid.rows), 0, -1) if filled_width(grid.rows[index - 1]))
        # In a series an empty row is a value lost. Between the rows of another table it is only space.
        is_series = len(self._facts) == 1
        rows = [index for index in range(first, last) if is_series or filled_width(grid.rows[index])]
        if grid.delimiter:
            self._refuse_slid_rows(rows, is_series)
        return {name: self._cells(name, rows) for name in self._facts}

    def _refuse_slid_rows(self, rows: Sequence[int], is_series: bool) -> None:
        grid, headings, sample = self._grid, self._table.headings, self._table.sample
        usual = Counter(map(filled_width, sample)).most_common(1)[0][0]
        # Commas and spaces also stand inside cells, so with those the headings alone say how many columns there are.
        most = len(headings) if headings and grid.delimiter in ", " else max(len(headings), usual)
        least = min(len(sample[0]), usual) if is_series else 0
        for index in rows:
            row = grid.rows[index]
            if (len(row) > most and filled_width(row) > most) or (len(row) < least and filled_width(row)):
                message = tr(
                    "The row has {cells} cells for {columns} columns, so they may have slid. "
                    "Mend it, and put a decimal comma in quotes.",
                    cells=filled_width(row),
                    columns=most,
                )
                raise TechfileError(message, grid.place(index))

    def _cells(self, name: str, rows: Sequence[int]) -> Sequence[Any] | NDArray[np.float64]:
        fact, column = self._facts[name], self._columns.get(name)
        if column is None:
            return [_assumed(fact)] * len(rows)
        convention, (factor, offset) = Convention(self._units[name], lambda _: self._decimal), self._conversion(name)
        is_number, plain = fact.type == "number", _PLAIN[self._decimal].fullmatch
        values: list[Any] = []
        try:
            for index in rows:
                row = self._grid.rows[index]
                cell = row[column] if column < len(row) else ""
                if is_number and isinstance(cell, str) and plain(cell):
                    values.append(within_range(float(cell.replace(",", ".")) * factor + offset, fact))
                else:
                    values.append(_value(cell, name, fact, convention))
        except BadValueError as error:
            raise TechfileError(str(error), self._place(rows[len(values)], column)) from None
        return round_column(np.array(values, float)) if is_number else values

    def _place(self, row: int, column: int) -> str:
        grid = self._grid
        if grid.delimiter:
            return tr("{file}, line {line}, column {letter}", file=grid.name, line=row + 1, letter=letters(column))
        return grid.place(row, column)

    def at_once(self, text: str) -> dict[str, Any] | None:
        """The values of a whole text, whose first lines are this reader's grid. None if any needs a closer look."""
        head, delimiter = self.cells(), self._grid.delimiter
        *skipped, body = text.split("\n", self._table.start)
        if len(self._columns) < len(self._facts) or len(skipped) < self._table.start:
            return None
        # A mark that is not the decimal mark must spoil its number.
        body = body if self._decimal == "." else body.replace(".", "?")
        body = body.replace(",", ".") if self._decimal == "," else body
        kinds = [(str(i), float if i in self._columns.values() else "U1") for i in range(len(self._table.sample[0]))]
        sign = {"\n": ";", " ": None}.get(delimiter, delimiter)
        try:
            table = np.loadtxt(io.StringIO(body), kinds, comments=None, delimiter=sign, quotechar='"', ndmin=1)
            found = {name: self._checked(name, table[str(index)]) for name, index in self._columns.items()}
        except ValueError:
            return None
        is_same = all(np.array_equal(found[name][: len(cells)], cells) for name, cells in head.items())
        return found if is_same and len(table) == body.count("\n") + 1 else None

    def _checked(self, name: str, numbers: NDArray[np.float64]) -> NDArray[np.float64]:
        fact, (factor, offset) = self._facts[name], self._conversion(name)
        with np.errstate(over="ignore"):
            numbers = numbers * factor + offset
        if not np.isfinite(numbers).all() or (fact.whole and (numbers % 1).any()):
            raise BadValueError(name)
        for extreme in (numbers.min(), numbers.max()):
            within_range(float(extreme), fact)
        return round_column(numbers)


def _assumed(fact: Fact) -> Value | None:
    return None if fact.assume is None else read_value(fact.assume, fact)


def _value(cell: object, name: str, fact: Fact, convention: Convention) -> Any:
    if not (text := text_of(cell)):
        if fact.assume is None and not fact.may_be_empty:
            raise BadValueError(tr("The {name} is missing. Fill it in, or remove the row.", name=name))
        return _assumed(fact)
    if fact.type == "text":
        return text
    value = read_cell(text if isinstance(cell, bool) else cell, fact, convention)
    if value is None and not (fact.may_be_empty and set(text) == {"-"}):
        raise BadValueError(
            tr("{text} is not a value of {name}. Mend it, or remove the row.", text=quoted(text), name=name)
        )
    return value
