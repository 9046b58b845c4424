"""The sheets of calculations: their steps and checks, and their tables and sweeps."""

import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from techfile.domain.facts.declaration import Fact, Value
from techfile.domain.model.calculation import Calculation
from techfile.domain.model.findings import Finding
from techfile.domain.phrases import capitalised
from techfile.domain.units.display import shown_unit
from techfile.reports.wording.calculation_text import (
    Grid,
    Plot,
    cell_words,
    headline,
    percent,
    sides,
    sweep_grids,
    sweep_plot,
    table_grids,
)
from techfile.reports.workbook.writing.book import Book
from techfile.reports.workbook.writing.sizes import SheetColumn, fit_row

_TABLES = "Calculation tables"
_MOST_COLUMNS = 30
_FIRST_WIDTH, _WIDTH = 34, 15
_CHART_ROWS = 22
_ROWS_ON_A_PAGE = 30
_CENTRED = (("align", "center"),)


class _Line(NamedTuple):
    kind: str
    subject: str
    symbol: str = ""
    working: str = ""
    value: Any = ""
    unit: str = ""
    limit: str = ""
    utilisation: str = ""
    verdict: str = ""
    source: str = ""


def add_calcs(book: Book, calcs: Sequence[Calculation]) -> None:
    lines = [(calc.id, *line) for calc in calcs for line in _lines(calc)]
    ids, kinds, subjects, symbols, workings, values, units, limits, ratios, verdicts, sources = zip(*lines, strict=True)
    columns = [
        SheetColumn("ID", ids, 14),
        SheetColumn("Line", kinds),
        SheetColumn("Subject", subjects, 32),
        SheetColumn("Symbol", symbols),
        SheetColumn("Working", workings, 62),
        SheetColumn("Value", values, 12, style="right"),
        SheetColumn("Unit", units),
        SheetColumn("Limit", limits, 12, style="right"),
        SheetColumn("Utilisation", ratios, style="right"),
        SheetColumn("Verdict", verdicts, 16, toned=True),
        SheetColumn("Source", sources, 36),
    ]
    book.table("Calculations", columns, bands={row for row, kind in enumerate(kinds) if kind == "method"})
    _add_tables(book, calcs)


def _cell(value: Value | None, fact: Fact | None) -> Any:
    return float(fact.digits(value)) if isinstance(value, float) and fact else cell_words(value, fact)


def _number_format(cell: Any) -> str:
    """Nobody can count a long row of zeros."""
    return "0.0000E+00" if isinstance(cell, float) and cell and not 1e-4 <= abs(cell) < 1e9 else ""


def _lines(calc: Calculation) -> Iterator[_Line]:
    result, ratio = capitalised(headline(calc)), percent(calc.utilisation)
    yield _Line("method", calc.title, working=result, utilisation=ratio, verdict=calc.verdict, source=calc.method.id)
    for given in calc.given:
        fact = given.fact
        value = "unknown" if given.value is None else str(given.value) if fact.columns else _cell(given.value, fact)
        yield _Line("input", capitalised(fact.label), fact.symbol, given.origin, value, shown_unit(fact.unit))
    for step in calc.steps:
        fact = step.fact
        parts = [step.formula, step.substituted and f"= {step.substituted}", step.note]
        value = step.result if fact.columns else _cell(step.value, fact)
        working, unit = "\n".join(filter(None, parts)), shown_unit(fact.unit)
        yield _Line("step", capitalised(fact.label), fact.symbol, working, value, unit, source=str(step.source))
    yield from map(_finding, calc.findings)
    if calc.assumptions:
        yield _Line("assumed", "Assumptions and limits", working="\n".join(calc.assumptions))


def _finding(finding: Finding) -> _Line:
    line = _Line(
        "finding", finding.title, working=finding.text, verdict=finding.verdict, source=str(finding.source or "")
    )
    if finding.comparison is None:
        return line
    demand, limit = sides(finding.comparison)
    return line._replace(value=demand, limit=limit, utilisation=percent(finding.comparison.utilisation))


def _add_tables(book: Book, calcs: Sequence[Calculation]) -> None:
    blocks: list[tuple[Calculation, Grid, Plot | None]] = []
    for calc in calcs:
        blocks += [(calc, grid, None) for grid in table_grids(calc)]
        grids = sweep_grids(calc, calc.sweep, _MOST_COLUMNS) if calc.sweep else []
        blocks += [(calc, grid, None if index else sweep_plot(calc)) for index, grid in enumerate(grids)]
    if not blocks:
        return
    widths = [_FIRST_WIDTH, *[_WIDTH] * max(5, *(len(grid.headings) - 1 for _, grid, _ in blocks))]
    sheet, row = book.sheet(_TABLES, widths), 0
    sheet.freeze_panes(1, 0)
    book.write(sheet, 0, 0, _TABLES, "title")
    sheet.set_row(0, 24)
    breaks = [0]

    def keep_together(first: int, last: int) -> None:
        """A chart that runs over the end of a page is cut in two."""
        if last - breaks[-1] > _ROWS_ON_A_PAGE and first - breaks[-1] > 2:
            breaks.append(first)

    for calc, grid, plot in blocks:
        keep_together(row + 1, row + 3 + len(grid.rows))
        book.write(sheet, row := row + 2, 0, f"{calc.id}: {grid.title}", "caption")
        fit_row(sheet, row := row + 1, grid.headings, widths[: len(grid.headings)])
        for column, text in enumerate(grid.headings):
            book.write(sheet, row, column, text, "heading", look=_CENTRED)
        first = row + 1
        for values in grid.rows:
            cells = list(map(_cell, values, grid.facts))
            fit_row(sheet, row := row + 1, cells, widths[: len(cells)])
            for column, (cell, fact) in enumerate(zip(cells, grid.facts, strict=True)):
                style = book.toned(cell, "cell") if fact is None else "cell"
                book.write(sheet, row, column, cell, style, _number_format(cell), _CENTRED)
        if plot and (chart := _chart(book, grid, plot, first)):
            keep_together(row + 1, row + 1 + _CHART_ROWS)
            sheet.insert_chart(row + 2, 0, chart)
            row += _CHART_ROWS + 1
    sheet.set_h_pagebreaks(breaks[1:])


def _round_span(low: float, high: float) -> dict[str, float]:
    """An axis whose marks are round numbers, which they are not if it starts at the first value."""
    if low == high:
        return {}
    power = 10.0 ** math.floor(math.log10((high - low) / 8))
    step = next(power * times for times in (1, 2, 5, 10) if power * times * 8 >= high - low)
    return {"min": math.floor(low / step) * step, "max": math.ceil(high / step) * step, "major_unit": step}


def _logarithmic(plot: Plot) -> dict[str, Any]:
    """Left alone, the axis starts at 1."""
    lowest = min((y for line in plot.lines for y in line.ys if y and y > 0), default=1)
    return {"log_base": 10, "major_unit": 10, "num_format": "0E+0", "min": 10.0 ** math.floor(math.log10(lowest))}


def _chart(book: Book, grid: Grid, plot: Plot, first: int) -> Any:
    """Drawn from the cells above it. A sweep of two inputs that had to be written as a list gets none."""
    if len(grid.rows) != len(plot.xs):
        return None
    last, chart = first + len(grid.rows) - 1, book.chart({"type": "scatter", "subtype": "straight"})
    for line in plot.lines:
        series = {"categories": [_TABLES, first, 0, last, 0], "categories_data": plot.xs, "name": line.name or None}
        cells = [_TABLES, first, line.place + 1, last, line.place + 1]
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
