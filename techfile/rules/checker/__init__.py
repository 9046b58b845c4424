"""Checks packs: runs their examples, and looks for faults in their tables, hazards and features.

`search.py` describes how the tables are checked.
"""

from collections.abc import Iterator, Sequence
from datetime import date, timedelta

from techfile.domain.translation import tr
from techfile.rules.checker.examples import expected_by_packs, rule_key, run_examples
from techfile.rules.checker.faults import NO_EXAMPLE, Checked, Fault
from techfile.rules.checker.features import unused_features
from techfile.rules.checker.scenario import Scenario
from techfile.rules.checker.tables import TableChecker
from techfile.rules.forms.table import RowRule
from techfile.rules.library import Entry, Library, RuleGroup


def check(library: Library, entries: Sequence[Entry], item_topics: Sequence[str]) -> Checked:
    """Checks the rules of `entries`.

    `item_topics` are the topics whose facts belong to items. A part may have no item, so the rules of the other topics
    are also checked for the case in which those facts do not apply.
    """
    checked = Checked(rules=len(entries), tables=sum(isinstance(entry.rule, RowRule) for entry in entries))
    expected = expected_by_packs(library)
    for group in dict.fromkeys(entry.group for entry in entries):
        own = [entry for entry in entries if entry.group is group]
        rules = [rule for entry in own for rule in entry.rules]
        packs = [pack for pack in group.packs if group.name or any(rule.context.file is pack.file for rule in rules)]
        for owners in (packs, rules):
            run_examples(owners, group, checked)
        for entry in own:
            if not any(rule.examples or rule_key(rule) in expected for rule in entry.rules):
                text = tr("It has no example. Add some, on both sides of each limit.")
                checked.faults.append(Fault(NO_EXAMPLE, entry.id, entry.rule.context.place, text))
        tables = TableChecker(group, rules, list(_scenarios(group, library.day, item_topics)))
        checked.faults += tables.faults()
        checked.unproved += tables.unproved()
        whole = len(own) == sum(entry.group is group for entry in library.entries)
        checked.faults += unused_features(group.rules, group.packs if whole else packs, tables.dead_rows())
    return checked


def _scenarios(group: RuleGroup, day: date | None, item_topics: Sequence[str]) -> Iterator[Scenario]:
    """One for each day on which the rules change, today's first."""
    rules, declared = group.rules.rules, group.rules.declared
    days = {rule.valid_from for rule in rules} | {r.valid_to + timedelta(1) for r in rules if r.valid_to != date.max}
    current = max((each for each in days if each <= date.today()), default=None)
    absent, others = frozenset(declared.of(*item_topics)), {rule.topic for rule in rules}.difference(item_topics)
    for each in [day] if day else [date.today(), *sorted(days - {current})]:
        in_force = group.rules.on(each)
        yield Scenario(in_force)
        if absent and not group.name:
            yield Scenario(in_force, absent, others)
