"""Cells in DMN's notation: `-`, `> 1`, `(50..200]`, `I, II`, `not(gas)`, and our `given`."""

import operator
import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache, reduce
from typing import NamedTuple

from techfile.domain.errors import BadValueError, nearest, quoted
from techfile.domain.expressions import operations
from techfile.domain.facts.columns import Column
from techfile.domain.facts.declaration import Fact, Value
from techfile.domain.facts.parsing import name_key, read_value
from techfile.domain.facts.scope import Scope
from techfile.domain.facts.truth import Truth
from techfile.domain.phrases import listed
from techfile.domain.units.quantities import read_quantity

_NEGATION = re.compile(r"not\s*\((.*)\)")
_INTERVAL = re.compile(r"([(\[\]])\s*(.+?)\s*\.\.\s*(.+?)\s*([)\[\]])")
_COMPARISON = re.compile(r"(<=|>=|<|>|=)\s*(.+)")
_LONGEST = 5_000
_member_key = lru_cache(maxsize=4096)(name_key)  # lists hold the same few words again and again
_WORDS = {"<": "below ", "<=": "at most ", ">": "above ", ">=": "at least ", "==": ""}


class Bound(NamedTuple):
    sign: str
    value: Value | None = None
    fact: str = ""  # another fact, in the place of a value


@dataclass(frozen=True)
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
            tests = ((self._compare(column, bound, scope) for bound in bounds) for bounds in self.alternatives)
            truth = reduce(operator.or_, (reduce(operator.and_, test) for test in tests))
        return ~truth if self.negated else truth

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
        return frozenset(filter(self.accepts, self.fact.choices or ()))

    @cached_property
    def _names(self) -> set[str]:
        return {name_key(str(bound.value)) for bound in self.bounds}

    def matched(self, value: Value | None) -> Value | None:
        """The value, and of a list only the members that the cell names."""
        if isinstance(value, tuple) and self.alternatives and not self.negated:
            return tuple(filter(self.accepts, value))
        return value

    def account(self, scope: Scope, row: int, *others: int) -> str:
        """Why the cell holds in this row, with the numbers, and with those of other rows in which it does."""
        values = [self.matched(scope[self.name].value(each)) for each in (row, *others)]
        fact, value = self.fact, values[0]
        shown = listed(dict.fromkeys(map(fact.words, values)), "or")
        if not self.alternatives:
            return f"{fact.short} is {'not given' if self.negated else shown}"
        if fact.type == "flag" and value is True:
            return fact.short
        if fact.type == "list" and not self.negated:
            return f"{fact.short} include {shown}"
        if fact.type == "list":
            return f"{fact.short} do not include {self._words(scope, row)}"
        if value is not None and all(bound.sign == "==" and not bound.fact for bound in self.bounds):
            return f"{fact.short} is {shown}"
        subject = fact.short if value is None else f"{fact.short} {shown}"
        if value is not None and fact.type == "choice":
            subject = f"{fact.short} ({shown})"
        return f"{subject} is {'not ' if self.negated else ''}{self._words(scope, row)}"

    def _words(self, scope: Scope, row: int) -> str:
        def words(bound: Bound) -> str:
            if not bound.fact:
                return _WORDS[bound.sign] + self.fact.words(bound.value)
            other = self.facts[bound.fact]
            return f"{_WORDS[bound.sign]}{other.short} {other.words(scope[bound.fact].value(row))}"

        return listed((" and ".join(map(words, bounds)) for bounds in self.alternatives), "or")


def parse_cell(text: str, name: str, facts: Mapping[str, Fact]) -> Cell | None:
    """None stands for `-`, which anything passes."""
    text = " ".join(text.split())
    if len(text) > _LONGEST:
        raise BadValueError(f"The cell is longer than {_LONGEST:,} characters. Split it into several rows.")
    if text == "-":
        return None
    negation = _NEGATION.fullmatch(text)
    body = negation[1].strip() if negation else text
    if body == "given":
        return Cell(name, facts, (), bool(negation))
    if facts[name].type == "number" and re.search(r"\d,\d", body):
        raise BadValueError(f"{quoted(text)} can be read two ways. Use a decimal point, or a space after the comma.")
    alternatives = tuple(_alternative(part.strip(), facts[name], facts) for part in body.split(","))
    return Cell(name, facts, alternatives, bool(negation))


def _alternative(text: str, fact: Fact, facts: Mapping[str, Fact]) -> tuple[Bound, ...]:
    interval, comparison = _INTERVAL.fullmatch(text), _COMPARISON.fullmatch(text)
    if (interval or comparison) and fact.type not in ("number", "choice"):
        raise BadValueError(f"{quoted(text)} needs a number or a choice, and {fact.label} is a {fact.type}.")
    if interval:
        opening, low, high, closing = interval.groups()
        bounds = (
            _bound(">=" if opening == "[" else ">", low, fact, facts),
            _bound("<=" if closing == "]" else "<", high, fact, facts),
        )
        if not (bounds[0].fact or bounds[1].fact) and _rank(bounds[0], fact) >= _rank(bounds[1], fact):
            raise BadValueError(f"The interval {quoted(text)} does not rise. Write its lower end first.")
        return bounds
    if comparison:
        return (_bound("==" if comparison[1] == "=" else comparison[1], comparison[2], fact, facts),)
    if not text:
        raise BadValueError("The cell is empty. Write '-' for any value.")
    return (Bound("==", _literal(text, fact)),)


def _rank(bound: Bound, fact: Fact) -> float:
    return bound.value if isinstance(bound.value, float) else fact.values.index(bound.value)


def _bound(sign: str, text: str, fact: Fact, facts: Mapping[str, Fact]) -> Bound:
    if text in facts and text not in fact.values:
        if (facts[text].type, facts[text].unit, facts[text].values) != (fact.type, fact.unit, fact.values):
            raise BadValueError(f"'{text}' cannot be compared with {fact.label}: the two differ in kind or unit.")
        return Bound(sign, fact=text)
    if fact.type == "number" and text[0].isalpha():
        raise BadValueError(f"{quoted(text)} is neither a number nor a fact. {nearest(text, facts)}")
    return Bound(sign, _literal(text, fact))


def _literal(text: str, fact: Fact) -> Value:
    if fact.type == "number":
        return read_quantity(text, fact.unit)
    value = read_value([text] if fact.type == "list" else text, fact)
    return value[0] if isinstance(value, tuple) else value
