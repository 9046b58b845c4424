"""Prepares the open points for the page, each with the step and the fields that it leads to."""

from collections.abc import Iterator
from typing import Any

from techfile.domain.model.assessment import Assessment
from techfile.domain.model.decisions import record
from techfile.domain.model.decisions.wording import conflict_sentence
from techfile.domain.model.open_points import OpenPoint
from techfile.domain.model.project import WHOLE
from techfile.domain.translation import ENGLISH, current_catalogue, tr
from techfile.domain.yaml_file import Location
from techfile.reports.document.sections.first_page import brief
from techfile.web.forms import with_choice_labels, with_labels
from techfile.web.views.places import Place, Places

_MOST_FIELDS, _MOST_KEYS = 3, 50
_STEP_OF_DECISIONS = {
    record.ROWS: "risks",
    record.ANSWERS: "risks",
    record.ORIGINS: "risks",
    record.REQUIREMENTS: "requirements",
    record.DOCUMENTS: "documents",
    record.CHECKS: "checks",
    record.LIMITS: "limits",
    record.SIGN_OFF: "sign-off",
    record.CONFLICTS: "conflicts",
}


def shown_point(point: OpenPoint, assessment: Assessment, places: Places) -> dict[str, Any]:
    target = point.target
    inputs = list(dict.fromkeys(place for place in _fields(point, assessment, places) if place))
    fields = inputs[:_MOST_FIELDS]
    if target.decisions == record.CHECKS:
        # A check that only a person can make names an input too, but one that is given.
        fields = [place for place in inputs if not places.is_given(place)][:_MOST_FIELDS]
    if point.kind == "other_acts" or target.decisions == record.ANSWERS:
        fields = []
    if items := places.of_unlisted(next(iter(target.decision_keys), "")):
        fields = [items]
    decision = _decision(point)
    if decision and (not fields or target.decisions == record.CHECKS):
        fields.append(decision)
    step, path = fields[0][:2] if fields else _entry(point, assessment, places)
    text = _for_the_page(_text(point, assessment), assessment, inputs)
    for name in (name for name in target.inputs if name in places.facts):
        text = with_choice_labels(text, places.facts[name])
    return {
        "kind": point.kind,
        "heading": brief(point.heading),
        "text": brief(text),
        "failure": point.is_failure,
        "step": step,
        "path": path,
        "decided_in": decision.step if decision else step,
        "fields": [place._asdict() for place in fields],
        "decisions": target.decisions,
        "decision_keys": target.decision_keys[:_MOST_KEYS],
    }


def _decision(point: OpenPoint) -> Place | None:
    """The first entry of the record that would close the point."""
    section, keys = point.target.decisions, point.target.decision_keys
    if not keys:
        return None
    if section == record.ROWS and point.kind == "incomplete":  # its safety function is not proved
        return Place("risks", (section, keys[0], "calculation"))
    step = "standards" if point.kind == "other_acts" else _STEP_OF_DECISIONS.get(section, "risks")
    return Place(step, (section, keys[0]), tr("Close it on your word"))


def _text(point: OpenPoint, assessment: Assessment) -> str:
    """The texts of these kinds name sheets and keys, which the page has no need of."""
    if point.kind == "other_acts" and assessment.papers:
        return "; ".join(act.subject for act in assessment.papers.other_acts if act.is_open)
    if point.target.decisions == record.ANSWERS and assessment.register:
        return assessment.register.open_questions[0].text
    if point.kind == "conflict" and assessment.decisions:
        conflict = next(each for each in assessment.decisions.conflicts if each.id in point.target.decision_keys)
        return conflict_sentence(conflict, assessment.register)
    return point.text


def _for_the_page(text: str, assessment: Assessment, fields: list[Place]) -> str:
    """Without the register's advice on its sheets, as the point is a link here, and with labels in place of keys."""
    for key, advice in assessment.register.words.items() if assessment.register else ():
        if key.startswith("to_do."):
            text = text.removesuffix(advice)
    labels = {str(place.path[-1]): place.label for place in fields if place.label}
    if current_catalogue() is ENGLISH:  # where a key of one word reads as it is, and may be any other word
        labels = {key: label for key, label in labels.items() if "_" in key}
    return with_labels(text.rstrip(), labels)


def _fields(point: OpenPoint, assessment: Assessment, places: Places) -> Iterator[Place | None]:
    target = point.target
    first = target.keys[0] if target.keys else WHOLE
    for name in target.inputs:
        if target.section == "calcs":
            yield places.of_calc(first, name)
        elif any(table.topic == target.section for table in assessment.tables):
            yield places.of_item(target.section, first, name)
        elif target.section == record.DOCUMENTS:
            clauses = (each for document in assessment.documents for each in document.requirements)
            yield places.anywhere(WHOLE, name, next((each.items[:1] for each in clauses if name in each.missing), ()))
        elif risk := next((risk for risk in assessment.risks if name in risk.missing and risk.id in point.ids), None):
            yield places.of_row(risk, name)
        else:
            yield places.of_part(first if target.section == "parts" else WHOLE, name)


def _entry(point: OpenPoint, assessment: Assessment, places: Places) -> tuple[str, Location | None]:
    """For a point that names no field: the step, and the path of the item or calculation there."""
    target = point.target
    first = next(iter((*target.keys, *point.ids)), "")
    if target.section == "calcs":
        place = places.of_calc(first)
        if place and place.step != "calcs":  # of a vessel's component
            return place.step, place.path
        return "calcs", place and (*place.path, *(["claimed"] if point.kind == "claim" else []))
    for table in assessment.tables:
        if table.topic == target.section:
            place = places.of_item(table.topic, first)
            return f"items.{table.topic}", place.path if place else (table.subject.section, "lists")
    if point.kind == "objection":
        return "declaration", None
    return "parts" if target.section == "parts" else "product", None
