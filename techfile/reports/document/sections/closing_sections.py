"""Makes the sections on machinery law, documents, declarations and sources."""

from collections.abc import Iterator

from techfile.domain.facts.declaration import Source
from techfile.domain.language.notation import show_date
from techfile.domain.language.phrases import some_of
from techfile.domain.model.assessment import Assessment
from techfile.domain.model.paperwork.documents import Document
from techfile.domain.translation import tr
from techfile.reports.document import blocks
from techfile.reports.document.blocks import Block, Cell, coloured, facts, heading, noted, paragraph, table
from techfile.reports.document.sections.check_table import by_verdict, checks
from techfile.reports.document.sections.decision_section import signatures
from techfile.reports.document.sections.item_section import assumptions
from techfile.reports.wording.item_text import fact_lines
from techfile.reports.wording.reservations import reservations
from techfile.reports.wording.summaries import HOW_CHECKED, document_remark, fingerprint_lines, replaced_sentence
from techfile.reports.wording.tones import toned_keyword


def machinery(assessment: Assessment) -> Iterator[Block]:
    if assessment.machinery and assessment.register:
        yield heading(assessment.register.words["sheet.machinery"])
        yield from facts(fact_lines(assessment.machinery))
        yield from checks(by_verdict(assessment.machinery.item(0).findings))


def documents(assessment: Assessment) -> Iterator[Block]:
    if assessment.documents:
        yield heading(tr("Documents"))
        headings = [tr("Document"), tr("Status"), tr("Why it is required")]
        yield from table(headings, map(_document_row, assessment.documents), [3.3, 2.1, 7])


def _document_row(document: Document) -> list[Cell]:
    status = toned_keyword(document.status)
    reasons = dict.fromkeys(requirement.because for requirement in document.requirements)
    return [
        noted(document.title, document.reference),
        {"text": status, "tone": status.tone or "fair", "note": document_remark(document)},
        noted(" ".join(reasons), document.source),
    ]


def declarations(assessment: Assessment) -> Iterator[Block]:
    if assessment.declarations or assessment.not_declared:
        yield heading(tr("Draft declarations"), new_page=bool(assessment.declarations))
    yield from map(paragraph, assessment.not_declared)
    for index, declaration in enumerate(assessment.papers.to_sign if assessment.papers else ()):
        yield heading(declaration.title, 2, new_page=index > 0)
        text = tr("DRAFT, after {source}. Fill in what is marked, and check the rest.", source=declaration.source)
        yield paragraph(text, "warning")
        for each in reservations(assessment, declaration):
            yield paragraph(each.text, "bad" if each.forbids_signing else "warning")
        yield from facts(((label, blocks.with_blanks(text)) for label, text in declaration.lines), signed=True)


def sources(assessment: Assessment) -> Iterator[Block]:
    """The clauses that were applied, what is assumed of the product, and the room for signatures."""
    yield heading(tr("Sources"), new_page=bool(assessment.declarations))
    yield paragraph(tr(HOW_CHECKED), "small")
    grouped: dict[tuple[str, str], list[Source]] = {}
    for rule in assessment.rules:
        grouped.setdefault((rule.source.shown_title, rule.source.checked), []).append(rule.source)
    in_order = sorted(grouped.items(), key=lambda group: (group[0][0].casefold(), group[0][1]))
    rows = [[title, _clauses(found), coloured(toned_keyword(mark))] for (title, mark), found in in_order]
    yield from table([tr("Document"), tr("Clauses applied"), tr("Checked")], rows, [3, 7.5, 1.5])
    if assessment.coverage:
        yield paragraph(assessment.coverage[-1])
    if assessment.replaced:
        yield paragraph(replaced_sentence(assessment), "warning")
    yield from assumptions(tr("Assumed of the product"), assessment.part_assumptions)
    yield heading(tr("Fingerprint and approval"))
    lines = [*fingerprint_lines(assessment), (tr("Rules of"), show_date(assessment.date))]
    if assessment.cross_check:
        lines.append((tr("Engines"), assessment.cross_check.text))
    yield from signatures(assessment, lines)


def _clauses(found: list[Source]) -> Cell:
    """Each clause once, and each note with the clauses that it is about."""
    clauses_by_note: dict[str, dict[str, None]] = {}
    for source in found:
        if source.note:
            clauses_by_note.setdefault(source.note, {})[source.shown_clause] = None
    clauses = dict.fromkeys(clause for source in found for clause in source.shown_clause.split("; "))
    notes = (f"{some_of(list(own), 2)}: {note}" if len(clauses) > 1 else note for note, own in clauses_by_note.items())
    return noted("; ".join(clauses), "\n".join(notes))
