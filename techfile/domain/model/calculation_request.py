"""Holds a calculation as somebody asks for it: the method, its inputs, and any claimed results or sweep."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import field
from typing import NamedTuple

from techfile.domain.expressions.syntax import Expression
from techfile.domain.facts.declaration import Fact, Value
from techfile.domain.facts.tabular import Tabular
from techfile.domain.frozen import frozen


class Target(NamedTuple):
    """The fact that a name in a reference stands for."""

    owner: str  # the id of an item or of a calculation
    name: str
    fact: Fact

    def __str__(self) -> str:
        return f"{self.owner}.{self.name}"


@frozen
class Reference:
    """An input that is worked out from the facts of items and of other calculations."""

    text: str
    expression: Expression
    targets: Mapping[str, Target]  # by their names in the expression
    gives: Fact
    place: str


class Claimed(NamedTuple):
    """A result as somebody states it, to be compared with the computed one."""

    value: Value
    rounding: float = 0.0  # half of the last digit that was written


@frozen
class Request:
    id: str
    method: str
    inputs: Mapping[str, Value | Reference]  # the cells of a table may be references too
    title: str = ""
    part: str = ""
    claimed: Mapping[str, Claimed] = field(default_factory=dict)
    sweep: Mapping[str, Sequence[Value]] = field(default_factory=dict)
    tabulate: Sequence[str] = ()
    # Of one that is made from a vessel's components: the item's id, and where its inputs came from.
    vessel: str = field(default="", repr=False)
    origins: Mapping[str, str] = field(default_factory=dict, repr=False)

    @property
    def references(self) -> list[Reference]:
        return [reference for value in self.inputs.values() for reference in _references(value)]

    @property
    def is_only_a_sweep(self) -> bool:
        """Whether it has no point of its own, so that every point of the sweep counts."""
        return not self.sweep.keys() <= self.inputs.keys()


def _references(value: object) -> Iterator[Reference]:
    if isinstance(value, Reference):
        yield value
    elif isinstance(value, Tabular) and not value.file:
        for cells in value.columns.values():
            for cell in cells:
                yield from _references(cell)
