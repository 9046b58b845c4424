"""Shares a printed page's width among a table's columns, so that each has room for its longest word."""

import re
from collections.abc import Sequence

from techfile.reports.document.blocks import Block, Cell

# All widths are in letters of a table's text.
_PAGE, _PADDING = 108, 2.2
_SMALL_PRINT = 0.88  # of a letter
_LONGEST_WORD, _LONGEST_TEXT = 24, 40  # a longer word, such as a digest, is broken instead
_ROWS_MEASURED = 200
_BREAKS = re.compile(r"[ \n]|(?<=[/-])")


def printed_shares(table: Block) -> list[float]:
    """In per cent. The widths that the table asks for are kept as far as its words allow, whatever their language."""
    lines = filter(None, [table["headings"], *table["rows"][:_ROWS_MEASURED]])
    columns = list(zip(*lines, strict=False))
    least = [min(max(map(_longest_word, column)), _LONGEST_WORD) + _PADDING for column in columns]
    wanted = table["widths"] or [max(own, _by_length(column)) for own, column in zip(least, columns, strict=True)]
    widths = _fitted([_PAGE * each / sum(wanted) for each in wanted], least)
    return [round(100 * width / sum(widths), 1) for width in widths]


def words_of(cell: Cell) -> str:
    return cell if isinstance(cell, str) else " ".join([cell["text"], cell.get("note", ""), *cell.get("pieces", ())])


def _by_length(column: Sequence[Cell]) -> float:
    """A long text gets more room, but a long heading does not."""
    return _PADDING + 0.6 * min(max(len(words_of(cell)) for cell in column[1:] or column), _LONGEST_TEXT)


def _longest_word(cell: Cell) -> float:
    if isinstance(cell, str):
        return max(map(len, _BREAKS.split(cell)))
    return max(_longest_word(words_of(cell | {"note": ""})), _SMALL_PRINT * _longest_word(cell.get("note", "")))


def _fitted(widths: Sequence[float], least: Sequence[float]) -> list[float]:
    """What the narrow columns lack comes from the others, by what each can spare."""
    spare = [max(width - own, 0) for width, own in zip(widths, least, strict=False)]
    kept = max(_PAGE - sum(least), 0) / (sum(spare) or 1)
    return [own + kept * more for own, more in zip(least, spare, strict=False)]
