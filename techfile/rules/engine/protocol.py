"""Says all that the engine knows of a rule, and all that a rule may ask of the engine.

A new form of rule needs no change to the engine. It only has to be an `EngineRule`, which `forms/base.py` sees to.
"""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple, Protocol, TypeVar

import numpy as np
from numpy.typing import NDArray

from techfile.domain.expressions.syntax import Expression
from techfile.domain.facts.columns import Column
from techfile.domain.facts.declaration import Fact, Source
from techfile.domain.facts.scope import Scope
from techfile.domain.facts.truth import Rows, Truth
from techfile.rules.engine.work_limit import WorkLimit
from techfile.rules.language.cells import Cell
from techfile.rules.language.conditions import Condition
from techfile.rules.language.context import Context

NO_ROW = -1
Numbers = NDArray[np.float64]


@dataclass
class Outcome:
    """What a rule gives for the items that it was applied to."""

    columns: dict[str, Column]
    fired: NDArray[np.int32] | None = None  # for each item, the row of the rule that gave its values, or NO_ROW


class Threshold(NamedTuple):
    """One limit on a number."""

    rows: Rows  # the items in which it counts
    values: Numbers  # where it lies in each of them, or one value if that is the same in all


class Engine(Protocol):
    """What a rule may ask of the run that applies it."""

    @property
    def work_limit(self) -> WorkLimit: ...

    def match(self, conditions: Sequence[Condition], scope: Scope) -> Iterable[Truth]:
        """Tests each of the conditions on all items."""

    def holds(self, condition: Condition, scope: Scope) -> Truth:
        """Tests one condition on all items."""

    def compare(self, sign: str, left: Column, right: Column) -> Truth:
        """Compares two columns by a sign such as `<=`."""

    def rerun(self, scope: Scope, changes: dict[str, Column], targets: Collection[str]) -> Scope:
        """Derives the targets again, with some facts changed."""

    def thresholds(self, name: str, targets: Collection[str], scope: Scope) -> Iterable[Threshold]:
        """Finds the values of a number at which the targets may change. See `thresholds.py`."""


class EngineRule(Protocol):
    """What the engine needs of a rule."""

    # To name it in an error, and to tell whether it is in force.
    id: str
    context: Context
    source: Source
    valid_from: date
    valid_to: date

    def in_force(self, day: date) -> bool: ...

    # To order it.
    writes: dict[str, Fact]
    reads_other_items: bool  # if so, its result stays as it is while one item's facts are varied
    # For a rule that reruns others: the facts that it changes, those that it changes them from, and those it asks for.
    supposed: Collection[str]
    supposed_from: Sequence[str]
    rerun_for: Sequence[str]

    @property
    def reads(self) -> tuple[str, ...]:
        """The facts that it needs."""

    @property
    def mentions(self) -> tuple[str, ...]:
        """The facts that its sentences quote. They must be derived too, but in no particular order."""

    # To run it.
    gate: Condition  # its own `when`, and that of its pack

    def apply(self, scope: Scope, run: Engine) -> Outcome:
        """Gives the outcome for items that pass the gate, or may pass it."""

    # To find the thresholds of a number: the three ways in which it reads a fact, besides in its gate.
    cells: list[Cell]
    expressions: list[Expression]
    also_reads: list[str]
    sole_formula: Expression | None  # where the rule is just one formula, which gives its one fact


RuleT = TypeVar("RuleT", bound=EngineRule)
