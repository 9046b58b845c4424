"""techfile rules."""

import datetime
import json
import sys
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from techfile.cli.options import Format, FormatOption, Rules
from techfile.cli.output import FAILED, check_destination, say
from techfile.domain.errors import TechfileError, quoted
from techfile.pipeline.assess import all_rules, read_day
from techfile.pipeline.item_facts import CHECKED_TOPICS
from techfile.reports.data.csv_result import csv_line
from techfile.reports.files.atomic import atomic, keep_previous

if TYPE_CHECKING:
    from techfile.rules.library import Entry, Library

Day = Annotated[str | None, typer.Option("--date", metavar="YYYY-MM-DD", help="Only the rules in force on this day.")]
Filter = Annotated[
    str, typer.Argument(metavar="[FILTER]", show_default=False, help="Words from a rule's id, title, topic or source.")
]


def rules_app() -> typer.Typer:
    app = typer.Typer(no_args_is_help=True, rich_markup_mode=None, help="List, show, export and check the rule packs.")
    app.command("list")(_list)
    app.command("show")(_show)
    app.command("export")(_export)
    app.command("check")(_check)
    return app


def _list(words: Filter = "", form: FormatOption = Format.TABLE, date: Day = None, rules: Rules = None) -> None:
    """List the rules, with their sources."""
    from techfile.reports.terminal import rule_pages as report
    from techfile.reports.wording.rule_text import rule_text

    texts = list(map(rule_text, _matching(_library(date, rules), words)))
    _put(
        form,
        lambda: report.print_list(texts),
        {"rules": list(map(report.summary_data, texts))},
        report.list_rows(texts),
    )


def _show(
    name: Annotated[str, typer.Argument(metavar="ID", help="As 'techfile rules list' prints it.")],
    form: FormatOption = Format.TABLE,
    date: Day = None,
    rules: Rules = None,
) -> None:
    """Print one rule as a table, with its source."""
    from techfile.reports.terminal import rule_pages as report
    from techfile.reports.wording.rule_text import rule_text

    entry = _library(date, rules)[name]
    text, place = rule_text(entry), entry.rule.context.place
    _put(form, lambda: report.print_rule(text, place), report.rule_data(text, place), report.rule_rows(text))


def _export(
    output: Annotated[Path, typer.Option("-o", "--output", metavar="FILE.xlsx", help="The workbook to write.")],
    date: Day = None,
    rules: Rules = None,
) -> None:
    """Write all packs to a workbook, to be checked line by line against the printed standards."""
    from techfile.reports.wording.rule_text import rule_text
    from techfile.reports.workbook.rule_export import write_rules

    if output.suffix.lower() != ".xlsx":
        raise TechfileError("The rules are exported as a workbook. End the name with .xlsx.", str(output))
    check_destination(output, [])
    library = _library(date, rules)
    with atomic(output) as stream:
        write_rules(
            list(map(rule_text, library.entries)), library.inputs(), stream, library.day or datetime.date.today()
        )
        backup = keep_previous(output)  # it may hold somebody's ticks
    say(f"Wrote {output}" + f". The previous file is kept as {backup}" * bool(backup))


def _check(words: Filter = "", form: FormatOption = Format.TABLE, date: Day = None, rules: Rules = None) -> None:
    """Run the examples, and look for gaps, overlaps, rows that never fire, and hazards and features that never meet.

    Exit status: 0 no findings, 1 findings, 2 a pack does not load.
    """
    from techfile.reports.terminal import rule_pages as report
    from techfile.rules.checker import check
    from techfile.rules.register.hazards import check_origins

    library = _library(date, rules)
    check_origins(library.shelves[0].rules)
    checked = check(library, _matching(library, words), CHECKED_TOPICS)
    _put(form, lambda: report.print_checked(checked), report.checked_data(checked), report.checked_rows(checked))
    sys.stdout.flush()
    raise typer.Exit(FAILED if checked.faults else 0)


def _library(date: str | None, folders: Sequence[Path] | None) -> "Library":
    from techfile.rules.library import Library

    day = None if date is None else read_day(date)
    return Library(all_rules(folders or ()), folders or (), day)


def _matching(library: "Library", words: str) -> list["Entry"]:
    if found := library.matching(words):
        return found
    raise TechfileError(f"No rule has {quoted(words)} in its id, title, topic or source. Try fewer words.")


def _put(form: Format, show: Callable[[], None], data: dict[str, Any], rows: Iterable[Sequence[str]]) -> None:
    if form == Format.JSON:
        print(json.dumps({"format": 1, **data}, ensure_ascii=False, indent=1))
    elif form == Format.CSV:
        sys.stdout.writelines(map(csv_line, rows))
    else:
        show()
