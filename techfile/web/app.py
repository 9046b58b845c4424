"""Puts the routes together, behind their guards."""

from importlib.metadata import version

from fastapi import FastAPI

from techfile.web.guards import Guarded
from techfile.web.packs import Packs
from techfile.web.refusals import HANDLERS, UNUSABLE, Refusal
from techfile.web.routes import (
    about,
    decisions,
    imports,
    languages,
    lists,
    methods,
    pages,
    project_files,
    projects,
    short_forms,
    start,
    subjects,
    workspace,
)
from techfile.web.workspace.folder import Folder

# not translated: OpenAPI
_REFUSALS = {403: "Host or Origin is foreign.", 413: "The body is over its limit.", UNUSABLE: "An input is unusable."}


def create_app(port: int, packs: Packs, folder: Folder | None = None) -> Guarded:
    # not translated: OpenAPI
    app = FastAPI(
        title="techfile",
        version=version("techfile"),
        description="The routes behind the page. They call the same pipeline as the command line. "
        "Only those under /api/workspace keep anything, and they need the token of the printed address. "
        "A header such as techfile-language: de gives the sentences in that language.",
        # FastAPI's own pages load their scripts from the network.
        docs_url=None,
        redoc_url=None,
        # A setting of the environment could otherwise make it send each request's address to a collector.
        telemetry={"auto_configure": False, "tracing": False, "metrics": False, "logs": False},
        exception_handlers=HANDLERS,
        responses={status: {"model": Refusal, "description": text} for status, text in _REFUSALS.items()},
    )
    app.state.packs, app.state.folder = packs, folder
    calculators = (subjects, short_forms, methods, lists, projects)
    for routes in (*calculators, start, workspace, decisions, imports, languages, project_files, about, pages):
        app.include_router(routes.router)
    return Guarded(app, port, folder.token if folder else None)
