"""Sets up the process before anything heavy is imported. A program that only imports techfile is left as it is."""

import gc
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from types import TracebackType


def is_the_command() -> bool:
    called = sys.argv[0] if sys.argv else ""
    if called == "-m" or called.endswith("__main__.py"):  # while Python looks for the module, and once it runs it
        return sys.orig_argv[-len(sys.argv) :][:1] == ["techfile"]
    return os.path.basename(called).lower() in ("techfile", "techfile.exe")  # noqa: PTH119


def _quiet_on_interrupt(kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
    if not issubclass(kind, KeyboardInterrupt):
        sys.__excepthook__(kind, error, trace)


@contextmanager
def starting_up() -> Iterator[None]:
    if is_the_command():
        # NumPy's BLAS would reserve memory for a thread on each core, and none is ever used.
        os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
        # pydantic would look through every installed package for its plugins.
        os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
        sys.excepthook = _quiet_on_interrupt
    # Importing makes many objects and no garbage, and the collector's walks through them would slow every start.
    was_collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_collecting:
            gc.enable()
