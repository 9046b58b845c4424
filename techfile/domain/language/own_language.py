"""Lets a result word its sentences in the language in which it was made, whenever a program comes to read them."""

from collections.abc import Callable
from functools import cached_property, wraps
from types import FunctionType
from typing import Any, TypeVar

from techfile.domain.translation import current_catalogue, using_catalogue

Class = TypeVar("Class", bound=type)


def keeps_its_language(cls: Class) -> Class:
    """For a class with properties or methods that word sentences only when they are asked for."""
    for name, member in list(vars(cls).items()):
        if name == "__init__":
            setattr(cls, name, _noting_the_language(member))
        elif isinstance(member, cached_property):
            member.func = _in_its_language(member.func)
        elif isinstance(member, property) and member.fget:
            setattr(cls, name, member.getter(_in_its_language(member.fget)))
        elif isinstance(member, FunctionType) and not name.startswith("_"):
            setattr(cls, name, _in_its_language(member))
    return cls


def _noting_the_language(initialise: Callable[..., None]) -> Callable[..., None]:
    @wraps(initialise)
    def call(self: Any, *arguments: Any, **named: Any) -> None:
        vars(self)["_catalogue"] = current_catalogue()  # which a frozen class allows too
        initialise(self, *arguments, **named)

    return call


def _in_its_language(method: Callable[..., Any]) -> Callable[..., Any]:
    @wraps(method)
    def call(self: Any, *arguments: Any, **named: Any) -> Any:
        if self._catalogue is current_catalogue():
            return method(self, *arguments, **named)
        with using_catalogue(self._catalogue):
            return method(self, *arguments, **named)

    return call
