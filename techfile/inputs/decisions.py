"""Reads the file of decisions. One that is not wholly understood is refused, as writing it would lose the rest."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from techfile.domain.errors import TechfileError, at_line, nearest, quoted
from techfile.domain.model.decisions.record import (
    CONFLICTS,
    GIVEN_FOR,
    INSTEAD_OF,
    IS_OWN,
    NOTE,
    RECORD_FORMAT,
    ROLES,
    ROWS,
    SECTIONS,
    SIGN_OFF,
    TRANSLATIONS,
    Record,
)
from techfile.domain.model.own_texts import LANGUAGE, PROSE, text_key, versions_in
from techfile.domain.model.register.risks import LISTS, TEXTS, is_cell_key
from techfile.domain.translation import tr
from techfile.domain.yaml_file import MOST_BYTES, Location, parse_yaml, yaml_text
from techfile.domain.yaml_validation import Problems, check_format, raise_all

_HEAD = ("format", "decisions_of", "project_file")
_MERGE_MARK = re.compile(r"^(<{7}|={7}|>{7})(\s|$)", re.MULTILINE)


def parse_record(raw: bytes, path: Path) -> Record:
    try:
        return _record(_decoded(raw, path), path)
    except TechfileError as error:
        remedy = tr("The file of decisions is left as it is. Mend it, or put an earlier version in its place.")
        raise TechfileError(f"{error.message}\n{remedy}", error.place) from None


def _decoded(raw: bytes, path: Path) -> str:
    if len(raw) > MOST_BYTES:
        raise TechfileError(tr("A file of decisions may hold {most} MB at most.", most=MOST_BYTES // 10**6), str(path))
    return yaml_text(raw, path)


def _record(text: str, path: Path) -> Record:
    if mark := _MERGE_MARK.search(text):
        message = tr(
            "Version control has left two versions here. Keep the lines that you want of each, "
            "and remove those with <<<<<<<, ======= and >>>>>>>."
        )
        raise TechfileError(message, at_line(path, text.count("\n", 0, mark.start()) + 1))
    file = parse_yaml(text, str(path))
    if file.data is None:
        return Record()
    check_format(file, "decisions", RECORD_FORMAT)
    _fold_versions(file.data)
    problems = Problems()
    for location, message in _faults(file.data):
        problems.append(file.error(location, message))
    raise_all(problems)
    sections = {name: entries for name, entries in file.data.items() if name in SECTIONS and entries}
    return Record(
        Record.from_data(sections).sections, file.data.get("decisions_of") or "", file.data.get("project_file") or ""
    )


def _fold_versions(data: dict[str, Any]) -> None:
    """Of a text that was typed as `{en: ..., de: ...}` the original stays, and the rest go to the translations."""
    for section, names in PROSE.items():
        entries = data[section].values() if isinstance(data.get(section), dict) else ()
        for entry, name in ((entry, name) for entry in entries if isinstance(entry, dict) for name in names):
            versions, known = versions_in(entry.get(name)), data.get(TRANSLATIONS) or {}
            if versions and isinstance(known, dict):
                (language, original), *translations = versions.items()
                earlier = known.get(text_key(original), {})
                if isinstance(earlier, dict):
                    entry[name] = original
                    given = earlier | {LANGUAGE: language} | dict(translations)
                    data[TRANSLATIONS] = known | {text_key(original): given}


def _faults(data: dict[str, Any]) -> Iterator[tuple[Location, str]]:
    for section, entries in data.items():
        if section in _HEAD:
            if not isinstance(entries, str | None):
                yield (section,), tr("{key} must be one text.", key=quoted(section))
        elif section not in SECTIONS:
            yield (section,), _unknown(section, [*_HEAD, *SECTIONS])
        elif not isinstance(entries, dict | None):
            yield (section,), tr("{key} must be 'key: value' lines.", key=quoted(section))
        else:
            for key, entry in (entries or {}).items():
                yield from (((section, key, *inner), fault) for inner, fault in _entry_faults(section, key, entry))


def _entry_faults(section: str, key: str, entry: Any) -> Iterator[tuple[Location, str]]:
    if section == SIGN_OFF and key not in ROLES:
        yield (), _unknown(key, list(ROLES))
    if section == ROWS and (not key or key != key.strip()):
        yield (), tr("A row's ID cannot be empty, or start or end with a space.")
    if not isinstance(entry, dict):
        yield (), tr("{key} must be 'key: value' lines.", key=quoted(key))
        return
    if section == CONFLICTS and entry.get("section") not in list(SECTIONS):
        yield (), tr("'{name}' is missing. Add it.", name="section")
    for name, value in entry.items():
        if name in (GIVEN_FOR, INSTEAD_OF):
            if not (isinstance(value, dict) and all(isinstance(text, str) for text in value.values())):
                yield (name,), tr("{key} must be 'key: value' lines.", key=quoted(name))
        elif not is_field(section, name):
            yield (name,), _unknown(name, list(SECTIONS[section] or (*TEXTS, *LISTS)))
        elif not isinstance(value, str):
            yield (name,), tr('{key} must be one text. For an empty one, write "".', key=quoted(name))
        elif section == ROWS and name == IS_OWN and value != "yes":
            yield (name,), tr("'own' can only be yes. Remove the line if the rules raise this row.")


def is_field(section: str, name: str) -> bool:
    if section == ROWS:
        return name == IS_OWN or name.startswith(NOTE) or is_cell_key(name)
    known = SECTIONS[section]
    return known is None or name in known


def _unknown(key: str, known: list[str]) -> str:
    return tr("{key} is not a known key here. {hint}", key=quoted(key), hint=nearest(key, known))
