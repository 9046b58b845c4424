"""Keeps a user's formula pointing at the same cells when rows and columns have moved."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from xlsxwriter.utility import xl_cell_to_rowcol, xl_col_to_name

from techfile.reports.workbook.writing.formulas import sheet_prefix

_END = r"\$?[A-Z]{1,3}(?:\$?[0-9]+)?"
_TOKEN = re.compile(
    rf"""\"[^"]*"|\[[^\]]*\]|(?<![\w.])(?:('(?:[^']|'')+'|[\w.]+)!)?({_END}:{_END}|\$?[A-Z]{{1,3}}\$?[0-9]+)(?![\w(])"""
)
_PARTS = re.compile(r"(\$?)([A-Z]+)(\$?)([0-9]*)")


@dataclass(frozen=True)
class Moves:
    """Where each row and column of the register's sheet is now, by where it was."""

    sheet: str
    sheet_now: str  # a translation renames it
    rows: Mapping[int, int]
    columns: Mapping[int, int]

    def followed(self, formula: str, own_row: tuple[int, int] | None = None) -> str:
        """The formula with its references moved. On the register's sheets, `own_row` is its old row and its new."""

        def token(match: re.Match[str]) -> str:
            named = (match[1] or "").strip("'").replace("''", "'")
            if not match[2] or (named != self.sheet if named else own_row is None):
                return match[0]
            ends = match[2].split(":")
            moved = [self._end(end, own_row, alone=len(ends) == 1) for end in ends]
            prefix = (
                sheet_prefix(self.sheet_now) if named and named != self.sheet_now else match[0].removesuffix(match[2])
            )
            return prefix + ("#REF!" if "" in moved else ":".join(moved))

        return _TOKEN.sub(token, formula)

    def _end(self, text: str, own_row: tuple[int, int] | None, alone: bool) -> str:
        """One end of a reference, moved. It is empty if it stands alone and its cell is gone."""
        fixed_column, letters, fixed_row, digits = _PARTS.findall(text)[0]
        row, column = xl_cell_to_rowcol(f"{letters}{digits or 1}")
        new_row = own_row[1] if own_row and row == own_row[0] else self.rows.get(row, row)
        new_column = self.columns.get(column, column)
        if alone and min(new_row, new_column) < 0:
            return ""
        new_row, new_column = row if new_row < 0 else new_row, column if new_column < 0 else new_column
        return f"{fixed_column}{xl_col_to_name(new_column)}{fixed_row}{new_row + 1 if digits else ''}"
