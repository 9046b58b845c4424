"""The profile's workbook is the engineer's: it is added to, and nothing in it is lost."""

import datetime

import openpyxl
import pytest
from openpyxl.chart import BarChart, Reference
from openpyxl.comments import Comment
from openpyxl.styles import Font

HEAD = "Line No,Fluid,DN,Design Pressure (barg),Design Temp (°C),Deleted\n"
FIRST = HEAD + "A,NG,100,16,50,\nB,NG,100,low,50,\nC,NG,100,16,50,Y\n"
NEXT = HEAD + "D,NG,100,16,50,\nE,XY,100,16,50,\n"


@pytest.fixture
def answered(plant):
    plant.run(FIRST)
    plant.answer("Fluids", "NG", {"Listed fluid": "nitrogen"})
    return plant


def edit(plant, change):
    book = openpyxl.load_workbook(plant.path)
    change(book)
    book.save(plant.path)


def test_new_questions_leave_answers_notes_columns_and_sheets_alone(answered):
    def own_work(book):
        sheet = book["Fluids"]
        sheet.insert_cols(1)
        sheet.insert_rows(1)
        sheet["A5"], sheet["A6"], sheet["C9"] = "Checked", "=1+1", "Ask about the flare"
        sheet["B6"].comment = Comment("From the operator", "plant")
        book.create_sheet("Mine")["B2"] = "kept"

    edit(answered, own_work)
    assert answered.run(NEXT).facts("ped.category") == ["I", None]
    book = openpyxl.load_workbook(answered.path)
    sheet = book["Fluids"]
    assert [sheet[at].value for at in ("A6", "B6", "H6", "C9", "B10")] == [
        "=1+1",
        "NG",
        "nitrogen",
        "Ask about the flare",
        "XY",
    ]
    assert (sheet["B6"].comment.text, book["Mine"]["B2"].value) == ("From the operator", "kept")
    offered = [rule.formula1 for rule in sheet.data_validations.dataValidation if "H10" in rule.sqref]
    ((title, cells),) = book.defined_names[offered[0]].destinations
    assert "nitrogen" in [cell.value for (cell,) in book[title][cells]]
    assert list(answered.path.parent.glob("*backup*")) == []


def test_a_file_with_a_drawing_is_copied_before_it_is_added_to(answered):
    def draw(book):
        chart = BarChart()
        chart.add_data(Reference(book["Fluids"], 2, 5, 2, 5))
        book["Start"].add_chart(chart, "D2")

    edit(answered, draw)
    before = answered.path.read_bytes()
    assert "plant.backup-001.xlsx" in answered.run(NEXT).err
    assert answered.path.with_name("plant.backup-001.xlsx").read_bytes() == before


def test_an_open_file_is_read_but_not_written(answered):
    answered.path.with_name("~$plant.xlsx").touch()
    before = answered.path.read_bytes()
    result = answered.run(NEXT)
    assert result.facts("ped.category") == ["I", None] and answered.path.read_bytes() == before
    assert "could not be added" in result.err and "Save and close it" in result.err
    assert "Next: close plant.xlsx" in result.err


@pytest.mark.parametrize("kind", ["text", "empty", "workbook", "damaged"])
def test_a_file_that_is_no_profile_is_left_as_it_was(plant, kind):
    if kind == "workbook":
        openpyxl.Workbook().save(plant.path)
    else:
        plant.path.write_bytes({"text": FIRST.encode(), "empty": b"", "damaged": b"PK\x03\x04 cut short"}[kind])
    before = plant.path.read_bytes()
    result = plant.run(FIRST)
    assert result.status == 2 and "plant.xlsx" in result.err and plant.path.read_bytes() == before


def test_a_result_never_replaces_a_profile(plant, run, write):
    assert "would replace the profile" in plant.run(FIRST, "-o", plant.path).err
    plant.run(FIRST)
    assert "holds your answers" in run("ped", write("lines.csv", FIRST), "-o", plant.path).err


def test_a_later_format_is_refused(answered):
    edit(answered, lambda book: book["techfile profile"].cell(1, 2, 2))
    assert "has format 2" in answered.run(FIRST).err


def test_a_lists_text_stays_text_and_is_asked_once(plant):
    text = HEAD + 'A,=1+1,100,"=HYPERLINK(""x"")",50,\nB,@a\x07b,100,16,50,\nC,007,100,#REF!,50,\n'
    plant.run(text)
    book = openpyxl.load_workbook(plant.path)
    assert {cell.data_type for sheet in book for row in sheet for cell in row} == {"s", "n"}
    assert sorted(plant.column("Fluids", "Code")) == ["007", "=1+1", "@ab"]
    before = plant.path.read_bytes()
    plant.run(text)
    assert plant.path.read_bytes() == before


@pytest.mark.parametrize(
    ("sheet", "subject", "answers", "place", "remedy"),
    [
        ("Fluids", "NG", {"Listed fluid": "nitrogn"}, "G5", "Did you mean 'nitrogen'?"),
        ("Fluids", "NG", {"Group": 3}, "H5", "Use one of: 1, 2"),
        ("Fluids", "NG", {"Flash point (°C)": "warm"}, "J5", "Write it like"),
        ("Fluids", "NG", {"Group": "=1+1"}, "H5", "Type the answer itself"),
        ("Fluids", "NG", {"Code": None}, "G5", "Move it to its question"),
        ("Cells", "low", {"It means": "lower"}, "F5", "Write it like"),
        ("Cells", "low", {"It means": datetime.date(2026, 2, 1)}, "F5", "Format the cell as text"),
        ("Rows", "Y", {"These rows": "yes"}, "F5", "Pick 'leave out' or 'keep'"),
        ("Columns", "ps", {"Your unit": "kg"}, "G7", "Use bar(g)"),
        ("Columns", "ps", {"Your column": "Design Presure"}, "F7", "Pick one from the drop-down"),
    ],
)
def test_a_bad_answer_is_refused_with_its_cell_and_remedy(answered, sheet, subject, answers, place, remedy):
    answered.answer(sheet, subject, answers)
    result = answered.run(FIRST)
    assert result.status == 2 and f"plant.xlsx, sheet '{sheet}', cell {place}: " in result.err and remedy in result.err


def test_an_answer_that_is_struck_through_is_not_used(answered):
    edit(answered, lambda book: setattr(book["Fluids"]["G5"], "font", Font(strike=True)))
    assert "cell G5: This answer is struck through" in answered.run(FIRST).err


def test_two_answers_to_one_question_and_a_lost_heading_are_refused(answered):
    edit(answered, lambda book: book["Fluids"].append(["ng", *[None] * 5, "natural gas"]))
    assert "cell G6: Row 5 answers the same question" in answered.run(FIRST).err
    edit(answered, lambda book: book["Fluids"].cell(4, 7, "Fluid"))
    assert "The column 'Listed fluid' is gone" in answered.run(FIRST).err
