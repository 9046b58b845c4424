"""`techfile diff` compares two revisions of a project."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from techfile.cli.language import follow_project
from techfile.cli.messages import say
from techfile.cli.options import Date, Format, FormatOption, Rules
from techfile.domain.translation import translatable


def diff_command(
    old: Annotated[
        Path, typer.Argument(metavar="OLD", help=translatable("A project file, a saved JSON result, or decisions."))
    ],
    new: Annotated[Path, typer.Argument(metavar="NEW", help=translatable("The same, of the later revision."))],
    form: FormatOption = Format.TABLE,
    date: Date = None,
    rules: Rules = None,
) -> None:
    from techfile.pipeline.diff import diff
    from techfile.reports.data.changes import changes_csv, changes_json
    from techfile.reports.terminal.changes import print_changes

    follow_project(new, old)
    comparison = diff(old, new, date=date, rules=rules or ())
    for remark in comparison.remarks:
        say(remark)
    if form == Format.TABLE:
        print_changes(comparison)
    else:
        sys.stdout.writelines((changes_json if form == Format.JSON else changes_csv)(comparison))
    sys.stdout.flush()
