"""Reads a list that comes as bytes, and shows its columns even where it cannot be read as a list."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from techfile.domain.errors import TechfileError
from techfile.domain.facts.declaration import Fact
from techfile.domain.model.lists.listing import Listing
from techfile.domain.translation import tr
from techfile.inputs.grids.delimited import read_delimited
from techfile.inputs.grids.files import is_workbook, named_sheet
from techfile.inputs.grids.grid import Grid, Table, letters, text_of
from techfile.inputs.lists.columns.reader import read_columns
from techfile.inputs.lists.headings import Headings
from techfile.inputs.lists.list_file import best_table
from techfile.inputs.lists.options import ListOptions
from techfile.inputs.lists.own_results import as_lists, result_columns
from techfile.inputs.lists.rows.heading_search import find_layout
from techfile.inputs.lists.rows.items import table_of
from techfile.inputs.lists.rows.layout import Layout

_ROWS_LOOKED_AT, _SAMPLES = 30, 3


class ColumnPreview(NamedTuple):
    letter: str
    readings: list[str]  # of its heading, the fullest first
    samples: list[str]


class Upload:
    """The `name` is only a label for messages. No file of that name is opened."""

    def __init__(self, content: bytes, name: str, facts: Mapping[str, Fact], id_headings: Sequence[str] = ()) -> None:
        self._label, self._known = Path(name), Headings(facts, {}, id_headings)
        if is_workbook(content, self._label):
            from techfile.inputs.grids.workbooks import read_workbook

            self.grids = as_lists(read_workbook(content, self._label))
        else:
            self.grids = [read_delimited(content, self._label, self._fitness)]
        if not self.grids:
            raise TechfileError(tr("The workbook has no sheet of cells. Add one that holds the list."), name)
        self.sheets = [grid.sheet for grid in self.grids if grid.sheet]

    def _fitness(self, grid: Grid) -> int:
        """Where no heading is known, the right delimiter is the one that divides every row."""
        if layout := find_layout(grid, self._known):
            return layout.score
        narrowest = min(map(len, filter(None, grid.rows[:_ROWS_LOOKED_AT])), default=0)
        return -1 if narrowest < 2 else 0

    def grid(self, sheet: str | None) -> Grid:
        """The sheet of that name, or else the one that looks most like a list."""
        if sheet is not None:
            return named_sheet(self.grids, sheet, self._label)
        return max(self.grids, key=self._rank)

    def _rank(self, grid: Grid) -> tuple[bool, bool, int]:
        fitness = self._fitness(grid)
        return fitness > 0, not grid.hidden, fitness

    def columns(self, grid: Grid) -> list[ColumnPreview]:
        """Where no heading is known, the first of the fullest rows is taken for the headings."""
        layout = find_layout(grid, self._known) or _fullest_row(grid)
        last, headings = layout.rows[-1], layout.headings
        below = grid.rows[last + 1 : last + _ROWS_LOOKED_AT]
        previews = []
        for index, readings in enumerate(headings):
            texts = [text_of(row[index]) for row in below if index < len(row)]
            previews.append(ColumnPreview(letters(index), readings, list(filter(None, texts))[:_SAMPLES]))
        return previews

    def guessed(self, columns: list[ColumnPreview]) -> dict[str, str]:
        """The letter of each input that just one heading suggests."""
        results = result_columns([column.readings[0] for column in columns], self._known.facts)
        columns = [column for index, column in enumerate(columns) if index not in results]
        matches = [(column.letter, match) for column in columns if (match := self._known.match(column.readings))]
        return {
            match.name: letter
            for letter, match in matches
            if sum(other.name == match.name and other.rank >= match.rank for _, other in matches) == 1
        }

    def read(self, options: ListOptions) -> Listing:
        """`options.columns` holds letters."""
        options = self.by_heading(options)
        headings = Headings(self._known.facts, options.columns)
        return read_columns(best_table(self._searched(options), self._label, headings), headings, options)

    def by_heading(self, options: ListOptions) -> ListOptions:
        """The same options with headings for their letters, and with the sheet that those letters were seen on."""
        if not options.columns:
            return options
        grid = self.grid(options.sheet)
        columns = self.columns(grid)
        chosen = {name: self._heading_or_letter(name, letter, columns) for name, letter in options.columns.items()}
        return replace(options, sheet=grid.sheet or None, columns=chosen)

    def table(self, options: ListOptions) -> Table:
        """Also of a list none of whose headings is known, so that they can be asked about."""
        headings, grids = Headings(self._known.facts, options.columns), self._searched(options)
        if not any(find_layout(grid, headings) for grid in grids):
            grid = max(grids, key=lambda grid: (not grid.hidden, len(grid.rows)))
            if len((layout := _fullest_row(grid)).headings) > 1:
                return table_of(grid, layout)
        return best_table(grids, self._label, headings)

    def _searched(self, options: ListOptions) -> list[Grid]:
        return self.grids if options.sheet is None else [self.grid(options.sheet)]

    def _heading_or_letter(self, name: str, letter: str, columns: list[ColumnPreview]) -> str:
        """By its heading if no other has it: a letter does not find the row of headings, and may be a heading too."""
        heading = next((column.readings[0] for column in columns if column.letter == letter), "")
        alone = Headings({name: self._known.facts[name]}, {name: heading})
        matching = [c.letter for c in columns if (match := alone.match(c.readings)) and match.name == name]
        return heading if heading and matching == [letter] else letter


def _fullest_row(grid: Grid) -> Layout:
    top = [list(map(text_of, row)) for row in grid.rows[:_ROWS_LOOKED_AT]] or [[]]
    row = max(range(len(top)), key=lambda row: sum(map(bool, top[row])))
    return Layout((row,), [[text] for text in top[row]], 0, 0)
