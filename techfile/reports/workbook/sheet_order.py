"""Puts a project's sheets in order: what to do, the sheets to work in, the user's own, and then those to look up."""

from techfile.domain.model.register.register import Register
from techfile.domain.translation import tr
from techfile.reports.workbook import sheet_names
from techfile.reports.workbook.writing.book import Book

_WORK_TAB = "#F6D55C"


def work_sheets(book: Book, register: Register) -> list[str]:
    """Those that have cells to fill. The summary is signed last."""
    first, last = register.words["sheet.register"], tr(sheet_names.SUMMARY)
    apart = (first, last, register.words["sheet.retired"])
    return [first, *(name for name in book.to_fill if name not in apart), last]


def put_in_order(book: Book, register: Register, start: str, work: list[str], hidden: list[str]) -> int:
    """Gives the place for the user's own sheets. They had `hidden` some of ours."""
    for name in work:
        book.named(name).set_tab_color(_WORK_TAB)
    overviews = [register.words[f"sheet.{key}"] for key in ("actions", "heat_maps", "residual", "retired")]
    book.put_first([start, *work, *overviews])
    for name in hidden:
        if name != start and book.named(name):
            book.named(name).hide()
    return 1 + len(work)
