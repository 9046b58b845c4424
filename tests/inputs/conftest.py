import openpyxl
import pytest


@pytest.fixture
def book(tmp_path):
    """A workbook from sheets of rows, with merged ranges on its last sheet."""

    def call(sheets, merged=()):
        workbook = openpyxl.Workbook()
        workbook.remove(workbook.active)
        for name, rows in sheets.items():
            sheet = workbook.create_sheet(name)
            for row in rows:
                sheet.append(row)
        for cells in merged:
            sheet.merge_cells(cells)
        workbook.save(tmp_path / "list.xlsx")
        return tmp_path / "list.xlsx"

    return call


@pytest.fixture
def read(run):
    return lambda path, *options: run("ped", path, *options, "--format", "json")
