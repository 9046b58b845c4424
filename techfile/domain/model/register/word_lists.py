"""Finds the words by which assessments name their columns, scales and hazards.

A phrase is a row of words, in any letter case. A star stands for any letters, also in a compound.

    *quetsch*       any word with that in it
    belt|chain      either word
    hot ... surface up to four other words between the two, within one sentence

>>> WordList({"crushing": ["*quetsch*"], "heat": ["hot ... surface*"]}).found("Quetschgefahr; a hot, bare surface")
{'crushing': 'Quetschgefahr', 'heat': 'hot, bare surface'}
"""

import re
from collections.abc import Iterable, Mapping

from techfile.domain.frozen import frozen

_LETTERS, _BETWEEN = r"[^\W_]{0,40}", r"[\s\-/,]{1,4}"
_GAP = rf"(?:[^\W_]{{1,40}}{_BETWEEN}){{0,4}}"
# As they are typed on a keyboard that lacks them.
_SPECIAL = {"ä": "(?:ä|ae?)", "ö": "(?:ö|oe?)", "ü": "(?:ü|ue)", "ß": "(?:ß|ss)", "*": _LETTERS}


def is_phrase(phrase: str) -> bool:
    words = phrase.split()
    choices = [choice for word in words if word != "..." for choice in word.split("|")]
    is_well_formed = all(choice.strip("*") and "*" not in choice.strip("*") for choice in choices)
    return bool(words) and "..." not in (words[0], words[-1]) and is_well_formed


def _pattern(phrase: str) -> str:
    words = [
        _GAP if word == "..." else f"(?:{'|'.join(map(_word, word.split('|')))}){_BETWEEN}" for word in phrase.split()
    ]
    return "".join(words).removesuffix(_BETWEEN)


def _word(word: str) -> str:
    return "".join(_SPECIAL.get(letter) or re.escape(letter) for letter in word.lower())


class WordList:
    """Several meanings, each with its phrases."""

    def __init__(self, phrases: Mapping[str, Iterable[str]]) -> None:
        self._patterns = {
            meaning: re.compile(rf"(?<![^\W_])(?:{either})(?![^\W_])", re.IGNORECASE)
            for meaning, each in phrases.items()
            if (either := "|".join(map(_pattern, each)))
        }

    def found(self, text: str) -> dict[str, str]:
        """Each meaning that the text has, with the words that say it."""
        matches = ((meaning, pattern.search(text)) for meaning, pattern in self._patterns.items())
        return {meaning: match[0] for meaning, match in matches if match}

    def first(self, text: str) -> str:
        """The first of the meanings that the text has, or nothing."""
        return next((meaning for meaning, pattern in self._patterns.items() if pattern.search(text)), "")

    def whole(self, text: str) -> str:
        """The first meaning for which the text is a phrase and nothing more."""
        return next((meaning for meaning, pattern in self._patterns.items() if pattern.fullmatch(text)), "")


@frozen
class HeadingWords:
    """All that it takes to read an assessment's table."""

    within: WordList  # what a column holds, by a phrase anywhere in its heading
    whole: WordList  # by all of its heading
    stages: WordList  # initial and residual
    groups: WordList  # of hazards
    totals: WordList  # words that start a line of sums
    scale: WordList  # words that are values of a scale
