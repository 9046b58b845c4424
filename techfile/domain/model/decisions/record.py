"""Holds the record of all that people decided about a project.

It has sections, such as `rows` and `documents`. A section has an entry for each thing that somebody decided on, and an
entry has a text for each field that they set. Nothing in it depends on the language: choices are stored as keys.
"""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import field, replace
from typing import Any, NamedTuple

from techfile.domain.frozen import frozen
from techfile.domain.language.phrases import same_text

RECORD_FORMAT = 1
ROWS, COLUMNS, ORIGINS, LIMITS, ANSWERS = "rows", "columns", "origins", "limits", "answers"
DOCUMENTS, REQUIREMENTS, CHECKS, SIGN_OFF = "documents", "requirements", "checks", "sign_off"
IMPORTS, SCALE_MAPPING, CONFLICTS, REPLACED = "imports", "scale_mapping", "conflicts", "replaced"
TRANSLATIONS = "translations"
# The sections in the order of the file, each with its entries' fields. None allows any.
SECTIONS: Mapping[str, tuple[str, ...] | None] = {
    SIGN_OFF: ("by", "date"),
    CONFLICTS: ("section", "key", "field", "other", "from", "keep"),
    LIMITS: ("text",),
    ANSWERS: ("answer",),
    COLUMNS: ("heading",),
    ROWS: None,
    ORIGINS: ("reason",),
    REQUIREMENTS: ("status", "reason", "evidence", "by"),
    DOCUMENTS: ("status", "reference", "reason", "by"),
    CHECKS: ("status", "reference", "by"),
    SCALE_MAPPING: None,
    IMPORTS: None,
    TRANSLATIONS: None,
    # For each field, the digests of its earlier values. By them an old workbook's edits are known to be old.
    REPLACED: None,
}
ROLES = ("prepared", "checked", "approved")
NOT_APPLICABLE = "not_applicable"
STATUS_CHOICES: Mapping[str, tuple[str, ...]] = {
    DOCUMENTS: ("present", "missing", NOT_APPLICABLE),
    REQUIREMENTS: ("met", "not_met", NOT_APPLICABLE),
    CHECKS: ("verified_elsewhere", NOT_APPLICABLE),
}
IS_OWN, YES = "own", "yes"  # the field and its value in a row that somebody added
OWN = "own:"  # starts the key of a column that the user added
NOTE = "note:"  # starts the field for the note on a row's cell
REVIEW = "review"
GIVEN_FOR, INSTEAD_OF = "given_for", "instead_of"
_DIGEST_LENGTH = 10

Texts = Mapping[str, str]
Address = tuple[str, str]  # an entry's section and key


def own_heading(key: str) -> str:
    """The heading of an own column. Its key ends in a number, which tells columns with one heading apart."""
    return key.removeprefix(OWN).rpartition(":")[0]


def short_digest(value: object) -> str:
    """A digest of plain data, which is the same on every machine."""
    return hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()[:_DIGEST_LENGTH]


def value_digest(value: str | None) -> str:
    return short_digest(None if value is None else same_text(value))


def is_same(one: str | None, other: str | None) -> bool:
    """Whether two values of a field differ in nothing but spaces. None is no decision."""
    return one == other or (one is not None and other is not None and same_text(one) == same_text(other))


@frozen
class Entry:
    fields: Texts = field(default_factory=dict)
    given_for: Texts = field(default_factory=dict)  # the facts when it was decided
    instead_of: Texts = field(default_factory=dict)  # what the project file said of its fields then

    def text(self, name: str) -> str:
        return self.fields.get(name, "").strip()


class Conflict(NamedTuple):
    """Two editors gave one field different values. The record's holds until somebody chooses."""

    id: str
    section: str
    key: str
    field: str
    value: str | None  # in the record
    other: str | None
    origin: str  # of the other value: a workbook's name, or nothing for the project file


@frozen
class Record:
    sections: Mapping[str, Mapping[str, Entry]] = field(default_factory=dict)
    project: str = ""  # its id
    project_file: str = ""  # its name

    def entries(self, section: str) -> Mapping[str, Entry]:
        return self.sections.get(section, {})

    def entry(self, section: str, key: str) -> Entry:
        return self.entries(section).get(key) or Entry()

    def values(self, section: str, name: str) -> dict[str, str]:
        """One field of each entry that has it, by the entry's key."""
        return {key: entry.fields[name] for key, entry in self.entries(section).items() if name in entry.fields}

    def replaced(self, section: str, key: str, name: str) -> list[str]:
        """The digests of a field's earlier values, the oldest first."""
        return self.entry(REPLACED, f"{section}/{key}").text(name).split()

    def without(self, *sections: str) -> "Record":
        return replace(self, sections={name: each for name, each in self.sections.items() if name not in sections})

    @property
    def conflicts(self) -> list[Conflict]:
        found = []
        for name, entry in sorted(self.entries(CONFLICTS).items()):
            section, key, about = (entry.fields.get(part, "") for part in ("section", "key", "field"))
            value = self.entry(section, key).fields.get(about)
            found.append(Conflict(name, section, key, about, value, entry.fields.get("other"), entry.text("from")))
        return sorted(found, key=lambda conflict: (conflict.section, conflict.key, conflict.field))

    @property
    def content_digest(self) -> str:
        """A digest of what a signature stands for: all decisions but remarks, translations and other signatures."""
        decided = [
            (section, key, name, same_text(text))
            for section, entries in self.without(SIGN_OFF, CONFLICTS, COLUMNS, TRANSLATIONS, REPLACED).sections.items()
            for key, entry in entries.items()
            for name, text in entry.fields.items()
            if name != REVIEW and not name.startswith(NOTE)
        ]
        return short_digest(sorted(decided))

    def as_data(self) -> dict[str, dict[str, dict[str, Any]]]:
        """The sections as plain data, in an order that does not depend on when each thing was decided."""
        return {
            section: {key: _entry_data(section, self.entries(section)[key]) for key in _keys(section, self)}
            for section in SECTIONS
            if self.entries(section)
        }

    @classmethod
    def from_data(cls, data: Mapping[str, Mapping[str, Mapping[str, Any]]]) -> "Record":
        return cls({name: {key: _entry(each) for key, each in entries.items()} for name, entries in data.items()})


def _keys(section: str, record: Record) -> list[str]:
    """Columns keep the user's order, and signatures that of the work."""
    keys = list(record.entries(section))
    if section == SIGN_OFF:
        return [role for role in ROLES if role in keys]
    return keys if section == COLUMNS else sorted(keys)


def _entry_data(section: str, entry: Entry) -> dict[str, Any]:
    first = SECTIONS[section] or (IS_OWN, "situation", "status", "accepted_by", "reason")
    names = [*(name for name in first if name in entry.fields), *sorted(entry.fields.keys() - set(first))]
    nested = {GIVEN_FOR: entry.given_for, INSTEAD_OF: entry.instead_of}
    data: dict[str, Any] = {name: entry.fields[name] for name in names}
    return data | {name: dict(sorted(texts.items())) for name, texts in nested.items() if texts}


def _entry(data: Mapping[str, Any]) -> Entry:
    fields = {name: text for name, text in data.items() if isinstance(text, str)}
    nested = {name: texts for name, texts in data.items() if isinstance(texts, dict)}
    return Entry(fields, nested.get(GIVEN_FOR, {}), nested.get(INSTEAD_OF, {}))
