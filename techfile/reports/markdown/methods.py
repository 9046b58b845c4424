"""Writes the reference page on the methods of calculation."""

from collections.abc import Sequence

from techfile.domain.model.calculation import Method
from techfile.reports.wording.method_text import by_field, method_notes, method_tables

# not translated: the docs are in English
_PREFACE = """\
# Methods

Written by `make generated` from the methods themselves. [calcs.md](../calcs.md) says how to use them, and
`techfile calc METHOD` shows the same for one.
"""


def reference_page(methods: Sequence[Method]) -> str:
    fields = by_field(methods)
    lines = [_PREFACE]
    for title, members in fields:
        links = ", ".join(f"[{method.id}](#{method.id})" for method in members)
        lines.append(f"- {title}: {links}")
    for title, members in fields:
        lines += ["", f"## {title}"]
        for method in members:
            lines += _section(method)
    return "\n".join(lines) + "\n"


def _section(method: Method) -> list[str]:
    lines = ["", f"### {method.id}", "", f"{method.title}. {method.about}"]
    for headings, rows in method_tables(method):
        lines += ["", *map(_table_row, (headings, ["---"] * len(headings), *rows))]
    return [*lines, "", *(f"- **{heading}:** {' '.join(texts)}" for heading, texts in method_notes(method).items())]


def _table_row(cells: Sequence[str]) -> str:
    return "| " + " | ".join(" ".join(cell.split()).replace("|", "\\|").replace("*", "\\*") for cell in cells) + " |"
