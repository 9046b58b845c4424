"""The rules that a server applies, kept ready between requests."""

import datetime
import threading
from collections.abc import Callable, Sequence
from functools import lru_cache, wraps
from pathlib import Path
from typing import Annotated, ParamSpec, TypeVar

from fastapi import Depends, Request

from techfile.pipeline.assess import load_methods, load_rules
from techfile.rules.engine.ruleset import RuleSet
from techfile.rules.loading.methods import Methods

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")
_KEPT = 8
_TURN = threading.Lock()


def in_turn(route: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """Rule sets fill their caches as they are used, so one request works at a time. Files are still served."""

    @wraps(route)
    def call(*arguments: Arguments.args, **named: Arguments.kwargs) -> Result:
        with _TURN:
            return route(*arguments, **named)

    return call


class Packs:
    """Without a date they are kept by the day, as a server may run past the midnight at which a law changes."""

    def __init__(self, date: str | None = None, folders: Sequence[Path] = ()) -> None:
        self.date, self.folders = date, tuple(folders)
        self._rules, self._methods = lru_cache(_KEPT)(load_rules), lru_cache(1)(load_methods)

    def rules(self, *topics: str) -> RuleSet:
        # A user's packs are always loaded with all the shipped ones.
        return self._rules(self.date or datetime.date.today(), self.folders, *(() if self.folders else topics))

    def methods(self) -> Methods:
        return self._methods(self.date or datetime.date.today(), self.folders)


async def _of_server(request: Request) -> Packs:
    packs: Packs = request.app.state.packs
    return packs


ServerPacks = Annotated[Packs, Depends(_of_server)]
