"""Puts a fact's column together from several rules, or from the rows of one table."""

import numpy as np

from techfile.domain.facts.codes import BITS, NO_CODE, code_type
from techfile.domain.facts.columns import Column
from techfile.domain.facts.declaration import Fact, Value
from techfile.domain.facts.truth import Needs, Refusal, Rows, any_row, filled, merge_needs, rows_of, spread_needs


class ColumnBuilder:
    """A row that gets no value does not apply. One whose candidates disagree is unknown."""

    def __init__(self, fact: Fact, size: int) -> None:
        self._fact = fact
        self._size = size
        self._choices = fact.choices
        self._labels: tuple[Value, ...] = self._choices or ()
        self._sure: list[tuple[Rows, Column]] = []
        self._candidates: list[tuple[Rows, Column, Needs]] = []

    def give(self, rows: Rows, column: Column, doubt: Needs | None = None) -> None:
        """These rows take these values. With `doubt` they only may, depending on those inputs."""
        if doubt:
            self._candidates.append((rows, self._in_own_labels(column), doubt))
        else:
            self._sure.append((rows, self._in_own_labels(column)))

    def _in_own_labels(self, column: Column) -> Column:
        if column.labels is None:
            return column
        if self._choices is None:
            self._labels = tuple(dict.fromkeys((*self._labels, *column.labels)))
        return column.recoded(self._labels)

    def finish(self) -> Column:
        """Gives the column."""
        if not self._candidates:
            if not self._sure:
                return Column.constant(None, self._fact, self._size)
            if len(self._sure) == 1 and len(self._sure[0][0]) == self._size:
                return self._sure[0][1]
        labels = None if self._fact.type == "number" else self._labels
        if labels is None:
            data = filled(self._size, np.nan, float)
        else:
            data = filled(self._size, NO_CODE, code_type(self._choices))
        for rows, column in self._sure:
            data[rows] = column.data
        result = Column.known(data, labels)
        unknowns = [(rows, column) for rows, column in self._sure if column.needs]
        if not (unknowns or self._candidates):
            return result
        unknown = np.zeros(self._size, bool)
        possible = np.zeros(self._size, np.uint64) if self._choices else None
        needs = []
        for rows, column in unknowns:
            unknown[rows] = column.unknown
            needs.append(spread_needs(column.needs, rows, self._size))
            if possible is not None:
                possible[rows] = column.bits()
        present, was_known = result.present, ~unknown
        for rows, column, doubt in self._candidates:
            agrees = (column.data == data[rows]) | ~(column.present | present[rows])
            unknown[rows] |= column.unknown | ~agrees
            # A value that is refused only if the rule applies is, until that is known, just unknown.
            inputs = {name: mask for name, mask in column.needs.items() if not isinstance(name, Refusal)}
            needs.append(spread_needs(merge_needs([doubt, inputs]), rows, self._size))
            if possible is not None:
                possible[rows] |= column.bits()
        if not any_row(unknown):
            return result
        if possible is not None:
            rows = rows_of(unknown & was_known)
            possible[rows] |= BITS.take(data[rows])
        data[unknown] = result.blank
        if labels is None and np.isnan(data).all():
            data = Column.constant(None, self._fact, self._size).data
        return Column(data, unknown, merge_needs(needs, unknown), labels, possible)
