"""Derives a fact by a formula. With `supposing`, it does so as if other facts had other values."""

from typing import TYPE_CHECKING

from techfile.domain.expressions import operations
from techfile.domain.expressions.evaluation import evaluate
from techfile.domain.expressions.syntax import Expression
from techfile.domain.facts.scope import Scope
from techfile.domain.language.phrases import listed
from techfile.domain.translation import tr
from techfile.rules.engine.protocol import Engine, Outcome
from techfile.rules.forms.base import Rule
from techfile.rules.language.context import Context

if TYPE_CHECKING:
    from techfile.rules.language.rule_schema import FormulaSpec


class Formula(Rule):
    def __init__(self, spec: "FormulaSpec", context: Context) -> None:
        super().__init__(spec, context)
        self.name, self.fact = spec.derive, context.at("derive").fact(spec.derive)
        self.formula = context.at("formula").expression(spec.formula, self.fact)
        self.supposing = {
            name: context.at("supposing", name).output(text, name) for name, text in spec.supposing.items()
        }
        self.supposed_from = [
            n for value in self.supposing.values() if isinstance(value, Expression) for n in value.names
        ]
        self.supposed, self.rerun_for = self.supposing, self.formula.names
        self.writes = {self.name: self.fact}
        self.expressions, self.sole_formula = [self.formula], self.formula

    def apply(self, scope: Scope, run: Engine) -> Outcome:
        if self.supposing:
            changes = {name: self.context.column(value, name, scope) for name, value in self.supposing.items()}
            scope = run.rerun(scope, changes, self.formula.names)
        return Outcome({self.name: operations.conformed(evaluate(self.formula, scope), self.fact)})

    def derivation(self, name: str, fired: int, scope: Scope, row: int) -> str:
        if not self.supposing:
            return tr("it is {formula}", formula=self.substituted(self.formula, scope, row))
        facts = self.context.facts
        supposed = {name: self.context.column(value, name, scope).value(row) for name, value in self.supposing.items()}
        changes = listed(f"{facts[name].short} {facts[name].words(value)}" for name, value in supposed.items())
        return tr("the same rules give this with {changes}", changes=changes)

    def only_copies(self, name: str, fired: int) -> bool:
        return self.formula.only_selects and not self.supposing

    def deciding_facts(self, name: str, fired: int) -> tuple[str, ...]:
        return (*self.gate.reads, *self.supposed_from) if self.supposing else self.reads
