"""Compiles a language's .po file, with how the language writes numbers and dates, and keeps the result on disk.

Babel is imported only to compile, as it takes longer to import than the kept catalogue takes to read.
"""

import re
import zlib
from collections.abc import Sequence
from gettext import c2py
from io import BytesIO
from pathlib import Path
from typing import Any

from techfile.domain.disk_cache import kept_on_disk
from techfile.domain.errors import TechfileError
from techfile.domain.translation import Catalogue, Notation, tr

_CONTEXT_END = "\x04"  # as gettext joins a context to its message
_PLACE_OR_BRACE = re.compile(r"\{[^{}]*\}|[{}]")
_NO_BREAK_SPACE = "\xa0"


class CompiledCatalogue(Catalogue):
    def __init__(self, path: Path) -> None:
        super().__init__()
        content = path.read_bytes()
        self.language, self.version = path.stem, f"{len(content)}:{zlib.crc32(content)}"
        compiled = kept_on_disk(("catalogue", self.language), self.version, lambda: _compiled(path, content))
        self._singles, self._plurals, plural_rule, self.notation = compiled
        self._plural_form = c2py(plural_rule)

    def gettext(self, message: str) -> str:
        found: str = self._singles.get(message, message)
        return found

    def pgettext(self, context: str, message: str) -> str:
        found: str = self._singles.get(f"{context}{_CONTEXT_END}{message}", message)
        return found

    def has(self, context: str, message: str) -> bool:
        return f"{context}{_CONTEXT_END}{message}" in self._singles

    def ngettext(self, msgid1: str, msgid2: str, n: int) -> str:
        if (forms := self._plurals.get(msgid1)) is None:
            return super().ngettext(msgid1, msgid2, n)
        found: str = forms[self._plural_form(int(n))]
        return found


def _compiled(path: Path, content: bytes) -> tuple[Any, ...]:
    """A sentence without a finished translation is left out, and so is shown in English."""
    from babel.messages.pofile import PoFileError, read_po

    try:
        messages = read_po(BytesIO(content), ignore_obsolete=True, abort_invalid=True)
    except (PoFileError, ValueError) as error:
        message = tr("This catalogue cannot be read ({cause}). Mend it, or install techfile again.", cause=error)
        raise TechfileError(message, str(path)) from None
    singles: dict[str, str] = {}
    plurals: dict[str, tuple[str, ...]] = {}
    for entry in messages:
        if not entry.id or not entry.string or entry.fuzzy or not _can_be_filled(entry.id, entry.string):
            continue
        context = f"{entry.context}{_CONTEXT_END}" if entry.context else ""
        if isinstance(entry.id, str):
            singles[context + entry.id] = str(entry.string)
        elif all(entry.string):
            plurals[context + entry.id[0]] = tuple(entry.string)
            singles.setdefault(context + entry.id[0], entry.string[0])
    return singles, plurals, messages.plural_expr, _notation(path.stem)


def _can_be_filled(english: Sequence[str], translation: Sequence[str]) -> bool:
    """A translator's slip in a place must not stop a run."""

    def braces(forms: Sequence[str]) -> set[str]:
        return set(_PLACE_OR_BRACE.findall(forms if isinstance(forms, str) else " ".join(forms)))

    return braces(translation) <= braces(english)


def _notation(language: str) -> Notation:
    from babel import Locale, UnknownLocaleError

    try:
        locale = Locale.parse(language)
    except (UnknownLocaleError, ValueError):
        return Notation()
    symbols = locale.number_symbols["latn"]
    # Beside a decimal comma, digits are grouped by a space as in ISO 80000-1, because 1.500 could be taken for 1,5.
    group = _NO_BREAK_SPACE if symbols["decimal"] == "," else symbols["group"]
    return Notation(symbols["decimal"], group, _in_digits(locale.date_formats["short"].pattern))


def _in_digits(pattern: str) -> str:
    """A CLDR pattern for `str.format`, with the whole year.

    >>> _in_digits("dd.MM.yy"), _in_digits("d.M.y")
    ('{day:02}.{month:02}.{year}', '{day}.{month}.{year}')
    """
    from babel.dates import tokenize_pattern

    places = {("d", 1): "{day}", ("d", 2): "{day:02}", ("M", 1): "{month}", ("M", 2): "{month:02}"}
    parts = (value if isinstance(value, str) else places.get(value, "{year}") for _, value in tokenize_pattern(pattern))
    return "".join(parts)
