"""Keeps the finished columns of a long list in little memory.

Most of a list's facts wait for the same few inputs in the same rows, and get their values from the same few rules. So
of its hundreds of masks and traces only some dozens differ, and each of those is stored once.
"""

from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from techfile.domain.facts.columns import Column, repeated
from techfile.domain.facts.declaration import MOST_CHOICES

LONG_LIST = 5_000  # rows. With fewer there is little to save, and the time for each column counts.
_Element = TypeVar("_Element", bound=np.generic)


class ColumnStore:
    def __init__(self) -> None:
        self._contents: dict[bytes, bytes] = {}

    def array(self, values: NDArray[_Element]) -> NDArray[_Element]:
        """A read-only array of these values, in the same memory as any equal one."""
        if not values.flags.writeable:  # it is shared already
            return values
        content = values.tobytes()
        return np.frombuffer(self._contents.setdefault(content, content), values.dtype)

    def column(self, column: Column) -> Column:
        """A column that means the same."""
        needs = {name: self.array(rows) for name, rows in column.needs.items()}
        return Column(self._data(column), self.array(column.unknown), needs, column.labels, self._possible(column))

    def _data(self, column: Column) -> NDArray[Any]:
        if column.data.strides == (0,):
            return column.data
        if not column.present.any():
            return repeated(column.blank, column.data.dtype.type, len(column))
        if column.labels is None or len(column.labels) > MOST_CHOICES:
            return column.data
        return self.array(column.data.astype(np.int8))

    def _possible(self, column: Column) -> NDArray[Any] | None:
        """It counts only in the unknown rows. There it is mostly the same in all, or fits a small integer."""
        if column.possible is None or column.possible.strides == (0,) or not column.unknown.any():
            return column.possible
        counting = column.possible[column.unknown]
        if (counting == counting[0]).all():
            return repeated(counting[0], np.uint64, len(column))
        return self.array((column.possible * column.unknown).astype(np.min_scalar_type(counting.max())))
