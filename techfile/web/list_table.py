"""Turns a list's results into rows of text, for the page to filter."""

from functools import cache

from pydantic import BaseModel, Field

from techfile.domain.keywords import keyword_label
from techfile.domain.model.item_results import ItemTable
from techfile.domain.translation import tr
from techfile.reports.wording.item_text import fact_cells
from techfile.reports.wording.tones import keyword_tone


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
    brief = {name: fact for name, fact in table.facts.items() if fact.shown_in == "terminal"}
    cells = {name: fact_cells(table, name) for name in brief}
    # The results come first, so that a narrow screen shows them.
    names = sorted((name for name in cells if any(cells[name])), key=lambda name: name in table.inputs)
    rows = zip(table.listing.ids, table.statuses, *(cells[name] for name in names), strict=True)
    verdict_tones = {conclusion.text: keyword_tone(conclusion.word) or "" for conclusion in set(table.conclusions)}
    return ResultTable(
        headings=[tr("ID"), tr("Status"), *(brief[name].heading for name in names)],
        filters=[1, *(index for index, name in enumerate(names, 2) if name in table.results)],
        rows=list(map(list, rows)),
        verdicts=table.verdicts,
        notes=_notes(table),
        tones=[{}, verdict_tones, *(_result_tones(table, name, cells[name]) for name in names)],
    )


def _notes(table: ItemTable) -> list[str]:
    findings = table.remarks_by_row()
    label = cache(keyword_label)
    notes = []
    for row in range(len(table)):
        lines = [table.reason(row), *(f"{label(each.verdict)}: {each.text}" for each in findings.get(row, ()))]
        notes.append("\n".join(filter(None, lines)))
    return notes


def _result_tones(table: ItemTable, name: str, cells: list[str]) -> dict[str, str]:
    """A result is coloured where it is unknown, or is itself a verdict."""
    if name not in table.results:
        return {}
    fact = table.facts[name]
    tones = {fact.words(verdict): keyword_tone(verdict) or "" for verdict in ("pass", "fail") if verdict in fact.values}
    unknown_rows = table.missing.get(name, table.columns[name].unknown).nonzero()[0].tolist()
    return tones | {cells[row]: "warning" for row in unknown_rows}
