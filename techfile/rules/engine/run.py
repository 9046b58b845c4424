"""Apply rules to whole columns, in dependency order."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from contextvars import ContextVar
from dataclasses import dataclass, field, replace

import numpy as np

from techfile.domain.expressions import operations
from techfile.domain.facts.columns import Column
from techfile.domain.facts.scope import Scope
from techfile.domain.facts.truth import Mask, Needs, Rows, Truth, merge_needs, take_needs
from techfile.rules.engine.column_builder import ColumnBuilder
from techfile.rules.engine.evaluation import Evaluation
from techfile.rules.engine.ruleset import Plan, RuleSet
from techfile.rules.engine.unknowns import settle
from techfile.rules.engine.work_limit import TooMuchWorkError, WorkLimit
from techfile.rules.forms.base import Outcome, Rule
from techfile.rules.language.conditions import Condition

# Beside an input that a rule or an assumption may fill, what the user gave is kept under this name.
_AS_GIVEN = "{}:given"


def evaluate(rules: RuleSet, given: Mapping[str, Column], size: int, targets: Iterable[str]) -> Evaluation:
    """Derive the targets. An input that is not given is unknown; a derived fact that is given is taken as it is."""
    declared = rules.declared
    fixed = frozenset(given.keys() - declared.inputs)
    plan = rules.plan(targets, fixed)
    scope = Scope(size, dict(given))
    evaluation = Evaluation(rules, scope, [rule for rule, _ in plan.steps])
    for name in sorted(plan.facts & declared.inputs):
        fact = declared.facts[name]
        column = given[name] if name in given else Column.missing(name, fact, size)
        scope.columns[name] = scope.columns[_AS_GIVEN.format(name)] = column
        if name in declared.assumed and column.needs and name not in rules.writers:
            scope.columns[name] = Column.constant(declared.assumed[name], fact, size).where(column.unknown, column)
            evaluation.assumed[name] = column.unknown
    run = chosen_engine.get()(rules, fixed, work_limit=WorkLimit(size, given.values()))
    run.execute(plan, scope, evaluation)
    evaluation.relied_on = run.assumptions_relied_on(plan, scope, evaluation.assumed)
    return evaluation


@dataclass(frozen=True)
class Run:
    """The column engine. The second engine has its own `agenda`, `match` and `compare`."""

    rules: RuleSet
    fixed: frozenset[str]  # facts that keep their values, whatever changes before them
    settling: frozenset[str] = frozenset()
    work_limit: WorkLimit = field(default_factory=WorkLimit, compare=False)

    def agenda(self, plan: Plan) -> Iterable[tuple[Rule, list[str]]]:
        """Each rule when its turn has come, with the facts that are complete after it."""
        return plan.steps

    def match(self, conditions: Sequence[Condition], scope: Scope) -> Iterable[Truth]:
        return (condition.test(scope) for condition in conditions)

    def holds(self, condition: Condition, scope: Scope) -> Truth:
        return next(iter(self.match([condition], scope)))

    def compare(self, sign: str, left: Column, right: Column) -> Truth:
        return operations.compare(sign, left, right)

    def again(self, scope: Scope, changes: dict[str, Column], targets: Collection[str]) -> Scope:
        """The targets as they come out with some facts changed."""
        changed, plan = scope.changed(changes), self.rules.replan(changes, targets, self.fixed)
        self.work_limit.spend(len(plan.steps), scope.size)
        self.fixing(changes).execute(plan, changed)
        return changed

    def fixing(self, names: Iterable[str]) -> "Run":
        return replace(self, fixed=self.fixed.union(names))

    def execute(self, plan: Plan, scope: Scope, evaluation: Evaluation | None = None) -> None:
        drafts: dict[str, ColumnBuilder] = {}
        taken: dict[str, Mask] = {}
        for rule, complete in self.agenda(plan):
            for name in rule.writes.keys() & plan.facts - drafts.keys():
                drafts[name], taken[name] = ColumnBuilder(rule.writes[name], scope.size), np.zeros(scope.size, bool)
            for rows, outcome, doubt in self.outcomes(rule, scope):
                for name in rule.writes.keys() & plan.facts:
                    drafts[name].give(rows, outcome.columns[name], doubt)
                    if not doubt and len(self.rules.writers[name]) > 1:
                        if taken[name][rows].any():
                            raise self._conflict(rule, name)
                        taken[name][rows] = True
                if evaluation is not None and not doubt:
                    evaluation.record(rule, rows, outcome)
            for name in complete:
                self._complete(name, drafts.pop(name).finish(), scope, evaluation)

    def outcomes(self, rule: Rule, scope: Scope) -> list[tuple[Rows, Outcome, Needs]]:
        """For the rows that the rule applies to, and then for those that it may, with what that depends on."""
        gate = self.holds(rule.gate, scope)
        outcomes: list[tuple[Rows, Outcome, Needs]] = []
        try:
            if len(rows := np.flatnonzero(gate.true)):
                outcomes.append((rows, rule.apply(scope if len(rows) == scope.size else scope.take(rows), self), {}))
            if gate.needs:
                rows = np.flatnonzero(gate.unknown)
                outcomes.append((rows, rule.apply(scope.take(rows), self), take_needs(gate.needs, rows)))
        except TooMuchWorkError as error:
            raise rule.context.error(f"'{rule.id}' {error}") from None
        return outcomes

    def _conflict(self, rule: Rule, name: str) -> Exception:
        others = ", ".join(other.id for other in self.rules.writers[name] if other is not rule)
        return rule.context.error(
            f"'{rule.id}' gives {name} to an item that already has it from another rule ({others}). "
            "Make their 'when' or their dates exclude each other."
        )

    def _complete(self, name: str, column: Column, scope: Scope, evaluation: Evaluation | None) -> None:
        declared = self.rules.declared
        if name in declared.inputs:
            given = scope[_AS_GIVEN.format(name)]
            filled = given.unknown & (column.present | column.unknown)
            if name in declared.assumed:  # one that takes the value of a user's namesake: see names.py
                absent = given.unknown & column.unknown
                column = Column.constant(declared.assumed[name], declared.facts[name], scope.size).where(absent, column)
                if evaluation is not None:
                    evaluation.assumed[name] = absent
            column = column.where(filled, given)
            if evaluation is not None:
                evaluation.forget(name, ~filled)
        scope.columns[name] = column if evaluation is None else column.compact()
        if column.needs and name in declared.facts and declared.facts[name].settle and name not in self.settling:
            try:
                scope.columns[name] = settle(name, scope, replace(self, settling=self.settling | {name}))
            except TooMuchWorkError as error:
                raise self.rules.writers[name][0].context.error(f"Settling '{name}' {error}") from None
            if evaluation is not None:
                evaluation.settled[name] = column.unknown & ~scope[name].unknown
                evaluation.waited_for[name] = column.needs

    def assumptions_relied_on(self, plan: Plan, scope: Scope, assumed: dict[str, Mask]) -> Needs:
        """Where an assumption matters: there, some rule would have had to ask for the input."""
        relied: list[Needs] = []
        for rule, _ in plan.steps:
            names = assumed.keys() & set(rule.reads)
            if not names:
                continue
            without = scope.changed({name: scope[_AS_GIVEN.format(name)] for name in names})
            outcomes = self.outcomes(rule, without)
            for written in rule.writes.keys() & plan.facts:
                draft = ColumnBuilder(rule.writes[written], scope.size)
                for rows, outcome, doubt in outcomes:
                    draft.give(rows, outcome.columns[written], doubt)
                needs = draft.finish().needs
                relied.append({name: needs[name] & assumed[name] for name in needs if name in names})
        return merge_needs(relied)


chosen_engine = ContextVar("chosen_engine", default=Run)
