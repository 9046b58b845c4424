"""Holds what a workbook remembers of the decisions, and brings in what was typed on its sheets since."""

from collections.abc import Mapping
from dataclasses import field

from techfile.domain.frozen import frozen
from techfile.domain.model.decisions.draft import Context, Draft
from techfile.domain.model.decisions.record import CONFLICTS, REVIEW, SIGN_OFF, Address, Record, Texts, is_same

DECIDED = "decisions"  # among the facts of a signature, the digest of all other decisions


@frozen
class WrittenDecisions:
    record: Record = field(default_factory=Record)  # as it was when the workbook was written
    is_a_copy: bool = False  # of a file. Otherwise the workbook is the only place that has it.
    contexts: Mapping[Address, Context] = field(default_factory=dict)
    typed: Mapping[Address, Texts] = field(default_factory=dict)  # the changed cells, apart from the register's


def add_typed(draft: Draft, written: WrittenDecisions) -> None:
    """Adds the changed cells. Signatures come last, as they stand for all else that the workbook holds."""
    for (section, key), cells in sorted(written.typed.items(), key=lambda each: each[0][0] == SIGN_OFF):
        context = written.contexts.get((section, key), Context())
        changes = {name: decided(text, context.stated.get(name)) for name, text in cells.items() if name != REVIEW}
        draft.decide(section, key, changes, context)
        was = written.record.entry(section, key)
        had_a_note = bool(was.given_for) and was.given_for != facts_now(written.record, section, context)
        # To empty a note answers it, and so do new grounds or a new date. A corrected name does not.
        is_only_renamed = had_a_note and was.text("by") and changes.keys() == {"by"}
        is_note_emptied = REVIEW in cells and not cells[REVIEW].strip()
        if section != CONFLICTS and (is_note_emptied or (changes and not is_only_renamed)):
            draft.give_for(section, key, facts_now(draft.record, section, context))


def decided(text: str, stated: str | None) -> str | None:
    """A cell's text as a field's value. It is no decision where the project file says the same, or neither says any."""
    return None if is_same(text, stated or "") else text.strip()


def facts_now(record: Record, section: str, context: Context) -> Texts:
    return {**context.facts, DECIDED: record.content_digest} if section == SIGN_OFF else context.facts
