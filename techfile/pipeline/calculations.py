"""Runs a project's calculations, each once all that it refers to is known, and those of one method together."""

from collections.abc import Callable, Collection, Hashable, Iterator, Mapping, Sequence
from dataclasses import fields
from functools import cache
from graphlib import CycleError, TopologicalSorter
from typing import Any

import numpy as np

from techfile.domain.errors import BadValueError, TechfileError
from techfile.domain.expressions.evaluation import evaluate
from techfile.domain.expressions.operations import conformed
from techfile.domain.facts.columns import Column
from techfile.domain.facts.declaration import Value
from techfile.domain.facts.parsing import read_value, within_range
from techfile.domain.facts.scope import Scope
from techfile.domain.facts.tabular import Tabular
from techfile.domain.language.phrases import listed
from techfile.domain.model.calculation import Calculation
from techfile.domain.model.calculation_request import Reference, Request, Target
from techfile.domain.model.findings import INPUT_RULE, Finding
from techfile.domain.reuse import Reusable
from techfile.domain.translation import tr, tr_count
from techfile.rules.loading.methods import Methods
from techfile.rules.results.calculations.method_run import Run, not_run, run_together

Finder = Callable[[Target], Value | None]


def run_all(
    requests: Sequence[Request],
    methods: Methods,
    item_fact: Finder = lambda _: None,
    earlier: Reusable | None = None,
    made: Sequence[Calculation] = (),
) -> list[Calculation]:
    """The results, in the order of the requests. `item_fact` gives the value of a reference to an item.

    A caller that runs requests again passes the same `earlier`. Only those that changed, or whose references did, run.
    The requests may also refer to the calculations that are already `made`.
    """
    done = {calc.id: calc for calc in made}

    @cache
    def value_of(owner: str, name: str) -> Value | None:
        if owner not in done:
            return item_fact(targets[owner][name])
        other = done[owner]
        return None if other.status == "invalid" else (other.inputs | dict(other.facts)).get(name)

    def find(target: Target) -> Value | None:
        return value_of(target.owner, target.name)

    targets: dict[str, dict[str, Target]] = {}  # by owner and name
    for target in (target for request in requests for target in _targets(request)):
        targets.setdefault(target.owner, {})[target.name] = target
    for ready in _in_turns(requests):
        calcs = _reusing(earlier, ready, methods, find, targets) if earlier else _run(ready, methods, find, targets)
        done |= {calc.id: calc for calc in calcs}
    return [done[request.id] for request in requests]


def _targets(request: Request) -> list[Target]:
    """All that the request's inputs refer to."""
    return [target for reference in request.references for target in reference.targets.values()]


def _in_turns(requests: Sequence[Request]) -> Iterator[list[Request]]:
    """In each turn, all that refer only to those of the turns before."""
    by_id = {request.id: request for request in requests}
    links = {
        request.id: {t.owner: ref for ref in request.references for t in ref.targets.values() if t.owner in by_id}
        for request in requests
    }
    sorter = TopologicalSorter(links)
    try:
        sorter.prepare()
    except CycleError as error:
        cycle = error.args[1][::-1]
        message = tr(
            "These calculations wait for each other: {cycle}. Break the cycle with a value.", cycle=" -> ".join(cycle)
        )
        raise TechfileError(message, links[cycle[0]][cycle[1]].place) from None
    while sorter.is_active():
        ready = sorter.get_ready()
        yield [by_id[name] for name in ready]
        sorter.done(*ready)


def _reusing(
    earlier: Reusable, requests: Sequence[Request], methods: Methods, find: Finder, asked: Mapping[str, Collection[str]]
) -> list[Calculation]:
    """Runs those that have not been run before. `asked` are the facts of each that others refer to."""
    kept: dict[str, list[Calculation]] = {}  # each is empty until its calculation has run
    for request in requests:
        stated = [getattr(request, each.name) for each in fields(request)]
        found = [find(target) for target in _targets(request)]
        key = ("calculation", methods, _as_key([stated, found, list(asked.get(request.id, ()))]))
        kept[request.id] = earlier.get(key, list)
    for calc in _run([request for request in requests if not kept[request.id]], methods, find, asked):
        kept[calc.id].append(calc)
    return [calcs[0] for calcs in kept.values()]


def _as_key(value: Any) -> Hashable:
    if isinstance(value, Reference):
        return value.text, value.place
    if isinstance(value, Tabular):
        return value.file, _as_key(value.columns)
    if isinstance(value, np.ndarray):
        return value.tobytes()
    if isinstance(value, Mapping):
        return tuple((name, _as_key(inner)) for name, inner in value.items())
    return tuple(map(_as_key, value)) if isinstance(value, list | tuple) else repr(value)


def _run(
    requests: Sequence[Request], methods: Methods, find: Finder, asked: Mapping[str, Collection[str]]
) -> list[Calculation]:
    found: list[Calculation] = []
    by_method: dict[str, list[Run]] = {}
    for request in requests:
        values, refused, waiting = _inputs(request, find)
        if refused:
            found.append(not_run(request, methods.described(request.method), values, refused, waiting))
        else:
            by_method.setdefault(request.method, []).append(Run(request, values, list(asked.get(request.id, ()))))
    for method, runs in by_method.items():
        found += run_together(methods[method], runs)
    return found


def _inputs(request: Request, find: Finder) -> tuple[dict[str, Value], Finding | None, list[str]]:
    """The values, why the calculation cannot run if it cannot, and the references that have no value."""
    values, refused = {}, None
    waiting = list(dict.fromkeys(str(target) for target in _targets(request) if find(target) is None))
    for name, written in request.inputs.items():
        try:
            if (value := _resolved(written, find)) is not None:
                values[name] = value
        except _RefusedError as error:
            refused = Finding(INPUT_RULE, "fail", f"{name}: {error}", place=error.place)
    if waiting:
        text = tr_count(
            "Not worked out, because {names} has no value.",
            "Not worked out, because {names} have no value.",
            len(waiting),
            names=listed(waiting),
        )
        refused = refused or Finding(INPUT_RULE, "unknown", text)
    return values, refused, waiting


class _RefusedError(Exception):
    def __init__(self, message: str, place: str) -> None:
        super().__init__(message)
        self.place = place


def _resolved(written: Any, find: Finder) -> Any:
    """An input with a value in place of each reference, or None for one that has no value."""
    if isinstance(written, Tabular) and not written.file:
        return Tabular({name: [_resolved(cell, find) for cell in cells] for name, cells in written.columns.items()})
    if not isinstance(written, Reference):
        return written
    found = {name: find(target) for name, target in written.targets.items()}
    try:
        return None if None in found.values() else _value(written, found)
    except BadValueError as error:
        raise _RefusedError(f"{written.text}: {error}", written.place) from None


def _value(reference: Reference, found: Mapping[str, Any]) -> Value:
    fact = reference.gives
    if fact.type != "number":
        value: Value = next(iter(found.values()))
        return read_value(str(value), fact) if fact.type == "choice" else value
    scope = Scope(1, {name: Column.constant(found[name], t.fact, 1) for name, t in reference.targets.items()})
    number = conformed(evaluate(reference.expression, scope), fact).value(0)
    if not isinstance(number, float):
        raise BadValueError(tr("It has no answer: it divides by zero or leaves a function's range."))
    return within_range(number, fact)
