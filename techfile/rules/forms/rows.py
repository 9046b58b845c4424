"""Works facts out for each row of a table: to total them, or to give another table."""

from abc import abstractmethod
from typing import TYPE_CHECKING

import numpy as np

from techfile.domain.expressions import operations
from techfile.domain.expressions.evaluation import evaluate
from techfile.domain.facts.columns import Column
from techfile.domain.facts.scope import Scope
from techfile.domain.facts.tabular import Tabular
from techfile.domain.facts.truth import Mask, Needs, Refusal, Rows, batches, merge_needs
from techfile.domain.translation import tr
from techfile.rules.engine.column_builder import ColumnBuilder
from techfile.rules.engine.protocol import Engine, Outcome
from techfile.rules.forms.base import Rule
from techfile.rules.language.context import Context

if TYPE_CHECKING:
    from techfile.rules.language.rule_schema import OverSpec

_AT_A_TIME = 1_000_000
_MOST_ROWS = 50_000_000  # over all points of a sweep
_NOISE = 1e-11
_TOTALS = {"sum": np.add, "max": np.fmax, "min": np.fmin}


class OverRows(Rule):
    """In each row, the facts that are the table's columns take that row's values, and what follows is derived again.

    `over` may be a whole number too. The rows are then numbered from 1, in the fact that `counting` names.
    """

    def __init__(self, spec: "OverSpec", context: Context) -> None:
        super().__init__(spec, context)
        self.name, self.fact = spec.derive, context.at("derive").fact(spec.derive)
        self.over, table = spec.over, context.at("over").fact(spec.over)
        has_rows = table.whole if spec.counting else bool(table.columns)
        if not has_rows:
            raise context.at("over").error(tr("'over' names a table, or together with 'counting' a whole number."))
        if spec.counting:
            context.at("counting").number(spec.counting)
        self.supposed = (spec.counting,) if spec.counting else table.columns
        self._counting = spec.counting
        self.supposed_from = self.also_reads = [self.over]
        self.writes = {self.name: self.fact}

    def apply(self, scope: Scope, run: Engine) -> Outcome:
        source, builder = scope[self.over], ColumnBuilder(self.fact, scope.size)
        values, codes = source.distinct()
        sizes = [value.size if isinstance(value, Tabular) else max(0, int(value or 0)) for value in values]  # type: ignore[arg-type]
        run.work_limit.make_room(max(sizes))
        if np.array(sizes)[codes].sum() > _MOST_ROWS:
            refusal = Refusal(
                tr(
                    "The points times the rows of the table are more than {most:,}. Sweep fewer points.",
                    most=_MOST_ROWS,
                )
            )
            return Outcome({self.name: operations.refused(builder.finish(), np.ones(scope.size, bool), refusal)})
        # Tables of one size are run together, as a sweep may give each of its points a table of its own.
        for size in filter(None, dict.fromkeys(sizes)):
            alike = [code for code, its_size in enumerate(sizes) if its_size == size]
            tables = [self._table(values[code], size) for code in alike]
            joined = {name: self._joined(tables, name) for name in self.supposed}
            first_rows = np.full(len(sizes), -1)  # where each of them starts, once they are joined
            first_rows[alike] = np.arange(len(alike)) * size
            for items in batches(np.flatnonzero(first_rows[codes] >= 0), max(1, _AT_A_TIME // size)):
                # A copy of each item for each row of its table.
                table_rows = np.add.outer(first_rows[codes[items]], np.arange(size)).ravel()
                changes = {name: cells.take(table_rows) for name, cells in joined.items()}
                rows = run.rerun(scope.take(np.repeat(items, size)), changes, self.rerun_for)
                builder.give(items, self._gathered(rows, len(items)))
        column = builder.finish()
        needs = merge_needs([column.needs, source.needs])
        return Outcome({self.name: Column(column.data, column.unknown | source.unknown, needs, column.labels)})

    def _table(self, value: object, size: int) -> Tabular:
        return value if isinstance(value, Tabular) else Tabular({self._counting: range(1, size + 1)})

    def _joined(self, tables: list[Tabular], name: str) -> Column:
        """One column of these tables, each below the last."""
        fact = self.context.facts[name]
        if fact.type == "number":
            return Column.known(np.concatenate([table.numbers(name) for table in tables])).waiting_for(name, fact)
        return Column.given(name, fact, [cell for table in tables for cell in table.values(name)])

    @abstractmethod
    def _gathered(self, rows: Scope, items: int) -> Column:
        """One value for each item, from all its rows."""

    def derivation(self, name: str, fired: int, scope: Scope, row: int) -> str:
        source = self.context.facts[self.over]
        if self._counting:
            last = source.words(scope[self.over].value(row))
            return tr("for {fact} from 1 to {last}", fact=self.context.facts[self._counting].short, last=last)
        return tr("over the {table} ({rows})", table=source.label, rows=scope[self.over].value(row))


def _anywhere(rows: Mask, items: int) -> Mask:
    return np.asarray(rows.reshape(items, -1).any(axis=1))


def _by_item(needs: Needs, items: int) -> Needs:
    return {need: _anywhere(rows, items) for need, rows in needs.items()}


class Total(OverRows):
    """The sum, the highest or the lowest. A row in which the formula does not apply is left out."""

    def __init__(self, spec: "OverSpec", context: Context) -> None:
        super().__init__(spec, context)
        self.take = spec.take
        self.formula = context.at("formula").expression(spec.formula, context.at("derive").number(self.name))
        self.expressions, self.rerun_for = [self.formula], self.formula.names

    def _gathered(self, rows: Scope, items: int) -> Column:
        column = operations.as_numbers(evaluate(self.formula, rows))
        data = (np.nan_to_num(column.data) if self.take == "sum" else column.data).reshape(items, -1)
        unknown = _anywhere(column.unknown, items)
        total = np.where(unknown, np.nan, _TOTALS[self.take].reduce(data, axis=1))
        if self.take == "sum":  # terms that cancel leave only the noise of their rounding
            total[np.abs(total) < _NOISE * np.abs(data).sum(axis=1)] = 0
        return operations.rounded(Column(total, unknown, _by_item(column.needs, items)))


class Tabulate(OverRows):
    """A table whose columns are facts, as they come out in each row of another. An unknown cell is left empty."""

    def __init__(self, spec: "OverSpec", context: Context) -> None:
        super().__init__(spec, context)
        if self.fact.type != "table":
            raise context.error(tr("With 'over' and no 'formula', the fact must be a table with 'columns'."))
        self.rerun_for = self.fact.columns
        self.also_reads = [self.over, *self.fact.columns]

    def _gathered(self, rows: Scope, items: int) -> Column:
        parts: list[Rows] = np.split(np.arange(rows.size), items)
        tables = tuple(Tabular({name: _cells(rows[name].take(part)) for name in self.fact.columns}) for part in parts)
        column = Column.known(np.arange(items), tables)
        for need, refused in _by_item(merge_needs(rows[name].needs for name in self.fact.columns), items).items():
            if isinstance(need, Refusal):
                column = operations.refused(column, refused, need)
        return column


def _cells(column: Column) -> "np.ndarray | list[object]":
    return column.data if column.labels is None else column.converted(lambda value: value)
