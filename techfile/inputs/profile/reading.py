"""Reads a list with a profile's answers, and tries it with guesses for what they leave open.

A guess never reaches a result. It only shows what else there will be to ask, so that one round of answers is enough.
"""

from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import replace
from itertools import chain

from techfile.domain.errors import BadValueError, TechfileError
from techfile.domain.facts.declaration import Fact
from techfile.domain.facts.measures import Convention
from techfile.domain.model.lists.list_reading import AmbiguousListError
from techfile.domain.model.lists.listing import Listing
from techfile.domain.model.lists.profile import Entry, Profile
from techfile.domain.model.lists.profile_sheets import CELLS, COLUMNS, ROWS
from techfile.inputs.grids.grid import Table, text_of
from techfile.inputs.lists import ListOptions
from techfile.inputs.lists.cells import read_cell
from techfile.inputs.lists.columns.reader import read_columns
from techfile.inputs.lists.common_words import ID, ID_FACT
from techfile.inputs.lists.headings import Headings
from techfile.inputs.profile.cell_answers import CellAnswers
from techfile.inputs.profile.cell_questions import CellQuestions
from techfile.inputs.profile.column_answers import ColumnAnswers, InputColumn, usual_units
from techfile.inputs.profile.column_questions import column_questions

_MOST_TRIALS = 3


class Reading:
    """`listing` is the list as the answers have it, or None with a `refusal`. `trials` are read with guesses too."""

    def __init__(self, table: Table, facts: Mapping[str, Fact], options: ListOptions, profile: Profile) -> None:
        self._facts = facts
        self.columns = ColumnAnswers(table, facts, options, profile)
        self.cells = CellAnswers(table, self.columns, profile)
        self._cell_questions = CellQuestions(self.cells, self.columns.labels, {ID: ID_FACT, **facts})
        self.listing: Listing | None = None
        self.refusal: TechfileError | None = None
        try:
            self.listing = self._read({}, {})
        except AmbiguousListError as error:
            self.refusal = error
        except TechfileError as error:
            if any(each.column is not None for name, each in self.columns.inputs.items() if name != ID):
                raise  # no answer would mend it
            self.refusal = error
        self.trials = self._trials()

    def used(self) -> dict[str, list[str]]:
        """A phrase on each answer that counted, by the name of its sheet."""
        used = {
            COLUMNS: self.columns.used(),
            CELLS: chain(self.cells.used(CELLS), self.cells.size_used(self.listing)),
            ROWS: self.cells.used(ROWS),
        }
        return {sheet.name: answers for sheet, found in used.items() if (answers := list(found))}

    def column_questions(self, trial: Listing | None, missing: Collection[str]) -> list[Entry]:
        return column_questions(self.columns, trial, missing)

    def row_questions(self, trial: Listing) -> list[Entry]:
        return self._cell_questions.on_rows(trial)

    def cell_questions(self, trial: Listing, is_likely: bool) -> list[Entry]:
        return self._cell_questions.on_cells(trial, is_likely)

    def _read(self, columns: Mapping[str, int], units: Mapping[str, str]) -> Listing:
        """The result shows the user's own cells, and not what they were said to mean."""
        options = replace(self.columns.options(columns, units), size_from=self.cells.size_from)
        listing = read_columns(self.cells.table, Headings(self._facts, options.columns, options.id_headings), options)
        assert listing.original is not None
        return replace(listing, original=replace(listing.original, columns=self.cells.as_written.columns))

    def _trials(self) -> list[Listing]:
        """The first has the likeliest column for each open input, and the others the next."""
        trials: list[Listing] = []
        for number in range(_MOST_TRIALS):
            guesses = self._guesses(number)
            if number and guesses == self._guesses(number - 1):
                break
            try:
                trials.append(self._tried(guesses))
            except TechfileError:
                if number > 0:
                    continue
                if self.listing is not None:
                    trials.append(self.listing)
                elif isinstance(self.refusal, AmbiguousListError):
                    raise
                else:
                    break
        return trials

    def _guesses(self, number: int) -> dict[str, int]:
        guesses: dict[str, int] = {}
        busy = {each.column for each in self.columns.inputs.values() if each.is_chosen}
        for each in (each for each in self.columns.inputs.values() if each.is_open):
            columns = [one.column for one in each.candidates if one.column not in (*busy, *guesses.values())]
            # A column that is mostly empty is no match for the one that was taken.
            columns = [at for at in columns if each.taken is None or self._filled(at) >= 0.9 * self._filled(each.taken)]
            if columns and (column := columns[min(number, len(columns) - 1)]) != each.taken:
                guesses[each.name] = column
        return guesses

    def _filled(self, column: int) -> int:
        return sum(cell != "" for cell in self.cells.table.columns[column])

    def _tried(self, columns: dict[str, int]) -> Listing:
        """Reads the list with these columns, and guesses whatever else the reader asks for until it succeeds."""
        units: dict[str, str] = {}
        while True:
            try:
                listing = self._read(columns, units) if columns or units or self.listing is None else self.listing
            except AmbiguousListError as error:
                each, column = self.columns.inputs[error.name], error.candidates[0].column
                if error.asks == "unit":
                    if error.name in units:
                        raise
                    units[error.name] = self._guessed_unit(each, column)
                else:
                    if error.name in columns or each.is_chosen:
                        raise
                    columns[error.name] = column
                    each.taken, each.candidates = None, list(error.candidates)
                continue
            more = self._units_that_would_help(listing)
            if more.keys() <= units.keys():
                return listing
            units |= more

    def _units_that_would_help(self, listing: Listing) -> dict[str, str]:
        """Where only some cells lack a unit, the list is not refused. It is still one question, not one a number."""
        assert listing.original is not None
        reading, units = listing.original.reading, {}
        for name, taken in reading.taken.items():
            each, odd = self.columns.inputs[name], [cell.text for cell in reading.odd_cells.get(name, ())]
            if taken.unit is None and any(_readable(odd, each.fact, unit) for unit in usual_units(each.fact)):
                units[name] = self._guessed_unit(each, taken.column)
        return units

    def _guessed_unit(self, each: InputColumn, column: int) -> str:
        each.without_unit.add(column)
        if not each.fact.written.inch_sizes:
            return usual_units(each.fact)[0]
        texts = [text_of(cell) for cell in set(self.cells.table.columns[column])]
        return "inch" if 2 * _readable(texts, each.fact, "inch") > _readable(texts, each.fact, "DN") else "DN"


def _readable(texts: list[str], fact: Fact, unit: str) -> int:
    count = 0
    for text in texts:
        with suppress(BadValueError):
            count += read_cell(text, fact, Convention(unit)) is not None
    return count
