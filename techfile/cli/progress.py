"""Shows a progress bar for a long list, on a terminal only."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from enum import IntEnum
from pathlib import Path

from techfile.domain.translation import tr

_LONG_LIST = 50_000  # bytes


class Stage(IntEnum):
    """Its value is the number of stages before it."""

    READING = 0
    ASSESSING = 1
    WRITING = 2


@contextmanager
def progress_bar(source: Path | None, writes: bool) -> Iterator[Callable[[Stage, float], None]]:
    """Gives a function to call with the stage, and with the share of it that is done."""
    if not (sys.stderr.isatty() and source and source.is_file() and source.stat().st_size > _LONG_LIST):
        yield lambda stage, done: None
        return
    from rich.console import Console
    from rich.progress import Progress

    labels = {Stage.READING: tr("Reading"), Stage.ASSESSING: tr("Assessing")}
    if writes:
        labels[Stage.WRITING] = tr("Writing")
    with Progress(console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task(labels[Stage.READING], total=len(labels))
        yield lambda stage, done: bar.update(task, description=labels[stage], completed=stage + done)
