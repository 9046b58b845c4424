"""States what the search is to find inputs for: in a table, or in two rules that give the same fact."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from functools import cached_property, partial, reduce
from typing import Literal, NamedTuple

import numpy as np

from techfile.domain.facts.scope import Scope
from techfile.domain.facts.truth import Mask
from techfile.rules.forms.base import Rule
from techfile.rules.forms.table import RowRule, Table
from techfile.rules.language.conditions import Condition

FAULT_GOALS = ("gap", "overlap", "conflict")


class Goal(NamedTuple):
    """Something that an input may bring about.

    gap       No row matches, and the table does not list that under `gaps`.
    declared  No row matches, and the input lies in the table's listed gap number `row`.
    overlap   This row and an earlier one of a unique table both match.
    fires     The row gives its values.
    applies   The row's cells and the rule's `when` hold, though an earlier row may come first.
    met       The row's cells hold, whatever the rule's `when` says.
    conflict  The `when` of two rules that give the same fact both hold.
    """

    kind: Literal["gap", "declared", "overlap", "fires", "applies", "met", "conflict"]
    row: int = 0


@dataclass(frozen=True, eq=False)
class SearchProblem:
    """The goals of one rule, with the conditions that they rest on and a test of which trials reach them."""

    rule: Rule
    conditions: Sequence[Condition]
    goals: Sequence[Goal]
    reached: Callable[[Scope, Collection[Goal]], dict[Goal, Mask]]

    @cached_property
    def reads(self) -> list[str]:
        return list(dict.fromkeys(name for condition in self.conditions for name in condition.reads))


def table_problem(rule: RowRule) -> SearchProblem:
    numbers = range(len(rule.rows))
    goals = [Goal("fires", number) for number in numbers]
    if isinstance(rule, Table):
        if all(row.condition.cells for row in rule.rows):  # a row with no test leaves no gap
            goals.append(Goal("gap"))
        goals += [Goal("declared", number) for number in range(len(rule.gaps))]
        if rule.unique:
            goals += [Goal("overlap", number) for number in numbers[1:]]
    conditions = [rule.gate, *(row.condition for row in rule.rows), *(gap.condition for gap in rule.gaps)]
    return SearchProblem(rule, conditions, goals, partial(_in_table, rule))


def _in_table(rule: RowRule, scope: Scope, goals: Collection[Goal]) -> dict[Goal, Mask]:
    applies, truths = rule.gate.test(scope).true, [row.condition.test(scope) for row in rule.rows]
    # For each row, and then for the end, where none of the rows before it could match.
    untaken = ~np.logical_or.accumulate([np.zeros(scope.size, bool), *(truth.possible for truth in truths)])
    matched = np.logical_or.accumulate([truth.true for truth in truths])
    meant = [gap.condition.test(scope) for gap in rule.gaps]
    first_wins = isinstance(rule, Table) and not rule.unique

    def where(goal: Goal) -> Mask:
        found: Mask = applies & untaken[-1]
        if goal.kind == "gap":
            return reduce(np.logical_and, (~gap.possible for gap in meant), found)
        if goal.kind == "declared":
            return found & meant[goal.row].true
        found = truths[goal.row].true
        if goal.kind == "overlap":
            found = found & matched[goal.row - 1]
        elif goal.kind == "fires" and first_wins:
            found = found & untaken[goal.row]
        return found if goal.kind == "met" else found & applies

    return {goal: where(goal) for goal in goals}


def conflict_problem(rule: Rule, other: Rule) -> SearchProblem:
    def both(scope: Scope, goals: Collection[Goal]) -> dict[Goal, Mask]:
        return dict.fromkeys(goals, rule.gate.test(scope).true & other.gate.test(scope).true)

    return SearchProblem(rule, [rule.gate, other.gate], [Goal("conflict")], both)
