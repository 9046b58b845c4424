"""Finds the highest value of a number at which a condition surely holds.

The candidates are the thresholds in the packs' own cells. Where the condition holds now, the search goes up to the
first threshold past which it does not; where it does not, down to the first at which it does.
"""

from typing import TYPE_CHECKING

import numpy as np

from techfile.domain.facts.columns import Column
from techfile.domain.facts.scope import Scope
from techfile.domain.facts.truth import batches
from techfile.domain.translation import tr
from techfile.rules.engine.protocol import Engine, Numbers, Outcome
from techfile.rules.engine.thresholds import just_above
from techfile.rules.forms.base import Rule
from techfile.rules.language.context import Context

if TYPE_CHECKING:
    from techfile.rules.language.rule_schema import SearchSpec

_BATCH = 100_000  # rows walked at a time, which bounds the memory


class Search(Rule):
    """It gives infinity where there is no limit, and minus infinity where no value will do. Both show as no value."""

    def __init__(self, spec: "SearchSpec", context: Context) -> None:
        super().__init__(spec, context)
        self.name, self.varied = spec.derive, spec.highest
        self.fact = context.at("highest").number(spec.highest)
        self.writes = {self.name: context.at("derive").number(spec.derive)}
        self.goal = context.at("such_that").condition(spec.such_that)
        self.watched = list(spec.such_that)
        if any(context.fact(name).choices is None for name in self.watched):
            raise context.at("such_that").error(tr("'such_that' can test only choices and flags."))
        self.also_reads = [self.varied, *self.goal.reads]

    def apply(self, scope: Scope, run: Engine) -> Outcome:
        now, holds = scope[self.varied], run.holds(self.goal, scope)
        found = np.full(scope.size, np.nan)
        for upwards in (True, False):
            for rows in batches(np.flatnonzero(now.present & (holds.true == upwards)), _BATCH):
                found[rows] = self._walk(scope.take(rows), run, upwards)
        return Outcome({self.name: Column(found, now.unknown, now.needs)})

    def _walk(self, start: Scope, run: Engine, upwards: bool) -> Numbers:
        found = np.full(start.size, np.inf if upwards else -np.inf)
        rows, scope = np.arange(start.size), start
        while len(rows):
            nearest = self._next_threshold(scope, run, upwards)
            going = np.flatnonzero(np.isfinite(nearest))
            if not len(going):
                break
            rows, nearest = rows[going], nearest[going]
            trial = Column.known(just_above(nearest) if upwards else nearest)
            scope = run.rerun(start.part(rows), {self.varied: trial}, self.watched)
            done = run.holds(self.goal, scope).true != upwards
            found[rows[done]] = nearest[done]
            rows, scope = rows[~done], scope.take(np.flatnonzero(~done))
        return found

    def _next_threshold(self, scope: Scope, run: Engine, upwards: bool) -> Numbers:
        """For each item, the nearest threshold in that direction, or an infinity if there is none."""
        now = scope[self.varied].data
        floor = max(x for x in (self.fact.above, self.fact.at_least, -np.inf) if x is not None)
        nearest = np.full(scope.size, np.inf if upwards else -np.inf)
        for rows, values in run.thresholds(self.varied, self.watched, scope):
            own, so_far = now.take(rows), nearest.take(rows)
            if upwards:
                is_nearer = (just_above(values) > own) & (values < so_far)
            else:
                is_nearer = (values < own) & (values > so_far) & (values > floor)
            nearest[rows] = np.where(is_nearer, values, so_far)
        # A value a hair past its limit may still round onto it.
        return np.maximum(nearest, now) if upwards else nearest

    def derivation(self, name: str, fired: int, scope: Scope, row: int) -> str:
        return tr("the same rules were run on both sides of each limit of {fact}", fact=self.fact.short)

    def deciding_facts(self, name: str, fired: int) -> tuple[str, ...]:
        return ()
