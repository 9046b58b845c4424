"""Drafts the list of standards, and the checklists of the essential requirements."""

from collections import Counter
from collections.abc import Iterator

from techfile.domain.language.citations import with_laws_named
from techfile.domain.language.keywords import keyword_label
from techfile.domain.language.phrases import some_of
from techfile.domain.model.paperwork.declarations import blank
from techfile.domain.model.paperwork.papers import Standard
from techfile.domain.model.project import WHOLE
from techfile.domain.model.register.coverage import EssentialRequirement
from techfile.domain.model.register.pointers import Pointer
from techfile.domain.model.register.register import Register
from techfile.domain.translation import tr
from techfile.reports.document.blocks import Block, Cell, heading, noted, paragraph, table
from techfile.reports.document.sections import paper_sections
from techfile.reports.document.sections.paper_blocks import prompt, prose, to_fill
from techfile.reports.dossier.material import Material
from techfile.reports.wording.decisions import duty_standings
from techfile.reports.wording.papers import PROPOSALS, pointer_lines
from techfile.reports.wording.tones import Toned


def standards(material: Material) -> Iterator[Block]:
    papers, day = material.papers, material.assessment.date
    named = [each for each in papers.standards if each.named]
    if not named and "standards-list" not in material.documents:
        return
    headings = [tr("Standard"), tr("On {date}", date=day), tr("Remarks")]
    yield heading(tr("Standards applied"))
    if papers.list_notes:
        yield paragraph(" ".join(papers.list_notes), "warning")
    if papers.procedure_doubt:
        yield paragraph(papers.procedure_doubt, "bad")
    if named:
        yield paragraph(tr("The project names these. techfile looked them up, and did not check that they are met."))
        yield from _standards(headings, named)
    else:
        yield prompt(tr("the standards that are applied, with their editions, and of any applied in part, the parts"))
    yield heading(tr("Other specifications and solutions"))
    _, others = material.assessment.stated.get(WHOLE, {}).get("other_specifications", (None, ""))
    yield prose(str(others) or blank(tr("how the requirements are met where no harmonised standard is applied")))
    if proposed := [each for each in papers.standards if not each.named]:
        yield heading(tr("Proposed, and not named as applied"))
        yield paragraph(tr(PROPOSALS))
        yield from _standards(headings, proposed)


def _standards(headings: list[str], standards: list[Standard]) -> list[Block]:
    return table(headings, map(paper_sections.standard_row, standards), [3.8, 2.2, 6.4])


def requirements(material: Material) -> Iterator[Block]:
    register = material.register
    by_law: dict[str, list[tuple[EssentialRequirement, Toned]]] = {}
    for duty, standing in zip(register.duties, duty_standings(register), strict=True):
        by_law.setdefault(duty.law or register.words["law.machinery"], []).append((duty, standing))
    still_open = {duty.id for duty in register.unanswered_duties}
    headings = [tr("Requirement"), tr("Standing"), tr("How it is met"), tr("Rows, and what else to look at")]
    for law, duties in by_law.items():
        yield heading(tr("Essential requirements: {law}", law=with_laws_named(law)))
        yield paragraph(
            tr(
                "The rows are those of the risk analysis. A calculation or a document beside a point is no proof of it."
            ),
            "small",
        )
        usual, _ = Counter(_scope(duty) for duty, _ in duties).most_common(1)[0]
        yield paragraph(tr("Unless a point says otherwise: {scope}", scope=usual), "small")
        rows = (_requirement(register, duty, standing, duty.id in still_open, usual) for duty, standing in duties)
        yield from table(headings, rows, [3.3, 2.2, 2.7, 4.2])
    if by_law:
        yield from _rows_beside_no_point(register)


def _rows_beside_no_point(register: Register) -> Iterator[Block]:
    shown = {row for duty in register.duties for row in duty.rows}
    if others := [risk for risk in register.live if risk.requirement and risk.id not in shown]:
        yield heading(tr("Rows that stand beside no point"))
        yield paragraph(tr("They are not yet confirmed, or they cite requirements that have no checklist here."))
        words = register.words
        headings = [tr("Row"), words["column.situation"], words["column.requirement"]]
        rows = ([risk.id, risk.situation, with_laws_named(risk.requirement)] for risk in others)
        yield from table(headings, rows, [3, 6, 3.4])


def _scope(duty: EssentialRequirement) -> str:
    binds = tr("For {items}.", items=some_of(duty.items)) if duty.items else ""
    return " ".join(filter(None, [binds, duty.source]))


def _pointer_text(pointer: Pointer) -> str:
    """A document has its title, and a state that agrees with the index, where a draft of it may stand."""
    if pointer.kind != "document":
        return pointer.text
    states = {
        "present": tr("present, says the project"),
        "missing": tr("not counted as present"),
        "unknown": tr("may be needed"),
    }
    return tr("{title}: {state}", title=pointer.title, state=states.get(pointer.state) or keyword_label(pointer.state))


def _requirement(
    register: Register, duty: EssentialRequirement, standing: Toned, is_open: bool, usual_scope: str
) -> list[Cell]:
    decision = duty.decision
    grounds = "; ".join(filter(None, [decision.reason, decision.reference, decision.review])) if decision else ""
    answer: Cell = grounds or (to_fill(tr("how, or why not")) if is_open else tr("By the measures of its rows."))
    scope = _scope(duty)
    return [
        {"lead": duty.id, "text": duty.title, "note": "" if scope == usual_scope else scope},
        {"text": standing, "tone": standing.tone or "fair", "note": register.words[f"duty.{duty.status}"]},
        answer,
        noted(", ".join(duty.rows), pointer_lines(duty.pointers, _pointer_text)),
    ]
