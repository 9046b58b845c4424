"""Works out where the rows and columns of our sheets are now, by what they hold and never by where they stood."""

from collections import Counter
from collections.abc import Hashable, Mapping, Sequence
from typing import Any

from techfile.domain.frozen import frozen
from techfile.domain.model.register.checksums import checksum
from techfile.domain.model.register.edited_workbook import EditedWorkbook
from techfile.domain.model.register.own_work import Cells
from techfile.domain.model.register.register import Register
from techfile.domain.model.register.risks import Risk
from techfile.domain.translation import tr
from techfile.reports.workbook.register.layout import Layout
from techfile.reports.workbook.writing.book import Book
from techfile.reports.workbook.writing.sizes import SheetColumn

Span = tuple[int, int]  # the first and the last, from 0


@frozen
class Axis:
    """The rows of a sheet, or its columns."""

    places: Mapping[int, int]  # where each is now, by where it was. One that is gone is not in it.
    last_was: int = -1
    last_is: int = -1

    @property
    def is_still(self) -> bool:
        return all(self.places.get(index) == index for index in range(self.last_was + 1))

    def moved(self, first: int, last: int) -> Span | None:
        """None unless all are there, side by side and in order. What lay beyond the end must still be empty."""
        if first > self.last_was:
            return (first, last) if first > self.last_is else None
        start = self.places.get(first)
        within = range(first, min(last, self.last_was) + 1)
        if start is None or any(self.places.get(index) != start + step for step, index in enumerate(within)):
            return None
        if last > self.last_was and start + len(within) - 1 != self.last_is:
            return None
        return start, start + last - first


@frozen
class Move:
    name: str  # of the sheet now
    rows: Axis = Axis({})
    columns: Axis = Axis({})
    is_table: bool = False

    def moved_rows(self, first: int, last: int) -> Span | None:
        """A range of all the rows of a table takes in the new ones, in whatever order they stand."""
        if self.is_table and first < last and first <= 1 and last >= self.rows.last_was:
            return first, max(self.rows.last_is, last if last > self.rows.last_was else first)
        return self.rows.moved(first, last)


def moves_of(book: Book, register: Register, layout: Layout, saved: EditedWorkbook, name: str) -> Move | None:
    """The move of the sheet that had this name. None if it is gone, or if its cells cannot be told again."""
    old, words = saved.own_work.cells.get(name) if saved.own_work else None, register.words
    if old is None:
        return None
    if name == saved.sheet:
        places = {column.key: index for index, column in enumerate(layout.columns)}
        columns = {column.place: places[column.key] for column in saved.columns if column.key in places}
        across = Axis(columns, _last(old, 1), len(places) - 1)
        return Move(words["sheet.register"], _rows_of_risks(old, saved, register.rows), across, True)
    if name == words["sheet.retired"]:
        across = _matched(_line(old, 0), [column.text for column in (*layout.columns, layout.retired)])
        return Move(name, _rows_of_risks(old, saved, register.retired), across, True)
    if name in book.tables:
        return _of_table(name, old, book.tables[name])
    return _of_form(name, old, book.labels[name]) if name in book.labels else None


def value_at(book: Book, name: str, row: int, column: int) -> Any:
    """What is now in a cell of a table."""
    columns = book.tables.get(name, ())
    if column >= len(columns) or row > len(columns[column].cells):
        return None
    return columns[column].cells[row - 1] if row else columns[column].heading


def _last(cells: Cells, axis: int) -> int:
    return max((place[axis] for place in cells), default=-1)


def _line(cells: Cells, row: int) -> list[Any]:
    return [cells.get((row, column)) for column in range(_last(cells, 1) + 1)]


def same_value(value: Any) -> int:
    """What is equal for a value as it was written and as it is read back."""
    return 0 if value is None or value == "" else checksum(value)


def _matched(old: Sequence[Hashable], new: Sequence[Hashable]) -> Axis:
    """Pairs what occurs equally often on both sides, in its order."""
    counts, places = Counter(old), dict[Hashable, list[int]]()
    for index, key in enumerate(new):
        places.setdefault(key, []).append(index)
    left = {key: iter(found) for key, found in places.items() if len(found) == counts[key]}
    return Axis({index: next(left[key]) for index, key in enumerate(old) if key in left}, len(old) - 1, len(new) - 1)


def _rows_of_risks(old: Cells, saved: EditedWorkbook, risks: Sequence[Risk]) -> Axis:
    """By their IDs. A row that has only now been given one knows where it stood."""
    headings, last = _line(old, 0), _last(old, 0)
    column = headings.index(saved.headings["id"]) if saved.headings["id"] in headings else 0
    ids = [str(old.get((row, column), "")).strip() for row in range(1, last + 1)]
    rows = {was + 1: now + 1 for was, now in _matched(ids, [risk.id for risk in risks]).places.items()}
    taken = set(rows.values())
    rows |= {risk.saved_row: row for row, risk in enumerate(risks, 1) if risk.saved_row and row not in taken}
    return Axis({0: 0} | rows, last, len(risks))


def _of_table(name: str, old: Cells, columns: Sequence[SheetColumn]) -> Move | None:
    across = _matched(_line(old, 0), [column.heading for column in columns])
    stood = {now: was for was, now in across.places.items()}
    naming = _naming(columns)
    if not all(index in stood for index in naming):
        return None
    shared = [*naming, *(index for index in stood if index not in naming)]
    before = [tuple(same_value(old.get((row, stood[i]))) for i in shared) for row in range(1, _last(old, 0) + 1)]
    after = [tuple(same_value(columns[i].cells[row]) for i in shared) for row in range(len(columns[0].cells))]
    # Rows that share a name are told apart by all that they hold.
    size = len(naming)
    shared_names = {key for side in (before, after) for key, n in Counter(row[:size] for row in side).items() if n > 1}
    old_keys, new_keys = (
        [row if row[:size] in shared_names else row[:size] for row in side] for side in (before, after)
    )
    return Move(name, _matched([(), *old_keys], [(), *new_keys]), across, True)


def _naming(columns: Sequence[SheetColumn]) -> list[int]:
    """The columns that say what a row is about: those that are marked so, or else its ID, or else the first two."""
    marked = [index for index, column in enumerate(columns) if column.names_row]
    ids = [i for i, c in enumerate(columns) if c.heading == tr("ID") and len(set(c.cells)) == len(c.cells)]
    return marked or ids[:1] or [0, 1][: len(columns)]


def _of_form(name: str, old: Cells, labels: Cells) -> Move | None:
    """A sheet that is no table has its labels in the first column, and perhaps headings above blocks of cells."""
    before, after = ([same_value(c.get((row, 0))) for row in range(_last(c, 0) + 1)] for c in (old, labels))
    headings = {place: text for place, text in labels.items() if place[1]}
    if headings:
        in_place = all(same_value(old.get(place)) == same_value(text) for place, text in labels.items())
        return Move(name) if in_place else None
    if before == after:
        return Move(name)
    # A label that is there twice does not say which line is meant.
    rows, counts = _matched(before, after), Counter(before)
    single = {was: now for was, now in rows.places.items() if counts[before[was]] == 1}
    return Move(name, Axis(single, rows.last_was, rows.last_is))
