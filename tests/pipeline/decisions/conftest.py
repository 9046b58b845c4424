import shutil
from contextlib import contextmanager, nullcontext

import openpyxl
import pytest

import techfile
from techfile.pipeline.decisions import store
from tests.reuse import reusing
from tests.workbooks import Sheets

# The rows a, b and c are stated, so that the tests hold whichever hazard rules are shipped.
PROJECT = """\
format: 1
decisions: rig.decisions.yaml
name: Test rig
pressure_equipment:
  items:
    - {id: tank, part: tank, kind: vessel, fluid: air, ps: 10 bar, volume: 50 L, ts_max: 20 C}
parts:
  - {id: tank, name: Tank}
risk:
  changes: {}
  own:
    - &own {id: a, group: mechanical, origin: gravity, situation: A lid falls., consequence: impact,
            severity: serious, probability: likely, design: Fit a stay.}
    - {<<: *own, id: b, situation: A door falls., owner: Kim}
    - {<<: *own, id: c, situation: A hatch falls.}
"""
_FIRST_RUNS = {}


class Book:
    """A workbook whose cells are named by sheet, key and heading."""

    def __init__(self, book):
        self.book = book

    def rows(self, sheet="Risk register"):
        headings, *rows = self.book[sheet].iter_rows()
        return [{heading.value: cell for heading, cell in zip(headings, row, strict=True)} for row in rows]

    def row(self, key, sheet="Risk register"):
        return next(row for row in self.rows(sheet) if key in [cell.value for cell in row.values()])

    def fill(self, key, values, sheet="Risk register"):
        row = self.row(key, sheet)
        for heading, value in values.items():
            row[heading].value = value

    def fill_all(self, sheet, values):
        for row in self.rows(sheet) if sheet in self.book.sheetnames else ():
            for heading, value in values.items():
                row[heading].value = value

    def add_row(self, values):
        sheet = self.book["Risk register"]
        sheet.append([values.get(cell.value) for cell in sheet[1]])

    def add_column(self, heading):
        sheet = self.book["Risk register"]
        sheet.cell(1, sheet.max_column + 1, heading)

    def delete_row(self, key, sheet="Risk register"):
        self.book[sheet].delete_rows(self.row(key, sheet)["ID"].row)

    def line(self, label):
        """The cell beside the last such label on the summary."""
        return [row[1] for row in self.book["Summary"].iter_rows() if row[0].value == label][-1]


class Work:
    """A project, its decisions and its output folder."""

    def __init__(self, run, folder, text=PROJECT):
        folder.mkdir(exist_ok=True)
        self._run, self.out = run, folder / "out"
        self.project, self.file, self.workbook = (
            folder / "rig.yaml",
            folder / "rig.decisions.yaml",
            self.out / "rig.xlsx",
        )
        self.project.write_text(text, encoding="utf-8")

    def attempt(self, *more, out=None):
        with nullcontext() if "--us-units" in more else reusing():  # other units must word all afresh
            return self._run("assess", self.project, "-o", out or self.out, "--format=json", *more)

    def _attempt_once(self, *more, out=None):
        """A first run gives the same for every test, so it is made once and then copied."""
        if more or out or list(self.project.parent.iterdir()) != [self.project]:
            return self.attempt(*more, out=out)
        text = self.project.read_text(encoding="utf-8")
        if text not in _FIRST_RUNS:
            result = self.attempt()
            if self.file.exists() or result.status == 2:
                return result
            _FIRST_RUNS[text] = result, {path.name: path.read_bytes() for path in self.out.iterdir()}
        result, files = _FIRST_RUNS[text]
        self.out.mkdir(exist_ok=True)
        for name, content in files.items():
            (self.out / name).write_bytes(content)
        return result

    def run(self, *more, out=None):
        result = self._attempt_once(*more, out=out)
        assert result.status in (0, 1), result.err
        self.status, self.json = result.status, result.json
        self.risks = {risk["id"]: risk for risk in self.json["risks"]}
        self.open = [point["kind"] for point in self.json["open_points"]]
        self.said = "\n".join(s for s in result.err.splitlines() if not s.startswith(("Wrote", "The previous file")))
        return self

    def afresh(self, *more):
        shutil.rmtree(self.out)
        return self.run(*more)

    def assess(self, **options):
        with reusing():
            return techfile.assess(self.project, **options)

    def on_the_page(self, edit, *arguments, **options):
        assessment = self.assess()
        record = edit(assessment, *arguments, **options)
        store.save_record(self.file, record[0] if isinstance(record, tuple) else record, assessment.decisions.version)

    def change(self, old, new):
        text = self.project.read_text(encoding="utf-8")
        assert old in text
        self.project.write_text(text.replace(old, new), encoding="utf-8")

    def read(self):
        return Book(Sheets(self.workbook))

    @contextmanager
    def edit(self, path=None):
        book = Book(openpyxl.load_workbook(path or self.workbook))
        yield book
        book.book.save(path or self.workbook)


@pytest.fixture
def new_work(run, tmp_path):
    return lambda text=PROJECT, name="rig": Work(run, tmp_path / name, text)


@pytest.fixture
def work(new_work):
    return new_work()
