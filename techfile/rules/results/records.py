"""Reads the records that collect tables gave, each with the items that raised it."""

from collections.abc import Collection, Hashable, Iterator
from functools import cached_property, partial

from techfile.domain.facts.columns import Column
from techfile.domain.facts.declaration import Source, Value
from techfile.domain.facts.scope import Scope
from techfile.domain.facts.truth import Truth, any_row, rows_of
from techfile.domain.frozen import frozen
from techfile.domain.language.phrases import listed
from techfile.domain.reuse import SameObjects, is_reusing, reused
from techfile.domain.translation import tr
from techfile.domain.units.display import showing_us_units
from techfile.rules.forms.table import Collect
from techfile.rules.language.conditions import Condition
from techfile.rules.loading.names.fixed_names import SHIPPED
from techfile.rules.ruleset import Evaluation, RuleSet


@frozen
class Record:
    """One row of a collect table, and the items for which it holds or may hold."""

    rule: Collect
    index: int
    truth: Truth
    scope: Scope

    @cached_property
    def fields(self) -> dict[str, Value | None]:
        return fields_of(self.rule, self.index)

    @property
    def source(self) -> Source:
        return self.rule.source_of(self.index)

    def text(self, name: str) -> str:
        return str(self.fields.get(name) or "")

    def words(self, name: str) -> tuple[str, ...]:
        value = self.fields.get(name)
        return value if isinstance(value, tuple) else ()

    def raised(self, rows: range) -> list[int]:
        """Those of `rows` that surely raise the record, or failing those, the ones that may."""
        true, unknown = (mask[rows.start : rows.stop] for mask in (self.truth.true, self.truth.unknown))
        found: list[int] = (rows_of(true if any_row(true) else unknown) + rows.start).tolist()
        return found

    def missing(self, rows: list[int]) -> tuple[str, ...]:
        """The inputs that would tell whether these rows raise it."""
        return tuple(name for name, waiting in self.truth.needs.items() if waiting[rows].any())

    def because(self, rows: list[int]) -> str:
        """The pack's own sentence, or else the tests that hold, with their numbers."""
        return reused(self.reuse_key("because", rows), lambda: self._because(rows))

    def _because(self, rows: list[int]) -> str:
        if sentence := self.rule.why_text(self.index, self.scope, rows[0]):
            return sentence
        gate, row = self._conditions()
        return listed(dict.fromkeys(gate.joined_for_wording(row).describe_what_holds(self.scope, rows)))

    def triggers(self, rows: list[int]) -> tuple[str, ...]:
        """The facts that raise it, each as 'fact = value'. They are stored, and so are the same on every run."""
        return reused(self.reuse_key("triggers", rows), lambda: self._triggers(rows))

    def reuse_key(self, kind: str, rows: list[int]) -> Hashable:
        """Stands for all that a text on these rows can depend on."""
        if not is_reusing():
            return None
        columns = map(self.scope.columns.get, (*self.rule.reads, *self.rule.mentions))
        return kind, self.rule, self.index, tuple(rows), SameObjects(columns)

    def _triggers(self, rows: list[int]) -> tuple[str, ...]:
        with showing_us_units(False):
            found = [text for condition in self._conditions() for text in condition.tested_values(self.scope, rows)]
        return tuple(dict.fromkeys(found))

    def _conditions(self) -> tuple[Condition, Condition]:
        return self.rule.gate, self.rule.rows[self.index].condition


def fields_of(rule: Collect, index: int) -> dict[str, Value | None]:
    """A row's outputs. A shipped field has its plain name here, also where a user's pack has taken that name."""
    outputs = rule.record(index)
    unshadowed = {name: value for name, value in outputs.items() if SHIPPED + name not in rule.context.facts}
    moved = {name.removeprefix(SHIPPED): value for name, value in outputs.items() if name.startswith(SHIPPED)}
    return unshadowed | moved


def collectors(rules: RuleSet, into: str, fields: Collection[str]) -> list[Collect]:
    """The tables that add to one list. Each must give the fields that a record of it cannot do without."""
    return list(rules.once(("collectors", into, tuple(fields)), lambda: _checked_collectors(rules, into, fields)))


def _checked_collectors(rules: RuleSet, into: str, fields: Collection[str]) -> list[Collect]:
    found = [rule for rule in rules.rules if isinstance(rule, Collect) and rule.into == into]
    keys = {name: SHIPPED + name if SHIPPED + name in rules.declared.facts else name for name in fields}
    for rule in found:
        for index in range(len(rule.rows)):
            given = rule.record(index)
            if lacking := [name for name, key in keys.items() if given.get(key) in (None, "")]:
                raise rule.context.at("rows", index).error(
                    tr("A record of '{into}' needs {fields}. Add it.", into=into, fields=listed(lacking))
                )
    return found


def records(evaluation: Evaluation, rules: list[Collect]) -> Iterator[Record]:
    """Gives the records of these tables that some item raises, or may raise."""
    for rule in rules:
        for index, name in enumerate(rule.writes):
            if (column := evaluation.scope[name]).applies_nowhere:
                continue
            find = partial(_where_raised, column)
            truth = reused(("raised", SameObjects([column])), find) if is_reusing() else find()
            if truth is not None:
                yield Record(rule, index, truth, evaluation.scope)


def _where_raised(column: Column) -> Truth | None:
    truth = column.test(bool)
    return truth if any_row(truth.possible) else None
