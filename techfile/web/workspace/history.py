"""Remembers the files' contents before and after each change, so that it can be undone and done again."""

from collections.abc import Mapping
from pathlib import Path

from techfile.domain.frozen import frozen

Contents = Mapping[Path, bytes | None]  # None for a file that does not exist
_MOST_STEPS, _MOST_BYTES = 200, 100_000_000


@frozen
class Step:
    before: Contents
    after: Contents
    typing: str  # names one run of typing in one field, which is undone as a whole


class History:
    def __init__(self) -> None:
        self.done: list[Step] = []
        self.undone: list[Step] = []

    def continues(self, typing: str) -> bool:
        return bool(typing and self.done and not self.undone and self.done[-1].typing == typing)

    def add(self, step: Step) -> None:
        if self.continues(step.typing):
            last = self.done.pop()
            step = Step({**step.before, **last.before}, {**last.after, **step.after}, step.typing)
        self.undone.clear()
        self.done.append(step)
        while len(self.done) > _MOST_STEPS or (len(self.done) > 1 and self._size() > _MOST_BYTES):
            del self.done[0]

    def clear(self) -> None:
        self.done.clear()
        self.undone.clear()

    def _size(self) -> int:
        return sum(len(content or b"") for step in self.done for content in step.before.values())
