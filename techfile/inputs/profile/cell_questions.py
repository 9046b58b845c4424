"""Makes a profile's questions on cells that cannot be read, and on rows that may be deleted."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import chain

from techfile.domain.facts.declaration import Fact
from techfile.domain.model.lists.listing import Listing
from techfile.domain.model.lists.profile import BadAnswer, Entry, refuse_bad_answers, text_key
from techfile.domain.model.lists.profile_sheets import CELLS, ROWS, Sheet
from techfile.domain.translation import tr
from techfile.inputs.grids.grid import text_of
from techfile.inputs.lists.cells import is_unknown
from techfile.inputs.profile.cell_answers import (
    ANY_COLUMN,
    EMPTY,
    OFFERED,
    OTHER_SIZE,
    SIZE_ANSWERS,
    STRUCK,
    CellAnswers,
)

_MOST_ASKED = 150  # of one column in one run. More are seldom slips: the column is the wrong one.
_AMBIENT = re.compile(r"\bamb(?:ient)?\b", re.IGNORECASE)
_Found = dict[tuple[str, str], tuple[list[int], str]]  # by heading and text: the rows, and why they are asked about


class CellQuestions:
    """Each method takes a `trial`, which is the list as it was read with the answers and some guesses."""

    def __init__(self, answers: CellAnswers, labels: Sequence[str], facts: Mapping[str, Fact]) -> None:
        self._answers, self._labels, self._facts = answers, labels, facts

    def on_rows(self, trial: Listing) -> list[Entry]:
        assert trial.original is not None
        answers, why = self._answers, tr("They are assessed and counted with the others.")
        found: _Found = {}
        for mark, column, rows in trial.original.reading.marked:
            for row in rows:
                text = STRUCK if mark == "struck" else text_of(answers.as_written.columns[column][row])
                found.setdefault((self._labels[column], text), ([], why))[0].append(row)
        marked = {row for rows, _ in found.values() for row in rows}
        places = {row: index for index, row in enumerate(answers.kept)}
        if empty := [places[row] for row in answers.empty_rows() if row in places and places[row] not in marked]:
            found[ANY_COLUMN, EMPTY] = (empty, why)
        return self._questions(ROWS, trial, found, is_likely=True)

    def on_cells(self, trial: Listing, is_likely: bool) -> list[Entry]:
        """Refuses an answer that is no better than the text that it explains, if this is the likeliest trial."""
        answers = self._answers
        found: _Found = {}
        faults: dict[Entry, BadAnswer] = {}
        for column, rows, why in chain(self._unreadable(trial), self._ambient(trial)):
            for row in rows:
                if entry := answers.meant.get(column, {}).get(answers.kept[row]):
                    faults[entry] = BadAnswer(entry, "means", why)
                else:
                    key = (self._labels[column], text_of(answers.table.columns[column][row]))
                    found.setdefault(key, ([], why))[0].append(row)
        questions = self._questions(CELLS, trial, found, is_likely)
        if is_likely:
            refuse_bad_answers(list(faults.values()))
            questions += self._on_size(trial)
        return sorted(questions, key=lambda entry: -int(entry["rows"]))

    def _on_size(self, trial: Listing) -> list[Entry]:
        assert trial.original is not None
        differing = trial.original.reading.size_in_id
        if not differing:
            return []
        cells = {"heading": "ID", "text": OTHER_SIZE, "rows": str(len(differing)), "first": trial.ids[min(differing)]}
        cells["question"] = tr("The size in the ID is not that in the size column. Which counts?")
        needed = [] if self._answers.size_from else ["means"]
        return [Entry(CELLS, cells, needed=needed, offered={"means": list(SIZE_ANSWERS)})]

    def _unreadable(self, trial: Listing) -> Iterator[tuple[int, Sequence[int], str]]:
        """The column, the rows and the problem of each text that could not be read."""
        assert trial.original is not None
        taken, cells, facts = trial.original.taken, self._answers.table.columns, self._facts
        for name, odd_cells in trial.original.reading.odd_cells.items():
            # A temperature may stand after the @ in the pressure's cell.
            places = [at for other, at in taken.items() if other == name or facts[other].written.followed_by == name]
            for text, problem, rows in sorted(odd_cells, key=lambda odd: -len(odd.rows))[:_MOST_ASKED]:
                holding = (at for at in places if text in text_of(cells[at][rows[0]]))
                yield next(holding, places[0]), rows, problem

    def _ambient(self, trial: Listing) -> Iterator[tuple[int, Sequence[int], str]]:
        """The same for the cells that are unknown only because they say 'ambient'."""
        assert trial.original is not None
        for name, column in trial.original.taken.items():
            fact, cells = self._facts[name], self._answers.table.columns[column]
            if fact.written.words_up_to:
                unknown = trial.given[name].unknown.nonzero()[0].tolist()
                rows = [row for row in unknown if _only_lacks_ambient(text_of(cells[row]), fact)]
                yield (
                    column,
                    rows,
                    tr("Ambient differs from site to site. Give the highest that the design allows for."),
                )

    def _questions(self, sheet: Sheet, trial: Listing, found: _Found, is_likely: bool) -> list[Entry]:
        """One for all spellings of a text, and those with most rows first."""
        merged: dict[tuple[str, str], tuple[str, str, set[int]]] = {}
        for (heading, text), (rows, why) in found.items():
            merged.setdefault((heading, text_key(text)), (text, why, set()))[2].update(rows)
        answered = {entry.identity for entry in self._answers.applied}
        questions = []
        for (heading, _), (text, why, some) in sorted(merged.items(), key=lambda pair: -len(pair[1][2])):
            cells = {"heading": heading, "text": text, "rows": str(len(some)), "first": trial.ids[min(some)]}
            cells["question"] = why if is_likely else tr("Only if you choose this column. {problem}", problem=why)
            question = Entry(sheet, cells, offered={"means": OFFERED[sheet]})
            question.needed = ["means"] if is_likely and question.identity not in answered else []
            questions.append(question)
        return questions


def _only_lacks_ambient(text: str, fact: Fact) -> bool:
    """No one value can stand for 'AMB / HOLD'."""
    if not _AMBIENT.search(text):
        return False
    rest = re.split(r"[/~\n]", _AMBIENT.sub("0", text))
    return not any(is_unknown(part, fact) for part in rest if part.strip())
