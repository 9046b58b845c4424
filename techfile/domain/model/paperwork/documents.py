"""Holds the documents that a technical file needs, each with the clauses that ask for it."""

from typing import Literal

from techfile.domain.facts.declaration import Source
from techfile.domain.frozen import frozen
from techfile.domain.language.own_language import keeps_its_language
from techfile.domain.model.decisions.standing import Decision


@frozen
class Requirement:
    """One clause's demand for a document."""

    content: str
    source: Source
    because: str
    items: tuple[str, ...]
    missing: tuple[str, ...]  # the inputs that would show whether it applies; empty if it surely does


@keeps_its_language
@frozen
class Document:
    id: str
    title: str
    # unknown: perhaps not required. required: there is no project to say whether it exists.
    # not_applicable: a named person says so, with a reason.
    status: Literal["present", "missing", "unknown", "required", "not_applicable"]
    reference: str
    requirements: tuple[Requirement, ...]
    file_absent: bool = False  # the project points to a file that is not there
    decision: Decision | None = None  # what a person says of it, other than that it is present or missing
    is_of_procedure: bool = False  # it belongs to one procedure among several, such as a module

    @property
    def inputs_to_give(self) -> list[str]:
        """Those that decide whether it is required. To have it makes that moot, but chooses no procedure."""
        missing = [requirement.missing for requirement in self.requirements]
        is_asked = self.status == "unknown" or (self.is_of_procedure and all(missing))
        return [name for names in missing for name in names] if is_asked else []

    @property
    def source(self) -> str:
        return "; ".join(dict.fromkeys(str(requirement.source) for requirement in self.requirements))
