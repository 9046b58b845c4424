"""Lets a run take over what earlier ones worked out from the very same inputs, as the page does.

It is for tests whose runs differ mostly in their workbook. A rule still runs on every input that is new to it, and
tests/web/workspace/test_saving.py shows that reuse changes no result.
"""

from contextlib import contextmanager

from techfile.domain.reuse import Reusable
from techfile.rules.engine_choice import COLUMNS, using_engine

_REUSABLE = Reusable()


@contextmanager
def reusing():
    with _REUSABLE.in_use(), using_engine(COLUMNS):
        yield
