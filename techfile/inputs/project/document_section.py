"""Reads the section `documents` of a project file, which says what paperwork exists."""

import os
import re
from collections.abc import Callable, Collection, Mapping
from pathlib import Path

from techfile.domain.errors import nearest, quoted
from techfile.domain.facts.parsing import is_no, name_key
from techfile.domain.model.decisions.placeholders import says_something
from techfile.domain.model.project import ExistingDocument
from techfile.domain.translation import tr
from techfile.inputs.project.entries import EntryReader
from techfile.inputs.project.shape import DocumentFile

_FILE_NAME = re.compile(r"(?!.*://).+\.(pdf|docx?|xlsx?|od[tsg]|txt|md|html?|dwg|dxf|ste?p|zip|png|jpe?g|csv)", re.I)
_THERE = {"yes", "true", "present"}
# not translated: what people type, in any language of the run
_NOT_THERE = (
    *("missing", "none", "not yet", "pending", "open", "unknown", "n/a", "na", "n.a."),
    *("fehlt", "kein", "keine", "noch nicht", "offen", "ausstehend", "unbekannt", "k.a."),
    *("puuttuu", "ei ole", "ei vielä", "avoin", "kesken"),
)


def says_it_exists(text: str) -> bool:
    """A yes or a reference does. A no, or a word that only fills the place, does not."""
    is_denied = is_no(text) or name_key(text) in map(name_key, _NOT_THERE)
    return any(map(str.isalnum, text)) and says_something(text) and not is_denied


def named_file(entry: str | DocumentFile | None) -> DocumentFile | None:
    if isinstance(entry, str):
        return DocumentFile(file=entry) if _FILE_NAME.fullmatch(entry) else None
    return entry


def read_documents(
    reader: EntryReader,
    written: Mapping[str, str | DocumentFile | None],
    known: Collection[str],
    beside: Callable[[str], Path],
) -> dict[str, ExistingDocument]:
    """The documents that exist, by id. An entry is yes, a reference, or a file."""
    existing = {}
    for name, entry in written.items():
        entry = named_file(entry) or entry
        if name not in known:
            message = tr("{name} is not a known document. {hint}", name=quoted(name), hint=nearest(name, known))
            reader.problem(("documents", name), message)
        elif isinstance(entry, DocumentFile):
            reference = f"{entry.reference} ({entry.file})" if entry.reference else entry.file
            existing[name] = ExistingDocument(reference, absent=not os.path.exists(beside(entry.file)))  # noqa: PTH110
        elif entry and says_it_exists(entry):
            existing[name] = ExistingDocument("" if name_key(entry) in _THERE else entry)
    return existing
