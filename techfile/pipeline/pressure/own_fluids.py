"""Finds the fluid table among the rules, and adds a user's own fluids to it."""

from collections.abc import Sequence
from copy import copy

from techfile.domain.errors import TechfileError, nearest, quoted
from techfile.domain.facts.declaration import Source, Value
from techfile.domain.facts.parsing import name_key
from techfile.domain.model.lists.profile import ANSWERED
from techfile.domain.translation import tr
from techfile.inputs.fluids import OwnFluid
from techfile.rules.engine.protocol import NO_ROW
from techfile.rules.forms.lookup import Catalogue
from techfile.rules.ruleset import RuleSet

_FLUID_FACTS = {
    "group": "fluid.group",
    "hazard_statements": "fluid.statements",
    "flash_point": "fluid.flash_point",
    "gas_above": "fluid.gas_above",
    "unstable_gas": "fluid.unstable",
}


def fluid_table(rules: RuleSet) -> Catalogue:
    for rule in rules.rules:
        if isinstance(rule, Catalogue) and rule.key == "fluid":
            return rule
    rules.plan(["fluid.family"], ())  # says so, if the date is why there is none
    raise TechfileError(tr("Your packs replace the fluid table with a rule that has no 'entries'. Give it some."))


def with_fluids(rules: RuleSet, fluids: Sequence[OwnFluid]) -> RuleSet:
    """The same rules with a user's fluids in the table. Each takes the place of a listed one with the same name."""
    shipped = fluid_table(rules)
    table = copy(shipped)
    own: dict[str, str] = {}
    for fluid in fluids:
        if name_key(fluid.name) in own:
            message = tr(
                "{name} is also in {place}. Keep one.", name=quoted(fluid.name), place=own[name_key(fluid.name)]
            )
            raise TechfileError(message, fluid.place)
        own[name_key(fluid.name)] = fluid.place
        note = tr(ANSWERED) if fluid.sheet else tr("From your fluid file.")
        source = Source(document=fluid.file, clause=fluid.sheet or fluid.name, checked="unverified", note=note)
        facts = _fluid_facts(fluid, table) | {rules.declared.shipped("fluid.own"): "same_as" not in fluid.stated}
        table.add([fluid.name], facts, source)
    return rules.replacing(shipped, table)


def _fluid_facts(fluid: OwnFluid, table: Catalogue) -> dict[str, Value | None]:
    stated = fluid.stated
    facts: dict[str, Value | None] = {}
    if "same_as" in stated:
        entry = table.find(str(stated["same_as"]))
        if entry == NO_ROW:
            names = (name for names in table.names for name in names)
            hint = nearest(str(stated["same_as"]), names, otherwise=tr("Give its own data instead."))
            raise TechfileError(
                tr("{name} is not a listed fluid. {hint}", name=quoted(stated["same_as"]), hint=hint), fluid.place
            )
        facts = dict(table.values[entry])
    for column, name in _FLUID_FACTS.items():
        if column in stated:
            facts |= {name: _stricter(name, stated[column], facts), f"{name}_max": None}
    if not facts.get("fluid.family") and ("state" in stated or "gas_above" in stated):
        facts["fluid.family"] = "gas" if stated.get("state") == "gas" else "own_liquid"
    elif "state" in stated:
        raise TechfileError(tr("With 'same_as' the state follows from TS. Remove one of the two."), fluid.place)
    return facts


def _stricter(name: str, stated: Value, listed: dict[str, Value | None]) -> Value:
    """Own data may settle what the table leaves open about a listed fluid, but never make it milder than it can be."""
    known = listed.get(name)
    if isinstance(stated, tuple) and isinstance(known, tuple):
        return tuple(dict.fromkeys((*known, *stated)))
    if isinstance(stated, float) and isinstance(known, float):
        highest = listed.get(f"{name}_max")
        return min(stated, highest if isinstance(highest, float) else known)
    if isinstance(stated, bool):
        return stated or bool(known)
    return stated
