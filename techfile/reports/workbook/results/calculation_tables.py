"""Writes the sheet with the calculations' tables and sweeps, and their charts."""

import math
from collections.abc import Sequence
from typing import Any

from techfile.domain.language.phrases import capitalised
from techfile.domain.model.calculation import Calculation
from techfile.domain.translation import tr
from techfile.reports.wording.calculation_text import (
    Grid,
    SweepPlot,
    sheet_value,
    sweep_grids,
    sweep_plot,
    table_grids,
)
from techfile.reports.wording.tones import tone_of
from techfile.reports.workbook import sheet_names
from techfile.reports.workbook.writing.book import Book
from techfile.reports.workbook.writing.sizes import fit_row

_MOST_COLUMNS = 30
_FIRST_WIDTH, _WIDTH = 34, 15
_CHART_ROWS = 22
_ROWS_ON_A_PAGE = 30
_CENTRED = (("align", "center"),)


def _number_format(cell: Any) -> str:
    """Very large and very small numbers get a power of ten, as nobody can count a long row of zeros."""
    return "0.0000E+00" if isinstance(cell, float) and cell and not 1e-4 <= abs(cell) < 1e9 else ""


def add_calculation_tables(book: Book, calcs: Sequence[Calculation]) -> None:
    blocks: list[tuple[Calculation, Grid, SweepPlot | None]] = []
    for calc in calcs:
        blocks += [(calc, grid, None) for grid in table_grids(calc)]
        grids = sweep_grids(calc, calc.sweep, _MOST_COLUMNS) if calc.sweep else []
        blocks += [(calc, grid, None if index else sweep_plot(calc)) for index, grid in enumerate(grids)]
    if not blocks:
        return
    widths = [_FIRST_WIDTH, *[_WIDTH] * max(5, *(len(grid.headings) - 1 for _, grid, _ in blocks))]
    sheet = book.sheet(tr(sheet_names.CALCULATION_TABLES), widths)
    book.write_title(sheet, sheet.name)
    row, breaks = 0, [0]

    def keep_together(first: int, last: int) -> None:
        """A chart that runs over the end of a page is cut in two."""
        if last - breaks[-1] > _ROWS_ON_A_PAGE and first - breaks[-1] > 2:
            breaks.append(first)

    for calc, grid, plot in blocks:
        keep_together(row + 1, row + 3 + len(grid.rows))
        book.write(sheet, row + 2, 0, f"{calc.id}: {grid.title}", "caption")
        top = row + 3
        _write_grid(book, sheet, grid, top, widths[: len(grid.headings)])
        row = top + len(grid.rows)
        if plot and (chart := _chart(book, sheet.name, grid, plot, top + 1)):
            keep_together(row + 1, row + 1 + _CHART_ROWS)
            sheet.insert_chart(row + 2, 0, chart)
            row += _CHART_ROWS + 1
    sheet.set_h_pagebreaks(breaks[1:])


def _write_grid(book: Book, sheet: Any, grid: Grid, top: int, widths: Sequence[int]) -> None:
    fit_row(sheet, top, grid.headings, widths)
    for column, text in enumerate(grid.headings):
        book.write(sheet, top, column, text, "heading", look=_CENTRED)
    for row, values in enumerate(grid.rows, top + 1):
        cells = list(map(sheet_value, values, grid.facts))
        fit_row(sheet, row, cells, widths)
        for column, cell in enumerate(cells):
            book.write(sheet, row, column, cell, tone_of(cell) or "cell", _number_format(cell), _CENTRED)


def _round_span(low: float, high: float) -> dict[str, float]:
    """An axis whose marks are round numbers, which they are not if it starts at the first value."""
    if low == high:
        return {}
    power = 10.0 ** math.floor(math.log10((high - low) / 8))
    step = next(power * times for times in (1, 2, 5, 10) if power * times * 8 >= high - low)
    return {"min": math.floor(low / step) * step, "max": math.ceil(high / step) * step, "major_unit": step}


def _logarithmic(plot: SweepPlot) -> dict[str, Any]:
    """A logarithmic axis that starts below the lowest value. Left alone, it would start at 1."""
    lowest = min((y for line in plot.lines for y in line.ys if y and y > 0), default=1)
    return {"log_base": 10, "major_unit": 10, "num_format": "0E+0", "min": 10.0 ** math.floor(math.log10(lowest))}


def _chart(book: Book, sheet: str, grid: Grid, plot: SweepPlot, first: int) -> Any:
    """Drawn from the cells above it. A sweep of two inputs that had to be written as a list gets none."""
    if len(grid.rows) != len(plot.xs):
        return None
    last, chart = first + len(grid.rows) - 1, book.chart({"type": "scatter", "subtype": "straight"})
    for line in plot.lines:
        series = {"categories": [sheet, first, 0, last, 0], "categories_data": plot.xs, "name": line.name or None}
        cells = [sheet, first, line.place + 1, last, line.place + 1]
        chart.add_series(series | {"values": cells, "values_data": line.ys, "line": {"width": 1.5}})
    chart.set_title({"name": capitalised(grid.title), "name_font": {"size": 11}})
    chart.set_x_axis({"name": plot.x_label} | _round_span(min(plot.xs), max(plot.xs)))
    grid_lines = {"visible": True, "line": {"color": "#DDE1E6"}}
    chart.set_y_axis(
        {"name": plot.y_label, "major_gridlines": grid_lines} | (_logarithmic(plot) if plot.logarithmic else {})
    )
    chart.set_legend({"none": not plot.lines[0].name})
    chart.set_size({"width": 760, "height": 420})
    return chart
