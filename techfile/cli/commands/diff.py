"""techfile diff."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from techfile.cli.options import Date, Format, FormatOption, Rules
from techfile.cli.output import say


def diff_command(
    old: Annotated[Path, typer.Argument(metavar="OLD", help="A project file, or a saved JSON result.")],
    new: Annotated[Path, typer.Argument(metavar="NEW", help="The same, of the later revision.")],
    form: FormatOption = Format.TABLE,
    date: Date = None,
    rules: Rules = None,
) -> None:
    """Compare two revisions: the inputs, and the categories, verdicts, documents and risks that follow."""
    from techfile.pipeline.diff import diff
    from techfile.reports.terminal.changes import changes_csv, changes_json, print_changes

    comparison = diff(old, new, date=date, rules=rules or ())
    for remark in comparison.remarks:
        say(remark)
    if form == Format.TABLE:
        print_changes(comparison)
    else:
        sys.stdout.writelines((changes_json if form == Format.JSON else changes_csv)(comparison))
    sys.stdout.flush()
