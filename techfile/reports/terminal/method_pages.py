"""Lists and describes the methods of calculation on a terminal."""

from collections.abc import Sequence

from techfile.domain.model.calculation import Method
from techfile.domain.translation import tr
from techfile.reports.terminal.screen import Screen
from techfile.reports.wording.method_text import by_field, method_notes, method_tables


def print_list(methods: Sequence[Method]) -> None:
    screen = Screen()
    for title, members in by_field(methods):
        screen.heading(title)
        screen.table(["", ""], [(f"  {method.id:22}", method.title) for method in members])
    screen.heading(tr("'techfile calc METHOD' describes one, and 'techfile calc METHOD name=value …' runs it."))


def print_method(method: Method) -> None:
    screen = Screen()
    screen.line(f"{method.id}: {method.title}", "bold")
    screen.line(method.about)
    for headings, rows in method_tables(method):
        screen.line("")
        screen.table(headings, rows)
    for heading, texts in method_notes(method).items():
        screen.heading(heading)
        for text in texts:
            screen.line(text, indent=2)
