"""Assesses a list that is sent as the body of the request. Nothing is kept, so each correction sends it again."""

from collections.abc import Mapping
from typing import Annotated, Any

from fastapi import APIRouter, Depends, Query, Request, Response
from pydantic import BaseModel, Field

from techfile.domain.errors import TechfileError
from techfile.domain.front_end import wording_for_the_page
from techfile.domain.language.phrases import some_of
from techfile.domain.model.assessment import Assessment
from techfile.domain.model.lists.list_reading import AmbiguousListError
from techfile.domain.translation import tr
from techfile.inputs.flags import read_pairs
from techfile.inputs.grids.grid import letters
from techfile.inputs.lists.uploads import Upload
from techfile.reports.document.blocks import cleaned, paragraph
from techfile.rules.ruleset import RuleSet
from techfile.web.downloads import WORKBOOK, XLSX, download, workbook_download
from techfile.web.guards import UPLOADS
from techfile.web.lists.questions import Question, shown_questions
from techfile.web.lists.request import PROFILE_NAME, Corrections, SentList
from techfile.web.lists.table import ResultTable, result_table
from techfile.web.packs import ServerPacks, one_list_at_a_time
from techfile.web.refusals import UNUSABLE, FieldsError, Problem
from techfile.web.results import caveats
from techfile.web.routes.subjects import Topic

_MOST_COLUMNS_SHOWN, _LONGEST_SHOWN = 500, 80
_BYTES = {"requestBody": {"required": True, "content": {"application/octet-stream": {"schema": {"type": "string"}}}}}
router = APIRouter(prefix=UPLOADS.removesuffix("/"), tags=["Lists"])  # not translated: OpenAPI


# not translated: OpenAPI
class ListColumn(BaseModel):
    letter: str
    heading: str
    samples: list[str]
    taken_for: str = Field(description="An input, or nothing.")


# not translated: OpenAPI
class ListReading(BaseModel):
    """One that is refused has `errors`, and still as much of the sheets and columns as could be made out."""

    errors: list[Problem] = []
    sheets: list[str] = []
    sheet: str = ""
    columns: list[ListColumn] = []
    missing: list[str] = Field([], description="The inputs that some rows wait for.")
    blocks: list[dict[str, Any]] = Field([], description="How the list was read, and what was assumed.")
    table: ResultTable | None = None
    questions: list[Question] | None = Field(None, description="Those of the profile that are about this list.")
    progress: str = Field("", description="With a profile, how many rows are settled.")


async def _content(request: Request) -> bytes:
    return await request.body()


Content = Annotated[bytes, Depends(_content)]
Corrected = Annotated[Corrections, Query()]


@router.post("/{topic}", summary="Assess a list", openapi_extra=_BYTES, responses={UNUSABLE: {"model": ListReading}})
@one_list_at_a_time
def assess_list(topic: Topic, asked: Corrected, content: Content, packs: ServerPacks, reply: Response) -> ListReading:
    reading = ListReading()
    try:
        with wording_for_the_page():
            _read(reading, content, asked, packs.rules(topic), topic)
    except (TechfileError, FieldsError) as error:
        reading.errors = _problems(error)
        reply.status_code = UNUSABLE
    return reading


@router.post(
    "/{topic}/workbook", summary="A list's workbook", openapi_extra=_BYTES, response_class=Response, responses=WORKBOOK
)
@one_list_at_a_time
def list_workbook(topic: Topic, asked: Corrected, content: Content, packs: ServerPacks) -> Response:
    return workbook_download(SentList(content, asked, packs.rules(topic), topic).assessed())


@router.post(
    "/{topic}/profile", summary="A list's profile", openapi_extra=_BYTES, response_class=Response, responses=WORKBOOK
)
@one_list_at_a_time
def list_profile(topic: Topic, asked: Corrected, content: Content, packs: ServerPacks) -> Response:
    profiled = SentList(content, asked, packs.rules(topic), topic).profiled()
    return download(profiled.workbook(), XLSX, PROFILE_NAME)


def _read(reading: ListReading, content: bytes, asked: Corrections, rules: RuleSet, topic: str) -> None:
    """Fills `reading` step by step, so that it keeps what was made out before any error."""
    sent = SentList(content, asked, rules, topic)
    _add_columns(reading, sent.upload, asked)
    if asked.profile is None:
        _add_results(reading, sent.assessed())
        return
    profiled = sent.profiled()
    reading.questions, reading.progress = shown_questions(profiled.questions), profiled.progress()
    if profiled.refusal:
        raise profiled.refusal
    _add_results(reading, profiled.assess(rules, topic))


def _problems(error: TechfileError | FieldsError) -> list[Problem]:
    if isinstance(error, FieldsError):
        return error.problems
    if isinstance(error, AmbiguousListError) and error.asks == "unit":
        return [Problem(field=f"unit.{error.name}", message=str(error))]
    return [Problem(field="", message=str(error))]


def _add_columns(reading: ListReading, upload: Upload, asked: Corrections) -> None:
    reading.sheets = upload.sheets
    grid = upload.grid(asked.sheet)
    columns = upload.columns(grid)
    taken = upload.guessed(columns) | read_pairs(asked.column, "column")
    reading.sheet = grid.sheet
    reading.columns = [
        ListColumn(letter=letter, heading=readings[0], samples=[s[:_LONGEST_SHOWN] for s in samples], taken_for="")
        for letter, readings, samples in columns[:_MOST_COLUMNS_SHOWN]
        if readings[0] or samples
    ]
    _mark(reading.columns, taken)


def _mark(columns: list[ListColumn], taken: Mapping[str, str]) -> None:
    """Notes on each column which input it holds. `taken` has the letter of each input."""
    inputs = {letter: name for name, letter in taken.items()}
    for column in columns:
        column.taken_for = inputs.get(column.letter, "")


def _add_results(reading: ListReading, assessment: Assessment) -> None:
    table = assessment.tables[0]
    if original := table.listing.original:
        _mark(reading.columns, {name: letters(index) for name, index in original.taken.items()})
    notes = list(assessment.messages)
    for text, ids in assessment.assumptions().items():
        notes.append(tr("Assumed for {items}: {assumption}", items=some_of(ids, 3), assumption=text))
    if skipped := [column.title for column in table.findings if column.optional]:
        notes.append(tr("Not assessed in some rows: {checks}.", checks="; ".join(skipped)))
    reading.blocks = cleaned([*(paragraph(text, "small") for text in notes), *caveats(assessment)])
    reading.missing, reading.table = list(table.missing), result_table(table)
