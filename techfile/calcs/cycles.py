"""Counting the cycles of a stress history."""

import numpy as np
from numpy.typing import NDArray

from techfile.domain.errors import BadValueError
from techfile.domain.facts.tabular import Tabular
from techfile.domain.units.rounding import round_column

__all__ = ["bands", "count", "lift_trip", "peak", "three_ranges"]

Numbers = NDArray[np.float64]
_BANDS = 20


def count(history: Tabular, counting: str) -> dict[str, Tabular]:
    stresses = history.numbers("stress")
    if len(stresses) > 2 and (stresses[1:] > stresses[:-1]).all():
        raise BadValueError("The history only rises, as times do. Choose the stresses, or add the way back down.")
    return {"spectrum": _counted(stresses, repeated=counting != "rainflow_once")}


def peak(history: Tabular) -> dict[str, float]:
    return {"peak_stress": float(np.abs(history.numbers("stress")).max())}


def lift_trip(
    empty_stress: float, sill_peak: float, at_rest: float, speeding_up: float, slowing_down: float
) -> dict[str, Tabular]:
    """In over the sill, one trip up, and out over the sill. A trip down has the same cycles."""
    trip = [empty_stress, sill_peak, at_rest, speeding_up, slowing_down, at_rest, sill_peak]
    return {"spectrum": _counted(np.array(trip), repeated=True)}


def three_ranges(first_range: float, second_range: float, third_range: float) -> dict[str, Tabular]:
    ranges = np.array([first_range, second_range, third_range])
    return {"spectrum": _spectrum(ranges, np.ones_like(ranges))}


def bands(damages: Tabular, highest_range: float) -> dict[str, Tabular]:
    """A spectrum short enough to print. Each band has the damage of its own ranges, not that of its upper edge."""
    ranges = damages.numbers("stress_range")
    if damages.size > _BANDS:
        ranges = round_column(np.ceil(round_column(ranges / highest_range * _BANDS)) * highest_range / _BANDS)
    tops, band = np.unique(ranges, return_inverse=True)
    sums = {name: _sums(band, damages.numbers(name))[::-1] for name in ("count", "row_damage")}
    return {"bands": Tabular({"band_top": tops[::-1], **sums})}


def _counted(stresses: Numbers, repeated: bool) -> Tabular:
    """Run from its highest peak round to that peak, a history leaves no half cycles: rainflow is then reservoir."""
    import rainflow

    if not np.isfinite(stresses).all():
        raise BadValueError("The history has a value that is not a finite number. Mend it.")
    if repeated:
        top = int(stresses.argmax())
        stresses = np.concatenate([stresses[top:], stresses[: top + 1]])
    turns = _reversals(stresses).tolist()
    # Older releases of the library count nothing in two points. The last one twice adds no range.
    cycles = [(cycle[0], cycle[2]) for cycle in rainflow.extract_cycles([*turns, turns[-1]])]
    return _spectrum(*np.array(cycles, float).reshape(-1, 2).T)


def _reversals(stresses: Numbers) -> Numbers:
    """The ends, peaks and valleys. The library would find them too, but slowly."""
    moved: Numbers = stresses[np.concatenate([[True], stresses[1:] != stresses[:-1]])]
    rises = moved[1:] > moved[:-1]
    keep = np.ones(len(moved), bool)
    keep[1:-1] = rises[1:] != rises[:-1]
    return moved[keep]


def _spectrum(ranges: Numbers, counts: Numbers) -> Tabular:
    """Equal ranges together, the largest first."""
    real = ranges > 0
    if not real.any():
        raise BadValueError("The stress never changes, so there are no cycles to count. Check the stresses.")
    if not np.isfinite(ranges).all():
        raise BadValueError("A stress range is too large to work with. Check the stresses and their unit.")
    distinct, index = np.unique(round_column(ranges[real]), return_inverse=True)
    return Tabular({"stress_range": distinct[::-1], "count": _sums(index, counts[real])[::-1]})


def _sums(groups: NDArray[np.intp], values: Numbers) -> Numbers:
    return round_column(np.bincount(groups, values).astype(float))
