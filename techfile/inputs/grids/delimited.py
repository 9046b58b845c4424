"""CSV and its relatives, in the encodings and with the delimiters that spreadsheet programs write."""

import codecs
import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path

from techfile.domain.errors import TechfileError
from techfile.inputs.grids.grid import MOST_CELLS, MOST_COLUMNS, MOST_ROWS, Grid

_DELIMITERS = ",;\t|"
_DECLARED = re.compile(r'"?sep=(.)"?\r?\n', re.IGNORECASE)
_SAMPLE = 50_000  # characters
_LONG = 20_000_000  # characters
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


def read_delimited(raw: bytes, path: Path, fitness: Callable[[Grid], int]) -> Grid:
    """The delimiter is the one with which `fitness` recognises most: counting signs is misled by decimal commas."""
    text, messages = decoded(raw, path)

    def trial(delimiter: str) -> tuple[int, int]:
        rows = list(csv.reader(io.StringIO(text[:_SAMPLE], newline=""), delimiter=delimiter))
        return fitness(Grid(path, rows)), -_DELIMITERS.index(delimiter)

    if declared := _DECLARED.match(text):
        text = text[declared.end() :]
    present = [sign for sign in _DELIMITERS if sign in text[:_SAMPLE]] or [","]
    delimiter = declared[1] if declared and declared[1] in _DELIMITERS else max(present, key=trial)
    # Counted first, as the rows would fill the memory long before the last was reached.
    if text.count("\n") + text.count("\r") > MOST_ROWS and _has_too_many_rows(text, delimiter):
        raise TechfileError(f"A list may hold {MOST_ROWS:,} rows at most. Split it.", str(path))
    reader = _reader(text, delimiter)
    rows: list[list[str]] = []
    try:
        rows.extend(_shared(reader) if len(text) > _LONG else reader)
    except csv.Error as error:
        raise TechfileError(
            f"A cell cannot be read ({error}). Close its quotation marks, and double any that are inside it.",
            f"{path}, row {len(rows) + 1}",
        ) from None
    _check_width(rows, len(text), path)
    return Grid(path, rows, delimiter=delimiter, messages=messages)


def _reader(text: str, delimiter: str) -> Iterator[list[str]]:
    lines = io.TextIOWrapper(io.BytesIO(text.encode()), "utf-8", newline="")  # StringIO takes four bytes a character
    return csv.reader(lines, delimiter=delimiter, strict=True, skipinitialspace=True)


def _has_too_many_rows(text: str, delimiter: str) -> bool:
    lines = text.count("\n") + text.count("\r") - text.count("\r\n") + (not text.endswith(("\n", "\r")))
    if lines <= MOST_ROWS + 1 or '"' not in text:
        return lines > MOST_ROWS + 1
    with suppress(csv.Error):  # which is reported with its row when the rows are read
        return next(islice(_reader(text, delimiter), MOST_ROWS + 1, None), None) is not None
    return False


def _check_width(rows: list[list[str]], characters: int, path: Path) -> None:
    """Every row is later filled up to the length of the longest."""
    widest = max(rows, key=len, default=[])
    if len(widest) > MOST_COLUMNS or len(widest) * len(rows) > max(MOST_CELLS, 2 * characters):
        raise TechfileError(
            f"The row has {len(widest):,} cells. A list may have {MOST_COLUMNS:,} columns, and {MOST_CELLS:,} cells "
            "when its rows are filled up to the longest. Remove the stray cells.",
            f"{path}, row {rows.index(widest) + 1}",
        )


def _shared(rows: Iterable[list[str]]) -> Iterator[list[str]]:
    """Equal cells become one object, which halves the memory that a long list takes."""
    keep = dict[str, str]().setdefault
    return ([*map(keep, row, row)] for row in rows)


def decoded(raw: bytes, path: Path) -> tuple[str, list[str]]:
    encodings = [encoding for mark, encoding in _MARKS.items() if raw.startswith(mark)][:1]
    if not encodings and raw[:200].count(0) > len(raw[:200]) // 10:
        encodings = ["utf-16-le" if raw[1:200:2].count(0) > raw[:200:2].count(0) else "utf-16-be"]
    for encoding in encodings or ["utf-8", "cp1252"]:
        try:
            text = raw.decode(encoding).rstrip("\0\x1a")
        except UnicodeDecodeError:
            continue
        if "\0" in text and text.count("\0") < len(text) // 100 + 2 and encoding == "utf-8":
            line = text.count("\n", 0, text.index("\0")) + 1
            raise TechfileError(
                "There is a NUL character here, which no text holds. Remove it.", f"{path}, line {line}"
            )
        if "\0" not in text and not text.lstrip().startswith(("<", "%PDF")):
            return text, [f"{path.name} is not UTF-8, and was read as Windows-1252."] * (encoding == "cp1252")
    problem = "This is neither a workbook nor a text list in UTF-8, UTF-16 or Windows-1252"
    raise TechfileError(f"{problem}. Save it as .xlsx or as 'CSV UTF-8'.", str(path))
