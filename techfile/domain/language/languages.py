"""Lists the languages, which are English and one for each catalogue in `techfile/locale/`, and runs in one.

>>> with using_language("en"):
...     current_language()
'en'
"""

from contextlib import AbstractContextManager, nullcontext
from functools import cache
from pathlib import Path

from techfile.domain.errors import TechfileError, quoted
from techfile.domain.translation import ENGLISH, Catalogue, current_catalogue, tr, using_catalogue

CATALOGUES = Path(__file__).parents[2] / "locale"


def languages() -> list[str]:
    """Their codes, with English first."""
    return [ENGLISH.language, *sorted(path.stem for path in CATALOGUES.glob("*.po"))]


def current_language() -> str:
    return current_catalogue().language


def language_tag() -> str:
    """The language in use as HTML, PDF and Word files write it, such as pt-BR."""
    return current_language().replace("_", "-")


def translation_notice() -> str:
    """What every document says of its translation. An English one says nothing."""
    if current_catalogue() is ENGLISH:
        return ""
    return tr(
        "techfile's texts in this document were translated from English by a language model, and were not checked by "
        "a human translator. A competent person must check them before signing."
    )


def using_language(language: str | None) -> AbstractContextManager[None]:
    """Within it, a project's own key `language` no longer counts. None leaves all as it is."""
    return nullcontext() if language is None else using_catalogue(catalogue_of(language))


def catalogue_of(language: str) -> Catalogue:
    if (code := known_language(language)) is None:
        raise TechfileError(unknown_language(language))
    return ENGLISH if code == ENGLISH.language else _loaded(CATALOGUES / f"{code}.po")


def known_language(written: object) -> str | None:
    """The code of a language that is written in any case, if there is such a language."""
    wanted = str(written).strip().replace("-", "_").casefold()
    return next((code for code in languages() if code.casefold() == wanted), None)


def unknown_language(written: object) -> str:
    return tr(
        "{name} is not a language that techfile has. Use one of: {names}.",
        name=quoted(written),
        names=", ".join(languages()),
    )


@cache
def _loaded(path: Path) -> Catalogue:
    from techfile.domain.language.catalogue import CompiledCatalogue

    return CompiledCatalogue(path)
