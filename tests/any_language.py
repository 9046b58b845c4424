"""Edits a workbook by the keys of its sheets and columns, whatever its language."""

import json
from contextlib import contextmanager

import openpyxl

from techfile.domain.model.register.edited_workbook import DATA_SHEET


class KeyedBook:
    def __init__(self, path):
        self.book = openpyxl.load_workbook(path)
        self.head = json.loads("".join(cell.value or "" for cell in self.book[DATA_SHEET][1]))
        self.register = self.book[self.head["sheets"]["register"]]
        self._forms = self.head["decisions"]["forms"]

    def column(self, key):
        """`key` is that of one of our columns, or the heading of the user's own."""
        return next(cell for cell in self.register[1] if cell.value == self.head["columns"].get(key, key))

    def cell(self, row, key):
        line = next(cell.row for cell in self.register[self.column("id").column_letter] if cell.value == row)
        return self.register.cell(line, self.column(key).column)

    def fill(self, row, **texts):
        for key, text in texts.items():
            self.cell(row, key).value = text

    def add_row(self, **texts):
        line = self.register.max_row + 1
        for key, text in texts.items():
            self.register.cell(line, self.column(key).column, text)

    def form(self, section):
        return next(form for form in self._forms if form.get("section") == section)

    def field(self, section, naming, name):
        """The cell of a field, in the row that has the text `naming`."""
        form = self.form(section)
        headings, *rows = self.book[form["sheet"]].iter_rows()
        row = next(row for row in rows if naming in [cell.value for cell in row])
        return row[[cell.value for cell in headings].index(form["headings"][name])]

    def decide(self, section, naming, **texts):
        """A choice is given by its key, and is typed as the drop-down has it."""
        for name, text in texts.items():
            self.field(section, naming, name).value = self.form(section)["choices"].get(name, {}).get(text, text)

    def rule_out(self, origin, reason):
        row = next(row for row in self.book[self.head["sheets"]["coverage"]] if origin in row[1].value)
        row[-1].value = reason

    def line(self, section, key, name):
        form = next(form for form in self._forms if "lines" in form)
        label = next(line[1] for line in form["lines"] if line[2:5] == [section, key, name])
        return [row[1] for row in self.book[form["sheet"]].iter_rows() if row[0].value == label][-1]


@contextmanager
def editing(path):
    book = KeyedBook(path)
    yield book
    book.book.save(path)
