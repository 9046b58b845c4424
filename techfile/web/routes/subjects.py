"""Lists the subjects and their inputs, and checks one item."""

from typing import Annotated

from fastapi import APIRouter, Depends
from pydantic import BaseModel, Field

from techfile.domain.errors import nearest, quoted
from techfile.domain.translation import tr
from techfile.inputs.flags import single_item
from techfile.pipeline.item_list import assess_items
from techfile.reports.data.json_result import item_entry, plain
from techfile.reports.document.blocks import cleaned
from techfile.reports.wording.tones import keyword_tone
from techfile.web.answers import Answers, Asked, read_answers
from techfile.web.forms import FormField, subject_fields
from techfile.web.packs import Packs, ServerPacks, command_of, one_at_a_time
from techfile.web.refusals import FieldsError, Problem, refuse_any
from techfile.web.results import Shown, item_blocks, item_headline

router = APIRouter(tags=["Items"])  # not translated: OpenAPI


def check_subject(topic: str, packs: Packs, field: str) -> None:
    if topic not in packs.subjects:
        message = tr("{name} is not a subject. {hint}", name=quoted(topic), hint=nearest(topic, packs.subjects))
        raise FieldsError([Problem(field=field, message=message)])


async def _known_subject(topic: str, packs: ServerPacks) -> str:
    check_subject(topic, packs, "topic")
    return topic


Topic = Annotated[str, Depends(_known_subject)]


# not translated: OpenAPI
class SubjectShown(BaseModel):
    id: str = Field(description="What the other routes take as `topic`.")
    title: str = Field(description="Names its items as a kind.")
    tab: str = Field(description="Its name in the navigation.")
    heading: str
    lead: str = Field(description="What stands under the heading.")
    command: str = Field(description="What checks it on the command line.")


# not translated: OpenAPI
class ItemAsked(Asked):
    inputs: Answers = Field(
        description="By name. A value is a text such as '40 bar', or a number in the input's own unit.",
        examples=[{"kind": "vessel", "fluid": "air", "ps": "11 bar", "ts_max": 60, "volume": "90 L"}],
    )


@router.get("/api/subjects", summary="The subjects of the packs")  # not translated: OpenAPI
def list_subjects(packs: ServerPacks) -> list[SubjectShown]:
    return [
        SubjectShown(id=s.id, title=s.title, tab=s.tab, heading=s.heading, lead=s.lead, command=command_of(s))
        for s in packs.subjects.values()
    ]


@router.get("/api/inputs/{topic}", summary="The inputs of an item")  # not translated: OpenAPI
@one_at_a_time
def item_inputs(topic: Topic, packs: ServerPacks) -> list[FormField]:
    return subject_fields(packs.rules(topic), topic)


@router.post("/api/check/{topic}", summary="Check one item of a subject")  # not translated: OpenAPI
@one_at_a_time
def check_one_item(topic: Topic, asked: ItemAsked, packs: ServerPacks) -> Shown:
    rules = packs.rules(topic)
    facts = rules.declared.inputs_of(topic)
    problems: list[Problem] = []
    values = read_answers(asked.inputs, facts, problems)
    refuse_any(problems)
    assessment = assess_items(single_item("item", values, facts), rules, topic)
    entry = item_entry(assessment.tables[0], 0, {name: plain(value) for name, value in values.items()}, explain=False)
    return Shown(
        date=str(assessment.date),
        status=entry["status"],
        verdict=entry["verdict"],
        tone=keyword_tone(assessment.tables[0].conclusions[0].word) or "",
        headline=item_headline(assessment.tables[0]),
        missing=entry["missing"],
        result=entry,
        blocks=cleaned(list(item_blocks(assessment))),
    )
