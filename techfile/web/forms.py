"""Makes a form's fields from the packs' facts."""

import re
from collections.abc import Mapping

from pydantic import BaseModel, Field

from techfile.domain.facts.declaration import Fact
from techfile.domain.language.phrases import capitalised
from techfile.domain.translation import current_catalogue, tr
from techfile.domain.units.conversion import show_unit
from techfile.rules.forms.lookup import Catalogue
from techfile.rules.ruleset import RuleSet

_LONGEST_SIGN = 4  # letters. A longer symbol is a word.


class Choice(BaseModel):
    value: str
    label: str


# not translated: OpenAPI
class FormField(BaseModel):
    name: str
    label: str
    type: str = Field("text", description="number, choice, flag, text, list, table, date or paragraph.")
    symbol: str = ""
    unit: str = Field("", description="That of a bare number.")
    help: str = ""
    default: str = Field("", description="What takes its place if it is left out.")
    usual: bool = Field(True, description="The others are folded away.")
    choices: list[Choice] = []
    suggestions: list[str] = []
    columns: list["FormField"] = []
    group: str = Field("", description="The id of the group of inputs that it belongs to, if any.")
    group_title: str = ""
    only_for: dict[str, list[str]] = Field({}, description="It is not needed where one of these has another answer.")


def form_field(name: str, rules: RuleSet, usual: bool = True, default: str = "") -> FormField:
    fact, assumed = rules.declared.facts[name], rules.declared.assumed
    catalogues = (rule for rule in rules.rules if isinstance(rule, Catalogue) and rule.key == name)
    from_rules = {
        "default": default or (fact.words(assumed[name]) if name in assumed else ""),
        "suggestions": [names[0] for rule in catalogues for names in rule.names] if fact.type == "text" else [],
        "columns": [form_field(column, rules) for column in fact.columns],
    }
    return fact_field(name, fact, usual).model_copy(update=from_rules)


def fact_field(name: str, fact: Fact, usual: bool) -> FormField:
    """What the declaration alone tells."""
    return FormField(
        name=name,
        label=capitalised(fact.label),
        type=fact.type,
        symbol="" if _only_repeats(fact, name) else fact.symbol,
        unit=show_unit(fact.unit),
        help=with_choice_labels(fact.help, fact),
        usual=usual,
        choices=_choices(fact),
        only_for={other: list(words) for other, words in fact.only_for.items()},
    )


def _only_repeats(fact: Fact, name: str) -> bool:
    """Whether the symbol is only a short name, which says no more than the label."""
    words = name.replace("_", " ")
    ends_a_compound = fact.symbol.istitle() and len(fact.symbol) > _LONGEST_SIGN and fact.symbol.lower() in fact.label
    return fact.symbol in fact.label or ends_a_compound or fact.symbol in (words, current_catalogue().gettext(words))


def with_labels(text: str, labels: Mapping[str, str]) -> str:
    """The text with a quoted label in the place of each of these keys."""
    return re.sub(r"\w+", lambda word: tr("“{label}”", label=labels[word[0]]) if word[0] in labels else word[0], text)


def with_choice_labels(text: str, fact: Fact) -> str:
    """A pack's sentence names a choice by the key that is typed in a file. The page offers its label."""
    labels = {value: fact.words(value) for value in fact.values if isinstance(value, str) and "_" in value}
    return with_labels(text, labels)


def subject_fields(rules: RuleSet, topic: str) -> list[FormField]:
    """The inputs of an item, group by group."""
    facts = rules.declared.inputs_of(topic)
    usual = {name for name, fact in facts.items() if fact.show == "always"}
    # Those from which a usual one follows, such as a car's width and depth, are as usual as it is.
    usual |= {read for name in usual for rule in rules.writers.get(name, ()) for read in rule.reads}
    return [
        form_field(name, rules, name in usual).model_copy(update={"group": group.id, "group_title": group.title})
        for group in rules.declared.grouped_inputs(topic)
        for name in group.inputs
    ]


def _choices(fact: Fact) -> list[Choice]:
    if fact.type == "flag":
        return [Choice(value="yes", label=fact.words(True)), Choice(value="no", label=fact.words(False))]
    return [Choice(value=str(value), label=fact.words(value)) for value in fact.values]
