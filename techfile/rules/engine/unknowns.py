"""Resolves an unknown fact by trying every case that its missing inputs allow. A pack asks for this with `settle`.

Three-valued logic looks at one test at a time, so it can leave a fact unknown that would in truth be the same whatever
the missing inputs are. The fact's `settle` list names the facts to try, in order:

1. Take the first of them that is unknown in the item and waits for an input that the fact waits for too.
2. Make a copy of the item for each of its cases: each value that a choice may still take, or for a number a value on
   each side of each threshold (see `thresholds.py`). Run the rules on the copies.
3. In the copies where the fact is still unknown, do the same with the rest of the list.
4. If all cases agree, the fact is known. If not, it may take only the values that occurred, and it waits only for the
   inputs that made a difference.

For example, take `settle: [colour, mass]` on a `grade` that this table gives:

    colour      mass       grade
    red         <= 20      low
    red         > 20       high
    not(red)    <= 50      low
    not(red)    > 50       high

An item of 10 kg has no colour. No row surely matches, so its grade is unknown. But each colour gives `low`, so it is
`low`. For an item of 30 kg the colours disagree, so the grade stays unknown and waits for the colour. A blue item with
no mass is tried on and just above both 20 kg and 50 kg, and waits for the mass.

All items and their copies are rows of the same columns, and items that are alike are tried only once.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Protocol, Self

import numpy as np

from techfile.domain.facts.codes import BITS, NO_CODE, Bits
from techfile.domain.facts.columns import Column
from techfile.domain.facts.declaration import Fact
from techfile.domain.facts.scope import Scope
from techfile.domain.facts.truth import Mask, Refusal, Rows, any_row, batches, merge_needs, spread_needs
from techfile.rules.engine.graph import RuleGraph
from techfile.rules.engine.protocol import Engine
from techfile.rules.engine.thresholds import just_above

_BATCH = 8192  # rows split at a time, which bounds the memory that their cases take
_UNLISTED_FACT = np.uint64(1 << 63)  # among the deciders: the fact waits for something that is not in its list


class _Run(Engine, Protocol):
    """What trying cases needs of a run, beyond what a rule may ask."""

    @property
    def rules(self) -> RuleGraph[Any]: ...

    @property
    def fixed(self) -> frozenset[str]: ...

    def fixing(self, names: Iterable[str]) -> Self: ...


@dataclass
class _CaseResults:
    """For each row, what came of all its cases."""

    values: Bits  # one bit for each value that the fact took in some case
    pattern: Bits  # a hash of which case gave what: two rows with the same one behave alike
    deciders: Bits  # one bit for each fact in the `settle` list that made a difference


def resolve_by_cases(name: str, scope: Scope, run: _Run) -> Column:
    """Gives the fact's column with all that its cases show. A refused value stays refused."""
    column = scope[name]
    open_rows = column.unknown.copy()
    for need, mask in column.needs.items():
        if isinstance(need, Refusal):
            open_rows &= ~mask
    rows = np.flatnonzero(open_rows)
    if not len(rows):
        return column
    upstream = run.rules.upstream([name], run.fixed)
    order = [fact for fact in run.rules.declared.facts[name].settle if fact in upstream]
    distinct, like = _distinct_rows(scope.take(rows), _facts_read(name, order, run))
    found = _try_in_order(name, order, 0, scope.take(rows[distinct]), run)
    values, deciders = found.values[like], found.deciders[like]

    data, unknown, possible = column.data.copy(), column.unknown.copy(), column.bits()
    possible[rows], unknown[rows] = values, deciders != 0
    for code in range(len(column.labels or ())):
        data[rows[(values == BITS[code]) & (deciders == 0)]] = code
    keeps_its_needs = ~open_rows
    keeps_its_needs[rows] = deciders & _UNLISTED_FACT != 0
    needs = [merge_needs([column.needs], keeps_its_needs)]
    for index, fact in enumerate(order):
        decided = rows[deciders & np.uint64(1 << index) != 0]
        waiting = scope[fact].take(decided)
        needs.append(spread_needs(waiting.needs, decided, scope.size))
    return Column(data, unknown, merge_needs(needs, unknown), column.labels, possible)


def _facts_read(name: str, order: list[str], run: _Run) -> list[str]:
    """Finds all facts that are read while the cases are tried. Rows that agree in these have the same results."""
    names = {name, *order}
    for index, fact in enumerate(order):
        for rule, _ in run.rules.replan([fact], [name], run.fixed.union(order[:index])).steps:
            names.update(run.rules.dependencies(rule))
    return sorted(names)


def _distinct_rows(scope: Scope, names: list[str]) -> tuple[Rows, Rows]:
    """Finds one row for each combination of these facts, and which of those each row is like."""
    parts = []
    for name in names:
        column = scope[name]
        values = column.data if column.possible is None else column.bits()
        parts += [values.view(np.uint64) if values.itemsize == 8 else values, column.unknown]  # as bits, NaN is NaN
    varying = [part for part in parts if any_row(part != part[0])] or parts[:1]
    table = np.hstack([np.ascontiguousarray(part).view(np.uint8).reshape(scope.size, -1) for part in varying])
    rows_as_bytes = table.view(f"V{table.shape[1]}").ravel()
    _, first, like = np.unique(rows_as_bytes, return_index=True, return_inverse=True)
    return first, like


def _try_in_order(name: str, order: list[str], start: int, scope: Scope, run: _Run) -> _CaseResults:
    """Splits each row whose fact is unknown on the first of `order[start:]` that it waits for."""
    column = scope[name]
    values = column.bits()
    found = _CaseResults(values, values.copy(), np.where(column.unknown, _UNLISTED_FACT, np.uint64(0)))
    remaining = column.unknown.copy()
    for index in range(start, len(order)):
        if not remaining.any():
            break
        split = np.flatnonzero(remaining & _share_a_need(column, scope[order[index]]))
        remaining[split] = False
        for rows in batches(split, _BATCH):
            part = _try_cases(name, order, index, scope.take(rows), run.fixing(order[:index]))
            found.values[rows], found.pattern[rows], found.deciders[rows] = part.values, part.pattern, part.deciders
    return found


def _share_a_need(column: Column, other: Column) -> Mask:
    shared = np.zeros(len(column), bool)
    for need in column.needs.keys() & other.needs.keys():
        shared |= column.needs[need] & other.needs[need]
    return shared


def _try_cases(name: str, order: list[str], index: int, scope: Scope, run: _Run) -> _CaseResults:
    """Runs each row in all cases of `order[index]`, and joins the results of each row's cases."""
    tried = order[index]
    parents, cases = _cases(tried, name, scope, run)
    copies = run.rerun(scope.take(parents), {tried: cases}, [name])
    by_case = _try_in_order(name, order, index + 1, copies, run)
    starts = np.flatnonzero(np.diff(parents, prepend=-1))  # of each row's cases
    alike = np.minimum.reduceat(by_case.pattern, starts) == np.maximum.reduceat(by_case.pattern, starts)
    made_a_difference: Bits = (~alike).astype(np.uint64) << np.uint64(index)
    # Only where the outcome changes is hashed, so that a threshold which changes nothing leaves no mark.
    changes = np.diff(by_case.pattern, prepend=by_case.pattern[:1]) != 0
    case_values = cases.data.view(np.uint64).copy()
    changes[starts], case_values[starts] = True, 0
    hashes = _hashed(by_case.pattern ^ _hashed(case_values + np.uint64(index + 1))) * changes
    return _CaseResults(
        np.bitwise_or.reduceat(by_case.values, starts),
        np.where(alike, by_case.pattern[starts], np.add.reduceat(hashes, starts)),
        np.bitwise_or.reduceat(by_case.deciders, starts) | made_a_difference,
    )


def _hashed(bits: Bits) -> Bits:
    """The finishing step of the SplitMix64 hash."""
    bits = (bits ^ (bits >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    bits = (bits ^ (bits >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return bits ^ (bits >> np.uint64(31))


def _cases(tried: str, name: str, scope: Scope, run: _Run) -> tuple[Rows, Column]:
    """Lists each row's cases, in the order of the rows: whose they are, and the values. Every row gets at least one."""
    column = scope[tried]
    if column.labels is not None:
        codes = np.array([*range(len(column.labels)), NO_CODE], np.intp)
        parents, places = np.nonzero(column.bits()[:, None] & BITS[codes])
        return parents, Column.known(codes[places], column.labels)
    fact = run.rules.declared.facts[tried]
    thresholds = list(run.thresholds(tried, [name], scope))
    below = np.full((len(thresholds), scope.size), np.nan)
    for limit, (rows, values) in zip(below, thresholds, strict=True):
        limit[rows] = values
    numbers = np.sort(np.concatenate([below, just_above(below)]).T)
    usable = within_range(numbers, fact)
    # A row with no threshold in the fact's range gets one case, as any value will do.
    numbers = np.column_stack([numbers, np.full(scope.size, _any_value(fact))])
    parents, places = np.nonzero(np.column_stack([usable, ~usable.any(axis=1)]))
    return parents, Column.known(numbers[parents, places])


def _any_value(fact: Fact) -> float:
    if fact.at_least is not None:
        return fact.at_least
    if fact.at_most is not None:
        return fact.at_most
    return (fact.above or 0.0) + 1.0


def within_range(numbers: np.ndarray, fact: Fact) -> Mask:
    """Tells which numbers lie in the range that the fact declares."""
    usable: Mask = np.isfinite(numbers)
    for limit, holds in ((fact.above, np.greater), (fact.at_least, np.greater_equal), (fact.at_most, np.less_equal)):
        if limit is not None:
            usable &= holds(numbers, limit)
    return usable
