"""Digests a draft section by section, and says how two drafts differ."""

import json
from collections.abc import Iterator, Mapping
from typing import Any

from techfile.domain.files.versions import version_of
from techfile.domain.language.phrases import some_of
from techfile.domain.translation import tr

_DIGITS, _MOST_NAMED = 12, 12


def section_digests(content: Mapping[str, Any], day: str) -> dict[str, str]:
    """Neither the day nor the note on being a draft counts, or each morning would bring a new draft."""
    first, *points = content["first_page"]
    sections: dict[str, list[Any]] = {tr("Title block"): [first], tr("Open points"): points}
    starts_with_heading = all(block["kind"] == "heading" for block in content["blocks"][:1])
    current: list[Any] = [] if starts_with_heading else sections.setdefault(content["title"], [])
    for block in content["blocks"]:
        if block["kind"] == "heading":
            current = sections.setdefault(block["text"], [])
        own = sections.setdefault(tr("Warning {row}", row=block["row"]), []) if "row" in block else current
        own.append(block)
    texts = {title: json.dumps(_lasting(blocks)).replace(day, "") for title, blocks in sections.items()}
    return {title: version_of(text.encode())[:_DIGITS] for title, text in texts.items()}


def _lasting(data: Any) -> Any:
    """Without the anchors, which are counted through the document, and so shift with any section before them."""
    if isinstance(data, dict):
        kept = {key: _lasting(value) for key, value in data.items() if key not in ("anchor", "links", "new_page")}
        return kept | {"links": [text for _, text in data.get("links", ())]}
    if isinstance(data, list):
        return [_lasting(each) for each in data if not (isinstance(each, dict) and each.get("is_state"))]
    return data


def changes(before: Mapping[str, str], now: Mapping[str, str]) -> Iterator[str]:
    if changed := [title for title in now if before.get(title, now[title]) != now[title]]:
        yield tr("Changed: {sections}.", sections=_named(changed))
    if new := [title for title in now if title not in before]:
        yield tr("New: {sections}.", sections=_named(new))
    if gone := [title for title in before if title not in now]:
        yield tr("Gone: {sections}.", sections=_named(gone))


def _named(titles: list[str]) -> str:
    return some_of([f"'{title}'" for title in titles], _MOST_NAMED)
