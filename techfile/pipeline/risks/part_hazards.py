"""Gathers the facts of a project's parts, and raises the hazards of each part and of each failed calculation."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple, cast

from techfile.domain.facts.declaration import Fact, Value
from techfile.domain.model.calculation import Calculation
from techfile.domain.model.project import FEATURES, Part, Project
from techfile.domain.model.register.questions import Question
from techfile.domain.model.register.risks import Risk
from techfile.pipeline.hooks import hook_of
from techfile.pipeline.item_facts import MACHINERY, PART, PRODUCT, Row, input_columns, item_columns
from techfile.pipeline.risks.likely_features import Likely, highest_numbers, with_features
from techfile.rules.engine.run import evaluate
from techfile.rules.register.hazards import (
    FAILURES,
    Place,
    RaisedHazard,
    assumptions_by_part,
    hazard_rules,
    raised,
    with_standards_of_kind,
)
from techfile.rules.register.sizes import size_rules
from techfile.rules.register.unconfirmed import unconfirmed_hazards
from techfile.rules.results.item_findings import EvaluatedItems
from techfile.rules.ruleset import Evaluation, RuleSet

SURROUNDINGS, ALL_FEATURES = "surroundings", "machine_features"
_HIGHEST, _WHOLE = "highest.", "whole."


class Hazards(NamedTuple):
    found: list[RaisedHazard]
    evaluations: list[Evaluation]
    assumptions: dict[str, list[str]]
    questions: Sequence[Question] = ()


def part_inputs(rules: RuleSet) -> dict[str, Fact]:
    """The inputs that a project may state for a part."""
    own = {name: fact for name, fact in rules.declared.inputs_of(PART).items() if not is_derived(name)}
    for subject in rules.declared.subjects.values():
        own |= hook_of(subject).part_inputs(rules.declared)
    return own


def is_derived(name: str) -> bool:
    """Whether this input of a part follows from what the parts state, and so cannot be stated itself."""
    return name in (SURROUNDINGS, ALL_FEATURES) or name.removeprefix("techfile.").startswith((_HIGHEST, _WHOLE))


def _stated_by_every_part(project: Project) -> dict[str, float]:
    """The highest of each number that no part leaves out, which is then known of the whole product too."""
    parts = project.parts[:-1]
    return {name: v for name, v in highest_numbers(project).items() if all(name in part.given for part in parts)}


def features_of(*parts: Part) -> tuple[str, ...]:
    return tuple(
        dict.fromkeys(word for part in parts for word in cast("tuple[str, ...]", part.given.get(FEATURES, ())))
    )


def find_hazards(
    project: Project,
    rules: RuleSet,
    evaluated: Mapping[str, EvaluatedItems],
    calcs: Sequence[Calculation],
    likely: Likely,
) -> Hazards:
    """Runs the hazard rules on the parts as they are stated, and again with their likely features added."""
    table = _PartRows(rules, evaluated)
    places = table.add(project)
    supposed = with_features(project, ((guess.part, guess.feature) for guess in likely.guesses))
    supposed_places = table.add(supposed) if likely.guesses else []
    applied = hazard_rules(rules)
    evaluation = table.evaluate([name for rule in (*applied, *size_rules(rules)) for name in rule.writes])
    failures = _failures(project, rules, [calc for calc in calcs if calc.status == "fail"])
    unconfirmed = unconfirmed_hazards(evaluation, applied, places, supposed_places, likely.guesses)
    taken = {own.id for own in project.risk.own}
    to_confirm, questions = likely.asked([each for each in unconfirmed if each.hazard.risk.id not in taken])
    found = [*failures.found, *raised(evaluation, places, applied), *to_confirm]
    if likely.kind and likely.kind.stated:  # a guess at the kind changes no row
        found = [with_standards_of_kind(each, likely.kind.standards, rules) for each in found]
    assumptions = {text: parts for text, parts in assumptions_by_part(evaluation, places).items() if parts}
    return Hazards(found, [evaluation, *failures.evaluations], assumptions, questions)


class _PartRows:
    """The rows on which the hazard rules run: one for each item of each part, or one for a part that has no items."""

    def __init__(self, rules: RuleSet, evaluated: Mapping[str, EvaluatedItems]) -> None:
        self._rules, self._evaluated = rules, evaluated
        self._items: list[Row] = []
        self._inputs: list[Mapping[str, Value]] = []

    def add(self, project: Project) -> list[Place]:
        evaluated, shipped, whole = self._evaluated, self._rules.declared.shipped, project.parts[-1]
        shared, places = self._shared_inputs(project), []
        for part in project.parts:
            start = len(self._items)
            # Each of an item's fluids has its hazards, and not only the one that gives the category.
            own = [(topic, item, row) for topic, item in part.items for row in evaluated[topic].all_rows(item)]
            self._items += own or [None]
            ids = [evaluated[topic].table.listing.ids[item] for topic, item, _ in own]
            places.append(Place(part, range(start, len(self._items)), ids))
            derived: dict[str, Value] = {
                SURROUNDINGS: features_of(part, whole),
                ALL_FEATURES: features_of(*project.parts) if part is whole else (),
                shipped("whole.row"): part is whole,
            }
            self._inputs += [shared | part.given | derived] * (len(self._items) - start)
        return places

    def _shared_inputs(self, project: Project) -> dict[str, Value]:
        declared, law = self._rules.declared, self._evaluated[MACHINERY].evaluation.scope.columns
        highest: dict[str, Value] = {
            declared.shipped(_HIGHEST + name): value for name, value in highest_numbers(project).items()
        }
        of_whole = {**_stated_by_every_part(project), **project.parts[-1].given, FEATURES: features_of(*project.parts)}
        highest |= {declared.shipped(_WHOLE + name): value for name, value in of_whole.items()}
        legal = {name: law[name].value(0) for name in declared.inputs_of(MACHINERY) if name in law}
        return project.given | {name: value for name, value in legal.items() if value is not None} | highest

    def evaluate(self, targets: list[str]) -> Evaluation:
        inputs = input_columns(self._rules.declared.inputs_of(PART, PRODUCT, MACHINERY), self._inputs)
        given = item_columns(self._rules, self._evaluated, self._items, targets) | inputs
        return evaluate(self._rules, given, len(self._items), targets)


def _failures(project: Project, rules: RuleSet, failed: Sequence[Calculation]) -> Hazards:
    """The hazards that failed calculations show."""
    if not failed:
        return Hazards([], [], {})
    parts = {part.id: part for part in project.parts}
    places = [
        Place(parts.get(calc.part, project.parts[-1]), range(row, row + 1), suffix=f"-{calc.id}")
        for row, calc in enumerate(failed)
    ]
    rows: list[dict[str, Value]] = [
        {
            "calc.id": calc.id,
            "calc.title": calc.title,
            "calc.failure": calc.method.failure or "unfit",
            "calc.findings": " ".join(finding.message for finding in calc.findings if finding.verdict == "fail"),
            ALL_FEATURES: features_of(*project.parts),
        }
        for calc in failed
    ]
    applied = hazard_rules(rules, failures=True)
    given = input_columns(rules.declared.inputs_of(FAILURES, PART), rows)
    evaluation = evaluate(rules, given, len(rows), [name for rule in applied for name in rule.writes])
    # One part may fail several calculations in the same way, and their rows must be told apart.
    found = [
        RaisedHazard(_with_title(each.risk, calc.title), each.estimates)
        for calc, place in zip(failed, places, strict=True)
        for each in raised(evaluation, [place], applied)
    ]
    return Hazards(found, [evaluation], {})


def _with_title(risk: Risk, title: str) -> Risk:
    return replace(risk, situation=f"{title}: {risk.situation}", english={**risk.english, "situation": ""})


def law_inputs(project: Project, rules: RuleSet) -> dict[str, Value]:
    """The product as a whole has every feature of its parts, and the highest of each of their quantities."""
    everywhere = dict.fromkeys((FEATURES, SURROUNDINGS, ALL_FEATURES), features_of(*project.parts))
    inputs = highest_numbers(project) | everywhere | project.given
    for subject in rules.declared.subjects.values():
        inputs |= hook_of(subject).parts_to_product(project, rules.declared)
    return inputs
