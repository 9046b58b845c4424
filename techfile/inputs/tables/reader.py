"""The columns of a table found in a grid, and their cells read."""

import io
import re
from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from techfile.domain.errors import BadValueError, TechfileError, nearest, quoted
from techfile.domain.facts.declaration import Fact, Value
from techfile.domain.facts.measures import Convention
from techfile.domain.facts.parsing import read_value, within_range
from techfile.domain.facts.tabular import Tabular
from techfile.domain.phrases import listed
from techfile.domain.units.conversion import Conversion, find_conversion
from techfile.domain.units.quantities import DecimalMark, tidy
from techfile.domain.units.rounding import round_column
from techfile.inputs.grids.grid import Grid, letters, text_of
from techfile.inputs.lists import ListOptions
from techfile.inputs.lists.cells import decimal_marks, read_cell
from techfile.inputs.lists.headings import UNCLEAR, Headings, is_unit, words_of
from techfile.inputs.tables.amplitudes import amplitude_of, says
from techfile.inputs.tables.top import SAMPLE, Top, filled_width, top_of

_PLAIN = {
    mark: re.compile(rf" *[+-]?[0-9]{{1,30}}{f'(?:[{mark}][0-9]+)?' if mark else ''}(?:[eE][+-]?[0-9]{{1,2}})? *")
    for mark in (".", ",", None)
}
_DECIMAL_COMMA = re.compile(r"[+-]?[0-9][0-9. ]*(?:,[0-9]+)?(?:[eE][+-]?[0-9]+)?(?: ?[^0-9,]*2?)")
_NO_PAIR = re.compile(r"[^,]+|-0,.*|.*,0[0-9].*")  # what two whole numbers never look like
_SPACED = re.compile(r"[0-9.,eE+:-]+(?: +[0-9.,eE+:-]+)+")
_SPACED_CELL = re.compile(r"[^\s#]\S*(?: +[(\[][^)\]]*[)\]])?")
_ORDER = re.compile(r"(?:t|time|timestamp|date|zeit|aika|index|sample|step|no|nr)\b", re.IGNORECASE)
_MEASURED = re.compile(r"strain|force|load|dehnung|kraft|venymä|voima|[µμu][εe]\b|[µμu]m/m|%", re.IGNORECASE)
_OTHER_UNITS = ("bar", "N", "N.m", "mm", "kg", "s", "V")


class TableReader:
    _top: Top
    _sample: list[list[Any]]  # the first rows of values

    def __init__(
        self, grid: Grid, facts: Mapping[str, Fact], options: ListOptions, as_amplitudes: Collection[str] = ()
    ) -> None:
        """`as_amplitudes` are the columns of ranges that the user named as amplitudes."""
        self._facts, self._options, self._headings = facts, options, Headings(facts, options.columns)
        self._take(grid)
        if grid.delimiter == ",":
            self._divide_afresh()
        grid, top = self._grid, self._top
        self._filled = sorted({i for row in self._sample for i, cell in enumerate(row) if text_of(cell)})
        if len(top.headings) == 1 and len(self._filled) > 1 and not self._headings.match(top.headings[0]):
            self._top = Top(top.start, [], f"{top.title} {top.headings[0][0]}")
        self._usual = Counter(map(filled_width, self._sample)).most_common(1)[0][0]
        self._columns = {name: index for name in facts if (index := self._column(name)) is not None}
        if len(set(self._columns.values())) < len(self._columns):
            raise TechfileError("One column is taken twice. Name each under 'columns'.", grid.name)
        self._units = {name: self._unit(name, index) for name, index in self._columns.items()}
        self._decimal = self._decimal_mark()
        ranges = [name for name in self._columns if amplitude_of(name) and facts[name].type == "number"]
        self._doubled = [name for name in ranges if name in as_amplitudes or self._holds_amplitudes(name)]

    def table(self, cells: Mapping[str, Any]) -> Tabular:
        """Its cells as the table, with ranges in the place of amplitudes."""
        self._refuse_swings_as_series(cells)
        file = self._grid.path.name
        doubled = {name: round_column(2 * cells[name]) for name in self._doubled}
        return Tabular({**cells, **doubled}, f"{file}, with its amplitudes doubled to ranges" if doubled else file)

    def _holds_amplitudes(self, name: str) -> bool:
        """The heading decides. A word elsewhere may or may not be about this column, so it only raises the question."""
        index, grid = self._columns[name], self._grid
        said = says(heading := self._heading(index))
        around = (self._top.title, grid.sheet or "", grid.path.stem) if said == "neither" else ()
        if hint := heading if said == "both" else next((t for t in around if says(t) in ("amplitude", "both")), ""):
            raise TechfileError(
                f"{quoted(hint)} leaves open whether column {letters(index)} holds amplitudes or ranges, which are "
                f"twice as large. For amplitudes, write 'columns: {{{amplitude_of(name)}: {letters(index)}}}'. "
                "For ranges, head the column 'Range'.",
                grid.name,
            )
        return said == "amplitude"

    def _refuse_swings_as_series(self, cells: Mapping[str, Any]) -> None:
        """Loggers head a signal 'Amplitude' too, but a signal's values may be negative, and a cycle's size is not."""
        name, *others = self._facts
        is_series = not others and name in self._columns and self._facts[name].unit == "MPa" and not amplitude_of(name)
        if is_series and says(heading := self._heading(self._columns[name])) != "neither" and cells[name].min() >= 0:
            raise TechfileError(
                f"{quoted(heading)} seems to hold the sizes of cycles, not the {name} in order of time. "
                f"Give those as a spectrum. If it is the {name} itself, head the column '{name}'.",
                self._grid.name,
            )

    def _take(self, grid: Grid) -> None:
        self._grid, self._top = grid, top_of(grid, self._headings)
        self._sample = [row for row in grid.rows[self._top.start : self._top.start + SAMPLE] if filled_width(row)]

    def _divide_afresh(self) -> None:
        """With no other delimiter, commas may be decimal commas, and spaces may divide the columns."""
        grid, lines = self._grid, [tidy(",".join(row)) for row in self._sample]

        def most(pattern: re.Pattern[str]) -> bool:
            return 2 * sum(bool(pattern.fullmatch(line)) for line in lines) > len(lines)

        if most(_SPACED):
            self._take(replace(grid, rows=[_SPACED_CELL.findall(",".join(row)) for row in grid.rows], delimiter=" "))
        elif len(self._facts) == 1 and most(_DECIMAL_COMMA) and self._is_one_column(lines):
            self._take(replace(grid, rows=[[",".join(row)] for row in grid.rows], delimiter="\n"))

    def _is_one_column(self, lines: Sequence[str]) -> bool:
        ((name, fact),) = self._facts.items()
        shown = [readings[0] for readings in self._top.headings]
        if len(shown) == 2 and is_unit(" ".join(words_of(shown[1])), fact):
            return True  # 'Stress, MPa'
        if len(shown) > 1 or self._options.columns.get(name) == "B":
            return False
        named = shown and (self._headings.match(shown) or self._headings.unit_in(shown[0], name))
        if named or all(len(row) == 1 for row in self._sample) or any(map(_NO_PAIR.fullmatch, lines)):
            return True
        raise TechfileError(
            f"{quoted(lines[0])} can be one number or two. For one, put the heading '{name}' above it. "
            "For two, choose like 'column: B'.",
            self._grid.place(self._top.start),
        )

    def _heading(self, index: int) -> str:
        return self._top.headings[index][0] if index < len(self._top.headings) else ""

    def _column(self, name: str) -> int | None:
        """None for one that may be left out, and is."""
        fact, headings, wanted = self._facts[name], self._top.headings, self._options.columns.get(name)
        matches = [self._headings.match(readings) for readings in headings]
        found = [index for index, match in enumerate(matches) if match and match.name == name]
        if wanted and not found:
            found = [index for index in self._filled if letters(index) == wanted]
            if not found:
                known = [readings[0] for readings in headings if readings[0]] or list(map(letters, self._filled))
                raise TechfileError(f"There is no column {quoted(wanted)}. {nearest(wanted, known)}", self._grid.name)
        elif found and not wanted:
            # 'Stress 2' is as likely as 'Stress', and a lone heading may be the title of several columns.
            like = [
                i for i, match in enumerate(matches) if not match and self._headings.resembled(headings[i][0]) == name
            ]
            found += like + [index for index in self._filled if index > 0 and len(headings) == len(self._facts) == 1]
        elif not found and amplitude_of(name):
            found = [index for index in self._filled if says(self._heading(index)) == "amplitude"]
        elif not found and len(self._facts) == 1:
            found = [index for index in self._filled if not _ORDER.match(self._heading(index))]
        if len(found) == 1:
            return found[0]
        # Where a heading is not understood, it may be that of this column: a default must not take its place.
        unused = [i for i in self._filled if i >= len(matches) or not matches[i]]
        unused = [i for i in unused if letters(i) not in self._options.columns.values()]
        if not found and (fact.assume is not None or fact.may_be_empty) and (wanted == "" or not unused):
            return None
        offered = found or unused or self._filled
        shown = listed((f"{letters(i)} {quoted(self._heading(i))}".removesuffix(" ''") for i in offered[:10]), "or")
        letter = letters(offered[-1])
        remedy = f"column: {letter}" if len(self._facts) == 1 else f"columns: {{{name}: {letter}}}"
        message = (
            f"It is not clear which column is {name}: {shown}. "
            f"Choose it, like '{{file: {self._grid.path.name}, {remedy}}}'."
        )
        if amplitude_of(name):
            message += f" If it holds amplitudes, name it {amplitude_of(name)}, and they are doubled."
        raise TechfileError(message, self._grid.name)

    def _unit(self, name: str, index: int) -> str:
        """That of the column's bare numbers. It is the fact's own only where nothing hints at another."""
        fact, heading = self._facts[name], re.sub(r"[(\[]-[)\]]", "", self._heading(index))
        if name in self._options.units:
            if not is_unit(unit := self._options.units[name], fact) and not find_conversion(unit, fact.read_as):
                raise TechfileError(f"{quoted(unit)} is not a unit of {name}. Check its spelling.", self._grid.name)
            return unit
        if fact.type != "number":
            return ""
        readings = self._top.headings[index] if heading else [""]
        match = self._headings.match(readings)
        unit = match.unit if match and match.unit not in ("", UNCLEAR) else self._headings.unit_in(heading, name)
        if not unit and fact.read_as:
            words = words_of(heading)
            other = any(find_conversion(word, kind) for word in words[1:] for kind in _OTHER_UNITS if word != "in")
            other |= (not match or name in self._options.columns) and bool(_MEASURED.search(heading))
            stated = (find_conversion(w, fact.read_as) for w in (*words, *words_of(self._top.title)) if len(w) > 1)
            if other or "%" in heading or any(found not in (None, Conversion(1)) for found in stated):
                unit = UNCLEAR
        if unit == UNCLEAR:
            key = f"unit: {fact.unit}" if len(self._facts) == 1 else f"units: {{{name}: {fact.unit or '%'}}}"
            raise TechfileError(
                f"The unit of {name} is not clear from {quoted(f'{self._top.title} {heading}')}. "
                + (f"Give it, like '{key}'." if fact.read_as else "Write plain numbers, under a plain heading."),
                self._grid.name,
            )
        return unit

    def _decimal_mark(self) -> DecimalMark:
        """It decides only numbers like 1.500. Where a file has nothing but such, a point is a point, as when typed."""
        if self._grid.delimiter == "," and len(self._filled) > 1:
            return "."
        taken = [index for name, index in self._columns.items() if self._facts[name].type == "number"]
        rows = self._grid.rows[self._top.start : self._top.start + SAMPLE]
        cells = [row[index] for row in rows for index in taken if index < len(row)]
        marks = decimal_marks(cells, False) or decimal_marks((cell for row in rows for cell in row), True)
        if not marks and self._grid.delimiter in ("\n", " ") and not any("," in cell for cell in cells):
            return "."
        return marks.pop() if len(marks) == 1 else None

    def _conversion(self, name: str) -> Conversion:
        return find_conversion(self._units[name], self._facts[name].read_as) or Conversion(1)

    def cells(self) -> dict[str, Any]:
        grid, first = self._grid, self._top.start
        last = next(index for index in range(len(grid.rows), 0, -1) if filled_width(grid.rows[index - 1]))
        # In a series an empty row is a value lost. Between the rows of another table it is only space.
        is_series = len(self._facts) == 1
        rows = [index for index in range(first, last) if is_series or filled_width(grid.rows[index])]
        most = max(len(self._top.headings), 0 if self._top.headings and grid.delimiter in ", " else self._usual)
        least = min(map(len, self._sample[:1])) if is_series else 0
        for index in rows if grid.delimiter else ():
            row = grid.rows[index]
            if (len(row) > most and filled_width(row) > most) or (
                len(row) < min(least, self._usual) and filled_width(row)
            ):
                raise TechfileError(
                    f"The row has {filled_width(row)} cells for {most} columns, so they may have slid. "
                    "Mend it, and put a decimal comma in quotes.",
                    grid.place(index),
                )
        return {name: self._cells(name, rows) for name in self._facts}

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
        return f"{grid.name}, line {row + 1}, column {letters(column)}" if grid.delimiter else grid.place(row, column)

    def at_once(self, text: str) -> dict[str, Any] | None:
        """The whole of a text whose head this reader has. None if anything in it needs a closer look."""
        head, delimiter = self.cells(), self._grid.delimiter
        *skipped, body = text.split("\n", self._top.start)
        if len(self._columns) < len(self._facts) or len(skipped) < self._top.start:
            return None
        # A mark that is not the decimal mark must spoil its number.
        body = body if self._decimal == "." else body.replace(".", "?")
        body = body.replace(",", ".") if self._decimal == "," else body
        kinds = [(str(i), float if i in self._columns.values() else "U1") for i in range(len(self._sample[0]))]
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
            raise BadValueError(f"The {name} is missing. Fill it in, or remove the row.")
        return _assumed(fact)
    if fact.type == "text":
        return text
    value = read_cell(text if isinstance(cell, bool) else cell, fact, convention)
    if value is None and not (fact.may_be_empty and set(text) == {"-"}):
        raise BadValueError(f"{quoted(text)} is not a value of {name}. Mend it, or remove the row.")
    return value
