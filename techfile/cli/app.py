"""The commands put together, and every error turned into a message and an exit status."""

import errno
import gc
import io
import os
import signal
import sys
from collections.abc import Sequence
from contextlib import suppress
from typing import Annotated

import typer

from techfile import __version__
from techfile.cli.commands.calc import calc_command
from techfile.cli.commands.check import ItemCommand
from techfile.cli.commands.diff import diff_command
from techfile.cli.commands.new import new_command
from techfile.cli.commands.project import assess_command, risk_command
from techfile.cli.commands.rules import rules_app
from techfile.cli.commands.serve import serve_command
from techfile.cli.output import UNUSABLE, say
from techfile.cli.unquoted import with_whole_options, with_whole_pairs
from techfile.domain.errors import TechfileError, quoted
from techfile.pipeline.item_facts import LIFT
from techfile.pipeline.pressure.classification import PED

_OBJECTS_BETWEEN_COLLECTIONS = 1_000_000
_SIGNALLED = 128  # plus the signal's number, as a shell reports it
_NO_MEMORY = "There is not enough memory for this. Split the list, table or sweep, or allow techfile more memory."
_ITEM_COMMANDS = [
    ItemCommand(PED, "Classify one item, or a list, under the Pressure Equipment Directive 2014/68/EU."),
    ItemCommand(
        LIFT, "Check one lift, or a list, against EN 81-20, ASME A17.1 and the forklift classes of EN 1991-1-1."
    ),
]


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        # Windows gives a pipe a code page that lacks the signs in our text and in users'.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    # A long list is millions of objects that live to the end, and the collector would walk them again and again.
    usual = gc.get_threshold()
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    try:
        return _status(list(sys.argv[1:] if arguments is None else arguments))
    except TechfileError as error:
        problem = str(error)
    except MemoryError:
        problem = _NO_MEMORY  # said below, when all that the error holds on to is free again
    except BrokenPipeError:
        return 0  # the reader has had enough
    except OSError as error:
        problem = _system_problem(error)
    finally:
        gc.set_threshold(*usual)
    with suppress(OSError):
        say(f"Error: {problem}")
    return UNUSABLE


def program() -> int:
    """`main`, in a process that ends with it, and so need not look for garbage on its way out."""
    for number in (getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)):
        if signal.getsignal(number) == signal.SIG_DFL:
            # As an exception, so that temporary files are removed on the way out.
            signal.signal(number, lambda number, _: sys.exit(_SIGNALLED + number))
    if isinstance(getattr(sys.stdout, "buffer", None), io.FileIO):
        # With no buffer, as under PYTHONUNBUFFERED, Python does not notice that a full disk took only part of a text.
        sys.stdout = io.TextIOWrapper(io.BufferedWriter(io.FileIO(sys.stdout.fileno(), "w", closefd=False)), "utf-8")
    status = main()
    for stream in filter(None, (sys.stdout, sys.stderr)):
        try:
            stream.flush()
        except OSError:  # Python would try once more, and complain
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
    gc.freeze()
    return status


def _status(arguments: list[str]) -> int:
    for word in arguments:
        # Bytes that the system could not decode cannot be written into any report.
        if (legible := word.encode(errors="replace").decode()) != word:
            raise TechfileError(f"{quoted(legible)} is not UTF-8 text. Retype it, or rename the file.")
    try:
        _run(arguments)
    except SystemExit as stop:
        sys.stdout.flush()
        return int(stop.code or 0)
    return 0


def _system_problem(error: OSError) -> str:
    if error.errno == errno.ENOMEM:
        return _NO_MEMORY
    if error.filename is not None:
        return f"{error.filename}: The file cannot be used ({error.strerror}). Check its name and your rights to it."
    return f"The output cannot be written ({error.strerror}), and is not whole. Make room, or send it elsewhere."


def _run(arguments: list[str]) -> None:
    app = typer.Typer(add_completion=False, pretty_exceptions_enable=False, no_args_is_help=True, rich_markup_mode=None)
    app.callback()(_techfile)
    app.command("assess")(assess_command)
    for command in _ITEM_COMMANDS:
        arguments = command.register(app, arguments)
    if arguments[:1] in ([command.topic] for command in _ITEM_COMMANDS):
        arguments = with_whole_options(arguments)
    elif arguments[:1] == ["calc"]:
        arguments = with_whole_pairs(arguments)
    app.command("risk")(risk_command)
    app.command("calc")(calc_command)
    app.command("diff")(diff_command)
    app.command("new")(new_command)
    app.command("serve")(serve_command)
    app.add_typer(rules_app(), name="rules")
    app(arguments, prog_name="techfile")


def _show_version(wanted: bool) -> None:
    if wanted:
        print(f"techfile {__version__}")
        raise typer.Exit


def _techfile(
    version: Annotated[bool, typer.Option("--version", callback=_show_version, help="Show the version.")] = False,
) -> None:
    """From equipment data to what a CE technical file needs.

    Exit status: 0 nothing failed, 1 a check failed or a row is invalid, 2 the call or the file cannot be used.
    """
