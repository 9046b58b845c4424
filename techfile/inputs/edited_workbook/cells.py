"""Reads the cells of a sheet as the user left them: value, formula, look, note and link."""

import datetime
import io
import warnings
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

import openpyxl

from techfile.domain.files.workbook_package import Package
from techfile.domain.model.register.checksums import checksum
from techfile.domain.model.register.edited_workbook import FORMULA, EditedCell
from techfile.domain.model.rich_text import Run
from techfile.inputs.edited_workbook.looks import look_of, own_background
from techfile.inputs.edited_workbook.plain_results import PlainResults
from techfile.inputs.grids.sheets import reading_sheets

_MOST_DENSE_CELLS = 2_000_000


def filled_cells(sheet: Any) -> dict[tuple[int, int], Any]:
    """By row and column, from 0. `iter_rows` would make every cell up to the farthest, which may be billions."""
    return {
        (row - 1, column - 1): cell
        for (row, column), cell in sorted(sheet._cells.items())
        if cell.value is not None or cell.comment is not None or own_background(cell) or cell.data_type == "s"
    }


def sheet_checksum(sheet: Any, without_column: int | None) -> int:
    total = 1
    for (_, column), cell in sheet._cells.items():
        value = FORMULA if cell.data_type == "f" else cell.value
        if value is not None and column - 1 != without_column:
            total += checksum(unescaped(value) if isinstance(value, str) else value)
        total += cell.comment is not None
    return total


def unescaped(text: str) -> str:
    """The file spells control characters as _x000D_, and openpyxl leaves them so."""
    from openpyxl.utils.escape import unescape

    return str(unescape(text)) if "_x00" in text else text


def text_of(value: Any) -> str:
    if isinstance(value, datetime.datetime) and value.time() == datetime.time():
        value = value.date()
    return "" if value is None else f"{value:.15g}" if isinstance(value, float) else str(value)


def _formula(value: Any) -> str:
    """An array formula is an object, and is written in braces."""
    if isinstance(value, str):
        return value
    return f"{{{value.text}}}" if getattr(value, "text", "") else ""


def _target(link: Any) -> str:
    """A place within a file follows a #."""
    if not link:
        return ""
    return (link.target or "") + (f"#{link.location}" if link.location else "")


class CellReader:
    """It remembers each style and each sheet's results, as they are slow to read."""

    def __init__(self, path: Path, raw: bytes, unpacked: int) -> None:
        # Of the cells whose formatted text was replaced by its meaning, by sheet, row and column.
        self.runs: Mapping[tuple[str, int, int], tuple[Run, ...]] = {}
        self._path, self._raw, self._unpacked = path, raw, unpacked
        self._looks: dict[tuple[bytes, bool], tuple[tuple[str, Any], ...]] = {}
        self._plain: dict[str, PlainResults] = {}
        self._results: dict[str, Callable[[int, int], Any]] = {}

    def read(self, cell: Any) -> EditedCell:
        value, formula = cell.value, ""
        style = (bytes(cell._style or b""), cell.data_type == "f")
        if style not in self._looks:
            self._looks[style] = look_of(cell)
        look = self._looks[style]
        if cell.data_type == "f":
            formula, value = _formula(value), self._result(cell)
            if cell.number_format.startswith("yyyy"):
                look = (*look, ("num_format", cell.number_format))
        elif isinstance(value, str):
            value = unescaped(value)
        note = cell.comment.text if cell.comment else ""
        runs = self.runs.get((cell.parent.title, cell.row, cell.column), ()) if self.runs else ()
        text = "" if formula and cell.font.strike else text_of(value)
        return EditedCell(
            text, value, cell.row - 1, formula, look, note, _target(cell.hyperlink), runs, cell.parent.title
        )

    def _result(self, cell: Any) -> Any:
        """openpyxl gives either the formulas or their results."""
        if (name := cell.parent.title) not in self._plain:
            package = Package(self._raw)
            self._plain[name] = PlainResults(package.content(package.sheets()[name].target))
        if (plain := self._plain[name].at(cell.coordinate, cell.number_format)) is not None:
            return plain
        if name not in self._results:
            self._results[name] = self._read_results(cell.parent)
        return self._results[name](cell.row, cell.column)

    def _read_results(self, sheet: Any) -> Callable[[int, int], Any]:
        """Calamine is quicker than a second load. But it makes room for every cell up to the farthest."""
        if sheet.max_row * sheet.max_column > _MOST_DENSE_CELLS:
            with warnings.catch_warnings(action="ignore"):
                values = openpyxl.load_workbook(io.BytesIO(self._raw), data_only=True)[sheet.title]
            return lambda row, column: values.cell(row, column).value
        with reading_sheets(self._raw, self._path, self._unpacked, sheet.title) as sheets:
            rows = next(sheets).rows
        return lambda row, column: rows[row - 1][column - 1] if row <= len(rows) and column <= len(rows[0]) else ""
