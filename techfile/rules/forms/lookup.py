"""Looks values up: along a number with interpolation, or by name in a catalogue."""

from copy import copy
from typing import TYPE_CHECKING

import numpy as np

from techfile.domain.errors import nearest, quoted
from techfile.domain.expressions import operations
from techfile.domain.expressions.evaluation import evaluate
from techfile.domain.expressions.syntax import Expression
from techfile.domain.facts.columns import Column
from techfile.domain.facts.declaration import Source, Value
from techfile.domain.facts.parsing import name_key, other_wordings
from techfile.domain.facts.scope import Scope
from techfile.domain.facts.truth import Mask, Refusal
from techfile.domain.translation import tr, translatable
from techfile.domain.units.quantities import read_quantity
from techfile.rules.engine.protocol import NO_ROW, Engine, Outcome
from techfile.rules.forms.base import Rule
from techfile.rules.language.context import Context

if TYPE_CHECKING:
    from techfile.rules.language.rule_schema import CatalogueSpec, CurveSpec, Entry

_BETWEEN_ROWS = {
    "linear": translatable("{fact} {value} is between the rows {lower} and {upper}: interpolated"),
    "next_up": translatable("{fact} {value} is between the rows {lower} and {upper}: the upper is taken"),
    "next_down": translatable("{fact} {value} is between the rows {lower} and {upper}: the lower is taken"),
}


class Curve(Rule):
    """Beyond its first and last point it refuses, unless `below` or `above` says how it goes on."""

    def __init__(self, spec: "CurveSpec", context: Context) -> None:
        super().__init__(spec, context)
        self.key, self.between, self.key_last = spec.lookup, spec.between, spec.key_last
        self.key_fact = context.at("lookup").number(spec.lookup)
        self.writes = {name: context.at("gives").number(name) for name in spec.gives}
        self.points = np.array([self._point(point, context.at("points", i)) for i, point in enumerate(spec.points)])
        if len(falling := np.flatnonzero(np.diff(self.points[:, 0]) <= 0)):
            raise context.at("points", int(falling[0]) + 1).error(tr("The points must rise. Put them in order."))
        self._below = self._extension(spec.below, context.at("below"))
        self._above = self._extension(spec.above, context.at("above"))
        self.expressions = [*self._below.values(), *self._above.values()]
        self.also_reads = [self.key]

    def _point(self, cells: list[str], context: Context) -> list[float]:
        facts = [self.key_fact, *self.writes.values()]
        if len(cells) != len(facts):
            raise context.error(
                tr("A point needs {count} numbers: the key, then one for each fact in 'gives'.", count=len(facts))
            )
        cells = [cells[-1], *cells[:-1]] if self.key_last else cells
        with context.placing_errors():
            return [read_quantity(cell, fact.unit) for cell, fact in zip(cells, facts, strict=True)]

    def _extension(self, texts: list[str] | None, context: Context) -> dict[str, Expression]:
        if texts is None:
            return {}
        if len(texts) != len(self.writes):
            raise context.error(tr("Give one formula for each fact in 'gives'."))
        return {
            name: context.expression(text, self.writes[name]) for name, text in zip(self.writes, texts, strict=True)
        }

    def apply(self, scope: Scope, run: Engine) -> Outcome:
        key, keys = scope[self.key], self.points[:, 0]
        upper = np.searchsorted(keys, key.data)
        step = upper if self.between == "next_up" else np.searchsorted(keys, key.data, side="right") - 1
        columns = {}
        for place, name in enumerate(self.writes, 1):
            values = self.points[:, place]
            data = np.interp(key.data, keys, values) if self.between == "linear" else values.take(step, mode="clip")
            column = operations.rounded(Column(np.where(key.present, data, np.nan), key.unknown, key.needs))
            column = self._extended(column, key.data < keys[0], self._below.get(name), scope)
            columns[name] = self._extended(column, key.data > keys[-1], self._above.get(name), scope)
        return Outcome(columns, upper.astype(np.int32))

    def _extended(self, column: Column, beyond: Mask, formula: Expression | None, scope: Scope) -> Column:
        if formula is not None:
            return operations.rounded(operations.as_numbers(evaluate(formula, scope))).where(beyond, column)
        low, high = (self.key_fact.words(float(key)) for key in self.points[[0, -1], 0])
        refusal = Refusal(tr("'{title}' covers only {low} to {high}.", title=self.title, low=low, high=high))
        return operations.refused(column, beyond, refusal)

    def derivation(self, name: str, fired: int, scope: Scope, row: int) -> str:
        key, place = float(scope[self.key].data[row]), list(self.writes).index(name) + 1

        def point(index: int) -> str:
            at, value = self.points[index, [0, place]].tolist()
            return f"{self.key_fact.words(at)} ({self.writes[name].words(value)})"

        fact, value = self.key_fact.short, self.key_fact.words(key)
        if fired == len(self.points) or key < self.points[0, 0]:
            formula = self.substituted((self._above if fired else self._below)[name], scope, row)
            return tr(
                "{fact} {value} is beyond the table, where it is {formula}", fact=fact, value=value, formula=formula
            )
        if key == self.points[fired, 0]:
            return tr("{fact} {value} is a row of the table", fact=fact, value=value)
        return tr(_BETWEEN_ROWS[self.between], fact=fact, value=value, lower=point(fired - 1), upper=point(fired))


class Catalogue(Rule):
    """A name matches exactly, apart from case, spacing and what the key's spelling allows, or not at all."""

    def __init__(self, spec: "CatalogueSpec", context: Context) -> None:
        super().__init__(spec, context)
        self.key = spec.lookup
        if context.at("lookup").fact(spec.lookup).type != "text":
            raise context.at("lookup").error(
                tr("'entries' are found by name, so '{name}' must be a text.", name=spec.lookup)
            )
        self.writes = {name: context.at("gives").fact(name) for name in spec.gives}
        self.also_reads = [self.key]
        self._spelling = context.fact(spec.lookup).written
        self._refuses = spec.unlisted == "refuse"
        self.names: list[list[str]] = []
        self.sources: list[Source] = []
        self.values: list[dict[str, Value | None]] = []
        self._index: dict[str, int] = {}
        for number, entry in enumerate(spec.entries):
            place = context.at("entries", number)
            if taken := [name for name in entry.names if name_key(name) in self._index]:
                entry_name = self.names[self.find(taken[0])][0]
                raise place.error(
                    tr("{name} already names '{entry}'. Keep one.", name=quoted(taken[0]), entry=entry_name)
                )
            self.add(entry.names, self._facts(entry, place), place.source(spec.source, entry.source))

    def _facts(self, entry: "Entry", context: Context) -> dict[str, Value | None]:
        for name in entry.facts.keys() - self.writes.keys():
            raise context.at("facts", name).error(
                tr("{name} is not in 'gives'. {hint}", name=quoted(name), hint=nearest(name, self.writes))
            )
        return {name: context.at("facts", name).value(written, name) for name, written in entry.facts.items()}

    def add(self, names: list[str], values: dict[str, Value | None], source: Source) -> None:
        self._index.update(dict.fromkeys(map(name_key, names), len(self.names)))
        self.names.append(names)
        self.values.append(values)
        self.sources.append(source)

    def __copy__(self) -> "Catalogue":
        """One that can be added to, and leaves this one as it is."""
        other = object.__new__(Catalogue)
        vars(other).update(
            {key: copy(value) if isinstance(value, list | dict) else value for key, value in vars(self).items()}
        )
        return other

    def source_of(self, fired: int) -> Source:
        return self.sources[fired]

    def find(self, name: str) -> int:
        """Gives the index of the entry of this name, or NO_ROW."""
        if (key := name_key(name)) in self._index:
            return self._index[key]
        for key in map(name_key, other_wordings(name, self._spelling)):
            if key in self._index:
                return self._index[key]
        return NO_ROW

    def apply(self, scope: Scope, run: Engine) -> Outcome:
        key = scope[self.key]
        fired = np.array([*(self.find(str(label)) for label in key.labels or ()), NO_ROW], np.intp)[key.data]
        unlisted = key.present & (fired == NO_ROW) & self._refuses
        names = ", ".join(names[0] for names in self.names)
        refusal = Refusal(tr("'{title}' has no such name. Its names: {names}.", title=self.title, names=names))
        columns = {}
        for name, fact in self.writes.items():
            entries = Column.given(name, fact, [*(values.get(name) for values in self.values), None])
            column = Column(entries.data[fired], key.unknown, key.needs, entries.labels)
            columns[name] = operations.refused(column, unlisted, refusal)
        return Outcome(columns, fired.astype(np.int32))

    def derivation(self, name: str, fired: int, scope: Scope, row: int) -> str:
        return tr("{name} is listed as {entry}", name=quoted(scope[self.key].value(row)), entry=self.names[fired][0])
