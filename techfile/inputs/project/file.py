"""Opens a project file, and reads its sections into a Project."""

from collections.abc import Mapping
from dataclasses import field, replace
from pathlib import Path

from techfile.domain.confinement import permitted
from techfile.domain.errors import TechfileError, quoted
from techfile.domain.frozen import frozen
from techfile.domain.language.phrases import listed
from techfile.domain.model.own_texts import Versions
from techfile.domain.model.project import FEATURES, WHOLE, About, Part, Project
from techfile.domain.model.subject import Subject, full_name
from techfile.domain.model.vessels import StatedVessel
from techfile.domain.translation import tr
from techfile.domain.yaml_file import Location, YamlFile, read_yaml
from techfile.domain.yaml_validation import check_format, raise_all, validated
from techfile.inputs.project.calculation_section import read_calcs
from techfile.inputs.project.document_section import read_documents
from techfile.inputs.project.entries import EntryReader
from techfile.inputs.project.item_section import ItemReader, ReadWithProfile
from techfile.inputs.project.own_texts import folded_texts
from techfile.inputs.project.part_section import places_of_inputs, read_parts
from techfile.inputs.project.risk_section import RiskReader, RiskSection
from techfile.inputs.project.shape import PROJECT_FORMAT, ItemSection, ItemSectionWithFluids, ProjectFile, project_model
from techfile.inputs.project.vessel_section import read_vessels, with_vessel_names
from techfile.inputs.project.vocabulary import Vocabulary


@frozen
class OpenedProject:
    """A project file in a format that we read. Which keys it may have depends on the subjects."""

    file: YamlFile
    folder: Path | None  # None where it is not to read other files
    named: list[Path] = field(default_factory=list, kw_only=True, compare=False)  # all that `beside` has given

    def beside(self, name: str) -> Path:
        """A file that the project names, from the project's own folder and with either kind of slash."""
        if self.folder is None or "\0" in name:
            message = tr("The file {name} cannot be read from here. Remove it.", name=quoted(name))
            raise TechfileError(message, self.file.name)
        self.named.append(permitted(self.folder / name.replace("\\", "/")))
        return self.named[-1]


@frozen
class ShapedProject(OpenedProject):
    """A project file with the right keys. What it says of itself decides which packs are needed to read its values."""

    written: ProjectFile
    subjects: Mapping[str, Subject]
    # Of the texts that it gives in several languages. Its `file` and `written` have only their originals.
    versions: Mapping[Location, Versions] = field(default_factory=dict)

    @property
    def rating(self) -> str | None:
        return self.written.risk.rating if self.written.risk else None

    @property
    def sections(self) -> dict[str, ItemSection]:
        """Those that it has, by the id of their subject."""
        found = {name: self.written.section(subject) for name, subject in self.subjects.items()}
        return {name: section for name, section in found.items() if section is not None}

    @property
    def fluids(self) -> Path | None:
        for section in self.sections.values():
            if isinstance(section, ItemSectionWithFluids) and section.fluids:
                return self.beside(section.fluids)
        return None


def open_project(path: Path) -> OpenedProject:
    return opened_from(read_yaml(path), path.parent)


def opened_from(file: YamlFile, folder: Path | None) -> OpenedProject:
    check_format(file, "project", PROJECT_FORMAT)
    return OpenedProject(file, folder)


def check_shape(opened: OpenedProject, subjects: Mapping[str, Subject]) -> ShapedProject:
    data, versions = folded_texts(opened.file.data)
    file = replace(opened.file, data=data)
    return ShapedProject(file, opened.folder, validated(project_model(subjects.values()), file), subjects, versions)


def read_project(shaped: ShapedProject, vocabulary: Vocabulary, with_profile: ReadWithProfile) -> Project:
    """Reads every value, and reports all mistakes together."""
    _refuse_if_empty(shaped)
    written, sections = shaped.written, shaped.sections
    reader = EntryReader(shaped.file)
    item_reader = ItemReader(reader, shaped.beside, with_profile)
    listings, owners = {}, {}
    vessels: list[StatedVessel] = []
    for topic, section in sections.items():
        subject, inputs = shaped.subjects[topic], vocabulary.item_inputs[topic]
        further, own_vessels = read_vessels(shaped.file, reader, section, subject, vocabulary)
        listings[topic], owners[topic] = item_reader.read(section, subject, inputs, further)
        vessels += own_vessels
    product_inputs = {**vocabulary.product_inputs, **vocabulary.part_inputs}
    product = reader.values(written.product or {}, ("product",), product_inputs)
    for key in (str(location[1]) for location in shaped.versions if location[0] == "product"):
        if (fact := product_inputs.get(full_name(key, product_inputs))) and not fact.written.wording:
            reader.problem(("product", key), tr("'{key}' is the same in every language. Give it once.", key=key))
    as_a_part = {name: value for name, value in product.items() if name in vocabulary.part_inputs}
    whole = Part(WHOLE, vocabulary.whole_name, {FEATURES: ()} | as_a_part, [])
    parts = read_parts(reader, written.parts or [], owners, vocabulary, whole)
    part_ids = [part.id for part in parts]
    items = [(name, vocabulary.item_facts[topic]) for topic, listing in listings.items() for name in listing.ids]
    items = with_vessel_names(items, vessels, listings, vocabulary)
    calcs = read_calcs(shaped.file, written.calcs or [], vocabulary.method, items, part_ids, shaped.beside)
    risks = RiskReader(shaped.file, vocabulary, part_ids)
    included = [shaped.beside(each.file) for section in sections.values() for each in section.lists]
    if shaped.fluids:
        included.append(shaped.fluids)
    project = Project(
        id=written.id or written.name,
        about=About.model_validate(written.model_dump(include=set(About.model_fields))),
        listings=listings,
        fluids=shaped.fluids,
        files=[*included, *calcs.files],
        calcs=calcs.requests,
        parts=parts,
        given={name: value for name, value in product.items() if name in vocabulary.product_inputs},
        documents=read_documents(reader, written.documents or {}, vocabulary.document_ids, shaped.beside),
        risk=risks.plan(written.risk or RiskSection(), written.limits or {}),
        places=places_of_inputs(shaped.file, written.product or {}, written.parts or []),
        vessels=vessels,
    )
    raise_all([*reader.problems, *calcs.problems, *risks.problems])
    return project


def _refuse_if_empty(shaped: ShapedProject) -> None:
    written = shaped.written
    has_items = any(section.items or section.lists for section in shaped.sections.values())
    if not (has_items or written.parts or written.calcs or written.product):
        keys = listed((f"'{subject.section}'" for subject in shaped.subjects.values()), "or")
        message = tr("There is nothing to assess. Add {sections} with 'items', 'calcs' or 'parts'.", sections=keys)
        raise shaped.file.error((), message)
