"""A profile's odd cells and deleted rows: its answers put into a table, and its questions."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache

from techfile.domain.errors import quoted
from techfile.domain.facts.declaration import Fact
from techfile.domain.model.lists.listing import Listing
from techfile.domain.model.lists.profile import BadAnswer, BadAnswersError, Entry, Profile, refuse_bad_answers, text_key
from techfile.domain.model.lists.profile_sheets import CELLS, KEEP, LEAVE_OUT, ROWS, UNKNOWN, Sheet
from techfile.domain.phrases import counted, listed
from techfile.inputs.grids.grid import Table, text_of
from techfile.inputs.lists.cells import is_unknown
from techfile.inputs.lists.headings import ID
from techfile.inputs.lists.options import SizeFrom
from techfile.inputs.profile.columns import Columns

STRUCK, EMPTY, ANY_COLUMN = "(struck through)", "(nothing but an ID)", "(all inputs)"
_MOST_ASKED = 150  # of one column in one run. More are seldom slips: the column is the wrong one.
_AMBIENT = re.compile(r"\bamb(?:ient)?\b", re.IGNORECASE)
_OFFERED = {CELLS: (UNKNOWN, LEAVE_OUT), ROWS: (LEAVE_OUT, KEEP)}
_OTHER_SIZE = "(another size than its column)"
_SIZE_FROM: dict[str, SizeFrom] = {"the column": "column", "the ID": "id", "the larger": "larger"}
_UNTIL_ANSWERED = "They are assessed and counted with the others."


class Cells:
    """`table` is the list as the answers have it, and `kept` the place of each of its rows in the whole list."""

    def __init__(self, whole: Table, columns: Columns, profile: Profile) -> None:
        self._whole, self._columns = whole, columns
        self._rows_by_text = cache(self._grouped)
        self.applied: dict[Entry, list[int]] = {}
        self._meant: dict[int, dict[int, Entry]] = {}  # by column and row
        self.size_from: SizeFrom | None = None
        for entry in (*profile.answered(CELLS).values(), *profile.answered(ROWS).values()):
            if entry.sheet is ROWS and text_key(entry["means"]) not in _OFFERED[ROWS]:
                message = f"{quoted(entry['means'])} is no answer here. Pick '{LEAVE_OUT}' or '{KEEP}'."
                refuse_bad_answers([BadAnswer(entry, "means", message)])
            if entry["text"] == _OTHER_SIZE:
                self.size_from = _size_from(entry)
            elif rows := self._rows_of(entry):
                self.applied[entry] = rows
                entry.offered = {"means": _OFFERED[entry.sheet]}
        out = {row for entry, rows in self.applied.items() if _leaves_out(entry) for row in rows}
        self.kept = [row for row in range(len(whole.columns[0])) if row not in out]
        if not self.kept:
            message = "The answers leave out every row of this list. Keep some, or use another profile for it."
            refuse_bad_answers([BadAnswer(entry, "means", message) for entry in self.applied if _leaves_out(entry)])
        self.as_written = _only(whole, self.kept) if out else whole
        self.table = self._with_meanings()

    def used(self, sheet: Sheet) -> Iterator[str]:
        for entry, rows in ((entry, rows) for entry, rows in self.applied.items() if entry.sheet is sheet):
            text, heading, count = quoted(entry["text"]), quoted(entry["heading"]), counted(len(rows), "row")
            if _leaves_out(entry):
                yield f"{count} left out for {text} under {heading}"
            elif sheet is ROWS:
                yield f"{count} kept despite {text} under {heading}"
            else:
                yield f"{text} under {heading} read as {quoted(entry['means'])} in {count}"

    def size_used(self, listing: Listing | None) -> Iterator[str]:
        differing = listing.original.reading.size_in_id if listing and listing.original else {}
        for words in (words for words, source in _SIZE_FROM.items() if differing and source == self.size_from):
            yield f"{words} taken in {counted(len(differing), 'row')} whose ID holds another size"

    def _size_question(self, trial: Listing) -> list[Entry]:
        assert trial.original is not None
        if not (differing := trial.original.reading.size_in_id):
            return []
        cells = {"heading": "ID", "text": _OTHER_SIZE, "rows": str(len(differing)), "first": trial.ids[min(differing)]}
        cells["question"] = "The size in the ID is not that in the size column. Which counts?"
        return [Entry(CELLS, cells, needed=["means"] * (not self.size_from), offered={"means": list(_SIZE_FROM)})]

    def row_questions(self, trial: Listing) -> list[Entry]:
        assert trial.original is not None
        found: dict[tuple[str, str], list[int]] = {}
        for mark, column, rows in trial.original.reading.marked:
            for row in rows:
                text = STRUCK if mark == "struck" else text_of(self.as_written.columns[column][row])
                found.setdefault((self._columns.labels[column], text), []).append(row)
        marked = {row for rows in found.values() for row in rows}
        places = {row: index for index, row in enumerate(self.kept)}
        if empty := [places[row] for row in self._empty_rows() if row in places and places[row] not in marked]:
            found[ANY_COLUMN, EMPTY] = empty
        return self._questions(ROWS, trial, {key: (rows, _UNTIL_ANSWERED) for key, rows in found.items()}, True)

    def cell_questions(self, trial: Listing, facts: Mapping[str, Fact], is_likely: bool) -> list[Entry]:
        """Refuses an answer that is no better than the text that it explains."""
        found: dict[tuple[str, str], tuple[list[int], str]] = {}
        faults: dict[Entry, BadAnswer] = {}
        for column, rows, why in self._odd(trial, facts):
            for row in rows:
                if entry := self._meant.get(column, {}).get(self.kept[row]):
                    faults[entry] = BadAnswer(entry, "means", why)
                else:
                    key = (self._columns.labels[column], text_of(self.table.columns[column][row]))
                    found.setdefault(key, ([], why))[0].append(row)
        refuse_bad_answers(list(faults.values()) if is_likely else [])
        questions = self._questions(CELLS, trial, found, is_likely) + self._size_question(trial) * is_likely
        return sorted(questions, key=lambda entry: -int(entry["rows"]))

    def _odd(self, trial: Listing, facts: Mapping[str, Fact]) -> Iterator[tuple[int, Sequence[int], str]]:
        assert trial.original is not None
        taken, cells = trial.original.taken, self.table.columns
        for name, odd_cells in trial.original.reading.odd_cells.items():
            # A temperature may stand after the @ in the pressure's cell.
            places = [at for other, at in taken.items() if other == name or facts[other].written.followed_by == name]
            for text, problem, rows in sorted(odd_cells, key=lambda odd: -len(odd.rows))[:_MOST_ASKED]:
                holding = (at for at in places if text in text_of(cells[at][rows[0]]))
                yield next(holding, places[0]), rows, problem
        for name, column in ((name, column) for name, column in taken.items() if facts[name].written.words_up_to):
            unknown = trial.given[name].unknown.nonzero()[0].tolist()
            texts = ((row, text_of(cells[column][row])) for row in unknown)
            rows = [row for row, text in texts if _AMBIENT.search(text) and _has_no_other_doubt(text, facts[name])]
            yield column, rows, "Ambient differs from site to site. Give the highest that the design allows for."

    def _questions(
        self, sheet: Sheet, trial: Listing, found: Mapping[tuple[str, str], tuple[list[int], str]], is_likely: bool
    ) -> list[Entry]:
        merged: dict[tuple[str, str], tuple[str, str, set[int]]] = {}
        for (heading, text), (rows, why) in found.items():
            merged.setdefault((heading, text_key(text)), (text, why, set()))[2].update(rows)
        questions = []
        for (heading, _), (text, why, some) in sorted(merged.items(), key=lambda pair: -len(pair[1][2])):
            why = why if is_likely else f"Only if you choose this column. {why}"
            cells = {"heading": heading, "text": text, "rows": str(len(some)), "first": trial.ids[min(some)]}
            question = Entry(sheet, cells | {"question": why}, offered={"means": _OFFERED[sheet]})
            is_answered = any(entry.identity == question.identity for entry in self.applied)
            question.needed = ["means"] * (is_likely and not is_answered)
            questions.append(question)
        return questions

    def _grouped(self, column: int) -> dict[str, list[int]]:
        cells = self._whole.columns[column]
        keys = {cell: text_key(text_of(cell)) for cell in set(cells)}
        grouped: dict[str, list[int]] = {}
        for row, cell in enumerate(cells):
            grouped.setdefault(keys[cell], []).append(row)
        return grouped

    def _rows_of(self, entry: Entry) -> list[int]:
        if entry.sheet is ROWS and entry["text"] == EMPTY:
            return self._empty_rows()
        if (column := self._columns.by_label.get(text_key(entry["heading"]))) is None:
            return []
        if entry.sheet is ROWS and entry["text"] == STRUCK:
            return [row for row in self._whole.struck.get(column, ()) if text_of(self._whole.columns[column][row])]
        return self._rows_by_text(column).get(text_key(entry["text"]), [])

    def _empty_rows(self) -> list[int]:
        inputs = [each for name, each in self._columns.inputs.items() if name != ID]
        columns = {at for each in inputs for at in (each.column, *(one.column for one in each.candidates))}
        empty = [set(self._rows_by_text(column).get("", ())) for column in columns if column is not None]
        return sorted(set.intersection(*empty)) if empty else []

    def _with_meanings(self) -> Table:
        for entry, rows in self.applied.items():
            if entry.sheet is CELLS and not _leaves_out(entry):
                column = self._columns.by_label[text_key(entry["heading"])]
                self._meant.setdefault(column, {}).update(dict.fromkeys(rows, entry))
        columns = list(self.as_written.columns)
        for column, meant in self._meant.items():
            cells = self._whole.columns[column]
            columns[column] = [meant[row]["means"] if row in meant else cells[row] for row in self.kept]
        return replace(self.as_written, columns=columns)


def _leaves_out(entry: Entry) -> bool:
    return text_key(entry["means"]) == LEAVE_OUT


def _size_from(entry: Entry) -> SizeFrom:
    for words, source in _SIZE_FROM.items():
        if text_key(words) == text_key(entry["means"]):
            return source
    message = f"{quoted(entry['means'])} is no answer here. Pick {listed(map(quoted, _SIZE_FROM), 'or')}."
    raise BadAnswersError([BadAnswer(entry, "means", message)])


def _has_no_other_doubt(text: str, fact: Fact) -> bool:
    """No one value can stand for 'AMB / HOLD'."""
    rest = re.split(r"[/~\n]", _AMBIENT.sub("0", text))
    return not any(is_unknown(part, fact) for part in rest if part.strip())


def _only(table: Table, kept: list[int]) -> Table:
    places = {row: index for index, row in enumerate(kept)}
    return replace(
        table,
        columns=[[cells[row] for row in kept] for cells in table.columns],
        place=lambda row, column: table.place(kept[row], column),
        unnamed=lambda row: table.unnamed(kept[row]),
        broken={places[row]: why for row, why in table.broken.items() if row in places},
        struck={column: [places[row] for row in rows if row in places] for column, rows in table.struck.items()},
    )
