"""Makes the sections on standards and on other Union acts."""

from collections.abc import Iterator

from techfile.domain.language.citations import cited
from techfile.domain.model.assessment import Assessment
from techfile.domain.model.paperwork.papers import Standard
from techfile.domain.translation import tr
from techfile.reports.document.blocks import Block, Cell, coloured, heading, noted, paragraph, table
from techfile.reports.wording.papers import NOT_ASSESSED, PROPOSALS, act_status, standard_status

_WIDTHS = (3.4, 2.2, 6.8)


def standards(assessment: Assessment) -> Iterator[Block]:
    papers = assessment.papers
    if not papers or not (papers.standards or papers.list_notes):
        return
    yield heading(tr("Standards"))
    if papers.list_notes:
        yield paragraph(" ".join(papers.list_notes), "warning")
    if papers.procedure_doubt:
        yield paragraph(papers.procedure_doubt, "bad")
    headings = [tr("Standard"), tr("On {date}", date=assessment.date), tr("Remarks")]
    if named := [standard_row(each) for each in papers.standards if each.named]:
        yield heading(tr("Named by the project"), 2)
        yield from table(headings, named, _WIDTHS)
    if proposed := [standard_row(each) for each in papers.standards if not each.named]:
        yield heading(tr("Proposed"), 2)
        yield paragraph(tr(PROPOSALS), "small")
        yield from table(headings, proposed, _WIDTHS)


def standard_row(standard: Standard) -> list[Cell]:
    remark = f"{cited(standard.act)}. {standard.remark}" if standard.act else standard.remark
    return [
        noted(standard.reference, standard.subject),
        coloured(standard_status(standard)),
        noted(remark, standard.because) if remark else standard.because,
    ]


def other_acts(assessment: Assessment) -> Iterator[Block]:
    if assessment.papers and assessment.papers.other_acts:
        yield heading(tr("Other Union acts"))
        yield paragraph(tr(NOT_ASSESSED))
        rows = (
            [noted(cited(act.act), act.subject), coloured(act_status(act)), noted(act.explanation, act.source)]
            for act in assessment.papers.other_acts
        )
        yield from table([tr("Act"), tr("Status"), tr("Why")], rows, _WIDTHS)
