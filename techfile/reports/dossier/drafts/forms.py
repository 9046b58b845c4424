"""Drafts the documents that people fill in: the material list, the test plan and record, and agreements."""

from collections.abc import Iterator, Sequence

from techfile.domain.language.keywords import keyword_label
from techfile.domain.model.paperwork.declarations import blank
from techfile.domain.model.paperwork.dossier import MaterialUse
from techfile.domain.model.register.risks import Risk
from techfile.domain.translation import tr
from techfile.reports.document.blocks import (
    Block,
    Cell,
    facts,
    heading,
    noted,
    paragraph,
    signatures,
    table,
    with_blanks,
)
from techfile.reports.document.sections.paper_blocks import prompt, to_fill
from techfile.reports.dossier.drafts.wording import safety_function, topics
from techfile.reports.dossier.material import Material
from techfile.reports.wording.vessel_text import kind_of, size_of

_RECORD_WIDTHS = (3.7, 5.5, 1.7, 1.5)


def material_list(material: Material) -> Iterator[Block]:
    document = material.documents.get("material-specifications")
    if document is None:
        return
    yield heading(tr("Material list"))
    components = (
        [
            noted(wall.id, f"{design.id}, {kind_of(wall)}"),
            size_of(wall),
            wall.material,
            to_fill(tr("heat; certificate")),
        ]
        for design in material.assessment.vessels
        for wall in design.walls
    )
    yield from table([tr("Component"), tr("Size"), tr("Material"), tr("Traced to")], components, [3.2, 3.2, 3.2, 2.8])
    if uses := material.inputs.materials:
        yield paragraph(tr("These are the materials and values that the calculations rely on."))
        headings = [tr("Used in"), tr("Material"), tr("Values relied on"), tr("Specification and certificate")]
        yield from table(headings, map(_material_row, uses), [3.2, 2.2, 4.2, 2.8])
    yield prompt(tr("every other material that bears pressure or load, and the welding consumables"))
    yield heading(tr("What must be shown of each material"))
    rows = (
        [each.title, noted(requirement.content, requirement.source)]
        for each in material.documents.values()
        if each.id.startswith("material-")
        for requirement in each.requirements
    )
    yield from table([tr("Document"), tr("What it must hold")], rows, [1, 2.4])


def _material_row(use: MaterialUse) -> list[Cell]:
    return [
        noted(use.title, "; ".join(filter(None, [use.part, use.owner]))),
        noted(use.designation, use.doubt) if use.designation else to_fill(tr("designation")),
        "\n".join(f"{label}: {value}" for label, value in use.values),
        to_fill(tr("standard or appraisal; certificate")),
    ]


def test_plan(material: Material) -> Iterator[Block]:
    tests = topics(material, material.contents_of("test-reports"))
    if not tests and "test-reports" not in material.documents:
        return
    yield heading(tr("What is tested"))
    yield paragraph(tr("This is a plan, and a form for the record. techfile has made no test and has seen no result."))
    yield from facts(
        [
            (tr("Product"), material.about.name),
            (tr("Serial number"), to_fill(tr("of the unit that is tested"))),
            (tr("Place and date"), to_fill(tr("of the tests"))),
            (tr("Instruments"), to_fill(tr("each with its number and its last calibration"))),
        ]
    )
    yield heading(tr("Tests and inspections"))
    yield from _record(tr("Test"), [(noted(test.title, test.sources), with_blanks(test.text)) for test in tests])
    yield prompt(tr("the further tests that the applied standards ask for"))
    register = material.register
    parts = list(dict.fromkeys(risk.part for risk in register.live))
    risks = sorted(register.live, key=lambda risk: parts.index(risk.part))  # as in the risk analysis
    if functions := [_of_row(risk, safety_function(register, risk)) for risk in risks if risk.safety_function.strip()]:
        yield heading(tr("Safety functions"))
        yield from _record(tr("Row of the risk analysis"), functions)
    if measures := [
        _of_row(risk, risk.design, risk.safeguard) for risk in risks if (risk.design + risk.safeguard).strip()
    ]:
        yield heading(tr("Safe design and safeguards"))
        yield paragraph(tr("Check on the product that each is in place, and works."))
        yield from _record(tr("Row of the risk analysis"), measures)
    yield heading(tr("Outcome"))
    outcome = [(tr("Outcome"), to_fill(tr("passed or failed, with any deviation and what was done about it")))]
    yield signatures(outcome, [(tr("Tested by"), "", ""), (tr("Witnessed by"), "", "")])


def _of_row(risk: Risk, *measures: str) -> tuple[Cell, Cell]:
    """With the situation, without which a measure cannot be understood."""
    doubt = blank(tr("not yet confirmed: check that the product has this hazard")) if risk.unconfirmed else ""
    return noted(risk.id, risk.situation), with_blanks("\n".join(filter(None, [*measures, doubt])))


def _record(subject: str, tests: Sequence[tuple[Cell, Cell]]) -> list[Block]:
    headings = [subject, tr("What must be shown"), tr("Result"), tr("Date and initials")]
    return table(headings, ([*test, to_fill(tr("result")), ""] for test in tests), _RECORD_WIDTHS)


def agreements(material: Material) -> Iterator[Block]:
    """The tables that a subject's pack gives to be signed."""
    if "loading-agreement" not in material.documents:
        return
    for items in material.assessment.tables:
        for view in (view for view in items.views if view.signed_by):
            for row, name in enumerate(items.listing.ids):
                if view.rows[row]:
                    yield heading(f"{view.title}: {name}")
                    yield from table(view.columns, (list(map(_to_agree, cells)) for cells in view.cells(row)))
                    yield signatures([(tr("Product"), material.about.name)], [(who, "", "") for who in view.signed_by])


def _to_agree(cell: str) -> Cell:
    """Nobody is to sign for an unknown value."""
    return to_fill(tr("to be agreed")) if cell == keyword_label("unknown") else cell
