"""Compiles pack files to a rule set, and checks every name, cell and source on the way."""

import pickle
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import cast

from techfile.domain.disk_cache import cached_on_disk
from techfile.domain.facts.declaration import Fact
from techfile.domain.translation import current_catalogue, tr
from techfile.domain.yaml_file import YamlFile
from techfile.domain.yaml_validation import check_format, validated
from techfile.rules.engine.thresholds import check_searchable
from techfile.rules.forms.search import Search
from techfile.rules.language import schema
from techfile.rules.language.context import Context
from techfile.rules.language.views import ViewLayout
from techfile.rules.loading.compiled_packs import CompiledPacks, RulesById
from techfile.rules.loading.names.fixed_names import Fixed, fixed_names
from techfile.rules.loading.pack_files import own_topic_files, project_files, shipped_files
from techfile.rules.loading.subjects import (
    check_named_facts,
    joined_subjects,
    own_subjects,
    read_subjects,
    replaced_subjects,
)
from techfile.rules.ruleset import RuleSet

# A program may run many times with the same packs. Their files are read each time, so a change is never missed.
_LAST_COMPILED: deque[tuple[object, RuleSet]] = deque(maxlen=1)


@cached_on_disk
def shipped_rules(subject: str = "") -> RuleSet:
    """All shipped packs, or only those that one subject needs, which keeps a command's start quick."""
    return build_rules(shipped_files(subject) if subject else project_files())


@cached_on_disk
def shipped_rules_without(*subjects: str) -> RuleSet:
    """The shipped packs for a project that has no items of these subjects."""
    return build_rules(project_files(subjects)) if subjects else shipped_rules()


def rules_with(folders: Sequence[Path]) -> RuleSet:
    """All shipped packs and a user's own. `names/clashes.py` says what happens where both have a name."""
    own = own_topic_files(folders)
    key = (repr([(file.name, file.data, file.lines) for file in own]), list(folders), current_catalogue())
    for known, rules in list(_LAST_COMPILED):
        if known == key:
            return rules
    shipped = pickle.loads(_pickled_shipped_packs(*replaced_subjects(own)))
    rules = _joined(shipped, own, folders, fixed_names())
    _LAST_COMPILED.append((key, rules))
    return rules


@cached_on_disk
def _pickled_shipped_packs(*without: str) -> bytes:
    """Kept as bytes, because each user's packs need a copy of their own to add their facts to."""
    rules = build_rules(project_files(without))
    packs = rules.declared.packs
    by_file: dict[str, RulesById] = {pack.file.name: {} for pack in packs}
    for rule in rules.as_given:
        by_file[rule.context.file.name].setdefault(rule.id, []).append(rule)
    facts = cast("dict[str, Fact]", rules.declared.facts)
    return pickle.dumps(CompiledPacks(packs, facts, by_file), pickle.HIGHEST_PROTOCOL)


def build_rules(
    files: Iterable[YamlFile],
    overriding: Iterable[YamlFile] = (),
    folders: Sequence[Path] = (),
    fixed: Fixed | None = None,
) -> RuleSet:
    """Compiles shipped packs, and a user's `overriding` ones. Without `fixed`, every shipped name gives way."""
    facts: dict[str, Fact] = {}  # all packs share it, and `declare` fills it
    return _joined(CompiledPacks([_open(file, facts) for file in files], facts), overriding, folders, fixed)


def _joined(
    compiled: CompiledPacks, overriding: Iterable[YamlFile], folders: Sequence[Path], fixed: Fixed | None
) -> RuleSet:
    """Uses up `compiled`, whose facts become those of the rule set."""
    # Most runs find the packs compiled, and need none of these.
    from techfile.rules.forms.compiler import compile_rules
    from techfile.rules.loading.declared_facts import declare
    from techfile.rules.loading.names.clashes import separate

    shipped, facts, facts_before = compiled.packs, compiled.facts, dict(compiled.facts)
    facts.clear()
    own = [_open(file, facts) for file in overriding]
    apart = separate(shipped, own, fixed or Fixed())
    shipped, own = _reopened(shipped, apart.shipped, facts), _reopened(own, apart.own, facts)
    declared, places = declare(shipped, own, facts)
    shipped_by_id = compile_rules(shipped, ready=compiled.still_valid(shipped, facts_before))
    own_by_id = compile_rules(own, ready={})
    declared = replace(
        declared,
        views=tuple(_views(declared.packs)),
        folders=tuple(folders),
        notes=tuple(apart.notes),
        moved=apart.moved,
        added=frozenset(_fact_names(shipped) - _fact_names(own) - fixed_names().facts),
        subjects=joined_subjects(read_subjects(apart.shipped), own_subjects(apart.own)),
    )
    kept = [rule for group in (shipped_by_id | own_by_id).values() for rule in group]
    replaced = [shipped_by_id[name][0] for name in own_by_id if name in shipped_by_id]
    rules = RuleSet(declared, kept, replaced)
    for name, context in places.items():
        _check_fact(name, rules, context)
    for rule in rules.rules:
        if isinstance(rule, Search):
            check_searchable(rules, rule.varied, rule.watched, frozenset())
        for name in rule.writes.keys() & declared.assumed.keys() - apart.filled:
            message = tr("'{name}' has an assumption, so no rule may give it too. Keep one of the two.", name=name)
            raise rule.context.error(message)
    for context in declared.packs:
        if context.pack.subject:
            check_named_facts(context, declared)
    return rules


def _fact_names(packs: Sequence[Context]) -> set[str]:
    return {name for context in packs for name in (*context.pack.inputs, *context.pack.facts)}


def _views(packs: Sequence[Context]) -> Iterator[ViewLayout]:
    for context in packs:
        for index, spec in enumerate(context.pack.tables):
            yield ViewLayout(spec, context.at("tables", index))


def _open(file: YamlFile, facts: dict[str, Fact]) -> Context:
    check_format(file, "pack", schema.PACK_FORMAT)
    # The rules are read from the file. A second copy here would be unpacked at every start.
    pack = validated(schema.Pack, file).model_copy(update={"rules": []})
    return Context(file, pack, facts, ())


def _reopened(packs: Sequence[Context], files: Sequence[YamlFile], facts: dict[str, Fact]) -> list[Context]:
    """The packs again, where renaming has changed their files."""
    return [pack if file is pack.file else _open(file, facts) for pack, file in zip(packs, files, strict=True)]


def _check_fact(name: str, rules: RuleSet, context: Context) -> None:
    if name not in rules.declared.inputs and name not in rules.writers:
        raise context.error(tr("No rule gives '{name}'. Write one, or move it to 'inputs'.", name=name))
    order = rules.declared.facts[name].settle
    for index, tried in enumerate(order):
        here = context.at("settle", index)
        kind = here.fact(tried).type
        if kind not in ("number", "choice", "flag") or tried not in rules.upstream([name], ()) - {name}:
            message = tr(
                "'{tried}' must be a number, a choice or a flag that '{name}' depends on.", tried=tried, name=name
            )
            raise here.error(message)
        if kind == "number":
            check_searchable(rules, tried, [name], frozenset(order[:index]))
