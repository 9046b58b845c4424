"""Gives a register that was made from the record the order, looks and formulas that it had in the user's workbook."""

import datetime
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

from techfile.domain.errors import quoted
from techfile.domain.language.phrases import first_few, listed
from techfile.domain.model.decisions.record import NOTE, OWN, ROWS, Record, is_same
from techfile.domain.model.register.checksums import digest, result_digest
from techfile.domain.model.register.edited_workbook import FACTS, EditedCell, EditedWorkbook
from techfile.domain.model.register.register import Register
from techfile.domain.model.register.risks import Risk
from techfile.domain.translation import tr
from techfile.rules.register.edits import Row, cell_text, is_typed_over, with_text

_NUMBER = re.compile(r"-?(0|[1-9][0-9]{0,14})(\.[0-9]{0,14}[1-9])?")
_DAY = re.compile(r"(19|2[0-9])[0-9]{2}-[0-9]{2}-[0-9]{2}")
_MOST_DIGITS = 15  # that a spreadsheet keeps of a number


def with_kept_cells(
    register: Register, record: Record, workbook: EditedWorkbook | None, saved: Sequence[tuple[str, Row, bool]]
) -> Register:
    """`saved` has each row of the workbook: its ID in the record, its cells, and whether it was retired."""
    cells = {name: row for name, row, _ in saved}
    places = {name: next(iter(row.values())).row for name, row, was_retired in saved if not was_retired}
    rows = [replace(risk, saved_row=places.get(risk.id, 0)) for risk in register.rows]
    rows.sort(key=lambda risk: (not risk.saved_row, risk.saved_row))
    retired = [_retired(register, risk, record, cells.get(risk.id, {}), workbook) for risk in register.retired]
    if workbook is not None:
        columns = [c for c in workbook.columns if c.key in register.own_columns or not c.key.startswith(OWN)]
        workbook = replace(workbook, columns=columns, reasons={})
    rows, retired = (
        [replace(risk, kept=_kept(register, risk, record, cells.get(risk.id, {}))) for risk in risks]
        for risks in (rows, retired)
    )
    return replace(register, rows=rows, retired=retired, saved=workbook)


def _retired(register: Register, risk: Risk, record: Record, row: Row, workbook: EditedWorkbook | None) -> Risk:
    """The record has only the decisions on a row that is no longer raised. The workbook still has its other texts."""
    baseline = workbook.baselines.get(risk.id) if workbook else None
    generated = dict.fromkeys(register.cells(risk), "")
    for key, was in baseline.digests.items() if baseline else ():
        if key in generated and digest(cell_text(row, key)) == was:
            generated[key] = cell_text(row, key)
    generated |= {"status": register.words["status.proposed"], "review": ""}
    undecided = generated.keys() - record.entry(ROWS, risk.id).fields.keys() - {"review"}
    digests = {key: digest(text) for key, text in generated.items()} | {FACTS: ""}
    risk = register.edited(risk, {key: generated[key] for key in undecided})
    return replace(risk, generated=digests, retired=cell_text(row, "retired") or risk.retired)


def _kept(register: Register, risk: Risk, record: Record, row: Row) -> dict[str, EditedCell]:
    """A cell keeps its look. It keeps its type and formula while its text is the register's."""
    fields = record.entry(ROWS, risk.id).fields
    notes = {key.removeprefix(NOTE): text for key, text in fields.items() if key.startswith(NOTE)}
    if not (row or notes or risk.own_cells):
        return {}
    texts = register.cells(risk) | {"id": risk.id, **risk.own_cells}
    kept = {}
    for key in {**row, **notes, **risk.own_cells}:
        text = texts.get(key, "")
        cell = row.get(key) or EditedCell("", "", 0)
        if not is_same(cell.text, text):
            cell = with_text(cell, text)
            if key.startswith(OWN):
                cell = cell._replace(value=_as_typed(text))
        kept[key] = cell._replace(note=notes.get(key, ""))
    return kept


def _as_typed(text: str) -> object:
    """A text in an own column as a spreadsheet takes it when it is typed, where that loses nothing."""
    if _NUMBER.fullmatch(text) and sum(map(str.isdigit, text)) <= _MOST_DIGITS and text != "-0":
        return float(text)
    with suppress(ValueError):
        if _DAY.fullmatch(text):
            return datetime.date.fromisoformat(text)
    return text


def workbook_news(register: Register, workbook: EditedWorkbook, cells: Mapping[str, Row]) -> Iterator[str]:
    """A message for each way in which the register differs from the workbook, apart from decisions."""
    words = register.words
    raised = [risk.id for risk in register.rows if risk.generated]
    events = {
        "new": [name for name in raised if name not in workbook.baselines],
        "deleted": [name for name in raised if name in workbook.baselines and name not in cells],
        "back": [name for name in raised if "retired" in cells.get(name, {})],
        "retired": [risk.id for risk in register.retired if risk.id in cells and "retired" not in cells[risk.id]],
    }
    for kind, ids in events.items():
        if ids:
            yield words[f"merged.{kind}"].format(count=len(ids), ids=first_few(ids))
    keys = register.cells(Risk("")).keys() - {column.key for column in workbook.columns}
    if restored := [quoted(heading) for key, heading in workbook.headings.items() if key in keys]:
        yield tr(
            "Columns that were deleted or renamed are back, with your decisions: {columns}.", columns=listed(restored)
        )
    for risk in register.rows:
        yield from _typed_over(register, risk, workbook, cells.get(risk.id, {}))
    yield from (words[f"dropped.{kind}"].format(where=where) for kind, where in workbook.dropped)


def _typed_over(register: Register, risk: Risk, workbook: EditedWorkbook, row: Row) -> Iterator[str]:
    written = workbook.computed.get(cell_text(row, "id").strip(), ())
    for key, value in register.computed(risk).items():
        if key in row and is_typed_over(row[key], key, [*written, result_digest(key, value)]):
            typed = quoted(row[key].formula or row[key].text)
            text = register.words["review.typed_over"].format(column=workbook.headings[key], value=typed)
            yield f"{risk.id}: {text}"
