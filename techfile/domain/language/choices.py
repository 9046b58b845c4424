"""Labels choice values for people. Files, flags and programs have the value itself, in every language."""

import re
from collections.abc import Iterable, Sequence

from techfile.domain.translation import ENGLISH, current_catalogue

CONTEXT = "choice"
_WORD = re.compile(r"[a-z]{3}|[a-z]{2} [a-z]{2}")


def is_a_word(value: object) -> bool:
    """As against a code, such as 'S355', 'IV' or '8.8', which is the same in every language."""
    return bool(_WORD.search(str(value)))


def own_context(values: Iterable[object]) -> str:
    """For a value that means something else in other choices, as a passenger lift is no passenger."""
    return f"{CONTEXT}: {', '.join(map(str, values))}"


def choice_label(value: str, among: Sequence[object] = ()) -> str:
    """A value in the language in use. `among` are all values of its choice.

    Where the catalogue lacks one of those, the choice is a user's own, and its words are left alone.

    >>> choice_label("goods_passenger")
    'goods passenger'
    """
    catalogue, words = current_catalogue(), value.replace("_", " ")
    if catalogue is ENGLISH:
        return words
    if among and catalogue.has(own_context(among), words):
        return catalogue.pgettext(own_context(among), words)
    others = (str(other).replace("_", " ") for other in among if is_a_word(other))
    return catalogue.pgettext(CONTEXT, words) if all(catalogue.has(CONTEXT, other) for other in others) else words


def code_label(text: str) -> str:
    """Of a list with no fixed values, only a code with a word in brackets, as in B(design), has a label."""
    return current_catalogue().pgettext(CONTEXT, text) if "(" in text else text


def choice_labels(values: Iterable[str]) -> str:
    """Some values, as a list in a cell."""
    return ", ".join(map(choice_label, values))


def origin_label(origins: str) -> str:
    """The origins of a hazard, which have semicolons between them."""
    if current_catalogue() is ENGLISH:
        return origins
    return "; ".join(current_catalogue().pgettext(CONTEXT, origin.strip()) for origin in origins.split(";"))
