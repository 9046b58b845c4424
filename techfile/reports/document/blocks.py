"""Makes the blocks of a report. They are plain data, so that the HTML, the PDF and the page show the very same.

A block is a dict with a `kind`. One that the page must pick out also has a `role`, which is the same in any language.
"""

from collections.abc import Iterable, Sequence
from html import escape
from itertools import chain, islice, repeat, zip_longest
from typing import Any, Literal

from techfile.domain.model.paperwork.declarations import BLANK_END, BLANK_START
from techfile.domain.model.pictures import Picture
from techfile.domain.translation import tr
from techfile.reports.document.typeset import Shared
from techfile.reports.pictures.svg import svg
from techfile.reports.wording.calculation_text import percent
from techfile.reports.wording.plain_text import printable
from techfile.reports.wording.tones import tone_of

Block = dict[str, Any]
Cell = str | dict[str, Any]
Role = Literal[
    "title",  # a section's heading or description, which a page with a title of its own leaves out
    "inputs",  # the table of a calculation's inputs
    "verdicts",  # a table of checks
    "register_state",  # the heading over the state of the risk register
    "register_rows",  # the heading over its rows
]
MOST_ROWS = 20_000  # of a table
_MOST_BYTES = 1_300_000  # of a table in HTML, unless it is given more
_BYTES_OF_A_CELL = 15  # its tags


def with_role(role: Role, *blocks: Block) -> list[Block]:
    return [block | {"role": role} for block in blocks]


def heading(text: str, level: int = 1, status: str = "", new_page: bool = False) -> Block:
    """A heading, with any `status` as a coloured badge beside it."""
    return {"kind": "heading", "text": text, "level": level, "status": coloured(status) or None, "new_page": new_page}


def paragraph(text: str, look: str = "plain") -> Block:
    """A paragraph, whose `look` is plain, small, or a tone."""
    return {"kind": "paragraph", "text": text, "look": look}


def coloured(text: str) -> Cell:
    """A cell in the colour of the tone that its text carries, if it carries one."""
    tone = tone_of(text)
    return {"text": text, "tone": tone} if tone else text


def noted(text: str, note: object) -> Cell:
    """A cell with a line of small print."""
    return {"text": text, "note": str(note)} if note else text


def bar(ratio: float | None) -> Cell:
    """A cell that shows a utilisation as a bar."""
    return "" if ratio is None else {"text": percent(ratio), "bar": round(min(max(ratio, 0), 1), 3), "over": ratio > 1}


def with_blanks(text: str) -> Cell:
    """A cell of a declaration. Its `pieces` are words and blanks to fill in, in turn."""
    return {"text": "", "pieces": text.replace(BLANK_END, BLANK_START).split(BLANK_START)}


def table(
    headings: Sequence[str],
    rows: Iterable[Sequence[Cell]],
    widths: Sequence[float] = (),
    under: Iterable[str] = (),
    count: int = 0,
    most_bytes: int = _MOST_BYTES,
) -> list[Block]:
    """A table, and a warning if it had to be cut short. An empty table is left out.

    `widths` are shares of the page. Without them, each column is as wide as it needs. `under` has small print for each
    row. With the `count` of the rows, those that do not fit need not be made.
    """
    lines, notes, size = [], [], 0
    pairs = zip(rows, chain(under, repeat("")), strict=False)
    for row, note in islice(pairs, MOST_ROWS):
        lines.append(list(row))
        notes.append(note)
        words = "".join(cell if isinstance(cell, str) else str(cell) for cell in (*row, note))
        size += len(escape(words).encode(errors="replace")) + _BYTES_OF_A_CELL * len(row)
        if size > most_bytes:
            break
    if not lines:
        return []
    shares = [round(width / sum(widths) * 100, 1) for width in widths]
    block = {"kind": "table", "headings": list(headings), "rows": lines, "widths": shares, "under": notes}
    return [block, *rows_left_out(count or len(lines) + sum(1 for _ in pairs), len(lines))]


def rows_left_out(total: int, shown: int) -> list[Block]:
    """The warning under a table that shows fewer rows than there are."""
    if shown >= total:
        return []
    text = tr(
        "These are the first {shown:,} of {total:,} rows. The workbook and the JSON have them all.",
        shown=shown,
        total=total,
    )
    return [paragraph(text, "warning")]


def facts(rows: Iterable[tuple[str, Cell]], signed: bool = False) -> list[Block]:
    """Labels with their values. `signed` leaves room for a signature at the end."""
    lines = [list(row) for row in rows]
    return [{"kind": "facts", "rows": lines, "signed": signed}] if lines else []


def two_abreast(lines: Sequence[Sequence[Cell]]) -> list[list[Cell]]:
    """Rows for a table that has the second half of the lines beside the first."""
    half, empty = (len(lines) + 1) // 2, [""] * max(map(len, lines), default=0)
    return [[*left, *right] for left, right in zip_longest(lines[:half], lines[half:], fillvalue=empty)]


def figure(picture: Picture) -> Block:
    return {"kind": "figure", "svg": svg(picture), "title": picture.title, "text": picture.caption}


def signatures(signed_for: Iterable[tuple[str, Cell]], signers: Sequence[tuple[str, str, str]]) -> Block:
    """A row to sign for each role, with any name and date. What is signed for stays on one page with them."""
    rows = [list(row) for row in signed_for]
    headings = ["", tr("Name"), tr("Date"), tr("Signature")]
    return {"kind": "signatures", "rows": rows, "headings": headings, "signers": list(map(list, signers))}


def cleaned(data: Any) -> Any:
    """The blocks without control characters, which a page cannot show and which could turn the text around."""
    if isinstance(data, str):
        return data if data.isprintable() else "\n".join(map(printable, data.split("\n")))
    if isinstance(data, dict):
        return {key: cleaned(value) for key, value in data.items()}
    return list(map(cleaned, data)) if isinstance(data, list) and not isinstance(data, Shared) else data
