"""The section on calculations."""

from collections.abc import Iterator, Sequence

from techfile.domain.model.calculation import Calculation, CalculationStep
from techfile.domain.model.pictures import Axis, Mark, Plot, Stroke
from techfile.domain.phrases import capitalised
from techfile.reports.document import blocks, typeset
from techfile.reports.document.blocks import Block, Cell, heading, noted, paragraph, table, word
from techfile.reports.document.item_section import by_verdict, checks
from techfile.reports.wording.calculation_text import Grid, given_words, headline, sweep_grids, sweep_plot, table_grids

_MOST_COLUMNS = 10
_MOST_GRID_ROWS = 500
_LONGEST_NOTE = 72
_WIDEST_PRINTED = 68  # characters of a formula; a browser cannot break a wider one, so it is printed smaller


def section(calcs: Sequence[Calculation]) -> Iterator[Block]:
    if calcs:
        yield heading("Calculations")
    if len(calcs) > 1:
        rows = (
            [noted(c.title, c.id), capitalised(headline(c)), blocks.bar(c.utilisation), word(c.verdict)] for c in calcs
        )
        yield from table(["Calculation", "Result", "Utilisation", "Status"], rows, [3.6, 4.4, 2, 2.6])
    for calc in calcs:
        yield from _calculation(calc, named=len(calcs) > 1 or calc.id != calc.method.id)


def _calculation(calc: Calculation, named: bool) -> Iterator[Block]:
    yield heading(f"{calc.id}: {calc.title}" if named else calc.title, 2, calc.verdict)
    yield paragraph(f"Method {calc.method.id}. {calc.method.about}", "small")
    given: list[list[Cell]] = [
        [
            capitalised(each.fact.label),
            {"text": "", "math": typeset.symbol(each.fact)} if each.fact.symbol else "",
            given_words(each),
            each.origin,
        ]
        for each in calc.given
    ]
    width = 4 if any(each.origin for each in calc.given) else 3
    widths = [4.6, 1.3, 2.7, 3.6] if width == 4 else [4.6, 1.3, 6.3]
    yield from table(["Input", "Symbol", "Value", "From"][:width], (row[:width] for row in given), widths)
    if calc.steps:
        sources = [None, *(step.source for step in calc.steps)]
        yield {
            "kind": "steps",
            "steps": [_step(step, step.source != last) for step, last in zip(calc.steps, sources, strict=False)],
        }
    yield from checks(by_verdict(calc.findings))
    yield from map(blocks.figure, calc.pictures())
    grids = [*table_grids(calc), *(sweep_grids(calc, calc.sweep, _MOST_COLUMNS) if calc.sweep else ())]
    yield from (block for grid in grids for block in _grid(grid))
    if plot := _sweep_picture(calc):
        yield blocks.figure(plot)
    if calc.assumptions:
        yield paragraph(f"Assumptions and limits: {' '.join(calc.assumptions)}", "small")


def _step(step: CalculationStep, cited: bool) -> dict[str, object]:
    """A long note stands under the formula, where there is more room than under the label."""
    note = " ".join(filter(None, [step.note, str(step.source) * cited]))
    lines = typeset.lines(step)
    return {
        "text": capitalised(step.fact.label),
        "note": note if len(note) <= _LONGEST_NOTE else "",
        "under": note if len(note) > _LONGEST_NOTE else "",
        "symbol": typeset.symbol(step.fact) if step.fact.symbol else None,
        "lines": lines,
        "fit": round(min(1, _WIDEST_PRINTED / max(map(typeset.width, lines), default=1)), 2),
    }


def _grid(grid: Grid) -> Iterator[Block]:
    yield heading(grid.title, 3)
    shown = grid._replace(rows=grid.rows[:_MOST_GRID_ROWS])
    rows = ([text if fact else word(text) for text, fact in zip(row, grid.facts, strict=True)] for row in shown.words())
    yield from table(grid.headings, rows)
    yield from blocks.left_out(len(grid.rows), _MOST_GRID_ROWS, "rows")


def _sweep_picture(calc: Calculation) -> Plot | None:
    plot = sweep_plot(calc)
    if plot is None or calc.sweep is None or len(set(plot.xs)) < 3:
        return None
    step = len(plot.xs) // _MOST_GRID_ROWS + 1
    lines = [
        Stroke(line.name, points[::step])
        for line in plot.lines
        if (points := sorted((x, y) for x, y in zip(plot.xs, line.ys, strict=True) if y is not None))
    ]
    ys = [y for line in lines for _, y in line.points]
    if not ys:
        return None
    low, high = (min(ys), max(ys)) if plot.logarithmic else (min(*ys, 0), max(*ys, 0) * 1.05 or 1)
    x, y = Axis(plot.x_label, min(plot.xs), max(plot.xs), False), Axis(plot.y_label, low, high, plot.logarithmic)
    across = len(calc.sweep.statuses) // len(plot.xs)
    failing = [
        Mark("", own_x, own_y)
        for line in plot.lines
        for own_x, own_y, status in zip(plot.xs, line.ys, calc.sweep.statuses[line.place :: across], strict=True)
        if status == "fail" and own_y is not None
    ]
    second = [calc.method.facts[name].label for name in calc.sweep.axes][1:]
    caption = [f"The legend gives the input '{label}'." for label in second]
    caption += ["A red dot is a point at which a check fails."] * bool(failing)
    return Plot(f"Sweep of {calc.id}", " ".join(caption), x, y, lines=lines, marks=failing)
