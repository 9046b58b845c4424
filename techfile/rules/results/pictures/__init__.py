"""Works out the pictures that a pack asks for, from its own rules and from the results."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from techfile.domain.expressions.evaluation import evaluate
from techfile.domain.facts.columns import Column
from techfile.domain.facts.declaration import Fact
from techfile.domain.facts.scope import Scope
from techfile.domain.facts.tabular import Tabular
from techfile.domain.facts.truth import Rows
from techfile.domain.language.keywords import keyword_label
from techfile.domain.language.notation import local_digits, separator
from techfile.domain.model.pictures import Axis, Bar, Bars, Mark, Picture, Plot, Point, Region, Stroke
from techfile.domain.translation import tr, tr_count
from techfile.domain.units.display import showing_us_units
from techfile.rules.engine.run import Run
from techfile.rules.forms.table import Table
from techfile.rules.language.context import Context
from techfile.rules.language.drawings import ItemValues
from techfile.rules.language.picture_schema import BarsSpec, CurvePictureSpec, RegionsSpec
from techfile.rules.results.pictures.chart_regions import Plane, can_be_drawn, centre
from techfile.rules.ruleset import Evaluation

_MOST_BAR_PICTURES = 20
_CURVE_POINTS = 120
_MOST_CURVE_MARKS = 200
_MOST_DECADES = 12  # beyond the chart's own range, an axis is not stretched further for an item


def pictures(evaluation: Evaluation, topic: str, rows: Rows, ids: Sequence[str], grouped: bool = True) -> list[Picture]:
    """`ids` names the item in each of `rows`. The axes keep the fixed units, as the limits are round in those."""
    found: list[Picture] = []
    for pack in (pack for pack in evaluation.rules.declared.packs if pack.pack.topic == topic):
        for spec in pack.pack.pictures.bars:
            found += _bars(spec, pack, evaluation, rows[:_MOST_BAR_PICTURES], ids)
        if pack.pack.pictures.drawings or pack.pack.pictures.limits:
            found += _of_each_item(pack, evaluation, rows[:_MOST_BAR_PICTURES], ids, grouped)
        with showing_us_units(False):
            found += [
                plot for spec in pack.pack.pictures.regions for plot in _regions(spec, pack, evaluation, rows, ids)
            ]
            found += [plot for spec in pack.pack.pictures.curves for plot in _curve(spec, pack, evaluation, rows)]
    return found


def _of_each_item(
    pack: Context, evaluation: Evaluation, rows: Rows, ids: Sequence[str], grouped: bool
) -> Iterator[Picture]:
    from techfile.rules.results.pictures.drawings import drawing, limits

    for row, name in zip(rows.tolist(), ids, strict=False):
        item = ItemValues(pack, evaluation.scope, evaluation.scope.take(np.array([row])))
        for sketch in pack.pack.pictures.drawings:
            if grouped or not sketch.group:
                yield from drawing(sketch, item, name)
        for chart in pack.pack.pictures.limits:
            if grouped or not chart.group:
                yield from limits(chart, pack, item, name)


def _regions(
    spec: RegionsSpec, pack: Context, evaluation: Evaluation, rows: Rows, ids: Sequence[str]
) -> Iterator[Plot]:
    """Draws each table that decided some of the items as a chart, with those items on it."""
    facts, powers = pack.facts, {spec.x: (1.0, 0.0), spec.y: (0.0, 1.0), spec.product: (1.0, 1.0)}
    xs, ys = (evaluation.scope[name].data[rows] for name in (spec.x, spec.y))
    used: dict[Table, np.ndarray] = {}
    for rule, _, items in evaluation.decisions(spec.of):
        if isinstance(rule, Table) and can_be_drawn(rule, spec.of, powers):
            used[rule] = used.get(rule, False) | (items[rows] & ~(ys <= spec.y_range[0]))
    remarks = _remarks(spec, pack, evaluation, rows) if used else []
    for table, items in ((table, items) for table, items in used.items() if items.any()):
        shown = np.flatnonzero(items & (xs > 0) & (ys > 0)).tolist()
        x, y = _axis(facts[spec.x], spec.x_range, xs[shown]), _axis(facts[spec.y], spec.y_range, ys[shown])
        plane = Plane(table, spec.of, powers, ((x.low, y.low), (x.high, y.high)))
        found, values = plane.regions(), facts[spec.of].values
        scale = values[min(values.index(value) for value, _ in found) :]
        regions = [
            Region(
                facts[spec.of].words(value),
                scale.index(value) / max(1, len(scale) - 1),
                [list(map(_from_logarithms, piece)) for piece in pieces],
                _from_logarithms(centre(pieces)),
            )
            for value, pieces in found
        ]
        borders = [
            Stroke(
                f"{facts[limit.name].short} = {local_digits(f'{limit.value:g}')}",
                [_from_logarithms(start), _from_logarithms(end)],
            )
            for limit, start, end in plane.borders()
        ]
        marks = [Mark(ids[row], float(xs[row]), float(ys[row]), remarks[row]) for row in shown]
        caption = f"{table.source}. {spec.caption}".strip()
        yield Plot(f"{table.source.shown_clause}: {table.title}", caption, x, y, regions, borders, marks=marks)


def _remarks(spec: RegionsSpec, pack: Context, evaluation: Evaluation, rows: Rows) -> list[str]:
    """For each item, its result where that is not what its region says."""
    if spec.result not in evaluation.scope.columns or spec.of not in evaluation.scope.columns:
        return [""] * len(rows)
    regions, results = (
        evaluation.scope[name].take(rows).converted(lambda value: value) for name in (spec.of, spec.result)
    )
    words = {value: pack.facts[spec.result].words(value) for value in set(results) if value is not None}
    unknown = keyword_label("unknown")
    return ["" if own == result else words.get(result, unknown) for own, result in zip(regions, results, strict=True)]


def _from_logarithms(point: Point) -> Point:
    return 10 ** point[0], 10 ** point[1]


def _axis(fact: Fact, span: tuple[float, float], values: np.ndarray) -> Axis:
    low, high = values.min(initial=span[0]), values.max(initial=span[1])
    low = span[0] if low >= span[0] else max(10 ** math.floor(math.log10(low)), span[0] / 10**_MOST_DECADES)
    high = span[1] if high <= span[1] else 10 ** min(math.ceil(math.log10(high)), math.log10(span[1]) + _MOST_DECADES)
    return Axis(fact.heading, float(low), float(high))


def _bars(spec: BarsSpec, pack: Context, evaluation: Evaluation, rows: Rows, ids: Sequence[str]) -> Iterator[Bars]:
    def bar(label: str, name: str, row: int) -> Bar | None:
        value = evaluation.scope[name].value(row)
        return Bar(label, value, pack.facts[name].words(value)) if isinstance(value, float) else None

    for row, name in zip(rows.tolist(), ids, strict=False):
        bars = [found for label, fact in spec.bars.items() if (found := bar(label, fact, row))]
        against = next((bar(label, fact, row) for label, fact in spec.against.items()), None)
        if len(bars) > 1:
            unknown = [
                label for label, fact in (spec.bars | spec.against).items() if evaluation.scope[fact].unknown[row]
            ]
            caption = spec.caption
            if unknown:
                caption += " " + tr("Not known, and so not drawn: {labels}.", labels="; ".join(unknown))
            yield Bars(f"{spec.title}: {name}", caption, bars, against)


def _curve(spec: CurvePictureSpec, pack: Context, evaluation: Evaluation, rows: Rows) -> Iterator[Plot]:
    """Draws `x` against `y` for the first item, by running its rules on many values of `y`."""
    if not len(rows) or spec.x not in evaluation.scope.columns:
        return
    facts, scope = pack.facts, evaluation.scope.take(rows[:1])
    ys = _working_points(spec.y, pack, evaluation, scope)
    ends = [pack.expression(text, facts[spec.y]) for text in spec.y_range]
    if not all(name in evaluation.scope.columns for end in ends for name in end.names):
        return
    low, high = (float(evaluate(end, scope).data[0]) for end in ends)
    if not 0 < low < high:
        return
    low = max(ys.min(initial=low), low / 10)
    tried = np.concatenate([np.geomspace(low, high, _CURVE_POINTS), ys])
    spread = scope.take(np.zeros(len(tried), np.intp))
    xs = Run(evaluation.rules, frozenset()).rerun(spread, {spec.y: Column.known(tried)}, [spec.x])[spec.x].data
    if not (xs[:_CURVE_POINTS] > 0).all():
        return
    points = list(zip(xs.tolist(), tried.tolist(), strict=True))
    curve, own = points[:_CURVE_POINTS], points[_CURVE_POINTS:]
    words = [f"{facts[spec.y].words(y)}{separator()} {facts[spec.x].short} = {facts[spec.x].words(x)}" for x, y in own]
    marks = [Mark(text, x, y) for text, (x, y) in zip(words, own, strict=True) if low <= y <= high]
    against = {
        f"{label}: {facts[name].words(value)}": value
        for label, name in spec.against.items()
        if name in evaluation.scope.columns and isinstance(value := scope[name].value(0), float) and value > 0
    }
    x = _decades(facts[spec.x], [*xs[:_CURVE_POINTS], *against.values()])
    y = _decades(facts[spec.y], [low, high])
    limits = [Stroke(label, [(value, y.low), (value, y.high)]) for label, value in against.items()]
    caption = spec.caption
    if beyond := len(own) - len(marks):
        caption += " " + tr_count("Beyond the axes: {count:,} point.", "Beyond the axes: {count:,} points.", beyond)
    yield Plot(spec.title, caption, x, y, lines=[Stroke("", curve)], marks=marks, limits=limits)


def _working_points(name: str, pack: Context, evaluation: Evaluation, item: Scope) -> np.ndarray:
    """The item's own value of a fact, or its values in the rows of a table that has it as a column."""
    values = item[name].data
    for holder, fact in pack.facts.items():
        if name in fact.columns and holder in evaluation.scope.columns:
            table = item[holder].value(0)
            if isinstance(table, Tabular):
                values = table.numbers(name)
                break
    values = np.unique(values[values > 0])
    if len(values):
        values = values[np.unique(np.linspace(0, len(values) - 1, _MOST_CURVE_MARKS).astype(int))]
    return np.asarray(values)


def _decades(fact: Fact, values: Sequence[float]) -> Axis:
    low = math.floor(math.log10(min(values)) + 1e-9)
    return Axis(fact.heading, 10.0**low, 10.0 ** max(math.ceil(math.log10(max(values)) - 1e-9), low + 1))
