"""Prepares a result for the page. It is made of the report's own blocks, so that the two say the same."""

from collections.abc import Iterable, Iterator
from typing import Any

from pydantic import BaseModel, Field

from techfile.domain.language.phrases import capitalised
from techfile.domain.model.assessment import Assessment
from techfile.domain.model.calculation import Calculation
from techfile.domain.model.item_results import ItemTable
from techfile.domain.model.vessels import VesselDesign
from techfile.domain.translation import tr
from techfile.reports.document import blocks
from techfile.reports.document.blocks import Block, heading, paragraph
from techfile.reports.document.sections import calculation_section, vessel_section
from techfile.reports.document.sections.check_table import by_verdict, checks
from techfile.reports.wording.item_text import fact_lines, main_facts
from techfile.reports.wording.summaries import HOW_CHECKED, replaced_sentence


# not translated: OpenAPI
class Shown(BaseModel):
    date: str = Field(description="The day whose rules were applied.")
    status: str
    verdict: str = Field(description="The status with the count of the checks, in words for people.")
    tone: str = Field(description="The colour of the verdict: good, fair, warning or bad.")
    headline: list[tuple[str, str]] = Field(description="The main results, each with its label.")
    missing: list[str] = Field(description="The inputs that would settle what is unknown.")
    result: dict[str, Any] = Field(description="Its entry in what --format json gives.")
    blocks: list[dict[str, Any]] = Field(description="Headings, tables, formulas and pictures, for people to read.")


def fold(key: str, title: str, inside: Iterable[Block]) -> list[Block]:
    """Blocks that are folded away, if there are any. By its `key` the page keeps a fold open for the next result."""
    found = list(inside)
    return [{"kind": "fold", "key": key, "text": title, "blocks": found}] if found else []


def item_headline(table: ItemTable) -> list[tuple[str, str]]:
    """The main results of a table's only item, each with its label."""
    main = {*main_facts(table), *table.subject.headline} - table.inputs
    return fact_lines(table, [name for name in table.facts if name in main])


def item_blocks(assessment: Assessment) -> Iterator[Block]:
    """All that the page shows of one item below its headline."""
    table = assessment.tables[0]
    reason = table.reason(0)
    for design in assessment.vessels:
        yield from vessel_blocks(design, assessment.calcs)
    yield from map(blocks.figure, table.pictures())  # first, so that it stays put as the words change
    if reason:
        yield paragraph(reason)
    found = [(column.optional, column.describe(0)) for column in table.findings if column.rows[0]]
    yield from checks(by_verdict(finding for optional, finding in found if not optional and finding.message != reason))
    for view in table.views:
        if view.rows[0] and not view.signed_by:
            yield heading(view.title, 2)
            yield from blocks.table(view.columns, view.cells(0))
    if assumed := list(assessment.assumptions()):
        yield paragraph(tr("Assumed: {assumptions}", assumptions=" ".join(assumed)), "small")
    yield from caveats(assessment)
    skipped = [finding for optional, finding in found if optional]
    yield from fold("not_assessed", tr("Not assessed: {count}", count=len(skipped)), checks(skipped))
    yield from fold("facts", tr("All inputs and results"), blocks.facts(fact_lines(table)))
    steps = ([blocks.noted(step.text, step.source)] for step in table.explain(0))
    yield from fold("steps", tr("Every step, with its clause"), blocks.table([], steps))
    documents = ([document.title, document.source] for document in assessment.documents)
    yield from fold("documents", tr("Required documents"), blocks.table([], documents))


def vessel_blocks(design: VesselDesign, calcs: Iterable[Calculation]) -> Iterator[Block]:
    """Its table and sketch, and then what its calculations have found besides passes."""
    yield from vessel_section.design_blocks(design)
    own = [calc for calc in calcs if calc.vessel == design.id]
    remarks = [(calc.id, finding) for calc in own for finding in calc.findings if finding.verdict != "pass"]
    yield from checks([finding for _, finding in remarks], [name for name, _ in remarks])


def calc_headline(calc: Calculation) -> list[tuple[str, str]]:
    """The main results of a calculation, each with its label."""
    method = calc.method
    main = [(method.facts[n], calc.facts.get(n)) for n in method.main_results if method.facts[n].type != "table"]
    return [(capitalised(fact.label), fact.words(value)) for fact, value in main if value is not None]


def calc_blocks(calc: Calculation, closing: Iterable[Block]) -> list[Block]:
    """The report's blocks with the verdicts first, and without the title and the description, which the form has."""
    found = list(calculation_section.section([calc]))
    given = [block for block in found if block.get("role") == "inputs"]
    verdicts = [block for block in found if block.get("role") == "verdicts"]
    working = [block for block in found if block.get("role") not in ("title", "inputs", "verdicts")]
    return [*verdicts, *working, *closing, *fold("inputs", tr("The inputs as they were read"), given)]


def caveats(assessment: Assessment) -> Iterator[Block]:
    """Says how far the result goes: the clauses applied, unverified sources, and replaced rules."""
    if assessment.coverage:
        yield paragraph(" ".join(assessment.coverage), "small")
    if assessment.unverified:
        unverified = tr("Unverified: {sources}.", sources="; ".join(assessment.unverified))
        yield paragraph(f"{unverified} {tr(HOW_CHECKED)}", "small")
    if assessment.replaced:
        yield paragraph(replaced_sentence(assessment), "warning")
