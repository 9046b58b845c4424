"""Compiles each rule of a pack, as it is written, to the form that its keys show."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from techfile.domain.errors import nearest, quoted
from techfile.domain.translation import tr
from techfile.domain.yaml_validation import validated
from techfile.rules.forms.aggregate import Aggregate
from techfile.rules.forms.base import Rule
from techfile.rules.forms.check import CONSEQUENCES, Check
from techfile.rules.forms.formula import Formula
from techfile.rules.forms.lookup import Catalogue, Curve
from techfile.rules.forms.routine import Routine
from techfile.rules.forms.rows import Tabulate, Total
from techfile.rules.forms.search import Search
from techfile.rules.forms.sizing import Sizing
from techfile.rules.forms.table import Collect, Table
from techfile.rules.language import rule_schema
from techfile.rules.language.context import Context


def _over(spec: rule_schema.OverSpec, context: Context) -> Rule:
    return Total(spec, context) if spec.formula else Tabulate(spec, context)


# A rule's form is told by a key that only that form has.
_FORMS: list[tuple[set[str], type[rule_schema.RuleSpec], Any]] = [
    ({"columns", "rows", "then", "hit"}, rule_schema.TableSpec, Table),
    ({"entries"}, rule_schema.CatalogueSpec, Catalogue),
    ({"points", "between"}, rule_schema.CurveSpec, Curve),
    ({"highest", "such_that"}, rule_schema.SearchSpec, Search),
    ({"lowest", "at_which"}, rule_schema.SizingSpec, Sizing),
    ({"highest_of", "per"}, rule_schema.AggregateSpec, Aggregate),
    ({"over"}, rule_schema.OverSpec, _over),
    ({"routine"}, rule_schema.RoutineSpec, Routine),
    ({"formula", "derive"}, rule_schema.FormulaSpec, Formula),
    ({"require", "demand", "limit", "asks_for", *CONSEQUENCES}, rule_schema.CheckSpec, Check),
]


def compile_rules(packs: Sequence[Context], ready: Mapping[str, dict[str, list[Rule]]]) -> dict[str, list[Rule]]:
    """Gives the rules by id. There are several to an id where a rule has `formulas`.

    `ready` has the rules of those packs that are compiled already, by the name of the file.
    """
    rules: dict[str, list[Rule]] = {}
    for pack in packs:
        if pack.file.name in ready:
            rules |= ready[pack.file.name]
            continue
        rules |= {rule.id: [rule] for rule in _rules_in_facts(pack)}
        for index, written in enumerate(pack.written_rules):
            context = pack.at("rules", index)
            group = _formulas(context) if "formulas" in written else [_rule(written, context)]
            if (name := group[0].id) in rules:
                raise context.error(
                    tr(
                        "'{name}' is already used in {place}. Rename one.",
                        name=name,
                        place=rules[name][0].context.place,
                    )
                )
            rules[name] = group
    return rules


def _rules_in_facts(pack: Context) -> Iterator[Rule]:
    """The rules that stand in the declarations of their facts."""
    for section, members in (("inputs", pack.pack.inputs), ("facts", pack.pack.facts)):
        for name, fact in members.items():
            if keys := fact.rule_keys:
                context, keys = pack.at(section, name), keys | {"id": f"formula.{name}", "title": fact.label}
                allowed = (rule_schema.OverSpec if fact.over else rule_schema.FormulaSpec).model_fields
                if not (fact.over or fact.formula) or keys.keys() - allowed.keys():
                    raise context.error(tr("These keys make no rule. A fact takes 'formula', 'over', or both."))
                if fact.over:
                    yield _over(rule_schema.OverSpec(derive=name, **keys), context)
                else:
                    yield Formula(rule_schema.FormulaSpec(derive=name, **keys), context)


def _formulas(context: Context) -> list[Rule]:
    """Formulas that share an id, a source and a `when`. The examples go with the last."""
    spec = validated(rule_schema.FormulasSpec, context.file, context.location)
    shared = {key: value for key, value in spec if key not in ("formulas", "examples")}
    rules: list[Rule] = []
    for name, text in spec.formulas.items():
        context.at("formulas", name).expression(text, context.at("formulas", name).fact(name))  # for the error's line
        rules.append(Formula(rule_schema.FormulaSpec(**shared, derive=name, formula=text), context))
    rules[-1].examples = spec.examples
    return rules


def _rule(written: dict[str, Any], context: Context) -> Rule:
    for keys, model, form in _FORMS:
        if not keys.isdisjoint(written):
            spec = validated(model, context.file, context.location)
            if isinstance(spec, rule_schema.TableSpec) and spec.hit == "collect":
                return Collect(spec, context)
            rule: Rule = form(spec, context)
            return rule
    if strange := written.keys() - rule_schema.RuleSpec.model_fields.keys():
        key, telling = min(strange), sorted(key for keys, _, _ in _FORMS for key in keys)
        raise context.at(key).error(
            tr("{key} does not tell the rule's form. {hint}", key=quoted(key), hint=nearest(key, telling))
        )
    raise context.error(tr("The rule does nothing. Give it 'rows', 'then', 'points', 'entries', 'formula' or 'fail'."))
