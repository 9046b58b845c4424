"""Runs one method on all points of a sweep at once, and finds the worst point."""

import math
from collections.abc import Mapping

import numpy as np

from techfile.domain.facts.columns import Column
from techfile.domain.facts.declaration import Value
from techfile.domain.language.phrases import listed
from techfile.domain.model.calculation import Method, Sweep
from techfile.domain.model.calculation_request import Request
from techfile.domain.model.findings import STATUSES, SWEEP_RULE, Finding
from techfile.domain.model.lists.listing import Listing
from techfile.domain.translation import tr, tr_count
from techfile.rules.forms.check import Check
from techfile.rules.language.schema import CALC
from techfile.rules.loading.methods import CompiledMethod, only, reached
from techfile.rules.results.item_findings import evaluate_items


def run_sweep(
    request: Request, compiled: CompiledMethod, values: Mapping[str, Value]
) -> tuple[Sweep, dict[str, Value]]:
    """Gives the table of results, and the inputs at the point with the worst status and the highest utilisation."""
    method, shape = compiled.method, [len(axis) for axis in request.sweep.values()]
    size, places = math.prod(shape), np.indices(shape).reshape(len(shape), -1)
    given = {name: Column.constant(value, method.facts[name], size) for name, value in values.items()}
    for (name, axis), codes in zip(request.sweep.items(), places, strict=True):
        given[name] = Column.given(name, method.facts[name], axis, codes)
    shown = request.tabulate or [name for name in method.main_results if method.facts[name].type != "table"]
    checks = [rule for rule in compiled.rules.rules if isinstance(rule, Check)]
    rules = only(compiled.rules, reached(compiled.rules, [*shown, *(check.met for check in checks)]))
    evaluated = evaluate_items(Listing([request.id] * size, given), rules, CALC)
    scope, ranks = evaluated.evaluation.scope, np.array([STATUSES.index(status) for status in evaluated.table.statuses])
    valid = ranks != STATUSES.index("invalid")
    results = {}
    for name in shown:
        column = scope[name].where(valid, Column.constant(None, method.facts[name], size))
        if request.tabulate or method.facts[name].show == "always":
            ranks = np.maximum(ranks, column.unknown * STATUSES.index("incomplete"))
        if request.tabulate or column.present.any():
            results[name] = column.converted(lambda value: value)
    ratios = [
        scope[check.ratio].data for check in checks if check.consequence == "fail" and check.ratio in check.writes
    ]
    utilisation = np.nan_to_num(np.fmax.reduce([np.zeros(size), *ratios]))
    worst = int(np.lexsort((-utilisation, -ranks))[0])
    point = {name: axis[codes[worst]] for (name, axis), codes in zip(request.sweep.items(), places, strict=True)}
    return Sweep(request.sweep, results, [STATUSES[rank] for rank in ranks.tolist()]), point


def sweep_remarks(request: Request, method: Method, sweep: Sweep, worst: Mapping[str, Value]) -> list[Finding]:
    """Says how many points have each status, unless all pass and the sweep is only an addition."""
    counts = listed(_points(status, sweep.statuses.count(status)) for status in STATUSES if status in sweep.statuses)
    if request.is_only_a_sweep:
        point = listed(f"{method.facts[name].label} {method.facts[name].words(value)}" for name, value in worst.items())
        text = tr(
            "Points of the sweep: {counts}. The steps and the verdict are those of the worst: {point}.",
            counts=counts,
            point=point,
        )
    elif set(sweep.statuses) != {"pass"}:
        text = tr(
            "Points of the sweep: {counts}. They do not count towards the verdict, which is that of the inputs.",
            counts=counts,
        )
    else:
        return []
    return [Finding(SWEEP_RULE, "note", text, title=tr("Sweep"))]


def _points(status: str, count: int) -> str:
    return {
        "pass": tr_count("{count:,} without a failure", "{count:,} without a failure", count),
        "incomplete": tr_count("{count:,} incomplete", "{count:,} incomplete", count),
        "fail": tr_count("{count:,} failing", "{count:,} failing", count),
        "invalid": tr_count("{count:,} invalid", "{count:,} invalid", count),
    }[status]
