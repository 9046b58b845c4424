"""Lets a caller that assesses one project again and again keep what an edit did not touch.

>>> runs, reusable = [], Reusable()
>>> for _ in range(2):
...     with reusable.in_use():
...         reused(("area", 2.0), lambda: runs.append("worked out"))
>>> runs
['worked out']
"""

from collections.abc import Callable, Hashable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

Result = TypeVar("Result")
_RUNS_KEPT = 4  # so that a run which ends early, on a half-typed value, drops nothing


@dataclass(slots=True)
class _Kept:
    result: Any
    last_used: int = 0  # the number of a run


class Reusable:
    def __init__(self) -> None:
        self._run = 0
        self._kept: dict[Hashable, _Kept] = {}

    @contextmanager
    def in_use(self) -> Iterator[None]:
        """For one run."""
        token = _reusable.set(self)
        try:
            yield
        finally:
            _reusable.reset(token)
            self._run += 1
            for key in [key for key, kept in self._kept.items() if self._run - kept.last_used > _RUNS_KEPT]:
                del self._kept[key]

    def get(self, key: Hashable, make: Callable[[], Result]) -> Result:
        if (kept := self._kept.get(key)) is None:
            kept = self._kept[key] = _Kept(make())
        kept.last_used = self._run
        result: Result = kept.result
        return result


_reusable: ContextVar[Reusable | None] = ContextVar("reusable", default=None)


def is_reusing() -> bool:
    """Whether it is worth making a key that costs something."""
    return _reusable.get() is not None


def current_or_new() -> Reusable:
    """For work that repeats within one run too. Outside `in_use`, results last as long as the caller keeps this."""
    return _reusable.get() or Reusable()


class SameObjects:
    """Stands in a key for some objects by their identity. A reused result is the very object that it was before."""

    def __init__(self, objects: Iterable[object]) -> None:
        self._objects = tuple(objects)  # kept, so that no other object gets the id of one
        self._ids = tuple(map(id, self._objects))

    def __hash__(self) -> int:
        return hash(self._ids)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, SameObjects) and self._ids == other._ids


def file_key(path: Path | None) -> Hashable:
    """Stands for a file's content in a key."""
    try:
        about = path.stat() if path else None
    except OSError:
        about = None
    return path, about and (about.st_mtime_ns, about.st_size)


def reused(key: Hashable, make: Callable[[], Result]) -> Result:
    """What `make` gave for this key before. The key must hold all that the result depends on."""
    reusable = _reusable.get()
    return make() if reusable is None else reusable.get(key, make)
