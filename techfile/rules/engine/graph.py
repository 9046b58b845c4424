"""Orders rules by the facts that they read and write, and plans which of them a run needs."""

from collections.abc import Callable, Collection, Hashable, Iterable
from dataclasses import dataclass
from datetime import date
from graphlib import CycleError, TopologicalSorter
from pathlib import Path
from typing import Any, Generic, TypeVar

from techfile.domain.errors import TechfileError
from techfile.domain.translation import tr
from techfile.rules.engine.declared import Declared
from techfile.rules.engine.protocol import EngineRule, RuleT

# Of rules that rerun others: how many may lie within each other, and how many may rest on each other.
_DEEPEST, _MOST_IN_A_ROW = 5, 50
_MOST_DAYS_KEPT = 8
Found = TypeVar("Found")


@dataclass(frozen=True, eq=False)
class Plan(Generic[RuleT]):
    """The rules to apply, in order, each with the facts that are complete once it has been."""

    steps: list[tuple[RuleT, list[str]]]
    facts: frozenset[str]


def _too_deep(rule: EngineRule) -> TechfileError:
    return rule.context.error(
        tr(
            "'{rule}' rests on too many rules with 'supposing' or 'over'. Nest them {depth} deep at most.",
            rule=rule.id,
            depth=_DEEPEST,
        )
    )


def _refuse_cycles(before: dict[RuleT, list[RuleT]]) -> None:
    try:
        TopologicalSorter(before).prepare()
    except CycleError as error:
        cycle: list[RuleT] = error.args[1]
        chain = " -> ".join(rule.id for rule in cycle)
        message = tr("These rules wait for each other: {chain}. Break the cycle.", chain=chain)
        raise cycle[0].context.error(message) from None


class RuleGraph(Generic[RuleT]):
    """Rules in an order in which each comes after those that it depends on, with the facts that they are about."""

    def __init__(self, declared: Declared, rules: Iterable[RuleT], replaced: Iterable[RuleT] = ()) -> None:
        self.declared = declared
        self.replaced = list(replaced)  # the shipped rules that a user's pack took the place of
        self.day = date.today()
        self.additions: list[Path] = []  # files of the user's own that were worked into its rules
        self.out_of_force: list[RuleT] = []
        self.writers: dict[str, list[RuleT]] = {}  # for each fact, the rules that give it
        self._writers_out_of_force: dict[str, list[RuleT]] = {}
        self._dependencies: dict[RuleT, tuple[str, ...] | None] = {}  # None while they are being found
        self._depths: dict[RuleT, int] = {}
        self._plans: dict[object, Plan[RuleT]] = {}
        self._found: dict[Hashable, Any] = {}
        self._by_day: dict[date, RuleGraph[RuleT]] = {}
        self.as_given = list(rules)
        for rule in self.as_given:
            for name in rule.writes:
                self.writers.setdefault(name, []).append(rule)
        self.rules = self._ordered(self.as_given)

    def on(self, day: date) -> "RuleGraph[RuleT]":
        """The rules that are in force on that day."""
        if kept := self._by_day.get(day):
            return kept  # with the plans that it has made
        current = RuleGraph(self.declared, (rule for rule in self.rules if rule.in_force(day)), self.replaced)
        current.day, current.out_of_force = day, [rule for rule in self.rules if not rule.in_force(day)]
        current._writers_out_of_force = {
            name: rules for name, rules in self.writers.items() if name not in current.writers
        }
        if len(self._by_day) >= _MOST_DAYS_KEPT:
            self._by_day.clear()
        self._by_day[day] = current
        return current

    def once(self, key: Hashable, find: Callable[[], Found]) -> Found:
        """For what follows from these rules alone, and is asked for again and again."""
        if key not in self._found:
            self._found[key] = find()
        found: Found = self._found[key]
        return found

    def replacing(self, old: RuleT, new: RuleT) -> "RuleGraph[RuleT]":
        """A copy with one rule exchanged for another."""
        changed = RuleGraph(self.declared, (new if rule is old else rule for rule in self.rules), self.replaced)
        changed.day, changed.out_of_force, changed._writers_out_of_force = (
            self.day,
            self.out_of_force,
            self._writers_out_of_force,
        )
        return changed

    def dependencies(self, rule: RuleT) -> tuple[str, ...]:
        """The facts that must be complete before the rule runs. Those that it derives again itself are not."""
        if not rule.supposed:
            return rule.reads
        if rule not in self._dependencies:
            self._dependencies[rule] = None
            self._dependencies[rule] = self._dependencies_of_a_rerun(rule)
        needs = self._dependencies[rule]
        if needs is None:
            raise rule.context.error(tr("'{rule}' depends on its own result. Break the cycle.", rule=rule.id))
        return needs

    def _dependencies_of_a_rerun(self, rule: RuleT) -> tuple[str, ...]:
        if sum(needs is None for needs in self._dependencies.values()) > _MOST_IN_A_ROW:
            raise _too_deep(rule)
        upstream = self.upstream(rule.rerun_for, rule.supposed)
        changed = self._downstream(rule.supposed, upstream)
        inner = (self._depths.get(writer, 0) for name in changed for writer in self.writers[name])
        self._depths[rule] = 1 + max(inner, default=0)
        if self._depths[rule] > _DEEPEST:
            raise _too_deep(rule)
        return (*rule.gate.reads, *rule.supposed_from, *sorted(upstream - changed - set(rule.supposed)))

    def upstream(self, targets: Iterable[str], fixed: Collection[str]) -> set[str]:
        """The targets and all that they depend on, looking no further than the `fixed` facts."""
        found: set[str] = set()
        waiting = list(targets)
        while waiting:
            if (name := waiting.pop()) not in found:
                found.add(name)
                if name not in fixed:
                    waiting += [need for rule in self.writers.get(name, ()) for need in self.dependencies(rule)]
        return found

    def _downstream(self, changed: Collection[str], among: Collection[str]) -> set[str]:
        """Those of `among` that a change of some facts can reach."""
        readers: dict[str, list[str]] = {}
        for name in among:
            if name in changed:
                continue
            for rule in self.writers.get(name, ()):
                if not rule.reads_other_items:
                    for need in self.dependencies(rule):
                        readers.setdefault(need, []).append(name)
        found: set[str] = set()
        waiting = list(changed)
        while waiting:
            new = set(readers.get(waiting.pop(), ())) - found
            found |= new
            waiting += new
        return found

    def _ordered(self, rules: list[RuleT]) -> list[RuleT]:
        before = {rule: [w for need in self.dependencies(rule) for w in self.writers.get(need, ())] for rule in rules}
        # Depth first, so that rules keep the order of their packs wherever they can, and explanations read that way.
        placed: dict[RuleT, None] = {}
        begun: set[RuleT] = set()
        waiting = rules[::-1]
        while waiting:
            if earlier := [rule for rule in before[waiting[-1]] if rule not in placed]:
                if waiting[-1] in begun:
                    _refuse_cycles(before)
                begun.add(waiting[-1])
                waiting += earlier[::-1]
            else:
                placed[waiting.pop()] = None
        return list(placed)

    def plan(self, targets: Iterable[str], fixed: Collection[str]) -> Plan[RuleT]:
        """How to get the targets, and the facts that their rules quote, from the inputs."""
        key = (frozenset(targets), frozenset(fixed))
        if key not in self._plans:
            self._plans[key] = self._from_inputs(*key)
        return self._plans[key]

    def _from_inputs(self, targets: Iterable[str], fixed: Collection[str]) -> Plan[RuleT]:
        facts = self.upstream(targets, fixed)
        while quoted := self._quoted_by_writers_of(facts.difference(fixed)) - facts:
            facts |= self.upstream(quoted, fixed)
        facts.difference_update(fixed)
        if underivable := facts.intersection(self._writers_out_of_force) - self.declared.inputs:
            raise self._not_in_force(min(underivable))
        return self._plan(facts)

    def _quoted_by_writers_of(self, names: Iterable[str]) -> set[str]:
        return {quoted for name in names for rule in self.writers.get(name, ()) for quoted in rule.mentions}

    def _not_in_force(self, name: str) -> TechfileError:
        rule = self._writers_out_of_force[name][0]
        places = {"label": self.declared.facts[name].label, "day": self.day, "document": rule.source.shown_title}
        if self.day < rule.valid_from:
            message = tr(
                "No rule for {label} is in force on {day}: {document} applies from {first}. Choose another date.",
                first=rule.valid_from,
                **places,
            )
        else:
            message = tr(
                "No rule for {label} is in force on {day}: {document} applies until {last}. Choose another date.",
                last=rule.valid_to,
                **places,
            )
        return TechfileError(message)

    def replan(self, changed: Collection[str], targets: Collection[str], fixed: frozenset[str]) -> Plan[RuleT]:
        """How to bring the targets up to date after a change of some facts."""
        key = (frozenset(changed), frozenset(targets), fixed)
        if key not in self._plans:
            upstream = self.upstream(targets, fixed.union(changed))
            self._plans[key] = self._plan(self._downstream(changed, upstream - fixed))
        return self._plans[key]

    def _plan(self, facts: set[str]) -> Plan[RuleT]:
        needed = {rule for name in facts for rule in self.writers.get(name, ())}
        rules = [rule for rule in self.rules if rule in needed]
        last = {name: rule for rule in rules for name in rule.writes if name in facts}
        steps = [(rule, [name for name in rule.writes if last.get(name) is rule]) for rule in rules]
        return Plan(steps, frozenset(facts))
