"""Works out a pack's drawings to scale, and its charts of values against their limits, for one item."""

import math
from collections.abc import Iterator

from techfile.domain.facts.declaration import Fact
from techfile.domain.model.pictures import Drawing, DrawingView, Limit, Limits, Point, Shape
from techfile.domain.translation import tr
from techfile.domain.units.rounding import round_number
from techfile.rules.language.context import Context
from techfile.rules.language.drawings import AT_LEAST, LENGTH, ItemValues
from techfile.rules.language.picture_schema import DrawingSpec, LimitsSpec, ShapeSpec

_ARC_STEPS = 48


def drawing(spec: DrawingSpec, item: ItemValues, name: str) -> Iterator[Drawing]:
    """Nothing, where the drawing is not for this item or none of its shapes is known."""
    if not item.holds(spec.when):
        return
    views, complete = [], True
    for view in (view for view in spec.views if item.holds(view.when)):
        shapes = [_shape(shape, item, spec.unit) for shape in view.shapes if item.holds(shape.when)]
        complete &= None not in shapes
        if known := [shape for shape in shapes if shape]:
            views.append(DrawingView(view.title, known))
    if views:
        caption = spec.caption if complete else f"{spec.caption} {tr('What is not known is not drawn.')}".strip()
        yield Drawing(f"{spec.title}: {name}", caption, views, spec.group)


def _shape(spec: ShapeSpec, item: ItemValues, unit: str) -> Shape | None:
    numbers = [number for text in spec.coordinates if (number := item.number(text, unit)) is not None]
    if len(numbers) < len(spec.coordinates):
        return None
    points = list(zip(numbers[::2], numbers[1::2], strict=True))
    utilisation = item.number(spec.utilisation, "") if spec.utilisation else None
    if spec.dimension:
        return _dimension(spec, points, utilisation, item, unit)
    if spec.box:
        (left, low), (right, high) = points
        points = [(left, low), (right, low), (right, high), (left, high)]
    elif spec.ellipse:
        points = _arc(points[0], points[1], spec.angles)
    label = item.sentence(spec.label, {})
    return Shape("text" if spec.text else "line" if spec.line else "area", points, spec.look, label, utilisation)


def _dimension(spec: ShapeSpec, ends: list[Point], utilisation: float | None, item: ItemValues, unit: str) -> Shape:
    """Its length is negative where it runs down or to the left, as a clearance is that has closed."""
    (x0, y0), (x1, y1) = ends
    length = round_number(math.copysign(math.dist(*ends), max(x1 - x0, y1 - y0, key=abs)))
    least = item.number(spec.at_least, unit) if spec.at_least else None
    if least is not None:
        utilisation = least / length if length > 0 else math.inf
    words = Fact(label=LENGTH, type="number", unit=unit).words
    label = item.sentence(spec.label, {LENGTH: words(length), AT_LEAST: "?" if least is None else words(least)})
    return Shape("dimension", ends, spec.look, label, utilisation)


def _arc(centre: Point, radii: Point, angles: tuple[float, float]) -> list[Point]:
    start, end = map(math.radians, angles)
    turned = (start + (end - start) * step / _ARC_STEPS for step in range(_ARC_STEPS + 1))
    return [(centre[0] + radii[0] * math.cos(angle), centre[1] + radii[1] * math.sin(angle)) for angle in turned]


def limits(spec: LimitsSpec, pack: Context, item: ItemValues, name: str) -> Iterator[Limits]:
    rows, unknown = [], []
    for row in (row for row in spec.rows if item.holds(row.when)):
        names = (row.value, row.at_most or row.at_least)
        value, limit = (item.number(each, pack.facts[each].unit) for each in names)
        if value is None or limit is None:
            unknown.append(row.label)
        else:
            words = (pack.facts[names[0]].words(value), pack.facts[names[1]].words(limit))
            rows.append(Limit(row.label, value, limit, bool(row.at_most), *words))
    if rows:
        left_out = tr("Not known, and so not drawn: {labels}.", labels="; ".join(unknown)) if unknown else ""
        yield Limits(f"{spec.title}: {name}", f"{spec.caption} {left_out}".strip(), rows, spec.group)
