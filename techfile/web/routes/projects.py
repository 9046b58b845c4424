"""Gives the questionnaire, and the project file, register and report that follow from its answers."""

from typing import Any

from fastapi import APIRouter, Response
from pydantic import BaseModel, Field

from techfile.domain.model.assessment import Assessment
from techfile.domain.translation import tr
from techfile.domain.yaml_file import parse_yaml
from techfile.inputs.project.file import opened_from
from techfile.pipeline.assess import assess_opened
from techfile.reports.document.blocks import Block, cleaned
from techfile.reports.document.html import html_text
from techfile.reports.document.sections import closing_sections, first_page, risk_section
from techfile.web.downloads import WORKBOOK, download, workbook_download
from techfile.web.packs import Packs, ServerPacks, one_at_a_time
from techfile.web.questionnaire import Answered, Questions, project_text, questions
from techfile.web.results import fold

router = APIRouter(prefix="/api/project", tags=["Questionnaire"])  # not translated: OpenAPI


# not translated: OpenAPI
class ProjectShown(BaseModel):
    date: str = Field(description="The day whose rules were applied.")
    project_file: str = Field(description="YAML, for techfile assess.")
    risks: list[str] = Field(description="The ids of the register's rows.")
    missing: list[str] = Field(description="The inputs that would settle the law and the documents.")
    blocks: list[dict[str, Any]] = Field(description="The report's first page, the register and the documents.")


def _assessed(answered: Answered, packs: Packs) -> tuple[str, Assessment]:
    """From the very text that the user gets. It has no folder, so it can name no file."""
    text = project_text(answered, packs.rules())
    return text, assess_opened(opened_from(parse_yaml(text, "project.yaml"), None), packs.date, packs.folders)


def _folded(assessment: Assessment) -> list[Block]:
    """Each part of the report under its heading. The rows of the register come first, and are open."""
    register = assessment.register
    found = [*(risk_section.section(register) if register else ()), *closing_sections.machinery(assessment)]
    sections: list[tuple[Block, list[Block]]] = []
    for block in (*found, *closing_sections.documents(assessment)):
        if block["kind"] == "heading":
            sections.append((block, []))
        else:
            sections[-1][1].append(block)
    shown, folded = [], []
    for index, (heading, inside) in enumerate(sections):
        if heading.get("role") in ("register_state", "register_rows"):
            shown += inside
        else:
            folded += fold(f"section_{index}", heading["text"], inside)
    return [*shown, *folded]


@router.get("/questions", summary="The questions")  # not translated: OpenAPI
@one_at_a_time
def list_questions(packs: ServerPacks) -> Questions:
    return questions(packs.rules())


@router.post("", summary="A project file and its register, from the answers")  # not translated: OpenAPI
@one_at_a_time
def make_project(answered: Answered, packs: ServerPacks) -> ProjectShown:
    text, assessment = _assessed(answered, packs)
    points = [block for block in first_page.open_points(assessment) if block.get("role") != "title"]
    whole_list = fold("open_points", tr("All open points"), points)
    shown = cleaned([*first_page.blocks(assessment), *whole_list, *_folded(assessment)])
    missing = [*(assessment.machinery.missing if assessment.machinery else ())]
    missing += [name for document in assessment.documents for each in document.requirements for name in each.missing]
    return ProjectShown(
        date=str(assessment.date),
        project_file=text,
        risks=[risk.id for risk in assessment.risks],
        missing=list(dict.fromkeys(missing)),
        blocks=shown,
    )


@router.post(
    "/workbook",
    summary="The workbook with the register",  # not translated: OpenAPI
    response_class=Response,
    responses=WORKBOOK,
)
@one_at_a_time
def project_workbook(answered: Answered, packs: ServerPacks) -> Response:
    return workbook_download(_assessed(answered, packs)[1])


@router.post(
    "/report",
    summary="The report, as one HTML file",  # not translated: OpenAPI
    response_class=Response,
    responses={200: {"description": "The report.", "content": {"text/html": {}}}},  # not translated: OpenAPI
)
@one_at_a_time
def project_report(answered: Answered, packs: ServerPacks) -> Response:
    return download(html_text(_assessed(answered, packs)[1]), "text/html", "techfile.html")
