"""Makes columns wide enough, and rows tall enough, for their text."""

import math
from collections.abc import Sequence
from functools import cached_property, lru_cache
from itertools import islice
from typing import Any

from techfile.domain.frozen import frozen

_ROWS_MEASURED = 500
_NARROW = 40  # a column in which long words leave much of each line empty
_LETTERS_TO_A_DIGIT = 1.12  # a width is counted in digits, and running text is narrower
_LINE_HEIGHT, _TALLEST_ROW = 13, 409  # points


@frozen
class SheetColumn:
    heading: str
    cells: Sequence[Any]
    widest: int = 30
    style: str = "cell"  # of the cells that carry no tone
    users_own: bool = False
    narrowest: int = 5
    editable: bool = False  # it is coloured as one to fill, and left out of the sheet's checksum
    choices: Sequence[str] = ()  # what its drop-down offers
    names_row: bool = False  # it says what a row is about, by which a user's formula finds the row again
    hint: str = ""  # shown while its heading is selected

    @property
    def heading_style(self) -> str:
        return "fill_heading" if self.editable else "own_heading" if self.users_own else "heading"

    @property
    def width(self) -> float:
        """Wide enough for the longest word, and for the longest line up to `widest`."""
        line = max(map(len, self._text.splitlines()), default=0)
        return max(min(line, self.widest) + 2, self.narrowest + 2, self.least_width)

    @cached_property
    def _text(self) -> str:
        """The cells that are measured, each on its own line."""
        texts = {f"{c:.6g}" if isinstance(c, float) else str(c) for c in islice(self.cells, _ROWS_MEASURED) if c}
        return "\n".join(texts)

    @cached_property
    def least_width(self) -> float:
        """That at which no word is split."""
        word = max(map(len, self._text.replace("/", " ").replace("-", " ").split()), default=0)
        # The filter's button covers the end of a heading.
        heading = max((len(word) for word in self.heading.split()), default=0) + 2
        return max(min(word, 40), heading) + 2


@lru_cache(maxsize=1024)
def _lines_of(text: str, width: float) -> int:
    lines = text.split("\n")
    by_letters = sum(math.ceil(len(line) / width) or 1 for line in lines)
    if width >= _NARROW:
        return by_letters
    return max(by_letters, sum(_wrapped(line, math.ceil(width * _LETTERS_TO_A_DIGIT)) for line in lines))


def _wrapped(line: str, room: int) -> int:
    """The lines that it takes when broken between words. `textwrap` is too slow for a long list."""
    count, start = 1, 0
    while len(line) - start > room:
        start = line.rfind(" ", start, start + room + 1) + 1 or start + room
        count += 1
    return count


def fit_row(sheet: Any, row: int, cells: Sequence[Any], widths: Sequence[float], lines: int = 1) -> None:
    """Set the height that wrapped text needs, because not every program that opens a workbook works it out."""
    for cell, width in zip(cells, widths, strict=True):
        if isinstance(cell, str) and (len(cell) > width or "\n" in cell):
            lines = max(lines, _lines_of(cell, width))
    if lines > 1:
        sheet.set_row(row, min(lines * _LINE_HEIGHT + 4, _TALLEST_ROW))
