"""Keeps what a run found: every fact's column, and the rule and row that gave each value."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, Generic, NamedTuple

import numpy as np
from numpy.typing import NDArray

from techfile.domain.facts.scope import Scope
from techfile.domain.facts.truth import Mask, Needs, Refusal, Rows, any_row, filled
from techfile.rules.engine.column_store import LONG_LIST, ColumnStore
from techfile.rules.engine.graph import RuleGraph
from techfile.rules.engine.protocol import NO_ROW, Outcome, RuleT

_NO_RULE = -1
_LARGEST_BYTE = np.iinfo(np.int8).max


class Trace(NamedTuple):
    """Where each item got one fact from. The integers are no wider than they must be, as a long list has many."""

    writer: NDArray[np.signedinteger[Any]]  # an index into the rules that write the fact
    fired: NDArray[np.signedinteger[Any]]  # an index into the rows of that rule


def _assigned(numbers: NDArray[Any], rows: Rows, values: NDArray[Any] | int) -> NDArray[Any]:
    """Puts the values in, and widens the integers if they do not fit."""
    if numbers.itemsize == 1 and (values if isinstance(values, int) else values[values.argmax()]) > _LARGEST_BYTE:
        numbers = numbers.astype(np.int32)
    numbers[rows] = values
    return numbers


class Refused(NamedTuple, Generic[RuleT]):
    rule: RuleT
    reason: Refusal
    rows: Mask


@dataclass
class RunResult(Generic[RuleT]):
    rules: RuleGraph[RuleT]
    scope: Scope
    applied: list[RuleT]
    assumed: dict[str, Mask] = field(default_factory=dict)  # for each input, the items that took its assumed value
    relied_on: Needs = field(default_factory=dict)  # those of them in which that made a difference
    # Where a fact came out the same in every case that its unknown inputs allow, and what it needed before that.
    resolved_by_cases: dict[str, Mask] = field(default_factory=dict)
    waited_for: dict[str, Needs] = field(default_factory=dict)
    refused: list[Refused[RuleT]] = field(default_factory=list)
    traces: dict[str, Trace] = field(default_factory=dict)
    _store: ColumnStore = field(default_factory=ColumnStore, init=False, repr=False, compare=False)

    def record(self, rule: RuleT, rows: Rows, outcome: Outcome) -> None:
        """Notes what a rule gave to these items, and what it refused."""
        size = self.scope.size
        for name, column in outcome.columns.items():
            if any_row(column.present):
                writer, fired = self.traces.get(name) or (
                    filled(size, _NO_RULE, np.int8),
                    filled(size, NO_ROW, np.int8),
                )
                which = self.rules.writers[name].index(rule)
                row = 0 if outcome.fired is None else outcome.fired
                self.traces[name] = Trace(_assigned(writer, rows, which), _assigned(fired, rows, row))
            for reason, mask in column.needs.items():
                if isinstance(reason, Refusal):
                    self._refuse(rule, reason, rows[mask])

    def _refuse(self, rule: RuleT, reason: Refusal, rows: Rows) -> None:
        """A refusal travels down the chain with the unknown that it causes. It is laid to the first rule."""
        new = np.zeros(self.scope.size, bool)
        new[rows] = True
        for earlier in self.refused:
            if earlier.reason == reason:
                new &= ~earlier.rows
        if new.any():
            self.refused.append(Refused(rule, reason, new))

    def forget(self, name: str, rows: Mask) -> None:
        """Notes that no rule gave the fact to these items after all."""
        if name in self.traces:
            self.traces[name].writer[rows] = _NO_RULE

    def compact(self, name: str) -> None:
        """Stores a fact that is complete in little memory. Its column and trace cannot be changed afterwards."""
        if self.scope.size >= LONG_LIST:
            self.scope.columns[name] = self._store.column(self.scope[name])
            if name in self.traces:
                self.traces[name] = Trace(*map(self._store.array, self.traces[name]))

    def origin(self, name: str, row: int) -> tuple[RuleT, int] | None:
        """The rule, and the index of its row, that gave a fact in one item."""
        trace = self.traces.get(name)
        if trace is None or trace.writer[row] == _NO_RULE or trace.fired[row] == NO_ROW:
            return None
        return self.rules.writers[name][trace.writer[row]], int(trace.fired[row])

    def decisions(self, name: str) -> Iterator[tuple[RuleT, int, Mask]]:
        """Each rule and row that gave the fact a value, with the items that it gave it to."""
        if name not in self.traces or name not in self.scope.columns:
            return
        writer, fired = self.traces[name]
        given = (fired != NO_ROW) & self.scope[name].present
        for index, rule in enumerate(self.rules.writers[name]):
            mine = given & (writer == index)
            for row in np.bincount(fired.compress(mine)).nonzero()[0].tolist():
                yield rule, row, mine & (fired == row)
