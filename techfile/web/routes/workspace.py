"""Shows an open project, and takes its edits."""

from collections.abc import Callable
from functools import lru_cache
from typing import Annotated, Any

from fastapi import APIRouter, Query, Response
from pydantic import Field, StrictInt

from techfile.domain.errors import BadValueError, TechfileError
from techfile.domain.language.phrases import capitalised
from techfile.domain.model.calculation import Method
from techfile.domain.translation import Catalogue, current_catalogue
from techfile.web.answers import Asked, Stored, Typed
from techfile.web.guards import WITH_FILES
from techfile.web.lists.table import result_table
from techfile.web.packs import Packs, ServerPacks, one_at_a_time
from techfile.web.routes.start import ServerFolder
from techfile.web.routes.subjects import Topic
from techfile.web.views.pasted import pasted_items
from techfile.web.views.project_form import project_form
from techfile.web.views.references import references
from techfile.web.views.state import Looking, state_of
from techfile.web.views.step_results import some_rows, table_of
from techfile.web.workspace.folder import Folder
from techfile.web.workspace.project import OpenProject
from techfile.web.workspace.saving import Edit

router = APIRouter(prefix=WITH_FILES, tags=["Workspace"])  # not translated: OpenAPI
State = dict[str, Any]
LookingAt = Annotated[Looking, Query()]
_MOST_EDITS, _DEEPEST = 20_000, 12
_FORMS_KEPT = 4


class Value(Asked):
    value: Stored = None
    remove: bool = False


# not translated: OpenAPI
class EditAsked(Value):
    path: list[StrictInt | Typed] = Field(min_length=1, max_length=_DEEPEST, examples=[["parts", 0, "voltage"]])
    otherwise: Value | None = Field(None, description="What the file is to have while this value cannot be read.")

    def edit(self) -> Edit:
        path = tuple(self.path)
        otherwise = Edit(path, self.otherwise.value, self.otherwise.remove) if self.otherwise else None
        return Edit(path, self.value, self.remove, otherwise)


# not translated: OpenAPI
class Change(Asked):
    version: str = Field(description="Of the state that the change was made on. Any other gets 409.")
    typing: str = Field("", description="Changes that follow each other with the same word here are undone together.")


# not translated: OpenAPI
class Edits(Change):
    edits: list[EditAsked] = Field(max_length=_MOST_EDITS)
    whole: bool = Field(False, description="All or none. Otherwise a value that cannot be read is kept as a draft.")


class Polling(Looking):
    known: str = ""


class Pasted(Asked):
    text: str


def changed(folder: Folder, looking: Looking, change: Change, make: Callable[[OpenProject], None]) -> State:
    """What every route that changes a project goes through."""
    project = folder.project(looking.project)
    with project.in_use():
        project.check_version(change.version)
        make(project)
        return state_of(project, looking)


@lru_cache(_FORMS_KEPT)
def _form(packs: Packs, _day: object, _language: Catalogue) -> dict[str, Any]:
    return project_form(packs)


@router.get("/form", summary="All that a project file can say, as a form")  # not translated: OpenAPI
@one_at_a_time
def form(packs: ServerPacks) -> dict[str, Any]:
    return _form(packs, packs.day, current_catalogue())


@router.get("/state", summary="A project, or 204 if it is as known", response_model=None)  # not translated: OpenAPI
def state(looking: Annotated[Polling, Query()], folder: ServerFolder) -> State | Response:
    project = folder.project(looking.project)
    with project.in_use():
        return Response(status_code=204) if project.revision == looking.known else state_of(project, looking)


@router.post("/edits", summary="Change the project file")  # not translated: OpenAPI
def edit(asked: Edits, looking: LookingAt, folder: ServerFolder) -> State:
    edits = [each.edit() for each in asked.edits]
    return changed(folder, looking, asked, lambda project: project.edit(edits, asked.typing, asked.whole))


@router.post("/undo", summary="Take back the last change")  # not translated: OpenAPI
def undo(asked: Change, looking: LookingAt, folder: ServerFolder) -> State:
    return changed(folder, looking, asked, OpenProject.undo)


@router.post("/redo", summary="Make again the change that was taken back")  # not translated: OpenAPI
def redo(asked: Change, looking: LookingAt, folder: ServerFolder) -> State:
    return changed(folder, looking, asked, OpenProject.redo)


@router.post("/pasted/{topic}", summary="Read cells that were copied with their headings")  # not translated: OpenAPI
def pasted(topic: Topic, asked: Pasted, packs: ServerPacks) -> dict[str, Any]:
    return pasted_items(asked.text, packs.rules(), topic)


@router.get("/listed/{topic}", summary="The results of a subject's items from a row on")  # not translated: OpenAPI
def listed(topic: Topic, project: str, first: Annotated[int, Query(ge=0)], folder: ServerFolder) -> dict[str, Any]:
    opened = folder.project(project)
    with opened.in_use():
        table = table_of(opened.assessment, topic)
    if table is None or first >= len(table):
        return {"table": None}
    return {"table": result_table(some_rows(table, range(first, len(table))))}


@router.get("/results/{method}", summary="What of a method may be claimed or tabulated")  # not translated: OpenAPI
@one_at_a_time
def method_results(method: str, packs: ServerPacks) -> list[dict[str, str]]:
    named = _described(packs, method).named
    return [
        {"value": n, "label": capitalised(f"{f.label} {f.symbol}".strip())} for n, f in named.items() if not f.columns
    ]


@router.get("/references/{method}", summary="What an input of a calculation may refer to")  # not translated: OpenAPI
def list_references(method: str, name: str, calc: str, project: str, folder: ServerFolder) -> list[dict[str, str]]:
    opened = folder.project(project)
    with opened.in_use():
        wanted = _described(opened.packs, method).inputs.get(name)
        return references(opened.assessment, calc, wanted) if wanted else []


def _described(packs: Packs, method: str) -> Method:
    try:
        return packs.methods().described(method)
    except BadValueError as error:
        raise TechfileError(str(error)) from None
