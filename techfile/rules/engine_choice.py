"""The choice between the two engines."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager

from techfile.domain.errors import TechfileError, nearest, quoted
from techfile.rules.engine.run import Run, chosen_engine

COLUMNS, RETE = "columns", "rete"
_LAST_PYTHON = (3, 12)  # on which durable-rules can be imported


def _rete() -> type[Run]:
    try:
        from techfile.rules.rete import ReteRun
    except ImportError:
        too_new = sys.version_info[:2] > _LAST_PYTHON
        # On a newer Python the extra installs nothing, so the command alone would be no remedy.
        where = "With one of those, in" if too_new else "In"
        raise TechfileError(
            'The second engine needs the extra "rete", a C compiler to build it, and Python 3.11 or 3.12'
            + (f" (this is {sys.version_info[0]}.{sys.version_info[1]})" if too_new else "")
            + f'. {where} techfile\'s folder, run: pip install ".[rete]"'
        ) from None
    return ReteRun


@contextmanager
def using_engine(name: str) -> Iterator[None]:
    if name not in (COLUMNS, RETE):
        raise TechfileError(f"{quoted(name)} is not an engine. {nearest(name, (COLUMNS, RETE))}")
    token = chosen_engine.set(_rete() if name == RETE else Run)
    try:
        yield
    finally:
        chosen_engine.reset(token)
