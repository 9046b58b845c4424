"""Which column holds each input, by its heading, the group above it and its cells; and which others might."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from difflib import get_close_matches
from functools import cache
from typing import NamedTuple

from techfile.domain.errors import BadValueError, TechfileError, nearest, quoted
from techfile.domain.facts.declaration import Fact
from techfile.domain.facts.measures import Convention
from techfile.domain.model.lists.list_reading import AmbiguousListError, Candidate
from techfile.domain.phrases import listed
from techfile.inputs.grids.grid import Table, letters, text_of
from techfile.inputs.lists import remedies
from techfile.inputs.lists.cells import is_placeholder, read_cell, split_pair
from techfile.inputs.lists.headings import CHOSEN, ID, Headings, Match, has_word, heading_key, is_unit, words_of

_SAMPLE = 200  # rows
_MOST_LIKELY, _MOST_COLUMNS_JUDGED = 3, 300
_MISSPELT = 0.88  # how alike two headings are
_RATE = re.compile(r"/ ?(?:h|hr|hour|d|day|min|s|sec)\b|\b(?:gpm|lpm|cfm|scfm|kw)\b", re.IGNORECASE)


class Found(NamedTuple):
    column: int
    match: Match


@dataclass
class Choice:
    taken: dict[str, Found] = field(default_factory=dict)
    rivals: dict[str, list[Candidate]] = field(default_factory=dict)  # where only the user can choose
    likely: dict[str, list[Candidate]] = field(default_factory=dict)  # not taken, the likeliest first
    messages: list[str] = field(default_factory=list)

    def refuse_if_open(self, table: Table, headings: Headings) -> None:
        for name, rivals in self.rivals.items():
            named = listed(f"{quoted(rival.heading)} (column {letters(rival.column)})" for rival in rivals)
            message = f"{named} can each be {name}. {remedies.choose_a_column(name, letters(rivals[0].column))}"
            raise AmbiguousListError(message, table.name, name, "column", rivals)
        if not self.taken.keys() - {ID}:
            known = [name for name in headings.facts if name != ID]
            problem = f"No column holds an input. Use headings such as {listed(known[:6])}."
            raise TechfileError(" ".join([problem, *self.messages]), table.name)


def choose_columns(table: Table, headings: Headings) -> Choice:
    """Rival columns do not stop it, so that all of a list's questions can be asked at once."""
    return _Chooser(table, headings).choose()


class _Chooser:
    def __init__(self, table: Table, headings: Headings) -> None:
        self._table, self._headings, self._choice = table, headings, Choice()
        self._sample = cache(self._sampled)

    def choose(self) -> Choice:
        choice, facts, candidates = self._choice, self._headings.facts, self._candidates()
        for name, found in candidates.items():
            partner = facts[name].written.only_with
            if partner and partner not in candidates and name not in self._headings.chosen:
                continue
            found = [one for one in found if not self._belied(one)]
            best = self._best(name, found)
            if len(best) > 1:
                choice.rivals[name] = [self._candidate(one.column) for one in best]
            elif best:
                choice.taken[name] = best[0]
            choice.likely[name] = [self._candidate(one.column) for one in found if one not in best]
        used = {one.column for one in choice.taken.values()} | {c.column for r in choice.rivals.values() for c in r}
        free = [column for column in range(len(self._table.headings)) if column not in used][:_MOST_COLUMNS_JUDGED]
        for name in facts:
            passed_over = choice.likely.pop(name, [])
            if likely := list(dict.fromkeys([*passed_over, *self._likely(name, free)])):
                choice.likely[name] = likely
            self._tell(name, passed_over, likely)
        return choice

    def _candidates(self) -> dict[str, list[Found]]:
        table, headings = self._table, self._headings
        matches = {index: match for index, readings in enumerate(table.headings) if (match := headings.match(readings))}
        by_heading = {match.name for match in matches.values()}
        by_letter = {letters(index): index for index in range(len(table.headings))}
        for name, wanted in headings.chosen.items():
            if wanted and name not in by_heading:
                if wanted not in by_letter:
                    shown = [" ".join(readings[0].split()) for readings in table.headings if readings[0]]
                    raise TechfileError(f"There is no column {quoted(wanted)}. {nearest(wanted, shown)}", table.name)
                index = by_letter[wanted]
                readings = table.headings[index if table.headings[index][0] else max(index - 1, 0)]
                matches[index] = Match(name, headings.unit_under(readings, name), CHOSEN)
        candidates: dict[str, list[Found]] = {}
        for index, match in matches.items():
            candidates.setdefault(match.name, []).append(Found(index, match))
        return candidates

    def _candidate(self, column: int, doubt: str = "") -> Candidate:
        return Candidate(column, self._table.headings[column][0], doubt)

    def _sampled(self, column: int) -> list[str]:
        """The cells that say something, of rows from all over the list."""
        cells = self._table.columns[column]
        return _telling(cells[:: len(cells) // _SAMPLE + 1])

    def _texts(self, column: int) -> list[str]:
        """Of all rows, each once."""
        return _telling(list(dict.fromkeys(self._table.columns[column])))

    def _belied(self, found: Found) -> bool:
        """Whether a heading that may mean other things does, since none of its cells fits the input."""
        fact = self._headings.facts[found.match.name]
        if not found.match.vague or fact.type == "text" or any(_fits(t, fact) for t in self._sample(found.column)):
            return False
        texts = self._texts(found.column)
        if not texts or not all(_RATE.search(t) if fact.type == "number" else not _fits(t, fact) for t in texts):
            return False
        self._choice.messages.append(
            f"{quoted(self._table.headings[found.column][0])} (column {letters(found.column)}) was not taken for the "
            f"{fact.label}, because none of its cells, such as {quoted(texts[0])}, gives one."
        )
        return True

    def _best(self, name: str, found: list[Found]) -> list[Found]:
        """One column, or those among which the user must choose."""
        if len(found) < 2 or any(one.match.rank == CHOSEN for one in found):
            return found
        found = [one for one in found if self._sample(one.column) or self._texts(one.column)] or found
        top = max(one.match.rank for one in found)
        best = [one for one in found if one.match.rank == top]
        if name == ID:
            return self._best_id(best, found)
        if len(best) == 1:
            return [one for one in found if one in best or self._challenges(one, best[0])]
        codes, names = ([one for one in best if one.match.code is wanted] for wanted in (True, False))
        if len(codes) == len(names) == 1:
            # Names need no legend, but they may be left out, or be a sentence on each item.
            by_name, by_code = self._sample(names[0].column), self._sample(codes[0].column)
            return names if len(by_name) >= len(by_code) and len(set(by_name)) <= len(set(by_code)) else codes
        return best

    def _best_id(self, best: list[Found], found: list[Found]) -> list[Found]:
        """A running number gives way to a whole tag, if it ranks no higher or does not tell the items apart."""
        whole = [one for one in found if not all(map(str.isdecimal, self._sample(one.column)))]
        if whole_and_best := [one for one in best if one in whole]:
            return whole_and_best
        cells = self._table.columns
        if len(whole) == 1 and all(len(set(cells[one.column])) < len(set(cells[whole[0].column])) for one in best):
            return whole
        return best

    def _challenges(self, other: Found, best: Found) -> bool:
        """A better heading does not decide where its group, or its cells, leave open what it is about."""
        if best.match.group and best.match.group != other.match.group and not other.match.code:
            return True
        fact, (own, rival) = self._headings.facts[best.match.name], (self._table.headings[c] for c, _ in (best, other))
        if not best.match.vague or heading_key(own[-1]) in heading_key(rival[0]):
            return False
        return not _mostly_fits(self._sample(best.column), fact)

    def _likely(self, name: str, free: list[int]) -> list[Candidate]:
        fact, scored = self._headings.facts[name], []
        if fact.written.only_with:
            return []
        for column in free:
            heading = self._table.headings[column][0]
            doubts = fact.written.doubtful_headings.items()
            doubt = next((why for words, why in doubts if heading_key(words) in heading_key(heading)), "")
            if score := 1 if doubt else self._likeness(name, column):
                scored.append((-score, self._candidate(column, doubt)))
        return [candidate for _, candidate in sorted(scored)]

    def _likeness(self, name: str, column: int) -> int:
        fact, heading = self._headings.facts[name], self._table.headings[column][0]
        written, resembles = fact.written, self._headings.resembled(heading) == name
        if not (resembles or written.heading_words) or self._headings.is_about_another(heading, name):
            return 0
        if fact.type == "number" and _is_only_a_rate(heading, fact):
            return 0
        spelt = [heading_key(spelling) for spelling in written.headings]
        misspelt = get_close_matches(heading_key(heading.partition("(")[0].partition("[")[0]), spelt, 1, _MISSPELT)
        named = resembles or bool(misspelt) or has_word(heading, written.heading_words)
        texts = self._sample(column)
        if not texts or (fact.type == "number" and not resembles and not any(re.search(r"\d", t) for t in texts)):
            return 0
        fits = bool(written.heading_words) and _mostly_fits(texts[:: len(texts) // 20 + 1], fact)
        if fact.type == "choice":
            return 2 * fits
        in_unit = bool(fact.unit) and is_unit(self._headings.unit_in(heading, name), fact)
        return 2 * named + 2 * fits + (in_unit and named) + resembles

    def _tell(self, name: str, passed_over: Sequence[Candidate], likely: Sequence[Candidate]) -> None:
        label, choice = self._headings.facts[name].label, self._choice
        if name in self._headings.chosen or name in choice.rivals:
            return
        shown = (passed_over if name in choice.taken else likely)[:_MOST_LIKELY]
        if not shown or (name == ID and name in choice.taken):
            return
        columns = listed((f"{quoted(one.heading)} (column {letters(one.column)})" for one in shown), "or")
        remedy = remedies.confirm_the_column(name, letters(shown[0].column))
        if name in choice.taken:
            choice.messages.append(f"The {label} could also be in {columns}. {remedy}")
        else:
            told = f"No column was taken for the {label}. It may be in {columns}. {remedy}"
            choice.messages.append(" ".join([told, *dict.fromkeys(one.doubt for one in shown if one.doubt)]))


def _is_only_a_rate(heading: str, fact: Fact) -> bool:
    """As 'Capacity (m3/h)' is, and 'Capacity (m3 or m3/h)' is not."""
    return bool(_RATE.search(heading)) and not any(is_unit(part, fact) for part in re.split(r"[\s,;]+", heading))


def _telling(cells: Sequence[object]) -> list[str]:
    texts = list(map(text_of, cells))
    silent = {text for text in set(texts) if not text or is_placeholder(text)}
    return [text for text in texts if text not in silent]


def _mostly_fits(texts: Sequence[str], fact: Fact) -> bool:
    fitting = {text for text in set(texts) if _fits(text, fact)}
    return 2 * sum(text in fitting for text in texts) > len(texts)


def _fits(text: str, fact: Fact) -> bool:
    """Whether a cell on its own shows that it is of this input. A bare number could be anything."""
    if fact.type == "text":
        return len(words_of(text)) <= 4 and has_word(text, fact.written.cell_words)
    if fact.type == "number" and not re.search(r"\d.*[^\d\s.,/-]|^[A-Za-z]{2,3} ?\d", text):
        return False
    if fact.written.inch_sizes and text.casefold().endswith("mm"):
        return False
    try:
        value = read_cell(split_pair(text)[0] if fact.written.followed_by else text, fact, Convention(None))
    except BadValueError:
        return False
    return value is not None
