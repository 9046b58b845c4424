"""Shows values in US units where that is asked for. Facts themselves always stay in the fixed units."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from techfile.domain.units.conversion import conversion, show_unit
from techfile.domain.units.rounding import round_number

# not translated: symbols of units, by which their conversion is also found
_US = {
    "kg": "lb",
    "mm": "in",
    "m2": "ft²",
    "N": "lbf",
    "m/s": "ft/min",
    "MPa": "ksi",
    "bar": "psi",
    "C": "°F",
    "L": "US gal",
}
_us_units = ContextVar("us_units", default=False)


@contextmanager
def showing_us_units(wanted: bool) -> Iterator[None]:
    token = _us_units.set(wanted)
    try:
        yield
    finally:
        _us_units.reset(token)


def shown_unit(unit: str, in_english: bool = False) -> str:
    """The printed unit of what `shown_number` gives."""
    return _US[unit] if unit in _US and _us_units.get() else show_unit(unit, in_english)


def shown_number(value: float, unit: str) -> float:
    """A value that is in the fixed `unit`, in the unit in which it is shown."""
    if not (unit in _US and _us_units.get()):
        return value
    factor, offset = conversion(_US[unit], unit)
    return round_number((value - offset) / factor)
