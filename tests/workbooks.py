"""Quicker ways to make and read workbooks, for tests that run techfile many times."""

import io
import re

from openpyxl.reader.excel import ExcelReader
from openpyxl.styles.stylesheet import apply_stylesheet
from python_calamine import CalamineWorkbook

from techfile.domain.files.workbook_package import Package, remove


class Sheets(ExcelReader):
    """A workbook to read, whose sheets are loaded only when they are asked for."""

    def __init__(self, path, results=False):
        super().__init__(io.BytesIO(path.read_bytes()), data_only=results)
        self.read_manifest()
        self.read_strings()
        self.read_workbook()
        apply_stylesheet(self.archive, self.wb)
        self._sheets = {sheet.name: sheet for sheet in self.parser.sheets}
        self.sheetnames = list(self._sheets)

    def __getitem__(self, name):
        if name not in self.wb.sheetnames:
            self.parser.sheets = [self._sheets[name]]
            self.read_worksheets()
        return self.wb[name]


def stored_values(path, name):
    """A sheet's rows, with the stored results of its formulas. An empty cell is an empty text."""
    with path.open("rb") as stream:
        return CalamineWorkbook.from_filelike(stream).get_sheet_by_name(name).to_python(skip_empty_area=False)


def keep_formulas_of(path, names):
    """Leaves only these sheets, as LibreOffice is slow on each, and takes the results from their formulas."""
    package = Package(path.read_bytes())
    for name in names:
        part = package.sheets()[name].target
        package.put(part, re.sub(rb'(?: t="str")?(><f>[^<]*</f>)<v>[^<]*</v>', rb"\1<v/>", package.content(part)))
    book = package.xml(package.workbook)
    for element in (*book.findall("{*}definedNames"), *book.findall("{*}sheets/{*}sheet")):
        if element.get("name") not in names:
            remove(element)
    path.write_bytes(package.packed())
