"""Keeps the rules that a server applies ready between requests."""

import datetime
import threading
from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager
from functools import lru_cache, wraps
from pathlib import Path
from typing import Annotated, NamedTuple, ParamSpec, TypeVar

from fastapi import Depends, Request

from techfile.domain.model.subject import Subject
from techfile.domain.translation import Catalogue, current_catalogue
from techfile.pipeline.packs import load_methods, load_rules, read_day, subjects
from techfile.rules.loading.methods import Methods
from techfile.rules.ruleset import RuleSet

Arguments = ParamSpec("Arguments")  # not translated: a type
Result = TypeVar("Result")
_KEPT = 8
_QUICK_TURN, _LIST_TURN = threading.Lock(), threading.Lock()


def one_at_a_time(route: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """Lets one quick request work at a time, so that the packs are not compiled twice. Files are still served."""
    return _in_turn(route, _QUICK_TURN)


def one_list_at_a_time(route: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """Lists wait only for each other, which bounds their memory. A long one then holds up no other view."""
    return _in_turn(route, _LIST_TURN)


def _in_turn(route: Callable[Arguments, Result], turn: AbstractContextManager[bool]) -> Callable[Arguments, Result]:
    @wraps(route)
    def call(*arguments: Arguments.args, **named: Arguments.kwargs) -> Result:
        with turn:
            return route(*arguments, **named)

    return call


class _Loaded(NamedTuple):
    """The packs in one language."""

    subjects: dict[str, Subject]
    rules: Callable[[datetime.date, Sequence[Path], str], RuleSet]
    methods: Callable[[datetime.date, Sequence[Path]], Methods]


class Packs:
    """The server's rules. Without a date they are loaded anew each day, as a law may change at midnight."""

    def __init__(self, date: str | None = None, folders: Sequence[Path] = ()) -> None:
        self.date, self.folders = date, tuple(folders)
        self._by_language: dict[Catalogue, _Loaded] = {}

    @property
    def _loaded(self) -> _Loaded:
        if (catalogue := current_catalogue()) not in self._by_language:
            loaded = _Loaded(subjects(self.folders), lru_cache(_KEPT)(load_rules), lru_cache(1)(load_methods))
            self._by_language[catalogue] = loaded
        return self._by_language[catalogue]

    @property
    def day(self) -> datetime.date:
        return read_day(self.date)

    @property
    def subjects(self) -> dict[str, Subject]:
        return self._loaded.subjects

    def rules(self, subject: str = "") -> RuleSet:
        """Those that a subject needs, or all. A user's packs are always loaded with all the shipped ones."""
        return self._loaded.rules(self.day, self.folders, "" if self.folders else subject)

    def methods(self) -> Methods:
        return self._loaded.methods(self.day, self.folders)


def command_of(subject: Subject) -> str:
    """What checks the subject on the command line."""
    words = ["techfile", subject.id] if subject.short_command else ["techfile", "check", subject.id]
    return " ".join(words)


async def _of_server(request: Request) -> Packs:
    packs: Packs = request.app.state.packs
    return packs


ServerPacks = Annotated[Packs, Depends(_of_server)]
