"""Chooses the values to try for each fact: one for each way in which the tests on it can come out.

For a number these are each limit that it is tested against, and a value between each two limits and beyond the outer
ones. For a choice or a text they are one value for each set of cells that can accept it.
"""

import ast
import math
from collections.abc import Iterable, Sequence
from itertools import pairwise

import numpy as np

from techfile.domain.expressions.syntax import Expression
from techfile.domain.facts.codes import NO_CODE
from techfile.domain.facts.columns import Column
from techfile.domain.facts.declaration import Fact, Value
from techfile.domain.facts.truth import Mask
from techfile.domain.units.rounding import round_number
from techfile.rules.engine.protocol import Numbers
from techfile.rules.engine.unknowns import within_range
from techfile.rules.forms.base import Rule
from techfile.rules.forms.lookup import Catalogue, Curve
from techfile.rules.language.cells import Cell

# In a trial, a value is encoded as one float: a number as itself, anything else as its place among the fact's labels.
NONE, UNKNOWN = -math.inf, math.inf
_ANOTHER_NAME = "something else"  # not translated: a value for a text, which no cell names
_MOST_LISTS = 512
_BESIDE = 1e-6


class Candidates:
    """It learns the tests rule by rule, and the values that it offers grow with them."""

    def __init__(self, facts: dict[str, Fact]) -> None:
        self.facts = facts
        self.complete = True  # whether every way in which the tests can come out is among the values
        self._cells: dict[str, list[Cell]] = {}
        self._limits: dict[str, set[float]] = {}
        self._partners: dict[str, set[str]] = {}  # the facts that one is compared with
        self._in_full: set[str] = set()  # those whose very value matters, and not just the side of each limit
        self._names: dict[str, list[str]] = {}
        self._labels: dict[str, dict[Value, int]] = {}

    def learn_tests(self, cells: Iterable[Cell], expressions: Iterable[Expression | None]) -> None:
        for cell in cells:
            self._cells.setdefault(cell.name, []).append(cell)
            self._link(cell.reads, [bound.value for bound in cell.bounds if isinstance(bound.value, float)])
        for expression in filter(None, expressions):
            self._in_full.update(expression.names)
            for node in ast.walk(expression.tree):
                if isinstance(node, ast.Compare):
                    self._learn_comparison(node, expression)

    def learn(self, rule: Rule) -> None:
        self.learn_tests([*rule.gate.cells, *rule.cells], [rule.gate.expression, *rule.expressions])
        if isinstance(rule, Curve):
            self._link([rule.key], rule.points[:, 0].tolist())
        elif isinstance(rule, Catalogue):
            self._names.setdefault(rule.key, []).extend(names[0] for names in rule.names)

    def look_closely(self, names: Iterable[str]) -> None:
        """Offers more values for these facts, since they go into formulas: every choice, and numbers beside limits."""
        self._in_full.update(names)

    def _learn_comparison(self, node: ast.Compare, expression: Expression) -> None:
        parts = list(ast.walk(node))
        names = [part.id for part in parts if isinstance(part, ast.Name) and part.id in expression.names]
        if numbers := [name for name in names if self.facts[name].type == "number"]:
            constants = [p.value for p in parts if isinstance(p, ast.Constant) and isinstance(p.value, int | float)]
            signs = (1, -1) if any(isinstance(part, ast.USub) for part in parts) else (1,)
            self._link(numbers, [sign * float(constant) for constant in constants for sign in signs])
            self.complete &= all(isinstance(side, ast.Name | ast.Constant) for side in (node.left, *node.comparators))
            self.complete &= expression.converted is None

    def _link(self, names: Sequence[str], limits: Iterable[float]) -> None:
        self._limits.setdefault(names[0], set()).update(limits)
        if len(set(names)) > 1:
            group = set(names).union(*map(self.partners, names))
            self._partners |= dict.fromkeys(group, group)
            self._in_full |= group

    def partners(self, name: str) -> set[str]:
        """The fact, and all that it is compared with, directly or through others."""
        return self._partners.get(name, {name})

    def values(self, name: str, in_range: bool = True) -> list[float]:
        """The encoded values to try, without NONE and UNKNOWN. `in_range` keeps to the fact's declared range."""
        fact, cells = self.facts[name], self._cells.get(name, [])
        if fact.type == "number":
            return self._numbers(name, in_range)
        if fact.choices:
            every = name in self._in_full
            found = list(fact.choices) if every else _one_of_each_kind(fact.choices, cells)
        elif fact.type == "table":
            found, self.complete = [], False
        else:
            named = [str(bound.value) for cell in cells for bound in cell.bounds]
            words = _one_of_each_kind(fact.values or [*named, _ANOTHER_NAME], cells)
            found = self._lists(words, cells) if fact.type == "list" else [*words, *self._names.get(name, ())]
        return [self.code(name, value) for value in dict.fromkeys(found)]

    def _numbers(self, name: str, in_range: bool) -> list[float]:
        fact, group = self.facts[name], self.partners(name)
        ends = {end for n in group for end in (self.facts[n].above, self.facts[n].at_least, self.facts[n].at_most)}
        limits = sorted({end for end in ends if end is not None}.union(*(self._limits.get(n, ()) for n in group)))
        limits = limits or [1.0]
        reach = [2 * max(abs(limit), 1.0) for limit in (limits[0], limits[-1])]
        edges = [limits[0] - reach[0], *limits, limits[-1] + reach[1]]
        found = [*limits, *(_round_between(low, high) for low, high in pairwise(edges))]
        if name in self._in_full:
            found += [limit + side * _BESIDE * (abs(limit) or 1.0) for limit in limits for side in (-1, 1)]
            found.append(1000 * edges[-1])
            self.complete &= len(group) <= 3  # so many can stand in any order between two limits
        if fact.whole and in_range:
            found = [float(math.floor(x) + step) for x in found if math.isfinite(x) for step in (-1, 0, 1)]
        numbers = np.unique([round_number(x) for x in found if math.isfinite(x)])
        kept: list[float] = (numbers[allowed(numbers, fact)] if in_range else numbers).tolist()
        return kept

    def _lists(self, words: Sequence[Value], cells: Sequence[Cell]) -> list[Value]:
        """The shortest list for each set of cells that a list can meet."""
        meets = {str(w): frozenset(i for i, cell in enumerate(cells) if cell.accepts(w)) for w in words}
        found: dict[frozenset[int], tuple[str, ...]] = {frozenset(): ()}
        waiting = list(found)
        for met in waiting:
            for word, more in meets.items():
                if met | more not in found:
                    found[met | more] = (*found[met], word)
                    waiting.append(met | more)
            if len(found) > _MOST_LISTS:
                self.complete = False
                break
        return list(found.values())

    def code(self, name: str, value: Value) -> float:
        return float(self._known_labels(name).setdefault(value, len(self._known_labels(name))))

    def _known_labels(self, name: str) -> dict[Value, int]:
        if name not in self._labels:
            self._labels[name] = {value: code for code, value in enumerate(self.facts[name].choices or ())}
        return self._labels[name]

    def column(self, name: str, encoded: Numbers) -> Column:
        """Decodes a fact's values in all trials."""
        fact, present, unknown = self.facts[name], np.isfinite(encoded), encoded == UNKNOWN
        if fact.type == "number":
            column = Column.known(np.where(present, encoded, np.nan))
        else:
            column = Column.known(np.where(present, encoded, NO_CODE).astype(np.intp), tuple(self._known_labels(name)))
        return Column.missing(name, fact, len(encoded)).where(unknown, column) if unknown.any() else column


def allowed(numbers: Numbers, fact: Fact) -> Mask:
    """Where an input would not be refused."""
    return within_range(numbers, fact) & ((numbers % 1 == 0) if fact.whole else True)


def _one_of_each_kind(values: Iterable[Value], cells: Sequence[Cell]) -> list[Value]:
    kinds: dict[tuple[bool, ...], Value] = {}
    for value in values:
        kinds.setdefault(tuple(cell.accepts(value) for cell in cells), value)
    return list(kinds.values())


def _round_between(low: float, high: float) -> float:
    """With few digits, so that an input is easy to read."""
    middle = low / 2 + high / 2
    for digits in range(1, 12):
        rounded = float(f"{middle:.{digits}g}")
        if low < rounded < high:
            return rounded
    return middle
