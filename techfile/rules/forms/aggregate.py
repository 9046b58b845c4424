"""Finds the highest value of a choice among the items that belong together."""

from typing import TYPE_CHECKING

import numpy as np

from techfile.domain.expressions import operations
from techfile.domain.facts.codes import BITS, NOT_APPLICABLE_BIT
from techfile.domain.facts.parsing import name_key
from techfile.domain.facts.scope import Scope
from techfile.domain.facts.truth import Mask, Refusal, merge_needs
from techfile.domain.translation import tr
from techfile.rules.engine.protocol import Engine, Outcome
from techfile.rules.forms.base import Rule
from techfile.rules.language.context import Context

if TYPE_CHECKING:
    from techfile.rules.language.rule_schema import AggregateSpec

_VALID_INPUTS = "valid inputs"  # not translated: it stands among the keys of missing inputs


class Aggregate(Rule):
    """Items belong together where they have the same value of `per`. One that has none stands alone."""

    reads_other_items = True

    def __init__(self, spec: "AggregateSpec", context: Context) -> None:
        super().__init__(spec, context)
        self.name, self.of, self.per, self.without_own = spec.derive, spec.highest_of, spec.per, spec.without_own
        self.writes = {self.name: context.at("derive").fact(self.name)}
        context.at("per").fact(self.per)
        self._labels = context.at("highest_of").fact(self.of).choices or ()
        if not self._labels or self._labels != self.writes[self.name].choices:
            raise context.at("highest_of").error(tr("'highest_of' and 'derive' must be choices with the same values."))
        self.also_reads = [self.of, self.per]

    def apply(self, scope: Scope, run: Engine) -> Outcome:
        column, key = scope[self.of], scope[self.per]
        names = np.unique([name_key(str(label)) for label in (*(key.labels or ()), "")], return_inverse=True)[1]
        _, groups = np.unique(key.data if key.labels is None else names[key.data], return_inverse=True)
        groups = np.where(key.present, groups, scope.size + np.arange(scope.size))

        def any_in_group(rows: Mask) -> Mask:
            found: Mask = np.bincount(groups, rows)[groups] - (rows if self.without_own else 0) > 0
            return found

        bits, possible = column.bits(), np.zeros(scope.size, np.uint64)
        not_above = NOT_APPLICABLE_BIT
        possible[~any_in_group(bits & not_above == 0)] = NOT_APPLICABLE_BIT
        for code in range(len(self._labels)):
            bit = BITS[code]
            not_above |= bit
            # It can be the highest if some item may take it, and none must be above it.
            possible[any_in_group(bits & bit != 0) & ~any_in_group(bits & not_above == 0)] |= bit
        # Another item's refusal does not make this one invalid. It only leaves it waiting.
        needs = merge_needs(
            {_VALID_INPUTS if isinstance(need, Refusal) else need: any_in_group(rows)}
            for need, rows in column.needs.items()
        )
        return Outcome({self.name: operations.of_possible(possible, needs, self._labels)})

    def derivation(self, name: str, fired: int, scope: Scope, row: int) -> str:
        fact, group = self.context.facts[self.of].label, self.context.facts[self.per].label
        if self.without_own:
            return tr("it is the highest {fact} of the other rows of the same {group}", fact=fact, group=group)
        return tr("it is the highest {fact} of the rows of the same {group}", fact=fact, group=group)

    def deciding_facts(self, name: str, fired: int) -> tuple[str, ...]:
        return ()
