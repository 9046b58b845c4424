"""The methods described: on a terminal, as data, and as the page docs/methods.md."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Any

from techfile.domain.facts.declaration import Fact
from techfile.domain.model.calculation import Method
from techfile.domain.phrases import capitalised
from techfile.domain.units.conversion import show_unit
from techfile.reports.terminal.screen import Screen

_INPUTS, _RESULTS = ["Input", "Meaning", "Unit or values", "If left out"], ["Result", "Meaning", "Unit", "Formula"]
_PREFACE = """\
# Methods

Written by `make docs` from the methods themselves. [calcs.md](calcs.md) says how to use them, and
`techfile calc METHOD` shows the same for one.
"""


def _kind(fact: Fact) -> str:
    if fact.type != "number":
        kinds = {"flag": "yes, no", "text": "text", "table": f"rows of {', '.join(fact.columns)}"}
        return kinds.get(fact.type) or ", ".join(map(str, fact.values))
    bounds = ((">", fact.above), ("≥", fact.at_least), ("≤", fact.at_most))
    parts = [show_unit(fact.unit), "whole" * fact.whole, *(f"{sign} {at:g}" for sign, at in bounds if at is not None)]
    return ", ".join(filter(None, parts))


def _meaning(fact: Fact) -> str:
    return f"{capitalised(fact.label)} {fact.symbol}".strip() + (f". {fact.help}" if fact.help else "")


def _inputs(method: Method) -> Iterator[list[str]]:
    def row(name: str, prefix: str = "") -> Iterator[list[str]]:
        fact = method.facts[name]
        default = method.defaults.get(name) or (fact.assume if prefix and isinstance(fact.assume, str) else "")
        yield [prefix + name, _meaning(fact), _kind(fact), default]
        for column in fact.columns:
            yield from row(column, prefix + "· ")

    return (cells for name in method.inputs for cells in row(name))


def _results(method: Method) -> Iterator[list[str]]:
    for name, fact in method.results.items():
        yield [name, _meaning(fact), show_unit(fact.unit), method.formulas.get(name, "")]


def _notes(method: Method) -> dict[str, Sequence[str]]:
    notes = {
        "Checks": [f"{title}." for title in method.checks],
        "Assumes": method.assumptions,
        "Limits": [f"{text.removesuffix('.')}." for text in method.validity],
        "Sources": list(dict.fromkeys(f"{source}. {source.note}".strip() for source in method.sources)),
    }
    return {heading: texts for heading, texts in notes.items() if texts}


def as_data(method: Method) -> dict[str, Any]:
    def fact(name: str) -> dict[str, Any]:
        keys = {"label", "symbol", "help", "type", "unit", "values", "above", "at_least", "at_most", "whole"}
        found = {"name": name, **method.facts[name].model_dump(include=keys), "default": method.defaults.get(name)}
        return found | {"columns": list(map(fact, method.facts[name].columns))}

    words = {
        key: getattr(method, key) for key in ("id", "title", "subject", "about", "assumptions", "validity", "checks")
    }
    lists = {"inputs": list(map(fact, method.inputs)), "results": list(map(fact, method.results))}
    return words | lists | {"sources": list(map(str, method.sources))}


def print_list(methods: Sequence[Method]) -> None:
    screen = Screen()
    for subject, members in groupby(methods, lambda method: method.subject):
        screen.heading(capitalised(subject.replace("-", " ")))
        screen.table(["", ""], [(f"  {method.id:22}", method.title) for method in members])
    screen.heading("'techfile calc METHOD' describes one, and 'techfile calc METHOD name=value …' runs it.")


def print_method(method: Method) -> None:
    screen = Screen()
    screen.line(f"{method.id}: {method.title}", "bold")
    screen.line(method.about)
    for headings, rows in ((_INPUTS, _inputs(method)), (_RESULTS, _results(method))):
        screen.line("")
        screen.table(headings, rows)
    for heading, texts in _notes(method).items():
        screen.heading(heading)
        for text in texts:
            screen.line(text, indent=2)


def reference_page(methods: Sequence[Method]) -> str:
    subjects = [
        (capitalised(name.replace("-", " ")), list(found)) for name, found in groupby(methods, lambda m: m.subject)
    ]
    lines = [_PREFACE]
    lines += [f"- {name}: {', '.join(f'[{m.id}](#{m.id})' for m in members)}" for name, members in subjects]
    for name, members in subjects:
        lines += ["", f"## {name}"]
        for method in members:
            lines += ["", f"### {method.id}", "", f"{method.title}. {method.about}"]
            for headings, rows in ((_INPUTS, _inputs(method)), (_RESULTS, _results(method))):
                lines += ["", *(_markdown_row(row) for row in (headings, ["---"] * len(headings), *rows))]
            lines += ["", *(f"- **{heading}:** {' '.join(texts)}" for heading, texts in _notes(method).items())]
    return "\n".join(lines) + "\n"


def _markdown_row(cells: Sequence[str]) -> str:
    return "| " + " | ".join(" ".join(cell.split()).replace("|", "\\|").replace("*", "\\*") for cell in cells) + " |"
