"""Tells a user where their packs and the shipped ones describe one feature or document differently.

Unlike a fact, a feature or a document is one, whoever names it, so nothing is renamed.
"""

from collections.abc import Iterator, Mapping, Sequence

from pydantic import ValidationError

from techfile.domain.facts.parsing import name_key
from techfile.domain.language.phrases import listed
from techfile.domain.translation import tr
from techfile.rules.language.context import OUTPUT_MARK, Context
from techfile.rules.language.rule_schema import TableSpec


def notes_on_shared_words(shipped: Sequence[Context], own: Sequence[Context]) -> Iterator[str]:
    if words := _differing(_features(shipped), _features(own)):
        yield tr(
            "These features of your packs are shipped too, and the shipped rules read them so: {features}.",
            features=listed(words),
        )
    if ids := _differing(_documents(shipped), _documents(own)):
        yield tr(
            "These documents of your packs are shipped too, and one paper stands for both: {ids}.", ids=listed(ids)
        )


def _differing(shipped: Mapping[str, str], own: Mapping[str, str]) -> list[str]:
    shared = [key for key in own if key in shipped]
    return [f"'{key}' ({shipped[key]})" for key in shared if name_key(own[key]) != name_key(shipped[key])]


def _features(packs: Sequence[Context]) -> dict[str, str]:
    """The meaning of each."""
    found: dict[str, str] = {}
    for context in packs:
        for words in context.pack.vocabulary.values():
            found |= words
    return found


def _documents(packs: Sequence[Context]) -> dict[str, str]:
    """The title of each, by its id."""
    found = {}
    tables = [rule for context in packs for rule in context.written_rules if rule.get("into") == "documents"]
    for table in tables:
        try:
            spec = TableSpec.model_validate(table)
        except ValidationError:
            continue  # the compiler says what is wrong with it
        names = [OUTPUT_MARK.sub("", heading) for heading in spec.columns]
        for row in spec.rows or [[]]:
            record = spec.then | dict(zip(names, row, strict=False))
            found[str(record.get("document.id"))] = str(record.get("document.title"))
    return found
