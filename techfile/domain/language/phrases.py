"""Joins and sorts the names that messages and reports list."""

import re
from collections.abc import Iterable, Sequence

from techfile.domain.language.notation import joined
from techfile.domain.translation import tr, tr_count, translatable

_JOINED = {"and": translatable("{others} and {last}"), "or": translatable("{others} or {last}")}
_GREEK = "\u0370"  # the Latin letters, with ä and ö, come before it
_NUMBER = re.compile(r"[0-9]+")


def capitalised(text: str) -> str:
    """The text with a capital first letter. A symbol such as σ or d_2 is left as it is."""
    return text[:1].upper() + text[1:] if text[:1] < _GREEK and text[:1] != "µ" and text[1:2] != "_" else text


def listed(words: Iterable[object], conjunction: str = "and") -> str:
    """All the words, as a list in a sentence. `conjunction` is the key "and" or "or", in any language.

    >>> listed(["a", "b", "c"], "or")
    'a, b or c'
    """
    *others, last = [str(word) for word in words] or [""]
    return tr(_JOINED[conjunction], others=joined(others), last=last) if others else last


def some_of(names: Sequence[str], most: int = 12) -> str:
    """The first names, and how many more there are.

    >>> some_of(["a", "b", "c", "d"], most=2)
    'a, b and 2 more'
    """
    return and_more(names[:most], len(names) - most)


def and_more(named: Sequence[str], left_out: int) -> str:
    """Like `some_of`, for a caller that has only the first names and the number of the rest."""
    names = joined(named)
    if left_out <= 0:
        return names
    return tr_count("{names} and {count:,} more", "{names} and {count:,} more", left_out, names=names)


def first_few(names: Sequence[str], most: int = 5) -> str:
    """The first names and '…', for where the count is given elsewhere."""
    return joined([*names[:most], "…"] if names[most:] else names)


def natural_order(text: str) -> tuple[str, str]:
    """A sort key that compares the numbers in a text by their value. The text itself breaks ties, as of 7 and 007.

    >>> sorted(["V-10", "5.12", "V-2", "5.4"], key=natural_order)
    ['5.4', '5.12', 'V-2', 'V-10']
    """
    return _NUMBER.sub(_with_length_first, text), text


def _with_length_first(number: re.Match[str]) -> str:
    digits = number[0].lstrip("0")
    return f"{len(digits):06}{digits}"


def same_text(text: str) -> str:
    """The text without what a spreadsheet program may change when it saves a cell."""
    return " ".join(text.replace("_x000D_", "").split())
