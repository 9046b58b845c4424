"""The values of one number at which some fact may change, read from the cells of the rules that lead to it."""

from collections.abc import Collection, Iterator
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from techfile.domain.expressions.evaluation import evaluate
from techfile.domain.expressions.syntax import Expression
from techfile.domain.facts.columns import Column
from techfile.domain.facts.scope import Scope
from techfile.domain.facts.truth import Mask
from techfile.domain.units.rounding import round_column
from techfile.rules.engine.ruleset import RuleSet
from techfile.rules.forms.base import Rule
from techfile.rules.forms.formula import Formula
from techfile.rules.language.cells import Cell

if TYPE_CHECKING:
    from techfile.rules.engine.run import Run

Numbers = NDArray[np.float64]
_Limit = tuple[str, str, Any, str]  # the fact that is tested, the side, and the value or the fact that bounds it
# Far more than rounding to twelve digits moves a number, and far less than any two limits lie apart.
_STEP = 1e-9


def just_above(values: Numbers) -> Numbers:
    return values + np.maximum(np.abs(values), _STEP) * _STEP


def check_searchable(rules: RuleSet, name: str, targets: Collection[str], fixed: frozenset[str]) -> None:
    """Refuse a chain whose limits cannot all be found: only cells may test the number, or a linear formula of it."""
    steps = [rule for rule, _ in _steps(rules, name, targets, fixed)]
    followers = _followers(steps, name)
    moving = {name, *followers}
    for rule in steps:
        if isinstance(rule, Formula) and (rule.supposing or rule.name in followers):
            continue
        expressions = [*rule.expressions, *filter(None, [rule.gate.expression])]
        hidden = {n for expression in expressions if not expression.only_asks for n in expression.names}
        hidden |= {n for cell in (*rule.gate.cells, *rule.cells) for n in cell.reads[1:]} | set(rule.also_reads)
        if hidden & moving:
            raise rule.context.error(
                f"The limits of '{name}' are searched for through '{rule.id}', which hides one. "
                "Test the number, or a linear formula of it, in the first place of a cell."
            )


def _steps(rules: RuleSet, name: str, targets: Collection[str], fixed: frozenset[str]) -> list[tuple[Rule, Rule]]:
    """Each rule on the way, with the rule whose `when` says where it counts: itself, or the supposition it is in."""
    steps = []
    for rule, _ in rules.replan([name], targets, fixed).steps:
        steps.append((rule, rule))
        if isinstance(rule, Formula) and rule.supposing:
            inner = _steps(rules, name, rule.formula.names, fixed.union(rule.supposing))
            steps += [(step, rule) for step, _ in inner]
    return steps


def _followers(rules: list[Rule], name: str) -> dict[str, Expression]:
    """The facts that are a linear formula of the number, and of nothing else that moves with it."""
    moving = {written for rule in rules for written, fact in rule.writes.items() if fact.type == "number"}
    return {
        rule.name: rule.formula
        for rule in rules
        if isinstance(rule, Formula)
        and rule.fact.type == "number"
        and not rule.supposing
        and name in rule.formula.names
        and rule.formula.is_linear_in(name)
        and moving.isdisjoint(rule.formula.names)
    }


def limits(name: str, targets: Collection[str], scope: Scope, run: "Run") -> Numbers:
    """A line for each limit and a column for each item: the highest value below the change, or NaN."""
    steps = _steps(run.rules, name, targets, run.fixed)
    lines = {name: (np.zeros(scope.size), np.ones(scope.size))}
    for follower, formula in _followers([rule for rule, _ in steps], name).items():
        at_0, at_1 = (evaluate(formula, scope.changed({name: _filled(x, scope.size)})).data for x in (0.0, 1.0))
        lines[follower] = at_0, np.where(at_1 == at_0, np.nan, at_1 - at_0)
    counts: dict[_Limit, Mask] = {}
    everywhere = np.ones(scope.size, bool)
    applies = {owner: owner.gate.test(scope).possible for _, owner in steps}
    for rule, owner in steps:
        # A rule's own `when` can start to hold as the number moves, so its limits count where it does not hold yet.
        for cells, rows in ((rule.gate.cells, everywhere), (rule.cells, applies[owner])):
            for key in set(_bounds(cells, lines)) if rows.any() else ():
                counts[key] = counts[key] | rows if key in counts else rows
    found = np.full((len(counts), scope.size), np.nan)
    for index, (tested, side, value, other) in enumerate(sorted(counts, key=str)):
        items = np.flatnonzero(counts[tested, side, value, other])
        start, slope = (part[items] for part in lines[tested])
        with np.errstate(over="ignore", invalid="ignore"):  # a limit beyond the largest number is none
            crossing = ((scope[other].data[items] if other else value) - start) / slope
            on_lower_side = (slope > 0) == (side == "lower")
            found[index, items] = round_column(np.where(on_lower_side, crossing, -just_above(-crossing)), down=True)
    return found


def _filled(value: float, size: int) -> Column:
    return Column.known(np.full(size, value))


def _bounds(cells: Collection[Cell], tested: Collection[str]) -> Iterator[_Limit]:
    """Each limit, with the side of it that a value exactly on it belongs to."""
    sides = {"<=": ["lower"], ">": ["lower"], "<": ["upper"], ">=": ["upper"], "==": ["lower", "upper"]}
    for cell in cells:
        for bound in cell.bounds if cell.name in tested else ():
            yield from ((cell.name, side, bound.value, bound.fact) for side in sides[bound.sign])
