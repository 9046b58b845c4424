"""Prints lines and tables on a terminal."""

import shutil
import sys
from collections.abc import Iterable, Sequence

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
        """
        cells = [list(map(_text, row)) for row in rows]
        lines = box.SIMPLE_HEAD if any(headings) else None
        table = Table(
            box=lines, show_header=any(headings), show_edge=False, pad_edge=False, collapse_padding=bool(lines)
        )
        for heading in headings:
            table.add_column(Text(heading), overflow="fold")
        if ids_first:
            self._keep_ids_whole(table, [headings, *([cell.plain for cell in row] for row in cells)])
        for row in cells:
            table.add_row(*row)
        self._show(table)

    def _keep_ids_whole(self, table: Table, rows: Sequence[Sequence[str]]) -> None:
        ids, *others = zip(*rows, strict=True)
        longest_words = [max(map(cell_len, " ".join(column).split()), default=0) for column in others]
        room = self.width - sum(length + _GAP for length in longest_words) - _GAP
        table.columns[0].width = min(max(map(cell_len, ids)), max(room, self.width // 4))


class HeldLines(Screen):
    """Lines that are laid out and not yet printed, so that a short report can see what it has room for."""

    def __init__(self) -> None:
        super().__init__()
        self.lines: list[list[Segment]] = []

    def _show(self, renderable: RenderableType) -> None:
        self.lines += self._console.render_lines(renderable, pad=False)


def _text(text: str, style: str = "") -> Text:
    return Text(printable(text), style or _STYLES[tone_of(text)])
