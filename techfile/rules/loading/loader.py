"""Pack files to a rule set, with every name, cell and source checked on the way."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path

from techfile.domain.disk_cache import cached_on_disk
from techfile.domain.facts.declaration import Fact
from techfile.domain.yaml_file import YamlFile
from techfile.domain.yaml_validation import check_format, validated
from techfile.rules.engine.ruleset import RuleSet
from techfile.rules.engine.thresholds import check_searchable
from techfile.rules.forms.compiler import compile_rules
from techfile.rules.forms.search import Search
from techfile.rules.language import schema
from techfile.rules.language.context import Context
from techfile.rules.language.views import ViewLayout
from techfile.rules.loading.declared_facts import declare
from techfile.rules.loading.name_clashes import Fixed, fixed_names, separate
from techfile.rules.loading.pack_files import own_topic_files, project_files, shipped_files


@cached_on_disk
def shipped_rules(subject: str = "") -> RuleSet:
    """All shipped packs, or only those that one subject needs, which keeps a command's start quick."""
    return build_rules(shipped_files(subject) if subject else project_files())


@cached_on_disk
def shipped_rules_without(*subjects: str) -> RuleSet:
    """The shipped packs for a project that has no items of these subjects."""
    return build_rules(project_files(subjects)) if subjects else shipped_rules()


def rules_with(folders: Sequence[Path]) -> RuleSet:
    """All shipped packs and a user's own. `name_clashes.py` says what happens where both have a name."""
    return build_rules(project_files(), own_topic_files(folders), folders, fixed_names())


def build_rules(
    files: Iterable[YamlFile],
    overriding: Iterable[YamlFile] = (),
    folders: Sequence[Path] = (),
    fixed: Fixed | None = None,
) -> RuleSet:
    """`overriding` are a user's packs. Without `fixed`, every shipped name gives way to theirs."""
    facts: dict[str, Fact] = {}
    layers = [[_open(file, facts) for file in layer] for layer in (files, overriding)]
    apart = separate(layers[0], layers[1], fixed or Fixed())
    layers = [_reopened(layers[0], apart.shipped, facts), _reopened(layers[1], apart.own, facts)]
    declared, places = declare(layers[0], layers[1], facts)
    base, own = (compile_rules(layer) for layer in layers)
    views = [
        ViewLayout(spec, p.at("tables", i)) for layer in layers for p in layer for i, spec in enumerate(p.pack.tables)
    ]
    kept = (rule for group in (base | own).values() for rule in group)
    shipped, own_names = ({name for p in layer for name in (*p.pack.inputs, *p.pack.facts)} for layer in layers)
    added = frozenset(shipped - own_names - fixed_names().facts)
    declared = replace(
        declared, views=tuple(views), folders=tuple(folders), notes=tuple(apart.notes), moved=apart.moved, added=added
    )
    rules = RuleSet(
        declared,
        kept,
        [base[name][0] for name in own if name in base],
    )
    for name, context in places.items():
        _check_fact(name, rules, context)
    for rule in rules.rules:
        if isinstance(rule, Search):
            check_searchable(rules, rule.varied, rule.watched, frozenset())
        for name in rule.writes.keys() & declared.assumed.keys() - apart.filled:
            raise rule.context.error(f"'{name}' has an assumption, so no rule may give it too. Keep one of the two.")
    return rules


def _open(file: YamlFile, facts: dict[str, Fact]) -> Context:
    check_format(file, "pack", schema.PACK_FORMAT)
    return Context(file, validated(schema.Pack, file), facts, ())


def _reopened(packs: Sequence[Context], files: Sequence[YamlFile], facts: dict[str, Fact]) -> list[Context]:
    return [pack if file is pack.file else _open(file, facts) for pack, file in zip(packs, files, strict=True)]


def _check_fact(name: str, rules: RuleSet, context: Context) -> None:
    if name not in rules.declared.inputs and name not in rules.writers:
        raise context.error(f"No rule gives '{name}'. Write one, or move it to 'inputs'.")
    order = rules.declared.facts[name].settle
    for index, tried in enumerate(order):
        here = context.at("settle", index)
        if here.fact(tried).type in ("text", "list") or tried not in rules.upstream([name], ()) - {name}:
            raise here.error(f"'{tried}' must be a number, a choice or a flag that '{name}' depends on.")
        if here.fact(tried).type == "number":
            check_searchable(rules, tried, [name], frozenset(order[:index]))
