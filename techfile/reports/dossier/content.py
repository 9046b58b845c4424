"""Gives a draft its title block and its state, and so makes the content that Word, HTML and PDF all show."""

from collections.abc import Iterator
from typing import Any

from techfile.domain.language.notation import show_date
from techfile.domain.model.decisions.wording import ROLE_LABELS
from techfile.domain.model.paperwork.declarations import blank
from techfile.domain.translation import tr, tr_count
from techfile.reports.document import frame, with_anchors
from techfile.reports.document.blocks import Block, Cell, cleaned, paragraph, with_blanks
from techfile.reports.document.sections.first_page import brief, on_translation
from techfile.reports.document.sections.paper_blocks import count_blanks, picture, state_note, title_block
from techfile.reports.dossier.drafts import Draft
from techfile.reports.dossier.drafts.wording import point_table
from techfile.reports.dossier.material import Material
from techfile.reports.wording.decisions import name_and_date, outdated_signature
from techfile.reports.wording.plain_text import shortened
from techfile.reports.wording.summaries import untranslated_sentence

Content = dict[str, Any]
_APPROVED = "approved"
_MOST_POINTS, _LONGEST_NAME = 8, 70
# Entries in a table of contents that leave too little of the first page, and that do not run over onto the second.
_FILLING_A_PAGE = range(9, 34)


def document_number(material: Material, name: str, number: int) -> str:
    look = material.inputs.presentation
    return look.numbers.get(name) or f"{look.number}-{number:02}"


def content_of(draft: Draft, material: Material) -> Content:
    about, look = material.about, material.inputs.presentation
    state = list(_why_a_draft(draft, material))
    values = {
        "title": draft.title,
        "number": document_number(material, draft.id, draft.number),
        "revision": look.revisions.get(draft.id) or about.revision or "",
        "product": brief(about.name),
        "manufacturer": about.manufacturer or "",
        "state": tr("DRAFT") if state else "",
        **{role: _signed(material, role) for role in ROLE_LABELS},
    }
    blocks = with_anchors(draft.blocks)
    if sum(block["kind"] == "heading" and block["level"] < 3 for block in blocks) in _FILLING_A_PAGE:
        blocks[0] = blocks[0] | {"new_page": True}
    number = shortened(values["number"], _LONGEST_NAME)
    content: Content = cleaned(
        frame(material.assessment)
        | {
            "id": draft.id,
            "title": draft.title,
            "mark": values["state"],
            "header": f"{shortened(about.name, _LONGEST_NAME)}: {draft.title}",
            "footer": tr("{number}, revision {revision}", number=number, revision=values["revision"] or "–"),
            "placeholders": {name: " ".join(text.split()) for name, text in values.items()},
            "blanks": count_blanks(draft.blocks),
            "first_page": [
                _title_block(material, values),
                *_state_blocks(state, material),
                *on_translation(),
                *_points(draft, material),
            ],
            "blocks": blocks,
        }
    )
    return content


def _signed(material: Material, role: str) -> str:
    """Only a name that was given for this very design and these decisions."""
    decisions = material.assessment.decisions
    standing = (each for each in (decisions.sign_offs if decisions else ()) if each.role == role and not each.review)
    return next(map(name_and_date, standing), "")


def _title_block(material: Material, values: dict[str, str]) -> Block:
    def entry(label: str, text: str, lacking: str = "") -> Cell:
        cell = with_blanks(text or blank(lacking))
        assert isinstance(cell, dict)
        return cell | {"lead": label}

    rows = [
        [
            entry(tr("Document number"), values["number"]),
            entry(tr("Revision"), values["revision"], tr("revision")),
            entry(tr("Rules of"), show_date(material.assessment.date)),
        ],
        [entry(tr(label), values[role], tr("name and date")) for role, label in ROLE_LABELS.items()],
    ]
    logo = material.inputs.presentation.logo
    owner = values["manufacturer"] or blank(tr("name of the manufacturer"))
    shown = picture(logo, values["manufacturer"], most_height=18) if logo else None
    return title_block(shown, owner, values["title"], values["product"], rows)


def _why_a_draft(draft: Draft, material: Material) -> Iterator[str]:
    """Nothing, for a document that is finished. The count of open points is left to the index."""
    assessment, document = material.assessment, material.documents.get(draft.id)
    if any(point.is_failure for point in assessment.open_points):
        yield tr("Do not sign: the project has failures, which the index lists.")
    elif assessment.draft:
        yield tr("The project has open points, which the index lists.")
    if assessment.untranslated:
        yield untranslated_sentence(assessment)
    if blanks := count_blanks(draft.blocks):
        yield tr_count(
            "{count:,} marked blank is to be filled in.", "{count:,} marked blanks are to be filled in.", blanks
        )
    if draft.id in material.inputs.presentation.attached:
        yield tr("The project names a file of its own for this document. That one counts, and this draft does not.")
    elif document and document.status != "present":
        yield tr("It does not count as present until a person says so.")
    revision = material.inputs.presentation.revisions.get(draft.id) or material.about.revision
    if not _signed(material, _APPROVED):
        yield tr("Nobody has approved it.")
    elif not all([revision, material.about.manufacturer, *(_signed(material, role) for role in ROLE_LABELS)]):
        yield tr("Its title block has blanks.")


def _state_blocks(reasons: list[str], material: Material) -> list[Block]:
    assessment = material.assessment
    if reasons:
        tone = "bad" if any(point.is_failure for point in assessment.open_points) else "warning"
        notes = [state_note(tr("DRAFT. {reasons}", reasons=" ".join(reasons)), tone)]
    else:
        notes = [state_note(tr("No point is open, and the project is approved. techfile certifies nothing."), "fair")]
    given = assessment.decisions.sign_offs if assessment.decisions else ()
    notes += [state_note(outdated_signature(each), "bad") for each in given if each.review]
    if reasons and any(not each.review for each in given):
        text = tr("The names above were given for the design and its decisions. They close nothing that is open here.")
        notes.append(state_note(text, "small"))
    return notes


def _points(draft: Draft, material: Material) -> Iterator[Block]:
    """The document's own open points. The index has them all, in a section."""
    points = draft.open_points
    yield from point_table(material, points[:_MOST_POINTS])
    if more := len(points[_MOST_POINTS:]):
        yield paragraph(tr_count("The index has {count:,} more.", "The index has {count:,} more.", more), "small")
