"""Evaluates an expression for all rows at once."""

import ast
import operator
from collections.abc import Callable
from functools import reduce
from typing import Any

import numpy as np

from techfile.domain.errors import BadValueError, nearest, quoted
from techfile.domain.expressions import operations
from techfile.domain.expressions.syntax import CONSTANTS, Expression
from techfile.domain.facts.codes import NO_CODE
from techfile.domain.facts.columns import Column
from techfile.domain.facts.declaration import MOST_CHOICES, Value
from techfile.domain.facts.scope import Scope
from techfile.domain.facts.truth import Truth, filled, merge_needs
from techfile.domain.translation import tr
from techfile.domain.units.conversion import GRAVITY
from techfile.domain.units.rounding import round_column

_OPERATORS: dict[type, Callable[..., Any]] = {
    ast.Add: np.add,
    ast.Sub: np.subtract,
    ast.Mult: np.multiply,
    ast.Div: np.divide,
    ast.Pow: np.power,
}
_SIGNS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
_OF_ONE_NUMBER: dict[str, Callable[..., Any]] = {
    "abs": np.abs,
    "sqrt": np.sqrt,
    "exp": np.exp,
    "ln": np.log,
    "log10": np.log10,
    # Rounded first, so that 0.3 / 0.1 counts as three whole times.
    "floor": lambda x: np.floor(round_column(x)),
    "ceil": lambda x: np.ceil(round_column(x)),
    "sin": lambda degrees: np.sin(np.radians(degrees)),
    "cos": lambda degrees: np.cos(np.radians(degrees)),
    "tan": lambda degrees: np.tan(np.radians(degrees)),
    "atan": lambda x: np.degrees(np.arctan(x)),
    "asin": lambda x: np.degrees(np.arcsin(x)),
    "acos": lambda x: np.degrees(np.arccos(x)),
}


def _first(*columns: Column) -> Column:
    """The first that has a value. Where none has, the last says what is needed."""
    result = columns[-1]
    for column in reversed(columns[:-1]):
        result = _choose(Truth.certain(column.present), column, result)
    return result


def _ask(*columns: Column) -> Column:
    """No value: unknown until one of the columns is given."""
    unknown, needs = operations.any_unknown(columns), merge_needs(column.needs for column in columns)
    return Column(np.full(len(unknown), NO_CODE, np.intp), unknown, needs, ())


_OF_ONE_COLUMN: dict[str, Callable[[Column], Column]] = {
    "given": lambda column: Column.of_truth(Truth.certain(column.present)),
    "least": lambda column: operations.bound(column, highest=False),
    "most": lambda column: operations.bound(column, highest=True),
}
_OF_SEVERAL: dict[str, Callable[..., Column]] = {
    "min": lambda *columns: operations.extreme(columns, highest=False),
    "max": lambda *columns: operations.extreme(columns, highest=True),
    "first": _first,
    "ask": _ask,
}


def evaluate(expression: Expression, scope: Scope) -> Column:
    """The expression's value in each row of the scope.

    Raises BadValueError where types do not fit. That never depends on the rows, so a trial run finds it.
    """
    return _value(expression.converted or expression.tree, scope)


def _value(node: ast.expr, scope: Scope) -> Column:
    match node:  # the cases are tried in turn, so the commonest come first
        case ast.Name() if node.id not in CONSTANTS:
            return scope[node.id]
        case ast.BinOp():
            return operations.calculate(_OPERATORS[type(node.op)], _value(node.left, scope), _value(node.right, scope))
        case ast.Constant(value=str() as text):
            return _label(text, scope)
        case ast.Constant(value=float() | int() as number):
            return Column.known(filled(scope.size, float(number), float))
        case ast.Name(id="pi" | "g" as symbol):
            return Column.known(np.full(scope.size, np.pi if symbol == "pi" else GRAVITY))
        case ast.Name(id="true" | "false" as word):
            return Column.of_truth(Truth.certain(np.full(scope.size, word == "true")))
        case ast.Name(id="none"):
            return Column.known(np.full(scope.size, NO_CODE, np.intp), ())
        case ast.UnaryOp(ast.USub(), operand):
            return operations.calculate(np.negative, _value(operand, scope))
        case ast.IfExp(test, body, orelse):
            return _choose(_truth(test, scope), _value(body, scope), _value(orelse, scope))
        case ast.Call(ast.Name(id=name), arguments):
            return _call(name, [_value(argument, scope) for argument in arguments])
        case ast.Tuple():
            raise BadValueError(tr("A list in brackets can only follow 'in'."))
    return Column.of_truth(_truth(node, scope))


def _label(value: Value, scope: Scope) -> Column:
    return Column.known(np.zeros(scope.size, np.intp), (value,))


def _truth(node: ast.expr, scope: Scope) -> Truth:
    match node:
        case ast.UnaryOp(ast.Not(), operand):
            return ~_truth(operand, scope)
        case ast.BoolOp(sign, operands):
            join = operator.and_ if isinstance(sign, ast.And) else operator.or_
            return reduce(join, (_truth(operand, scope) for operand in operands))
        case ast.Compare(left, signs, rights):
            pairs = zip([left, *rights], signs, rights, strict=False)
            return reduce(operator.and_, (_comparison(*pair, scope) for pair in pairs))
    return operations.as_truth(_value(node, scope))


def _comparison(left: ast.expr, sign: ast.cmpop, right: ast.expr, scope: Scope) -> Truth:
    if isinstance(sign, ast.In | ast.NotIn):
        found = _membership(left, right, scope)
        return found if isinstance(sign, ast.In) else ~found
    return operations.compare(_SIGNS[type(sign)], _rounded_value(left, scope), _rounded_value(right, scope))


def _rounded_value(node: ast.expr, scope: Scope) -> Column:
    if isinstance(node, ast.Constant) and isinstance(node.value, float | int):  # once, and not in every row
        return Column.known(round_column(np.array([node.value], float)).repeat(scope.size))
    return operations.rounded(_value(node, scope))


def _membership(member: ast.expr, collection: ast.expr, scope: Scope) -> Truth:
    if isinstance(collection, ast.Tuple) and collection.elts:
        return reduce(operator.or_, (_comparison(member, ast.Eq(), option, scope) for option in collection.elts))
    # A word looked for in a list could be misspelt unnoticed; a cell is checked against the list's vocabulary.
    raise BadValueError(tr("'in' takes values in brackets, as in kind in ('a', 'b'). Test a list with a cell."))


def _choose(test: Truth, chosen: Column, other: Column) -> Column:
    """`chosen if test else other`. Where the test is unknown, so is the result, unless both have the same value."""
    if chosen.labels is None or other.labels is None:
        chosen, other = operations.as_numbers(chosen), operations.as_numbers(other)
    elif set(chosen.labels) < set(other.labels):
        chosen = chosen.recoded(other.labels)  # keeps the order of the choice
    result = chosen.where(test.true, other)
    if not test.needs:
        return result
    either = chosen.where(test.possible, other)
    open_rows = test.unknown & ~((either.data == result.data) & result.present)
    needs = merge_needs([test.needs, chosen.needs, other.needs], open_rows)
    blank = Column(np.full(len(result), result.blank, result.data.dtype), open_rows, needs, result.labels)
    if result.labels and len(result.labels) <= MOST_CHOICES:
        blank.possible = chosen.recoded(result.labels).bits() | other.recoded(result.labels).bits()
    return blank.where(open_rows, result)


def _call(name: str, arguments: list[Column]) -> Column:
    if name in _OF_SEVERAL and arguments:
        return _OF_SEVERAL[name](*arguments)
    if name in _OF_ONE_NUMBER and len(arguments) == 1:
        return operations.calculate(_OF_ONE_NUMBER[name], arguments[0])
    if name in _OF_ONE_COLUMN and len(arguments) == 1:
        return _OF_ONE_COLUMN[name](arguments[0])
    known = [*_OF_ONE_NUMBER, *_OF_ONE_COLUMN, *_OF_SEVERAL]
    if name in _OF_SEVERAL:
        raise BadValueError(tr("'{name}' takes at least one argument.", name=name))
    if name in known:
        raise BadValueError(tr("'{name}' takes one argument.", name=name))
    raise BadValueError(tr("There is no function {name}. {hint}", name=quoted(name), hint=nearest(name, known)))
