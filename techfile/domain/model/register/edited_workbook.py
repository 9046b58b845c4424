"""Holds a register's workbook as the user left it."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import field
from typing import Any, NamedTuple

from techfile.domain.frozen import frozen
from techfile.domain.model.decisions.written import WrittenDecisions
from techfile.domain.model.register.own_work import OwnWork
from techfile.domain.model.rich_text import Run

WORKBOOK_FORMAT = 1
# not translated: a stored workbook is read back by it
FORMAT_PROPERTY = "techfile format"  # the workbook's custom property that holds it
# not translated: a stored workbook is read back by it
DATA_SHEET = "techfile data"  # hidden. It holds what the next run needs to tell an edit from a generated value.
LISTS_SHEET = "techfile lists"  # not translated: hidden, and users' formulas may point to it
# not translated: hidden. It says what the columns of the items' sheets hold.
HEADINGS_SHEET = "techfile headings"
FACTS = "facts"  # among a row's digests, that of the facts which raised it
FORMULA = "="  # stands for any formula in the checksum of a sheet
OUR_TITLE = "techfile"  # of the error message of a drop-down, by which it is told from the user's
# The backgrounds that tell cells to fill from computed ones. Any other is the user's own.
FILL_COLOUR, COMPUTED_COLOUR = "#FFFCE8", "#EFF1F4"
GRID_COLOUR = "#C8CDD3"
# All that our cells and conditional formats have had in any release, but for white.
OUR_COLOURS = frozenset(
    {"FFFCE8", "EFF1F4", "F6D55C", "1F3A5F", "0B57A4", "5A6470", "DDE1E6", "D5EDD5"}
    | {"14501E", "E2EEF8", "FFEFB8", "5F4500", "F8D0CE", "8A1410"}
)


def choices_of(source: str) -> str:
    """What a drop-down offers, in a form that stays the same when columns move: its words, or its fixed cells."""
    return " ".join(re.findall(r"\$[A-Z]+\$[0-9]+", source)) if LISTS_SHEET in source else source.strip('="')


class EditedCell(NamedTuple):
    """One cell, with its formula, format, note and link."""

    text: str  # of a formula, its last result, which a script may not have stored
    value: Any  # of a formula, its last result
    row: int  # from 0
    formula: str = ""
    look: tuple[tuple[str, Any], ...] = ()
    note: str = ""
    link: str = ""  # one within the workbook starts with #
    runs: tuple[Run, ...] = ()  # of formatted text, of which `text` is the meaning
    sheet: str = ""  # that it was read from


class EditedColumn(NamedTuple):
    key: str
    heading: str
    width: float | None = None
    hidden: bool = False
    place: int = -1  # in the saved sheet, from 0
    note: str = ""
    level: int = 0  # of the group that it is folded in, if any


class Baseline(NamedTuple):
    """A row as it was generated, against which the user's edits show."""

    digests: Mapping[str, str]
    triggered_by: Sequence[str]


@frozen
class EditedWorkbook:
    name: str
    project: str
    sheet: str  # the name of the register's
    columns: Sequence[EditedColumn]
    rows: Sequence[Mapping[str, EditedCell]]
    retired: Sequence[Mapping[str, EditedCell]]
    baselines: Mapping[str, Baseline]  # by ID
    reasons: Mapping[str, tuple[str, str]]  # for each origin: the reason in the sheet, and the one that was generated
    headings: Mapping[str, str]  # of our columns, as they were written
    retired_keys: Collection[str]  # of the columns that the sheet of retired rows still has
    statuses: Mapping[str, str]  # the word that was written for each
    computed: Mapping[str, Collection[str]]  # by ID: a digest of each formula's key with the value that was written
    language: str = ""  # that it was written in. One of an earlier release does not say, and is English.
    has_results: bool = False  # whether it had the sheets of the results too
    written: Collection[str] = ()  # the names of the sheets that were generated
    own_work: OwnWork | None = None  # None if it was not read from a file
    dropped: Sequence[tuple[str, str]] = ()  # edits that cannot be carried over: their kind, and where they are
    decisions: WrittenDecisions = field(default_factory=WrittenDecisions)
