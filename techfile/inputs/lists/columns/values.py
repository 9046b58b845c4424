"""Reads the cells of the chosen columns into values. Each distinct cell is read once."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from techfile.domain.errors import BadValueError, TechfileError, quoted
from techfile.domain.facts.columns import Column
from techfile.domain.facts.declaration import Fact, Value
from techfile.domain.facts.measures import Convention, NoUnitError
from techfile.domain.model.findings import INPUT_RULE, Finding, FindingColumn
from techfile.domain.model.lists.list_reading import AmbiguousListError, Candidate, ListReading, OddCell
from techfile.domain.model.lists.listing import Listing
from techfile.domain.translation import tr
from techfile.domain.units.quantities import DecimalMark, read_number, split_quantity
from techfile.inputs.grids.grid import Distinct, Table, distinct_cells, letters, text_of
from techfile.inputs.lists import remedies
from techfile.inputs.lists.cells import has_pairs, read_case_cell, read_cell, split_pair
from techfile.inputs.lists.columns.choice import Found
from techfile.inputs.lists.columns.units import decimal_mark_of, has_units_beside, joined_with_units, unit_of_column
from techfile.inputs.lists.headings import Headings, is_unit, words_of
from techfile.inputs.lists.options import ListOptions

_Errors = dict[int, BadValueError]  # by the index of a distinct cell


class SecondInput(NamedTuple):
    """An input that follows another in its cells, as the temperature does in '10 bar @ 200 °C'."""

    name: str
    column: int
    texts: Distinct


class ValueReader:
    """Adds inputs to `listing`, with a finding on each cell that cannot be read, and notes those cells in `reading`."""

    def __init__(
        self,
        table: Table,
        headings: Headings,
        options: ListOptions,
        taken: Mapping[str, Found],
        listing: Listing,
        reading: ListReading,
    ) -> None:
        self._table, self._headings, self._options = table, headings, options
        self._taken, self._listing, self._reading = taken, listing, reading
        self.second_inputs: list[SecondInput] = []  # those that `read` has met

    def read(self, name: str) -> str | None:
        """Reads the column of one input. Gives the unit in which its bare numbers were taken."""
        fact, (column, match) = self._headings.facts[name], self._taken[name]
        cells = parts = self._cells(name, column)
        unit = unit_of_column(self._table, column, name, fact, self._options.units.get(name, match.unit))
        if fact.written.followed_by in self._headings.facts and has_pairs(cells.cells):
            pairs = [split_pair(cell) if isinstance(cell, str) else (cell, "") for cell in cells.cells]
            parts = Distinct([before for before, _ in pairs], cells.codes)
            seconds = Distinct([after for _, after in pairs], cells.codes)
            self.second_inputs.append(SecondInput(fact.written.followed_by, column, seconds))
        values, errors = _values(parts.cells, fact, self._convention(unit), self._options.fill.get(name))
        self._listing.given[name] = Column.given(name, fact, values, cells.codes)
        if errors:
            self._refuse_without_unit(name, column, cells, errors)
            self._refuse_second_table(fact, column, cells, errors)
            self._report(name, column, parts, errors)
        return unit

    def read_second(self, second: SecondInput) -> None:
        """Where the input has a column of its own too, the higher value counts."""
        name, (texts, codes) = second.name, second.texts
        fact, own = self._headings.facts[name], self._reading.taken.get(name)
        unit = self._options.units.get(name) or (own.unit if own else None)
        values, errors = _values(texts, fact, self._convention(unit), None)
        data = np.array([np.nan if value is None else value for value in values], float)[codes]
        stated = np.array(list(map(bool, texts)))[codes]
        if own:
            own_cells, own_codes = self._table.distinct(own.column)
            empty = np.array([not text_of(cell) for cell in own_cells])[own_codes]
            beside = self._listing.given[name].data
            data = np.where(stated, np.where(empty, data, np.maximum(data, beside)), beside)
        elif isinstance(fill := self._options.fill.get(name), float):
            data = np.where(stated, data, fill)
        self._listing.given[name] = Column.known(data).waiting_for(name, fact)
        if errors:
            self._report(name, second.column, second.texts, errors)

    def read_design_case(self, name: str, case: Found) -> None:
        """Raises a limit that has been read to that of another case. Without a unit of its own it has the first's."""
        fact, first = self._headings.facts[name], self._taken[name].match
        has_own_unit = case.match.unit not in ("", first.unit)
        unit = case.match.unit if has_own_unit else self._reading.taken[name].unit
        cells, codes = self._cells(name, case.column)
        second = fact.written.followed_by
        if second in self._headings.facts and has_pairs(cells):
            pairs = [split_pair(cell) if isinstance(cell, str) else (cell, "") for cell in cells]
            cells = [before for before, _ in pairs]
            if second in self._listing.given:
                own = self._reading.taken.get(second)
                seconds = Distinct([after for _, after in pairs], codes)
                self._raise_limit(second, case.column, seconds, own.unit if own else None)
        self._raise_limit(name, case.column, Distinct(cells, codes), unit)

    def _raise_limit(self, name: str, column: int, cells: Distinct, unit: str | None) -> None:
        fact, convention = self._headings.facts[name], self._convention(unit)
        limits, errors = np.full(len(cells.cells), np.nan), {}
        for code, cell in enumerate(cells.cells):
            try:
                value = read_case_cell(cell, fact, convention)
                limits[code] = value if isinstance(value, float) else np.nan
            except BadValueError as error:
                errors[code] = error.with_traceback(None)
        highest = np.maximum(self._listing.given[name].data, limits[cells.codes])
        self._listing.given[name] = Column.known(highest).waiting_for(name, fact)
        if errors:
            self._report(name, column, cells, errors, is_asked=False)

    @cached_property
    def _decimal_mark(self) -> DecimalMark:
        return self._table.decimal or decimal_mark_of(self._table, self._taken, self._headings.facts)

    def _convention(self, unit: str | None) -> Convention:
        return Convention(unit, lambda _: self._decimal_mark)

    def _cells(self, name: str, column: int) -> Distinct:
        """A column's cells, with the units from a column of nothing but units to its right."""
        table, fact = self._table, self._headings.facts[name]
        cells, distinct = table.columns[column], table.distinct(column)
        # As a key, True is the same as 1, and False as 0.
        if not {0, 1}.isdisjoint(distinct.cells) and bool in set(map(type, cells)):
            cells = [str(cell).upper() if isinstance(cell, bool) else cell for cell in cells]
            distinct = distinct_cells(cells)
        if fact.type != "number" or column + 1 == len(table.columns):
            return distinct
        self._refuse_lower_limit(name, column, cells)
        if has_units_beside(table, column, fact):
            return distinct_cells(joined_with_units(cells, table.columns[column + 1]))
        return distinct

    def _refuse_lower_limit(self, name: str, column: int, cells: Sequence[Any]) -> None:
        """One heading may stand over a lower limit and, to its right, the upper one that counts."""
        table, upper = self._table, column + 1
        if table.heading(upper) or not self._headings.facts[name].written.highest_of_range:
            return
        if name not in self._headings.chosen and _always_higher(table.columns[upper], cells):
            heading = table.heading(column)
            problem = tr(
                "{heading} seems to stand over a lower limit in {lower} and an upper one in {upper}.",
                heading=quoted(heading),
                lower=letters(column),
                upper=letters(upper),
            )
            message = f"{problem} {remedies.choose_the_limit(name, letters(upper))}"
            candidates = [Candidate(upper, heading), Candidate(column, heading)]
            raise AmbiguousListError(message, table.name, name, "column", candidates)

    def _refuse_without_unit(self, name: str, column: int, cells: Distinct, errors: _Errors) -> None:
        """Where no cell has a unit, the fault is the column's and not each row's."""
        fact, heading = self._headings.facts[name], self._table.heading(column)
        if any(isinstance(error, NoUnitError) for error in errors.values()) and not _any_unit(cells.cells, fact):
            problem = tr("The numbers under {heading} have no unit.", heading=quoted(heading))
            message = f"{problem} {remedies.give_the_unit(name, fact)}"
            raise AmbiguousListError(message, self._table.name, name, "unit", [Candidate(column, heading)])

    def _refuse_second_table(self, fact: Fact, column: int, cells: Distinct, errors: _Errors) -> None:
        """A heading or a unit in a row without numbers starts another table, whose columns may mean other things."""
        if fact.type != "number":
            return
        for code in errors:
            cell = cells.cells[code]
            if not isinstance(cell, str) or not (
                self._headings.match([cell]) or is_unit(" ".join(words_of(cell)), fact)
            ):
                continue
            row = int(np.argmax(cells.codes == code))
            if not any(split_quantity(text_of(other[row])) for other in self._table.columns):
                message = tr(
                    "{text} starts other headings than those at the top, so the rows below it may be misread. "
                    "Keep all headings and units at the top, and each table on a sheet of its own.",
                    text=quoted(cell),
                )
                raise TechfileError(message, self._table.place(row, column))

    def _report(self, name: str, column: int, cells: Distinct, errors: _Errors, is_asked: bool = True) -> None:
        """Makes the rows of the cells with these errors invalid. A profile asks only about an input's first column."""
        codes, place = cells.codes, self._table.place
        rows = np.isin(codes, list(errors))
        rows_of: dict[int, list[int]] = {code: [] for code in errors}
        for row, code in zip(np.flatnonzero(rows).tolist(), codes[rows].tolist(), strict=True):
            rows_of[code].append(row)
        odd = {code: OddCell(text_of(cells.cells[code]), str(error), rows_of[code]) for code, error in errors.items()}
        if is_asked:
            self._reading.odd_cells.setdefault(name, []).extend(odd.values())

        def describe(row: int) -> Finding:
            text, problem = quoted(odd[codes[row]].text), odd[codes[row]].problem
            message = f"{name}: {problem}" if text in problem else f"{name} {text}: {problem}"
            return Finding(INPUT_RULE, "fail", message, place=place(row, column))

        self._listing.findings.append(FindingColumn("fail", rows, describe, "invalid", lambda _: [name]))


def _values(
    cells: Sequence[Any], fact: Fact, convention: Convention, fill: Value | None
) -> tuple[list[Value | None], _Errors]:
    values: list[Value | None] = []
    errors: _Errors = {}
    for cell in cells:
        try:
            values.append(fill if isinstance(cell, str) and not cell.strip() else read_cell(cell, fact, convention))
        except BadValueError as error:
            errors[len(values)] = error.with_traceback(None)
            values.append(None)
    return values, errors


def _always_higher(upper: Sequence[Any], lower: Sequence[Any]) -> bool:
    pairs = []
    for pair in set(zip(upper, lower, strict=True)):
        with suppress(BadValueError):
            pairs.append([read_number(text_of(cell), ".") for cell in pair])
    return bool(pairs) and all(high > low for high, low in pairs)


def _any_unit(cells: Sequence[Any], fact: Fact) -> bool:
    return any((parts := split_quantity(split_pair(str(cell))[0])) and is_unit(parts[1], fact) for cell in cells)
