"""Calculates a project's vessels, and gives each item what its components have shown."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from techfile.domain.errors import TechfileError, quoted
from techfile.domain.facts.columns import Column
from techfile.domain.facts.declaration import Value
from techfile.domain.facts.truth import Mask
from techfile.domain.language.phrases import listed
from techfile.domain.model.findings import INPUT_RULE, Finding, FindingColumn
from techfile.domain.model.lists.listing import Listing
from techfile.domain.model.project import Project
from techfile.domain.model.vessels import COMPONENTS, SAFETY_VALVE, StatedVessel
from techfile.domain.reuse import reused
from techfile.domain.translation import tr
from techfile.pipeline.pressure.own_fluids import fluid_table
from techfile.pipeline.pressure.vessel.design import Designed, design_vessel
from techfile.pipeline.pressure.vessel.loads import item_inputs
from techfile.pipeline.pressure.vessel.pack_rows import Row, number
from techfile.rules.engine.protocol import NO_ROW
from techfile.rules.loading.methods import Methods
from techfile.rules.loading.vessel_packs import vessel_keys
from techfile.rules.ruleset import RuleSet

_READ = ("kind", "exclusion", "ps", "ts_max", "volume", "stress_20", "stress_ts")


def designed_items(project: Project, rules: RuleSet, methods: Methods) -> tuple[Project, list[Designed]]:
    listings, found = dict(project.listings), []
    for vessel in project.vessels:
        listing = listings[vessel.topic]
        rows = np.arange(len(listing)) == vessel.row
        if not vessel.components:
            columns = _finding_columns([_without_components(vessel)], [COMPONENTS], rows)
            listings[vessel.topic] = replace(listing, findings=[*listing.findings, *columns])
            continue
        item = _item(listing, vessel.row, rules)
        parts = (part.id for part in project.parts if (vessel.topic, vessel.row) in part.items)
        part = next(parts, "")
        key = ("vessel", rules, methods, repr([vessel, item, part]))
        found.append(reused(key, partial(design_vessel, vessel, item, part, rules, methods)))
        amended = _with_facts(listing, vessel.row, _facts(vessel, found[-1], item, rules), rules)
        columns = _finding_columns(found[-1].findings, found[-1].missing, rows)
        listings[vessel.topic] = replace(amended, findings=[*listing.findings, *columns])
    _refuse_equal_ids(project, found)
    return replace(project, listings=listings), found


def _without_components(vessel: StatedVessel) -> Finding:
    text = tr("No components are listed, so nothing is calculated from {inputs}.", inputs=listed(vessel.values))
    return Finding(INPUT_RULE, "unknown", text)


def _item(listing: Listing, row: int, rules: RuleSet) -> Row:
    stated = {name: listing.given[name].value(row) for name in _READ if name in listing.given}
    table, fluid = fluid_table(rules), listing.given["fluid"].value(row) if "fluid" in listing.given else None
    entry = table.find(str(fluid)) if fluid else NO_ROW
    known = {} if entry == NO_ROW else table.values[entry]
    only_gas = known.get("fluid.family") == "air_or_nitrogen" and not known.get(
        rules.declared.shipped("fluid.cryogenic")
    )
    return {"id": listing.ids[row], **stated, "holds_only_gas": only_gas}


def _facts(vessel: StatedVessel, designed: Designed, item: Row, rules: RuleSet) -> dict[str, Value | None]:
    design = designed.design
    weak = [wall.id for wall in design.walls if wall.status in ("fail", "invalid")]
    all_hold = design.max_pressure is not None and all(wall.status == "pass" for wall in design.walls)
    settings = [each.values.get("set_pressure") for each in vessel.components if each.type == SAFETY_VALVE]
    in_words = vessel_keys().of_components["set_pressure"].words
    shipped = rules.declared.shipped
    facts: dict[str, Value | None] = {
        shipped("ped.components"): design.digest,
        shipped("ped.walls"): "fail" if weak else "hold" if all_hold else "not_all_calculated",
        shipped("ped.weak_components"): listed(weak) or None,
        shipped("ped.max_pressure"): design.max_pressure,
        shipped("ped.governing_component"): design.governing or None,
        shipped("ped.relief"): design.relief,
        shipped("ped.set_pressure"): ", ".join(dict.fromkeys(in_words(each) for each in settings if each)) or None,
    }
    if design.volume:
        facts["volume"] = max(design.volume, number(item, "volume") or 0)
    return facts | item_inputs(designed.loads.stresses, design.liquid_head, rules)


def _with_facts(listing: Listing, row: int, values: Mapping[str, Value | None], rules: RuleSet) -> Listing:
    """In the other rows an input stays as it was, and a result does not apply."""
    given, size = dict(listing.given), len(listing)
    for name, value in values.items():
        fact = rules.declared.facts[name]
        if name not in given:
            is_input = name in rules.declared.inputs
            given[name] = Column.missing(name, fact, size) if is_input else Column.constant(None, fact, size)
        given[name] = Column.constant(value, fact, size).where(np.arange(size) == row, given[name])
    return replace(listing, given=given)


def _finding_columns(findings: Sequence[Finding], missing: Sequence[str], rows: Mask) -> Iterator[FindingColumn]:
    for finding in findings:
        is_a_lack = finding.rule == INPUT_RULE
        yield FindingColumn(
            finding.verdict,
            rows,
            partial(_same, finding),
            "fail" if finding.verdict == "fail" else "incomplete",
            partial(_inputs, list(missing) if is_a_lack else []),
            rule="" if is_a_lack else finding.rule,
            title=finding.title,
        )


def _same(finding: Finding, _: int) -> Finding:
    return finding


def _inputs(names: list[str], _: int) -> list[str]:
    return names


def _refuse_equal_ids(project: Project, found: list[Designed]) -> None:
    seen = {request.id for request in project.calcs}
    for designed in found:
        for calc in designed.calcs:
            if calc.id in seen:
                message = tr(
                    "Two calculations would have the id {id}. Give a component another id.", id=quoted(calc.id)
                )
                raise TechfileError(message, designed.design.id)
            seen.add(calc.id)
