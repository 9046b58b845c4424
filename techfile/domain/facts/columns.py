"""Holds one fact for all rows. In each row it has a value, does not apply, is unknown, or is refused.

    state            `data`          `unknown`   key in `needs` whose mask has the row
    a value          the value       False       none
    does not apply   NaN or NO_CODE  False       none
    unknown          NaN or NO_CODE  True        the name of each input that it waits for
    refused          NaN or NO_CODE  True        a `Refusal`, which says why there can be no value

So `value(row)` is None in three of the four states: look at `unknown` before taking None for 'does not apply'. A
refusal, such as a division by zero, spreads like any unknown, and the engine makes its item invalid. An unknown choice
also keeps in `possible` the values that it may still take, so that a test which all of them pass is true.

One row in each state, in the order of the table:

>>> row = np.arange(4)
>>> needs = {"ps": row == 2, Refusal("Beyond the table."): row == 3}
>>> column = Column(np.array([16.0, np.nan, np.nan, np.nan]), unknown=row >= 2, needs=needs)
>>> [column.value(each) for each in row]
[16.0, None, None, None]
>>> [column.is_refused(each) for each in row]
[False, False, False, True]
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from techfile.domain.facts.codes import (
    BITS,
    NO_CODE,
    NOT_APPLICABLE_BIT,
    Bits,
    accepted_rows,
    all_bits,
    code_type,
    codes_in,
    may_pass_and_fail,
)
from techfile.domain.facts.declaration import MOST_CHOICES, Fact, Value
from techfile.domain.facts.truth import (
    Mask,
    Needs,
    Refusal,
    Rows,
    Truth,
    any_row,
    filled,
    merge_needs,
    rows_of,
    take_needs,
)


def repeated(value: object, dtype: type, size: int) -> NDArray[Any]:
    """A read-only array of one value, which is stored once: most facts of a long list are absent from all its rows."""
    return np.ndarray((size,), dtype, np.array(value, dtype).tobytes(), strides=(0,))


# For codes, bits and NaN, which come up again and again. Not for numbers, as the cache takes -0.0 for 0.0.
_repeated_shared = lru_cache(maxsize=512)(repeated)


@lru_cache(maxsize=32)
def _no_rows(size: int) -> Mask:
    """A read-only mask without any row, which the hundreds of columns that have no unknowns share."""
    mask = np.zeros(size, bool)
    mask.flags.writeable = False
    return mask


def _taken(values: NDArray[Any], rows: Rows) -> NDArray[Any]:
    if values.strides != (0,) or not len(values):
        return values.take(rows)
    return values[: len(rows)] if len(rows) <= len(values) else repeated(values[0], values.dtype.type, len(rows))


@dataclass(slots=True)
class Column:
    """Numbers are floats, with NaN for no value. Anything else is a code into `labels`, with NO_CODE for no value."""

    data: NDArray[Any]
    unknown: Mask
    needs: Needs = field(default_factory=dict)
    labels: tuple[Value, ...] | None = None
    # For a choice, the codes that each unknown row may still take. In the other rows it means nothing.
    # Its integers may be narrower than those that `bits` gives.
    possible: Bits | None = None

    @classmethod
    def known(cls, data: NDArray[Any], labels: tuple[Value, ...] | None = None) -> "Column":
        """A column without unknowns. A row that has no value does not apply."""
        return cls(data, _no_rows(len(data)), {}, labels)

    @classmethod
    def constant(cls, value: Value | None, fact: Fact, size: int) -> "Column":
        """The same value in every row. None is 'does not apply'."""
        if fact.type == "number":
            return cls.known(_repeated_shared(np.nan, float, size) if value is None else repeated(value, float, size))
        labels = fact.choices or (() if value is None else (value,))
        return cls.known(_repeated_shared(NO_CODE if value is None else labels.index(value), np.int8, size), labels)

    @classmethod
    def given(cls, name: str, fact: Fact, values: Sequence[Value | None], codes: Rows | None = None) -> "Column":
        """An input, in which None is unknown. With `codes`, row i has `values[codes[i]]`."""
        labels = None
        if fact.type == "number":
            data = np.array([np.nan if value is None else value for value in values], float)
        else:
            labels = fact.choices or tuple(dict.fromkeys(value for value in values if value is not None))
            index = {label: code for code, label in enumerate(labels)}
            data = np.array([NO_CODE if value is None else index[value] for value in values], code_type(fact.choices))
        return cls.known(data if codes is None else data[codes], labels).waiting_for(name, fact)

    @classmethod
    def missing(cls, name: str, fact: Fact, size: int) -> "Column":
        """The input `name`, given in no row."""
        return cls.constant(None, fact, size)._waiting_in(filled(size, True, bool), name, fact)

    @classmethod
    def of_truth(cls, truth: Truth) -> "Column":
        codes = truth.true.astype(np.int8)
        codes[truth.unknown] = NO_CODE
        return cls(codes, truth.unknown, truth.needs, (False, True))

    def waiting_for(self, name: str, fact: Fact) -> "Column":
        """The same values, with every row that has none waiting for the input `name`."""
        return self._waiting_in(~self.present, name, fact)

    def _waiting_in(self, unknown: Mask, name: str, fact: Fact) -> "Column":
        if not any_row(unknown):
            return self
        choices = fact.choices
        possible = _repeated_shared(all_bits(len(choices)), np.uint64, len(unknown)) if choices else None
        return Column(self.data, unknown, {name: unknown}, self.labels, possible)

    def __len__(self) -> int:
        return len(self.data)

    @property
    def blank(self) -> float:
        """What `data` holds where there is no value."""
        return np.nan if self.labels is None else NO_CODE

    @property
    def is_void(self) -> bool:
        """Whether it is stored as having no value in any row, so that arithmetic on it can be skipped."""
        if self.data.strides != (0,) or len(self.data) == 0:
            return False
        only: float = self.data.item(0)
        return only != only or only == self.blank  # NaN alone differs from itself

    @property
    def applies_nowhere(self) -> bool:
        """Whether it is stored as not applying in any row, as most facts of most runs are."""
        return not self.needs and self.is_void

    @property
    def present(self) -> Mask:
        """The rows that have a value."""
        if self.is_void:
            return np.zeros(len(self.data), bool)
        present: Mask = ~np.isnan(self.data) if self.labels is None else self.data != NO_CODE
        return present

    def is_refused(self, row: int) -> bool:
        return any(isinstance(need, Refusal) and rows[row] for need, rows in self.needs.items())

    def bits(self) -> Bits:
        """For a choice, the codes that each row may take."""
        is_constant = self.data.strides == (0,) and len(self)
        certain: Bits = filled(len(self), BITS[self.data[0]], np.uint64) if is_constant else BITS.take(self.data)
        if not self.needs:
            return certain
        anything = all_bits(len(self.labels or ())) | NOT_APPLICABLE_BIT
        return np.where(self.unknown, anything if self.possible is None else self.possible, certain)

    def take(self, rows: Rows) -> "Column":
        needs = self.needs and take_needs(self.needs, rows)
        if not needs:
            return Column.known(_taken(self.data, rows), self.labels)
        possible = None if self.possible is None else _taken(self.possible, rows)
        return Column(_taken(self.data, rows), self.unknown.take(rows), needs, self.labels, possible)

    def recoded(self, labels: tuple[Value, ...]) -> "Column":
        """The same values as codes into other labels, which must hold them all."""
        if labels == self.labels:
            return self
        index = {label: code for code, label in enumerate(labels)}
        codes: NDArray[Any] = np.array([*(index[label] for label in self.labels or ()), NO_CODE], code_type(labels))
        possible = None
        if self.possible is not None and len(labels) <= MOST_CHOICES:
            possible = self.possible.astype(np.uint64) & NOT_APPLICABLE_BIT
            for old, new in enumerate(codes[:-1]):
                possible |= (self.possible & BITS[old] != 0) * BITS[new]
        return Column(codes.take(self.data), self.unknown, self.needs, labels, possible)

    def where(self, chosen: Mask, other: "Column") -> "Column":
        """This column in the chosen rows, and `other` in the rest."""
        mine, possible = self, None
        if self.labels == other.labels:
            if not any_row(~chosen):
                return self
            if not any_row(chosen):
                return other
        if self.labels is not None:
            labels = tuple(dict.fromkeys((*self.labels, *(other.labels or ()))))
            mine, other = self.recoded(labels), other.recoded(labels)
            if len(labels) <= MOST_CHOICES and (mine.possible is not None or other.possible is not None):
                possible = np.where(chosen, mine.bits(), other.bits())
        needs = merge_needs([merge_needs([mine.needs], chosen), merge_needs([other.needs], ~chosen)])
        unknown = np.where(chosen, mine.unknown, other.unknown)
        return Column(np.where(chosen, mine.data, other.data), unknown, needs, mine.labels, possible)

    def test(self, accepts: Callable[[Any], bool]) -> Truth:
        """Asks `accepts` once for each label. An unknown choice passes or fails where all its possible values do."""
        answers = tuple(map(accepts, self.labels or ()))
        true = accepted_rows(self.data, answers)
        if not self.needs or self.possible is None:
            return Truth(true, self.unknown, self.needs)
        may_pass, may_fail = may_pass_and_fail(self.possible, answers)
        unknown = self.unknown & may_pass & may_fail
        return Truth(true | (self.unknown & ~may_fail), unknown, merge_needs([self.needs], unknown))

    def value(self, row: int) -> Value | None:
        if self.labels is None:
            number = float(self.data[row])
            return number if math.isfinite(number) else None
        code = int(self.data[row])
        return None if code == NO_CODE else self.labels[code]

    def possible_values(self, row: int) -> list[Value]:
        """What an unknown choice may still be, from the lowest to the highest."""
        bits = 0 if self.possible is None or not self.unknown[row] else int(self.possible[row])
        return [(self.labels or ())[code] for code in codes_in(bits) if code != NO_CODE]

    def distinct(self) -> tuple[list[Value | None], Rows]:
        """The values that occur, and each row's index into them, so that each is converted only once."""
        if self.labels is not None:
            return [*self.labels, None], self.data
        rows = rows_of(np.isfinite(self.data))
        numbers, places = np.unique(self.data[rows], return_inverse=True)
        codes = filled(len(self), len(numbers), np.intp)
        codes[rows] = places
        return [*numbers.tolist(), None], codes

    def converted(self, convert: Callable[[Value | None], Any]) -> list[Any]:
        """`convert` of every row's value."""
        values, codes = self.distinct()
        results: list[Any] = np.fromiter(map(convert, values), object, len(values))[codes].tolist()
        return results
