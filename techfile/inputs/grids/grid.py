"""The cells of a sheet or of a text file, before and after its headings are known."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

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
    rows: list[list[Any]]  # from the first row and column on. An empty cell is "".
    sheet: str = ""
    hidden: bool = False
    merges: list[Merge] = field(default_factory=list)
    delimiter: str = ""
    messages: list[str] = field(default_factory=list)
    struck: Sequence[tuple[int, int]] = ()  # the row and column of each cell that is struck through

    @property
    def name(self) -> str:
        return f"{self.path.name}, sheet '{self.sheet}'" if self.sheet else self.path.name

    def place(self, row: int, column: int | None = None) -> str:
        """As a spreadsheet program shows it."""
        return f"{self.name}, row {row + 1}" if column is None else f"{self.name}, cell {letters(column)}{row + 1}"


@dataclass
class Table:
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


def letters(column: int) -> str:
    before, last = divmod(column, 26)
    return (letters(before - 1) if before else "") + chr(ord("A") + last)


def text_of(cell: object) -> str:
    """101, not 101.0."""
    return f"{cell:.15g}" if isinstance(cell, float) else str(cell).strip()
