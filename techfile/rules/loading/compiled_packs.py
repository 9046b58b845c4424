"""Holds the shipped packs as they compile alone, so that a user's packs can join them without compiling all again.

A compiled rule depends only on its pack and on the facts that the pack names. A user's packs can change both: a name
may have to give way, and a fact may gain features or spellings. Only the shipped packs that this reaches are compiled
again.
"""

import re
from collections.abc import Mapping, Sequence
from dataclasses import field

from techfile.domain.facts.declaration import Fact
from techfile.domain.frozen import frozen
from techfile.rules.forms.base import Rule
from techfile.rules.language.context import Context

RulesById = dict[str, list[Rule]]


@frozen
class CompiledPacks:
    packs: Sequence[Context]
    facts: dict[str, Fact]  # the one mapping that these packs and their rules refer to
    rules: Mapping[str, RulesById] = field(default_factory=dict)  # by the name of the pack's file

    def still_valid(self, packs: Sequence[Context], facts_before: Mapping[str, Fact]) -> dict[str, RulesById]:
        """The rules that need no compiling, now that the shipped packs are `packs` and the facts are declared anew."""
        if not self.rules:
            return {}
        changed = {name for name, fact in facts_before.items() if self.facts.get(name) != fact}
        changed |= {name for name, fact in facts_before.items() if not changed.isdisjoint(fact.columns)}
        return {
            pack.file.name: self.rules[pack.file.name]
            for pack, before in zip(packs, self.packs, strict=True)
            if pack is before and not _may_name(pack, changed)
        }


def _may_name(pack: Context, names: set[str]) -> bool:
    """A word of its prose may be taken for a name too, which costs only time."""
    if not names:
        return False
    text = repr(pack.file.data)
    # A name may follow the letter of an escaped line break, so only its end is looked at.
    return any(re.search(rf"{re.escape(name)}(?!\w)", text) for name in names)
