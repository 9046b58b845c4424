"""Joins the values that the shell has split at their spaces, as in `--ps 11 bar` or `pressure=40 bar`."""

import re
from collections.abc import Sequence
from os.path import exists  # Path.exists raises on a name that the system refuses

_FILE_NAME = re.compile(r"\.[A-Za-z]\w{2,}$")
_NEGATIVE_NUMBER = re.compile(r"-[\d.,]")
_NAMED_VALUE = re.compile(r"[\w.]+=.")


def with_whole_options(arguments: Sequence[str]) -> list[str]:
    """For a command whose only argument is a file: a word after an option's value that is no file belongs to it."""
    joined: list[str] = []
    for word in arguments:
        if _ends_with_a_value(joined) and not (_is_option(word) or _FILE_NAME.search(word) or exists(word)):  # noqa: PTH110
            joined[-1] += f" {word}"
        else:
            joined.append(word)
    return joined


def with_whole_pairs(arguments: Sequence[str]) -> list[str]:
    """For a command that takes a name and then NAME=VALUE: a word after a pair that is no pair belongs to it."""
    if len(arguments) < 2 or _is_option(arguments[1]):
        return list(arguments)  # the name is still to come
    joined: list[str] = []
    for word in arguments:
        if joined and _NAMED_VALUE.match(joined[-1]) and not (_is_option(word) or "=" in word):
            joined[-1] += f" {word}"
        else:
            joined.append(word)
    return joined


def _is_option(word: str) -> bool:
    return word.startswith("-") and not _NEGATIVE_NUMBER.match(word)


def _ends_with_a_value(words: Sequence[str]) -> bool:
    if words and _is_option(words[-1]):
        return "=" in words[-1]
    return len(words) > 1 and _is_option(words[-2]) and "=" not in words[-2] and not _FILE_NAME.search(words[-1])
