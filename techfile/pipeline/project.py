"""Assesses a project: its items, then its calculations, then the law, documents and risks that follow from them."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from techfile.domain.errors import BadValueError, TechfileError
from techfile.domain.facts.declaration import Fact, Value
from techfile.domain.model.assessment import Assessment, RuleUsed
from techfile.domain.model.calculation import Calculation
from techfile.domain.model.decisions.record import IMPORTS, Record
from techfile.domain.model.lists.listing import Listing
from techfile.domain.model.project import Project
from techfile.domain.model.register.register import Register
from techfile.domain.model.register.risks import Risk
from techfile.domain.reuse import current_or_new, file_key, reused
from techfile.domain.translation import tr
from techfile.inputs.flags import single_item
from techfile.inputs.fluids import OwnFluid
from techfile.inputs.lists import ListOptions
from techfile.inputs.project.file import ShapedProject, read_project
from techfile.inputs.project.vocabulary import Vocabulary
from techfile.pipeline.calculations import run_all
from techfile.pipeline.decisions.applying import Decider
from techfile.pipeline.decisions.papers import with_decided_papers
from techfile.pipeline.decisions.shown_texts import shown_project, shown_record, shown_register, with_shown_captions
from techfile.pipeline.decisions.sources import Sources
from techfile.pipeline.decisions.translations import Translations
from techfile.pipeline.fingerprint import project_inputs
from techfile.pipeline.hooks import hook_of
from techfile.pipeline.item_facts import MACHINERY, PRODUCT, item_value
from techfile.pipeline.item_list import (
    add_fluids,
    assessment_of,
    evaluate_subject,
    methods_used,
    with_profile_fluids,
)
from techfile.pipeline.papers import Paperwork
from techfile.pipeline.pressure.vessel import with_vessels
from techfile.pipeline.risks.likely_features import likely_of, with_answers
from techfile.pipeline.risks.part_hazards import find_hazards, law_inputs, part_inputs
from techfile.pipeline.risks.risk_register import limit_names, make_register
from techfile.pipeline.risks.safety_functions import credited, rows_that_require, with_required_levels
from techfile.pipeline.shared_inputs import Sharing, sharing
from techfile.pipeline.unlisted_items import unlisted_items
from techfile.rules.loading.methods import Methods
from techfile.rules.loading.overrides import rating_override_id
from techfile.rules.loading.rating_methods import DEFAULT, PLR, RatingMethod, load_rating_method
from techfile.rules.loading.vessel_packs import vessel_keys
from techfile.rules.register.hazards import RISKS, check_origins, origins
from techfile.rules.results.documents import document_ids
from techfile.rules.results.item_findings import EvaluatedItems, evaluate_items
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
    requiring: Mapping[str, Risk] | None = None,
) -> Assessment:
    """`rating` takes the place of the project's method. If `workbook` exists, its edits are taken in.

    `record` takes the place of the project's file of decisions. `requiring` has the rows that give calculations their
    required PL. They are known only once the register is made, and then the project is assessed again.
    """
    rules.once("origins_known", partial(check_origins, rules))
    methods = reused(("methods", rules.day, tuple(folders)), partial(Methods, rules.day, folders))
    raters = _rater(shaped, folders, rating), load_rating_method(PLR, folders)
    as_given, profiles = rules, ProjectProfiles(rules, shaped.fluids)
    project = read_project(shaped, vocabulary(rules, methods, raters), profiles.read)
    sources = Sources(shaped, project, workbook, record)
    decider = Decider(sources, project, shaped.file.data, rules.day.isoformat())
    project = with_decided_papers(project, sources.early, shaped.beside)
    project, unused_answers = with_answers(project, rules, sources.answers())
    for topic, subject in rules.declared.subjects.items():
        project = hook_of(subject).parts_to_items(project, rules.declared, topic)
    rules = with_profile_fluids(add_fluids(rules, project.fluids), profiles.fluids)

    project, vessels = with_vessels(project, rules, methods)
    texts = Translations(shaped, sources)
    shown = shown_project(project, shaped, rules.declared.facts, texts)
    project = replace(project, calcs=shown.calcs)  # their titles decide nothing
    items, calcs = _items_and_calcs(with_required_levels(project, requiring or {}), rules, methods, vessels.calcs)
    calcs = [credited(calc, requiring or {}) for calc in calcs]
    product = single_item("product", _set_by_items(items) | law_inputs(project, rules), rules.declared.facts)
    law = evaluate_items(product, rules, MACHINERY)
    evaluated: Mapping[str, EvaluatedItems] = items | {MACHINERY: law}
    paperwork = Paperwork(project, rules, evaluated, shown_record(sources.early, texts), shown)
    drafts = paperwork.drafts
    likely = likely_of(project, rules, sources.answers())
    hazards = find_hazards(project, rules, evaluated, [*vessels.misfits, *calcs], likely)
    edited: Callable[[Register], tuple[Register, list[str]]] = decider.edited
    if sources.early.entries(IMPORTS):
        from techfile.rules.register.imported.joining import edited_with_imports

        edited = partial(edited_with_imports, edited=decider.edited, record=sources.early, folders=folders)
    planned = replace(project, calcs=[*vessels.requests, *project.calcs])
    register, messages = make_register(planned, hazards.found, raters, paperwork.checklists(calcs), edited, calcs)
    if requiring is None and (requiring := rows_that_require(project, calcs, register)):
        return assess_project(shaped, as_given, folders, rating, workbook, record, requiring)
    register = replace(register, questions=hazards.questions, machine_kind=likely.kind)
    messages += unused_answers

    applies = bool(law.evaluation.scope[_APPLIES].test(bool).possible[0])
    evaluations = [paperwork.evaluation, *hazards.evaluations]
    if applies:
        evaluations.insert(0, law.evaluation)
    said = project_inputs(shaped.file.data, register, decider.record)
    found = assessment_of(rules, items, evaluations, [*said, *project.files])
    names = {part.name: other.name for part, other in zip(project.parts, shown.parts, strict=True)}
    register = shown_register(register, names, texts)
    assumed = hazards.assumptions | {text: [project.parts[-1].name] for text in law.table.assumptions}
    assessment = replace(
        found,
        rules=[*found.rules, *methods_used(calcs), *_ratings_used(register, found.replaced)],
        messages=[*found.messages, *messages, *(text for each in drafts.declarations for text in each.objections)],
        about=shown.about,
        calcs=calcs,
        vessels=list(vessels.designs),
        unlisted=list(unlisted_items(project, rules.declared)),
        machinery=law.table if applies else None,
        documents=paperwork.documents,
        papers=paperwork.papers(register, calcs),
        declarations=drafts.declarations,
        not_declared=drafts.withheld,
        stated=_stated(shown, rules),
        register=register,
        part_assumptions={text: [names[name] for name in parts] for text, parts in assumed.items()},
        files_read=project.files,
        files_named=shaped.named,
        dossier_inputs=partial(_dossier_inputs, with_shown_captions(shaped, texts), shown, rules, raters[0]),
    )
    return decider.finished(assessment, texts)


def _dossier_inputs(
    shaped: ShapedProject, project: Project, rules: RuleSet, rater: RatingMethod, assessment: Assessment
) -> "DossierInputs":
    from techfile.pipeline.dossier_inputs import dossier_inputs

    return dossier_inputs(shaped, project, rules, rater, assessment)


class ProjectProfiles:
    """Reads those of a project's lists that name a profile, and gathers their fluids."""

    def __init__(self, rules: RuleSet, fluid_file: Path | None) -> None:
        self._rules, self._fluid_file = rules, fluid_file
        self.fluids: list[OwnFluid] = []

    def read(self, topic: str, items: Path, path: Path, options: ListOptions) -> Listing:
        from techfile.pipeline.plant_profile import profile_file

        rules = add_fluids(self._rules, self._fluid_file)
        key = ("profiled", rules, topic, file_key(items), file_key(path), repr(options))
        profiled = reused(key, partial(profile_file, items, path, rules, topic, options))
        listing = profiled.readable()
        self.fluids += profiled.fluids
        return replace(listing, messages=[*listing.messages, *profiled.closing()])


def _ratings_used(register: Register, replaced: Sequence[str]) -> list[RuleUsed]:
    scales = [register.scale]
    if any(risk.plr.level for risk in register.rows):
        scales.append(register.plr)
    return [
        RuleUsed(f"rating.{scale.id}", scale.title, source, rating_override_id(scale.id) in replaced)
        for scale in scales
        for source in scale.sources
    ]


def _items_and_calcs(
    project: Project, rules: RuleSet, methods: Methods, of_vessels: Sequence[Calculation]
) -> tuple[dict[str, EvaluatedItems], list[Calculation]]:
    """Calculations read the items' facts, and may give an item inputs that it lacks. Then both are worked out again."""
    listings = {topic: listing for topic, listing in project.listings.items() if len(listing)}
    shared = Sharing([], [])
    earlier = current_or_new()
    for _ in range(len(project.calcs) + 1):
        used = shared
        items = {
            topic: evaluate_subject(used.listing(each, topic, rules), rules, topic) for topic, each in listings.items()
        }
        calcs = run_all(project.calcs, methods, partial(item_value, items), earlier, of_vessels)
        shared = sharing(project, calcs, rules, methods)
        if shared.links == used.links:
            credited = {topic: shared.credited(each, listings[topic]) for topic, each in items.items()}
            return credited, [*of_vessels, *map(shared.remarked, calcs)]
    changing = [link for link in (*shared.links, *used.links) if link not in shared.links or link not in used.links]
    link = changing[0]
    item = listings[link.topic].ids[link.row]
    raise TechfileError(
        tr(
            "The calculation {calc} and the item {item} wait for each other. Break the cycle with a value.",
            calc=link.calc,
            item=item,
        )
    )


def _set_by_items(items: Mapping[str, EvaluatedItems]) -> dict[str, Value]:
    """The product's yes/no inputs that are yes because all the items of a subject have some flag."""
    found: dict[str, Value] = {}
    for each in items.values():
        for name, flag in each.table.subject.sets_for_product.items():
            columns = each.evaluation.scope.columns
            if flag in columns and columns[flag].test(bool).true.all():
                found[name] = True
    return found


def _stated(project: Project, rules: RuleSet) -> dict[str, dict[str, tuple[Fact, Value]]]:
    """What the project states of each part. The product's own inputs go with the last part, which is the whole."""
    given = {part.id: part.given | (project.given if part is project.parts[-1] else {}) for part in project.parts}
    facts = rules.declared.facts
    return {part: {name: (facts[name], value) for name, value in own.items()} for part, own in given.items()}


def vocabulary(rules: RuleSet, methods: Methods, raters: tuple[RatingMethod, RatingMethod]) -> Vocabulary:
    """What these packs and methods let a project file say."""
    inputs, subjects = rules.declared.inputs_of, rules.declared.subjects
    return Vocabulary(
        subjects=subjects,
        item_inputs={topic: inputs(topic) for topic in subjects},
        item_facts={topic: rules.declared.of(topic) for topic in subjects},
        part_inputs=part_inputs(rules),
        product_inputs=inputs(PRODUCT, MACHINERY),
        document_ids=document_ids(rules),
        method=methods.described,
        hazard_inputs=inputs(RISKS),
        origins=origins(rules),
        limits=limit_names(rules),
        scales={"initial": raters[0].scale, "residual": raters[0].scale, "plr": raters[1].scale},
        whole_name=rules.declared.wording["part.whole"],
        vessel_keys=vessel_keys,
    )


def _rater(shaped: ShapedProject, folders: Sequence[Path], chosen: str | None) -> RatingMethod:
    name = chosen or shaped.rating or DEFAULT
    try:
        if name.lower().endswith((".yaml", ".yml")):
            return load_rating_method(name, folders, Path(name) if chosen else shaped.beside(name))
        return load_rating_method(name, folders)
    except BadValueError as error:
        raise TechfileError(str(error), "--rating" if chosen else shaped.file.place(("risk", "rating"))) from None
