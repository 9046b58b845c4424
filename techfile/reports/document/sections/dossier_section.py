"""Makes an item's calculation dossier: for each group its inputs, formulas, checks and pictures."""

from collections.abc import Iterator, Sequence

from techfile.domain.model.calculation import CalculationStep
from techfile.domain.model.findings import FindingColumn
from techfile.domain.model.item_results import ItemTable
from techfile.domain.model.pictures import group_of
from techfile.domain.translation import tr
from techfile.domain.units.display import showing_us_units
from techfile.reports.document import blocks, typeset
from techfile.reports.document.blocks import Block, Cell, heading, paragraph, table
from techfile.reports.document.sections.calculation_section import steps_block
from techfile.reports.document.sections.check_table import by_verdict, checks
from techfile.reports.wording.item_text import fact_lines
from techfile.reports.wording.not_assessed import what_is_lacking


def dossier(item: ItemTable) -> Iterator[Block]:
    """`item` has one row. What has no group comes last."""
    steps, pictures = item.steps(0), item.pictures()
    titles = {name: group.title for name, group in item.groups.items()} | {"": tr("Other points")}
    for group, title in titles.items():
        findings = [column for column in item.findings if column.group == group]
        own_steps = [step for step in steps if step.fact.group == group]
        chapter = [
            *_values(item, group, own_steps),
            *_checks(item, findings),
            *(blocks.figure(picture) for picture in pictures if group and group_of(picture) == group),
        ]
        if chapter:
            yield heading(title, 3)
            yield from chapter


def _values(item: ItemTable, group: str, steps: Sequence[CalculationStep]) -> Iterator[Block]:
    """The inputs, the formulas, and then the results that no formula has shown."""
    worked_out = {step.name for step in steps}
    names = [name for name, fact in item.facts.items() if fact.group == group and name not in worked_out]
    yield from _value_table(item, tr("Input"), [name for name in names if name in item.inputs])
    if steps:
        with showing_us_units(False):  # a formula's constants are in the fixed units
            worked = steps_block(steps)
        yield worked
    known = [name for name in names if name not in item.inputs and item.columns[name].present[0]]
    yield from _value_table(item, tr("Result"), known)


def _value_table(item: ItemTable, kind: str, names: Sequence[str]) -> list[Block]:
    lines: list[list[Cell]] = []
    for name in names:
        fact = item.facts[name]
        symbol: Cell = {"text": "", "math": typeset.symbol(fact)} if fact.math or fact.symbol else ""
        lines += [[label, symbol, value] for label, value in fact_lines(item, [name])]
    if len(lines) == 1:
        return table([kind, "", tr("Value")], lines, [3.3, 0.9, 8])
    return table([kind, "", tr("Value")] * 2, blocks.two_abreast(lines), [3.3, 0.9, 1.9] * 2)


def _checks(item: ItemTable, findings: Sequence[FindingColumn]) -> Iterator[Block]:
    """The checks that lack inputs share one line."""
    lacking = [column for column in findings if column.optional and column.lacks_inputs]
    others = [column for column in findings if not (column.optional and column.lacks_inputs)]
    yield from checks(by_verdict(column.describe(0) for column in others if column.rule or column.verdict != "pass"))
    if lacking:
        titles = "; ".join(column.title for column in lacking)
        text = tr("Not assessed: {checks}.", checks=titles)
        yield paragraph(f"{text} {what_is_lacking(lacking, 0, item.declared)}", "warning")
