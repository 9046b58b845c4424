"""Draws pictures as SVG. A plotting library would take longer to import than a whole run may."""

import math
from collections.abc import Iterable, Iterator, Sequence

from techfile.domain.language.notation import local_digits, show_count
from techfile.domain.model.pictures import Axis, Bars, Limits, Mark, Picture, Plot, Point, Stroke
from techfile.domain.translation import tr
from techfile.reports.pictures.elements import INK, LETTER, WIDTH, blended, margin_for, path, safe, text
from techfile.reports.pictures.label_placement import Space, around
from techfile.reports.wording.plain_text import shortened

_HEIGHT = 440
_LEFT, _TOP, _BOTTOM, _RIGHT, _LEGEND = 66, 12, 48, 24, 96
_GRID, _MARK, _FALLS_SHORT = "#44546A", "#B3261E", "#F3C9A8"
# not translated: fonts
FONTS = "Segoe UI, Helvetica, Arial, Liberation Sans, DejaVu Sans, Libertinus Serif"
_DASHED = f'stroke="{_MARK}" stroke-dasharray="6 3"'
_SHADES = ((246, 249, 252), (150, 184, 218))
LINE_COLOURS = (
    "#1F3A5F",
    "#C2571A",
    "#2E7D4F",
    "#8E3B8E",
    "#0F7C8C",
    "#8A6D0B",
    "#B3261E",
    "#5B67C7",
    "#6B7280",
    "#4D2C19",
)
MOST_LABELLED = 30  # dots
_RAISED_DIGITS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def svg(picture: Picture) -> str:
    height, parts = _parts(picture)
    # not translated: markup
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {height}" role="img" '
        f'font-size="12" fill="{INK}" font-family="{FONTS}">'
        f"<title>{safe(picture.title)}</title>{''.join(parts)}</svg>"
    )


def _parts(picture: Picture) -> tuple[int, Iterable[str]]:
    """The picture's height, and its elements."""
    if isinstance(picture, Plot):
        return _HEIGHT, _Canvas(picture).parts()
    if isinstance(picture, Bars):
        return _bars(picture)
    from techfile.reports.pictures.drawings import drawing_parts, limits_parts

    return limits_parts(picture) if isinstance(picture, Limits) else drawing_parts(picture)


def shade(share: float) -> str:
    return blended(*_SHADES, share)


def name_of(marks: Sequence[Mark]) -> str:
    """The label for the items at one spot, such as 'V-101 +3'."""
    first = shortened(marks[0].label, 30) + (f" ({marks[0].remark})" if marks[0].remark else "")
    return f"{first} +{show_count(len(marks) - 1)}" if first and marks[1:] else first


def _short(value: float) -> str:
    digits, _, power = local_digits(f"{value:.6g}").partition("e")
    return f"{digits}×10{str(int(power)).translate(_RAISED_DIGITS)}" if power else digits


def _ticks(axis: Axis) -> Iterator[tuple[float, str]]:
    """The values along an axis, with their labels. Those with no label are the lesser lines of the grid."""
    if not axis.logarithmic:
        rough = (axis.high - axis.low) / 8
        step = min(s for s in (m * 10 ** math.floor(math.log10(rough)) for m in (1, 2, 5, 10)) if s >= rough)
        steps = range(math.ceil(axis.low / step - 1e-9), math.floor(axis.high / step + 1e-9) + 1)
        yield from ((count * step, _short(count * step)) for count in steps)
        return
    powers = range(math.floor(math.log10(axis.low)), math.ceil(math.log10(axis.high)) + 1)
    for power in powers[:: len(powers) // 14 + 1]:
        for digit in range(1, 10 if len(powers) <= 8 else 2):
            if axis.low * 0.999 <= (value := digit * 10.0**power) <= axis.high * 1.001:
                plain = (
                    local_digits(f"{value:g}")
                    if powers[0] >= -3 and powers[-1] <= 5
                    else f"10{str(power).translate(_RAISED_DIGITS)}"
                )
                yield value, plain if digit == 1 or math.isclose(value, axis.low) else ""


class _Canvas:
    def __init__(self, plot: Plot) -> None:
        self._plot = plot
        legend = [line.label for line in plot.lines if line.label]
        self._right = WIDTH - _RIGHT - (margin_for(legend, _LEGEND) if legend else 0)
        self._bottom = _HEIGHT - _BOTTOM
        self._space = Space((_LEFT, _TOP, self._right, self._bottom))

    def _at(self, point: Point) -> Point:
        def share(value: float, axis: Axis) -> float:
            low, high, own = (math.log10(v) if axis.logarithmic else v for v in (axis.low, axis.high, value))
            return min(max((own - low) / (high - low), 0), 1)

        x, y = share(point[0], self._plot.x), share(point[1], self._plot.y)
        return _LEFT + x * (self._right - _LEFT), self._bottom - y * (self._bottom - _TOP)

    def parts(self) -> Iterator[str]:
        plot = self._plot
        for region in plot.regions:
            look = f'fill="{shade(region.shade)}" stroke="{shade(region.shade)}"'
            yield from (path(list(map(self._at, piece)), look, closed=True) for piece in region.pieces)
        yield from self._frame()
        for strokes, look in ((plot.borders, f'stroke="{INK}"'), (plot.limits, _DASHED)):
            # not translated: markup
            yield from (path(list(map(self._at, line.points)), f'{look} stroke-width="1.4"') for line in strokes)
        for index, line in enumerate(plot.lines):
            look = f'fill="none" stroke="{LINE_COLOURS[index % len(LINE_COLOURS)]}" stroke-width="2"'
            yield path(list(map(self._at, line.points)), look)
            if line.label:
                y = _TOP + 12 + 20 * (len(plot.lines) - 1 - index)
                yield path([(self._right + 10, y), (self._right + 28, y)], look)
                yield text(self._right + 33, y + 4, line.label, "start")
        yield from self._marks(plot.marks)

    def _frame(self) -> Iterator[str]:
        x_axis, y_axis = self._plot.x, self._plot.y
        for axis in (x_axis, y_axis):
            for value, words in _ticks(axis):
                x, y = self._at((value, y_axis.low) if axis is x_axis else (x_axis.low, value))
                look = f'stroke="{_GRID}" stroke-width="0.6" opacity="{0.35 if words else 0.12}"'
                yield path([(x, y), (x, _TOP) if axis is x_axis else (self._right, y)], look)
                if words:
                    yield text(x, y + 17, words) if axis is x_axis else text(x - 6, y + 4, words, "end")
        corners = [(_LEFT, _TOP), (self._right, _TOP), (self._right, self._bottom), (_LEFT, self._bottom)]
        yield path(corners, f'fill="none" stroke="{INK}"', closed=True)
        yield text((_LEFT + self._right) / 2, _HEIGHT - 8, x_axis.label)
        yield text(-(_TOP + self._bottom) / 2, 14, y_axis.label, more='transform="rotate(-90)"')

    def _marks(self, marks: Sequence[Mark]) -> Iterator[str]:
        """Items at one spot share a dot, which keeps a long list's picture small."""
        spots: dict[Point, list[Mark]] = {}
        for mark in marks:
            x, y = self._at((mark.x, mark.y))
            spots.setdefault((round(x), round(y)), []).append(mark)
        few = len(spots) <= MOST_LABELLED
        if few:
            self._space.taken += [around(spot, 4.5, 4.5) for spot in spots]
        else:
            dots = "".join(f"M{x} {y}h.1" for x, y in spots)
            look = f'stroke="{_MARK}" stroke-width="4" stroke-linecap="round" opacity="0.6"'
            yield f'<path class="marks" d="{dots}" {look}/>'  # not translated: markup
        yield from filter(None, map(self._line_label, [*self._plot.limits, *self._plot.borders]))
        for region in self._plot.regions:
            pieces = [list(map(self._at, piece)) for piece in region.pieces]
            x, y = self._space.inside(self._at(region.centre), len(region.label) * 10, pieces)
            yield text(x, y + 5, region.label, more='font-size="15" font-weight="bold"')
        if few:
            for (x, y), own in sorted(spots.items()):
                # Among dots in a row, as those of one pressure are, only upright names have room.
                in_a_row = sum(abs(x - other[0]) < 60 and abs(y - other[1]) < 14 for other in spots) > 2
                yield self._label((x, y), name_of(own), in_a_row) if own[0].label else ""
            for (x, y), own in spots.items():
                names = safe(", ".join(name_of([mark]) for mark in own[:20]))
                look = f'r="4" stroke="white" fill="{_MARK}"'
                # not translated: markup
                yield f'<circle class="mark" cx="{x}" cy="{y}" {look}><title>{names}</title></circle>'

    def _line_label(self, line: Stroke) -> str:
        start, end = map(self._at, line.points)
        others = [list(map(self._at, o.points)) for o in (*self._plot.borders, *self._plot.lines) if len(o.points) == 2]
        if not (middle := self._space.along(start, end, len(line.label) * 5.2, others)):
            return ""
        (x, y), angle = middle, math.degrees(math.atan2(end[1] - start[1], end[0] - start[0]))
        return text(x, y + 3.5, line.label, more=f'font-size="10" transform="rotate({angle:.1f} {x:.1f} {y:.1f})"')

    def _label(self, dot: Point, words: str, upright: bool) -> str:
        """On a pale ground, so that a line behind it does no harm."""
        width = len(words) * LETTER + 6
        if not (place := self._space.beside(dot, width, upright)):
            return ""
        (x, y), end = place
        ground = f'x="{x - width / 2:.1f}" y="{y - 6.5:.1f}" width="{width:.1f}" height="13"'
        return (
            path([dot, end], f'stroke="{_MARK}" stroke-width="0.7"')
            + (f'<g transform="rotate(-90 {x:.1f} {y:.1f})">' if upright else "<g>")
            + f'<rect {ground} rx="2" fill="white" opacity="0.85"/>'  # not translated: markup
            + text(x, y + 4, words, more=f'font-size="11" fill="{_MARK}"')
            + "</g>"
        )


def _bars(picture: Bars) -> tuple[int, Iterator[str]]:
    left, pitch, top = margin_for((bar.label for bar in picture.bars), 190), 34, 30
    against, height = picture.against, top + pitch * len(picture.bars) + 6
    scale = (WIDTH - left - 20) / (max(bar.value for bar in filter(None, [*picture.bars, against])) or 1)

    def parts() -> Iterator[str]:
        for index, bar in enumerate(picture.bars):
            y, colour, words = top + pitch * index, shade(0.8), bar.words
            if against and bar.value < against.value:
                colour, words = _FALLS_SHORT, tr("{value}: less than {label}", value=bar.words, label=against.label)
            yield f'<rect x="{left}" y="{y}" width="{max(bar.value, 0) * scale:.1f}" height="24" fill="{colour}"/>'
            yield text(left - 8, y + 16, bar.label, "end")
            yield text(left + 8, y + 16, words, "start")
        if against:
            x = left + against.value * scale
            yield path([(x, top - 8), (x, height)], f'{_DASHED} stroke-width="2"')  # not translated: markup
            anchor = "end" if x > WIDTH / 2 else "start"
            yield text(x, top - 14, f"{against.label}: {against.words}", anchor, f'fill="{_MARK}" font-weight="bold"')

    return height, parts()
