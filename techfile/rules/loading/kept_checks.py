"""Keeps the checks of a shipped method for a user's method that takes its place, so that no check is ever dropped.

Say that a user's `pin-shear.yaml` has formulas and no check. The shipped check `shear` is then applied to the user's
facts, and any shipped input or formula that it needs and the user's file lacks is borrowed. Where the two do not fit,
as when the user's `allowable_shear` is a force, a stand-in names the missing check and leaves every result open.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from techfile.domain.translation import tr
from techfile.domain.yaml_file import YamlFile
from techfile.rules.forms.base import Rule
from techfile.rules.forms.check import Check
from techfile.rules.language.context import Context
from techfile.rules.language.schema import CALC
from techfile.rules.loading.names.clashes import same_kind
from techfile.rules.ruleset import RuleSet

_REMARKS = ("note", "assume")  # they leave a result's status as it is, so they need no stand-in
_PACK_KEYS = ("format", "topic", "title", "source", "valid_from", "valid_to", "when")


@dataclass
class _Borrowed:
    """Rules and facts of the shipped method."""

    rules: set[Rule] = field(default_factory=set)
    facts: set[str] = field(default_factory=set)

    def add(self, more: "_Borrowed") -> None:
        self.rules |= more.rules
        self.facts |= more.facts


def lacking_checks(shipped: RuleSet, own: RuleSet) -> list[Check]:
    """The checks of the shipped method for which the user's has none of the same id."""
    ids = {rule.id for rule in own.rules if isinstance(rule, Check)}
    return [rule for rule in shipped.rules if isinstance(rule, Check) and rule.id not in ids]


def kept_packs(checks: Sequence[Check], shipped: RuleSet, own: RuleSet, borrowing: bool = True) -> list[YamlFile]:
    """Packs with these checks, and with the inputs and formulas that they need and the user's method does not have.

    A check that cannot be applied, and without `borrowing` any, gives way to one that leaves every result open.
    """
    borrowed = _Borrowed()
    stand_ins = []
    for check in checks:
        if borrowing and (needed := _needed(check, shipped, own)):
            borrowed.add(needed)
        elif check.consequence not in _REMARKS:
            stand_ins.append(_stand_in(check))
    if borrowing:
        for rule in _feeding(shipped, own):
            borrowed.add(_needed(rule, shipped, own) or _Borrowed())
    parts = [_part(pack, borrowed) for pack in shipped.declared.packs]
    not_made = {"format": "1", "topic": CALC, "title": tr("Checks that are not made"), "rules": stand_ins}
    return [*parts, YamlFile(own.declared.packs[-1].file.name, not_made, {})]


def _stand_in(check: Check) -> dict[str, Any]:
    """A rule, as a pack would write it, that is always open and says which check is lacking."""
    text = tr(
        "Your method replaces a shipped one, and lacks its check '{title}', which cannot be applied to your facts. "
        "Write a check with the id '{id}', or start again from the shipped method.",
        title=check.title,
        id=check.id,
    )
    text = text.replace("{", "(").replace("}", ")")  # in a pack's sentence, braces would name a fact
    return {"id": check.id, "title": check.title, "source": check.source.model_dump(), "open": text}


def _feeding(shipped: RuleSet, own: RuleSet) -> list[Rule]:
    """The shipped rules that fill inputs of a shared pack's checks, which the user would otherwise be asked for."""
    read = [name for rule in own.rules if isinstance(rule, Check) for name in rule.reads]
    provided = {*own.writers, *own.declared.assumed, *own.declared.packs[-1].pack.inputs}
    asked = (own.upstream(read, ()) & own.declared.inputs) - provided
    return [rule for rule in shipped.rules if rule.writes.keys() <= asked]


def _needed(last: Rule, shipped: RuleSet, own: RuleSet) -> _Borrowed | None:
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
    return None if gives_ours else _Borrowed(rules, facts)


def _names(rule: Rule) -> Iterator[str]:
    for names in (rule.reads, rule.mentions, rule.supposed, rule.supposed_from, rule.writes):
        yield from names


def _part(pack: Context, borrowed: _Borrowed) -> YamlFile:
    """As much of a shipped pack as has the borrowed rules and facts, without its examples."""
    data = pack.file.data
    given = {name for rule in borrowed.rules for name in rule.writes}
    written: dict[Any, dict[str, Any]] = {}
    for rule in borrowed.rules:
        section, index = rule.context.location[:2]
        if rule.context.file is not pack.file or section != "rules":
            continue
        written[index] = {key: value for key, value in rule.context.written.items() if key != "examples"}
        if formulas := written[index].get("formulas"):
            written[index]["formulas"] = {name: text for name, text in formulas.items() if name in given}
    kept = {key: data[key] for key in _PACK_KEYS if key in data}
    for section in ("inputs", "facts"):
        kept[section] = {name: fact for name, fact in data.get(section, {}).items() if name in borrowed.facts}
    return replace(pack.file, data=kept | {"rules": [written[index] for index in sorted(written)]})
