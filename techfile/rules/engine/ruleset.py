"""Rules in the order in which their facts depend on each other."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from datetime import date
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

from techfile.domain.errors import TechfileError
from techfile.domain.facts.declaration import Fact, Value
from techfile.rules.forms.base import Rule
from techfile.rules.language.context import Context
from techfile.rules.language.views import ViewLayout

# Of rules that work facts out afresh: how many may lie within each other, and how many may rest on each other.
_DEEPEST, _MOST_IN_A_ROW = 5, 50


@dataclass(frozen=True)
class Declared:
    """The facts of all packs."""

    facts: Mapping[str, Fact]
    topics: Mapping[str, str]
    inputs: frozenset[str]
    assumed: Mapping[str, Value]
    views: tuple[ViewLayout, ...] = ()
    packs: tuple[Context, ...] = ()
    vocabulary: Mapping[str, Mapping[str, str]] = field(default_factory=dict)  # by kind, each feature's meaning
    wording: Mapping[str, str] = field(default_factory=dict)
    folders: tuple[Path, ...] = ()  # of the user's own packs
    notes: tuple[str, ...] = ()  # on names that both the user's packs and the shipped ones have
    moved: Mapping[str, str] = field(default_factory=dict)
    added: frozenset[str] = frozenset()  # the shipped facts that the first release did not have

    def shipped(self, name: str) -> str:
        """The name that a shipped fact goes by, which is another where a user's pack has taken it."""
        return self.moved.get(name, name)

    def of(self, *topics: str) -> dict[str, Fact]:
        return {name: fact for name, fact in self.facts.items() if self.topics[name] in topics}

    def inputs_of(self, *topics: str) -> dict[str, Fact]:
        return {name: fact for name, fact in self.of(*topics).items() if name in self.inputs}


@dataclass(frozen=True, eq=False)
class Plan:
    """The rules to apply, in order, each with the facts that are complete once it has been."""

    steps: list[tuple[Rule, list[str]]]
    facts: frozenset[str]


def _too_deep(rule: Rule) -> TechfileError:
    return rule.context.error(
        f"'{rule.id}' rests on too many rules with 'supposing' or 'over'. Nest them {_DEEPEST} deep at most."
    )


class RuleSet:
    def __init__(self, declared: Declared, rules: Iterable[Rule], replaced: Iterable[Rule] = ()) -> None:
        self.declared = declared
        self.replaced = list(replaced)  # the shipped rules that a user's pack took the place of
        self.day = date.today()
        self.additions: list[Path] = []  # files of the user's own that were worked into its rules
        self.out_of_force: list[Rule] = []
        self.writers: dict[str, list[Rule]] = {}
        self._dormant: dict[str, list[Rule]] = {}
        self._needs: dict[Rule, tuple[str, ...] | None] = {}
        self._depths: dict[Rule, int] = {}
        self._plans: dict[object, Plan] = {}
        rules = list(rules)
        for rule in rules:
            for name in rule.writes:
                self.writers.setdefault(name, []).append(rule)
        self.rules = self._ordered(rules)

    def on(self, day: date) -> "RuleSet":
        """The rules that are in force on that day."""
        current = RuleSet(self.declared, (rule for rule in self.rules if rule.in_force(day)), self.replaced)
        current.day, current.out_of_force = day, [rule for rule in self.rules if not rule.in_force(day)]
        current._dormant = {name: rules for name, rules in self.writers.items() if name not in current.writers}
        return current

    def replacing(self, old: Rule, new: Rule) -> "RuleSet":
        changed = RuleSet(self.declared, (new if rule is old else rule for rule in self.rules), self.replaced)
        changed.day, changed.out_of_force, changed._dormant = self.day, self.out_of_force, self._dormant
        return changed

    def dependencies(self, rule: Rule) -> tuple[str, ...]:
        """The facts that must be there first. What a supposition changes is worked out afresh, and is not one."""
        if not rule.supposed:
            return rule.reads
        if rule not in self._needs:
            self._needs[rule] = None
            if sum(needs is None for needs in self._needs.values()) > _MOST_IN_A_ROW:
                raise _too_deep(rule)
            upstream = self.upstream(rule.reworked, rule.supposed)
            changed = self._downstream(rule.supposed, upstream)
            inner = (self._depths.get(writer, 0) for name in changed for writer in self.writers[name])
            self._depths[rule] = 1 + max(inner, default=0)
            if self._depths[rule] > _DEEPEST:
                raise _too_deep(rule)
            self._needs[rule] = (
                *rule.gate.reads,
                *rule.supposed_from,
                *sorted(upstream - changed - set(rule.supposed)),
            )
        if (needs := self._needs[rule]) is None:
            raise rule.context.error(f"'{rule.id}' depends on its own result. Break the cycle.")
        return needs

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
        readers: dict[str, list[str]] = {}
        for name in among:
            for rule in () if name in changed else self.writers.get(name, ()):
                for need in () if rule.reads_other_items else self.dependencies(rule):
                    readers.setdefault(need, []).append(name)
        found: set[str] = set()
        waiting = list(changed)
        while waiting:
            new = set(readers.get(waiting.pop(), ())) - found
            found |= new
            waiting += new
        return found

    def _ordered(self, rules: list[Rule]) -> list[Rule]:
        before = {rule: [w for need in self.dependencies(rule) for w in self.writers.get(need, ())] for rule in rules}
        try:
            TopologicalSorter(before).prepare()
        except CycleError as error:
            cycle: list[Rule] = error.args[1]
            chain = " -> ".join(rule.id for rule in cycle)
            raise cycle[0].context.error(f"These rules wait for each other: {chain}. Break the cycle.") from None
        # Depth first, so that rules keep the order of their packs wherever they can, and explanations read that way.
        placed: dict[Rule, None] = {}
        waiting = rules[::-1]
        while waiting:
            if earlier := [rule for rule in before[waiting[-1]] if rule not in placed]:
                waiting += earlier[::-1]
            else:
                placed[waiting.pop()] = None
        return list(placed)

    def plan(self, targets: Iterable[str], fixed: Collection[str]) -> Plan:
        """How to get the targets, and the facts that their rules quote, from the inputs."""
        key = (frozenset(targets), frozenset(fixed))
        if key not in self._plans:
            self._plans[key] = self._from_inputs(*key)
        return self._plans[key]

    def _from_inputs(self, targets: Iterable[str], fixed: Collection[str]) -> Plan:
        facts = self.upstream(targets, fixed)
        while (
            quoted := {m for n in facts.difference(fixed) for r in self.writers.get(n, ()) for m in r.mentions} - facts
        ):
            facts |= self.upstream(quoted, fixed)
        facts.difference_update(fixed)
        for name in sorted(facts.intersection(self._dormant) - self.declared.inputs):
            rule = self._dormant[name][0]
            span = f"from {rule.valid_from}" if self.day < rule.valid_from else f"until {rule.valid_to}"
            raise TechfileError(
                f"No rule for {self.declared.facts[name].label} is in force on {self.day}: "
                f"{rule.source.title} applies {span}. Choose another date."
            )
        return self._plan(facts)

    def replan(self, changed: Collection[str], targets: Collection[str], fixed: frozenset[str]) -> Plan:
        """How to bring the targets up to date after a change of some facts."""
        key = (frozenset(changed), frozenset(targets), fixed)
        if key not in self._plans:
            upstream = self.upstream(targets, fixed.union(changed))
            self._plans[key] = self._plan(self._downstream(changed, upstream - fixed))
        return self._plans[key]

    def _plan(self, facts: set[str]) -> Plan:
        rules = [rule for rule in self.rules if not facts.isdisjoint(rule.writes)]
        last = {name: rule for rule in rules for name in rule.writes if name in facts}
        steps = [(rule, [name for name in rule.writes if last.get(name) is rule]) for rule in rules]
        return Plan(steps, frozenset(facts))
