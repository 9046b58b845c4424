"""Reads the parts of a rule against the declared facts, and gives every error its place in the pack's file."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import reduce
from operator import getitem
from typing import Any

import numpy as np

from techfile.domain.errors import BadValueError, TechfileError, nearest, quoted
from techfile.domain.expressions import operations
from techfile.domain.expressions.dimensions import with_units
from techfile.domain.expressions.evaluation import evaluate
from techfile.domain.expressions.syntax import Expression, parse_expression
from techfile.domain.facts.columns import Column
from techfile.domain.facts.declaration import Fact, Source, Value
from techfile.domain.facts.parsing import read_value
from techfile.domain.facts.scope import Scope
from techfile.domain.facts.table_parsing import read_rows
from techfile.domain.frozen import frozen
from techfile.domain.language.phrases import listed
from techfile.domain.translation import tr
from techfile.domain.yaml_file import Location, YamlFile
from techfile.rules.language.cells import Cell, parse_cell
from techfile.rules.language.conditions import Condition
from techfile.rules.language.schema import CALC, Pack, SourceSpec, When, Written
from techfile.rules.language.templates import Template

FLAG = Fact(label="condition", type="flag")  # for results that no pack declares, whose label is never shown
OUTPUT_MARK = re.compile(r"->\s*")


@frozen
class Context:
    """One place in one pack."""

    file: YamlFile
    pack: Pack
    facts: Mapping[str, Fact]
    location: Location

    def at(self, *steps: str | int) -> "Context":
        """A place further in, by keys and indexes."""
        return Context(self.file, self.pack, self.facts, (*self.location, *steps))

    @property
    def place(self) -> str:
        return self.file.place(self.location)

    @property
    def written(self) -> dict[str, Any]:
        """The mapping that stands here in the file, without its empty keys."""
        data = reduce(getitem, self.location, self.file.data)
        return {key: value for key, value in data.items() if value is not None}

    @property
    def written_rules(self) -> list[dict[str, Any]]:
        """The pack's rules, as they stand in its file."""
        rules: list[dict[str, Any]] = self.file.data.get("rules", [])
        return rules

    def error(self, message: str) -> TechfileError:
        return self.file.error(self.location, message)

    @contextmanager
    def placing_errors(self) -> Iterator[None]:
        """Gives this place to the error of a value that cannot be read."""
        try:
            yield
        except BadValueError as error:
            raise self.error(str(error)) from None

    def fact(self, name: str) -> Fact:
        if name not in self.facts:
            raise self.error(
                tr(
                    "{name} is not a fact that any pack declares. {hint}",
                    name=quoted(name),
                    hint=nearest(name, self.facts),
                )
            )
        return self.facts[name]

    def number(self, name: str) -> Fact:
        if self.fact(name).type != "number":
            raise self.error(
                tr("'{name}' is a {type}, and a number is needed here.", name=name, type=self.fact(name).type)
            )
        return self.fact(name)

    def value(self, written: Written, name: str) -> Value | None:
        """Reads a value of the fact `name`. None stands for `none`: the fact does not apply."""
        with self.placing_errors():
            fact = self.fact(name)
            if written == "none":
                return None
            return read_rows(written, fact, self.facts) if fact.type == "table" else read_value(written, fact)

    def output(self, written: Written, name: str) -> Value | Expression | None:
        """Reads a value, or after `=` a formula."""
        if isinstance(written, str) and written.startswith("="):
            return self.expression(written[1:].strip(), self.fact(name))
        return self.value(written, name)

    def column(self, output: Value | Expression | None, name: str, scope: Scope) -> Column:
        """Works an output out for all items."""
        if isinstance(output, Expression):
            return operations.conformed(evaluate(output, scope), self.facts[name])
        return Column.constant(output, self.facts[name], scope.size)

    def cell(self, written: Written, name: str) -> Cell | None:
        self.fact(name)
        if not isinstance(written, str):
            raise self.error(tr("YAML takes this cell for a list. Put it in quotes."))
        with self.placing_errors():
            return parse_cell(written, name, self.facts)

    def condition(self, when: When) -> Condition:
        if isinstance(when, str):
            gives = Fact(label=tr("the condition"), type="flag")
            return Condition(expression=self.expression(when, gives), facts=self.facts)
        cells = [self.at(name).cell(text, name) for name, text in when.items()]
        return Condition(tuple(cell for cell in cells if cell))

    def expression(self, text: str, gives: Fact) -> Expression:
        """Parses an expression, and tries it on an unknown row, which finds every misfit of types."""
        with self.placing_errors():
            expression = parse_expression(text)
            trial = Scope(1, {name: self._trial_column(name) for name in expression.names})
            if self.pack.topic == CALC or self.pack.with_units:
                expression = with_units(expression, self.facts, gives)
            operations.conformed(evaluate(expression, trial), gives)
        return expression

    def _trial_column(self, name: str) -> Column:
        fact = self.fact(name)
        if fact.type in ("text", "list", "table"):
            # Labels that nothing equals, so that a comparison, which belongs in a cell, fails now and not on some data.
            free = tr("any {type} (test {name} with a cell)", type=fact.type, name=name)
            return Column.known(np.zeros(1, np.intp), ((free,) if fact.type == "list" else free,))
        return Column.missing(name, fact, 1)

    def template(self, text: str, slots: tuple[str, ...]) -> Template:
        """Reads a sentence, whose places must be facts or among `slots`."""
        template = Template.parse(text, self.facts)
        for name in set(template.reads).difference(slots):
            self.fact(name)
        return template

    def source(self, *specs: SourceSpec) -> Source:
        """The pack's source, refined by each of `specs`. One that names another document starts afresh."""
        parts: dict[str, str] = {}
        for spec in (self.pack.source, *specs):
            stated = spec.model_dump(exclude_none=True)
            parts = stated if "document" in stated else parts | stated
        if lacking := [f"'{key}'" for key in ("document", "clause", "checked") if key not in parts]:
            raise self.at("source").error(tr("The source lacks {keys}. Add what is missing.", keys=listed(lacking)))
        return Source.model_validate(parts)
