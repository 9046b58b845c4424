"""Reads the sheets of a register's workbook, with the help of the hidden sheet that records what was written."""

import json
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from techfile.domain.errors import TechfileError, quoted
from techfile.domain.language.phrases import first_few, listed
from techfile.domain.model.decisions.record import OWN, own_heading
from techfile.domain.model.register.checksums import digest
from techfile.domain.model.register.edited_workbook import (
    DATA_SHEET,
    FORMAT_PROPERTY,
    WORKBOOK_FORMAT,
    Baseline,
    EditedCell,
    EditedColumn,
    EditedWorkbook,
)
from techfile.domain.model.register.rating import folded
from techfile.domain.translation import tr
from techfile.inputs.edited_workbook.cells import CellReader, filled_cells, sheet_checksum, text_of, unescaped
from techfile.inputs.edited_workbook.forms import FormReader
from techfile.inputs.edited_workbook.looks import column_sizes, outline_level

Row = dict[str, EditedCell]
_RESULTS_SHEET = "Documents"  # not translated: in a workbook of an earlier release it tells that all results are there


def left_as_it_was(path: Path, problem: str, *remedies: str) -> TechfileError:
    return TechfileError(" ".join([problem, tr("It is left as it was."), *remedies]), str(path))


class RegisterReader:
    def __init__(self, path: Path, book: Any, cells: CellReader) -> None:
        self._path, self._book, self._cells = path, book, cells
        lines: dict[int, str] = {}
        for (row, column), cell in filled_cells(book[DATA_SHEET]).items():
            if cell.value and (column == 0 or row in lines):
                lines[row] = lines.get(row, "") + cell.value
        first, *self._entries = lines.values()
        self._check_format(max((p.value for p in book.custom_doc_props if p.name == FORMAT_PROPERTY), default=0))
        self._head: dict[str, Any] = json.loads(first)
        self._check_format(self._head["format"])
        self._dropped: list[tuple[str, str]] = []
        self._reason_column: int | None = None
        self._forms = FormReader(book, cells, self._head.get("decisions", {}))

    def _check_format(self, number: float) -> None:
        if number > WORKBOOK_FORMAT:
            problem = tr("The workbook has format {number:g}, from a later techfile. Upgrade techfile.", number=number)
            raise left_as_it_was(self._path, problem)

    @property
    def head(self) -> Mapping[str, Any]:
        """What the hidden sheet records of the workbook as a whole."""
        return self._head

    def read(self) -> EditedWorkbook:
        names, headings = self._head["sheets"], self._head["columns"]
        if names["register"] not in self._book.sheetnames:
            problem = tr(
                "The sheet '{sheet}' is gone. Give it its name back, or take a backup.", sheet=names["register"]
            )
            raise left_as_it_was(self._path, problem)
        columns, rows = self._table(names["register"], {k: h for k, h in headings.items() if k != "retired"}, ["id"])
        # Without retired rows none was written, and a sheet of that name is the user's own.
        more, retired = self._table(names["retired"], headings, ["id"])
        used = {key for row in retired for key in row if key.startswith(OWN)} - {column.key for column in columns}
        columns += [column._replace(place=-1) for column in more if column.key in used]
        entries = list(map(json.loads, self._entries))
        baselines = {
            name: Baseline(dict(zip(self._head["digests"], digests.split(","), strict=True)), facts)
            for name, digests, facts, _ in entries
            if digests
        }
        reasons = self._reasons()
        return EditedWorkbook(
            name=self._path.name,
            project=self._head["project"],
            sheet=names["register"],
            columns=columns,
            rows=list(map(self._with_originals, rows)),
            retired=list(map(self._with_originals, retired)),
            language=self._head.get("language", ""),
            has_results=self._head.get("has_results", _RESULTS_SHEET in self._head["written"]),
            baselines=baselines,
            reasons=reasons,
            decisions=self._forms.decisions,
            headings=headings,
            retired_keys={column.key for column in more},
            statuses=self._head["statuses"],
            computed={name: computed.split(",") for name, _, _, computed in entries},
            written=list(self._head["written"]),
            dropped=[
                *self._dropped,
                *_torn(names["register"], rows, baselines),
                *self._forms.unread,
                *self._not_carried(),
            ],
        )

    def _with_originals(self, row: Row) -> Row:
        """A translation that is as it was written stands for its original, and so is no edit."""
        name = row["id"].text.strip() if "id" in row else ""
        found = dict(row)
        for key, cell in row.items() if name else ():
            if not cell.formula and (text := self._original(name, key, cell.text)) != cell.text:
                found[key] = cell._replace(text=text, value=text)
        return found

    def _original(self, name: str, key: str, text: str) -> str:
        """`name` is a row's ID, or nothing for the reason of an origin."""
        shown, original = self._head.get("translated", {}).get(name, {}).get(key, (None, text))
        return str(original) if digest(text) == shown else text

    def _table(
        self, name: str, headings: Mapping[str, str], needed: Sequence[str]
    ) -> tuple[list[EditedColumn], list[Row]]:
        if name not in self._book.sheetnames or name not in self._head["written"]:
            return [], []
        cells = filled_cells(self._book[name])
        columns = self._columns(self._book[name], cells, headings)
        found = {column.key for column in columns.values()}
        if missing := [key for key in needed if key not in found]:
            problem = tr(
                "The sheet '{sheet}' has no heading {heading} in its first row. "
                "Put it back, and remove any rows above it.",
                sheet=name,
                heading=quoted(headings[missing[0]]),
            )
            raise left_as_it_was(self._path, problem)
        lines: dict[int, Row] = {}
        for (row, index), cell in cells.items():
            if row and index in columns:
                lines.setdefault(row, {})[columns[index].key] = self._cells.read(cell)
        # Where a user has cleared a row, its formulas are still there.
        rows = {at: row for at, row in lines.items() if any(c.text.strip() and not c.formula for c in row.values())}
        if lost := [
            str(at + 1) for at, row in lines.items() if at not in rows and self._has_users_notes_or_formulas(row)
        ]:
            self._dropped.append(("rows", f"'{name}', {first_few(lost)}"))
        return list(columns.values()), list(rows.values())

    def _has_users_notes_or_formulas(self, row: Row) -> bool:
        editable = self._head["digests"]
        return any(c.note or (c.formula and (key.startswith(OWN) or key in editable)) for key, c in row.items())

    def _columns(
        self, sheet: Any, cells: Mapping[tuple[int, int], Any], headings: Mapping[str, str]
    ) -> dict[int, EditedColumn]:
        """They are found by their headings, wherever they stand. Any other is the user's own."""
        filled = Counter(index for (_, index), cell in cells.items() if cell.value is not None or cell.comment)
        first = {index: cells.get((0, index)) for index in sorted(filled)}
        texts = {index: unescaped(text_of(cell.value)) if cell else "" for index, cell in first.items()}
        keys = {folded(heading): key for key, heading in headings.items()}
        # Of two columns with one heading, ours is the one that looks like it, or else the fuller.
        bold = {index for index, cell in first.items() if cell and cell.font.b}
        likeliest = sorted(first, key=lambda index: (index not in bold, -filled[index]))
        ours = {index: keys.pop(folded(texts[index]), "") for index in likeliest}
        sizes, seen, columns = column_sizes(sheet), Counter[str](), {}
        given_way = dict(self._head.get("own_columns", {}))
        for index, cell in first.items():
            heading, note = texts[index], cell.comment.text if cell and cell.comment else ""
            key = ours[index] or given_way.pop(heading, "")
            if not key:
                key = f"{OWN}{heading}:{seen[heading]}"
                seen[heading] += 1
            elif not ours[index]:
                heading = own_heading(key)
            width, hidden = sizes.get(index, (None, False))
            columns[index] = EditedColumn(key, heading, width, hidden, index, note, outline_level(sheet, index))
        return columns

    def _reasons(self) -> dict[str, tuple[str, str]]:
        """For each origin on the coverage sheet, its reason now and the one that was written."""
        headings = self._head["coverage"]
        columns, rows = self._table(self._head["sheets"]["coverage"], headings, list(headings))
        self._reason_column = next((column.place for column in columns if column.key == "reason"), None)
        texts = [{key: cell.text or cell.formula for key, cell in row.items()} for row in rows]
        shown = ((f"{row.get('group')}/{row.get('origin')}", row.get("reason", "")) for row in texts)
        keyed = ((self._head.get("origins", {}).get(origin, origin), reason) for origin, reason in shown)
        return {key: (self._original("", key, reason), self._head["reasons"].get(key, "")) for key, reason in keyed}

    def _not_carried(self) -> Iterator[tuple[str, str]]:
        """The kinds of edits that are not carried over to the new workbook, each with where it is."""
        coverage, written = self._head["sheets"]["coverage"], self._head["written"]
        edited = [
            sheet.title
            for sheet in self._book.worksheets
            if (was := written.get(sheet.title))
            and was + self._forms.checksums.get(sheet.title, 0)
            != sheet_checksum(sheet, self._reason_column if sheet.title == coverage else None)
        ]
        if coverage in edited:
            yield "coverage", f"'{coverage}'"
        if forms := [f"'{name}'" for name in edited if name in self._forms.sheets]:
            yield "form_edits", listed(forms)
        if others := [f"'{name}'" for name in edited if name not in (coverage, *self._forms.sheets)]:
            yield "edits", listed(others)


def _torn(sheet: str, rows: Sequence[Row], baselines: Mapping[str, Baseline]) -> Iterator[tuple[str, str]]:
    """Rows that have changed their hazards with each other, as they do when a sort leaves the IDs out."""
    written = {name: baseline.digests.get("situation") for name, baseline in baselines.items()}
    found = {row["id"].text: digest(row["situation"].text) for row in rows if row.keys() >= {"id", "situation"}}
    changed = {name: text for name, text in found.items() if written.get(name) not in (None, text)}
    displaced = {written[name] for name in changed}
    if len(torn := [name for name, text in changed.items() if text in displaced]) > 1:
        yield "torn", f"'{sheet}', {first_few(torn)}"
