"""Reads the questions and answers in a profile's workbook."""

import datetime
import os
from collections.abc import Iterator
from pathlib import Path

from techfile.domain.errors import TechfileError, quoted
from techfile.domain.model.lists.profile import (
    PROFILE_FORMAT,
    BadAnswer,
    Entry,
    Profile,
    find_fields,
    refuse_bad_answers,
    written_headings,
)
from techfile.domain.model.lists.profile_sheets import CHOICES_SHEET, HEADINGS, MARK_SHEET, SHEETS, Sheet
from techfile.domain.translation import tr, translatable
from techfile.inputs.grids.files import content_of
from techfile.inputs.grids.grid import Grid, text_of

_NO_PROFILE = translatable(
    "This is not a profile that techfile wrote, and it is left as it was. Give a new name, like plant.xlsx, and "
    "techfile writes one."
)


def open_profile(path: Path, subject: str) -> Profile:
    """Gives an empty profile if there is no such file yet."""
    if path.suffix.lower() != ".xlsx":
        raise TechfileError(tr("A profile is an Excel workbook. Give it a name that ends in .xlsx."), str(path))
    return read_profile(content_of(path), path, subject) if os.path.lexists(path) else Profile(path.name, subject)


def read_profile(content: bytes, path: Path, subject: str) -> Profile:
    from techfile.inputs.grids.workbooks import read_workbook

    if not content.startswith((b"PK", b"\xd0\xcf")):
        raise TechfileError(tr(_NO_PROFILE), str(path))
    grids = {grid.sheet.casefold(): grid for grid in read_workbook(content, path)}
    _check_mark(grids.get(MARK_SHEET), path, subject)
    faults: list[BadAnswer] = []
    entries = [
        entry
        for name, sheet in SHEETS.items()
        if name.casefold() in grids
        for entry in _entries(sheet, grids[name.casefold()], grids[MARK_SHEET], faults)
    ]
    refuse_bad_answers(faults)
    return Profile(path.name, subject, entries, _headings(grids.get(CHOICES_SHEET.casefold())), content)


def _check_mark(mark: Grid | None, path: Path, subject: str) -> None:
    stated = [text_of(row[1]) for row in mark.rows[:2] if len(row) > 1] if mark else []
    if len(stated) < 2 or not stated[0].isdecimal():
        raise TechfileError(tr(_NO_PROFILE), str(path))
    if int(stated[0]) > PROFILE_FORMAT:
        message = tr(
            "This profile has format {format}, and this techfile reads up to {latest}. Update techfile.",
            format=stated[0],
            latest=PROFILE_FORMAT,
        )
        raise TechfileError(message, str(path))
    if stated[1] != subject:
        message = tr(
            "This profile is for lists of {stated}. Give another name for those of '{subject}'.",
            stated=quoted(stated[1]),
            subject=subject,
        )
        raise TechfileError(message, str(path))


def _entries(sheet: Sheet, grid: Grid, mark: Grid, faults: list[BadAnswer]) -> Iterator[Entry]:
    top, columns = find_fields(sheet, grid.rows, mark.rows)
    written = written_headings(sheet, mark.rows)
    if lost := [written[each.key] for each in sheet.fields if each.key not in columns]:
        message = tr("The column '{heading}' is gone. Put its heading back.", heading=lost[0])
        raise TechfileError(message, grid.place(top))
    for index, row in enumerate(grid.rows[top + 1 :], top + 1):
        cells = {key: row[column] if column < len(row) else "" for key, column in columns.items()}
        places = {key: grid.place(index, column) for key, column in columns.items()}
        entry = Entry(sheet, {key: text_of(cell) for key, cell in cells.items()}, index + 1, places)
        for key in sheet.answers:
            if fault := _fault(cells[key], grid, index, columns[key]):
                faults.append(BadAnswer(entry, key, fault))
        if entry[sheet.identity[0]] or entry[sheet.identity[-1]]:
            yield entry
        elif entry.answers:
            message = tr("This answer stands in a row with no question. Move it to its question, or delete it.")
            faults.append(BadAnswer(entry, next(iter(entry.answers)), message))


def _fault(cell: object, grid: Grid, row: int, column: int) -> str:
    if isinstance(cell, datetime.date | datetime.time | datetime.timedelta):
        return tr("Excel has turned this answer into a date. Format the cell as text, and type it again.")
    if isinstance(cell, str) and cell.startswith(("=", "#")) and cell[1:2].strip():
        return tr("{text} is an error, or a formula with no stored value. Type the answer itself.", text=quoted(cell))
    if cell != "" and (row, column) in grid.struck:
        return tr("This answer is struck through. Delete it, or take the line off it.")
    if any(m.top < row <= m.bottom and m.left <= column <= m.right for m in grid.merges):
        return tr("This cell is merged with the one above it. Unmerge them, and answer each question in its own row.")
    return ""


def _headings(choices: Grid | None) -> list[str]:
    if choices is None or not choices.rows or HEADINGS not in choices.rows[0]:
        return []
    column = choices.rows[0].index(HEADINGS)
    return [text for row in choices.rows[1:] if column < len(row) and (text := text_of(row[column]))]
