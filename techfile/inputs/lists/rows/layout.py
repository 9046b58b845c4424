"""Joins rows of headings into one heading for each column, as 'Design' over 'Pressure' over 'bar'."""

from itertools import groupby

from techfile.domain.frozen import frozen
from techfile.inputs.grids.grid import Grid, Merge, text_of
from techfile.inputs.lists.common_words import OTHER_CONDITIONS
from techfile.inputs.lists.headings import Headings, has_word

ROWS_SEARCHED = 60
NO_UNIT = {"", "-", "--", "[-]", "(-)", "unit", "units", "einheit", "yksikkö"}  # in a row of units


@frozen
class Layout:
    """Some rows of a grid, read as its headings."""

    rows: tuple[int, ...]
    headings: list[list[str]]  # for each column its readings, the fullest first
    score: int  # how many inputs have a column
    units: int  # and how many of those have a unit


def is_title(grid: Grid, row: int) -> bool:
    return sum(bool(text_of(cell)) for cell in grid.rows[row]) < 2


def layout_of(grid: Grid, rows: tuple[int, ...], headings: Headings) -> Layout:
    texts = [[text_of(cell) for cell in grid.rows[row]] for row in rows]
    width = max(map(len, texts))
    texts[1:] = [["" if text.casefold() in NO_UNIT else text for text in row] for row in texts[1:]]
    texts = [row + [""] * (width - len(row)) for row in texts]
    for level, row in enumerate(rows):
        merges = [merge for merge in grid.merges if merge.top == row and merge.left < min(width, merge.right)]
        if merges:
            _spread_over_merges(grid, merges, texts[level])
        elif level + 1 < len(rows):
            _spread_over_blanks(texts, level, headings)
    readings = [_readings([text for text, _ in groupby(filter(None, column))]) for column in zip(*texts, strict=True)]
    matches = [match for reading in readings if (match := headings.recognised(reading))]
    return Layout(rows, readings, len({m.name for m in matches}), len({m.name for m in matches if m.unit}))


def _spread_over_merges(grid: Grid, merges: list[Merge], own: list[str]) -> None:
    """Copies a merged heading to each of its columns that has anything below it."""
    for merge in merges:
        below = grid.rows[merge.top + 1 : merge.top + ROWS_SEARCHED]
        for column in range(merge.left + 1, min(merge.right + 1, len(own))):
            is_used = any(column < len(row) and row[column] != "" for row in below)
            own[column] = own[merge.left] if is_used else ""


def _spread_over_blanks(texts: list[list[str]], level: int, headings: Headings) -> None:
    """Copies a heading to the blanks on its right that stand over its parts, as a text file has no merged cells."""
    own, above, below = texts[level], texts[:level], texts[level + 1 :]
    spreading = False
    for column in range(1, len(own)):
        follows_a_heading = bool(own[column - 1]) and not own[column]
        same_group = all(upper[column] == upper[column - 1] for upper in above)
        divided = (spreading or bool(below[0][column - 1])) and any(lower[column] for lower in below)
        spreading = follows_a_heading and divided and same_group and not _stands_alone(below[0], column, headings)
        if spreading:
            own[column] = own[column - 1]


def _stands_alone(row: list[str], column: int, headings: Headings) -> bool:
    """The only Design Pressure is the item's own, though the blanks after a group to its left reach over it."""
    match = headings.recognised([row[column]])
    if match is None or not headings.facts[match.name].written.highest_of_range:
        return False
    found = [headings.recognised([text]) for text in row]
    left = found[column - 1]
    after_its_like = left is not None and headings.facts[left.name].written.highest_of_range
    return not after_its_like and sum(other is not None and other.name == match.name for other in found) == 1


def _readings(parts: list[str]) -> list[str]:
    """All parts together, and then without the upper ones, which may only name a group of columns."""
    readings = [" ".join(parts)]
    if len(parts) > 1 and len(parts[0]) > 1:
        readings.append(" ".join([*parts[1:], parts[0]]))  # a unit may stand above, but a lone F is a revision
    for upper in range(1, len(parts)):
        if has_word(parts[upper - 1], OTHER_CONDITIONS):
            break
        readings.append(" ".join(parts[upper:]))
    return readings
