"""Works out the pressures on a vessel's walls, in service and in the test."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from techfile.domain.facts.columns import Column
from techfile.domain.facts.declaration import Value
from techfile.domain.frozen import frozen
from techfile.domain.model.vessels import NOZZLE, Load
from techfile.domain.units.rounding import round_number
from techfile.pipeline.pressure.vessel.layout import Layout
from techfile.pipeline.pressure.vessel.pack_rows import Row, calculated, number, total
from techfile.pipeline.pressure.vessel.walls import Wall
from techfile.rules.engine.run import evaluate
from techfile.rules.loading.vessel_packs import vessel_pack
from techfile.rules.ruleset import RuleSet

TEST_PRESSURE = "ped.test_pressure"
# The test pressure is the same in every category. Below them the directive asks for no test, but EN 13445 does.
_ANY_CATEGORY = {"ped.category": "I"}


class Stresses(NamedTuple):
    """The allowable stresses of the part that has the highest ratio of the two."""

    cold: float
    hot: float


@frozen
class Loads:
    pressures: Mapping[Load, float | None]  # on every wall, with the head of liquid. Only those that it has.
    liquid_head: float | None
    test_head: float | None
    test_pressure: float | None
    stresses: Stresses | None
    missing: Sequence[str]


def loads_on(layout: Layout, walls: Mapping[str, Wall], stated: Row, rules: RuleSet) -> Loads:
    """`stated` has the values of the item and of the vessel."""
    nozzles = sorted(walls[nozzle.id].number("length") or 0.0 for nozzle in layout.of_type(NOZZLE))
    diameters = [diameter for stretch in layout.axis for diameter in stretch[1:] if isinstance(diameter, float)]
    extent = {
        "overall_length": total([walls[stretch.id].number("axial_length") for stretch in layout.axis]),
        "greatest_diameter": max(diameters, default=None),
        "nozzle_lengths": float(sum(nozzles[-2:])),
    }
    found = calculated(vessel_pack("vessel-loads"), [{**stated, **extent}])[0]
    head, test_head = number(found.facts, "liquid_head"), number(found.facts, "test_head")
    stresses = _governing_stresses([wall for wall in walls.values() if wall.component.method], stated)
    test_pressure = _test_pressure(number(stated, "ps"), stresses, head, rules)
    in_the_test = total([test_pressure, test_head])
    pressures: dict[Load, float | None] = {
        "service": number(found.facts, "service_load"),
        "test": in_the_test and round_number(in_the_test),
    }
    if vacuum := number(stated, "vacuum"):
        pressures["vacuum"] = vacuum
    missing = [name for name in found.missing if name in ("ps", "liquid_density")]
    return Loads(pressures, head, test_head, test_pressure, stresses, missing)


def _governing_stresses(walls: Sequence[Wall], stated: Row) -> Stresses | None:
    """Those that the item states count too, as they may be of a flange or a bolt."""
    of_walls = [Stresses(cold, hot) for cold, hot in (wall.steel.stresses for wall in walls) if cold and hot]
    if not walls or len(of_walls) < len(walls):
        return None
    cold, hot = number(stated, "stress_20"), number(stated, "stress_ts")
    return max([*([Stresses(cold, hot)] if cold and hot else []), *of_walls], key=lambda each: each.cold / each.hot)


def item_inputs(stresses: Stresses | None, head: float | None, rules: RuleSet) -> dict[str, Value | None]:
    """What the item's own rule for the test pressure takes from the components."""
    of_steel = {"stress_20": stresses.cold, "stress_ts": stresses.hot} if stresses else {}
    return {**of_steel, rules.declared.shipped("ped.liquid_head"): head or None}


def _test_pressure(ps: float | None, stresses: Stresses | None, head: float | None, rules: RuleSet) -> float | None:
    """By the item's own rule, so that there is only one."""
    if ps is None or stresses is None or head is None or TEST_PRESSURE not in rules.writers:
        return None
    values = {"ps": ps, **_ANY_CATEGORY, **item_inputs(stresses, head, rules)}
    given = {name: Column.constant(value, rules.declared.facts[name], 1) for name, value in values.items()}
    found = evaluate(rules, given, 1, [TEST_PRESSURE]).scope[TEST_PRESSURE].value(0)
    return found if isinstance(found, float) else None
