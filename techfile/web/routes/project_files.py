"""Takes the files that a project names, and gives its outputs."""

import json
import os
from pathlib import Path
from typing import Annotated, Any, Literal

from fastapi import APIRouter, HTTPException, Query, Response
from pydantic import Field

from techfile.domain.errors import TechfileError, quoted
from techfile.domain.language.languages import using_language
from techfile.domain.translation import tr
from techfile.web.answers import Asked, Stored
from techfile.web.downloads import download
from techfile.web.guards import WITH_FILES
from techfile.web.lists.questions import AnsweredQuestion
from techfile.web.packs import ServerPacks
from techfile.web.routes.lists import Content
from techfile.web.routes.start import ServerFolder
from techfile.web.routes.subjects import Topic
from techfile.web.views.included_lists import list_questions
from techfile.web.workspace.outputs import DOWNLOADS, assessed_afresh, check_no_drafts, write_workbook_in_folder

router = APIRouter(prefix=WITH_FILES, tags=["Workspace"])  # not translated: OpenAPI
# No program or script, which a double click in the folder would run.
_KINDS = (
    *(".xlsx", ".xlsm", ".xlsb", ".xls", ".ods", ".csv", ".tsv", ".txt", ".dat", ".yaml", ".yml", ".pdf", ".doc"),
    *(".docx", ".dotx", ".odt", ".odg", ".md", ".dwg", ".dxf", ".step", ".stp", ".zip", ".png", ".jpg", ".jpeg"),
)


class ListAsked(Asked):
    entry: dict[str, Stored]
    answers: list[AnsweredQuestion] = Field([])


@router.post("/uploads", summary="Store the body as a file beside the project")  # not translated: OpenAPI
def upload(
    project: str,
    name: Annotated[str, Query(max_length=255)],
    content: Content,
    folder: ServerFolder,
    into: Literal["", "documents"] = "",
) -> dict[str, str]:
    beside = folder.project(project).path.parent
    if Path(name).suffix.lower() not in _KINDS:
        message = tr(
            "{name} is not a kind of file that the page takes: {kinds}", name=quoted(name), kinds=" ".join(_KINDS)
        )
        raise TechfileError(message)
    if not content:
        raise TechfileError(tr("The file is empty. Choose another."))
    return {"file": folder.keep_upload(beside / into, name, content).relative_to(beside).as_posix()}


@router.post("/questions/{topic}", summary="A list's questions; answers go into its profile")  # not translated: OpenAPI
def questions(topic: Topic, asked: ListAsked, project: str, folder: ServerFolder, packs: ServerPacks) -> dict[str, Any]:
    answers = json.dumps([each.model_dump() for each in asked.answers]).encode() if asked.answers else b""
    opened = folder.project(project)
    with opened.in_use():
        return list_questions(opened, packs.subjects[topic], asked.entry, answers)


@router.get("/outputs", summary="What can be downloaded, and where the workbook is")  # not translated: OpenAPI
def outputs(project: str, folder: ServerFolder) -> dict[str, Any]:
    opened = folder.project(project)
    return {
        "downloads": [
            {"id": name, "title": tr(each.title), "file": opened.path.stem + each.ending}
            for name, each in DOWNLOADS.items()
        ],
        "workbook": str(opened.workbook),
        "workbook_exists": os.path.lexists(opened.workbook),
    }


@router.get("/outputs/{kind}", summary="One output", response_class=Response)  # not translated: OpenAPI
def output(kind: str, project: str, folder: ServerFolder, language: str | None = None) -> Response:
    if kind not in DOWNLOADS:
        raise HTTPException(404)
    opened, wanted = folder.project(project), DOWNLOADS[kind]
    with opened.in_use():
        check_no_drafts(opened)
        with using_language(language):
            content = wanted.make(assessed_afresh(opened))
    return download(content, wanted.media_type, opened.path.stem + wanted.ending)


@router.post("/workbook", summary="Write the workbook in the folder, for Excel")  # not translated: OpenAPI
def workbook(project: str, folder: ServerFolder) -> dict[str, Any]:
    opened = folder.project(project)
    with opened.in_use():
        messages = write_workbook_in_folder(opened)
    return {"workbook": str(opened.workbook), "messages": messages}
