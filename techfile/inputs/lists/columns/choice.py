"""Chooses the column of each input, by its heading, the group above it and its cells."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from techfile.domain.errors import TechfileError, nearest, quoted
from techfile.domain.language.phrases import listed
from techfile.domain.model.lists.list_reading import AmbiguousListError, Candidate
from techfile.domain.translation import tr
from techfile.inputs.grids.grid import Table, letters
from techfile.inputs.lists import remedies
from techfile.inputs.lists.columns.ambiguous import settle_ambiguous
from techfile.inputs.lists.columns.design_cases import cases_not_read, highest_was_taken, possible_cases
from techfile.inputs.lists.columns.samples import RATE, Samples, fits, mostly_fits
from techfile.inputs.lists.columns.suggestions import column_names, likely_columns, suggestion
from techfile.inputs.lists.common_words import ID
from techfile.inputs.lists.groups import is_under_unknown_group
from techfile.inputs.lists.headings import CHOSEN, Headings, Match, heading_key
from techfile.inputs.lists.own_results import result_columns, results_not_read

_MOST_COLUMNS_JUDGED = 300
_BEFORE_DOUBTED = 2  # likely columns, so that one whose group is in doubt is still among the three that are named


class Found(NamedTuple):
    column: int
    match: Match


@dataclass
class Choice:
    taken: dict[str, Found] = field(default_factory=dict)
    rivals: dict[str, list[Candidate]] = field(default_factory=dict)  # where only the user can choose
    likely: dict[str, list[Candidate]] = field(default_factory=dict)  # not taken, the likeliest first
    cases: dict[str, list[Found]] = field(default_factory=dict)  # further design cases, of which the highest counts
    possible_cases: dict[str, list[Candidate]] = field(default_factory=dict)  # those that may be, and are not read
    messages: list[str] = field(default_factory=list)

    def refuse_if_open(self, table: Table, headings: Headings) -> None:
        """Raises if the user has to choose among columns, or if no input has one."""
        for name, rivals in self.rivals.items():
            problem = tr("{columns} can each be {name}.", columns=listed(column_names(rivals)), name=name)
            message = f"{problem} {remedies.choose_a_column(name, letters(rivals[0].column))}"
            raise AmbiguousListError(message, table.name, name, "column", rivals)
        if not self.taken.keys() - {ID}:
            known = [name for name in headings.facts if name != ID]
            problem = tr("No column holds an input. Use headings such as {examples}.", examples=listed(known[:6]))
            raise TechfileError(" ".join([problem, *self.messages]), table.name)


def choose_columns(table: Table, headings: Headings) -> Choice:
    """Rival columns do not stop it, so that all of a list's questions can be asked at once."""
    return _Chooser(table, headings).choose()


def no_such_column(wanted: str, known: Sequence[str], place: str) -> TechfileError:
    return TechfileError(
        tr("There is no column {name}. {hint}", name=quoted(wanted), hint=nearest(wanted, known)), place
    )


class _Chooser:
    def __init__(self, table: Table, headings: Headings) -> None:
        self._table, self._headings, self._choice = table, headings, Choice()
        self._samples = Samples(table)
        self._doubted: dict[str, list[Candidate]] = {}  # an input's only column, where it may be about something else
        self._items_group = ""  # the group heading above the id, where the list starts with that
        self._results = result_columns([readings[0] for readings in table.headings], headings.facts)
        if self._results:
            self._choice.messages.append(results_not_read())

    def choose(self) -> Choice:
        facts, candidates = self._headings.facts, self._candidates()
        for name, found in candidates.items():
            partner = facts[name].written.only_with
            if partner and partner not in candidates and name not in self._headings.chosen:
                continue
            found = [one for one in found if not self._is_contradicted(one)]
            self._choose_among(name, found)
        self._suggest_others()
        return self._choice

    def _choose_among(self, name: str, found: list[Found]) -> None:
        choice = self._choice
        cases = [one for one in found if one.match.design_case]
        found = [one for one in found if not one.match.design_case]
        if not found and len(cases) > 1:
            found, cases = cases[:1], cases[1:]
        best = self._best(name, found)
        if len(best) == 1 and self._is_doubted(best[0]):
            if len(found) == 1:
                self._doubted[name] = [self._doubted_candidate(best[0])]
                return
            best = found
        if len(best) > 1:
            choice.rivals[name] = [self._candidate(one.column) for one in sorted(best, key=self._is_doubted)]
        elif best:
            choice.taken[name] = best[0]
        passed_over = [one for one in found if one not in best] if best else cases
        choice.likely[name] = [self._candidate(one.column) for one in passed_over]
        if cases and name in choice.taken:
            choice.cases[name] = cases
            columns = [self._candidate(one.column) for one in (*best, *cases)]
            choice.messages.append(highest_was_taken(name, self._headings.facts[name], columns))

    def _is_doubted(self, found: Found) -> bool:
        if self._items_group and found.match.group == self._items_group:
            return False
        fact = self._headings.facts[found.match.name]
        return is_under_unknown_group(found.match, self._table.headings[found.column], fact)

    def _doubted_candidate(self, found: Found) -> Candidate:
        doubt = tr(
            "Under {group}, column {letter} may be about something other than the item itself.",
            group=quoted(found.match.group.strip()),
            letter=letters(found.column),
        )
        return Candidate(found.column, self._table.heading(found.column), doubt)

    def _suggest_others(self) -> None:
        choice = self._choice
        used = self._results | {one.column for one in choice.taken.values()}
        used |= {rival.column for rivals in choice.rivals.values() for rival in rivals}
        used |= {one.column for cases in choice.cases.values() for one in cases}
        used |= {one.column for candidates in self._doubted.values() for one in candidates}
        free = [column for column in range(len(self._table.headings)) if column not in used][:_MOST_COLUMNS_JUDGED]
        for name, fact in self._headings.facts.items():
            passed_over = choice.likely.pop(name, [])
            likely = list(dict.fromkeys([*passed_over, *likely_columns(name, free, self._samples, self._headings)]))
            likely[_BEFORE_DOUBTED:_BEFORE_DOUBTED] = self._doubted.get(name, [])
            if likely:
                choice.likely[name] = likely
            is_taken = name in choice.taken
            if is_taken and fact.written.highest_of_range:
                self._tell_possible_cases(name, free)
            if name in self._headings.chosen or name in choice.rivals or (name == ID and is_taken):
                continue
            if suggested := passed_over if is_taken else likely:
                choice.messages.append(suggestion(name, fact, suggested, is_taken))

    def _tell_possible_cases(self, name: str, free: list[int]) -> None:
        if columns := possible_cases(name, free, self._samples, self._headings):
            self._choice.possible_cases[name] = columns
            first = None if name in self._headings.chosen else self._candidate(self._choice.taken[name].column)
            self._choice.messages.append(cases_not_read(self._headings.facts[name], columns, first))

    def _candidates(self) -> dict[str, list[Found]]:
        table, headings = self._table, self._headings
        matches = {index: match for index, readings in enumerate(table.headings) if (match := headings.match(readings))}
        matches = {at: match for at, match in matches.items() if at not in self._results or match.rank == CHOSEN}
        by_heading = {match.name for match in matches.values()}
        by_letter = {letters(index): index for index in range(len(table.headings))}
        for name, wanted in headings.chosen.items():
            if wanted and name not in by_heading:
                if wanted not in by_letter:
                    shown = [" ".join(readings[0].split()) for readings in table.headings if readings[0]]
                    raise no_such_column(wanted, shown, table.name)
                index = by_letter[wanted]
                readings = table.headings[index if table.headings[index][0] else max(index - 1, 0)]
                matches[index] = Match(name, headings.unit_under(readings, name), CHOSEN)
        self._choice.messages += settle_ambiguous(matches, self._samples, headings)
        if matches and matches[min(matches)].name == ID:
            self._items_group = matches[min(matches)].group
        candidates: dict[str, list[Found]] = {}
        for index, match in matches.items():
            candidates.setdefault(match.name, []).append(Found(index, match))
        return candidates

    def _candidate(self, column: int) -> Candidate:
        return Candidate(column, self._table.heading(column))

    def _is_contradicted(self, found: Found) -> bool:
        """Whether a heading that may mean other things does, since none of its cells fits the input."""
        fact = self._headings.facts[found.match.name]
        if not found.match.vague or fact.type == "text":
            return False
        if any(fits(text, fact) for text in self._samples.some(found.column)):
            return False
        texts = self._samples.all(found.column)
        # A bare number fits no input by itself, so only a rate speaks against a number.
        none_fits = (
            all(map(RATE.search, texts)) if fact.type == "number" else not any(fits(text, fact) for text in texts)
        )
        if not (texts and none_fits):
            return False
        message = tr(
            "{heading} (column {letter}) was not taken for the {label}, "
            "because none of its cells, such as {example}, gives one.",
            heading=quoted(self._table.heading(found.column)),
            letter=letters(found.column),
            label=fact.label,
            example=quoted(texts[0]),
        )
        self._choice.messages.append(message)
        return True

    def _best(self, name: str, found: list[Found]) -> list[Found]:
        """One column, or those among which the user must choose."""
        if len(found) < 2 or any(one.match.rank == CHOSEN for one in found):
            return found
        found = [one for one in found if self._samples.some(one.column) or self._samples.all(one.column)] or found
        top = max(one.match.rank for one in found)
        best = [one for one in found if one.match.rank == top]
        if name == ID:
            return self._best_id(best, found)
        if len(best) == 1:
            return [one for one in found if one in best or self._is_rival(one, best[0])]
        codes = [one for one in best if one.match.code]
        names = [one for one in best if not one.match.code]
        if len(codes) == len(names) == 1:
            # Names need no legend, but they may be left out, or be a sentence on each item.
            by_name, by_code = self._samples.some(names[0].column), self._samples.some(codes[0].column)
            return names if len(by_name) >= len(by_code) and len(set(by_name)) <= len(set(by_code)) else codes
        return best

    def _best_id(self, best: list[Found], found: list[Found]) -> list[Found]:
        """A running number gives way to a whole tag, if it ranks no higher or does not tell the items apart."""
        whole = [one for one in found if not all(map(str.isdecimal, self._samples.some(one.column)))]
        if whole_and_best := [one for one in best if one in whole]:
            return whole_and_best
        cells = self._table.columns
        if len(whole) == 1 and all(len(set(cells[one.column])) < len(set(cells[whole[0].column])) for one in best):
            return whole
        return best

    def _is_rival(self, other: Found, best: Found) -> bool:
        """A better heading does not decide where its group, or its cells, leave open what it is about."""
        if best.match.group and best.match.group != other.match.group and not other.match.code:
            return True
        fact = self._headings.facts[best.match.name]
        own, rival = self._table.headings[best.column], self._table.headings[other.column]
        if not best.match.vague or heading_key(own[-1]) in heading_key(rival[0]):
            return False
        return not mostly_fits(self._samples.some(best.column), fact)
