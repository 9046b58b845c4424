"""Takes the rows below the headings as a table of items, without titles, repeated headings and totals."""

import re
from collections import Counter
from dataclasses import replace
from typing import Any

import numpy as np

from techfile.domain.errors import TechfileError
from techfile.domain.facts.truth import Rows
from techfile.domain.language.phrases import first_few
from techfile.domain.translation import tr, tr_count, translatable
from techfile.inputs.grids.flat_rows import FlatRows
from techfile.inputs.grids.grid import Grid, Table, is_blank, text_of
from techfile.inputs.lists.rows.layout import Layout, is_title

_TOTAL = re.compile(r"(?:(?:grand )?totals?|sum|summe|gesamt|yhteensä) ?:?", re.IGNORECASE)
_LEFT_OUT = {
    "repeats": translatable("Left out, because they repeat the headings: {rows}."),
    "banners": translatable("Left out, because they are titles across the columns: {rows}."),
    "numbering": translatable("Left out, because they number the columns: {rows}."),
    "dashes": translatable("Left out, because they hold only dashes: {rows}."),
    "totals": translatable("Left out, because they give totals: {rows}."),
}
_BANNER_WIDTH = 3  # columns that a merged cell spans


def table_of(grid: Grid, layout: Layout) -> Table:
    first = layout.rows[-1] + 1
    banners = _apply_merges(grid, first)
    rows = FlatRows.of(grid.rows)
    below = np.arange(first, len(rows))
    repeats = _repeated_headings(rows, rows[:first], below)
    numbering = {first} if _numbers_the_columns(rows[first : first + 1]) else set()
    dashes = {first} if _has_only_dashes(rows[first : first + 1]) else set()
    skipped = banners | repeats | numbering | dashes | _blank_rows(rows, below)
    kept = np.delete(below, [row - first for row in skipped])
    totals = set()
    if len(kept) > 1 and _is_total(rows[kept[-1]]):
        totals, kept = {int(kept[-1])}, kept[:-1]
    if not len(kept):
        raise TechfileError(tr("The list has headings, but no items. Add a row for each."), grid.name)
    columns = [rows.column(column, kept) for column in range(rows.lengths[kept].max())]
    without_rows = replace(grid, rows=[], struck=())  # so that the places do not keep the rows in memory
    while len(columns) > len(layout.headings) and not any(cell != "" for cell in columns[-1]):
        columns.pop()
    width = max(len(columns), len(layout.headings))
    left_out = {"repeats": repeats, "banners": banners, "numbering": numbering, "dashes": dashes, "totals": totals}
    messages = [_left_out_message(why, indexes) for why, indexes in left_out.items() if indexes]
    return Table(
        name=grid.name,
        headings=layout.headings + [[""]] * (width - len(layout.headings)),
        columns=columns + [[""] * len(kept)] * (width - len(columns)),
        place=lambda row, column: without_rows.place(int(kept[row]), column),
        unnamed=lambda row: f"row {kept[row] + 1}",  # not translated: an id, by which results are compared
        decimal="." if grid.delimiter == "," and width > 1 else None,
        broken=_broken(grid, rows, kept, len(layout.headings)) if grid.delimiter else {},
        messages=[*grid.messages, *messages],
        title=" ".join(text_of(cell) for row in grid.rows[: layout.rows[0]] for cell in row),
        struck=_struck(grid, kept),
    )


def _blank_rows(rows: FlatRows, among: Rows) -> set[int]:
    """The first cell shows for nearly all rows that they are not blank."""
    firsts = enumerate(rows.column(0, among))
    return {row for place, cell in firsts if not str(cell).strip() and is_blank(rows[row := among.item(place)])}


def _left_out_message(why: str, indexes: set[int]) -> str:
    numbers = first_few([str(index + 1) for index in sorted(indexes)], 10)
    rows = tr_count("{count:,} row ({numbers})", "{count:,} rows ({numbers})", len(indexes), numbers=numbers)
    return tr(_LEFT_OUT[why], rows=rows)


def _struck(grid: Grid, kept: Rows) -> dict[int, list[int]]:
    items = {row: item for item, row in enumerate(kept.tolist())} if grid.struck else {}
    struck: dict[int, list[int]] = {}
    for row, column in grid.struck:
        if row in items:
            struck.setdefault(column, []).append(items[row])
    return struck


def _numbers_the_columns(rows: list[list[Any]]) -> bool:
    texts = [text.strip("()") for row in rows for cell in row if (text := text_of(cell))]
    return len(texts) > _BANNER_WIDTH and texts == [str(number) for number in range(1, len(texts) + 1)]


def _has_only_dashes(rows: list[list[Any]]) -> bool:
    """As a row of units does where no column has one."""
    return {sign for row in rows for cell in row for sign in text_of(cell)} - set("()[]") == {"-"}


def _is_total(row: list[Any]) -> bool:
    """Its sums would be assessed as one large item. Any other word in it shows that it is an item after all."""
    label, *rest = filter(None, map(text_of, row))
    return bool(_TOTAL.fullmatch(label)) and not any(text[0].isalpha() for text in rest)


def _apply_merges(grid: Grid, first: int) -> set[int]:
    """A cell that is merged downwards holds for each of its rows. Gives the rows that are only a wide title."""
    banners = set()
    for merge in grid.merges:
        if not (first <= merge.top < len(grid.rows) and merge.left < len(grid.rows[merge.top])):
            continue
        value = grid.rows[merge.top][merge.left]
        if merge.right - merge.left + 1 >= _BANNER_WIDTH and value != "" and is_title(grid, merge.top):
            banners.add(merge.top)
            continue
        for row in grid.rows[merge.top + 1 : merge.bottom + 1]:
            if not is_blank(row):
                row[merge.left] = value
    return banners


def _repeated_headings(rows: FlatRows, above: list[list[Any]], below: Rows) -> set[int]:
    """Rows that say again what a row above the items says, as a printed page's head does."""

    def keys(row: list[Any]) -> list[tuple[int, str]]:
        return [(column, key) for column, cell in enumerate(row) if (key := "".join(str(cell).casefold().split()))]

    repeats = set()
    for head in filter(None, map(keys, above)):
        column, key = head[-1]  # one letter of one cell rules out nearly all rows
        cells = rows.column(column, below)
        alike = {cell for cell in set(cells) if str(cell).rstrip()[-1:].casefold()[-1:] == key[-1]}
        if alike:
            repeats |= {i for i, cell in enumerate(cells, len(above)) if cell in alike and keys(rows[i]) == head}
    return repeats


def _broken(grid: Grid, rows: FlatRows, kept: Rows, width: int) -> dict[int, str]:
    """Rows whose cells have slid: a stray delimiter or quotation mark would put numbers under the wrong headings."""
    lengths, delimiter = rows.lengths[kept], grid.delimiter
    if grid.is_line_a_row and lengths.max() <= width:
        return {}
    usual = max(width, Counter(lengths.tolist()).most_common(1)[0][0])
    broken = {}
    for index, row in enumerate(map(rows.__getitem__, kept.tolist())):
        if len(row) > width and (len(row) > usual or "".join(row[width:]).strip()):
            broken[index] = tr(
                "The row has {cells} cells for {headings} headings. Put a cell that holds '{delimiter}' in quotes.",
                cells=len(row),
                headings=width,
                delimiter=delimiter,
            )
        elif "\n" in "".join(row) and any("\n" in cell and cell.count(delimiter) >= max(width - 1, 2) for cell in row):
            broken[index] = tr(
                "A quotation mark here has swallowed the next row or rows, which are missing. Close or remove it."
            )
    return broken
