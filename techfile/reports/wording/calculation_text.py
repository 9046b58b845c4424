"""Puts a calculation into words and rows, for all the reports that show one."""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple, cast

from techfile.domain.facts.declaration import Fact, Value
from techfile.domain.facts.tabular import Tabular
from techfile.domain.language.notation import joined, local_digits
from techfile.domain.language.phrases import capitalised
from techfile.domain.model.calculation import Calculation, Given, Sweep
from techfile.domain.model.conclusions import CheckCounts, Conclusion
from techfile.domain.model.findings import STATUSES, Comparison
from techfile.domain.translation import tr
from techfile.domain.units.display import shown_unit
from techfile.reports.wording.tones import Toned, toned_keyword

MOST_TABLE_ROWS = 1000  # a longer table is only named
_MOST_LINES = 10


class Grid(NamedTuple):
    """A table of values. A cell's fact is that of its column. A column of verdicts has none."""

    title: str
    headings: list[str]
    facts: list[Fact | None]
    rows: list[Sequence[Value | None]]

    def words(self) -> Iterator[list[str]]:
        for row in self.rows:
            yield [cell_words(cell, fact) for cell, fact in zip(row, self.facts, strict=True)]


def cell_words(cell: Value | None, fact: Fact | None) -> str:
    """A value without its unit. A table of one column is its values."""
    if isinstance(cell, Tabular) and len(cell.columns) == 1:
        return joined(
            local_digits(f"{value:g}") if isinstance(value, float) else str(value)
            for value in cell.values(*cell.columns)
        )
    if cell is None:
        return ""
    if fact:
        return fact.words(cell, with_unit=False)
    return cell if isinstance(cell, Toned) else str(cell)


def sheet_value(cell: Value | None, fact: Fact | None) -> float | str:
    """As `cell_words`, but a number stays a number, rounded as it is shown."""
    return float(fact.plain_digits(cell)) if isinstance(cell, float) and fact else cell_words(cell, fact)


def column_heading(fact: Fact) -> str:
    return capitalised(fact.label) + (f" ({shown_unit(fact.unit)})" if fact.unit else "")


def percent(ratio: float | None) -> str:
    """A utilisation in per cent. A demand just over its limit never shows as 100 %."""
    if ratio is None:
        return ""
    digits = f"{max(ratio * 100, 100.1):.1f}" if 1 < ratio < 1.01 else f"{ratio * 100:,.0f}"
    return f"{local_digits(digits)} %"


def sides(comparison: Comparison) -> tuple[str, str]:
    """A check's demand and its limit, each with its unit."""
    left, right = (Fact(label="side", type="number", unit=comparison.unit, round_up=up) for up in comparison.rounded_up)
    return left.words(comparison.demand), right.words(comparison.limit)


def given_words(given: Given) -> str:
    return toned_keyword("unknown") if given.value is None else given.fact.words(given.value)


def headline(calc: Calculation) -> str:
    """A calculation's main results, on one line."""
    facts = {name: calc.method.facts[name] for name in calc.method.main_results}
    found = ((fact, calc.facts.get(name)) for name, fact in facts.items() if fact.type != "table")
    return "; ".join(f"{fact.label} {fact.words(value)}" for fact, value in found if value is not None)


def sweep_points(sweep: Sweep) -> tuple[list[str], list[Sequence[Value | None]]]:
    """The names of a sweep's columns, and a row for each point. The status comes last."""
    results = {name: values for name, values in sweep.results.items() if name not in sweep.axes}
    columns = zip(product(*sweep.axes.values()), *results.values(), sweep.statuses, strict=True)
    return [*sweep.axes, *results, "status"], [(*point, *rest) for point, *rest in columns]


def _point_verdicts(calc: Calculation, sweep: Sweep) -> list[str]:
    """A point that does not fail has had the checks that the calculation itself has had."""
    passed, failed, not_assessed = calc.checks
    no_failure = Conclusion("pass", CheckCounts(passed + failed, 0, not_assessed), "calculated").word
    verdicts = {status: toned_keyword(no_failure if status == "pass" else status) for status in STATUSES}
    return [verdicts[status] for status in sweep.statuses]


def _sweep_list(calc: Calculation, sweep: Sweep) -> Grid:
    """A row for each point."""
    names, points = sweep_points(sweep)
    rows: list[Sequence[Value | None]] = [
        (*point[:-1], word) for point, word in zip(points, _point_verdicts(calc, sweep), strict=True)
    ]
    facts = [calc.method.facts[name] for name in names[:-1]]
    return Grid(tr("Sweep"), [*map(column_heading, facts), tr("Status")], [*facts, None], rows)


def sweep_grids(calc: Calculation, sweep: Sweep, most_columns: int) -> list[Grid]:
    """Over two inputs, a table for each result: the first input goes down, and the second across."""
    axes = list(sweep.axes.items())
    if len(axes) == 1 or len(axes[1][1]) > most_columns:
        return [_sweep_list(calc, sweep)]
    (down, rows), (across, columns) = ((calc.method.facts[name], values) for name, values in axes)
    tables: list[tuple[Fact | None, Sequence[Value | None]]] = [
        (calc.method.facts[name], values) for name, values in sweep.results.items()
    ]
    if set(sweep.statuses) != {"pass"}:
        tables.append((None, _point_verdicts(calc, sweep)))
    headings, width = [column_heading(down), *map(across.words, columns)], len(columns)
    grids = []
    for fact, values in tables:
        result = column_heading(fact) if fact else tr("Status")
        title = tr("{result}, by {first} and {second}", result=result, first=down.label, second=across.label)
        lines = [(value, *values[index * width : (index + 1) * width]) for index, value in enumerate(rows)]
        grids.append(Grid(title, headings, [down, *[fact] * width], list(lines)))
    return grids


class SweepLine(NamedTuple):
    name: str
    place: int  # among the values of the second input
    ys: list[float | None]


class SweepPlot(NamedTuple):
    x_label: str
    y_label: str
    xs: list[float]
    lines: list[SweepLine]

    @property
    def logarithmic(self) -> bool:
        ys = [y for line in self.lines for y in line.ys if y is not None]
        return bool(ys) and min(ys) > 0 and max(ys) > 1000 * min(ys)


def sweep_plot(calc: Calculation) -> SweepPlot | None:
    """The first result against the first input, with a line for each of some values of the second."""
    if calc.sweep is None or not calc.sweep.results:
        return None
    (x, xs), *other = calc.sweep.axes.items()
    y, values = next(iter(calc.sweep.results.items()))
    facts = calc.method.facts
    is_numeric = all(isinstance(value, float) for value in xs) and any(isinstance(value, float) for value in values)
    if len(xs) < 2 or not is_numeric:
        return None
    names = [facts[name].words(value) for name, axis in other for value in axis] or [""]
    places = sorted({round(step * (len(names) - 1) / (_MOST_LINES - 1)) for step in range(_MOST_LINES)})
    lines = [
        SweepLine(names[place], place, cast("list[float | None]", values[place :: len(names)])) for place in places
    ]
    return SweepPlot(column_heading(facts[x]), column_heading(facts[y]), cast("list[float]", xs), lines)


def table_grids(calc: Calculation) -> Iterator[Grid]:
    """The tables among its inputs and results. One that another repeats, with more columns, is left out."""
    values = calc.inputs | {name: calc.facts.get(name) for name in calc.method.results}
    tables = {name: value for name, value in values.items() if isinstance(value, Tabular)}
    hidden = {given.name for given in calc.given if given.origin == "assumed"}
    for name, table in tables.items():
        repeated = any(
            set(table.columns) < set(other.columns) and table.size == other.size for other in tables.values()
        )
        if table.size <= MOST_TABLE_ROWS and not repeated and name not in hidden:
            facts = [calc.method.facts[column] for column in table.columns]
            rows = list(zip(*map(table.values, table.columns), strict=True))
            yield Grid(
                capitalised(calc.method.facts[name].label), list(map(column_heading, facts)), list(facts), list(rows)
            )
