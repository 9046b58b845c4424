"""Writes the sheet with the charts that classify the items. They are Excel's own, drawn from cells beside them."""

import math
from collections.abc import Iterator, Sequence
from textwrap import wrap
from typing import Any

from techfile.domain.language.notation import local_digits
from techfile.domain.model.item_results import ItemTable
from techfile.domain.model.pictures import Axis, Mark, Plot, Point, Stroke
from techfile.domain.translation import tr
from techfile.reports.pictures.svg import MOST_LABELLED, name_of
from techfile.reports.wording.plain_text import printable
from techfile.reports.workbook import sheet_names
from techfile.reports.workbook.writing.book import Book

_WIDTHS = (130, 3, 30, 12, 12)
_LABEL, _X, _Y = 2, 3, 4  # the columns of the points
_ROWS = 29  # of a chart with its caption
_CAPTION_ROWS = 3
_CAPTION_WIDTH = 145  # characters
_MOST_POINTS = 2500  # of a chart
_MOST_LEVEL_NAMES = 6  # more stand upright
_INK, _MARK, _PALE_MARK, _GRID = "#1F2A37", "#B3261E", "#E58F89", "#DDE1E6"
_NO_LINE, _NO_MARKER = {"none": True}, {"type": "none"}


def add_charts(book: Book, tables: Sequence[ItemTable]) -> None:
    plots = [
        picture
        for table in tables
        if table.subject.charts
        for picture in table.pictures()
        if isinstance(picture, Plot) and picture.regions
    ]
    if not plots:
        return
    sheet = book.sheet(tr(sheet_names.CHARTS), _WIDTHS, landscape=False)
    points: list[Mark] = []
    captions: dict[int, str] = {}
    for index, plot in enumerate(plots):
        marks, top = _thinned(plot), 1 + index * _ROWS
        sheet.insert_chart(top, 0, _chart(book, sheet.name, plot, marks, points), {"description": plot.title})
        lines = wrap(_caption(plot, len(marks)), _CAPTION_WIDTH)
        captions |= dict(enumerate(lines, top + _ROWS - _CAPTION_ROWS - 1))
    book.write_title(sheet, sheet.name)
    for column, text in ((_LABEL, tr("Point")), (_X, tr("Across")), (_Y, tr("Up"))):
        book.write(sheet, 0, column, text, "heading")
    # Rows can only be written from the top down.
    for row in range(1, max(len(points), *captions) + 1):
        if row in captions:
            book.write(sheet, row, 0, captions[row], "unwrapped")
        if row <= len(points):
            point = points[row - 1]
            for column, cell in ((_LABEL, point.label), (_X, point.x), (_Y, point.y)):
                book.write(sheet, row, column, cell, "unwrapped")
    sheet.print_area(0, 0, len(plots) * _ROWS, 1)  # LibreOffice does not scale a single column to the page
    sheet.set_h_pagebreaks(list(range(1 + 2 * _ROWS, len(plots) * _ROWS, 2 * _ROWS)))


def _caption(plot: Plot, dots: int) -> str:
    if dots == len(plot.marks):
        return plot.caption
    shared = tr(
        "Items that lie close together share a dot: {dots:,} dots stand for {items:,} items.",
        dots=dots,
        items=len(plot.marks),
    )
    return f"{plot.caption} {shared}"


def _thinned(plot: Plot) -> list[Mark]:
    """One item for each square of a grid, which is made coarser until few enough are left."""
    spots: dict[Point, list[Mark]] = {}
    for mark in plot.marks:
        spots.setdefault((mark.x, mark.y), []).append(mark)
    squares = 100.0  # to a decade
    while len(spots) > _MOST_POINTS:
        finer, spots, squares = spots, {}, squares / 1.5
        for own in finer.values():
            square = math.floor(math.log10(own[0].x) * squares), math.floor(math.log10(own[0].y) * squares)
            spots.setdefault(square, []).extend(own)
    return [Mark(printable(name_of(own)), own[0].x, own[0].y) for own in spots.values()]


def _chart(book: Book, sheet: str, plot: Plot, marks: list[Mark], points: list[Mark]) -> Any:
    """The chart of a plot. The points that it is drawn from are added to `points`, to be written on the sheet."""
    chart = book.chart({"type": "scatter", "subtype": "straight_with_markers"})
    for name, own, look in _series(plot, marks):
        first, last = len(points) + 1, len(points) + len(own)
        points += own
        across = {"categories": [sheet, first, _X, last, _X], "categories_data": [mark.x for mark in own]}
        up = {"values": [sheet, first, _Y, last, _Y], "values_data": [mark.y for mark in own]}
        chart.add_series({"name": _words(name), "line": _NO_LINE, "marker": _NO_MARKER} | across | up | look)
    chart.set_title({"name": _words(plot.title), "name_font": {"size": 12}})
    chart.set_x_axis(_axis(plot.x))
    chart.set_y_axis(_axis(plot.y))
    chart.set_legend({"none": True})
    chart.set_size({"width": 860, "height": 20 * (_ROWS - _CAPTION_ROWS - 1) - 8})
    return chart


def _series(plot: Plot, marks: list[Mark]) -> Iterator[tuple[str, list[Mark], dict[str, Any]]]:
    # Excel's logarithmic axis has round marks only if it starts at a power of ten, so the lowest limit is a line too.
    floor = Stroke(
        f"{plot.y.label} = {local_digits(f'{plot.y.low:g}')}", [(plot.x.low, plot.y.low), (plot.x.high, plot.y.low)]
    )
    borders = [*plot.borders, floor] if _decade(plot.y.low) < plot.y.low else plot.borders
    yield from _items(marks)
    for border in borders:
        ends = [Mark(border.label, *end) for end in border.points]
        yield border.label, ends, {"line": {"color": _INK, "width": 1.25}}
    places = [_place(border, plot.y.low) for border in borders]
    for side in dict.fromkeys(side for side, _ in places):
        own = [mark for found, mark in places if found == side]
        yield (
            tr("Limits"),
            own,
            _labels(own, side, {"size": 8, "color": _INK, "rotation": 35 if side == "below" else 0}),
        )
    regions = [Mark(region.label, *region.centre) for region in plot.regions]
    yield tr("Regions"), regions, _labels(regions, "center", {"size": 12, "bold": True, "color": _INK})


def _items(marks: list[Mark]) -> Iterator[tuple[str, list[Mark], dict[str, Any]]]:
    def dot(size: int, colour: str) -> dict[str, Any]:
        return {"marker": {"type": "circle", "size": size, "fill": {"color": colour}, "border": {"color": colour}}}

    if len(marks) > MOST_LABELLED:
        yield tr("Items"), marks, dot(3, _PALE_MARK)
        return
    # Neighbours take turns above and below, so that their names are less likely to meet.
    ordered = sorted(marks, key=lambda mark: mark.x)
    font = {"size": 8, "color": _MARK, "rotation": -90 if len(marks) > _MOST_LEVEL_NAMES else 0}
    for side, own in (("above", ordered[::2]), ("below", ordered[1::2])):
        if own:
            yield tr("Items"), own, dot(6, _MARK) | _labels(own, side, font)


def _place(border: Stroke, floor: float) -> tuple[str, Mark]:
    """The point that carries a line's label, and the label's side of it. Under the floor there are no items."""
    (x1, y1), (x2, y2) = border.points
    side = "left" if math.isclose(x1, x2) else "above" if math.isclose(y1, y2) else "right"
    if side == "right" and math.isclose(y2, floor, rel_tol=1e-5):
        return "below", Mark(border.label, x2, y2)
    share = min(0.5, 0.5 / math.hypot(math.log10(x2 / x1), math.log10(y2 / y1)))
    return side, Mark(border.label, x1 * (x2 / x1) ** share, y1 * (y2 / y1) ** share)


def _labels(marks: Sequence[Mark], position: str, font: dict[str, Any]) -> dict[str, Any]:
    custom = [{"value": _words(mark.label), "font": font} for mark in marks]
    return {"data_labels": {"value": True, "position": position, "custom": custom, "font": font}}


def _words(text: str) -> str:
    """XlsxWriter takes anything like Sheet!A1 for a reference."""
    return text.replace("!", "\N{FULLWIDTH EXCLAMATION MARK}")


def _decade(value: float) -> float:
    return float(10.0 ** math.floor(math.log10(value) + 1e-9))


def _axis(axis: Axis) -> dict[str, Any]:
    return {
        "name": _words(axis.label),
        "log_base": 10,
        "min": _decade(axis.low),
        "max": axis.high,
        "major_unit": 10,
        "crossing": "min",
        "num_format": "General",  # not translated: Excel's format
        "major_gridlines": {"visible": True, "line": {"color": _GRID}},
    }
