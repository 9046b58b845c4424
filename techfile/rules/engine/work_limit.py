"""Bounds the work of one run. Rules that rerun other rules could otherwise multiply it without end."""

from collections.abc import Iterable

from techfile.domain.facts.columns import Column
from techfile.domain.facts.tabular import Tabular

# In steps of one rule on one row. With the shipped packs, an item of which nothing is known takes some 2,000,000.
_FOR_A_RUN, _FOR_AN_ITEM, _FOR_A_TABLE_ROW = 25_000_000, 1_000_000, 200
_TO_START_A_RULE = 5_000
# All in memory at once. A run on a longer list or table may have as many as that has.
_MOST_ROWS = 5_000_000


class TooMuchWorkError(Exception):
    """Whoever catches this knows the rule, and names it."""


class WorkLimit:
    def __init__(self, items: int = 1, given: Iterable[Column] = ()) -> None:
        tables = (label for column in given for label in (column.labels or ())[:1] if isinstance(label, Tabular))
        rows = max((table.size for table in tables), default=0)
        self._left = _FOR_A_RUN + items * (_FOR_AN_ITEM + rows * _FOR_A_TABLE_ROW)
        self._most_rows = max(_MOST_ROWS, items, rows)

    def make_room(self, rows: int) -> None:
        """Refuses to hold too many rows in memory at once."""
        if rows > self._most_rows:
            raise TooMuchWorkError

    def spend(self, rules: int, rows: int) -> None:
        """Counts a run of so many rules on so many rows."""
        self._left -= (rules + 1) * (rows + _TO_START_A_RULE)
        if self._left < 0:
            raise TooMuchWorkError
