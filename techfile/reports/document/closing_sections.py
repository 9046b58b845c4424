"""The sections on machinery law, documents, declarations and sources."""

from collections.abc import Iterator

from techfile.domain.facts.declaration import Source
from techfile.domain.model.assessment import Assessment
from techfile.domain.phrases import some_of
from techfile.reports.document import blocks
from techfile.reports.document.blocks import Block, Cell, facts, heading, noted, paragraph, table, word
from techfile.reports.document.item_section import by_verdict, checks
from techfile.reports.wording.reservations import reservations
from techfile.reports.wording.summaries import HOW_CHECKED, document_status, fact_lines, fingerprint_lines
from techfile.reports.wording.tones import tone


def machinery(assessment: Assessment) -> Iterator[Block]:
    if assessment.machinery and assessment.register:
        yield heading(assessment.register.words["sheet.machinery"])
        yield from facts(fact_lines(assessment.machinery))
        yield from checks(by_verdict(assessment.machinery.item(0).findings))


def documents(assessment: Assessment) -> Iterator[Block]:
    rows = [
        [
            noted(document.title, document.reference),
            {
                "text": document.status,
                "tone": tone(document.status) or "fair",
                "note": document_status(document).partition(": ")[2],
            },
            noted(" ".join(dict.fromkeys(each.because for each in document.requirements)), document.source),
        ]
        for document in assessment.documents
    ]
    if rows:
        yield heading("Documents")
        yield from table(["Document", "Status", "Why it is required"], rows, [3.3, 2.1, 7])


def declarations(assessment: Assessment) -> Iterator[Block]:
    if assessment.declarations or assessment.not_declared:
        yield heading("Draft declarations", new_page=bool(assessment.declarations))
    yield from map(paragraph, assessment.not_declared)
    if len(assessment.declarations) > 1:
        yield paragraph("There is a draft for each act. Where several apply to one product, join them into one.")
    for index, declaration in enumerate(assessment.declarations):
        yield heading(declaration.title, 2, new_page=index > 0)
        yield paragraph(f"DRAFT, after {declaration.source}. Fill in what is marked, and check the rest.", "warning")
        for each in reservations(assessment, declaration):
            yield paragraph(each.text, "bad" if each.forbids_signing else "warning")
        yield from facts(((label, blocks.with_blanks(text)) for label, text in declaration.lines), signed=True)


def _clauses(found: list[Source]) -> Cell:
    """Each clause once, and each note with the clause that it is about."""
    about: dict[str, dict[str, None]] = {}
    for source in (source for source in found if source.note):
        about.setdefault(source.note, {})[source.clause] = None
    clauses = dict.fromkeys(clause for source in found for clause in source.clause.split("; "))
    notes = (f"{some_of(list(own), 2)}: {note}" if len(clauses) > 1 else note for note, own in about.items())
    return noted("; ".join(clauses), "\n".join(notes))


def sources(assessment: Assessment) -> Iterator[Block]:
    yield heading("Sources", new_page=bool(assessment.declarations))
    yield paragraph(HOW_CHECKED, "small")
    grouped: dict[tuple[str, str], list[Source]] = {}
    for rule in assessment.rules:
        grouped.setdefault((rule.source.title, rule.source.checked), []).append(rule.source)
    rows = [[title, _clauses(found), word(checked)] for (title, checked), found in sorted(grouped.items())]
    yield from table(["Document", "Clauses applied", "Checked"], rows, [3, 7.5, 1.5])
    if assessment.coverage:
        yield paragraph(assessment.coverage[-1])
    if assessment.replaced:
        yield paragraph(f"Your packs replace these shipped rules: {', '.join(assessment.replaced)}.", "warning")
    assumed = [(some_of(names, 6), text) for text, names in assessment.part_assumptions.items()]
    if assumed:
        yield heading("Assumed of the product", 2)
        yield from table(["For", "Assumption"], assumed, [1, 3])
    yield heading("Fingerprint and approval")
    lines = [*fingerprint_lines(assessment), ("Rules of", str(assessment.date))]
    lines += [("Engines", found.text) for found in filter(None, [assessment.cross_check])]
    yield blocks.signatures(lines, ["Prepared by", "Checked by", "Approved by"])
