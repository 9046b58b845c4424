"""Numbers the values of a choice, and holds a set of them as the bits of one integer.

>>> codes_in(int(all_bits(2))), codes_in(int(BITS[1] | NOT_APPLICABLE_BIT))
([0, 1], [-1, 1])
"""

from collections.abc import Sized
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from techfile.domain.facts.declaration import MOST_CHOICES
from techfile.domain.facts.truth import Mask, filled

Bits = NDArray[np.uint64]
NO_CODE = -1
# It is the lowest, so that the bits of a choice with few values fit a small integer.
NOT_APPLICABLE_BIT = np.uint64(1)
# Indexed by code, so NO_CODE picks the last.
BITS = np.array([*(2 << code for code in range(MOST_CHOICES)), NOT_APPLICABLE_BIT], np.uint64)
# In a long column, comparing with each of a few codes is several times faster than looking every row's code up.
_MANY_ROWS, _MOST_COMPARED = 2048, 8


def code_type(labels: Sized | None) -> type:
    """A choice takes one byte a row, which saves time in each test of it as well as memory."""
    return np.int8 if labels is not None and len(labels) <= MOST_CHOICES else np.intp


def all_bits(count: int) -> np.uint64:
    """The bits of all values of a choice that has so many."""
    return np.uint64((2 << count) - 2)


def codes_in(bits: int) -> list[int]:
    """The codes that these bits stand for, from NO_CODE upwards."""
    return [place - 1 for place in range(bits.bit_length()) if bits >> place & 1]


def accepted_rows(codes: NDArray[Any], answers: tuple[bool, ...]) -> Mask:
    """The rows that pass a test, given its answer for each code."""
    count = sum(answers)
    if count == 1:
        found: Mask = codes == answers.index(True)
    elif len(codes) < _MANY_ROWS or count > _MOST_COMPARED:
        found = np.array([*answers, False]).take(codes)
    else:
        found = np.zeros(len(codes), bool)
        for code in np.flatnonzero(answers).tolist():
            found |= codes == code
    return found


def may_pass_and_fail(possible: Bits, answers: tuple[bool, ...]) -> tuple[Mask, Mask]:
    """The rows in which some possible value passes such a test, and those in which some fails it."""
    accepted, others = _accepted_bits(answers)
    if possible.strides == (0,) and len(possible):
        size, only = len(possible), possible[0]
        return filled(size, bool(only & accepted), bool), filled(size, bool(only & others), bool)
    return (possible & accepted).astype(bool), (possible & others).astype(bool)


@lru_cache(maxsize=1024)
def _accepted_bits(answers: tuple[bool, ...]) -> tuple[np.uint64, np.uint64]:
    """The bits of the codes that a test accepts, and all other bits."""
    accepted = np.uint64(sum(2 << code for code, answer in enumerate(answers) if answer))
    return accepted, ~accepted
