"""Turns a list's results into rows of text, for the page to filter."""

from collections.abc import Iterable
from functools import cache

from pydantic import BaseModel, Field

from techfile.domain.language.keywords import keyword_label
from techfile.domain.model.item_results import ItemTable
from techfile.domain.translation import tr
from techfile.reports.wording.item_text import fact_cells, main_facts, verdict_cells
from techfile.reports.wording.tones import tone_of


# not translated: OpenAPI
class ResultTable(BaseModel):
    headings: list[str] = Field(description="The first two are the id and the status.")
    filters: list[int] = Field(description="The columns by which a list is summed up.")
    rows: list[list[str]]
    verdicts: list[str] = Field(description="For each row, its status with the count of its checks, for people.")
    notes: list[str] = Field(description="For each row, its reason and whatever does not pass.")
    tones: list[dict[str, str]] = Field(
        description="For each column, the colour of those of its texts that have one. For the status, of its verdicts."
    )


def result_table(table: ItemTable) -> ResultTable:
    cells = {name: fact_cells(table, name) for name in main_facts(table)}
    # The results come first, so that a narrow screen shows them.
    names = sorted((name for name in cells if any(cells[name])), key=lambda name: name in table.inputs)
    rows = zip(table.listing.ids, table.statuses, *(cells[name] for name in names), strict=True)
    verdicts = verdict_cells(table)
    return ResultTable(
        headings=[tr("ID"), tr("Status"), *(table.facts[name].heading for name in names)],
        filters=[1, *(index for index, name in enumerate(names, 2) if name in table.results)],
        rows=list(map(list, rows)),
        verdicts=list(verdicts),
        notes=_notes(table),
        tones=[{}, _tones(verdicts), *(_tones(cells[name]) if name in table.results else {} for name in names)],
    )


def _notes(table: ItemTable) -> list[str]:
    findings = table.remarks_by_row()
    label = cache(keyword_label)
    notes = []
    for row in range(len(table)):
        lines = [table.reason(row), *(f"{label(each.verdict)}: {each.text}" for each in findings.get(row, ()))]
        notes.append("\n".join(filter(None, lines)))
    return notes


def _tones(cells: Iterable[str]) -> dict[str, str]:
    return {cell: tone for cell in set(cells) if (tone := tone_of(cell))}
