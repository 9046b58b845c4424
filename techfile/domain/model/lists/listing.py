"""Holds items as they come in, from any kind of input."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from techfile.domain.facts.columns import Column
from techfile.domain.facts.declaration import Fact, Value
from techfile.domain.facts.truth import Rows
from techfile.domain.frozen import frozen
from techfile.domain.model.findings import FindingColumn
from techfile.domain.model.lists.list_reading import ListReading


@frozen
class Original:
    """The user's own table, cell for cell."""

    headings: Sequence[str]
    columns: Sequence[Sequence[object]]
    taken: Mapping[str, int]  # the column of each input
    place: Callable[[int, int | None], str]  # of an item's row, or of its cell in a column
    reading: ListReading = field(default_factory=ListReading)


@dataclass
class Listing:
    """Items before any rule has run: their ids, and a column for each input that was given."""

    ids: list[str]
    given: dict[str, Column]
    findings: list[FindingColumn] = field(default_factory=list)  # on cells that could not be read
    messages: list[str] = field(default_factory=list)  # on the input as a whole
    original: Original | None = None
    answers: dict[str, dict[str, list[str]]] = field(default_factory=dict)  # those used, by profile and its sheet

    def __len__(self) -> int:
        return len(self.ids)

    def take(self, rows: Rows) -> "Listing":
        given = {name: column.take(rows) for name, column in self.given.items()}
        return Listing([self.ids[row] for row in rows.tolist()], given, [f.take(rows) for f in self.findings])


def joined(listings: Sequence[Listing], facts: Mapping[str, Fact]) -> Listing:
    """One listing with the items of all, one after the other."""
    filled = [listing for listing in listings if len(listing)]
    if len(filled) <= 1:
        return (filled or listings)[0]
    whole = Listing([name for listing in filled for name in listing.ids], {})
    for name, fact in facts.items():
        whole.given[name] = Column.given(name, fact, [value for listing in filled for value in _values(listing, name)])
    start = 0
    for listing in filled:
        rows = np.arange(len(whole)) - start
        own = (rows >= 0) & (rows < len(listing))
        for finding in listing.findings:
            spread = finding.take(np.where(own, rows, 0))
            whole.findings.append(replace(spread, rows=spread.rows & own))
        whole.messages += listing.messages
        for name, used in listing.answers.items():
            before = whole.answers.get(name, {})
            whole.answers[name] = before | {sheet: [*before.get(sheet, ()), *used[sheet]] for sheet in used}
        start += len(listing)
    return whole


def _values(listing: Listing, name: str) -> list[Value | None]:
    if name not in listing.given:
        return [None] * len(listing)
    return listing.given[name].converted(lambda value: value)
