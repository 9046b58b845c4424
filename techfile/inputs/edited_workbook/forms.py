"""Reads the cells outside the register in which people decide, such as the status of a document."""

from collections import Counter
from collections.abc import Mapping
from typing import Any

from techfile.domain.errors import quoted
from techfile.domain.language.phrases import first_few, listed
from techfile.domain.model.decisions.draft import Context
from techfile.domain.model.decisions.record import NOT_APPLICABLE, REVIEW, Address, Record, is_same
from techfile.domain.model.decisions.written import WrittenDecisions
from techfile.domain.model.register.checksums import checksum, digest
from techfile.domain.model.register.rating import folded
from techfile.inputs.edited_workbook.cells import CellReader, filled_cells, text_of, unescaped

Form = Mapping[str, Any]  # as `add_form` or `note_lines` noted it
Cells = Mapping[tuple[int, int], Any]
# not translated: what people type
_SHORT_FORMS = {NOT_APPLICABLE: ("n/a", "na", "n.a."), "yes": ("y", "true"), "no": ("n", "false")}


class FormReader:
    """`remembered` is what the hidden sheet has on the decisions. A workbook of an earlier release has nothing."""

    def __init__(self, book: Any, cells: CellReader, remembered: Mapping[str, Any]) -> None:
        self._cells = cells
        self._typed: dict[Address, dict[str, str]] = {}
        # By sheet, the checksum of all that was read. Any other change to the sheet is then known not to be kept.
        self.checksums: dict[str, int] = {}
        self.sheets = [form["sheet"] for form in remembered.get("forms", ())]
        self.unread: list[tuple[str, str]] = []  # the kind, which is that of a phrase `dropped.KIND`, and where
        for form in remembered.get("forms", ()):
            if form["sheet"] in book.sheetnames:
                (self._read_lines if "lines" in form else self._read_table)(form, book[form["sheet"]])
        if gone := [quoted(name) for name in self.sheets if name not in book.sheetnames]:
            self.unread.append(("form_sheet", listed(gone)))
        self.decisions = WrittenDecisions(
            record=Record.from_data(remembered.get("record", {})),
            is_a_copy=remembered.get("is_a_copy", False),
            contexts={
                (section, key): Context(facts, stated, tuple(notes))
                for section, key, facts, stated, notes in remembered.get("contexts", ())
            },
            typed=self._typed,
        )

    def _read_table(self, form: Form, sheet: Any) -> None:
        """Columns are found by their headings and rows by their keys, so the sheet may be sorted and rearranged."""
        cells = filled_cells(sheet)
        top, places = _headings(form, cells)
        if gone := [quoted(text) for text in (form["key"], *form["headings"].values()) if text not in places]:
            self.unread.append(("form_columns", f"{quoted(sheet.title)}: {listed(gone)}"))
        rows, torn = _rows(form, cells, top, places)
        if torn:
            self.unread.append(("form_rows", f"{quoted(sheet.title)}, {first_few([str(row + 1) for row in torn])}"))
        for index, (name, heading) in enumerate(form["headings"].items()):
            if (column := places.get(heading)) is None:
                continue
            self.checksums[sheet.title] = self.checksums.get(sheet.title, 0) + checksum(heading)
            for key, row in rows.items():
                text = self._changed(sheet, cells.get((row, column)), name, form["rows"][key][index])
                self._note((form["section"], key), name, text, form["choices"].get(name, {}))

    def _read_lines(self, form: Form, sheet: Any) -> None:
        """Each cell to fill is found by its label, and by the heading of the block that it is in."""
        cells, wanted = filled_cells(sheet), {label for _, label, *_ in form["lines"]}
        counts = Counter(column for (_, column), cell in cells.items() if _text(cell) in wanted)
        left = max(counts, key=counts.__getitem__, default=0)
        labels, gone = [(row, _text(cell)) for (row, column), cell in cells.items() if column == left], []
        # The texts stand in the fullest column beyond, even if another was put in between. It has one for most labels.
        filled = Counter(column for (_, column), cell in cells.items() if column > left and _text(cell))
        right = next((column for column, count in filled.most_common(1) if 3 * count > len(labels)), None)
        title_of_block = {row for row, _ in labels if not _text(cells.get((row, right or 0)))}
        for heading, label, section, key, name, written in form["lines"]:
            # An open point may be named as a block is, but only a heading has nothing beside it.
            starts = (row for row, text in labels if text == heading and row in title_of_block)
            start = max(starts, default=sheet.max_row)
            if right and (row := next((row for row, text in labels if row > start and text == label), 0)):
                self._note((section, key), name, self._changed(sheet, cells.get((row, right)), name, written), {})
            else:
                gone.append(quoted(label))
        if gone:
            self.unread.append(("form_columns", f"{quoted(sheet.title)}: {first_few(gone)}"))

    def _changed(self, sheet: Any, cell: Any, name: str, written: str) -> str | None:
        """The cell's text, or None if it is as it was written."""
        text = self._cells.read(cell).text if cell is not None else ""
        is_changed = not is_same(text, written)
        if not (is_changed and name == REVIEW):  # what somebody adds to our note is not kept
            self._count(sheet, cell)
        return text if is_changed else None

    def _count(self, sheet: Any, cell: Any) -> None:
        """A formula is left out: its result is kept, but it is not."""
        if cell is not None and cell.value is not None and cell.data_type != "f":
            value = unescaped(cell.value) if isinstance(cell.value, str) else cell.value
            self.checksums[sheet.title] = self.checksums.get(sheet.title, 0) + checksum(value)

    def _note(self, address: Address, name: str, text: str | None, choices: Mapping[str, str]) -> None:
        if text is not None:
            keys = {folded(w): key for key, word in choices.items() for w in (word, key, *_SHORT_FORMS.get(key, ()))}
            self._typed.setdefault(address, {})[name] = keys.get(folded(text.strip()), text)


def _headings(form: Form, cells: Cells) -> tuple[int, dict[str, int]]:
    """The row of the headings, which may have a title above it, and the column of each that is there."""
    written = form.get("columns") or [form["key"], *form["headings"].values()]
    ours = {folded(heading): heading for heading in written}
    found: dict[int, dict[str, int]] = {}
    for (row, column), cell in cells.items():
        if heading := ours.get(folded(_text(cell))):
            found.setdefault(row, {}).setdefault(heading, column)
    top = max(found, key=lambda row: len(found[row]), default=0)
    return top, found.get(top, {})


def _rows(form: Form, cells: Cells, top: int, places: Mapping[str, int]) -> tuple[dict[str, int], list[int]]:
    """The row of each key, and the rows that have one's key beside another's title, as a sort of some columns leaves.

    Where the keys are gone, the titles tell the rows apart.
    """
    title_columns = [places.get(heading, -1) for heading in form.get("title_columns", ())]
    titles: Mapping[str, str] = form.get("titles", {})
    counts = Counter(titles.values())
    keys_by_title = {title: key for key, title in titles.items() if counts[title] == 1}
    rows: dict[str, int] = {}
    torn = []
    for row in sorted({row for row, _ in cells if row > top}):
        title = digest(" ".join(_text(cells.get((row, column))) for column in title_columns))
        key = _text(cells.get((row, places[form["key"]]))) if form["key"] in places else keys_by_title.get(title, "")
        if key in titles and title != titles[key] and title in counts:
            torn.append(row)
        elif key in form["rows"]:
            rows.setdefault(key, row)
    return rows, torn


def _text(cell: Any) -> str:
    return "" if cell is None else unescaped(text_of(cell.value))
