"""The short way to a formula's result gives what the full reader gives, or else leaves the cell to it."""

import xlsxwriter

from techfile.domain.files.workbook_package import Package
from techfile.inputs.edited_workbook.plain_results import PlainResults
from tests.workbooks import stored_values

PLAIN = [("high", "General"), ("ä 🙂", "@"), ("12", "General"), ("", "General"), (7, "General"), (-0.25, "0.00")]
OTHERS = [("a & b", "General"), (" a", "General"), ("_x000D_", "General"), (46000, "yyyy-mm-dd"), ("#REF!", "General")]


def test_it_agrees_with_the_full_reader_or_gives_way(tmp_path):
    cases = [*PLAIN, *OTHERS, (True, "General")]
    with xlsxwriter.Workbook(path := tmp_path / "a.xlsx") as book:
        sheet = book.add_worksheet("A")
        for row, (result, shown) in enumerate(cases):
            sheet.write_formula(row, 0, "=B1", book.add_format({"num_format": shown}), result)
    results = PlainResults(Package(path.read_bytes()).content("xl/worksheets/sheet1.xml"))
    found = [results.at(f"A{row}", shown) for row, (_, shown) in enumerate(cases, 1)]
    assert found[: len(PLAIN)] == [row[0] for row in stored_values(path, "A")][: len(PLAIN)]
    assert set(found[len(PLAIN) :]) == {None}
