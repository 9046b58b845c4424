"""Writes the sheets that users edit: the register itself, and its retired rows."""

import datetime
import re
from collections.abc import Callable, Sequence
from typing import Any

from techfile.domain.model.register.edited_workbook import EditedCell
from techfile.domain.model.register.proofs import FAILED, UNSETTLED
from techfile.domain.model.register.register import Register
from techfile.domain.model.register.risks import LISTS, TEXTS, Risk
from techfile.reports.workbook.register.layout import SPARE_ROWS, Layout
from techfile.reports.workbook.register.legends import LEVEL_COLUMNS, choice_legends, legends
from techfile.reports.workbook.register.proofs import has_proof
from techfile.reports.workbook.writing.book import Book
from techfile.reports.workbook.writing.filling import LONGEST_HINT
from techfile.reports.workbook.writing.formulas import literal
from techfile.reports.workbook.writing.notes import add_note
from techfile.reports.workbook.writing.sizes import fit_row

_TYPED_AS_TEXT = {"id", *TEXTS, *LISTS}
_DAY = re.compile(r"(19|2[0-9])[0-9]{2}-[0-9]{2}-[0-9]{2}")
# Gives a user's cell as it must be in a sheet, row and column, where what it refers to may have moved.
Follow = Callable[[EditedCell, str, int, int], EditedCell]


def add_rows(book: Book, register: Register, layout: Layout, retired: bool, follow: Follow) -> None:
    words = register.words
    risks = register.retired if retired else register.rows
    columns = [*layout.columns, layout.retired] if retired else layout.columns
    widths = [column.width for column in columns]
    printed = [0 if column.hidden else column.width for column in columns]
    sheet = book.sheet(words["sheet.retired" if retired else "sheet.register"], printed, editable=True)
    sheet.freeze_panes(1, 1)
    sheet.autofilter(0, 0, len(risks), len(columns) - 1)
    fit_row(sheet, 0, [column.text for column in columns], [width - 3 for width in widths])
    formats = [_number_format(column.key) for column in columns]
    styles = ["fill" if column.to_fill else "computed" for column in columns]
    for index, column in enumerate(columns):
        # The button of a group stands above the column that follows it.
        follows_folded = index > 0 and columns[index - 1].hidden and columns[index - 1].level > column.level
        outline = {"hidden": column.hidden, "level": column.level, "collapsed": follows_folded}
        sheet.set_column(index, index, column.width, book.format("plain", formats[index]), outline)
        book.write(sheet, 0, index, column.text, "fill_heading" if column.to_fill else "heading")
        add_note(sheet, 0, index, column.note)
    for row, risk in enumerate(risks, 1):
        texts = register.cells(risk) | {"id": risk.id, "retired": risk.retired}
        computed = layout.computed(risk, row)
        shown = (texts.get(c.key) or (risk.kept[c.key].text if c.key in risk.kept else "") for c in columns)
        fit_row(sheet, row, ["" if c.hidden else text for c, text in zip(columns, shown, strict=True)], widths, 2)
        for index, (key, *_) in enumerate(columns):
            cell = risk.kept.get(key) or EditedCell("", texts.get(key, ""), row)
            if key in computed:
                cell = cell._replace(formula=computed[key].formula, value=computed[key].value)
            elif cell.formula or cell.link:
                cell = follow(cell, sheet.name, row, index)
            elif key in ("due", "retired"):
                cell = cell._replace(value=_as_day(risk.retired if key == "retired" else cell.value))
            book.write_kept(sheet, row, index, cell, styles[index], formats[index])
    _add_choices(sheet, register, layout, len(risks))
    _add_colours(book, sheet, register, layout, risks)


def _number_format(key: str) -> str:
    """In a cell of the format '@', what is typed stays text."""
    return "yyyy-mm-dd" if key == "due" else "@" if key in _TYPED_AS_TEXT else ""


def _as_day(value: Any) -> Any:
    try:
        return datetime.date.fromisoformat(value) if isinstance(value, str) and _DAY.fullmatch(value) else value
    except ValueError:
        return value


def _span(layout: Layout, key: str, rows: int) -> str:
    return f"{layout.letters[key]}2:{layout.letters[key]}{rows + 1 + SPARE_ROWS}"


def _add_choices(sheet: Any, register: Register, layout: Layout, rows: int) -> None:
    # What the values mean appears when a cell is selected.
    hints = {key: {"input_message": _hint(legend)} for key, legend in legends(register).items()}
    for key in choice_legends(register):
        offered = {"validate": "list", "source": f"={layout.list_range(key)}"}
        sheet.data_validation(_span(layout, key, rows), offered | hints.get(key, {}))
    for key in (key for key in (*LEVEL_COLUMNS, "phases", "exposed") if key in hints):
        sheet.data_validation(_span(layout, key, rows), {"validate": "any"} | hints[key])
    if register.calculations:  # one that is still to be added to the project may be named too
        offered = {"validate": "list", "source": f"={layout.list_range('calculation')}", "error_type": "warning"}
        sheet.data_validation(_span(layout, "calculation", rows), offered)
    # These only offer: a row may have several origins, and a company its own groups.
    for key, source in (("group", f"={layout.list_range('group')}"), ("origin", layout.origin_choices())):
        offered = {"validate": "list", "source": source} | hints.get(key, {})
        sheet.data_validation(_span(layout, key, rows), {**offered, "show_error": False})


def _hint(legend: Sequence[str]) -> str:
    """As many whole lines as Excel takes."""
    text = "\n".join(legend)
    return text if len(text) <= LONGEST_HINT else text[: LONGEST_HINT - 2].rpartition("\n")[0] + "\n…"


def _add_colours(book: Book, sheet: Any, register: Register, layout: Layout, risks: Sequence[Risk]) -> None:
    def when(key: str, test: str, look: str) -> None:
        rule = {"type": "formula", "criteria": f"={test}", "format": book.conditional(look)}
        sheet.conditional_format(_span(layout, key, len(risks)), rule)

    cell, words = {key: f"${letter}2" for key, letter in layout.letters.items()}, register.words
    for key in LEVEL_COLUMNS:
        for level in ("", *register.scale.levels):
            when(key, f"{cell[key]}={literal(register.level_words(level))}", register.scale.tone(level))
    closed = f"{cell['standing']}={literal(words['standing.closed'])}"
    when("standing", closed, "good")
    when("standing", f"{cell['standing']}={literal(words['standing.fails'])}", "bad")
    when("proof", has_proof(register, cell["proof"], FAILED), "bad")
    when("proof", has_proof(register, cell["proof"], ("none", *UNSETTLED)), "warning")
    when("standing", f'{cell["standing"]}<>""', "warning")
    when("review", f'{cell["review"]}<>""', "warning")
    when("situation", f"TRIM({cell['status']})={literal(words['status.dismissed'])}", "struck")
    for key in ("design", "safeguard", "information", "safety_function"):
        when(key, f"NOT({layout.in_place('2')})", "tentative")
