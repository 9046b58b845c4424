"""Three-valued logic over all rows at once, which remembers what each unknown is waiting for."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Mask = NDArray[np.bool_]
Rows = NDArray[np.intp]
# For each missing input, the rows that wait for it. No mask is empty, so no needs means no unknowns.
Needs = dict[str, Mask]


class Refusal(str):
    """Stands among the needs where no input would help: the reason why a value cannot be had."""


def batches(rows: Rows, size: int) -> Iterator[Rows]:
    return (rows[start : start + size] for start in range(0, len(rows), size))


def merge_needs(parts: Iterable[Needs], within: Mask | None = None) -> Needs:
    merged: Needs = {}
    for needs in parts:
        for name, rows in needs.items():
            merged[name] = merged[name] | rows if name in merged else rows
    if within is None:
        return merged
    return {name: kept for name, rows in merged.items() if (kept := rows & within).any()}


def take_needs(needs: Needs, rows: Rows) -> Needs:
    return {name: taken for name, mask in needs.items() if (taken := mask[rows]).any()}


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
        return self.true | self.unknown if self.needs else self.true

    def __and__(self, other: "Truth") -> "Truth":
        return self._joined(other, self.true & other.true, self.possible & other.possible)

    def __or__(self, other: "Truth") -> "Truth":
        return self._joined(other, self.true | other.true, self.possible | other.possible)

    def __invert__(self) -> "Truth":
        return Truth(~self.possible, self.unknown, self.needs)

    def _joined(self, other: "Truth", true: Mask, possible: Mask) -> "Truth":
        if not (self.needs or other.needs):
            return Truth(true, self.unknown, {})
        unknown = possible & ~true
        return Truth(true, unknown, merge_needs([self.needs, other.needs], unknown))
