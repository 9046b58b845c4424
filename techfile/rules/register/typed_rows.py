"""Turns what was typed on the register's sheets, since the workbook was written, into changes to its record."""

import re
from collections.abc import Collection, Mapping

from techfile.domain.language.phrases import same_text
from techfile.domain.model.decisions.draft import KEEP_RECORD, Context, Draft
from techfile.domain.model.decisions.merge import row_ids_used
from techfile.domain.model.decisions.record import (
    COLUMNS,
    CONFLICTS,
    IS_OWN,
    NOTE,
    ORIGINS,
    OWN,
    REVIEW,
    ROWS,
    YES,
    is_same,
    own_heading,
)
from techfile.domain.model.decisions.written import decided
from techfile.domain.model.register.any_language import IN_ENGLISH, changed_cells
from techfile.domain.model.register.checksums import digest
from techfile.domain.model.register.edited_workbook import FACTS, Baseline, EditedWorkbook
from techfile.domain.model.register.rating import folded
from techfile.domain.model.register.register import Register
from techfile.domain.model.register.risks import BOOKKEEPING, LISTS, Risk, is_cell_key
from techfile.rules.register import decided_rows
from techfile.rules.register.edits import Row, cell_text, rows_with_ids

_DATED_NOTE = re.compile(r"\d{4}-\d\d-\d\d: ")  # starts a note that an earlier run left under Review


class TypedRows:
    """Adds the workbook's edits to `draft`, which starts as the record that the workbook was written with."""

    def __init__(
        self, draft: Draft, workbook: EditedWorkbook, generated: Register, contexts: Mapping[str, Context]
    ) -> None:
        self._draft, self._workbook, self._generated, self._today = draft, workbook, generated, contexts
        self._raised = {risk.id: risk for risk in generated.rows}
        self._statuses = {folded(word): status for status, word in workbook.statuses.items()}
        self._own_keys = [column.key for column in workbook.columns if column.key.startswith(OWN)]
        own = draft.record.values(ROWS, IS_OWN)
        self.rows, self.named = rows_with_ids(workbook, self._raised.keys() - own.keys(), row_ids_used(draft.record))
        self.removed: list[str] = []
        before = {key: draft.record.values(ROWS, key) for key in draft.record.entries(COLUMNS)}
        self._add_columns()
        for name, row, was_retired in self.rows:
            self._add_row(name, row, was_retired)
        self._remove_deleted_rows()
        self._add_reasons()
        added = [draft.record.values(ROWS, key).items() for key in self._own_keys if key not in before]
        gone = {key: cells.items() for key, cells in before.items() if cells and key not in self._own_keys}
        # A column whose cells are now under another heading was only renamed.
        self.removed_columns = [key for key, cells in gone.items() if not any(cells <= new for new in added)]

    def _add_columns(self) -> None:
        written = list(self._draft.record.entries(COLUMNS))
        for key in written:
            if key not in self._own_keys:
                self._draft.remove(COLUMNS, key)
        for key in self._own_keys:
            self._draft.set(COLUMNS, key, "heading", own_heading(key))

    def _add_row(self, name: str, row: Row, was_retired: bool) -> None:
        baseline, written = self._workbook.baselines.get(name), self._draft.record.entry(ROWS, name).fields
        present = self._workbook.retired_keys if was_retired else [column.key for column in self._workbook.columns]
        context = self._context(name, baseline, present)
        changes: dict[str, str | None] = {}
        for key in (key for key in present if is_cell_key(key) and key != REVIEW):
            text = self._stored(key, cell_text(row, key))
            is_generated = self._is_generated(key, cell_text(row, key), baseline)
            if not (is_same(text, written[key]) if key in written else is_generated):
                changes[key] = None if is_generated else text
        changes |= {key: None for key in written if key.startswith(OWN) and key not in self._own_keys}
        for key in present:
            note = row[key].note if key in row else ""
            if not is_same(note, written.get(NOTE + key, "")):
                changes[NOTE + key] = note or None
        if not (baseline or was_retired or written):
            changes[IS_OWN] = YES
        review = cell_text(row, REVIEW) if REVIEW in present else "\n".join([written.get(REVIEW, ""), *context.notes])
        self._add_review(name, review, context, changes)

    def _add_review(self, name: str, review: str, context: Context, changes: dict[str, str | None]) -> None:
        """Sets the changes. Once our notes under Review are gone, the row stands for the facts that were shown."""
        written, ours = self._draft.record.entry(ROWS, name).fields, set(map(same_text, context.notes))
        lines = [line for line in review.splitlines() if line.strip()]
        theirs = [line for line in lines if same_text(line) not in ours]
        is_only_our_news = not (changes or written) and all(map(_DATED_NOTE.match, theirs))
        if not is_same("\n".join(theirs), written.get(REVIEW, "")) and not is_only_our_news:
            changes[REVIEW] = "\n".join(theirs) or None
        self._draft.decide(ROWS, name, changes, context)
        if len(theirs) == len(lines) and (changes or ours):
            if context.facts:
                self._draft.give_for(ROWS, name, context.facts)
            for conflict in self._draft.record.conflicts:
                if (conflict.section, conflict.key) == (ROWS, name):
                    self._draft.set(CONFLICTS, conflict.id, "keep", KEEP_RECORD)
        elif changes and not self._draft.record.entry(ROWS, name).given_for:
            self._draft.give_for(ROWS, name, context.facts)

    def _stored(self, key: str, text: str) -> str:
        if key == "status":
            return self._statuses.get(folded(text), text)
        return ", ".join(filter(None, map(str.strip, text.split(",")))) if key in LISTS else text

    def _is_generated(self, key: str, text: str, baseline: Baseline | None) -> bool:
        """Whether the cell holds what it would if nobody had decided."""
        if key == "status":
            status = self._stored(key, text)
            if baseline is None:
                return status.strip() in ("", "proposed")
            text = self._workbook.statuses.get(status, text)
        return digest(text) == (baseline.digests.get(key, "") if baseline else "")

    def _context(self, name: str, baseline: Baseline | None, present: Collection[str]) -> Context:
        if self._workbook.decisions.is_a_copy or baseline is None:
            return self._workbook.decisions.contexts.get((ROWS, name), Context())
        if name not in self._raised:
            return Context({decided_rows.FACTS: decided_rows.joined_facts(baseline.triggered_by)})
        return self._context_from_digests(self._raised[name], baseline, present)

    def _context_from_digests(self, risk: Risk, baseline: Baseline, present: Collection[str]) -> Context:
        """A workbook written without a record has only digests. They tell whether it showed today's facts."""
        today = self._today[risk.id]
        written = {key for key in baseline.digests if not key.startswith(IN_ENGLISH)}
        changed = written.intersection(changed_cells(risk, baseline.digests))
        changed |= {key for key in written if key not in present or key not in risk.generated}
        facts = dict(today.facts)
        if risk.generated[FACTS] != baseline.digests.get(FACTS):
            facts[decided_rows.FACTS] = decided_rows.joined_facts(baseline.triggered_by)
            facts[decided_rows.ITEMS] = "?"
        elif changed - {FACTS, *BOOKKEEPING}:
            facts[decided_rows.MEASURES] = "?"
        stated = {key: text for key, text in today.stated.items() if key not in changed}
        return Context({key: text for key, text in facts.items() if text}, stated)

    def _remove_deleted_rows(self) -> None:
        """An own or a retired row goes when it is deleted. One that the rules raised keeps its decisions."""
        left = {name for name, _, _ in self.rows}
        for name, entry in list(self._draft.record.entries(ROWS).items()):
            was_retired = name in self._workbook.baselines and not self._context(name, None, ()).facts
            if name not in left and (IS_OWN in entry.fields or (was_retired and self._workbook.retired_keys)):
                self._draft.remove(ROWS, name)
                self.removed.append(name)

    def _add_reasons(self) -> None:
        for key, (text, stated) in self._workbook.reasons.items():
            if not is_same(text, self._draft.record.entry(ORIGINS, key).fields.get("reason", stated)):
                self._draft.set(ORIGINS, key, "reason", decided(text, stated), stated or None)
