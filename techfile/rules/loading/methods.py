"""The methods of calculation. Each has names of its own, and is compiled only when it is asked for."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import cache
from pathlib import Path

from techfile.domain.disk_cache import cached_on_disk
from techfile.domain.errors import BadValueError, TechfileError, nearest, quoted
from techfile.domain.facts.declaration import Fact
from techfile.domain.facts.parsing import name_key
from techfile.domain.model.calculation import Method
from techfile.domain.phrases import listed
from techfile.domain.yaml_file import YamlFile
from techfile.rules.engine.ruleset import RuleSet
from techfile.rules.forms.base import Rule
from techfile.rules.forms.check import Check
from techfile.rules.forms.formula import Formula
from techfile.rules.forms.rows import OverRows, Total
from techfile.rules.language.context import Context
from techfile.rules.language.schema import CALC
from techfile.rules.loading.kept_checks import kept_packs, lacking_checks
from techfile.rules.loading.loader import build_rules
from techfile.rules.loading.name_clashes import SHIPPED
from techfile.rules.loading.pack_files import CALCS, PACKS, own_files, pack_files, shipped_file, usable_packs

_FORMULAS, _CHECKS = CALCS / "methods", PACKS / CALC
_OWN_SUBJECT = "own"


@dataclass(frozen=True)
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
        name = next((known for known in self.ids if name_key(known) == name_key(written)), None)
        if name is None:
            hint = nearest(written, self.ids)
            hint = hint if hint.startswith("Did") else "'techfile calc' lists them."
            raise BadValueError(f"{quoted(written)} is not a method. {hint}")
        if name not in self._compiled:
            found = _own(name, self.own[name]) if name in self.own else _shipped(name)
            replaces = name in self.own and name in shipped_methods()
            self._compiled[name] = CompiledMethod(
                replace(found.method, replaces_shipped=replaces), found.rules.on(self.day)
            )
        return self._compiled[name]

    def described(self, name: str) -> Method:
        return self[name].method


@cache
def shipped_methods() -> dict[str, Path]:
    return {path.stem: path for path in pack_files(_FORMULAS)}


def own_methods(folders: Sequence[Path]) -> dict[str, YamlFile]:
    """A name that differs from a shipped one only in case or spacing is that name, as it is when it is asked for."""
    shipped = {name_key(name): name for name in shipped_methods()} if folders else {}
    return {shipped.get(name_key(name), name): file for name, file in own_files(folders, CALC).items()}


def method_files(name: str) -> list[YamlFile]:
    """Its formulas, and its checks if it has any."""
    path = shipped_methods()[name]
    return [shipped_file(found) for found in (path, _CHECKS / path.relative_to(_FORMULAS)) if found.exists()]


@cached_on_disk
def _shipped(name: str) -> CompiledMethod:
    files = method_files(name)
    return _compile(name, shipped_methods()[name].parent.name, build_rules(with_shared(files)), files)


def own_rules(file: YamlFile, kept: Sequence[YamlFile] = ()) -> RuleSet:
    """A user's method, with the shipped packs that it uses and any that are `kept` of the method that it replaces."""
    return build_rules([*with_shared([file])[:-1], *kept], [file])


def _own(name: str, file: YamlFile) -> CompiledMethod:
    whole = own_rules(file)
    if name not in shipped_methods():
        return _noting(_compile(name, _OWN_SUBJECT, whole, [file]), whole.declared.notes)
    shipped = _shipped(name)
    checks = lacking_checks(shipped.rules, whole)
    try:
        whole_with_checks = own_rules(file, kept_packs(checks, shipped.rules, whole))
    except TechfileError:  # the two do not fit together, as where their formulas would form a cycle
        whole_with_checks = own_rules(file, kept_packs(checks, shipped.rules, whole, borrowing=False))
    ids = {rule.id for rule in shipped.rules.rules if isinstance(rule, Check)}
    found = _compile(name, _OWN_SUBJECT, whole_with_checks, [file], ids | {SHIPPED + each for each in ids})
    hidden = shipped.method.facts.keys() - shipped.method.inputs.keys() - whole.declared.facts.keys()
    inputs = {name: fact for name, fact in found.method.inputs.items() if name not in hidden}
    method = replace(found.method, inputs=inputs, failure=found.method.failure or shipped.method.failure)
    return _noting(replace(found, method=method), whole.declared.notes)


def _noting(found: CompiledMethod, notes: Sequence[str]) -> CompiledMethod:
    return replace(found, method=replace(found.method, assumptions=[*found.method.assumptions, *notes]))


def with_shared(files: Sequence[YamlFile]) -> list[YamlFile]:
    """The packs that these use, and then these."""
    found: dict[str, YamlFile] = {}
    offered = usable_packs()

    def add(file: YamlFile) -> None:
        uses = file.data.get("uses") if isinstance(file.data, dict) else None
        for name in map(str, uses if isinstance(uses, list) else ()):
            if name not in offered:
                raise file.error(("uses",), f"{quoted(name)} is not a pack to use. {nearest(name, offered)}")
            shared = shipped_file(offered[name])
            add(replace(shared, data=shared.data | {"topic": CALC}))
        found.setdefault(file.name, file)

    for file in files:
        add(file)
    return list(found.values())


def _compile(
    name: str, subject: str, whole: RuleSet, files: Sequence[YamlFile], kept: Collection[str] = ()
) -> CompiledMethod:
    """`files` are the method's own, and come last among the packs of `whole`. `kept` are more checks to make."""
    own = list(whole.declared.packs[-len(files) :])
    named = [name for pack in own for name in (*pack.pack.inputs, *pack.pack.facts, *pack.pack.shows)]
    for shown in own[0].pack.shows:
        own[0].at("shows").fact(shown)
    checks = [rule for rule in whole.rules if isinstance(rule, Check)]
    checks = [check for check in checks if check.id in kept or any(check.context.pack is each.pack for each in own)]
    needed = reached(whole, [*named, *(check.met for check in checks)])
    # A shared pack's check comes along wherever it asks for no input that the method does not have anyway.
    inputs = whole.declared.inputs
    checks += [c for c in whole.rules if isinstance(c, Check) and needed >= whole.upstream(c.reads, needed) & inputs]
    rules = only(whole, needed := reached(whole, [*needed, *(check.met for check in checks)]))
    return CompiledMethod(_describe(name, subject, own, rules, named, needed), rules)


def reached(rules: RuleSet, names: Iterable[str]) -> set[str]:
    """The facts, and all that their rules read or quote, also within the rows of a table."""
    found: set[str] = set()
    waiting = list(names)
    while waiting:
        if (name := waiting.pop()) not in found:
            found.add(name)
            waiting += [read for rule in rules.writers.get(name, ()) for read in (*rule.reads, *rule.mentions)]
            waiting += [read for rule in rules.writers.get(name, ()) for read in rule.supposed_from]
    return found


def only(rules: RuleSet, names: Collection[str]) -> RuleSet:
    kept = RuleSet(rules.declared, (rule for rule in rules.rules if not rule.writes.keys().isdisjoint(names)))
    kept.day = rules.day
    return kept


def _describe(
    name: str, subject: str, own: list[Context], rules: RuleSet, named: list[str], needed: set[str]
) -> Method:
    pack, declared = own[0].pack, rules.declared
    facts = {name: declared.facts[name] for name in dict.fromkeys([*named, *declared.facts])}
    cells = {column for n in needed & facts.keys() for column in facts[n].columns if n in declared.inputs}
    cells |= {name for rule in rules.rules if isinstance(rule, OverRows) for name in rule.supposed}
    inputs = {n: fact for n, fact in facts.items() if n in needed and n in declared.inputs and n not in cells}
    inputs = {n: fact for n, fact in inputs.items() if n not in pack.hides}
    checks = [rule for rule in rules.rules if isinstance(rule, Check)]
    return Method(
        id=name,
        title=pack.title,
        subject=subject,
        about=pack.about,
        assumptions=[text for each in declared.packs for text in each.pack.assumptions],
        validity=[*pack.validity, *(check.title for check in checks if check.consequence == "refuse")],
        checks=[check.title for check in checks if check.consequence in ("fail", "open")],
        sources=list(
            dict.fromkeys(rule.source for rule in sorted(rules.rules, key=lambda r: r.context.pack is not pack))
        ),
        facts=facts,
        inputs=inputs,
        results={
            n: facts[n] for n in named if n in pack.shows or (n in rules.writers and _is_result(n, facts[n], inputs))
        },
        steps=[n for n in facts if n in needed and n in rules.writers and cells.isdisjoint(rules.upstream([n], ()))],
        defaults={n: text for n in inputs if (text := _default(n, rules, inputs))},
        formulas={n: text for n in facts if n in needed and (text := _formula(n, rules))},
        failure=next((each.pack.failure for each in own if each.pack.failure), ""),
    )


def _is_result(name: str, fact: Fact, inputs: Collection[str]) -> bool:
    return fact.show != "never" and (name not in inputs or fact.shown_in == "terminal")


def _default(name: str, rules: RuleSet, inputs: Collection[str]) -> str:
    fact = rules.declared.facts[name]
    if name in rules.declared.assumed:
        return fact.words(rules.declared.assumed[name])
    if name not in rules.writers:
        return ""
    sources = _nearest_inputs(rules.writers[name], rules, inputs, {name})
    return f"from {listed(sources)}" if sources else _formula(name, rules) or "from a table"


def _nearest_inputs(writers: Iterable[Rule], rules: RuleSet, inputs: Collection[str], seen: set[str]) -> list[str]:
    found = []
    for read in (read for rule in writers for read in rule.reads):
        if read not in seen:
            seen.add(read)
            found += [read] if read in inputs else _nearest_inputs(rules.writers.get(read, ()), rules, inputs, seen)
    return found


def _formula(name: str, rules: RuleSet) -> str:
    facts, texts = rules.declared.facts, []
    for rule in rules.writers.get(name, ()):
        if isinstance(rule, Formula | Total):
            text = rule.formula.printed(lambda read: facts[read].short)
            texts.append(
                f"{rule.take} of {text} over the {facts[rule.over].label}" if isinstance(rule, Total) else text
            )
    return "; or ".join(texts)
