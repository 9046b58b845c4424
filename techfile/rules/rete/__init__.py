"""Runs the second engine: durable-rules matches every cell, row and check, and says which rule is ready to fire."""

import heapq
import threading
from collections.abc import Iterator, Sequence
from typing import Any

from techfile.domain.facts.columns import Column
from techfile.domain.facts.scope import Scope
from techfile.domain.facts.truth import Truth
from techfile.domain.translation import tr
from techfile.rules.engine.graph import Plan
from techfile.rules.engine.protocol import EngineRule
from techfile.rules.engine.run import Run
from techfile.rules.language.conditions import Condition
from techfile.rules.rete import matching
from techfile.rules.rete.chaining import chain_of
from techfile.rules.rete.network import engine_error

_one_at_a_time = threading.RLock()  # a network holds state between calls


class ReteRun(Run):
    def agenda(self, plan: Plan[Any]) -> Iterator[tuple[EngineRule, list[str]]]:
        """Of the rules that are ready, the earliest in the packs fires first, so that explanations read the same."""
        with _one_at_a_time, chain_of(self.rules, plan).session() as session:
            ready, fired = sorted(session.start()), 0
            while ready:
                index = heapq.heappop(ready)
                complete, next_ready = session.fired(index)
                yield plan.steps[index][0], complete
                fired += 1
                for other in next_ready:
                    heapq.heappush(ready, other)
        if fired != len(plan.steps):
            raise engine_error(tr("it fired {fired} of {planned} rules", fired=fired, planned=len(plan.steps)))

    def match(self, conditions: Sequence[Condition], scope: Scope) -> list[Truth]:
        with _one_at_a_time:
            return matching.match(conditions, scope)

    def compare(self, sign: str, left: Column, right: Column) -> Truth:
        with _one_at_a_time:
            return matching.compare(sign, left, right)
