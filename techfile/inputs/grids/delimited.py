"""Reads CSV and its relatives, in the encodings and with the delimiters that spreadsheet programs write."""

import codecs
import csv
import io
import re
from collections.abc import Callable
from contextlib import suppress
from itertools import chain, islice
from pathlib import Path
from typing import TYPE_CHECKING

from techfile.domain.errors import TechfileError, at_line
from techfile.domain.translation import tr
from techfile.inputs.grids.flat_rows import FlatRows
from techfile.inputs.grids.grid import MOST_CELLS, MOST_COLUMNS, MOST_ROWS, Grid, row_place

if TYPE_CHECKING:
    from _csv import Reader

_DELIMITERS = ",;\t|"
_DECLARED = re.compile(r'"?sep=(.)"?\r?\n', re.IGNORECASE)
_SAMPLE = 50_000  # characters
_ROWS_AT_A_TIME = 200
_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


def read_delimited(raw: bytes, path: Path, fitness: Callable[[Grid], int]) -> Grid:
    """The delimiter is the one with which `fitness` recognises most: counting signs is misled by decimal commas."""
    text, messages = decoded(raw, path)
    if declared := _DECLARED.match(text):
        text = text[declared.end() :]
    delimiter = declared[1] if declared and declared[1] in _DELIMITERS else _fittest(text[:_SAMPLE], path, fitness)
    # Counted first, as the rows would fill the memory long before the last was reached.
    if text.count("\n") + text.count("\r") > MOST_ROWS and _has_too_many_rows(text, delimiter):
        raise TechfileError(tr("A list may hold {most:,} rows at most. Split it.", most=MOST_ROWS), str(path))
    reader = _reader(text, delimiter)
    rows = _read_rows(reader, path)
    _check_width(rows, len(text), path)
    return Grid(path, rows, delimiter=delimiter, messages=messages, is_line_a_row=reader.line_num == len(rows))


def _fittest(sample: str, path: Path, fitness: Callable[[Grid], int]) -> str:
    """Of equally fit delimiters, the first in `_DELIMITERS` is taken."""

    def fitness_with(delimiter: str) -> int:
        return fitness(Grid(path, list(csv.reader(io.StringIO(sample, newline=""), delimiter=delimiter))))

    present = [sign for sign in _DELIMITERS if sign in sample] or [","]
    return present[0] if len(present) == 1 else max(present, key=fitness_with)


def _reader(text: str, delimiter: str) -> "Reader":
    lines = io.TextIOWrapper(io.BytesIO(text.encode()), "utf-8", newline="")  # StringIO takes four bytes a character
    return csv.reader(lines, delimiter=delimiter, strict=True, skipinitialspace=True)


def _read_rows(reader: "Reader", path: Path) -> FlatRows:
    """Equal cells become one object, which halves the memory of a long list and speeds up each pass over it."""
    keep = dict[str, str]().setdefault
    cells: list[str] = []
    lengths: list[int] = []
    while True:
        rows: list[list[str]] = []
        try:
            rows.extend(islice(reader, _ROWS_AT_A_TIME))
        except csv.Error as error:
            message = tr(
                "A cell cannot be read ({reason}). Close its quotation marks, and double any that are inside it.",
                reason=error,
            )
            raise TechfileError(message, row_place(path, len(lengths) + len(rows) + 1)) from None
        if not rows:
            return FlatRows(cells, lengths)
        read = list(chain.from_iterable(rows))
        cells += map(keep, read, read)
        lengths += map(len, rows)


def _has_too_many_rows(text: str, delimiter: str) -> bool:
    lines = text.count("\n") + text.count("\r") - text.count("\r\n") + (not text.endswith(("\n", "\r")))
    if lines <= MOST_ROWS + 1 or '"' not in text:
        return lines > MOST_ROWS + 1
    with suppress(csv.Error):  # which is reported with its row when the rows are read
        return next(islice(_reader(text, delimiter), MOST_ROWS + 1, None), None) is not None
    return False


def _check_width(rows: FlatRows, characters: int, path: Path) -> None:
    """Every row is later filled up to the length of the longest."""
    widest = int(rows.lengths.max(initial=0))
    if widest > MOST_COLUMNS or widest * len(rows) > max(MOST_CELLS, 2 * characters):
        message = tr(
            "The row has {count:,} cells. A list may have {columns:,} columns, and {cells:,} cells "
            "when its rows are filled up to the longest. Remove the stray cells.",
            count=widest,
            columns=MOST_COLUMNS,
            cells=MOST_CELLS,
        )
        raise TechfileError(message, row_place(path, int(rows.lengths.argmax()) + 1))


def decoded(raw: bytes, path: Path) -> tuple[str, list[str]]:
    """A file's text, and a message if it had to be read as Windows-1252."""
    for encoding in _likely_encodings(raw):
        try:
            text = raw.decode(encoding).rstrip("\0\x1a")
        except UnicodeDecodeError:
            continue
        if "\0" in text and text.count("\0") < len(text) // 100 + 2 and encoding == "utf-8":
            line = text.count("\n", 0, text.index("\0")) + 1
            raise TechfileError(
                tr("There is a NUL character here, which no text holds. Remove it."), at_line(path, line)
            )
        if "\0" in text or text.lstrip().startswith(("<", "%PDF")):
            continue
        if encoding == "cp1252":
            return text, [tr("{file} is not UTF-8, and was read as Windows-1252.", file=path.name)]
        return text, []
    message = tr(
        "This is neither a workbook nor a text list in UTF-8, UTF-16 or Windows-1252. "
        "Save it as .xlsx or as 'CSV UTF-8'."
    )
    raise TechfileError(message, str(path))


def _likely_encodings(raw: bytes) -> list[str]:
    """Without a byte order mark, UTF-16 shows by its many zero bytes."""
    for mark, encoding in _BYTE_ORDER_MARKS.items():
        if raw.startswith(mark):
            return [encoding]
    start = raw[:200]
    if start.count(0) > len(start) // 10:
        return ["utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"]
    return ["utf-8", "cp1252"]
