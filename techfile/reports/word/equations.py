"""Turns the tree of a typeset formula into Word's own equations (OMML), which people can edit."""

from collections.abc import Iterator, Sequence
from html import escape

from techfile.reports.document.typeset import Node, between_arguments, width
from techfile.reports.word.text import ITALIC, LOWERED, run

_AT_THE_LEFT = '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
_EQUALS: Node = ["sign", "="]
_TIMES: Node = ["sign", "·"]
_POWER_OF_TEN: Node = ["sign", "×"]
# LibreOffice shows an error for a sign that has nothing on its left.
_NOTHING: Node = ["text", "\u2009"]


def equation_lines(symbol: Node | None, sides: Sequence[Node], room: float) -> list[str]:
    """The symbol and its right-hand sides, in as few lines of `room` characters as they can be broken into."""
    lines: list[list[Node]] = [[symbol] if symbol else []]
    for side in sides:
        is_first = not lines[-1]
        if side is not sides[0] and _width([*lines[-1], _EQUALS, side]) > room:
            lines.append([_NOTHING])
        for piece in _pieces(side if is_first else ["row", _EQUALS, side], room):
            if len(lines[-1]) > 1 and _width([*lines[-1], *piece]) > room:
                lines.append([_NOTHING])
            lines[-1] += piece
    return [f"<m:oMathPara>{_AT_THE_LEFT}<m:oMath>{_all(line)}</m:oMath></m:oMathPara>" for line in lines if line]


def symbol_runs(node: Node) -> str:
    """A lone symbol as ordinary text, which suits a table better than an equation does."""
    if node[0] == "sub":
        return symbol_runs(node[1]) + run(node[2][1], LOWERED)
    return run(node[1], ITALIC if node[0] == "name" else "")


def _width(nodes: Sequence[Node]) -> float:
    return sum(map(width, nodes))


def _pieces(node: Node, room: float) -> Iterator[list[Node]]:
    """What must stay on one line. A product is broken only if it is too wide for a line of its own."""
    for term in _split(list(_flat(node, room)), kept=(_POWER_OF_TEN, _TIMES)):
        yield from _split(term, kept=(_POWER_OF_TEN,)) if _width(term) > room - 2 else [term]


def _split(parts: Sequence[Node], kept: Sequence[Node]) -> Iterator[list[Node]]:
    """Breaks between arguments, and before each sign but those that are `kept` with their neighbours."""
    piece: list[Node] = []
    for part in parts:
        if piece and ((part[0] == "sign" and part not in kept) or piece[-1] == between_arguments()):
            yield piece
            piece = []
        piece.append(part)
    yield piece


def _flat(node: Node, room: float) -> Iterator[Node]:
    """Brackets and fractions that are too wide for a line are written out, so that they can be broken."""
    is_too_wide = width(node) > room - 2
    if node[0] == "row":
        for part in node[1:]:
            yield from _flat(part, room)
    elif node[0] == "fence" and is_too_wide:
        opening, closing = node[1].replace("{}", "[]")  # LibreOffice prints a backslash before a brace in text
        yield from (["text", opening], *_flat(node[2], room), ["text", closing])
    elif node[0] == "frac" and is_too_wide:
        quotient = ["row", ["fence", "()", node[1]], ["sign", "÷"], ["fence", "()", node[2]]]
        yield from (["text", "("], *_flat(quotient, room), ["text", ")"])
    elif node[0] == "sqrt" and is_too_wide:
        yield from (["text", "√("], *_flat(node[1], room), ["text", ")"])
    else:
        yield node


def _all(nodes: Sequence[Node]) -> str:
    return "".join(map(_omml, nodes))


def _omml(node: Node) -> str:
    kind, *parts = node
    if kind == "row":
        return _all(parts)
    if kind == "fence":
        signs = f'<m:begChr m:val="{parts[0][0]}"/><m:endChr m:val="{parts[0][1]}"/>'
        return f"<m:d><m:dPr>{signs}</m:dPr><m:e>{_omml(parts[1])}</m:e></m:d>"
    if kind == "frac":
        return f"<m:f><m:num>{_omml(parts[0])}</m:num><m:den>{_omml(parts[1])}</m:den></m:f>"
    if kind == "sqrt":
        return f'<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{_omml(parts[0])}</m:e></m:rad>'
    if kind == "sub":
        return f"<m:sSub><m:e>{_omml(parts[0])}</m:e><m:sub>{_omml(parts[1])}</m:sub></m:sSub>"
    if kind == "sup" and parts[0][0] == "sub":
        _, base, below = parts[0]
        scripts = f"<m:sub>{_omml(below)}</m:sub><m:sup>{_omml(parts[1])}</m:sup>"
        return f"<m:sSubSup><m:e>{_omml(base)}</m:e>{scripts}</m:sSubSup>"
    if kind == "sup":
        return f"<m:sSup><m:e>{_omml(parts[0])}</m:e><m:sup>{_omml(parts[1])}</m:sup></m:sSup>"
    return _leaf(kind, parts[0])


def _leaf(kind: str, text: str) -> str:
    """All but a letter, a sign or a bare number is marked as plain text, which no program reads as a command."""
    is_plain = kind in ("text", "number") or (kind == "name" and not text.isalpha())
    if kind == "number" and text.replace(".", "", 1).isdecimal():
        is_plain = False  # LibreOffice would push it to the left end of a fraction's bar
    plain = "<m:rPr><m:nor/></m:rPr>" if is_plain else ""
    # not translated: XML
    font = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'
    shown = escape(text.replace('"', "″"), quote=False)
    return f'<m:r>{plain}{font}<m:t xml:space="preserve">{shown}</m:t></m:r>'
