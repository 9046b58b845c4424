"""Holds rows of cells in one array, from which a column is taken as quickly as a row.

A list for each row would take more memory than the cells of a long list do.

>>> rows = FlatRows.of([["id", "ps"], ["A"], ["B", "16"]])
>>> rows[1], rows.column(1, np.array([1, 2]))
(['A'], ['', '16'])
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import Any, overload

import numpy as np

from techfile.domain.facts.truth import Rows


class FlatRows(Sequence[list[Any]]):
    """A row that is asked for is a copy."""

    def __init__(self, cells: Iterable[Any], lengths: Sequence[int]) -> None:
        """`cells` are those of all rows, one after the other."""
        self.lengths = np.array(lengths, np.intp)
        self._starts = np.cumsum(self.lengths) - self.lengths
        # The last stands for each cell that a short row lacks.
        self._cells = np.fromiter(chain(cells, [""]), object, self.lengths.sum() + 1)

    @classmethod
    def of(cls, rows: Sequence[list[Any]]) -> "FlatRows":
        return rows if isinstance(rows, FlatRows) else cls(chain.from_iterable(rows), list(map(len, rows)))

    def column(self, column: int, rows: Rows) -> list[Any]:
        """The cells of these rows in one column."""
        places = np.where(column < self.lengths[rows], self._starts[rows] + column, -1)
        cells: list[Any] = self._cells.take(places).tolist()
        return cells

    def __len__(self) -> int:
        return len(self.lengths)

    def __iter__(self) -> Iterator[list[Any]]:
        return map(self._row, range(len(self)))

    @overload
    def __getitem__(self, index: int) -> list[Any]: ...

    @overload
    def __getitem__(self, index: slice) -> list[list[Any]]: ...

    def __getitem__(self, index: int | slice) -> list[Any]:
        return list(map(self._row, range(len(self))[index])) if isinstance(index, slice) else self._row(index)

    def _row(self, index: int) -> list[Any]:
        start = self._starts.item(index)
        cells: list[Any] = self._cells[start : start + self.lengths.item(index)].tolist()
        return cells
