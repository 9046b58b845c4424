"""A register's workbook, read back with the user's edits."""

import io
import warnings
from pathlib import Path

import openpyxl

from techfile.domain.errors import TechfileError
from techfile.domain.model.register.edited_workbook import DATA_SHEET, EditedWorkbook
from techfile.inputs.edited_workbook.archive import surveyed
from techfile.inputs.edited_workbook.cells import CellReader
from techfile.inputs.edited_workbook.reader import LEFT, RegisterReader
from techfile.inputs.grids.files import content_of
from techfile.inputs.locks import lock_on


def read_edited_workbook(path: Path) -> EditedWorkbook:
    if lock := lock_on(path):
        raise TechfileError(f"{lock} {LEFT}", str(path))
    try:
        raw = content_of(path)
        unpacked, has_shapes = surveyed(raw, path)
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(io.BytesIO(raw))
        if DATA_SHEET not in book.sheetnames:
            raise TechfileError(
                f"This is not a register that techfile wrote, or its hidden sheet '{DATA_SHEET}' is gone. {LEFT} "
                "Choose another name, or move it away.",
                str(path),
            )
        return RegisterReader(path, book, CellReader(path, raw, unpacked)).saved(has_shapes)
    except (TechfileError, MemoryError):
        raise
    except Exception:  # openpyxl lets through whatever its parsers raise
        raise TechfileError(
            f"The workbook is damaged or has a password, and cannot be read. {LEFT} Put a backup in its place, "
            "or move it away to start afresh.",
            str(path),
        ) from None
