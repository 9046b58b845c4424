"""Works out each component's shape, allowances and allowable stresses, for any thickness that it may have."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from techfile.domain.facts.columns import Column
from techfile.domain.facts.declaration import Value
from techfile.domain.frozen import frozen
from techfile.domain.model.calculation import Calculation
from techfile.domain.model.vessels import Component, Load
from techfile.domain.units.rounding import round_number
from techfile.pipeline.pressure.vessel.layout import STRENGTHS
from techfile.pipeline.pressure.vessel.pack_rows import Row, calculated, number
from techfile.rules.engine.run import evaluate
from techfile.rules.loading.methods import Methods
from techfile.rules.loading.vessel_packs import vessel_pack
from techfile.rules.results.calculations.method_run import input_columns

_TRIED = np.arange(1, 1501) / 10  # mm: a usual size is found if one of these leads to it


class Steel(NamedTuple):
    """One material in one form and thickness."""

    stated: Mapping[str, Value]  # the inputs of the look-up of materials
    in_service: Calculation
    in_the_test: Calculation

    @property
    def stresses(self) -> tuple[float | None, float | None]:
        """Allowable at 20 C and at TS."""
        return number(self.in_service.facts, "allowable_stress_20"), number(self.in_service.facts, "allowable_stress")


@frozen
class Wall:
    component: Component
    thickness: float | None
    shape: Calculation  # by the pack vessel-wall
    steel: Steel

    @cached_property
    def values(self) -> Row:
        return {**self.component.values, **self.shape.facts, "thickness": self.thickness}

    def number(self, name: str) -> float | None:
        return number(self.values, name)

    def stress(self, load: Load) -> float | None:
        if load == "test":
            return number(self.steel.in_the_test.facts, "test_stress")
        return self._in_service

    @cached_property
    def _in_service(self) -> float | None:
        stress, share = self.steel.stresses[1], self.number("stress_share")
        return round_number(stress * share) if stress and share else None

    def joint_coefficient(self, load: Load) -> float | None:
        return self.number("test_joint_coefficient" if load == "test" else "joint_coefficient")

    def steel_inputs(self, load: Load) -> Row:
        """For a method that looks the yield strength up itself. The test is made cold."""
        stated = self.steel.stated
        if load != "test":
            return stated
        cold = {"yield_strength": stated["yield_strength_20"]} if "yield_strength_20" in stated else {}
        others = {name: value for name, value in stated.items() if name != "yield_strength"}
        return {**others, **cold, "temperature": self.number("test_temperature")}


def usual_sizes(components: Sequence[Component], methods: Methods) -> dict[str, list[float]]:
    """For each component, the usual thicknesses of its form and diameter, from the thinnest."""
    compiled = methods["usual-wall"]

    def stock(component: Component) -> tuple[Value | None, Value | None]:
        form = component.values["product_form"]
        return form, component.values.get("outer_diameter") if form == "tube" else None

    stocks = list(dict.fromkeys(map(stock, components)))
    if not stocks:
        return {}
    rows = [{"product_form": form, "outer_diameter": diameter} for form, diameter in stocks]
    each_stock = np.repeat(np.arange(len(stocks)), len(_TRIED))
    given = {name: column.take(each_stock) for name, column in input_columns(compiled.method, rows).items()}
    given["min_thickness"] = Column.known(np.tile(_TRIED, len(stocks)))
    found = evaluate(compiled.rules, given, len(each_stock), ["usual_thickness"]).scope["usual_thickness"].data
    sizes = [sorted(set(row[np.isfinite(row)].tolist())) for row in found.reshape(len(stocks), -1)]
    return {component.id: sizes[stocks.index(stock(component))] for component in components}


def make_walls(
    wanted: Sequence[tuple[Component, float | None]], temperature: float | None, methods: Methods
) -> list[Wall]:
    """Each component with the thickness beside it."""
    rows = [{**component.values, "component": component.id, "thickness": size} for component, size in wanted]
    stocks = [_stock(component, thickness, temperature) for component, thickness in wanted]
    distinct = [dict(stock) for stock in dict.fromkeys(stocks)]
    hot, cold = (calculated(methods[name], distinct) for name in ("allowable-stress", "test-stress"))
    steels = {tuple(steel.stated.items()): steel for steel in map(Steel, distinct, hot, cold)}
    shapes = calculated(vessel_pack("vessel-wall"), rows)
    return [Wall(*each, shape, steels[stock]) for each, shape, stock in zip(wanted, shapes, stocks, strict=True)]


def _stock(component: Component, thickness: float | None, temperature: float | None) -> tuple[tuple[str, Value], ...]:
    stated = {name: component.values.get(name) for name in ("material", "product_form", *STRENGTHS)}
    stated |= {"temperature": temperature, "material_thickness": thickness}
    return tuple((name, value) for name, value in stated.items() if value is not None)
