"""Chains forwards: a rule is ready once its facts are complete, and a fact is complete once its rules have fired."""

from collections.abc import Sequence
from typing import Any
from weakref import WeakKeyDictionary

from techfile.rules.engine.graph import Plan, RuleGraph
from techfile.rules.rete.network import MOST_JOINED, Network, Pattern

# An event is a number. The first is the start; then come "rule i has fired", "fact j is complete", and partial joins.
_START = 0
_chains: WeakKeyDictionary[Plan[Any], "Chain"] = WeakKeyDictionary()


def chain_of(rules: RuleGraph[Any], plan: Plan[Any]) -> "Chain":
    if plan not in _chains:
        _chains[plan] = Chain(rules, plan)
    return _chains[plan]


class Chain:
    """The network of one plan. Its rule `r3` says that step 3 is ready, and `e9` that event 9 has happened."""

    def __init__(self, rules: RuleGraph[Any], plan: Plan[Any]) -> None:
        writers: dict[str, list[int]] = {}
        for event, (rule, _) in enumerate(plan.steps, 1):
            for name in rule.writes:
                if name in plan.facts:
                    writers.setdefault(name, []).append(event)
        self.facts = dict(enumerate(writers, len(plan.steps) + 1))
        events = {name: event for event, name in self.facts.items()}
        self._next_event = len(plan.steps) + len(writers) + 1
        self._joins: dict[str, list[Pattern]] = {}
        for name, event in events.items():
            self._join(f"e{event}", writers[name])
        for index, (rule, _) in enumerate(plan.steps):
            self._join(
                f"r{index}", [events[name] for name in dict.fromkeys(rules.dependencies(rule)) if name in events]
            )
        self._network = Network(self._joins)

    def _join(self, name: str, events: Sequence[int]) -> None:
        if len(events) > MOST_JOINED:
            partial, self._next_event = self._next_event, self._next_event + 1
            self._join(f"e{partial}", events[:MOST_JOINED])
            self._join(name, [*events[MOST_JOINED:], partial])
        else:
            self._joins[name] = [{"event": event} for event in events or [_START]]

    def session(self) -> "Session":
        return Session(self._network, self.facts)


class Session:
    """A rule may run other rules again while it fires, and each such run has facts of its own."""

    _depth = 0

    def __init__(self, joins: Network, facts: dict[int, str]) -> None:
        self._network, self._facts = joins, facts
        self._number = 0

    def __enter__(self) -> "Session":
        self._number = Session._depth = Session._depth + 1
        self._network.open(self._number)
        return self

    def __exit__(self, *_: object) -> None:
        Session._depth -= 1
        self._network.close(self._number)

    def start(self) -> list[int]:
        return self._follow(_START)[1]

    def fired(self, rule: int) -> tuple[list[str], list[int]]:
        """The facts that this completes, and the rules that are ready once they are."""
        return self._follow(rule + 1)

    def _follow(self, first: int) -> tuple[list[str], list[int]]:
        complete, ready, waiting = [], [], [first]
        while waiting:
            fired = self._network.tell({"event": waiting.pop()}, self._number)
            ready += [int(name[1:]) for name in fired if name[0] == "r"]
            events = [int(name[1:]) for name in fired if name[0] == "e"]
            waiting += events
            complete += events
        return [self._facts[event] for event in sorted(complete) if event in self._facts], ready
