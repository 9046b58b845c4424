"""Tells whether a message is for the command line or for the page, as their remedies differ: a flag, or a control."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_on_the_page = ContextVar("on_the_page", default=False)


def is_for_the_page() -> bool:
    return _on_the_page.get()


@contextmanager
def wording_for_the_page() -> Iterator[None]:
    token = _on_the_page.set(True)
    try:
        yield
    finally:
        _on_the_page.reset(token)
