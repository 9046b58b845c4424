"""Parts that are bought in with their own CE marking. A part says so with the same input as a pressure item."""

from dataclasses import replace

from techfile.domain.columns import Column
from techfile.domain.facts import Fact, Value
from techfile.domain.phrases import listed
from techfile.domain.project import Project
from techfile.pressure import PED

BOUGHT_IN = "bought_in"
_NAMED = "bought_in_parts"


def with_bought_in_items(project: Project, fact: Fact) -> Project:
    """An item that does not say whether it is bought in is as its part is."""
    stating = [part for part in project.parts if BOUGHT_IN in part.given]
    of_part = {row: part.given[BOUGHT_IN] for part in stating for topic, row in part.items if topic == PED}
    if not of_part:
        return project
    listing = project.listings[PED]
    column = Column.given(BOUGHT_IN, fact, [of_part.get(row) for row in range(len(listing))])
    if own := listing.given.get(BOUGHT_IN):
        column = own.where(own.present, column)
    listing = replace(listing, given=listing.given | {BOUGHT_IN: column})
    return replace(project, listings={**project.listings, PED: listing})


def bought_in_parts(project: Project) -> dict[str, Value]:
    names = [part.name for part in project.parts if part.given.get(BOUGHT_IN)]
    names += [str(project.given[_NAMED])] if _NAMED in project.given else []
    return {_NAMED: listed(names)} if names else {}
