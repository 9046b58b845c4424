"""Gives each request its language, and names the languages for the page."""

from contextlib import AbstractContextManager, nullcontext
from functools import cache

from techfile.domain.language.languages import catalogue_of, current_language, known_language, languages
from techfile.domain.language.phrases import capitalised
from techfile.domain.translation import current_catalogue, using_catalogue

# Not Accept-Language, which browsers and some libraries send unasked.
HEADER = "techfile-language"


def using_asked_language(written: str | None) -> AbstractContextManager[None]:
    """Without one that we have, it stays the language that the server was started in."""
    if written is None or (code := known_language(written)) is None:
        return nullcontext()
    return using_catalogue(current_catalogue() if code == current_language() else catalogue_of(code))


def language_choices() -> list[dict[str, str]]:
    return [{"value": code, "label": _own_name(code)} for code in languages()]


@cache
def _own_name(code: str) -> str:
    from babel import Locale, UnknownLocaleError

    try:
        return capitalised(Locale.parse(code).get_display_name() or code)
    except (UnknownLocaleError, ValueError):
        return code
