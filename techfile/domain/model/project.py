"""Holds a project: one product, with its equipment, its parts and its paperwork."""

from collections.abc import Mapping, Sequence
from dataclasses import field
from pathlib import Path
from typing import NamedTuple

from techfile.domain.facts.declaration import Model, Text, Value
from techfile.domain.frozen import frozen
from techfile.domain.model.calculation_request import Request
from techfile.domain.model.lists.listing import Listing
from techfile.domain.model.vessels import StatedVessel

WHOLE = "general"  # the id of the part that stands for the whole product
FEATURES = "features"


class About(Model):
    """What names the product at the head of a report."""

    name: Text
    description: str | None = None
    manufacturer: str | None = None
    revision: str | None = None


@frozen
class Part:
    """A part or zone of the product. Each row of the risk register belongs to one."""

    id: str
    name: str
    given: dict[str, Value]
    items: list[tuple[str, int]]  # the topic and the row of each of its items


@frozen
class StatedRisk:
    """What a project file says of one row of the register."""

    id: str
    part: str
    texts: Mapping[str, str]
    estimates: Mapping[str, Value]  # from which any method proposes its factors
    factors: Mapping[str, Mapping[str, str]]  # by stage
    place: str


@frozen
class RiskPlan:
    """All that a project file says of its risk register."""

    changes: Mapping[str, StatedRisk] = field(default_factory=dict)
    own: Sequence[StatedRisk] = ()
    ruled_out: Mapping[str, str] = field(default_factory=dict)  # the reason, by 'group/origin'
    limits: Mapping[str, str] = field(default_factory=dict)


class ExistingDocument(NamedTuple):
    """A document that the project says exists."""

    reference: str
    absent: bool = False  # the file that it points to is not there


@frozen
class Project:
    id: str
    about: About
    listings: dict[str, Listing]  # by subject, for those that have a section
    fluids: Path | None  # a file of the user's own
    files: list[Path]  # that it includes
    calcs: list[Request]
    parts: list[Part]  # the last is the whole product
    given: dict[str, Value]  # inputs that hold for the whole product
    documents: dict[str, ExistingDocument]  # by id
    risk: RiskPlan
    places: Mapping[str, str] = field(default_factory=dict)  # where each part states each input, by 'part/key'
    vessels: Sequence[StatedVessel] = ()  # the items that list their components
