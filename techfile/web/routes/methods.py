"""Lists, describes and runs the methods of calculation."""

from fastapi import APIRouter, HTTPException
from pydantic import BaseModel, Field

from techfile.domain.errors import BadValueError
from techfile.domain.translation import tr
from techfile.inputs.calculations.request_reader import CalcEntry, CalcReader
from techfile.pipeline.item_list import assess_calculation
from techfile.reports.data.json_result import calc_entry
from techfile.reports.document.blocks import cleaned
from techfile.reports.wording.method_text import field_title
from techfile.reports.wording.tones import keyword_tone
from techfile.rules.loading.methods import CompiledMethod
from techfile.web.answers import Answers, Asked, unknown_key
from techfile.web.forms import FormField, form_field
from techfile.web.packs import Packs, ServerPacks, one_at_a_time
from techfile.web.refusals import Problem, refuse_any
from techfile.web.results import Shown, calc_blocks, calc_headline, caveats

router = APIRouter(prefix="/api/methods", tags=["Calculations"])  # not translated: OpenAPI


class MethodNamed(BaseModel):
    id: str
    title: str
    subject: str


class MethodForm(MethodNamed):
    about: str
    validity: list[str]
    fields: list[FormField]


# not translated: OpenAPI
class CalcAsked(Asked):
    inputs: Answers = Field(
        description="By name. A table is a list of rows. No file is read.",
        examples=[{"pressure": "40 bar", "diameter": "120 mm"}],
    )


def _compiled(packs: Packs, name: str) -> CompiledMethod:
    try:
        return packs.methods()[name]
    except BadValueError as error:
        raise HTTPException(404, str(error)) from None


@router.get("", summary="The methods")  # not translated: OpenAPI
@one_at_a_time
def list_methods(packs: ServerPacks) -> list[MethodNamed]:
    methods = map(packs.methods().described, packs.methods().ids)
    return [MethodNamed(id=m.id, title=m.title, subject=tr(field_title(m.subject))) for m in methods]


@router.get("/{name}", summary="One method, with its inputs")  # not translated: OpenAPI
@one_at_a_time
def describe_method(name: str, packs: ServerPacks) -> MethodForm:
    found = _compiled(packs, name)
    method, defaults = found.method, found.method.defaults
    fields = [form_field(n, found.rules, n not in defaults, defaults.get(n, "")) for n in method.inputs]
    return MethodForm(
        id=method.id,
        title=method.title,
        subject=method.subject,
        about=method.about,
        validity=list(method.validity),
        fields=fields,
    )


@router.post("/{name}", summary="Run one calculation")  # not translated: OpenAPI
@one_at_a_time
def calculate(name: str, asked: CalcAsked, packs: ServerPacks) -> Shown:
    method = _compiled(packs, name).method
    known = {key: value for key, value in asked.inputs.items() if key in method.inputs}
    reader = CalcReader(lambda location: str(location[1]), beside=None)
    request = reader.request(CalcEntry(id=method.id, method=method.id, inputs=known), method)
    unknown = [unknown_key(key[:100], method.inputs) for key in asked.inputs if key not in known]
    refuse_any([*(Problem(field=found.place, message=found.message) for found in reader.problems), *unknown])
    assessment = assess_calculation(request, packs.methods())
    calc = assessment.calcs[0]
    return Shown(
        date=str(assessment.date),
        status=calc.status,
        verdict=calc.verdict,
        tone=keyword_tone(calc.conclusion.word) or "",
        headline=calc_headline(calc),
        missing=list(calc.missing),
        result=calc_entry(calc),
        blocks=cleaned(calc_blocks(calc, caveats(assessment))),
    )
