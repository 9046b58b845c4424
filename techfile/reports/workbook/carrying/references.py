"""Rewrites a user's formula so that it reads the same things as before, or says that this cannot be done."""

import re
from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from xlsxwriter.utility import xl_cell_to_rowcol, xl_col_to_name

from techfile.reports.workbook.carrying.compared_words import reworded
from techfile.reports.workbook.carrying.moves import Move, Span
from techfile.reports.workbook.writing.capacity import MOST_COLUMNS
from techfile.reports.workbook.writing.formulas import sheet_prefix

_COLUMN, _ROW = r"\$?[A-Za-z]{1,3}", r"\$?[0-9]+"
_BRACKETS = r"\[(?:[^\[\]']|'.|\[(?:[^\[\]']|'.)*\])*\]"
_TOKEN = re.compile(
    rf"""
    "(?:[^"]|"")*"
    | (?<![\w.\\])
      (?: (?P<sheet> '(?:[^']|'')+' | \[[^\]]+\][\w.]* | [\w.]+(?::[\w.]+)? ) ! )?
      (?: (?P<cells> {_COLUMN}{_ROW}(?::{_COLUMN}{_ROW})? | {_COLUMN}:{_COLUMN} | {_ROW}:{_ROW} ) (?![\w.(\[!])
        | (?P<name> (?:[^\W\d]|\\)[\w.\\]* ) (?P<table> {_BRACKETS} )?
        | (?P<table_column> {_BRACKETS} ) )
    """,
    re.VERBOSE,
)
_END = re.compile(r"(?:(\$?)([A-Za-z]+))?(?:(\$?)([0-9]+))?")
# These reach a cell by counting. INDEX does too, unless MATCH counts for it.
_COUNTING = re.compile(r"\b(?:OFFSET|INDIRECT|HLOOKUP)\(|^(?!.*MATCH\().*\bINDEX\(", re.IGNORECASE | re.DOTALL)


class LostError(Exception):
    """What the formula read is gone, or cannot be told again."""


class Home(NamedTuple):
    """Where a formula stands, if that is on a sheet of ours."""

    was: str
    now: str
    own_row: Span | None = None  # where its row was and is, which may be on another sheet now
    for_every_row: bool = False  # as in a conditional format, whose relative rows count from its first cell


@dataclass
class Follower:
    """Names of sheets, tables and ranges are in lower case here, as Excel ignores their case."""

    ours: Collection[str]
    move_of: Callable[[str], Move | None]  # of a sheet of ours
    renamed: Mapping[str, str] = field(default_factory=dict)  # the user's sheets that had to give way
    tables: Collection[str] = ()  # those that are carried over
    linked_files: int = 0
    lost_names: set[str] = field(default_factory=set)
    # After a change of language: the texts in some columns of a sheet of ours, as they were and as they are.
    words_of: Callable[[str, int, int], Iterable[tuple[str, str]]] | None = None
    doubtful: list[str] = field(default_factory=list)  # the texts in formulas that could not be reworded
    reads_ours: bool = False  # whether any formula does
    _read: list[tuple[str, int, int]] = field(default_factory=list)  # the sheets and columns that the last one reads

    def followed(self, formula: str, home: Home | None = None, applies_to: str = "") -> str:
        """Raises LostError rather than give a formula that would read something else.

        A conditional format also compares the cells that it `applies_to`.
        """
        self._read.clear()
        self._with_references(applies_to, home)
        return self._with_words(self._with_references(formula, home))

    def _with_words(self, formula: str) -> str:
        self.reads_ours = self.reads_ours or bool(self._read)
        if self.words_of is None or not self._read or '"' not in formula:
            return formula
        words: dict[str, set[str]] = {}
        for was, now in (pair for columns in set(self._read) for pair in self.words_of(*columns)):
            words.setdefault(was.lower(), set()).add(now)
        formula, doubtful = reworded(formula, words)
        self.doubtful += doubtful
        return formula

    def _with_references(self, formula: str, home: Home | None) -> str:
        counts = bool(_COUNTING.search(formula))
        if "INDIRECT(" in formula.upper():
            self._check_texts(formula, home)
        return _TOKEN.sub(lambda match: self._token(match, home, counts), formula)

    def _check_texts(self, formula: str, home: Home | None) -> None:
        """A reference within a text cannot be rewritten, so its sheet must be as it was."""
        texts = " ".join(re.findall(r'"[^"]*"', formula)).lower()
        named = [name for name in self.ours if name in texts] + ([home.was.lower()] if home else [])
        if any(name in texts for name in self.renamed) or not all(map(self._is_still, named)):
            raise LostError

    def _is_still(self, name: str) -> bool:
        move = self.move_of(name)
        return bool(move and move.name.lower() == name and move.rows.is_still and move.columns.is_still)

    def _token(self, match: re.Match[str], home: Home | None, counts: bool) -> str:
        written = match["sheet"] or ""
        sheet = (written[1:-1].replace("''", "'") if written.startswith("'") else written).lower()
        if "[" in sheet:
            number = re.match(r"\[([0-9]+)\]", sheet)
            if not number or int(number[1]) > self.linked_files:
                raise LostError
            return match[0]
        name = (match["name"] or "").lower()
        if name in self.lost_names or (match["table"] and name not in self.tables) or (match["table_column"] and home):
            raise LostError
        if ":" in sheet and any(end in self.ours or end in self.renamed for end in sheet.split(":")):
            raise LostError
        rest = match[0][len(written) + 1 :] if written else match[0]
        if sheet in self.renamed:
            return sheet_prefix(self.renamed[sheet]) + rest
        if not (sheet in self.ours if written else home and match["cells"]):
            return match[0]
        return self._on_our_sheet(written, sheet or (home.was.lower() if home else ""), match, home, counts)

    def _on_our_sheet(self, written: str, sheet: str, match: re.Match[str], home: Home | None, counts: bool) -> str:
        move = self.move_of(sheet)
        if move is None or (counts and not (move.rows.is_still and move.columns.is_still)):
            raise LostError
        cells = match["name"]
        if match["cells"]:
            cells, move = _moved(match["cells"], move, home if home and home.was.lower() == sheet else None)
            self._read.append((move.name, *_columns_of(cells)))
        if written:
            return (f"{written}!" if move.name.lower() == sheet else sheet_prefix(move.name)) + cells
        return cells if home and move.name == home.now else sheet_prefix(move.name) + cells


def _columns_of(cells: str) -> Span:
    """Whole rows have all columns."""
    columns = [xl_cell_to_rowcol(f"{letters}1")[1] for letters in re.findall("[A-Z]+", cells)]
    return (min(columns), max(columns)) if columns else (0, MOST_COLUMNS - 1)


def _moved(cells: str, move: Move, home: Home | None) -> tuple[str, Move]:
    """Also gives the move, whose sheet is another if the cells went there with the formula's own row."""
    ends = [match.groups("") for end in cells.split(":") if (match := _END.fullmatch(end))]
    columns = [xl_cell_to_rowcol(f"{letters.upper()}1")[1] for _, letters, _, _ in ends if letters]
    rows = [int(digits) - 1 for *_, digits in ends if digits]
    across = move.columns.moved(min(columns), max(columns)) if columns else (0, 0)
    down: Span | None
    if not rows:
        down = (0, 0)
    elif home and home.own_row and set(rows) == {home.own_row[0]}:
        down, move = (home.own_row[1], home.own_row[1]), replace(move, name=home.now)
    elif home and home.for_every_row and not any(fixed for _, _, fixed, _ in ends):
        down = (min(rows), max(rows))
    else:
        down = move.moved_rows(min(rows), max(rows))
    if across is None or down is None:
        raise LostError
    texts = (
        (f"{fixed_column}{xl_col_to_name(column)}" if letters else "") + (f"{fixed_row}{row + 1}" if digits else "")
        for (fixed_column, letters, fixed_row, digits), column, row in zip(ends, across, down, strict=False)
    )
    return ":".join(texts), move
