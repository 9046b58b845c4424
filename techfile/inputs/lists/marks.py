"""Finds the rows that a list marks as deleted or reserved. They are still assessed, and the user is told."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, Literal

import numpy as np

from techfile.domain.errors import quoted
from techfile.domain.facts.parsing import is_yes
from techfile.domain.language.phrases import first_few
from techfile.domain.model.findings import INPUT_RULE, Finding, FindingColumn
from techfile.domain.model.lists.list_reading import MarkedRows
from techfile.domain.model.lists.listing import Listing
from techfile.domain.translation import tr, tr_count, translatable
from techfile.inputs.grids.grid import Table, text_of
from techfile.inputs.lists import common_words as words
from techfile.inputs.lists.common_words import ID
from techfile.inputs.lists.headings import has_word

_SAMPLE = 5000  # rows
_Mark = Literal["deleted", "reserved"]
_MarkWords = Mapping[_Mark, Sequence[str]]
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
        heading = readings[-1]
        if column_marks := [mark for mark, said in _IN_REMARKS.items() if _saying([heading], said)]:
            marked.append(_ticked(table, column, column_marks[0]))
        elif column in worded:
            marked += _marked_by_words(table, column, _IN_INPUTS)
        elif not heading or has_word(heading, words.REMARK_HEADINGS):
            marked += _marked_by_words(table, column, _IN_REMARKS)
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


def _ticked(table: Table, column: int, mark: _Mark) -> MarkedRows:
    """Under a heading such as 'Deleted', a yes marks its row too."""
    cells = table.distinct(column).cells
    ticks = {cell for cell in cells if is_yes(text_of(cell))} | _saying(cells, _IN_REMARKS[mark])
    return MarkedRows(mark, column, _rows_with(table, column, ticks))


def _marked_by_words(table: Table, column: int, marks: _MarkWords) -> Iterator[MarkedRows]:
    cells = table.columns[column]
    sample = cells[:_SAMPLE]
    if 2 * len(set(sample)) < len(sample):  # where most cells repeat others, it pays to search each once
        cells = table.distinct(column).cells
    everything = _joined(cells)
    for mark, said in marks.items():
        # A single letter is found or missed far quicker than a word, and most columns lack one of each word.
        present = [word for word in said if all(letter in everything for letter in word) and word in everything]
        yield MarkedRows(mark, column, _rows_with(table, column, _saying(cells, present)))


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


def _rows_with(table: Table, column: int, wanted: set[Any]) -> list[int]:
    if not wanted:
        return []
    cells, codes = table.distinct(column)
    is_wanted = np.array([cell in wanted for cell in cells])
    return np.flatnonzero(is_wanted[codes]).tolist()
