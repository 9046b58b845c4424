"""Writes the sheets that go item by item: each check's verdict, and the tables that the packs lay out."""

import numpy as np

from techfile.domain.language.keywords import keyword_label
from techfile.domain.model.item_results import ItemTable, View
from techfile.domain.translation import tr
from techfile.reports.wording.tones import NOT_ASSESSED, toned_keyword
from techfile.reports.workbook.writing.book import Book
from techfile.reports.workbook.writing.sizes import SheetColumn, fit_row

_MOST_ITEMS = 200  # a longer list keeps to its one row for each item
_WIDTHS = (42, 58)
_SIGNATURE_HEIGHT = 36
_ORDER = ("fail", "note", "pass", "unknown")


def has_checks_sheet(table: ItemTable) -> bool:
    return table.subject.checks_sheet and len(table) <= _MOST_ITEMS and bool(table.findings)


def add_checks(book: Book, table: ItemTable) -> None:
    """A row for each check of each item."""
    found = sorted(table.findings, key=lambda column: _ORDER.index(column.verdict))
    labelled = [(column, toned_keyword(NOT_ASSESSED if column.optional else column.keyword)) for column in found]
    rows = []
    for row, item in enumerate(table.listing.ids):
        for column, verdict in labelled:
            if column.rows[row]:
                finding = column.describe(row)
                rows.append((item, column.title, verdict, finding.text, finding.source))
    ids, titles, verdicts, texts, sources = zip(*rows, strict=True)
    columns = [
        SheetColumn(tr("ID"), ids, names_row=True),
        SheetColumn(tr("Check"), titles, 36, names_row=True),
        SheetColumn(tr("Verdict"), verdicts),
        SheetColumn(tr("Finding"), texts, 85),
        SheetColumn(tr("Source"), [str(source or "") for source in sources], 40),
    ]
    name = tr("Checks, {subject}", subject=table.subject.title) if book.is_taken(tr("Checks")) else tr("Checks")
    book.table(book.free_name(name), columns)


def add_view(book: Book, table: ItemTable, view: View) -> None:
    rows = np.flatnonzero(view.rows).tolist()
    if len(rows) > _MOST_ITEMS:
        note = tr(
            "This sheet is made for up to {most} items, and there are {total:,}. Assess a shorter list.",
            most=_MOST_ITEMS,
            total=len(rows),
        )
        book.table(book.free_name(view.title), [SheetColumn(view.title, [note], 80)])
    elif view.signed_by:
        _add_pages(book, table, view, rows)
    else:
        lines = [(table.listing.ids[row], *cells) for row in rows for cells in view.cells(row)]
        columns = zip([tr("ID"), *view.columns], zip(*lines, strict=True), strict=False)
        book.table(book.free_name(view.title), [SheetColumn(heading, cells, 50) for heading, cells in columns])


def _add_pages(book: Book, table: ItemTable, view: View, rows: list[int]) -> None:
    """One printed page for each item. Its blanks are filled in before it is signed."""
    widths = [_WIDTHS[0], *[_WIDTHS[1] / (len(view.columns) - 1 or 1)] * (len(view.columns) - 1)]
    sheet = book.sheet(book.free_name(view.title), widths, landscape=False)
    book.write_title(sheet, view.title)
    signatures = [[tr("{party}: name, date and signature", party=party), ""] for party in view.signed_by]
    line, breaks = 1, []
    for row in rows:
        head = [[tr("Item"), table.listing.ids[row]], [tr("Result of the checks"), table.verdicts[row]]]
        for cells in [view.columns, *head, *view.cells(row), *signatures]:
            line += 1
            fit_row(sheet, line, cells, widths[: len(cells)])
            if cells in signatures:
                sheet.set_row(line, _SIGNATURE_HEIGHT)
            for index, text in enumerate(cells):
                style = "heading" if cells is view.columns else "cell" if index else "label"
                book.write(sheet, line, index, "" if text == keyword_label("unknown") else text, style)
        line += 1
        breaks.append(line)
    sheet.set_h_pagebreaks(breaks[:-1])
