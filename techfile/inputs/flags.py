"""Reads the inputs that are given on the command line."""

from collections.abc import Iterable, Mapping

from techfile.domain.errors import BadValueError, TechfileError, quoted
from techfile.domain.facts.columns import Column
from techfile.domain.facts.declaration import Fact, Value
from techfile.domain.facts.parsing import read_value
from techfile.domain.model.lists.listing import Listing
from techfile.domain.translation import tr


def flag_name(name: str) -> str:
    return "--" + name.replace("_", "-").replace(".", "-")


def read_flags(written: Mapping[str, str], facts: Mapping[str, Fact]) -> dict[str, Value]:
    values = {}
    for name, text in written.items():
        try:
            values[name] = read_value(text, facts[name])
        except BadValueError as error:
            raise TechfileError(str(error), flag_name(name)) from None
    return values


def read_pairs(written: Iterable[str] | None, flag: str) -> dict[str, str]:
    """Reads texts like name=value, as --column, --unit and a calculation's inputs are written."""
    pairs: dict[str, str] = {}
    for text in written or ():
        name, sign, value = text.partition("=")
        name = name.strip().lower().replace("-", "_")
        if not sign or name in pairs:
            message = tr("{text} cannot be used. Name each input once, like name=value.", text=quoted(text))
            raise TechfileError(message, flag)
        pairs[name] = value.strip()
    return pairs


def single_item(item_id: str, values: Mapping[str, Value], facts: Mapping[str, Fact]) -> Listing:
    """A list of one item, which has these values."""
    return Listing([item_id], {name: Column.given(name, facts[name], [value]) for name, value in values.items()})
