"""Takes an existing risk assessment into a project's decisions, and out again."""

from typing import Annotated

from fastapi import APIRouter, Query

from techfile.domain.errors import TechfileError, quoted
from techfile.domain.model.assessment import Assessment
from techfile.domain.model.decisions.record import Record
from techfile.domain.translation import tr
from techfile.pipeline import importing
from techfile.pipeline.decisions import editing
from techfile.web.answers import Typed
from techfile.web.guards import WITH_FILES
from techfile.web.routes.decisions import Keys, Named, decided
from techfile.web.routes.lists import Content
from techfile.web.routes.start import ServerFolder
from techfile.web.routes.workspace import Change, LookingAt, State

router = APIRouter(prefix=WITH_FILES, tags=["Workspace"])  # not translated: OpenAPI


class Covered(Change):
    rows: Keys
    by: Typed


@router.post("/uploads/assessment", summary="Import the body as a risk assessment")  # not translated: OpenAPI
def import_assessment(
    project: str, version: str, name: Annotated[str, Query(max_length=255)], content: Content, folder: ServerFolder
) -> dict[str, list[str]]:
    opened, messages = folder.project(project), []

    def change(assessment: Assessment) -> Record:
        done = importing.import_assessment(assessment, content, name, opened.packs.folders)
        messages.extend(done.messages)
        return done.record

    with opened.in_use():
        opened.check_version(version)
        opened.decide(change)
    return {"messages": messages}


@router.post("/forget-import", summary="Take an imported file's rows out again")  # not translated: OpenAPI
def forget_import(asked: Named, looking: LookingAt, folder: ServerFolder) -> State:
    return decided(folder, looking, asked, lambda assessment: importing.forget_import(assessment, asked.name))


@router.post("/dismiss-covered", summary="Dismiss rows that imported ones cover")  # not translated: OpenAPI
def dismiss_covered(asked: Covered, looking: LookingAt, folder: ServerFolder) -> State:
    def change(assessment: Assessment) -> Record:
        imported = assessment.register.imported if assessment.register else None
        assert assessment.decisions is not None
        record = assessment.decisions.record
        for row in asked.rows:
            covering = [cover.by for cover in (imported.covered if imported else ()) if cover.row == row]
            if not covering:
                raise TechfileError(tr("No imported row seems to cover {id}.", id=quoted(row)))
            reason = tr("Covered by {rows}.", rows=", ".join(covering))
            record = editing.dismiss_rows(assessment, [row], asked.by, reason, record)
        return record

    return decided(folder, looking, asked, change)
