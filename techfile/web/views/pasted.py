"""Reads cells that were pasted with their headings, as a list is read, into entries for a project file."""

from typing import Any

from techfile.domain.errors import TechfileError
from techfile.domain.facts.declaration import Fact, Value
from techfile.domain.facts.groups import as_word
from techfile.domain.front_end import wording_for_the_page
from techfile.domain.language.phrases import some_of
from techfile.domain.model.lists.listing import Listing
from techfile.domain.translation import tr
from techfile.inputs.grids.grid import text_of
from techfile.inputs.lists import ListOptions
from techfile.inputs.lists.common_words import ID
from techfile.inputs.lists.uploads import Upload
from techfile.rules.ruleset import RuleSet

MOST_ROWS = 2000
_MOST_MESSAGES = 10
_LEAST_HEADINGS = 2


def pasted_items(text: str, rules: RuleSet, topic: str) -> dict[str, Any]:
    """`items` is None where the first row is not one of headings. The cells then go where the cursor is."""
    facts, id_headings = rules.declared.inputs_of(topic), rules.declared.subject(topic).id_headings
    with wording_for_the_page():
        upload = Upload(text.encode(errors="replace"), tr("The pasted cells"), facts, id_headings)
        columns = upload.columns(upload.grid(None))
        if len(upload.guessed(columns)) < _LEAST_HEADINGS or not any(column.samples for column in columns):
            return {"items": None}
        listing = upload.read(ListOptions(id_headings=id_headings))
    if len(listing) > MOST_ROWS:
        message = tr("A paste may have {most:,} rows at most. Save them in a file, and include it.", most=MOST_ROWS)
        raise TechfileError(message)
    faults = [(each, row) for each in listing.findings if each.status != "pass" for row in each.rows.nonzero()[0]]
    if faults:
        # A cell that was left out would read as unknown, or as the common value, and nothing would show it.
        lines = [finding.describe(int(row)).text for finding, row in faults[:_MOST_MESSAGES]]
        raise TechfileError("\n".join([tr("Nothing was pasted. Mend these cells, and copy them again."), *lines]))
    items: list[dict[str, Any]] = [{"id": name} if name else {} for name in _written_ids(listing)]
    for name, column in listing.given.items():
        for row, item in enumerate(items):
            if (value := column.value(row)) is not None:
                item[name] = _written(value, facts[name])
    notes = [*listing.messages, *(f.describe(int(f.rows.argmax())).text for f in listing.findings if f.rows.any())]
    if original := listing.original:
        taken = set(original.taken.values())
        if unread := [heading for index, heading in enumerate(original.headings) if heading and index not in taken]:
            notes.append(tr("These columns were not used: {headings}.", headings=some_of(unread, _MOST_MESSAGES)))
    return {"items": items, "notes": notes[:_MOST_MESSAGES]}


def _written_ids(listing: Listing) -> list[str]:
    """A list names an item without an id after its row. By that name the next paste would overwrite it."""
    original = listing.original
    if original is None or ID not in original.taken:
        return [""] * len(listing)
    return [text_of(cell) for cell in original.columns[original.taken[ID]]]


def _written(value: Value, fact: Fact) -> str | list[str]:
    if isinstance(value, tuple):
        return list(value)
    if not isinstance(value, float):
        return as_word(value)
    digits = f"{value:.12g}"
    # In 1.234 a reader could take the point for a thousands mark.
    digits += "0" if len(digits.partition(".")[2]) == 3 and "e" not in digits else ""
    return f"{digits} {fact.unit}".strip()
