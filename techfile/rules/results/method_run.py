"""Run one method on its inputs, and on the points of a sweep."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from techfile.domain.facts.columns import Column
from techfile.domain.facts.declaration import Value
from techfile.domain.model.calculation import Calculation, Given, Method, Sweep
from techfile.domain.model.calculation_request import Reference, Request
from techfile.domain.model.findings import INPUT_RULE, STATUSES, SWEEP_RULE, Finding, Status
from techfile.domain.model.lists.listing import Listing
from techfile.domain.phrases import capitalised, listed
from techfile.rules.forms.check import Check
from techfile.rules.language.schema import CALC
from techfile.rules.loading.methods import CompiledMethod, only, reached
from techfile.rules.results import claims
from techfile.rules.results.calculation_steps import steps
from techfile.rules.results.explanation import Explainer
from techfile.rules.results.item_findings import EvaluatedItems, evaluate_items
from techfile.rules.ruleset import RuleSet

_POINTS = {"pass": "without a failure", "incomplete": "incomplete", "fail": "failing", "invalid": "invalid"}


def run(
    request: Request, compiled: CompiledMethod, values: Mapping[str, Value], asked: Sequence[str] = ()
) -> Calculation:
    """`values` are the request's inputs, with its references worked out. Other calculations need the `asked` facts."""
    sweep, remarks = None, []
    if request.sweep:
        sweep, worst = _sweep(request, compiled, values)
        if request.is_only_a_sweep:
            values = {**values, **worst}
        remarks = _sweep_remarks(request, compiled.method, sweep, worst)
    method = compiled.method
    given = {name: Column.constant(value, method.facts[name], 1) for name, value in values.items()}
    found = _calculation(
        request, method, values, evaluate_items(Listing([request.id], given), compiled.rules, CALC), asked
    )
    return _with_claims(request, replace(found, sweep=sweep, findings=[*found.findings, *remarks]))


def not_run(
    request: Request, method: Method, values: Mapping[str, Value], finding: Finding, missing: Sequence[str]
) -> Calculation:
    """A default must never stand in for an input that was asked for and could not be had, so nothing is computed."""
    status: Status = "incomplete" if finding.verdict == "unknown" else "invalid"
    facts = dict.fromkeys(method.results)
    found = Calculation(
        request.id,
        request.title or method.title,
        method,
        status,
        _given(request, method, values),
        facts,
        [finding],
    )
    # Nothing was run, so even the limits that a check would enforce are still to be met.
    stated = [*method.assumptions, *map(_sentence, method.validity)]
    return _with_claims(request, replace(found, missing=missing, assumptions=stated, part=request.part))


def _given(request: Request, method: Method, values: Mapping[str, Value]) -> list[Given]:
    stated = {name: request.inputs.get(name) for name in method.inputs if name in values or name in request.inputs}
    return [
        Given(name, method.inputs[name], values.get(name), value.text if isinstance(value, Reference) else "")
        for name, value in stated.items()
    ]


def _calculation(
    request: Request, method: Method, values: Mapping[str, Value], evaluated: EvaluatedItems, asked: Sequence[str]
) -> Calculation:
    evaluation, item = evaluated.evaluation, evaluated.table.item(0)
    findings = [replace(finding, rule=f"{method.id}.{finding.rule}") for finding in item.findings]
    given, title = _given(request, method, values), request.title or method.title
    if item.status == "invalid":
        return Calculation(
            request.id, title, method, "invalid", given, dict.fromkeys(method.results), findings, part=request.part
        )
    scope, checks = evaluation.scope, [rule for rule in evaluation.applied if isinstance(rule, Check)]
    wanted = [*method.results, *request.claimed, *asked]
    wanted += [
        name for check in checks if scope[check.met].present[0] or scope[check.met].unknown[0] for name in check.reads
    ]
    working = list(steps(evaluation, wanted, method))
    used = Explainer(evaluation).origins(wanted, 0)
    assumed = [n for n in method.inputs if n in evaluation.assumed and (n in used or n in evaluation.relied_on)]
    given = [each if each.name in used else replace(each, origin="not used") for each in given]
    given += [Given(name, method.inputs[name], scope[name].value(0), "assumed") for name in assumed]
    # A result that is always shown must be had. So must a verdict on whether the method holds at all.
    required = [name for name, fact in method.results.items() if fact.show == "always"]
    concluded = any(scope[name].present[0] for name in method.results)
    gates = [check.met for check in checks if check.consequence in ("refuse", "open") and not check.optional]
    waiting = [name for name in (*(required if concluded else method.results), *gates) if scope[name].unknown[0]]
    missing = [n for n in method.facts if n in item.missing or any(n in scope[name].needs for name in waiting)]
    if waiting:
        lacking = [name for name in missing if any(name in scope[result].needs for result in waiting)]
        # An input that would have been worked out from those may be given in their place.
        instead = [
            n
            for n in method.inputs
            if n in used
            and n not in lacking
            and scope[n].unknown[0]
            and n in evaluation.rules.writers
            and n not in method.results
        ]
        ways = listed(lacking) + f" (or directly {listed(instead)})" * bool(instead)
        findings.append(Finding(INPUT_RULE, "unknown", f"Not all could be worked out. Give {ways}."))
    return Calculation(
        id=request.id,
        title=title,
        method=method,
        status=max(item.status, "incomplete" if waiting else "pass", key=STATUSES.index),
        given=given,
        facts={step.name: step.value for step in working if step.value is not None}
        | {name: scope[name].value(0) for name in method.results if name in required or scope[name].present[0]},
        findings=findings,
        steps=working,
        missing=missing,
        pictures=evaluated.table.pictures,
        assumptions=[
            *method.assumptions,
            *_limits(method, evaluation.rules),
            *(method.inputs[n].assumption or _taken_as(n, method) for n in assumed),
            *(text for text in item.assumptions if text and text not in (f.assumption for f in method.facts.values())),
        ],
        part=request.part,
    )


def _limits(method: Method, rules: RuleSet) -> list[str]:
    """Those that no check enforces. One that is enforced speaks for itself, by refusing."""
    enforced = {rule.title for rule in rules.rules if isinstance(rule, Check) and rule.consequence == "refuse"}
    return [_sentence(text) for text in method.validity if text not in enforced]


def _sentence(text: str) -> str:
    return f"{text.removesuffix('.')}."


def _taken_as(name: str, method: Method) -> str:
    return f"{capitalised(method.inputs[name].label)} is taken as {method.defaults[name]}."


def _with_claims(request: Request, found: Calculation) -> Calculation:
    known = found.inputs | dict(found.facts)
    compared = [
        claims.compare(n, found.method.facts[n], claimed, known.get(n)) for n, claimed in request.claimed.items()
    ]
    return replace(found, claims=compared, findings=[*found.findings, *map(claims.finding, compared)])


def _sweep(request: Request, compiled: CompiledMethod, values: Mapping[str, Value]) -> tuple[Sweep, dict[str, Value]]:
    """The table, and its worst point."""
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


def _sweep_remarks(request: Request, method: Method, sweep: Sweep, worst: Mapping[str, Value]) -> list[Finding]:
    counts = listed(f"{n:,} {_POINTS[status]}" for status in STATUSES if (n := sweep.statuses.count(status)))
    if request.is_only_a_sweep:
        point = listed(f"{method.facts[name].label} {method.facts[name].words(value)}" for name, value in worst.items())
        text = f"Points of the sweep: {counts}. The steps are those of one that is no better than any other: {point}."
    elif set(sweep.statuses) != {"pass"}:
        text = f"Points of the sweep: {counts}. They do not count towards the verdict, which is that of the inputs."
    else:
        return []
    return [Finding(SWEEP_RULE, "note", text, title="Sweep")]
