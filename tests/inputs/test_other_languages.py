"""What techfile wrote in one language is read back by a run in another."""

import openpyxl

from techfile.domain.language.languages import catalogue_of

VESSEL = ("--kind=vessel", "--fluid=air", "--ps=11.5 bar", "--ts-max=20", "--volume=50")
LINES = "Line,Fluid,DN,PS (bar),TS (°C)\nL-1,methane,100,16,20\nL-2,QX,100,16,20\n"


def test_a_result_of_flags_is_read_again_by_its_translated_headings_and_values(run, tmp_path):
    first = run("ped", *VESSEL, "--format=json").items[0]
    run("ped", *VESSEL, "-o", tmp_path / "result.xlsx", "--lang=fi")
    book = openpyxl.load_workbook(tmp_path / "result.xlsx")
    book.worksheets[1].insert_rows(1, 2)
    book.worksheets[1]["A1"] = "Säiliöt"
    book.save(tmp_path / "result.xlsx")
    again = run("ped", tmp_path / "result.xlsx", "--format=json", "--lang=de").items[0]
    assert again["inputs"].items() >= first["inputs"].items()
    assert again["facts"]["ped.category"] == "II"  # 575 bar·L of a group 2 gas, by Table 2


def test_a_lists_result_is_read_again_without_its_results(run, write, tmp_path):
    run("ped", write("lines.csv", LINES), "--kind=piping", "-o", tmp_path / "result.xlsx", "--lang=de")
    first, again = (
        run("ped", tmp_path / name, "--kind=piping", "--format=json") for name in ("lines.csv", "result.xlsx")
    )
    assert again.items == first.items


def test_a_profile_is_answered_in_one_language_and_extended_in_another(run, write, tmp_path):
    profile = tmp_path / "plant.xlsx"
    options = ("--kind=piping", "--profile", profile, "--format=json")
    run("ped", write("lines.csv", LINES), *options, "--lang=de")
    book = openpyxl.load_workbook(profile)
    heading = next(c for row in book["Fluids"] for c in row if c.value == catalogue_of("de").gettext("Listed fluid"))
    assert heading.value != "Listed fluid"
    book["Fluids"].cell(heading.row + 1, heading.column, "methane")
    book.save(profile)
    more = write("more.csv", LINES + "L-3,ZY,100,16,20\n")
    finnish, english = (run("ped", more, *options, f"--lang={language}") for language in ("fi", "en"))
    assert finnish.facts("ped.category")[:2] == english.facts("ped.category")[:2] == ["II", "II"]  # Table 6
    assert finnish.json["fingerprint"] == english.json["fingerprint"]
    assert [cell.value for cell in openpyxl.load_workbook(profile)["Fluids"]["A"]][-2:] == ["QX", "ZY"]


def test_a_template_is_filled_in_one_language_and_read_in_another(run, tmp_path):
    run("new", "ped-list", tmp_path / "list.xlsx", "--lang=de")
    book = openpyxl.load_workbook(tmp_path / "list.xlsx")
    cells = {"id": "V-1", "kind": "vessel", "fluid": "air", "ps": 11.5, "ts_max": 20, "volume": 50}
    for heading in book.worksheets[0][1]:
        book.worksheets[0].cell(2, heading.column, cells.get(heading.value.split()[0]))
    book.save(tmp_path / "list.xlsx")
    assert run("ped", tmp_path / "list.xlsx", "--format=json", "--lang=fi").facts("ped.category") == ["II"]
