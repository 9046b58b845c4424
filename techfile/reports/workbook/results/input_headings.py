"""Notes which input each column of a sheet of items holds, so that the sheet can be read as a list again."""

import json
from collections.abc import Sequence
from typing import NamedTuple

from techfile.domain.facts.declaration import Fact, Value
from techfile.domain.model.register.edited_workbook import HEADINGS_SHEET
from techfile.domain.units.display import shown_unit
from techfile.reports.workbook.writing.book import Book


class OurColumn(NamedTuple):
    sheet: str
    heading: str
    name: str = ""  # of the input that it holds. A result has none.
    fact: Fact | None = None


def add_input_headings(book: Book, columns: Sequence[OurColumn]) -> None:
    """A row has a sheet, a heading, the heading that a list would have, and each label's value."""
    sheet = book.hidden_sheet(HEADINGS_SHEET)
    for row, (name, heading, key, fact) in enumerate(columns):
        in_a_list = f"{key} ({shown_unit(fact.unit)})" if fact and fact.unit else key
        for index, text in enumerate((name, heading, in_a_list, json.dumps(_values(fact) if fact else {}))):
            book.write(sheet, row, index, text, "bare")


def _values(fact: Fact) -> dict[str, str]:
    values: Sequence[Value] = (True, False) if fact.type == "flag" else [v for v in fact.values if isinstance(v, str)]
    labels = {fact.words(value): fact.english(value) for value in values}
    return {label: value for label, value in labels.items() if label != value}
