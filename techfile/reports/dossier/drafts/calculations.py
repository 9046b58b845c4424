"""Drafts the classification and the design calculations, from the sections that the report has too."""

from collections.abc import Iterator

from techfile.domain.language.phrases import listed
from techfile.domain.model.decisions.state import CALCS
from techfile.domain.model.item_results import ItemTable
from techfile.domain.model.open_points import OpenPoint
from techfile.domain.translation import tr
from techfile.reports.document.blocks import Block, facts, heading, noted, paragraph, table
from techfile.reports.document.sections import (
    calculation_section,
    closing_sections,
    item_section,
    paper_sections,
    vessel_section,
)
from techfile.reports.document.sections.check_table import by_verdict, checks
from techfile.reports.document.sections.decision_section import closed_checks
from techfile.reports.document.sections.paper_blocks import prompt
from techfile.reports.dossier.drafts.wording import depends_on
from techfile.reports.dossier.material import Material
from techfile.reports.wording.item_text import fact_lines


def classification(material: Material) -> Iterator[Block]:
    assessment = material.assessment
    if not (assessment.tables or assessment.machinery):
        return
    calculated = _calculated_owners(material)
    yield from _acts(material)
    for items in assessment.tables:
        yield from _law_of(items) if _is_calculated(items) else item_section.section(items)
    yield from closing_sections.machinery(assessment)
    yield from paper_sections.other_acts(assessment)
    yield from closed_checks(assessment, lambda owner: owner not in calculated)


def design_calculations(material: Material) -> Iterator[Block]:
    assessment = material.assessment
    calculated = list(filter(_is_calculated, assessment.tables))
    if calculated or assessment.calcs:
        yield heading(tr("What is covered"))
        yield paragraph(
            tr(
                "These are the calculations that the project lists. techfile has not checked that they cover every "
                "part, size and load case."
            )
        )
        for items in calculated:
            yield from map(_one_level_up, item_section.section(items))
        yield from _vessels(material)
        yield from calculation_section.section(assessment.calcs)
        yield from closed_checks(assessment, _calculated_owners(material).__contains__)
    elif "design-calculations" in material.documents:
        yield heading(tr("Calculations"))
        yield paragraph(tr("The project has no calculations, so techfile has checked no strength or stability."))
        yield prompt(tr("each calculation that conformity rests on, with its loads, method, result and author"))


def of_calculations(material: Material, point: OpenPoint) -> bool:
    topics = [items.topic for items in material.assessment.tables if _is_calculated(items)]
    vessels = {design.id for design in material.assessment.vessels}
    return point.target.section in (CALCS, *topics) or not vessels.isdisjoint(point.target.keys)


def of_classification(material: Material, point: OpenPoint) -> bool:
    topics = [items.topic for items in material.assessment.tables if not _is_calculated(items)]
    return point.target.section in ("product", *topics) and point.kind != "standards"


def _vessels(material: Material) -> Iterator[Block]:
    """Each with its item's findings, which say what was not checked."""
    for design in material.assessment.vessels:
        yield from vessel_section.section([design])
        for items in (each for each in material.assessment.tables if each.topic == design.topic):
            findings = items.item(design.row).findings
            yield from checks(by_verdict(each for each in findings if each.verdict != "pass" or each.is_check))


def _one_level_up(block: Block) -> Block:
    """So that an item's groups are in the table of contents."""
    return block | {"level": max(1, block["level"] - 1)} if block["kind"] == "heading" else block


def _is_calculated(items: ItemTable) -> bool:
    return items.subject.details == "dossier"


def _calculated_owners(material: Material) -> set[str]:
    tables = filter(_is_calculated, material.assessment.tables)
    return {*(calc.id for calc in material.assessment.calcs), *(name for each in tables for name in each.listing.ids)}


def _acts(material: Material) -> Iterator[Block]:
    assessment = material.assessment
    if assessment.declarations or assessment.not_declared:
        yield heading(tr("Acts under which it is declared"))
    rows = (
        [each.source.shown_title, noted(each.title, each.source), depends_on(material, each.missing) or tr("applies")]
        for each in assessment.declarations
    )
    yield from table([tr("Act"), tr("Declaration"), tr("Status")], rows, [3, 6, 3])
    if any(each.part_of for each in assessment.declarations):
        joined = listed(each.source.shown_title for each in assessment.declarations if each.part_of)
        yield paragraph(tr("One single declaration is drawn up for {acts}.", acts=joined))
    yield from map(paragraph, assessment.not_declared)


def _law_of(items: ItemTable) -> Iterator[Block]:
    """Of items whose checks stand among the calculations: only the facts of their first group, and those of none."""
    yield heading(items.subject.title)
    names = [name for name, fact in items.facts.items() if fact.group in ("", next(iter(items.groups), ""))]
    for row, name in enumerate(items.listing.ids):
        yield heading(name, 2)
        yield from facts(fact_lines(item_section.one_item(items, row), names))
