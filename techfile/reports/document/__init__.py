"""Makes the content of the report, for both HTML and PDF."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import count
from typing import Any

from techfile.domain.language.languages import language_tag
from techfile.domain.model.assessment import Assessment
from techfile.domain.model.item_results import ItemTable
from techfile.domain.translation import tr
from techfile.reports.document.blocks import Block, cleaned
from techfile.reports.document.sections import (
    calculation_section,
    closing_sections,
    first_page,
    item_section,
    paper_sections,
    risk_section,
    vessel_section,
)
from techfile.reports.document.sections.decision_section import closed_checks
from techfile.reports.wording.plain_text import shortened
from techfile.reports.wording.summaries import title_of

_LONGEST_ID = 60


def document(assessment: Assessment) -> dict[str, Any]:
    """All that the templates show. They have no words of their own."""
    assessment = replace(assessment, tables=list(map(_with_short_ids, assessment.tables)))
    blocks = [
        *first_page.open_points(assessment),
        *first_page.product(assessment),
        *(block for table in assessment.tables for block in item_section.section(table)),
        *vessel_section.section(assessment.vessels),
        *calculation_section.section(assessment.calcs),
        *closing_sections.machinery(assessment),
        *closed_checks(assessment),
        *closing_sections.documents(assessment),
        *paper_sections.standards(assessment),
        *paper_sections.other_acts(assessment),
        *(risk_section.section(assessment.register) if assessment.register else ()),
        *closing_sections.declarations(assessment),
        *closing_sections.sources(assessment),
    ]
    content: dict[str, Any] = cleaned(
        frame(assessment)
        | {
            "title": first_page.brief(title_of(assessment)),
            "subtitle": tr("Technical assessment by the rules of {date}", date=assessment.date),
            "mark": tr("Draft") if assessment.draft else "",
            "first_page": first_page.blocks(assessment),
            "blocks": with_anchors(blocks),
        }
    )
    return content


def frame(assessment: Assessment) -> dict[str, Any]:
    """What every document needs besides its title and its blocks."""
    return {
        "date": [assessment.date.year, assessment.date.month, assessment.date.day],
        "language": language_tag(),
        "contents": tr("Contents"),
        "page_number": _page_number(),
    }


def with_anchors(blocks: Iterable[Block]) -> list[Block]:
    numbers = count(1)
    return [block | {"anchor": f"h{next(numbers)}"} if block["kind"] == "heading" else block for block in blocks]


def _page_number() -> list[str]:
    """Words and the names of counters, in turn. Only the browser or typst knows the numbers."""
    return tr("Page {page} of {pages}", page="\0page\0", pages="\0pages\0").split("\0")


def _with_short_ids(table: ItemTable) -> ItemTable:
    ids = [shortened(name, _LONGEST_ID) for name in table.listing.ids]
    return replace(table, listing=replace(table.listing, ids=ids))
