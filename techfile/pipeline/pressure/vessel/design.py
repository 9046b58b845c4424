"""Calculates one vessel from its components."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial

from techfile.domain.frozen import frozen
from techfile.domain.language.phrases import listed
from techfile.domain.model.calculation import Calculation
from techfile.domain.model.decisions.record import short_digest
from techfile.domain.model.findings import INPUT_RULE, STATUSES, Finding
from techfile.domain.model.vessels import CONE, CYCLES, END, SAFETY_VALVE, Relief, StatedVessel, VesselDesign
from techfile.domain.translation import tr
from techfile.domain.units.rounding import round_number
from techfile.pipeline.pressure.vessel import fit
from techfile.pipeline.pressure.vessel.calculations import VesselCalculations
from techfile.pipeline.pressure.vessel.cases import Case, linked_cases, own_cases
from techfile.pipeline.pressure.vessel.findings import Lacks, findings_of, wall_results
from techfile.pipeline.pressure.vessel.layout import Layout, layout_of
from techfile.pipeline.pressure.vessel.loads import Loads, loads_on
from techfile.pipeline.pressure.vessel.next_sizes import NextSize, Trials, Walls, next_sizes
from techfile.pipeline.pressure.vessel.pack_rows import Row, calculated, number, total
from techfile.pipeline.pressure.vessel.sketch import sketch
from techfile.pipeline.pressure.vessel.walls import Wall, make_walls, usual_sizes
from techfile.rules.loading.methods import Methods
from techfile.rules.loading.vessel_packs import vessel_pack
from techfile.rules.ruleset import RuleSet

_MOST_ROUNDS = 4  # of looking for the next sizes, as they can raise the pressures that they must bear


@frozen
class Designed:
    design: VesselDesign
    calcs: Sequence[Calculation]
    findings: Sequence[Finding]  # for the item
    misfit: Calculation | None  # has the checks that fail on how its components go together
    missing: Sequence[str]
    loads: Loads


def design_vessel(vessel: StatedVessel, item: Row, part: str, rules: RuleSet, methods: Methods) -> Designed:
    """`item` has the item's id, its inputs, and whether it `holds_only_gas`."""
    stated, layout = {**item, **vessel.values}, layout_of(vessel)
    usual = usual_sizes(list(layout.components.values()), methods)
    walls, in_every_size = _walls(layout, usual, number(stated, "ts_max"), methods)
    loads = loads_on(layout, walls, stated, rules)
    openings = [link for link in layout.links if link.place == "opening"]
    seats = fit.seats([(walls[link.owner], walls[link.host]) for link in openings])
    distances = {link.owner: number(seat.facts, "distance") for link, seat in zip(openings, seats, strict=True)}
    cases = _cases(layout, walls, distances, loads)

    calculated_walls = [wall for wall in walls.values() if wall.component.method]
    maker = VesselCalculations(vessel, part, calculated_walls, methods)
    ready = [case for case in cases if case.is_ready]
    of_cases = list(zip(ready, maker.of_cases(ready), strict=True))
    valves, cycles = maker.of_valves(stated), maker.of_cycles(stated.get("ps"))
    calcs = [*maker.of_steels(), *(calc for _, calc in [*of_cases, *valves]), *filter(None, [cycles])]

    volume = total([wall.number("volume") for wall in walls.values()]) if layout.is_closed else None
    volume = volume and round_number(volume)
    fitting = [*(wall.shape for wall in walls.values()), *fit.joints(layout, walls), *seats]
    fitting += fit.nozzle_pairs(layout, walls)
    whole = _as_a_whole(vessel, layout, stated, volume)
    lacks = Lacks(vessel, walls, seats, loads, of_cases, valves)
    findings = [*findings_of([whole, *fitting]), *lacks.findings()]
    sizes: Mapping[str, NextSize] = {}
    if len(ready) == len(cases) and all(calc.status == "pass" for _, calc in of_cases):
        sizes = _next_sizes(layout, _no_thicker(in_every_size, walls, usual), usual, stated, rules, methods)
    if len(sizes) < len(calculated_walls):
        sizes = _next_sizes(layout, in_every_size, usual, stated, rules, methods)
    results = wall_results(walls, cases, of_cases, fitting, sizes, loads)
    unfinished = [each.id for each in results if each.status == "incomplete"]
    if unfinished and not findings and all(calc.status != "invalid" for calc in calcs):
        text = tr("Not all could be calculated of {components}.", components=listed(unfinished))
        findings.append(Finding(INPUT_RULE, "unknown", text))
    pressures = {each.id: each.max_pressure for each in results if each.max_pressure is not None}
    is_whole = layout.is_closed and len(pressures) == len(results) and not findings_of(fitting)
    governing = min(pressures, key=pressures.__getitem__) if is_whole else ""
    statuses = [*(each.status for each in results), *(calc.status for calc in calcs), whole.status]
    statuses += ["fail" if finding.verdict == "fail" else "incomplete" for finding in findings]
    relief = _relief(vessel, [calc for _, calc in valves])
    design = VesselDesign(
        id=vessel.name,
        item=str(item["id"]),
        topic=vessel.topic,
        row=vessel.row,
        status=max([*statuses, "pass" if relief == "protect" else "incomplete"], key=STATUSES.index),
        walls=results,
        ps=number(stated, "ps"),
        volume=volume,
        max_pressure=pressures.get(governing),
        governing=governing,
        test_pressure=loads.test_pressure,
        liquid_head=loads.liquid_head,
        test_head=loads.test_head,
        relief=relief,
        valves=[calc.id for _, calc in valves if not calc.missing or calc.status == "fail"],
        equivalent_cycles=number(cycles.facts, "equivalent_cycles") if cycles else None,
        needs_fatigue_check=cycles is None or cycles.status != "pass",
        digest=short_digest([sorted(stated.items()), [(c.id, sorted(c.values.items())) for c in vessel.components]]),
        sketch=partial(sketch, vessel.name, layout, walls, results, stated.get("orientation") == "vertical"),
    )
    # One that waits for an input says nothing that the item's finding does not say in the project's own keys.
    shown = [calc for calc in calcs if not calc.missing or calc.status == "fail"]
    return Designed(design, shown, findings, _misfit(vessel, part, [whole, *fitting]), lacks.inputs, loads)


def _misfit(vessel: StatedVessel, part: str, checks: Sequence[Calculation]) -> Calculation | None:
    failed = [check for check in checks if check.status == "fail"]
    title = tr("How the components of {vessel} go together", vessel=vessel.name)
    return replace(failed[0], id=vessel.name, title=title, part=part, findings=findings_of(failed)) if failed else None


def _walls(
    layout: Layout, usual: Mapping[str, Sequence[float]], temperature: float | None, methods: Methods
) -> tuple[dict[str, Wall], Walls]:
    """Each component's wall as it is stated, and in that and every usual thickness."""
    components = layout.components
    stated = {name: number(component.values, "thickness") for name, component in components.items()}
    sizes = {name: sorted({stated[name], *usual[name]}, key=lambda size: size or 0) for name in components}
    made = make_walls([(components[name], size) for name in components for size in sizes[name]], temperature, methods)
    in_every_size: dict[str, dict[float, Wall]] = {name: {} for name in components}
    for wall in made:
        if wall.thickness:
            in_every_size[wall.component.id][wall.thickness] = wall
    return {wall.component.id: wall for wall in made if wall.thickness == stated[wall.component.id]}, in_every_size


def _no_thicker(walls: Walls, stated: Mapping[str, Wall], usual: Mapping[str, Sequence[float]]) -> Walls:
    """Up to the usual size that is at least the stated one. For a design that holds, more need seldom be tried."""
    found = {}
    for name, sizes in walls.items():
        most = next((size for size in usual[name] if size >= (stated[name].thickness or 0)), math.inf)
        found[name] = {size: wall for size, wall in sizes.items() if size <= most}
    return found


def _unsupported_length(layout: Layout, walls: Mapping[str, Wall]) -> float | None:
    """No cone or thicker course is taken to stiffen a shell."""
    return total([walls[stretch.id].number("unsupported_length") for stretch in layout.axis])


def _cases(
    layout: Layout, walls: Mapping[str, Wall], distances: Mapping[str, float | None], loads: Loads
) -> list[Case]:
    length = _unsupported_length(layout, walls)
    cases: list[Case] = []
    for name, wall in walls.items():
        cases += own_cases(wall, loads, length)
        for link in (link for link in layout.links if link.owner == name):
            cases += linked_cases(link, wall, walls[link.host], distances.get(name), loads)
    return cases


def _next_sizes(
    layout: Layout, walls: Walls, usual: Mapping[str, Sequence[float]], stated: Row, rules: RuleSet, methods: Methods
) -> dict[str, NextSize]:
    """The sizes change the vessel's height and its steel's strength, and so the loads. They must bear their own."""
    sizes = {name: number(each.values, "thickness") for name, each in layout.components.items()}
    if not all(walls.values()):
        return {}
    chosen = {name: own[sizes[name] or min(own)] for name, own in walls.items()}
    if any(None in wall.steel.stresses for wall in chosen.values()):  # too thick for the steel's data, perhaps
        chosen = {name: own[min(own)] for name, own in walls.items()}
    loads, length = loads_on(layout, chosen, stated, rules), _unsupported_length(layout, chosen)
    for _ in range(_MOST_ROUNDS):
        found = next_sizes(layout, Trials(layout, walls, loads, length, methods), usual)
        chosen |= {name: walls[name][size.thickness] for name, size in found.items()}
        own_loads, own_length = loads_on(layout, chosen, stated, rules), _unsupported_length(layout, chosen)
        is_no_worse = all((own_loads.pressures[load] or 0) <= (p or 0) for load, p in loads.pressures.items())
        if is_no_worse and ("vacuum" not in loads.pressures or (own_length or 0) <= (length or 0)):
            return found
        loads, length = own_loads, own_length
    return {}


def _as_a_whole(vessel: StatedVessel, layout: Layout, stated: Row, volume: float | None) -> Calculation:
    counted = {
        "ends": float(len(layout.of_type(END))),
        "flat_ends": listed(end.id for end in layout.of_type(END) if not end.method) or None,
        "not_cylinders": listed(each.id for each in layout.of_type(END, CONE)),
        "has_cycles": any(each.type == CYCLES for each in vessel.components),
        "stated_volume": stated.get("volume"),
        "own_volume": volume,
    }
    return calculated(vessel_pack("whole-vessel"), [{**stated, **counted}])[0]


def _relief(vessel: StatedVessel, valves: Sequence[Calculation]) -> Relief:
    count = sum(each.type == SAFETY_VALVE for each in vessel.components)
    statuses = [calc.status for calc in valves]
    if "fail" in statuses or "invalid" in statuses:
        return "fail"
    if not count:
        return "not_listed"
    return "protect" if statuses.count("pass") == count else "not_all_calculated"
