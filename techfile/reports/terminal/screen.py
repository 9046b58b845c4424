"""Prints lines and tables on a terminal."""

import shutil
import sys
from collections.abc import Iterable, Sequence
from itertools import accumulate, zip_longest

from rich import box
from rich.cells import cell_len
from rich.console import Console, RenderableType
from rich.padding import Padding
from rich.segment import Segment, SegmentLines
from rich.table import Table
from rich.text import Text

from techfile.reports.wording.plain_text import printable
from techfile.reports.wording.tones import tone_of

_WIDTH_OF_A_PIPE = 100
_STYLES = {"good": "green", "fair": "cyan", "warning": "yellow", "bad": "bold red", None: ""}  # not translated: rich's
_GAP = 2  # between columns
_MOST_ROWS_CONTINUED = 5


class Screen:
    """A terminal or a pipe. Users' text passes only as `Text`, so nothing in it is taken for markup."""

    def __init__(self) -> None:
        self.width = shutil.get_terminal_size().columns if sys.stdout.isatty() else _WIDTH_OF_A_PIPE
        self._console = Console(width=self.width, markup=False, emoji=False, highlight=False)

    def _show(self, renderable: RenderableType) -> None:
        self._console.print(renderable)

    def paste(self, held: "HeldLines") -> None:
        self._show(SegmentLines(held.lines, new_lines=True))

    def line(self, text: str, style: str = "", indent: int = 0) -> None:
        """A line in `style`, or else in the colour of the tone that its text carries."""
        self._show(Padding(_text(text, style), (0, 0, 0, indent), expand=False))

    def gap(self) -> None:
        self._show(Text(" "))

    def heading(self, text: str) -> None:
        self.gap()
        self.line(text, "bold")

    def table(self, headings: Sequence[str], rows: Iterable[Sequence[str]], ids_first: bool = False) -> None:
        """A table, in which a cell that carries a tone is coloured.

        With `ids_first`, the other columns are folded before the first one is, as long as their words stay whole.
        Where they would not, a short table goes on below.
        """
        rows = list(rows)
        if (
            ids_first
            and len(rows) <= _MOST_ROWS_CONTINUED
            and (count := _columns_that_fit([headings, *rows], self.width))
        ):
            self.table(headings[:count], (row[:count] for row in rows), ids_first)
            self.gap()
            self.table([headings[0], *headings[count:]], ([row[0], *row[count:]] for row in rows), ids_first)
            return
        cells = [list(map(_text, row)) for row in rows]
        lines = box.SIMPLE_HEAD if any(headings) else None
        table = Table(
            box=lines, show_header=any(headings), show_edge=False, pad_edge=False, collapse_padding=bool(lines)
        )
        widths = []
        if ids_first:
            widths = _widths_for_ids([headings, *([cell.plain for cell in row] for row in cells)], self.width)
        for heading, width in zip_longest(headings, widths):
            table.add_column(Text(heading), overflow="fold", width=width)
        for row in cells:
            table.add_row(*row)
        self._show(table)


class HeldLines(Screen):
    """Lines that are laid out and not yet printed, so that a short report can see what it has room for."""

    def __init__(self) -> None:
        super().__init__()
        self.lines: list[list[Segment]] = []

    def _show(self, renderable: RenderableType) -> None:
        self.lines += self._console.render_lines(renderable, pad=False)


def _text(text: str, style: str = "") -> Text:
    return Text(printable(text), style or _STYLES[tone_of(text)])


def _least_widths(rows: Sequence[Sequence[str]], screen_width: int) -> list[int]:
    """Those at which no id is folded, and no word."""
    ids, *others = zip(*rows, strict=True)
    words = (max(map(cell_len, " ".join(column).split()), default=1) for column in others)
    return [min(max(map(cell_len, ids)), screen_width // 4), *words]


def _columns_that_fit(rows: Sequence[Sequence[str]], screen_width: int) -> int:
    """0 if there is no use in parting them: all fit, or none does beside the ids."""
    ends = accumulate(width + _GAP for width in _least_widths(rows, screen_width))
    count = sum(end - _GAP <= screen_width for end in ends)
    return count if 1 < count < len(rows[0]) else 0


def _widths_for_ids(rows: Sequence[Sequence[str]], screen_width: int) -> list[int]:
    """The columns' widths. Each gets its longest word, then the first its longest cell, and all share the rest.

    Where not even the words fit, only the first column's width is given, and rich folds the others.
    """
    columns = list(zip(*rows, strict=True))
    wanted = [max(map(cell_len, column)) for column in columns]
    widths = _least_widths(rows, screen_width)
    spare = screen_width - sum(widths) - _GAP * (len(columns) - 1)
    if spare < 0:
        return widths[:1]
    for _ in range(spare):
        folded = [index for index, width in enumerate(widths) if width < wanted[index]]
        if folded:
            widths[min(folded, key=lambda index: (index > 0, widths[index]))] += 1
    return widths
