"""Writes the first sheet: what this is, what came out, what is open, and who signs."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from techfile.domain.language.languages import translation_notice
from techfile.domain.language.notation import show_date
from techfile.domain.language.phrases import capitalised, some_of
from techfile.domain.model.assessment import Assessment
from techfile.domain.model.decisions.record import LIMITS, REVIEW, ROLES, SIGN_OFF
from techfile.domain.model.decisions.state import Decisions
from techfile.domain.model.decisions.wording import ROLE_LABELS
from techfile.domain.model.register.register import Register
from techfile.domain.translation import tr, tr_count, translatable
from techfile.reports.wording.decisions import closed_lines, nothing_unknown, where_kept
from techfile.reports.wording.item_text import fact_lines, main_facts
from techfile.reports.wording.summaries import (
    HOW_CHECKED,
    about_lines,
    calc_tally,
    document_tally,
    fingerprint_lines,
    item_count,
    item_tally,
    level_tally,
    project_verdict,
    title_of,
)
from techfile.reports.workbook import sheet_names
from techfile.reports.workbook.decisions.forms import FormLine, note_lines
from techfile.reports.workbook.writing.book import Book
from techfile.reports.workbook.writing.formulas import FormulaCell
from techfile.reports.workbook.writing.sizes import fit_row

_WIDTHS = (34, 76)
_MOST_NAMED = 15
_SIGNATURE_HEIGHT = 30
_DATE_LABELS = {
    "prepared": translatable("Prepared on"),
    "checked": translatable("Checked on"),
    "approved": translatable("Approved on"),
}


class _Line(NamedTuple):
    label: str
    text: str | FormulaCell
    style: str = "cell"
    is_signed: bool = False
    decides: tuple[str, str, str] | None = None  # the section, key and field of the record that its cell is


def add_summary(book: Book, assessment: Assessment, state: FormulaCell | None) -> None:
    """`state` is the formula that tells whether the register is still a draft."""
    sheet = book.sheet(tr(sheet_names.SUMMARY), _WIDTHS, landscape=False)
    book.write_title(sheet, title_of(assessment))
    row, to_fill = 0, []
    for heading, found in _sections(assessment, state):
        lines = list(found)
        if not lines:
            continue
        row += 2
        book.write(sheet, row, 0, heading, "section")
        book.write(sheet, row, 1, "", "section")
        for line in lines:
            row += 1
            fit_row(sheet, row, [line.label, line.text], _WIDTHS)
            if line.is_signed:
                sheet.set_row(row, _SIGNATURE_HEIGHT)
            book.write(sheet, row, 0, line.label, "label")
            book.write(sheet, row, 1, line.text, line.style, "@" if line.decides else "")
            if line.decides:
                to_fill.append(FormLine(heading, line.label, *line.decides, str(line.text)))
    if to_fill:
        note_lines(book, sheet.name, to_fill)


def _sections(assessment: Assessment, state: FormulaCell | None) -> Iterator[tuple[str, Iterable[_Line]]]:
    yield tr("Subject"), _subject(assessment, state)
    yield tr("Results"), _results(assessment)
    yield tr("Open points"), _open_points(assessment)
    if assessment.register:
        yield assessment.register.words["summary.limits"], _limits(assessment.register)
    yield tr("Assumptions"), _assumptions(assessment)
    yield tr("Sources"), _sources(assessment)
    yield tr("Fingerprint"), [_Line(label, text) for label, text in fingerprint_lines(assessment)]
    yield tr("Approval"), _approval(assessment.decisions)


def _approval(decisions: Decisions | None) -> Iterator[_Line]:
    if decisions is None:
        yield from (_Line(label, "", is_signed=True) for label in (tr("Prepared by"), tr("Checked by")))
    else:
        for role in ROLES:
            yield from _signature(decisions, role)
    yield _Line(tr("Date and signature"), "", is_signed=True)


def _signature(decisions: Decisions, role: str) -> Iterator[_Line]:
    entry, label = decisions.record.entry(SIGN_OFF, role), tr(ROLE_LABELS[role])
    yield _Line(label, entry.text("by"), "fill", decides=(SIGN_OFF, role, "by"))
    yield _Line(tr(_DATE_LABELS[role]), entry.text("date"), "fill", decides=(SIGN_OFF, role, "date"))
    for signed in (each for each in decisions.sign_offs if each.role == role and each.review):
        note = tr("{reason} To sign again, give a new date or empty this note.", reason=signed.review)
        yield _Line(tr("{role}: to review", role=label), note, "warning", decides=(SIGN_OFF, role, REVIEW))


def _limits(register: Register) -> Iterator[_Line]:
    words = register.words
    for key, text in register.limits.items():
        yield _Line(words[f"limit.{key}"], text, "fill", decides=(LIMITS, key, "text"))


def _subject(assessment: Assessment, state: FormulaCell | None) -> Iterator[_Line]:
    if assessment.about:
        yield _Line(tr("Verdict of this run"), *project_verdict(assessment))
    if assessment.register and state:
        yield _Line(assessment.register.words["summary.register"], state, "label")
    yield from (_Line(label, text) for label, text in about_lines(assessment))
    yield _Line(tr("Rules in force on"), show_date(assessment.date))
    if notice := translation_notice():
        yield _Line(tr("Translation"), notice)
    label = assessment.register.words["summary.messages"] if assessment.register else tr("Input")
    yield from (_Line(label, message) for message in assessment.messages)


def _results(assessment: Assessment) -> Iterator[_Line]:
    for table in assessment.tables:
        yield _Line(table.subject.sheet, item_tally(table))
        for name in table.results:
            column, fact = table.columns[name], table.facts[name]
            for code, value in enumerate(fact.choices or ()):
                if ids := table.ids_of(column.data == code):
                    label = f"{capitalised(fact.label)} {fact.words(value)}"
                    yield _Line(label, f"{item_count(len(ids))}: {some_of(ids, _MOST_NAMED)}")
    if assessment.calcs:
        yield _Line(tr("Calculations"), calc_tally(assessment.calcs))
    yield from (_Line(label, text) for label, text in closed_lines(assessment))
    if assessment.about:
        documents = document_tally(assessment.documents)
        yield _Line(tr("Documents"), documents or tr("None is required by the rules that were applied."))
    if law := assessment.machinery:
        yield from (_Line(label, text) for label, text in fact_lines(law, main_facts(law)))
    if register := assessment.register:
        words = register.words
        yield _Line(words["rating.method"], register.scale.title)
        for stage in ("initial", "residual"):
            yield _Line(words[f"summary.{stage}"], level_tally(register, stage))


def _open_points(assessment: Assessment) -> Iterator[_Line]:
    for point in assessment.open_points:
        yield _Line(point.heading, point.text, "bad" if point.is_failure else "warning")
    if not assessment.open_points and any(closed_lines(assessment)):
        yield _Line(tr("None"), f"{tr('Nothing that was checked fails.')} {nothing_unknown(assessment)}")
    elif not assessment.open_points:
        yield _Line(tr("None"), tr("Nothing that was checked fails, and no check that was applied lacks an input."))


def _assumptions(assessment: Assessment) -> Iterator[_Line]:
    for text, names in assessment.assumptions().items():
        if text in assessment.part_assumptions:
            label = tr_count("{count:,} part", "{count:,} parts", len(names))
        else:
            label = item_count(len(names))
        yield _Line(label, f"{text} ({some_of(names, _MOST_NAMED)})")
    if assessment.calcs:
        yield _Line(tr("Calculations"), tr("Each has its own, on the sheet Calculations."))


def _sources(assessment: Assessment) -> Iterator[_Line]:
    yield _Line(tr("Applied"), ", ".join(dict.fromkeys(rule.source.shown_title for rule in assessment.rules)))
    yield _Line(tr("How they were checked"), tr(HOW_CHECKED))
    if assessment.unverified:
        yield _Line(tr("Unverified"), ", ".join(assessment.unverified), "warning")
    if found := assessment.cross_check:
        yield _Line(tr("Engines"), found.text, "good" if found.agree else "bad")
    if assessment.replaced:
        yield _Line(tr("Replaced by your packs"), ", ".join(assessment.replaced), "warning")
    yield from (_Line(tr("Covered"), sentence) for sentence in assessment.coverage)
    if assessment.register:
        yield _Line(tr("Proposals"), assessment.register.words["state.proposals"])
        yield _Line(tr("Editing"), assessment.register.words["state.editing"])
    if assessment.decisions:
        yield _Line(tr("Your decisions"), where_kept(assessment.decisions))
    yield _Line(tr("Scope"), tr("Only the clauses on the sheet Sources were applied. This workbook certifies nothing."))
