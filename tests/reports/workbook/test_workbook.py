import datetime
from pathlib import Path

import openpyxl
import pytest

from tests.workbooks import Sheets


@pytest.fixture
def workbook(run, drill, tmp_path):
    def call(*replacements):
        assert run("assess", drill(*replacements), "-o", tmp_path / "out").status == 0
        return openpyxl.load_workbook(tmp_path / "out" / "drill.xlsx")

    return call


def column(sheet, heading):
    return next([cell.value for cell in cells[1:]] for cells in sheet.columns if cells[0].value == heading)


def test_sheets_are_set_up_for_reading_and_printing(workbook):
    book = workbook()
    shown = [sheet.title for sheet in book if sheet.sheet_state == "visible"]
    work = ["Risk register", "Documents", "Checks to close", "Coverage", "Requirements", "Summary"]
    results = ["Actions", "Heat maps", "Residual risks", "Classification", "Charts", "Calculations"]
    assert [name for name in shown if name in work + results] == work + results
    assert (shown[0], shown[-2:]) == ("To do", ["Rating method", "Sources"])
    assert {"Calculation tables", "Machinery law"} <= set(shown)
    assert book.custom_doc_props["techfile format"].value == 1
    for sheet in (
        book[name] for name in shown[1:] if name not in ("Summary", "Charts", "Calculation tables", "Heat maps")
    ):
        assert sheet.freeze_panes == "B2"
        assert sheet.auto_filter.ref == sheet.dimensions
        assert sheet.print_title_rows == "$1:$1"
        assert sheet.sheet_properties.pageSetUpPr.fitToPage
        assert all(cell.alignment.wrap_text for cell in sheet[2])


def test_the_results_are_in_it(workbook):
    book = workbook()
    assert column(book["Classification"], "Category") == ["I", "SEP", "I", "I", "I", *["II"] * 6]
    assert "PS·V 63.2 bar·L is above 50" in column(book["Classification"], "Reason")[0]
    assert column(book["Documents"], "Status").count("present") == 4
    assert set(column(book["Risk register"], "Status")) == {"proposed"}
    assert set(column(book["Sources"], "Checked")) == {"primary", "secondary", "unverified"}
    assert "ISO 965-1" in dict(book["Summary"].values)["Unverified"]


def test_a_chart_is_not_cut_by_the_end_of_a_page(run, tmp_path):
    run("assess", Path(__file__).parents[3] / "examples" / "crane-ballast-boom.yaml", "-o", tmp_path)
    sheet = Sheets(tmp_path / "crane-ballast-boom.xlsx")["Calculation tables"]
    anchor, breaks = sheet._charts[0].anchor, [each.id for each in sheet.row_breaks.brk]
    assert anchor._from.row - 1 in breaks
    assert not any(anchor._from.row < row <= anchor.to.row for row in breaks)


@pytest.mark.parametrize("text", ["=1+1", "@SUM(A1)", "-2", "007", "https://example.com", "<r>a & b</r>"])
def test_users_text_stays_text(new_rig, text):
    rig = new_rig("rig", "assess")
    rig.change("{id: tank, part", f'{{id: "{text}", part')
    rig.change("name: Test rig", f'name: "{text}"')
    for cell in (Sheets(rig.run().path)["Classification"]["A2"], Sheets(rig.path)["Summary"]["A1"]):
        assert (cell.value, cell.data_type, cell.hyperlink) == (text, "s", None)


def test_text_that_a_cell_cannot_hold_is_not_cut(run, drill, tmp_path):
    result = run("assess", drill(("drawings: yes", "drawings: " + "x" * 40_000)), "-o", tmp_path / "out")
    assert result.status == 2
    assert "longer than an Excel cell holds" in result.err
    assert list(tmp_path.glob("out/*")) == []


def test_a_list_keeps_its_rows_and_columns_and_gets_a_sheet_of_problems(run, tmp_path):
    rows = [
        ["Tag", "Remark", "Remark", "Design Pressure (bar)", "Volume (L)", "Checked", "PED Category"],
        ["b", "=SUM(1)", "+49 30", 10, 50, datetime.datetime(2026, 3, 4), "I"],
        [7, None, "007", "ten", 50, True, None],
        ["a", None, None, 10, "TBC", None, None],
    ]
    source = openpyxl.Workbook()
    for row in rows:
        source.active.append(row)
    source.active["B2"].data_type = "s"
    source.save(tmp_path / "in.xlsx")
    result = run("ped", tmp_path / "in.xlsx", "--kind=vessel", "--fluid=air", "-o", tmp_path / "out.xlsx")
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    sheet = book["Classification"]
    assert result.status == 1
    assert [list(row[:7]) for row in sheet.values] == rows
    assert sheet["B2"].data_type == "s"
    assert column(sheet, "Category") == ["II", None, "unknown: SEP to IV"]
    assert [(row[0].split()[-1], row[3], row[4]) for row in list(book["Problems"].values)[1:]] == [
        ("G2", "I", "fail"),
        ("D3", "ten", "invalid"),
        ("E4", "TBC", "incomplete"),
    ]
    assert ("PED category II", "1 item: b") in list(book["Summary"].values)


def test_the_template_has_drop_downs_and_can_be_filled_in(run, tmp_path):
    path = tmp_path / "list.xlsx"
    assert run("new", "ped-list", "-o", path).status == 0
    book = openpyxl.load_workbook(path)
    sheet = book["List"]
    assert sum(rule.type == "list" for rule in sheet.data_validations.dataValidation) >= 8
    assert "pressure_accessory" in column(book["Choices"], "Values of kind")
    filled = {"id": "V-1", "kind": "vessel", "fluid": "air", "ps (bar)": "10", "volume (L)": 50}
    sheet.append([filled.get(cell.value) for cell in sheet[1]])
    book.save(path)
    assert run("ped", path, "--format=json").facts("ped.category") == ["II"]
    assert run("new", "ped-list", path).status == 2


def test_a_check_that_a_calculation_could_not_assess_is_an_open_point(run, tmp_path):
    inputs = ("force=10 kN", "ring_capacity=80 kN", "safety_factor=1.5")
    assert run("calc", "retaining-ring", *inputs, "-o", tmp_path / "ring.xlsx").status == 0
    summary = dict(openpyxl.load_workbook(tmp_path / "ring.xlsx")["Summary"].values)
    assert "None" not in summary
    assert "The groove holds the force" in summary["retaining-ring: incomplete"]
