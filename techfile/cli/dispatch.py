"""Puts the commands together, and runs the one that is called. Only its module is imported, for a quick start."""

from importlib import import_module
from typing import Annotated

import typer

from techfile import __version__
from techfile.cli.help_texts import TranslatedCommand, TranslatedGroup
from techfile.cli.language import FLAG, follow_flag
from techfile.cli.unquoted import with_whole_pairs
from techfile.domain.errors import TechfileError
from techfile.domain.translation import ENGLISH, current_catalogue, tr, translatable

# Each has the module in `commands` that holds its function NAME_command, and its help.
_COMMANDS = {
    "assess": (
        "project",
        translatable("Assess a project: categories, checks, calculations, required documents and the risk register."),
    ),
    "risk": ("project", translatable("Write a project's risk register, or bring one that you have edited up to date.")),
    "dossier": ("dossier", translatable("Write a project's technical file as a folder of Word documents.")),
    "calc": ("calc", translatable("List the methods of calculation, describe one, or run one with its steps.")),
    "diff": (
        "diff",
        translatable(
            "Compare two revisions: the inputs, and the categories, verdicts, documents and risks that follow."
        ),
    ),
    "new": (
        "new",
        translatable(
            "Write a project file to start from, its JSON Schema for an editor, or an Excel template to fill in."
        ),
    ),
    "serve": ("serve", translatable("Open a page in your browser, served from this machine and to it alone.")),
}


def run_command(arguments: list[str]) -> None:
    """Ends with SystemExit, as Typer does."""
    arguments = follow_flag(arguments, is_taken=_has_input_named_lang(arguments))
    app = _app_without_commands()
    called = arguments[0] if arguments else ""
    if called in _COMMANDS:
        _add_command(app, called)
    elif called != "--version":  # which needs no command
        arguments = _add_all_commands(app, arguments)
    if called == "calc":
        arguments = with_whole_pairs(arguments)
    if current_catalogue() is ENGLISH:
        app(arguments, prog_name="techfile")
    else:
        _run_with_our_errors(app, arguments)


def _has_input_named_lang(arguments: list[str]) -> bool:
    """Whether the call is for a subject to which a user's pack gives an input of the language flag's name."""
    if not {FLAG, "--rules"} <= {word.partition("=")[0] for word in arguments}:
        return False
    from techfile.cli.commands.check import input_flags_of_called

    try:
        return FLAG in input_flags_of_called(arguments)
    except TechfileError:
        return False  # it comes up again, and is then worded in the language


def _run_with_our_errors(app: typer.Typer, arguments: list[str]) -> None:
    from techfile.cli.usage_errors import UsageError, show_usage_error

    try:
        status = app(arguments, prog_name="techfile", standalone_mode=False)
    except UsageError as error:
        show_usage_error(error)
        status = error.exit_code
    raise SystemExit(status)


def _add_command(app: typer.Typer, name: str) -> None:
    module, about = _COMMANDS[name]
    function = getattr(import_module(f"techfile.cli.commands.{module}"), f"{name}_command")
    app.command(name, help=tr(about), cls=TranslatedCommand)(function)


def _add_all_commands(app: typer.Typer, arguments: list[str]) -> list[str]:
    """Stops at a subject's command, if that is called. Gives the arguments back as the command expects them."""
    from techfile.cli.commands.check import add_called_subject, add_subject_list

    if prepared := add_called_subject(app, arguments):
        return prepared
    from techfile.cli.commands.rules import rules_app

    add_subject_list(app)
    for name in _COMMANDS:
        _add_command(app, name)
    app.add_typer(rules_app(), name="rules")
    return arguments


def _app_without_commands() -> typer.Typer:
    app = typer.Typer(
        cls=TranslatedGroup,
        add_completion=False,
        pretty_exceptions_enable=False,
        no_args_is_help=True,
        rich_markup_mode=None,
    )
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
