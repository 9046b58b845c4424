"""Reads each text of a project in the language that it is written in, whatever the language of the run.

A text is in the language of which it has clearly the most signs, such as "the", "und" or "joka". A name has few or
none. It is tried in English, in each language of which it has a sign, and in that of the project's texts as a whole.
The language that knows most of its words is taken. Where the texts tell their language, no other is loaded.
"""

import unicodedata
from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence

from techfile.rules.suggestions.phrases import PhraseIndex, tokens_of
from techfile.rules.suggestions.reading import MOST_TOKENS, Language, Mention, NamedKind
from techfile.rules.suggestions.spelling import Spelling

ENGLISH = "en"
_FEWEST_SIGNS = 3  # that settle a text's language alone: the "Müller press" is English
_CLEAR_LEAD = 2  # times the signs of the next language


class Signs:
    """The words that tell a text's language."""

    def __init__(self, by_language: Mapping[str, Sequence[str]]) -> None:
        self.languages = [code for code, signs in by_language.items() if signs]
        self._letters = {
            code: {s for s in signs if len(s) == 1 and not s.isascii()} for code, signs in by_language.items()
        }
        self._index = PhraseIndex(Spelling(), by_language)

    def count(self, text: str) -> Counter[str]:
        """By language, how many different words of a text are signs of it. Its letters, such as "ü", count as one."""
        words = {token.text: token for token in tokens_of(_composed(text))[:MOST_TOKENS]}
        found = Counter(match.meaning for match in self._index.find(list(words.values())))
        letters = set("".join(words))
        return found + Counter(code for code, own in self._letters.items() if own & letters)


class Reader:
    def __init__(self, languages: Mapping[str, Callable[[], Language]], signs: Signs, texts: Iterable[str]) -> None:
        """`languages` has what loads each, by its code. `texts` are all that the project has."""
        self._languages, self._signs = languages, signs
        self._of_project = self._languages_of_all(list(map(_composed, texts)))

    def _languages_of_all(self, texts: Sequence[str]) -> list[str]:
        """Where no language leads, the name of a machine that English does not know speaks for one: "Sorvi"."""
        signs = sum(map(self._signs.count, texts), Counter[str]())
        if leader := _leader(signs):
            return [leader]
        unknown = [text for text in texts if text and not self._languages[ENGLISH]().names_equipment(text)]
        return [
            code
            for code in self._signs.languages
            if signs[code] or any(self._languages[code]().names_equipment(text) for text in unknown)
        ]

    def mentions(self, text: str) -> list[Mention]:
        text = _composed(text)
        return [mention for language in self._languages_of(text) for mention in language.mentions(text)]

    def subjects(self, text: str) -> list[Mention]:
        text = _composed(text)
        return [mention for language in self._languages_of(text) for mention in language.subjects(text)]

    def kind(self, text: str) -> NamedKind | None:
        text = _composed(text)
        return next(filter(None, (language.kind(text) for language in self._languages_of(text))), None)

    def _languages_of(self, text: str) -> list[Language]:
        without_signs = [code for code in self._languages if code not in self._signs.languages]
        return [self._languages[code]() for code in dict.fromkeys([self._language_of(text), *without_signs])]

    def _language_of(self, text: str) -> str:
        signs = self._signs.count(text)
        if (own := _leader(signs)) and signs[own] >= _FEWEST_SIGNS:
            return own
        tried = list(dict.fromkeys([ENGLISH, *signs, *self._of_project]))
        if len(tried) == 1 or not text:
            return ENGLISH
        known = {code: self._languages[code]().known_letters(text) for code in tried}
        return max(tried, key=lambda code: (known[code], self._of_project == [code], signs[code]))


def _leader(signs: Counter[str]) -> str | None:
    (first, most), (_, next_most) = [*signs.most_common(2), ("", 0), ("", 0)][:2]
    return first if most > _CLEAR_LEAD * next_most else None


def _composed(text: str) -> str:
    """Text from a PDF or a Mac may have "ä" as two characters, and hyphens that only show where a word may break."""
    return unicodedata.normalize("NFC", text).replace("\N{SOFT HYPHEN}", "")
