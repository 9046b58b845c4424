"""Parses and prints the expressions of rules and calculations. `ast` reads them, and Python never runs them."""

import ast
import re
from collections.abc import Callable
from functools import cached_property

from techfile.domain.errors import BadValueError, quoted
from techfile.domain.frozen import frozen
from techfile.domain.language.choices import choice_label
from techfile.domain.language.notation import local_digits, separator
from techfile.domain.translation import ENGLISH, current_catalogue, tr, tr_in
from techfile.domain.units.conversion import show_unit

_LONGEST = 2000
_DEEPEST = 50
_TOKEN = re.compile(r"""'[^']*'|"[^"]*"|(?<![\w.])[A-Za-z_]\w*(?:\.\w+)*""", re.ASCII)
_KEYWORDS = {"and", "or", "not", "if", "else", "in"}
# Fact names hold dots and words such as `class`, so each is swapped for a plain name while Python parses.
_STAND_IN = re.compile(r"_([0-9]+)_")
CONSTANTS = ("pi", "g", "true", "false", "none")
WORD_CONTEXT = "formula"
PRINTED_WORDS = (*sorted(_KEYWORDS), "true", "false", "none", "given")  # the extractor takes them from here
_ALLOWED = (
    *(ast.Constant, ast.Name, ast.Call, ast.Tuple, ast.IfExp, ast.Load),
    *(ast.BinOp, ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow, ast.UnaryOp, ast.USub),
    *(ast.BoolOp, ast.And, ast.Or, ast.Not),
    *(ast.Compare, ast.Lt, ast.LtE, ast.Gt, ast.GtE, ast.Eq, ast.NotEq, ast.In, ast.NotIn),
)
# A constant with a unit, which stands in quotes.
QUANTITY = re.compile(r"(-?[0-9]+(?:\.[0-9]+)?(?:e[+-]?[0-9]+)?) (\S+)")
_WHOLE = re.compile(r"(?<=[0-9])\.0(?![0-9])(?=(?:[^']*'[^']*')*[^']*$)")
_DECIMAL = re.compile(r"[0-9]\.[0-9]")
_PRINTED_SIGNS = {" * ": " × ", " ** ": "^", " <= ": " ≤ ", " >= ": " ≥ ", " == ": " = ", " != ": " ≠ "}


@frozen
class Expression:
    text: str
    tree: ast.expr
    names: tuple[str, ...]  # the facts that it reads
    converted: ast.expr | None = None  # the tree with the factors between its units, which is then what is computed

    def printed(self, show: Callable[[str], str]) -> str:
        """The expression with `show(name)` in the place of each fact: its symbol, or its value."""
        fixed = str if current_catalogue() is ENGLISH else _in_the_language
        return "".join(
            _bracketed(show(piece), is_raised) if is_fact else fixed(piece)
            for piece, is_fact, is_raised in self._pieces
        )

    @cached_property
    def _pieces(self) -> list[tuple[str, bool, bool]]:
        """The printed line in pieces, each with whether it is a fact's name and whether it is raised to a power."""
        line, start, pieces = self._with_printed_signs, 0, []
        for match in _TOKEN.finditer(line):
            token, is_raised = match[0], line[match.end() :].startswith("^")
            quantity = QUANTITY.fullmatch(token[1:-1]) if token.startswith("'") else None
            is_fact = not quantity and token in self.names
            if quantity:
                token = _bracketed(f"{quantity[1]} {show_unit(quantity[2])}", is_raised)
            elif token == "pi":
                token = "π"
            pieces += [(line[start : match.start()], False, False), (token, is_fact, is_raised)]
            start = match.end()
        return [*pieces, (line[start:], False, False)]

    @cached_property
    def _with_printed_signs(self) -> str:
        line = _WHOLE.sub("", ast.unparse(self.tree))
        for sign, printed in _PRINTED_SIGNS.items():
            line = line.replace(sign, printed)
        return line

    @property
    def only_asks(self) -> bool:
        """Whether it is `ask(...)`, which does not look at values."""
        return isinstance(self.tree, ast.Call) and ast.unparse(self.tree.func) == "ask"

    @property
    def only_selects(self) -> bool:
        """Whether its value is always that of one of its facts."""
        if isinstance(self.tree, ast.Call) and ast.unparse(self.tree.func) in ("min", "max", "first"):
            return all(isinstance(argument, ast.Name) for argument in self.tree.args)
        return isinstance(self.tree, ast.Name)

    def is_linear_in(self, name: str) -> bool:
        return _degree(self.tree, name) <= 1


def formula_word(word: str) -> str:
    """One of the few words in a printed formula, in the language in use. A function keeps its name."""
    return tr_in(WORD_CONTEXT, word) if word in PRINTED_WORDS else word


def _in_the_language(piece: str) -> str:
    """A piece of a printed line that is no fact: a word, a quoted value, or signs and numbers."""
    if piece.startswith(("'", '"')):
        return f"{piece[0]}{choice_label(piece[1:-1])}{piece[0]}"
    piece = piece.replace(",", separator())
    return formula_word(_DECIMAL.sub(lambda number: local_digits(number[0]), piece))


def _bracketed(operand: str, is_raised: bool) -> str:
    """A negative number needs brackets. So does the base of a power with a unit or an exponent: (5 mm)^2, (2e-05)^2."""
    is_compound = is_raised and (" " in operand or (operand[:1].isdigit() and "e" in operand))
    return f"({operand})" if operand.startswith("-") or is_compound else operand


def parse_expression(text: str) -> Expression:
    """The text as a checked tree. Raises BadValueError for anything but arithmetic, comparisons, logic and calls.

    >>> parse_expression("pi / 4 * bore ** 2 * height").printed(str.upper)
    'π / 4 × BORE^2 × HEIGHT'
    """
    if len(text) > _LONGEST:
        raise BadValueError(
            tr("The expression is longer than {most} characters. Split it into several facts.", most=_LONGEST)
        )
    originals: list[str] = []

    def swap(match: re.Match[str]) -> str:
        if match[0][0] in "'\"" or match[0] in _KEYWORDS:
            return match[0]
        originals.append(match[0])
        return f"_{len(originals) - 1}_"

    try:
        tree = ast.parse(_TOKEN.sub(swap, " ".join(text.split())), mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise BadValueError(
            tr("{text} is not an expression. Check its brackets and operators.", text=quoted(text))
        ) from None
    names: list[str] = []
    _check(tree, originals, names, depth=0)
    return Expression(text, tree, tuple(dict.fromkeys(names)))


def _check(node: ast.AST, originals: list[str], names: list[str], depth: int, called: bool = False) -> None:
    """Refuse all but arithmetic and logic, put the real names back, and gather those of facts."""
    if depth > _DEEPEST:
        raise BadValueError(
            tr("The expression is nested more than {most} deep. Split it into several facts.", most=_DEEPEST)
        )
    if (
        not isinstance(node, _ALLOWED)
        or (called and not isinstance(node, ast.Name))
        or (isinstance(node, ast.Name) and not _STAND_IN.fullmatch(node.id))
        or (isinstance(node, ast.Constant) and not _is_plain(node.value))
    ):
        remedy = (
            tr("Write a power as a ** b.")
            if isinstance(node, ast.BitXor)
            else tr("See docs/rules.md for what it may hold.")
        )
        raise BadValueError(
            tr("An expression holds only facts, numbers, arithmetic, comparisons and logic. {remedy}", remedy=remedy)
        )
    if isinstance(node, ast.Name):
        node.id = originals[int(node.id.strip("_"))]
        if not called and node.id not in CONSTANTS:
            names.append(node.id)
    for child in ast.iter_child_nodes(node):
        _check(child, originals, names, depth + 1, called=isinstance(node, ast.Call) and child is node.func)


def _is_plain(constant: object) -> bool:
    return isinstance(constant, str) or (isinstance(constant, int | float) and abs(constant) < 1e300)


def _degree(node: ast.AST, name: str) -> int:
    """0 where `name` does not occur, 1 where the expression is linear in it, and more otherwise."""
    if isinstance(node, ast.Name):
        return int(node.id == name)
    degrees = [_degree(child, name) for child in ast.iter_child_nodes(node) if isinstance(child, ast.expr)]
    operator = getattr(node, "op", None)
    if isinstance(operator, ast.Add | ast.Sub | ast.USub):
        return max(degrees)
    if isinstance(operator, ast.Mult) or (isinstance(operator, ast.Div) and degrees[1] == 0):
        return sum(degrees)
    return 2 if any(degrees) else 0
