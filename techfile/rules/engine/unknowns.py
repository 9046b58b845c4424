"""Settle an unknown fact by trying every case that its unknown inputs allow.

A choice is tried with each value that it may take, and a number on both sides of each limit in the packs. Where all
cases agree the fact is known after all. Otherwise it keeps the values that occurred, and waits only for the inputs that
made a difference.
"""

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from techfile.domain.facts.columns import NO_CODE, Bits, Column
from techfile.domain.facts.declaration import MOST_CHOICES, Fact
from techfile.domain.facts.scope import Scope
from techfile.domain.facts.truth import Mask, Refusal, Rows, batches, merge_needs, spread_needs
from techfile.rules.engine.thresholds import just_above, limits

if TYPE_CHECKING:
    from techfile.rules.engine.run import Run

_BATCH = 8192  # rows split at a time, which bounds the memory that their cases take
_SOMETHING_ELSE = np.uint64(1 << 63)


@dataclass
class _Explored:
    values: Bits  # what the fact came out as, in any case
    pattern: Bits  # a hash of which case gave what: two rows with the same one behave alike
    deciders: Bits  # one bit for each fact in the `settle` list that made a difference


def settle(name: str, scope: Scope, run: "Run") -> Column:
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
    first, like = _distinct(scope.take(rows), _read_on_the_way(name, order, run))
    found = _explore(name, order, 0, scope.take(rows[first]), run)
    values, deciders = found.values[like], found.deciders[like]

    data, unknown, possible = column.data.copy(), column.unknown.copy(), column.bits()
    possible[rows], unknown[rows] = values, deciders != 0
    for code in range(len(column.labels or ())):
        data[rows[(values == np.uint64(1 << code)) & (deciders == 0)]] = code
    unexplained = ~open_rows
    unexplained[rows] = deciders & _SOMETHING_ELSE != 0
    needs = [merge_needs([column.needs], unexplained)]
    for index, fact in enumerate(order):
        decided = rows[deciders & np.uint64(1 << index) != 0]
        waiting = scope[fact].take(decided)
        needs.append(spread_needs(waiting.needs, decided, scope.size))
    return Column(data, unknown, merge_needs(needs, unknown), column.labels, possible)


def _read_on_the_way(name: str, order: list[str], run: "Run") -> list[str]:
    plans = (run.fixing(order[:index]).fixed for index in range(len(order)))
    steps = (run.rules.replan([fact], [name], fixed).steps for fact, fixed in zip(order, plans, strict=True))
    return sorted(
        {name, *order, *(need for plan in steps for rule, _ in plan for need in run.rules.dependencies(rule))}
    )


def _distinct(scope: Scope, names: list[str]) -> tuple[Rows, Rows]:
    """One row for each combination of these facts, and which of those each row is like."""
    parts = []
    for column in (scope[name] for name in names):
        values = column.data if column.possible is None else column.bits()
        parts += [
            values.view(np.uint64) if values.itemsize == 8 else values.astype(np.int64).view(np.uint64),
            column.unknown.astype(np.uint64),
        ]
    table = np.ascontiguousarray(np.stack([part for part in parts if (part != part[0]).any()] or parts[:1], axis=1))
    _, first, like = np.unique(table.view(f"V{table.shape[1] * 8}").ravel(), return_index=True, return_inverse=True)
    return first, like


def _explore(name: str, order: list[str], start: int, scope: Scope, run: "Run") -> _Explored:
    column = scope[name]
    values = column.bits()
    found = _Explored(values, values.copy(), np.where(column.unknown, _SOMETHING_ELSE, np.uint64(0)))
    remaining = column.unknown.copy()
    for index in range(start, len(order)):
        if not remaining.any():
            break
        split = np.flatnonzero(remaining & _waits_for(column, scope[order[index]]))
        remaining[split] = False
        for rows in batches(split, _BATCH):
            part = _split(name, order, index, scope.take(rows), run.fixing(order[:index]))
            found.values[rows], found.pattern[rows], found.deciders[rows] = part.values, part.pattern, part.deciders
    return found


def _waits_for(column: Column, other: Column) -> Mask:
    shared = np.zeros(len(column), bool)
    for need in column.needs.keys() & other.needs.keys():
        shared |= column.needs[need] & other.needs[need]
    return shared


def _split(name: str, order: list[str], index: int, scope: Scope, run: "Run") -> _Explored:
    tried = order[index]
    parents, cases = _cases(tried, name, scope, run)
    below = _explore(name, order, index + 1, run.again(scope.take(parents), {tried: cases}, [name]), run)
    starts = np.flatnonzero(np.diff(parents, prepend=-1))
    alike = np.minimum.reduceat(below.pattern, starts) == np.maximum.reduceat(below.pattern, starts)
    made_a_difference: Bits = (~alike).astype(np.uint64) << np.uint64(index)
    # Only where the outcome changes is hashed, so that a limit which changes nothing leaves no mark.
    changes, at = np.diff(below.pattern, prepend=below.pattern[:1]) != 0, cases.data.view(np.uint64).copy()
    changes[starts], at[starts] = True, 0
    mixed = _scrambled(below.pattern ^ _scrambled(at + np.uint64(index + 1))) * changes
    return _Explored(
        np.bitwise_or.reduceat(below.values, starts),
        np.where(alike, below.pattern[starts], np.add.reduceat(mixed, starts)),
        np.bitwise_or.reduceat(below.deciders, starts) | made_a_difference,
    )


def _scrambled(bits: Bits) -> Bits:
    """The finishing step of the SplitMix64 hash."""
    bits = (bits ^ (bits >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    bits = (bits ^ (bits >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return bits ^ (bits >> np.uint64(31))


def _cases(tried: str, name: str, scope: Scope, run: "Run") -> tuple[Rows, Column]:
    """Each row's cases, in the order of the rows: whose they are, and the values. Every row gets at least one."""
    column = scope[tried]
    if column.labels is not None:
        codes = np.array([*range(len(column.labels)), NO_CODE], np.intp)
        shifts = np.where(codes == NO_CODE, MOST_CHOICES, codes).astype(np.uint64)
        parents, places = np.nonzero(column.bits()[:, None] >> shifts & np.uint64(1))
        return parents, Column.known(codes[places], column.labels)
    fact = run.rules.declared.facts[tried]
    below = limits(tried, [name], scope, run)
    numbers = np.sort(np.concatenate([below, just_above(below)]).T)
    usable = within(numbers, fact)
    fallback = next((x for x in (fact.at_least, fact.at_most) if x is not None), (fact.above or 0.0) + 1.0)
    numbers = np.column_stack([numbers, np.full(scope.size, fallback)])
    parents, places = np.nonzero(np.column_stack([usable, ~usable.any(axis=1)]))
    return parents, Column.known(numbers[parents, places])


def within(numbers: np.ndarray, fact: Fact) -> Mask:
    usable: Mask = np.isfinite(numbers)
    for limit, holds in ((fact.above, np.greater), (fact.at_least, np.greater_equal), (fact.at_most, np.less_equal)):
        if limit is not None:
            usable &= holds(numbers, limit)
    return usable
