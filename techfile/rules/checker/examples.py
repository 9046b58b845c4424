"""Run the examples, and find the rules that have none."""

import re
from collections.abc import Iterable, Iterator

from techfile.domain.errors import TechfileError
from techfile.rules.checker.example_cases import failures
from techfile.rules.checker.faults import Checked, Fault
from techfile.rules.forms.base import Rule
from techfile.rules.forms.check import Check
from techfile.rules.language.context import OUTPUT_MARK, Context
from techfile.rules.language.schema import Example
from techfile.rules.library import Library, RuleGroup
from techfile.rules.loading.methods import reached


def run_examples(owners: Iterable[Rule | Context], shelf: RuleGroup, checked: Checked) -> None:
    for owner in owners:
        name, examples = (
            (shelf.id_of(owner), owner.examples) if isinstance(owner, Rule) else (shelf.name, owner.pack.examples)
        )
        checked.examples += sum(len(example.rows) or 1 for example in examples)
        try:
            found = failures(owner, shelf.rules) if examples else []
        except TechfileError as error:
            found = [str(error)]
        checked.faults += [Fault("example", name, *_parted(message)) for message in found]


def _parted(message: str) -> tuple[str, str]:
    """The place, and what is wrong there."""
    match = re.fullmatch(r"(.*?, line [0-9]+): (.*)", message, re.DOTALL)
    return (match[1], match[2]) if match else ("", message)


def key(rule: Rule) -> tuple[str, str]:
    """The same for a shared rule in each method that uses it."""
    return rule.context.file.name, rule.id


def expected_by_packs(library: Library) -> set[tuple[str, str]]:
    """The rules that lead to something which the examples of a pack as a whole expect."""
    found: set[tuple[str, str]] = set()
    for shelf in library.shelves:
        rules = shelf.rules
        examples = [example for pack in shelf.packs for example in pack.pack.examples]
        # A method's formulas stand in their facts, where there is no room for examples, so any example may serve.
        examples += [example for rule in rules.rules for example in rule.examples if shelf.name]
        names = {name for example in examples for name in example.expect}
        names |= {
            OUTPUT_MARK.sub("", name) for example in examples for name in example.columns if OUTPUT_MARK.match(name)
        }
        names |= {rule.met for rule in rules.rules if isinstance(rule, Check) and rule.id in names}
        # A rule that only fills an input is not tried by examples that give the input.
        always_given = set(rules.declared.inputs).intersection(
            *({*example.given, *_always(example)} for example in examples)
        )
        needed = reached(rules, names) - always_given
        found |= {key(rule) for name in needed for rule in rules.writers.get(name, ())}
    return found


def _always(example: Example) -> Iterator[str]:
    return (name for i, name in enumerate(example.columns) if all(row[i : i + 1] != ["-"] for row in example.rows))
