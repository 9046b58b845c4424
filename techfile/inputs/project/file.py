"""The project file, format 1. docs/project-file.md describes it."""

import datetime
import os
import re
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from pydantic import Field

from techfile.domain.errors import TechfileError, nearest, quoted
from techfile.domain.facts.columns import Column
from techfile.domain.facts.declaration import Fact, Model, Text
from techfile.domain.facts.parsing import name_key
from techfile.domain.model.lists.listing import Listing, joined
from techfile.domain.model.project import FEATURES, WHOLE, About, ExistingDocument, Part, Project
from techfile.domain.yaml_file import Location, YamlFile, read_yaml
from techfile.domain.yaml_validation import check_format, raise_all, validated
from techfile.inputs.calculations.request_reader import CalcEntry
from techfile.inputs.lists import ListOptions, read_list
from techfile.inputs.project.calculation_section import read_calcs
from techfile.inputs.project.entries import EntryReader
from techfile.inputs.project.part_section import SECTIONS, Owner, read_parts
from techfile.inputs.project.risk_section import RiskReader, RiskSection
from techfile.inputs.project.vocabulary import Vocabulary

PROJECT_FORMAT = 1
_NOT_THERE = {"no", "false", "missing", "none", "todo", "tbd", "tbc"}
_FILE_NAME = re.compile(r"(?!.*://).+\.(pdf|docx?|xlsx?|od[tsg]|txt|md|html?|dwg|dxf|ste?p|zip|png|jpe?g|csv)", re.I)
_THERE = {"yes", "true", "present"}
ReadWithProfile = Callable[[str, Path, Path, ListOptions], Listing]  # given the topic, the list and its profile


class _IncludedList(Model):
    file: Text
    profile: Text | None = None
    sheet: str | None = None
    columns: dict[str, str | None] = Field(default_factory=dict)
    units: dict[str, str] = Field(default_factory=dict)
    fill: dict[str, Any] = Field(default_factory=dict)
    part: str | None = None


class _Equipment(Model):
    common: dict[str, Any] | None = None
    items: list[dict[str, Any]] = Field(default_factory=list)
    lists: list[_IncludedList] = Field(default_factory=list)


class _PressureEquipment(_Equipment):
    fluids: Text | None = None


class _Paper(Model):
    file: Text
    reference: str | None = None


class ProjectFile(About):
    format: int
    id: Text | None = None
    placed_on_market: datetime.date | None = None
    product: dict[str, Any] | None = None
    limits: dict[str, str | None] | None = None
    pressure_equipment: _PressureEquipment | None = None
    lifts: _Equipment | None = None
    calcs: list[CalcEntry] | None = None
    parts: list[dict[str, Any]] | None = None
    risk: RiskSection | None = None
    documents: dict[str, str | _Paper | None] | None = None


@dataclass(frozen=True)
class OpenedProject:
    """A project file of the right shape. What it says of itself decides which packs are needed to read the rest."""

    file: YamlFile
    written: ProjectFile
    folder: Path | None  # None where it is not to read other files

    @property
    def placed_on_market(self) -> datetime.date | None:
        return self.written.placed_on_market

    @property
    def has_lifts(self) -> bool:
        return self.written.lifts is not None

    @property
    def rating(self) -> str | None:
        return self.written.risk.rating if self.written.risk else None

    @property
    def fluids(self) -> Path | None:
        equipment = self.written.pressure_equipment
        return self.beside(equipment.fluids) if equipment and equipment.fluids else None

    def beside(self, name: str) -> Path:
        """A file that the project names, from the project's own folder and with either kind of slash."""
        if self.folder is None or "\0" in name:
            raise TechfileError(f"The file {quoted(name)} cannot be read from here. Remove it.", self.file.name)
        return self.folder / name.replace("\\", "/")


def open_project(path: Path) -> OpenedProject:
    return opened_from(read_yaml(path), path.parent)


def opened_from(file: YamlFile, folder: Path | None) -> OpenedProject:
    check_format(file, "project", PROJECT_FORMAT)
    return OpenedProject(file, validated(ProjectFile, file), folder)


def read_project(opened: OpenedProject, vocabulary: Vocabulary, with_profile: ReadWithProfile) -> Project:
    file, written = opened.file, opened.written
    reader = _Reader(file, opened.beside, with_profile)
    sections = {topic: getattr(written, key) or _Equipment() for topic, (key, _, _) in SECTIONS.items()}
    if not (
        written.parts
        or written.calcs
        or written.product
        or any(section.items or section.lists for section in sections.values())
    ):
        raise file.error(
            (), "There is nothing to assess. Add 'pressure_equipment' or 'lifts' with 'items', 'calcs' or 'parts'."
        )
    listings, owners = {}, {}
    for topic, section in sections.items():
        listings[topic], owners[topic] = reader.listing(section, topic, vocabulary.item_inputs[topic])
    product = reader.values(
        written.product or {}, ("product",), {**vocabulary.product_inputs, **vocabulary.part_inputs}
    )
    whole = Part(
        WHOLE,
        vocabulary.whole_name,
        {FEATURES: ()} | {n: v for n, v in product.items() if n in vocabulary.part_inputs},
        [],
    )
    parts = read_parts(reader, written.parts or [], owners, vocabulary.part_inputs, whole)
    part_ids = [part.id for part in parts]
    items = [(name, vocabulary.item_facts[topic]) for topic, listing in listings.items() for name in listing.ids]
    calcs = read_calcs(file, written.calcs or [], vocabulary.method, items, part_ids, reader.beside)
    risks = RiskReader(file, vocabulary, part_ids)
    included = [reader.beside(each.file) for section in sections.values() for each in section.lists]
    project = Project(
        id=written.id or written.name,
        about=About.model_validate(written.model_dump(include=set(About.model_fields))),
        listings=listings,
        fluids=opened.fluids,
        files=[*included, *filter(None, [opened.fluids]), *calcs.files],
        calcs=calcs.requests,
        parts=parts,
        given={name: value for name, value in product.items() if name in vocabulary.product_inputs},
        documents=reader.documents(written.documents or {}, vocabulary.document_ids),
        risk=risks.plan(written.risk or RiskSection(), written.limits or {}),
    )
    raise_all([*reader.problems, *calcs.problems, *risks.problems])
    return project


class _Reader(EntryReader):
    """For the sections that name other files."""

    def __init__(self, file: YamlFile, beside: Callable[[str], Path], with_profile: ReadWithProfile) -> None:
        super().__init__(file)
        self.beside, self._with_profile = beside, with_profile

    def listing(self, equipment: _Equipment, topic: str, facts: Mapping[str, Fact]) -> tuple[Listing, list[Owner]]:
        """The items, and the part that each belongs to."""
        location: Location = SECTIONS[topic][:1]
        common = self.values(equipment.common or {}, (*location, "common"), facts, ["part"])
        usual = Owner((equipment.common or {}).get("part"), (*location, "common", "part"))
        rows, owners = [], []
        for index, item in enumerate(equipment.items):
            here = (*location, "items", index)
            # A key that an item leaves empty is unknown for that item, whatever `common` says.
            inherited = {name: value for name, value in common.items() if name not in item}
            rows.append(inherited | self.values(item, here, facts, ["id", "part"]))
            owners.append(Owner(item["part"], (*here, "part")) if "part" in item else usual)
        given = {name: Column.given(name, fact, [row.get(name) for row in rows]) for name, fact in facts.items()}
        telling = [name for name, fact in facts.items() if fact.written.part_of_id]
        listings = [Listing(self.ids(equipment.items, (*location, "items"), telling), given)]
        for index, included in enumerate(equipment.lists):
            here = (*location, "lists", index)
            fill = common | self.values(included.fill, (*here, "fill"), facts)
            columns = {name: heading or "" for name, heading in included.columns.items()}
            try:
                options = ListOptions(included.sheet, columns, included.units, fill)
                path = self.beside(included.file)
                if included.profile:
                    listings.append(self._with_profile(topic, path, self.beside(included.profile), options))
                else:
                    listings.append(read_list(path, facts, options))
            except TechfileError as error:
                self.problem(
                    here,
                    f"{error} (Here the options are the keys 'sheet', 'columns' and 'units'.)"
                    if "--" in str(error)
                    else str(error),
                )
                continue
            owners += [Owner(included.part, (*here, "part")) if included.part else usual] * len(listings[-1])
        return joined(listings, facts), owners

    def documents(
        self, written: Mapping[str, str | _Paper | None], known: Collection[str]
    ) -> dict[str, ExistingDocument]:
        existing = {}
        for name, entry in written.items():
            entry = _Paper(file=entry) if isinstance(entry, str) and _FILE_NAME.fullmatch(entry) else entry
            if name not in known:
                self.problem(("documents", name), f"{quoted(name)} is not a known document. {nearest(name, known)}")
            elif isinstance(entry, _Paper):
                reference = f"{entry.reference} ({entry.file})" if entry.reference else entry.file
                existing[name] = ExistingDocument(reference, absent=not os.path.exists(self.beside(entry.file)))  # noqa: PTH110
            elif entry and name_key(entry) not in {"", *_NOT_THERE}:
                existing[name] = ExistingDocument("" if name_key(entry) in _THERE else entry)
        return existing
