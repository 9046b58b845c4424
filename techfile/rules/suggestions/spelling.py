"""Says how the words of a language change in a text: by endings, by other stems, and within compounds.

>>> finnish = Spelling(stems={"tto": ["to"]}, compounds_from=5)
>>> finnish.patterns("katto"), finnish.patterns("katto*")
(['*katto*', 'kato*'], ['katto*', 'kato*'])
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

ANY = "*"
LONGEST_GAP = 4  # the words that "..." stands for at most
Span = tuple[int, int]


@dataclass(frozen=True)
class Spelling:
    """The first five are the keys of a `Grammar`."""

    endings: Mapping[str, str] = field(default_factory=dict)
    stems: Mapping[str, Sequence[str]] = field(default_factory=dict)
    letters: Mapping[str, str] = field(default_factory=dict)
    compounds_from: int | None = None
    longest_gap: int = LONGEST_GAP
    last_part_only: bool = False  # of a compound, which is the part that says what a thing is

    @property
    def has_compounds(self) -> bool:
        return self.compounds_from is not None

    def folded(self, word: str) -> str:
        for letter, other in self.letters.items():
            word = word.replace(letter, other)
        return word

    def patterns(self, word: str) -> list[str]:
        """What to look for in a text, for one word of a phrase."""
        if self.compounds_from and word.isalpha() and len(word) >= self.compounds_from:
            word = ANY + word if self.last_part_only else ANY + word + ANY
        stem = word.removesuffix(ANY)
        end = max(filter(stem.endswith, self.stems), key=len, default="")
        others = [stem.removesuffix(end) + other + word[len(stem) :] for other in self.stems.get(end, ())]
        # A stem that has grown short would be found within many a word that has nothing to do with it.
        others = [each.removeprefix(ANY) if self._is_too_short(each) else each for each in others]
        return list(map(self.folded, [word, *others]))

    def _is_too_short(self, pattern: str) -> bool:
        return pattern.count(ANY) == 2 and len(pattern.strip(ANY)) < (self.compounds_from or 0)

    def compound(self, head: str, tail: str) -> str:
        """Two words of a phrase written as one. With compounds, a further word may stand before the two."""
        return (ANY if self.has_compounds and tail.endswith(ANY) else "") + head + tail

    def forms(self, word: str) -> dict[str, Span]:
        """The patterns with at most one star that a word of a text fits, each with the letters that it stands for."""
        plain = [word.removesuffix(ending) + base for ending, base in self.endings.items() if word.endswith(ending)]
        forms = {word[:length] + ANY: (0, length) for length in range(1, len(word) + 1)}
        for each in (word, *plain):
            forms[each] = (0, len(each))
            forms |= {ANY + each[start:]: (start, len(each)) for start in range(len(each))}
        return forms
