"""Finds where the values of a table start, and the headings and the title above them."""

import re
from collections.abc import Sequence
from functools import cached_property
from itertools import zip_longest
from typing import Any

from techfile.domain.errors import TechfileError
from techfile.domain.frozen import frozen
from techfile.domain.translation import tr
from techfile.domain.units.quantities import tidy
from techfile.inputs.grids.grid import Grid, text_of
from techfile.inputs.lists.cells import is_placeholder
from techfile.inputs.lists.headings import Headings
from techfile.inputs.lists.rows.heading_search import find_layout

SAMPLE = 1000  # rows
_VALUE = re.compile(r"[-+(<>~']?[.,]?[0-9]|#[A-Z/0]+[!?]|#N/A|=|[-+]?(?:inf|infinity|nan|∞)$", re.IGNORECASE)


def _texts(row: Sequence[Any]) -> list[str]:
    return [tidy(text_of(cell)) for cell in row]


def value_marks(row: Sequence[Any]) -> list[bool]:
    """For each filled cell, whether it is meant as a value. A spoilt one is, so that it never passes for a heading."""
    return [bool(_VALUE.match(text)) or is_placeholder(text) for text in _texts(row) if text]


def filled_width(row: Sequence[Any]) -> int:
    """The number of cells up to the last filled one."""
    return next((index for index in range(len(row), 0, -1) if text_of(row[index - 1])), 0)


@frozen
class HeadedGrid:
    """A grid, with what stands above its values."""

    grid: Grid
    start: int  # the first row of values
    headings: list[list[str]]  # for each column its readings, the fullest first
    title: str

    @cached_property
    def sample(self) -> list[list[Any]]:
        """The first rows of values."""
        return [row for row in self.grid.rows[self.start : self.start + SAMPLE] if filled_width(row)]

    @cached_property
    def filled(self) -> list[int]:
        """The columns that have anything in the sample."""
        return sorted({index for row in self.sample for index, cell in enumerate(row) if text_of(cell)})

    def heading(self, column: int) -> str:
        return self.headings[column][0] if column < len(self.headings) else ""


def with_headings(grid: Grid, headings: Headings) -> HeadedGrid:
    marks = [value_marks(row) for row in grid.rows[:SAMPLE]]
    filled = [index for index, row in enumerate(marks) if row]
    start = next((index for index in filled if all(marks[index])), len(marks))
    layout = find_layout(grid, headings)
    if layout and layout.rows[0] < start:
        rows, readings = list(layout.rows), layout.headings
        start = next((index for index in filled if index > rows[-1]), len(grid.rows))
    else:
        above = [index for index in filled if index < start]
        while above and any(marks[above[-1]]):
            start = above.pop()
        rows = _heading_rows(grid, above)
        readings = _readings([_texts(grid.rows[index]) for index in rows])
    if start >= len(marks):
        raise TechfileError(tr("The file holds no values. Put them in rows, under headings."), grid.name)
    while readings and not readings[-1][0]:
        readings = readings[:-1]
    title = " ".join(text for row in grid.rows[: min(rows, default=0)] for text in _texts(row))
    return HeadedGrid(grid, start, readings, title)


def _heading_rows(grid: Grid, above: list[int]) -> list[int]:
    """The last of the rows above the values, and the one before it if the last looks like a row of units."""
    if len(above) < 2:
        return above
    upper, lower = grid.rows[above[-2]], grid.rows[above[-1]]
    like_units = all(len(text) < 8 or text[0] in "([" for text in _texts(lower))
    return above[-2:] if like_units and filled_width(upper) >= filled_width(lower) else above[-1:]


def _readings(rows: list[list[str]]) -> list[list[str]]:
    columns = [list(filter(None, column)) for column in zip_longest(*rows, fillvalue="")]
    return [[" ".join(parts), *parts] for parts in columns]
