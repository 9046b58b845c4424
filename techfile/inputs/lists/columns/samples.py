"""Samples the cells of a column, and tells whether they look like the values of an input."""

import re
from collections.abc import Sequence

from techfile.domain.errors import BadValueError
from techfile.domain.facts.declaration import Fact
from techfile.domain.facts.measures import Convention
from techfile.inputs.grids.grid import Table, text_of
from techfile.inputs.lists.cells import is_placeholder, read_cell, split_pair
from techfile.inputs.lists.headings import has_word, words_of

_SAMPLE = 200  # rows
RATE = re.compile(r"/ ?(?:h|hr|hour|d|day|min|s|sec)\b|\b(?:gpm|lpm|cfm|scfm|kw)\b", re.IGNORECASE)


class Samples:
    """The texts of a table's cells, without empty ones and placeholders such as TBC."""

    def __init__(self, table: Table) -> None:
        self.table = table
        self._sampled: dict[int, list[str]] = {}

    def some(self, column: int) -> list[str]:
        """Of rows from all over the list."""
        if column not in self._sampled:
            cells = self.table.columns[column]
            self._sampled[column] = _informative(cells[:: len(cells) // _SAMPLE + 1])
        return self._sampled[column]

    def all(self, column: int) -> list[str]:
        """Of all rows, each once."""
        return _informative(self.table.distinct(column).cells)


def _informative(cells: Sequence[object]) -> list[str]:
    texts = list(map(text_of, cells))
    silent = {text for text in set(texts) if not text or is_placeholder(text)}
    return [text for text in texts if text not in silent]


def mostly_fits(texts: Sequence[str], fact: Fact) -> bool:
    fitting = {text for text in set(texts) if fits(text, fact)}
    return 2 * sum(text in fitting for text in texts) > len(texts)


def fits(text: str, fact: Fact) -> bool:
    """Whether a cell on its own shows that it is of this input. A bare number could be anything."""
    if fact.type == "text":
        return len(words_of(text)) <= 4 and has_word(text, fact.written.cell_words)
    if fact.type == "number" and not re.search(r"\d.*[^\d\s.,/-]|^[A-Za-z]{2,3} ?\d", text):
        return False
    if fact.written.inch_sizes and text.casefold().endswith("mm"):
        return False
    try:
        value = read_cell(split_pair(text)[0] if fact.written.followed_by else text, fact, Convention(None))
    except BadValueError:
        return False
    return value is not None
