"""Holds a vessel that lists its components: as a project states it, and as it was calculated."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import field
from typing import Literal, NamedTuple

from techfile.domain.facts.declaration import Fact, Value
from techfile.domain.frozen import frozen
from techfile.domain.model.calculation_request import Claimed
from techfile.domain.model.findings import Status
from techfile.domain.model.pictures import Drawing

COMPONENTS = "components"
SHELL, END, CONE, NOZZLE, SAFETY_VALVE, CYCLES = "shell", "end", "cone", "nozzle", "safety_valve", "cycles"
Load = Literal["service", "test", "vacuum"]
Relief = Literal["protect", "not_all_calculated", "fail", "not_listed"]
_METHODS = {SHELL: "vessel-shell", END: "dished-end", CONE: "conical-shell", NOZZLE: "nozzle-opening"}


class VesselKeys(NamedTuple):
    """The keys that the packs declare for a vessel with components."""

    of_vessel: Mapping[str, Fact]
    of_walls: Mapping[str, Fact]  # which the vessel states once, and a component may repeat
    of_components: Mapping[str, Fact]  # with those of the walls


@frozen
class Component:
    id: str
    values: Mapping[str, Value]  # those that it states itself
    claimed: Mapping[str, Claimed] = field(default_factory=dict)

    @property
    def type(self) -> str:
        return str(self.values.get("type", ""))

    @property
    def is_wall(self) -> bool:
        return self.type in _METHODS

    @property
    def method(self) -> str:
        """The id of the method that calculates it by itself, if one does."""
        if self.type == SAFETY_VALVE:
            return f"safety-valve-{self.values['discharges']}" if "discharges" in self.values else ""
        by_shape = {"hemispherical": _METHODS[SHELL], "flat": ""}
        return by_shape.get(str(self.values.get("shape")), _METHODS.get(self.type, ""))


@frozen
class StatedVessel:
    topic: str
    row: int  # of its item
    name: str  # the item's id, with its chamber if it has one
    values: Mapping[str, Value]
    components: Sequence[Component]

    def calculation_id(self, component: str, load: Load = "service") -> str:
        return f"{self.name}-{component}" if load == "service" else f"{self.name}-{component}-{load}"


@frozen
class WallResult:
    """One row of the table of components. What could not be worked out is None."""

    id: str
    type: str
    shape: str  # of an end
    sits_on: str  # of a nozzle
    material: str
    product_form: str
    outer_diameter: float | None
    thickness: float | None
    volume: float | None
    utilisation: Mapping[Load, float | None]  # for each load that it was calculated for
    max_pressure: float | None  # in service, less the head of liquid
    min_thickness: float | None  # of its own wall, under the worst load and with its allowances
    next_thickness: float | None  # the usual one that holds, together with those of the other components
    next_set_by: str  # the component whose opening or junction asks for more than the wall alone does
    next_with: str  # the component that must have its own next size too, for this one to hold
    status: Status
    calcs: Sequence[str]


@frozen
class VesselDesign:
    """Pressures are in bar, and volumes in litres."""

    id: str
    item: str
    topic: str
    row: int
    status: Status  # of its calculations and of how its components go together
    walls: Sequence[WallResult]
    ps: float | None
    volume: float | None
    max_pressure: float | None
    governing: str
    test_pressure: float | None
    liquid_head: float | None
    test_head: float | None
    relief: Relief
    valves: Sequence[str]  # the ids of their calculations
    equivalent_cycles: float | None
    needs_fatigue_check: bool
    digest: str  # of all that is stated of it
    sketch: Callable[[], Drawing | None] = field(repr=False, compare=False)
