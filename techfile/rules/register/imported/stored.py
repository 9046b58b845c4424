"""Keeps imported rows in the record of decisions, and reads them back.

The section `imports` has an entry for each file, such as `file 1`, and one for each row. A row has a field for each
cell, which is named by the column's number, by what it holds and by its heading: `04 initial.severity = Vakavuus`.
"""

import re
from collections import Counter

from techfile.domain.language.phrases import natural_order
from techfile.domain.model.decisions.record import IMPORTS, OWN, YES, Entry, Record
from techfile.domain.model.register.imported import NUMBER, OTHER, STATUS, ImportedRow, OldCell

FILE = "file "  # not translated: it starts the key of a file's entry
EARLIER = "earlier: "  # starts the field for a cell that a later version of the file changed
_CELL = re.compile(r"([0-9]{1,5}) (\S+) = (.*)", re.DOTALL)


def file_names(record: Record) -> dict[str, str]:
    """The name of each imported file, by its number."""
    files = record.values(IMPORTS, "name").items()
    return {key.removeprefix(FILE): name for key, name in files if key.startswith(FILE)}


def imported_rows(record: Record) -> list[ImportedRow]:
    names, entries = file_names(record), record.entries(IMPORTS)
    keys = sorted((key for key in entries if not key.startswith(FILE)), key=natural_order)
    rows = (_row(key, entries[key], names) for key in keys)
    return [row for row in rows if row.cells]  # any other entry is kept as it is


def _row(key: str, entry: Entry, names: dict[str, str]) -> ImportedRow:
    struck = entry.text("struck").split()
    cells = sorted(
        OldCell(int(found[1]), found[2], found[3], text, str(int(found[1])) in struck)
        for name, text in entry.fields.items()
        if (found := _CELL.fullmatch(name))
    )
    return ImportedRow(
        cells,
        sheet=entry.text("sheet"),
        row=entry.text("row"),
        section=entry.text("section"),
        group=entry.text("group"),
        id=key,
        source=entry.text("file"),
        file=names.get(entry.text("file"), ""),
        is_gone=entry.text("gone") == YES,
    )


def fields_of(row: ImportedRow) -> dict[str, str]:
    about = {
        "file": row.source,
        "sheet": row.sheet,
        "row": row.row,
        "section": row.section,
        "group": row.group,
        "struck": " ".join(str(cell.column) for cell in row.cells if cell.is_struck and cell.text),
        "gone": YES if row.is_gone else "",
    }
    cells = {f"{cell.column:02} {cell.role} = {cell.heading}": cell.text for cell in row.cells}
    return cells | {name: text for name, text in about.items() if text}


def own_cells(row: ImportedRow) -> dict[str, str]:
    """The cells for which the register has no column, by the key of an own column."""
    count: Counter[str] = Counter()
    found = {}
    for cell in (cell for cell in row.valid_cells if cell.role in (NUMBER, STATUS, OTHER)):
        # The mark keeps a heading such as 'Status' apart from ours, in any language.
        found[f"{OWN}{cell.heading} (import):{count[cell.heading]}"] = cell.text  # not translated: it is a key
        count[cell.heading] += 1
    return found
