"""Writes an assessment as an Excel workbook."""

import io
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, BinaryIO

from techfile.domain.language.languages import current_language, known_language, using_language
from techfile.domain.model.assessment import Assessment
from techfile.domain.model.decisions.record import Record
from techfile.domain.model.decisions.state import Decisions
from techfile.domain.model.register.register import Register
from techfile.domain.translation import ENGLISH
from techfile.reports.wording.summaries import title_of
from techfile.reports.workbook import sheet_names
from techfile.reports.workbook.decisions.questions import add_questions
from techfile.reports.workbook.decisions.sheets import add_conflicts, add_manual_checks
from techfile.reports.workbook.paper_sheets import add_other_acts, add_standards
from techfile.reports.workbook.project_sheets import add_documents, add_machinery, add_sources
from techfile.reports.workbook.register import overviews
from techfile.reports.workbook.register.hidden import add_hidden
from techfile.reports.workbook.register.layout import Layout
from techfile.reports.workbook.register.sheet import Follow, add_rows
from techfile.reports.workbook.results.calculation_steps import add_calculation_steps
from techfile.reports.workbook.results.calculation_tables import add_calculation_tables
from techfile.reports.workbook.results.charts import add_charts
from techfile.reports.workbook.results.input_headings import add_input_headings
from techfile.reports.workbook.results.item_sheet import add_items
from techfile.reports.workbook.results.per_item_sheets import add_checks, add_view, has_checks_sheet
from techfile.reports.workbook.results.problems import add_problems, find_problems
from techfile.reports.workbook.results.vessel_sheet import add_components
from techfile.reports.workbook.sheet_order import put_in_order, work_sheets
from techfile.reports.workbook.summary import add_summary
from techfile.reports.workbook.to_do import add_to_do
from techfile.reports.workbook.writing.book import Book
from techfile.reports.workbook.writing.capacity import check_size

if TYPE_CHECKING:
    from techfile.reports.workbook.carrying.carrier import Carrier
    from techfile.reports.workbook.carrying.other_language import Sheets

_MOST_ROWS_IN_MEMORY = 1000


def write_workbook(
    assessment: Assessment,
    stream: BinaryIO,
    progress: Callable[[float], None] = lambda _: None,
    whole: bool = True,
    in_memory: bool = False,
) -> list[str]:
    """Writes all sheets. Without `whole` the results are left out, unless the register's last workbook had them.

    Gives messages on what of the user's could not be kept true, which is known only once the sheets are laid out.
    """
    for table in assessment.tables if whole else ():
        check_size(len(table) + 1)
    register = assessment.register
    mark = register.words["state.draft"].removesuffix(".") if register and assessment.draft else ""
    in_memory = in_memory or _is_small_project(assessment)
    with Book(stream, title_of(assessment), assessment.date, mark, in_memory) as book:
        layout = _add_sheets(book, assessment, whole, progress)
        if not (register and layout):
            return []
        return _add_register(book, assessment, register, layout, _carrier(book, assessment, layout, whole, in_memory))


def _add_sheets(
    book: Book, assessment: Assessment, whole: bool, progress: Callable[[float], None] = lambda _: None
) -> Layout | None:
    """All but the register's, whose layout it gives."""
    register = assessment.register
    layout = Layout(register) if register else None
    book.reserve(sheet_names.fixed_names(register))
    add_summary(book, assessment, overviews.state_now(register, layout) if register and layout else None)
    if whole or (register and register.saved and register.saved.has_results):
        _add_results(book, assessment, progress)
    if register and layout:
        _add_overviews(book, register, layout, assessment.decisions)
    if assessment.own_texts and assessment.own_texts.texts and assessment.decisions:
        from techfile.reports.workbook.decisions.translations import add_translations

        add_translations(book, assessment.own_texts, assessment.decisions.record)
    add_sources(book, assessment.rules)
    return layout


def _is_small_project(assessment: Assessment) -> bool:
    """Its many short sheets are made a quarter faster in memory than through a temporary file each."""
    if assessment.register is None:
        return False
    points = sum(len(calc.sweep.statuses) for calc in assessment.calcs if calc.sweep)
    return len(assessment.register.rows) + sum(map(len, assessment.tables)) + points <= _MOST_ROWS_IN_MEMORY


def _carrier(book: Book, assessment: Assessment, layout: Layout, whole: bool, in_memory: bool) -> "Carrier | None":
    """What brings the user's own work over from the last workbook, if there was one."""
    saved = assessment.register.saved if assessment.register else None
    if saved is None or saved.own_work is None:
        return None
    from techfile.reports.workbook.carrying.carrier import Carrier
    from techfile.reports.workbook.carrying.other_language import OtherLanguage, sheets_of

    language, now = saved.language or ENGLISH.language, sheets_of(book, assessment, layout)

    def lay_out() -> "Sheets | None":
        if assessment.assessed_again is None or not known_language(language):
            return None
        with using_language(language):
            again = assessment.assessed_again()
            with Book(io.BytesIO(), "", again.date, in_memory=in_memory) as twin:
                return sheets_of(twin, again, _add_sheets(twin, again, whole))

    other = OtherLanguage(saved, now, lay_out) if language != current_language() else None
    return Carrier(now, saved, saved.own_work, other)


def _add_register(
    book: Book, assessment: Assessment, register: Register, layout: Layout, carrier: "Carrier | None"
) -> list[str]:
    """It comes last, as the user's formulas in it may read any other sheet."""
    follow: Follow = carrier.followed_cell if carrier else lambda cell, *_: cell
    add_rows(book, register, layout, False, follow)
    if register.retired:
        add_rows(book, register, layout, True, follow)
    messages, work = carrier.messages if carrier else [], work_sheets(book, register)
    start = add_to_do(book, assessment, register, layout, [*assessment.messages, *messages])
    add_hidden(book, register, layout, assessment.decisions)
    place = put_in_order(book, register, start, work, carrier.hidden_sheets if carrier else [])
    if carrier:
        book.finish = partial(carrier.finished, place=place)
    return messages


def _add_results(book: Book, assessment: Assessment, progress: Callable[[float], None]) -> None:
    problems, columns = find_problems(assessment), []
    for table in assessment.tables:
        columns += add_items(book, table, progress)
        if has_checks_sheet(table):
            add_checks(book, table)
        for view in table.views:
            add_view(book, table, view)
    if columns:
        add_input_headings(book, columns)
    add_charts(book, assessment.tables)
    if assessment.vessels:
        add_components(book, assessment.vessels)
    if assessment.calcs:
        add_calculation_steps(book, assessment.calcs)
        add_calculation_tables(book, assessment.calcs)
    add_problems(book, assessment, problems)
    if assessment.machinery and assessment.register:
        add_machinery(book, assessment.machinery, assessment.register.words)
    if assessment.about or assessment.documents:
        add_documents(book, assessment.documents, assessment.decisions)
    if assessment.papers:
        add_standards(book, assessment.papers)
        add_other_acts(book, assessment.papers)


def _add_overviews(book: Book, register: Register, layout: Layout, decisions: Decisions | None) -> None:
    if decisions:
        add_questions(book, register)
        if register.imported:
            from techfile.reports.workbook.decisions.imported import add_imported

            add_imported(book, register, register.imported, decisions.record)
        add_conflicts(book, decisions, register)
        add_manual_checks(book, decisions)
    overviews.add_heat_maps(book, register, layout)
    overviews.add_actions(book, register)
    overviews.add_residual_risks(book, register)
    overviews.add_coverage(book, register)
    if register.duties:
        overviews.add_requirements(book, register, layout, decisions.shown if decisions else Record())
    overviews.add_method(book, register)
