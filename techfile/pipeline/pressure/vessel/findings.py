"""Gathers what was found of a vessel: a row for each wall, and the findings that its item is to have."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from techfile.domain.language.phrases import listed
from techfile.domain.model.calculation import Calculation
from techfile.domain.model.findings import INPUT_RULE, STATUSES, Finding, Status
from techfile.domain.model.vessels import CYCLES, NOZZLE, SAFETY_VALVE, Component, Load, StatedVessel, WallResult
from techfile.domain.translation import tr
from techfile.domain.units.rounding import round_number
from techfile.pipeline.pressure.vessel.cases import Case
from techfile.pipeline.pressure.vessel.loads import Loads
from techfile.pipeline.pressure.vessel.next_sizes import NextSize
from techfile.pipeline.pressure.vessel.pack_rows import calculated, number
from techfile.pipeline.pressure.vessel.walls import Wall
from techfile.rules.loading.vessel_packs import vessel_keys, vessel_pack

Calculated = Sequence[tuple[Case, Calculation]]
_NEEDED = {NOZZLE: ("sits_on", "attachment"), SAFETY_VALVE: ("discharges",), CYCLES: ("pressure_range", "count")}


def _about(check: Calculation) -> list[str]:
    return [str(check.inputs[name]) for name in ("component", "other") if name in check.inputs]


def findings_of(checks: Sequence[Calculation]) -> list[Finding]:
    """What is not met. The rule's id names the components, so that each point is closed by itself.

    What a component's check still waits for is left to `Lacks`, which says it in the project's own keys.
    """
    return [
        replace(finding, rule=".".join([finding.rule, *_about(check)]))
        for check in checks
        for finding in check.findings
        if finding.verdict == "fail" or (finding.can_be_closed and not (check.missing and _about(check)))
    ]


class Lacks:
    """The keys that each component still needs."""

    def __init__(
        self,
        vessel: StatedVessel,
        walls: Mapping[str, Wall],
        seats: Sequence[Calculation],
        loads: Loads,
        of_cases: Calculated,
        valves: Sequence[tuple[Component, Calculation]],
    ) -> None:
        needs = {
            each.id: [key for key in _NEEDED.get(each.type, ()) if key not in each.values] for each in vessel.components
        }
        for name, wall in walls.items():
            needs[name] += _lacking_in(wall)
        for seat in seats:
            needs[_about(seat)[0]] += seat.missing
        for component, calc in [*((case.wall.component, calc) for case, calc in of_cases), *valves]:
            needs[component.id] += calc.missing
        keys = [*vessel_keys().of_vessel, *vessel_keys().of_components, "ts_max"]
        self._components: dict[str, list[str]] = {name: [vessel.name] for name in loads.missing}
        for name, own in needs.items():
            for key in (key for key in keys if key in own):
                self._components.setdefault(key, []).append(name)

    @property
    def inputs(self) -> list[str]:
        return list(self._components)

    def findings(self) -> Iterator[Finding]:
        by_components: dict[str, list[str]] = {}
        for key, names in self._components.items():
            by_components.setdefault(listed(names), []).append(key)
        for components, keys in by_components.items():
            text = tr(
                "Not all could be calculated. For {components}, give {inputs}.",
                components=components,
                inputs=listed(keys),
            )
            yield Finding(INPUT_RULE, "unknown", text, title=tr("The calculation of its components"))


def _lacking_in(wall: Wall) -> list[str]:
    if not wall.component.method:
        return [key for key in ("outer_diameter", "thickness") if key not in wall.component.values]
    steel = wall.steel
    # Without a family it is the designation that is asked for, and not each of the strengths.
    if "material" not in steel.stated and "material_family" not in steel.stated:
        return [*wall.shape.missing, "material", *([] if "temperature" in steel.stated else ["ts_max"])]
    lacking = [*steel.in_service.missing, *steel.in_the_test.missing]
    return [*wall.shape.missing, *("ts_max" if name == "temperature" else name for name in lacking)]


def wall_results(
    walls: Mapping[str, Wall],
    cases: Sequence[Case],
    of_cases: Calculated,
    fitting: Sequence[Calculation],
    sizes: Mapping[str, NextSize],
    loads: Loads,
) -> list[WallResult]:
    own = {name: [(case, calc) for case, calc in of_cases if case.wall is wall] for name, wall in walls.items()}
    # A wall with a case that is not made, or is outside its method's range, gets no figure that rests on all of them.
    is_complete = {
        name: 0
        < sum(not calc.missing and calc.status != "invalid" for _, calc in own[name])
        == sum(case.wall is wall for case in cases)
        for name, wall in walls.items()
    }
    rows = [
        {**wall.values, "bare_thickness": _bare_thickness(own[name]) if is_complete[name] else None}
        for name, wall in walls.items()
    ]
    results = []
    for (name, wall), needed in zip(walls.items(), calculated(vessel_pack("vessel-wall"), rows), strict=True):
        statuses: list[Status] = [
            "pass" if is_complete[name] else "incomplete",
            *(calc.status for _, calc in own[name]),
        ]
        statuses += [check.status for check in fitting if name in _about(check)]
        if wall.component.method:
            statuses += [wall.steel.in_service.status, wall.steel.in_the_test.status]
        result = WallResult(
            id=name,
            type=wall.component.type,
            shape=str(wall.values.get("shape", "")),
            sits_on=str(wall.values.get("sits_on", "")),
            material=str(wall.values.get("material", "")),
            product_form=str(wall.values["product_form"]),
            outer_diameter=wall.number("outer_diameter"),
            thickness=wall.thickness,
            volume=wall.number("volume"),
            utilisation=_utilisation(own[name]),
            max_pressure=_max_pressure(own[name], loads) if is_complete[name] else None,
            min_thickness=number(needed.facts, "needed_thickness"),
            next_thickness=sizes[name].thickness if name in sizes else None,
            next_set_by=sizes[name].set_by if name in sizes else "",
            next_with=sizes[name].only_with if name in sizes else "",
            status=max(statuses, key=STATUSES.index),
            calcs=[calc.id for _, calc in own[name] if not calc.missing],
        )
        results.append(result)
    return results


def _bare_thickness(own: Calculated) -> float | None:
    """The most that any load asks of the wall itself, without the tolerance, which may be a share of the thickness."""
    needed = []
    for case, calc in own:
        is_nozzle = case.wall.component.type == NOZZLE
        least = number(calc.facts, "min_nozzle_thickness" if is_nozzle else "min_thickness")
        if case.host and not is_nozzle:
            continue
        if least is None:
            return None
        needed.append(least - (case.wall.number("tolerance") or 0))
    return round_number(max(needed))


def _utilisation(own: Calculated) -> dict[Load, float | None]:
    found: dict[Load, float | None] = {}
    for load in dict.fromkeys(case.load for case, _ in own):
        ratios = [calc.utilisation for case, calc in own if case.load == load]
        found[load] = None if None in ratios else max(ratio or 0 for ratio in ratios)
    return found


def _max_pressure(own: Calculated, loads: Loads) -> float | None:
    """A nozzle bears the lower of what its opening and its own wall do. A wall that is used up bears none."""
    borne = []
    for case, calc in (each for each in own if each[0].load == "service"):
        if any(each.verdict == "fail" and each.rule.endswith(".clear-of-junctions") for each in calc.findings):
            return None  # its formula does not hold there
        names = ("max_pressure", "nozzle_pressure") if case.wall.component.type == NOZZLE else ("max_pressure",)
        borne += [number(calc.facts, name) or 0.0 for name in names]
    return round_number(max(min(borne) - (loads.liquid_head or 0), 0))
