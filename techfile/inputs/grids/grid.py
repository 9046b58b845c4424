"""Holds the cells of a sheet or a text file: a `Grid` as they were read, and a `Table` once its headings are known."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from techfile.domain.translation import tr
from techfile.domain.units.quantities import DecimalMark

MOST_BYTES = 200_000_000
MOST_ROWS = 2_000_000  # below the first
MOST_COLUMNS = 16_384
MOST_CELLS = 30_000_000  # the empty ones too


class Merge(NamedTuple):
    """A merged range. Both ends belong to it."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass
class Grid:
    path: Path
    rows: Sequence[list[Any]]  # from the first row and column on. An empty cell is "".
    sheet: str = ""
    hidden: bool = False
    merges: list[Merge] = field(default_factory=list)
    delimiter: str = ""
    messages: list[str] = field(default_factory=list)
    struck: Sequence[tuple[int, int]] = ()  # the row and column of each cell that is struck through
    is_line_a_row: bool = False  # it is a text in which no cell holds a line break

    @property
    def name(self) -> str:
        return tr("{file}, sheet '{sheet}'", file=self.path.name, sheet=self.sheet) if self.sheet else self.path.name

    def place(self, row: int, column: int | None = None) -> str:
        """Names a row or a cell as a spreadsheet program does."""
        if column is None:
            return row_place(self.name, row + 1)
        return tr("{file}, cell {cell}", file=self.name, cell=f"{letters(column)}{row + 1}")


class Distinct(NamedTuple):
    """A column as its different cells, in the order in which they first appear."""

    cells: list[Any]
    codes: NDArray[np.intp]  # for each row, the index of its cell


def distinct_cells(cells: Sequence[Any]) -> Distinct:
    numbering: dict[Any, int] = defaultdict(count().__next__)
    codes = np.fromiter(map(numbering.__getitem__, cells), np.intp, len(cells))
    return Distinct(list(numbering), codes)


@dataclass
class Table:
    """The items of a list, column by column. Its rows count the items from 0."""

    name: str
    headings: list[list[str]]  # for each column its readings, the fullest first
    columns: Sequence[Sequence[Any]]
    place: Callable[[int, int | None], str]
    unnamed: Callable[[int], str]  # the id of an item that has none
    decimal: DecimalMark = None
    broken: dict[int, str] = field(default_factory=dict)  # why a row's cells cannot be trusted
    messages: list[str] = field(default_factory=list)
    title: str = ""  # all that stands above the headings
    struck: dict[int, list[int]] = field(default_factory=dict)  # for a column, the items that are struck through in it
    _distinct: dict[int, Distinct] = field(default_factory=dict, init=False, repr=False, compare=False)

    def distinct(self, column: int) -> Distinct:
        """It is kept, because a pass over all the cells of a long list costs more than most steps that need it."""
        if column not in self._distinct:
            self._distinct[column] = distinct_cells(self.columns[column])
        return self._distinct[column]

    def heading(self, column: int) -> str:
        return self.headings[column][0]


def row_place(file: object, number: int) -> str:
    return tr("{file}, row {number}", file=file, number=number)


def letters(column: int) -> str:
    """A column's name in a spreadsheet: A for 0, and AA for 26."""
    before, last = divmod(column, 26)
    return (letters(before - 1) if before else "") + chr(ord("A") + last)


def text_of(cell: object) -> str:
    """A cell as its user sees it: 101, not 101.0."""
    return f"{cell:.15g}" if isinstance(cell, float) else str(cell).strip()


def is_blank(row: Sequence[Any]) -> bool:
    return not any(cell != "" and str(cell).strip() for cell in row)
