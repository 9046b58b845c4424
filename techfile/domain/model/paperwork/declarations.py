"""Holds a draft of a declaration of conformity, and marks the blanks in it."""

from collections.abc import Sequence

from techfile.domain.facts.declaration import Source
from techfile.domain.frozen import frozen

# Around the name of what is still to be filled in. They are noncharacters, which no user's text holds.
BLANK_START, BLANK_END = "\ufdd0", "\ufdd1"
_ALWAYS_BLANK = 2  # the date and the signature


@frozen
class Declaration:
    id: str
    title: str
    source: Source
    lines: Sequence[tuple[str, str]]
    missing: Sequence[str]  # the inputs that would show whether it is needed; empty if it surely is
    objections: Sequence[str]  # to what the project would have it declare. Each is a failure.
    part_of: str = ""  # the id of the one declaration that joins it with those of other acts

    @property
    def is_filled(self) -> bool:
        return sum(text.count(BLANK_START) for _, text in self.lines) <= _ALWAYS_BLANK


def blank(name: str) -> str:
    """A place in a declaration that is still to be filled in, with the name of what belongs there."""
    return f"{BLANK_START}{name}{BLANK_END}"


def bracketed(text: str) -> str:
    """The text with its blanks in square brackets, for where they cannot be marked by colour."""
    return text.replace(BLANK_START, "[").replace(BLANK_END, "]")
