"""Reads a risk assessment as people keep it, in any spreadsheet or delimited text.

1. `inputs/grids` reads the cells of each sheet.
2. `tables.py` finds each table on a sheet by its headings.
3. `columns.py` tells what each column holds, by its heading and its cells.
4. `rows.py` takes the rows, and tells them from sections, continued rows and notes.
"""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from techfile.domain.errors import TechfileError, quoted
from techfile.domain.language.phrases import listed
from techfile.domain.model.register.edited_workbook import DATA_SHEET
from techfile.domain.model.register.imported import OTHER, SITUATION, ImportedRow
from techfile.domain.model.register.word_lists import HeadingWords
from techfile.domain.translation import tr
from techfile.inputs.assessments.columns import role_label
from techfile.inputs.assessments.rows import RowReader
from techfile.inputs.assessments.tables import TableFinder, TableOnSheet
from techfile.inputs.grids.delimited import read_delimited
from techfile.inputs.grids.files import is_workbook
from techfile.inputs.grids.grid import Grid, is_blank

MOST_ROWS = 3000  # they must fit into the file of decisions


class OldAssessment(NamedTuple):
    rows: list[ImportedRow]
    notes: list[str]  # the lines that are no rows, such as titles and signatures
    messages: list[str]


def read_assessment(raw: bytes, path: Path, words: HeadingWords) -> OldAssessment:
    """`path` only names the content. Raises TechfileError if there is no assessment in it."""
    finder = TableFinder(words)
    grids = _grids(raw, path, finder)
    chosen = _chosen([(grid, finder.tables(grid)) for grid in grids])
    found = OldAssessment([], [], [message for grid in grids for message in grid.messages])
    taken = []
    for grid, tables in chosen:
        reader = RowReader(grid, tables, words, MOST_ROWS - len(found.rows))
        if reader.rows and not any(row.texts(SITUATION) for row in reader.rows):
            continue  # such as a list of actions
        taken.append(grid)
        found.rows.extend(reader.rows)
        found.notes.extend(reader.notes)
    if not taken:
        message = tr(
            "No row of headings was found. It needs a column for the hazard, headed such as 'Hazard', 'Gefährdung' "
            "or 'Vaara', and one more that is known, such as 'Severity' or 'Measures'. Rename the headings."
        )
        raise TechfileError(message, str(path))
    if not found.rows:
        raise TechfileError(
            tr("There are headings, but no hazards below them. Check that it is the right file."), str(path)
        )
    found.messages.extend(_on_sheets(grids, taken))
    found.messages.extend(dict.fromkeys(_on_columns(row) for row in found.rows))
    return found


def _grids(raw: bytes, path: Path, finder: TableFinder) -> list[Grid]:
    if not is_workbook(raw, path):
        return [read_delimited(raw, path, finder.fitness)]
    from techfile.inputs.grids.workbooks import read_workbook

    return read_workbook(raw, path)


def _chosen(found: Sequence[tuple[Grid, list[TableOnSheet]]]) -> list[tuple[Grid, list[TableOnSheet]]]:
    """Hidden sheets and bare lists of hazards are taken only where there is nothing better."""

    def worth(grid: Grid, tables: Sequence[TableOnSheet]) -> tuple[bool, bool]:
        return any(table.is_assessment for table in tables), not grid.hidden

    usable = [(grid, tables) for grid, tables in found if tables]
    if usable and any(grid.sheet == DATA_SHEET for grid, _ in found):  # our own workbook repeats its rows elsewhere
        return [max(usable, key=lambda each: max(table.score for table in each[1]))]
    best = max((worth(*each) for each in usable), default=None)
    return [each for each in usable if worth(*each) == best]


def _on_sheets(grids: Sequence[Grid], taken: Sequence[Grid]) -> Iterator[str]:
    if len(taken) > 1:
        yield tr("These sheets were read: {sheets}.", sheets=listed(quoted(grid.sheet) for grid in taken))
    left = [grid for grid in grids if all(grid is not each for each in taken) and not all(map(is_blank, grid.rows))]
    if hidden := [quoted(grid.sheet) for grid in left if grid.hidden]:
        yield tr("Hidden sheets were not read: {sheets}. To import one, unhide it.", sheets=listed(hidden))
    if others := [quoted(grid.sheet) for grid in left if not grid.hidden]:
        yield tr(
            "These sheets were not read, as no table of hazards with ratings or measures was found there: {sheets}.",
            sheets=listed(others),
        )


def _on_columns(row: ImportedRow) -> str:
    by_label: dict[str, list[str]] = {}
    for cell in sorted(row.cells, key=lambda cell: cell.role == OTHER):
        by_label.setdefault(role_label(cell), []).append(quoted(cell.heading))
    read = "; ".join(f"{label}: {', '.join(headings)}" for label, headings in by_label.items())
    return tr("The columns were read as follows. {columns}.", columns=read)
