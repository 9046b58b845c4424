"""Does arithmetic on columns and compares them. What is unknown stays unknown, and what has no answer is refused."""

import operator
from collections.abc import Callable, Sequence
from functools import partial, reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

from techfile.domain.errors import BadValueError, nearest, quoted
from techfile.domain.facts.codes import BITS, NO_CODE, NOT_APPLICABLE_BIT, Bits, all_bits, code_type
from techfile.domain.facts.columns import Column
from techfile.domain.facts.declaration import MOST_CHOICES, Fact, Value
from techfile.domain.facts.truth import Mask, Needs, Refusal, Truth, any_row, merge_needs, rows_of
from techfile.domain.translation import tr
from techfile.domain.units.rounding import round_column

COMPARISONS: dict[str, Callable[[Any, Any], Any]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}


def any_unknown(columns: Sequence[Column]) -> Mask:
    return reduce(operator.or_, [column.unknown for column in columns])


def as_numbers(column: Column) -> Column:
    """The column as numbers, which a choice of whole numbers can be too."""
    if column.labels is None:
        return column
    if not all(type(label) is int for label in column.labels):
        raise BadValueError(tr("A number is needed here, and this is a text, a list or a yes/no value."))
    return Column(np.array([*column.labels, np.nan], float)[column.data], column.unknown, column.needs)


def as_truth(column: Column) -> Truth:
    if column.labels is None or not all(isinstance(label, bool) for label in column.labels):
        raise BadValueError(tr("A yes/no value is needed here. Compare the value with something."))
    return column.test(bool)


def refused(column: Column, rows: Mask, reason: Refusal) -> Column:
    """The column with no value in `rows`, for this reason."""
    if not any_row(rows):
        return column
    blank = Column(np.full(len(column), column.blank, column.data.dtype), rows, {reason: rows}, column.labels)
    return blank.where(rows, column)


def calculate(function: Callable[..., Any], *operands: Column) -> Column:
    """A NumPy function of the operands, in the rows where all have a value. A result that is not finite is refused."""
    operands = tuple(map(as_numbers, operands))
    unknown, needs = any_unknown(operands), merge_needs([operand.needs for operand in operands])
    for operand in operands:
        if operand.is_void:
            return Column(operand.data, unknown, needs)
    with np.errstate(all="ignore"):
        data = function(*[operand.data for operand in operands])
    # A gap in an operand leaves one in the result, except that NumPy gives 1 for NaN ** 0.
    if function is not np.power and not any_row(~np.isfinite(data)):
        return Column(data, unknown, needs)
    complete = reduce(operator.and_, (operand.present for operand in operands))
    data = np.where(complete, data, np.nan)
    result = Column(data, unknown, needs)
    no_answer = complete & ~np.isfinite(data)
    if not any_row(no_answer):
        return result
    reason = tr("The formula has no answer for these values: it divides by zero or leaves a function's range.")
    return refused(result, no_answer, Refusal(reason))


def aligned(columns: Sequence[Column]) -> list[Column]:
    """The columns on one scale: all numbers, or all codes into the labels of the one that holds the others' too."""
    if any(column.labels is None for column in columns):
        return [as_numbers(column) for column in columns]
    scale = max((column.labels or () for column in columns), key=len)
    for column in columns:
        for label in column.labels or ():
            if label not in scale:
                raise BadValueError(
                    tr(
                        "{value} is not a value of the other side. {hint}",
                        value=quoted(label),
                        hint=nearest(str(label), scale),
                    )
                )
    return [column.recoded(scale) for column in columns]


def compare(sign: str, left: Column, right: Column) -> Truth:
    """`left sign right`. Choices compare in the order of their values. What does not apply compares as false."""
    if left.labels is None and right.labels is None and sign != "!=":
        true = COMPARISONS[sign](left.data, right.data)  # which no NaN passes
    else:
        left, right = aligned([left, right])
        true = COMPARISONS[sign](left.data, right.data) & left.present & right.present
    if not (left.needs or right.needs):
        return Truth.certain(true)
    unknown = (left.unknown | right.unknown) & (left.unknown | left.present) & (right.unknown | right.present)
    if left.labels is not None and (left.possible is not None or right.possible is not None):
        may_pass, may_fail = _outcomes(sign, left, right)
        true, unknown = true | (unknown & ~may_fail), unknown & may_pass & may_fail
    return Truth(true, unknown, merge_needs([left.needs, right.needs], unknown))


def _outcomes(sign: str, left: Column, right: Column) -> tuple[Mask, Mask]:
    """Where some pair of the two choices' possible values passes the comparison, and where some pair fails it."""
    codes = range(len(left.labels or ()))
    left_bits, right_bits = left.bits(), right.bits()
    may_pass, may_fail = np.zeros(len(left), bool), left_bits & ~all_bits(len(codes)) != 0
    occurring = np.bitwise_or.reduce(left_bits)
    for code in (code for code in codes if occurring & BITS[code]):
        passing = np.bitwise_or.reduce(BITS[[other for other in codes if COMPARISONS[sign](code, other)]])
        takes = left_bits & BITS[code] != 0
        may_pass |= takes & (right_bits & passing != 0)
        may_fail |= takes & (right_bits & ~passing != 0)
    return may_pass, may_fail


def extreme(columns: Sequence[Column], highest: bool) -> Column:
    """The highest or lowest of those that apply."""
    columns = aligned(columns)
    labels, unknown = columns[0].labels, any_unknown(columns)
    numbers = [np.where(column.present, column.data, np.nan) for column in columns]
    data = np.where(unknown, np.nan, reduce(np.fmax if highest else np.fmin, numbers))
    needs = merge_needs(column.needs for column in columns)
    if labels is None:
        return Column(data, unknown, needs)
    codes: NDArray[Any] = np.fmax(data, NO_CODE).astype(code_type(labels))
    if not needs or len(labels) > MOST_CHOICES:
        return Column(codes, unknown, needs, labels)
    rows, possible = rows_of(unknown), np.zeros(len(codes), np.uint64)
    possible[rows] = bits = reduce(partial(_extreme_bits, len(labels), highest), (c.take(rows).bits() for c in columns))
    found, unknown = of_possible(bits, {}, labels), unknown.copy()
    codes[rows], unknown[rows] = found.data, found.unknown
    return Column(codes, unknown, merge_needs([needs], unknown), labels, possible if any_row(unknown) else None)


def _extreme_bits(count: int, highest: bool, left: Bits, right: Bits) -> Bits:
    """A value can come out where one side may take it, and the other may take one that does not beat it."""
    result = left & right & NOT_APPLICABLE_BIT
    beaten = NOT_APPLICABLE_BIT
    for code in range(count) if highest else reversed(range(count)):
        bit = BITS[code]
        beaten |= bit
        result |= (left & bit) * (right & beaten != 0) | (right & bit) * (left & beaten != 0)
    return result


def of_possible(possible: Bits, needs: Needs, labels: tuple[Value, ...]) -> Column:
    """A choice from the values that it may take. Where that is just one, it is known."""
    data: NDArray[Any] = np.full(len(possible), NO_CODE, code_type(labels))
    for code in range(len(labels)):
        data[possible == BITS[code]] = code
    unknown = (data == NO_CODE) & (possible != NOT_APPLICABLE_BIT)
    return Column(data, unknown, merge_needs([needs], unknown), labels, possible if any_row(unknown) else None)


def bound(column: Column, highest: bool) -> Column:
    """The highest or lowest value that a choice may still take."""
    if column.labels is None:
        raise BadValueError(tr("'least' and 'most' take a choice, not a number."))
    codes = column.data.copy()
    if column.needs:
        rows, order = rows_of(column.unknown), range(len(column.labels))
        bits = column.take(rows).bits()
        for code in order if highest else reversed(order):
            codes[rows[bits & BITS[code] != 0]] = code
    return Column.known(codes, column.labels)


def rounded(column: Column) -> Column:
    if column.labels is not None or column.is_void:
        return column
    return Column(round_column(column.data), column.unknown, column.needs)


def conformed(column: Column, fact: Fact) -> Column:
    """The result of an expression as a value of `fact`."""
    if fact.type == "number":
        return rounded(as_numbers(column))
    if column.labels is None:
        raise BadValueError(
            tr("The expression gives a number, but {label} is a {type}.", label=fact.label, type=fact.type)
        )
    if any(isinstance(label, tuple) != (fact.type == "list") for label in column.labels):
        raise BadValueError(
            tr("The expression does not give a {type}, which {label} is.", label=fact.label, type=fact.type)
        )
    if not fact.choices:
        return column
    for label in column.labels:
        if label not in fact.choices:
            raise BadValueError(
                tr(
                    "{value} is not a value of {label}. {hint}",
                    value=quoted(label),
                    label=fact.label,
                    hint=nearest(str(label), fact.values),
                )
            )
    if not column.labels:  # what `ask` waits for will be one of the choices
        anything = np.full(len(column), all_bits(len(fact.choices)), np.uint64)
        return Column(column.data, column.unknown, column.needs, fact.choices, anything)
    return column.recoded(fact.choices)
