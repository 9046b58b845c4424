"""Prints a project on a terminal: one screen of results, and then the verdict and what to do first."""

from collections.abc import Callable, Iterator
from functools import partial
from textwrap import shorten

from techfile.domain.model.assessment import Assessment
from techfile.domain.model.calculation import Calculation
from techfile.domain.model.item_results import ItemTable
from techfile.domain.model.open_points import OpenPoint
from techfile.domain.model.own_texts import OwnTexts
from techfile.domain.translation import tr, tr_count
from techfile.reports.terminal.calculation_lines import overview_headings
from techfile.reports.terminal.full_result import print_assessment
from techfile.reports.terminal.item_lines import print_item_rows
from techfile.reports.terminal.register_lines import print_register
from techfile.reports.terminal.screen import HeldLines, Screen
from techfile.reports.terminal.vessel_lines import print_vessel
from techfile.reports.wording.calculation_text import headline, percent
from techfile.reports.wording.decisions import signed_lines
from techfile.reports.wording.papers import paper_summary
from techfile.reports.wording.plain_text import shortened
from techfile.reports.wording.summaries import (
    REPLACED,
    document_tally,
    level_tally,
    project_verdict,
    replaced_line,
    result_lines,
    title_of,
)
from techfile.reports.wording.tones import Toned, toned_keyword

_MOST_LINES = 57  # which leaves room for the files written. Failures may go beyond it, as none is left out.
_MOST_POINTS = 5  # besides the failures
_LONGEST_POINT, _LONGEST_SUBJECT, _LONGEST_TITLE = 210, 28, 160
_WIDTH_BESIDE_A_RESULT = 32  # of a calculation's utilisation and verdict


def print_project(screen: Screen, assessment: Assessment, explain: bool, only_register: bool, lines_used: int) -> None:
    """A project in brief, or whole with `explain`. `lines_used` are those of the messages printed before."""
    title = shortened(title_of(assessment), _LONGEST_TITLE)
    screen.line(tr("{title}, by the rules of {date}", title=title, date=assessment.date), "bold")
    ending = HeldLines()
    _verdict(ending, assessment, whole=explain)
    if only_register and assessment.register:
        print_register(screen, assessment.register, explain)
        if assessment.replaced:
            screen.line(replaced_line(assessment))
    elif explain:
        print_assessment(screen, assessment, explain)
    else:
        _in_brief(screen, assessment, _MOST_LINES - lines_used - 1 - len(ending.lines))
    if explain and assessment.own_texts and assessment.own_texts.lacking:
        _untranslated(screen, assessment.own_texts)
    screen.paste(ending)


def _untranslated(screen: Screen, own: OwnTexts) -> None:
    screen.heading(tr("Your texts that are in another language"))
    rows = ((text.where, _cut(text.text, _LONGEST_POINT), own.state_words(text)) for text in own.lacking)
    screen.table([tr("Where it stands"), tr("Your text"), tr("State")], rows)
    screen.line(own.remedy)


def _in_brief(screen: Screen, assessment: Assessment, room: int) -> None:
    """The summary, after those tables that there is room for."""
    summary = HeldLines()
    summary.heading(tr("Summary"))
    summary.table(["", ""], _summary(assessment))
    room -= len(summary.lines)
    loose = [calc for calc in assessment.calcs if not calc.vessel]
    tables: list[tuple[int, Callable[[Screen], None]]] = [
        *((len(table), partial(_item_rows, table)) for table in assessment.tables),
        *((len(design.walls), partial(print_vessel, design)) for design in assessment.vessels),
        (len(loose), partial(_calc_rows, loose)),
    ]
    for rows, draw in tables:
        if 0 < rows < room:
            held = HeldLines()
            draw(held)
            if len(held.lines) <= room:
                screen.paste(held)
                room -= len(held.lines)
    screen.paste(summary)


def _item_rows(table: ItemTable, screen: Screen) -> None:
    screen.gap()
    print_item_rows(screen, table)


def _calc_rows(calcs: list[Calculation], screen: Screen) -> None:
    width = max(20, screen.width - max(len(calc.id) for calc in calcs) - _WIDTH_BESIDE_A_RESULT)
    rows = (
        (calc.id, _cut(headline(calc), width), percent(calc.utilisation), toned_keyword(calc.conclusion.word))
        for calc in calcs
    )
    screen.gap()
    screen.table(overview_headings(), rows)


def _summary(assessment: Assessment) -> Iterator[tuple[str, str]]:
    yield from result_lines(assessment)
    if assessment.documents:
        yield tr("Documents"), document_tally(assessment.documents)
    if assessment.papers:
        yield from paper_summary(assessment.papers)
    if register := assessment.register:
        levels = {"before": level_tally(register, "initial"), "after": level_tally(register, "residual")}
        yield tr("Risks"), tr("Before measures: {before}. After them, once implemented: {after}.", **levels)
    yield from signed_lines(assessment)
    assumed = {*assessment.assumptions(), *(text for calc in assessment.calcs for text in calc.assumptions)}
    basis = tr(
        "{assumptions} and {sources}. --explain shows them, and all the rest.",
        assumptions=tr_count("{count:,} assumption", "{count:,} assumptions", len(assumed)),
        sources=tr_count("{count:,} unverified source", "{count:,} unverified sources", len(assessment.unverified)),
    )
    yield tr("Rests on"), basis
    if assessment.replaced:
        yield tr(REPLACED), ", ".join(assessment.replaced)


def _verdict(screen: Screen, assessment: Assessment, whole: bool) -> None:
    points = assessment.open_points
    screen.gap()
    screen.table([""], [[Toned(*project_verdict(assessment))]])
    failures = sum(point.is_failure for point in points)
    shown = points if whole else points[: max(failures + 1, _MOST_POINTS)]
    left_out = len(points) - len(shown)
    if shown:
        screen.line(tr("To do first") if left_out else tr("To do"), "bold")
        screen.table(["", "", ""], [_point_row(number, point, whole) for number, point in enumerate(shown, 1)])
    if left_out:
        screen.line(
            tr_count(
                "The workbook, the report and --explain have {count:,} more open point. None is a failure.",
                "The workbook, the report and --explain have {count:,} more open points. None is a failure.",
                left_out,
            )
        )


def _point_row(number: int, point: OpenPoint, whole: bool) -> tuple[str, str, str]:
    """A failure is never cut short."""
    label = Toned(f"{number}.", "bad" if point.is_failure else None)
    if whole or point.is_failure:
        return label, point.heading, point.text
    return label, _cut(point.subject, _LONGEST_SUBJECT), _cut(point.text, _LONGEST_POINT)


def _cut(text: str, width: int) -> str:
    return shorten(text, width, placeholder=" …")
