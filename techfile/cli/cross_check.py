"""Runs the engine that --engine chooses, and for --cross-check compares its result with the other engine's."""

import json
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import islice, zip_longest
from typing import Any

from techfile.cli.options import Engine
from techfile.domain.language.phrases import listed
from techfile.domain.model.assessment import Assessment, CrossCheck
from techfile.domain.translation import tr, tr_count
from techfile.rules.engine_choice import using_engine

_MOST_DIFFERENCES = 10
_MOST_EXPLAINED = 1000  # items, up to which the chains of reasons are compared too


def assessed(run: Callable[[], Assessment], engine: Engine, cross_check: bool) -> Assessment:
    """The chosen engine's result. A cross-check compares all of it with the other's."""
    engines = [engine, *(other for other in Engine if cross_check and other != engine)]
    results = {}
    for each in sorted(engines, reverse=True):  # the second engine first, as it may be absent
        with using_engine(each):
            results[each] = run()
    result = results[engine]
    if not cross_check:
        return result
    differences = list(islice(_differences(results[Engine.COLUMNS], results[Engine.RETE]), _MOST_DIFFERENCES))
    if differences:
        text = " ".join([tr("Cross-check failed: the two engines differ. Do not rely on this result."), *differences])
    elif compared := _what_was_compared(result):
        text = tr(
            "Cross-check passed: the column engine and durable-rules (rete) agree on {counts}.", counts=listed(compared)
        )
    else:
        text = tr("Cross-check passed: the column engine and durable-rules (rete) agree on the result.")
    return replace(result, cross_check=CrossCheck(not differences, text))


def _what_was_compared(result: Assessment) -> list[str]:
    counts = []
    if items := result.counts().total():
        counts.append(tr_count("{count:,} item", "{count:,} items", items))
    if result.calcs:
        counts.append(tr_count("{count:,} calculation", "{count:,} calculations", len(result.calcs)))
    if result.documents:
        counts.append(tr_count("{count:,} document", "{count:,} documents", len(result.documents)))
    if result.risks:
        counts.append(tr_count("{count:,} risk", "{count:,} risks", len(result.risks)))
    return counts


def _differences(ours: Assessment, theirs: Assessment) -> Iterator[str]:
    """A sentence for each value that differs in the JSON of the two."""
    from techfile.reports.data.json_result import json_text

    explain = ours.counts().total() <= _MOST_EXPLAINED
    for first, second in zip_longest(json_text(ours, explain), json_text(theirs, explain), fillvalue=""):
        if first != second:
            one, other = _entry(first), _entry(second)
            has_id = isinstance(one, dict) and "id" in one
            yield from _unequal(one, other, str(one["id"]) if has_id else tr("the result"))


def _entry(piece: str) -> Any:
    """A piece is one entry of a list, the head without its closing brace, or a bracket between lists."""
    for text in (piece.lstrip(","), f"{piece}}}"):
        try:
            return json.loads(text)
        except ValueError:
            continue
    return piece.strip()


def _unequal(one: Any, other: Any, where: str) -> Iterator[str]:
    if isinstance(one, dict) and isinstance(other, dict):
        for key in one | other:
            yield from _unequal(one.get(key), other.get(key), f"{where}, {key}")
    elif one != other:
        first, second = (json.dumps(value, ensure_ascii=False)[:120] for value in (one, other))
        yield tr("{place}: {first} against {second}.", place=where, first=first, second=second)
