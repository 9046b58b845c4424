"""Does three-valued logic on all rows at once, and remembers what each unknown is waiting for.

A `Truth` has two masks, `true` and `unknown`; a row in neither is false. `needs` says why rows are unknown: its keys
are the names of missing inputs, each with the mask of the rows that wait for it. Where no input would help, the key
is a `Refusal`, the sentence that says why. A test of a fact that does not apply is plainly false.

A row stays unknown only while the answer depends on what is missing. Here PS is missing in both rows, but the second
is no vessel, and so is false whatever its PS:

>>> both = np.array([True, True])
>>> high_pressure = Truth(true=~both, unknown=both, needs={"ps": both})
>>> is_vessel = Truth.certain(np.array([True, False]))
>>> result = high_pressure & is_vessel
>>> result.true.tolist(), result.unknown.tolist(), result.needs["ps"].tolist()
([False, False], [True, False], [True, False])
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

Mask = NDArray[np.bool_]
Rows = NDArray[np.intp]
# For each missing input, the rows that wait for it. No mask is empty, so no needs means no unknowns.
Needs = dict[str, Mask]
_FEW_ROWS = 2048


class Refusal(str):
    """The reason why a value cannot be had. It stands among the needs, where no input would help."""


def any_row(mask: Mask) -> bool:
    """`mask.any()`, which for a few items costs ten times as much, and is asked thousands of times."""
    return 1 in mask.tobytes() if len(mask) <= _FEW_ROWS else bool(mask.any())


def filled(size: int, value: float, dtype: type) -> NDArray[Any]:
    """`np.full`, in a third of the time for a few items."""
    array: NDArray[Any] = np.empty(size, dtype)
    array.fill(value)
    return array


def rows_of(mask: Mask) -> Rows:
    """The numbers of the rows that a mask has."""
    return mask.nonzero()[0]


def batches(rows: Rows, size: int) -> Iterator[Rows]:
    return (rows[start : start + size] for start in range(0, len(rows), size))


def merge_needs(parts: Iterable[Needs], within: Mask | None = None) -> Needs:
    """All the needs together. With `within`, only those of these rows."""
    merged: Needs = {}
    for needs in parts:
        for name, rows in needs.items():
            merged[name] = merged[name] | rows if name in merged else rows
    if within is None:
        return merged
    return {name: kept for name, rows in merged.items() if any_row(kept := rows & within)}


def take_needs(needs: Needs, rows: Rows) -> Needs:
    """The needs of some rows, as masks over just those rows."""
    return {name: taken for name, mask in needs.items() if any_row(taken := mask.take(rows))}


def spread_needs(needs: Needs, rows: Rows, size: int) -> Needs:
    """The needs of some rows, placed among all `size` rows."""
    spread = {name: np.zeros(size, bool) for name in needs}
    for name, mask in needs.items():
        spread[name][rows] = mask
    return spread


@dataclass(slots=True)
class Truth:
    true: Mask
    unknown: Mask
    needs: Needs

    @classmethod
    def certain(cls, true: Mask) -> "Truth":
        return cls(true, np.zeros(len(true), bool), {})

    @property
    def possible(self) -> Mask:
        """The rows that are true, or may turn out so."""
        return self.true | self.unknown if self.needs else self.true

    def __and__(self, other: "Truth") -> "Truth":
        if not (self.needs or other.needs):
            return Truth(self.true & other.true, self.unknown, {})
        return self._joined(other, self.true & other.true, self.possible & other.possible)

    def __or__(self, other: "Truth") -> "Truth":
        if not (self.needs or other.needs):
            return Truth(self.true | other.true, self.unknown, {})
        return self._joined(other, self.true | other.true, self.possible | other.possible)

    def __invert__(self) -> "Truth":
        return Truth(~self.possible, self.unknown, self.needs)

    def _joined(self, other: "Truth", true: Mask, possible: Mask) -> "Truth":
        unknown = possible & ~true
        return Truth(true, unknown, merge_needs([self.needs, other.needs], unknown))
