"""A result is read again as a list, without its results."""

import openpyxl
import pytest

VESSELS = "id,kind,fluid,ps,ts_max,volume\nV-1,vessel,air,11,20,90\n"
DECLARED = "id,kind,fluid,ps,ts_max,volume,declared_category\nV-1,vessel,air,11,20,90,I\n"
LIFTS = "id,type,drive,rated_load,car_width,car_depth\nL-1,passenger,traction,630,1100,1400\n"


@pytest.mark.parametrize(("subject", "text"), [("ped", VESSELS), ("ped", DECLARED), ("lift", LIFTS)])
def test_a_result_gives_the_same_result(run, write, tmp_path, subject, text):
    source, first, second = write("list.csv", text), tmp_path / "first.csv", tmp_path / "second.csv"
    run(subject, source, "-o", first)
    run(subject, first, "-o", second)
    assert second.read_text(encoding="utf-8") == first.read_text(encoding="utf-8")


def test_a_result_is_read_where_the_user_names_it(run, write, tmp_path):
    run("ped", write("list.csv", VESSELS), "-o", tmp_path / "first.csv")
    again = run("ped", tmp_path / "first.csv", "--column=declared_category=ped.category", "--format=json")
    assert again.items[0]["inputs"]["declared_category"] == "II"  # 990 bar·L of a group 2 gas, by Table 2


def test_a_workbooks_results_are_not_taken_as_stated_for_another_fluid(run, write, tmp_path):
    run("ped", write("list.csv", VESSELS), "-o", result := tmp_path / "result.xlsx")
    book = openpyxl.load_workbook(result)
    book["Classification"]["C2"] = "a new solvent"
    book.save(result)
    (item,) = run("ped", result, "--format=json").items
    assert (item["status"], item["facts"]["ped.group"]) == ("incomplete", None)
