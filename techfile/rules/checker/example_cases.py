"""Runs the examples that stand beside a rule or in a pack."""

from collections.abc import Iterator, Sequence
from datetime import date
from functools import lru_cache
from math import isclose

import numpy as np

from techfile.domain.errors import TechfileError
from techfile.domain.facts.columns import Column
from techfile.domain.facts.declaration import Value
from techfile.domain.facts.scope import Scope
from techfile.domain.facts.tabular import Tabular
from techfile.domain.frozen import frozen
from techfile.domain.translation import tr
from techfile.rules.engine.run import evaluate
from techfile.rules.forms.aggregate import Aggregate
from techfile.rules.forms.base import Rule
from techfile.rules.forms.check import Check
from techfile.rules.forms.table import Collect
from techfile.rules.language.context import OUTPUT_MARK, Context
from techfile.rules.language.schema import CALC, Written
from techfile.rules.ruleset import RuleSet

_TOLERANCE = 1e-4  # an expected number is written with five digits
_OF_THE_RULE = ("verdict", "collects", "may_collect")


@frozen
class Case:
    given: dict[str, Written]
    expect: dict[str, Written]
    context: Context


def cases(owner: Rule | Context) -> Iterator[Case]:
    """Reads the example cases of a rule, or those of a pack as a whole."""
    examples, place = (owner.examples, owner.context) if isinstance(owner, Rule) else (owner.pack.examples, owner)
    for number, example in enumerate(examples):
        context = place.at("examples", number)
        for index, cells in enumerate(example.rows or [[]]):
            here = context.at("rows", index) if example.rows else context
            if len(cells) != len(example.columns):
                raise here.error(
                    tr(
                        "The row has {cells} cells for {columns} columns.",
                        cells=len(cells),
                        columns=len(example.columns),
                    )
                )
            given, expect = dict(example.given), dict(example.expect)
            for heading, cell in zip(example.columns, cells, strict=True):
                if cell != "-":
                    side = expect if OUTPUT_MARK.match(heading) else given
                    side[OUTPUT_MARK.sub("", heading)] = cell
            if not expect:
                raise here.error(tr("The example expects nothing. Add 'expect', or a column marked with '-> '."))
            yield Case(given, expect, here)


def failed_examples(owner: Rule | Context, rules: RuleSet) -> list[TechfileError]:
    """Runs the examples on their owner's first day, or else on its last, and gives an error for each wrong result."""
    found = [failure for batch in batches(owner, rules) for failure in batch.failures()]
    return [error for _, error in sorted(found, key=lambda failure: failure[0].context.location)]


def failures(owner: Rule | Context, rules: RuleSet) -> list[str]:
    """The same as texts, each with its file and line."""
    return [str(error) for error in failed_examples(owner, rules)]


def batches(owner: Rule | Context, rules: RuleSet) -> list["Batch"]:
    """Cases share a run where they give the same derived facts. One that names a group would join others in it."""
    dated = owner if isinstance(owner, Rule) else owner.pack
    first, last = dated.valid_from or date.min, dated.valid_to or date.max
    current, checks, grouping = _in_force(rules, first if first != date.min else last)
    alike: dict[object, list[Case]] = {}
    for number, case in enumerate(cases(owner)):
        key = frozenset(case.given.keys() - rules.declared.inputs) if grouping.isdisjoint(case.given) else number
        alike.setdefault(key, []).append(case)
    return [Batch(rows, owner if isinstance(owner, Rule) else None, current, checks) for rows in alike.values()]


@lru_cache(maxsize=8)
def _in_force(rules: RuleSet, day: date) -> tuple[RuleSet, dict[str, Check], set[str]]:
    """The rules of that day, the checks whose id stands for their verdict, and the facts that put items in groups."""
    current = rules.on(day)
    checks = {r.id: r for r in current.rules if isinstance(r, Check) and r.id not in rules.declared.facts}
    return current, checks, current.upstream((r.per for r in current.rules if isinstance(r, Aggregate)), ())


class Batch:
    """Cases as the rows of one run. They are read once, and can be run many times."""

    def __init__(self, rows: Sequence[Case], rule: Rule | None, rules: RuleSet, checks: dict[str, Check]) -> None:
        self._rules, self._size, self._given = rules, len(rows), given_columns(rows)
        # What is worked out afresh within a method's rule may fall back on any input.
        self._targets = {*(rule.writes if rule else ()), *rules.declared.inputs_of(CALC)}
        self._expected = []
        for row, case in enumerate(rows):
            for name, written in case.expect.items():
                key, about = ("verdict", checks[name]) if name in checks else (name, rule)
                if name in checks:
                    self._targets.add(checks[name].met)
                elif name not in _OF_THE_RULE:
                    self._targets.add(_derived(name, case, rules))
                self._expected.append((row, case, name, key, about, _expected(key, written, case.context)))

    def failures(self) -> Iterator[tuple[Case, TechfileError]]:
        scope = evaluate(self._rules, self._given, self._size, self._targets).scope
        for row, case, name, key, about, expected in self._expected:
            actual = _actual(key, about, scope, row, case.context)
            wanted, got = _plain(expected), _plain(actual)
            if not _agree(wanted, got):
                message = tr(
                    "{name} is {actual}, and the example expects {expected}.",
                    name=name,
                    actual=repr(got),
                    expected=repr(wanted),
                )
                yield case, case.context.error(message)


def _plain(value: object) -> object:
    """A table as its rows."""
    if isinstance(value, Tabular):
        return [list(row) for row in zip(*map(value.values, value.columns), strict=True)]
    return value


def _agree(expected: object, actual: object) -> bool:
    if isinstance(expected, list) and isinstance(actual, list):
        return len(expected) == len(actual) and all(map(_agree, expected, actual))
    if isinstance(expected, float) and isinstance(actual, float):
        return isclose(expected, actual, rel_tol=_TOLERANCE)
    return expected == actual


def given_columns(rows: Sequence[Case]) -> dict[str, Column]:
    """A row for each case. What a case leaves out is unknown in it, and what it gives as `none` does not apply."""
    columns = {}
    for name, fact in {name: case.context.fact(name) for case in rows for name in case.given}.items():
        written = [case.given.get(name, "unknown") for case in rows]
        values = [
            None if w == "unknown" else case.context.value(w, name) for case, w in zip(rows, written, strict=True)
        ]
        stated_none = np.array([each == "none" for each in written])
        columns[name] = Column.constant(None, fact, len(rows)).where(stated_none, Column.given(name, fact, values))
    return columns


def _derived(name: str, case: Case, rules: RuleSet) -> str:
    case.context.fact(name)
    if name in case.given and name not in rules.declared.inputs:
        raise case.context.error(
            tr("'{name}' is both given and expected, so the example cannot fail. Remove one.", name=name)
        )
    return name


def _expected(name: str, written: Written, context: Context) -> object:
    if name in ("collects", "may_collect"):
        return [written] if isinstance(written, str) else written
    if name == "verdict":
        return None if written == "none" else written
    return written if written in ("unknown", "refused") else context.value(written, name)


def _actual(name: str, rule: Rule | None, scope: Scope, row: int, context: Context) -> Value | list[str] | None:
    if name in _OF_THE_RULE and isinstance(rule, Collect):
        truths = [scope[written].test(bool) for written in rule.writes]
        hits = [(truth.true if name == "collects" else truth.unknown)[row] for truth in truths]
        return [str(number) for number, hit in enumerate(hits, 1) if hit]
    if name in _OF_THE_RULE and not (name == "verdict" and isinstance(rule, Check)):
        raise context.error(tr("This rule has no '{name}'.", name=name))
    column = scope[rule.met if name == "verdict" and isinstance(rule, Check) else name]
    if column.unknown[row]:
        return "refused" if column.is_refused(row) else "unknown"
    value = column.value(row)
    if name == "verdict" and isinstance(rule, Check) and value is not None:
        return "pass" if value else rule.consequence
    return value
