"""What the checker has to say."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from typing import Literal

from techfile.domain.facts.declaration import Value

Kind = Literal["example", "no example", "gap", "unused gap", "overlap", "conflict", "dead row", "hazard", "feature"]


@dataclass(frozen=True)
class Fault:
    kind: Kind
    rule: str
    place: str
    message: str
    given: Mapping[str, Value | None] | None = None  # an input that shows it, if one can; other inputs are left out
    given_in_words: str = ""
    day: date | None = None  # one on which the input shows it, if it is not today


@dataclass
class Checked:
    rules: int = 0
    examples: int = 0
    tables: int = 0
    faults: list[Fault] = field(default_factory=list)
    unproved: list[str] = field(default_factory=list)  # rules in which none was found, by a search that was not whole
