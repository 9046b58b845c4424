"""Puts the rows of a file into the record of decisions. A row is added or brought up to date, and never removed."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from itertools import count
from typing import NamedTuple

from techfile.domain.language.phrases import first_few
from techfile.domain.model.decisions.draft import Draft
from techfile.domain.model.decisions.merge import row_ids_used
from techfile.domain.model.decisions.record import COLUMNS, IMPORTS, REPLACED, ROWS, Entry, Record, is_same, own_heading
from techfile.domain.model.register.imported import STATUS, ImportedRow
from techfile.domain.translation import tr, tr_count
from techfile.inputs.assessments import OldAssessment
from techfile.rules.register.imported import stored
from techfile.rules.register.imported.versions import content, earlier_version, paired

_ID = "imported-{}"  # not translated: it is an ID


class Import(NamedTuple):
    record: Record
    messages: list[str]
    added: list[str]  # the IDs of rows
    changed: list[str]
    gone: list[str]  # from the file. They are kept.


def keep(draft: Draft, found: OldAssessment, name: str, ids_in_use: Collection[str]) -> Import:
    known, names = stored.imported_rows(draft.record), stored.file_names(draft.record)
    # No number is used twice, as an old workbook may still have edits under it.
    forgotten = [key.removeprefix(f"{IMPORTS}/") for key in draft.record.entries(REPLACED)]
    taken = {*ids_in_use, *row_ids_used(draft.record), *draft.record.entries(IMPORTS), *forgotten}
    source = earlier_version(name, found.rows, known) or next(
        str(n) for n in count(1) if f"{stored.FILE}{n}" not in taken
    )
    earlier = [row for row in known if row.source == source]
    pairs, free_ids = paired(found.rows, earlier), (_ID.format(n) for n in count(1) if _ID.format(n) not in taken)
    added, changed = [], []
    for index, read in enumerate(found.rows):
        was = pairs.get(index)
        row = replace(read, id=was.id if was else next(free_ids), source=source)
        _put(draft, row, was, name)
        if was is None:
            added.append(row)
        elif content(was) != content(row) or was.is_gone:
            changed.append(row)
    still_there = {row.id for row in pairs.values()}
    gone = [row for row in earlier if row.id not in still_there]
    for row in gone:
        _put(draft, replace(row, is_gone=True), row, name)
    notes = {"notes": "\n".join(found.notes)} if found.notes else {}
    draft.put(IMPORTS, stored.FILE + source, Entry({"name": name, **notes}))
    messages = [*found.messages, *_messages(name, names.get(source), found, added, changed, gone)]
    return Import(draft.done(), messages, _ids(added), _ids(changed), _ids(gone))


def _ids(rows: Sequence[ImportedRow]) -> list[str]:
    return [row.id for row in rows]


def _put(draft: Draft, row: ImportedRow, was: ImportedRow | None, file: str) -> None:
    """What a cell said before stays beside it."""
    before = draft.record.entry(IMPORTS, row.id).fields
    history = {name: text for name, text in before.items() if name.startswith(stored.EARLIER)}
    now = row.by_heading
    for heading, text in was.by_heading.items() if was else ():
        if text and text != now.get(heading):
            history[stored.EARLIER + heading] = text
    draft.put(IMPORTS, row.id, Entry(stored.fields_of(row) | history))
    imported_before = stored.own_cells(was) if was else {}
    for key, text in stored.own_cells(row).items():
        if key in imported_before and is_same(text, imported_before[key]):
            continue
        draft.set(COLUMNS, key, "heading", own_heading(key))
        current = draft.record.entry(ROWS, row.id).fields.get(key, "")
        if is_same(current, imported_before.get(key, "")):
            draft.set(ROWS, row.id, key, text or None)
        elif not is_same(current, text):
            draft.add_conflict(ROWS, row.id, key, text, file)


def _messages(
    name: str,
    earlier_name: str | None,
    found: OldAssessment,
    added: Sequence[ImportedRow],
    changed: Sequence[ImportedRow],
    gone: Sequence[ImportedRow],
) -> Iterator[str]:
    total = len(found.rows)
    if earlier_name is None:
        yield tr_count("Imported {count:,} row from {file}.", "Imported {count:,} rows from {file}.", total, file=name)
    else:
        if earlier_name.casefold() != name.casefold():
            yield tr(
                "{file} has most rows of {earlier}, and is taken as its new version.", file=name, earlier=earlier_name
            )
        yield tr(
            "{file} was imported before. New rows: {added}. Changed: {changed}. Unchanged: {same}. Edits are kept.",
            file=name,
            added=len(added),
            changed=len(changed),
            same=total - len(added) - len(changed),
        )
    if gone:
        yield tr(
            "Rows that the file no longer has are kept. Dismiss those that no longer hold: {ids}",
            ids=first_few(_ids(gone)),
        )
    if struck := [row for row in (*added, *changed) if row.is_struck]:
        yield tr(
            "Rows that are struck out are proposed for dismissal, and stay open until somebody accepts that: {ids}",
            ids=first_few(_ids(struck)),
        )
    if with_status := [row for row in (*added, *changed) if row.texts(STATUS)]:
        yield tr_count(
            "{count:,} row has a status in the file. It is shown, but only a named person closes a row here.",
            "{count:,} rows have a status in the file. It is shown, but only a named person closes a row here.",
            len(with_status),
        )
    if found.notes and (added or changed):
        yield tr(
            "Lines that are no hazards are kept as notes in the file of decisions: {lines}",
            lines=first_few([note[:40] for note in found.notes], 3),
        )
