"""Finds and compiles the methods of calculation, shipped and a user's own.

A method is one file, with its inputs, formulas, checks and examples. It has names of its own, and is compiled only when
it is asked for.
"""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from datetime import date
from functools import cache
from pathlib import Path

from techfile.domain.disk_cache import cached_on_disk
from techfile.domain.errors import BadValueError, TechfileError, nearest, quoted
from techfile.domain.facts.parsing import name_key
from techfile.domain.frozen import frozen
from techfile.domain.model.calculation import Method
from techfile.domain.translation import tr
from techfile.domain.yaml_file import YamlFile
from techfile.rules.forms.check import Check
from techfile.rules.language.schema import CALC
from techfile.rules.loading.loader import build_rules
from techfile.rules.loading.names.fixed_names import SHIPPED
from techfile.rules.loading.pack_files import CALCS, own_files, pack_files, shipped_file, usable_packs
from techfile.rules.ruleset import RuleSet

_METHODS = CALCS / "methods"
_OWN_SUBJECT = "own"


@frozen
class CompiledMethod:
    method: Method
    rules: RuleSet


class Methods:
    """The shipped methods and a user's own. A user's takes the place of the shipped one with the same file name."""

    def __init__(self, day: date, folders: Sequence[Path] = ()) -> None:
        self.day, self.folders = day, folders
        self.own = own_methods(folders)
        self._compiled: dict[str, CompiledMethod] = {}

    @property
    def ids(self) -> list[str]:
        return list(dict.fromkeys([*shipped_methods(), *self.own]))

    def __getitem__(self, written: str) -> CompiledMethod:
        name = written if written in self._compiled else self._id_of(written)
        if name not in self._compiled:
            found = _own(name, self.own[name]) if name in self.own else _shipped(name)
            method = replace(found.method, replaces_shipped=name in self.own and name in shipped_methods())
            self._compiled[name] = CompiledMethod(method, found.rules.on(self.day))
        return self._compiled[name]

    def _id_of(self, written: str) -> str:
        for name in self.ids:
            if name_key(name) == name_key(written):
                return name
        hint = nearest(written, self.ids, otherwise=tr("'techfile calc' lists them."))
        raise BadValueError(tr("{name} is not a method. {hint}", name=quoted(written), hint=hint))

    def described(self, name: str) -> Method:
        return self[name].method


@cache
def shipped_methods() -> dict[str, Path]:
    """The file of each shipped method, by its id."""
    return {path.stem: path for path in pack_files(_METHODS)}


def own_methods(folders: Sequence[Path]) -> dict[str, YamlFile]:
    """A user's methods by their ids. A name that differs from a shipped one only in case or spacing is that name."""
    shipped = {name_key(name): name for name in shipped_methods()} if folders else {}
    return {shipped.get(name_key(name), name): file for name, file in own_files(folders, CALC).items()}


def method_rules(name: str) -> RuleSet:
    """All the rules of a shipped method and of the packs that it uses. The method is the last of the packs."""
    return build_rules(with_shared([shipped_file(shipped_methods()[name])]))


@cached_on_disk
def _shipped(name: str) -> CompiledMethod:
    return compile_method(name, shipped_methods()[name].parent.name, method_rules(name))


def own_rules(file: YamlFile, kept: Sequence[YamlFile] = ()) -> RuleSet:
    """A user's method, with the shipped packs that it uses and any that are `kept` of the method that it replaces."""
    return build_rules([*with_shared([file])[:-1], *kept], [file])


def _own(name: str, file: YamlFile) -> CompiledMethod:
    rules = own_rules(file)
    found = (
        _replacing_shipped(name, file, rules)
        if name in shipped_methods()
        else compile_method(name, _OWN_SUBJECT, rules)
    )
    assumptions = [*found.method.assumptions, *rules.declared.notes]
    return replace(found, method=replace(found.method, assumptions=assumptions))


def _replacing_shipped(name: str, file: YamlFile, own: RuleSet) -> CompiledMethod:
    """A user's method, with those checks of its shipped namesake that it does not have itself."""
    from techfile.rules.loading.kept_checks import kept_packs, lacking_checks

    shipped = _shipped(name)
    lacking = lacking_checks(shipped.rules, own)
    try:
        rules = own_rules(file, kept_packs(lacking, shipped.rules, own))
    except TechfileError:  # the two do not fit together, as where their formulas would form a cycle
        rules = own_rules(file, kept_packs(lacking, shipped.rules, own, borrowing=False))
    ids = {rule.id for rule in shipped.rules.rules if isinstance(rule, Check)}
    found = compile_method(name, _OWN_SUBJECT, rules, ids | {SHIPPED + each for each in ids})
    hidden = shipped.method.facts.keys() - shipped.method.inputs.keys() - own.declared.facts.keys()
    inputs = {key: fact for key, fact in found.method.inputs.items() if key not in hidden}
    method = replace(found.method, inputs=inputs, failure=found.method.failure or shipped.method.failure)
    return replace(found, method=method)


def with_shared(files: Sequence[YamlFile]) -> list[YamlFile]:
    """The packs that these use, and then these."""
    found: dict[str, YamlFile] = {}
    offered = usable_packs()

    def add(file: YamlFile) -> None:
        uses = file.data.get("uses") if isinstance(file.data, dict) else None
        for name in map(str, uses if isinstance(uses, list) else ()):
            if name not in offered:
                message = tr("{name} is not a pack to use. {hint}", name=quoted(name), hint=nearest(name, offered))
                raise file.error(("uses",), message)
            shared = shipped_file(offered[name])
            add(replace(shared, data=shared.data | {"topic": CALC}))
        found.setdefault(file.name, file)

    for file in files:
        add(file)
    return list(found.values())


def compile_method(name: str, subject: str, whole: RuleSet, kept: Collection[str] = ()) -> CompiledMethod:
    """The method is the last of the packs of `whole`. `kept` are the ids of more checks to make."""
    from techfile.rules.loading.method_description import describe, named_facts

    own = whole.declared.packs[-1]
    for shown in own.pack.shows:
        own.at("shows").fact(shown)  # raises if there is no such fact
    checks = [rule for rule in whole.rules if isinstance(rule, Check)]
    made = [check for check in checks if check.id in kept or check.context.pack is own.pack]
    needed = reached(whole, [*named_facts(own.pack), *(check.met for check in made)])
    # A shared pack's check comes along wherever it asks for no input that the method does not have anyway.
    made += [check for check in checks if needed >= whole.upstream(check.reads, needed) & whole.declared.inputs]
    needed = reached(whole, [*needed, *(check.met for check in made)])
    rules = only(whole, needed)
    return CompiledMethod(describe(name, subject, rules, needed), rules)


def reached(rules: RuleSet, names: Iterable[str]) -> set[str]:
    """The facts, and all that their rules read or quote, also within the rows of a table."""
    found: set[str] = set()
    waiting = list(names)
    while waiting:
        if (name := waiting.pop()) not in found:
            found.add(name)
            for rule in rules.writers.get(name, ()):
                waiting += [*rule.reads, *rule.mentions, *rule.supposed_from]
    return found


def only(rules: RuleSet, names: Collection[str]) -> RuleSet:
    """The rules that give any of these facts."""
    kept = RuleSet(rules.declared, (rule for rule in rules.rules if not rule.writes.keys().isdisjoint(names)))
    kept.day = rules.day
    return kept
