"""Finds known phrases in a text.

A phrase is a row of words, in any letter case. A hyphen is a space, and two words may be written as one.

    gate            the word, or the word with one of the language's endings
    weld*, *presse  any word that starts so, or that ends so
    *säge*          any word that holds it
    belt|chain      either word
    lift* ... hand  a few other words between the two, within one clause
    0 kw            0 stands for any number

>>> index = PhraseIndex(Spelling({"s": ""}), {"blade": ["band saw"]})
>>> [(match.meaning, match.places) for match in index.find(tokens_of("Two bandsaws, and a band-saw"))]
[('blade', (1,)), ('blade', (5, 6))]
"""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import product
from typing import NamedTuple

from techfile.rules.suggestions.spelling import ANY, Span, Spelling

GAP, NUMBER = "...", "0"
_LONGEST_WORD = 60
_SHORTEST_WITHIN = 3  # letters between two stars
_TOKEN = re.compile(r"(?P<number>\d+(?:[.,]\d+)*)|[^\W\d_]+|[.,;:!?()\n]|(?<=\s)[-–—](?=\s)")
_PHRASE_WORD = re.compile(r"\.\.\.|(?:[^\W_]|[*|])+|:")
_DIGITS, _BESIDE_A_DIGIT = re.compile(r"\d+"), re.compile(r"(?<=\d)(?=[^\W\d])|(?<=[^\W\d])(?=\d)")
Word = tuple[str, ...]  # its alternatives


class Token(NamedTuple):
    """A word, a number or a punctuation mark, and where it stands in the text."""

    text: str
    start: int
    end: int

    @property
    def is_mark(self) -> bool:
        return not self.text[0].isalnum()


class Match(NamedTuple):
    meaning: str
    places: tuple[int, ...]  # of its tokens
    spans: tuple[Span, ...]  # of its letters in each of those tokens
    is_joined: bool  # its first two words are written as one

    @property
    def letters(self) -> set[tuple[int, int]]:
        return {(place, at) for place, span in zip(self.places, self.spans, strict=True) for at in range(*span)}


def tokens_of(text: str) -> list[Token]:
    return [
        Token(NUMBER if found["number"] else found[0].casefold()[:_LONGEST_WORD], *found.span())
        for found in _TOKEN.finditer(text)
    ]


def words_of(phrase: str) -> tuple[Word, ...]:
    """The words of a phrase as it is written in a pack. It has none if it cannot be used."""
    written = _PHRASE_WORD.findall(_DIGITS.sub(NUMBER, _BESIDE_A_DIGIT.sub(" ", phrase.casefold())))
    words = tuple(tuple(word.split("|")) for word in written)
    if not words or GAP in (written[0], written[-1]) or not all(_is_usable(each) for word in words for each in word):
        return ()
    return words


def _is_usable(word: str) -> bool:
    stem = word.removeprefix(ANY).removesuffix(ANY)
    return ANY not in stem and len(stem) >= (_SHORTEST_WITHIN if word.count(ANY) == 2 else 1)


class PhraseIndex:
    """The phrases of one language by their first word, so that the time to read a text does not grow with them."""

    def __init__(self, spelling: Spelling, phrases: Mapping[str, Iterable[str]]) -> None:
        """`phrases` are by their meaning."""
        self._spelling = spelling
        self._by_first_word: dict[str, list[tuple[tuple[Word, ...], str, bool]]] = {}
        self._within: dict[str, set[str]] = {}  # what is looked for inside words, by its first letters
        for meaning, written in phrases.items():
            for phrase in written:
                self._add(words_of(phrase), meaning)

    def _add(self, words: Sequence[Word], meaning: str) -> None:
        first, *rest = map(self._patterns, words)
        for word in first:
            self._by_first_word.setdefault(word, []).append((tuple(rest), meaning, False))
        pairs = product(words[0], words[1]) if rest else ()
        joined = [
            self._spelling.compound(head, tail)
            for head, tail in pairs
            if head.isalpha() and tail.removesuffix(ANY).isalpha()
        ]
        after = tuple(rest[1:])
        for word in self._patterns(joined):
            self._by_first_word.setdefault(word, []).append((after, meaning, True))

    def _patterns(self, alternatives: Iterable[str]) -> Word:
        patterns = tuple(pattern for word in alternatives for pattern in self._spelling.patterns(word))
        for stem in (pattern.strip(ANY) for pattern in patterns if pattern.count(ANY) == 2):
            self._within.setdefault(stem[:_SHORTEST_WITHIN], set()).add(stem)
        return patterns

    def find(self, tokens: Sequence[Token]) -> list[Match]:
        """Every phrase that the tokens hold, in the order in which they start."""
        forms = {text: self._forms(text) for text in {token.text for token in tokens}}
        written = [forms[token.text] for token in tokens]
        found = []
        for start, own in enumerate(written):
            for form in sorted(own.keys() & self._by_first_word.keys()):
                for rest, meaning, is_joined in self._by_first_word[form]:
                    if (others := next(self._continued(rest, tokens, written, start + 1), None)) is not None:
                        spans = {start: own[form]} | others
                        found.append(Match(meaning, tuple(spans), tuple(spans.values()), is_joined))
        return list({match[:3]: match for match in found}.values())

    def _forms(self, text: str) -> dict[str, Span]:
        """All the ways in which a phrase may spell this word, each with the letters that it stands for."""
        word = self._spelling.folded(text)
        forms = self._spelling.forms(word)
        for at in range(len(word)):
            for stem in self._within.get(word[at : at + _SHORTEST_WITHIN], ()):
                if word.startswith(stem, at):
                    forms[ANY + stem + ANY] = (at, at + len(stem))
        return forms if self._spelling.has_compounds else dict.fromkeys(forms, (0, len(word)))

    def _continued(
        self, words: Sequence[Word], tokens: Sequence[Token], forms: Sequence[Mapping[str, Span]], at: int
    ) -> Iterator[dict[int, Span]]:
        """The places at which the rest of a phrase stands, with its letters there, if it goes on at `at`."""
        if not words:
            yield {}
        elif words[0] == (GAP,):
            for place in range(at, min(at + self._spelling.longest_gap + 1, len(tokens))):
                if tokens[place].is_mark:
                    break
                yield from self._continued(words[1:], tokens, forms, place)
        elif at < len(tokens) and (spans := [forms[at][word] for word in words[0] if word in forms[at]]):
            longest = max(spans, key=lambda span: span[1] - span[0])
            yield from ({at: longest} | others for others in self._continued(words[1:], tokens, forms, at + 1))
