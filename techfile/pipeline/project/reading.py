"""Reads a project with all that it names, and works in its decisions, fluids, vessels and translations."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from techfile.domain.errors import BadValueError, TechfileError
from techfile.domain.frozen import frozen
from techfile.domain.model.decisions.record import Record
from techfile.domain.model.lists.listing import Listing
from techfile.domain.model.project import Project
from techfile.domain.reuse import file_key, reused
from techfile.inputs.fluids import OwnFluid
from techfile.inputs.lists import ListOptions
from techfile.inputs.project.file import ShapedProject, read_project
from techfile.inputs.project.vocabulary import Vocabulary
from techfile.pipeline.decisions.papers import with_decided_papers
from techfile.pipeline.decisions.shown_texts import shown_project
from techfile.pipeline.decisions.sources import Sources
from techfile.pipeline.decisions.translations import Translations
from techfile.pipeline.hooks import hook_of
from techfile.pipeline.item_facts import MACHINERY, PRODUCT
from techfile.pipeline.item_list import add_fluids, with_profile_fluids
from techfile.pipeline.pressure.vessel import Vessels, with_vessels
from techfile.pipeline.risks.likely_features import with_answers
from techfile.pipeline.risks.part_hazards import part_inputs
from techfile.pipeline.risks.risk_register import limit_names
from techfile.rules.loading.methods import Methods
from techfile.rules.loading.rating_methods import DEFAULT, PLR, RatingMethod, load_rating_method
from techfile.rules.loading.vessel_packs import vessel_keys
from techfile.rules.register.hazards import RISKS, origins
from techfile.rules.results.documents import document_ids
from techfile.rules.ruleset import RuleSet


@frozen
class ReadProject:
    """A project that is ready for the rules."""

    shaped: ShapedProject
    as_stated: Project  # in its file, without the decisions
    project: Project
    shown: Project  # with the user's translations
    rules: RuleSet  # with the project's own fluids
    methods: Methods
    raters: tuple[RatingMethod, RatingMethod]  # its own method, and the PLr's
    sources: Sources
    texts: Translations
    vessels: Vessels
    messages: Sequence[str]


def read_all(
    shaped: ShapedProject,
    rules: RuleSet,
    folders: Sequence[Path],
    rating: str | None,
    workbook: Path | None,
    record: Record | None,
) -> ReadProject:
    methods = reused(("methods", rules.day, tuple(folders)), partial(Methods, rules.day, folders))
    raters = _rater(shaped, folders, rating), load_rating_method(PLR, folders)
    profiles = _Profiles(rules, shaped.fluids)
    as_stated = read_project(shaped, vocabulary(rules, methods, raters), profiles.read)
    sources = Sources(shaped, as_stated, workbook, record)

    project = with_decided_papers(as_stated, sources.early, shaped.beside)
    project, messages = with_answers(project, rules, sources.answers())
    for topic, subject in rules.declared.subjects.items():
        project = hook_of(subject).parts_to_items(project, rules.declared, topic)
    rules = with_profile_fluids(add_fluids(rules, project.fluids), profiles.fluids)
    project, vessels = with_vessels(project, rules, methods)

    texts = Translations(shaped, sources)
    shown = shown_project(project, shaped, rules.declared.facts, texts)
    project = replace(project, calcs=shown.calcs)  # their titles decide nothing
    return ReadProject(shaped, as_stated, project, shown, rules, methods, raters, sources, texts, vessels, messages)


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


class _Profiles:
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
