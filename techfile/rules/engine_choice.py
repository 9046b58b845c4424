"""Chooses between the two engines."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager

from techfile.domain.errors import TechfileError, nearest, quoted
from techfile.domain.reuse import is_reusing
from techfile.domain.translation import tr
from techfile.rules.engine.run import Run, chosen_engine

COLUMNS, RETE = "columns", "rete"
_LAST_PYTHON = (3, 12)  # on which durable-rules can be imported


def _columns() -> type[Run]:
    if not is_reusing():
        return Run
    from techfile.rules.engine.reusing_run import ReusingRun

    return ReusingRun


def _rete() -> type[Run]:
    try:
        from techfile.rules.rete import ReteRun
    except ImportError:
        raise TechfileError(_how_to_install()) from None
    return ReteRun


def _how_to_install() -> str:
    if sys.version_info[:2] > _LAST_PYTHON:  # the extra installs nothing there, so the command alone is no remedy
        return tr(
            'The second engine needs the extra "rete", a C compiler to build it, and Python 3.11 or 3.12 '
            '(this is {version}). With one of those, in techfile\'s folder, run: pip install ".[rete]"',
            version=f"{sys.version_info[0]}.{sys.version_info[1]}",
        )
    return tr(
        'The second engine needs the extra "rete", a C compiler to build it, and Python 3.11 or 3.12. '
        'In techfile\'s folder, run: pip install ".[rete]"'
    )


@contextmanager
def using_engine(name: str) -> Iterator[None]:
    """Runs all rules within the block on the engine of this name."""
    if name not in (COLUMNS, RETE):
        raise TechfileError(
            tr("{name} is not an engine. {hint}", name=quoted(name), hint=nearest(name, (COLUMNS, RETE)))
        )
    token = chosen_engine.set(_rete() if name == RETE else _columns())
    try:
        yield
    finally:
        chosen_engine.reset(token)
