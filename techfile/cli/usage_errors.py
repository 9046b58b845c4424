"""Words Typer's errors in the language in use, as Typer itself has only English."""

import re
from typing import Any

import typer

from techfile.cli.messages import say
from techfile.domain.errors import nearest, quoted
from techfile.domain.translation import tr

# Typer does not export this class, and its releases keep it in different places.
UsageError: Any = typer.BadParameter.__mro__[1]
# These have no class of their own, and so are told by Typer's words.
_NO_COMMAND = re.compile(r"No such command '(.*?)'")
_EXTRA_WORDS = re.compile(r"Got unexpected extra \S+ \((.*)\)", re.DOTALL)
_TAKES_NO_VALUE = re.compile(r"does not take a value")


def show_usage_error(error: Any) -> None:
    if type(error).__name__ == "NoArgsIsHelpError":
        error.show()
        return
    if error.ctx is not None:
        hint = tr("For help, run: {command} --help", command=error.ctx.command_path)
        say(f"{error.ctx.get_usage()}\n{hint}\n\n")
    say(tr("Error: {problem}", problem=_problem(error)))


def _problem(error: Any) -> str:
    match type(error).__name__:
        case "MissingParameter":
            return tr("'{name}' is missing. Add it.", name=_name_of(error.param))
        case "BadParameter" if error.param is not None:
            return tr(
                "The value of {option} cannot be used. The help says what it takes.", option=_name_of(error.param)
            )
        case "NoSuchOption":
            hint = nearest(error.option_name, error.possibilities or (), otherwise="")
            return tr("{name} is not an option here. {hint}", name=quoted(error.option_name), hint=hint).strip()
        case "BadOptionUsage" if _TAKES_NO_VALUE.search(error.message):
            return tr("{option} takes no value. Leave the value out.", option=error.option_name)
        case "BadOptionUsage":
            return tr("{option} needs a value. Write one after it.", option=error.option_name)
    if extra := _EXTRA_WORDS.match(error.message):
        return tr("{words} is more than this command takes. Put a value with spaces in quotes.", words=quoted(extra[1]))
    commands = getattr(error.ctx and error.ctx.command, "commands", None)
    if commands and (wrong := _NO_COMMAND.match(error.message)):
        return tr("{name} is not a command. {hint}", name=quoted(wrong[1]), hint=nearest(wrong[1], commands))
    return tr("Name a command: {names}.", names=", ".join(commands)) if commands else str(error.format_message())


def _name_of(parameter: Any) -> str:
    return str(parameter.metavar if parameter.param_type_name == "argument" else max(parameter.opts, key=len))
