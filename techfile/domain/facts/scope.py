"""Holds the columns that an expression or a rule can see."""

from techfile.domain.facts.columns import Column
from techfile.domain.facts.truth import Rows


class Scope:
    """Columns by name. A narrower scope copies from its parent only the columns that are asked for."""

    def __init__(
        self, size: int, columns: dict[str, Column], parent: "Scope | None" = None, rows: Rows | None = None
    ) -> None:
        self.size = size
        self.columns = columns
        self._parent = parent
        self._rows = rows

    def __getitem__(self, name: str) -> Column:
        if name not in self.columns and self._parent is not None:
            column = self._parent[name]
            self.columns[name] = column if self._rows is None else column.take(self._rows)
        return self.columns[name]

    def take(self, rows: Rows) -> "Scope":
        """A scope of only these rows."""
        return Scope(len(rows), {}, self, rows)

    def part(self, rows: Rows) -> "Scope":
        """Like `take`, for rows that are distinct and in order, so that all of them need no copy."""
        return self if len(rows) == self.size else self.take(rows)

    def changed(self, columns: dict[str, Column]) -> "Scope":
        """A scope of the same rows, in which these columns hide those of the same name."""
        return Scope(self.size, dict(columns), self)
