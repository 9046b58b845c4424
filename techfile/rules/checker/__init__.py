"""The checker of packs: their examples, their tables, and their hazards and features."""

from collections.abc import Iterator, Sequence
from datetime import date, timedelta

from techfile.rules.checker.examples import expected_by_packs, key, run_examples
from techfile.rules.checker.faults import Checked, Fault
from techfile.rules.checker.features import idle_features
from techfile.rules.checker.tables import Tables
from techfile.rules.checker.trials import Model
from techfile.rules.forms.table import RowRule
from techfile.rules.library import Entry, Library, RuleGroup


def check(library: Library, entries: Sequence[Entry], item_topics: Sequence[str]) -> Checked:
    """The facts of `item_topics` do not apply where the rules of other topics meet a part that has no item."""
    checked = Checked(rules=len(entries), tables=sum(isinstance(entry.rule, RowRule) for entry in entries))
    expected = expected_by_packs(library)
    for shelf in dict.fromkeys(entry.shelf for entry in entries):
        own = [entry for entry in entries if entry.shelf is shelf]
        rules = [rule for entry in own for rule in entry.rules]
        packs = [pack for pack in shelf.packs if shelf.name or any(rule.context.file is pack.file for rule in rules)]
        for owners in (packs, rules):
            run_examples(owners, shelf, checked)
        for entry in own:
            if not any(rule.examples or key(rule) in expected for rule in entry.rules):
                text = "It has no example. Add some, on both sides of each limit."
                checked.faults.append(Fault("no example", entry.id, entry.rule.context.place, text))
        tables = Tables(shelf, rules, list(_models(shelf, library.day, item_topics)))
        checked.faults += tables.faults()
        checked.unproved += tables.unproved()
        whole = len(own) == sum(entry.shelf is shelf for entry in library.entries)
        checked.faults += idle_features(shelf.rules, shelf.packs if whole else packs, tables.dead_rows())
    return checked


def _models(shelf: RuleGroup, day: date | None, item_topics: Sequence[str]) -> Iterator[Model]:
    """One for each day on which the rules change, today's first."""
    rules, declared = shelf.rules.rules, shelf.rules.declared
    days = {rule.valid_from for rule in rules} | {r.valid_to + timedelta(1) for r in rules if r.valid_to != date.max}
    current = max((each for each in days if each <= date.today()), default=None)
    absent, others = frozenset(declared.of(*item_topics)), {rule.topic for rule in rules}.difference(item_topics)
    for each in [day] if day else [date.today(), *sorted(days - {current})]:
        in_force = shelf.rules.on(each)
        yield Model(in_force)
        if absent and not shelf.name:
            yield Model(in_force, absent, others)
