"""The checks of a shipped method, for a user's method that takes its place. Replacing a method never drops one."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from typing import Any

from techfile.domain.yaml_file import YamlFile
from techfile.rules.engine.ruleset import RuleSet
from techfile.rules.forms.base import Rule
from techfile.rules.forms.check import Check
from techfile.rules.language.context import Context
from techfile.rules.loading.name_clashes import same_kind

_REMARKS = ("note", "assume")
_OF_A_PACK = ("format", "topic", "title", "source", "valid_from", "valid_to", "when")
_LACKING = (
    "Your method replaces a shipped one, and lacks its check '{title}', which cannot be applied to your facts. "
    "Write a check with the id '{id}', or start again from the shipped method."
)


def lacking_checks(shipped: RuleSet, own: RuleSet) -> list[Check]:
    """Those of the shipped method for which the user's has none of the same id."""
    ids = {rule.id for rule in own.rules if isinstance(rule, Check)}
    return [rule for rule in shipped.rules if isinstance(rule, Check) and rule.id not in ids]


def kept_packs(checks: Sequence[Check], shipped: RuleSet, own: RuleSet, borrowing: bool = True) -> list[YamlFile]:
    """Packs with these checks, and with the inputs and formulas that they need and the user's method does not have.

    A check that cannot be applied, and without `borrowing` any, gives way to one that leaves every result open.
    """
    rules: set[Rule] = set()
    facts: set[str] = set()
    stand_ins = []
    for check in checks:
        if borrowing and (needed := _needed(check, shipped, own)):
            rules, facts = rules | needed[0], facts | needed[1]
        elif check.consequence not in _REMARKS:
            text = _LACKING.format(title=check.title, id=check.id).replace("{", "(").replace("}", ")")
            source = check.source.model_dump()
            stand_ins.append({"id": check.id, "title": check.title, "source": source, "open": text})
    for rule in _feeding(shipped, own) if borrowing else ():
        if needed := _needed(rule, shipped, own):
            rules, facts = rules | needed[0], facts | needed[1]
    head = {"format": "1", "topic": shipped.declared.packs[-1].pack.topic, "title": "Checks that are not made"}
    parts = [_part(pack, rules, facts) for pack in shipped.declared.packs]
    return [*parts, YamlFile(own.declared.packs[-1].file.name, head | {"rules": stand_ins}, {})]


def _feeding(shipped: RuleSet, own: RuleSet) -> list[Rule]:
    """The rules by which the shipped method fills what the checks of a pack that both use would else ask for."""
    checked = own.upstream((name for rule in own.rules if isinstance(rule, Check) for name in rule.reads), ())
    asked = checked & own.declared.inputs - {*own.writers, *own.declared.assumed, *own.declared.packs[-1].pack.inputs}
    return [rule for rule in shipped.rules if rule.writes.keys() <= asked]


def _needed(last: Rule, shipped: RuleSet, own: RuleSet) -> tuple[set[Rule], set[str]] | None:
    """The shipped rules and facts that lead from the user's facts to this rule, if the two methods fit together."""
    theirs, ours = shipped.declared.facts, own.declared.facts
    rules: set[Rule] = {last}
    facts: set[str] = set()
    waiting = list(_names(last))
    while waiting:
        name = waiting.pop()
        if name in facts or name not in theirs:
            continue
        if name in ours:
            if not same_kind(ours[name], theirs[name]):
                return None
            continue
        facts.add(name)
        waiting += [*theirs[name].columns, *theirs[name].settle]
        rules.update(shipped.writers.get(name, ()))
        waiting += [need for rule in shipped.writers.get(name, ()) for need in _names(rule)]
    gives_ours = any(name in ours for rule in rules - {last} for name in rule.writes)
    return None if gives_ours else (rules, facts)


def _names(rule: Rule) -> Iterator[str]:
    for names in (rule.reads, rule.mentions, rule.supposed, rule.supposed_from, rule.writes):
        yield from names


def _part(pack: Context, rules: Collection[Rule], facts: Collection[str]) -> YamlFile:
    """As much of a shipped pack as has these rules and facts."""
    data = pack.file.data
    given = {name for rule in rules for name in rule.writes}
    written: dict[Any, dict[str, Any]] = {}
    for rule in (rule for rule in rules if rule.context.file is pack.file and rule.context.location[0] == "rules"):
        whole = rule.context.written
        part = written.setdefault(rule.context.location[1], {k: v for k, v in whole.items() if k != "examples"})
        if "formulas" in whole:
            part["formulas"] = {name: text for name, text in whole["formulas"].items() if name in given}
    kept = {key: data[key] for key in _OF_A_PACK if key in data}
    for section in ("inputs", "facts"):
        kept[section] = {name: fact for name, fact in data.get(section, {}).items() if name in facts}
    return replace(pack.file, data=kept | {"rules": [written[index] for index in sorted(written)]})
