"""Makes the blocks that only the documents of a technical file have. Word, HTML and PDF show them all."""

import base64
from collections.abc import Sequence
from typing import TYPE_CHECKING

from techfile.domain.model.paperwork.declarations import BLANK_END, BLANK_START, blank
from techfile.reports.document.blocks import Block, Cell, paragraph, with_blanks

if TYPE_CHECKING:
    from techfile.domain.model.paperwork.dossier import Image


def prose(text: str) -> Block:
    """A paragraph in which the blanks are marked."""
    return paragraph("") | {"pieces": text.replace(BLANK_END, BLANK_START).split(BLANK_START)}


def prompt(text: str) -> Block:
    """A paragraph that is still to be written."""
    return prose(blank(text))


def state_note(text: str, look: str) -> Block:
    """A paragraph on how far the project has come. It is no part of what the document says."""
    return paragraph(text, look) | {"is_state": True}


def to_fill(text: str) -> Cell:
    return with_blanks(blank(text))


def picture(image: "Image", caption: str, most_height: int = 105) -> Block:
    """A user's picture. `most_height` is in millimetres."""
    size = {"width": image.width, "height": image.height, "most_height": most_height}
    data = base64.b64encode(image.content).decode()
    return {"kind": "picture", "data": data, "media_type": image.media_type, "text": caption, **size}


def title_block(logo: Block | None, owner: str, title: str, product: str, rows: Sequence[Sequence[Cell]]) -> Block:
    """Each of `rows` has three cells."""
    names = {"owner": with_blanks(owner), "title": title, "product": product}
    return {"kind": "title_block", "logo": logo, **names, "rows": [list(row) for row in rows]}


def warning(signal: str, word: Cell, hazard: str, consequence: str, avoidance: str, note: str) -> Block:
    """A safety message. `signal` is the key of its signal word, which gives the colour."""
    texts = {"hazard": hazard, "consequence": with_blanks(consequence), "avoidance": with_blanks(avoidance)}
    cell = {"text": word} if isinstance(word, str) else word
    return {"kind": "warning", "signal": signal, "word": cell, **texts, "note": note}


def count_blanks(data: object) -> int:
    if isinstance(data, dict):
        return len(data.get("pieces", ())) // 2 + sum(map(count_blanks, data.values()))
    return sum(map(count_blanks, data)) if isinstance(data, list) else 0
