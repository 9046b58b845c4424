"""Finds the thresholds of a number: those of its values at which some other fact may change.

Between two thresholds every test comes out the same, so one value stands for all. That lets `unknowns.py` try all cases
of a number, and lets a rule with `highest` solve for one.

1. List the rules that lead from the number to the target facts.
2. Among them, find the followers: facts that are a linear formula of the number. Working each formula out at 0 and at 1
   gives its line in each item.
3. Take each bound from the cells that test the number or a follower, and solve the line for it.

For example, let `load = mass * count`, and let a table have the cells `mass: > 20` and `load: <= 200`. In an item
with a count of 4, the thresholds of the mass are 20 and 200 / 4 = 50. A threshold is the highest value before the
change, so `load: < 200` would give a little under 50.

A rule that tests the number in any other way would hide a threshold, so `check_searchable` refuses it.
"""

from collections.abc import Collection, Iterator
from typing import Any, NamedTuple

import numpy as np

from techfile.domain.expressions.evaluation import evaluate
from techfile.domain.expressions.syntax import Expression
from techfile.domain.facts.columns import Column
from techfile.domain.facts.scope import Scope
from techfile.domain.facts.truth import Mask, any_row, rows_of
from techfile.domain.translation import tr
from techfile.domain.units.rounding import round_column
from techfile.rules.engine.graph import RuleGraph
from techfile.rules.engine.protocol import EngineRule, Numbers, Threshold
from techfile.rules.language.cells import Cell

# Far more than rounding to twelve digits moves a number, and far less than any two limits lie apart.
_STEP = 1e-9
# For each sign, the side of its limit to which a value belongs that is exactly on it.
_SIDES = {"<=": ["lower"], ">": ["lower"], "<": ["upper"], ">=": ["upper"], "==": ["lower", "upper"]}
_Limit = tuple[str, str, Any, str]  # the fact that is tested, the side, and the value or the fact that bounds it


class _Step(NamedTuple):
    rule: EngineRule
    owner: EngineRule  # whose `when` says where the rule counts: its own, or that of the supposition that reruns it


def just_above(values: Numbers) -> Numbers:
    return values + np.maximum(np.abs(values), _STEP) * _STEP


def find_thresholds(
    rules: RuleGraph[Any], name: str, targets: Collection[str], fixed: frozenset[str], scope: Scope
) -> Iterator[Threshold]:
    """Gives each limit that counts in some item. Its value is NaN where the item has no such limit after all."""
    steps = _steps(rules, name, targets, fixed)
    lines = {}  # the value at 0, and the slope
    for follower, formula in _followers(steps, name).items():
        at_0 = evaluate(formula, scope.changed({name: Column.known(np.zeros(scope.size))})).data
        at_1 = evaluate(formula, scope.changed({name: Column.known(np.ones(scope.size))})).data
        lines[follower] = at_0, np.where(at_1 == at_0, np.nan, at_1 - at_0)
    limits = _limits_that_count(steps, {name, *lines}, scope)
    for limit in sorted(limits, key=str):
        tested, side, value, other = limit
        items = rows_of(limits[limit])
        bound = scope[other].data[items] if other else np.array([value], float)
        start, slope = (0.0, 1.0) if tested == name else (part[items] for part in lines[tested])
        with np.errstate(over="ignore", invalid="ignore"):  # a limit beyond the largest number is none
            crossing = (bound - start) / slope
            on_lower_side = (slope > 0) == (side == "lower")
            values = round_column(np.where(on_lower_side, crossing, -just_above(-crossing)), down=True)
        yield Threshold(items, values)


def check_searchable(rules: RuleGraph[Any], name: str, targets: Collection[str], fixed: frozenset[str]) -> None:
    """Refuses rules whose thresholds cannot all be found: only cells may test the number, or a linear formula of it."""
    steps = _steps(rules, name, targets, fixed)
    followers = _followers(steps, name)
    for rule, _ in steps:
        if rule.sole_formula is not None and (rule.supposed or rule.writes.keys() <= followers.keys()):
            continue
        if not _read_in_other_ways(rule).isdisjoint([name, *followers]):
            raise rule.context.error(
                tr(
                    "The limits of '{name}' are searched for through '{rule}', which hides one. "
                    "Test the number, or a linear formula of it, in the first place of a cell.",
                    name=name,
                    rule=rule.id,
                )
            )


def _read_in_other_ways(rule: EngineRule) -> set[str]:
    """Finds the facts whose values the rule uses other than as the subject of a cell."""
    names = set(rule.also_reads)
    for expression in (*rule.expressions, rule.gate.expression):
        if expression is not None and not expression.only_asks:
            names.update(expression.names)
    for cell in (*rule.gate.cells, *rule.cells):
        names.update(cell.reads[1:])
    return names


def _steps(rules: RuleGraph[Any], name: str, targets: Collection[str], fixed: frozenset[str]) -> list[_Step]:
    """Lists the rules on the way from the number to the targets, with those that a supposition reruns."""
    steps = []
    for rule, _ in rules.replan([name], targets, fixed).steps:
        steps.append(_Step(rule, rule))
        if rule.sole_formula is not None and rule.supposed:
            inner = _steps(rules, name, rule.rerun_for, fixed.union(rule.supposed))
            steps += [_Step(step.rule, rule) for step in inner]
    return steps


def _followers(steps: list[_Step], name: str) -> dict[str, Expression]:
    """Finds the facts that are a linear formula of the number, and of nothing else that moves with it."""
    moving = {written for rule, _ in steps for written, fact in rule.writes.items() if fact.type == "number"}
    followers = {}
    for rule, _ in steps:
        formula = rule.sole_formula
        if formula is None or rule.supposed or name not in formula.names:
            continue
        (written,) = rule.writes
        if written in moving and formula.is_linear_in(name) and moving.isdisjoint(formula.names):
            followers[written] = formula
    return followers


def _limits_that_count(steps: list[_Step], tested: Collection[str], scope: Scope) -> dict[_Limit, Mask]:
    """Finds each limit on the `tested` facts, with the items in which its rule may apply."""
    limits: dict[_Limit, Mask] = {}
    everywhere = np.ones(scope.size, bool)
    applies: dict[EngineRule, Mask] = {}
    for rule, owner in steps:
        # A rule's own `when` can start to hold as the number moves, so its limits count where it does not hold yet.
        counting: list[tuple[Collection[Cell], Mask]] = [(rule.gate.cells, everywhere)]
        if own := [cell for cell in rule.cells if cell.name in tested]:
            if owner not in applies:
                applies[owner] = owner.gate.test(scope).possible
            counting.append((own, applies[owner]))
        for cells, items in counting:
            if any_row(items):
                for limit in set(_limits_in(cells, tested)):
                    limits[limit] = limits[limit] | items if limit in limits else items
    return limits


def _limits_in(cells: Collection[Cell], tested: Collection[str]) -> Iterator[_Limit]:
    for cell in cells:
        if cell.name in tested:
            for bound in cell.bounds:
                yield from ((cell.name, side, bound.value, bound.fact) for side in _SIDES[bound.sign])
