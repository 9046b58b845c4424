"""Any title gives a name that Excel takes."""

import pytest

from techfile.reports.workbook.writing.names import fitting_name


@pytest.mark.parametrize(
    ("title", "taken", "name"),
    [
        ("Lifts", [], "Lifts"),
        ("Zones [1/2]: gas?", [], "Zones -1-2-- gas-"),
        ("'Ex'", [], "Ex"),
        ("''", [], "-"),
        ("History", [], "History (2)"),
        ("Sources", ["Sources", "Sources (2)"], "Sources (3)"),
        ("x" * 40, [], "x" * 31),
        ("x" * 40, ["x" * 31], "x" * 27 + " (2)"),
        ("x" * 30 + "'s", [], "x" * 30),
    ],
)
def test_a_title_is_made_to_fit(title, taken, name):
    assert fitting_name(title, taken.__contains__) == name
