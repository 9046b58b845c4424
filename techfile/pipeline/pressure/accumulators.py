"""Finds accumulators and expansion vessels, which hold a gas cushion though a list names only their liquid."""

import re
from dataclasses import replace

import numpy as np

from techfile.domain.facts.columns import Column
from techfile.domain.facts.declaration import Fact
from techfile.domain.facts.parsing import name_key
from techfile.domain.facts.truth import Mask
from techfile.domain.model.lists.listing import Listing
from techfile.rules.engine.declared import Declared

_ACCUMULATOR, _VESSEL = "accumulator", "vessel"


def with_accumulators(listing: Listing, declared: Declared) -> Listing:
    """Each accumulator as a vessel with a gas cushion, unless the item says that it has none."""
    size, given = len(listing), dict(listing.given)
    facts, name = declared.facts, declared.shipped("gas_cushion")
    by_kind = _rows_with(listing, "kind", _ACCUMULATOR)
    cushion = given[name] if name in given else Column.missing(name, facts[name], size)
    is_accumulator = by_kind | _described_so(
        listing, _rows_with(listing, "kind", _VESSEL) & ~cushion.present, facts["kind"]
    )
    if not is_accumulator.any():
        return listing
    given["kind"] = Column.constant(_VESSEL, facts["kind"], size).where(by_kind, given["kind"])
    given[name] = Column.constant(True, facts[name], size).where(is_accumulator & ~cushion.present, cushion)
    return replace(listing, given=given)


def has_cushion(listing: Listing, declared: Declared) -> Mask:
    """Piping has no chamber for one, so a value that fills a whole list leaves it alone."""
    return _rows_with(listing, declared.shipped("gas_cushion"), True) & ~_rows_with(listing, "kind", "piping")


def _rows_with(listing: Listing, name: str, value: object) -> Mask:
    if name not in listing.given:
        return np.zeros(len(listing), bool)
    return listing.given[name].test(lambda each: each == value).true


def _described_so(listing: Listing, vessels: Mask, kind: Fact) -> Mask:
    """Those of the vessels whose id, or any other cell of their row, has a word for an accumulator."""
    found, rows = np.zeros(len(listing), bool), np.flatnonzero(vessels).tolist()
    if not rows:
        return found
    words = (_ACCUMULATOR, *kind.written.words.get(_ACCUMULATOR, ()))
    pattern = re.compile("|".join(re.escape(name_key(word)) for word in words))
    own_columns = listing.original.columns if listing.original else ()
    for cells in (listing.ids, *own_columns):
        texts = {cell for cell in map(cells.__getitem__, rows) if isinstance(cell, str)}
        # Most columns have no such word, and one search of all their text shows it.
        if pattern.search(name_key("|".join(texts))):
            with_word = {text for text in texts if pattern.search(name_key(text))}
            found[[row for row in rows if isinstance(cells[row], str) and cells[row] in with_word]] = True
    return found
