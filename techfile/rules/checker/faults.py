"""Holds what the checker found."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from typing import Final, Literal

from techfile.domain.facts.declaration import Value
from techfile.domain.frozen import frozen

# not translated: these are keys in JSON and CSV
Kind = Literal["example", "no example", "gap", "unused gap", "overlap", "conflict", "dead row", "hazard", "feature"]
NO_EXAMPLE: Final = "no example"  # not translated: a key
UNUSED_GAP: Final = "unused gap"  # not translated: a key
DEAD_ROW: Final = "dead row"  # not translated: a key


@frozen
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
    unproved: list[str] = field(default_factory=list)  # rules with no fault found, but not all cases tried
