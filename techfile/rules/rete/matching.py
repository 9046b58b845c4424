"""Matches in two stages: each value against the cells, and then their verdicts against the rows.

durable-rules knows only true and false. So an unknown choice is tried with each value that it may take, a cell's
verdict is yes, perhaps or no, and each row has one rule for "surely" and one for "perhaps".
"""

import operator
from collections.abc import Iterator, Sequence
from functools import reduce

import numpy as np

from techfile.domain.expressions import operations
from techfile.domain.expressions.evaluation import evaluate
from techfile.domain.facts.codes import NO_CODE, codes_in
from techfile.domain.facts.columns import Column
from techfile.domain.facts.declaration import Value
from techfile.domain.facts.parsing import name_key
from techfile.domain.facts.scope import Scope
from techfile.domain.facts.truth import Truth, merge_needs
from techfile.rules.language.cells import Bound, Cell
from techfile.rules.language.conditions import Condition
from techfile.rules.rete.network import MOST_PROPERTIES, Message, Network, Pattern

_OPERATORS = {"<": "$lt", "<=": "$lte", ">": "$gt", ">=": "$gte", "==": "$eq", "!=": "$neq"}
_NO, _PERHAPS, _YES = 0, 1, 2


def match(conditions: Sequence[Condition], scope: Scope) -> list[Truth]:
    """Tests each of the conditions on all items."""
    by_fact: dict[str, list[Cell]] = {}
    truths: dict[int, Truth] = {}
    for cell in (cell for condition in conditions for cell in condition.cells):
        if cell.reads[1:]:
            truths[id(cell)] = _with_other_facts(cell, scope)
        else:
            by_fact.setdefault(cell.name, []).append(cell)
    for name, cells in by_fact.items():
        truths |= dict(zip(map(id, cells), _of_one_fact(cells, scope[name]), strict=True))
    rows = []
    for condition in conditions:
        row = [~truths[id(cell)] if cell.negated else truths[id(cell)] for cell in condition.cells]
        if condition.expression:
            row.append(operations.as_truth(evaluate(condition.expression, scope)))
        rows.append(row)
    return [truth for batch in _within_the_limit(rows) for truth in _rows(batch, scope.size)]


def _within_the_limit(rows: list[list[Truth]]) -> Iterator[list[list[Truth]]]:
    """Splits the rows into batches, whose cells one fact of durable-rules can hold."""
    batch: list[list[Truth]] = []
    for row in rows:
        if batch and sum(map(len, [*batch, row])) > MOST_PROPERTIES:
            yield batch
            batch = []
        batch.append(row)
    yield batch


def _all(patterns: list[Pattern], sign: str = "$and") -> Pattern:
    return {sign: patterns} if patterns[1:] else patterns[0]


def _test(sign: str, name: str, value: object) -> Pattern:
    return {name: value} if sign == "==" else {_OPERATORS[sign]: {name: value}}


def _rows(rows: list[list[Truth]], size: int) -> Iterator[Truth]:
    """The second stage: from the verdicts of each row's cells to that of the row."""
    cells = [truth for row in rows for truth in row]
    rules: dict[str, list[Pattern]] = {}
    start = 0
    for index, row in enumerate(rows):
        names = [f"c{place}" for place in range(start, start + len(row))] or ["always"]
        rules[f"s{index}"] = [_all([_test("==", name, _YES) for name in names])]
        rules[f"p{index}"] = [_all([_test(">", name, _NO) for name in names])]
        start += len(row)
    verdicts = np.array([np.full(size, _YES), *(t.true * _YES + t.unknown * _PERHAPS for t in cells)], np.int8).T
    distinct: dict[tuple[int, ...], int] = {}
    like = np.array([distinct.setdefault(tuple(each), len(distinct)) for each in verdicts.tolist()], np.intp)
    matcher, names = Network(rules), ["always", *(f"c{place}" for place in range(len(cells)))]
    fired = [set(matcher.matches(dict(zip(names, each, strict=True)))) for each in distinct]
    for index, row in enumerate(rows):
        true, perhaps = (np.array([f"{kind}{index}" in each for each in fired], bool)[like] for kind in "sp")
        yield Truth(true, perhaps & ~true, merge_needs((truth.needs for truth in row), perhaps & ~true))


def _of_one_fact(cells: list[Cell], column: Column) -> Iterator[Truth]:
    """A choice goes in as its place in the order, and a word as its place among those that the cells name."""
    fact = cells[0].fact
    words = list(dict.fromkeys(name_key(str(bound.value)) for cell in cells for bound in cell.bounds))

    def number(value: Value | None) -> float:
        if fact.type == "number":
            return float(value)  # type: ignore[arg-type]
        if fact.choices:
            return fact.choices.index(value)
        return words.index(key) if (key := name_key(str(value))) in words else len(words)

    def pattern(cell: Cell) -> Pattern:
        alternatives = [_all([_test(b.sign, "x", number(b.value)) for b in bounds]) for bounds in cell.alternatives]
        return _all(alternatives, "$or") if alternatives else {"given": 1}

    matcher = Network({str(index): [pattern(cell)] for index, cell in enumerate(cells)})
    values, codes = column.distinct()
    messages: Iterator[list[Message]] = (
        [] if value is None else [{"given": 1}, *({"x": number(member)} for member in _members(value))]
        for value in values
    )
    fired = [{int(name) for message in each for name in matcher.matches(message)} for each in messages]
    for index, cell in enumerate(cells):
        accepted = np.array([index in each for each in fired], bool)
        true = accepted[codes]
        if not (cell.alternatives and column.needs):
            yield Truth.certain(true)
        elif column.possible is None:
            yield Truth(true, column.unknown, column.needs)
        else:
            cases = {bits: [bool(accepted[code]) for code in codes_in(bits)] for bits in set(column.possible.tolist())}
            outcomes = [cases[bits] for bits in column.possible.tolist()]
            yield _over_the_cases(true, column.unknown, outcomes, [column])


def _members(value: Value) -> Sequence[Value]:
    return value if isinstance(value, tuple) else [value]


def _over_the_cases(true: np.ndarray, unknown: np.ndarray, outcomes: list[list[bool]], columns: list[Column]) -> Truth:
    always, sometimes = (np.array(list(map(kind, outcomes)), bool) for kind in (all, any))
    still = unknown & sometimes & ~always
    return Truth(true | (unknown & always), still, merge_needs((column.needs for column in columns), still))


def _with_other_facts(cell: Cell, scope: Scope) -> Truth:
    def test(bound: Bound) -> Truth:
        other = scope[bound.fact] if bound.fact else Column.constant(bound.value, cell.fact, scope.size)
        return compare(bound.sign, scope[cell.name], other)

    return reduce(operator.or_, (reduce(operator.and_, map(test, bounds)) for bounds in cell.alternatives))


def compare(sign: str, left: Column, right: Column) -> Truth:
    """Compares two columns. An unknown choice is tried with each value that it may take."""
    left, right = operations.aligned([left, right])
    matcher = Network({"holds": [{_OPERATORS[sign]: {"x": {"$m": "y"}}} if sign != "==" else {"x": {"$m": "y"}}]})
    answers: dict[tuple[float, float], bool] = {}

    def holds(x: float, y: float) -> bool:
        if (x, y) not in answers:
            answers[x, y] = bool(matcher.matches({"x": x, "y": y}))
        return answers[x, y]

    both, true = left.present & right.present, np.zeros(len(left), bool)
    true[both] = list(map(holds, left.data[both].tolist(), right.data[both].tolist()))
    unknown = (left.unknown | left.present) & (right.unknown | right.present) & ~both
    if left.possible is None and right.possible is None:
        return Truth(true, unknown, merge_needs([left.needs, right.needs], unknown))
    pairs = list(zip(left.bits().tolist(), right.bits().tolist(), strict=True))
    cases = {
        pair: [NO_CODE not in (x, y) and holds(x, y) for x in codes_in(pair[0]) for y in codes_in(pair[1])]
        for pair in set(pairs)
    }
    return _over_the_cases(true, unknown, [cases[pair] for pair in pairs], [left, right])
