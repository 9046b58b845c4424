"""Links a project's calculations to the rows that name them as the proof of a safety function."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from techfile.domain.model.calculation import Calculation
from techfile.domain.model.calculation_request import Request
from techfile.domain.model.project import Project
from techfile.domain.model.register.proofs import CalculationResult
from techfile.domain.model.register.register import Register
from techfile.domain.model.register.risks import Risk
from techfile.domain.translation import tr

_ACHIEVED, _REQUIRED = "pl", "required_pl"  # a method's result and input, in a user's own method too


def _with_sources(name: str, by_id: Mapping[str, Request]) -> set[str]:
    """A calculation, and all that it takes values from, directly or not."""
    found, waiting = set(), [name]
    while waiting:
        if (current := waiting.pop()) in by_id and current not in found:
            found.add(current)
            waiting += [target.owner for each in by_id[current].references for target in each.targets.values()]
    return found


def calculation_results(
    project: Project, calcs: Sequence[Calculation], levels: Sequence[str]
) -> dict[str, CalculationResult]:
    """A PL is worth no more than the calculations behind it, such as that of a contactor's life."""
    failed = {calc.id for calc in calcs if calc.status in ("fail", "invalid")}
    unfinished = {calc.id for calc in calcs if calc.status == "incomplete" or any(f.is_open for f in calc.findings)}
    found, requests = {}, {request.id: request for request in project.calcs}
    for calc in calcs:
        involved, pl = _with_sources(calc.id, requests), calc.facts.get(_ACHIEVED)
        found[calc.id] = CalculationResult(
            str(pl) if pl in levels and calc.status != "invalid" else "",
            "fails" if involved & failed else "incomplete" if involved & unfinished else "passes",
        )
    return found


def rows_that_require(project: Project, calcs: Sequence[Calculation], register: Register) -> dict[str, Risk]:
    """For each calculation that waits for a required PL, the row whose PLr is to serve.

    Of several rows it is the one that asks for least, as each row is held against its own PLr anyway.
    """
    waiting = {calc.id for calc in calcs if _REQUIRED in calc.method.inputs}
    waiting -= {request.id for request in project.calcs if _REQUIRED in (*request.inputs, *request.sweep)}
    rows = [risk for risk in register.live if risk.calculation and risk.plr.level]
    found: dict[str, Risk] = {}
    requests = {request.id: request for request in project.calcs}
    for risk in sorted(rows, key=lambda risk: (register.plr.rank(risk.plr.level), risk.id)):
        for name in _with_sources(register.calculation_id(risk.calculation), requests) & waiting:
            found.setdefault(name, risk)
    return found


def with_required_levels(project: Project, rows: Mapping[str, Risk]) -> Project:
    calcs = [
        replace(request, inputs={**request.inputs, _REQUIRED: rows[request.id].plr.level})
        if request.id in rows
        else request
        for request in project.calcs
    ]
    return replace(project, calcs=calcs)


def credited(calc: Calculation, rows: Mapping[str, Risk]) -> Calculation:
    """The calculation says where its required PL is from."""
    if calc.id not in rows:
        return calc
    said = tr("The required PL is the PLr of the row {id} of the risk register.", id=rows[calc.id].id)
    return replace(calc, assumptions=[*calc.assumptions, said])
