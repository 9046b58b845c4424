"""Finds accumulators and expansion vessels, which hold a gas cushion though a list names only their liquid."""

from dataclasses import replace

from techfile.domain.facts.columns import Column
from techfile.domain.facts.truth import Mask
from techfile.domain.model.lists.listing import Listing
from techfile.pipeline.pressure.row_words import described_as, rows_given, rows_with
from techfile.rules.engine.declared import Declared

_ACCUMULATOR, _VESSEL = "accumulator", "vessel"


def with_accumulators(listing: Listing, declared: Declared) -> Listing:
    """Each accumulator as a vessel with a gas cushion, unless the item says that it has none."""
    size, given = len(listing), dict(listing.given)
    facts, name = declared.facts, declared.shipped("gas_cushion")
    by_kind = rows_with(listing, "kind", _ACCUMULATOR)
    cushion = given[name] if name in given else Column.missing(name, facts[name], size)
    # An accessory without a volume is a valve or the like, though it may serve an accumulator.
    accessories = rows_with(listing, "kind", "pressure_accessory") & (
        rows_given(listing, "volume") | rows_given(listing, "bore")
    )
    chambers = (rows_with(listing, "kind", _VESSEL) | accessories) & ~cushion.present
    words = (_ACCUMULATOR, *facts["kind"].written.words.get(_ACCUMULATOR, ()))
    is_accumulator = by_kind | described_as(listing, chambers, words)
    if not is_accumulator.any():
        return listing
    given["kind"] = Column.constant(_VESSEL, facts["kind"], size).where(by_kind, given["kind"])
    given[name] = Column.constant(True, facts[name], size).where(is_accumulator & ~cushion.present, cushion)
    return replace(listing, given=given)


def has_cushion(listing: Listing, declared: Declared) -> Mask:
    """Piping has no chamber for one, so a value that fills a whole list leaves it alone."""
    return rows_with(listing, declared.shipped("gas_cushion"), True) & ~rows_with(listing, "kind", "piping")
