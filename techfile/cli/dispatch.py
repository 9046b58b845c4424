"""Puts the commands together, and runs the one that is called."""

from typing import Annotated

import typer

from techfile import __version__
from techfile.cli.commands.calc import CALC_HELP, calc_command
from techfile.cli.commands.check import add_check_commands
from techfile.cli.commands.diff import DIFF_HELP, diff_command
from techfile.cli.commands.new import NEW_HELP, new_command
from techfile.cli.commands.project import ASSESS_HELP, RISK_HELP, assess_command, risk_command
from techfile.cli.commands.rules import rules_app
from techfile.cli.commands.serve import SERVE_HELP, serve_command
from techfile.cli.help_texts import TranslatedCommand
from techfile.cli.unquoted import with_whole_pairs
from techfile.domain.translation import tr

_COMMANDS = {
    "assess": (assess_command, ASSESS_HELP),
    "risk": (risk_command, RISK_HELP),
    "calc": (calc_command, CALC_HELP),
    "diff": (diff_command, DIFF_HELP),
    "new": (new_command, NEW_HELP),
    "serve": (serve_command, SERVE_HELP),
}


def run_command(arguments: list[str]) -> None:
    """Ends with SystemExit, as Typer does."""
    app = _app_without_commands()
    called = arguments[0] if arguments else ""
    if called not in (*_COMMANDS, "rules", "--version"):  # which need not wait for the subjects to be read
        arguments = add_check_commands(app, arguments)
    for name, (function, about) in _COMMANDS.items():
        app.command(name, help=tr(about), cls=TranslatedCommand)(function)  # type: ignore[type-var]
    app.add_typer(rules_app(), name="rules")
    if called == "calc":
        arguments = with_whole_pairs(arguments)
    app(arguments, prog_name="techfile")


def _app_without_commands() -> typer.Typer:
    app = typer.Typer(add_completion=False, pretty_exceptions_enable=False, no_args_is_help=True, rich_markup_mode=None)
    about = tr(
        "From equipment data to what a CE technical file needs.\n\n"
        "Exit status: 0 nothing failed, 1 a check failed or a row is invalid, 2 the call or the file cannot be used."
    )
    version_option = typer.Option("--version", callback=_show_version, help=tr("Show the version."))

    @app.callback(help=about)
    def options(version: Annotated[bool, version_option] = False) -> None:
        pass

    return app


def _show_version(wanted: bool) -> None:
    if wanted:
        print("techfile", __version__)
        raise typer.Exit
