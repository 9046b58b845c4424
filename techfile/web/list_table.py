"""A list's results as rows of text, for the page to filter."""

from pydantic import BaseModel, Field

from techfile.domain.model.item_results import ItemTable
from techfile.reports.wording.summaries import fact_cells


class ResultTable(BaseModel):
    headings: list[str] = Field(description="The first two are the id and the status.")
    filters: list[int] = Field(description="The columns by which a list is summed up.")
    rows: list[list[str]]
    verdicts: list[str] = Field(description="For each row, its status with the count of its checks, for people.")
    notes: list[str] = Field(description="For each row, its reason and whatever does not pass.")


def result_table(table: ItemTable) -> ResultTable:
    brief = {name: fact for name, fact in table.facts.items() if fact.shown_in == "terminal"}
    found = {name: fact_cells(table, name) for name in brief}
    # The results come first, so that a narrow screen shows them.
    names = sorted((name for name, cells in found.items() if any(cells)), key=lambda name: name in table.inputs)
    findings = table.remarks_by_row()
    notes = (
        [table.reason(row), *(f"{finding.verdict}: {finding.text}" for finding in findings.get(row, ()))]
        for row in range(len(table))
    )
    return ResultTable(
        headings=["ID", "Status", *(brief[name].heading for name in names)],
        filters=[1, *(index for index, name in enumerate(names, 2) if name in table.results)],
        rows=list(map(list, zip(table.listing.ids, table.statuses, *map(found.__getitem__, names), strict=True))),
        verdicts=table.verdicts,
        notes=["\n".join(filter(None, texts)) for texts in notes],
    )
