"""One item of pressure equipment, or one lift."""

from typing import Literal

from fastapi import APIRouter
from pydantic import Field

from techfile.inputs.flags import single_item
from techfile.pipeline.item_list import assess_items
from techfile.reports.data.json_result import item_entry, plain
from techfile.reports.document.blocks import cleaned
from techfile.web.forms import Answers, Asked, FormField, form_field, read_answers
from techfile.web.packs import Packs, ServerPacks, in_turn
from techfile.web.refusals import Problem, refuse_any
from techfile.web.results import Shown, item_blocks, item_headline

Topic = Literal["ped", "lift"]
router = APIRouter(tags=["Items"])


class ItemAsked(Asked):
    inputs: Answers = Field(
        description="By name. A value is a text such as '40 bar', or a number in the input's own unit.",
        examples=[{"kind": "vessel", "fluid": "air", "ps": "11 bar", "ts_max": 60, "volume": "90 L"}],
    )


@router.get("/api/inputs/{topic}", summary="The inputs of an item")
@in_turn
def item_inputs(topic: Topic, packs: ServerPacks) -> list[FormField]:
    rules = packs.rules(topic)
    facts = rules.declared.inputs_of(topic)
    usual = {name for name, fact in facts.items() if fact.show == "always"}
    # Those from which a usual one follows, such as a car's width and depth, are as usual as it is.
    usual |= {read for name in usual for rule in rules.writers.get(name, ()) for read in rule.reads}
    return [form_field(name, rules, name in usual) for name in facts]


@router.post("/api/ped", summary="Classify one item of pressure equipment")
@in_turn
def classify_item(asked: ItemAsked, packs: ServerPacks) -> Shown:
    return _assessed(asked, packs, "ped")


@router.post("/api/lift", summary="Check one lift")
@in_turn
def check_lift(asked: ItemAsked, packs: ServerPacks) -> Shown:
    return _assessed(asked, packs, "lift")


def _assessed(asked: ItemAsked, packs: Packs, topic: Topic) -> Shown:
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
        headline=item_headline(assessment.tables[0]),
        missing=entry["missing"],
        result=entry,
        blocks=cleaned(list(item_blocks(assessment))),
    )
