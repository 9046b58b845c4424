"""Writes the few SVG elements that all pictures are made of."""

from collections.abc import Iterable, Sequence
from html import escape

from techfile.domain.model.pictures import Point
from techfile.reports.wording.plain_text import printable

WIDTH = 720
INK = "#1F2A37"
LETTER = 6.2  # the width of one, on average


def margin_for(labels: Iterable[str], least: float) -> float:
    """Wide enough for the longest label beside a chart, up to half of the picture."""
    return min(max([least, *(len(label) * LETTER + 12 for label in labels)]), WIDTH / 2)


def blended(light: Sequence[int], dark: Sequence[int], share: float) -> str:
    return "#" + "".join(f"{round(start + share * (end - start)):02X}" for start, end in zip(light, dark, strict=True))


def safe(words: str) -> str:
    return escape(printable(words))


def text(x: float, y: float, words: str, anchor: str = "middle", more: str = "") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" {more}>{safe(words)}</text>'


def path(points: Sequence[Point], look: str, closed: bool = False) -> str:
    return f'<path d="M{"L".join(f"{x:.1f} {y:.1f}" for x, y in points)}{"Z" if closed else ""}" {look}/>'
