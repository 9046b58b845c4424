"""Lists the folder's projects, the examples and the kinds of machine, and makes a new project."""

import datetime
from pathlib import Path
from typing import Annotated, Any

from fastapi import APIRouter, Depends, Request
from pydantic import Field

from techfile.domain.errors import nearest, quoted
from techfile.domain.language.languages import current_language
from techfile.domain.translation import ENGLISH, tr
from techfile.domain.yaml_file import parse_yaml, read_yaml
from techfile.inputs.examples import example_projects
from techfile.pipeline.decisions import with_decisions_key
from techfile.pipeline.risks.machines import OTHER, find_kind, machine_kinds, recognised_kind, starting_project
from techfile.rules.suggestions.starting_point import MACHINE_KIND
from techfile.web.answers import Asked, Typed
from techfile.web.editing.paths import with_value
from techfile.web.editing.rewriting import rewritten
from techfile.web.guards import WITH_FILES
from techfile.web.packs import Packs, ServerPacks, one_at_a_time
from techfile.web.refusals import FieldsError, Problem
from techfile.web.routes.subjects import check_subject
from techfile.web.workspace.folder import Folder
from techfile.web.workspace.saving import in_order

router = APIRouter(prefix=WITH_FILES, tags=["Workspace"])  # not translated: OpenAPI


async def _of_server(request: Request) -> Folder:
    folder: Folder = request.app.state.folder
    return folder


ServerFolder = Annotated[Folder, Depends(_of_server)]


# not translated: OpenAPI
class NewProject(Asked):
    example: str = Field("", description="The example to copy. The other keys are then not used.")
    name: Typed = ""
    description: Typed = ""
    kind: str = Field("", description="A kind of machine, or 'other'. Without it, it is recognised from the words.")
    subject: str = Field("", description="For what is no machine: the subject of which it starts with one item.")


@router.get("/projects", summary="The folder's projects, and what a new one may start from")  # not translated: OpenAPI
@one_at_a_time
def list_projects(folder: ServerFolder, packs: ServerPacks) -> dict[str, Any]:
    found = [{"file": folder.name_of(path), "name": name, "saved": _saved(path)} for path, name in folder.projects()]
    examples = {name: read_yaml(path).data for name, path in example_projects().items()}
    return {
        "folder": str(folder.path),
        "projects": sorted(found, key=lambda project: project["saved"], reverse=True),
        "examples": [{"id": n, "name": d["name"], "description": d.get("description")} for n, d in examples.items()],
        "kinds": [{"id": k.id, "title": k.title, "field": k.field} for k in machine_kinds(packs.folders).values()],
        "subjects": [{"id": topic, "title": subject.title} for topic, subject in packs.subjects.items()],
    }


def _saved(path: Path) -> str:
    return datetime.datetime.fromtimestamp(path.stat().st_mtime).isoformat(" ", "minutes")


@router.post("/recognise", summary="The kind of machine that some words describe")  # not translated: OpenAPI
@one_at_a_time
def recognise(asked: NewProject, packs: ServerPacks) -> dict[str, str]:
    kind = recognised_kind(asked.name, asked.description, packs.folders)
    return {"id": kind.id, "title": kind.title} if kind else {}


@router.post("/projects", summary="Make a project")  # not translated: OpenAPI
@one_at_a_time
def new_project(asked: NewProject, folder: ServerFolder, packs: ServerPacks) -> dict[str, str]:
    name, description = asked.name.strip(), asked.description.strip()
    if asked.example:
        examples = example_projects()
        if asked.example not in examples:
            hint = nearest(asked.example, examples)
            message = tr("{name} is not an example. {hint}", name=quoted(asked.example), hint=hint)
            raise FieldsError([Problem(field="example", message=message)])
        path, text = folder.new_path(asked.example), examples[asked.example].read_text("utf-8")
        text = _without_decisions(text)
    elif not name:
        raise FieldsError([Problem(field="name", message=tr("Give it a name."))])
    elif asked.subject:
        path, text = folder.new_path(name), _of_one_item(name, description, asked.subject, packs)
    else:
        kind = recognised_kind(name, description, packs.folders)
        if asked.kind:
            kind = None if asked.kind == OTHER else find_kind(asked.kind, packs.folders)
        path, text = folder.new_path(name), starting_project(kind, packs.folders, name, description)
        if asked.kind == OTHER:
            text = _of_no_kind(text, packs.rules().declared.shipped(MACHINE_KIND))
    if not asked.example:
        text = _in_the_language_in_use(text)
    folder.create(path, with_decisions_key(text, path).encode())
    return {"file": folder.name_of(path)}


def _of_one_item(name: str, description: str, topic: str, packs: Packs) -> str:
    """It does not say that it is machinery, so that follows from what it turns out to have."""
    check_subject(topic, packs, "subject")
    subject = packs.subjects[topic]
    text = starting_project(None, packs.folders, name, description)
    data = parse_yaml(text, "").data | {"product": {packs.rules().declared.shipped(MACHINE_KIND): OTHER}}
    return rewritten(text, data | {subject.section: {"items": [{"id": f"{subject.title[0]}-1"}]}}).text


def _in_the_language_in_use(text: str) -> str:
    """Its texts would otherwise count as English ones."""
    data = parse_yaml(text, "").data
    if current_language() == ENGLISH.language or "language" in data:
        return text
    return rewritten(text, in_order(data | {"language": current_language()}, data)).text


def _of_no_kind(text: str, key: str) -> str:
    """Otherwise a kind would still be guessed from the name."""
    return rewritten(text, with_value(parse_yaml(text, "").data, ("product", key), OTHER)).text


def _without_decisions(text: str) -> str:
    """Two copies of an example must not share one record."""
    data = parse_yaml(text, "").data
    return rewritten(text, {key: value for key, value in data.items() if key != "decisions"}).text
