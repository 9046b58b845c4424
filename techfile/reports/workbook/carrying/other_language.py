"""Finds our sheets, cells and words again where the user's workbook was written in another language.

Today's sheets are laid out a second time, in that language. The step from the user's workbook to those is the usual
one, by what the cells hold. The step from those to the new ones changes only the words, as each cell has its twin.
"""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import groupby
from typing import Any, NamedTuple

from techfile.domain.model.assessment import Assessment
from techfile.domain.model.register.edited_workbook import HEADINGS_SHEET, EditedWorkbook
from techfile.domain.model.register.register import Register
from techfile.domain.translation import tr
from techfile.reports.workbook.carrying.moves import Axis, Move, moves_of
from techfile.reports.workbook.register.layout import Layout
from techfile.reports.workbook.sheet_names import TRANSLATIONS
from techfile.reports.workbook.writing.book import Book

# The packs' phrases that a computed cell of the register may come to hold, by the key of its column.
_PHRASES = {"standing": "standing.", "proof": "proof.", "status": "status."}
_PHRASES |= dict.fromkeys(("initial", "residual", "level"), "level.")


class Sheets(NamedTuple):
    """Today's sheets in one language, before the register's are written."""

    book: Book
    register: Register
    layout: Layout
    names: Sequence[str]  # of those that every language has, in the order in which they were made


def sheets_of(book: Book, assessment: Assessment, layout: Layout | None) -> Sheets:
    assert assessment.register is not None
    assert layout is not None
    names = [name for name in book.written if name not in (tr(TRANSLATIONS), HEADINGS_SHEET)]
    return Sheets(book, assessment.register, layout, names)


class OtherLanguage:
    """`lay_out` gives today's sheets in the language of the user's workbook. It is slow, and is called only at need."""

    def __init__(self, saved: EditedWorkbook, now: Sheets, lay_out: Callable[[], Sheets | None]) -> None:
        self._saved, self._now, self._lay_out = saved, now, lay_out

    @cached_property
    def _then(self) -> Sheets | None:
        then = self._lay_out()
        return then if then and len(then.names) == len(self._now.names) else None

    @cached_property
    def _names(self) -> dict[str, str]:
        """What each sheet is called now."""
        if self._then is None:
            return {}
        names = dict(zip(self._then.names, self._now.names, strict=True))
        keys = ("sheet.register", "sheet.retired")
        return names | {self._then.register.words[key]: self._now.register.words[key] for key in keys}

    def name_now(self, name: str) -> str:
        return self._now.register.words["sheet.register"] if name == self._saved.sheet else self._names.get(name, name)

    def move_of(self, name: str) -> Move | None:
        now = self._now
        if name == self._saved.sheet:  # its rows and columns have keys
            return moves_of(now.book, now.register, now.layout, self._saved, name)
        if name not in self._names or (then := self._then) is None:
            return None
        move = moves_of(then.book, then.register, then.layout, self._saved, name)
        if move is None:
            return None
        move = replace(move, name=self._names[name])
        if name in then.book.labels:
            return _with_twin_lines(move, then.book.labels[name], now.book.labels.get(move.name, {}))
        is_twin = name not in then.book.tables or _are_twins(_columns(then, name), _columns(now, move.name))
        return move if is_twin else None

    def words(self, name: str, first: int, last: int) -> Iterator[tuple[str, str]]:
        """Each text that these columns of a sheet can hold, as it was and as it is. The name is today's."""
        was = next((old for old, new in self._names.items() if new == name), None)
        if was is None or self._then is None:
            return
        before, after = _columns(self._then, was)[first : last + 1], _columns(self._now, name)[first : last + 1]
        for old, new in zip(before, after, strict=False):
            if len(old) == len(new):
                yield from ((a, b) for a, b in zip(old, new, strict=True) if isinstance(a, str) and isinstance(b, str))


def _columns(sheets: Sheets, name: str) -> list[list[Any]]:
    """The cells of a table, with their headings."""
    register = sheets.register
    if name not in (register.words["sheet.register"], register.words["sheet.retired"]):
        return [[column.heading, *column.cells] for column in sheets.book.tables.get(name, ())]
    rows = [
        {key: cell.text for key, cell in risk.kept.items()} | register.cells(risk)
        for risk in (*register.rows, *register.retired)
    ]

    def phrases(key: str) -> list[str]:
        return [text for each, text in register.words.items() if key in _PHRASES and each.startswith(_PHRASES[key])]

    return [[c.text, *phrases(c.key), *(row.get(c.key) for row in rows)] for c in sheets.layout.columns]


def _are_twins(then: Sequence[Sequence[Any]], now: Sequence[Sequence[Any]]) -> bool:
    """Whether two tables have one shape, and one order in each column that no language changes."""
    if list(map(len, then)) != list(map(len, now)):
        return False
    pairs = ((list(old[1:]), list(new[1:])) for old, new in zip(then, now, strict=True))
    return all(old == new or Counter(old) != Counter(new) for old, new in pairs)


def _with_twin_lines(
    move: Move, then: Mapping[tuple[int, int], Any], now: Mapping[tuple[int, int], Any]
) -> Move | None:
    """A sheet that is no table has blocks of lines. Where one's length differs, only its first two are twins."""
    if then.keys() == now.keys():
        return move
    before, after = _blocks(then), _blocks(now)
    if len(before) != len(after):
        return None
    twins: dict[int, int] = {}
    for old, new in zip(before, after, strict=True):
        twins |= dict(zip(old if len(old) == len(new) else old[:2], new, strict=False))
    last = before[-1][-1]
    rows = move.rows if move.rows.places else Axis({row: row for row in range(last + 1)}, last, last)
    places = {was: twins[row] for was, row in rows.places.items() if row in twins}
    return replace(move, rows=Axis(places, rows.last_was, after[-1][-1]))


def _blocks(labels: Mapping[tuple[int, int], Any]) -> list[list[int]]:
    """The rows that have a label, parted at each empty one."""
    rows = enumerate(sorted(row for row, column in labels if column == 0))
    return [[row for _, row in block] for _, block in groupby(rows, lambda each: each[1] - each[0])]
