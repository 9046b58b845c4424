"""Prints the whole result on a terminal."""

from techfile.domain.language.citations import cited
from techfile.domain.language.phrases import some_of
from techfile.domain.model.assessment import Assessment
from techfile.domain.model.paperwork.documents import Document
from techfile.domain.model.paperwork.papers import Papers
from techfile.domain.translation import tr, tr_count
from techfile.reports.terminal.calculation_lines import print_calcs
from techfile.reports.terminal.item_lines import print_items
from techfile.reports.terminal.register_lines import print_machinery, print_register
from techfile.reports.terminal.screen import Screen
from techfile.reports.terminal.vessel_lines import print_vessel
from techfile.reports.wording.item_text import verdict_cells
from techfile.reports.wording.papers import NOT_ASSESSED, act_status, standard_status
from techfile.reports.wording.summaries import document_status, document_tally, replaced_line


def print_assessment(screen: Screen, assessment: Assessment, explain: bool) -> None:
    is_project = assessment.about is not None
    for table in assessment.tables:
        print_items(screen, table, single=len(table) == 1 and not is_project, explain=explain)
    _assumptions(screen, assessment)
    for design in assessment.vessels:
        print_vessel(design, screen, explain)
    print_calcs(screen, assessment.calcs, alone=not is_project, explain=explain)
    if assessment.machinery and assessment.register:
        print_machinery(screen, assessment.machinery, assessment.register)
    _documents(screen, assessment, explain)
    if assessment.papers:
        _papers(screen, assessment.papers)
    if assessment.register:
        print_register(screen, assessment.register, explain)
    _sources(screen, assessment)
    for table in assessment.tables:
        if len(table) == 1 and not is_project:
            screen.heading(tr("Result"))
            screen.table([""], [verdict_cells(table)])


def _assumptions(screen: Screen, assessment: Assessment) -> None:
    assumptions, items = assessment.assumptions(), assessment.counts().total()
    if assumptions:
        screen.heading(tr("Assumed"))
    for text, names in assumptions.items():
        everywhere = len(names) == items and text not in assessment.part_assumptions
        screen.line(text if everywhere else f"{text} ({some_of(names, 6)})", indent=2)


def _documents(screen: Screen, assessment: Assessment, explain: bool) -> None:
    documents = assessment.documents
    if not documents:
        return
    if not (assessment.about or explain):
        screen.heading(tr("Required documents"))
        screen.line("; ".join(document.title for document in documents), indent=2)
        return
    total = tr_count("{count:,} document", "{count:,} documents", len(documents))
    screen.heading(f"{total}   {document_tally(documents)}")
    rows = [(document.title, document.id, document_status(document)) for document in documents]
    screen.table([tr("Document"), tr("ID"), tr("Status")], rows)
    if explain:
        for document in documents:
            _why_required(screen, document)


def _papers(screen: Screen, papers: Papers) -> None:
    if papers.standards:
        screen.heading(tr("Standards"))
        rows = [
            (each.reference, tr("named") if each.named else tr("proposed"), standard_status(each), each.remark)
            for each in papers.standards
        ]
        screen.table([tr("Standard"), tr("Entry"), tr("Status"), tr("Remarks")], rows)
        screen.line(" ".join(papers.list_notes), indent=2)
    if papers.other_acts:
        screen.heading(tr("Other Union acts"))
        acts = [(cited(act.act), act_status(act), act.explanation) for act in papers.other_acts]
        screen.table([tr("Act"), tr("Status"), tr("Why")], acts)
        screen.line(tr(NOT_ASSESSED), indent=2)


def _why_required(screen: Screen, document: Document) -> None:
    screen.line(document.title, indent=2)
    for requirement in document.requirements:
        sentences = [requirement.because]
        if requirement.items:
            sentences.append(tr("For {items}.", items=some_of(requirement.items)))
        screen.line(" ".join([*sentences, str(requirement.source)]), "dim", indent=6)


def _sources(screen: Screen, assessment: Assessment) -> None:
    lines = list(assessment.coverage)
    if assessment.unverified:
        lines.append(tr("Unverified: {sources}", sources=", ".join(assessment.unverified)))
    if assessment.replaced:
        lines.append(replaced_line(assessment))
    if lines:
        screen.heading(tr("Sources"))
    for line in lines:
        screen.line(line, indent=2)
