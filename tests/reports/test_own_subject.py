"""A subject that a user's pack declares gets its sheets, its section and its lines, whatever it is called."""

from pathlib import Path

import openpyxl
import pytest

from tests.workbooks import Sheets

ATEX = (Path(__file__).parents[2] / "examples/rules/atex/subject.yaml").read_text(encoding="utf-8")
PROJECT = """
    format: 1
    name: Paint shop
    lifts:
      items:
        - {id: L1, rated_load: 1000 kg, car_area: 2.4 m2}
    atex:
      items:
        - {id: M1, zone: 1, marked_category: 3, marked_for: gas}
        - {id: M2, zone: 22}
    """
PLATES = """
    format: 1
    topic: plates
    title: Plates
    subject: {title: Plates}
    source: {document: Site standard, clause: "1", checked: unverified}
    inputs:
      thickness_of_the_plate_at_its_thinnest: {label: thickness, unit: mm}
    """


@pytest.fixture
def assess(run, write, tmp_path):
    def call(title):
        folder = write("own/subject.yaml", ATEX.replace("title: Ex equipment", f"title: {title}")).parent
        result = run("assess", write("shop.yaml", PROJECT), "--rules", folder, "-o", tmp_path / "out")
        assert result.status == 1, result.err
        return result.out, Sheets(tmp_path / "out/shop.xlsx")

    return call


def ids(sheet):
    return {cell.value for cell in sheet["A"][1:]}


def test_it_stands_beside_a_shipped_subject_in_each_format(assess, tmp_path):
    out, book = assess("Ex equipment")
    assert "Equipment category 2: 1, 3: 1." in " ".join(out.split())
    assert ids(book["Ex equipment"]) == ids(book["Checks, Ex equipment"]) == {"M1", "M2"}
    assert ids(book["Checks"]) == {"L1"}
    html = (tmp_path / "out/shop.html").read_text(encoding="utf-8")
    assert ">Ex equipment</h2>" in html
    assert "Category 3 is not enough for zone 1." in html


@pytest.mark.parametrize("title", ["sources", "Lifts", "Risk register"])
def test_its_sheet_gives_way_to_one_of_the_same_name(assess, title):
    assess(title)
    _, book = assess(title)  # the register is read back, and no sheet is taken for the user's own
    assert ids(book[f"{title} (2)"]) == {"M1", "M2"}
    assert [name for name in book.sheetnames if "(own)" in name] == []


def test_a_template_without_choices_still_has_its_help(run, write, tmp_path):
    result = run("new", "plates-list", "--rules", write("own/plates.yaml", PLATES).parent, "-o", tmp_path / "a.xlsx")
    assert result.status == 0, result.err
    book = openpyxl.load_workbook(tmp_path / "a.xlsx")
    assert book.sheetnames == ["List", "Help"]
    assert "Thickness." in [rule.prompt for rule in book["List"].data_validations.dataValidation]
