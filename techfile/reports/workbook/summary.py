"""The first sheet: what this is, what came out, what is open, and who signs."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from techfile.domain.model.assessment import Assessment
from techfile.domain.model.register.risks import Register
from techfile.domain.phrases import capitalised, counted, some_of
from techfile.reports.wording.summaries import (
    HOW_CHECKED,
    about_lines,
    calc_tally,
    fingerprint_lines,
    item_tally,
    level_tally,
    main_fact_lines,
    project_verdict,
    subject_of,
    tally_words,
    title_of,
)
from techfile.reports.workbook.writing.book import Book
from techfile.reports.workbook.writing.formulas import FormulaCell
from techfile.reports.workbook.writing.sizes import fit_row

_WIDTHS = (34, 76)
_MOST_NAMED = 15
_SIGNATURE_HEIGHT = 30


class _Line(NamedTuple):
    label: str
    text: str | FormulaCell
    style: str = "cell"


def add_summary(book: Book, assessment: Assessment, state: FormulaCell | None) -> None:
    sheet = book.sheet("Summary", _WIDTHS, landscape=False)
    sheet.freeze_panes(1, 0)
    sheet.set_row(0, 24)
    book.write(sheet, 0, 0, title_of(assessment), "title")
    sections = {
        "Subject": _subject(assessment, state),
        "Results": _results(assessment),
        "Open points": _open_points(assessment),
        **_limits(assessment.register),
        "Assumptions": _assumptions(assessment),
        "Sources": _sources(assessment),
        "Fingerprint": (_Line(label, text) for label, text in fingerprint_lines(assessment)),
        "Approval": (_Line(label, "") for label in ("Prepared by", "Checked by", "Date and signature")),
    }
    row = 0
    for heading, lines in ((heading, found) for heading, lines in sections.items() if (found := list(lines))):
        row += 2
        book.write(sheet, row, 0, heading, "section")
        book.write(sheet, row, 1, "", "section")
        for line in lines:
            row += 1
            fit_row(sheet, row, line[:2], _WIDTHS)
            if heading == "Approval":
                sheet.set_row(row, _SIGNATURE_HEIGHT)
            book.write(sheet, row, 0, line.label, "label")
            book.write(sheet, row, 1, line.text, line.style)


def _limits(register: Register | None) -> dict[str, Iterator[_Line]]:
    if register is None:
        return {}
    words = register.words
    lines = (
        _Line(words[f"limit.{key}"], text or words["summary.not_stated"], "cell" if text else "warning")
        for key, text in register.limits.items()
    )
    return {words["summary.limits"]: lines}


def _subject(assessment: Assessment, state: FormulaCell | None) -> Iterator[_Line]:
    if assessment.about:
        yield _Line("Verdict of this run", *project_verdict(assessment))
    if assessment.register and state:
        yield _Line(assessment.register.words["summary.register"], state, "label")
    yield from (_Line(label, text) for label, text in about_lines(assessment))
    yield _Line("Rules in force on", assessment.date.isoformat())
    label = assessment.register.words["summary.messages"] if assessment.register else "Input"
    yield from (_Line(label, message) for message in assessment.messages)


def _results(assessment: Assessment) -> Iterator[_Line]:
    for table in assessment.tables:
        yield _Line(subject_of(table), item_tally(table))
        for name in table.results:
            column, fact = table.columns[name], table.facts[name]
            for code, value in enumerate(fact.choices or ()):
                if ids := table.ids_of(column.data == code):
                    label = f"{capitalised(fact.label)} {fact.words(value)}"
                    yield _Line(label, f"{counted(len(ids), 'item')}: {some_of(ids, _MOST_NAMED)}")
    if assessment.calcs:
        yield _Line("Calculations", calc_tally(assessment.calcs))
    if assessment.about:
        documents = Counter(document.status for document in assessment.documents)
        yield _Line("Documents", tally_words(documents) or "None is required by the rules that were applied.")
    if assessment.machinery and assessment.register:
        yield from (_Line(label, text) for label, text in main_fact_lines(assessment.machinery))
    if register := assessment.register:
        words = register.words
        yield _Line(words["rating.method"], register.scale.title)
        for stage in ("initial", "residual"):
            yield _Line(words[f"summary.{stage}"], level_tally(register, stage))


def _open_points(assessment: Assessment) -> Iterator[_Line]:
    for point in assessment.open_points:
        yield _Line(point.heading, point.text, "bad" if point.is_failure else "warning")
    if not assessment.open_points:
        yield _Line("None", "Nothing that was checked fails, and no check that was applied lacks an input.")


def _assumptions(assessment: Assessment) -> Iterator[_Line]:
    for text, names in assessment.assumptions().items():
        noun = "part" if text in assessment.part_assumptions else "item"
        yield _Line(counted(len(names), noun), f"{text} ({some_of(names, _MOST_NAMED)})")
    if assessment.calcs:
        yield _Line("Calculations", "Each has its own, on the sheet Calculations.")


def _sources(assessment: Assessment) -> Iterator[_Line]:
    yield _Line("Applied", ", ".join(dict.fromkeys(rule.source.title for rule in assessment.rules)))
    yield _Line("How they were checked", HOW_CHECKED)
    if assessment.unverified:
        yield _Line("Unverified", ", ".join(assessment.unverified), "warning")
    if found := assessment.cross_check:
        yield _Line("Engines", found.text, "good" if found.agree else "bad")
    if assessment.replaced:
        yield _Line("Replaced by your packs", ", ".join(assessment.replaced), "warning")
    yield from (_Line("Covered", sentence) for sentence in assessment.coverage)
    if assessment.register:
        yield _Line("Proposals", assessment.register.words["state.proposals"])
        yield _Line("Editing", assessment.register.words["state.editing"])
    yield _Line("Scope", "Only the clauses on the sheet Sources were applied. This workbook certifies nothing.")
