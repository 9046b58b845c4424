"""Finds which facts and rules led to a calculation's results, and which inputs it lacks.

That depends only on which facts have values and on which rules gave them. So the calculations of one evaluation that
took the same way through their method share an outline, however their numbers differ.
"""

from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from techfile.domain.facts.declaration import Source
from techfile.domain.frozen import frozen
from techfile.domain.language.phrases import capitalised, listed
from techfile.domain.model.calculation import CalculationStep, Method
from techfile.domain.model.findings import INPUT_RULE, Finding
from techfile.domain.translation import tr
from techfile.rules.forms.base import Rule
from techfile.rules.forms.check import Check
from techfile.rules.forms.formula import Formula
from techfile.rules.forms.rows import Total
from techfile.rules.results.explanation import Explainer
from techfile.rules.results.item_findings import EvaluatedItems
from techfile.rules.ruleset import Evaluation


class Decided(NamedTuple):
    """A fact, with the rule and the index of its row that gave it."""

    name: str
    rule: Rule
    fired: int


@frozen
class Outline:
    steps: Sequence[Decided | CalculationStep]  # a formula for each row of a table has no values, so it is complete
    sources: Sequence[Source]  # of the steps
    facts: Sequence[str]  # those of the steps and the results
    used: Collection[str]
    assumed: Sequence[str]  # inputs
    assumptions: Sequence[str]  # on those
    missing: Sequence[str]
    lack: Finding | None  # says what to give, where a result waits for an input


def ways(evaluated: EvaluatedItems) -> list[bytes]:
    """For each row, a key that is the same for the rows that have the same outline."""
    evaluation = evaluated.evaluation
    masks = [*evaluation.assumed.values(), *evaluation.relied_on.values(), *evaluation.resolved_by_cases.values()]
    for column in evaluation.scope.columns.values():
        masks += [column.present if column.labels is not None else np.isfinite(column.data), *column.needs.values()]
    traces = [numbers for trace in evaluation.traces.values() for numbers in trace]
    table = np.array([*masks, *evaluated.table.missing.values(), *traces], np.int32)
    return [row.tobytes() for row in table.T]


def outline(method: Method, evaluated: EvaluatedItems, row: int, asked: Sequence[str]) -> Outline:
    """`asked` are the facts that are wanted besides the results."""
    evaluation = evaluated.evaluation
    scope, checks = evaluation.scope, [rule for rule in evaluation.applied if isinstance(rule, Check)]
    wanted = [*method.results, *asked]
    for check in checks:
        if scope[check.met].present[row] or scope[check.met].unknown[row]:
            wanted += check.reads
    explainer = Explainer(evaluation)
    used = explainer.origins(wanted, row)
    steps: list[Decided | CalculationStep] = []
    for name in explainer.derived:
        if origin := used.get(name):
            steps.append(Decided(name, *origin))
        elif name in used and name not in method.steps and scope[name].unknown[row]:
            steps += _for_each_row(name, evaluation, row)
    # A result that is always shown must be had. So must a verdict on whether the method holds at all.
    required = [name for name, fact in method.results.items() if fact.show == "always"]
    found = [name for name in method.results if scope[name].present[row]]
    gates = [check.met for check in checks if check.consequence in ("refuse", "open") and not check.optional]
    waiting = [name for name in (*(required if found else method.results), *gates) if scope[name].unknown[row]]
    needed = {need for name in waiting for need, rows in scope[name].needs.items() if rows[row]}
    for_checks = {name for name, rows in evaluated.table.missing.items() if rows[row]}
    assumed = _assumed(method, evaluation, row, used)
    decided = [step.name for step in steps if isinstance(step, Decided)]
    sources = (step.rule.source_of(step.fired) if isinstance(step, Decided) else step.source for step in steps)
    return Outline(
        steps=steps,
        sources=list(dict.fromkeys(sources)),
        facts=[*decided, *(name for name in method.results if name in required or name in found)],
        used=used,
        assumed=assumed,
        assumptions=[method.inputs[name].assumption or _taken_as(name, method) for name in assumed],
        missing=[name for name in method.facts if name in for_checks or name in needed],
        lack=_lack([n for n in method.facts if n in needed], used, method, evaluation, row) if waiting else None,
    )


def _for_each_row(name: str, evaluation: Evaluation, row: int) -> Iterator[CalculationStep]:
    facts = evaluation.rules.declared.facts
    for rule in evaluation.rules.writers[name]:
        if isinstance(rule, Formula | Total) and rule.gate.test(evaluation.scope).possible[row]:
            operands = {read: (facts[read], None) for read in rule.formula.names}
            over = rule.take if isinstance(rule, Total) else ""
            yield CalculationStep(
                name, facts[name], None, rule.source, tr("For each row."), rule.formula, operands, over
            )


def _assumed(method: Method, evaluation: Evaluation, row: int, used: Collection[str]) -> list[str]:
    """The inputs that were left out, and whose assumed values counted."""
    left_out = {name for name, rows in evaluation.assumed.items() if rows[row]}
    relied_on = {name for name, rows in evaluation.relied_on.items() if rows[row]}
    return [name for name in method.inputs if name in left_out and (name in used or name in relied_on)]


def _taken_as(name: str, method: Method) -> str:
    return tr("{label} is taken as {value}.", label=capitalised(method.inputs[name].label), value=method.defaults[name])


def _lack(lacking: Sequence[str], used: Collection[str], method: Method, evaluation: Evaluation, row: int) -> Finding:
    """Names the missing inputs. One that would have been worked out from those may be given in their place."""
    derivable = [name for name in method.inputs if name in evaluation.rules.writers and name not in method.results]
    instead = [n for n in derivable if n in used and n not in lacking and evaluation.scope[n].unknown[row]]
    if instead:
        text = tr(
            "Not all could be worked out. Give {inputs} (or directly {others}).",
            inputs=listed(lacking),
            others=listed(instead),
        )
    else:
        text = tr("Not all could be worked out. Give {inputs}.", inputs=listed(lacking))
    return Finding(INPUT_RULE, "unknown", text)
