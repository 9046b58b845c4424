"""Makes a project's technical file: a numbered folder of Word documents, with the attached files and an index."""

import json
from collections.abc import Callable, Sequence
from pathlib import Path

from techfile.domain.errors import TechfileError
from techfile.domain.files.archives import zipped
from techfile.domain.files.versions import version_of
from techfile.domain.frozen import frozen
from techfile.domain.language.notation import show_date
from techfile.domain.model.assessment import Assessment
from techfile.domain.translation import tr
from techfile.reports.document import frame
from techfile.reports.document.html import html_of
from techfile.reports.document.pdf import pdf_of
from techfile.reports.dossier.combined import combined
from techfile.reports.dossier.content import Content, content_of
from techfile.reports.dossier.drafts import KINDS, Draft, drafts
from techfile.reports.dossier.folder.attachments import attach
from techfile.reports.dossier.folder.changes import section_digests
from techfile.reports.dossier.folder.placing import DossierFile, Folder, Wanted
from techfile.reports.dossier.index import Entry, index, state_of
from techfile.reports.dossier.material import Material, material_of
from techfile.reports.word import word_bytes
from techfile.reports.word.charts import has_a_font
from techfile.reports.word.start import start_from

_FIRST_OTHER_NUMBER = 21  # of the documents that techfile cannot draft
_INDEX_FILE, _PDF, _HTML = "00-index.docx", "technical-file.pdf", "technical-file.html"
_MOST_IN_AN_ARCHIVE = 500  # MB of attached files, as it is made in memory


@frozen
class Dossier:
    """What one run made of a technical file."""

    assessment: Assessment
    folder: Path
    files: Sequence[DossierFile]
    states: Sequence[tuple[str, str, str]]  # each document's number, title and state
    messages: Sequence[str]


def write_dossier(assessment: Assessment, path: Path, pdf: bool = False, html: bool = False) -> Dossier:
    material = material_of(assessment)
    folder = Folder(path, material.register.project, assessment.files_named)
    entries = _Filler(material, folder).fill()
    whole = combined(material, entries)
    sections = {"": version_of(json.dumps(whole).encode())}
    writers: list[tuple[str, bool, Callable[[Content], bytes]]] = [(_PDF, pdf, pdf_of), (_HTML, html, _html_bytes)]
    for name, is_asked_for, write in writers:
        if not folder.keep_if_current(name, sections) and is_asked_for:
            content = write(whole)
            folder.place(Wanted(name, "", content, version_of(content), sections))
    folder.write()
    messages = [*material.inputs.presentation.messages, *folder.messages]
    if any(block["kind"] == "figure" for block in whole["blocks"]) and not has_a_font():
        messages.append(tr("The charts in Word lack their words. Install the font DejaVu Sans, and run this again."))
    states = [(f"{entry.number:02}", entry.title, str(state_of(material, entry))) for entry in entries[1:]]
    return Dossier(assessment, path, sorted(folder.files), states, messages)


def dossier_archive(assessment: Assessment) -> bytes:
    """The folder as a first run writes it, in a zip file."""
    material = material_of(assessment)
    folder = Folder(None, material.register.project)
    _Filler(material, folder).fill()
    contents = {name: wanted.content for name, wanted in sorted(folder.to_write.items())}
    if sum(each.stat().st_size for each in contents.values() if isinstance(each, Path)) > _MOST_IN_AN_ARCHIVE * 10**6:
        raise TechfileError(
            tr("The attached files have more than {most} MB. Use the command 'dossier'.", most=_MOST_IN_AN_ARCHIVE)
        )
    return zipped({name: each if isinstance(each, bytes) else each.read_bytes() for name, each in contents.items()})


def _html_bytes(content: Content) -> bytes:
    return html_of(content).encode()


class _Filler:
    def __init__(self, material: Material, folder: Folder) -> None:
        self._material, self._folder = material, folder
        self._start = start_from(material.inputs.presentation.template, frame(material.assessment)["language"])

    def fill(self) -> list[Entry]:
        """Gives the documents in their order. The index is the first, and is made last."""
        material = self._material
        drafted = {draft.id: self._drafted(draft) for draft in drafts(material)}
        fixed = {kind.id: number for number, kind in enumerate(KINDS, 1)}
        others = [name for name in material.documents if name not in fixed]
        numbers = fixed | {name: number for number, name in enumerate(others, _FIRST_OTHER_NUMBER)}
        entries = [
            self._with_attached(drafted.get(name) or Entry(name, number, material.documents[name].title, None, []))
            for name, number in numbers.items()
            if name in drafted or name in material.documents
        ]
        for name in sorted(material.inputs.presentation.attached.keys() - {entry.id for entry in entries}):
            self._folder.messages.append(tr("No clause asks for '{id}' now, so its file is not copied.", id=name))
        strays = self._folder.strays(but=(_INDEX_FILE, _PDF, _HTML))
        return [self._drafted(index(material, entries, strays)), *entries]

    def _drafted(self, draft: Draft) -> Entry:
        content = content_of(draft, self._material)
        word = word_bytes(content, self._start)
        sections = section_digests(content, show_date(self._material.assessment.date))
        files = self._folder.place(
            Wanted(f"{draft.number:02}-{draft.id}.docx", draft.id, word, version_of(word), sections)
        )
        return Entry(draft.id, draft.number, draft.title, content, files)

    def _with_attached(self, entry: Entry) -> Entry:
        source = self._material.inputs.presentation.attached.get(entry.id)
        if source is None:
            return entry
        attached = attach(self._folder, entry.id, f"{entry.number:02}-{entry.id}", source)
        names = {each.name for each in attached}
        return entry._replace(files=[*attached, *(each for each in entry.files if each.name not in names)])
