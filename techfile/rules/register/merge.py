"""Merges the register as it is generated now with the workbook that the user has edited since the last run.

This serves a project without a file of decisions, whose workbook is the only place that has the edits.

It is a three-way merge, cell by cell. The common ancestor is the baseline: a digest of each cell as it was last
generated, which the workbook keeps. Rows are matched by their ID.

    The user's cell    The generated text    Result
    as the baseline    as the baseline       nothing changes
    as the baseline    new                   the new text, and a note for review
    edited             as the baseline       the user's text
    edited             new                   the user's text, and a note that quotes the new text

For example, the rules proposed the safeguard "Fit a guard", and the user made it "Fit an interlocked guard". That no
longer matches its digest, so every later run keeps it. If the rules one day propose "Fit a fixed guard", the user's
text still stays, and the row's review cell says what is now proposed.

A generated text is new only if its English is. In another language, an unedited cell just takes today's words.

Whole rows go the same way. One that the rules no longer raise is retired with its edits, and comes back if they raise
it again. One that the user added is kept as it is. One that the user deleted is put back, with a note.
"""

from collections.abc import Collection, Sequence
from dataclasses import replace

from techfile.domain.errors import quoted
from techfile.domain.language.phrases import first_few, listed, same_text
from techfile.domain.model.decisions.record import OWN
from techfile.domain.model.register.any_language import IN_ENGLISH, changed_cells
from techfile.domain.model.register.checksums import digest, result_digest
from techfile.domain.model.register.edited_workbook import FACTS, Baseline, EditedWorkbook
from techfile.domain.model.register.register import Register
from techfile.domain.model.register.risks import BOOKKEEPING, Risk
from techfile.rules.register.carry_over import with_todays_statuses, without_old_ratings
from techfile.rules.register.edits import Row, cell_text, edited_keys, holds, is_typed_over, rows_with_ids, with_text

_LONGEST_QUOTE = 200


def with_digests(register: Register, risk: Risk) -> Risk:
    """Adds the digests of a generated row, which are the next run's baseline."""
    digests = {key: digest(text) for key, text in register.cells(risk).items()}
    translated = {key: text for key, text in risk.english.items() if text and text != getattr(risk, key)}
    digests |= {IN_ENGLISH + key: digest(text) for key, text in translated.items()}
    digests[FACTS] = digest(" ".join([*risk.triggered_by, *risk.items, *risk.missing]))
    return replace(risk, generated=digests)


def merge(register: Register, workbook: EditedWorkbook, day: str) -> tuple[Register, list[str]]:
    """Gives the merged register, and messages on what happened. Rows keep the user's order, and new ones follow."""
    words = register.words
    workbook, moved = without_old_ratings(register, with_todays_statuses(register, workbook))
    merger = _Merger(register, workbook, day)
    rows, retired = merger.run()
    messages = [
        words[f"merged.{kind}"].format(count=len(ids), ids=first_few(ids)) for kind, ids in merger.affected.items()
    ]
    for kind, headings in (("old_ratings", moved), ("columns", merger.restored.values())):
        if headings:
            messages.append(words[f"merged.{kind}"].format(columns=listed(map(quoted, headings))))
    messages += [words[f"dropped.{kind}"].format(where=where) for kind, where in workbook.dropped]
    return replace(register, rows=rows, retired=retired, saved=workbook), messages


class _Merger:
    def __init__(self, register: Register, workbook: EditedWorkbook, day: str) -> None:
        self._register, self._workbook, self._day = register, workbook, day
        self._words = register.words
        self._generated = {risk.id: risk for risk in register.rows}
        self._headings = {key: register.heading(key) or heading for key, heading in workbook.headings.items()}
        self._keys = list(register.cells(Risk("")))
        # By whether a row is retired: the columns that its sheet still has.
        self._present = {False: {column.key for column in workbook.columns}, True: set(workbook.retired_keys)}
        deleted = workbook.headings.keys() - self._present[False]
        self.restored = {key: workbook.headings[key] for key in self._keys if key in deleted}  # columns put back
        self.affected: dict[str, list[str]] = {}  # for each kind of event, the IDs of the rows

    def run(self) -> tuple[list[Risk], list[Risk]]:
        """Gives the current rows and the retired ones."""
        rows, retired = [], []
        saved, named = rows_with_ids(self._workbook, self._generated)
        if named:
            self.affected["named"] = named
        for name, row, was_retired in saved:
            baseline = self._workbook.baselines.get(name)
            if baseline and name in self._generated:
                rows.append(self._updated(self._generated.pop(name), row, baseline, was_retired))
            elif baseline or was_retired:
                retired.append(self._retired(name, row, baseline, self._present[was_retired]))
            else:
                rows.append(self._own_row(name, row))
            if rows and rows[-1].id == name and not was_retired:
                rows[-1] = replace(rows[-1], saved_row=next(iter(row.values())).row)
        for risk in self._generated.values():
            kind = "deleted" if risk.id in self._workbook.baselines else "new"
            rows.append(self._register.edited(risk, {"review": self._note(kind, risk.id)}))
        return rows, retired

    def _note(self, kind: str, name: str, **slots: str) -> str:
        """Records an event of a row, and words the dated note for its review cell."""
        affected = self.affected.setdefault(kind, [])
        if affected[-1:] != [name]:
            affected.append(name)
        return f"{self._day}: {self._words[f'review.{kind}'].format(**slots)}"

    def _updated(self, risk: Risk, row: Row, baseline: Baseline, was_retired: bool) -> Risk:
        """Merges a row that the rules still raise."""
        present = self._present[was_retired]
        cells, edits = self._register.cells(risk), edited_keys(row, baseline, present)
        changed = [key for key in changed_cells(risk, baseline.digests) if key in cells]
        notes = [self._note("back", risk.id)] if was_retired else []
        if risk.generated[FACTS] != baseline.digests.get(FACTS):
            notes.append(self._note_on_facts(risk, baseline))
        taken_over = [key for key in changed if key not in edits and key not in BOOKKEEPING]
        if any(key not in self._headings for key in taken_over):
            notes.append(self._note("method", risk.id))
        elif taken_over and not notes:
            notes.append(self._note("proposal", risk.id, columns=listed(self._headings[key] for key in taken_over)))
        # What somebody accepted may have stood in a column that is gone.
        gone = [self._headings[k] for k in cells if k in self._headings and k not in present and k not in BOOKKEEPING]
        if gone and cell_text(row, "accepted_by").strip():
            notes.append(self._note("column", risk.id, columns=listed(gone)))
        for key in changed:
            if key in edits and same_text(cells[key]) != same_text(cell_text(row, key)):
                value = quoted(cells[key], _LONGEST_QUOTE)
                notes.append(self._note("conflict", risk.id, column=self._headings[key], value=value))
        # A digest does not see spaces and line breaks. They stay until the text itself is generated otherwise.
        as_before = (key for key in cells if key in row and risk.generated[key] == baseline.digests.get(key, ""))
        edits += [key for key in as_before if row[key].text != cells[key]]
        changes = {key: cell_text(row, key) for key in edits if key in cells}
        return self._finished(risk, row, changes, notes, edits)

    def _note_on_facts(self, risk: Risk, baseline: Baseline) -> str:
        """Says that other facts, or only other items, now raise the hazard."""
        was = listed(fact for fact in baseline.triggered_by if fact not in risk.triggered_by)
        now = listed(fact for fact in risk.triggered_by if fact not in baseline.triggered_by)
        return self._note("facts" if was or now else "items", risk.id, was=was or "–", now=now or "–")

    def _own_row(self, name: str, row: Row) -> Risk:
        """Takes a row wholly from the workbook."""
        changes = {key: cell_text(row, key) for key in self._keys}
        edits = [key for key in changes if key in row and (row[key].text or row[key].formula)]
        changes["status"] = changes["status"] or self._words["status.proposed"]
        return self._finished(Risk(name, made_in="workbook"), row, changes, [], edits)

    def _retired(self, name: str, row: Row, baseline: Baseline | None, present: Collection[str]) -> Risk:
        """Keeps a row that the rules no longer raise."""
        if "retired" not in row:
            self.affected.setdefault("retired", []).append(name)
        risk = replace(self._own_row(name, row), retired=cell_text(row, "retired") or self._day)
        if baseline is None:
            return risk
        # The cells of a deleted column are empty now, which must not pass for an edit if the row comes back.
        kept = {*present, FACTS}
        digests = {key: was for key, was in baseline.digests.items() if key.removeprefix(IN_ENGLISH) in kept}
        return replace(risk, made_in="rules", generated=digests, triggered_by=tuple(baseline.triggered_by))

    def _finished(self, risk: Risk, row: Row, changes: dict[str, str], notes: list[str], edits: Sequence[str]) -> Risk:
        """Applies the user's changes and the notes to a row, and keeps the workbook's cells for writing it again."""
        merged = self._register.edited(risk, changes)
        written = self._workbook.computed.get(cell_text(row, "id").strip(), ())
        for key, value in self._register.computed(merged).items():
            if key in row and is_typed_over(row[key], key, [*written, result_digest(key, value)]):
                typed = quoted(row[key].formula or row[key].text, _LONGEST_QUOTE)
                notes.append(self._note("typed_over", risk.id, column=self._headings[key], value=typed))
        theirs = set(edits)
        if cell_text(row, "id") == risk.id:
            theirs.add("id")
        if notes:
            merged = self._register.edited(merged, {"review": "\n".join(filter(None, [merged.review, *notes]))})
            theirs.discard("review")
        cells = self._register.cells(merged) | {"id": risk.id}
        # A cell keeps its own type, look and note. It keeps its value only where that is the user's.
        kept = {}
        for key, cell in row.items():
            keeps_value = key in theirs or key.startswith(OWN) or holds(cell, cells.get(key))
            kept[key] = cell if keeps_value else with_text(cell, cells.get(key, ""))
        return replace(merged, kept=kept)
