"""Finds the texts that a project file gives in several languages, as in `description: {en: ..., de: ...}`."""

from collections.abc import Iterator
from typing import Any

from techfile.domain.language.languages import languages
from techfile.domain.model.decisions.record import ROWS
from techfile.domain.model.own_texts import PROSE, Versions, versions_in
from techfile.domain.yaml_file import Location

_ANY = "*"  # stands for each key of a mapping, or each entry of a list
RISK_TEXTS = tuple(key for key in PROSE[ROWS] if key != "part")
_PLACES = (
    ("name",),
    ("description",),
    ("manufacturer",),
    ("product", _ANY),
    ("limits", _ANY),
    ("parts", _ANY, "name"),
    ("calcs", _ANY, "title"),
    ("dossier", "pictures", _ANY, "caption"),
    ("risk", "ruled_out", _ANY),
    *(("risk", rows, _ANY, key) for rows in ("changes", "own") for key in RISK_TEXTS),
)


def folded_texts(data: Any, language: str = "") -> tuple[Any, dict[Location, Versions]]:
    """The data with only the original of each such text, or its version in `language`, and all versions by place."""
    found = {
        location: versions
        for pattern in _PLACES
        for location, value in _values_at(data, pattern, ())
        if (versions := versions_in(value)) and not _is_a_group(location, value)
    }
    for location, versions in found.items():
        data = _with(data, location, versions.get(language) or next(iter(versions.values())))
    return data, found


def _is_a_group(location: Location, value: dict[str, Any]) -> bool:
    """The product's inputs may stand under their group, and may have names of two letters."""
    return location[0] == "product" and value.keys().isdisjoint(languages())


def _values_at(data: Any, pattern: tuple[str, ...], location: Location) -> Iterator[tuple[Location, Any]]:
    if not pattern:
        yield location, data
    elif pattern[0] == _ANY and isinstance(data, dict | list):
        for step, value in data.items() if isinstance(data, dict) else enumerate(data):
            yield from _values_at(value, pattern[1:], (*location, step))
    elif isinstance(data, dict) and pattern[0] in data:
        yield from _values_at(data[pattern[0]], pattern[1:], (*location, pattern[0]))


def _with(data: Any, location: Location, text: str) -> Any:
    if not location:
        return text
    changed = data.copy()
    changed[location[0]] = _with(data[location[0]], location[1:], text)
    return changed
