"""Makes a sheet's name, which Excel restricts, from any title."""

import re
from collections.abc import Callable

_LONGEST = 31  # characters
# Excel counts a character such as an emoji as two, so those go too.
_FORBIDDEN = re.compile(r"[\[\]:*?/\\\x00-\x1f\U00010000-\U0010ffff]")
_KEPT_BY_EXCEL = "history"


def fitting_name(title: str, is_taken: Callable[[str], bool]) -> str:
    """The title without the signs that Excel forbids, cut to its length, and with a number if it is taken."""
    stem = _FORBIDDEN.sub("-", title).strip("' ") or "-"
    name, number = stem[:_LONGEST].rstrip("' "), 1
    while is_taken(name) or name.lower() == _KEPT_BY_EXCEL:
        number += 1
        ending = f" ({number})"
        name = stem[: _LONGEST - len(ending)].rstrip() + ending
    return name
