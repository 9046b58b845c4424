"""Ranks design concepts by weighted scores, and lists the requirements that a design has not met.

Sums are of exact fractions, so that a tie such as 0.1 + 0.2 against 0.3 is seen as one.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from techfile.domain.errors import BadValueError, quoted
from techfile.domain.facts.declaration import Value
from techfile.domain.facts.parsing import name_key
from techfile.domain.facts.tabular import Tabular
from techfile.domain.language.phrases import listed
from techfile.domain.translation import tr, tr_count
from techfile.domain.units.rounding import show_number

__all__ = ["outstanding", "sensitivity", "totals"]

Results = dict[str, Value | None]


class _Criterion(NamedTuple):
    name: str
    weight: Fraction
    scores: list[Fraction]


class _Change(NamedTuple):
    """One weight at an end of its range."""

    criterion: _Criterion
    weight: Fraction

    def gain(self, concept: int) -> Fraction:
        return (self.weight - self.criterion.weight) * self.criterion.scores[concept]

    def __str__(self) -> str:
        return tr(
            "{criterion} at {weight}", criterion=quoted(self.criterion.name), weight=show_number(float(self.weight))
        )


class _WorstCase(NamedTuple):
    rival: str
    lead: Fraction  # of the winner, at its least
    changes: list[_Change]  # the fewest that put the rival ahead, or else level; none if it stays behind


def outstanding(requirements: Tabular) -> Results:
    """The names of the demands that are not met, of those not yet known, and of the wishes that are left."""
    rows = list(zip(*map(requirements.values, ("requirement", "kind", "state")), strict=True))

    def names(wanted: str, *states: str) -> str | None:
        return listed(quoted(name) for name, kind, state in rows if kind == wanted and state in states) or None

    return {
        "unmet_names": names("demand", "not_met"),
        "open_names": names("demand", "not_known"),
        "wish_names": names("wish", "not_met", "not_known"),
    }


def totals(concepts: Tabular, criteria: Tabular) -> Results:
    """The ranking of the concepts by their weighted totals, with the winner and its lead."""
    names, _, sums = _scored(concepts, criteria)
    falling = sorted(sums, reverse=True)
    rows = [(falling.index(total) + 1.0, name, float(total)) for name, total in zip(names, sums, strict=True)]
    return {
        "ranking": _table(("rank", "concept", "total"), sorted(rows, key=lambda row: row[0])),
        "winner": _winner(names, sums),
        "best_total": float(falling[0]),
        "lead": float(falling[0] - falling[1]),
    }


def sensitivity(
    concepts: Tabular, criteria: Tabular, lowest_weight: float, highest_weight: float, weight_change: float
) -> Results:
    """Whether the winner stays the same when the weights change, one at a time and all together.

    Totals are linear in the weights, so what holds at the ends of their ranges holds in between.
    """
    names, rows, sums = _scored(concepts, criteria)
    changes = list(_changes(rows, *map(_exact, (lowest_weight, highest_weight, weight_change))))
    changed = [[total + change.gain(index) for index, total in enumerate(sums)] for change in changes]
    leaders = _leaders(sums)
    singles = [
        (change.criterion.name, float(change.criterion.weight), float(change.weight), _winner(names, after))
        for change, after in zip(changes, changed, strict=True)
        if _leaders(after) != leaders
    ]
    found: Results = {"single_changes": _table(("criterion", "weight", "new_weight", "new_winner"), singles)}
    if len(leaders) > 1:
        return found | {"one_at_a_time": "no_winner", "factorial": "no_winner"}
    best = leaders[0]
    rivals = [index for index in range(len(names)) if index != best]
    cases = [
        _worst_case(names[rival], sums[best] - sums[rival], [(c.gain(rival) - c.gain(best), c) for c in changes])
        for rival in rivals
    ]
    cases.sort(key=lambda case: case.lead)
    return found | {
        "one_at_a_time": _outcome(min(after[best] - after[rival] for after in changed for rival in rivals)),
        "factorial": _outcome(cases[0].lead),
        "worst_cases": _table(
            ("rival", "least_lead", "fewest_changes"),
            [(case.rival, float(case.lead), listed(case.changes) or None) for case in cases],
        ),
        "easiest_upset": _easiest_upset(cases),
    }


def _scored(concepts: Tabular, criteria: Tabular) -> tuple[list[str], list[_Criterion], list[Fraction]]:
    """The names of the concepts, the criteria, and each concept's total."""
    names = concepts.values("concept")
    if len(names) < 2:
        raise BadValueError(tr("There is nothing to choose between. Name at least two concepts."))
    if twice := _first_repeated(names):
        raise BadValueError(tr("The concept {name} stands more than once. Give each its own name.", name=quoted(twice)))
    if twice := _first_repeated(criteria.values("criterion")):
        message = tr("The criterion {name} stands more than once. Give each its own name.", name=quoted(twice))
        raise BadValueError(message)
    rows = []
    for name, weight, scores in zip(*map(criteria.values, ("criterion", "weight", "scores")), strict=True):
        if scores.size != len(names):
            message = tr_count(
                "{name} has {count:,} score for {concepts} concepts. Give one for each.",
                "{name} has {count:,} scores for {concepts} concepts. Give one for each.",
                scores.size,
                name=quoted(name),
                concepts=len(names),
            )
            raise BadValueError(message)
        rows.append(_Criterion(name, _exact(weight), list(map(_exact, scores.values("score")))))
    if not any(row.weight for row in rows):
        raise BadValueError(tr("All weights are zero. Give at least one criterion a weight."))
    return names, rows, [sum((row.weight * row.scores[i] for row in rows), Fraction()) for i in range(len(names))]


def _first_repeated(names: Sequence[str]) -> str | None:
    counts = Counter(map(name_key, names))
    return next((name for name in names if counts[name_key(name)] > 1), None)


def _changes(rows: Sequence[_Criterion], lowest: Fraction, highest: Fraction, step: Fraction) -> Iterator[_Change]:
    if lowest >= highest:
        raise BadValueError(tr("The lowest weight is not below the highest, so no weight could change. Check both."))
    for row in rows:
        if not lowest <= row.weight <= highest:
            message = tr(
                "The weight of {name} is outside the scale of {lowest} to {highest}. Check both.",
                name=quoted(row.name),
                lowest=show_number(float(lowest)),
                highest=show_number(float(highest)),
            )
            raise BadValueError(message)
        yield _Change(row, max(lowest, row.weight - step))
        yield _Change(row, min(highest, row.weight + step))


def _worst_case(rival: str, lead: Fraction, gains: Sequence[tuple[Fraction, _Change]]) -> _WorstCase:
    """The winner's least lead over one rival, given what each change of a weight gains the rival.

    At most one end of a weight's range helps the rival, so all those ends together are the worst of the 2 ** n
    combinations. Taking the largest gains first finds the fewest changes that are enough.
    """
    helping = sorted((pair for pair in gains if pair[0] > 0), key=lambda pair: -pair[0])
    least_lead = lead - sum(gain for gain, _ in helping)
    if least_lead > 0:
        return _WorstCase(rival, least_lead, [])
    changes = []
    for gain, change in helping:
        changes.append(change)
        lead -= gain
        if lead < 0:
            break
    return _WorstCase(rival, least_lead, changes)


def _easiest_upset(cases: Sequence[_WorstCase]) -> str | None:
    upsets = [case for case in cases if case.changes]
    if not upsets:
        return None
    case = min(upsets, key=lambda case: (case.lead == 0, len(case.changes)))
    if case.lead == 0:
        return tr("{rival} draws level with {changes}", rival=case.rival, changes=listed(case.changes))
    return tr("{rival} passes it with {changes}", rival=case.rival, changes=listed(case.changes))


def _outcome(lead: Fraction) -> str:
    if lead == 0:
        return "tied"
    return "holds" if lead > 0 else "overturned"


def _leaders(sums: Sequence[Fraction]) -> list[int]:
    best = max(sums)
    return [index for index, total in enumerate(sums) if total == best]


def _winner(names: Sequence[str], sums: Sequence[Fraction]) -> str:
    leaders = [names[index] for index in _leaders(sums)]
    return leaders[0] if len(leaders) == 1 else tr("a tie between {concepts}", concepts=listed(leaders))


def _exact(number: float) -> Fraction:
    """The decimal that was typed, and not the binary number nearest to it."""
    return Fraction(str(number))


def _table(columns: Sequence[str], rows: Sequence[Sequence[object]]) -> Tabular | None:
    return Tabular(dict(zip(columns, zip(*rows, strict=True), strict=True))) if rows else None
