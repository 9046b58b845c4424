import openpyxl
import pytest

from tests.inputs.profile.plant import questions


class Plant:
    """A profile's file, as an engineer and the command line use it."""

    def __init__(self, run, write, path):
        self._run, self._write, self.path = run, write, path

    def run(self, text, *options, name="lines.csv", command=("ped", "--kind", "piping")):
        source = self._write(name, text) if isinstance(text, str) else text
        return self._run(command[0], source, *command[1:], "--profile", self.path, "--format", "json", *options)

    def rows(self, sheet):
        rows = questions(openpyxl.load_workbook(self.path), sheet)
        return [{heading: cell.value for heading, cell in row.items()} for row in rows]

    def column(self, sheet, heading):
        return [row[heading] for row in self.rows(sheet)]

    def answer(self, sheet, subject, answers):
        """In the last row that has `subject` in some cell."""
        book = openpyxl.load_workbook(self.path)
        row = [row for row in questions(book, sheet) if subject in [cell.value for cell in row.values()]][-1]
        for heading, value in answers.items():
            row[heading].value = value
        book.save(self.path)


@pytest.fixture
def plant(run, write, tmp_path):
    return Plant(run, write, tmp_path / "plant.xlsx")
