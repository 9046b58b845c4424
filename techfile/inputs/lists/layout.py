"""Where in a grid the headings are, and which of its rows are items."""

import re
from collections import Counter
from dataclasses import dataclass, replace
from itertools import groupby, islice, zip_longest
from typing import Any

from techfile.domain.errors import TechfileError
from techfile.domain.facts.measures import is_word
from techfile.domain.phrases import counted, first_few
from techfile.inputs.grids.grid import Grid, Table, text_of
from techfile.inputs.lists.cells import is_unknown
from techfile.inputs.lists.common_words import OTHER_CONDITIONS
from techfile.inputs.lists.headings import Headings, Match, has_word, heading_key, is_unit, words_of

_ROWS_SEARCHED = 60
_MOST_HEADING_ROWS = 4
_NOTHING = {"", "-", "--", "[-]", "(-)", "unit", "units", "einheit", "yksikkö"}  # in a row of units
_LIMIT_WORDS = {"min", "max", "minimum", "maximum"}
_TOTAL = re.compile(r"(?:(?:grand )?totals?|sum|summe|gesamt|yhteensä) ?:?", re.IGNORECASE)
_NUMBER = re.compile(r"\W*\d")
_GROUP_NAME = re.compile(r"[^\d:]{1,40}")
_BANNER_WIDTH = 3  # columns that a merged cell spans


@dataclass(frozen=True)
class Layout:
    rows: tuple[int, ...]
    headings: list[list[str]]
    score: int  # how many inputs have a column
    units: int  # and how many of those have a unit


def find_layout(grid: Grid, headings: Headings) -> Layout | None:
    """The rows that, read together, name most inputs. Titles above them name few or none."""
    filled = list(islice((index for index, row in enumerate(grid.rows) if not _is_blank(row)), _ROWS_SEARCHED))
    best: Layout | None = None
    for start in range(len(filled)):
        layout = tried = _layout(grid, (filled[start],), headings)
        for row in filled[start + 1 : start + _MOST_HEADING_ROWS]:
            before, tried = tried, _layout(grid, (*tried.rows, row), headings)
            if _continues(grid, before, tried, headings):
                layout = tried
            elif not _says_nothing_of_inputs(grid, before, row, headings):
                break
            elif _divides(grid, before, row):
                layout = tried
        # A later start wins a tie only where it drops a title from the top of the same headings.
        same = best and (layout.score, layout.units, layout.rows[-1]) == (best.score, best.units, best.rows[-1])
        if layout.score > (best.score if best else 0) or (best and same and not _needs_top(grid, best.rows[0], layout)):
            best = layout
        elif best and layout.score == best.score and layout.rows[0] <= best.rows[-1] < layout.rows[-1]:
            best = layout  # a title had taken the place of the last row
    return best and _with_groups(grid, best, headings)


def _with_groups(grid: Grid, layout: Layout, headings: Headings) -> Layout:
    """With the rows above, if they show that a heading is about something else, as Tracing does over Medium."""
    rows = layout.rows
    while len(rows) < _MOST_HEADING_ROWS and rows[0] > 0 and _may_name_groups(grid, rows[0] - 1, layout):
        rows = (rows[0] - 1, *rows)
        taller = _layout(grid, rows, headings)
        pairs = zip(_inputs(layout, headings), _inputs(taller, headings), strict=False)
        if any(before and (not after or after.name != before.name) for before, after in pairs):
            layout = taller
    return layout


def _may_name_groups(grid: Grid, row: int, below: Layout) -> bool:
    """A title starts at the left edge or spans most columns, and a title block has numbers or colons."""
    texts = {column: text for column, cell in enumerate(grid.rows[row]) if (text := text_of(cell))}
    named = [column for column, readings in enumerate(below.headings) if readings[0]]
    if len(texts) == 1:
        spans = [merge.right - merge.left + 1 for merge in grid.merges if merge.top == row and merge.left in texts]
        if 2 * spans[0] > len(named) if spans else min(texts) <= named[0]:
            return False
    return 2 * sum(bool(_GROUP_NAME.fullmatch(text)) for text in texts.values()) > len(texts)


def _inputs(layout: Layout, headings: Headings) -> list[Match | None]:
    return [headings.recognised(readings) for readings in layout.headings]


def _says_nothing_of_inputs(grid: Grid, layout: Layout, row: int, headings: Headings) -> bool:
    """Such a row is part of the headings if the next one is."""
    texts = [text_of(cell) for cell in grid.rows[row]]
    under_inputs = (text for text, match in zip(texts, _inputs(layout, headings), strict=False) if match)
    return all(text.casefold() in _NOTHING for text in under_inputs) and not any(map(_NUMBER.match, texts))


def _divides(grid: Grid, layout: Layout, row: int) -> bool:
    """Whether a row divides a heading above it, as Gas and Liquid do Density, or gives nothing but units."""
    if any(merge.top in layout.rows and merge.bottom >= row for merge in grid.merges):
        return True
    filled = {column: text for column, cell in enumerate(grid.rows[row]) if (text := text_of(cell))}
    above = [text_of(cell) for cell in grid.rows[layout.rows[-1]]] + [""] * len(grid.rows[row])
    if any(column + 1 in filled and above[column] and above[column + 1] in ("", above[column]) for column in filled):
        return True
    return all(text[0] in "([" for text in filled.values())


def _is_blank(row: list[Any]) -> bool:
    return not any(cell != "" and str(cell).strip() for cell in row)


def _is_title(grid: Grid, row: int) -> bool:
    return sum(bool(text_of(cell)) for cell in grid.rows[row]) < 2


def _needs_top(grid: Grid, top: int, below: Layout) -> bool:
    """Whether a row that names no input still tells columns apart, or is the only heading of some."""
    names = [readings[0] for readings in below.headings]
    named = list(filter(None, names))
    alone = any(text_of(cell) and not name for cell, name in zip(grid.rows[top], names, strict=False))
    return below.rows[0] == top + 1 and not _is_title(grid, top) and (alone or len(set(named)) < len(named))


def _layout(grid: Grid, rows: tuple[int, ...], headings: Headings) -> Layout:
    texts = [[text_of(cell) for cell in grid.rows[row]] for row in rows]
    width = max(map(len, texts))
    texts = [[text if text.casefold() not in _NOTHING or not n else "" for text in row] for n, row in enumerate(texts)]
    texts = [row + [""] * (width - len(row)) for row in texts]
    for level, row in enumerate(rows):
        _spread(grid, row, texts, level, headings)
    readings = [_readings([text for text, _ in groupby(filter(None, column))]) for column in zip(*texts, strict=True)]
    matches = [match for reading in readings if (match := headings.recognised(reading))]
    return Layout(rows, readings, len({m.name for m in matches}), len({m.name for m in matches if m.unit}))


def _spread(grid: Grid, row: int, texts: list[list[str]], level: int, headings: Headings) -> None:
    """A heading over several columns holds for each. In a text file only the blanks to its right show that."""
    own, above, below = texts[level], texts[:level], texts[level + 1 :]
    merges = [merge for merge in grid.merges if merge.top == row and merge.left < min(len(own), merge.right)]
    for merge in merges:
        for column in range(merge.left + 1, min(merge.right + 1, len(own))):
            filled = (cells[column] for cells in grid.rows[row + 1 : row + _ROWS_SEARCHED] if column < len(cells))
            own[column] = own[merge.left] if any(cell != "" for cell in filled) else ""
    spreading = False
    for column in range(1, len(own)) if below and not merges else ():
        same_group = all(upper[column] == upper[column - 1] for upper in above)
        divided = (spreading or bool(below[0][column - 1])) and any(lower[column] for lower in below)
        spreading = bool(own[column - 1]) and not own[column] and divided and same_group
        if spreading := spreading and not _stands_alone(below[0], column, headings):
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


def _continues(grid: Grid, layout: Layout, longer: Layout, headings: Headings) -> bool:
    """Whether the last row of `longer` is part of the headings: something in it says so, and nothing is a value."""
    evidence = units = names = False
    cells = [text_of(cell) for cell in grid.rows[longer.rows[-1]]]
    for column, (text, before, after) in enumerate(zip(cells, layout.headings, longer.headings, strict=False)):
        if text.casefold() in _NOTHING:
            continue
        was = headings.recognised(before)
        fact = headings.facts[was.name] if was else None
        if fact and fact.type == "number" and is_unknown(text, fact):
            return False
        if fact and fact.type == "number" and is_unit(" ".join(words_of(text)), fact):
            units = True
        elif headings.recognised(after[:1]) or (not was and _names_an_input(text, after, headings)):
            evidence = True
        elif fact and fact.type != "number":
            names = True
        elif fact and (_NUMBER.match(text) or is_word(text, fact)):
            return False
        elif fact:
            # Words under one heading that spans two columns, such as 'Shell' and 'Tube', divide it.
            divides = column + 1 < len(cells) and cells[column + 1].isalpha()
            divides = divides and layout.headings[column + 1 :][:1] in ([[""]], [before])
            evidence |= text[0] in "([" or heading_key(text) in _LIMIT_WORDS or divides
    return units or (evidence and not names)


def _names_an_input(text: str, readings: list[str], headings: Headings) -> bool:
    """Medium under Tracing is a heading too, although its column is not the input's."""
    return bool(headings.recognised(readings) or (len(text) > 3 and headings.recognised([text])))


def table_of(grid: Grid, layout: Layout) -> Table:
    first = layout.rows[-1] + 1
    banners = _apply_merges(grid, first)
    repeats = _repeated_headings(grid, first)
    numbering = {first} if _numbers_the_columns(grid.rows[first : first + 1]) else set()
    dashes = {first} if _has_only_dashes(grid.rows[first : first + 1]) else set()
    skipped = banners | repeats | numbering | dashes
    kept = [
        index
        for index, row in enumerate(islice(grid.rows, first, None), first)
        if ((row and str(row[0]).strip()) or not _is_blank(row)) and index not in skipped
    ]
    totals = {kept.pop()} if len(kept) > 1 and _is_total(grid.rows[kept[-1]]) else set()
    if not kept:
        raise TechfileError("The list has headings, but no items. Add a row for each.", grid.name)
    rows = [grid.rows[index] for index in kept]
    columns = list(zip_longest(*rows, fillvalue=""))
    whereabouts = replace(grid, rows=[], struck=())  # so that the places do not keep the rows in memory
    while len(columns) > len(layout.headings) and not any(cell != "" for cell in columns[-1]):
        columns.pop()
    width = max(len(columns), len(layout.headings))
    messages = list(grid.messages)
    for what, indexes in (
        ("repeat the headings", repeats),
        ("are titles across the columns", banners),
        ("number the columns", numbering),
        ("hold only dashes", dashes),
        ("give totals", totals),
    ):
        if indexes:
            numbers = first_few([str(index + 1) for index in sorted(indexes)], 10)
            messages.append(f"Left out, because they {what}: {counted(len(indexes), 'row')} ({numbers}).")
    return Table(
        name=grid.name,
        headings=layout.headings + [[""]] * (width - len(layout.headings)),
        columns=columns + [("",) * len(rows)] * (width - len(columns)),
        place=lambda row, column: whereabouts.place(kept[row], column),
        unnamed=lambda row: f"row {kept[row] + 1}",
        decimal="." if grid.delimiter == "," and width > 1 else None,
        broken=_broken(rows, len(layout.headings), grid.delimiter) if grid.delimiter else {},
        messages=messages,
        title=" ".join(text_of(cell) for row in grid.rows[: layout.rows[0]] for cell in row),
        struck=_struck(grid, kept),
    )


def _struck(grid: Grid, kept: list[int]) -> dict[int, list[int]]:
    items = {row: item for item, row in enumerate(kept)} if grid.struck else {}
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
        if merge.right - merge.left + 1 >= _BANNER_WIDTH and value != "" and _is_title(grid, merge.top):
            banners.add(merge.top)
            continue
        for row in grid.rows[merge.top + 1 : merge.bottom + 1]:
            if not _is_blank(row):
                row[merge.left] = value
    return banners


def _repeated_headings(grid: Grid, first: int) -> set[int]:
    """Rows that say again what a row above the items says, as a printed page's head does."""

    def keys(row: list[Any]) -> list[tuple[int, str]]:
        return [(column, key) for column, cell in enumerate(row) if (key := "".join(str(cell).casefold().split()))]

    repeats = set()
    for head in filter(None, map(keys, grid.rows[:first])):
        column, key = head[-1]  # one letter of one cell rules out nearly all rows
        cells = [row[column] if column < len(row) else "" for row in islice(grid.rows, first, None)]
        alike = {cell for cell in set(cells) if str(cell).rstrip()[-1:].casefold()[-1:] == key[-1]}
        if alike:
            repeats |= {i for i, cell in enumerate(cells, first) if cell in alike and keys(grid.rows[i]) == head}
    return repeats


def _broken(rows: list[list[str]], width: int, delimiter: str) -> dict[int, str]:
    """Rows whose cells have slid: a stray delimiter or quotation mark would put numbers under the wrong headings."""
    usual = max(width, Counter(map(len, rows)).most_common(1)[0][0])
    broken = {}
    for index, row in enumerate(rows):
        if len(row) > width and (len(row) > usual or "".join(row[width:]).strip()):
            broken[index] = (
                f"The row has {len(row)} cells for {width} headings. Put a cell that holds '{delimiter}' in quotes."
            )
        elif "\n" in "".join(row) and any("\n" in cell and cell.count(delimiter) >= max(width - 1, 2) for cell in row):
            broken[index] = (
                "A quotation mark here has swallowed the next row or rows, which are missing. Close or remove it."
            )
    return broken
