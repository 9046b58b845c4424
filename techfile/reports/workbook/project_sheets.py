"""The sheets of documents, machinery law and sources."""

from collections.abc import Callable, Iterable, Mapping, Sequence

from techfile.domain.model.assessment import RuleUsed
from techfile.domain.model.documents import Document
from techfile.domain.model.item_results import ItemTable
from techfile.domain.phrases import some_of
from techfile.reports.wording.summaries import document_status, fact_lines
from techfile.reports.workbook.writing.book import Book
from techfile.reports.workbook.writing.sizes import SheetColumn

DOCUMENTS_SHEET = "Documents"
_MOST_ITEMS_NAMED = 30


def _lines(texts: Iterable[str]) -> str:
    return "\n".join(dict.fromkeys(filter(None, texts)))


def add_documents(book: Book, documents: Sequence[Document]) -> None:
    def column(heading: str, cell: Callable[[Document], str], widest: int, toned: bool = False) -> SheetColumn:
        return SheetColumn(heading, [cell(document) for document in documents], widest, toned)

    columns = [
        column("Document", lambda d: d.title, 30),
        column("Status", document_status, 16, toned=True),
        column("Reference", lambda d: d.reference, 20),
        column("What it must hold", lambda d: _lines(r.content for r in d.requirements), 45),
        column("Required by", lambda d: _lines(str(r.source) for r in d.requirements), 48),
        column("Why", lambda d: _lines(r.because for r in d.requirements), 32),
        column("For", _items_of, 20),
        column("ID", lambda d: d.id, 20),
    ]
    book.table(DOCUMENTS_SHEET, columns)


def _items_of(document: Document) -> str:
    if any(not requirement.items for requirement in document.requirements):
        return "the whole product"
    return some_of(list(dict.fromkeys(i for r in document.requirements for i in r.items)), _MOST_ITEMS_NAMED)


def add_machinery(book: Book, table: ItemTable, words: Mapping[str, str]) -> None:
    lines = [(label, text, "", "") for label, text in fact_lines(table)]
    lines += [
        (finding.title, finding.text, finding.verdict, str(finding.source or "")) for finding in table.item(0).findings
    ]
    subjects, texts, verdicts, sources = zip(*lines, strict=True)
    columns = [
        SheetColumn(words["column.title"], subjects, 36),
        SheetColumn(words["column.finding"], texts, 80),
        SheetColumn(words["column.verdict"], verdicts, toned=True),
        SheetColumn(words["column.source"], sources, 40),
    ]
    book.table(words["sheet.machinery"], columns)


def add_sources(book: Book, rules: Sequence[RuleUsed]) -> None:
    replaced = "Your pack replaces the shipped rule."
    columns = [
        SheetColumn("Rule", [rule.id for rule in rules]),
        SheetColumn("Subject", [rule.title for rule in rules], 45),
        SheetColumn("Document", [rule.source.title for rule in rules], 30),
        SheetColumn("Clause", [rule.source.clause for rule in rules], 30),
        SheetColumn("Checked", [rule.source.checked for rule in rules], toned=True),
        SheetColumn("Note", [_lines([replaced * rule.replaces_shipped, rule.source.note]) for rule in rules], 50),
    ]
    book.table("Sources", columns)
