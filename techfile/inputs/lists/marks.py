"""Finds the rows that a list marks as deleted or reserved. They are still assessed, and the user is told."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, Literal

import numpy as np

from techfile.domain.errors import quoted
from techfile.domain.facts.parsing import is_yes
from techfile.domain.model.findings import INPUT_RULE, Finding, FindingColumn
from techfile.domain.model.lists.list_reading import MarkedRows
from techfile.domain.model.lists.listing import Listing
from techfile.domain.phrases import first_few
from techfile.domain.translation import tr, tr_count, translatable
from techfile.inputs.grids.grid import Table, text_of
from techfile.inputs.lists import common_words as words
from techfile.inputs.lists.headings import ID, has_word

_MarkWords = Mapping[Literal["deleted", "reserved"], Sequence[str]]
_IN_REMARKS: _MarkWords = {"deleted": words.DELETED, "reserved": words.RESERVED}
_IN_INPUTS: _MarkWords = {"deleted": words.DELETED, "reserved": (*words.RESERVED, *words.SPARE)}
_MESSAGES = {
    "deleted": translatable("Marked as deleted under {heading}, and still assessed and counted: {rows}."),
    "struck": translatable("Struck through under {heading} as if deleted, and still assessed and counted: {rows}."),
    "reserved": translatable("Marked as reserved under {heading}, and still assessed and counted: {rows}."),
}
_FINDINGS = {
    "deleted": translatable("The row is marked as deleted. If the item no longer exists, leave it out."),
    "struck": translatable("The row is struck through. If the item no longer exists, leave it out."),
    "reserved": translatable("The row is marked as reserved. If there is no such item, leave it out."),
}
_BEFORE = rf"\W*(?:(?:{'|'.join(words.BEFORE_MARK)}|[a-z-]*\d\S*)\W{{1,3}}){{0,4}}"
_AFTER = rf"(?:\s*$|\s*[^\w\s]|\s+(?:{'|'.join(words.AFTER_MARK)})\b)"
_STRUCK_VALUE = translatable("This cell is struck through, but its value was used. Check that it still holds.")


def marked_rows(table: Table, taken: Mapping[str, int], worded: set[int]) -> list[MarkedRows]:
    """`worded` are the inputs' columns that hold free text, or cells that could not be read."""
    marked = []
    for column, readings in enumerate(table.headings):
        cells, heading = table.columns[column], readings[-1]
        if ticked := [mark for mark, said in _IN_REMARKS.items() if _saying([heading], said)]:
            yes = {cell for cell in set(cells) if is_yes(text_of(cell))} | _saying(cells, _IN_REMARKS[ticked[0]])
            marked.append(MarkedRows(ticked[0], column, _rows_with(cells, yes)))
        elif column in worded or not heading or has_word(heading, words.REMARK_HEADINGS):
            everything = _joined(cells)
            for mark, said in (_IN_INPUTS if column in worded else _IN_REMARKS).items():
                present = [word for word in said if word in everything]
                marked.append(MarkedRows(mark, column, _rows_with(cells, _saying(cells, present))))
    first = taken.get(ID, min(taken.values()))
    marked.append(MarkedRows("struck", first, _struck(table, first)))
    return [one for one in marked if one.rows]


def tell_marks(listing: Listing, table: Table, marked: Sequence[MarkedRows], taken: Mapping[str, int]) -> None:
    """Adds a message for each mark, and a note to each row that has one."""
    for mark, column, rows in marked:
        ids = first_few([listing.ids[row] for row in rows[:6]])
        counted = tr_count("{count:,} row ({ids})", "{count:,} rows ({ids})", len(rows), ids=ids)
        listing.messages.append(tr(_MESSAGES[mark], heading=quoted(table.heading(column)), rows=counted))
        listing.findings.append(_note(table, column, rows, tr(_FINDINGS[mark])))
    listing.findings += _struck_values(table, taken, {row for one in marked for row in one.rows})


def _struck_values(table: Table, taken: Mapping[str, int], told: set[int]) -> Iterator[FindingColumn]:
    for column in taken.values():
        if rows := [row for row in _struck(table, column) if row not in told]:
            yield _note(table, column, rows, tr(_STRUCK_VALUE))


def _struck(table: Table, column: int) -> list[int]:
    return [row for row in table.struck.get(column, ()) if text_of(table.columns[column][row])]


def _note(table: Table, column: int, rows: Sequence[int], message: str) -> FindingColumn:
    mask, place = np.isin(np.arange(len(table.columns[column])), rows), table.place
    return FindingColumn("note", mask, lambda row: Finding(INPUT_RULE, "note", message, place=place(row, column)))


def _joined(cells: Sequence[Any]) -> str:
    """One search of a whole column is far quicker than one of each cell."""
    try:
        return "\n".join(cells).lower()
    except TypeError:
        return "\n".join(cell for cell in set(cells) if isinstance(cell, str)).lower()


def _saying(cells: Sequence[Any], said: Sequence[str]) -> set[Any]:
    """The cells that say one of these words of their own row."""
    if not said:
        return set()
    word, whole = re.compile("|".join(said), re.IGNORECASE), re.compile(f"{_BEFORE}(?:{'|'.join(said)}){_AFTER}")
    return {
        cell for cell in set(cells) if isinstance(cell, str) and word.search(cell) and whole.match(cell[:80].lower())
    }


def _rows_with(cells: Sequence[Any], wanted: set[Any]) -> list[int]:
    return [row for row, cell in enumerate(cells) if cell in wanted] if wanted else []
