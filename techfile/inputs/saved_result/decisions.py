"""Turns a record of decisions into entries with fields, which is the form in which two are compared."""

from collections.abc import Collection, Iterator, Mapping
from functools import partial

from techfile.domain.errors import quoted
from techfile.domain.language.keywords import keyword_label
from techfile.domain.model.changes import Entry, Field
from techfile.domain.model.decisions.record import (
    DOCUMENTS,
    NOTE,
    OWN,
    REPLACED,
    ROWS,
    SIGN_OFF,
    TRANSLATIONS,
    Address,
    Record,
)
from techfile.domain.model.decisions.wording import ROLE_LABELS, field_label
from techfile.domain.model.own_texts import is_language_code
from techfile.domain.translation import tr


def decision_entries(
    record: Record, holds: Mapping[Address, bool], rows_shown: Collection[str] = (), documents_shown: bool = False
) -> Iterator[Entry]:
    """`holds` tells which decisions still stand. What a result's rows and documents show already is left out."""
    for section, entries in record.without(REPLACED).sections.items():
        for key, entry in entries.items():
            texts = dict(entry.fields)
            if section == TRANSLATIONS:
                yield from _translations(key, entry.given_for.get("text", key), texts)
                continue
            if section == ROWS and key in rows_shown:
                texts = {name: text for name, text in texts.items() if name.startswith((OWN, NOTE))}
            elif section == DOCUMENTS and documents_shown:
                texts = {name: text for name, text in texts.items() if name not in ("status", "reference")}
            fields = [Field("decision", name, field_label(section, name, None), text) for name, text in texts.items()]
            if not fields:
                continue
            described = partial(_described, tuple(fields))
            if (section, key) in holds:
                fields.append(Field("decision", "holds", tr("still stands"), holds[section, key]))
            if facts := "; ".join(f"{name}: {text}" for name, text in sorted(entry.given_for.items())):
                fields.append(Field("decision", "given_for", tr("given for"), facts))
            name = tr(ROLE_LABELS[key]) if section == SIGN_OFF and key in ROLE_LABELS else f"{section}: {key}"
            yield Entry("decision", (section, key), name, fields, described)


def _translations(key: str, original: str, texts: Mapping[str, str]) -> Iterator[Entry]:
    """Without what techfile itself notes of a text."""
    if fields := [Field("decision", code, code, text) for code, text in texts.items() if is_language_code(code)]:
        name = tr("translation of {text}", text=quoted(original))
        yield Entry("decision", (TRANSLATIONS, key), name, fields, partial(_described, tuple(fields)))


def _described(fields: tuple[Field, ...]) -> tuple[str, str]:
    values = [keyword_label(each.value) if each.name == "status" else each.value for each in fields]
    return "; ".join(values), "; ".join(f"{each.label}: {value}" for each, value in zip(fields, values, strict=True))
