"""Holds the names and words that a project file may use."""

from collections.abc import Callable, Collection, Mapping, Sequence

from techfile.domain.facts.declaration import Fact
from techfile.domain.frozen import frozen
from techfile.domain.model.calculation import Method
from techfile.domain.model.register.rating import Scale
from techfile.domain.model.subject import Subject
from techfile.domain.model.vessels import VesselKeys


@frozen
class Vocabulary:
    """What the packs let a project state."""

    subjects: Mapping[str, Subject]
    item_inputs: Mapping[str, Mapping[str, Fact]]  # by topic
    part_inputs: Mapping[str, Fact]
    product_inputs: Mapping[str, Fact]
    document_ids: Collection[str]
    item_facts: Mapping[str, Mapping[str, Fact]]  # by topic
    method: Callable[[str], Method]
    hazard_inputs: Mapping[str, Fact]
    origins: Mapping[str, Sequence[str]]  # by group
    limits: Sequence[str]
    scales: Mapping[str, Scale]  # by stage
    whole_name: str
    vessel_keys: Callable[[], VesselKeys]
