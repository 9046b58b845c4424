"""Tells a project's language, and takes texts that are to stay as they are in another."""

from fastapi import APIRouter

from techfile.domain.confinement import confined_to, permitted
from techfile.domain.model.assessment import Assessment
from techfile.domain.model.decisions.record import TRANSLATIONS, Record
from techfile.inputs.project.language import project_language
from techfile.pipeline.decisions import editing
from techfile.web.answers import Typed
from techfile.web.guards import WITH_FILES
from techfile.web.routes.decisions import Keys, decided
from techfile.web.routes.start import ServerFolder
from techfile.web.routes.workspace import Change, LookingAt, State

router = APIRouter(prefix=WITH_FILES, tags=["Workspace"])  # not translated: OpenAPI


class Kept(Change):
    keys: Keys
    language: Typed


@router.get("/language", summary="The language that a project names, if any")  # not translated: OpenAPI
def language(project: str, folder: ServerFolder) -> dict[str, str | None]:
    path = folder.project(project).path
    with confined_to(folder.path):
        return {"language": project_language(permitted(path))}


@router.post("/keep-texts", summary="Give own texts as their own translations")  # not translated: OpenAPI
def keep_texts(asked: Kept, looking: LookingAt, folder: ServerFolder) -> State:
    def change(assessment: Assessment) -> Record:
        originals = {own.key: own.text for own in assessment.own_texts.texts} if assessment.own_texts else {}
        record = None
        for key in asked.keys:
            record = editing.decide(assessment, TRANSLATIONS, key, {asked.language: originals.get(key)}, record)
        assert record is not None
        return record

    return decided(folder, looking, asked, change, on_texts=True)
