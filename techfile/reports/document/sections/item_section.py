"""Makes the section on a table of items: their results with the reasons, their pictures, and their checks."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from techfile.domain.language.notation import show_count
from techfile.domain.language.phrases import some_of
from techfile.domain.model.findings import WORST_FIRST, Finding
from techfile.domain.model.item_results import ItemTable
from techfile.domain.model.pictures import Plot
from techfile.domain.translation import tr
from techfile.reports.document import blocks
from techfile.reports.document.blocks import Block, coloured, heading, paragraph, table
from techfile.reports.document.sections import duty_tables
from techfile.reports.document.sections.check_table import by_verdict, checks
from techfile.reports.wording.item_text import Line, fact_lines, main_columns, verdict_cells
from techfile.reports.wording.plain_text import shortened
from techfile.reports.wording.tones import toned_conclusion

_MOST_IN_DETAIL = 20  # items
_MOST_FINDINGS = 30_000
_MOST_NAMED = 6  # items that rely on an assumption
_OVERVIEW_BYTES = 6_300_000
_LONGEST_CELL = 200


def section(items: ItemTable) -> Iterator[Block]:
    yield heading(items.subject.sheet)
    yield from (paragraph(message, "small") for message in items.listing.messages[:_MOST_IN_DETAIL])
    yield from _overview(items)
    yield from _pictures(items)
    shares_tables = items.subject.details == "duties"
    if len(items) == 1 or (len(items) <= _MOST_IN_DETAIL and not shares_tables):
        for row in range(len(items)):
            yield from _in_detail(items, row)
    else:
        if shares_tables:
            yield from duty_tables.section(items)
        yield from _findings(items)
    yield from assumptions(tr("Assumed"), {text: items.ids_of(rows) for text, rows in items.assumptions.items()})


def assumptions(title: str, relied_on_by: Mapping[str, Sequence[str]]) -> Iterator[Block]:
    """A table of assumptions, each with the items or parts that rely on it."""
    if relied_on_by:
        yield heading(title, 2)
        rows = [(some_of(names, _MOST_NAMED), text) for text, names in relied_on_by.items()]
        yield from table([tr("For"), tr("Assumption")], rows, [1, 3])


def _overview(items: ItemTable) -> list[Block]:
    """A row for each item. The reason stands under it, where it has the width that it needs."""
    columns = main_columns(items)
    rows = (
        [name, *(shortened(cell, _LONGEST_CELL) for cell in cells), coloured(verdict)]
        for name, *cells, verdict in zip(items.listing.ids, *columns.values(), verdict_cells(items), strict=True)
    )
    reasons = map(items.reason, range(len(items)))
    return table([tr("ID"), *columns, tr("Status")], rows, under=reasons, count=len(items), most_bytes=_OVERVIEW_BYTES)


def _pictures(items: ItemTable) -> Iterator[Block]:
    pictures = items.pictures(grouped=items.subject.details != "dossier")
    yield from map(blocks.figure, pictures)
    drawn = {mark.label for picture in pictures if isinstance(picture, Plot) for mark in picture.marks}
    if drawn and (absent := [name for name in dict.fromkeys(items.listing.ids) if name not in drawn]):
        yield paragraph(tr("On no chart, as none applies or a value is lacking: {items}.", items=some_of(absent)))


def _findings(items: ItemTable) -> Iterator[Block]:
    """The findings of all items in one table. Items that have the same finding share a row."""
    lists_passes = len(items) <= _MOST_IN_DETAIL
    columns = [
        column
        for column in sorted(items.findings, key=lambda column: WORST_FIRST.index(column.verdict))
        if not column.optional and (column.verdict != "pass" or (column.rule and lists_passes))
    ]
    pairs = [(column, row) for column in columns for row in np.flatnonzero(column.rows).tolist()]
    owners: dict[Finding, list[str]] = {}
    for column, row in pairs[:_MOST_FINDINGS]:
        owners.setdefault(column.describe(row), []).append(items.listing.ids[row])
    if owners:
        yield heading(tr("Checks and findings"), 2)
        yield from checks(owners, [some_of(ids) for ids in owners.values()])
    if len(pairs) > _MOST_FINDINGS:
        text = tr(
            "These are the first {shown:,} of {total:,} findings. The workbook and the JSON have them all.",
            shown=_MOST_FINDINGS,
            total=len(pairs),
        )
        yield paragraph(text, "warning")
    if skipped := [
        f"{column.title} ({show_count(int(column.rows.sum()))})" for column in items.findings if column.optional
    ]:
        yield paragraph(tr("Not assessed: {checks}.", checks="; ".join(skipped)), "warning")


def one_item(items: ItemTable, row: int) -> ItemTable:
    return items.take(np.array([row]), items.listing.take(np.array([row])))


def _in_detail(items: ItemTable, row: int) -> Iterator[Block]:
    one = one_item(items, row)
    yield heading(items.listing.ids[row], 2, toned_conclusion(items.conclusions[row]))
    if items.subject.details == "dossier":
        from techfile.reports.document.sections.dossier_section import dossier

        yield from dossier(one)
        yield from _views(one)
        return
    findings = [column.describe(0) for column in one.findings if column.rule or column.verdict != "pass"]
    yield from checks(by_verdict(findings))
    yield from _views(one)
    yield from _titled_lines(tr("Inputs"), fact_lines(one, [name for name in one.facts if name in one.inputs]))
    yield from _titled_lines(tr("Results"), fact_lines(one, [name for name in one.facts if name not in one.inputs]))


def _views(one: ItemTable) -> Iterator[Block]:
    for view in one.views:
        if view.rows[0] and not view.signed_by:
            yield heading(view.title, 3)
            yield from table(view.columns, view.cells(0))


def _titled_lines(title: str, lines: Sequence[Line]) -> Iterator[Block]:
    if lines:
        yield heading(title, 3)
        yield from table([], blocks.two_abreast(lines), [3, 2.2, 3, 2.2])
