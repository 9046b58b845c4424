"""Lines and tables on a terminal."""

import shutil
import sys
from collections.abc import Iterable, Mapping, Sequence

from rich import box
from rich.console import Console, RenderableType
from rich.padding import Padding
from rich.segment import Segment, SegmentLines
from rich.table import Table
from rich.text import Text

from techfile.reports.wording.summaries import printable
from techfile.reports.wording.tones import tone

_WIDTH_OF_A_PIPE = 100
_STYLES = {"good": "green", "fair": "cyan", "warning": "yellow", "bad": "bold red", None: ""}


class Screen:
    """Users' text passes only as `Text`, so nothing in it is taken for markup."""

    def __init__(self) -> None:
        self.width = shutil.get_terminal_size().columns if sys.stdout.isatty() else _WIDTH_OF_A_PIPE
        self._console = Console(width=self.width, markup=False, emoji=False, highlight=False)

    def _show(self, renderable: RenderableType) -> None:
        self._console.print(renderable)

    def paste(self, held: "HeldLines") -> None:
        self._show(SegmentLines(held.lines, new_lines=True))

    def line(self, text: str, style: str = "", indent: int = 0) -> None:
        self._show(Padding(Text(printable(text), style), (0, 0, 0, indent), expand=False))

    def gap(self) -> None:
        self._show(Text(" "))

    def heading(self, text: str) -> None:
        self.gap()
        self.line(text, "bold")

    def table(
        self,
        headings: Sequence[str],
        rows: Iterable[Sequence[str]],
        toned: Sequence[int] = (),
        tones: Mapping[str, str] | None = None,
    ) -> None:
        """The cells of the `toned` columns are coloured by their words, or by `tones`."""
        look = tones.get if tones else tone
        lines = box.SIMPLE_HEAD if any(headings) else None
        table = Table(
            box=lines, show_header=any(headings), show_edge=False, pad_edge=False, collapse_padding=bool(lines)
        )
        for heading in headings:
            table.add_column(Text(heading), overflow="fold")
        for row in rows:
            table.add_row(*(Text(printable(c), _STYLES[look(c) if i in toned else None]) for i, c in enumerate(row)))
        self._show(table)


class HeldLines(Screen):
    """Lines that are laid out and not yet printed, so that a short report can see what it has room for."""

    def __init__(self) -> None:
        super().__init__()
        self.lines: list[list[Segment]] = []

    def _show(self, renderable: RenderableType) -> None:
        self.lines += self._console.render_lines(renderable, pad=False)
