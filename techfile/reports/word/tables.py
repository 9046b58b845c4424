"""Writes tables as Word's XML. They are made in one piece, as python-docx is slow cell by cell."""

from collections.abc import Sequence

from techfile.reports.document.blocks import Block, Cell
from techfile.reports.document.columns import printed_shares, words_of
from techfile.reports.word.equations import equation_lines, symbol_runs
from techfile.reports.word.text import BOLD, CENTRED, KEEP_WITH_NEXT, TONES, Styles, ink, link, run, shading

HEAD_FILL, LABEL_FILL = "DCE4EE", "F1F4F8"
_LONGEST_UNBROKEN = 1500  # characters of a row that is kept on one page
_MOST_ROWS_TOGETHER = 10  # of a table of facts that is kept on one page
_LETTER = 126  # twentieths of a point that a character of an equation takes, in LibreOffice's 12 pt
_STEP_SHARES, _FACT_SHARES = (27, 73), (25, 75)
_NO_TOP = '<w:tcBorders><w:top w:val="nil"/></w:tcBorders>'
_NO_BOTTOM = '<w:tcBorders><w:bottom w:val="nil"/></w:tcBorders>'


class Tables:
    """`width` is that between the margins, in twentieths of a point."""

    def __init__(self, styles: Styles, width: int) -> None:
        self._styles, self._width = styles, width

    def widths(self, shares: Sequence[float]) -> list[int]:
        return [round(self._width * share / sum(shares)) for share in shares]

    def whole(self, widths: Sequence[int], rows: Sequence[str], look: str = "", after: str = "") -> str:
        """With a small paragraph of the look `after`, without which Word would join it to the next table."""
        grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
        properties = (
            f'<w:tblStyle w:val="{self._styles.id_of("technical_table")}"/><w:tblW w:w="{sum(widths)}" w:type="dxa"/>'
            f'{look}<w:tblLayout w:type="fixed"/>'
        )
        table = f"<w:tbl><w:tblPr>{properties}</w:tblPr><w:tblGrid>{grid}</w:tblGrid>{''.join(rows)}</w:tbl>"
        return table + self._styles.paragraph("table_end", "", after)

    def cell(self, cell: Cell, width: int, look: str = "", properties: str = "") -> str:
        """`look` is for its paragraphs."""
        paragraph = self._styles.paragraph
        if isinstance(cell, str):
            return box(paragraph("table_text", run(cell), look), width, properties)
        fill, colour = TONES.get(cell.get("tone") or ("bad" if cell.get("over") else ""), ("", ""))
        coloured = ink(colour) if colour else ""
        content = self._styles.with_blanks(cell.get("pieces", ())) + run(cell["text"], coloured)
        if "math" in cell:
            content += symbol_runs(cell["math"])
        for anchor, text in cell.get("links", ()):
            content += (run("\n") if content else "") + link(anchor, run(text))
        paragraphs = paragraph("table_heading", run(cell["lead"]), look) if cell.get("lead") else ""
        if content or not cell.get("note"):
            paragraphs += paragraph("table_text", content, look)
        if cell.get("note"):
            paragraphs += paragraph("table_note", run(cell["note"], coloured), look)
        return box(paragraphs, width, properties + (shading(fill) if fill else ""))

    def label(self, text: str, width: int, look: str = "", fill: str = LABEL_FILL) -> str:
        return box(self._styles.paragraph("table_heading", run(text), look), width, shading(fill))

    def head(self, headings: Sequence[str], widths: Sequence[int]) -> str:
        """A row that is repeated on each page."""
        cells = (self.label(text, w, KEEP_WITH_NEXT, HEAD_FILL) for text, w in zip(headings, widths, strict=False))
        return row("".join(cells), "<w:cantSplit/><w:tblHeader/>") if headings else ""

    def table(self, block: Block) -> str:
        widths = self.widths(printed_shares(block))
        rows = [self.head(block["headings"], widths)]
        for cells, under in zip(block["rows"], block["under"], strict=True):
            look, border = (KEEP_WITH_NEXT, _NO_BOTTOM) if under else ("", "")
            content = "".join(self.cell(cell, w, look, border) for cell, w in zip(cells, widths, strict=False))
            rows.append(row(content, _unbroken(cells)))
            if under:
                note = self._styles.paragraph("table_note", run(under))
                rows.append(row(box(note, sum(widths), span(len(widths)) + _NO_TOP)))
        return self.whole(widths, rows)

    def labelled(self, lines: Sequence[Sequence[Cell]], widths: Sequence[int], look: str = "") -> list[str]:
        """Rows whose first cell is a label."""
        rows = []
        for label, *cells in lines:
            values = "".join(self.cell(cell, width, look) for cell, width in zip(cells, widths[1:], strict=False))
            rows.append(row(self.label(str(label), widths[0], look) + values, _unbroken(cells)))
        return rows

    def facts(self, block: Block) -> str:
        widths, lines = self.widths(_FACT_SHARES), block["rows"]
        is_short = len(lines) <= _MOST_ROWS_TOGETHER and _unbroken([cell for line in lines for cell in line])
        rows = self.labelled(lines[:-1], widths, KEEP_WITH_NEXT if is_short or block.get("together") else "")
        (last,) = self.labelled(lines[-1:], widths)
        if block["signed"]:
            # What is signed stays with the signature, which needs room.
            rows[-3:] = self.labelled(lines[:-1][-3:], widths, KEEP_WITH_NEXT)
            last = last.replace("</w:trPr>", '<w:trHeight w:val="1000"/></w:trPr>', 1)
        return self.whole(widths, [*rows, last], frame(18) if block.get("framed") else "")

    def heat(self, block: Block) -> str:
        widths = self.widths([1.4] + [1] * (len(block["headings"]) - 1))
        rows = self.labelled(block["rows"][:-1], widths, KEEP_WITH_NEXT + CENTRED)
        rows += self.labelled(block["rows"][-1:], widths, CENTRED)
        head = self.head(block["headings"], widths).replace(KEEP_WITH_NEXT, KEEP_WITH_NEXT + CENTRED)
        title = self._styles.paragraph("normal", run(block["title"], BOLD), KEEP_WITH_NEXT)
        return title + self.whole(widths, [head, *rows])

    def signatures(self, block: Block) -> str:
        signed_for, widths = self.widths(_FACT_SHARES), self.widths((2, 3, 2, 4))
        rows = self.labelled([[*signer, "\n"] for signer in block["signers"]], widths, KEEP_WITH_NEXT)
        before = self.whole(signed_for, self.labelled(block["rows"], signed_for, KEEP_WITH_NEXT))
        return before + self.whole(widths, [self.head(block["headings"], widths), *rows], frame(4, inside=True))

    def steps(self, block: Block) -> str:
        widths, paragraph = self.widths(_STEP_SHARES), self._styles.paragraph
        rows = []
        for step in block["steps"]:
            lines = equation_lines(step["symbol"], step["lines"], widths[1] / _LETTER)
            working = "".join(paragraph("equation", line) for line in lines)
            if step["under"] or not working:
                working += paragraph("table_note", run(step["under"]))
            label = self.cell({"text": step["text"], "note": step["note"]}, widths[0])
            rows.append(row(label + box(working, widths[1], '<w:vAlign w:val="center"/>')))
        return self.whole(widths, rows)


def box(paragraphs: str, width: int, properties: str = "") -> str:
    return f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/>{properties}</w:tcPr>{paragraphs}</w:tc>'


def row(cells: str, properties: str = "<w:cantSplit/>") -> str:
    return f"<w:tr><w:trPr>{properties}</w:trPr>{cells}</w:tr>"


def span(columns: int) -> str:
    return f'<w:gridSpan w:val="{columns}"/>'


def frame(eighths: int, colour: str = "1F3A5F", inside: bool = False) -> str:
    """Borders round a table, so many eighths of a point wide."""
    sides = ("top", "left", "bottom", "right", *(("insideH", "insideV") if inside else ()))
    lines = "".join(f'<w:{side} w:val="single" w:sz="{eighths}" w:space="0" w:color="{colour}"/>' for side in sides)
    return f"<w:tblBorders>{lines}</w:tblBorders>"


def _unbroken(cells: Sequence[Cell]) -> str:
    return "<w:cantSplit/>" if sum(len(words_of(cell)) for cell in cells) < _LONGEST_UNBROKEN else ""
