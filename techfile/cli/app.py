"""Runs a command, and turns every error into a message and an exit status."""

import atexit
import errno
import gc
import io
import os
import signal
import sys
from collections.abc import Sequence
from contextlib import suppress
from contextvars import copy_context
from pathlib import Path

from techfile.cli.dispatch import run_command
from techfile.cli.messages import UNUSABLE, say
from techfile.cli.pipes import outlasting_readers
from techfile.cli.startup import is_the_command
from techfile.domain.errors import TechfileError, quoted
from techfile.domain.files.refusals import reason_of, remedy
from techfile.domain.translation import tr, translatable

_OBJECTS_BETWEEN_COLLECTIONS = 1_000_000
_SIGNALLED = 128  # plus the signal's number, as a shell reports it
_NO_MEMORY = translatable(
    "There is not enough memory for this. Split the list, table or sweep, or allow techfile more memory."
)


def main(arguments: Sequence[str] | None = None) -> int:
    """Runs one command, by default that of `sys.argv`, and gives its exit status."""
    # In a context of its own, so that the language which it chooses ends with it.
    return copy_context().run(_run, list(sys.argv[1:] if arguments is None else arguments))


def _run(arguments: list[str]) -> int:
    for stream in (sys.stdout, sys.stderr):
        # Windows gives a pipe a code page that lacks the signs in our text and in users'.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    # A long list is millions of objects that live to the end, and the collector would walk them again and again.
    usual = gc.get_threshold()
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    try:
        with outlasting_readers():
            return _status(arguments)
    except TechfileError as error:
        problem = str(error)
    except MemoryError:
        problem = None  # worded below, when all that the error holds on to is free again
    except OSError as error:
        problem = _system_problem(error)
    finally:
        gc.set_threshold(*usual)
    with suppress(OSError):
        say(tr("Error: {problem}", problem=tr(_NO_MEMORY) if problem is None else problem))
    return UNUSABLE


def program() -> int:
    """`main`, in a process that ends with it, and so need not free its memory on its way out."""
    finished: list[int] = []
    if is_the_command():  # a script that calls this has its own output, status and handlers to finish
        atexit.register(_leave_at_once, finished)  # first, so that it runs after those that the command registers
    for number in (getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)):
        if signal.getsignal(number) == signal.SIG_DFL:
            # As an exception, so that temporary files are removed on the way out.
            signal.signal(number, lambda number, _: sys.exit(_SIGNALLED + number))
    if isinstance(getattr(sys.stdout, "buffer", None), io.FileIO):
        # With no buffer, as under PYTHONUNBUFFERED, Python does not notice that a full disk took only part of a text.
        sys.stdout = io.TextIOWrapper(io.BufferedWriter(io.FileIO(sys.stdout.fileno(), "w", closefd=False)), "utf-8")
    # `main` puts back the threshold that it finds, and the usual one would start a walk through all that the run made.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    status = main()
    for stream in filter(None, (sys.stdout, sys.stderr)):
        try:
            stream.flush()
        except OSError:  # Python would try once more, and complain
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
    finished.append(status)
    return status


def _leave_at_once(finished: list[int]) -> None:
    """Python would now free every object, one by one. A command that finished has closed and flushed all it wrote."""
    if finished:
        os._exit(finished[0])


def _status(arguments: list[str]) -> int:
    for word in arguments:
        # Bytes that the system could not decode cannot be written into any report.
        if (legible := word.encode(errors="replace").decode()) != word:
            raise TechfileError(tr("{word} is not UTF-8 text. Retype it, or rename the file.", word=quoted(legible)))
    try:
        run_command(arguments)
    except SystemExit as stop:
        sys.stdout.flush()
        return int(stop.code or 0)
    return 0


def _system_problem(error: OSError) -> str:
    if error.errno == errno.ENOMEM:
        return tr(_NO_MEMORY)
    if error.filename is not None:
        return tr(
            "{path}: The file cannot be used ({cause}). {remedy}",
            path=error.filename,
            cause=reason_of(error),
            remedy=remedy(error, Path(str(error.filename))),
        )
    return tr(
        "The output cannot be written ({cause}), and is not whole. Make room, or send it elsewhere.",
        cause=reason_of(error),
    )
