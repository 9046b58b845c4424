"""Writes the sheets of standards and of other Union acts."""

from techfile.domain.language.citations import cited
from techfile.domain.model.paperwork.papers import Papers
from techfile.domain.translation import tr
from techfile.reports.wording.papers import NOT_ASSESSED, PROPOSALS, act_status, standard_status
from techfile.reports.workbook import sheet_names
from techfile.reports.workbook.writing.book import Book
from techfile.reports.workbook.writing.sizes import SheetColumn


def add_standards(book: Book, papers: Papers) -> None:
    if not papers.standards:
        return
    notes = [*papers.list_notes, papers.procedure_doubt, tr(PROPOSALS)]
    # The notes come first, as no verdict may be read without them.
    rows = [("", tr("note"), "", "", "", note, "") for note in notes if note]
    for each in papers.standards:
        origin = tr("named") if each.named else tr("proposed")
        act = cited(each.act)
        rows.append((each.reference, origin, each.subject, standard_status(each), act, each.remark, each.because))
    headings = [tr("Standard"), tr("Entry"), tr("Subject"), tr("Status"), tr("Under"), tr("Remarks"), tr("Why")]
    columns = zip(headings, zip(*rows, strict=True), (32, 12, 28, 22, 26, 70, 50), strict=True)
    book.table(tr(sheet_names.STANDARDS), [SheetColumn(*column) for column in columns])


def add_other_acts(book: Book, papers: Papers) -> None:
    if acts := papers.other_acts:
        columns = [
            SheetColumn(tr("Act"), [*(cited(act.act) for act in acts), ""], 28),
            SheetColumn(tr("Subject"), [*(act.subject for act in acts), ""], 28),
            SheetColumn(tr("Status"), [*map(act_status, acts), ""], 22),
            SheetColumn(tr("Why"), [*(act.explanation for act in acts), tr(NOT_ASSESSED)], 70),
            SheetColumn(tr("Source"), [*(str(act.source) for act in acts), ""], 40),
            SheetColumn(tr("ID"), [*(act.id for act in acts), ""], 18),
        ]
        book.table(tr(sheet_names.OTHER_ACTS), columns)
