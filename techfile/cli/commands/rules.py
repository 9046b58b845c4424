"""`techfile rules` lists, shows, exports and checks the rule packs."""

import datetime
import json
import sys
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from techfile.cli.help_texts import TranslatedCommand, TranslatedGroup
from techfile.cli.messages import FAILED, say
from techfile.cli.options import Format, FormatOption, Rules
from techfile.cli.output import check_destination
from techfile.domain.errors import TechfileError, quoted
from techfile.domain.translation import tr, translatable
from techfile.pipeline.item_facts import checked_topics
from techfile.pipeline.packs import all_rules, read_day
from techfile.reports.data.csv_result import csv_line
from techfile.reports.files.outputs import Output, write_outputs

if TYPE_CHECKING:
    from techfile.rules.library import Entry, Library

Day = Annotated[
    str | None, typer.Option("--date", metavar="YYYY-MM-DD", help=translatable("Only the rules in force on this day."))
]
Filter = Annotated[
    str,
    typer.Argument(
        metavar="[FILTER]", show_default=False, help=translatable("Words from a rule's id, title, topic or source.")
    ),
]


def rules_app() -> typer.Typer:
    app = typer.Typer(
        cls=TranslatedGroup,
        no_args_is_help=True,
        rich_markup_mode=None,
        help=tr("List, show, export and check the rule packs."),
    )
    add = partial(app.command, cls=TranslatedCommand)
    add("list", help=tr("List the rules, with their sources."))(_list)
    add("show", help=tr("Print one rule as a table, with its source."))(_show)
    about_export = tr("Write all packs to a workbook, to be checked line by line against the printed standards.")
    add("export", help=about_export)(_export)
    about_check = tr(
        "Run the examples, and look for gaps, overlaps, rows that never fire, and hazards and features that never meet."
        "\n\nExit status: 0 no findings, 1 findings, 2 a pack does not load."
    )
    add("check", help=about_check)(_check)
    return app


def _list(words: Filter = "", form: FormatOption = Format.TABLE, date: Day = None, rules: Rules = None) -> None:
    from techfile.reports.data import rules as rule_entries
    from techfile.reports.terminal import rule_pages as report
    from techfile.reports.wording.rule_text import rule_text

    texts = list(map(rule_text, _matching(_library(date, rules), words)))
    _print_as(
        form,
        lambda: report.print_list(texts),
        {"rules": list(map(rule_entries.summary_data, texts))},
        rule_entries.list_rows(texts),
    )


def _show(
    name: Annotated[str, typer.Argument(metavar="ID", help=translatable("As 'techfile rules list' prints it."))],
    form: FormatOption = Format.TABLE,
    date: Day = None,
    rules: Rules = None,
) -> None:
    from techfile.reports.data import rules as rule_entries
    from techfile.reports.terminal import rule_pages as report
    from techfile.reports.wording.rule_text import rule_text

    entry = _library(date, rules)[name]
    text, place = rule_text(entry), entry.rule.context.place
    _print_as(
        form, lambda: report.print_rule(text, place), rule_entries.rule_data(text, place), rule_entries.rule_rows(text)
    )


def _export(
    output: Annotated[
        Path, typer.Option("-o", "--output", metavar="FILE.xlsx", help=translatable("The workbook to write."))
    ],
    date: Day = None,
    rules: Rules = None,
) -> None:
    from techfile.reports.wording.rule_text import rule_text
    from techfile.reports.workbook.rule_export import write_rules

    if output.suffix.lower() != ".xlsx":
        raise TechfileError(tr("The rules are exported as a workbook. End the name with .xlsx."), str(output))
    version = check_destination(output, [])
    library = _library(date, rules)
    texts, day = list(map(rule_text, library.entries)), library.day or datetime.date.today()
    export = Output(output, lambda stream: write_rules(texts, library.inputs(), stream, day), read_as=version)
    [(_, backup)] = write_outputs([export])
    if backup:
        say(tr("Wrote {path}. The previous file is kept as {backup}", path=output, backup=backup))
    else:
        say(tr("Wrote {path}", path=output))


def _check(words: Filter = "", form: FormatOption = Format.TABLE, date: Day = None, rules: Rules = None) -> None:
    from techfile.reports.data import rules as rule_entries
    from techfile.reports.terminal import rule_pages as report
    from techfile.rules.checker import check
    from techfile.rules.register.hazards import check_origins
    from techfile.rules.suggestions.knowledge import load_knowledge

    library = _library(date, rules)
    check_origins(library.groups[0].rules)
    load_knowledge(rules or ())  # which refuses a faulty pack of synonyms or machines
    checked = check(library, _matching(library, words), checked_topics(library.groups[0].rules))
    _print_as(
        form,
        lambda: report.print_checked(checked),
        rule_entries.checked_data(checked),
        rule_entries.checked_rows(checked),
    )
    sys.stdout.flush()
    raise typer.Exit(FAILED if checked.faults else 0)


def _library(date: str | None, folders: Sequence[Path] | None) -> "Library":
    from techfile.rules.library import Library

    day = None if date is None else read_day(date)
    return Library(all_rules(folders or ()), folders or (), day)


def _matching(library: "Library", words: str) -> list["Entry"]:
    if found := library.matching(words):
        return found
    raise TechfileError(
        tr("No rule has {words} in its id, title, topic or source. Try fewer words.", words=quoted(words))
    )


def _print_as(form: Format, show: Callable[[], None], data: dict[str, Any], rows: Iterable[Sequence[str]]) -> None:
    if form == Format.JSON:
        print(json.dumps({"format": 1, **data}, ensure_ascii=False, indent=1))
    elif form == Format.CSV:
        sys.stdout.writelines(map(csv_line, rows))
    else:
        show()
