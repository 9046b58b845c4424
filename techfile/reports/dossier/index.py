"""Drafts the index: each document with its state and its files, the open points, and the sources."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from techfile.domain.model.own_texts import OwnTexts
from techfile.domain.model.paperwork.documents import Document
from techfile.domain.model.paperwork.dossier import INDEX
from techfile.domain.translation import tr, tr_count
from techfile.reports.document.blocks import Block, Cell, heading, noted, paragraph, table
from techfile.reports.document.sections import closing_sections
from techfile.reports.dossier.content import Content, document_number
from techfile.reports.dossier.drafts import Draft
from techfile.reports.dossier.drafts.wording import depends_on, point_table
from techfile.reports.dossier.folder.placing import Shown
from techfile.reports.dossier.material import Material
from techfile.reports.wording.summaries import document_remark, project_verdict
from techfile.reports.wording.tones import Toned, toned_keyword


class Entry(NamedTuple):
    """A document of the technical file."""

    id: str
    number: int
    title: str
    content: Content | None  # of its draft
    files: Sequence[Shown]


def index(material: Material, entries: Sequence[Entry], strays: Mapping[str, str]) -> Draft:
    """`strays` are the versions of files that earlier runs wrote, and that are no longer part of the file."""
    return Draft(INDEX, 0, tr("Index of the technical file"), list(_blocks(material, entries, strays)), [])


def _blocks(material: Material, entries: Sequence[Entry], strays: Mapping[str, str]) -> Iterator[Block]:
    assessment = material.assessment
    yield heading(tr("Documents"))
    text = tr(
        "Under each file stands its fingerprint (SHA-256), which changes with any edit. techfile has not read the "
        "attached or edited files. A number that is skipped belongs to a document that this product does not need."
    )
    yield paragraph(text, "small")
    rows = (_row(material, entry) for entry in entries)
    under = ("\n".join(f"{each.name}: {each.version}" for each in entry.files) for entry in entries)
    yield from table([tr("No."), tr("Document"), tr("State"), tr("Files")], rows, [0.7, 3.9, 3.7, 4.1], under)
    if lacking := [_lacking(material, entry) for entry in entries if _is_lacking(material, entry)]:
        yield heading(tr("Documents that are not in this folder"))
        yield paragraph(tr("techfile cannot draft these. Name each one's file under 'documents' in the project."))
        yield from table([tr("Document"), tr("Status"), tr("What it must hold")], lacking, [3.3, 2.3, 6.8])
    if strays:
        yield heading(tr("Files that are no longer part of it"))
        yield from table([tr("File"), tr("Fingerprint")], strays.items(), [1, 1.3])
    yield heading(tr("Open points"))
    yield paragraph(*project_verdict(assessment))
    yield from point_table(material, assessment.open_points)
    if assessment.own_texts and assessment.own_texts.lacking:
        yield from _untranslated(assessment.own_texts)
    yield from closing_sections.sources(assessment)


def _untranslated(own: OwnTexts) -> Iterator[Block]:
    yield heading(tr("The manufacturer's texts that are in another language"))
    yield paragraph(own.remedy)
    rows = ([text.where, text.text, own.state_words(text)] for text in own.lacking)
    yield from table([tr("Where it stands"), tr("Text"), tr("State")], rows, [3.8, 6.4, 2.2])


def _row(material: Material, entry: Entry) -> list[Cell]:
    number = document_number(material, entry.id, entry.number) if entry.content else ""
    state, document = state_of(material, entry), material.documents.get(entry.id)
    remarks = [_remark(material, document), document.reference] if document else [tr("No clause asks for it by name.")]
    return [
        f"{entry.number:02}",
        noted(entry.title, ", ".join(filter(None, [entry.id, number]))),
        {"text": state, "tone": state.tone or "fair", "note": "\n".join(filter(None, remarks))},
        "\n".join(f"{each.name} ({_origin(each, entry)})" for each in entry.files),
    ]


def state_of(material: Material, entry: Entry) -> Toned:
    """A person's word is never green, which is kept for what techfile has checked."""
    document, content = material.documents.get(entry.id), entry.content
    if document is None:
        return Toned(tr("draft"), "warning") if content and content["mark"] else Toned(tr("supporting"), "fair")
    if document.status == "present":
        if any(each.origin in ("attached", "edited") for each in entry.files) or (content and not content["mark"]):
            return Toned(tr("present, says the project"), "fair")
        if any(each.origin == "outdated" for each in entry.files):
            return Toned(tr("present, says the project, but its draft has changed since"), "warning")
        if content:
            return Toned(tr("present, says the project, but here only as a draft"), "warning")
        return Toned(tr("present, says the project, but not attached"), "warning")
    if document.status == "unknown":
        return Toned(tr("draft, which may not be needed") if content else tr("may be needed"), "warning")
    return Toned(tr("draft, not counted as present"), "warning") if content else toned_keyword(document.status)


def _origin(file: Shown, entry: Entry) -> str:
    if file.origin == "draft" and any(each.origin == "attached" for each in entry.files):
        return tr("techfile's draft, which does not count")
    if file.origin == "draft" and entry.content and (blanks := entry.content["blanks"]):
        return tr_count("by techfile, with {count:,} blank", "by techfile, with {count:,} blanks", blanks)
    return {
        "draft": tr("by techfile"),
        "attached": tr("attached"),
        "edited": tr("edited by a person"),
        "outdated": tr("edited by a person, before the last changes"),
    }[file.origin]


def _is_lacking(material: Material, entry: Entry) -> bool:
    return (
        not entry.files and entry.id in material.documents and material.documents[entry.id].status != "not_applicable"
    )


def _remark(material: Material, document: Document) -> str:
    if document.status == "unknown" and not document.decision:
        return depends_on(material, [name for each in document.requirements for name in each.missing])
    return document_remark(document)


def _lacking(material: Material, entry: Entry) -> list[Cell]:
    document = material.documents[entry.id]
    state = noted(state_of(material, entry), _remark(material, document))
    contents = dict.fromkeys(requirement.content for requirement in document.requirements)
    return [document.title, state, noted("\n".join(contents), document.source)]
