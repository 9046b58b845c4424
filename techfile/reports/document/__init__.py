"""The content of the report, for both HTML and PDF."""

from dataclasses import replace
from typing import Any

from techfile.domain.assessment import Assessment
from techfile.domain.items import ItemTable
from techfile.reports.document import calcs, closing, first_page, items, risks
from techfile.reports.document.blocks import cleaned
from techfile.reports.text import shortened, title_of

_LONGEST_ID = 60


def document(assessment: Assessment) -> dict[str, Any]:
    assessment = replace(assessment, tables=list(map(_with_short_ids, assessment.tables)))
    blocks = [
        *first_page.open_points(assessment),
        *first_page.in_full(assessment),
        *(block for table in assessment.tables for block in items.section(table)),
        *calcs.section(assessment.calcs),
        *closing.machinery(assessment),
        *closing.documents(assessment),
        *(risks.section(assessment.register) if assessment.register else ()),
        *closing.declarations(assessment),
        *closing.sources(assessment),
    ]
    for number, block in enumerate(block for block in blocks if block["kind"] == "heading"):
        block["anchor"] = f"h{number + 1}"
    content: dict[str, Any] = cleaned(
        {
            "title": first_page.brief(title_of(assessment)),
            "subtitle": f"Technical assessment by the rules of {assessment.date}",
            "date": [assessment.date.year, assessment.date.month, assessment.date.day],
            "mark": "Draft" if assessment.draft else "",
            "first_page": first_page.blocks(assessment),
            "blocks": blocks,
        }
    )
    return content


def _with_short_ids(table: ItemTable) -> ItemTable:
    ids = [shortened(name, _LONGEST_ID) for name in table.listing.ids]
    return replace(table, listing=replace(table.listing, ids=ids))
