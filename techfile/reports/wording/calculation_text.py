"""A calculation in words and rows, for all the reports that show one."""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple, cast

from techfile.domain.facts.declaration import Fact, Value
from techfile.domain.facts.tabular import Tabular
from techfile.domain.model.calculation import Calculation, Given, Sweep
from techfile.domain.model.conclusions import CheckCounts, Conclusion
from techfile.domain.model.findings import Comparison
from techfile.domain.phrases import capitalised
from techfile.domain.units.display import shown_unit

MOST_TABLE_ROWS = 1000  # a longer table is only named
_MOST_LINES = 10


class Grid(NamedTuple):
    """A table of values. A cell's fact is that of its column; a status has none."""

    title: str
    headings: list[str]
    facts: list[Fact | None]
    rows: list[Sequence[Value | None]]

    def words(self) -> Iterator[list[str]]:
        for row in self.rows:
            yield [cell_words(cell, fact) for cell, fact in zip(row, self.facts, strict=True)]


def cell_words(cell: Value | None, fact: Fact | None) -> str:
    if isinstance(cell, Tabular) and len(cell.columns) == 1:
        return ", ".join(
            f"{value:g}" if isinstance(value, float) else str(value) for value in cell.values(*cell.columns)
        )
    return "" if cell is None else fact.words(cell, with_unit=False) if fact else str(cell)


def heading(fact: Fact) -> str:
    return capitalised(fact.label) + (f" ({shown_unit(fact.unit)})" if fact.unit else "")


def percent(ratio: float | None) -> str:
    """A demand just over its limit never shows as 100 %."""
    if ratio is None:
        return ""
    return f"{ratio * 100:,.0f} %" if not 1 < ratio < 1.01 else f"{max(ratio * 100, 100.1):.1f} %"


def sides(comparison: Comparison) -> tuple[str, str]:
    fact = Fact(label="side", type="number", unit=comparison.unit)
    return fact.words(comparison.demand), fact.words(comparison.limit)


def given_words(given: Given) -> str:
    return "unknown" if given.value is None else given.fact.words(given.value)


def headline(calc: Calculation) -> str:
    """Its main results."""
    facts = {name: calc.method.facts[name] for name in calc.method.main_results}
    found = ((fact, calc.facts.get(name)) for name, fact in facts.items() if fact.type != "table")
    return "; ".join(f"{fact.label} {fact.words(value)}" for fact, value in found if value is not None)


def sweep_points(sweep: Sweep) -> tuple[list[str], list[Sequence[Value | None]]]:
    results = {name: values for name, values in sweep.results.items() if name not in sweep.axes}
    columns = zip(product(*sweep.axes.values()), *results.values(), sweep.statuses, strict=True)
    return [*sweep.axes, *results, "status"], [(*point, *rest) for point, *rest in columns]


def _point_verdicts(calc: Calculation, sweep: Sweep) -> list[str]:
    """A point that does not fail has had the checks that the calculation itself has had."""
    passed, failed, not_assessed = calc.checks
    no_failure = Conclusion("pass", CheckCounts(passed + failed, 0, not_assessed), "calculated").word
    return [no_failure if status == "pass" else status for status in sweep.statuses]


def sweep_list(calc: Calculation, sweep: Sweep) -> Grid:
    """A row for each point."""
    names, points = sweep_points(sweep)
    rows: list[Sequence[Value | None]] = [
        (*point[:-1], word) for point, word in zip(points, _point_verdicts(calc, sweep), strict=True)
    ]
    facts = [calc.method.facts[name] for name in names[:-1]]
    return Grid("Sweep", [*map(heading, facts), "Status"], [*facts, None], rows)


def sweep_grids(calc: Calculation, sweep: Sweep, most_columns: int) -> list[Grid]:
    """Over two inputs, a table for each result: the first input goes down, and the second across."""
    axes = list(sweep.axes.items())
    if len(axes) == 1 or len(axes[1][1]) > most_columns:
        return [sweep_list(calc, sweep)]
    (down, rows), (across, columns) = ((calc.method.facts[name], values) for name, values in axes)
    tables: list[tuple[Fact | None, Sequence[Value | None]]] = [
        (calc.method.facts[name], values) for name, values in sweep.results.items()
    ]
    tables += [(None, _point_verdicts(calc, sweep))] if set(sweep.statuses) != {"pass"} else []
    return [
        Grid(
            f"{heading(fact) if fact else 'Status'}, by {down.label} and {across.label}",
            [heading(down), *map(across.words, columns)],
            [down, *[fact] * len(columns)],
            [(value, *values[index * len(columns) : (index + 1) * len(columns)]) for index, value in enumerate(rows)],
        )
        for fact, values in tables
    ]


class Line(NamedTuple):
    name: str
    place: int  # among the values of the second input
    ys: list[float | None]


class Plot(NamedTuple):
    x_label: str
    y_label: str
    xs: list[float]
    lines: list[Line]

    @property
    def logarithmic(self) -> bool:
        ys = [y for line in self.lines for y in line.ys if y is not None]
        return min(ys) > 0 and max(ys) > 1000 * min(ys)


def sweep_plot(calc: Calculation) -> Plot | None:
    """The first result against the first input, with a line for each of some values of the second."""
    if calc.sweep is None or not calc.sweep.results:
        return None
    (x, xs), *other = calc.sweep.axes.items()
    y, values = next(iter(calc.sweep.results.items()))
    facts = calc.method.facts
    if (
        len(xs) < 2
        or not all(isinstance(value, float) for value in xs)
        or not any(isinstance(v, float) for v in values)
    ):
        return None
    names = [facts[name].words(value) for name, axis in other for value in axis] or [""]
    places = sorted({round(step * (len(names) - 1) / (_MOST_LINES - 1)) for step in range(_MOST_LINES)})
    lines = [Line(names[place], place, cast("list[float | None]", values[place :: len(names)])) for place in places]
    return Plot(heading(facts[x]), heading(facts[y]), cast("list[float]", xs), lines)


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
            yield Grid(capitalised(calc.method.facts[name].label), list(map(heading, facts)), list(facts), list(rows))
