"""Finds the lowest value of a number at which a condition holds, for a size that no formula gives directly.

The range is tried at evenly spaced points. The step below the first point that holds is then divided in the same way,
and so on. So a wall between 0 and 64 mm is tried at 1, 2, 3 mm; if 3 mm is the first to hold, at 2.016, 2.031 mm next.
The result is always a point that was tried and held.
"""

from typing import TYPE_CHECKING

import numpy as np

from techfile.domain.expressions import operations
from techfile.domain.expressions.evaluation import evaluate
from techfile.domain.facts.columns import Column
from techfile.domain.facts.scope import Scope
from techfile.domain.facts.truth import Refusal, batches, merge_needs, take_needs
from techfile.domain.translation import tr
from techfile.rules.engine.column_builder import ColumnBuilder
from techfile.rules.engine.protocol import Engine, Outcome
from techfile.rules.forms.base import Rule
from techfile.rules.language.context import FLAG, Context

if TYPE_CHECKING:
    from techfile.rules.language.rule_schema import SizingSpec

_POINTS, _ROUNDS = 64, 5  # which leaves a billionth of the range
_ITEMS_AT_A_TIME = 4096


class Sizing(Rule):
    """It refuses where no value up to the highest will do, as a size that is left out would flatter the design."""

    def __init__(self, spec: "SizingSpec", context: Context) -> None:
        super().__init__(spec, context)
        self.name, self.varied = spec.derive, spec.lowest
        self.fact = context.at("derive").number(spec.derive)
        if context.at("lowest").number(spec.lowest).unit != self.fact.unit:
            raise context.at("derive").error(tr("'derive' and 'lowest' must have the same unit."))
        self.goal = context.at("at_which").expression(spec.at_which, FLAG)
        self.highest = context.at("up_to").expression(spec.up_to, self.fact)
        self.writes, self.expressions = {self.name: self.fact}, [self.goal, self.highest]
        self.supposed, self.supposed_from, self.rerun_for = (self.varied,), self.highest.names, self.goal.names

    def apply(self, scope: Scope, run: Engine) -> Outcome:
        highest, builder = evaluate(self.highest, scope), ColumnBuilder(self.fact, scope.size)
        run.work_limit.make_room(_POINTS)
        for items in batches(np.flatnonzero(highest.present), _ITEMS_AT_A_TIME):
            builder.give(items, self._lowest(scope.take(items), highest.data[items], run))
        found = builder.finish()
        needs = merge_needs([found.needs, highest.needs])
        return Outcome({self.name: Column(found.data, found.unknown | highest.unknown, needs)})

    def _lowest(self, scope: Scope, highest: np.ndarray, run: Engine) -> Column:
        items = np.arange(scope.size)
        copies = scope.take(np.repeat(items, _POINTS))
        top, span = highest, highest
        for _ in range(_ROUNDS):
            step = span / _POINTS
            points = top[:, None] - step[:, None] * np.arange(_POINTS)[::-1]
            tried = run.rerun(copies, {self.varied: Column.known(points.ravel())}, self.rerun_for)
            holds = operations.as_truth(evaluate(self.goal, tried))
            first = items * _POINTS + holds.possible.reshape(-1, _POINTS).argmax(axis=1)
            top, span = points.ravel()[first], step
            if not holds.true[first].any():
                break
        found = Column(np.where(holds.true[first], top, np.nan), holds.unknown[first], take_needs(holds.needs, first))
        size = self.context.facts[self.varied].label
        refusal = Refusal(tr("No {size} within the range of the method is enough. Check the inputs.", size=size))
        return operations.refused(operations.rounded(found), ~holds.possible[first], refusal)

    def derivation(self, name: str, fired: int, scope: Scope, row: int) -> str:
        facts = self.context.facts
        condition = self.goal.printed(lambda read: facts[read].short)
        return tr("the lowest {fact} at which {condition}", fact=facts[self.varied].short, condition=condition)

    def deciding_facts(self, name: str, fired: int) -> tuple[str, ...]:
        return self.gate.reads
