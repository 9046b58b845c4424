"""Engineering formulas. They give facts and judge nothing. Most are packs; what no formula can say is a routine."""

from collections.abc import Callable, Mapping
from importlib import import_module

from techfile.domain.errors import BadValueError, nearest, quoted
from techfile.domain.facts.declaration import Value

Routine = Callable[..., Mapping[str, Value | None]]
_MODULES = ("concepts", "cycles")


def routine(name: str) -> Routine:
    """Only what these modules list in `__all__`, so that a pack can run no other code."""
    module, _, function = name.partition(".")
    offered = import_module(f"{__name__}.{module}").__all__ if module in _MODULES else ()
    if function not in offered:
        raise BadValueError(f"{quoted(name)} is not a routine. {nearest(function, offered) or nearest(name, _MODULES)}")
    found: Routine = getattr(import_module(f"{__name__}.{module}"), function)
    return found
