"""Finds the items that their own row describes in certain words, and asks for a use that those suggest."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from techfile.domain.facts.columns import Column
from techfile.domain.facts.parsing import name_key
from techfile.domain.facts.truth import Mask
from techfile.domain.model.lists.listing import Listing
from techfile.rules.engine.declared import Declared


def with_suggested_uses(listing: Listing, declared: Declared) -> Listing:
    """Where a vessel has no use but sounds like an extinguisher or a breathing bottle, the rules wait for one."""
    vessels = rows_with(listing, "kind", "vessel") & ~rows_given(listing, "use")
    words = declared.facts["use"].written.suggested_by
    if not (words and vessels.any()):
        return listing
    suggested = described_as(listing, vessels, words)
    if "fluid" in listing.given:
        pattern = _any_of(words)
        suggested |= vessels & listing.given["fluid"].test(lambda name: bool(pattern.search(name_key(str(name))))).true
    if not suggested.any():
        return listing
    name = declared.shipped("ped.special_use")
    fact, size = declared.facts[name], len(listing)
    waiting = Column.missing("use", fact, size).where(suggested, Column.constant(False, fact, size))
    return replace(listing, given=listing.given | {name: waiting})


def rows_with(listing: Listing, name: str, value: object) -> Mask:
    if name not in listing.given:
        return np.zeros(len(listing), bool)
    return listing.given[name].test(lambda each: each == value).true


def rows_given(listing: Listing, name: str) -> Mask:
    return listing.given[name].present if name in listing.given else np.zeros(len(listing), bool)


def described_as(listing: Listing, among: Mask, words: Sequence[str]) -> Mask:
    """Those of the rows `among` whose id, or any other cell, has one of the words."""
    found, rows = np.zeros(len(listing), bool), np.flatnonzero(among).tolist()
    if not rows:
        return found
    pattern = _any_of(words)
    own_columns = listing.original.columns if listing.original else ()
    for cells in (listing.ids, *own_columns):
        if _lacks_letters(cells, words):
            continue
        texts = [cell for cell in set(map(cells.__getitem__, rows)) if isinstance(cell, str)]
        # Most columns have no such word, and one search of all their text shows it.
        if pattern.search(name_key("|".join(texts))):
            with_word = {text for text in texts if pattern.search(name_key(text))}
            found[[row for row in rows if isinstance(cells[row], str) and cells[row] in with_word]] = True
    return found


def _lacks_letters(cells: Sequence[Any], words: Sequence[str]) -> bool:
    """Whether each word has a letter that no cell has. It rules out numbers and tags far quicker than a search."""
    try:
        text = "".join(cells).lower()
    except TypeError:  # not all are texts
        return False
    return text.isascii() and not any(all(letter in text for letter in name_key(word)) for word in words)


def _any_of(words: Sequence[str]) -> re.Pattern[str]:
    return re.compile("|".join(re.escape(name_key(word)) for word in words))
