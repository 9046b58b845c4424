"""The sheets that go item by item: each check's verdict, and the tables that the packs lay out."""

import numpy as np

from techfile.domain.model.item_results import ItemTable, View
from techfile.reports.workbook.writing.book import Book
from techfile.reports.workbook.writing.sizes import SheetColumn, fit_row

MOST_ITEMS = 200  # a longer list keeps to its one row for each item
_WIDTHS = (42, 58)
_SIGNATURE_HEIGHT = 36
_ORDER = ("fail", "note", "pass", "unknown")


def has_checks_sheet(table: ItemTable) -> bool:
    return table.topic == "lift" and len(table) <= MOST_ITEMS and bool(table.findings)


def add_checks(book: Book, table: ItemTable) -> None:
    rows = [
        (
            table.listing.ids[row],
            column.title,
            "not assessed" if column.optional else verdict,
            finding.text,
            finding.source,
        )
        for row in range(len(table))
        for verdict in _ORDER
        for column in table.findings
        if column.verdict == verdict and column.rows[row] and (finding := column.describe(row))
    ]
    ids, titles, verdicts, texts, sources = zip(*rows, strict=True)
    columns = [
        SheetColumn("ID", ids),
        SheetColumn("Check", titles, 36),
        SheetColumn("Verdict", verdicts, toned=True),
        SheetColumn("Finding", texts, 85),
        SheetColumn("Source", [str(source or "") for source in sources], 40),
    ]
    book.table("Checks", columns)


def add_view(book: Book, table: ItemTable, view: View) -> None:
    rows = np.flatnonzero(view.rows).tolist()
    if len(rows) > MOST_ITEMS:
        note = f"This sheet is made for up to {MOST_ITEMS} items, and there are {len(rows):,}. Assess a shorter list."
        book.table(view.title, [SheetColumn(view.title, [note], 80)])
    elif view.signed_by:
        _add_pages(book, table, view, rows)
    else:
        lines = [(table.listing.ids[row], *cells) for row in rows for cells in view.cells(row)]
        columns = zip(["ID", *view.columns], zip(*lines, strict=True), strict=False)
        book.table(view.title, [SheetColumn(heading, cells, 50) for heading, cells in columns])


def _add_pages(book: Book, table: ItemTable, view: View, rows: list[int]) -> None:
    """One printed page for each item. What is not known is left blank, to be filled in before it is signed."""
    widths = [_WIDTHS[0], *[_WIDTHS[1] / (len(view.columns) - 1 or 1)] * (len(view.columns) - 1)]
    sheet = book.sheet(view.title, widths, landscape=False)
    sheet.freeze_panes(1, 0)
    sheet.set_row(0, 24)
    book.write(sheet, 0, 0, view.title, "title")
    line, breaks = 1, []
    for row in rows:
        head = [["Item", table.listing.ids[row]], ["Result of the checks", table.verdicts[row]]]
        signatures = [[f"{party}: name, date and signature", ""] for party in view.signed_by]
        for cells in [view.columns, *head, *view.cells(row), *signatures]:
            line += 1
            fit_row(sheet, line, cells, widths[: len(cells)])
            if cells in signatures:
                sheet.set_row(line, _SIGNATURE_HEIGHT)
            for index, text in enumerate(cells):
                style = "heading" if cells is view.columns else "cell" if index else "label"
                book.write(sheet, line, index, "" if text == "unknown" else text, style)
        line += 1
        breaks.append(line)
    sheet.set_h_pagebreaks(breaks[:-1])
