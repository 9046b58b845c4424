import io
from contextlib import contextmanager
from copy import deepcopy
from functools import cached_property

import openpyxl
import pytest

from tests.reuse import reusing
from tests.workbooks import Sheets, stored_values

# The tests lean on the three rows that the project states, so that they hold whichever hazard rules are shipped.
PROJECT = """\
format: 1
name: Test rig
limits: {use: Tests., misuse: None., users: Staff., space: A bay., time: Ten years., other: Dry.}
pressure_equipment:
  items:
    - {id: tank, part: tank, kind: vessel, fluid: air, ps: 10 bar, volume: 50 L, ts_max: 20 C}
parts:
  - {id: tank, name: Tank}
  - {id: drive, name: Drive, features: [rotating_parts]}
risk:
  changes: {}
  ruled_out: {radiation: No source.}
  own:
    - &own {id: a, group: mechanical, origin: gravity, situation: A lid falls., consequence: impact,
            severity: serious, probability: likely, design: Fit a stay.}
    - {<<: *own, id: b, situation: A door falls., owner: Kim}
    - {<<: *own, id: c, situation: A hatch falls.}
"""
_FIRST_RUNS = {}


class Table:
    """A sheet whose cells are named by a row's ID and a heading."""

    def __init__(self, sheet, load_book=None):
        self.sheet, self._load_book = sheet, load_book

    @cached_property
    def book(self):
        return self._load_book() if self._load_book else self.sheet.parent

    @property
    def headings(self):
        return [cell.value for cell in self.sheet[1]]

    def place(self, heading):
        return self.headings.index(heading) + 1

    def column(self, heading):
        place = self.place(heading)
        return [self.sheet.cell(row, place).value for row in range(2, self.sheet.max_row + 1)]

    @property
    def ids(self):
        return self.column("ID")

    def cell(self, name, heading):
        return self.sheet.cell(self.ids.index(name) + 2, self.place(heading))

    def __getitem__(self, key):
        return self.cell(*key).value

    def __setitem__(self, key, value):
        self.cell(*key).value = value

    def update(self, name, values):
        for heading, value in values.items():
            self[name, heading] = value

    def add_row(self, values):
        self.sheet.append([values.get(heading) for heading in self.headings])

    def add_column(self, heading, values, at=None):
        at = at or self.sheet.max_column + 1
        self.sheet.insert_cols(at)
        self.sheet.cell(1, at, heading)
        for name, value in values.items():
            self.sheet.cell(self.ids.index(name) + 2, at, value)

    def flagged(self):
        return {name: note for name, note in zip(self.ids, self.column("Review"), strict=True) if note}


class Rig:
    """A project and its workbook."""

    def __init__(self, run, folder, command="risk"):
        folder.mkdir(exist_ok=True)
        self._run, self._command = run, command
        self.project, self.path = folder / "rig.yaml", folder / "rig.xlsx"
        self.project.write_text(PROJECT, encoding="utf-8")

    def attempt(self, *more):
        target = self.path if self._command == "risk" else self.path.parent
        with reusing():
            return self._run(self._command, self.project, "-o", target, "--format=json", *more)

    def run(self, *more):
        result = self.attempt(*more)
        assert result.status == 0, result.err
        self.json = result.json
        self.risks = {risk["id"]: risk for risk in self.json["risks"]}
        self.said = "\n".join(s for s in result.err.splitlines() if not s.startswith(("Wrote", "The previous file")))
        return self

    def start(self):
        """As `run` on a new rig. That gives the same for every test, so it is done once and then copied."""
        folder = self.path.parent
        if self._command not in _FIRST_RUNS:
            self.run()
            files = {path.name: path.read_bytes() for path in folder.iterdir()}
            _FIRST_RUNS[self._command] = files, deepcopy((self.json, self.risks, self.said))
        files, results = _FIRST_RUNS[self._command]
        for name, content in files.items():
            (folder / name).write_bytes(content)
        self.json, self.risks, self.said = deepcopy(results)
        return self

    def change(self, old, new):
        text = self.project.read_text(encoding="utf-8")
        assert old in text
        self.project.write_text(text.replace(old, new), encoding="utf-8")

    def table(self, name="Risk register", results=False):
        """To read. The other sheets are loaded only if they are asked for."""
        raw = self.path.read_bytes()
        sheet = Sheets(self.path, results)[name]
        return Table(sheet, lambda: openpyxl.load_workbook(io.BytesIO(raw), data_only=results))

    @contextmanager
    def edit(self, name="Risk register", results=False):
        table = Table(openpyxl.load_workbook(self.path, data_only=results)[name])
        yield table
        table.book.save(self.path)

    def close_all(self):
        with self.edit() as table:
            for name in table.ids:
                table.update(name, {"Status": "dismissed", "Accepted by": "Ann", "Reason": "Not here."})
            table["general/a", "Status"] = "implemented"
            for row in range(2, table.book["Coverage"].max_row + 1):
                table.book["Coverage"].cell(row, 5, "Not here.")

    @property
    def state(self):
        return next(text for label, text in stored_values(self.path, "Summary") if label == "Risk register") or None


@pytest.fixture
def new_rig(run, tmp_path):
    return lambda name, command="risk": Rig(run, tmp_path / name, command)


@pytest.fixture
def rig(new_rig):
    return new_rig("rig").start()
