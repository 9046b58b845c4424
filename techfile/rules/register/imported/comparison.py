"""Proposes which generated rows an imported assessment already covers.

The packs have words for hazards (what happens) and for their sources (where, or with what). Two rows are taken to be
about the same thing if they name the same hazard and the same source. A hazard such as noise needs no source, nor does
one that only a single generated row has, unless the two rows name different sources. For each of its hazards, an
imported row covers only the one generated row that fits best. A word counts for more the fewer generated rows have it.

A wrong 'covered' would hide a hazard, and a missed one only costs a look. So in doubt there is no proposal.
"""

import math
import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from techfile.domain.errors import quoted
from techfile.domain.language.phrases import listed
from techfile.domain.model.register.imported import Cover
from techfile.domain.model.register.risks import Risk
from techfile.domain.translation import tr
from techfile.rules.register.imported.words import HazardWords

_NAME = re.compile(r"[^\W\d]{4,}")
_INDIRECT = 0.5  # the weight of what only a row's consequence or part names


class _Terms(NamedTuple):
    """What a row names, each with the words that say it."""

    risk: Risk
    hazards: Mapping[str, str]
    sources: Mapping[str, str]
    direct: frozenset[str]  # those of both that its situation names
    names_a_source: bool

    def weight(self, term: str) -> float:
        return 1 if term in self.direct else _INDIRECT


def _terms(risk: Risk, words: HazardWords) -> _Terms:
    # A row of the group 'noise' is about noise, however its situation is worded.
    hazards = words.hazards.found(f"{risk.situation}. {risk.group}")
    sources = words.sources.found(risk.situation)
    direct = frozenset([*hazards, *sources])
    around = f"{risk.part}. {risk.origin}" if risk.made_in == "import" else risk.part
    hazards = words.hazards.found(f"{risk.consequence}. {risk.origin if risk.made_in == 'import' else ''}") | hazards
    sources = words.sources.found(around) | sources
    return _Terms(risk, hazards, sources, direct, bool(sources))


class Comparison:
    def __init__(self, generated: Sequence[Risk], words: HazardWords) -> None:
        self._words = words
        self._rows = [_terms(risk, words) for risk in generated]
        self._count = Counter(term for row in self._rows for term in (*row.hazards, *row.sources))
        self._parts = {" ".join(_NAME.findall(risk.part.casefold())) for risk in generated} - {""}

    def covered_by(self, imported: Risk) -> Iterator[Cover]:
        theirs = _terms(imported, self._words)
        text = f" {' '.join(_NAME.findall(f'{imported.part} {imported.situation}'.casefold()))} "
        parts = {name for name in self._parts if f" {name} " in text}
        unanswered = set(theirs.hazards)
        while fitting := [row for row in self._rows if self._fits(theirs, row, unanswered, parts)]:
            best = max(fitting, key=lambda row: self._score(theirs, row, unanswered, parts))
            reason = _reason(theirs, best, _part_of(best) in parts)
            twins = [row.risk.id for row in fitting if row is not best and row.risk.situation == best.risk.situation]
            if twins and _part_of(best) not in parts:
                reason += " " + tr("It may as well be about {rows}.", rows=listed(twins, "or"))
            yield Cover(best.risk.id, imported.id, reason)
            # A further row needs a source of its own, and a hazard in the situation. A list of injuries names none.
            theirs = theirs._replace(sources={k: words for k, words in theirs.sources.items() if k not in best.sources})
            unanswered = (unanswered - best.hazards.keys()) & theirs.direct

    def _fits(self, theirs: _Terms, ours: _Terms, unanswered: set[str], parts: set[str]) -> bool:
        hazards = unanswered & ours.hazards.keys()
        if not hazards:
            return False
        if theirs.sources.keys() & ours.sources.keys() or _part_of(ours) in parts:
            return True
        both_name_a_source = theirs.names_a_source and ours.direct & ours.sources.keys()
        is_the_only_one = any(self._count[hazard] == 1 for hazard in hazards) and not (both_name_a_source or parts)
        return is_the_only_one or not hazards.isdisjoint(self._words.enough_alone)

    def _score(self, theirs: _Terms, ours: _Terms, unanswered: set[str], parts: set[str]) -> tuple[float, int]:
        """Of rows that fit equally, the one that says least besides is the most general."""
        shared = [*sorted(unanswered & ours.hazards.keys()), *sorted(theirs.sources.keys() & ours.sources.keys())]
        rarity = {term: math.log(1 + len(self._rows) / self._count[term]) for term in shared}
        score = sum(rarity[term] * theirs.weight(term) * ours.weight(term) for term in shared)
        return score + (_part_of(ours) in parts), -len(ours.direct - set(shared))


def _part_of(row: _Terms) -> str:
    return " ".join(_NAME.findall(row.risk.part.casefold()))


def _reason(theirs: _Terms, ours: _Terms, is_same_part: bool) -> str:
    def pairs(one: Mapping[str, str], other: Mapping[str, str]) -> str:
        shared = dict.fromkeys((one[term], other[term]) for term in one if term in other)
        return listed(quoted(a) if a.casefold() == b.casefold() else f"{quoted(a)} = {quoted(b)}" for a, b in shared)

    said = [tr("The same hazard: {words}.", words=pairs(theirs.hazards, ours.hazards))]
    if sources := pairs(theirs.sources, ours.sources):
        said.append(tr("The same source: {words}.", words=sources))
    if is_same_part:
        said.append(tr("The same part: {part}.", part=quoted(ours.risk.part)))
    return " ".join(said)
