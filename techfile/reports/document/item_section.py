"""The section on a table of items: their results with the reasons, their pictures, and their checks."""

from collections.abc import Iterable, Iterator

import numpy as np

from techfile.domain.model.findings import WORST_FIRST, Finding
from techfile.domain.model.item_results import ItemTable
from techfile.domain.model.pictures import Plot
from techfile.domain.phrases import capitalised, some_of
from techfile.reports.document import blocks, duty_tables
from techfile.reports.document.blocks import Block, Cell, heading, noted, paragraph, table, word
from techfile.reports.wording.calculation_text import sides
from techfile.reports.wording.summaries import fact_cells, fact_lines, shortened, subject_of

_MOST_IN_DETAIL = 20  # items
_MOST_FINDINGS = 30_000
_OVERVIEW_BYTES = 6_300_000
_LONGEST_CELL = 200


def section(items: ItemTable) -> Iterator[Block]:
    yield heading(subject_of(items))
    yield from (paragraph(message, "small") for message in items.listing.messages[:_MOST_IN_DETAIL])
    yield from _overview(items)
    yield from _pictures(items)
    if len(items) == 1 or (len(items) <= _MOST_IN_DETAIL and items.topic != "ped"):
        yield from (block for row in range(len(items)) for block in _in_detail(items, row))
    else:
        yield from duty_tables.section(items) if items.topic == "ped" else ()
        yield from _findings(items)
    assumed = [(some_of(items.ids_of(rows), 6), text) for text, rows in items.assumptions.items()]
    if assumed:
        yield heading("Assumed", 2)
        yield from table(["For", "Assumption"], assumed, [1, 3])


def _overview(items: ItemTable) -> list[Block]:
    """The reason stands under each item's row, where it has the width that it needs."""
    names = [name for name, fact in items.facts.items() if fact.shown_in == "terminal" and fact.type != "list"]
    found = {items.facts[name].heading: cells for name in names if any(cells := fact_cells(items, name))}
    rows = (
        [name, *(shortened(cell, _LONGEST_CELL) for cell in cells), word(verdict)]
        for name, *cells, verdict in zip(items.listing.ids, *found.values(), items.verdicts, strict=True)
    )
    reasons = map(items.reason, range(len(items)))
    return table(["ID", *found, "Status"], rows, under=reasons, count=len(items), most_bytes=_OVERVIEW_BYTES)


def _pictures(items: ItemTable) -> Iterator[Block]:
    pictures = items.pictures()
    yield from map(blocks.figure, pictures)
    drawn = {mark.label for picture in pictures if isinstance(picture, Plot) for mark in picture.marks}
    if drawn and (absent := [name for name in dict.fromkeys(items.listing.ids) if name not in drawn]):
        yield paragraph(f"On no chart, as none applies or a value is lacking: {some_of(absent)}.")


def _findings(items: ItemTable) -> Iterator[Block]:
    """Items that have the same finding share a row."""
    owners: dict[Finding, list[str]] = {}
    wanted = [c for verdict in WORST_FIRST for c in items.findings if c.verdict == verdict and not c.optional]
    wanted = [
        column for column in wanted if column.verdict != "pass" or (column.rule and len(items) <= _MOST_IN_DETAIL)
    ]
    pairs = [(column, row) for column in wanted for row in np.flatnonzero(column.rows).tolist()]
    for column, row in pairs[:_MOST_FINDINGS]:
        owners.setdefault(column.describe(row), []).append(items.listing.ids[row])
    if owners:
        yield heading("Checks and findings", 2)
        yield from checks(owners, [some_of(ids) for ids in owners.values()])
        yield from blocks.left_out(len(pairs), _MOST_FINDINGS, "findings")
    if skipped := [f"{c.title} ({int(c.rows.sum()):,})" for c in items.findings if c.optional]:
        yield paragraph(f"Not assessed: {'; '.join(skipped)}.", "warning")


def checks(findings: Iterable[Finding], owners: list[str] | None = None) -> list[Block]:
    def cells(finding: Finding) -> list[Cell]:
        compared = finding.comparison
        numbers = [_against(*sides(compared)), blocks.bar(compared.utilisation)] if compared else ["", ""]
        return [word(finding.verdict), noted(finding.text, finding.source), *numbers]

    rows = list(map(cells, findings))
    width = 4 if any(row[2] for row in rows) else 2
    headings, widths = (
        ["Verdict", "Finding", "Demand / limit", "Utilisation"][:width],
        [1.3, 6.7 if width == 4 else 10.7, 2, 2][:width],
    )
    if owners is None:
        return table(headings, (row[:width] for row in rows), widths)
    return table(
        ["For", *headings], ([owner, *row[:width]] for owner, row in zip(owners, rows, strict=True)), [2.4, *widths]
    )


def _against(demand: str, limit: str) -> str:
    """It may break between the two, and not between a number and its unit."""
    return " / ".join(side.replace(" ", "\u00a0") for side in (demand, limit))


def by_verdict(findings: Iterable[Finding]) -> list[Finding]:
    return sorted(findings, key=lambda finding: WORST_FIRST.index(finding.verdict))


def _in_detail(items: ItemTable, row: int) -> Iterator[Block]:
    one = items.take(np.array([row]), items.listing.take(np.array([row])))
    yield heading(items.listing.ids[row], 2, items.verdicts[row])
    yield from checks(
        by_verdict(column.describe(0) for column in one.findings if column.rule or column.verdict != "pass")
    )
    for view in (view for view in one.views if view.rows[0] and not view.signed_by):
        yield heading(view.title, 3)
        yield from table(view.columns, view.cells(0))
    inputs = {capitalised(fact.label) for name, fact in one.facts.items() if name in one.inputs}
    for title, given in (("Inputs", True), ("Results", False)):
        if lines := [line for line in fact_lines(one) if (line[0] in inputs) == given]:
            yield heading(title, 3)
            half = (len(lines) + 1) // 2
            pairs = ((*left, *right) for left, right in zip(lines[:half], [*lines[half:], ("", "")], strict=False))
            yield from table([], pairs, [3, 2.2, 3, 2.2])
