"""Assesses a project: `reading.py` reads it, `working_out.py` applies the rules, and this puts the result together."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from techfile.domain.facts.declaration import Fact, Value
from techfile.domain.model.assessment import Assessment, RuleUsed
from techfile.domain.model.decisions.record import Record
from techfile.domain.model.project import Project
from techfile.domain.model.register.register import Register
from techfile.inputs.project.file import ShapedProject
from techfile.pipeline.decisions.shown_texts import shown_register, with_shown_captions
from techfile.pipeline.fingerprint import project_inputs
from techfile.pipeline.item_list import assessment_of, methods_used
from techfile.pipeline.project.reading import ReadProject, read_all
from techfile.pipeline.project.unlisted_items import unlisted_items
from techfile.pipeline.project.working_out import WorkedOut, work_out
from techfile.rules.loading.overrides import rating_override_id
from techfile.rules.loading.rating_methods import RatingMethod
from techfile.rules.register.hazards import check_origins
from techfile.rules.ruleset import RuleSet

if TYPE_CHECKING:
    from techfile.domain.model.paperwork.dossier import DossierInputs

_APPLIES = "machinery.applies"


def assess_project(
    shaped: ShapedProject,
    rules: RuleSet,
    folders: Sequence[Path],
    rating: str | None,
    workbook: Path | None,
    record: Record | None = None,
) -> Assessment:
    """`rating` takes the place of the project's method, and `record` that of its file of decisions.

    If `workbook` exists, its edits are taken in.
    """
    rules.once("origins_known", partial(check_origins, rules))
    read = read_all(shaped, rules, folders, rating, workbook, record)
    worked = work_out(read)
    return worked.decider.finished(_assessment(read, worked), read.texts)


def _assessment(read: ReadProject, worked: WorkedOut) -> Assessment:
    shaped, project, shown, rules = read.shaped, read.project, read.shown, read.rules
    law, paperwork, hazards = worked.law, worked.paperwork, worked.hazards
    applies = bool(law.evaluation.scope[_APPLIES].test(bool).possible[0])
    evaluations = [paperwork.evaluation, *hazards.evaluations]
    if applies:
        evaluations.insert(0, law.evaluation)
    said = project_inputs(shaped.file.data, worked.register, worked.decider.record)
    found = assessment_of(rules, worked.items, evaluations, [*said, *project.files])

    names = {part.name: other.name for part, other in zip(project.parts, shown.parts, strict=True)}
    register = shown_register(worked.register, names, read.texts)
    assumed = hazards.assumptions | {text: [project.parts[-1].name] for text in law.table.assumptions}
    objections = [text for each in paperwork.drafts.declarations for text in each.objections]
    return replace(
        found,
        rules=[*found.rules, *methods_used(worked.calcs), *_ratings_used(register, found.replaced)],
        messages=[*found.messages, *worked.messages, *read.messages, *objections],
        about=shown.about,
        calcs=worked.calcs,
        vessels=list(read.vessels.designs),
        unlisted=list(unlisted_items(project, shaped.subjects, rules.declared)),
        machinery=law.table if applies else None,
        documents=paperwork.documents,
        papers=paperwork.papers(register, worked.calcs),
        declarations=paperwork.drafts.declarations,
        not_declared=paperwork.drafts.withheld,
        stated=_stated(shown, rules),
        register=register,
        part_assumptions={text: [names[name] for name in parts] for text, parts in assumed.items()},
        files_read=project.files,
        files_named=shaped.named,
        dossier_inputs=partial(_dossier_inputs, with_shown_captions(shaped, read.texts), shown, rules, read.raters[0]),
    )


def _dossier_inputs(
    shaped: ShapedProject, project: Project, rules: RuleSet, rater: RatingMethod, assessment: Assessment
) -> "DossierInputs":
    from techfile.pipeline.project.dossier_inputs import dossier_inputs

    return dossier_inputs(shaped, project, rules, rater, assessment)


def _ratings_used(register: Register, replaced: Sequence[str]) -> list[RuleUsed]:
    scales = [register.scale]
    if any(risk.plr.level for risk in register.rows):
        scales.append(register.plr)
    return [
        RuleUsed(f"rating.{scale.id}", scale.title, source, rating_override_id(scale.id) in replaced)
        for scale in scales
        for source in scale.sources
    ]


def _stated(project: Project, rules: RuleSet) -> dict[str, dict[str, tuple[Fact, Value]]]:
    """What the project states of each part. The product's own inputs go with the last part, which is the whole."""
    given = {part.id: part.given | (project.given if part is project.parts[-1] else {}) for part in project.parts}
    facts = rules.declared.facts
    return {part: {name: (facts[name], value) for name, value in own.items()} for part, own in given.items()}
