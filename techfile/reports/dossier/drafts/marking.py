"""Drafts what the manufacturer puts its name to: the marking plates and the declarations."""

from collections.abc import Iterator, Sequence

from techfile.domain.model.paperwork.declarations import Declaration
from techfile.domain.translation import tr
from techfile.reports.document.blocks import Block, facts, heading, paragraph, table, with_blanks
from techfile.reports.document.sections.paper_blocks import state_note
from techfile.reports.dossier.drafts.wording import topics
from techfile.reports.dossier.material import Material
from techfile.reports.wording.reservations import reservations

_OF_INCORPORATION = "declarations.incorporation"


def plate(document: str, material: Material) -> Iterator[Block]:
    items = topics(material, material.contents_of(document))
    if not items:
        return
    yield heading(tr("Text of the marking"))
    yield paragraph(
        tr(
            "This gives the text, and not the layout. A CE marking must have its prescribed shape. Where a line names "
            "items, it is for their plates only."
        ),
        "small",
    )
    if material.assessment.draft:
        yield state_note(tr("Affix no CE marking yet: conformity is not shown while points are open."), "warning")
    yield from (block | {"framed": True} for block in marking_lines(document, material))
    yield heading(tr("Why each line is there"))
    yield from table([tr("Line"), tr("Asked for by")], ([item.title, item.sources] for item in items), [1, 3])


def marking_lines(document: str, material: Material) -> list[Block]:
    return facts((item.title, with_blanks(item.text)) for item in topics(material, material.contents_of(document)))


def of_conformity(material: Material) -> Iterator[Block]:
    return _declarations(material, to_sign(material, of_incorporation=False))


def of_incorporation(material: Material) -> Iterator[Block]:
    return _declarations(material, to_sign(material, of_incorporation=True))


def to_sign(material: Material, of_incorporation: bool) -> list[Declaration]:
    return [each for each in material.papers.to_sign if each.id.startswith(_OF_INCORPORATION) == of_incorporation]


def declared_lines(material: Material, declaration: Declaration, signed: bool) -> Iterator[Block]:
    for each in reservations(material.assessment, declaration):
        yield state_note(each.text, "bad" if each.forbids_signing else "warning")
    yield from facts(((label, with_blanks(text)) for label, text in declaration.lines), signed)


def _declarations(material: Material, declarations: Sequence[Declaration]) -> Iterator[Block]:
    for index, declaration in enumerate(declarations):
        yield heading(declaration.title, new_page=index > 0)
        yield from declared_lines(material, declaration, signed=True)
        yield paragraph(tr("Drawn up after {source}.", source=declaration.source), "small")
