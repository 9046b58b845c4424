"""Fills a pack's sentences, which have `{fact}` where a value goes, and `[[…]]` around words that depend on one."""

import re
from collections.abc import Mapping
from functools import cached_property

from techfile.domain.facts.declaration import Fact
from techfile.domain.facts.scope import Scope
from techfile.domain.frozen import frozen
from techfile.domain.language.keywords import keyword_label

_SLOT = re.compile(r"\{([^{}]*)\}")
_OPTIONAL = re.compile(r"\[\[((?:(?!\[\[).)*?)\]\]", re.DOTALL)


@frozen
class Template:
    parts: tuple[tuple[str, ...], ...]  # fixed and optional in turn; in each, words and fact names in turn
    facts: Mapping[str, Fact]

    @classmethod
    def parse(cls, text: str, facts: Mapping[str, Fact]) -> "Template":
        return cls(tuple(tuple(_SLOT.split(part)) for part in _OPTIONAL.split(text.strip())), facts)

    @cached_property
    def reads(self) -> tuple[str, ...]:
        return tuple(name for part in self.parts for name in part[1::2])

    def fill(self, scope: Scope, row: int, texts: Mapping[str, str] | None = None) -> str:
        """Gives the sentence for one item. `texts` take the place of the values that they name."""
        filled = []
        for index, part in enumerate(self.parts):
            pieces = list(part)
            if index % 2 == 0 or all(scope[name].value(row) is not None for name in part[1::2]):
                pieces[1::2] = [texts[n] if texts and n in texts else self._words(n, scope, row) for n in part[1::2]]
                filled += pieces
        return "".join(filled)

    def _words(self, name: str, scope: Scope, row: int) -> str:
        column = scope[name]
        return keyword_label("unknown") if column.unknown[row] else self.facts[name].words(column.value(row))
