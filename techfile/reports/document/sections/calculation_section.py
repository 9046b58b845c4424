"""Makes the section on calculations: their inputs, steps, checks, tables and charts."""

from collections.abc import Iterator, Sequence

from techfile.domain.language.phrases import capitalised
from techfile.domain.model.calculation import Calculation, CalculationStep, Given
from techfile.domain.model.pictures import Axis, Mark, Plot, Stroke
from techfile.domain.translation import tr
from techfile.reports.document import blocks, typeset
from techfile.reports.document.blocks import Block, Cell, coloured, heading, noted, paragraph, table, with_role
from techfile.reports.document.sections.check_table import by_verdict, checks
from techfile.reports.wording.calculation_text import Grid, given_words, headline, sweep_grids, sweep_plot, table_grids
from techfile.reports.wording.tones import toned_conclusion

_MOST_COLUMNS = 10
_MOST_GRID_ROWS = 500
_LONGEST_NOTE = 72
_WIDEST_PRINTED = 68  # characters of a formula; a browser cannot break a wider one, so it is printed smaller


def section(calcs: Sequence[Calculation]) -> Iterator[Block]:
    if calcs:
        yield from with_role("title", heading(tr("Calculations")))
    if len(calcs) > 1:
        headings = [tr("Calculation"), tr("Result"), tr("Utilisation"), tr("Status")]
        yield from table(headings, map(_overview_row, calcs), [3.6, 4.4, 2, 2.6])
    for calc in calcs:
        yield from _calculation(calc, named=len(calcs) > 1 or calc.id != calc.method.id)


def _overview_row(calc: Calculation) -> list[Cell]:
    verdict = coloured(toned_conclusion(calc.conclusion))
    return [noted(calc.title, calc.id), capitalised(headline(calc)), blocks.bar(calc.utilisation), verdict]


def _calculation(calc: Calculation, named: bool) -> Iterator[Block]:
    title = heading(f"{calc.id}: {calc.title}" if named else calc.title, 2, toned_conclusion(calc.conclusion))
    about = paragraph(tr("Method {method}. {about}", method=calc.method.id, about=calc.method.about), "small")
    yield from with_role("title", title, about)
    yield from with_role("inputs", *_inputs(calc.given))
    if calc.steps:
        yield steps_block(calc.steps)
    yield from checks(by_verdict(calc.findings))
    yield from map(blocks.figure, calc.pictures())
    for grid in [*table_grids(calc), *(sweep_grids(calc, calc.sweep, _MOST_COLUMNS) if calc.sweep else ())]:
        yield from _grid(grid)
    if plot := _sweep_picture(calc):
        yield blocks.figure(plot)
    if calc.assumptions:
        yield paragraph(tr("Assumptions and limits: {sentences}", sentences=" ".join(calc.assumptions)), "small")


def _inputs(inputs: Sequence[Given]) -> list[Block]:
    rows: list[list[Cell]] = []
    for given in inputs:
        symbol: Cell = {"text": "", "math": typeset.symbol(given.fact)} if given.fact.symbol else ""
        rows.append([capitalised(given.fact.label), symbol, given_words(given), given.origin_label])
    headings = [tr("Input"), tr("Symbol"), tr("Value")]
    if any(given.origin for given in inputs):
        return table([*headings, tr("From")], rows, [4.6, 1.3, 2.7, 3.6])
    return table(headings, (row[:-1] for row in rows), [4.6, 1.3, 6.3])


def steps_block(steps: Sequence[CalculationStep]) -> Block:
    """Each step with its formula, its numbers and its result. A source is cited where it changes."""
    sources_before = [None, *(step.source for step in steps)]
    shown = [_step(step, step.source != before) for step, before in zip(steps, sources_before, strict=False)]
    return {"kind": "steps", "steps": shown}


def _step(step: CalculationStep, cited: bool) -> dict[str, object]:
    """A long note stands under the formula, where there is more room than under the label."""
    note = f"{step.note} {step.source}".strip() if cited else step.note
    lines = typeset.lines(step)
    return {
        "text": capitalised(step.fact.label),
        "note": note if len(note) <= _LONGEST_NOTE else "",
        "under": note if len(note) > _LONGEST_NOTE else "",
        "symbol": typeset.symbol(step.fact) if step.fact.math or step.fact.symbol else None,
        "lines": lines,
        "fit": round(min(1, _WIDEST_PRINTED / max(map(typeset.width, lines), default=1)), 2),
    }


def _grid(grid: Grid) -> Iterator[Block]:
    yield heading(grid.title, 3)
    shown = grid._replace(rows=grid.rows[:_MOST_GRID_ROWS])
    yield from table(grid.headings, (list(map(coloured, row)) for row in shown.words()))
    yield from blocks.rows_left_out(len(grid.rows), _MOST_GRID_ROWS)


def _sweep_picture(calc: Calculation) -> Plot | None:
    plot = sweep_plot(calc)
    if plot is None or calc.sweep is None or len(set(plot.xs)) < 3:
        return None
    step = len(plot.xs) // _MOST_GRID_ROWS + 1
    lines = []
    for line in plot.lines:
        points = sorted((x, y) for x, y in zip(plot.xs, line.ys, strict=True) if y is not None)
        if points:
            lines.append(Stroke(line.name, points[::step]))
    ys = [y for stroke in lines for _, y in stroke.points]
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
    caption = [tr("The legend gives the input '{label}'.", label=label) for label in second]
    if failing:
        caption.append(tr("A red dot is a point at which a check fails."))
    return Plot(tr("Sweep of {calculation}", calculation=calc.id), " ".join(caption), x, y, lines=lines, marks=failing)
