"""Turns walls into the inputs of the methods: a case for each wall, opening or junction under each load."""

from collections.abc import Iterator
from typing import NamedTuple

from techfile.domain.facts.declaration import Value
from techfile.domain.model.vessels import CONE, NOZZLE, SHELL, Load
from techfile.domain.units.rounding import round_number
from techfile.pipeline.pressure.vessel.layout import Link
from techfile.pipeline.pressure.vessel.loads import Loads
from techfile.pipeline.pressure.vessel.pack_rows import Row
from techfile.pipeline.pressure.vessel.walls import Wall

_INTERNAL: tuple[Load, ...] = ("service", "test")


class Case(NamedTuple):
    wall: Wall
    load: Load
    method: str
    inputs: Row  # None for one that could not be worked out
    host: Wall | None = None

    @property
    def is_ready(self) -> bool:
        return None not in self.inputs.values()


def own_cases(wall: Wall, loads: Loads, unsupported_length: float | None) -> Iterator[Case]:
    """Those of a wall by itself. A nozzle has none, as its method checks it with its opening."""
    component = wall.component
    if component.type == NOZZLE or not component.method:
        return
    for load in _INTERNAL:
        yield Case(wall, load, component.method, _loaded(wall, load, loads) | _dimensions(wall, load))
    if component.type == SHELL and "vacuum" in loads.pressures:
        inputs = {"pressure": loads.pressures["vacuum"], "outer_diameter": wall.number("outer_diameter")}
        inputs |= {"length": unsupported_length and round_number(unsupported_length)}
        yield Case(wall, "vacuum", "external-pressure", {**inputs, **_sized(wall), **wall.steel_inputs("vacuum")})


def linked_cases(link: Link, wall: Wall, host: Wall, distance: float | None, loads: Loads) -> Iterator[Case]:
    """`distance` is from a nozzle to the nearest junction."""
    for load in _INTERNAL:
        if link.place == "opening":
            yield Case(wall, load, wall.component.method, _opening(wall, host, distance, load, loads), host)
        elif (inputs := _junction(wall, host, load, loads)) is not None:
            yield Case(wall, load, wall.component.method, inputs | {"checked_part": link.place}, host)


def _sized(wall: Wall) -> dict[str, Value | None]:
    return {
        "thickness": wall.thickness,
        "corrosion_allowance": wall.number("corrosion_allowance"),
        "tolerance_allowance": wall.number("tolerance"),
    }


def _loaded(wall: Wall, load: Load, loads: Loads) -> dict[str, Value | None]:
    stress = {"allowable_stress": wall.stress(load), "joint_coefficient": wall.joint_coefficient(load)}
    return {"pressure": loads.pressures[load], **stress, **_sized(wall)}


def _dimensions(wall: Wall, load: Load) -> dict[str, Value | None]:
    shape, number = wall.values.get("shape"), wall.number
    if wall.component.type == CONE:
        return {name: number(name) for name in ("outer_diameter", "small_diameter", "half_angle")}
    if wall.component.type == SHELL or shape == "hemispherical":
        return {"shape": "sphere" if shape else "cylinder", "outer_diameter": number("outer_diameter")}
    dished: dict[str, Value | None] = {"bore": number("bore"), "load_case": load, **wall.steel_inputs(load)}
    if shape == "ellipsoidal":
        return dished | {"shape": shape, "inner_height": number("inner_height")}
    return dished | {"shape": "torispherical", "crown_radius": number("crown"), "knuckle_radius": number("knuckle")}


def _opening(nozzle: Wall, host: Wall, distance: float | None, load: Load, loads: Loads) -> Row:
    """The method takes a nozzle to be seamless, so a weld in it lowers its stress. It has one corrosion allowance."""
    stress, coefficient = nozzle.stress(load), nozzle.joint_coefficient(load)
    own, of_host = nozzle.number("corrosion_allowance"), host.number("corrosion_allowance")
    return {
        "pressure": loads.pressures[load],
        "shape": "cylinder" if host.component.type == SHELL else "sphere",
        "outer_diameter": host.number("seat_diameter"),
        "thickness": host.thickness,
        "tolerance_allowance": host.number("tolerance"),
        "corrosion_allowance": None if own is None or of_host is None else max(own, of_host),
        "allowable_stress": host.stress(load),
        "attachment": nozzle.values.get("attachment"),
        "nozzle_diameter": nozzle.number("outer_diameter"),
        "nozzle_thickness": nozzle.thickness,
        "nozzle_length": nozzle.number("length"),
        "nozzle_tolerance_allowance": nozzle.number("tolerance"),
        "nozzle_allowable_stress": round_number(stress * coefficient) if stress and coefficient else None,
        "distance": distance if distance and distance > 0 else None,
    }


def _junction(cone: Wall, shell: Wall, load: Load, loads: Loads) -> dict[str, Value | None] | None:
    """The cone's own case takes the shell to be as strong as the cone. Where it is not, the weaker of each counts."""
    own, other = _loaded(cone, load, loads), _loaded(shell, load, loads)
    weaker = dict(own)
    if (shell.number("analysis_thickness") or 0) < (cone.number("analysis_thickness") or 0):
        weaker |= _sized(shell)
    for name in ("allowable_stress", "joint_coefficient"):
        first, second = own[name], other[name]
        weaker[name] = min(first, second) if isinstance(first, float) and isinstance(second, float) else None
    return None if weaker == own else weaker | _dimensions(cone, load)
