"""Reads fixed_names.txt: the shipped names that never give way to a user's, because they were there first."""

from functools import cache
from pathlib import Path

from techfile.domain.frozen import frozen

SHIPPED, OWN = "techfile.", "own."  # what a name that does give way then starts with


@frozen
class Fixed:
    """The shipped facts that keep their names, and the shipped rules that a rule of the same id replaces."""

    facts: frozenset[str] = frozenset()
    rules: frozenset[str] = frozenset()
    topics: frozenset[str] = frozenset()  # which no user's subject can have as its id
    project_keys: frozenset[str] = frozenset()  # which none can have as its section


@cache
def fixed_names() -> Fixed:
    lines = [line.split() for line in Path(__file__).with_name("fixed_names.txt").read_text("utf-8").splitlines()]

    def names(kind: str) -> frozenset[str]:
        return frozenset(line[1] for line in lines if line[0] == kind)

    return Fixed(names("fact"), names("rule"), names("topic"), names("key"))
