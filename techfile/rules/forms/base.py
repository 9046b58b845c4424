"""Gives all forms of rule what they have in common."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from datetime import date
from functools import cached_property
from typing import TYPE_CHECKING

from techfile.domain.expressions.syntax import Expression
from techfile.domain.facts.declaration import Fact, Source
from techfile.domain.facts.scope import Scope
from techfile.domain.translation import tr
from techfile.domain.units.display import showing_us_units
from techfile.rules.engine.protocol import Engine, Outcome
from techfile.rules.language.cells import Cell
from techfile.rules.language.context import Context

if TYPE_CHECKING:
    from techfile.rules.language.rule_schema import RuleSpec


class Rule(ABC):
    """A rule of a pack. `engine/protocol.py` describes the members that the engine uses; the rest explain results."""

    slots: tuple[str, ...] = ()  # what its `why` may name besides facts
    reads_other_items = False
    supposed: Collection[str] = ()
    supposed_from: Sequence[str] = ()
    rerun_for: Sequence[str] = ()
    sole_formula: Expression | None = None

    def __init__(self, spec: "RuleSpec", context: Context) -> None:
        self.id = spec.id
        self.title = spec.title
        self.topic = context.pack.topic
        self.group = spec.group or context.pack.group
        self.answers = spec.answers or context.pack.answers
        self.context = context
        self.examples = spec.examples
        self.source = context.source(spec.source)
        self.valid_from = spec.valid_from or context.pack.valid_from or date.min
        self.valid_to = spec.valid_to or context.pack.valid_to or date.max
        if self.valid_from > self.valid_to:
            raise context.at("valid_to").error(tr("The rule ends before it begins. Check 'valid_from' and 'valid_to'."))
        own = context.at("when").condition(spec.when)
        shared = replace(context, location=("when",)).condition(context.pack.when)
        self.gate = replace(own, cells=(*shared.cells, *own.cells))
        self.why = context.at("why").template(spec.why, self.slots)
        # Filled by each form.
        self.writes: dict[str, Fact] = {}
        self.cells: list[Cell] = []
        self.expressions: list[Expression] = []
        self.also_reads: list[str] = []

    @cached_property
    def reads(self) -> tuple[str, ...]:
        parts: Iterable[Iterable[str]] = (
            self.gate.reads,
            *(cell.reads for cell in self.cells),
            *(expression.names for expression in self.expressions),
            self.also_reads,
        )
        return tuple(dict.fromkeys(name for part in parts for name in part))

    @property
    def mentions(self) -> tuple[str, ...]:

        return self.why.reads

    def in_force(self, day: date) -> bool:
        return self.valid_from <= day <= self.valid_to

    @abstractmethod
    def apply(self, scope: Scope, run: Engine) -> Outcome:
        """The outcome for items that pass the rule's `when`, or may pass it."""

    @abstractmethod
    def derivation(self, name: str, fired: int, scope: Scope, row: int) -> str:
        """Says how the item in `row` got `name` from the rule's row `fired`: the tests or the arithmetic, with numbers.

        It is a clause that can follow "because".
        """

    def deciding_facts(self, name: str, fired: int) -> tuple[str, ...]:
        """The facts that decided `name` where the row `fired`."""
        return self.reads

    def only_copies(self, name: str, fired: int) -> bool:
        """Whether `name` just took another fact's value, which an explanation need not dwell on."""
        return False

    def why_text(self, fired: int, scope: Scope, row: int) -> str:
        """The pack's own words for the row that fired, if it has any."""
        return self.why.fill(scope, row)

    def source_of(self, fired: int) -> Source:
        return self.source

    def substituted(self, expression: Expression, scope: Scope, row: int) -> str:
        """Prints a formula in symbols and then in values, such as 'F × l = 40 N × 1.5 m'."""
        facts = self.context.facts
        symbols = expression.printed(lambda name: facts[name].short)
        with showing_us_units(False):  # a formula's constants are in the fixed units
            values = expression.printed(lambda name: facts[name].words(scope[name].value(row)))
        return symbols if symbols == values else f"{symbols} = {values}"
