"""Lets what a user's pack says of a heading or a word come before what the shipped packs say of it."""

import re
from collections.abc import Iterable, Mapping, Sequence

from techfile.domain.facts.declaration import Fact, Spelling
from techfile.domain.facts.parsing import name_key
from techfile.rules.language.context import Context

_NO_LETTER = re.compile(r"[\W_]+")


def heading_key(heading: str) -> str:
    return _NO_LETTER.sub("", heading).casefold()


def own_spellings(packs: Sequence[Context]) -> list[tuple[str, Spelling]]:
    """Each with the name of its input."""
    declared = [(name, fact.written) for pack in packs for name, fact in pack.pack.inputs.items()]
    return [*declared, *(entry for pack in packs for entry in pack.pack.spellings.items())]


def headings_of(spelling: Spelling) -> set[str]:
    implying = (heading for headings in spelling.unit_headings.values() for heading in headings)
    return set(map(heading_key, (*spelling.headings, *spelling.weak_headings, *implying)))


def with_own_spellings_first(
    facts: Mapping[str, Fact], topics: Mapping[str, str], own: Sequence[Context]
) -> dict[str, Fact]:
    """The inputs (the keys of `topics`) without the spellings that the user's packs give to something else."""
    spellings = [(name, spelling) for name, spelling in own_spellings(own) if name in topics]
    claims = [(name, heading_key(name)) for pack in own for name in pack.pack.inputs]
    claims += [(name, key) for name, spelling in spellings for key in headings_of(spelling)]
    owners = {(topics[name], key): name for name, key in claims}
    meant = {
        (name, name_key(word)): value
        for name, spelling in spellings
        for value, words in spelling.words.items()
        for word in words
    }

    def without_claimed(name: str, written: Spelling) -> Spelling:
        def kept(headings: Iterable[str]) -> tuple[str, ...]:
            return tuple(h for h in headings if owners.get((topics[name], heading_key(h)), name) == name)

        return written.model_copy(
            update={
                "headings": kept(written.headings),
                "weak_headings": kept(written.weak_headings),
                "unit_headings": {unit: kept(headings) for unit, headings in written.unit_headings.items()},
                "words": {
                    value: tuple(word for word in words if meant.get((name, name_key(word)), value) == value)
                    for value, words in written.words.items()
                },
            }
        )

    return {
        name: facts[name].model_copy(update={"written": without_claimed(name, facts[name].written)}) for name in topics
    }
