"""Puts a vessel's components in their order along its axis, and gives each what it takes from the vessel."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Literal, NamedTuple

from techfile.domain.facts.declaration import Value
from techfile.domain.frozen import frozen
from techfile.domain.model.vessels import CONE, END, NOZZLE, SHELL, Component, StatedVessel
from techfile.pipeline.pressure.vessel.pack_rows import number

STRENGTHS = (
    *("material_family", "yield_strength", "yield_strength_20", "proof_strength_1", "proof_strength_1_20"),
    *("tensile_strength", "elongation", "elastic_modulus"),
)
_TOLERANCES = {"plate": "plate_tolerance", "tube": "tube_tolerance"}


class Stretch(NamedTuple):
    """A component on the axis, with its outside diameter at the top or left and at the other side."""

    id: str
    first: float | None
    last: float | None


class Link(NamedTuple):
    """Two components that are calculated together: a nozzle and what it sits on, or a cone and a shell beside it."""

    owner: str
    host: str
    place: Literal["opening", "large_end", "small_end"]

    def other_than(self, name: str) -> str:
        return self.owner if name == self.host else self.host


@frozen
class Layout:
    components: Mapping[str, Component]  # those that have walls, with all their values
    axis: Sequence[Stretch]

    def of_type(self, *types: str) -> list[Component]:
        return [component for component in self.components.values() if component.type in types]

    @property
    def is_closed(self) -> bool:
        return len(self.of_type(END)) == 2

    @property
    def links(self) -> list[Link]:
        nozzles = (nozzle for nozzle in self.of_type(NOZZLE) if "sits_on" in nozzle.values)
        return [*self._junctions(), *(Link(each.id, str(each.values["sits_on"]), "opening") for each in nozzles)]

    def _junctions(self) -> Iterator[Link]:
        for before, after in pairwise(self.axis):
            for cone, shell, diameter in ((before, after, before.last), (after, before, after.first)):
                if (self.components[cone.id].type, self.components[shell.id].type) == (CONE, SHELL):
                    is_large = diameter == self.components[cone.id].values.get("outer_diameter")
                    yield Link(cone.id, shell.id, "large_end" if is_large else "small_end")


def layout_of(vessel: StatedVessel) -> Layout:
    components = {each.id: _inheriting(each, vessel.values) for each in vessel.components if each.is_wall}
    ends = [each for each in components.values() if each.type == END][:2]
    body = _body([each for each in components.values() if each.type in (SHELL, CONE)], ends)
    # A sphere has no body, and its two halves close each other.
    stated = [diameter for end in ends if (diameter := _diameter(end))]
    rims = (body[0].first, body[-1].last) if body else (next(iter(stated), None),) * 2
    if len(ends) == 2 and _misfit(ends[::-1], rims) < _misfit(ends, rims):
        ends.reverse()
    closing = []
    for end, rim in zip(ends, rims, strict=False):
        diameter = _diameter(end) or rim
        closing.append(Stretch(end.id, diameter, diameter))
        if diameter:
            components[end.id] = replace(end, values={**end.values, "outer_diameter": diameter})
    return Layout(components, [*closing[:1], *body, *closing[1:]])


def _inheriting(component: Component, shared: Mapping[str, Value]) -> Component:
    """A component that names its own steel takes no strength of the vessel's, as the two would be mixed."""
    own = component.values
    form = str(own.get("product_form", "tube" if component.type == NOZZLE else "plate"))
    skipped = {name for other, name in _TOLERANCES.items() if other != form}
    if "material" in own or "material_family" in own:
        skipped |= {"material", *STRENGTHS}
    inherited = {name: value for name, value in shared.items() if name not in skipped}
    return replace(component, values={**inherited, **own, "product_form": form})


def _diameter(component: Component) -> float | None:
    return number(component.values, "outer_diameter")


def _body(parts: Sequence[Component], ends: Sequence[Component]) -> list[Stretch]:
    """A cone is turned so that it fits what comes before it, or else what comes after."""
    body: list[Stretch] = []
    for index, part in enumerate(parts):
        large = _diameter(part)
        small = number(part.values, "small_diameter") if part.type == CONE else large
        before = body[-1].last if body else None
        after = _diameter(parts[index + 1]) if parts[index + 1 :] else None
        if not body and not after and ends:
            before = _diameter(ends[0])
        first_is_small = _gap(before, small) < _gap(before, large)
        last_is_large = _gap(after, large) < _gap(after, small)
        is_turned = first_is_small if before else last_is_large
        body.append(Stretch(part.id, small, large) if is_turned else Stretch(part.id, large, small))
    return body


def _gap(one: float | None, other: float | None) -> float:
    return abs(one - other) if one and other else 0


def _misfit(ends: Sequence[Component], rims: Sequence[float | None]) -> float:
    return sum(_gap(_diameter(end), rim) for end, rim in zip(ends, rims, strict=True))
