"""Lays a formula out as a tree of boxes, which the templates turn into MathML or into typst's mathematics.

A node is a list: its kind, and then its text or its children.
"""

import ast
import re
from collections.abc import Callable, Collection
from functools import lru_cache
from typing import Any

from techfile.domain.expressions.syntax import QUANTITY, Expression, formula_word
from techfile.domain.facts.declaration import Fact
from techfile.domain.language.choices import choice_label
from techfile.domain.language.notation import local_digits, separator
from techfile.domain.model.calculation import CalculationStep
from techfile.domain.translation import Catalogue, current_catalogue
from techfile.domain.units.conversion import GRAVITY, show_unit
from techfile.reports.wording.plain_text import printable

Node = list[Any]
_SIGNS = {ast.Add: "+", ast.Sub: "−", ast.Mult: "·", ast.And: "and", ast.Or: "or", ast.In: "∈", ast.NotIn: "∉"}
_SIGNS |= {ast.Lt: "<", ast.LtE: "≤", ast.Gt: ">", ast.GtE: "≥", ast.Eq: "=", ast.NotEq: "≠"}
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_NUMBER = re.compile(r"(-?)([0-9.,]+)(?:e\+?(-?)0*([0-9]+))?(?: (.+))?")
_KEPT = 8192  # a long report has the same symbols, numbers and formulas again and again


class Shared(list[Any]):
    """A node that may stand in many places. It has no control characters, and keeps what was worked out from it."""

    width: float | None = None
    mathml: str | None = None


def symbol(fact: Fact) -> Node:
    return _symbol(fact.math or fact.symbol, fact.label)


@lru_cache(maxsize=_KEPT)
def _symbol(written: str, label: str) -> Node:
    base, _, below = printable(written).partition("_")
    if not base:
        return Shared(["text", printable(label)])
    own = ["name" if len(base) == 1 else "text", base]
    return Shared(["sub", own, ["text", below]] if below else own)


@lru_cache(maxsize=_KEPT)
def quantity(words: str) -> Node:
    """A number with its power of ten and its unit, from a text such as '1.2e+06 N'."""
    words = printable(words)
    match = _NUMBER.fullmatch(words)
    if not match:
        return Shared(["text", words])
    sign, digits, inverse, power, unit = match.groups()
    parts: list[Node] = [["number", f"−{digits}" if sign else digits]]
    if power:
        parts += [["sign", "×"], ["sup", ["number", "10"], ["number", f"−{power}" if inverse else power]]]
    if unit:
        parts.append(["text", unit if unit == "°" else f"\u2009{unit}"])
    return Shared(["row", *parts] if parts[1:] else parts[0])


@lru_cache(maxsize=_KEPT)
def _in_symbols(expression: Expression, over: str, symbols: tuple[tuple[str, str, str], ...], _: Catalogue) -> Node:
    """`symbols` has the name, the symbol and the label of each fact. What is kept is kept for one language."""
    nodes = {name: _symbol(written, label) for name, written, label in symbols}
    formula = _Typesetter(nodes.__getitem__, ["name", "g"]).whole(_applying(expression.tree, ()) or expression.tree)
    inner = formula if formula[:2] == ["fence", "()"] else ["fence", "()", formula]
    return Shared(["row", ["text", "Σ" if over == "sum" else over], inner] if over else formula)


def lines(step: CalculationStep) -> list[Node]:
    """The right-hand sides: the formula, the same with its values, and the result. One that repeats is left out."""
    found: list[Node] = []
    if step.expression:
        symbols = tuple((name, fact.math or fact.symbol, fact.label) for name, (fact, _) in step.operands.items())
        found.append(_in_symbols(step.expression, step.over, symbols, current_catalogue()))
    if step.expression and step.has_single_values:
        words = {name: fact.words(value).replace("_", " ") for name, (fact, value) in step.operands.items()}
        absent = {name for name, (_, value) in step.operands.items() if value is None}
        setter = _Typesetter(lambda name: quantity(words[name]), quantity(f"{local_digits(str(GRAVITY))} m/s²"))
        found.append(Shared(setter.whole(_applying(step.expression.tree, absent) or step.expression.tree)))
    if step.result:
        found.append(quantity(step.result))
    return [node for index, node in enumerate(found) if node not in found[:index]]


def _applying(tree: ast.expr, absent: Collection[str]) -> ast.expr | None:
    """Without the arguments of max and min that do not apply, as those do not count. None if nothing is left."""
    match tree:
        case ast.Name(id=name):
            return None if name in absent or name == "none" else tree
        case ast.BinOp(left, sign, right):
            first, second = _applying(left, absent), _applying(right, absent)
            return ast.BinOp(first, sign, second) if first and second else None
        case ast.Call(ast.Name(id="max" | "min") as function, arguments) if len(arguments) > 1:
            kept = list(filter(None, (_applying(each, absent) for each in arguments)))
            return ast.Call(function, kept, []) if len(kept) > 1 else next(iter(kept), None)
    return tree


def between_arguments() -> Node:
    return ["text", f"{separator()}\u2009"]


def width(node: Node) -> float:
    """The rough width of a node, in characters."""
    if not isinstance(node, Shared):
        return _measured(node)
    if node.width is None:
        node.width = _measured(node)
    return node.width


def _measured(node: Node) -> float:
    kind, *parts = node
    if kind == "fence":
        return 2 + width(parts[1])
    if isinstance(parts[0], str):
        return max(1, len(parts[0])) + (0.5 if kind == "sign" else 0)
    return max(map(width, parts)) if kind == "frac" else sum(map(width, parts))


class _Typesetter:
    def __init__(self, show: Callable[[str], Node], gravity: Node) -> None:
        self._show = show
        self._constants = {
            "pi": ["name", "π"],
            "g": gravity,
            **{word: ["text", formula_word(word)] for word in ("true", "false", "none")},
        }

    def whole(self, tree: ast.expr) -> Node:
        """A test is bracketed, so that its signs are not read with the = between the lines."""
        return self._operand(tree, tight=False)

    def node(self, tree: ast.expr) -> Node:
        match tree:
            case ast.Constant(value=str() as text):
                found = QUANTITY.fullmatch(text)
                return (
                    quantity(f"{local_digits(found[1])} {show_unit(found[2])}")
                    if found
                    else ["text", printable(choice_label(text))]
                )
            case ast.Constant(value=int() | float() as number):
                return quantity(local_digits(f"{number:.10g}"))
            case ast.Name(id=name):
                return self._constants.get(name) or self._show(name)
            case ast.BinOp(left, ast.Div(), right):
                return ["frac", self.node(left), self.node(right)]
            case ast.BinOp(left, ast.Pow(), right):
                base = self.node(left)
                bare = base[0] in ("name", "sub", "text", "fence") or (base[0] == "number" and base[1][0] != "−")
                return ["sup", base if bare else ["fence", "()", base], self._exponent(right)]
            case ast.BinOp(left, sign, right):
                tight = isinstance(sign, ast.Mult)
                second = self._operand(right, tight or isinstance(sign, ast.Sub), leading=False)
                return ["row", self._operand(left, tight), ["sign", _SIGNS[type(sign)]], second]
            case ast.UnaryOp(sign, operand):
                mark = ["number", "−"] if isinstance(sign, ast.USub) else ["text", f"{formula_word('not')}\u2009"]
                return ["row", mark, self._operand(operand, True, leading=False)]
            case ast.Call(ast.Name(id=name), arguments):
                return self._call(name, [self._unless_choice(each, len(arguments) > 1) for each in arguments])
        return self._logic(tree)

    def _exponent(self, tree: ast.expr) -> Node:
        """A simple fraction is easier to read on one line."""
        if isinstance(tree, ast.BinOp) and isinstance(tree.op, ast.Div):
            below = self.node(tree.right)
            if below[0] in ("name", "sub", "number") and not _is_negative(below):
                return ["row", self._operand(tree.left, True), ["text", "/"], below]
        return self.node(tree)

    def _unless_choice(self, tree: ast.expr, among_others: bool = True) -> Node:
        """An 'if' reaches as far as it can, so among other things it needs brackets."""
        return self.whole(tree) if among_others and isinstance(tree, ast.IfExp) else self.node(tree)

    def _operand(self, tree: ast.expr, tight: bool, leading: bool = True) -> Node:
        node = self.node(tree)
        is_sum = isinstance(tree, ast.BinOp) and isinstance(tree.op, ast.Add | ast.Sub)
        is_not = isinstance(tree, ast.UnaryOp) and isinstance(tree.op, ast.Not)
        loose = isinstance(tree, ast.IfExp | ast.BoolOp | ast.Compare) or is_not or (is_sum and tight)
        return ["fence", "()", node] if loose or (not leading and _is_negative(node)) else node

    def _call(self, name: str, arguments: list[Node]) -> Node:
        inner = _joined(arguments, between_arguments())
        if name == "sqrt":
            return ["sqrt", inner]
        return (
            ["fence", _FENCES[name], inner]
            if name in _FENCES
            else ["row", ["text", formula_word(name)], ["fence", "()", inner]]
        )

    def _logic(self, tree: ast.expr) -> Node:
        match tree:
            case ast.IfExp(test, body, orelse):
                return [
                    "row",
                    self._unless_choice(body),
                    ["text", f"\u2002{formula_word('if')}\u2002"],
                    self._unless_choice(test),
                    ["text", f"{separator()}\u2002{formula_word('else')}\u2002"],
                    self.node(orelse),
                ]
            case ast.BoolOp(sign, operands):
                parts = [self.whole(o) if isinstance(o, ast.BoolOp) else self._unless_choice(o) for o in operands]
                return _joined(parts, ["text", f"\u2002{formula_word(_SIGNS[type(sign)])}\u2002"])
            case ast.Compare(left, signs, rights):
                row: Node = ["row", self.whole(left)]
                for comparison, right in zip(signs, rights, strict=True):
                    row += [["sign", _SIGNS[type(comparison)]], self.whole(right)]
                return row
        members = list(map(self.node, getattr(tree, "elts", ())))
        return ["fence", "{}", _joined(members, between_arguments())]


def _joined(nodes: list[Node], between: Node) -> Node:
    return ["row", *[part for node in nodes for part in (between, node)][1:]]


def _is_negative(node: Node) -> bool:
    return _is_negative(node[1]) if node[0] == "row" else node[0] == "number" and node[1].startswith("−")
