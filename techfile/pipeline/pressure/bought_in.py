"""Handles parts that are bought in with their own CE marking. A part says so with the same input as an item."""

from dataclasses import replace

from techfile.domain.facts.columns import Column
from techfile.domain.facts.declaration import Fact, Value
from techfile.domain.language.phrases import listed
from techfile.domain.model.project import Project
from techfile.rules.engine.declared import Declared


def _key(declared: Declared) -> str:
    return declared.shipped("bought_in")


def part_inputs(declared: Declared) -> dict[str, Fact]:
    return {_key(declared): declared.facts[_key(declared)]}


def with_bought_in_items(project: Project, declared: Declared, topic: str) -> Project:
    """An item that does not say whether it is bought in is as its part is."""
    key = _key(declared)
    stating = [part for part in project.parts if key in part.given]
    of_part = {row: part.given[key] for part in stating for kind, row in part.items if kind == topic}
    if not of_part:
        return project
    listing = project.listings[topic]
    column = Column.given(key, declared.facts[key], [of_part.get(row) for row in range(len(listing))])
    if own := listing.given.get(key):
        column = own.where(own.present, column)
    listing = replace(listing, given=listing.given | {key: column})
    return replace(project, listings={**project.listings, topic: listing})


def bought_in_parts(project: Project, declared: Declared) -> dict[str, Value]:
    """The product's input that names its bought-in parts, with those added that say so themselves."""
    key = declared.shipped("bought_in_parts")
    names = [part.name for part in project.parts if part.given.get(_key(declared))]
    if key in project.given:
        names.append(str(project.given[key]))
    return {key: listed(names)} if names else {}
