"""Finds the rows of a grid that hold its headings, below any title.

Each of the first filled rows is tried as the start, together with the next rows that continue it, such as a row of
units. The start whose headings name most inputs is taken.
"""

import re
from itertools import islice

from techfile.domain.facts.measures import is_word
from techfile.inputs.grids.grid import Grid, is_blank, text_of
from techfile.inputs.lists.cells import is_unknown
from techfile.inputs.lists.groups import is_neutral, is_under_unknown_group
from techfile.inputs.lists.headings import Headings, Match, heading_key, is_unit, words_of
from techfile.inputs.lists.rows.layout import NO_UNIT, ROWS_SEARCHED, Layout, is_title, layout_of

_MOST_HEADING_ROWS = 4
_LIMIT_WORDS = {"min", "max", "minimum", "maximum"}
_NUMBER = re.compile(r"\W*\d")
_CASE_NUMBER = re.compile(r"\(?[1-9]\)?|[12](?:st|nd)\b.*")
_GROUP_NAME = re.compile(r"[^\d:]{1,40}")


def find_layout(grid: Grid, headings: Headings) -> Layout | None:
    """None if no row names an input."""
    filled = list(islice((index for index, row in enumerate(grid.rows) if not is_blank(row)), ROWS_SEARCHED))
    best: Layout | None = None
    for start in range(len(filled)):
        layout = _starting_at(grid, filled[start : start + _MOST_HEADING_ROWS], headings)
        if layout.score > 0 and (best is None or _is_better(grid, layout, best)):
            best = layout
    return None if best is None else _with_groups(grid, best, headings)


def _starting_at(grid: Grid, rows: list[int], headings: Headings) -> Layout:
    """The first of these rows, with as many of the others as belong to the same headings."""
    layout = tried = layout_of(grid, (rows[0],), headings)
    for row in rows[1:]:
        before, tried = tried, layout_of(grid, (*tried.rows, row), headings)
        if _continues(grid, before, tried, headings):
            layout = tried
        elif not _says_nothing_of_inputs(grid, before, row, headings):
            break
        elif _divides(grid, before, row):
            layout = tried
    return _down_to_units(grid, layout, rows, headings)


def _down_to_units(grid: Grid, layout: Layout, rows: list[int], headings: Headings) -> Layout:
    """A row of units ends the headings, so the rows above it belong to them even if their words are not known."""
    for end in range(len(layout.rows), len(rows)):
        cells = [text_of(cell) for cell in grid.rows[rows[end]]]
        if any(_NUMBER.match(text) and not _CASE_NUMBER.fullmatch(text) for text in cells):
            break
        if _is_row_of_units(cells, layout, rows[:end], grid, headings):
            return layout_of(grid, tuple(rows[: end + 1]), headings)
    return layout


def _is_row_of_units(cells: list[str], layout: Layout, above: list[int], grid: Grid, headings: Headings) -> bool:
    """It has nothing under the id or a name, and a unit of a number that some row above it names."""
    filled = {column: " ".join(words_of(text)) for column, text in enumerate(cells) if text.casefold() not in NO_UNIT}
    if not filled or any(map(_NUMBER.match, filled.values())):
        return False
    for column, match in enumerate(_inputs(layout, headings)):
        if match and column in filled and headings.facts[match.name].type != "number":
            return False
    for count in range(1, len(above) + 1):
        for column, readings in enumerate(layout_of(grid, tuple(above[:count]), headings).headings):
            name = headings.resembled(readings[0]) if column in filled else None
            if name and is_unit(filled[column], headings.facts[name]):
                return True
    return False


def _is_better(grid: Grid, later: Layout, best: Layout) -> bool:
    if later.score != best.score:
        return later.score > best.score
    if later.rows[-1] == best.rows[-1]:
        # A later start wins a tie only where it drops a title from the top of the same headings.
        return later.units == best.units and not _needs_top(grid, best.rows[0], later)
    return later.rows[0] <= best.rows[-1] < later.rows[-1]  # a title had taken the place of the last row


def _with_groups(grid: Grid, layout: Layout, headings: Headings) -> Layout:
    """Adds the rows above, if they show that a heading is about something else, as Tracing does over Medium."""
    rows = layout.rows
    while len(rows) < _MOST_HEADING_ROWS and rows[0] > 0 and _may_name_groups(grid, rows[0] - 1, layout):
        rows = (rows[0] - 1, *rows)
        taller = layout_of(grid, rows, headings)
        pairs = zip(_inputs(layout, headings), _inputs(taller, headings), strict=False)
        is_changed = any(before and (not after or after.name != before.name) for before, after in pairs)
        if is_changed or _has_unknown_group(grid, taller, headings):
            layout = taller
    return layout


def _has_unknown_group(grid: Grid, layout: Layout, headings: Headings) -> bool:
    """Whether the top row puts an input in doubt. A title's words would stand at the left edge or over most columns."""
    named = [column for column, readings in enumerate(layout.headings) if readings[0]]
    top = grid.rows[layout.rows[0]]
    if not is_neutral(text_of(top[named[0]]) if named[0] < len(top) else "", headings.own_subjects):
        return False
    for readings, match in zip(layout.headings, _inputs(layout, headings), strict=True):
        if match and is_under_unknown_group(match, readings, headings.facts[match.name]):
            width = sum(other[0].startswith(match.group) for other in layout.headings)
            if 2 * width <= len(named):
                return True
    return False


def _may_name_groups(grid: Grid, row: int, below: Layout) -> bool:
    """A title starts at the left edge or spans most columns, and a title block has numbers or colons."""
    texts = {column: text for column, cell in enumerate(grid.rows[row]) if (text := text_of(cell))}
    named = [column for column, readings in enumerate(below.headings) if readings[0]]
    if len(texts) == 1:
        spans = [merge.right - merge.left + 1 for merge in grid.merges if merge.top == row and merge.left in texts]
        is_a_title = 2 * spans[0] > len(named) if spans else min(texts) <= named[0]
        if is_a_title:
            return False
    return 2 * sum(bool(_GROUP_NAME.fullmatch(text)) for text in texts.values()) > len(texts)


def _inputs(layout: Layout, headings: Headings) -> list[Match | None]:
    return [headings.recognised(readings) for readings in layout.headings]


def _says_nothing_of_inputs(grid: Grid, layout: Layout, row: int, headings: Headings) -> bool:
    """Such a row is part of the headings if the next one is."""
    texts = [text_of(cell) for cell in grid.rows[row]]
    under_inputs = (text for text, match in zip(texts, _inputs(layout, headings), strict=False) if match)
    return all(text.casefold() in NO_UNIT for text in under_inputs) and not any(map(_NUMBER.match, texts))


def _divides(grid: Grid, layout: Layout, row: int) -> bool:
    """Whether a row divides a heading above it, as Gas and Liquid do Density, or gives nothing but units."""
    if any(merge.top in layout.rows and merge.bottom >= row for merge in grid.merges):
        return True
    filled = {column: text for column, cell in enumerate(grid.rows[row]) if (text := text_of(cell))}
    above = [text_of(cell) for cell in grid.rows[layout.rows[-1]]] + [""] * len(grid.rows[row])
    if any(column + 1 in filled and above[column] and above[column + 1] in ("", above[column]) for column in filled):
        return True
    return all(text[0] in "([" for text in filled.values())


def _needs_top(grid: Grid, top: int, below: Layout) -> bool:
    """Whether a row that names no input still tells columns apart, or is the only heading of some."""
    names = [readings[0] for readings in below.headings]
    named = list(filter(None, names))
    alone = any(text_of(cell) and not name for cell, name in zip(grid.rows[top], names, strict=False))
    return below.rows[0] == top + 1 and not is_title(grid, top) and (alone or len(set(named)) < len(named))


def _continues(grid: Grid, layout: Layout, longer: Layout, headings: Headings) -> bool:
    """Whether the last row of `longer` is part of the headings: something in it says so, and nothing is a value."""
    evidence = False  # of a heading
    units = False  # under the headings of numbers
    names = False  # under the headings of other inputs, where they are likely to be values
    cells = [text_of(cell) for cell in grid.rows[longer.rows[-1]]]
    for column, (text, before, after) in enumerate(zip(cells, layout.headings, longer.headings, strict=False)):
        if text.casefold() in NO_UNIT:
            continue
        was = headings.recognised(before)
        fact = headings.facts[was.name] if was else None
        if fact and fact.type == "number" and is_unknown(text, fact):
            return False
        if fact and fact.type == "number" and is_unit(" ".join(words_of(text)), fact):
            units = True
        elif _completes_a_heading(text, after, headings) or (not was and _names_an_input(text, after, headings)):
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


def _completes_a_heading(text: str, readings: list[str], headings: Headings) -> bool:
    """A 2 under Design Pressure is a value, although 'Design Pressure 2' would be a heading."""
    match = headings.recognised(readings[:1])
    return match is not None and not (match.design_case and _NUMBER.match(text))


def _names_an_input(text: str, readings: list[str], headings: Headings) -> bool:
    """Medium under Tracing is a heading too, although its column is not the input's."""
    match = headings.recognised(readings)
    if match and match.design_case and _NUMBER.match(text):
        return False
    return bool(match or (len(text) > 3 and headings.recognised([text])))
