"""Gathers the groups that packs declare, and gives each fact its group and the items that it is only for."""

from collections.abc import Mapping, Sequence

from techfile.domain.errors import nearest, quoted
from techfile.domain.facts.declaration import Fact, OnlyFor
from techfile.domain.facts.groups import Group, as_word
from techfile.domain.translation import tr
from techfile.rules.language.context import Context
from techfile.rules.language.schema import CALC

Groups = dict[str, dict[str, Group]]  # by topic, and then by id


def declare_groups(packs: Sequence[Context], places: Mapping[str, Context], facts: dict[str, Fact]) -> Groups:
    """Also completes `facts`. A group that several packs declare is one, as the first has it."""
    groups: Groups = {}
    # A method has no groups, though it may use a subject's formulas, which name some.
    packs = [context for context in packs if context.pack.topic != CALC]
    inputs = {name for context in packs for name in context.pack.inputs}
    for context in packs:
        for name, declared in context.pack.groups.items():
            only_for = _checked(declared.only_for, inputs, context.at("groups", name))
            of_topic = groups.setdefault(context.pack.topic, {})
            of_topic.setdefault(name, declared.model_copy(update={"only_for": only_for}))
    for context in packs:
        _check_group_names(context, groups.get(context.pack.topic, {}))
    for name, here in places.items():
        fact, group = facts[name], facts[name].group or here.pack.group
        if (group or fact.only_for) and here.pack.topic != CALC:
            only_for = _checked(fact.only_for, inputs, here)
            if group and "only_for" not in fact.model_fields_set:
                only_for = groups[here.pack.topic][group].only_for
            facts[name] = fact.model_copy(update={"group": group, "only_for": only_for})
    return groups


def _check_group_names(context: Context, groups: Mapping[str, Group]) -> None:
    pack = context.pack
    named: list[tuple[object, tuple[str | int, ...]]] = [(pack.group, ())]
    named += [(fact.group, ("inputs", name)) for name, fact in pack.inputs.items()]
    named += [(fact.group, ("facts", name)) for name, fact in pack.facts.items()]
    named += [(rule.get("group"), ("rules", index)) for index, rule in enumerate(context.written_rules)]
    named += [(each.group, ("pictures", "drawings", index)) for index, each in enumerate(pack.pictures.drawings)]
    named += [(each.group, ("pictures", "limits", index)) for index, each in enumerate(pack.pictures.limits)]
    for group, place in named:
        if isinstance(group, str) and group and group not in groups:
            message = tr("{name} is not under 'groups'. {hint}", name=quoted(group), hint=nearest(group, groups))
            raise context.at(*place, "group").error(message)


def _checked(only_for: OnlyFor, inputs: set[str], context: Context) -> OnlyFor:
    """The same, with each value in its plain spelling."""
    checked = {}
    for name, words in only_for.items():
        here = context.at("only_for", name)
        fact = here.fact(name)
        if name not in inputs or not (fact.choices or fact.values):
            raise here.error(tr("'only_for' takes inputs that are a choice, a list of choices, or yes/no."))
        values = [here.value(word, name) for word in words]
        if None in values:
            raise here.error(tr("'only_for' takes the values of an input, and 'none' is not one."))
        members = [value if isinstance(value, tuple) else (value,) for value in values if value is not None]
        checked[name] = tuple(as_word(member) for each in members for member in each)
    return checked
