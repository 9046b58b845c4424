"""Draws a sketch to scale, and values against their limits, as the parts of an SVG picture."""

import math
import textwrap
from collections.abc import Callable, Iterator, Sequence

from techfile.domain.model.pictures import Drawing, DrawingView, Limit, Limits, Point, Shape
from techfile.domain.translation import tr
from techfile.reports.pictures.elements import INK, LETTER, WIDTH, blended, margin_for, path, text
from techfile.reports.wording.calculation_text import percent

_GOOD, _BAD, _PALE_GOOD, _PALE_BAD = "#2E7D4F", "#B3261E", "#D5EDD5", "#F8D0CE"
_IDLE, _FULLY_USED = (232, 245, 233), (102, 178, 120)  # the ends of the green that an area's utilisation gives it
# not translated: markup
_LOOKS = {
    "part": f'stroke="{INK}"',
    "solid": f'stroke="{INK}"',
    "space": f'stroke="{INK}" stroke-dasharray="4 2" fill-opacity="0.7"',
    "dashed": 'stroke="#6B7280" stroke-dasharray="6 4"',
}
_FILLS = {"part": "#E2EEF8", "solid": "#AEB6C0", "space": "#FFEFB8", "dashed": "none"}
_TOP, _MARGIN, _TALLEST, _LINE = 30, 22, 430, 16
_LEFT, _PITCH = 130, 62  # of the rows of limits


def drawing_parts(picture: Drawing) -> tuple[int, list[str]]:
    """The height, and the parts. The views stand side by side on one scale, each over the key to its dimensions."""
    column = WIDTH / len(picture.views)
    extents = [_extent(view) for view in picture.views]
    widest, tallest = (max(high[axis] - low[axis] for low, high in extents) or 1 for axis in (0, 1))
    scale = min((column - 2 * _MARGIN) / widest, _TALLEST / tallest)
    parts: list[str] = []
    height, counted = 0.0, 0
    for index, (view, (low, high)) in enumerate(zip(picture.views, extents, strict=True)):
        middle = column * (index + 0.5)
        placed = _placing(((low[0] + high[0]) / 2, high[1]), (middle, _TOP), scale)
        parts.append(text(middle, 16, view.title, more='font-weight="bold" font-size="13"'))  # not translated: markup
        shapes = [shape._replace(points=list(map(placed, shape.points))) for shape in view.shapes]
        parts += [part for shape in shapes if shape.kind in ("area", "line") for part in _outline(shape)]
        parts += [_caption(shape) for shape in shapes if shape.label and shape.kind != "dimension"]
        y = _TOP + tallest * scale + 24
        for shape in (shape for shape in shapes if shape.kind == "dimension"):
            counted += 1
            parts += [*_dimension(shape, counted), _number((column * index + 18, y - 4), counted, _ink(shape))]
            for line in textwrap.wrap(shape.label, max(10, int((column - 40) / LETTER))) or [""]:
                parts.append(text(column * index + 32, y, line, "start", f'fill="{_ink(shape)}"'))
                y += _LINE
            y += 3
        height = max(height, y)
    return math.ceil(height), parts


def _extent(view: DrawingView) -> tuple[Point, Point]:
    xs, ys = zip(*(point for shape in view.shapes for point in shape.points), strict=True)
    return (min(xs), min(ys)), (max(xs), max(ys))


def _placing(own: Point, on_page: Point, scale: float) -> Callable[[Point], Point]:
    """Puts a view's point `own` at `on_page`, where y runs down."""
    return lambda point: (on_page[0] + (point[0] - own[0]) * scale, on_page[1] - (point[1] - own[1]) * scale)


def _ink(shape: Shape) -> str:
    return INK if shape.utilisation is None else _BAD if shape.utilisation > 1 else _GOOD


def _fill(shape: Shape) -> str:
    if shape.utilisation is None:
        return _FILLS[shape.look]
    if shape.utilisation > 1:
        return "#EE8F88"
    return blended(_IDLE, _FULLY_USED, max(shape.utilisation, 0))


def _outline(shape: Shape) -> Iterator[str]:
    if shape.kind == "area":
        yield path(shape.points, f'fill="{_fill(shape)}" {_LOOKS[shape.look]}', closed=True)
    else:
        width = 2.5 if shape.look == "solid" else 1
        look = _LOOKS[shape.look].replace(INK, _ink(shape))
        yield path(shape.points, f'fill="none" {look} stroke-width="{width}"')  # not translated: markup


def _middle(points: Sequence[Point]) -> Point:
    xs, ys = zip(*points, strict=True)
    return (min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2


def _caption(shape: Shape) -> str:
    """In the middle of an area, and just over a line. A utilisation is printed too, as a colour alone may not show."""
    x, y = _middle(shape.points)
    shows_share = shape.utilisation is not None and math.isfinite(shape.utilisation)
    words = f"{shape.label} ({percent(shape.utilisation)})" if shows_share else shape.label
    return text(x, y - 4 if shape.kind == "line" else y + 4, words, more='font-size="11"')


def _dimension(shape: Shape, number: int) -> Iterator[str]:
    """A line with a tick at each end. Its number stands beside it, since a short one has no room for words."""
    (x0, y0), (x1, y1) = shape.points
    length = math.dist((x0, y0), (x1, y1))
    across = ((y1 - y0) / length, (x0 - x1) / length) if length else (-1.0, 0.0)
    look = f'stroke="{_ink(shape)}" stroke-width="1.5"'  # not translated: markup
    yield path(shape.points, look)
    for x, y in shape.points:
        yield path([(x - 4 * across[0], y - 4 * across[1]), (x + 4 * across[0], y + 4 * across[1])], look)
    x, y = _middle(shape.points)
    yield _number((x - 11 * across[0], y - 11 * across[1]), number, _ink(shape))


def _number(at: Point, number: int, colour: str) -> str:
    x, y = at
    # not translated: markup
    disc = f'<circle cx="{x:.1f}" cy="{y:.1f}" r="7.5" fill="{colour}"/>'
    return disc + text(x, y + 3.5, str(number), more='font-size="10" fill="white"')  # not translated: markup


def limits_parts(picture: Limits) -> tuple[int, list[str]]:
    """A row for each value, each on a scale of its own from zero. What its limit allows is shaded green."""
    left = margin_for((row.label for row in picture.rows), _LEFT)
    parts = [part for index, row in enumerate(picture.rows) for part in _limit(row, left, 26 + _PITCH * index)]
    return _PITCH * len(picture.rows) + 8, parts


def _limit(row: Limit, left: float, y: float) -> Iterator[str]:
    right = WIDTH - 10
    scale = (right - left) / (1.3 * max(row.value, row.limit, 0) or 1)
    at_value, at_limit = (left + max(each, 0) * scale for each in (row.value, row.limit))
    colour = _GOOD if row.is_met else _BAD
    shades = (_PALE_GOOD, _PALE_BAD) if row.is_upper else (_PALE_BAD, _PALE_GOOD)
    for (start, end), shade in zip(((left, at_limit), (at_limit, right)), shades, strict=True):
        yield path([(start, y), (end, y), (end, y + 28), (start, y + 28)], f'fill="{shade}"', closed=True)
    bar = [(left, y + 8), (at_value, y + 8), (at_value, y + 20), (left, y + 20)]
    yield path(bar, f'fill="{colour}"', closed=True)
    yield path([(at_limit, y - 4), (at_limit, y + 32)], f'stroke="{INK}" stroke-width="2"')  # not translated: markup
    yield text(left - 8, y + 18, row.label, "end")
    bold = f'fill="{colour}" font-weight="bold"'  # not translated: markup
    yield text(at_value + 5, y + 18, row.words, "start", bold)
    if row.is_upper:
        yield text(at_limit, y - 8, tr("at most {limit}", limit=row.limit_words))
    else:
        yield text(at_limit, y - 8, tr("at least {limit}", limit=row.limit_words))
