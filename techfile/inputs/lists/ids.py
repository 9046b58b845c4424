"""What the items' ids show: that some are repeated, or that a line number holds another size than its row."""

import re
from collections import Counter
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cache, partial

import numpy as np

from techfile.domain.errors import BadValueError, quoted
from techfile.domain.facts.declaration import Fact
from techfile.domain.facts.nominal_sizes import read_size
from techfile.domain.model.findings import INPUT_RULE, Finding, FindingColumn
from techfile.domain.model.lists.listing import Listing
from techfile.domain.phrases import counted, first_few
from techfile.domain.units.quantities import read_number
from techfile.inputs.lists.headings import ID
from techfile.inputs.lists.options import SizeFrom

_SIZE_MARKS = ('"', "''", "”", "“", "″", "DN")
_INCHES = r"(?:\d[ .-])?\d/\d|(?:\d ?)?[¼½¾]|\d{1,2}(?:[.,]\d{1,2})?"
_SIZE = re.compile(rf"""(?<![\d/.,])(?:{_INCHES}) ?(?:["”“″]|'')|(?<![A-Z])DN ?\d{{2,4}}(?!\d)""")


def tell_repeated_ids(listing: Listing, facts: Mapping[str, Fact]) -> None:
    if len(set(listing.ids)) == len(listing):
        return
    telling = [column.data.tolist() for name, column in listing.given.items() if facts[name].written.part_of_id]
    keys = list(zip(listing.ids, *telling, strict=True))
    counts = Counter(keys)

    def describe(row: int) -> Finding:
        message = f"The id {quoted(listing.ids[row])} is repeated: it stands in {counts[keys[row]]} rows."
        return Finding(INPUT_RULE, "note", message)

    rows = np.array([counts[key] > 1 for key in keys])
    listing.findings.append(FindingColumn("note", rows, describe, about=lambda _: [ID]))
    if rows.any() and all(key[0].isdecimal() for key, count in counts.items() if count > 1):
        listing.messages.append(
            f"{counted(int(rows.sum()), 'row')} share their id, which is a bare number. "
            "If another column has the whole tag or line number, name it with --column id=LETTER."
        )


def tell_sizes_in_ids(listing: Listing, name: str, fact: Fact, size_from: SizeFrom | None) -> dict[int, float]:
    """Gives the size in the id, for each row whose column has another.

    A larger one leaves the row incomplete, unless the user has said which counts."""
    everything = "".join(listing.ids)
    if not any(mark in everything for mark in _SIZE_MARKS):
        return {}
    sizes, readings = (
        listing.given[name].data.tolist(),
        cache(partial(_sizes_in, read=cache(partial(_sizes, fact=fact)))),
    )
    # What stands before the inch mark is the same in many ids.
    starts = (text[: text.find('"') + 1] or text for text in listing.ids)
    differing = {
        row: max(written)
        for row, (written, size) in enumerate(zip(map(readings, starts), sizes, strict=True))
        if written and size not in written and size > 0
    }

    doubtful = {row for row, size in differing.items() if size > sizes[row] and size_from is None}
    used = listing.given[name].data.copy()
    for row, size in differing.items() if size_from in ("id", "larger") else ():
        used[row] = size if size_from == "id" else max(size, sizes[row])
    listing.given[name] = replace(listing.given[name], data=used)

    def describe(row: int) -> Finding:
        message = (
            f"The sizes disagree: the id says {fact.short} {differing[row]:g}, and the column says "
            f"{fact.short} {sizes[row]:g}. {fact.short} {used[row]:g} was used. Correct one of them."
        )
        return Finding(INPUT_RULE, "unknown" if row in doubtful else "note", message)

    if differing:
        everyone = np.arange(len(listing))
        larger = np.isin(everyone, list(doubtful))
        smaller = np.isin(everyone, list(differing)) & ~larger
        listing.findings.append(FindingColumn("unknown", larger, describe, "incomplete", lambda _: [name]))
        listing.findings.append(FindingColumn("note", smaller, describe, about=lambda _: [name]))
        count, ids = counted(len(differing), "row"), first_few([listing.ids[row] for row in differing])
        listing.messages.append(f"The size in the id differs from the size column in {count} ({ids}).")
    return differing


def _sizes_in(text: str, read: Callable[[str], set[float]]) -> set[float] | None:
    match = _SIZE.search(text)
    return read(match[0]) if match else None


def _sizes(text: str, fact: Fact) -> set[float]:
    """In 1-1/2", the 1 may be the number of an area."""
    sizes = set()
    for reading in {text, text.rpartition("-")[2]}:
        with suppress(BadValueError):
            sizes.add(read_size(reading, fact, None, read_number))
    return sizes
