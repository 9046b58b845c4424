"""A list, sent as the body of the request. Nothing is kept, so each correction sends it again."""

import re
from collections.abc import Mapping
from typing import Annotated, Any

from fastapi import APIRouter, Depends, Query, Request, Response
from pydantic import BaseModel, Field

from techfile.domain.errors import TechfileError, quoted
from techfile.domain.facts.declaration import Fact
from techfile.domain.model.assessment import Assessment
from techfile.domain.model.lists.profile import BadAnswersError
from techfile.domain.phrases import some_of
from techfile.inputs.flags import read_pairs
from techfile.inputs.grids.grid import letters
from techfile.inputs.lists import ListOptions
from techfile.inputs.lists.headings import ID, ID_FACT, is_unit
from techfile.inputs.lists.uploads import Upload
from techfile.inputs.profile.sources import source_in
from techfile.pipeline.item_list import assess_items
from techfile.pipeline.plant_profile import ProfiledList, profile_list
from techfile.reports.document.blocks import cleaned, paragraph
from techfile.reports.wording.summaries import printable
from techfile.rules.engine.ruleset import RuleSet
from techfile.web.forms import Asked, read_answers, unknown_key
from techfile.web.guards import UPLOADS
from techfile.web.list_questions import Question, answer_problems, sent_profile, shown_questions
from techfile.web.list_table import ResultTable, result_table
from techfile.web.list_wording import in_page_words, list_problem
from techfile.web.packs import ServerPacks, in_turn
from techfile.web.refusals import UNUSABLE, FieldsError, Problem, refuse_any
from techfile.web.results import WORKBOOK, XLSX, caveats, download, workbook_download
from techfile.web.routes.subjects import Topic

MOST_ROWS = 100_000
_PROFILE = "plant.xlsx"
_MOST_COLUMNS_SHOWN, _LONGEST_SHOWN = 500, 80
_BYTES = {"requestBody": {"required": True, "content": {"application/octet-stream": {"schema": {"type": "string"}}}}}
router = APIRouter(prefix=UPLOADS.removesuffix("/"), tags=["Lists"])


class Corrections(Asked):
    name: str = Field("list", description="Only a label, for messages.")
    sheet: str | None = None
    column: list[str] = Field([], description="An input's column, like ps=E. With no letter it has none.")
    unit: list[str] = Field([], description="The unit of a column's numbers, like ps=kPa.")
    fill: list[str] = Field([], description="A value for empty cells, like kind=piping.")
    profile: str | None = Field(None, description="A label for the plant's profile. With it, its questions are asked.")
    profile_size: int = Field(0, ge=0, description="The bytes of the profile's workbook, which follow the list's.")
    answers_size: int = Field(0, ge=0, description="The bytes of a JSON list of answered questions, which come last.")


class ListColumn(BaseModel):
    letter: str
    heading: str
    samples: list[str]
    taken_for: str = Field(description="An input, or nothing.")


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
@in_turn
def assess_list(topic: Topic, asked: Corrected, content: Content, packs: ServerPacks, reply: Response) -> ListReading:
    rules, reading = packs.rules(topic), ListReading()
    try:
        upload = _upload(content, asked, rules, topic)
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
        if asked.profile is None:
            _add_results(reading, _assessed(upload, content, asked, rules, topic))
        else:
            profiled = _profiled(upload, content, asked, rules, topic)
            reading.questions, reading.progress = shown_questions(profiled.questions), profiled.progress()
            if profiled.refusal:
                raise profiled.refusal
            _add_results(reading, profiled.assess(rules, topic))
    except (TechfileError, FieldsError) as error:
        reading.errors = error.problems if isinstance(error, FieldsError) else [list_problem(str(error))]
        reply.status_code = UNUSABLE
    return reading


@router.post(
    "/{topic}/workbook", summary="A list's workbook", openapi_extra=_BYTES, response_class=Response, responses=WORKBOOK
)
@in_turn
def list_workbook(topic: Topic, asked: Corrected, content: Content, packs: ServerPacks) -> Response:
    rules = packs.rules(topic)
    return workbook_download(_assessed(_upload(content, asked, rules, topic), content, asked, rules, topic))


@router.post(
    "/{topic}/profile", summary="A list's profile", openapi_extra=_BYTES, response_class=Response, responses=WORKBOOK
)
@in_turn
def list_profile(topic: Topic, asked: Corrected, content: Content, packs: ServerPacks) -> Response:
    rules = packs.rules(topic)
    profiled = _profiled(_upload(content, asked, rules, topic), content, asked, rules, topic)
    return download(profiled.workbook(), XLSX, _PROFILE)


def _parts(body: bytes, asked: Corrections) -> tuple[bytes, bytes, bytes]:
    """The list, the profile and the answers."""
    answers = len(body) - asked.answers_size
    if (profile := answers - asked.profile_size) < 0:
        raise TechfileError("The body is shorter than profile_size and answers_size say. Check them.")
    return body[:profile], body[profile:answers], body[answers:]


def _label(name: str, otherwise: str) -> str:
    return printable(re.split(r"[/\\]", name)[-1])[-_LONGEST_SHOWN:].strip(". ") or otherwise


def _upload(body: bytes, asked: Corrections, rules: RuleSet, topic: str) -> Upload:
    content, label = _parts(body, asked)[0], _label(asked.name, "list")
    if not content:
        raise TechfileError("The file is empty. Choose another.", label)
    return Upload(content, label, rules.declared.inputs_of(topic))


def _assessed(upload: Upload, body: bytes, asked: Corrections, rules: RuleSet, topic: str) -> Assessment:
    if asked.profile is not None:
        return _profiled(upload, body, asked, rules, topic).assess(rules, topic)
    listing = upload.read(_options(asked, rules.declared.inputs_of(topic)))
    _check_rows(len(listing), topic)
    return assess_items(listing, rules, topic)


def _profiled(upload: Upload, body: bytes, asked: Corrections, rules: RuleSet, topic: str) -> ProfiledList:
    facts = rules.declared.inputs_of(topic)
    options = upload.by_heading(_options(asked, facts))
    try:
        profile = sent_profile(*_parts(body, asked)[1:], _label(asked.profile or "", _PROFILE), topic)
        source = source_in(upload, options)
        _check_rows(source.rows, topic)
        return profile_list(source, profile, rules, topic, options)
    except BadAnswersError as error:
        raise FieldsError(answer_problems(error)) from None


def _check_rows(rows: int, topic: str) -> None:
    if rows > MOST_ROWS:
        raise TechfileError(f"The page takes {MOST_ROWS:,} rows at most. For more, run: techfile {topic} LIST")


def _options(asked: Corrections, facts: Mapping[str, Fact]) -> ListOptions:
    columns, units, fill = (read_pairs(getattr(asked, key), key) for key in ("column", "unit", "fill"))
    known = {ID: ID_FACT, **facts}
    problems = [unknown_key(name, known, "column.") for name in columns if name not in known]
    for name, letter in columns.items():
        if letter and list(columns.values()).count(letter) > 1:
            problems.append(Problem(field=f"column.{name}", message="A column holds one input. Choose another."))
    for name, unit in units.items():
        if name not in facts:
            problems.append(unknown_key(name, facts, "unit."))
        elif not is_unit(unit, facts[name]):
            message = f"{quoted(unit)} is not a unit of {facts[name].label}. Check its spelling."
            problems.append(Problem(field=f"unit.{name}", message=message))
    values = read_answers({name: text or None for name, text in fill.items()}, facts, problems, "fill.")
    refuse_any(problems)
    return ListOptions(asked.sheet, columns, units, values)


def _mark(columns: list[ListColumn], taken: Mapping[str, str]) -> None:
    inputs = {letter: name for name, letter in taken.items()}
    for column in columns:
        column.taken_for = inputs.get(column.letter, "")


def _add_results(reading: ListReading, assessment: Assessment) -> None:
    table = assessment.tables[0]
    if original := table.listing.original:
        _mark(reading.columns, {name: letters(index) for name, index in original.taken.items()})
    notes = [*map(in_page_words, assessment.messages)]
    notes += [f"Assumed for {some_of(ids, 3)}: {text}" for text, ids in assessment.assumptions().items()]
    if skipped := [column.title for column in table.findings if column.optional]:
        notes.append(f"Not assessed in some rows, for lack of inputs: {'; '.join(skipped)}.")
    reading.blocks = cleaned([*(paragraph(text, "small") for text in notes), *caveats(assessment)])
    reading.missing, reading.table = list(table.missing), result_table(table)
