"""Puts the facts and verdicts of a table's items into words."""

from collections.abc import Callable, Iterable
from functools import cache
from typing import Any

import numpy as np

from techfile.domain.facts.declaration import Value
from techfile.domain.language.phrases import capitalised
from techfile.domain.model.item_results import ItemTable
from techfile.domain.translation import tr
from techfile.reports.wording.tones import Toned, toned_conclusion, toned_keyword

Line = tuple[str, str]  # a label and its text


def unknown_text(span: str) -> Toned:
    """The cell of an unknown fact. `span` is what it may still be, such as 'I to III', or nothing."""
    unknown = toned_keyword("unknown")
    return Toned(tr("unknown: {span}", span=span), unknown.tone) if span else unknown


def converted_cells(
    table: ItemTable, name: str, convert: Callable[[Value | None], Any], unknown: Callable[[str], str] = unknown_text
) -> list[Any]:
    """A fact for each item, for people to read. An absent input is called unknown only where it is needed."""
    column = table.columns[name]
    cells = column.converted(convert)
    if name in table.missing or name not in table.inputs:
        text_for = cache(unknown)
        for row in np.flatnonzero(table.missing.get(name, column.unknown)).tolist():
            cells[row] = text_for(table.span(name, row))
    return cells


def fact_cells(
    table: ItemTable, name: str, with_unit: bool = False, unknown: Callable[[str], str] = unknown_text
) -> list[str]:
    """A fact for each item, in words."""
    fact = table.facts[name]
    return converted_cells(table, name, lambda value: "" if value is None else fact.words(value, with_unit), unknown)


def fact_lines(table: ItemTable, names: Iterable[str] | None = None) -> list[Line]:
    """The facts of a table's only item, or those of them that are named, each with its label."""
    lines = []
    for name in table.facts if names is None else names:
        fact = table.facts[name]
        if fact.shown_in != "data" and (text := fact_cells(table, name, with_unit=True)[0]):
            lines.append((capitalised(fact.label), text))
    return lines


def main_facts(table: ItemTable) -> list[str]:
    """The names of the inputs and results that even the briefest report shows."""
    return [name for name, fact in table.facts.items() if fact.shown_in == "terminal"]


def main_columns(table: ItemTable, unknown: Callable[[str], str] = unknown_text) -> dict[str, list[str]]:
    """The cells of the main facts, by their headings. Empty columns are left out, and so are lists, which are wide."""
    columns = {}
    for name in main_facts(table):
        fact = table.facts[name]
        if fact.type != "list" and any(cells := fact_cells(table, name, unknown=unknown)):
            columns[fact.heading] = cells
    return columns


def verdict_cells(table: ItemTable) -> list[Toned]:
    """Each item's verdict, with the count of its checks."""
    return list(map(cache(toned_conclusion), table.conclusions))
