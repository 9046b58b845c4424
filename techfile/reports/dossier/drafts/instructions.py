"""Drafts the instructions: the contents that the law asks for, with the register's warnings in their place."""

from collections.abc import Iterator

from techfile.domain.model.project import WHOLE
from techfile.domain.translation import tr, translatable
from techfile.reports.document.blocks import Block, heading, paragraph, table
from techfile.reports.document.sections.paper_blocks import prompt, prose
from techfile.reports.dossier.drafts import marking
from techfile.reports.dossier.drafts.warnings import Warnings
from techfile.reports.dossier.drafts.wording import Topic, topics
from techfile.reports.dossier.material import Material

_RISKS = "risks"
# The reader meets the warnings before any work.
_CHAPTERS = {
    "identification": translatable("Identification"),
    "description": translatable("Description"),
    "use": translatable("Use and its limits"),
    _RISKS: translatable("Safety"),
    "installation": translatable("Transport and installation"),
    "operation": translatable("Operation"),
    "maintenance": translatable("Maintenance"),
    "emissions": translatable("Emissions"),
    "marking": translatable("Marking"),
    "tests": translatable("Tests and inspections"),
}
_PLATES = ("equipment-data", "car-plate", "spv-inscriptions")


def instructions(document: str, material: Material) -> Iterator[Block]:
    items = material.contents_of(document)
    if not items and document not in material.documents:
        return
    warnings, placed = Warnings(material), []
    if not items:
        yield heading(material.documents[document].title)
        yield from (prompt(each.content) for each in material.documents[document].requirements if each.content)
    for chapter, title in _CHAPTERS.items():
        own = topics(material, (item for item in items if item.chapter == chapter))
        if own or chapter == _RISKS:
            yield heading(tr(title))
        if chapter == "description" and own:
            for part in (WHOLE, *(part for part in material.inputs.part_names if part != WHOLE)):
                yield from material.pictures_of_part(part)
        for topic in own:
            yield heading(topic.title, 2)
            yield from _inserts(topic, material, document)
            yield from (prose(line) for line in topic.text.split("\n") if line)
            placed.append([topic.title, tr(title), topic.sources])
        if chapter == _RISKS:  # also where no act has a heading for them
            yield from warnings.blocks()
    yield heading(tr("For the technical file only"), new_page=True)
    yield paragraph(tr("Leave this chapter out of the copy that goes with the product."))
    yield from warnings.trace()
    if placed:
        yield heading(tr("Where the law's contents stand"), 2)
        yield from table([tr("Section"), tr("Chapter"), tr("Asked for by")], placed, [3.6, 2.6, 6.2])


def _inserts(topic: Topic, material: Material, document: str) -> Iterator[Block]:
    if "warnings" in topic.inserts:
        yield paragraph(tr("Some risks remain in spite of the design and the guards. Read the warnings below."))
    if "measures" in topic.inserts:
        yield paragraph(tr("Each warning below says what you must do to protect yourself and others."))
    if "marking" in topic.inserts:
        for plate in _PLATES:
            yield from marking.marking_lines(plate, material)
    if "declaration" in topic.inserts:
        declarations = marking.to_sign(material, of_incorporation=document == "assembly-instructions")
        for declaration in declarations:
            yield paragraph(tr("These are its contents. It holds only once it is signed."), "small")
            yield from marking.declared_lines(material, declaration, signed=False)
        if not declarations:
            yield prompt(tr("the declaration, or its contents"))
