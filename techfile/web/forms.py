"""A form's fields, made from the packs' facts, and its answers read back."""

from collections.abc import Mapping
from typing import Annotated, Any

from pydantic import AfterValidator, BaseModel, ConfigDict, Field

from techfile.domain.errors import BadValueError, nearest, quoted
from techfile.domain.facts.declaration import Fact, Value
from techfile.domain.facts.parsing import read_value
from techfile.domain.phrases import capitalised
from techfile.domain.units.conversion import show_unit
from techfile.rules.engine.ruleset import RuleSet
from techfile.rules.forms.lookup import Catalogue
from techfile.web.refusals import Problem

_DEEPEST, _LONGEST = 4, 5000


class Choice(BaseModel):
    value: str
    label: str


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


def form_field(name: str, rules: RuleSet, usual: bool = True, default: str = "") -> FormField:
    fact, assumed = rules.declared.facts[name], rules.declared.assumed
    values = (True, False) if fact.type == "flag" else fact.values
    catalogues = (rule for rule in rules.rules if isinstance(rule, Catalogue) and rule.key == name)
    return FormField(
        name=name,
        label=capitalised(fact.label),
        type=fact.type,
        symbol=fact.symbol if fact.symbol not in fact.label else "",
        unit=show_unit(fact.unit),
        help=fact.help,
        default=default or (fact.words(assumed[name]) if name in assumed else ""),
        usual=usual,
        choices=[Choice(value=fact.words(v) if fact.type == "flag" else str(v), label=fact.words(v)) for v in values],
        suggestions=[names[0] for rule in catalogues for names in rule.names] if fact.type == "text" else [],
        columns=[form_field(column, rules) for column in fact.columns],
    )


def _as_typed(value: Any, depth: int = 0) -> Any:
    """Every value as the text that a person would type. One that is blank is unknown."""
    if depth > _DEEPEST:
        raise ValueError("This is nested too deeply")
    if isinstance(value, dict):
        return {_text(key): _as_typed(inner, depth + 1) for key, inner in value.items()}
    if isinstance(value, list):
        return [_as_typed(inner, depth + 1) for inner in value]
    return None if value is None else _text(value).strip() or None


def _text(value: object) -> str:
    text = str(value)
    if len(text) > _LONGEST:
        raise ValueError(f"A text may have {_LONGEST:,} characters at most")
    return text.encode(errors="replace").decode()


Answers = dict[str, Annotated[Any, AfterValidator(_as_typed)]]


class Asked(BaseModel):
    model_config = ConfigDict(extra="forbid")


def unknown_key(name: str, known: Mapping[str, object], prefix: str = "") -> Problem:
    return Problem(field=prefix + _text(name), message=f"{quoted(_text(name))} is not an input. {nearest(name, known)}")


def read_answers(
    answers: Mapping[str, Any], facts: Mapping[str, Fact], problems: list[Problem], prefix: str = ""
) -> dict[str, Value]:
    """Reads on past a mistake, and adds it to `problems`, so that all are shown at once."""
    values = {}
    for name, written in answers.items():
        if name not in facts:
            problems.append(unknown_key(name[:100], facts, prefix))
        elif written is not None:
            try:
                values[name] = read_value(written, facts[name])
            except BadValueError as error:
                problems.append(Problem(field=prefix + name, message=str(error)))
    return values
