"""The results for a project's items, as the inputs of the rules that come after them."""

from collections.abc import Mapping, Sequence

import numpy as np

from techfile.domain.facts.columns import Column
from techfile.domain.facts.declaration import Fact, Value
from techfile.domain.model.calculation_request import Target
from techfile.pipeline.pressure.classification import PED
from techfile.rules.results.item_findings import EvaluatedItems
from techfile.rules.ruleset import RuleSet

LIFT, MACHINERY, PART, PRODUCT = "lift", "machinery", "part", "product"
CHECKED_TOPICS = (PED, LIFT, MACHINERY)
Row = tuple[str, int, int] | None  # an item's topic, its place in its list, and a row of its evaluation; or no item


def checked_topics(rules: RuleSet) -> tuple[str, ...]:
    """The topics whose packs may have checks: the subjects, and the product under machinery law."""
    return (*rules.declared.subjects, MACHINERY)


def item_columns(
    rules: RuleSet, evaluated: Mapping[str, EvaluatedItems], rows: Sequence[Row], targets: list[str]
) -> dict[str, Column]:
    """What the targets need. In a row of another topic a fact does not apply; in an invalid one it is unknown."""
    checked = checked_topics(rules)
    facts = rules.declared.of(*checked)
    needed = rules.upstream(targets, facts).union(
        name for rule in rules.rules if rule.topic not in checked for name in rule.mentions
    )
    columns = {name: Column.constant(None, fact, len(rows)) for name, fact in facts.items()}
    for topic, each in ((topic, each) for topic, each in evaluated.items() if len(each.table)):
        own = np.array([row is not None and row[0] == topic for row in rows], bool)
        index = np.array([row[1] if row and row[0] == topic else 0 for row in rows], np.intp)
        own_rows = np.array([row[2] if row and row[0] == topic else 0 for row in rows], np.intp)
        invalid = own & (np.array(each.table.statuses)[index] == "invalid")
        for name in needed & rules.declared.of(topic).keys() & each.evaluation.scope.columns.keys():
            column = each.evaluation.scope[name].take(own_rows).where(own, columns[name])
            columns[name] = Column.missing("valid inputs", facts[name], len(rows)).where(invalid, column)
    return columns


def item_value(evaluated: Mapping[str, EvaluatedItems], target: Target) -> Value | None:
    each = next(each for each in evaluated.values() if target.owner in each.table.listing.ids)
    row = each.table.listing.ids.index(target.owner)
    return None if each.table.statuses[row] == "invalid" else each.evaluation.scope[target.name].value(each.rows[row])


def input_columns(facts: Mapping[str, Fact], rows: Sequence[Mapping[str, Value]]) -> dict[str, Column]:
    return {name: Column.given(name, fact, [row.get(name) for row in rows]) for name, fact in facts.items()}
