"""Applies rules as `Run` does, but takes from an earlier run whatever rests on inputs that have not changed.

It is for a project that is assessed again after each edit, within `Reusable.in_use`. A rule is skipped where every
input that it depends on, however indirectly, has the same column as before. So an edit to one voltage runs the few
rules that lie downstream of `voltage`, and not the hundreds of others.
"""

from collections.abc import Hashable, Iterator
from functools import lru_cache, partial
from typing import Any, NamedTuple, cast

from techfile.domain.facts.columns import Column
from techfile.domain.facts.scope import Scope
from techfile.domain.facts.truth import Mask, Needs, Refusal, merge_needs
from techfile.domain.frozen import frozen
from techfile.domain.reuse import SameObjects, reused
from techfile.rules.engine.graph import Plan, RuleGraph
from techfile.rules.engine.protocol import EngineRule
from techfile.rules.engine.run import AS_GIVEN, Run
from techfile.rules.engine.run_result import RunResult

_Step = tuple[EngineRule, list[str]]
_PLANS_KEPT = 256


class _Sources(NamedTuple):
    of_steps: list[list[str]]  # the names in the scope of the given columns that each step of a plan rests on
    names: set[str]  # those, and all that its rules read or quote


@frozen
class ReusingRun(Run):
    def execute(self, plan: Plan[Any], scope: Scope, result: RunResult[Any] | None = None) -> None:
        if result is None:  # a rerun within a rule, which is reused with that rule
            super().execute(plan, scope)
            return
        # An equal column becomes the very same one, which is far quicker to compare than its cells.
        for name in scope.columns.keys() & _sources(self.rules, plan, self.fixed).names:
            scope.columns[name] = reused(("column", _cells(scope[name])), partial(scope.__getitem__, name))
        steps = cast("list[_Step]", self._steps_to_run(plan, scope, result))  # they are only iterated
        super().execute(Plan(steps, plan.facts), scope, result)

    def assumptions_relied_on(self, plan: Plan[Any], scope: Scope, assumed: dict[str, Mask]) -> Needs:
        relied_on = super().assumptions_relied_on
        return merge_needs(
            [
                reused(("assumptions", key), partial(relied_on, Plan([step], plan.facts), scope, assumed))
                for step, key in zip(plan.steps, self._keys(plan, scope), strict=True)
                if not assumed.keys().isdisjoint(step[0].reads)
            ]
        )

    def _steps_to_run(self, plan: Plan[Any], scope: Scope, result: RunResult[Any]) -> Iterator[_Step]:
        """Puts in what a step gave before. Any other is handed out, and what it gave is kept once it has run."""
        by_fact: list[dict[str, Any]] = [
            *(scope.columns, result.traces, result.assumed),
            *(result.resolved_by_cases, result.waited_for),
        ]
        for step, key in zip(plan.steps, self._keys(plan, scope), strict=True):
            names = step[0].writes
            kept: list[dict[str, Any]] = reused(key, list)
            for found, earlier in zip(by_fact, kept, strict=False):
                found.update(earlier)
            if kept:
                continue
            refusals = len(result.refused)
            yield step
            # A fact with several rules is put together from all of them, and a refusal is laid to the first to meet it.
            is_its_own = all(len(self.rules.writers[name]) == 1 for name in names) and len(result.refused) == refusals
            if is_its_own and not any(_has_refusal(scope.columns[name]) for name in step[1]):
                kept += [{name: found[name] for name in names if name in found} for found in by_fact]

    def _keys(self, plan: Plan[Any], scope: Scope) -> Iterator[Hashable]:
        for index, names in enumerate(_sources(self.rules, plan, self.fixed).of_steps):
            yield plan, index, scope.size, SameObjects(map(scope.columns.get, names))


def _cells(column: Column) -> Hashable:
    needs = tuple((type(name), name, rows.tobytes()) for name, rows in column.needs.items())
    possible = None if column.possible is None else column.possible.tobytes()
    labels = None if column.labels is None else (column.labels, tuple(map(type, column.labels)))  # True is not 1
    return column.data.dtype.char, column.data.tobytes(), column.unknown.tobytes(), labels, needs, possible


def _has_refusal(column: Column) -> bool:
    return any(isinstance(reason, Refusal) for reason in column.needs)


@lru_cache(_PLANS_KEPT)
def _sources(rules: RuleGraph[Any], plan: Plan[Any], fixed: frozenset[str]) -> _Sources:
    inputs, of_steps = rules.declared.inputs, []
    for rule, _ in plan.steps:
        reached = _reached(rules, rule, fixed)
        of_steps.append([*map(AS_GIVEN.format, reached & inputs), *(reached & fixed)])
    read = {name for rule, _ in plan.steps for name in (*rule.reads, *rule.mentions)}
    return _Sources(of_steps, read.union(*of_steps))


def _reached(rules: RuleGraph[Any], first: EngineRule, fixed: frozenset[str]) -> set[str]:
    """All facts that the rule may look at, also by running other rules again or by trying the cases of an unknown."""
    found: set[str] = set()
    waiting = [*first.writes, *_looked_at(first)]
    while waiting:
        if (name := waiting.pop()) not in found:
            found.add(name)
            if name not in fixed:
                waiting += rules.declared.facts[name].settle if name in rules.declared.facts else ()
                waiting += [other for rule in rules.writers.get(name, ()) for other in _looked_at(rule)]
    return found


def _looked_at(rule: EngineRule) -> list[str]:
    return [*rule.reads, *rule.supposed, *rule.supposed_from, *rule.rerun_for]
