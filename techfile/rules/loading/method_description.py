"""Describes a compiled method for its users: its inputs and their defaults, its results, formulas and checks."""

from collections.abc import Collection, Iterable, Mapping

from techfile.domain.facts.declaration import Fact, Source
from techfile.domain.language.phrases import listed
from techfile.domain.model.calculation import Method
from techfile.domain.translation import tr
from techfile.rules.forms.base import Rule
from techfile.rules.forms.check import Check
from techfile.rules.forms.formula import Formula
from techfile.rules.forms.rows import OverRows, Total
from techfile.rules.language.schema import Pack
from techfile.rules.ruleset import RuleSet


def named_facts(pack: Pack) -> list[str]:
    """The facts that a method's own file declares or asks to show."""
    return [*pack.inputs, *pack.facts, *pack.shows]


def describe(name: str, subject: str, rules: RuleSet, needed: Collection[str]) -> Method:
    """The method is the last pack of `rules`. `needed` are the facts that its results and checks rest on."""
    declared = rules.declared
    pack = declared.packs[-1].pack
    facts = {key: declared.facts[key] for key in (*named_facts(pack), *declared.facts)}
    used = [key for key in facts if key in needed]
    cells = _table_cells(rules, used)
    inputs = {key: facts[key] for key in used if key in declared.inputs and key not in cells and key not in pack.hides}
    checks = [rule for rule in rules.rules if isinstance(rule, Check)]
    return Method(
        id=name,
        title=pack.title,
        subject=subject,
        about=pack.about,
        assumptions=[text for each in declared.packs for text in each.pack.assumptions],
        validity=[*pack.validity, *(check.title for check in checks if check.consequence == "refuse")],
        checks=[check.title for check in checks if check.consequence in ("fail", "open")],
        sources=_sources(rules, pack),
        facts=facts,
        inputs=inputs,
        results={key: facts[key] for key in named_facts(pack) if _is_result(key, pack, rules, inputs)},
        steps=[key for key in used if key in rules.writers and cells.isdisjoint(rules.upstream([key], ()))],
        defaults={key: text for key in inputs if (text := _default(key, rules, inputs))},
        formulas={key: text for key in used if (text := _formula(key, rules))},
        failure=pack.failure,
        answers="; ".join(dict.fromkeys(filter(None, [pack.answers, *(check.answers for check in checks)]))),
    )


def _table_cells(rules: RuleSet, used: Iterable[str]) -> set[str]:
    """The facts that have a value only within a row of a table, and so are no inputs of their own."""
    declared = rules.declared
    columns = {column for name in used if name in declared.inputs for column in declared.facts[name].columns}
    return columns | {name for rule in rules.rules if isinstance(rule, OverRows) for name in rule.supposed}


def _sources(rules: RuleSet, pack: Pack) -> list[Source]:
    """Each source once, with those of the method's own formulas first."""
    formulas = [rule for rule in rules.rules if rule.context.pack is pack and not isinstance(rule, Check)]
    return list(dict.fromkeys(rule.source for rule in (*formulas, *rules.rules)))


def _is_result(name: str, pack: Pack, rules: RuleSet, inputs: Collection[str]) -> bool:
    if name in pack.shows:
        return True
    fact = rules.declared.facts[name]
    if name not in rules.writers or fact.show == "never":
        return False
    return name not in inputs or fact.shown_in == "terminal"


def _default(name: str, rules: RuleSet, inputs: Collection[str]) -> str:
    """What an input is taken as where it is not given, in words. Empty if it must be given."""
    if name in rules.declared.assumed:
        return rules.declared.facts[name].words(rules.declared.assumed[name])
    if name not in rules.writers:
        return ""
    if others := _nearest_inputs(rules.writers[name], rules, inputs, {name}):
        return tr("from {inputs}", inputs=listed(others))
    return _formula(name, rules) or tr("from a table")


def _nearest_inputs(writers: Iterable[Rule], rules: RuleSet, inputs: Collection[str], seen: set[str]) -> list[str]:
    """The inputs that these rules read, directly or through facts that are no inputs."""
    found = []
    for name in (name for rule in writers for name in rule.reads):
        if name in seen:
            continue
        seen.add(name)
        if name in inputs:
            found.append(name)
        else:
            found += _nearest_inputs(rules.writers.get(name, ()), rules, inputs, seen)
    return found


def _formula(name: str, rules: RuleSet) -> str:
    """The formula of a fact in symbols, or its several formulas as alternatives."""
    text = ""
    for rule in rules.writers.get(name, ()):
        if isinstance(rule, Formula | Total):
            printed = _printed(rule, rules.declared.facts)
            text = tr("{formula}; or {other_formula}", formula=text, other_formula=printed) if text else printed
    return text


def _printed(rule: Formula | Total, facts: Mapping[str, Fact]) -> str:
    formula = rule.formula.printed(lambda name: facts[name].short)
    if not isinstance(rule, Total):
        return formula
    table = facts[rule.over].label
    if rule.take == "max":
        return tr("max of {formula} over the {table}", formula=formula, table=table)
    if rule.take == "min":
        return tr("min of {formula} over the {table}", formula=formula, table=table)
    return tr("sum of {formula} over the {table}", formula=formula, table=table)
