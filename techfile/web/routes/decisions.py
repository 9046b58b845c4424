"""Takes what people decide on the page into the project's record of decisions."""

from collections.abc import Callable
from typing import Annotated, Literal

from fastapi import APIRouter
from pydantic import AfterValidator, Field

from techfile.domain.model.assessment import Assessment
from techfile.domain.model.decisions.record import SCALE_MAPPING, TRANSLATIONS, Record
from techfile.pipeline import importing
from techfile.pipeline.decisions import editing
from techfile.web.answers import Typed
from techfile.web.guards import WITH_FILES
from techfile.web.routes.start import ServerFolder
from techfile.web.routes.workspace import Change, LookingAt, State, changed
from techfile.web.views.state import Looking
from techfile.web.workspace.folder import Folder

router = APIRouter(prefix=WITH_FILES, tags=["Workspace"])  # not translated: OpenAPI
_MOST_KEYS = 20_000
Section = Literal[
    "rows", "origins", "limits", "answers", "documents", "requirements", "checks", "sign_off", "scale_mapping",
    "translations",
]  # fmt: skip
Keys = Annotated[list[Typed], Field(min_length=1, max_length=_MOST_KEYS)]
# A cell may be longer than any other text, and its length is checked where it is stored.
Fields = dict[Typed, Annotated[str, AfterValidator(lambda text: text.encode(errors="replace").decode())] | None]


# not translated: OpenAPI
class Decide(Change):
    section: Section
    keys: Keys
    fields: Fields = Field({}, description="For each of the entries. Null takes a field back.")
    confirm: bool = Field(False, description="The decision now stands for today's facts.")


class Judge(Change):
    rows: Keys
    status: Literal["accepted", "implemented", "dismissed"]
    by: Typed
    reason: Typed = ""


class NewRow(Change):
    cells: Fields


class Named(Change):
    name: Typed


class Resolve(Named):
    take_other: bool


def decided(
    folder: Folder, looking: Looking, asked: Change, change: Callable[[Assessment], Record], on_texts: bool = False
) -> State:
    return changed(folder, looking, asked, lambda project: project.decide(change, asked.typing, on_texts))


@router.post("/decide", summary="Set fields of entries in the record of decisions")  # not translated: OpenAPI
def decide(asked: Decide, looking: LookingAt, folder: ServerFolder) -> State:
    def change(assessment: Assessment) -> Record:
        if asked.section == SCALE_MAPPING:
            return _mapped(assessment, asked)
        return editing.decide_all(assessment, asked.section, asked.keys, asked.fields, asked.confirm)

    return decided(folder, looking, asked, change, on_texts=asked.section == TRANSLATIONS)


def _mapped(assessment: Assessment, asked: Decide) -> Record:
    """A field's name is that of the rating method, a point, and the factor."""
    means, record = {name.partition(".")[2]: text for name, text in asked.fields.items()}, None
    for key in asked.keys:
        record = importing.map_value(assessment, key, means, record)
    assert record is not None
    return record


@router.post("/judge", summary="Accept or dismiss rows of the register")  # not translated: OpenAPI
def judge(asked: Judge, looking: LookingAt, folder: ServerFolder) -> State:
    def change(assessment: Assessment) -> Record:
        if asked.status == "dismissed":
            return editing.dismiss_rows(assessment, asked.rows, asked.by, asked.reason)
        return editing.accept_rows(assessment, asked.rows, asked.by, asked.status == "implemented")

    return decided(folder, looking, asked, change)


@router.post("/add-row", summary="Add an own row")  # not translated: OpenAPI
def add_row(asked: NewRow, looking: LookingAt, folder: ServerFolder) -> State:
    return decided(folder, looking, asked, lambda assessment: editing.add_row(assessment, asked.cells)[0])


@router.post("/remove-row", summary="Remove an own or a retired row")  # not translated: OpenAPI
def remove_row(asked: Named, looking: LookingAt, folder: ServerFolder) -> State:
    return decided(folder, looking, asked, lambda assessment: editing.remove_row(assessment, asked.name))


@router.post("/add-column", summary="Add an own column")  # not translated: OpenAPI
def add_column(asked: Named, looking: LookingAt, folder: ServerFolder) -> State:
    return decided(folder, looking, asked, lambda assessment: editing.add_column(assessment, asked.name)[0])


@router.post("/remove-column", summary="Remove an own column with its cells")  # not translated: OpenAPI
def remove_column(asked: Named, looking: LookingAt, folder: ServerFolder) -> State:
    return decided(folder, looking, asked, lambda assessment: editing.remove_column(assessment, asked.name))


@router.post("/resolve", summary="Choose one of a conflict's two values")  # not translated: OpenAPI
def resolve(asked: Resolve, looking: LookingAt, folder: ServerFolder) -> State:
    def change(assessment: Assessment) -> Record:
        return editing.resolve(assessment, asked.name, asked.take_other)

    return decided(folder, looking, asked, change)
