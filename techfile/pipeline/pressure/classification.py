"""Classifies pressure equipment. The rules run on a row for each chamber and fluid, and the worst row governs."""

import re
from collections import Counter
from dataclasses import replace

import numpy as np

from techfile.domain.errors import quoted
from techfile.domain.expressions.operations import bound
from techfile.domain.facts.columns import Column
from techfile.domain.facts.parsing import SEVERAL
from techfile.domain.facts.truth import Rows, Truth
from techfile.domain.front_end import is_for_the_page
from techfile.domain.language.phrases import and_more
from techfile.domain.model.lists.listing import Listing
from techfile.domain.translation import tr, tr_count
from techfile.pipeline.pressure.accumulators import has_cushion, with_accumulators
from techfile.pipeline.pressure.own_fluids import fluid_table
from techfile.pipeline.pressure.row_words import with_suggested_uses
from techfile.rules.engine.protocol import NO_ROW
from techfile.rules.forms.lookup import Catalogue
from techfile.rules.results.item_findings import EvaluatedItems, evaluate_items
from techfile.rules.ruleset import RuleSet

_MOST_NAMED = 30
_CUSHION, _CUSHION_GAS = "\0cushion", "nitrogen"  # the first is no name that a user can give
_GAS_FAMILIES = ("gas", "air_or_nitrogen", "steam")
_OF_THE_LIQUID = ("state", "group", "hazard_statements", "flash_point")


def classify(listing: Listing, rules: RuleSet, topic: str) -> EvaluatedItems:
    """Applies the rules. An item with several fluids is worked out once for each, and comes back as one row."""
    listing = with_suggested_uses(with_accumulators(listing, rules.declared), rules.declared)
    fluids, codes = _with_cushions(listing, _fluids_of(listing, fluid_table(rules)), rules)
    counts = np.array([len(names) or 1 for names in fluids], np.intp)[codes]
    owners = np.repeat(np.arange(len(listing)), counts)
    variants = listing if len(owners) == len(listing) else _one_row_for_each_fluid(listing, fluids, codes, rules)
    items = _items(listing, counts)
    if not np.isnan(items).all():
        variants = replace(variants, given=variants.given | {"ped.item": Column.known(items[owners])})
    evaluated = evaluate_items(variants, rules, topic)
    evaluated = _governing(evaluated, owners, listing) if len(owners) > len(listing) else evaluated
    return replace(evaluated, messages=_unlisted(variants, fluid_table(rules)))


def _fluid_codes(listing: Listing) -> Rows:
    return listing.given["fluid"].data if "fluid" in listing.given else np.zeros(len(listing), np.intp)


def fluids_in(text: str, table: Catalogue) -> list[str]:
    """The fluids that a cell names. Signs other than ';' part them only where every part is a listed fluid."""
    if table.find(text) != NO_ROW:
        return [text]
    parts = [part.strip() for part in re.split(r"[;,/+&]| and | und | ja ", text) if part.strip()]
    if not all(table.find(part) != NO_ROW for part in parts):
        parts = [part.strip() for part in text.split(";") if part.strip()]
    return parts if len(parts) > 1 else [text]


def _fluids_of(listing: Listing, table: Catalogue) -> list[list[str]]:
    """The fluids in each distinct text, and none for an empty cell."""
    texts = listing.given["fluid"].labels if "fluid" in listing.given else ()
    return [*(fluids_in(str(text), table) for text in texts or ()), []]


def _with_cushions(listing: Listing, fluids: list[list[str]], rules: RuleSet) -> tuple[list[list[str]], Rows]:
    """The distinct sets of fluids, and which each row has. A gas cushion is one more fluid, unless a gas is named."""
    codes, cushioned = _fluid_codes(listing) % len(fluids), has_cushion(listing, rules.declared)
    if not cushioned.any():
        return fluids, codes
    table = fluid_table(rules)

    def is_gas(name: str) -> bool:
        return (entry := table.find(name)) != NO_ROW and table.values[entry].get("fluid.family") in _GAS_FAMILIES

    cushioned &= ~np.array([any(map(is_gas, names)) for names in fluids])[codes]
    # The cushion comes first, so that the liquid is shown where both give the same category.
    return [*fluids, *([_CUSHION, *(names or [""])] for names in fluids)], codes + cushioned * len(fluids)


def _one_row_for_each_fluid(listing: Listing, fluids: list[list[str]], codes: Rows, rules: RuleSet) -> Listing:
    rows = [(row, name) for row, code in enumerate(codes.tolist()) for name in fluids[code] or [""]]
    owners = np.array([row for row, _ in rows], np.intp)
    cushions = np.array([name == _CUSHION for _, name in rows])
    several, with_cushion = np.bincount(owners)[owners] > 1, np.bincount(owners, cushions)[owners] > 0
    variants, facts = listing.take(owners), rules.declared.facts
    given = variants.given
    texts = listing.given["fluid"].converted(lambda text: text) if "fluid" in given else [None] * len(listing)
    unnamed, named = tr("a liquid"), []
    for row, has_added_gas in zip(owners.tolist(), with_cushion.tolist(), strict=True):
        text = str(texts[row] or unnamed)
        named.append(f"{text}{SEVERAL}{_CUSHION_GAS}" if has_added_gas else text)
    given["ped.fluids"] = Column.given("fluid", facts["fluid"], named).where(
        several, Column.constant(None, facts["fluid"], len(owners))
    )
    given["fluid"] = Column.given(
        "fluid", facts["fluid"], [_CUSHION_GAS if n == _CUSHION else n or None for _, n in rows]
    )
    if cushions.any():
        given[rules.declared.shipped("ped.cushion_added")] = Column.of_truth(Truth.certain(with_cushion))
        for name in given.keys() & _OF_THE_LIQUID:
            given[name] = Column.missing(name, facts[name], len(owners)).where(cushions, given[name])
    return variants


def _items(listing: Listing, fluid_counts: Rows) -> np.ndarray:
    """A number that the chambers and the fluids of one item share, and NaN for an item that is just one row."""
    items = np.where(fluid_counts > 1, np.arange(len(listing)), np.nan)
    if "chamber" in listing.given:
        vessels = {listing.ids[row]: row for row in np.flatnonzero(listing.given["chamber"].present).tolist()}
        items = np.array([vessels.get(name, item) for name, item in zip(listing.ids, items, strict=True)], float)
    return items


def _governing(evaluated: EvaluatedItems, owners: Rows, listing: Listing) -> EvaluatedItems:
    """Of each row's fluids, the one that can give the highest category. A limit must hold for all of them."""
    own = evaluated.evaluation.scope["ped.own_category"]
    order = np.lexsort((bound(own, highest=False).data, bound(own, highest=True).data, owners))
    starts = np.flatnonzero(np.diff(owners, prepend=-1))
    rows = order[np.append(starts[1:], len(owners)) - 1]
    table = evaluated.table.take(rows, listing)
    for name, column in evaluated.table.columns.items():
        if table.facts[name].round_down:
            # A fluid that does not govern cannot lower the category, and so finds no value. That is not a limit.
            found = np.where(np.isneginf(column.data), np.inf, column.data)
            lowest = np.minimum(np.minimum.reduceat(found, starts), table.columns[name].data)
            table.columns[name] = replace(table.columns[name], data=lowest)
    return replace(evaluated, table=table, rows=rows, owners=owners)


def _unlisted(listing: Listing, table: Catalogue) -> list[str]:
    """A message that names the fluids which the table lacks, if there are any."""
    if "fluid" not in listing.given:
        return []
    column = listing.given["fluid"]
    labels = [str(label) for label in column.labels or ()]
    rows = np.bincount(column.data[column.present], minlength=len(labels)).tolist()
    counts = Counter({name: count for name, count in zip(labels, rows, strict=True) if table.find(name) == NO_ROW})
    named = [
        tr_count("{name} ({count:,} row)", "{name} ({count:,} rows)", count, name=quoted(name))
        for name, count in counts.most_common(_MOST_NAMED)
        if count
    ]
    if not named:
        return []
    unknown = tr("Fluids that techfile does not know: {fluids}.", fluids=and_more(named, len(counts) - _MOST_NAMED))
    if is_for_the_page():
        remedy = tr("Give their state and group, or use the command line with a file for --fluids.")
    else:
        remedy = tr("Give their state and group, or list them in a file for --fluids.")
    return [f"{unknown} {remedy}"]
