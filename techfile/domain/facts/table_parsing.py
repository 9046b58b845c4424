"""Reads rows as somebody typed them into the value of a table."""

from collections.abc import Callable, Mapping
from typing import Any

from techfile.domain.errors import BadValueError, nearest, quoted
from techfile.domain.facts.declaration import Fact
from techfile.domain.facts.parsing import read_value
from techfile.domain.facts.tabular import Tabular
from techfile.domain.language.phrases import listed
from techfile.domain.translation import tr

CellReader = Callable[[Any, Fact], Any]


class BadRowError(BadValueError):
    def __init__(self, message: str, row: int) -> None:
        super().__init__(tr("Row {row}: {message}", row=row + 1, message=message))
        self.row = row


def read_rows(written: object, fact: Fact, facts: Mapping[str, Fact], read: CellReader = read_value) -> Tabular:
    """A row is a list in the order of the columns, a mapping, or for a table of one column just the value."""
    if not isinstance(written, list | tuple) or not written:
        if len(fact.columns) == 1:
            raise BadValueError(tr("A list of values is expected here, like [1, 2, 3]."))
        keys = ", ".join(f"{name}: …" for name in fact.columns)
        raise BadValueError(tr("A list of rows is expected here, like {example}.", example="[{" + keys + "}]"))
    columns: dict[str, list[Any]] = {name: [] for name in fact.columns}
    for index, row in enumerate(written):
        try:
            for name, cell in _cells(_by_names(row, fact, facts), fact).items():
                columns[name].append(_value(cell, name, facts, read))
        except BadValueError as error:
            raise BadRowError(str(error), index) from None
    return Tabular(columns)


def _by_names(row: object, fact: Fact, facts: Mapping[str, Fact]) -> object:
    """A column may be named by one of its headings, as in a file."""
    if not isinstance(row, dict) or all(key in fact.columns for key in row):
        return row
    names = {heading: name for name in fact.columns if name not in row for heading in facts[name].written.headings}
    renamed = {key if key in fact.columns else names.get(key, key): cell for key, cell in row.items()}
    return renamed if len(renamed) == len(row) else row


def _cells(row: object, fact: Fact) -> dict[str, Any]:
    if isinstance(row, dict):
        for key in row:
            if key not in fact.columns:
                raise BadValueError(
                    tr("{name} is not a column. {hint}", name=quoted(key), hint=nearest(key, fact.columns))
                )
        return {name: row.get(name) for name in fact.columns}
    cells = list(row) if isinstance(row, list | tuple) else [row]
    if len(cells) != len(fact.columns):
        raise BadValueError(
            tr(
                "It needs {columns}, and has {found}. Put a decimal comma in quotes.",
                columns=listed(fact.columns),
                found=len(cells),
            )
        )
    return dict(zip(fact.columns, cells, strict=True))


def _value(cell: object, name: str, facts: Mapping[str, Fact], read: CellReader) -> Any:
    fact = facts[name]
    cell = fact.assume if cell is None else cell
    if cell is None:
        if fact.may_be_empty:
            return None
        raise BadValueError(tr("'{name}' is missing. Add it.", name=name))
    return read_rows(cell, fact, facts, read) if fact.type == "table" else read(cell, fact)
