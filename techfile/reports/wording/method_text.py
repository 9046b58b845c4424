"""Describes a method of calculation in tables and notes, for the terminal and for the docs."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from techfile.domain.facts.declaration import Fact
from techfile.domain.language.notation import local_digits
from techfile.domain.language.phrases import capitalised
from techfile.domain.model.calculation import Method
from techfile.domain.translation import tr
from techfile.domain.units.conversion import show_unit


def field_title(folder: str) -> str:
    """In English. The catalogue has it for each folder of methods."""
    return capitalised(folder.replace("-", " "))


def by_field(methods: Sequence[Method]) -> list[tuple[str, list[Method]]]:
    """The methods under the title of each field of engineering."""
    groups = groupby(methods, lambda method: method.subject)
    return [(tr(field_title(name)), list(members)) for name, members in groups]


def method_tables(method: Method) -> list[tuple[list[str], list[list[str]]]]:
    """The headings and rows of its inputs, and of its results."""
    inputs = [row for name in method.inputs for row in _input_rows(method, name)]
    results = [
        [name, _meaning(fact), show_unit(fact.unit), method.formulas.get(name, "")]
        for name, fact in method.results.items()
    ]
    return [
        ([tr("Input"), tr("Meaning"), tr("Unit or values"), tr("If left out")], inputs),
        ([tr("Result"), tr("Meaning"), tr("Unit"), tr("Formula")], results),
    ]


def method_notes(method: Method) -> dict[str, Sequence[str]]:
    """The sentences on its checks, assumptions, limits and sources, by their headings."""
    notes = {
        tr("Checks"): [f"{title}." for title in method.checks],
        tr("Assumes"): method.assumptions,
        tr("Limits"): [f"{text.removesuffix('.')}." for text in method.validity],
        tr("Sources"): list(dict.fromkeys(f"{source}. {source.note}".strip() for source in method.sources)),
    }
    return {heading: texts for heading, texts in notes.items() if texts}


def _input_rows(method: Method, name: str, prefix: str = "") -> Iterator[list[str]]:
    """A table is followed by its columns, which have a `prefix`."""
    fact = method.facts[name]
    default = method.defaults.get(name) or (fact.assume if prefix and isinstance(fact.assume, str) else "")
    yield [prefix + name, _meaning(fact), _allowed(fact), default]
    for column in fact.columns:
        yield from _input_rows(method, column, prefix + "· ")


def _meaning(fact: Fact) -> str:
    return f"{capitalised(fact.label)} {fact.symbol}".strip() + (f". {fact.help}" if fact.help else "")


def _allowed(fact: Fact) -> str:
    if fact.type == "flag":
        return "yes, no"  # not translated: the values as they are typed
    if fact.type == "text":
        return tr("text")
    if fact.type == "table":
        return tr("rows of {columns}", columns=", ".join(fact.columns))
    if fact.type != "number":
        return ", ".join(map(str, fact.values))
    bounds = ((">", fact.above), ("≥", fact.at_least), ("≤", fact.at_most))
    parts = [show_unit(fact.unit), tr("whole") if fact.whole else ""]
    parts += [f"{sign} {local_digits(f'{bound:g}')}" for sign, bound in bounds if bound is not None]
    return ", ".join(filter(None, parts))
