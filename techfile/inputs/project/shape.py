"""Declares the keys of a project file, format 1. docs/project-file.md describes them."""

import datetime
from collections.abc import Iterable
from functools import cache
from typing import Any, cast

from pydantic import Field, create_model, field_validator

from techfile.domain.facts.declaration import Model, Text
from techfile.domain.language.languages import known_language, unknown_language
from techfile.domain.model.project import About
from techfile.domain.model.subject import Subject
from techfile.inputs.calculations.request_reader import CalcEntry
from techfile.inputs.project.risk_section import RiskSection

PROJECT_FORMAT = 1


class IncludedList(Model):
    file: Text
    profile: Text | None = None
    sheet: str | None = None
    columns: dict[str, str | None] = Field(default_factory=dict)
    units: dict[str, str] = Field(default_factory=dict)
    fill: dict[str, Any] = Field(default_factory=dict)
    part: str | None = None


class ItemSection(Model):
    """The items of one subject."""

    common: dict[str, Any] | None = None
    items: list[dict[str, Any]] = Field(default_factory=list)
    lists: list[IncludedList] = Field(default_factory=list)


class ItemSectionWithFluids(ItemSection):
    fluids: Text | None = None


class DocumentFile(Model):
    file: Text
    reference: str | None = None


class PictureEntry(Model):
    file: Text
    caption: str | None = None
    part: Text | None = None
    hazard: Text | None = None


class DossierSection(Model):
    """How the documents of the technical file are numbered, and how they look."""

    number: Text | None = None
    logo: Text | None = None
    template: Text | None = None
    pictures: list[PictureEntry] | None = None
    numbers: dict[str, Text] | None = None
    revisions: dict[str, Text] | None = None


class _KeysBeforeItems(About):
    format: int
    id: Text | None = None
    language: Text | None = None
    decisions: Text | None = None
    placed_on_market: datetime.date | None = None
    product: dict[str, Any] | None = None
    limits: dict[str, str | None] | None = None

    @field_validator("language")
    @classmethod
    def _known_language(cls, written: str | None) -> str | None:
        if written is not None and known_language(written) is None:
            raise ValueError(unknown_language(written))
        return known_language(written)


class ProjectFile(_KeysBeforeItems):
    """The keys that every project file may have. `project_model` adds a section for each subject."""

    calcs: list[CalcEntry] | None = None
    parts: list[dict[str, Any]] | None = None
    risk: RiskSection | None = None
    documents: dict[str, str | DocumentFile | None] | None = None
    dossier: DossierSection | None = None

    def section(self, subject: Subject) -> ItemSection | None:
        found: ItemSection | None = getattr(self, _field_name(subject.section))
        return found


def project_model(subjects: Iterable[Subject]) -> type[ProjectFile]:
    """The keys of a project file where these are the subjects."""
    return _model(tuple((subject.section, subject.takes_fluids) for subject in subjects))


@cache
def _model(sections: tuple[tuple[str, bool], ...]) -> type[ProjectFile]:
    fields: dict[str, Any] = {}
    displaced: dict[str, Any] = {}
    for key, takes_fluids in sections:
        section = ItemSectionWithFluids if takes_fluids else ItemSection
        fields[_field_name(key)] = (section | None, Field(None, alias=key))
        if key in ProjectFile.model_fields:  # a user's subject had the key before techfile did, and keeps it
            later = ProjectFile.model_fields[key]
            displaced[key] = (later.annotation, Field(later.default, alias=f"techfile.{key}"))
    # With two bases the sections stand in the middle, which is where messages and editors list them.
    with_sections = create_model("WithSections", __base__=_KeysBeforeItems, **fields)
    bases: Any = (ProjectFile, with_sections)
    return cast("type[ProjectFile]", create_model("ProjectFile", __base__=bases, **displaced))


def _field_name(section: str) -> str:
    return f"section_{section}"
