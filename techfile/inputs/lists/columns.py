"""A table's columns to the inputs of its items. Each distinct cell is read once."""

import re
from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property
from typing import Any

import numpy as np

from techfile.domain.errors import BadValueError, TechfileError, nearest, quoted
from techfile.domain.facts.columns import Column
from techfile.domain.facts.declaration import Fact, Value
from techfile.domain.facts.measures import Convention, NoUnitError
from techfile.domain.facts.nominal_sizes import size_unit, unit_of_sizes
from techfile.domain.facts.truth import Rows
from techfile.domain.model.findings import INPUT_RULE, Finding, FindingColumn
from techfile.domain.model.lists.list_reading import AmbiguousListError, Candidate, ListReading, OddCell, Taken
from techfile.domain.model.lists.listing import Listing, Original
from techfile.domain.phrases import counted
from techfile.domain.units.conversion import Conversion, find_conversion, show_unit
from techfile.domain.units.quantities import DecimalMark, read_number, split_quantity
from techfile.inputs.grids.grid import Table, letters, text_of
from techfile.inputs.lists import remedies
from techfile.inputs.lists.cells import decimal_marks, has_pairs, is_placeholder, read_cell, split_pair
from techfile.inputs.lists.choice import choose_columns
from techfile.inputs.lists.headings import ID, UNCLEAR, Headings, Match, heading_key, is_unit, words_of
from techfile.inputs.lists.ids import tell_repeated_ids, tell_sizes_in_ids
from techfile.inputs.lists.marks import marked_rows, tell_marks
from techfile.inputs.lists.options import ListOptions

_Errors = dict[int, BadValueError]  # by the index of a distinct cell
_UNIT_HEADINGS = {"", "unit", "units", "uom", "einheit", "yksikkoe"}
_MEASURED = re.compile(
    r"press|druck|paine|temp|lämpö|vol|weight|mass|length|thick|flow|[(\[][^)\]]*[)\]]", re.IGNORECASE
)


def read_columns(table: Table, headings: Headings, options: ListOptions) -> Listing:
    return _Reader(table, headings, options).listing()


class _Reader:
    def __init__(self, table: Table, headings: Headings, options: ListOptions) -> None:
        self._table, self._headings, self._options = table, headings, options
        self._choice = choose_columns(table, headings)
        self._choice.refuse_if_open(table, headings)
        self._taken, self._reading = self._choice.taken, ListReading(likely=self._choice.likely)
        self._size = len(table.columns[0])
        self._after_at: list[tuple[str, int, list[str], Rows]] = []  # the input, column, distinct texts and their rows
        for name, unit in options.units.items():
            if name not in headings.facts:
                raise TechfileError(f"{quoted(name)} is not an input. {nearest(name, headings.facts)}", "--unit")
            if not is_unit(unit, headings.facts[name]):
                raise TechfileError(f"{quoted(unit)} is not a unit of {name}. Check its spelling.", "--unit")

    def listing(self) -> Listing:
        table, facts, reading = self._table, self._headings.facts, self._reading
        shown = [readings[0] for readings in table.headings]
        columns = {name: index for name, (index, _) in self._taken.items()}
        original = Original(shown, table.columns, columns, table.place, reading)
        listing = Listing(self._ids(), {}, [], list(table.messages), original)
        said = []
        for name, (index, match) in self._taken.items():
            unit = "" if name == ID else self._read(listing, name, index, match)
            reading.taken[name] = Taken(index, shown[index], unit)
            unit = "" if unit is None else unit.replace("° ", "°") or show_unit(facts[name].unit)
            said.append(f"{name} from {quoted(shown[index])}{f' in {unit}' if unit else ''}")
        for name, index, texts, codes in self._after_at:
            self._read_after_at(listing, name, index, texts, codes)
            said.append(f"{name} from after the @ in {quoted(shown[index])}")
        self._fill(listing)
        listing.messages += [
            f"{table.name}: {counted(self._size, 'row')}, with {', '.join(said)}.",
            *self._choice.messages,
        ]
        if table.broken:
            rows = np.isin(np.arange(self._size), list(table.broken))
            listing.findings.append(FindingColumn("fail", rows, self._broken, "invalid"))
        tell_repeated_ids(listing, facts)
        for name in (name for name in columns if facts[name].written.inch_sizes and ID in columns):
            reading.size_in_id = tell_sizes_in_ids(listing, name, facts[name], self._options.size_from)
        worded = {index for name, index in columns.items() if facts[name].type == "text" or name in reading.odd_cells}
        reading.marked = marked_rows(table, columns, worded)
        tell_marks(listing, table, reading.marked, columns)
        return listing

    def _fill(self, listing: Listing) -> None:
        """A flag gives its value to an input that has no column, but not where another column tells better."""
        facts = self._headings.facts
        for name, value in self._options.fill.items():
            if name in listing.given:
                continue
            column = Column.constant(value, facts[name], self._size)
            for other, values in facts[name].written.not_filled_where.items():
                if other in self._taken:
                    told = listing.given[other].test(values.__contains__).true
                    column = Column.given(name, facts[name], [value, None], told.astype(np.intp))
            listing.given[name] = column

    def _broken(self, row: int) -> Finding:
        return Finding(INPUT_RULE, "fail", self._table.broken[row], place=self._table.place(row, None))

    def _ids(self) -> list[str]:
        cells = self._table.columns[self._taken[ID][0]] if ID in self._taken else [""] * self._size
        texts = list(map(str.strip if set(map(type, cells)) == {str} else text_of, cells))
        return texts if all(texts) else [text or self._table.unnamed(row) for row, text in enumerate(texts)]

    @cached_property
    def _decimal(self) -> DecimalMark:
        """The inputs' own numbers are asked first. Elsewhere a point counts only in a column of measurements, because
        1.4571 may be a steel and 3.1 a certificate."""
        facts, table = self._headings.facts, self._table
        inputs = [index for name, (index, _) in self._taken.items() if facts[name].unit]
        marks = {mark for index in inputs for mark in decimal_marks(table.columns[index], False)}
        others = set(range(len(table.columns))).difference(index for index, _ in self._taken.values())
        for index in others if not marks else ():
            found = decimal_marks(table.columns[index], True)
            marks |= found if _MEASURED.search(table.headings[index][0]) else found - {"."}
        return marks.pop() if len(marks) == 1 else None

    def _unit(self, name: str, index: int, match: Match) -> str | None:
        fact, unit = self._headings.facts[name], self._options.units.get(name, match.unit)
        if fact.written.inch_sizes:
            return size_unit(unit) or unit_of_sizes(set(self._table.columns[index]), fact)
        if unit or not fact.written.needs_unit:
            return None if unit == UNCLEAR else unit
        own = heading_key(name) in map(heading_key, self._table.headings[index])
        in_title = (find_conversion(word, fact.read_as) for word in words_of(self._table.title) if len(word) > 1)
        return "" if own and all(found in (None, Conversion(1)) for found in in_title) else None

    def _cells(self, name: str, index: int) -> Sequence[Any]:
        """A column's cells, with the units from a column of nothing but units to its right."""
        fact, cells = self._headings.facts[name], _hashable(self._table.columns[index])
        if fact.type != "number" or index + 1 == len(self._table.columns):
            return cells
        heading, beside = self._table.headings[index + 1][0], self._table.columns[index + 1]
        may_be_lower = not heading and fact.written.highest_of_range and name not in self._headings.chosen
        if may_be_lower and _always_higher(beside, cells):
            raise AmbiguousListError(
                f"{quoted(self._table.headings[index][0])} seems to stand over a lower limit in {letters(index)} "
                f"and an upper one in {letters(index + 1)}. {remedies.choose_the_limit(name, letters(index + 1))}",
                self._table.name,
                name,
                "column",
                [Candidate(column, self._table.headings[index][0]) for column in (index + 1, index)],
            )
        if heading_key(heading) not in _UNIT_HEADINGS or not any(is_unit(str(cell), fact) for cell in set(beside)):
            return cells
        return [f"{text_of(cell)} {unit}" if _is_bare(cell) else cell for cell, unit in zip(cells, beside, strict=True)]

    def _convention(self, unit: str | None) -> Convention:
        return Convention(unit, lambda _: self._table.decimal or self._decimal)

    def _read(self, listing: Listing, name: str, index: int, match: Match) -> str | None:
        """Add one input to the listing. Gives the unit in which its bare numbers were taken."""
        fact, cells = self._headings.facts[name], self._cells(name, index)
        convention = self._convention(self._unit(name, index, match))
        distinct = {cell: code for code, cell in enumerate(dict.fromkeys(cells))}
        codes = np.fromiter(map(distinct.__getitem__, cells), np.intp, len(cells))
        written = list(distinct)
        if fact.written.followed_by in self._headings.facts and has_pairs(written):
            pairs = [split_pair(cell) if isinstance(cell, str) else (cell, "") for cell in written]
            written = [before for before, _ in pairs]
            self._after_at.append((fact.written.followed_by, index, [after for _, after in pairs], codes))
        values, errors = _values(written, fact, convention, self._options.fill.get(name))
        listing.given[name] = Column.given(name, fact, values, codes)
        if errors:
            originals = list(distinct)
            self._refuse_if_unreadable(name, index, cells, {originals[code]: error for code, error in errors.items()})
            self._report(listing, name, index, errors, written, codes)
        return convention.unit

    def _read_after_at(self, listing: Listing, name: str, index: int, texts: list[str], codes: Rows) -> None:
        """Where the input has a column of its own too, the higher value counts."""
        fact, own = self._headings.facts[name], self._reading.taken.get(name)
        unit = self._options.units.get(name) or (own.unit if own else None)
        values, errors = _values(texts, fact, self._convention(unit), None)
        data = np.array([np.nan if value is None else value for value in values], float)[codes]
        stated = np.array(list(map(bool, texts)))[codes]
        if own:
            empty = np.array([not text_of(cell) for cell in self._table.columns[own.column]])
            beside = listing.given[name].data
            data = np.where(stated, np.where(empty, data, np.maximum(data, beside)), beside)
        elif isinstance(fill := self._options.fill.get(name), float):
            data = np.where(stated, data, fill)
        listing.given[name] = Column.known(data).waiting_for(name, fact)
        self._report(listing, name, index, errors, texts, codes)

    def _report(
        self, listing: Listing, name: str, index: int, errors: _Errors, cells: Sequence[Any], codes: Rows
    ) -> None:
        """Make the rows of these distinct cells invalid."""
        if not errors:
            return
        rows, place = np.isin(codes, list(errors)), self._table.place
        rows_of: dict[int, list[int]] = {code: [] for code in errors}
        for row, code in zip(np.flatnonzero(rows).tolist(), codes[rows].tolist(), strict=True):
            rows_of[code].append(row)
        odd = {code: OddCell(text_of(cells[code]), str(error), rows_of[code]) for code, error in errors.items()}
        self._reading.odd_cells.setdefault(name, []).extend(odd.values())

        def describe(row: int) -> Finding:
            text, problem = quoted(odd[codes[row]].text), odd[codes[row]].problem
            message = f"{name}: {problem}" if text in problem else f"{name} {text}: {problem}"
            return Finding(INPUT_RULE, "fail", message, place=place(row, index))

        listing.findings.append(FindingColumn("fail", rows, describe, "invalid", lambda _: [name]))

    def _refuse_if_unreadable(
        self, name: str, index: int, cells: Sequence[Any], errors: dict[object, BadValueError]
    ) -> None:
        """Faults that are not one row's, because they would spoil the reading of the others."""
        fact, heading = self._headings.facts[name], self._table.headings[index][0]
        if any(isinstance(error, NoUnitError) for error in errors.values()) and not _any_unit(cells, fact):
            raise AmbiguousListError(
                f"The numbers under {quoted(heading)} have no unit. {remedies.give_the_unit(name, fact)}",
                self._table.name,
                name,
                "unit",
                [Candidate(index, heading)],
            )
        for cell in (cell for cell in errors if isinstance(cell, str) and fact.type == "number"):
            row = cells.index(cell) if self._headings.match([cell]) or is_unit(" ".join(words_of(cell)), fact) else None
            if row is not None and not any(split_quantity(text_of(column[row])) for column in self._table.columns):
                raise TechfileError(
                    f"{quoted(cell)} starts other headings than those at the top, so the rows below it may be misread. "
                    "Keep all headings and units at the top, and each table on a sheet of its own.",
                    self._table.place(row, index),
                )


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


def _hashable(cells: Sequence[Any]) -> Sequence[Any]:
    """As a key, True is the same as 1."""
    return (
        [str(cell).upper() if isinstance(cell, bool) else cell for cell in cells]
        if bool in set(map(type, cells))
        else cells
    )


def _is_bare(cell: object) -> bool:
    return text_of(cell)[-1:].isdigit() and not is_placeholder(text_of(cell))


def _always_higher(upper: Sequence[Any], lower: Sequence[Any]) -> bool:
    pairs = []
    for pair in set(zip(upper, lower, strict=True)):
        with suppress(BadValueError):
            pairs.append([read_number(text_of(cell), ".") for cell in pair])
    return bool(pairs) and all(high > low for high, low in pairs)


def _any_unit(cells: Sequence[Any], fact: Fact) -> bool:
    return any((parts := split_quantity(split_pair(str(cell))[0])) and is_unit(parts[1], fact) for cell in set(cells))
