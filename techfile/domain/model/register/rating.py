"""Rates risks by a method that is held as a table: the level for each combination of its factors."""

from collections.abc import Mapping
from dataclasses import field
from functools import cached_property, lru_cache
from itertools import product
from typing import Literal

from techfile.domain.errors import BadValueError, nearest, quoted
from techfile.domain.facts.declaration import Fact, Source
from techfile.domain.facts.parsing import name_key
from techfile.domain.frozen import frozen
from techfile.domain.language.choices import choice_label
from techfile.domain.translation import tr

Tone = Literal["good", "fair", "warning", "bad"]
_FEWEST_WITH_A_NEGLIGIBLE = 4


@frozen
class Rating:
    factors: Mapping[str, str] = field(default_factory=dict)
    level: str = ""  # none until every factor has one of its values
    score: float | None = None


@frozen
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
        """A factor's values as they stand in the register's cells."""
        return [self.factors[factor].english(value) for value in self.factors[factor].values]

    def label(self, word: str, factor: str = "") -> str:
        """A factor's value, or else a level, for a reader. Cells that people fill in have the value itself."""
        return choice_label(word, self.words(factor) if factor else self.levels)

    @property
    def combinations(self) -> list[tuple[str, ...]]:
        return list(product(*map(self.words, self.factors)))

    @cached_property
    def _by_combination(self) -> dict[tuple[str, ...], tuple[str, float | None]]:
        return {tuple(map(folded, key)): found for key, found in zip(self.combinations, self.outcomes, strict=True)}

    def legend(self, factor: str = "") -> list[str]:
        """A factor's values or the levels as they stand in the cells, each with its label where that is another."""
        words = self.words(factor) if factor else self.levels
        return [word if self.label(word, factor) == word else f"{word} = {self.label(word, factor)}" for word in words]

    def rate(self, factors: Mapping[str, str]) -> Rating:
        key = tuple(folded(factors.get(name, "")) for name in self.factors)
        return Rating(factors, *self._by_combination.get(key, ("", None)))

    def rank(self, level: str) -> int:
        """A level's place from the lowest. What is not rated may be anything, and so ranks above them all."""
        return self.levels.index(level) if level else len(self.levels)

    def tone(self, level: str) -> Tone:
        """How a level is coloured. Only a scale of four levels or more has one that is negligible, and so good."""
        if not level:
            return "warning"
        if level == self.levels[-1]:
            return "bad"
        if level == self.levels[0]:
            return "good" if len(self.levels) >= _FEWEST_WITH_A_NEGLIGIBLE else "fair"
        return "warning" if level == self.levels[-2] else "fair"

    def read(self, factor: str, text: str) -> str:
        """The factor's value that the text names. One such as '2 possible' may be written as either of its halves."""
        if factor not in self.factors:
            raise BadValueError(
                tr(
                    "{factor} is not a factor of {method}. {hint}",
                    factor=quoted(factor),
                    method=self.title,
                    hint=nearest(factor, self.factors),
                )
            )
        words = self.words(factor)
        key = name_key(text)
        whole = [word for word in words if key == name_key(word)]
        by_half = [word for word in words if key in map(name_key, word.split(" ", 1))]
        for found in (whole, by_half):
            if len(found) == 1:
                return found[0]
        raise BadValueError(
            tr(
                "{text} is not a value of {factor}. Use one of: {names}.",
                text=quoted(text),
                factor=factor,
                names=", ".join(words),
            )
        )


@lru_cache(maxsize=1024)  # the same few statuses are compared in every row
def folded(text: str) -> str:
    """The text as a spreadsheet compares it once it is trimmed."""
    return " ".join(filter(None, text.split(" "))).lower()
