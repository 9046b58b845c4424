"""Tests a rule's `when`, or one row of a table: cells that must all hold, and perhaps an expression."""

from collections.abc import Iterator, Mapping
from dataclasses import field, replace
from functools import cached_property

import numpy as np

from techfile.domain.expressions.evaluation import evaluate
from techfile.domain.expressions.operations import as_truth
from techfile.domain.expressions.syntax import Expression
from techfile.domain.facts.declaration import Fact
from techfile.domain.facts.scope import Scope
from techfile.domain.facts.truth import Truth, any_row, filled
from techfile.domain.frozen import frozen
from techfile.rules.language.cells import Cell

_MOST_QUOTED = 3


@frozen
class Condition:
    cells: tuple[Cell, ...] = ()
    expression: Expression | None = None
    facts: Mapping[str, Fact] = field(default_factory=dict)

    @cached_property
    def reads(self) -> tuple[str, ...]:
        return (
            *(name for cell in self.cells for name in cell.reads),
            *(self.expression.names if self.expression else ()),
        )

    def test(self, scope: Scope) -> Truth:
        if not self.cells and self.expression:
            return as_truth(evaluate(self.expression, scope))
        truth = self.cells[0].test(scope) if self.cells else Truth.certain(filled(scope.size, True, bool))
        for cell in self.cells[1:]:
            if not any_row(truth.possible):
                return truth
            truth &= cell.test(scope)
        return truth & as_truth(evaluate(self.expression, scope)) if self.expression else truth

    def describe(self, scope: Scope, row: int) -> list[str]:
        """Says why the condition holds in this row, one phrase for each test."""

        def show(name: str) -> str:
            return f"{self.facts[name].short} ({self.facts[name].words(scope[name].value(row))})"

        phrases = [cell.describe(scope, row) for cell in self.cells]
        if self.expression:
            phrases.append(self.expression.printed(show))
        return phrases

    def joined_for_wording(self, row: "Condition") -> "Condition":
        """Joins a gate and a row so that each fact is named once. The result is to be described, and not tested."""
        cells = {(cell.name, cell.negated): cell for cell in self.cells}
        for cell in row.cells:
            earlier = cells.get((cell.name, cell.negated))
            pooled = earlier.alternatives if earlier and cell.fact.type == "list" else ()
            cells[cell.name, cell.negated] = replace(cell, alternatives=pooled + cell.alternatives)
        return replace(self, cells=tuple(cells.values()))

    def describe_what_holds(self, scope: Scope, rows: list[int]) -> Iterator[str]:
        """Describes those of its tests that surely hold in some of these rows, with the numbers."""
        for cell in self.cells:
            found = _holding(cell, scope, rows)
            if found and len(cell.reads) == 1:
                yield cell.describe(scope, *found)
            else:
                yield from (cell.describe(scope, row) for row in found)
        if self.expression:
            yield from (self.describe(scope, row)[-1] for row in _holding(self, scope, rows))

    def tested_values(self, scope: Scope, rows: list[int]) -> Iterator[str]:
        """Gives the facts behind those tests, as 'name = value'."""
        names = self.expression.names if self.expression else ()
        found = [(name, self.facts[name], scope[name].value(row)) for name in names for row in rows]
        for cell in self.cells:
            values = (scope[cell.name].value(row) for row in _holding(cell, scope, rows))
            found += [(cell.name, cell.fact, cell.matched(value)) for value in values]
        for name, fact, value in found:
            if value is not None:
                yield f"{name} = {', '.join(value) if isinstance(value, tuple) else fact.english(value)}"


def _holding(test: Condition | Cell, scope: Scope, rows: list[int]) -> list[int]:
    """A row for each value with which the test holds. A long list has many, and the highest few say enough."""
    holds = test.test(scope).true
    if len(rows) == 1:
        return rows if holds[rows[0]] else []
    by_value = {tuple(np.nan_to_num(scope[name].data[row]) for name in test.reads): row for row in rows if holds[row]}
    return [by_value[value] for value in sorted(by_value, reverse=True)[:_MOST_QUOTED]]
