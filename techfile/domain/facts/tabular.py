"""Holds a value that is a whole table: a stress history, a list of masses, the scores of some concepts."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from techfile.domain.translation import tr, tr_count


@dataclass(frozen=True, eq=False)
class Tabular:
    """Each column is named after a declared fact, and holds values of it. None, or NaN in an array, is no value."""

    columns: Mapping[str, Sequence[Any] | NDArray[np.float64]]
    file: str = ""  # that it was read from

    @property
    def size(self) -> int:
        return len(next(iter(self.columns.values())))

    def numbers(self, name: str) -> NDArray[np.float64]:
        return np.asarray(self.columns[name], float)

    def values(self, name: str) -> list[Any]:
        """A column's cells, with None for NaN."""
        cells = self.columns[name]
        return [None if cell != cell else cell for cell in (cells.tolist() if isinstance(cells, np.ndarray) else cells)]

    def __str__(self) -> str:
        if len(self.columns) == 1:
            content = tr_count("{count:,} value", "{count:,} values", self.size)
        else:
            content = tr_count("{count:,} row", "{count:,} rows", self.size)
        return tr("{content} from {file}", content=content, file=self.file) if self.file else content
