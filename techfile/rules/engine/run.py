"""Applies rules to whole columns, each after those that it depends on."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from contextvars import ContextVar
from dataclasses import field, replace
from typing import Any, Self

import numpy as np

from techfile.domain.expressions import operations
from techfile.domain.facts.columns import Column
from techfile.domain.facts.scope import Scope
from techfile.domain.facts.truth import Mask, Needs, Rows, Truth, any_row, merge_needs, rows_of, take_needs
from techfile.domain.frozen import frozen
from techfile.domain.translation import tr
from techfile.rules.engine.column_builder import ColumnBuilder
from techfile.rules.engine.graph import Plan, RuleGraph
from techfile.rules.engine.protocol import EngineRule, Outcome, RuleT, Threshold
from techfile.rules.engine.run_result import RunResult
from techfile.rules.engine.thresholds import find_thresholds
from techfile.rules.engine.unknowns import resolve_by_cases
from techfile.rules.engine.work_limit import TooMuchWorkError, WorkLimit
from techfile.rules.language.conditions import Condition

# Beside an input that a rule or an assumption may fill, what the user gave is kept under this name.
AS_GIVEN = "{}:given"


def evaluate(
    rules: RuleGraph[RuleT], given: Mapping[str, Column], size: int, targets: Iterable[str]
) -> RunResult[RuleT]:
    """Derives the targets. An input that is not given is unknown; a derived fact that is given is taken as it is."""
    declared = rules.declared
    fixed = frozenset(given.keys() - declared.inputs)
    plan = rules.plan(targets, fixed)
    scope = Scope(size, dict(given))
    result = RunResult(rules, scope, [rule for rule, _ in plan.steps])
    for name in sorted(plan.facts & declared.inputs):
        fact = declared.facts[name]
        column = given[name] if name in given else Column.missing(name, fact, size)
        scope.columns[name] = scope.columns[AS_GIVEN.format(name)] = column
        if name in declared.assumed and column.needs and name not in rules.writers:
            scope.columns[name] = Column.constant(declared.assumed[name], fact, size).where(column.unknown, column)
            result.assumed[name] = column.unknown
    run = chosen_engine.get()(rules, fixed, work_limit=WorkLimit(size, given.values()))
    run.execute(plan, scope, result)
    result.relied_on = run.assumptions_relied_on(plan, scope, result.assumed)
    return result


@frozen
class Run:
    """The column engine, which is an `Engine`. The second engine has its own `agenda`, `match` and `compare`."""

    rules: RuleGraph[Any]
    fixed: frozenset[str]  # facts that keep their values, whatever changes before them
    resolving: frozenset[str] = frozenset()  # facts whose cases are being tried
    work_limit: WorkLimit = field(default_factory=WorkLimit, compare=False)

    def agenda(self, plan: Plan[Any]) -> Iterable[tuple[EngineRule, list[str]]]:
        """Each rule when its turn has come, with the facts that are complete after it."""
        return plan.steps

    def match(self, conditions: Sequence[Condition], scope: Scope) -> Iterable[Truth]:
        return (condition.test(scope) for condition in conditions)

    def holds(self, condition: Condition, scope: Scope) -> Truth:
        return next(iter(self.match([condition], scope)))

    def compare(self, sign: str, left: Column, right: Column) -> Truth:
        return operations.compare(sign, left, right)

    def thresholds(self, name: str, targets: Collection[str], scope: Scope) -> Iterable[Threshold]:
        return find_thresholds(self.rules, name, targets, self.fixed, scope)

    def rerun(self, scope: Scope, changes: dict[str, Column], targets: Collection[str]) -> Scope:
        changed, plan = scope.changed(changes), self.rules.replan(changes, targets, self.fixed)
        self.work_limit.spend(len(plan.steps), scope.size)
        self.fixing(changes).execute(plan, changed)
        return changed

    def fixing(self, names: Iterable[str]) -> Self:
        """The same run, in which these facts too keep their values."""
        return replace(self, fixed=self.fixed.union(names))

    def execute(self, plan: Plan[Any], scope: Scope, result: RunResult[Any] | None = None) -> None:
        """Adds the plan's facts to the scope. With `result`, it also notes where each value came from."""
        builders: dict[str, ColumnBuilder] = {}
        taken: dict[str, Mask] = {}  # for a fact with several rules, the items that one has surely given it
        for rule, complete in self.agenda(plan):
            wanted = [name for name in rule.writes if name in plan.facts]
            for name in wanted:
                if name not in builders:
                    builders[name] = ColumnBuilder(rule.writes[name], scope.size)
                    if len(self.rules.writers[name]) > 1:
                        taken[name] = np.zeros(scope.size, bool)
            for rows, outcome, doubt in self.outcomes(rule, scope):
                for name in wanted:
                    builders[name].give(rows, outcome.columns[name], doubt)
                    if not doubt and name in taken:
                        if any_row(taken[name][rows]):
                            raise self._conflict(rule, name)
                        taken[name][rows] = True
                if result is not None and not doubt:
                    result.record(rule, rows, outcome)
            for name in complete:
                taken.pop(name, None)
                self._complete(name, builders.pop(name).finish(), scope, result)

    def outcomes(self, rule: EngineRule, scope: Scope) -> list[tuple[Rows, Outcome, Needs]]:
        """Applies a rule to the items that pass its gate, then to those that may, with the inputs that would tell."""
        gate = self.holds(rule.gate, scope)
        outcomes: list[tuple[Rows, Outcome, Needs]] = []
        try:
            if len(rows := rows_of(gate.true)):
                outcomes.append((rows, rule.apply(scope.part(rows), self), {}))
            if gate.needs:
                rows = rows_of(gate.unknown)
                outcomes.append((rows, rule.apply(scope.part(rows), self), take_needs(gate.needs, rows)))
        except TooMuchWorkError:
            message = tr(
                "'{rule}' takes too many steps. "
                "Use a smaller count, or fewer 'over', 'supposing' and 'settle' within each other.",
                rule=rule.id,
            )
            raise rule.context.error(message) from None
        return outcomes

    def _conflict(self, rule: EngineRule, name: str) -> Exception:
        others = ", ".join(other.id for other in self.rules.writers[name] if other is not rule)
        return rule.context.error(
            tr(
                "'{rule}' gives {name} to an item that already has it from another rule ({others}). "
                "Make their 'when' or their dates exclude each other.",
                rule=rule.id,
                name=name,
                others=others,
            )
        )

    def _complete(self, name: str, column: Column, scope: Scope, result: RunResult[Any] | None) -> None:
        """Puts a fact into the scope, once all its rules have run."""
        declared = self.rules.declared
        if name in declared.inputs:
            column = self._filled_input(name, column, scope, result)
        scope.columns[name] = column
        if column.needs and name in declared.facts and declared.facts[name].settle and name not in self.resolving:
            scope.columns[name] = self._resolved(name, scope)
            if result is not None:
                result.resolved_by_cases[name] = column.unknown & ~scope[name].unknown
                result.waited_for[name] = column.needs
        if result is not None:
            result.compact(name)

    def _filled_input(self, name: str, derived: Column, scope: Scope, result: RunResult[Any] | None) -> Column:
        """An input as the user gave it, and where they did not, as the rules derived it."""
        declared, given = self.rules.declared, scope[AS_GIVEN.format(name)]
        filled = given.unknown & (derived.present | derived.unknown)
        if name in declared.assumed:  # one that takes the value of a user's namesake: see loading/names/clashes.py
            absent = given.unknown & derived.unknown
            derived = Column.constant(declared.assumed[name], declared.facts[name], scope.size).where(absent, derived)
            if result is not None:
                result.assumed[name] = absent
        if result is not None:
            result.forget(name, ~filled)
        return derived.where(filled, given)

    def _resolved(self, name: str, scope: Scope) -> Column:
        try:
            return resolve_by_cases(name, scope, replace(self, resolving=self.resolving | {name}))
        except TooMuchWorkError:
            message = tr(
                "Settling '{name}' takes too many steps. "
                "Use a smaller count, or fewer 'over', 'supposing' and 'settle' within each other.",
                name=name,
            )
            raise self.rules.writers[name][0].context.error(message) from None

    def assumptions_relied_on(self, plan: Plan[Any], scope: Scope, assumed: dict[str, Mask]) -> Needs:
        """Finds where an assumption matters: without it, some rule would have had to ask for the input."""
        relied: list[Needs] = []
        for rule, _ in plan.steps:
            names = assumed.keys() & rule.reads
            if not names:
                continue
            without = scope.changed({name: scope[AS_GIVEN.format(name)] for name in names})
            outcomes = self.outcomes(rule, without)
            if not any(doubt or _waits(outcome) for _, outcome, doubt in outcomes):
                continue
            for written in plan.facts.intersection(rule.writes):
                builder = ColumnBuilder(rule.writes[written], scope.size)
                for rows, outcome, doubt in outcomes:
                    builder.give(rows, outcome.columns[written], doubt)
                needs = builder.finish().needs
                relied.append({name: needs[name] & assumed[name] for name in needs if name in names})
        return merge_needs(relied)


def _waits(outcome: Outcome) -> bool:
    return any(column.needs for column in outcome.columns.values())


chosen_engine = ContextVar("chosen_engine", default=Run)
