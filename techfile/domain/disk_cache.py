"""Keeps the compiled shipped packs beside Python's own bytecode, as compiling them takes longer than most runs.

What is kept is used only while no file of the package has changed. Where the folder cannot be written, nothing is kept.
Only English is kept on disk. What is compiled in another language stays in memory, apart for each catalogue.
"""

import os
import pickle
import sys
import zlib
from collections.abc import Callable, Hashable
from contextlib import suppress
from functools import cache, wraps
from gettext import NullTranslations
from pathlib import Path
from typing import Any, TypeVar, cast

import numpy
import pydantic

from techfile.domain.translation import ENGLISH, current_catalogue

_PACKAGE = Path(__file__).parents[1]
Function = TypeVar("Function", bound=Callable[..., Any])


@cache
def _state() -> int:
    found: list[object] = [str(_PACKAGE), sys.version, numpy.__version__, pydantic.VERSION]
    waiting = [str(_PACKAGE)]
    while waiting:
        with os.scandir(waiting.pop()) as entries:
            for entry in sorted(entries, key=lambda entry: entry.name):
                if not entry.is_dir():
                    found.append((entry.name, (about := entry.stat()).st_size, about.st_mtime_ns))
                elif entry.name != "__pycache__":
                    waiting.append(entry.path)
    return zlib.crc32(repr(found).encode())


def cached_by_language(function: Function) -> Function:
    """Like `functools.cache`, for a function whose result holds sentences in the language in use."""

    @cache
    def in_language(_: NullTranslations, *arguments: Hashable) -> Any:
        return function(*arguments)

    @wraps(function)
    def call(*arguments: Hashable) -> Any:
        return in_language(current_catalogue(), *arguments)

    return cast("Function", call)


def cached_on_disk(function: Function) -> Function:
    """For a function of texts, whose result depends on nothing else but the package's files and the language."""

    @cached_by_language
    @wraps(function)
    def call(*arguments: str) -> Any:
        if current_catalogue() is not ENGLISH:
            return function(*arguments)
        key = (function.__module__, function.__name__, arguments)
        path = _PACKAGE / "__pycache__" / f"{zlib.crc32(repr(key).encode()):08x}.{sys.implementation.cache_tag}.pack"
        # A file that is absent, cut short or otherwise spoilt is just made again.
        with suppress(Exception), path.open("rb") as stream:
            if pickle.load(stream) == (key, _state()):
                return pickle.load(stream)
        state, result = _state(), function(*arguments)
        _keep(path, (key, state), result)
        return result

    return cast("Function", call)


def _keep(path: Path, head: object, result: object) -> None:
    temporary = path.with_suffix(f".{os.urandom(4).hex()}")
    try:
        path.parent.mkdir(exist_ok=True)
        temporary.write_bytes(pickle.dumps(head) + pickle.dumps(result, pickle.HIGHEST_PROTOCOL))
        temporary.replace(path)
    except OSError:
        with suppress(OSError):
            temporary.unlink()
