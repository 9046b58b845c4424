"""Makes a result of techfile readable as a list. Its results are left out, as they are worked out afresh.

A CSV result names each column by its fact. A workbook has a hidden sheet that says what techfile wrote, so reading it
does not depend on today's translations. Its inputs get a list's headings and values.
"""

import json
import re
from collections.abc import Container, Mapping, Sequence
from contextlib import suppress
from typing import Any

from techfile.domain.model.register.edited_workbook import HEADINGS_SHEET
from techfile.domain.translation import tr
from techfile.inputs.grids.grid import Grid

_MOST_ROWS_ABOVE = 30  # that a user may have put above the headings
_IN_EVERY_CSV = {"id", "status", "missing", "problems"}
_RESULT_NAME = re.compile(r"[\w-]+(?:\.[\w-]+)+")


def result_columns(headings: Sequence[str], inputs: Container[str]) -> set[int]:
    """Those of a CSV result, and none of any other list. `ped.category` must not be audited as if it were declared."""
    if not _IN_EVERY_CSV.issubset(headings):
        return set()
    return {column for column, name in enumerate(headings) if _RESULT_NAME.fullmatch(name) and name not in inputs}


def results_not_read() -> str:
    return tr("This is a result of techfile. Its inputs are read by their names, and its results are not.")


def as_lists(grids: list[Grid]) -> list[Grid]:
    noted = next((grid for grid in grids if grid.sheet == HEADINGS_SHEET), None)
    if noted is None:
        return grids
    for grid in grids:
        if grid.rows and (ours := [row[1:4] for row in noted.rows if row[3:] and row[0] == grid.sheet]):
            _restore(grid, ours)
    return [grid for grid in grids if grid is not noted]


def _restore(grid: Grid, ours: list[list[Any]]) -> None:
    grid.rows = whole = [list(row) for row in grid.rows]
    headings = {heading for heading, _, _ in ours}
    top = max(range(min(len(whole), _MOST_ROWS_ABOVE)), key=lambda row: len(headings.intersection(whole[row])))
    rows = whole[top:]
    # Ours stand to the right of the user's, which may have the same headings.
    places: dict[Any, list[int]] = {}
    for column, heading in enumerate(rows[0]):
        places.setdefault(heading, []).append(column)
    for heading, name, labels in reversed(ours):
        if not places.get(heading):
            continue
        column, values = places[heading].pop(), {}
        with suppress(ValueError, TypeError):  # somebody has typed on the hidden sheet
            values = dict(json.loads(labels))
        for row in (row for row in rows[1:] if column < len(row)):
            row[column] = _value(row[column], values) if name else ""
        rows[0][column] = name
    grid.messages.append(results_not_read())


def _value(cell: Any, values: Mapping[str, str]) -> Any:
    if not (values and isinstance(cell, str)):
        return cell
    return values.get(cell) or ", ".join(values.get(label, label) for label in cell.split(", "))
