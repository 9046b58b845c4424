"""Writes numbers and dates as the language in use does. What is stored, or read by a program, never passes here."""

import datetime
import re
from collections.abc import Iterable

from techfile.domain.translation import current_catalogue

_ISO_DAY = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}")
_DECIMAL_COMMA = re.compile(r"[0-9],[0-9]")


def local_digits(number: str) -> str:
    """One number that Python has formatted, such as '1,500.25', with the marks of the language."""
    return current_catalogue().notation.digits(number)


def show_count(count: int) -> str:
    return local_digits(f"{count:,}")


def show_date(day: datetime.date | str) -> str:
    """A text that is no date like 2026-12-21 is somebody's own, and is given back as it is."""
    if isinstance(day, str):
        try:
            return show_date(datetime.date.fromisoformat(day)) if _ISO_DAY.fullmatch(day) else day
        except ValueError:
            return day
    return current_catalogue().notation.day(day)


def separator() -> str:
    """What stands between numbers, as between a function's arguments: never the decimal mark."""
    return ";" if current_catalogue().notation.decimal == "," else ","


def joined(texts: Iterable[str]) -> str:
    """The texts with commas between them, or with semicolons where one of them has a decimal comma."""
    members = list(texts)
    mark = separator()
    if mark != "," and not any(map(_DECIMAL_COMMA.search, members)):
        mark = ","
    return f"{mark} ".join(members)
