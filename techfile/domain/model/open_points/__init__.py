"""Lists all that stands between an assessment and a signature. Every output shows this one list."""

from collections.abc import Sequence

from techfile.domain.model.calculation import Calculation
from techfile.domain.model.decisions.state import Decisions
from techfile.domain.model.item_results import ItemTable
from techfile.domain.model.open_points.of_checks import of_calculation, of_claims, of_items, of_unlisted
from techfile.domain.model.open_points.of_paperwork import (
    of_decisions,
    of_missing_documents,
    of_objections,
    of_papers,
    of_unknown_documents,
)
from techfile.domain.model.open_points.of_risks import of_proofs, of_register
from techfile.domain.model.open_points.point import KINDS, OpenPoint
from techfile.domain.model.paperwork.declarations import Declaration
from techfile.domain.model.paperwork.documents import Document
from techfile.domain.model.paperwork.papers import Papers
from techfile.domain.model.register.register import Register
from techfile.domain.model.subject import Unlisted
from techfile.domain.translation import tr

__all__ = ["OpenPoint", "open_points"]  # not translated: names in the code


def open_points(
    *,
    tables: Sequence[ItemTable],
    calcs: Sequence[Calculation],
    machinery: ItemTable | None,
    engine_difference: str | None,
    declarations: Sequence[Declaration],
    register: Register | None,
    documents: Sequence[Document],
    decisions: Decisions | None = None,
    papers: Papers | None = None,
    unlisted: Sequence[Unlisted] = (),
) -> list[OpenPoint]:
    """The open points of these parts of an assessment, worst first."""
    points = [point for table in tables for point in of_items(table)]
    points += [point for calc in calcs for point in of_calculation(calc)]
    points += of_claims(calcs)
    if machinery:
        points += of_items(machinery, is_the_product=True)
    points += of_unlisted(unlisted, decisions)
    if engine_difference is not None:
        points.append(OpenPoint("engines_differ", tr("The engines differ"), engine_difference))
    points += of_objections(declarations)
    if register:
        points += [*of_register(register), *of_proofs(register)]
    if papers:
        points += of_papers(papers)
    points += of_missing_documents(documents)
    points += of_unknown_documents(documents)
    if decisions:
        points += of_decisions(decisions, register)
    return sorted(points, key=lambda point: KINDS.index(point.kind))
