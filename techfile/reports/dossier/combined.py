"""Joins the index and the drafts into one content, for the one PDF or HTML file."""

from collections.abc import Iterator, Sequence

from techfile.domain.translation import tr
from techfile.reports.document import frame
from techfile.reports.document.blocks import Block, cleaned, heading, paragraph
from techfile.reports.document.sections.first_page import brief, on_translation
from techfile.reports.dossier.content import Content
from techfile.reports.dossier.index import Entry
from techfile.reports.dossier.material import Material


def combined(material: Material, entries: Sequence[Entry]) -> Content:
    drafted = [entry for entry in entries if entry.content]
    what_it_is = tr(
        "This holds the documents as techfile drafted them. It has none of the edits that people made in Word, and "
        "none of the attached files. The index names those."
    )
    is_a_draft = any(entry.content and entry.content["mark"] for entry in drafted)
    own = {
        "title": brief(material.about.name),
        "subtitle": tr("Technical file by the rules of {date}", date=material.assessment.date),
        "mark": tr("Draft") if is_a_draft else "",
        "first_page": [paragraph(what_it_is, "warning"), *on_translation()],
        "has_chapters": True,
    }
    content: Content = frame(material.assessment) | cleaned(own)
    return content | {"blocks": [block for entry in drafted for block in _chapter(entry)]}


def _chapter(entry: Entry) -> Iterator[Block]:
    """Its headings go one level down, and their anchors get its number."""
    assert entry.content
    prefix = f"d{entry.number}"
    yield cleaned(heading(f"{entry.number:02} {entry.title}", new_page=True)) | {"anchor": prefix}
    if others := [each.name for each in entry.files if each.origin in ("edited", "outdated")]:
        text = tr(
            "A person has edited this document in {files}. Those edits are not shown here.", files=", ".join(others)
        )
        yield cleaned(paragraph(text, "bad"))
    yield from entry.content["first_page"]
    for position, block in enumerate(entry.content["blocks"]):
        if block["kind"] == "heading":
            is_after_contents = position == 0
            changes = {"level": block["level"] + 1, "new_page": block["new_page"] and not is_after_contents}
            block = block | changes | {"anchor": prefix + block["anchor"]}
        yield block
