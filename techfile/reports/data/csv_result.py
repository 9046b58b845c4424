"""Writes the CSV result, with one row for each item, calculation or risk."""

import codecs
import os
import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import BinaryIO

import numpy as np

from techfile.domain.facts.declaration import Value
from techfile.domain.facts.truth import Rows, batches
from techfile.domain.model.assessment import Assessment
from techfile.domain.model.conclusions import CheckCounts, Conclusion
from techfile.domain.model.item_results import ItemTable
from techfile.domain.model.register.register import Register
from techfile.domain.model.register.risks import STAGES, Risk
from techfile.reports.wording.calculation_text import sweep_points

CHECK_COLUMNS = [f"checks_{name}" for name in CheckCounts._fields]
_CELLS_AT_A_TIME = 2_000_000
_BLOCK = 1 << 20  # bytes
_QUOTED_SIGNS = '",;\r\n\t'
_NEEDS_QUOTES = re.compile(f"[{_QUOTED_SIGNS}]")
_FORMULA_STARTS = ("=", "+", "-", "@")


def csv_text(assessment: Assessment) -> Iterator[str]:
    if assessment.calcs and not assessment.tables:
        yield from _calcs(assessment)
        return
    names = list(dict.fromkeys(name for table in assessment.tables for name in table.columns))
    added = [name for name in names if any(name in table.added for table in assessment.tables)]
    names = [name for name in names if name not in added]
    optional = any(finding.optional for table in assessment.tables for finding in table.findings)
    text_columns = ["missing", "problems", "not_assessed"] if optional else ["missing", "problems"]
    headings = ["id", "status", *names, *text_columns, *added, *CHECK_COLUMNS]
    yield ",".join(headings) + "\n"
    for table in assessment.tables:
        missing = list(map(cache(_cell), table.missing_by_row()))
        not_assessed = [list(map(cache(_cell), table.not_assessed_by_row()))] if optional else []
        counts = list(map(cache(_counts), table.conclusions))
        for rows in batches(np.arange(len(table)), _CELLS_AT_A_TIME // len(headings)):
            part = slice(rows[0], rows[-1] + 1)
            columns = [
                _texts(table.listing.ids[part]),
                table.statuses[part],
                *(_cells(table, name, rows) for name in names),
                missing[part],
                [problem and _text(problem) for problem in problems(table, part)],
                *(each[part] for each in not_assessed),
                *(_cells(table, name, rows) for name in added),
                counts[part],
            ]
            yield "\n".join([*map(",".join, zip(*columns, strict=True)), ""])


def write_csv(assessment: Assessment, stream: BinaryIO) -> None:
    """Excel reads UTF-8 only with the mark, and other programs are better off without it.

    So a result gets the mark only if it is not all ASCII. The stream must be readable too.
    """
    is_marked = False
    for piece in csv_text(assessment):
        if not (is_marked or piece.isascii()):
            _put_in_front(codecs.BOM_UTF8, stream)
            is_marked = True
        stream.write(piece.encode())


def _put_in_front(start: bytes, stream: BinaryIO) -> None:
    """Moves what has been written, block by block, as a long result is not held in memory."""
    stream.seek(0)
    waiting = start
    while block := stream.read(_BLOCK):
        stream.seek(-len(block), os.SEEK_CUR)
        waiting += block
        stream.write(waiting[: len(block)])
        waiting = waiting[len(block) :]
    stream.write(waiting)


def register_csv(register: Register) -> Iterator[str]:
    names = list(register.cells(Risk("")))
    yield ",".join(map(_text, ["id", "standing", "level", *STAGES, *names])) + "\n"
    for risk in register.rows:
        levels = [getattr(risk, stage).level for stage in STAGES]
        yield ",".join(map(_text, [risk.id, risk.standing, risk.level, *levels, *register.cells(risk).values()])) + "\n"


def _calcs(assessment: Assessment) -> Iterator[str]:
    """One row for each calculation, or for each point of a sweep that stands alone."""
    calcs, first = assessment.calcs, assessment.calcs[0]
    rows: Iterable[Sequence[Value | None]]
    if first.sweep and not assessment.about:
        names, rows = sweep_points(first.sweep)
    else:
        values = [calc.inputs | dict(calc.facts) for calc in calcs]
        facts = list(dict.fromkeys(name for each in values for name in each))
        names = ["id", "status", *facts, "missing", "problems", *CHECK_COLUMNS]
        rows = [
            [
                c.id,
                c.status,
                *map(own.get, facts),
                tuple(c.missing),
                " ".join(f.text for f in c.findings if f.verdict == "fail"),
                *c.checks,
            ]
            for c, own in zip(calcs, values, strict=True)
        ]
    yield from map(csv_line, (names, *rows))


def csv_line(row: Sequence[Value | None]) -> str:
    return ",".join(_number(cell) if isinstance(cell, float) else _cell(cell) for cell in row) + "\n"


def problems(table: ItemTable, part: slice = slice(None)) -> list[str]:
    """For each row, or each in a part of the table, why it fails or is invalid."""
    rows = range(len(table))[part]
    texts = [""] * len(rows)
    for finding in (finding for finding in table.findings if finding.verdict == "fail"):
        for index in np.flatnonzero(finding.rows[part]).tolist():
            text = finding.describe(rows[index]).text
            texts[index] = f"{texts[index]} {text}" if texts[index] else text
    return texts


def _counts(conclusion: Conclusion) -> str:
    return ",".join(map(str, conclusion.checks))


def _cells(table: ItemTable, name: str, rows: Rows) -> list[str]:
    if name not in table.columns:
        return [""] * len(rows)
    column = table.columns[name] if len(rows) == len(table) else table.columns[name].take(rows)
    return column.converted(_number if column.labels is None else _cell)


def _number(value: Value | None) -> str:
    return "" if value is None else repr(value).removesuffix(".0")


def _cell(value: Value | None) -> str:
    if isinstance(value, bool):
        return "true" if value else "false"
    return "" if value is None else _text(", ".join(value) if isinstance(value, tuple) else str(value))


def _texts(texts: list[str]) -> list[str]:
    """Most lists of ids need no change, which one look at them all shows."""
    together = "".join(texts)
    starts = {text.lstrip()[:1] for text in texts}
    if starts.isdisjoint(_FORMULA_STARTS) and not any(sign in together for sign in _QUOTED_SIGNS):
        return texts
    return list(map(_text, texts))


def _text(text: str) -> str:
    # A spreadsheet would run such text as a formula. The apostrophe is its own mark for "this is text".
    if text.lstrip().startswith(_FORMULA_STARTS):
        text = "'" + text
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text
