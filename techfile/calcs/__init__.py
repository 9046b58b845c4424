"""Holds the methods of calculation that `techfile calc` runs.

`methods/FIELD/NAME.yaml` is one method, with its inputs, formulas, checks and examples. `lookups/` has the tables and
formulas that several methods use, and `routines/` the few steps that are written in Python.
"""

from collections.abc import Callable, Mapping
from importlib import import_module

from techfile.domain.errors import BadValueError, nearest, quoted
from techfile.domain.facts.declaration import Value
from techfile.domain.translation import tr

Routine = Callable[..., Mapping[str, Value | None]]
_MODULES = ("concepts", "cycles")


def routine(name: str) -> Routine:
    """The function that a pack names as `MODULE.FUNCTION`.

    Only those that the routines' modules list in `__all__` are offered, so that a pack can run no other code.
    """
    module_name, _, function = name.partition(".")
    offered: dict[str, Routine] = {}
    if module_name in _MODULES:
        module = import_module(f"{__name__}.routines.{module_name}")
        offered = {each: getattr(module, each) for each in module.__all__}
    if function not in offered:
        hint = nearest(function, offered) or nearest(name, _MODULES)
        raise BadValueError(tr("{name} is not a routine. {hint}", name=quoted(name), hint=hint))
    return offered[function]
