"""Writes the blocks of a document as the body of a Word file."""

import base64
import io
from collections.abc import Iterator, Sequence
from html import escape
from itertools import count
from typing import Any

from techfile.reports.document.blocks import Block
from techfile.reports.word import text
from techfile.reports.word.charts import png_of
from techfile.reports.word.tables import HEAD_FILL, Tables, box, frame, row, span
from techfile.reports.word.text import BOLD, CENTRED, KEEP_WITH_NEXT, NEW_PAGE, Styles, ink, run, shading

_EMU, _EMU_A_MM = 635, 36_000  # English metric units in a twentieth of a point, and in a millimetre
_EMU_A_PIXEL = 9525  # a picture is never blown up beyond 96 pixels to the inch
_CHART_SHARE, _CHART_HEIGHT, _LOGO_HEIGHT = 0.88, 200, 18  # of the page's width; mm
_DEEPEST_IN_CONTENTS = 2
# The background and the ink of each signal word's panel, in the colours of safety signs.
_SIGNALS = {"danger": ("C8102E", "FFFFFF"), "warning": ("FF8200", "000000"), "caution": ("FFD100", "000000")}
_DRAWING = "http://schemas.openxmlformats.org/drawingml/2006"


class Body:
    """`part` is python-docx's, and takes the pictures."""

    def __init__(self, part: Any, styles: Styles, width: int) -> None:
        self._part, self._styles, self._width = part, styles, width
        self._tables = Tables(styles, width)
        self._numbers = count(1000)  # of pictures and bookmarks, beyond those that a template's headers have

    def blocks(self, blocks: Sequence[Block]) -> str:
        """What leads to a table or a picture stays on its page."""
        kinds_after = [*(block["kind"] for block in blocks[1:]), ""]
        return "".join(
            self._block(block | {"leads": after in ("table", "facts", "steps", "heat", "picture")})
            for block, after in zip(blocks, kinds_after, strict=False)
        )

    def _block(self, block: Block) -> str:
        tables = self._tables
        writers = {
            "heading": self._heading,
            "paragraph": self._paragraph,
            "figure": self._figure,
            "picture": self._picture,
            "title_block": self._title_block,
            "warning": self._warning,
            "table": tables.table,
            "facts": tables.facts,
            "heat": tables.heat,
            "steps": tables.steps,
            "signatures": tables.signatures,
        }
        return writers[block["kind"]](block)

    def contents(self, title: str, blocks: Sequence[Block], is_numbered: bool) -> str:
        """A real table of contents, filled in with links. Word adds the pages, which only it knows, on an update."""
        entries = list(numbered_headings(blocks))
        lines = [self._styles.paragraph("toc_heading", run(title))]
        for index, (number, heading) in enumerate(entries):
            words = run(f"{number}\u2003{heading['text']}" if is_numbered else heading["text"])
            content = text.link(heading["anchor"], words)
            if index == 0:
                content = text.field_start(f'TOC \\o "1-{_DEEPEST_IN_CONTENTS}" \\h \\z') + content
            if index == len(entries) - 1:
                content += text.field_end()
            lines.append(self._styles.paragraph(f"toc_{heading['level']}", content))
        return "".join(lines) if len(entries) > 1 else ""

    def _heading(self, block: Block) -> str:
        content = text.bookmark(next(self._numbers), block["anchor"], run(block["text"]))
        heading = self._styles.paragraph(f"heading_{block['level']}", content, NEW_PAGE if block["new_page"] else "")
        if not (status := block["status"]):
            return heading
        words, tone = (status, "fair") if isinstance(status, str) else (status["text"], status["tone"])
        return heading + self._styles.paragraph(f"notice_{tone}", run(words), KEEP_WITH_NEXT)

    def _paragraph(self, block: Block) -> str:
        style = {"plain": "normal", "small": "small_print"}.get(block["look"], f"notice_{block['look']}")
        content = self._styles.with_blanks(block.get("pieces", ())) + run(block["text"])
        return self._styles.paragraph(style, content, KEEP_WITH_NEXT if block["leads"] else "")

    def _figure(self, block: Block) -> str:
        drawing = self._drawing(png_of(block["svg"]), block["title"], self._width * _CHART_SHARE, _CHART_HEIGHT)
        caption = run(f"{block['title']}.", BOLD) + run(f" {block['text']}")
        return self._captioned(drawing, caption)

    def _picture(self, block: Block) -> str:
        drawing = self._drawing(base64.b64decode(block["data"]), block["text"], self._width, block["most_height"])
        return self._captioned(drawing, run(block["text"]))

    def _captioned(self, drawing: str, caption: str) -> str:
        if not caption:
            return self._styles.paragraph("normal", drawing, CENTRED)
        picture = self._styles.paragraph("normal", drawing, KEEP_WITH_NEXT + CENTRED)
        return picture + self._styles.paragraph("caption", caption)

    def _drawing(self, content: bytes, description: str, most_width: float, most_height: float) -> str:
        """The limits are in twentieths of a point across, and in millimetres down."""
        relation, image = self._part.get_or_add_image(io.BytesIO(content))
        scale = min(_EMU_A_PIXEL, most_width * _EMU / image.px_width, most_height * _EMU_A_MM / image.px_height)
        size = f'cx="{max(1, round(image.px_width * scale))}" cy="{max(1, round(image.px_height * scale))}"'
        number = next(self._numbers)
        names = f'id="{number}" name="picture{number}" descr="{escape(description)}"'
        # not translated: XML
        return (
            f'<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent {size}/>'
            f'<wp:docPr {names}/><a:graphic><a:graphicData uri="{_DRAWING}/picture"><pic:pic>'
            f"<pic:nvPicPr><pic:cNvPr {names}/><pic:cNvPicPr/></pic:nvPicPr>"
            f'<pic:blipFill><a:blip r:embed="{relation}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>'
            f'<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm><a:prstGeom prst="rect"/></pic:spPr>'
            "</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
        )

    def _title_block(self, block: Block) -> str:
        tables, paragraph = self._tables, self._styles.paragraph
        widths, middle = tables.widths((1, 1, 1)), '<w:vAlign w:val="center"/>'
        owner = paragraph("table_heading", self._styles.with_blanks(block["owner"]["pieces"]), CENTRED)
        if logo := block["logo"]:
            drawing = self._drawing(base64.b64decode(logo["data"]), logo["text"], widths[0] * 0.85, _LOGO_HEIGHT)
            owner = paragraph("table_text", drawing, CENTRED) + owner
        names = paragraph("title", run(block["title"])) + paragraph("subtitle", run(block["product"]))
        rows = [row(box(owner, widths[0], middle) + box(names, sum(widths[1:]), span(2) + middle))]
        for line in block["rows"]:
            rows.append(row("".join(tables.cell(cell, width) for cell, width in zip(line, widths, strict=True))))
        return tables.whole(widths, rows, frame(6, inside=True))

    def _warning(self, block: Block) -> str:
        paragraph, width = self._styles.paragraph, self._width
        fill, colour = _SIGNALS.get(block["signal"], (HEAD_FILL, "000000"))
        word = run("⚠ ", ink(colour)) + run(block["word"]["text"], ink(colour))
        word += self._styles.with_blanks(block["word"].get("pieces", ()))
        head = paragraph("signal_word", text.bookmark(next(self._numbers), block["anchor"], word))
        keep = KEEP_WITH_NEXT if block["leads"] else ""
        lines = paragraph("warning_text", run(block["hazard"], BOLD), keep)
        for line in (block["consequence"], block["avoidance"]):
            lines += paragraph("warning_text", self._styles.with_blanks(line["pieces"]), keep)
        lines += paragraph("table_note", run(block["note"]), keep)
        rows = [row(box(head, width, shading(fill))), row(box(lines, width))]
        return self._tables.whole([width], rows, frame(8, fill), keep)


def numbered_headings(blocks: Sequence[Block]) -> Iterator[tuple[str, Block]]:
    """Each with the number that Word gives it."""
    chapter = section = 0
    for block in blocks:
        if block["kind"] == "heading" and block["level"] <= _DEEPEST_IN_CONTENTS:
            chapter, section = (chapter + 1, 0) if block["level"] == 1 else (chapter, section + 1)
            yield f"{chapter}.{section}" if section else str(chapter), block
