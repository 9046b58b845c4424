"""Turns a table into a `Listing`: it chooses the columns, reads them, and says what was read from where."""

from collections.abc import Mapping, Sequence

import numpy as np

from techfile.domain.errors import quoted
from techfile.domain.facts.columns import Column
from techfile.domain.facts.declaration import Fact, Value
from techfile.domain.model.findings import INPUT_RULE, Finding, FindingColumn
from techfile.domain.model.lists.list_reading import ListReading, Taken
from techfile.domain.model.lists.listing import Listing, Original
from techfile.domain.translation import tr, tr_count
from techfile.inputs.grids.grid import Table
from techfile.inputs.lists.columns.choice import choose_columns
from techfile.inputs.lists.columns.units import check_units, unit_for_display
from techfile.inputs.lists.columns.values import SecondInput, ValueReader
from techfile.inputs.lists.common_words import ID
from techfile.inputs.lists.headings import Headings
from techfile.inputs.lists.ids import ids_of, tell_repeated_ids, tell_sizes_in_ids
from techfile.inputs.lists.marks import marked_rows, tell_marks
from techfile.inputs.lists.options import ListOptions


def read_columns(table: Table, headings: Headings, options: ListOptions) -> Listing:
    """Raises AmbiguousListError where the user has to name a column or a unit. A bad cell spoils only its row."""
    facts = headings.facts
    choice = choose_columns(table, headings)
    choice.refuse_if_open(table, headings)
    check_units(options.units, facts)

    columns = {name: found.column for name, found in choice.taken.items()}
    reading = ListReading(likely=choice.likely)
    original = Original([readings[0] for readings in table.headings], table.columns, columns, table.place, reading)
    listing = Listing(ids_of(table, columns.get(ID)), {}, [], list(table.messages), original)

    values = ValueReader(table, headings, options, choice.taken, listing, reading)
    for name, column in columns.items():
        unit = "" if name == ID else values.read(name)
        reading.taken[name] = Taken(column, table.heading(column), unit)
    for second in values.second_inputs:
        values.read_second(second)
    for name, cases in choice.cases.items():
        for case in cases:
            values.read_design_case(name, case)
    _fill_inputs_without_column(listing, facts, options.fill, columns)
    listing.messages += [_summary(table, facts, reading, values.second_inputs), *choice.messages]

    _tell_broken_rows(listing, table)
    tell_repeated_ids(listing, facts)
    for name in columns:
        if facts[name].written.inch_sizes and ID in columns:
            reading.size_in_id = tell_sizes_in_ids(listing, name, facts[name], options.size_from)
    worded = {column for name, column in columns.items() if facts[name].type == "text" or name in reading.odd_cells}
    reading.marked = marked_rows(table, columns, worded)
    tell_marks(listing, table, reading.marked, columns)
    return listing


def _fill_inputs_without_column(
    listing: Listing, facts: Mapping[str, Fact], fill: Mapping[str, Value], columns: Mapping[str, int]
) -> None:
    """A flag gives its value to an input that has no column, but not where another column tells better."""
    for name, value in fill.items():
        if name in listing.given:
            continue
        column = Column.constant(value, facts[name], len(listing))
        for other, values in facts[name].written.not_filled_where.items():
            if other in columns:
                told = listing.given[other].test(values.__contains__).true
                column = Column.given(name, facts[name], [value, None], told.astype(np.intp))
        listing.given[name] = column


def _summary(table: Table, facts: Mapping[str, Fact], reading: ListReading, seconds: Sequence[SecondInput]) -> str:
    sources = []
    for name, taken in reading.taken.items():
        heading, unit = quoted(taken.heading), unit_for_display(taken.unit, facts[name])
        if unit:
            sources.append(tr("{name} from {heading} in {unit}", name=name, heading=heading, unit=unit))
        else:
            sources.append(tr("{name} from {heading}", name=name, heading=heading))
    for name, column, _ in seconds:
        sources.append(tr("{name} from after the @ in {heading}", name=name, heading=quoted(table.heading(column))))
    return tr_count(
        "{file}: {count:,} row, with {sources}.",
        "{file}: {count:,} rows, with {sources}.",
        len(table.columns[0]),
        file=table.name,
        sources=", ".join(sources),
    )


def _tell_broken_rows(listing: Listing, table: Table) -> None:
    def describe(row: int) -> Finding:
        return Finding(INPUT_RULE, "fail", table.broken[row], place=table.place(row, None))

    if table.broken:
        rows = np.isin(np.arange(len(listing)), list(table.broken))
        listing.findings.append(FindingColumn("fail", rows, describe, "invalid"))
