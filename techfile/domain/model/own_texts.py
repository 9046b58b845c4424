"""Holds the texts that users wrote themselves, with the translations that they gave. techfile translates none of them.

A translation belongs to one wording of the original, and is kept under the digest of that. So it serves each place
that has this text, and none once the text has changed.
"""

import re
from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple

from techfile.domain.errors import quoted
from techfile.domain.language.phrases import some_of
from techfile.domain.model.decisions.placeholders import says_something
from techfile.domain.model.decisions.record import CHECKS, DOCUMENTS, LIMITS, ORIGINS, REQUIREMENTS, ROWS, value_digest
from techfile.domain.model.register.risks import PACK_TEXTS
from techfile.domain.translation import tr

LANGUAGE = "language"  # the field that says which language the original is in. The others are named by their codes.
# The fields of the record that hold prose.
PROSE: Mapping[str, tuple[str, ...]] = {
    ROWS: ("part", *PACK_TEXTS, "reason", "comment"),
    LIMITS: ("text",),
    ORIGINS: ("reason",),
    REQUIREMENTS: ("reason", "evidence"),
    DOCUMENTS: ("reason",),
    CHECKS: ("reference",),
}
Versions = Mapping[str, str]  # one text by language, with the original first
State = Literal["given", "missing", "outdated", "optional"]
_CODE = re.compile(r"[a-z]{2}(_[A-Z]{2})?")
_WORD = re.compile(r"[^\W\d_]{2}")
_MOST_PLACES, _LONGEST_QUOTE = 1, 2000


def text_key(text: str) -> str:
    return value_digest(text)


def is_language_code(text: str) -> bool:
    return bool(_CODE.fullmatch(text))


def has_words(text: str) -> bool:
    """Whether there is anything to translate."""
    return says_something(text) and bool(_WORD.search(text))


def versions_in(value: object) -> Versions:
    """Those of a value that is written as `{en: ..., de: ...}`. Any other value has none."""
    if not isinstance(value, dict):
        return {}
    if not all(is_language_code(code) and isinstance(text, str | None) for code, text in value.items()):
        return {}
    return {code: text for code, text in value.items() if text and text.strip()}


class TextPlace(NamedTuple):
    id: str  # for a decision, its section, key and field
    words: str
    is_for_readers: bool = False  # it reaches the instructions or a declaration
    is_optional: bool = False  # such as a name or an address, which may well stay as it is


class Outdated(NamedTuple):
    """A translation of what stood in a text's place before."""

    original: str
    translation: str


class OwnText(NamedTuple):
    key: str
    text: str  # the original
    language: str
    places: list[TextPlace]
    translations: Mapping[str, str]
    outdated: Mapping[str, Outdated]  # by language, for those that have no translation now
    stated: Mapping[str, str]  # the translations that the project file gives

    def shown(self, language: str) -> str:
        return self.text if language == self.language else self.translations.get(language, self.text)

    def state(self, language: str) -> State:
        if language == self.language or language in self.translations:
            return "given"
        if language in self.outdated:
            return "outdated"
        return "optional" if all(place.is_optional for place in self.places) else "missing"

    @property
    def where(self) -> str:
        return some_of([place.words for place in self.places], _MOST_PLACES)

    @property
    def is_for_readers(self) -> bool:
        return any(place.is_for_readers for place in self.places)

    def on_outdated(self, language: str) -> str:
        before = self.outdated[language]
        return tr(
            "The translation into {language} is outdated, and is not used. It was {translation}, for {original}.",
            language=language,
            translation=quoted(before.translation, _LONGEST_QUOTE),
            original=quoted(before.original, _LONGEST_QUOTE),
        )


class OwnTexts(NamedTuple):
    language: str  # of the run
    project_language: str
    texts: Sequence[OwnText]

    @property
    def lacking(self) -> list[OwnText]:
        """Those that are shown in another language than the run's."""
        return [text for text in self.texts if text.state(self.language) in ("missing", "outdated")]

    def state_words(self, text: OwnText) -> str:
        return {
            "given": tr("given in {language}", language=self.language),
            "missing": tr("missing in {language}", language=self.language),
            "outdated": tr("outdated in {language}", language=self.language),
            "optional": tr("may stay as it is"),
        }[text.state(self.language)]

    def named(self, texts: Sequence[OwnText], most: int) -> str:
        outdated = [text for text in texts if text.state(self.language) == "outdated"]
        names = [tr("{place} (outdated)", place=text.places[0].words) for text in outdated]
        return some_of([*names, *(text.places[0].words for text in texts if text not in outdated)], most)

    @property
    def remedy(self) -> str:
        return tr(
            "Fill in the column {language} on the workbook's sheet Translations, and run techfile again.",
            language=self.language,
        )
