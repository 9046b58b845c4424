"""The outcome of a run: every fact's column, and the rule and row that gave each value."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from techfile.domain.facts.declaration import Source
from techfile.domain.facts.scope import Scope
from techfile.domain.facts.truth import Mask, Needs, Refusal, Rows
from techfile.rules.engine.ruleset import RuleSet
from techfile.rules.forms.base import NO_ROW, Outcome, Rule
from techfile.rules.forms.check import Check
from techfile.rules.forms.table import Collect

_NO_RULE = -1


class Trace(NamedTuple):
    """In integers no wider than they must be, as a long list has many traces."""

    writer: NDArray[np.signedinteger[Any]]  # an index into the rules that write the fact
    fired: NDArray[np.signedinteger[Any]]


def _with(numbers: NDArray[Any], rows: Rows, values: NDArray[Any]) -> NDArray[Any]:
    numbers = numbers.astype(np.int32) if values.max() > np.iinfo(numbers.dtype).max else numbers
    numbers[rows] = values
    return numbers


class Refused(NamedTuple):
    rule: Rule
    reason: Refusal
    rows: Mask


@dataclass
class Evaluation:
    rules: RuleSet
    scope: Scope
    applied: list[Rule]
    assumed: dict[str, Mask] = field(default_factory=dict)
    relied_on: Needs = field(default_factory=dict)
    # Where a fact came out the same in every case that its unknown inputs allow.
    settled: dict[str, Mask] = field(default_factory=dict)
    waited_for: dict[str, Needs] = field(default_factory=dict)  # what such a fact needed before that was tried
    refused: list[Refused] = field(default_factory=list)
    traces: dict[str, Trace] = field(default_factory=dict)

    def record(self, rule: Rule, rows: Rows, outcome: Outcome) -> None:
        size = self.scope.size
        for name, column in outcome.columns.items():
            if column.present.any():
                writer, fired = self.traces.get(name) or (
                    np.full(size, _NO_RULE, np.int8),
                    np.full(size, NO_ROW, np.int8),
                )
                which = np.array(self.rules.writers[name].index(rule))
                row = np.array(0) if outcome.fired is None else outcome.fired
                self.traces[name] = Trace(_with(writer, rows, which), _with(fired, rows, row))
            for reason, mask in column.needs.items():
                if isinstance(reason, Refusal):
                    self._refuse(rule, reason, rows[mask])

    def _refuse(self, rule: Rule, reason: Refusal, rows: Rows) -> None:
        """A refusal travels down the chain with the unknown that it causes. It is laid to the first rule."""
        new = np.zeros(self.scope.size, bool)
        new[rows] = True
        for earlier in self.refused:
            if earlier.reason == reason:
                new &= ~earlier.rows
        if new.any():
            self.refused.append(Refused(rule, reason, new))

    def forget(self, name: str, rows: Mask) -> None:
        if name in self.traces:
            self.traces[name].writer[rows] = _NO_RULE

    def origin(self, name: str, row: int) -> tuple[Rule, int] | None:
        """The rule, and the index of its row, that gave a fact in one item."""
        trace = self.traces.get(name)
        if trace is None or trace.writer[row] == _NO_RULE or trace.fired[row] == NO_ROW:
            return None
        return self.rules.writers[name][trace.writer[row]], int(trace.fired[row])

    def decisions(self, name: str) -> Iterator[tuple[Rule, int, Mask]]:
        """Each rule and row that gave the fact a value, with the items that it gave it to."""
        if name not in self.traces or name not in self.scope.columns:
            return
        writer, fired = self.traces[name]
        for index, rule in enumerate(self.rules.writers[name]):
            mine = (writer == index) & (fired != NO_ROW) & self.scope[name].present
            for row in np.flatnonzero(np.bincount(fired[mine])).tolist():
                yield rule, row, mine & (fired == row)

    def sources(self, only_visible: bool = False) -> Iterator[tuple[Rule, Source]]:
        """The source of each row that decided something, or a verdict or a fact that is shown, in the rules' order."""
        for rule in self.applied:
            names = [name for name, fact in rule.writes.items() if not (only_visible and fact.show == "never")]
            for fired in sorted(
                {row for n in ([rule.met] if isinstance(rule, Check) else names) for row in self._rows_fired(rule, n)}
            ):
                yield rule, rule.source_of(fired)

    def _rows_fired(self, rule: Rule, name: str) -> list[int]:
        if isinstance(rule, Collect):
            return [list(rule.writes).index(name)] if self.scope[name].test(bool).possible.any() else []
        return [row for writer, row, _ in self.decisions(name) if writer is rule]
