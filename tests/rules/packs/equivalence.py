"""Whether no input can tell a mutant from its rule. Both are run on a value of each kind that their tests tell apart.

Where those values would not cover every case, or would be too many, the answer is no.
"""

import ast
import math
from copy import deepcopy
from dataclasses import replace
from itertools import product

import numpy as np

from techfile.domain.errors import TechfileError
from techfile.domain.expressions.evaluation import evaluate
from techfile.domain.expressions.syntax import QUANTITY, Expression
from techfile.domain.facts.columns import Column
from techfile.domain.facts.scope import Scope
from techfile.rules.checker.candidates import NONE, UNKNOWN, Candidates
from techfile.rules.engine.run import Run
from techfile.rules.forms.base import Rule
from techfile.rules.forms.formula import Formula
from techfile.rules.forms.search import Search
from techfile.rules.language.cells import Cell

MOST_COMBINATIONS = 200_000


def changes_nothing(mutant, rules_of):
    reasons = (_no_product_gets_there, _the_part_gives_the_same, _the_same_row_fires, _the_rule_gives_the_same)
    rules = rules_of[mutant.edits[0][0]]  # a shared look-up is the same in each method that uses it
    edits = [edit for edit in mutant.edits if rules_of[edit[0]] is rules]
    return all(any(why(mutant, *edit, rules) for why in reasons) for edit in edits)


def _no_product_gets_there(mutant, rule, part, changed, rules):
    """A row for at most 4 bar and more than 3000 bar.L never sees a volume near 1 L."""
    if not isinstance(part, Cell) or part.fact.type != "number" or len(part.reads) > 1:
        return False
    spans = {cell.name: _span(cell) for cell in _beside(rule, part) if cell.fact.type == "number"}
    old, new = next((a.value, b.value) for a, b in zip(part.bounds, changed.bounds, strict=True) if a != b)
    spans[part.name] = min(old, new), max(old, new)
    for name, (low, high) in spans.items():
        if name not in rules.declared.inputs and len(writers := rules.writers.get(name, ())) == 1:
            match writers[0]:
                case Formula(supposing=supposing, formula=Expression(tree=tree, converted=None)) if not supposing:
                    factors = ast.unparse(tree).split(" * ")
                    if len(factors) == 2 and all(factor in spans for factor in factors):
                        corners = [a * b if a and b else 0 for a, b in product(*map(spans.get, factors))]
                        if max(corners) < low or min(corners) > high:
                            return True
    return False


def _span(cell):
    bounds = cell.bounds if len(cell.alternatives) == len(cell.reads) == 1 and not cell.negated else []
    lows, highs = ([bound.value for bound in bounds if bound.sign[0] in signs] for signs in (">=", "<="))
    return max(lows, default=-math.inf), min(highs, default=math.inf)


def _beside(rule, cell):
    """The cells that must hold together with this one, itself among them."""
    rows = [row.condition for row in getattr(rule, "rows", ()) if any(c is cell for c in row.condition.cells)]
    return [each for condition in (rule.gate, *rows) for each in condition.cells]


def _the_part_gives_the_same(mutant, rule, part, changed, rules):
    """As with a limit beyond the fact's declared range, or two formulas that meet where one takes over."""
    if isinstance(part, Rule):
        return False
    candidates = Candidates(rule.context.facts)
    if isinstance(part, Cell):
        candidates.learn_tests([part, changed], [])
        return _agree(
            mutant, candidates, _values(candidates, part.reads, rules), lambda s: [Column.of_truth(part.test(s))]
        )
    candidates.learn_tests([], [_without_units(each, rule.context.facts) for each in (part, changed)])
    return _agree(mutant, candidates, _values(candidates, part.names, rules), lambda scope: [evaluate(part, scope)])


def _without_units(expression, facts):
    """Where each comparison is in one unit throughout, its numbers are limits as they stand."""
    tree = deepcopy(expression.tree)
    for comparison in (node for node in ast.walk(tree) if isinstance(node, ast.Compare)):
        units = set()
        for node in ast.walk(comparison):
            if isinstance(node, ast.Name) and node.id in facts:
                units.add(facts[node.id].unit)
            elif isinstance(node, ast.Constant) and (quantity := QUANTITY.fullmatch(str(node.value))):
                node.value = float(quantity[1])
                units.add(quantity[2])
        if len(units) > 1:
            return expression
    return replace(expression, tree=tree, converted=None)


def _the_same_row_fires(mutant, rule, part, changed, rules):
    """As with an end that an earlier row or the `when` hides."""
    if not isinstance(part, Cell) or not hasattr(rule, "unique"):
        return False
    candidates = Candidates(rule.context.facts)
    candidates.learn_tests([*rule.gate.cells, *rule.cells, changed], [rule.gate.expression])
    tested = dict.fromkeys([*rule.gate.reads, *(name for cell in rule.cells for name in cell.reads)])

    def rows(scope):
        applies = rule.gate.test(scope).possible
        truths = [row.condition.test(scope) for row in rule.rows]
        taken = np.logical_or.accumulate([~applies, *(truth.true & (not rule.unique) for truth in truths)])
        states = (np.where(hidden, 0.0, 1.0 * t.true + t.possible) for t, hidden in zip(truths, taken, strict=False))
        return [Column.of_truth(rule.gate.test(scope)), *map(Column.known, states)]

    return _agree(
        mutant, candidates, _narrowed(_values(candidates, tested, rules), rule, part, changed, candidates), rows
    )


def _the_rule_gives_the_same(mutant, rule, part, changed, rules):
    """As with a limit between two rows, or two points, that give the same."""
    if rule.supposed or rule.reads_other_items or isinstance(rule, Search):
        return False  # its result does not follow from what it reads alone
    candidates = Candidates(rule.context.facts)
    candidates.learn(rule)
    if isinstance(part, Cell):
        candidates.learn_tests([changed], [])
    elif isinstance(part, Expression):
        candidates.learn_tests([], [changed])
    elif hasattr(part, "points"):
        candidates.learn(changed)
        candidates.look_closely([part.key])
    else:
        return False  # a check's demand and limit may meet at values that are no candidates
    values = _values(candidates, rule.reads, rules)

    def outcome(scope):
        applies = rule.gate.test(scope)
        given = rule.apply(scope.take(np.flatnonzero(applies.possible)), Run(rules, frozenset()))
        return [Column.of_truth(applies), *given.columns.values()]

    narrowed = _narrowed(values, rule, part, changed, candidates) if isinstance(part, Cell) else values
    return _agree(mutant, candidates, narrowed, outcome)


def _values(candidates, names, rules):
    def absent(name):
        return [] if _is_always_there(name, rules) else [UNKNOWN if name in rules.declared.inputs else NONE]

    return {name: candidates.values(name) + absent(name) for name in names}


def _is_always_there(name, rules):
    """It is assumed, or is plain arithmetic on what is."""
    match rules.writers.get(name, []):
        case []:
            return name in rules.declared.assumed
        case [Formula() as rule] if not (rule.gate.reads or rule.supposing or "none" in rule.formula.text):
            return all(_is_always_there(read, rules) for read in rule.reads)
    return False


def _narrowed(values, rule, cell, changed, candidates):
    """A cell counts only where it comes out otherwise, and where the cells beside it may hold."""
    kept = dict(values)
    for each in _beside(rule, cell):
        if len(each.reads) == 1:
            held = np.array(kept[each.name])
            scope = Scope(len(held), {each.name: candidates.column(each.name, held)})
            holds = each.test(scope).possible
            kept[each.name] = held[holds != changed.test(scope).possible if each is cell else holds].tolist()
    return kept


def _agree(mutant, candidates, values, outcome):
    size = math.prod(map(len, values.values()))
    if size > MOST_COMBINATIONS or not candidates.complete:
        return False
    grids = zip(values, np.meshgrid(*values.values(), copy=False), strict=True)
    scope = Scope(size, {name: candidates.column(name, grid.ravel()) for name, grid in grids})
    try:
        before = outcome(scope)
        with mutant.applied():
            after = outcome(scope)
    except TechfileError:  # two rows overlap
        return False
    return all(map(_equal, before, after))


def _equal(one, other):
    alike = one.labels == other.labels and np.array_equal(one.unknown, other.unknown)
    return alike and np.allclose(one.data, other.data, rtol=1e-10, atol=0, equal_nan=True)
