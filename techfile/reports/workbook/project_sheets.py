"""Writes the sheets of documents, machinery law and sources."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace

from techfile.domain.language.phrases import some_of
from techfile.domain.model.assessment import RuleUsed
from techfile.domain.model.decisions.record import DOCUMENTS
from techfile.domain.model.decisions.state import Decisions
from techfile.domain.model.item_results import ItemTable
from techfile.domain.model.paperwork.documents import Document
from techfile.domain.translation import tr
from techfile.reports.wording.decisions import toned_standing
from techfile.reports.wording.item_text import fact_lines
from techfile.reports.wording.summaries import document_status
from techfile.reports.wording.tones import Toned, toned_keyword
from techfile.reports.workbook import sheet_names
from techfile.reports.workbook.decisions.forms import FormColumn, add_form
from techfile.reports.workbook.decisions.sheets import name_column, review_column, status_column, text_column
from techfile.reports.workbook.writing.book import Book
from techfile.reports.workbook.writing.sizes import SheetColumn

_MOST_ITEMS_NAMED = 30


def _lines(texts: Iterable[str]) -> str:
    return "\n".join(dict.fromkeys(filter(None, texts)))


def add_documents(book: Book, documents: Sequence[Document], decisions: Decisions | None) -> None:
    """With a project's `decisions`, the sheet can be filled in."""

    def column(heading: str, cell: Callable[[Document], str], widest: int) -> SheetColumn:
        return SheetColumn(heading, [cell(document) for document in documents], widest)

    columns = [
        column(tr("Document"), lambda d: d.title, 30),
        column(tr("Status"), document_status, 16),
        column(tr("Reference"), lambda d: d.reference, 20),
        column(tr("What it must hold"), lambda d: _lines(r.content for r in d.requirements), 45),
        column(tr("Required by"), lambda d: _lines(str(r.source) for r in d.requirements), 48),
        column(tr("Why"), lambda d: _lines(r.because for r in d.requirements), 32),
        column(tr("For"), _items_of, 20),
        column(tr("ID"), lambda d: d.id, 20),
    ]
    if decisions is None:
        book.table(tr(sheet_names.DOCUMENTS), columns)
        return
    title, status, reference, *rest = columns
    keys = [document.id for document in documents]
    entries = [decisions.shown.entry(DOCUMENTS, key) for key in keys]
    status_hint = tr("Set it to present once the document exists. 'not applicable' needs a reason and a name.")
    reference_hint = tr("The document's number or name, with which it counts as present. A file's name is looked for.")
    to_fill = [
        status_column(DOCUMENTS, status.heading, entries, status.cells, status_hint),
        FormColumn("reference", replace(reference, narrowest=20, hint=reference_hint)),
    ]
    to_waive: list[SheetColumn | FormColumn] = [
        text_column("reason", tr("Reason"), entries, 20, tr("Why it does not apply.")),
        name_column(entries, tr("Who says that it does not apply.")),
        SheetColumn(tr("Standing"), list(map(_document_standing, documents)), 18),
        review_column([document.decision for document in documents]),
    ]
    add_form(book, tr(sheet_names.DOCUMENTS), DOCUMENTS, tr("ID"), keys, [title, *to_fill, *to_waive, *rest])


def _document_standing(document: Document) -> Toned:
    if document.file_absent and document.status == "missing":
        return Toned(tr("open: there is no such file beside the project"), "warning")
    return Toned(tr("closed"), "good") if document.status == "present" else toned_standing(document.decision)


def _items_of(document: Document) -> str:
    if any(not requirement.items for requirement in document.requirements):
        return tr("the whole product")
    items = dict.fromkeys(item for requirement in document.requirements for item in requirement.items)
    return some_of(list(items), _MOST_ITEMS_NAMED)


def add_machinery(book: Book, table: ItemTable, words: Mapping[str, str]) -> None:
    lines = [(label, text, "", "") for label, text in fact_lines(table)]
    for finding in table.item(0).findings:
        lines.append((finding.title, finding.text, toned_keyword(finding.keyword), str(finding.source or "")))
    subjects, texts, verdicts, sources = zip(*lines, strict=True)
    columns = [
        SheetColumn(words["column.title"], subjects, 36),
        SheetColumn(words["column.finding"], texts, 80),
        SheetColumn(words["column.verdict"], verdicts),
        SheetColumn(words["column.source"], sources, 40),
    ]
    book.table(words["sheet.machinery"], columns)


def add_sources(book: Book, rules: Sequence[RuleUsed]) -> None:
    replaced = tr("Your pack replaces the shipped rule.")
    notes = [_lines([replaced if rule.replaces_shipped else "", rule.source.note]) for rule in rules]
    columns = [
        SheetColumn(tr("Rule"), [rule.id for rule in rules]),
        SheetColumn(tr("Subject"), [rule.title for rule in rules], 45),
        SheetColumn(tr("Document"), [rule.source.shown_title for rule in rules], 30),
        SheetColumn(tr("Clause"), [rule.source.shown_clause for rule in rules], 30),
        SheetColumn(tr("Checked"), [toned_keyword(rule.source.checked) for rule in rules]),
        SheetColumn(tr("Note"), notes, 50),
    ]
    book.table(tr(sheet_names.SOURCES), columns)
