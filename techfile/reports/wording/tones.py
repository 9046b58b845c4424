"""Gives verdicts, statuses and marks their tone, which each format shows as a colour.

The tone is chosen from a key and then travels with the text. So it holds in any language, and a user's text that
happens to say "pass" has none. Colour only ever repeats what the text says.
"""

from typing import Self

from techfile.domain.language.keywords import keyword_label
from techfile.domain.model.conclusions import NOT_CHECKED, PARTLY_CHECKED, Conclusion
from techfile.domain.model.register.rating import Tone

NOT_ASSESSED = "not assessed"  # not translated: a keyword
_TONES: dict[str, Tone] = {
    **dict.fromkeys(["pass", "present", "primary"], "good"),
    **dict.fromkeys(["secondary", "note", "classified", "calculated"], "fair"),
    **dict.fromkeys(["verified_elsewhere", "not_applicable"], "fair"),
    **dict.fromkeys(["incomplete", "unknown", "unverified", NOT_ASSESSED, PARTLY_CHECKED, NOT_CHECKED], "warning"),
    **dict.fromkeys(["fail", "invalid", "missing"], "bad"),
}


class Toned(str):
    """A text with its tone. It can stand wherever a text can, and any text that is made from it is plain again."""

    tone: Tone | None

    def __new__(cls, text: str, tone: Tone | None = None) -> Self:
        toned = super().__new__(cls, text)
        toned.tone = tone
        return toned


def tone_of(cell: object) -> Tone | None:
    return cell.tone if isinstance(cell, Toned) else None


def keyword_tone(keyword: str) -> Tone | None:
    return _TONES.get(keyword)


def toned_keyword(keyword: str) -> Toned:
    """The label of a verdict, a status or a source's mark."""
    return Toned(keyword_label(keyword), keyword_tone(keyword))


def toned_conclusion(conclusion: Conclusion) -> Toned:
    """The verdict with the count of its checks, such as 'pass: 3 checks passed'."""
    return Toned(conclusion.text, keyword_tone(conclusion.word))
