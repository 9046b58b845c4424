"""Holds what the packs declare besides their rules: facts, inputs, assumptions, tables and wording."""

from collections.abc import Mapping
from dataclasses import field
from pathlib import Path

from techfile.domain.facts.declaration import Fact, Value
from techfile.domain.facts.groups import Group, InputGroup, grouped
from techfile.domain.frozen import frozen
from techfile.domain.model.subject import Subject, plain_subject
from techfile.rules.language.context import Context
from techfile.rules.language.views import ViewLayout


@frozen
class Declared:
    """The facts of all packs."""

    facts: Mapping[str, Fact]
    topics: Mapping[str, str]
    inputs: frozenset[str]
    assumed: Mapping[str, Value]
    views: tuple[ViewLayout, ...] = ()
    packs: tuple[Context, ...] = ()
    vocabulary: Mapping[str, Mapping[str, str]] = field(default_factory=dict)  # by kind, each feature's meaning
    wording: Mapping[str, str] = field(default_factory=dict)
    folders: tuple[Path, ...] = ()  # of the user's own packs
    notes: tuple[str, ...] = ()  # on names that both the user's packs and the shipped ones have
    moved: Mapping[str, str] = field(default_factory=dict)
    added: frozenset[str] = frozenset()  # the shipped facts that the first release did not have
    subjects: Mapping[str, Subject] = field(default_factory=dict)  # by id, which is the topic of their packs
    groups: Mapping[str, Mapping[str, Group]] = field(default_factory=dict)  # by topic, and then by id

    def subject(self, topic: str) -> Subject:
        return self.subjects.get(topic) or plain_subject(topic)

    def shipped(self, name: str) -> str:
        """The name that a shipped fact goes by, which is another where a user's pack has taken it."""
        return self.moved.get(name, name)

    def of(self, *topics: str) -> dict[str, Fact]:
        return {name: fact for name, fact in self.facts.items() if self.topics[name] in topics}

    def inputs_of(self, *topics: str) -> dict[str, Fact]:
        return {name: fact for name, fact in self.of(*topics).items() if name in self.inputs}

    def grouped_inputs(self, topic: str, known: Mapping[str, Value] | None = None) -> list[InputGroup]:
        """The topic's inputs by group, without those that an item with the `known` values does not need."""
        return grouped(self.inputs_of(topic), self.groups.get(topic, {}), known or {})
