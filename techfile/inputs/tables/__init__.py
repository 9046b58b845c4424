"""Reads a calculation's table from a file. Unlike a list it needs no headings, and one bad cell refuses it all.

`top.py` finds where the values start, `commas.py` decides what the commas of a text are, `columns.py` finds each column
and its unit, and `reader.py` reads the values. `amplitudes.py` keeps amplitudes from being taken for ranges.
"""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from techfile.domain.errors import TechfileError, nearest, quoted
from techfile.domain.facts.declaration import Fact
from techfile.domain.facts.tabular import Tabular
from techfile.domain.language.phrases import listed
from techfile.domain.translation import tr
from techfile.inputs.grids.delimited import decoded, read_delimited
from techfile.inputs.grids.files import content_of, is_workbook, named_sheet
from techfile.inputs.grids.grid import Grid
from techfile.inputs.lists import ListOptions
from techfile.inputs.tables.amplitudes import amplitude_of
from techfile.inputs.tables.reader import TableReader
from techfile.inputs.tables.top import SAMPLE, value_marks

_HEAD = 10_000  # characters of a long text that are read cell by cell, to learn its layout


def read_table_file(path: Path, facts: Mapping[str, Fact], options: ListOptions) -> Tabular:
    """`facts` are the table's columns. Raises TechfileError, with the cell."""
    options, as_amplitudes = _with_ranges_for_amplitudes(options, facts)
    if any(fact.type == "table" for fact in facts.values()):
        raise TechfileError(
            tr("This table has tables in its cells, which a file cannot hold. Write its rows in a list.")
        )
    raw = content_of(path)
    if is_workbook(raw, path):
        sheet = TableReader(_sheet(raw, path, options.sheet), facts, options, as_amplitudes)
        return sheet.table(sheet.cells())
    if options.sheet is not None:
        raise TechfileError(tr("A text file has no sheets. Leave out 'sheet'."), path.name)
    text = decoded(raw, path)[0]
    text = (text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text).rstrip()

    def reader(part: str) -> TableReader:
        grid = read_delimited(part.encode(), path, _fitness)
        # A table is read row by row, and several times over.
        return TableReader(replace(grid, rows=list(grid.rows)), facts, options, as_amplitudes)

    cut = text.find("\n", _HEAD)
    only_numbers = all(fact.type == "number" for fact in facts.values())
    if only_numbers and cut > 0 and text.count('"', 0, cut) % 2 == 0:
        head = reader(text[:cut])
        if cells := head.at_once(text):
            return head.table(cells)
    whole = reader(text)
    return whole.table(whole.cells())


def _with_ranges_for_amplitudes(options: ListOptions, facts: Mapping[str, Fact]) -> tuple[ListOptions, set[str]]:
    """The options with stress_range where they name stress_amplitude, and the columns for which they did."""
    ranges = {amplitude_of(name): name for name in facts if amplitude_of(name) not in ("", *facts)}
    for name in (*options.columns, *options.units):
        if name not in facts and name not in ranges:
            hint = nearest(name, [*facts, *ranges])
            raise TechfileError(tr("{name} is not a column of this table. {hint}", name=quoted(name), hint=hint))
        if name in options.columns and ranges.get(name) in options.columns:
            raise TechfileError(
                tr("Both {amplitude} and {range} are named. Leave out one.", amplitude=name, range=ranges[name])
            )
    as_amplitudes = {ranges[name] for name in (*options.columns, *options.units) if name in ranges}
    options = replace(
        options,
        columns={ranges.get(name, name): column for name, column in options.columns.items()},
        units={ranges.get(name, name): unit for name, unit in options.units.items()},
    )
    return options, as_amplitudes


def _sheet(raw: bytes, path: Path, wanted: str | None) -> Grid:
    from techfile.inputs.grids.workbooks import read_workbook

    grids = read_workbook(raw, path)
    if wanted is not None:
        return named_sheet(grids, wanted, path)
    shown = [grid for grid in grids if not grid.hidden and grid.rows]
    found = [grid for grid in shown if any(any(value_marks(row)) for row in grid.rows[:SAMPLE])] or shown
    if len(found) > 1:
        names = listed(quoted(grid.sheet) for grid in found)
        message = tr(
            "{sheets} can each be the table. Choose one, like 'sheet: {first}'.", sheets=names, first=found[0].sheet
        )
        raise TechfileError(message, path.name)
    return found[0] if found else Grid(path, [])


def _fitness(grid: Grid) -> int:
    """A delimiter divides most rows. A comma that leaves another delimiter inside the cells is a decimal comma."""
    return sum((len(row) > 1) - any(sign in "".join(row) for sign in ";\t|") for row in grid.rows[:SAMPLE])
