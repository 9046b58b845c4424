"""A row is as tall as its wrapped text."""

from unittest.mock import Mock

from techfile.reports.workbook.writing.sizes import fit_row


def test_long_words_in_a_narrow_column_take_a_line_each():
    sheet = Mock()
    fit_row(sheet, 1, [" ".join(["Schutzklappen"] * 6)], [20])
    assert sheet.set_row.call_args.args[1] >= 6 * 12.75
