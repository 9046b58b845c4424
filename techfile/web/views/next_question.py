"""Chooses what to ask next: the input or the feature on which most checks, documents and hazards wait."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

import numpy as np

from techfile.domain.language.phrases import some_of
from techfile.domain.model.assessment import Assessment
from techfile.domain.model.findings import FindingColumn
from techfile.domain.model.item_results import ItemTable
from techfile.domain.model.project import FEATURES, WHOLE
from techfile.domain.model.vessels import COMPONENTS
from techfile.domain.translation import tr, tr_count
from techfile.rules.ruleset import RuleSet
from techfile.web.editing.paths import value_at
from techfile.web.forms import form_field
from techfile.web.views.places import Place, Places
from techfile.web.views.vessel_form import design_field
from techfile.web.workspace.project import OpenProject

# An input without which there is no result at all goes before one that would only add a check.
_NO_RESULT, _DOCUMENT_OR_HAZARD, _OPTIONAL_CHECK = 100, 3, 1
_MOST_ROWS = 20  # of a finding. More than these are quicker filled in the grid.
_Need = tuple[Place | None, int, str]  # the input, its weight, and what waits for it


def next_question(project: OpenProject, places: Places, passed: list[str]) -> dict[str, Any] | None:
    """`passed` has the ids of the features' questions that the user could not answer."""
    assessment = project.assessment
    weights: Counter[Place] = Counter()
    waiting: dict[Place, dict[str, None]] = {}
    for place, weight, what in _needs(assessment, places):
        if place and place.path[-1] != COMPONENTS:
            weights[place] += weight
            waiting.setdefault(place, {})[what.removesuffix(".")] = None
    drafts = {draft.path for draft in project.drafts}
    inputs = [place for place, _ in weights.most_common() if not (places.is_stated(place) or place.path in drafts)]
    features = [q for q in assessment.register.open_questions if q.id not in passed] if assessment.register else []
    left = len(inputs) + len(features)
    feature = max(features, key=lambda question: len(question.rows), default=None)
    if feature and (not inputs or len(feature.rows) * _DOCUMENT_OR_HAZARD > weights[inputs[0]]):
        stated = places.of_part(feature.part, FEATURES)
        settles = tr_count("It settles {count} hazard.", "It settles {count} hazards.", len(feature.rows))
        return {
            "id": feature.id,
            "owner": feature.part_name,
            "text": feature.text,
            "why": f"{feature.reason} {settles}",
            "feature": feature.feature,
            "path": stated and stated.path[:-1],
            "left": left,
        }
    return _of_input(project, inputs[0], list(waiting[inputs[0]])) | {"left": left} if inputs else None


def _of_input(project: OpenProject, place: Place, waiting: list[str]) -> dict[str, Any]:
    rules = project.packs.rules()
    if place.path[0] == "calcs":
        rules = project.packs.methods()[value_at(project.data, (*place.path[:2], "method"))].rules
    name = str(place.path[-1])
    return {
        "id": "/".join(map(str, place.path)),
        "owner": place.owner or tr("The product"),
        "why": tr("Waiting for it: {results}.", results=some_of(waiting, 1)),
        "path": place.path,
        "field": _field(name, place, rules),
    }


def _field(name: str, place: Place, rules: RuleSet) -> dict[str, Any]:
    if place.of_design:
        return design_field(name).model_dump()
    return form_field(name, rules).model_dump() | {"group": rules.declared.facts[name].group}


def _needs(assessment: Assessment, places: Places) -> Iterator[_Need]:
    """One for each thing that waits for each input."""
    for table in (*assessment.tables, *([assessment.machinery] if assessment.machinery else ())):
        is_law = table is assessment.machinery
        results = ", ".join(table.facts[name].label for name in table.results)
        for finding, row, name in _waiting(table):
            place = places.of_part(WHOLE, name) if is_law else places.of_item(table.topic, row, name)
            yield place, _OPTIONAL_CHECK if finding.optional else _NO_RESULT, finding.title or results
    for calc in (calc for calc in assessment.calcs if not calc.vessel):
        yield from ((places.of_calc(calc.id, name), _NO_RESULT, calc.title or calc.id) for name in calc.missing)
    for document in (document for document in assessment.documents if document.status == "unknown"):
        for name, items in dict.fromkeys((n, each.items[:1]) for each in document.requirements for n in each.missing):
            yield places.anywhere(WHOLE, name, items), _DOCUMENT_OR_HAZARD, document.title
    for risk in assessment.register.live if assessment.register else ():
        for name in risk.missing:
            yield places.of_row(risk, name), _DOCUMENT_OR_HAZARD, risk.situation


def _waiting(table: ItemTable) -> Iterator[tuple[FindingColumn, int, str]]:
    for finding in (finding for finding in table.findings if finding.verdict == "unknown"):
        for row in np.flatnonzero(finding.rows)[:_MOST_ROWS].tolist():
            # A check that only a person can make names an input too, but one that is given.
            given = table.listing.given
            names = (name for name in finding.about(row) if name not in given or not given[name].present[row])
            yield from ((finding, row, name) for name in names)
