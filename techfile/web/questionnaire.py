"""Makes the questions about a product, and writes a project file from their answers."""

import datetime
import io
import re
from collections.abc import Container, Mapping
from typing import Any

from pydantic import BaseModel, Field
from ruamel.yaml import YAML

from techfile.domain.errors import quoted
from techfile.domain.facts.declaration import Fact
from techfile.domain.language.phrases import capitalised
from techfile.domain.model.project import FEATURES, WHOLE
from techfile.domain.translation import tr
from techfile.inputs.project.shape import PROJECT_FORMAT
from techfile.pipeline.item_facts import MACHINERY, PRODUCT
from techfile.pipeline.risks.part_hazards import part_inputs
from techfile.pipeline.risks.risk_register import limit_names
from techfile.rules.ruleset import RuleSet
from techfile.web.answers import Answers, Asked, read_answers
from techfile.web.forms import Choice, FormField, form_field
from techfile.web.refusals import Problem, refuse_any

MOST_PARTS = 100
_NAME, _DATE = "name", "placed_on_market"
_TEXT = Fact(label="text", type="text")


# not translated: OpenAPI
class Questions(BaseModel):
    about: list[FormField]
    product: list[FormField]
    papers: list[FormField] = Field(description="For documents and declarations. The answers go into `product`.")
    limits: list[FormField]
    features: list[FormField] = Field(description="A list for each kind. Their answers go together into `features`.")
    quantities: list[FormField] = Field(description="Of a part, or of the product as a whole.")


# not translated: OpenAPI
class Answered(Asked):
    about: Answers = Field(examples=[{"name": "Belt conveyor"}])
    product: Answers = Field({}, examples=[{"machinery": "machinery", "features": ["outdoors"]}])
    limits: Answers = Field({}, examples=[{"use": "Carries boxes of up to 20 kg."}])
    parts: list[Answers] = Field(
        [], max_length=MOST_PARTS, examples=[[{"name": "Drive", "features": ["belt_drive"], "voltage": "400 V"}]]
    )


def _about_fields() -> list[FormField]:
    return [
        FormField(name=_NAME, label=tr("Name of the product")),
        FormField(name="manufacturer", label=tr("Manufacturer")),
        FormField(name="revision", label=tr("Revision")),
        FormField(
            name=_DATE,
            label=tr("Placed on the market"),
            type="date",
            help=tr("It chooses the law."),
            default=tr("today"),
        ),
        FormField(name="description", label=tr("What it is and what it does"), type="paragraph"),
    ]


def questions(rules: RuleSet) -> Questions:
    declared = rules.declared
    return Questions(
        about=_about_fields(),
        product=[form_field(name, rules, fact.show != "never") for name, fact in declared.inputs_of(MACHINERY).items()],
        papers=[form_field(name, rules, usual=False) for name in declared.inputs_of(PRODUCT)],
        limits=[FormField(name=n, label=declared.wording[f"limit.{n}"], type="paragraph") for n in limit_names(rules)],
        features=[
            FormField(
                name=kind,
                label=capitalised(kind),
                type="list",
                choices=[Choice(value=feature, label=meaning) for feature, meaning in meanings.items()],
            )
            for kind, meanings in declared.vocabulary.items()
        ],
        quantities=[form_field(name, rules) for name in part_inputs(rules) if name != FEATURES],
    )


def project_text(answered: Answered, rules: RuleSet) -> str:
    """The project file, as YAML. Bad answers are refused, all at once."""
    problems: list[Problem] = []

    def checked(answers: Mapping[str, Any], facts: Mapping[str, Fact], place: str) -> dict[str, Any]:
        """As they were typed, so that the file keeps the user's units. An empty list is no answer."""
        given = {name: text for name, text in answers.items() if text not in (None, [])}
        if _NAME in facts and _NAME not in given:
            problems.append(Problem(field=f"{place}.{_NAME}", message=tr("Give it a name.")))
        values = read_answers(given, facts, problems, f"{place}.")
        return {name: given[name] for name in facts if name in values}

    of_part = part_inputs(rules)
    about = checked(answered.about, {field.name: _TEXT for field in _about_fields()}, "about")
    product = checked(answered.product, rules.declared.inputs_of(PRODUCT, MACHINERY) | of_part, "product")
    limits = checked(answered.limits, dict.fromkeys(limit_names(rules), _TEXT), "limits")
    parts: dict[str, Any] = {}
    for index, answers in enumerate(answered.parts):
        part = checked(answers, {_NAME: _TEXT, **of_part}, f"parts.{index}")
        name = _part_id(part.get(_NAME, ""), parts)
        parts[name] = {"id": name, **part}
    if _DATE in about:
        about[_DATE] = _date(about[_DATE], problems)
    if not (product or parts or problems):
        problems.append(Problem(field="", message=tr("There is nothing to assess. Tick a feature, or add a part.")))
    refuse_any(problems)
    sections = {"product": product, "limits": limits, "parts": list(parts.values())}
    filled = {key: section for key, section in sections.items() if section}
    preface = tr("A techfile project. To assess it again, run: techfile assess THIS-FILE -o out")
    return f"# {preface}\n" + _dumped({"format": PROJECT_FORMAT, **about, **filled})


def _date(text: str, problems: list[Problem]) -> datetime.date | None:
    try:
        return datetime.date.fromisoformat(text)
    except ValueError:
        message = tr("{text} is not a date. Write it like 2027-03-01.", text=quoted(text))
        problems.append(Problem(field=f"about.{_DATE}", message=message))
        return None


def _part_id(name: str, taken: Container[str]) -> str:
    """From its name and not its place, so that a register's rows keep their ids when another part is removed."""
    stem = "-".join(re.findall(r"[^\W_]+", name.lower()))[:30].strip("-") or "part"
    part_id, number = stem, 1
    while part_id in taken or part_id == WHOLE:
        number += 1
        part_id = f"{stem}-{number}"
    return part_id


def _dumped(data: Mapping[str, Any]) -> str:
    def text(representer: Any, value: str) -> Any:
        """Only double quotes keep every kind of line break and control character as it is."""
        return representer.represent_scalar("tag:yaml.org,2002:str", value, None if value.isprintable() else '"')

    yaml, stream = YAML(), io.StringIO()
    yaml.Representer = type("text_representer", (yaml.Representer,), {})  # its table of types is the class's
    yaml.Representer.add_representer(str, text)
    yaml.width = 10**6
    yaml.indent(mapping=2, sequence=4, offset=2)
    yaml.dump(data, stream)
    return stream.getvalue()
