"""Reports the examples that fail, and finds the rules that no example reaches."""

from collections.abc import Iterable, Iterator

from techfile.domain.errors import TechfileError
from techfile.rules.checker.example_cases import failed_examples
from techfile.rules.checker.faults import Checked, Fault
from techfile.rules.forms.base import Rule
from techfile.rules.forms.check import Check
from techfile.rules.language.context import OUTPUT_MARK, Context
from techfile.rules.language.schema import Example
from techfile.rules.library import Library, RuleGroup
from techfile.rules.loading.methods import reached


def run_examples(owners: Iterable[Rule | Context], group: RuleGroup, checked: Checked) -> None:
    """Adds to `checked` the examples of these rules or packs, and their faults."""
    for owner in owners:
        if isinstance(owner, Rule):
            name, examples = group.id_of(owner), owner.examples
        else:
            name, examples = group.name, owner.pack.examples
        checked.examples += sum(len(example.rows) or 1 for example in examples)
        try:
            errors = failed_examples(owner, group.rules) if examples else []
        except TechfileError as error:
            errors = [error]
        checked.faults += [Fault("example", name, each.place, each.message) for each in errors]


def rule_key(rule: Rule) -> tuple[str, str]:
    """The same for a shared rule in each method that uses it."""
    return rule.context.file.name, rule.id


def expected_by_packs(library: Library) -> set[tuple[str, str]]:
    """The rules that lead to something which the examples of a pack as a whole expect."""
    found: set[tuple[str, str]] = set()
    for group in library.groups:
        rules = group.rules
        examples = [example for pack in group.packs for example in pack.pack.examples]
        # A method's formulas stand in their facts, where there is no room for examples, so any example may serve.
        examples += [example for rule in rules.rules for example in rule.examples if group.name]
        names = {name for example in examples for name in example.expect}
        names |= {
            OUTPUT_MARK.sub("", name) for example in examples for name in example.columns if OUTPUT_MARK.match(name)
        }
        names |= {rule.met for rule in rules.rules if isinstance(rule, Check) and rule.id in names}
        # A rule that only fills an input is not tried by examples that give the input.
        always_given = set(rules.declared.inputs).intersection(
            *({*example.given, *_filled_columns(example)} for example in examples)
        )
        needed = reached(rules, names) - always_given
        found |= {rule_key(rule) for name in needed for rule in rules.writers.get(name, ())}
    return found


def _filled_columns(example: Example) -> Iterator[str]:
    return (name for i, name in enumerate(example.columns) if all(row[i : i + 1] != ["-"] for row in example.rows))
