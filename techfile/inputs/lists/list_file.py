"""Reads a list from a file, and picks the sheet that holds it."""

from collections.abc import Mapping
from pathlib import Path

from techfile.domain.errors import TechfileError, quoted
from techfile.domain.facts.declaration import Fact
from techfile.domain.model.lists.listing import Listing
from techfile.domain.translation import tr
from techfile.inputs.grids.delimited import read_delimited
from techfile.inputs.grids.files import content_of, is_workbook, named_sheet
from techfile.inputs.grids.grid import Grid, Table
from techfile.inputs.lists import remedies
from techfile.inputs.lists.columns.reader import read_columns
from techfile.inputs.lists.common_words import ID
from techfile.inputs.lists.headings import Headings
from techfile.inputs.lists.options import ListOptions
from techfile.inputs.lists.own_results import as_lists
from techfile.inputs.lists.rows.heading_search import find_layout
from techfile.inputs.lists.rows.items import table_of
from techfile.inputs.lists.rows.layout import Layout

_LIKE_A_LIST = 3  # columns that are recognised


def read_list_file(path: Path, facts: Mapping[str, Fact], options: ListOptions) -> Listing:
    headings = Headings(facts, options.columns, options.id_headings)
    return read_columns(best_table(_grids(path, headings, options.sheet), path, headings), headings, options)


def best_table(grids: list[Grid], path: Path, headings: Headings) -> Table:
    """The table on the sheet that names most inputs. A hidden sheet is taken only if no other names any."""
    facts = [name for name in headings.facts if name != ID]
    found = [(grid, layout) for grid in grids if (layout := find_layout(grid, headings))]
    if not found:
        raise TechfileError(remedies.no_row_of_headings(facts), str(path))
    grid, layout = max(found, key=lambda pair: (not pair[0].hidden, pair[1].score))
    table = table_of(grid, layout)
    table.messages += _other_lists(found, grid)
    return table


def _grids(path: Path, headings: Headings, sheet: str | None) -> list[Grid]:
    raw = content_of(path)
    if not is_workbook(raw, path):
        if sheet is not None:
            raise TechfileError(tr("A text file has no sheets. Leave out --sheet."), str(path))
        return [read_delimited(raw, path, lambda grid: _inputs_named(grid, headings))]
    from techfile.inputs.grids.workbooks import read_workbook

    grids = as_lists(read_workbook(raw, path))
    return grids if sheet is None else [named_sheet(grids, sheet, path)]


def _inputs_named(grid: Grid, headings: Headings) -> int:
    layout = find_layout(grid, headings)
    return layout.score if layout else 0


def _other_lists(found: list[tuple[Grid, Layout]], taken: Grid) -> list[str]:
    messages = []
    for grid, layout in found:
        if grid is not taken and layout.score >= _LIKE_A_LIST:
            problem = tr("The sheet {sheet} looks like a list too, and was not read.", sheet=quoted(grid.sheet))
            messages.append(f"{problem} {remedies.choose_the_sheet()}")
    return messages
