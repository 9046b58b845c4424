"""Writes the sheets on which checks are closed and conflicts settled, and the columns that such sheets share."""

from collections.abc import Sequence

from techfile.domain.language.keywords import keyword_label
from techfile.domain.model.decisions.draft import KEEP_OTHER, KEEP_RECORD
from techfile.domain.model.decisions.record import CHECKS, CONFLICTS, REVIEW, STATUS_CHOICES, Entry
from techfile.domain.model.decisions.standing import Decision
from techfile.domain.model.decisions.state import Decisions
from techfile.domain.model.decisions.wording import field_label, other_editor, value_words
from techfile.domain.model.register.register import Register
from techfile.domain.translation import tr
from techfile.reports.wording.decisions import toned_standing
from techfile.reports.workbook import sheet_names
from techfile.reports.workbook.decisions.forms import FormColumn, add_form
from techfile.reports.workbook.writing.book import Book
from techfile.reports.workbook.writing.sizes import SheetColumn

_MOST_CHECKS = 5000  # Of more, the sheet has the first that are open.


def status_column(
    section: str, heading: str, entries: Sequence[Entry], undecided: Sequence[str], hint: str
) -> FormColumn:
    """Each cell has the person's choice, or until then what techfile found."""
    cells = [keyword_label(entry.text("status")) or text for entry, text in zip(entries, undecided, strict=True)]
    choices = {key: keyword_label(key) for key in STATUS_CHOICES[section]}
    return FormColumn("status", SheetColumn(heading, cells, 16, narrowest=16, hint=hint), choices)


def text_column(field: str, heading: str, entries: Sequence[Entry], width: int, hint: str = "") -> FormColumn:
    cells = [entry.fields.get(field, "") for entry in entries]
    return FormColumn(field, SheetColumn(heading, cells, width, narrowest=width, hint=hint))


def name_column(entries: Sequence[Entry], hint: str = "") -> FormColumn:
    return text_column("by", tr("Decided by"), entries, 14, hint or tr("The name of the person who says so."))


def review_column(decisions: Sequence[Decision | None]) -> FormColumn:
    cells = [decision.review if decision else "" for decision in decisions]
    hint = tr("techfile says here what has changed. If the decision still holds, empty the cell.")
    return FormColumn(REVIEW, SheetColumn(tr("Review"), cells, 28, hint=hint))


def add_manual_checks(book: Book, decisions: Decisions) -> None:
    checks = decisions.checks
    if len(checks) > _MOST_CHECKS:
        checks = [check for check in checks if not (check.decision and check.decision.holds)][:_MOST_CHECKS]
    if not checks:
        return
    keys = [check.key for check in checks]
    entries = [decisions.shown.entry(CHECKS, key) for key in keys]
    status_hint = tr("techfile did not make this check. Say whether it is verified elsewhere, or does not apply.")
    grounds_hint = tr("The report, certificate or calculation that shows it, or why it does not apply.")
    columns: list[SheetColumn | FormColumn] = [
        SheetColumn(tr("For"), [check.owner for check in checks], 16),
        SheetColumn(tr("Check"), [check.title for check in checks], 26),
        status_column(CHECKS, tr("Status"), entries, [""] * len(keys), status_hint),
        text_column("reference", tr("Reference or reason"), entries, 30, grounds_hint),
        name_column(entries),
        SheetColumn(tr("Standing"), [toned_standing(check.decision) for check in checks], 22),
        review_column([check.decision for check in checks]),
        SheetColumn(tr("What techfile found"), [check.text for check in checks], 45),
        SheetColumn(tr("Source"), [check.source for check in checks], 24),
        SheetColumn(tr("ID"), keys, 20),
    ]
    add_form(book, tr(sheet_names.CHECKS_TO_CLOSE), CHECKS, tr("ID"), keys, columns)


def add_conflicts(book: Book, decisions: Decisions, register: Register) -> None:
    conflicts = decisions.conflicts
    if not conflicts:
        return
    keys = [conflict.id for conflict in conflicts]
    choices = {KEEP_RECORD: tr("the value now"), KEEP_OTHER: tr("the other value")}
    hint = tr("Two editors changed one thing. Choose the value that is to stay.")
    columns: list[SheetColumn | FormColumn] = [
        SheetColumn(tr("For"), [conflict.key for conflict in conflicts], 28),
        SheetColumn(tr("What"), [field_label(each.section, each.field, register) for each in conflicts], 20),
        SheetColumn(tr("Value now"), [value_words(each, each.value) for each in conflicts], 40),
        SheetColumn(tr("Other value"), [value_words(each, each.other) for each in conflicts], 40),
        SheetColumn(tr("Other value from"), list(map(other_editor, conflicts)), 20),
        FormColumn("keep", SheetColumn(tr("Keep"), [""] * len(keys), 18, narrowest=18, hint=hint), choices),
        SheetColumn(tr("ID"), keys),
    ]
    add_form(book, tr(sheet_names.CONFLICTS), CONFLICTS, tr("ID"), keys, columns)
