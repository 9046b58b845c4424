"""Hands the results for a project's items on, as inputs of the rules that come after them."""

from collections.abc import Mapping, Sequence

import numpy as np

from techfile.domain.facts.columns import Column
from techfile.domain.facts.declaration import Fact, Value
from techfile.domain.model.calculation_request import Target
from techfile.domain.model.lists.listing import Listing
from techfile.rules.results.item_findings import EvaluatedItems
from techfile.rules.ruleset import RuleSet

MACHINERY, PART, PRODUCT = "machinery", "part", "product"
_VALID_INPUTS = "valid inputs"  # not translated: it stands among the keys under `missing` in the JSON
Row = tuple[str, int, int] | None  # an item's topic, its place in its list, and a row of its evaluation; or no item


def checked_topics(rules: RuleSet) -> tuple[str, ...]:
    """The topics whose packs may have checks: the subjects, and the product under machinery law."""
    return (*rules.declared.subjects, MACHINERY)


def item_columns(
    rules: RuleSet, evaluated: Mapping[str, EvaluatedItems], rows: Sequence[Row], targets: list[str]
) -> dict[str, Column]:
    """The items' facts that the targets need, with a value for each of `rows`.

    In a row of another topic a fact does not apply. In the row of an invalid item it is unknown.
    """
    checked = checked_topics(rules)
    facts = rules.declared.of(*checked)

    def read_or_quoted() -> set[str]:
        quoted = {name for rule in rules.rules if rule.topic not in checked for name in rule.mentions}
        return rules.upstream(targets, facts) | quoted

    needed = rules.once(("needed_of_items", tuple(targets)), read_or_quoted)
    columns = {name: Column.constant(None, fact, len(rows)) for name, fact in facts.items()}
    for topic, each in evaluated.items():
        if not len(each.table):
            continue
        own = np.array([row is not None and row[0] == topic for row in rows], bool)
        items = np.array([row[1] if row and row[0] == topic else 0 for row in rows], np.intp)
        own_rows = np.array([row[2] if row and row[0] == topic else 0 for row in rows], np.intp)
        invalid = own & (np.array(each.table.statuses)[items] == "invalid")
        for name in needed & rules.declared.of(topic).keys() & each.evaluation.scope.columns.keys():
            column = each.evaluation.scope[name].take(own_rows).where(own, columns[name])
            columns[name] = Column.missing(_VALID_INPUTS, facts[name], len(rows)).where(invalid, column)
    return columns


def item_value(evaluated: Mapping[str, EvaluatedItems], target: Target) -> Value | None:
    """The fact of an item that a calculation refers to. An invalid item has none."""
    for each in evaluated.values():
        ids = each.table.listing.ids
        if target.owner in ids:
            item = ids.index(target.owner)
            if each.table.statuses[item] != "invalid":
                scope = each.evaluation.scope
                is_short = target.name not in each.evaluation.rules.declared.of(each.table.topic)
                return scope[f"{each.table.topic}.{target.name}" if is_short else target.name].value(each.rows[item])
            break
    return None


def stated_value(listings: Mapping[str, Listing], target: Target) -> Value | None:
    """The same before any rule has run, when only what the item states has a value."""
    for listing in listings.values():
        if target.owner in listing.ids and target.name in listing.given:
            return listing.given[target.name].value(listing.ids.index(target.owner))
    return None


def input_columns(facts: Mapping[str, Fact], rows: Sequence[Mapping[str, Value]]) -> dict[str, Column]:
    return {name: Column.given(name, fact, [row.get(name) for row in rows]) for name, fact in facts.items()}
