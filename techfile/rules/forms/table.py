"""Applies decision tables.

In a `unique` or `first` table one row gives the values. In a `collect` table, each row that matches gives a record.
"""

from collections.abc import Iterable
from typing import TYPE_CHECKING, cast, get_args

import numpy as np

from techfile.domain.expressions import operations
from techfile.domain.expressions.syntax import Expression
from techfile.domain.facts.columns import Column
from techfile.domain.facts.declaration import Checked, Source, Value
from techfile.domain.facts.scope import Scope
from techfile.domain.facts.truth import (
    Mask,
    Needs,
    Refusal,
    Rows,
    Truth,
    any_row,
    filled,
    rows_of,
    take_needs,
)
from techfile.domain.frozen import frozen
from techfile.domain.language.phrases import listed
from techfile.domain.translation import tr
from techfile.rules.engine.column_builder import ColumnBuilder
from techfile.rules.engine.protocol import NO_ROW, Engine, Outcome
from techfile.rules.forms.base import Rule
from techfile.rules.language.conditions import Condition
from techfile.rules.language.context import FLAG, OUTPUT_MARK, Context
from techfile.rules.language.schema import Written
from techfile.rules.language.templates import Template

if TYPE_CHECKING:
    from techfile.rules.language.rule_schema import TableSpec

_ANNOTATIONS = ("why", "clause", "checked")
_TESTS = "tests"  # in a table's `why`, the place for the tests of the row that fired


@frozen
class TableRow:
    condition: Condition
    outputs: dict[str, Value | Expression | None]
    why: Template
    source: Source


@frozen
class Gap:
    """Values that the rows leave out on purpose. They are refused like any others; only the checker reads this."""

    condition: Condition
    why: str


class RowRule(Rule):
    """A rule made of rows. `then` holds the outputs that all rows share; with no rows, it is the only row."""

    slots = (_TESTS,)

    def __init__(self, spec: "TableSpec", context: Context) -> None:
        super().__init__(spec, context)
        if bool(spec.columns) != bool(spec.rows) or not (spec.rows or spec.then):
            raise context.error(tr("A table needs both 'columns' and 'rows', or 'then'."))
        if len({OUTPUT_MARK.sub("", heading) for heading in spec.columns}) < len(spec.columns):
            raise context.at("columns").error(tr("A fact stands twice among the columns. Keep one."))
        for heading in spec.columns:
            if heading not in _ANNOTATIONS:
                context.at("columns").fact(OUTPUT_MARK.sub("", heading))
        self._shared = {name: context.at("then", name).output(cell, name) for name, cell in spec.then.items()}
        self.rows = [self._row(spec.columns, row, context.at("rows", i)) for i, row in enumerate(spec.rows or [[]])]
        if not self.rows[0].outputs:
            raise context.at("columns").error(tr("The table gives nothing. Mark a column as an output with '-> '."))
        self.gaps = [Gap(context.at("gaps", i).condition(gap.when), gap.why) for i, gap in enumerate(spec.gaps)]
        self._quoted = tuple(name for row in self.rows for name in row.why.reads if name != _TESTS)
        self.cells = [cell for row in self.rows for cell in row.condition.cells]
        self.expressions = [out for row in self.rows for out in row.outputs.values() if isinstance(out, Expression)]

    def _row(self, headings: list[str], cells: list[Written], context: Context) -> TableRow:
        if len(cells) != len(headings):
            raise context.error(
                tr(
                    "The row has {cells} cells for {columns} columns. Put a cell that holds a comma in quotes.",
                    cells=len(cells),
                    columns=len(headings),
                )
            )
        tests, outputs, why, source = [], dict(self._shared), self.why, self.source
        for heading, cell in zip(headings, cells, strict=True):
            if heading in _ANNOTATIONS and cell == "-":
                continue
            if heading == "why":
                why = context.template(str(cell), self.slots)
            elif heading in _ANNOTATIONS:
                if heading == "checked" and cell not in get_args(Checked):
                    raise context.error(tr("'checked' must be {choices}.", choices=listed(get_args(Checked), "or")))
                source = source.model_copy(update={heading: str(cell)})
            elif OUTPUT_MARK.match(heading):
                name = OUTPUT_MARK.sub("", heading)
                outputs[name] = context.output(cell, name)
            elif test := context.cell(cell, heading):
                tests.append(test)
        return TableRow(Condition(tuple(tests)), outputs, why, source)

    def _truths(self, scope: Scope, run: Engine) -> Iterable[Truth]:
        return run.match([row.condition for row in self.rows], scope)

    @property
    def mentions(self) -> tuple[str, ...]:
        return self._quoted

    def why_text(self, fired: int, scope: Scope, row: int) -> str:
        chosen = self.rows[fired]
        tests = {_TESTS: listed(chosen.condition.describe(scope, row))} if _TESTS in chosen.why.reads else {}
        return chosen.why.fill(scope, row, tests)

    def source_of(self, fired: int) -> Source:
        return self.rows[fired].source

    def derivation(self, name: str, fired: int, scope: Scope, row: int) -> str:
        chosen = self.rows[fired]
        tests = listed([*self.gate.describe(scope, row), *chosen.condition.describe(scope, row)])
        output = chosen.outputs.get(name)
        if not isinstance(output, Expression):
            return tests or tr("no exception applies")
        if output.names == (output.text,):  # it is a copy of one fact
            label = self.context.facts[output.text].label
            if set(chosen.condition.reads) <= {output.text}:
                return tr("it follows the {label}", label=label)
            return tr("{tests}, and it follows the {label}", tests=tests, label=label)
        formula = self.substituted(output, scope, row)
        if tests:
            return tr("{tests}; it is {formula}", tests=tests, formula=formula)
        return tr("it is {formula}", formula=formula)

    def only_copies(self, name: str, fired: int) -> bool:
        output = self.rows[fired].outputs.get(name)
        return isinstance(output, Expression) and output.only_selects and not self.rows[fired].condition.cells

    def deciding_facts(self, name: str, fired: int) -> tuple[str, ...]:
        chosen = self.rows[fired]
        output = chosen.outputs.get(name)
        return (*self.gate.reads, *chosen.condition.reads, *(output.names if isinstance(output, Expression) else ()))


class Table(RowRule):
    """One row gives the values: the only one that matches, or the first. An item that none matches is refused."""

    def __init__(self, spec: "TableSpec", context: Context) -> None:
        super().__init__(spec, context)
        if spec.into:
            raise context.at("into").error(tr("'into' belongs to a table with 'hit: collect'."))
        self.unique = spec.hit == "unique"
        self.writes = {name: context.fact(name) for name in self.rows[0].outputs}

    def apply(self, scope: Scope, run: Engine) -> Outcome:
        fired, doubts = self._match(scope, run)
        builders = {name: ColumnBuilder(fact, scope.size) for name, fact in self.writes.items()}
        unmatched = fired == NO_ROW
        for index in np.bincount(fired[~unmatched]).nonzero()[0].tolist():
            items = rows_of(fired == index)
            for name, builder in builders.items():
                builder.give(items, self._value(self.rows[index], name, scope, items))
        for row, doubtful, needs in doubts:
            # In a unique table, a row that surely matches rules out those that only may.
            if len(items := rows_of(doubtful & unmatched if self.unique else doubtful)):
                doubt = take_needs(needs, items)
                for name, builder in builders.items():
                    builder.give(items, self._value(row, name, scope, items), doubt)
        columns = {name: builder.finish() for name, builder in builders.items()}
        for _, doubtful, _ in doubts:
            unmatched &= ~doubtful
        if not any_row(unmatched):
            return Outcome(columns, fired)
        gap = Refusal(tr("No row of '{title}' covers these values.", title=self.title))
        return Outcome({name: operations.refused(column, unmatched, gap) for name, column in columns.items()}, fired)

    def _match(self, scope: Scope, run: Engine) -> tuple[np.ndarray, list[tuple[TableRow, Mask, Needs]]]:
        """The row that surely fires for each item, and the rows that may."""
        fired = filled(scope.size, NO_ROW, np.int32)
        open_items = filled(scope.size, True, bool)
        doubts = []
        for index, (row, truth) in enumerate(zip(self.rows, self._truths(scope, run), strict=True)):
            matches = any_row(truth.true)
            if matches and self.unique and any_row(overlap := truth.true & ~open_items):
                raise self.context.at("rows", index).error(
                    tr(
                        "This row and row {other} both match an item, and the table is 'unique'. "
                        "Narrow one of them, or use 'hit: first'.",
                        other=fired[overlap][0] + 1,
                    )
                )
            if truth.needs and any_row(doubtful := truth.unknown & open_items):
                doubts.append((row, doubtful, truth.needs))
            if matches:
                fired[rows_of(truth.true & open_items)] = index
                open_items &= ~truth.true
                if not (self.unique or any_row(open_items)):
                    break
        return fired, doubts

    def _value(self, row: TableRow, name: str, scope: Scope, items: Rows) -> Column:
        return self.context.column(row.outputs[name], name, scope.part(items))


class Collect(RowRule):
    """Each row that matches adds a record, made of its outputs, to the list that `into` names."""

    def __init__(self, spec: "TableSpec", context: Context) -> None:
        super().__init__(spec, context)
        if not spec.into:
            raise context.at("hit").error(tr("A collect table needs 'into': the list that its records go to."))
        if self.expressions:
            raise context.error(tr("The outputs of a collect table are plain values. Remove the '='."))
        if spec.gaps:
            raise context.at("gaps").error(tr("A collect table need not cover all values. Remove 'gaps'."))
        self.into = spec.into
        self.writes = {f"{self.id}:{number}": FLAG for number in range(1, len(self.rows) + 1)}

    def record(self, index: int) -> dict[str, Value | None]:
        return cast("dict[str, Value | None]", self.rows[index].outputs)  # it has no expressions

    def apply(self, scope: Scope, run: Engine) -> Outcome:
        tests = map(Column.of_truth, self._truths(scope, run))
        return Outcome(dict(zip(self.writes, tests, strict=True)))
