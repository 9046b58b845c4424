"""Passes every sentence for users through one gettext catalogue.

A sentence is written whole, in English, with a name for each value in it, so that a translator can reorder them:

>>> tr("{label} is taken as {value}.", label="Strength", value="100 MPa")
'Strength is taken as 100 MPa.'
>>> tr_count("{count:,} row fails.", "{count:,} rows fail.", 1200)
'1,200 rows fail.'

A number or a date in a place is written as the language does. `make generated` collects the sentences in
`techfile/locale/techfile.pot`.
"""

import datetime
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from gettext import NullTranslations
from numbers import Real
from typing import NamedTuple


class Notation(NamedTuple):
    """How a language writes numbers and dates."""

    decimal: str = "."
    group: str = ","
    date: str = "{year:04}-{month:02}-{day:02}"

    def digits(self, number: str) -> str:
        """One number as Python formats it, with these marks.

        >>> Notation(",", " ").digits("1,500.25")
        '1 500,25'
        """
        if self.decimal == "." and self.group == ",":
            return number
        return self.decimal.join(part.replace(",", self.group) for part in number.split("."))

    def day(self, day: datetime.date) -> str:
        return self.date.format(year=day.year, month=day.month, day=day.day)


class Catalogue(NullTranslations):
    """A language. As it stands it translates nothing, and `language/catalogue.py` fills one from a file."""

    language = "en"
    version: str | None = None  # of its file. With None, nothing that is made in this language is kept on disk.
    notation = Notation()

    def has(self, context: str, message: str) -> bool:
        return self.pgettext(context, message) != message


ENGLISH = Catalogue()
ENGLISH.version = ""
_catalogue = ContextVar("catalogue", default=ENGLISH)


def tr(message: str, /, **places: object) -> str:
    """The message in the language in use, with its places filled as by `str.format`."""
    catalogue = _catalogue.get()
    return _filled(catalogue.gettext(message), places, catalogue)


def tr_in(context: str, message: str, /, **places: object) -> str:
    """Like `tr`, for a word with several meanings. `context` tells the translator which, and is never shown."""
    catalogue = _catalogue.get()
    return _filled(catalogue.pgettext(context, message), places, catalogue)


def tr_count(one: str, several: str, count: int, /, **places: object) -> str:
    """The form of a message that suits `count`, which is also its place `{count}`."""
    catalogue = _catalogue.get()
    return _filled(catalogue.ngettext(one, several, count), {"count": count, **places}, catalogue)


def _filled(message: str, places: Mapping[str, object], catalogue: Catalogue) -> str:
    if catalogue is not ENGLISH:
        places = {
            name: _LocalValue(value, catalogue.notation) if isinstance(value, Real | datetime.date) else value
            for name, value in places.items()
        }
    return message.format_map(places)


class _LocalValue(NamedTuple):
    """A number or a date in a sentence."""

    value: Real | datetime.date
    notation: Notation

    def __format__(self, specification: str) -> str:
        if isinstance(self.value, datetime.date):
            return self.notation.day(self.value)
        return self.notation.digits(format(self.value, specification))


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
