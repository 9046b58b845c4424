"""Passes every sentence for users through one gettext catalogue.

A sentence is written whole, in English, with a name for each value in it, so that a translator can reorder them:

>>> tr("{label} is taken as {value}.", label="Strength", value="100 MPa")
'Strength is taken as 100 MPa.'
>>> tr_count("{count:,} row fails.", "{count:,} rows fail.", 1200)
'1,200 rows fail.'

`make generated` collects the sentences in `techfile/locale/techfile.pot`.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from gettext import NullTranslations
from typing import NamedTuple

CONTEXT_END = "\x04"  # as gettext joins a context to its message


class Notation(NamedTuple):
    """How a language writes numbers and dates."""

    decimal: str = "."
    group: str = ","
    date: str = "{year:04}-{month:02}-{day:02}"


class Catalogue(NullTranslations):
    """A language. As it stands it translates nothing, and `catalogue.py` fills one from a file."""

    language = "en"
    version: str | None = None  # of its file. With None, nothing that is made in this language is kept on disk.
    notation = Notation()


ENGLISH = Catalogue()
ENGLISH.version = ""
_catalogue = ContextVar("catalogue", default=ENGLISH)


def tr(message: str, /, **places: object) -> str:
    """The message in the language in use, with its places filled as by `str.format`."""
    return _catalogue.get().gettext(message).format(**places)


def tr_count(one: str, several: str, count: int, /, **places: object) -> str:
    """The form of a message that suits `count`, which is also its place `{count}`."""
    return _catalogue.get().ngettext(one, several, count).format(count=count, **places)


def translatable(message: str) -> str:
    """Marks a constant for the catalogue. The language is not known yet, so pass it to `tr` where it is used."""
    return message


def current_catalogue() -> Catalogue:
    return _catalogue.get()


def is_language_chosen() -> bool:
    """False where English is in use only because nobody has asked for a language."""
    return _catalogue.get(None) is not None


def choose_catalogue(catalogue: Catalogue) -> None:
    """For the rest of the context, which a command has to itself."""
    _catalogue.set(catalogue)


@contextmanager
def using_catalogue(catalogue: Catalogue) -> Iterator[None]:
    token = _catalogue.set(catalogue)
    try:
        yield
    finally:
        _catalogue.reset(token)
