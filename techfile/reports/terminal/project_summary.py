"""A project on a terminal: one screen of results, and then the verdict and what to do first."""

from collections import Counter
from collections.abc import Callable, Iterator
from functools import partial
from textwrap import shorten

from techfile.domain.model.assessment import Assessment
from techfile.domain.model.item_results import ItemTable
from techfile.domain.phrases import capitalised, counted
from techfile.reports.terminal.full_result import print_assessment, print_item_rows
from techfile.reports.terminal.register_lines import print_register
from techfile.reports.terminal.screen import HeldLines, Screen
from techfile.reports.wording.calculation_text import headline, percent
from techfile.reports.wording.summaries import (
    REPLACED,
    calc_tally,
    item_tally,
    level_tally,
    main_fact_lines,
    project_verdict,
    shortened,
    subject_of,
    tally_words,
    title_of,
)

_MOST_LINES = 57  # which leaves room for the files written. Failures may go beyond it, as none is left out.
_MOST_POINTS = 5  # besides the failures
_LONGEST_POINT, _LONGEST_SUBJECT, _LONGEST_TITLE = 210, 28, 160
_WIDTH_BESIDE_A_RESULT = 32  # of a calculation's utilisation and verdict


def print_project(screen: Screen, assessment: Assessment, explain: bool, only_register: bool, lines_used: int) -> None:
    """`lines_used` are those of the messages that were printed before."""
    title = shortened(title_of(assessment), _LONGEST_TITLE)
    screen.line(f"{title}, by the rules of {assessment.date}", "bold")
    ending = HeldLines()
    _verdict(ending, assessment, whole=explain)
    if only_register and assessment.register:
        print_register(screen, assessment.register, explain)
        if assessment.replaced:
            screen.line(f"{REPLACED}: {', '.join(assessment.replaced)}")
    elif explain:
        print_assessment(screen, assessment, explain)
    else:
        _in_brief(screen, assessment, _MOST_LINES - lines_used - 1 - len(ending.lines))
    screen.paste(ending)


def _in_brief(screen: Screen, assessment: Assessment, room: int) -> None:
    """The summary, after those tables that there is room for."""
    summary = HeldLines()
    summary.heading("Summary")
    summary.table(["", ""], _summary(assessment))
    room -= len(summary.lines)
    tables: list[tuple[int, Callable[[Screen], None]]] = [
        *((len(table), partial(_item_rows, table)) for table in assessment.tables),
        (len(assessment.calcs), partial(_calc_rows, assessment)),
    ]
    for rows, draw in tables:
        if 0 < rows < room:
            draw(held := HeldLines())
            if len(held.lines) <= room:
                screen.paste(held)
                room -= len(held.lines)
    screen.paste(summary)


def _item_rows(table: ItemTable, screen: Screen) -> None:
    screen.gap()
    print_item_rows(screen, table)


def _calc_rows(assessment: Assessment, screen: Screen) -> None:
    width = max(20, screen.width - max(len(calc.id) for calc in assessment.calcs) - _WIDTH_BESIDE_A_RESULT)
    rows = (
        (calc.id, shorten(headline(calc), width, placeholder=" …"), percent(calc.utilisation), calc.conclusion.word)
        for calc in assessment.calcs
    )
    screen.gap()
    screen.table(["ID", "Result", "Utilisation", "Status"], rows, toned=[3])


def _summary(assessment: Assessment) -> Iterator[tuple[str, str]]:
    for table in assessment.tables:
        results = (f"{capitalised(table.facts[n].label)} {tally_words(table.tally(n))}." for n in table.results)
        yield subject_of(table), f"{item_tally(table)}. {' '.join(results)}"
    if assessment.calcs:
        yield "Calculations", calc_tally(assessment.calcs)
    if law := assessment.machinery:
        yield "Machinery law", " ".join(f"{label}: {text}." for label, text in main_fact_lines(law))
    if assessment.documents:
        yield "Documents", tally_words(Counter(document.status for document in assessment.documents))
    if register := assessment.register:
        yield "Risks", level_tally(register, "initial")
    assumed = len({*assessment.assumptions(), *(text for calc in assessment.calcs for text in calc.assumptions)})
    caveats = f"{counted(assumed, 'assumption')} and {counted(len(assessment.unverified), 'unverified source')}"
    yield "Rests on", f"{caveats}. --explain shows them, and all the rest."
    if assessment.replaced:
        yield REPLACED, ", ".join(assessment.replaced)


def _verdict(screen: Screen, assessment: Assessment, whole: bool) -> None:
    points = assessment.open_points
    text, look = project_verdict(assessment)
    screen.gap()
    screen.table([""], [[text]], toned=[0], tones={text: look})
    failures = sum(point.is_failure for point in points)
    shown = points if whole else points[: max(failures + 1, _MOST_POINTS)]
    rows = [
        (f"{number}.", point.heading, point.text)
        if whole or point.is_failure
        else (
            f"{number}.",
            shorten(point.subject, _LONGEST_SUBJECT, placeholder=" …"),
            shorten(point.text, _LONGEST_POINT, placeholder=" …"),
        )
        for number, point in enumerate(shown, 1)
    ]
    if rows:
        screen.line("To do first" if shown != points else "To do", "bold")
        screen.table(["", "", ""], rows, toned=[0], tones={f"{number + 1}.": "bad" for number in range(failures)})
    if rest := len(points) - len(shown):
        screen.line(
            f"The workbook, the report and --explain have {counted(rest, 'more open point')}. None is a failure."
        )
