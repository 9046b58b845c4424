"""Finds the English behind the translated texts of a hazard. Decisions are given for that, whatever the language.

It is read from the packs as they are written, so neither another language nor a corrected translation changes it.
"""

from collections.abc import Mapping
from typing import Any, NamedTuple

from techfile.domain.disk_cache import cached_on_disk
from techfile.domain.model.register.risks import PACK_TEXTS
from techfile.domain.translation import ENGLISH, current_catalogue, using_catalogue
from techfile.domain.yaml_file import Location
from techfile.rules.language.context import OUTPUT_MARK
from techfile.rules.language.pack_texts import translated
from techfile.rules.loading.pack_files import PACKS, pack_files, shipped_file
from techfile.rules.results.records import Record


class _AsWritten(NamedTuple):
    hazards: dict[tuple[str, Location], list[dict[str, str]]]  # the texts of each row, by the rule's file and place
    wording: dict[str, str]


def english_texts(hazard: Record) -> dict[str, str]:
    """By the key of their cells. A user's pack is never translated, so its hazards have none."""
    context = hazard.rule.context
    if not context.file.name.startswith(str(PACKS)):
        return {}
    shipped = hazard.fields.keys()
    shown = {key: hazard.text(f"hazard.{key}") for key in PACK_TEXTS if f"hazard.{key}" in shipped}
    if current_catalogue() is ENGLISH:
        return {key: text for key, text in shown.items() if text}
    written = _as_written().hazards[context.file.name, context.location][hazard.index]
    return {key: written[key] for key, text in shown.items() if text}


def english_phrase(key: str, wording: Mapping[str, str]) -> str:
    """One of the packs' phrases. Where a user's pack has replaced it, it is theirs in every language."""
    if current_catalogue() is ENGLISH:
        return wording[key]
    written = _as_written().wording.get(key, "")
    return written if written and translated(written) == wording[key] else wording[key]


def _as_written() -> _AsWritten:
    with using_catalogue(ENGLISH):
        return _read_packs()


@cached_on_disk
def _read_packs() -> _AsWritten:
    found = _AsWritten({}, {})
    for file in map(shipped_file, pack_files(PACKS)):
        found.wording.update(file.data.get("wording") or {})
        for index, rule in enumerate(file.data.get("rules") or ()):
            if rule.get("into") == "risks":
                found.hazards[file.name, ("rules", index)] = [_texts(rule, row) for row in rule.get("rows") or [[]]]
    return found


def _texts(rule: Mapping[str, Any], row: list[Any]) -> dict[str, str]:
    cells = zip(rule.get("columns", ()), row, strict=True)
    outputs = rule.get("then", {}) | {
        OUTPUT_MARK.sub("", name): cell for name, cell in cells if OUTPUT_MARK.match(name)
    }
    return {key: outputs[f"hazard.{key}"] for key in PACK_TEXTS if f"hazard.{key}" in outputs}
