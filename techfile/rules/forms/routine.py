"""Calls one of the routines in `techfile.calcs`, for a step that no formula can say, such as counting cycles."""

import inspect
from typing import TYPE_CHECKING

import numpy as np

from techfile.calcs import routine
from techfile.domain.errors import BadValueError
from techfile.domain.expressions import operations
from techfile.domain.facts.columns import Column
from techfile.domain.facts.declaration import Value
from techfile.domain.facts.scope import Scope
from techfile.domain.facts.truth import Refusal, merge_needs
from techfile.domain.language.phrases import listed
from techfile.domain.translation import tr
from techfile.rules.engine.protocol import Engine, Outcome
from techfile.rules.forms.base import Rule
from techfile.rules.language.context import Context

if TYPE_CHECKING:
    from techfile.rules.language.rule_schema import RoutineSpec


class Routine(Rule):
    """Its parameters and the keys of its result are named after facts. It refuses by raising BadValueError.

    Where one of its parameters does not apply, nor do its results.
    """

    def __init__(self, spec: "RoutineSpec", context: Context) -> None:
        super().__init__(spec, context)
        with context.at("routine").placing_errors():
            self._function = routine(spec.routine)
        self.also_reads = list(inspect.signature(self._function).parameters)
        for name in self.also_reads:
            context.at("routine").fact(name)
        self.writes = {name: context.at("gives").fact(name) for name in spec.gives}

    def apply(self, scope: Scope, run: Engine) -> Outcome:
        taken = [scope[name] for name in self.also_reads]
        unknown, needs = operations.any_unknown(taken), merge_needs(column.needs for column in taken)
        # The routine is called once for each distinct set of arguments. None stands for all that have an unknown one.
        cases: dict[tuple[Value | None, ...] | None, int] = {}
        rows = zip(*(column.converted(lambda value: value) for column in taken), strict=True)
        codes = np.array([cases.setdefault(None if unknown[i] else row, len(cases)) for i, row in enumerate(rows)])
        results = [{} if case is None or None in case else self._call(case) for case in cases]
        columns = {}
        for name, fact in self.writes.items():
            found = Column.given(name, fact, [None if isinstance(r, Refusal) else r.get(name) for r in results], codes)
            columns[name] = operations.rounded(Column(found.data, unknown, needs, found.labels))
            for code, result in enumerate(results):
                if isinstance(result, Refusal):
                    columns[name] = operations.refused(columns[name], codes == code, result)
        return Outcome(columns)

    def _call(self, arguments: tuple[Value | None, ...]) -> dict[str, Value | None] | Refusal:
        try:
            return dict(self._function(*arguments))
        except BadValueError as error:
            return Refusal(error)

    def derivation(self, name: str, fired: int, scope: Scope, row: int) -> str:
        inputs = listed(self.context.facts[read].label for read in self.also_reads)
        return tr("{title}, from {inputs}", title=self.title, inputs=inputs)
