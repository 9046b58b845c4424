"""Follows facts back through the rules of one day, and derives them for many trial inputs at once."""

from collections.abc import Collection, Iterable
from copy import copy
from functools import cached_property

from techfile.domain.facts.declaration import Fact
from techfile.domain.facts.scope import Scope
from techfile.domain.facts.truth import Rows
from techfile.rules.checker.candidates import NONE, UNKNOWN, Candidates
from techfile.rules.engine.column_builder import ColumnBuilder
from techfile.rules.engine.protocol import Numbers
from techfile.rules.engine.run import Run
from techfile.rules.forms.base import Rule
from techfile.rules.forms.check import Check
from techfile.rules.forms.formula import Formula
from techfile.rules.forms.lookup import Catalogue, Curve
from techfile.rules.forms.table import Table
from techfile.rules.ruleset import RuleSet

Trials = dict[str, Numbers]  # for each fact that is given, its value in every trial, encoded as in candidates.py


def select_trials(trials: Trials, rows: Rows) -> Trials:
    return {name: values[rows] for name, values in trials.items()}


class Scenario:
    """The rules of one day. For the topics in `absent_for`, the `absent` facts do not apply: the part has no item."""

    def __init__(self, rules: RuleSet, absent: frozenset[str] = frozenset(), absent_for: Collection[str] = ()) -> None:
        self.rules, self.absent, self.absent_for = rules, absent, absent_for
        self._upstream: dict[str, frozenset[str]] = {}

    @cached_property
    def facts(self) -> dict[str, Fact]:
        """The declared facts, and those that rules keep for themselves."""
        written = {name: fact for rule in self.rules.rules for name, fact in rule.writes.items()}
        return written | dict(self.rules.declared.facts)

    @cached_property
    def derived(self) -> dict[str, list[Rule]]:
        """The facts that are followed back, in the order in which they are complete.

        One that rests on other items, on a table's rows or on a second run is not. It is tried with any value.
        """
        found: dict[str, list[Rule]] = {}
        for name in (name for rule in self.rules.rules for name in rule.writes):
            writers = self.rules.writers[name]
            is_given = name in self.rules.declared.inputs or name in self.absent
            if not is_given and all(map(_can_be_followed_back, writers)):
                found.pop(name, None)
                found[name] = writers
        return found

    def upstream(self, names: Iterable[str]) -> frozenset[str]:
        """The facts and all that they are followed back to."""
        if not self._upstream:
            for name, writers in self.derived.items():
                reads = (self._upstream.get(read, (read,)) for rule in writers for read in rule.reads)
                self._upstream[name] = frozenset([name]).union(*reads)
        return frozenset().union(*(self._upstream.get(name, (name,)) for name in names))

    def writers(self, names: Collection[str]) -> list[Rule]:
        return list(dict.fromkeys(rule for name, rules in self.derived.items() if name in names for rule in rules))

    def value_if_not_given(self, name: str, candidates: Candidates) -> float:
        """What a fact is where nothing is said of it."""
        value = self.rules.declared.assumed.get(name)
        if name in self.absent or name not in self.rules.declared.inputs:
            return self.values_to_try(name, candidates)[0]
        if value is None:
            return UNKNOWN
        return value if isinstance(value, float) else candidates.code(name, value)

    def values_to_try(self, name: str, candidates: Candidates) -> list[float]:
        declared = self.rules.declared
        if name in self.absent:
            return [NONE]
        if name in declared.inputs:
            return [self.value_if_not_given(name, candidates), *candidates.values(name)]
        if name in self.derived:
            return [UNKNOWN, NONE, *candidates.values(name, in_range=False)]
        may_not_apply = any(rule.gate.reads or rule.reads_other_items for rule in self.rules.writers.get(name, ()))
        values = [UNKNOWN, *candidates.values(name)]
        return [NONE, *values] if may_not_apply else values

    def derive(self, trials: Trials, size: int, wanted: Collection[str], candidates: Candidates) -> Scope:
        """Derives the wanted facts in each trial.

        Unlike a real run, it goes on past an overlap and tries no cases of an unknown fact. So what it finds must be
        confirmed.
        """
        scope = Scope(size, {name: candidates.column(name, encoded) for name, encoded in trials.items()})
        run = Run(self.rules, frozenset())
        outcomes = {}
        for name, writers in self.derived.items():
            if name in wanted:
                builder = ColumnBuilder(self.facts[name], size)
                for rule in writers:
                    if rule not in outcomes:
                        outcomes[rule] = run.outcomes(_allowing_overlaps(rule), scope)
                    for rows, outcome, doubt in outcomes[rule]:
                        builder.give(rows, outcome.columns[name], doubt)
                scope.columns[name] = builder.finish()
        return scope


def _can_be_followed_back(rule: Rule) -> bool:
    return isinstance(rule, Table | Curve | Catalogue | Formula | Check) and not rule.supposed


def _allowing_overlaps(rule: Rule) -> Rule:
    if isinstance(rule, Table) and rule.unique:
        rule = copy(rule)
        rule.unique = False
    return rule
