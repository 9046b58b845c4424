"""A register as it is generated now, merged with the workbook that the user has edited since the last run.

The workbook holds a digest of each cell as it was generated. A cell that no longer matches it is an edit, and is kept.
"""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from itertools import count

from techfile.domain.errors import quoted
from techfile.domain.model.register.checksums import digest, result_digest, same_text
from techfile.domain.model.register.edited_workbook import FACTS, OWN, Baseline, EditedWorkbook
from techfile.domain.model.register.risks import Register, Risk
from techfile.domain.phrases import first_few, listed
from techfile.rules.register.carry_over import with_todays_statuses, without_old_ratings
from techfile.rules.register.edits import Row, cell_text, edited_keys, holds, is_typed_over, with_text

_LONGEST_QUOTE = 200
# A change in these leaves what somebody accepted as it was.
_BOOKKEEPING = ("part", "source", "owner", "due", "comment", "status", "accepted_by", "reason", "because", "review")


def with_digests(register: Register, risk: Risk) -> Risk:
    digests = {key: digest(text) for key, text in register.cells(risk).items()}
    return replace(
        risk, generated=digests | {FACTS: digest(" ".join([*risk.triggered_by, *risk.items, *risk.missing]))}
    )


def merge(register: Register, saved: EditedWorkbook, day: str) -> tuple[Register, list[str]]:
    """The rows keep the user's order, and new ones follow. The messages say what happened."""
    words = register.words
    saved, moved = without_old_ratings(register, with_todays_statuses(register, saved))
    merger = _Merger(register, saved, day)
    rows, retired = merger.run()
    messages = [words[f"merged.{kind}"].format(count=len(ids), ids=first_few(ids)) for kind, ids in merger.told.items()]
    for kind, headings in (("old_ratings", moved), ("columns", merger.restored.values())):
        if headings:
            messages.append(words[f"merged.{kind}"].format(columns=listed(map(quoted, headings))))
    messages += [words[f"dropped.{kind}"].format(where=where) for kind, where in saved.dropped]
    return replace(register, rows=rows, retired=retired, saved=saved), messages


class _Merger:
    def __init__(self, register: Register, saved: EditedWorkbook, day: str) -> None:
        self._register, self._saved, self._day = register, saved, day
        self._words = register.words
        self._fresh = {risk.id: risk for risk in register.rows}
        self._headings = saved.headings
        self._keys = list(register.cells(Risk("")))
        # By whether a row is retired: the columns that its sheet still has.
        self._present = {False: {column.key for column in saved.columns}, True: set(saved.retired_keys)}
        self.restored = {k: saved.headings[k] for k in self._keys if k in saved.headings.keys() - self._present[False]}
        self.told: dict[str, list[str]] = {}

    def run(self) -> tuple[list[Risk], list[Risk]]:
        rows, retired = [], []
        for name, row, was_retired in self._identified():
            base = self._saved.baselines.get(name)
            if base and name in self._fresh:
                rows.append(self._updated(self._fresh.pop(name), row, base, was_retired))
            elif base or was_retired:
                retired.append(self._retired(name, row, base, self._present[was_retired]))
            else:
                rows.append(self._as_written(name, row))
            if rows and rows[-1].id == name and not was_retired:
                rows[-1] = replace(rows[-1], saved_row=next(iter(row.values())).row)
        for risk in self._fresh.values():
            kind = "deleted" if risk.id in self._saved.baselines else "new"
            rows.append(self._register.edited(risk, {"review": self._say(kind, risk.id)}))
        return rows, retired

    def _say(self, kind: str, name: str, **slots: str) -> str:
        if name not in (told := self.told.setdefault(kind, []))[-1:]:
            told.append(name)
        return f"{self._day}: {self._words[f'review.{kind}'].format(**slots)}"

    def _identified(self) -> Iterator[tuple[str, Row, bool]]:
        """Each row with an ID of its own. Of rows that share one, the one most like the generated row keeps it."""
        rows = [*((row, False) for row in self._saved.rows), *((row, True) for row in self._saved.retired)]
        names = [row["id"].text.strip() if "id" in row else "" for row, _ in rows]
        holders: dict[str, list[int]] = {}
        for index, name in enumerate(names):
            holders.setdefault(name, []).append(index)
        taken = {*names, *self._fresh, *self._saved.baselines}
        for name, indexes in holders.items():
            base = self._saved.baselines.get(name)
            if base and indexes[1:]:
                indexes.sort(key=lambda index: len(edited_keys(rows[index][0], base, self._present[rows[index][1]])))
            # A row that the user added never takes the place of a hazard that the rules have raised since.
            for index in indexes[bool(name and (base or name not in self._fresh)) :]:
                names[index] = next(new for n in count(1) if (new := f"{name or 'own'}-{n}") not in taken)
                taken.add(names[index])
                self.told.setdefault("named", []).append(names[index])
        return ((name, *row) for name, row in zip(names, rows, strict=True))

    def _updated(self, risk: Risk, row: Row, base: Baseline, was_retired: bool) -> Risk:
        present = self._present[was_retired]
        cells, edits = self._register.cells(risk), edited_keys(row, base, present)
        notes = [self._say("back", risk.id)] if was_retired else []
        changed = [key for key in cells if risk.generated[key] != base.digests.get(key, "")]
        if risk.generated[FACTS] != base.digests.get(FACTS):
            was = listed(fact for fact in base.triggered_by if fact not in risk.triggered_by)
            now = listed(fact for fact in risk.triggered_by if fact not in base.triggered_by)
            notes.append(self._say("facts" if was or now else "items", risk.id, was=was or "–", now=now or "–"))
        moved = [key for key in changed if key not in edits and key not in _BOOKKEEPING]
        if any(key not in self._headings for key in moved):
            notes.append(self._say("method", risk.id))
        elif moved and not notes:
            notes.append(self._say("proposal", risk.id, columns=listed(self._headings[key] for key in moved)))
        # What somebody accepted may have stood in a column that is gone.
        gone = [self._headings[k] for k in cells if k in self._headings and k not in present and k not in _BOOKKEEPING]
        if gone and cell_text(row, "accepted_by").strip():
            notes.append(self._say("column", risk.id, columns=listed(gone)))
        for key in (key for key in changed if key in edits and same_text(cells[key]) != same_text(cell_text(row, key))):
            value = quoted(cells[key], _LONGEST_QUOTE)
            notes.append(self._say("conflict", risk.id, column=self._headings[key], value=value))
        # A digest does not see spaces and line breaks. They stay until the text itself is generated otherwise.
        edits += [key for key in cells if key in row and key not in changed and row[key].text != cells[key]]
        changes = {key: cell_text(row, key) for key in edits if key in cells}
        return self._finished(risk, row, changes, notes, edits)

    def _as_written(self, name: str, row: Row) -> Risk:
        changes = {key: cell_text(row, key) for key in self._keys}
        edits = [key for key in changes if key in row and (row[key].text or row[key].formula)]
        changes["status"] = changes["status"] or self._words["status.proposed"]
        return self._finished(Risk(name, made_in="workbook"), row, changes, [], edits)

    def _retired(self, name: str, row: Row, base: Baseline | None, present: Collection[str]) -> Risk:
        if "retired" not in row:
            self.told.setdefault("retired", []).append(name)
        risk = replace(self._as_written(name, row), retired=cell_text(row, "retired") or self._day)
        if base is None:
            return risk
        # The cells of a deleted column are empty now, which must not pass for an edit if the row comes back.
        digests = {key: was for key, was in base.digests.items() if key in present or key == FACTS}
        return replace(risk, made_in="rules", generated=digests, triggered_by=tuple(base.triggered_by))

    def _finished(self, risk: Risk, row: Row, changes: dict[str, str], notes: list[str], edits: Sequence[str]) -> Risk:
        merged = self._register.edited(risk, changes)
        written = self._saved.computed.get(cell_text(row, "id").strip(), ())
        for key, value in self._register.computed(merged).items():
            if key in row and is_typed_over(row[key], key, [*written, result_digest(key, value)]):
                typed = quoted(row[key].formula or row[key].text, _LONGEST_QUOTE)
                notes.append(self._say("typed_over", risk.id, column=self._headings[key], value=typed))
        theirs = {*edits, *["id"] * (cell_text(row, "id") == risk.id)}
        if notes:
            merged = self._register.edited(merged, {"review": "\n".join(filter(None, [merged.review, *notes]))})
            theirs.discard("review")
        cells = self._register.cells(merged) | {"id": risk.id}
        # A cell keeps its own type, look and note. It keeps its value only where that is the user's.
        kept = {
            key: cell
            if key in theirs or key.startswith(OWN) or holds(cell, cells.get(key))
            else with_text(cell, cells.get(key, ""))
            for key, cell in row.items()
        }
        return replace(merged, kept=kept)
