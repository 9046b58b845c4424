"""Finds the features that lead to no hazard."""

from collections.abc import Collection, Iterator, Sequence

from techfile.domain.translation import tr
from techfile.rules.checker.faults import Fault
from techfile.rules.forms.base import Rule
from techfile.rules.forms.table import RowRule
from techfile.rules.language.cells import Cell
from techfile.rules.language.context import Context
from techfile.rules.register.hazards import hazard_rules
from techfile.rules.ruleset import RuleSet


def unused_features(
    rules: RuleSet, packs: Sequence[Context], dead_rows: Collection[tuple[Rule, int]]
) -> Iterator[Fault]:
    """A feature counts where a hazard, or a rule that leads to one, tests it in a row that can fire."""

    def cells(rule: Rule) -> list[Cell]:
        if not isinstance(rule, RowRule):
            return [*rule.gate.cells, *rule.cells]
        alive = [row for index, row in enumerate(rule.rows) if (rule, index) not in dead_rows]
        return [cell for row in alive for cell in (*rule.gate.cells, *row.condition.cells)]

    hazards = [rule for rule in hazard_rules(rules) if any((rule, i) not in dead_rows for i in range(len(rule.rows)))]
    reads = [name for rule in hazards for cell in cells(rule) for name in cell.reads]
    reads += [name for rule in hazards for name in rule.gate.reads]
    leading = {rule for name in rules.upstream(reads, ()) for rule in rules.writers.get(name, ())}
    tests = [cell for rule in (*hazards, *leading) for cell in cells(rule) if cell.fact.from_vocabulary]
    tested = {bound.value for cell in tests for bound in cell.bounds}
    for pack in packs:
        for kind, words in pack.pack.vocabulary.items():
            for word in (word for word in words if word not in tested):
                text = tr(
                    "The feature '{feature}' raises no hazard and changes none. Write a rule for it, or remove it.",
                    feature=word,
                )
                yield Fault("feature", "", pack.at("vocabulary", kind, word).place, text)
