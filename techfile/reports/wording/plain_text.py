"""Makes users' text fit to be shown."""

import re

# Line breaks, and what a terminal would take for a command.
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]+")


def printable(text: str) -> str:
    """The text with a space for each run of control characters."""
    return _CONTROL.sub(" ", text)


def shortened(name: str, most: int) -> str:
    """The name cut to `most` characters. It loses its middle, as names often differ only at the end."""
    return name if len(name) <= most else f"{name[: most - most // 3 - 1]}…{name[-(most // 3) :]}"
