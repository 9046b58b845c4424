"""Keeps the compiled packs and catalogues beside Python's own bytecode, as compiling takes longer than most runs.

What is kept is used only while no file of the package has changed. Where the folder cannot be written, nothing is kept.
Each language has files of its own.
"""

import os
import pickle
import sys
import zlib
from collections.abc import Callable, Hashable
from contextlib import suppress
from functools import cache, wraps
from pathlib import Path
from typing import Any, TypeVar, cast

import numpy
import pydantic

from techfile.domain.translation import Catalogue, current_catalogue

_PACKAGE = Path(__file__).parents[1]
FOLDER = _PACKAGE / "__pycache__"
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
    def in_language(_: Catalogue, *arguments: Hashable) -> Any:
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
        catalogue = current_catalogue()
        if catalogue.version is None:
            return function(*arguments)
        name = (function.__module__, function.__name__, arguments, catalogue.language)
        return kept_on_disk(name, catalogue.version, lambda: function(*arguments))

    return cast("Function", call)


def kept_on_disk(name: Hashable, version: str, make: Callable[[], Any]) -> Any:
    """What `make` gave under this name, if the package and `version` are still the same."""
    path = FOLDER / f"{zlib.crc32(repr(name).encode()):08x}.{sys.implementation.cache_tag}.pack"
    head = (name, version, _state())
    # A file that is absent, cut short or otherwise spoilt is just made again.
    with suppress(Exception), path.open("rb") as stream:
        if pickle.load(stream) == head:
            return pickle.load(stream)
    result = make()
    _keep(path, head, result)
    return result


def _keep(path: Path, head: object, result: object) -> None:
    temporary = path.with_suffix(f".{os.urandom(4).hex()}")
    try:
        path.parent.mkdir(exist_ok=True)
        temporary.write_bytes(pickle.dumps(head) + pickle.dumps(result, pickle.HIGHEST_PROTOCOL))
        temporary.replace(path)
    except OSError:
        with suppress(OSError):
            temporary.unlink()
