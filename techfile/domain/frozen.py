"""Makes frozen dataclasses in half the time, as every start makes over a hundred of them.

`dataclass` writes and compiles `__repr__`, `__eq__` and `__hash__` anew for each class. Here all classes share them.
"""

from dataclasses import dataclass, field, fields
from operator import attrgetter
from reprlib import recursive_repr
from typing import Any, TypeVar, dataclass_transform

Instance = TypeVar("Instance")


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def frozen(cls: type[Instance]) -> type[Instance]:
    """The same as `@dataclass(frozen=True)`."""
    cls.__doc__ = cls.__doc__ or cls.__name__  # or `dataclass` would work one out from the signature
    made: Any = dataclass(frozen=True, repr=False, eq=False)(cls)
    made._compared = attrgetter("__class__", *(each.name for each in fields(made) if each.compare))
    for name, method in (("__repr__", _shown), ("__eq__", _equals), ("__hash__", _hashed)):
        if vars(cls).get(name) is None:
            setattr(cls, name, method)
    return cls


@recursive_repr()
def _shown(self: Any) -> str:
    values = ", ".join(f"{each.name}={getattr(self, each.name)!r}" for each in fields(self) if each.repr)
    return f"{type(self).__qualname__}({values})"


def _equals(self: Any, other: Any) -> Any:
    return self._compared(self) == self._compared(other) if type(other) is type(self) else NotImplemented


def _hashed(self: Any) -> int:
    return hash(self._compared(self))
