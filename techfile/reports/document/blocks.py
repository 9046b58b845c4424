"""The pieces that a report is made of. They are plain data, so that the HTML and the PDF show the very same."""

from collections.abc import Iterable, Sequence
from html import escape
from itertools import chain, islice, repeat
from typing import Any

from techfile.domain.model.declarations import BLANK_END, BLANK_START
from techfile.domain.model.pictures import Picture
from techfile.reports.pictures.svg import svg
from techfile.reports.wording.calculation_text import percent
from techfile.reports.wording.summaries import printable
from techfile.reports.wording.tones import tone

Block = dict[str, Any]
Cell = str | dict[str, Any]
MOST_ROWS = 20_000  # of a table
_MOST_BYTES = 1_300_000  # of a table in HTML, unless it is given more
_BYTES_OF_A_CELL = 15  # its tags


def heading(text: str, level: int = 1, status: str = "", new_page: bool = False) -> Block:
    return {
        "kind": "heading",
        "text": text,
        "level": level,
        "status": word(status) if status else None,
        "new_page": new_page,
    }


def paragraph(text: str, look: str = "plain") -> Block:
    """`look` is plain, small, or a tone."""
    return {"kind": "paragraph", "text": text, "look": look}


def word(text: str, look: str | None = None) -> Cell:
    """Coloured by what it says, unless `look` gives the tone."""
    look = look or tone(text)
    return {"text": text, "tone": look} if look else text


def noted(text: str, note: object) -> Cell:
    """With a line of small print."""
    return {"text": text, "note": str(note)} if note else text


def bar(ratio: float | None) -> Cell:
    return "" if ratio is None else {"text": percent(ratio), "bar": round(min(max(ratio, 0), 1), 3), "over": ratio > 1}


def with_blanks(text: str) -> Cell:
    """Words and blanks in turn."""
    return {"text": "", "pieces": text.replace(BLANK_END, BLANK_START).split(BLANK_START)}


def table(
    headings: Sequence[str],
    rows: Iterable[Sequence[Cell]],
    widths: Sequence[float] = (),
    under: Iterable[str] = (),
    count: int = 0,
    most_bytes: int = _MOST_BYTES,
) -> list[Block]:
    """`widths` are shares of the page. Without them, each column is as wide as it needs. An empty table is left out.

    `under` has small print for each row. With the `count` of the rows, those that do not fit need not be made.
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
    shares = [round(width / sum(widths) * 100, 1) for width in widths]
    block = {"kind": "table", "headings": list(headings), "rows": lines, "widths": shares, "under": notes}
    return [block, *left_out(count or len(lines) + sum(1 for _ in pairs), len(lines), "rows")] if lines else []


def left_out(count: int, shown: int, what: str) -> list[Block]:
    text = f"These are the first {shown:,} of {count:,} {what}. The workbook and the JSON have them all."
    return [paragraph(text, "warning")] if count > shown else []


def facts(rows: Iterable[tuple[str, Cell]], signed: bool = False) -> list[Block]:
    """`signed` leaves room for a signature at the end."""
    lines = [list(row) for row in rows]
    return [{"kind": "facts", "rows": lines, "signed": signed}] if lines else []


def figure(picture: Picture) -> Block:
    return {"kind": "figure", "svg": svg(picture), "title": picture.title, "text": picture.caption}


def signatures(signed_for: Iterable[tuple[str, str]], roles: Sequence[str]) -> Block:
    """What is signed for stays on one page with the signatures."""
    rows = [list(row) for row in signed_for]
    return {"kind": "signatures", "rows": rows, "headings": ["", "Name", "Date", "Signature"], "roles": list(roles)}


def cleaned(data: Any) -> Any:
    """Without control characters, which a page cannot show and which could turn the text around."""
    if isinstance(data, str):
        return data if data.isprintable() else "\n".join(map(printable, data.split("\n")))
    if isinstance(data, dict):
        return {key: cleaned(value) for key, value in data.items()}
    return list(map(cleaned, data)) if isinstance(data, list) else data
