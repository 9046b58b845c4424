"""The sheet with a row for each item."""

from collections.abc import Callable
from functools import partial

from techfile.domain.facts.declaration import Fact, Value
from techfile.domain.model.item_results import ItemTable
from techfile.reports.data.csv_result import problems
from techfile.reports.wording.summaries import subject_of
from techfile.reports.workbook.per_item_sheets import has_checks_sheet
from techfile.reports.workbook.writing.book import Book
from techfile.reports.workbook.writing.sizes import SheetColumn

_FEW_ITEMS, _MANY_COLUMNS = 6, 40


def add_items(book: Book, table: ItemTable, progress: Callable[[float], None]) -> None:
    """A user's list keeps its own rows and columns, with the results beside them."""
    findings = [""] * len(table)
    for row, found in table.remarks_by_row().items():
        findings[row] = "\n".join(finding.text for finding in found)
    names, columns = list(table.facts), [SheetColumn("ID", table.listing.ids)]
    if original := table.listing.original:
        own = zip(original.headings, original.columns, strict=True)
        columns = [SheetColumn(heading, cells, users_own=True) for heading, cells in own]
        # The results come first, and of the inputs only what shows how a cell was read.
        names = [name for name in names if name not in table.inputs]
        names += [
            n
            for n, fact in table.facts.items()
            if n in table.inputs and (fact.type == "number" or n not in original.taken)
        ]
    facts = [column for name in names if (column := _fact_column(table, name))]
    texts = {
        "Reason": [table.reason(row) for row in range(len(table))],
        "Findings": findings,
        "Not assessed": list(map(", ".join, table.not_assessed_by_row())),
    }
    if has_checks_sheet(table):
        texts = {"Reason": texts["Reason"], "Failures": problems(table)}
    words = [SheetColumn(heading, cells, widest=60) for heading, cells in texts.items() if any(cells)]
    # The words follow the main results, so that they are seen without scrolling past all the rest.
    brief = {fact.heading for n, fact in table.facts.items() if fact.shown_in == "terminal" and n not in table.inputs}
    main = 1 + max((index for index, column in enumerate(facts) if column.heading in brief), default=-1)
    status = SheetColumn("Status", table.verdicts, toned=True)
    columns = [*columns, status, *facts[:main], *words, *facts[main:]]
    upright = not original and len(table) <= _FEW_ITEMS and len(columns) > _MANY_COLUMNS
    book.table(subject_of(table), _transposed(columns) if upright else columns, progress)


def _transposed(columns: list[SheetColumn]) -> list[SheetColumn]:
    """A few items with many facts read better with a column each."""
    ids, *rest = columns
    items = [
        SheetColumn(name, [c.cells[row] for c in rest], 45, toned=True, style="left")
        for row, name in enumerate(ids.cells)
    ]
    return [SheetColumn("ID", [column.heading for column in rest], 55), *items]


def _fact_column(table: ItemTable, name: str) -> SheetColumn | None:
    fact = table.facts[name]
    cells = table.cells(name, partial(_cell, fact), "unknown")
    if fact.shown_in == "data" or not (fact.required or any(cell is not None for cell in cells)):
        return None
    style = "result" if fact.required else "cell" if fact.type in ("text", "list") else "centred"
    as_read = table.listing.original and name in table.inputs
    return SheetColumn(
        f"As read: {fact.heading}" if as_read else fact.heading,
        cells,
        widest=24,
        toned=fact.type != "text",
        style=style,
    )


def _cell(fact: Fact, value: Value | None) -> Value | None:
    if isinstance(value, float):
        return float(fact.digits(value))
    return value if value is None or type(value) is int else fact.words(value)
