"""Puts together all that the workspace shows of a project. Every route that changes a project replies with this."""

from collections.abc import Callable
from typing import Any

from pydantic import Field

from techfile.domain.model.assessment import Assessment
from techfile.domain.model.decisions.record import CONFLICTS, IMPORTS, REPLACED
from techfile.domain.translation import tr
from techfile.reports.wording.summaries import project_verdict
from techfile.web.answers import Asked
from techfile.web.views import step_results
from techfile.web.views.decided import conflicts, papers, register, translations
from techfile.web.views.next_question import next_question
from techfile.web.views.places import Places
from techfile.web.views.points import shown_point
from techfile.web.workspace.outcome import place_words
from techfile.web.workspace.project import OpenProject

# What a step may ask for. Each is called only for a project that has a result, with the words of `about`.
VIEWS: dict[str, Callable[[OpenProject, list[str]], dict[str, Any]]] = {
    "product": step_results.product,
    "parts": step_results.parts,
    "items": step_results.items,
    "calcs": step_results.calcs,
    "checks": papers.checks,
    "risks": register.risks,
    "requirements": papers.requirements,
    "standards": papers.standards,
    "documents": papers.documents,
    "conflicts": conflicts.conflicts,
    "sign-off": papers.sign_off,
    "declaration": step_results.declaration,
    "translations": translations.translations,
    "summary": step_results.summary,
}
_MOST_POINTS = 200


# not translated: OpenAPI
class Looking(Asked):
    project: str
    view: str = ""
    about: list[str] = Field([], description="What the view is to be of.")
    passed: list[str] = Field([], description="Questions on features that are not to be asked.")


def _decided(assessment: Assessment) -> dict[str, Any]:
    """The fields of the record, without what only the merge and the importer read."""
    if assessment.decisions is None:
        return {}
    sections = assessment.decisions.record.without(REPLACED, IMPORTS, CONFLICTS).sections
    return {name: {key: e.fields for key, e in entries.items() if e.fields} for name, entries in sections.items()}


def _with_the_pages_remedy(text: str, assessment: Assessment) -> str:
    """Elsewhere, texts that lack a translation are sent to the workbook."""
    own = assessment.own_texts
    return text.replace(own.remedy, tr("Give them in the step Translations.")) if own else text


def state_of(project: OpenProject, looking: Looking) -> dict[str, Any]:
    assessment, data = project.outcome.assessment, project.data
    places = Places(data, project.packs.rules(), assessment)
    state: dict[str, Any] = {
        "version": project.version,
        "revision": project.revision,
        "file": str(project.path),
        "editable": project.file is not None,
        "data": data,
        "drafts": [
            {
                **draft.model_dump(include={"path", "value"}),
                "message": project.why_held_back(draft),
                "step": places.step_of(draft.path),
                "place": place_words(data, draft.path),
            }
            for draft in project.drafts
        ],
        "faults": [
            {"path": location, "message": message, "place": place, "step": places.step_of(location or ())}
            for location, message, place in project.outcome.faults
        ],
        "can_undo": bool(project.history.done),
        "can_redo": bool(project.history.undone),
        "effects": [effect._asdict() for effect in project.effects],
        "workbook_problem": project.workbook_problem,
        "assessed": assessment is not None,
    }
    if assessment is None:
        return state
    points = [shown_point(point, assessment, places) for point in assessment.open_points[:_MOST_POINTS]]
    return state | {
        "date": str(assessment.date),
        "date_is_fixed": project.packs.date is not None,
        "messages": [_with_the_pages_remedy(text, assessment) for text in assessment.messages[:_MOST_POINTS]],
        "declared": bool(assessment.declarations) and assessment.is_declared,
        "translated": assessment.own_texts is not None and not assessment.own_texts.lacking,
        "verdict": project_verdict(assessment),
        "decided": _decided(assessment),
        "points": points,
        "point_count": len(assessment.open_points),
        "question": next_question(project, places, looking.passed),
        "view": VIEWS[looking.view](project, looking.about) if looking.view in VIEWS else {},
    }
