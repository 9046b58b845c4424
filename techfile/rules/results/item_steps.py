"""Lists the steps of an item's calculation dossier, each with its symbol, formula, substituted values and result."""

from dataclasses import replace

import numpy as np

from techfile.domain.expressions.syntax import Expression
from techfile.domain.facts.scope import Scope
from techfile.domain.language.phrases import listed
from techfile.domain.model.calculation import CalculationStep
from techfile.domain.translation import tr
from techfile.domain.units.display import showing_us_units
from techfile.rules.forms.base import Rule
from techfile.rules.forms.table import Table
from techfile.rules.results.explanation import Explainer
from techfile.rules.results.step_maker import StepMaker
from techfile.rules.ruleset import Evaluation


def item_steps(evaluation: Evaluation, topic: str, row: int) -> list[CalculationStep]:
    """The steps of one item's dossier, which are the numbers that a rule gave and that have a symbol."""
    declared, scope = evaluation.rules.declared, evaluation.scope.take(np.array([row]))
    found = []
    for name in Explainer(evaluation).derived:
        fact = declared.facts[name]
        if declared.topics[name] != topic or not (fact.math or fact.symbol) or name in declared.inputs:
            continue
        if (origin := evaluation.origin(name, row)) and isinstance(scope[name].value(0), float):
            with showing_us_units(False):  # a formula's constants are in the fixed units
                found.append(_item_step(name, *origin, scope))
    return found


def _item_step(name: str, rule: Rule, fired: int, scope: Scope) -> CalculationStep:
    """A table's figure is explained by its row alone, since its rule's `when` only says that the subject applies."""
    step = StepMaker(scope).step(name, rule, fired, 0)
    if isinstance(rule, Table) and not isinstance(rule.rows[fired].outputs[name], Expression):
        reasons = listed(rule.rows[fired].condition.describe(scope, 0))
        return replace(step, note=tr("Because {reasons}.", reasons=reasons) if reasons else f"{rule.title}.")
    return step
