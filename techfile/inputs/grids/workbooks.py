"""Reads the sheets of an xlsx, xlsm, xlsb, xls or ods file, and adds from its XML what calamine does not report."""

import html
import io
import re
import zipfile
from collections.abc import Iterable
from functools import reduce
from pathlib import Path
from xml.etree import ElementTree

from techfile.domain.errors import TechfileError
from techfile.inputs.grids.archives import pieces, unpacked_size
from techfile.inputs.grids.formatted_text import meanings, shared_meanings
from techfile.inputs.grids.grid import MOST_CELLS, MOST_COLUMNS, Grid, Merge
from techfile.inputs.grids.sheets import MOST_SHEET_ROWS, reading_sheets, too_large, too_many_rows, unreadable

Cells = dict[tuple[int, int], str]
_REPEATED = re.compile(rb"""[^>]*number-rows-repeated=["']([0-9]+)""")
_STYLES, _MOST_STYLE_BYTES = "xl/styles.xml", 20_000_000
_STRINGS = "xl/sharedStrings.xml"
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_ERROR = re.compile(rb'<c r="([A-Z]{1,3})([0-9]{1,7})"[^>]* t="e"[^>]*>(?:<f[^>]*/>|<f[^>]*>[^<]*</f>)?<v>([^<]*)</v>')
_UNCALCULATED = re.compile(
    rb'<c r="([A-Z]{1,3})([0-9]{1,7})"(?![^>]* t="str")[^>]*><f[^>]*>([^<]*)</f>(?:<v ?/>|<v></v>)?</c>'
)


def read_workbook(raw: bytes, path: Path) -> list[Grid]:
    try:
        return _sheets(raw, path)
    except (TechfileError, MemoryError):
        raise
    except Exception as error:  # zipfile, zlib and the XML parser each have several of their own
        raise unreadable(path, error) from None


def _sheets(raw: bytes, path: Path) -> list[Grid]:
    if not raw.startswith(b"PK"):
        with reading_sheets(raw, path, len(raw)) as sheets:
            return list(sheets)
    with zipfile.ZipFile(io.BytesIO(raw)) as archive, reading_sheets(raw, path, unpacked_size(archive, path)) as sheets:
        struck_cell = _struck_cell_pattern(archive, path)
        has_strings = _STRINGS in archive.namelist()
        shared = shared_meanings(pieces(archive, archive.getinfo(_STRINGS), path)) if has_strings else {}
        scans = {
            member.filename: _scan_member(archive, member, path, struck_cell, shared) for member in archive.infolist()
        }
        grids = list(sheets)
        spans = _ods_merges(archive.read("content.xml")) if "content.xml" in scans else {}
        members = _sheet_members(archive) if "xl/workbook.xml" in scans else {}
    for grid in grids:
        grid.merges = spans.get(grid.sheet) or grid.merges
        unread, grid.struck = scans.get(members.get(grid.sheet, ""), ({}, []))
        _insert_cells(grid, unread)
    return grids


def _struck_cell_pattern(archive: zipfile.ZipFile, path: Path) -> re.Pattern[bytes] | None:
    """A pattern that finds the filled cells of an xlsx sheet whose font is struck through, if any font is."""
    if _STYLES not in archive.namelist() or archive.getinfo(_STYLES).file_size > _MOST_STYLE_BYTES:
        return None
    content = b"".join(pieces(archive, archive.getinfo(_STYLES), path))
    if b"strike" not in content:
        return None
    styles = ElementTree.fromstring(content)
    fonts = {
        str(index)
        for index, font in enumerate(styles.iterfind("{*}fonts/{*}font"))
        if any(strike.get("val") not in ("0", "false") for strike in font.iterfind("{*}strike"))
    }
    formats = [b"%d" % n for n, xf in enumerate(styles.iterfind("{*}cellXfs/{*}xf")) if xf.get("fontId") in fonts]
    cell = rb'<c r="([A-Z]{1,3})([0-9]{1,7})"(?: t="\w+")? s="(?:%b)"[^>/]*>'
    return re.compile(cell % b"|".join(formats)) if formats else None


def _scan_member(
    archive: zipfile.ZipFile,
    member: zipfile.ZipInfo,
    path: Path,
    struck_cell: re.Pattern[bytes] | None,
    shared: dict[bytes, str],
) -> tuple[Cells, list[tuple[int, int]]]:
    """Finds what calamine misses. First the cells that it gives wrongly: errors, formulas that were never calculated,
    and formatted text that means something else. Then the cells that are struck through."""
    if member.filename == "content.xml":
        _check_ods_rows(pieces(archive, member, path), path)
        return {}, []
    cells, struck, rows = {}, [], 0
    for content in pieces(archive, member, path):
        rows += content.count(b"</row>")
        if rows > MOST_SHEET_ROWS:
            raise too_many_rows(path)
        if b't="e"' in content:
            for column, row, error in _ERROR.findall(content):
                cells[_position(column, row)] = html.unescape(error.decode())
        if b"<f" in content:
            for column, row, formula in _UNCALCULATED.findall(content):
                cells[_position(column, row)] = "=" + html.unescape(formula.decode())
        if struck_cell:
            struck += [_position(column, row) for column, row in struck_cell.findall(content)]
        for column, row, meaning in meanings(content, shared):
            if meaning:
                cells[_position(column, row)] = meaning
            elif _position(column, row) not in struck:
                struck.append(_position(column, row))
    return cells, struck


def _position(column: bytes, row: bytes) -> tuple[int, int]:
    return int(row) - 1, reduce(lambda total, letter: total * 26 + letter - ord("A") + 1, column, 0) - 1


def _check_ods_rows(contents: Iterable[bytes], path: Path) -> None:
    rows = 0
    for content in contents:
        for row in content.split(b"<table:table-row")[1:]:
            repeated = _REPEATED.match(row) if b"rows-repeated" in row else None
            rows += int(repeated[1]) if repeated else 1
            if rows > MOST_SHEET_ROWS and (b"value-type=" in row or b"<text:p" in row):
                raise too_many_rows(path)
            if b"</table:table>" in row:
                rows = 0


def _insert_cells(grid: Grid, cells: Cells) -> None:
    grid.rows = rows = list(grid.rows)
    bottom = max(len(rows) - 1, max((row for row, _ in cells), default=0))
    right = max(len(rows[0]) - 1 if rows else 0, max((column for _, column in cells), default=0))
    if bottom >= MOST_SHEET_ROWS or right >= MOST_COLUMNS or (bottom + 1) * (right + 1) > MOST_CELLS:
        raise too_large(grid.path, grid.sheet, bottom, right)
    for (row, column), text in cells.items():
        rows += [[] for _ in range(row + 1 - len(rows))]
        rows[row] += [""] * (column + 1 - len(rows[row]))
        rows[row][column] = text


def _sheet_members(archive: zipfile.ZipFile) -> dict[str, str]:
    """Where in an xlsx file each sheet is."""
    relations = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {each.get("Id"): each.get("Target", "") for each in relations}  # not translated: names in the XML
    found = {}
    for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
        target = next((targets.get(value, "") for key, value in sheet.items() if key.endswith("}id")), "")
        found[sheet.get("name", "")] = target[1:] if target.startswith("/") else f"xl/{target}"
    return found


def _ods_merges(content: bytes) -> dict[str, list[Merge]]:
    """The merged ranges of each sheet, which calamine does not report for an ods file."""

    def count(element: ElementTree.Element, what: str) -> int:
        return int(element.get(f"{_TABLE}number-{what}", 1))

    if b"-spanned" not in content:
        return {}
    merges: dict[str, list[Merge]] = {}
    for table in ElementTree.fromstring(content).iter(f"{_TABLE}table"):
        found = merges[table.get(f"{_TABLE}name", "")] = []
        top = 0
        for row in table.iter(f"{_TABLE}table-row"):
            left = 0
            for cell in row:
                rows, columns = count(cell, "rows-spanned"), count(cell, "columns-spanned")
                if rows * columns > 1:
                    found.append(Merge(top, left, top + rows - 1, left + columns - 1))
                left += count(cell, "columns-repeated")
            top += count(row, "rows-repeated")
    return merges
