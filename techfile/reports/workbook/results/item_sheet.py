"""Writes the sheet with a row for each item."""

from collections.abc import Callable
from functools import partial

from techfile.domain.facts.declaration import Fact, Value
from techfile.domain.model.item_results import ItemTable
from techfile.domain.translation import tr
from techfile.reports.data.csv_result import problems
from techfile.reports.wording.item_text import converted_cells, main_facts, verdict_cells
from techfile.reports.workbook.results.input_headings import OurColumn
from techfile.reports.workbook.results.per_item_sheets import has_checks_sheet
from techfile.reports.workbook.writing.book import Book
from techfile.reports.workbook.writing.sizes import SheetColumn

_FEW_ITEMS, _MANY_COLUMNS = 6, 40


def add_items(book: Book, table: ItemTable, progress: Callable[[float], None]) -> list[OurColumn]:
    """A user's list keeps its own rows and columns, with the results beside them. Gives the columns that are ours."""
    original = table.listing.original
    if original:
        own = zip(original.headings, original.columns, strict=True)
        columns = [SheetColumn(heading, cells, users_own=True) for heading, cells in own]
    else:
        columns = [SheetColumn(tr("ID"), table.listing.ids)]
    facts = {name: column for name in _fact_names(table) if (column := _fact_column(table, name))}
    # The texts follow the main results, so that they are seen without scrolling past all the rest.
    main_results = set(main_facts(table)) - table.inputs
    end = max((place for place, name in enumerate(facts, 1) if name in main_results), default=0)
    fact_columns = list(facts.values())
    columns.append(SheetColumn(tr("Status"), verdict_cells(table)))
    columns += [*fact_columns[:end], *_text_columns(table), *fact_columns[end:]]
    sheet = book.free_name(table.subject.sheet)
    if not original and len(table) <= _FEW_ITEMS and len(columns) > _MANY_COLUMNS:
        book.table(sheet, _transposed(columns), progress)
        return []
    book.table(sheet, columns, progress)
    inputs = {} if original else {id(facts[name]): name for name in facts if name in table.inputs}
    ours = [(column.heading, inputs.get(id(column), "")) for column in columns if not column.users_own]
    if not original:
        ours[0] = (columns[0].heading, "id")
    return [OurColumn(sheet, heading, name, table.facts.get(name)) for heading, name in ours]


def _fact_names(table: ItemTable) -> list[str]:
    """Beside a user's own columns the results come first, and of the inputs only what shows how a cell was read."""
    original = table.listing.original
    if not original:
        return list(table.facts)
    results = [name for name in table.facts if name not in table.inputs]
    inputs = [name for name in table.facts if name in table.inputs]
    return results + [name for name in inputs if table.facts[name].type == "number" or name not in original.taken]


def _text_columns(table: ItemTable) -> list[SheetColumn]:
    texts = {tr("Reason"): [table.reason(row) for row in range(len(table))]}
    if has_checks_sheet(table):
        texts[tr("Failures")] = problems(table)
    else:
        findings = [""] * len(table)
        for row, found in table.remarks_by_row().items():
            findings[row] = "\n".join(finding.text for finding in found)
        texts[tr("Findings")] = findings
        texts[tr("Not assessed")] = list(map(", ".join, table.not_assessed_by_row()))
    return [SheetColumn(heading, cells, widest=60) for heading, cells in texts.items() if any(cells)]


def _transposed(columns: list[SheetColumn]) -> list[SheetColumn]:
    """A few items with many facts read better with a column each."""
    ids, *rest = columns
    items = [
        SheetColumn(name, [column.cells[row] for column in rest], 45, style="left")
        for row, name in enumerate(ids.cells)
    ]
    return [SheetColumn(ids.heading, [column.heading for column in rest], 55), *items]


def _fact_column(table: ItemTable, name: str) -> SheetColumn | None:
    """None for a fact that is only for programs, or that no item has."""
    fact = table.facts[name]
    if fact.shown_in == "data":
        return None
    cells = converted_cells(table, name, partial(_cell, fact))
    if not fact.required and all(cell is None for cell in cells):
        return None
    style = "result" if fact.required else "cell" if fact.type in ("text", "list") else "centred"
    as_read = table.listing.original and name in table.inputs
    heading = tr("As read: {heading}", heading=fact.heading) if as_read else fact.heading
    return SheetColumn(heading, cells, widest=24, style=style)


def _cell(fact: Fact, value: Value | None) -> Value | None:
    if isinstance(value, float):
        return float(fact.plain_digits(value))
    return value if value is None or type(value) is int else fact.words(value)
