"""Words conflicts and signatures, for the open points and for every report."""

from typing import Protocol

from techfile.domain.errors import quoted
from techfile.domain.language.keywords import keyword_label
from techfile.domain.model.decisions.record import IS_OWN, NOTE, OWN, ROWS, Conflict, own_heading
from techfile.domain.translation import tr, translatable

ROLE_LABELS = {
    "prepared": translatable("Prepared by"),
    "checked": translatable("Checked by"),
    "approved": translatable("Approved by"),
}
_FIELD_LABELS = {
    "status": translatable("Status"),
    "reference": translatable("Reference"),
    "reason": translatable("Reason"),
    "evidence": translatable("Evidence"),
    "by": translatable("Name"),
    "date": translatable("Date"),
    "text": translatable("Text"),
    "answer": translatable("Answer"),
    "heading": translatable("Heading"),
    IS_OWN: translatable("The whole row"),
}
_LONGEST_QUOTE = 200


class Headings(Protocol):
    """A register, as far as it names its columns."""

    def heading(self, key: str) -> str: ...


def field_label(section: str, name: str, register: Headings | None) -> str:
    """The heading under which a person knows a field."""
    if name.startswith(NOTE):
        return tr("Note on {column}", column=field_label(section, name.removeprefix(NOTE), register))
    if name.startswith(OWN):
        return own_heading(name)
    if section == ROWS and register and (heading := register.heading(name)):
        return heading
    return tr(_FIELD_LABELS[name]) if name in _FIELD_LABELS else name


def value_words(conflict: Conflict, value: str | None) -> str:
    """One of a conflict's two values, whole."""
    if conflict.field == IS_OWN:
        return tr("(deleted)") if value is None else tr("(changed)")
    if value is None:
        return tr("(taken back)")
    return (keyword_label(value) if conflict.field == "status" else value) or tr("(empty)")


def other_editor(conflict: Conflict) -> str:
    return conflict.origin or tr("the project file")


def conflict_sentence(conflict: Conflict, register: Headings | None) -> str:
    if conflict.field == IS_OWN:
        return tr("One editor deleted this row, and another changed it. It stays for now.")
    value, other = (quoted(value_words(conflict, each), _LONGEST_QUOTE) for each in (conflict.value, conflict.other))
    return tr(
        "Conflict over {field}: the record has {value}, which holds for now, and {editor} has {other}.",
        field=field_label(conflict.section, conflict.field, register),
        value=value,
        editor=other_editor(conflict),
        other=other,
    )
