"""A method of rating risks, as the table of all that it can give."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import product
from typing import Literal

from techfile.domain.errors import BadValueError, nearest, quoted
from techfile.domain.facts.declaration import Fact, Source
from techfile.domain.facts.parsing import name_key

Tone = Literal["good", "fair", "warning", "bad"]
_FEWEST_WITH_A_NEGLIGIBLE = 4


@dataclass(frozen=True)
class Rating:
    factors: Mapping[str, str] = field(default_factory=dict)
    level: str = ""  # none until every factor has one of its values
    score: float | None = None


@dataclass(frozen=True)
class Scale:
    id: str
    title: str
    about: str
    sources: tuple[Source, ...]
    factors: Mapping[str, Fact]
    levels: tuple[str, ...]  # from the lowest
    score: str  # the name of the number behind the level, if there is one
    outcomes: tuple[tuple[str, float | None], ...]  # for each combination, with the last factor changing fastest

    def words(self, factor: str) -> list[str]:
        return [self.factors[factor].words(value) for value in self.factors[factor].values]

    @property
    def combinations(self) -> list[tuple[str, ...]]:
        return list(product(*map(self.words, self.factors)))

    @cached_property
    def _by_combination(self) -> dict[tuple[str, ...], tuple[str, float | None]]:
        return {tuple(map(folded, key)): found for key, found in zip(self.combinations, self.outcomes, strict=True)}

    def rate(self, factors: Mapping[str, str]) -> Rating:
        key = tuple(folded(factors.get(name, "")) for name in self.factors)
        return Rating(factors, *self._by_combination.get(key, ("", None)))

    def rank(self, level: str) -> int:
        """What is not rated may be anything, and so comes before all that is."""
        return self.levels.index(level) if level else len(self.levels)

    def tone(self, level: str) -> Tone:
        if level in ("", self.levels[-1]):
            return "bad" if level else "warning"
        if level == self.levels[0]:
            return "good" if len(self.levels) >= _FEWEST_WITH_A_NEGLIGIBLE else "fair"
        return "warning" if level == self.levels[-2] else "fair"

    def read(self, factor: str, text: str) -> str:
        """A value such as '2 possible' may be written as either of its halves."""
        if factor not in self.factors:
            raise BadValueError(f"{quoted(factor)} is not a factor of {self.title}. {nearest(factor, self.factors)}")
        words = self.words(factor)
        for spellings in (lambda word: [word], lambda word: word.split(" ", 1)):
            if len(found := [word for word in words if name_key(text) in map(name_key, spellings(word))]) == 1:
                return found[0]
        raise BadValueError(f"{quoted(text)} is not a value of {factor}. Use one of: {', '.join(words)}.")


def folded(text: str) -> str:
    """As a spreadsheet compares text once it is trimmed."""
    return " ".join(filter(None, text.split(" "))).lower()
