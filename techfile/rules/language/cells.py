"""Reads and tests cells in DMN's notation: `-`, `> 1`, `(50..200]`, `I, II`, `not(gas)`, and our `given`."""

import operator
import re
from collections.abc import Mapping
from functools import cached_property, lru_cache, reduce
from typing import NamedTuple

from techfile.domain.errors import BadValueError, nearest, quoted
from techfile.domain.expressions import operations
from techfile.domain.facts.columns import Column
from techfile.domain.facts.declaration import Fact, Value
from techfile.domain.facts.parsing import name_key, read_value
from techfile.domain.facts.scope import Scope
from techfile.domain.facts.truth import Truth
from techfile.domain.frozen import frozen
from techfile.domain.language.phrases import listed
from techfile.domain.translation import tr, translatable
from techfile.domain.units.quantities import read_quantity

_NEGATION = re.compile(r"not\s*\((.*)\)")
_INTERVAL = re.compile(r"([(\[\]])\s*(.+?)\s*\.\.\s*(.+?)\s*([)\[\]])")
_COMPARISON = re.compile(r"(<=|>=|<|>|=)\s*(.+)")
_LONGEST = 5_000
_member_key = lru_cache(maxsize=4096)(name_key)  # lists hold the same few words again and again
_BOUND_PHRASES = {
    "<": translatable("below {limit}"),
    "<=": translatable("at most {limit}"),
    ">": translatable("above {limit}"),
    ">=": translatable("at least {limit}"),
}


class Bound(NamedTuple):
    sign: str
    value: Value | None = None
    fact: str = ""  # another fact, in the place of a value


@frozen
class Cell:
    """A test of one fact: any of the alternatives, each with all of its bounds. With none, it asks for a value."""

    name: str
    facts: Mapping[str, Fact]
    alternatives: tuple[tuple[Bound, ...], ...]
    negated: bool

    @property
    def fact(self) -> Fact:
        return self.facts[self.name]

    @property
    def bounds(self) -> list[Bound]:
        return [bound for alternative in self.alternatives for bound in alternative]

    @cached_property
    def reads(self) -> tuple[str, ...]:
        return (self.name, *(bound.fact for bound in self.bounds if bound.fact))

    def test(self, scope: Scope) -> Truth:
        column = scope[self.name]
        if not self.alternatives:
            truth = Truth.certain(column.present)
        elif column.labels is not None and len(self.reads) == 1:
            truth = column.test(self._accepted.__contains__ if self.fact.choices else self.accepts)
        else:
            truth = reduce(operator.or_, (self._within(column, bounds, scope) for bounds in self.alternatives))
        return ~truth if self.negated else truth

    def _within(self, column: Column, bounds: tuple[Bound, ...], scope: Scope) -> Truth:
        return reduce(operator.and_, (self._compare(column, bound, scope) for bound in bounds))

    def _compare(self, column: Column, bound: Bound, scope: Scope) -> Truth:
        if bound.fact:
            return operations.compare(bound.sign, column, scope[bound.fact])
        if column.labels is None:
            return Truth(operations.COMPARISONS[bound.sign](column.data, bound.value), column.unknown, column.needs)
        return operations.compare(bound.sign, column, Column.constant(bound.value, self.fact, scope.size))

    def accepts(self, label: Value) -> bool:
        """Whether a choice, a text, or any member of a list is one that the cell names."""
        if isinstance(label, tuple):
            return not self._names.isdisjoint(map(_member_key, label))
        order = self.fact.choices
        if order is None:
            return name_key(str(label)) in self._names
        return any(
            all(operations.COMPARISONS[sign](order.index(label), order.index(value)) for sign, value, _ in bounds)
            for bounds in self.alternatives
        )

    @cached_property
    def _accepted(self) -> frozenset[Value]:
        if all(bound.sign == "==" for bound in self.bounds):
            return frozenset(bound.value for bound in self.bounds if bound.value is not None)
        return frozenset(filter(self.accepts, self.fact.choices or ()))

    @cached_property
    def _names(self) -> set[str]:
        return {name_key(str(bound.value)) for bound in self.bounds}

    def matched(self, value: Value | None) -> Value | None:
        """The value, and of a list only the members that the cell names."""
        if isinstance(value, tuple) and self.alternatives and not self.negated:
            return tuple(filter(self.accepts, value))
        return value

    def describe(self, scope: Scope, row: int, *others: int) -> str:
        """Says why the cell holds in this row and the others, with their values: 'mass 4 kg is above 1 kg'."""
        values = [self.matched(scope[self.name].value(each)) for each in (row, *others)]
        kind, name, value = self.fact.type, self.fact.short, values[0]
        shown = listed(dict.fromkeys(map(self.fact.words, values)), "or")
        if not self.alternatives:
            if self.negated:
                return tr("{fact} is not given", fact=name)
            return tr("{fact} is {value}", fact=name, value=shown)
        if kind == "flag" and value is True:
            return name
        if kind == "list":
            if self.negated:
                return tr("{fact} do not include {values}", fact=name, values=self._range(scope, row))
            return tr("{fact} include {values}", fact=name, values=shown)
        if value is not None and all(bound.sign == "==" and not bound.fact for bound in self.bounds):
            return tr("{fact} is {value}", fact=name, value=shown)
        return tr(self._comparison_message(value), fact=name, value=shown, range=self._range(scope, row))

    def _comparison_message(self, value: Value | None) -> str:
        if value is None:
            return translatable("{fact} is not {range}") if self.negated else translatable("{fact} is {range}")
        if self.fact.type == "choice":
            if self.negated:
                return translatable("{fact} ({value}) is not {range}")
            return translatable("{fact} ({value}) is {range}")
        if self.negated:
            return translatable("{fact} {value} is not {range}")
        return translatable("{fact} {value} is {range}")

    def _range(self, scope: Scope, row: int) -> str:
        """The values that the cell names, in words: 'above 50 kg and at most 200 kg'."""

        def phrase(bound: Bound) -> str:
            if bound.fact:
                other = self.facts[bound.fact]
                limit = f"{other.short} {other.words(scope[bound.fact].value(row))}"
            else:
                limit = self.fact.words(bound.value)
            return limit if bound.sign == "==" else tr(_BOUND_PHRASES[bound.sign], limit=limit)

        return listed((listed(map(phrase, bounds)) for bounds in self.alternatives), "or")


def parse_cell(text: str, name: str, facts: Mapping[str, Fact]) -> Cell | None:
    """Reads a test of the fact `name`. None stands for `-`, which anything passes."""
    text = " ".join(text.split())
    if len(text) > _LONGEST:
        raise BadValueError(
            tr("The cell is longer than {most:,} characters. Split it into several rows.", most=_LONGEST)
        )
    if text == "-":
        return None
    negation = _NEGATION.fullmatch(text)
    body = negation[1].strip() if negation else text
    if body == "given":
        return Cell(name, facts, (), bool(negation))
    if facts[name].type == "number" and re.search(r"\d,\d", body):
        raise BadValueError(
            tr("{text} can be read two ways. Use a decimal point, or a space after the comma.", text=quoted(text))
        )
    alternatives = tuple(_alternative(part.strip(), facts[name], facts) for part in body.split(","))
    return Cell(name, facts, alternatives, bool(negation))


def _alternative(text: str, fact: Fact, facts: Mapping[str, Fact]) -> tuple[Bound, ...]:
    interval, comparison = _INTERVAL.fullmatch(text), _COMPARISON.fullmatch(text)
    if (interval or comparison) and fact.type not in ("number", "choice"):
        raise BadValueError(
            tr(
                "{text} needs a number or a choice, and {label} is a {type}.",
                text=quoted(text),
                label=fact.label,
                type=fact.type,
            )
        )
    if interval:
        opening, low, high, closing = interval.groups()
        bounds = (
            _bound(">=" if opening == "[" else ">", low, fact, facts),
            _bound("<=" if closing == "]" else "<", high, fact, facts),
        )
        if not (bounds[0].fact or bounds[1].fact) and _rank(bounds[0], fact) >= _rank(bounds[1], fact):
            raise BadValueError(tr("The interval {text} does not rise. Write its lower end first.", text=quoted(text)))
        return bounds
    if comparison:
        return (_bound("==" if comparison[1] == "=" else comparison[1], comparison[2], fact, facts),)
    if not text:
        raise BadValueError(tr("The cell is empty. Write '-' for any value."))
    return (Bound("==", _literal(text, fact)),)


def _rank(bound: Bound, fact: Fact) -> float:
    return bound.value if isinstance(bound.value, float) else fact.values.index(bound.value)


def _bound(sign: str, text: str, fact: Fact, facts: Mapping[str, Fact]) -> Bound:
    if text in facts and text not in fact.values:
        if (facts[text].type, facts[text].unit, facts[text].values) != (fact.type, fact.unit, fact.values):
            raise BadValueError(
                tr(
                    "'{name}' cannot be compared with {label}: the two differ in kind or unit.",
                    name=text,
                    label=fact.label,
                )
            )
        return Bound(sign, fact=text)
    if fact.type == "number" and text[0].isalpha():
        raise BadValueError(
            tr("{text} is neither a number nor a fact. {hint}", text=quoted(text), hint=nearest(text, facts))
        )
    return Bound(sign, _literal(text, fact))


def _literal(text: str, fact: Fact) -> Value:
    if fact.type == "number":
        return read_quantity(text, fact.unit)
    value = read_value([text] if fact.type == "list" else text, fact)
    return value[0] if isinstance(value, tuple) else value
