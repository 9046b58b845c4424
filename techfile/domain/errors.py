"""Errors that a user can act on."""

from collections.abc import Iterable
from difflib import get_close_matches


class TechfileError(Exception):
    """A call or a file cannot be used. The message gives the place and the remedy."""

    def __init__(self, message: str, place: str = "") -> None:
        super().__init__(f"{place}: {message}" if place else message)
        self.message, self.place = message, place


class BadValueError(ValueError):
    """One value cannot be read. Whoever catches this knows the place, and adds it."""


def unreadable(path: object, error: OSError) -> TechfileError:
    return TechfileError(f"The file cannot be read ({error.strerror}). Check its name.", str(path))


def nearest(name: str, known: Iterable[object], otherwise: str | None = None) -> str:
    """A sentence that offers the right name for a wrong one. With no near name it gives `otherwise`, or lists all."""
    names = {str(option).casefold(): str(option) for option in known}
    folded = name.casefold()
    close = get_close_matches(folded, names, n=1, cutoff=0.6) or [n for n in names if folded and n.startswith(folded)]
    if close:
        return f"Did you mean '{names[close[0]]}'?"
    if otherwise is not None:
        return otherwise
    return f"Use one of: {', '.join(names.values())}." if names else ""


def quoted(text: object, limit: int = 60) -> str:
    """A user's text as it is shown inside a message: on one line, and short."""
    line = " ".join(str(text).split())
    return f"'{line}'" if len(line) <= limit else f"'{line[:limit]}…'"
