"""Reads a pandas DataFrame as a list."""

import re
from collections.abc import Hashable, Mapping

import pandas as pd

from techfile.domain.errors import TechfileError
from techfile.domain.facts.declaration import Fact
from techfile.domain.facts.parsing import SEVERAL
from techfile.domain.model.lists.listing import Listing
from techfile.domain.translation import tr
from techfile.inputs.grids.grid import Table
from techfile.inputs.lists import ListOptions
from techfile.inputs.lists.columns.reader import read_columns
from techfile.inputs.lists.headings import Headings


def read_frame(frame: pd.DataFrame, facts: Mapping[str, Fact], options: ListOptions) -> Listing:
    return read_columns(frame_table(frame), Headings(facts, options.columns, options.id_headings), options)


def frame_table(frame: pd.DataFrame) -> Table:
    if not isinstance(frame, pd.DataFrame):
        raise TechfileError(tr("A pandas DataFrame is needed, and this is a {type}.", type=type(frame).__name__))
    names = [_heading(name, frame.columns) for name in frame.columns]

    def place(row: int, column: int | None) -> str:
        if column is None:
            return tr("row {label}", label=frame.index[row])
        return tr("row {label}, column {heading}", label=frame.index[row], heading=names[column])

    return Table(
        name=tr("The frame"),
        headings=[[name] for name in names],
        columns=[_cells(frame.iloc[:, index]) for index in range(len(names))],
        place=place,
        unnamed=lambda row: str(frame.index[row]),
        decimal=".",
    )


def _heading(name: object, names: pd.Index) -> str:
    """Without what pandas adds to a blank or a repeated heading."""
    parts = [str(part) for part in (name if isinstance(name, tuple) else [name])]
    heading = " ".join(part for part in parts if not part.startswith("Unnamed: "))  # not translated: from pandas
    first = re.sub(r"\.[0-9]+$", "", heading)
    return first if first in list(names) else heading


def _cells(column: pd.Series) -> list[object]:
    # As a double, the float32 nearest to 0.1 lies a little above it, and could cross a line.
    narrow = str(column.dtype).lower() == "float32"
    return [float(f"{cell:.7g}") if narrow and cell != "" else cell for cell in map(_cell, column.tolist())]


def _cell(cell: object) -> object:
    if isinstance(cell, list | tuple | set):
        return SEVERAL.join(map(str, cell)) or "none"
    if not isinstance(cell, Hashable):
        return str(cell)
    return "" if cell is None or cell is pd.NA or cell != cell else cell
