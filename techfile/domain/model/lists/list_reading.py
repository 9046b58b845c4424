"""Records what was decided in reading a list, and what could not be. Rows and columns count from 0."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from techfile.domain.errors import TechfileError


class Candidate(NamedTuple):
    """A column that holds an input, or may."""

    column: int
    heading: str
    doubt: str = ""  # a sentence on why it may be something else


class Taken(NamedTuple):
    column: int
    heading: str
    unit: str | None  # of its bare numbers: "" for the input's own, and None where nothing tells


class OddCell(NamedTuple):
    """A text that cannot be read, with all the items that have it."""

    text: str
    problem: str
    rows: Sequence[int]


class MarkedRows(NamedTuple):
    """Items that one sign shows to be no equipment, or no longer."""

    mark: Literal["deleted", "struck", "reserved"]
    column: int
    rows: Sequence[int]


@dataclass
class ListReading:
    taken: dict[str, Taken] = field(default_factory=dict)
    likely: Mapping[str, Sequence[Candidate]] = field(default_factory=dict)  # other columns, the likeliest first
    odd_cells: dict[str, list[OddCell]] = field(default_factory=dict)
    marked: Sequence[MarkedRows] = ()
    size_in_id: Mapping[int, float] = field(default_factory=dict)  # by row, where it is not the size column's


class AmbiguousListError(TechfileError):
    """A list cannot be read until its user names the column of an input, or the unit of that column."""

    def __init__(
        self, message: str, place: str, name: str, asks: Literal["column", "unit"], candidates: Sequence[Candidate]
    ) -> None:
        super().__init__(message, place)
        self.name, self.asks, self.candidates = name, asks, candidates
