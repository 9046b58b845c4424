"""Checks a demand against a limit, or a condition. With neither, it makes a remark on all that pass its `when`."""

import math
from typing import TYPE_CHECKING

import numpy as np

from techfile.domain.expressions import operations
from techfile.domain.expressions.evaluation import evaluate
from techfile.domain.expressions.syntax import Expression
from techfile.domain.facts.codes import NO_CODE
from techfile.domain.facts.columns import Column
from techfile.domain.facts.declaration import Fact
from techfile.domain.facts.scope import Scope
from techfile.domain.facts.truth import Truth, merge_needs
from techfile.domain.model.findings import Comparison
from techfile.domain.translation import tr
from techfile.rules.engine.protocol import Engine, Outcome
from techfile.rules.forms.base import Rule
from techfile.rules.language.context import FLAG, Context
from techfile.rules.language.templates import Template

if TYPE_CHECKING:
    from techfile.rules.language.rule_schema import CheckSpec

_RATIO = Fact(label="utilisation", type="number")
CONSEQUENCES = ("fail", "note", "open", "refuse", "assume", "unchecked")


class Check(Rule):
    """Its results are facts of its own, which `met`, `demand`, `limit` and `ratio` name."""

    def __init__(self, spec: "CheckSpec", context: Context) -> None:
        super().__init__(spec, context)
        stated = {key: text for key in CONSEQUENCES if (text := getattr(spec, key))}
        if spec.asks_for and not stated:
            stated = {"note": spec.title}  # never said, as such a check is either met or not assessed
        if len(stated) != 1:
            raise context.error(
                tr(
                    "A check needs just one of 'fail', 'note', 'open', 'refuse', 'assume' and 'unchecked', "
                    "for when it is not met."
                )
            )
        if (spec.demand is None) != (spec.limit is None) or (spec.asks_for and (spec.demand or spec.require)):
            raise context.error(tr("A check has 'demand' and 'limit' together, and with 'asks_for' it tests nothing."))
        self.consequence, text = stated.popitem()
        self.optional = spec.optional or bool(spec.asks_for)
        for name in spec.asks_for:
            context.at("asks_for").fact(name)
        self.also_reads = self.asks_for = list(spec.asks_for)
        self.met, self.demand, self.limit, self.ratio = (f"{self.id}:{p}" for p in ("met", "demand", "limit", "ratio"))
        self.writes = {self.met: FLAG}
        self._require = None if spec.require is None else context.at("require").condition(spec.require)
        self.sign = "<" if spec.strictly else "<="
        self._copies: dict[str, str] = {}
        if spec.demand and spec.limit:
            gives = Fact(label=tr("the check"), type="number", unit=spec.unit)
            self.expressions = [context.at(key).expression(getattr(spec, key), gives) for key in ("demand", "limit")]
            demand, limit = (self._side(expression, spec.unit) for expression in self.expressions)
            self.writes |= {self.demand: demand, self.limit: limit, self.ratio: _RATIO}
        if self._require:
            self.cells = list(self._require.cells)
            self.expressions += [self._require.expression] if self._require.expression else []
        self._publish(spec.verdict, self.met, context.at("verdict"))
        self._publish(spec.utilisation, self.ratio, context.at("utilisation"))
        self._unmet = self._template(text, context.at(self.consequence))
        self._passed = self._template(spec.passed, context.at("pass")) if spec.passed else None

    def _side(self, expression: Expression, unit: str) -> Fact:
        """A side that is just a fact is printed as that fact is, so a smallest size is still rounded up."""
        fact = self.context.facts.get(expression.text)
        if fact and fact.round_up and fact.unit == unit:
            return fact
        return Fact(label=self.id, type="number", unit=unit)

    def _publish(self, name: str, own: str, context: Context) -> None:
        """Copies a result into a declared fact, for other rules to read."""
        if name:
            if own not in self.writes or context.fact(name).type != self.writes[own].type:
                raise context.error(tr("'verdict' must be a flag. 'utilisation' must be a number, and needs 'demand'."))
            self._copies[name] = own
            self.writes[name] = context.fact(name)

    def _template(self, text: str, context: Context) -> Template:
        if self.demand in self.writes:
            for word, name in (("demand", self.demand), ("limit", self.limit), ("utilisation", self.ratio)):
                text = text.replace(f"{{{word}}}", f"{{{name}}}")
        quoted = Template.parse(text, {}).reads
        return Template.parse(text, {name: self.writes.get(name) or context.fact(name) for name in quoted})

    @property
    def reports_pass(self) -> bool:
        return self._passed is not None

    @property
    def mentions(self) -> tuple[str, ...]:
        return (*self._unmet.reads, *(self._passed.reads if self._passed else ()))

    def apply(self, scope: Scope, run: Engine) -> Outcome:
        if self.demand in self.writes:
            columns = self._compared(scope, run)
        elif self.asks_for:
            absent = operations.any_unknown([scope[name] for name in self.asks_for])
            needs = merge_needs(scope[name].needs for name in self.asks_for)
            columns = {self.met: Column.of_truth(Truth(~absent, absent, needs))}
        else:
            truth = run.holds(self._require, scope) if self._require else Truth.certain(np.zeros(scope.size, bool))
            columns = {self.met: Column.of_truth(truth)}
        return Outcome(columns | {name: columns[own] for name, own in self._copies.items()})

    def _compared(self, scope: Scope, run: Engine) -> dict[str, Column]:
        demand, limit = (operations.conformed(evaluate(side, scope), _RATIO) for side in self.expressions[:2])
        truth = run.compare(self.sign, demand, limit)
        applies = (demand.present | demand.unknown) & (limit.present | limit.unknown)
        if self._require:
            truth &= run.holds(self._require, scope)
        met = Column.of_truth(truth)
        met.data[~applies] = NO_CODE  # where a side does not apply, nor does the check
        # A limit of zero or less has a verdict, but no utilisation.
        with np.errstate(over="ignore"):
            data = np.divide(demand.data, limit.data, out=np.full(scope.size, np.nan), where=limit.data > 0)
        data[np.isinf(data)] = np.nan  # nor has one that is all but zero
        ratio = operations.rounded(Column(data, met.unknown, merge_needs([met.needs])))
        return {self.met: met, self.demand: demand, self.limit: limit, self.ratio: ratio}

    def comparison(self, scope: Scope, row: int) -> Comparison | None:
        if self.demand not in self.writes:
            return None
        demand, limit, ratio = (float(scope[name].data[row]) for name in (self.demand, self.limit, self.ratio))
        if math.isnan(demand) or math.isnan(limit):  # its `require` has failed it without them
            return None
        left, right = self.writes[self.demand], self.writes[self.limit]
        utilisation = ratio if math.isfinite(ratio) else None
        return Comparison(demand, limit, utilisation, left.unit, (left.round_up, right.round_up))

    def message(self, met: bool, scope: Scope, row: int) -> str:
        return (self._passed if met and self._passed else self._unmet).fill(scope, row)

    def derivation(self, name: str, fired: int, scope: Scope, row: int) -> str:
        return self.message(bool(scope[self.met].value(row)), scope, row)
