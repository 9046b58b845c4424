"""Counts the cycles of a stress history. Stresses and ranges are in MPa."""

import numpy as np
from numpy.typing import NDArray

from techfile.domain.errors import BadValueError
from techfile.domain.facts.tabular import Tabular
from techfile.domain.translation import tr
from techfile.domain.units.rounding import round_column

__all__ = ["bands", "count", "lift_trip", "peak", "three_ranges"]

Numbers = NDArray[np.float64]
_BANDS = 20


def count(history: Tabular, counting: str) -> dict[str, Tabular]:
    """The stress ranges of a history and the number of cycles of each, by rainflow counting."""
    stresses = history.numbers("stress")
    if len(stresses) > 2 and (stresses[1:] > stresses[:-1]).all():
        raise BadValueError(tr("The history only rises, as times do. Choose the stresses, or add the way back down."))
    return {"spectrum": _counted(stresses, repeated=counting != "rainflow_once")}


def peak(history: Tabular) -> dict[str, float]:
    """The stress that is farthest from zero, without its sign."""
    return {"peak_stress": float(np.abs(history.numbers("stress")).max())}


def lift_trip(
    empty_stress: float, sill_peak: float, at_rest: float, speeding_up: float, slowing_down: float
) -> dict[str, Tabular]:
    """The cycles of a load that comes in over a lift's sill, rides up and leaves. A trip down has the same."""
    trip = [empty_stress, sill_peak, at_rest, speeding_up, slowing_down, at_rest, sill_peak]
    return {"spectrum": _counted(np.array(trip), repeated=True)}


def three_ranges(first_range: float, second_range: float, third_range: float) -> dict[str, Tabular]:
    """A spectrum with one cycle of each range."""
    ranges = np.array([first_range, second_range, third_range])
    return {"spectrum": _spectrum(ranges, np.ones_like(ranges))}


def bands(damages: Tabular, highest_range: float) -> dict[str, Tabular]:
    """Gathers a spectrum in few enough bands to print. A band has the damage of its own ranges, not of its top."""
    ranges = damages.numbers("stress_range")
    if damages.size > _BANDS:
        ranges = round_column(np.ceil(round_column(ranges / highest_range * _BANDS)) * highest_range / _BANDS)
    tops, band = np.unique(ranges, return_inverse=True)
    sums = {name: _sums(band, damages.numbers(name))[::-1] for name in ("count", "row_damage")}
    return {"bands": Tabular({"band_top": tops[::-1], **sums})}


def _counted(stresses: Numbers, repeated: bool) -> Tabular:
    """Counts by rainflow.

    A repeated history is counted from its highest peak round to that peak. It then leaves no half cycles, and rainflow
    counting gives the same as reservoir counting.
    """
    import rainflow

    if not np.isfinite(stresses).all():
        raise BadValueError(tr("The history has a value that is not a finite number. Mend it."))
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
        raise BadValueError(tr("The stress never changes, so there are no cycles to count. Check the stresses."))
    if not np.isfinite(ranges).all():
        raise BadValueError(tr("A stress range is too large to work with. Check the stresses and their unit."))
    distinct, index = np.unique(round_column(ranges[real]), return_inverse=True)
    return Tabular({"stress_range": distinct[::-1], "count": _sums(index, counts[real])[::-1]})


def _sums(groups: NDArray[np.intp], values: Numbers) -> Numbers:
    return round_column(np.bincount(groups, values).astype(float))
