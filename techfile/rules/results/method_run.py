"""Runs one method on its inputs, and gathers its steps, findings and assumptions."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from techfile.domain.facts.columns import Column
from techfile.domain.facts.declaration import Value
from techfile.domain.model.calculation import Calculation, Given, Method
from techfile.domain.model.calculation_request import Reference, Request
from techfile.domain.model.findings import INPUT_RULE, STATUSES, Finding, Status
from techfile.domain.model.lists.listing import Listing
from techfile.domain.phrases import capitalised, listed
from techfile.domain.translation import tr
from techfile.rules.forms.check import Check
from techfile.rules.language.schema import CALC
from techfile.rules.loading.methods import CompiledMethod
from techfile.rules.results import claims
from techfile.rules.results.calculation_steps import steps
from techfile.rules.results.explanation import Explainer
from techfile.rules.results.item_findings import EvaluatedItems, evaluate_items
from techfile.rules.results.sweep import run_sweep, sweep_remarks
from techfile.rules.ruleset import Evaluation, RuleSet

_NOT_USED = "not used"  # not translated: a key, as the origin of an input


def run(
    request: Request, compiled: CompiledMethod, values: Mapping[str, Value], asked: Sequence[str] = ()
) -> Calculation:
    """`values` are the request's inputs, with its references worked out. Other calculations need the `asked` facts."""
    sweep, remarks = None, []
    if request.sweep:
        sweep, worst = run_sweep(request, compiled, values)
        if request.is_only_a_sweep:
            values = {**values, **worst}
        remarks = sweep_remarks(request, compiled.method, sweep, worst)
    method = compiled.method
    given = {name: Column.constant(value, method.facts[name], 1) for name, value in values.items()}
    found = _calculation(
        request, method, values, evaluate_items(Listing([request.id], given), compiled.rules, CALC), asked
    )
    return _with_claims(request, replace(found, sweep=sweep, findings=[*found.findings, *remarks]))


def not_run(
    request: Request, method: Method, values: Mapping[str, Value], finding: Finding, missing: Sequence[str]
) -> Calculation:
    """Reports a calculation with an input that could not be had. No default may stand in, so nothing is computed."""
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
    found_steps = list(steps(evaluation, wanted, method))
    used = Explainer(evaluation).origins(wanted, 0)
    assumed = [n for n in method.inputs if n in evaluation.assumed and (n in used or n in evaluation.relied_on)]
    given = [each if each.name in used else replace(each, origin=_NOT_USED) for each in given]
    given += [Given(name, method.inputs[name], scope[name].value(0), "assumed") for name in assumed]
    # A result that is always shown must be had. So must a verdict on whether the method holds at all.
    required = [name for name, fact in method.results.items() if fact.show == "always"]
    concluded = any(scope[name].present[0] for name in method.results)
    gates = [check.met for check in checks if check.consequence in ("refuse", "open") and not check.optional]
    waiting = [name for name in (*(required if concluded else method.results), *gates) if scope[name].unknown[0]]
    missing = [n for n in method.facts if n in item.missing or any(n in scope[name].needs for name in waiting)]
    if waiting:
        lacking = [name for name in missing if any(name in scope[result].needs for result in waiting)]
        findings.append(_what_to_give(lacking, used, method, evaluation))
    return Calculation(
        id=request.id,
        title=title,
        method=method,
        status=max(item.status, "incomplete" if waiting else "pass", key=STATUSES.index),
        given=given,
        facts={step.name: step.value for step in found_steps if step.value is not None}
        | {name: scope[name].value(0) for name in method.results if name in required or scope[name].present[0]},
        findings=findings,
        steps=found_steps,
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


def _what_to_give(lacking: Sequence[str], used: Collection[str], method: Method, evaluation: Evaluation) -> Finding:
    """Names the missing inputs. One that would have been worked out from those may be given in their place."""
    derivable = [name for name in method.inputs if name in evaluation.rules.writers and name not in method.results]
    instead = [name for name in derivable if name in used and name not in lacking and evaluation.scope[name].unknown[0]]
    if instead:
        text = tr(
            "Not all could be worked out. Give {inputs} (or directly {others}).",
            inputs=listed(lacking),
            others=listed(instead),
        )
    else:
        text = tr("Not all could be worked out. Give {inputs}.", inputs=listed(lacking))
    return Finding(INPUT_RULE, "unknown", text)


def _limits(method: Method, rules: RuleSet) -> list[str]:
    """The method's limits of validity that no check enforces. One that is enforced speaks for itself, by refusing."""
    enforced = {rule.title for rule in rules.rules if isinstance(rule, Check) and rule.consequence == "refuse"}
    return [_sentence(text) for text in method.validity if text not in enforced]


def _sentence(text: str) -> str:
    return f"{text.removesuffix('.')}."


def _taken_as(name: str, method: Method) -> str:
    return tr("{label} is taken as {value}.", label=capitalised(method.inputs[name].label), value=method.defaults[name])


def _with_claims(request: Request, found: Calculation) -> Calculation:
    known = found.inputs | dict(found.facts)
    compared = [
        claims.compare(n, found.method.facts[n], claimed, known.get(n)) for n, claimed in request.claimed.items()
    ]
    return replace(found, claims=compared, findings=[*found.findings, *map(claims.finding, compared)])
