"""Reads the items' ids, and reports those that are repeated or that hold another size than their row."""

import re
from collections import Counter
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cache, partial

import numpy as np
from numpy.typing import NDArray

from techfile.domain.errors import BadValueError, quoted
from techfile.domain.facts.declaration import Fact
from techfile.domain.facts.nominal_sizes import read_size
from techfile.domain.language.phrases import first_few
from techfile.domain.model.findings import INPUT_RULE, Finding, FindingColumn
from techfile.domain.model.lists.listing import Listing
from techfile.domain.translation import tr, tr_count
from techfile.domain.units.quantities import read_number
from techfile.inputs.grids.grid import Table, distinct_cells, text_of
from techfile.inputs.lists.common_words import ID
from techfile.inputs.lists.options import SizeFrom

_SIZE_MARKS = ('"', "''", "”", "“", "″", "DN")
_INCHES = r"(?:\d[ .-])?\d/\d|(?:\d ?)?[¼½¾]|\d{1,2}(?:[.,]\d{1,2})?"
_LONGEST_SIZE = len("1-1/2 ")  # of those that _SIZE finds before an inch mark
_SIZE = re.compile(rf"""(?<![\d/.,])(?:{_INCHES}) ?(?:["”“″]|'')|(?<![A-Z])DN ?\d{{2,4}}(?!\d)""")


def ids_of(table: Table, column: int | None) -> list[str]:
    """An item without one is named after its row."""
    cells = [""] * len(table.columns[0]) if column is None else table.columns[column]
    try:
        texts = list(map(str.strip, cells))
    except TypeError:  # some are numbers
        texts = list(map(text_of, cells))
    return texts if all(texts) else [text or table.unnamed(row) for row, text in enumerate(texts)]


def tell_repeated_ids(listing: Listing, facts: Mapping[str, Fact]) -> None:
    """Adds a note to the rows that have the same id, and the same inputs that are part of an id."""
    if len(set(listing.ids)) == len(listing):
        return
    parts = [column.data.tolist() for name, column in listing.given.items() if facts[name].written.part_of_id]
    keys = list(zip(listing.ids, *parts, strict=True))
    counts = Counter(keys)

    def describe(row: int) -> Finding:
        message = tr(
            "The id {id} is repeated: it stands in {count} rows.", id=quoted(listing.ids[row]), count=counts[keys[row]]
        )
        return Finding(INPUT_RULE, "note", message)

    rows = np.array([counts[key] > 1 for key in keys])
    listing.findings.append(FindingColumn("note", rows, describe, about=lambda _: [ID]))
    if rows.any() and all(key[0].isdecimal() for key, count in counts.items() if count > 1):
        message = tr(
            "{count:,} rows share their id, which is a bare number. "
            "If another column has the whole tag or line number, name it with --column id=LETTER.",
            count=int(rows.sum()),
        )
        listing.messages.append(message)


def tell_sizes_in_ids(listing: Listing, name: str, fact: Fact, size_from: SizeFrom | None) -> dict[int, float]:
    """Gives the size in the id, for each row whose column has another.

    A larger one leaves the row incomplete, unless the user has said which counts."""
    sizes = listing.given[name].data
    differing = _differing_sizes(listing.ids, sizes, fact)
    if not differing:
        return {}
    in_id = np.full(len(listing), np.nan)
    in_id[list(differing)] = list(differing.values())
    differs = ~np.isnan(in_id)
    used, doubtful = sizes, np.zeros(len(listing), bool)
    if size_from == "id":
        used = np.where(differs, in_id, sizes)
    elif size_from == "larger":
        used = np.where(in_id > sizes, in_id, sizes)
    elif size_from is None:
        doubtful = in_id > sizes
    listing.given[name] = replace(listing.given[name], data=used)

    def describe(row: int) -> Finding:
        message = tr(
            "The sizes disagree: the id says {symbol} {in_id:g}, and the column says {symbol} {in_column:g}. "
            "{symbol} {used:g} was used. Correct one of them.",
            symbol=fact.short,
            in_id=in_id[row],
            in_column=sizes[row],
            used=used[row],
        )
        return Finding(INPUT_RULE, "unknown" if doubtful[row] else "note", message)

    listing.findings.append(FindingColumn("unknown", doubtful, describe, "incomplete", lambda _: [name]))
    listing.findings.append(FindingColumn("note", differs & ~doubtful, describe, about=lambda _: [name]))
    summary = tr_count(
        "The size in the id differs from the size column in {count:,} row ({ids}).",
        "The size in the id differs from the size column in {count:,} rows ({ids}).",
        len(differing),
        ids=first_few([listing.ids[row] for row in differing]),
    )
    listing.messages.append(summary)
    return differing


def _differing_sizes(ids: list[str], sizes: NDArray[np.float64], fact: Fact) -> dict[int, float]:
    everything = "".join(ids)
    marks = [mark for mark in _SIZE_MARKS if mark in everything]
    if not marks:
        return {}
    # Ids differ, but the part with the size is the same in many, and is read once.
    parts, codes = distinct_cells(list(map(_at_inch_mark if marks == ['"'] else _up_to_inch_mark, ids)))
    read = cache(partial(_sizes, fact=fact))
    written = [read(match[0]) if match else None for match in map(_SIZE.search, parts)]
    return {
        row: max(in_id)
        for row, (code, size) in enumerate(zip(codes.tolist(), sizes.tolist(), strict=True))
        if (in_id := written[code]) and size not in in_id and size > 0
    }


def _up_to_inch_mark(text: str) -> str:
    return text[: text.find('"') + 1] or text


def _at_inch_mark(text: str) -> str:
    """The 4" of 20-P-1001-4"-A1. A size reaches over a hyphen only with a fraction, as 1-1/2" does."""
    before, mark, _ = text.partition('"')
    last = before.rpartition("-")[2]
    return (before[-_LONGEST_SIZE - 1 :] if "/" in last else last) + mark


def _sizes(text: str, fact: Fact) -> set[float]:
    """Each size that a text may mean. In 1-1/2", the 1 may be the number of an area."""
    sizes = set()
    for reading in {text, text.rpartition("-")[2]}:
        with suppress(BadValueError):
            sizes.add(read_size(reading, fact, None, read_number))
    return sizes
