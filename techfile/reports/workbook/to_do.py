"""Writes the sheet on which a project's workbook opens: what to do next, with a link to the place of each."""

from collections.abc import Sequence
from typing import NamedTuple

from techfile.domain.model.assessment import Assessment
from techfile.domain.model.decisions.record import ORIGINS, ROWS
from techfile.domain.model.open_points import OpenPoint
from techfile.domain.model.register.register import Register
from techfile.domain.translation import tr
from techfile.reports.wording.summaries import project_verdict, title_of
from techfile.reports.workbook import sheet_names
from techfile.reports.workbook.register.layout import Layout
from techfile.reports.workbook.register.legends import legends
from techfile.reports.workbook.register.overviews import origin_cells
from techfile.reports.workbook.writing.book import Book
from techfile.reports.workbook.writing.notes import Place, add_jump
from techfile.reports.workbook.writing.sizes import fit_row

_WIDTHS = (30, 104, 22)
_LETTERS_IN_A_LINE = (32, 122, 22)  # running text is narrower than the digits in which a width is counted
_MOST_POINTS, _MOST_ROWS = 30, 5
_LONGEST_TEXT = 300  # characters. The summary has each point whole.


class _Line(NamedTuple):
    label: str
    text: str
    style: str = "label"
    place: Place | None = None


def add_to_do(book: Book, assessment: Assessment, register: Register, layout: Layout, messages: Sequence[str]) -> str:
    """Call it after the sheets that it links to. Gives its name."""
    sections = [
        (register.words["summary.messages"], [_Line(tr("Note"), text) for text in messages]),
        (tr("What to do next"), _points(book, assessment, register)),
        (tr("How to use this workbook"), _legend()),
        (tr("The highest open risks"), _highest_risks(register, layout)),
        (tr("English values on the register"), _meanings(register, layout)),
    ]
    sheet = book.sheet(book.free_name(tr(sheet_names.TO_DO)), _WIDTHS)
    book.write_title(sheet, title_of(assessment))
    verdict, tone = project_verdict(assessment)
    fit_row(sheet, 1, ["", verdict, ""], _LETTERS_IN_A_LINE)
    book.write(sheet, 1, 0, tr("Verdict of this run"), "label")
    book.write(sheet, 1, 1, verdict, tone)
    row = 1
    for heading, lines in (section for section in sections if section[1]):
        row += 2
        links = tr("Go to") if any(line.place for line in lines) else ""
        for column, text in enumerate((heading, "", links)):
            book.write(sheet, row, column, text, "section")
        for line in lines:
            row += 1
            goes_to = line.place.sheet if line.place else ""
            fit_row(sheet, row, [line.label, line.text, goes_to], _LETTERS_IN_A_LINE)
            book.write(sheet, row, 0, line.label, line.style)
            book.write(sheet, row, 1, line.text, "cell")
            if line.place:
                add_jump(sheet, row, 2, line.place)
            book.write(sheet, row, 2, goes_to, "link" if line.place else "cell")
    return str(sheet.name)


def _points(book: Book, assessment: Assessment, register: Register) -> list[_Line]:
    points, summary = assessment.open_points, Place(tr(sheet_names.SUMMARY))
    lines = [
        _Line(
            _shortened(point.heading),
            _shortened(point.text),
            "bad" if point.is_failure else "warning",
            _place_of(book, assessment, register, point) or summary,
        )
        for point in points[:_MOST_POINTS]
    ]
    if len(points) > _MOST_POINTS:
        text = tr("The summary lists all {count:,} open points.", count=len(points))
        lines.append(_Line(tr("More"), text, "warning", summary))
    return lines or [_Line(tr("Approval"), tr("Check the assumptions and the sources, and sign."), "good", summary)]


def _shortened(text: str) -> str:
    return text if len(text) <= _LONGEST_TEXT else f"{text[:_LONGEST_TEXT].rsplit(' ', 1)[0]} …"


def _place_of(book: Book, assessment: Assessment, register: Register, point: OpenPoint) -> Place | None:
    """The first row that the point is about, on the sheet where it can be closed or else looked up."""
    section, key = point.target.decisions, next(iter(point.target.decision_keys), "")
    if section == ROWS:
        row = next((row for row, risk in enumerate(register.rows, 1) if risk.id == key), 0)
        return Place(register.words["sheet.register"], row)
    if section == ORIGINS:
        cover = next(cover for cover in register.coverage if f"{cover.group}/{cover.origin}" == key)
        return _row_with(book, register.words["sheet.coverage"], origin_cells(cover))
    for form in book.forms:
        if section and form.get("section") == section:
            return _row_with(book, form["sheet"], [key])
        for line in (line for line in form.get("lines", ()) if line.section == section):
            labels = book.labels[form["sheet"]].items()
            return Place(form["sheet"], next((row for (row, _), text in labels if text == line.heading), 0))
    first = next(iter(point.ids), "")
    results = [table.subject.sheet for table in assessment.tables if first in table.listing.ids]
    if any(calc.id == first for calc in assessment.calcs):
        results.append(tr(sheet_names.CALCULATIONS))
    if assessment.machinery and first in assessment.machinery.listing.ids:
        results.append(register.words["sheet.machinery"])
    results += [name for name, columns in book.tables.items() if first and any(first in c.cells for c in columns)]
    return next(filter(None, (_row_with(book, name, [first]) for name in results)), None)


def _row_with(book: Book, name: str, texts: Sequence[str]) -> Place | None:
    """In a table, the first row that has these texts, at its first cell to fill. Failing that, its top."""
    if (columns := book.tables.get(name)) is None:
        return None
    to_fill = next((index for index, column in enumerate(columns) if column.editable), 0)
    for row, cells in enumerate(zip(*(column.cells for column in columns), strict=True), 1):
        if all(text in cells for text in texts):
            return Place(name, row, to_fill)
    return Place(name)


def _highest_risks(register: Register, layout: Layout) -> list[_Line]:
    rows, words = {risk.id: row for row, risk in enumerate(register.rows, 1)}, register.words
    return [
        _Line(
            f"{risk.id}: {register.level_label(risk.level)}",
            _shortened(risk.situation),
            register.scale.tone(risk.level),
            Place(words["sheet.register"], rows[risk.id], list(layout.letters).index("situation")),
        )
        for risk in register.actions[:_MOST_ROWS]
    ]


def _meanings(register: Register, layout: Layout) -> list[_Line]:
    """Nothing, in English. Of the columns that have the same values, the first is named."""
    found, headings = legends(register), dict[str, str]()
    for column in (column for column in layout.columns if column.key in found):
        headings.setdefault("; ".join(found[column.key]), column.text)
    return [_Line(heading, text) for text, heading in headings.items()]


def _legend() -> list[_Line]:
    fill = tr("Yours to fill in or to change. Save and close the workbook, and run techfile again to take it in.")
    computed = tr("Computed, or given by the rules. A risk level or a standing there has its own colour.")
    tabs = tr("The sheets to work in have gold tabs. The others are to look things up, and are written afresh.")
    groups = tr("On the register, each + above the columns unfolds more, such as the origin, PLr, owner and source.")
    return [
        _Line(tr("Cream, under a gold heading"), fill, "fill"),
        _Line(tr("Grey, under a blue heading"), computed, "computed"),
        _Line(tr("Sheets"), tabs),
        _Line(tr("More columns"), groups),
    ]
