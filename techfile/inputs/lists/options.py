"""Holds what a user can say about a list: its sheet, columns and units, and values for its empty cells."""

from collections.abc import Mapping, Sequence
from dataclasses import field
from typing import Literal

from techfile.domain.facts.declaration import Value
from techfile.domain.frozen import frozen

SizeFrom = Literal["column", "id", "larger"]


@frozen
class ListOptions:
    sheet: str | None = None
    columns: Mapping[str, str] = field(default_factory=dict)  # the heading of each input; an empty one for none
    units: Mapping[str, str] = field(default_factory=dict)
    fill: Mapping[str, Value] = field(default_factory=dict)  # for the empty cells
    size_from: SizeFrom | None = None  # where an id holds another size than its row
    id_headings: Sequence[str] = ()  # the subject's own, besides the usual ones
