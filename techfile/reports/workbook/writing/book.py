"""Makes a workbook, and is the one way in which cells are written to it."""

import datetime
import io
import tempfile
from collections.abc import Callable, Container, Iterable, Sequence
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import Any, BinaryIO, Self

import xlsxwriter
from xlsxwriter.color import Color
from xlsxwriter.exceptions import DuplicateWorksheetName, FileCreateError, InvalidWorksheetName

from techfile.domain.errors import TechfileError, quoted
from techfile.domain.files.refusals import reason_of
from techfile.domain.model.register.checksums import checksum
from techfile.domain.model.register.edited_workbook import FORMAT_PROPERTY, FORMULA, WORKBOOK_FORMAT, EditedCell
from techfile.domain.model.rich_text import live_text
from techfile.domain.translation import tr
from techfile.reports.files.scratch import scratch
from techfile.reports.wording.tones import tone_of
from techfile.reports.workbook.writing import capacity
from techfile.reports.workbook.writing.filling import add_choices, add_hint
from techfile.reports.workbook.writing.formulas import FormulaCell, stored_result
from techfile.reports.workbook.writing.names import fitting_name
from techfile.reports.workbook.writing.notes import add_link, add_note
from techfile.reports.workbook.writing.printing import narrowed, page_setup, set_up_page
from techfile.reports.workbook.writing.sizes import SheetColumn, fit_row
from techfile.reports.workbook.writing.styles import GRID, STYLES, Look, time_format

_TITLE_HEIGHT = 24  # points
_ROWS_PER_STEP = 500  # of progress
_MOST_ACROSS_A_PAGE = 14  # columns. More would each be too narrow to read.
_WIDEST_UPRIGHT = 110  # characters


class Book:
    """A workbook that is written to its stream when the `with` block ends. Write each sheet from the top down."""

    def __init__(
        self, stream: BinaryIO, title: str, date: datetime.date, mark: str = "", in_memory: bool = False
    ) -> None:
        """Rows wait in a temporary folder, which keeps a long list small, unless nothing is to touch the disk."""
        self._title, self._date, self._mark = title, date, mark
        # For each sheet of ours, a checksum of its cells, by which an edit is noticed. One that is for editing has 0.
        self.written: dict[str, int] = {}
        self.tables: dict[str, Sequence[SheetColumn]] = {}
        self.labels: dict[str, dict[tuple[int, int], Any]] = {}  # of other sheets: the first column, and headings
        self.finish: Callable[[bytes], bytes] = lambda packed: packed  # the last step, on the file as a whole
        self.to_fill: dict[str, None] = {}  # the names of the sheets that have columns to fill, in order
        self._reserved: list[str] = []
        self._leaving = ExitStack()
        try:
            self._scratch = (
                None if in_memory else self._leaving.enter_context(scratch(Path(tempfile.gettempdir()), True))
            )
        except OSError as error:
            raise _no_scratch(error) from None
        # Packed in memory, as XlsxWriter leaves its archive open where the disk is full.
        self._stream, self._packed = stream, io.BytesIO()
        options = {"constant_memory": True, "tmpdir": str(self._scratch)} if self._scratch else {"in_memory": True}
        self._book = xlsxwriter.Workbook(self._packed, options)
        self._book.set_properties({"title": title[:255], "created": datetime.datetime.combine(date, datetime.time())})
        self._book.set_custom_property(FORMAT_PROPERTY, WORKBOOK_FORMAT)
        self.forms: list[dict[str, Any]] = []  # the cells in which people decide, for the next run to read
        self._formats: dict[tuple[str, str, bool, Look], Any] = {}

    def __enter__(self) -> Self:
        return self

    def __exit__(self, _: object, failure: BaseException | None, __: object) -> None:
        try:
            if isinstance(failure, OSError):
                raise _no_scratch(failure) from None
            if failure is None:
                self._book.close()
                self._stream.write(self.finish(self._packed.getvalue()))
        except FileCreateError as error:
            raise _no_scratch(error.args[0]) from None
        finally:
            for sheet in self._book.worksheets():
                for file in filter(None, (sheet.fh, sheet.row_data_fh)):
                    with suppress(OSError):
                        file.close()
            self._leaving.close()

    def format(self, style: str, number_format: str = "", quoted: bool = False, look: Look = ()) -> Any:
        key = (style, number_format, quoted, look)
        if key not in self._formats:
            common = {"font_size": 10, "valign": "top", "text_wrap": True, "quote_prefix": quoted}
            own = {name: Color.theme(*value) if isinstance(value, tuple) else value for name, value in look}
            self._formats[key] = self._book.add_format(common | STYLES[style] | {"num_format": number_format} | own)
        return self._formats[key]

    def conditional(self, style: str) -> Any:
        return self._book.add_format({key: value for key, value in STYLES[style].items() if key not in GRID})

    def _added(self, name: str) -> Any:
        try:
            return self._book.add_worksheet(name)
        except (InvalidWorksheetName, DuplicateWorksheetName):
            message = tr("A sheet cannot be named {name}. Rename it in your pack's wording.", name=quoted(name))
            raise TechfileError(message) from None

    def reserve(self, names: Iterable[str]) -> None:
        """Keeps these names from `free_name`, for sheets that may be added later."""
        self._reserved += names

    def is_taken(self, name: str) -> bool:
        return name.lower() in (taken.lower() for taken in (*self._book.sheetnames, *self._reserved))

    def free_name(self, title: str) -> str:
        """A name for a sheet whose title comes from a pack, and so may be taken, too long or otherwise unfit."""
        return fitting_name(title, self.is_taken)

    def pages(self) -> dict[str, dict[str, Any]]:
        return {sheet.name: page_setup(sheet) for sheet in self._book.worksheets() if sheet.fit_page}

    def named(self, name: str) -> Any:
        return self._book.get_worksheet_by_name(name)

    def put_first(self, names: Sequence[str]) -> None:
        """Moves those of these sheets that there are to the front. The workbook opens on the first."""
        sheets = self._book.worksheets()
        sheets.sort(key=lambda sheet: names.index(sheet.name) if sheet.name in names else len(names))
        for index, sheet in enumerate(sheets):
            sheet.index = index

    def hidden_sheet(self, name: str) -> Any:
        sheet, self.written[name] = self._added(name), 1
        sheet.hide()
        return sheet

    def sheet(self, name: str, widths: Sequence[float], landscape: bool = True, editable: bool = False) -> Any:
        """A hidden column has the width 0."""
        sheet, self.written[name] = self._added(name), int(not editable)
        for index, width in enumerate(widths):
            sheet.set_column(index, index, width)
        sheet.hide_gridlines(2)
        set_up_page(sheet, [width for width in widths if width], landscape)
        # In a header, & starts a code.
        sheet.set_header(
            f"&L{' '.join(self._title.split())[:100].replace('&', '&&')}&C{self._mark.replace('&', '&&')}&R&A"
        )
        made_by = tr("techfile, by the rules of {date}", date=self._date)
        sheet.set_footer(f"&L{made_by}&R{tr('Page {page} of {pages}', page='&P', pages='&N')}")
        return sheet

    def write_title(self, sheet: Any, title: str) -> None:
        """Writes the first row of a sheet that is not a table, and keeps it in view."""
        sheet.freeze_panes(1, 0)
        sheet.set_row(0, _TITLE_HEIGHT)
        self.write(sheet, 0, 0, title, "title")

    def table(
        self,
        name: str,
        columns: Sequence[SheetColumn],
        progress: Callable[[float], None] | None = None,
        bands: Container[int] = (),
        sparse: bool = False,
    ) -> Any:
        """A sheet with frozen headings and filters. The rows in `bands` head those below them.

        The empty cells of a `sparse` table are not written, which takes time, but get their lines from one rule.
        """
        size = len(columns[0].cells)
        capacity.check_size(size + 1, len(columns), name)
        for column in columns:
            if (row := capacity.first_too_long(column.cells)) is not None:
                heading = quoted(column.heading)
                place = tr("sheet '{sheet}', row {row}, under {heading}", sheet=name, row=row + 2, heading=heading)
                raise capacity.text_too_long(place)
        widths = [column.width for column in columns]
        if len(columns) <= _MOST_ACROSS_A_PAGE:
            widths = narrowed(widths, [column.least_width for column in columns])
        sheet = self.sheet(name, widths, landscape=sum(widths) > _WIDEST_UPRIGHT)
        self.tables[name] = columns
        sheet.freeze_panes(1, 1)
        sheet.autofilter(0, 0, size, len(columns) - 1)
        fit_row(sheet, 0, [column.heading for column in columns], [width - 3 for width in widths])
        for index, column in enumerate(columns):
            self.write(sheet, 0, index, column.heading, column.heading_style)
            add_hint(sheet, 0, index, column.hint)
            if column.choices and size:
                add_choices(sheet, (1, index, size, index), column.choices)
        styles = _cell_styles(columns)
        if sparse:
            lined = {"type": "blanks", "format": self._book.add_format(GRID)}
            sheet.conditional_format(1, 0, size, len(columns) - 1, lined)
        for row, cells in enumerate(zip(*(column.cells for column in columns), strict=True), 1):
            fit_row(sheet, row, cells, widths)
            if progress and row % _ROWS_PER_STEP == 0:
                progress(row / size)
            is_band = row - 1 in bands
            for index, cell in enumerate(cells):
                if sparse and cell == "" and not is_band:
                    continue
                style = "band" if is_band else styles[index]
                self.write(sheet, row, index, cell, tone_of(cell) or style, "@" if style == "fill" else "")
        for column in (column for column in columns if column.editable):
            self.to_fill[name] = None
            self.written[name] -= sum(checksum(cell) for cell in (column.heading, *column.cells))
        return sheet

    def chart(self, kind: dict[str, str]) -> Any:
        return self._book.add_chart(kind)

    def write(
        self, sheet: Any, row: int, column: int, cell: Any, style: str, number_format: str = "", look: Look = ()
    ) -> None:
        """Text is only ever written as text: never as a formula, a link or a number."""
        if row >= capacity.MOST_ROWS or column >= capacity.MOST_COLUMNS:
            capacity.check_size(row + 1, column + 1, sheet.name)
        if cell is not None and self.written.get(sheet.name):
            self.written[sheet.name] += checksum(FORMULA if isinstance(cell, FormulaCell) else cell)
        if (column == 0 or style == "heading") and sheet.name not in self.tables:
            self.labels.setdefault(sheet.name, {})[row, column] = cell
        if isinstance(cell, str) and cell:
            self._write_text(sheet, row, column, cell, self.format(style, number_format, cell[0] in "=+-@", look))
        elif cell is None or cell == "":
            sheet.write_blank(row, column, None, self.format(style, number_format, False, look))
        elif isinstance(cell, FormulaCell):
            shown = self.format(style, number_format.replace("@", ""), False, look)
            sheet.write_formula(row, column, cell.formula, shown, cell.value)
        elif isinstance(cell, bool):
            sheet.write_boolean(row, column, cell, self.format(style, "", False, look))
        elif isinstance(cell, int | float):
            sheet.write_number(
                row, column, cell, self.format(style, number_format if "0" in number_format else "", False, look)
            )
        else:
            sheet.write_datetime(row, column, cell, self.format(style, time_format(cell), False, look))

    def write_kept(
        self, sheet: Any, row: int, column: int, kept: EditedCell, style: str, number_format: str = ""
    ) -> None:
        """A cell as the user left it. Only what was a formula in their workbook is one again."""
        # A link that XlsxWriter does not take, such as one that is too long, is kept as a note.
        unlinked = kept.link if kept.link and not add_link(sheet, row, column, kept.link) else ""
        add_note(sheet, row, column, "\n".join(filter(None, [kept.note, unlinked])))
        cell = FormulaCell(kept.formula, stored_result(kept.value)) if kept.formula else kept.value
        # The runs count only while the cell still says what they mean.
        runs = kept.runs if not kept.formula and live_text(kept.runs) == kept.text else ()
        if len(runs) == 1:
            self.write(sheet, row, column, runs[0].text, style, number_format, (*kept.look, *runs[0].look))
            return
        self.write(sheet, row, column, cell, style, number_format, kept.look)
        if runs:
            pieces = [piece for run in runs for piece in (self.format("plain", look=run.look), run.text)]
            sheet.write_rich_string(row, column, *pieces, self.format(style, number_format, False, kept.look))

    def _write_text(self, sheet: Any, row: int, column: int, text: str, look: Any) -> None:
        if len(text) > capacity.SURELY_SHORT and capacity.is_too_long(text):
            raise capacity.text_too_long(capacity.row_place(sheet.name, row))
        if text.startswith("<r>") and text.endswith("</r>"):
            # XlsxWriter would pass this on as XML. In pieces it is escaped.
            sheet.write_rich_string(row, column, text[0], text[1], text[2:], look)
        else:
            sheet.write_string(row, column, text, look)


def _cell_styles(columns: Sequence[SheetColumn]) -> list[str]:
    """Where some columns are to be filled, the others are grey."""
    plain = "computed" if any(column.editable for column in columns) else "cell"
    return ["fill" if column.editable else plain if column.style == "cell" else column.style for column in columns]


def _no_scratch(error: OSError) -> TechfileError:
    message = tr(
        "The workbook's temporary files cannot be written ({reason}). "
        "Make room on the disk that holds the temporary folder, or name another in the variable TMPDIR.",
        reason=reason_of(error),
    )
    return TechfileError(message)
