"""Where the values of a table start, and what stands above them."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from techfile.domain.errors import TechfileError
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
    """Up to the last filled cell."""
    return next((index for index in range(len(row), 0, -1) if text_of(row[index - 1])), 0)


@dataclass(frozen=True)
class Top:
    """What stands above the values."""

    start: int
    headings: list[list[str]]  # for each column its readings, the fullest first
    title: str


def top_of(grid: Grid, headings: Headings) -> Top:
    kinds = [value_marks(row) for row in grid.rows[:SAMPLE]]
    filled = [index for index, kind in enumerate(kinds) if kind]
    start = next((index for index in filled if all(kinds[index])), len(kinds))
    layout = find_layout(grid, headings)
    if layout and layout.rows[0] < start:
        rows, readings = list(layout.rows), layout.headings
        start = next((index for index in filled if index > rows[-1]), len(grid.rows))
    else:
        while (rows := [index for index in filled if index < start]) and any(kinds[rows[-1]]):
            start = rows[-1]
        # The last of them may be a row of units.
        brief = rows and all(len(text) < 8 or text[0] in "([" for text in _texts(grid.rows[rows[-1]]))
        both = brief and len(rows) > 1 and filled_width(grid.rows[rows[-2]]) >= filled_width(grid.rows[rows[-1]])
        rows = rows[-2:] if both else rows[-1:]
        texts = [_texts(grid.rows[index]) for index in rows]
        parts = [[row[i] for row in texts if i < len(row) and row[i]] for i in range(max(map(len, texts), default=0))]
        readings = [[" ".join(part), *part] for part in parts]
    if start >= len(kinds):
        raise TechfileError("The file holds no values. Put them in rows, under headings.", grid.name)
    while readings and not readings[-1][0]:
        readings = readings[:-1]
    return Top(start, readings, " ".join(text for row in grid.rows[: min(rows, default=0)] for text in _texts(row)))
