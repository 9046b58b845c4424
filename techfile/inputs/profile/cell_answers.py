"""Applies a profile's answers on odd cells and deleted rows to a table."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cache

from techfile.domain.errors import quoted
from techfile.domain.language.phrases import listed
from techfile.domain.model.lists.listing import Listing
from techfile.domain.model.lists.profile import BadAnswer, BadAnswersError, Entry, Profile, refuse_bad_answers, text_key
from techfile.domain.model.lists.profile_sheets import CELLS, KEEP, LEAVE_OUT, ROWS, UNKNOWN, Sheet
from techfile.domain.translation import tr, tr_count
from techfile.inputs.grids.grid import Table, text_of
from techfile.inputs.lists.common_words import ID
from techfile.inputs.lists.options import SizeFrom
from techfile.inputs.profile.column_answers import ColumnAnswers

# not translated: stored in profiles, and read back
STRUCK, EMPTY, ANY_COLUMN = "(struck through)", "(nothing but an ID)", "(all inputs)"
OTHER_SIZE = "(another size than its column)"  # not translated: stored in profiles, and read back
# not translated: stored in profiles, and read back
SIZE_ANSWERS: dict[str, SizeFrom] = {"the column": "column", "the ID": "id", "the larger": "larger"}
OFFERED = {CELLS: (UNKNOWN, LEAVE_OUT), ROWS: (LEAVE_OUT, KEEP)}


class CellAnswers:
    """`table` is the list as the answers have it, and `kept` the place of each of its rows in the whole list."""

    def __init__(self, whole: Table, columns: ColumnAnswers, profile: Profile) -> None:
        self._whole, self._columns = whole, columns
        self._rows_by_text = cache(self._grouped)
        self.applied: dict[Entry, list[int]] = {}  # with their rows in the whole list
        self.meant: dict[int, dict[int, Entry]] = {}  # the answer that took the place of a cell, by column and row
        self.size_from: SizeFrom | None = None
        for entry in (*profile.answered(CELLS).values(), *profile.answered(ROWS).values()):
            if entry.sheet is ROWS and text_key(entry["means"]) not in OFFERED[ROWS]:
                raise _no_answer(entry, OFFERED[ROWS])
            if entry["text"] == OTHER_SIZE:
                self.size_from = _size_from(entry)
            elif rows := self._rows_of(entry):
                self.applied[entry] = rows
                entry.offered = {"means": OFFERED[entry.sheet]}
        out = {row for entry, rows in self.applied.items() if _leaves_out(entry) for row in rows}
        self.kept = [row for row in range(len(whole.columns[0])) if row not in out]
        if not self.kept:
            message = tr("The answers leave out every row of this list. Keep some, or use another profile for it.")
            refuse_bad_answers([BadAnswer(entry, "means", message) for entry in self.applied if _leaves_out(entry)])
        self.as_written = _only_rows(whole, self.kept) if out else whole
        self.table = self._with_meanings()

    def used(self, sheet: Sheet) -> Iterator[str]:
        """A phrase on each of the sheet's answers that counted."""
        for entry, rows in self.applied.items():
            if entry.sheet is sheet:
                yield _what_it_did(entry, len(rows))

    def size_used(self, listing: Listing | None) -> Iterator[str]:
        differing = listing.original.reading.size_in_id if listing and listing.original else {}
        if differing and self.size_from:
            yield _size_taken(self.size_from, len(differing))

    def _grouped(self, column: int) -> dict[str, list[int]]:
        cells = self._whole.columns[column]
        keys = {cell: text_key(text_of(cell)) for cell in set(cells)}
        grouped: dict[str, list[int]] = {}
        for row, cell in enumerate(cells):
            grouped.setdefault(keys[cell], []).append(row)
        return grouped

    def _rows_of(self, entry: Entry) -> list[int]:
        if entry.sheet is ROWS and entry["text"] == EMPTY:
            return self.empty_rows()
        if (column := self._columns.by_label.get(text_key(entry["heading"]))) is None:
            return []
        if entry.sheet is ROWS and entry["text"] == STRUCK:
            return [row for row in self._whole.struck.get(column, ()) if text_of(self._whole.columns[column][row])]
        return self._rows_by_text(column).get(text_key(entry["text"]), [])

    def empty_rows(self) -> list[int]:
        """The rows of the whole list that have nothing in any column that may hold an input."""
        inputs = [each for name, each in self._columns.inputs.items() if name != ID]
        columns = {at for each in inputs for at in (each.column, *(one.column for one in each.candidates))}
        empty = [set(self._rows_by_text(column).get("", ())) for column in columns if column is not None]
        return sorted(set.intersection(*empty)) if empty else []

    def _with_meanings(self) -> Table:
        for entry, rows in self.applied.items():
            if entry.sheet is CELLS and not _leaves_out(entry):
                column = self._columns.by_label[text_key(entry["heading"])]
                self.meant.setdefault(column, {}).update(dict.fromkeys(rows, entry))
        columns = list(self.as_written.columns)
        for column, meant in self.meant.items():
            cells = self._whole.columns[column]
            columns[column] = [meant[row]["means"] if row in meant else cells[row] for row in self.kept]
        return replace(self.as_written, columns=columns)


def _leaves_out(entry: Entry) -> bool:
    return text_key(entry["means"]) == LEAVE_OUT


def _size_from(entry: Entry) -> SizeFrom:
    for words, source in SIZE_ANSWERS.items():
        if text_key(words) == text_key(entry["means"]):
            return source
    raise _no_answer(entry, SIZE_ANSWERS)


def _no_answer(entry: Entry, offered: Iterable[str]) -> BadAnswersError:
    answers = listed(map(quoted, offered), "or")
    message = tr("{text} is no answer here. Pick {answers}.", text=quoted(entry["means"]), answers=answers)
    return BadAnswersError([BadAnswer(entry, "means", message)])


def _what_it_did(entry: Entry, rows: int) -> str:
    text, heading = quoted(entry["text"]), quoted(entry["heading"])
    if _leaves_out(entry):
        return tr_count(
            "{count:,} row left out for {text} under {heading}",
            "{count:,} rows left out for {text} under {heading}",
            rows,
            text=text,
            heading=heading,
        )
    if entry.sheet is ROWS:
        return tr_count(
            "{count:,} row kept despite {text} under {heading}",
            "{count:,} rows kept despite {text} under {heading}",
            rows,
            text=text,
            heading=heading,
        )
    return tr_count(
        "{text} under {heading} read as {meaning} in {count:,} row",
        "{text} under {heading} read as {meaning} in {count:,} rows",
        rows,
        text=text,
        heading=heading,
        meaning=quoted(entry["means"]),
    )


def _size_taken(size_from: SizeFrom, rows: int) -> str:
    if size_from == "column":
        return tr_count(
            "the column taken in {count:,} row whose ID holds another size",
            "the column taken in {count:,} rows whose ID holds another size",
            rows,
        )
    if size_from == "id":
        return tr_count(
            "the ID taken in {count:,} row whose ID holds another size",
            "the ID taken in {count:,} rows whose ID holds another size",
            rows,
        )
    return tr_count(
        "the larger taken in {count:,} row whose ID holds another size",
        "the larger taken in {count:,} rows whose ID holds another size",
        rows,
    )


def _only_rows(table: Table, kept: list[int]) -> Table:
    places = {row: index for index, row in enumerate(kept)}
    return replace(
        table,
        columns=[[cells[row] for row in kept] for cells in table.columns],
        place=lambda row, column: table.place(kept[row], column),
        unnamed=lambda row: table.unnamed(kept[row]),
        broken={places[row]: why for row, why in table.broken.items() if row in places},
        struck={column: [places[row] for row in rows if row in places] for column, rows in table.struck.items()},
    )
