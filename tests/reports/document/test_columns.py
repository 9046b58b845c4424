"""A printed table has room for its words, however long they are in its language."""

import pytest

from techfile.reports.document.blocks import noted, table
from techfile.reports.document.columns import printed_shares


def shares(headings, row, widths):
    return printed_shares(table(headings, [row], widths)[0])


def test_widths_that_have_room_are_kept():
    assert shares(["For", "Finding"], ["V-1", "It holds. " * 30], [1, 3]) == [25, 75]


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Wahrscheinlichkeit", "hoch"),
        ("Risiko", "Werksbescheinigung"),
        ("Riski", noted("matala", "erittäinepätodennäköinen")),
    ],
)
def test_a_long_word_takes_room_from_a_column_of_prose(heading, cell):
    narrow, wide = shares([heading, "Text"], [cell, "It holds. " * 30], [1, 11])
    assert 18 < narrow < 25
    assert narrow + wide == pytest.approx(100)


def test_a_digest_does_not_take_the_page():
    assert shares(["File", "Text"], ["f" * 64, "It holds. " * 30], [1, 11])[0] < 25
