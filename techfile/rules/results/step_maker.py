"""Makes one step of a calculation: its formula with only the branches that were taken, its values and its note."""

import ast
import re
from collections.abc import Mapping
from functools import lru_cache

from techfile.domain.expressions.evaluation import evaluate
from techfile.domain.expressions.syntax import Expression, parse_expression
from techfile.domain.facts.columns import Column
from techfile.domain.facts.scope import Scope
from techfile.domain.language.phrases import capitalised, listed
from techfile.domain.model.calculation import CalculationStep
from techfile.domain.translation import tr
from techfile.rules.forms.base import Rule
from techfile.rules.forms.formula import Formula
from techfile.rules.forms.rows import Total
from techfile.rules.forms.table import Table
from techfile.rules.language.context import FLAG

_FORMULAS_KEPT = 4096
_CHOICE = re.compile(r"'[a-z]+(?:_[a-z0-9]+)+'")  # a value of several words, as a formula writes it
_OPPOSITES: dict[type, type[ast.cmpop]] = {ast.Lt: ast.GtE, ast.Gt: ast.LtE, ast.Eq: ast.NotEq, ast.In: ast.NotIn}
_OPPOSITES |= {other: sign for sign, other in _OPPOSITES.items()}


class StepMaker:
    """For the rows of one scope. A test that chooses a branch is made once, for all of them."""

    def __init__(self, scope: Scope) -> None:
        self._scope = scope
        self._tested: dict[str, Column] = {}

    def step(self, name: str, rule: Rule, fired: int, row: int) -> CalculationStep:
        """The step by which the rule's row `fired` gave the fact."""
        scope, facts = self._scope, rule.context.facts
        formula, notes, over = None, [], ""
        if isinstance(rule, Total):
            formula, notes, over = rule.formula, [rule.derivation(name, fired, scope, row)], rule.take
        elif isinstance(rule, Formula) and not rule.supposing:
            formula = self._branches_taken(rule.formula, rule, row, notes)
        elif isinstance(rule, Table) and isinstance(output := rule.rows[fired].outputs[name], Expression):
            notes += rule.rows[fired].condition.describe(scope, row)
            formula = self._branches_taken(output, rule, row, notes)
        else:
            notes.append(rule.derivation(name, fired, scope, row))
        reads = formula.names if formula else ()
        operands = {read: (facts[read], None if over else scope[read].value(row)) for read in reads}
        note = rule.why_text(fired, scope, row)
        if not note and notes and (words := listed(dict.fromkeys(notes))):
            are_reasons = (formula or isinstance(rule, Table)) and not over
            note = tr("Because {reasons}.", reasons=words) if are_reasons else f"{capitalised(words)}."
        value = scope[name].value(row)
        return CalculationStep(name, facts[name], value, rule.source_of(fired), note, formula, operands, over)

    def _branches_taken(self, formula: Expression, rule: Rule, row: int, notes: list[str]) -> Expression:
        """Why they were taken goes into `notes`."""
        tests = _tests_in(formula)
        if not tests:
            return formula

        def show(name: str) -> str:
            fact = rule.context.facts[name]
            return f"{fact.short} ({fact.words(self._scope[name].value(row))})"

        pruned, reasons = _pruned(formula, tuple(self._holds(test, rule, row) for test in tests))
        notes += [_CHOICE.sub(_as_words, reason.printed(show)) for reason in reasons]
        return pruned

    def _holds(self, test: str, rule: Rule, row: int) -> bool | None:
        if test not in self._tested:
            self._tested[test] = evaluate(rule.context.expression(test, FLAG), self._scope)
        value = self._tested[test].value(row)
        return None if value is None else bool(value)


def _as_words(choice: re.Match[str]) -> str:
    return choice[0].replace("_", " ")


def _is_first(node: ast.Call) -> bool:
    return ast.unparse(node.func) == "first"


def _is_given(argument: ast.expr) -> str:
    return f"given({ast.unparse(argument)})"


@lru_cache(maxsize=_FORMULAS_KEPT)
def _tests_in(formula: Expression) -> tuple[str, ...]:
    """All on which it depends which branches of the formula are taken."""
    tests = []
    for node in ast.walk(formula.tree):
        if isinstance(node, ast.IfExp):
            tests.append(ast.unparse(node.test))
        elif isinstance(node, ast.Call) and _is_first(node):
            tests += map(_is_given, node.args)
    return tuple(tests)


@lru_cache(maxsize=_FORMULAS_KEPT)
def _pruned(formula: Expression, answers: tuple[bool | None, ...]) -> tuple[Expression, list[Expression]]:
    """The formula where its tests have these answers, and the comparisons that decided."""
    pruner = _Pruner(dict(zip(_tests_in(formula), answers, strict=True)))
    return parse_expression(ast.unparse(pruner.visit(parse_expression(formula.text).tree))), pruner.reasons


class _Pruner(ast.NodeTransformer):
    def __init__(self, answers: Mapping[str, bool | None]) -> None:
        self._answers = answers
        self.reasons: list[Expression] = []

    def visit_IfExp(self, node: ast.IfExp) -> ast.AST:
        test = ast.unparse(node.test)
        taken = self._answers[test]
        if taken is not None and "given(" not in test and isinstance(node.test, ast.Compare):
            compared = self.visit(node.test)
            self.reasons.append(parse_expression(ast.unparse(compared) if taken else _opposite(compared)))
        pruned: ast.AST = self.visit(node.body if taken else node.orelse)
        return pruned

    def visit_Call(self, node: ast.Call) -> ast.AST:
        if not _is_first(node):
            return self.generic_visit(node)
        present = (argument for argument in node.args if self._answers[_is_given(argument)])
        pruned: ast.AST = self.visit(next(present, node.args[-1]))
        return pruned


def _opposite(test: ast.Compare) -> str:
    if len(test.ops) > 1:
        return f"not ({ast.unparse(test)})"  # not translated: the syntax of formulas
    return ast.unparse(ast.Compare(test.left, [_OPPOSITES[type(test.ops[0])]()], test.comparators))
