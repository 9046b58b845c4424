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

ENGLISH = NullTranslations()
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


def current_catalogue() -> NullTranslations:
    return _catalogue.get()


@contextmanager
def using_catalogue(catalogue: NullTranslations) -> Iterator[None]:
    token = _catalogue.set(catalogue)
    try:
        yield
    finally:
        _catalogue.reset(token)
